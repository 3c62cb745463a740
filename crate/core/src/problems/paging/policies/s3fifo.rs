//! S3-FIFO (Yang, Zhang, Qiu, Yue and Rashmi), as in libCacheSim 0.3.5. The small queue's share is
//! ⌊k/10⌋, but at least one frame; there are ⌊9k/10⌋ ghosts. A new page enters small and a ghost
//! enters main; until the first eviction, what overflows small enters main.

use crate::problems::paging::prelude::*;

pub const S3FIFO: PolicyInfo = PolicyInfo::of::<S3Fifo>(
    "s3fifo",
    "S3-FIFO",
    Nature::Finite,
    Guarantee::Unknown,
    "S3-FIFO tries new pages in a small queue. Two hits there, or a quick return, earn a place in the main queue.",
);

const SMALL: usize = 0;
const MAIN: usize = 1;
const HITS_TO_PROMOTE: u8 = 2;
const MOST_HITS: u8 = 3;

#[derive(Clone, Default)]
struct S3Fifo {
    small_share: usize,
    ghost_share: usize,
    queues: Counted<2>,
    ghosts: Counted<1>,
    hits: Vec<u8>,
    has_evicted: bool,
    /// Whether the page being loaded was a ghost.
    returning: bool,
}

impl S3Fifo {
    fn evict_from_small(&mut self, pages: &[Page]) -> Option<Frame> {
        while self.queues.len(SMALL) > 0 {
            let frame = self.queues.pop(SMALL);
            if std::mem::take(&mut self.hits[frame]) < HITS_TO_PROMOTE {
                self.ghosts.push(0, pages[frame] as usize);
                if self.ghosts.len(0) > self.ghost_share {
                    self.ghosts.pop(0);
                }
                return Some(frame);
            }
            self.queues.push(MAIN, frame);
        }
        None
    }

    fn evict_from_main(&mut self) -> Frame {
        loop {
            let frame = self.queues.pop(MAIN);
            if self.hits[frame] == 0 {
                return frame;
            }
            self.hits[frame] -= 1;
            self.queues.push(MAIN, frame);
        }
    }
}

impl Policy for S3Fifo {
    fn new(setup: &Setup) -> Self {
        Self { small_share: (setup.k / 10).max(1), ghost_share: setup.k * 9 / 10, ..Self::default() }
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, _: Request) {
        self.hits[frame] = (self.hits[frame] + 1).min(MOST_HITS);
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        self.has_evicted = true;
        self.returning = self.ghosts.list_of(fault.request.page as usize).is_some();
        if self.returning {
            self.ghosts.remove(fault.request.page as usize);
        }
        let main_is_over_share = self.queues.len(SMALL) < self.small_share;
        let from_small = if main_is_over_share { None } else { self.evict_from_small(fault.pages) };
        Victim::One(from_small.unwrap_or_else(|| self.evict_from_main()))
    }

    fn load(&mut self, frame: Frame, _: Request) {
        let overflows = !self.has_evicted && self.queues.len(SMALL) >= self.small_share;
        *slot(&mut self.hits, frame, 0) = 0;
        self.queues.push(if std::mem::take(&mut self.returning) || overflows { MAIN } else { SMALL }, frame);
    }

    fn reason(&self, story: &Story) -> String {
        if self.queues.list_of(story.frame) == Some(SMALL) && self.hits[story.frame] < HITS_TO_PROMOTE {
            "which reached the end of the small queue with fewer than two hits".to_owned()
        } else {
            "which reached the end of the main queue with no hits left".to_owned()
        }
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::default()
            .with_badges(names, &|frame| format!("×{}", self.hits[frame]))
            .with_queue("Small", names, &mut self.queues.iter(SMALL))
            .with_queue("Main", names, &mut self.queues.iter(MAIN))
            .with_ghosts("Ghosts", names, &mut self.ghosts.iter(0))
    }

    fn shape(&self, shape: &mut Shape) {
        self.queues
            .iter(SMALL)
            .for_each(|frame| shape.frame(frame, self.hits[frame].min(HITS_TO_PROMOTE).into()));
        shape.word(self.has_evicted.into());
        self.queues.iter(MAIN).for_each(|frame| shape.frame(frame, self.hits[frame].into()));
        self.ghosts.iter(0).for_each(|page| shape.ghost(page as Page, 0));
    }
}
