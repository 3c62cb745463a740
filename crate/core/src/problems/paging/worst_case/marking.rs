//! Random marking against an oblivious adversary, as a game for the solver.
//!
//! Its expected cost depends only on which pages are marked and which are stale: with m marked and s stale,
//! m + s − k clean ones have come, and a stale page is missing with that chance in s. A position lists every
//! page with its kind, in order of kind.

use super::Question;
use crate::number::gcd;
use crate::problems::paging::expected::{Marking, Standing};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, Run, Setup};
use crate::solver::{Arena, Move, State};

/// A kind is one of these, plus [`HELD`] if OPT has the page.
const MARKED: u64 = 0;
const STALE: u64 = 2;
const OTHER: u64 = 4;
const HELD: u64 = 1;
const KINDS: u64 = 6;

pub struct Marks {
    k: usize,
    h: usize,
    pages: usize,
}

impl Marks {
    pub fn new(question: &Question) -> Self {
        let (k, h) = (question.setup.k, question.h);
        // With so many, there is always a page that is new to both sides.
        Self { k, h, pages: question.pages.min(2 * k + h + 1) }
    }

    /// Every chance is a whole number of 1 / lcm(1, …, k).
    fn common_denominator(&self) -> usize {
        (1..=self.k).fold(1, |multiple, next| multiple * next / gcd(multiple as u64, next as u64) as usize)
    }

    /// The position in which the pages have these kinds. Those of a kind stay in their order.
    fn position(pages: &[(u64, u64)]) -> State {
        let of_kind = |wanted: u64| {
            pages.iter().filter(move |&&(_, kind)| kind == wanted).map(|(page, kind)| page * KINDS + kind)
        };
        (0..KINDS).flat_map(of_kind).collect()
    }

    /// The first position of an input, and then the one after each request with both sides' costs.
    pub fn follow(&self, input: Input) -> (State, Vec<(State, [f64; 2])>) {
        let (mut marking, mut opt) =
            (Marking::new(self.k, &input), Run::new(&OPT, &Setup::new(self.h), input));
        let mut known: Vec<Page> = input.initial.to_vec();
        let position = |marking: &Marking, held: &[Page], known: &mut Vec<Page>| {
            let kind = |page: Page| match marking.standing(page) {
                Standing::Marked => MARKED,
                Standing::Stale { .. } => STALE,
                Standing::Clean => OTHER,
            } + u64::from(held.contains(&page));
            known.retain(|&page| kind(page) != OTHER);
            let kinds = known.iter().map(|&page| kind(page)).chain(std::iter::repeat(OTHER));
            Self::position(&kinds.take(self.pages).map(|kind| (0, kind)).collect::<Vec<_>>())
        };
        let start = position(&marking, opt.machine.pages(), &mut known);
        let serve = |&page: &Page| {
            known.extend((!known.contains(&page)).then_some(page));
            let costs = [
                marking.mark(page).fault_chance(),
                f64::from(u8::from(opt.next().is_some_and(|outcome| outcome.is_fault()))),
            ];
            (position(&marking, opt.machine.pages(), &mut known), costs)
        };
        (start, input.requests.iter().map(serve).collect())
    }
}

impl Arena for Marks {
    fn key(&self) -> String {
        format!("marking {} {} {}", self.k, self.h, self.pages)
    }

    fn start(&self) -> State {
        (0..self.pages as u64).map(|page| page * KINDS + OTHER).collect()
    }

    /// Pages of a kind are alike, so only the first of each is requested or evicted.
    fn moves(&self, state: &[u64]) -> Vec<Move> {
        let pages: Vec<(u64, u64)> = state.iter().map(|word| (word / KINDS, word % KINDS)).collect();
        let count = |wanted: u64| pages.iter().filter(|(_, kind)| kind & !HELD == wanted).count();
        let (marked, stale, unit) = (count(MARKED), count(STALE), self.common_denominator());
        let firsts = |pages: &[(u64, u64)]| {
            (0..KINDS)
                .filter_map(|wanted| pages.iter().position(|&(_, kind)| kind == wanted))
                .collect::<Vec<_>>()
        };
        let mut moves = Vec::new();
        for place in firsts(&pages) {
            let mut next = pages.clone();
            let (page, kind) = next.remove(place);
            let alg = match kind & !HELD {
                MARKED => 0,
                STALE => unit * (marked + stale - self.k) / stale,
                _ => unit,
            };
            let opens_phase = kind & !HELD != MARKED && marked == self.k;
            let fills_phase = kind & !HELD != MARKED && marked % self.k + 1 == self.k;
            for (_, kind) in &mut next {
                *kind += if opens_phase && *kind < STALE { STALE } else { 0 };
                *kind += if fills_phase && *kind & !HELD == STALE { OTHER - STALE } else { 0 };
            }
            let mut add = |others: &[(u64, u64)], opt: usize| {
                let to = Self::position(&[others, &[(page, MARKED + HELD)]].concat());
                moves.push(Move { to, request: Some(page as u32), alg: alg as u32, opt: opt as u32 });
            };
            if next.iter().filter(|(_, kind)| kind & HELD != 0).count() < self.h {
                add(&next, if kind & HELD != 0 { 0 } else { unit });
                continue;
            }
            for victim in firsts(&next).into_iter().filter(|&victim| next[victim].1 & HELD != 0) {
                let mut without = next.clone();
                without[victim].1 -= HELD;
                add(&without, unit);
            }
        }
        moves
    }

    fn shape(&self, state: &[u64]) -> State {
        state.iter().map(|word| word % KINDS).collect()
    }

    fn units(&self) -> f64 {
        self.common_denominator() as f64
    }

    fn label(&self, state: &[u64]) -> String {
        state.iter().map(|word| ["m", "M", "s", "S", "", "O"][(word % KINDS) as usize]).collect()
    }

    fn legend(&self) -> &'static str {
        "A state has m for each marked page, s for a stale one and o for another. A capital is a page that OPT holds."
    }
}
