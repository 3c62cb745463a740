//! Random marking. The victim is a uniformly chosen unmarked page. A given start is all marked.

use super::mark::{NEW_PHASE, marks_memory};
use crate::problems::paging::prelude::*;

pub const RANDOM_MARK: PolicyInfo = PolicyInfo::of::<RandomMark>(
    "random-mark",
    "Random marking",
    Nature::Randomized,
    Guarantee::Harmonic,
    "Random marking marks each requested page and evicts a random unmarked one. When all are marked, it clears the marks.",
).also_called(&["randomized-marking", "random-marking", "marker"]);

#[derive(Clone, Default)]
struct RandomMark {
    /// Every frame, the unmarked ones first. Seeded runs depend on this order.
    frames: Vec<Frame>,
    position: Vec<usize>,
    unmarked: usize,
    unmarked_start: bool,
}

impl Policy for RandomMark {
    fn new(setup: &Setup) -> Self {
        Self { unmarked_start: setup.unmarked_start, ..Self::default() }
    }

    fn hit(&mut self, frame: Frame, _: Request) {
        let position = self.position[frame];
        if position < self.unmarked {
            self.unmarked -= 1;
            self.frames.swap(position, self.unmarked);
            self.position[self.frames[position]] = position;
            self.position[frame] = self.unmarked;
        }
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        if self.unmarked == 0 {
            self.unmarked = self.frames.len();
        }
        Victim::One(self.frames[fault.dice.roll(self.unmarked)])
    }

    fn load(&mut self, frame: Frame, request: Request) {
        if frame == self.frames.len() {
            self.frames.push(frame);
            self.position.push(frame);
        }
        self.hit(frame, request);
    }

    fn preload(&mut self, frame: Frame, request: Request) {
        self.load(frame, request);
        self.unmarked += usize::from(self.unmarked_start);
    }

    fn reason(&self, _: &Story) -> String {
        match self.unmarked {
            0 => format!("drawn at random{NEW_PHASE}"),
            1 => "the only unmarked page".to_owned(),
            unmarked => format!("drawn at random from the {unmarked} unmarked pages"),
        }
    }

    fn memory(&self, names: &Names) -> Memory {
        marks_memory(names, &|frame| self.position[frame] >= self.unmarked)
    }
}
