//! A policy as a state machine that knows pages only by their position in its shape.

use crate::dice::Scripted;
use crate::problems::paging::{Machine, Page, Request};
use rustc_hash::FxHashMap;

/// The position of a page that the policy has forgotten.
pub const GONE: u8 = u8::MAX;
/// OPT's cache is a mask of 64 positions, and a request may add one.
pub const MOST_KNOWN: usize = 63;
/// A state may hold a kilobyte, and wasm has 4 GB at most.
const MOST_STATES: usize = 500_000;

/// What a request does to a state.
pub struct Transition<'a> {
    pub to: u32,
    pub cost: u8,
    /// Where each position goes. The last entry is for a page that was not known.
    pub positions: &'a [u8],
}

struct State {
    /// One cache of this shape and its pages by position, kept until the state is expanded.
    example: Option<(Box<dyn Machine>, Vec<Page>)>,
    known: usize,
    first_target: usize,
    first_position: usize,
}

/// The states met so far. Each is expanded on first use, by running the policy.
pub struct Automaton {
    /// How many pages exist.
    pages: usize,
    counts_evictions: bool,
    ids: FxHashMap<Vec<u64>, u32>,
    states: Vec<State>,
    targets: Vec<(u32, u8)>,
    positions: Vec<u8>,
}

impl Automaton {
    /// `start` becomes state 0.
    pub fn new(start: Box<dyn Machine>, pages: usize, counts_evictions: bool) -> Self {
        let (ids, states, targets, positions) = Default::default();
        let mut automaton = Self { pages, counts_evictions, ids, states, targets, positions };
        let shape = start.shape();
        let (words, pages) = (shape.words, shape.pages);
        automaton.intern(words, pages, start);
        automaton
    }

    /// The work of running the policy so far, in units of about one edge followed.
    pub fn work(&self) -> usize {
        self.targets.len() * 200 + self.positions.len() * 20
    }

    /// Whether so many copies of the policy are kept that memory could run out.
    pub fn is_full(&self) -> bool {
        self.states.len() > MOST_STATES
    }

    /// The state of these words, if it has been met.
    pub fn id_of(&self, words: &[u64]) -> Option<u32> {
        self.ids.get(words).copied()
    }

    /// How many pages a state knows of, cached or not.
    pub fn known(&self, state: u32) -> usize {
        self.states[state as usize].known
    }

    /// Works out a state's transitions. False if it knows too many pages to be searched.
    pub fn expand(&mut self, id: u32) -> bool {
        let state = &mut self.states[id as usize];
        if state.known > MOST_KNOWN {
            return false;
        }
        let Some((machine, mut pages)) = state.example.take() else { return true };
        (state.first_target, state.first_position) = (self.targets.len(), self.positions.len());
        // If it knows all pages, no edge uses the last transition.
        let unknown = (0..).find(|page| !pages.contains(page)).filter(|_| pages.len() < self.pages);
        pages.push(unknown.unwrap_or_else(|| pages[0]));
        let mut no_dice = Scripted(Vec::new().into_iter());
        for &page in &pages {
            let mut next = machine.fork();
            let outcome = next.serve(Request::online(page, 0), &[], &mut no_dice);
            let cost = match self.counts_evictions {
                true => outcome.evictions(machine.pages().len()) as u8,
                false => outcome.is_fault().into(),
            };
            let shape = next.shape();
            let (words, known) = (shape.words, shape.pages);
            let position = |page| known.iter().position(|other| other == page).map_or(GONE, |at| at as u8);
            self.positions.extend(pages.iter().map(position));
            let to = self.intern(words, known, next);
            self.targets.push((to, cost));
        }
        true
    }

    /// `request` is a position of an expanded state, or one past the last for an unknown page.
    pub fn transition(&self, id: u32, request: usize) -> Transition<'_> {
        let state = &self.states[id as usize];
        let (to, cost) = self.targets[state.first_target + request];
        let width = state.known + 1;
        Transition { to, cost, positions: &self.positions[state.first_position + request * width..][..width] }
    }

    fn intern(&mut self, words: Vec<u64>, pages: Vec<Page>, machine: Box<dyn Machine>) -> u32 {
        *self.ids.entry(words).or_insert_with(|| {
            let (known, example) = (pages.len(), Some((machine, pages)));
            self.states.push(State { example, known, first_target: 0, first_position: 0 });
            self.states.len() as u32 - 1
        })
    }
}
