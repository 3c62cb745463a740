//! SIEVE (Zhang, Yang, Yue, Vigfusson and Rashmi). Pages stay in load order; a hit sets a bit.
//! The hand walks from oldest to newest, wrapping and clearing, evicts the first clear page, and
//! rests on its newer neighbour, or on the oldest page if it has none.

use super::clock::{bits_memory, sweep_reason};
use crate::problems::paging::prelude::*;

pub const SIEVE: PolicyInfo = PolicyInfo::of::<Sieve>(
    "sieve",
    "SIEVE",
    Nature::Finite,
    Guarantee::UnboundedFromThree,
    "SIEVE’s hand walks from old pages to new, clearing bits, and evicts the first page with a clear one. A hit sets the bit.",
);

#[derive(Clone, Default)]
struct Sieve {
    queue: Lists<1>,
    visited: Vec<bool>,
    /// None stands for the oldest page.
    hand: Option<Frame>,
}

impl Sieve {
    #[inline(always)]
    fn under_hand(&self) -> Option<Frame> {
        self.hand.or_else(|| self.queue.oldest(0))
    }
}

impl Policy for Sieve {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, _: Request) {
        self.visited[frame] = true;
    }

    #[inline(always)]
    fn evict(&mut self, _: Fault) -> Victim {
        loop {
            let frame = self.under_hand().expect("the cache is full");
            self.hand = self.queue.newer(frame);
            if !std::mem::take(&mut self.visited[frame]) {
                self.queue.remove(frame);
                return Victim::One(frame);
            }
        }
    }

    #[inline(always)]
    fn load(&mut self, frame: Frame, _: Request) {
        *slot(&mut self.visited, frame, false) = false;
        self.queue.push(0, frame);
    }

    fn reason(&self, _: &Story) -> String {
        let twice_round = self.queue.iter(0).chain(self.queue.iter(0));
        let from_hand = twice_round.skip_while(|&frame| Some(frame) != self.under_hand());
        sweep_reason(from_hand.take(self.visited.len()).take_while(|&frame| self.visited[frame]).count())
    }

    fn memory(&self, names: &Names) -> Memory {
        let memory = bits_memory(names, &self.visited, self.under_hand());
        memory.with_queue("Oldest first", names, &mut self.queue.iter(0))
    }

    fn shape(&self, shape: &mut Shape) {
        for frame in self.queue.iter(0) {
            shape.frame(
                frame,
                u32::from(self.visited[frame]) + 2 * u32::from(Some(frame) == self.under_hand()),
            );
        }
    }
}
