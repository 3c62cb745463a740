//! First in, first out. Frames fill in order and a newcomer takes its victim's, so a hand suffices.

use crate::problems::paging::prelude::*;

pub const FIFO: PolicyInfo = PolicyInfo::of::<Fifo>(
    "fifo",
    "FIFO",
    Nature::Finite,
    Guarantee::KPerPhase,
    "FIFO evicts the page that was loaded longest ago.",
)
.also_called(&["first-in-first-out", "fcfs"]);

#[derive(Clone, Default)]
struct Fifo {
    oldest: Frame,
}

impl Policy for Fifo {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn evict(&mut self, fault: Fault) -> Victim {
        let victim = self.oldest;
        self.oldest = next_in_ring(victim, fault.pages.len());
        Victim::One(victim)
    }

    fn reason(&self, _: &Story) -> String {
        "which was loaded longest ago".to_owned()
    }

    fn memory(&self, names: &Names) -> Memory {
        let mut frames = (self.oldest..names.pages.len()).chain(0..self.oldest);
        Memory::default().with_queue("Oldest first", names, &mut frames)
    }

    fn shape(&self, shape: &mut Shape) {
        shape.frames_from(self.oldest, |_| 0);
    }
}
