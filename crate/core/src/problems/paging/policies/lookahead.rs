//! LRU that sees ℓ more requests. It evicts the least recent page that is not among them, or else
//! the one that they need last. An eviction takes up to min(k, ℓ + 1) steps.

use crate::problems::paging::prelude::*;

pub const LOOKAHEAD: PolicyInfo = PolicyInfo::of::<Lookahead>(
    "lookahead",
    "Lookahead",
    Nature::Foreseeing,
    Guarantee::KPerPhase,
    "Lookahead sees the next ℓ requests. It evicts the least recent page that is not among them, or else the one needed last.",
);

#[derive(Clone, Default)]
struct Lookahead {
    reach: usize,
    recency: Lists<1>,
    needed: Vec<u32>,
}

impl Policy for Lookahead {
    fn new(setup: &Setup) -> Self {
        Self { reach: setup.lookahead, ..Self::default() }
    }

    fn hit(&mut self, frame: Frame, request: Request) {
        self.recency.remove(frame);
        self.load(frame, request);
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        let horizon = fault.request.time.saturating_add(self.reach as u32).min(NEVER - 1);
        let unseen = self.recency.iter(0).find(|&frame| self.needed[frame] > horizon);
        let needed_last = || self.recency.iter(0).max_by_key(|&frame| self.needed[frame]);
        let frame = unseen.or_else(needed_last).expect("the cache is full");
        self.recency.remove(frame);
        Victim::One(frame)
    }

    fn load(&mut self, frame: Frame, request: Request) {
        *slot(&mut self.needed, frame, NEVER) = request.next;
        self.recency.push(0, frame);
    }

    fn reason(&self, story: &Story) -> String {
        match story.needed_in().filter(|&steps| steps <= self.reach) {
            Some(steps) => format!("which is needed last of those in sight, in {}", counted(steps, "step")),
            None => "the least recent page that is not in sight".to_owned(),
        }
    }

    fn memory(&self, names: &Names) -> Memory {
        let in_sight = |frame| names.needed_in(frame).filter(|&steps| steps <= self.reach);
        Memory::captioned("Steps until each page is needed; ? is out of sight.")
            .with_badges(names, &|frame| in_sight(frame).map_or("?".to_owned(), |steps| steps.to_string()))
            .with_queue("Least recent first", names, &mut self.recency.iter(0))
    }
}
