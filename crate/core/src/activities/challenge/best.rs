//! The best play in a level. A lead over OPT is the solver's par; other goals are searched here.

use super::level::ROUNDING;
use super::{Goal, LEVELS, Level};
use crate::problems::paging::expected::{Effort, forecast};
use crate::problems::paging::{Page, Run, Setup};
use crate::solver::{Optimum, Position};
use rustc_hash::FxHashMap;
use std::sync::OnceLock;

impl Level {
    /// The best result that any play gets.
    pub fn par(&self) -> f64 {
        static PARS: [OnceLock<f64>; LEVELS.len()] = [const { OnceLock::new() }; LEVELS.len()];
        let search = || Coach::new(self).reach(&[]);
        LEVELS
            .iter()
            .position(|level| level.id == self.id)
            .map_or_else(search, |index| *PARS[index].get_or_init(search))
    }
}

/// A state of the game up to renaming, with one way to reach it.
struct State {
    example: Vec<Page>,
    /// For each page, the next state and what the result gains. Empty until needed.
    moves: Vec<(usize, f64)>,
    /// The most that can be gained in 0, 1, 2, … turns.
    gains: Vec<Option<f64>>,
}

/// Knows the best way on from any position of one level.
pub struct Coach<'a> {
    level: &'a Level,
    ids: FxHashMap<Vec<u64>, u32>,
    states: Vec<State>,
}

impl<'a> Coach<'a> {
    pub fn new(level: &'a Level) -> Self {
        Self { level, ids: FxHashMap::default(), states: Vec::new() }
    }

    /// The best final result that is still possible after these requests.
    pub fn reach(&mut self, so_far: &[Page]) -> f64 {
        let level = self.level;
        let turns = level.turns - so_far.len();
        if let Goal::Lead = level.goal {
            let (policy, setup, so_far) = (level.policy, &Setup::new(level.k), level.input(so_far));
            let position = Position {
                policy,
                setup,
                h: level.k,
                so_far,
                pages: level.palette(),
                counts_evictions: false,
            };
            return position.best(turns).expect("levels are small").lead.into();
        }
        let state = self.state(so_far);
        level.result(so_far) + self.gain(state, turns)
    }

    /// A move that gives nothing away; of several, one that gains at once.
    pub fn best_move(&mut self, so_far: &[Page]) -> Page {
        let mut best = (f64::MIN, f64::MIN, 0);
        for &page in self.level.palette() {
            let after = [so_far, &[page]].concat();
            let (reach, result) = (self.reach(&after), self.level.result(&after));
            if reach > best.0 + ROUNDING || (reach > best.0 - ROUNDING && result > best.1 + ROUNDING) {
                best = (reach, result, page);
            }
        }
        best.2
    }

    /// These requests, played out as well as they can be.
    pub fn finish(&mut self, so_far: &[Page]) -> Vec<Page> {
        let mut requests = so_far.to_vec();
        while !self.level.is_over(&requests) {
            requests.push(self.best_move(&requests));
        }
        requests
    }

    fn gain(&mut self, state: usize, turns: usize) -> f64 {
        if let Some(gain) = self.states[state].gains[turns] {
            return gain;
        }
        if self.states[state].moves.is_empty() {
            let example = self.states[state].example.clone();
            let before = self.level.result(&example);
            for &page in self.level.palette() {
                let after = [&example[..], &[page]].concat();
                let step = (self.state(&after), self.level.result(&after) - before);
                self.states[state].moves.push(step);
            }
        }
        let moves = self.states[state].moves.clone();
        let most =
            moves.into_iter().map(|(next, gain)| gain + self.gain(next, turns - 1)).fold(f64::MIN, f64::max);
        self.states[state].gains[turns] = Some(most);
        most
    }

    fn state(&mut self, requests: &[Page]) -> usize {
        *self.ids.entry(key(self.level, requests)).or_insert_with(|| {
            let mut gains = vec![None; self.level.turns + 1];
            gains[0] = Some(0.0);
            self.states.push(State { example: requests.to_vec(), moves: Vec::new(), gains });
            self.states.len() as u32 - 1
        }) as usize
    }
}

/// All that the rest of the game depends on, with pages numbered in the order of their mention.
fn key(level: &Level, requests: &[Page]) -> Vec<u64> {
    if level.overdrawn_at(requests).is_some() {
        return Vec::new();
    }
    let (input, end) = (level.input(requests), requests.len());
    let (mut key, mut mentioned) = (Vec::new(), Vec::new());
    let mut number = |page: Page| {
        if !mentioned.contains(&page) {
            mentioned.push(page);
        }
        mentioned.iter().take_while(|&&other| other != page).count() as u64
    };
    let mut describe = |policy, k| {
        let mut run = Run::new(policy, &Setup::new(k), input);
        run.skip_to(end);
        let shape = run.machine.shape();
        key.extend(shape.words.into_iter().chain([u64::MAX]).chain(shape.pages.into_iter().map(&mut number)));
    };
    match level.goal {
        Goal::Duel { rival, k } => {
            describe(level.policy, level.k);
            describe(rival, k);
        }
        // Random marking's chances show its marks, which are all that its expected cost depends on.
        Goal::ExpectedLead => {
            let chances =
                forecast(level.policy, &Setup::new(level.k), input, &[end], end, Effort::LIVE).chances;
            let mut pages: Vec<u64> =
                (0..).zip(chances).map(|(page, chance)| ((chance * 1e9) as u64) << 8 | page).collect();
            pages.sort_unstable();
            key.extend(pages.into_iter().map(|entry| entry & !0xff | number((entry & 0xff) as Page)));
        }
        _ => describe(level.policy, level.k),
    }
    if !matches!(level.goal, Goal::Faults | Goal::Duel { .. }) {
        let Optimum { mut caches, faults } = Optimum::after(input, level.k).expect("levels are small");
        for cache in &mut caches {
            *cache = level.palette().iter().map(|&page| (*cache >> page & 1) << number(page)).sum();
        }
        caches.sort_unstable();
        key.extend(caches);
        key.extend(matches!(level.goal, Goal::Allowance(_)).then_some(faults as u64));
    }
    key
}
