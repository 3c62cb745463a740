//! Least frequently used, counting from the request that loaded a page. Ties go to the least recent.

use crate::problems::paging::prelude::*;

pub const LFU: PolicyInfo = PolicyInfo::of::<Lfu>(
    "lfu",
    "LFU",
    Nature::Counting,
    Guarantee::Unbounded,
    "LFU evicts the page with the fewest requests since it was loaded; of equals, the least recent.",
)
.also_called(&["least-frequently-used"]);

#[derive(Clone, Default)]
pub(super) struct Lfu {
    pub counts: Buckets,
}

impl Lfu {
    pub fn explain(&self, story: &Story, span: &str) -> String {
        let count = self.counts.count(story.frame);
        let tied = self.counts.iter().nth(1).is_some_and(|runner_up| self.counts.count(runner_up) == count);
        let tie = if tied { ", and was the least recent of those" } else { "" };
        format!("which had the fewest requests {span} ({count}){tie}")
    }
}

impl Policy for Lfu {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, _: Request) {
        self.counts.raise(frame);
    }

    #[inline(always)]
    fn evict(&mut self, _: Fault) -> Victim {
        Victim::One(self.counts.pop_least())
    }

    #[inline(always)]
    fn load(&mut self, frame: Frame, _: Request) {
        self.counts.admit(frame, 1);
    }

    fn preload(&mut self, frame: Frame, _: Request) {
        self.counts.admit(frame, 0);
    }

    fn reason(&self, story: &Story) -> String {
        self.explain(story, "since loading")
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::default()
            .with_figures(names, &|frame| self.counts.count(frame), |count| format!("×{count}"))
            .with_queue("Fewest requests first", names, &mut self.counts.iter())
    }

    fn shape(&self, shape: &mut Shape) {
        self.counts.iter().for_each(|frame| shape.frame(frame, self.counts.count(frame)));
    }
}
