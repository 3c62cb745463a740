//! Least recently used. There are no ties: a given start counts as requested oldest first.

use crate::problems::paging::prelude::*;

pub const LRU: PolicyInfo = PolicyInfo::of::<Lru>(
    "lru",
    "LRU",
    Nature::Finite,
    Guarantee::KPerPhase,
    "LRU evicts the page that was used least recently.",
)
.also_called(&["least-recently-used"]);

#[derive(Clone, Default)]
struct Lru {
    recency: Lists<1>,
}

impl Policy for Lru {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, _: Request) {
        self.recency.renew(0, frame);
    }

    #[inline(always)]
    fn evict(&mut self, _: Fault) -> Victim {
        Victim::One(self.recency.pop(0))
    }

    #[inline(always)]
    fn load(&mut self, frame: Frame, _: Request) {
        self.recency.push(0, frame);
    }

    fn reason(&self, story: &Story) -> String {
        format!("which {}", story.last_used())
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::default().with_queue("Least recent first", names, &mut self.recency.iter(0))
    }

    fn shape(&self, shape: &mut Shape) {
        self.recency.iter(0).for_each(|frame| shape.frame(frame, 0));
    }
}
