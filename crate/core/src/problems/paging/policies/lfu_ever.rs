//! Least frequently used, with counts that outlive an eviction. Ties go to the least recent.

use super::lfu::Lfu;
use crate::problems::paging::prelude::*;

pub const LFU_EVER: PolicyInfo = PolicyInfo::of::<LfuEver>(
    "lfu-ever",
    "LFU (ever)",
    Nature::Counting,
    Guarantee::Unbounded,
    "LFU (ever) evicts the page with the fewest requests in the whole input so far; of equals, the least recent.",
).also_called(&["perfect-lfu"]);

#[derive(Clone, Default)]
struct LfuEver {
    cached: Lfu,
    /// The counts of pages that are not cached.
    kept: Vec<u32>,
}

impl LfuEver {
    fn absent_pages(&self) -> impl Iterator<Item = (Page, u32)> {
        (0..).zip(self.kept.iter().copied()).filter(|&(_, count)| count > 0)
    }
}

impl Policy for LfuEver {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    fn hit(&mut self, frame: Frame, request: Request) {
        self.cached.hit(frame, request);
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        let frame = self.cached.counts.pop_least();
        *slot(&mut self.kept, fault.pages[frame] as usize, 0) = self.cached.counts.count(frame);
        Victim::One(frame)
    }

    fn load(&mut self, frame: Frame, request: Request) {
        let earlier = self.kept.get_mut(request.page as usize).map_or(0, std::mem::take);
        self.cached.counts.admit(frame, earlier + 1);
    }

    fn preload(&mut self, frame: Frame, request: Request) {
        self.cached.preload(frame, request);
    }

    fn reason(&self, story: &Story) -> String {
        self.cached.explain(story, "so far")
    }

    fn memory(&self, names: &Names) -> Memory {
        const SHOWN: usize = 6;
        let describe = |(page, count)| format!("{} ×{count}", (names.name)(page));
        let mut kept: Vec<_> = self.absent_pages().take(SHOWN + 1).map(describe).collect();
        if let Some(one_too_many) = kept.get_mut(SHOWN) {
            *one_too_many = "…".to_owned();
        }
        let caption = if kept.is_empty() { String::new() } else { format!("Kept: {}", kept.join(", ")) };
        Memory { caption, ..self.cached.memory(names) }
    }

    fn shape(&self, shape: &mut Shape) {
        self.cached.shape(shape);
        self.absent_pages().for_each(|(page, count)| shape.ghost(page, count));
    }
}
