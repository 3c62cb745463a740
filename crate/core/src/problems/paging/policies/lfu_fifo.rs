//! Least and most frequently used, counting from the request that loaded a page. Ties go to the page
//! that was loaded first. Each request takes logarithmic time.

use crate::problems::paging::prelude::*;

pub const LFU_FIFO: PolicyInfo = PolicyInfo::of::<ByCount<false>>(
    "lfu-fifo",
    "LFU (FIFO ties)",
    Nature::Counting,
    Guarantee::Unbounded,
    "LFU (FIFO ties) evicts the page with the fewest requests since it was loaded; of equals, the one loaded first.",
);

pub const MFU: PolicyInfo = PolicyInfo::of::<ByCount<true>>(
    "mfu",
    "MFU",
    Nature::Counting,
    Guarantee::Unbounded,
    "MFU evicts the page with the most requests since it was loaded; of equals, the one loaded first.",
)
.also_called(&["most-frequently-used"]);

#[derive(Clone, Default)]
struct ByCount<const EVICTS_MOST: bool> {
    /// The victim has the largest key: its count in the high half, and its earliness in the low.
    keys: Tournament,
    load_order: Lists<1>,
    loads: u32,
}

impl<const EVICTS_MOST: bool> ByCount<EVICTS_MOST> {
    /// From a count to its half of the key, and back.
    fn flipped(count: u32) -> u32 {
        if EVICTS_MOST { count } else { !count }
    }

    fn count(&self, frame: Frame) -> u32 {
        Self::flipped((self.keys.key(frame) >> 32) as u32)
    }

    fn set(&mut self, frame: Frame, count: u32, earliness: u32) {
        self.keys.set(frame, u64::from(Self::flipped(count)) << 32 | u64::from(earliness));
    }

    fn admit(&mut self, frame: Frame, count: u32) {
        self.set(frame, count, !self.loads);
        self.loads += 1;
        self.load_order.push(0, frame);
    }
}

impl<const EVICTS_MOST: bool> Policy for ByCount<EVICTS_MOST> {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    fn hit(&mut self, frame: Frame, _: Request) {
        self.set(frame, self.count(frame) + 1, self.keys.key(frame) as u32);
    }

    fn evict(&mut self, _: Fault) -> Victim {
        let frame = self.keys.winner();
        self.load_order.remove(frame);
        Victim::One(frame)
    }

    fn load(&mut self, frame: Frame, _: Request) {
        self.admit(frame, 1);
    }

    fn preload(&mut self, frame: Frame, _: Request) {
        self.admit(frame, 0);
    }

    fn reason(&self, story: &Story) -> String {
        let count = self.count(story.frame);
        let is_tied = self.load_order.iter(0).any(|frame| frame != story.frame && self.count(frame) == count);
        let tie = if is_tied { ", and was the first of those to be loaded" } else { "" };
        let extreme = if EVICTS_MOST { "most" } else { "fewest" };
        format!("which had the {extreme} requests since loading ({count}){tie}")
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::default()
            .with_figures(names, &|frame| self.count(frame), |count| format!("×{count}"))
            .with_queue("Oldest first", names, &mut self.load_order.iter(0))
    }

    fn shape(&self, shape: &mut Shape) {
        self.load_order.iter(0).for_each(|frame| shape.frame(frame, self.count(frame)));
    }
}
