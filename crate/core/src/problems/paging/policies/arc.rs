//! ARC (Megiddo and Modha), with the target p a real number from 0. A ghost hit moves p by
//! max(|other ghost list| / |hit ghost list|, 1), taken before the ghost is removed. The victim is
//! T1's oldest if T2 is empty, or |T1| > p, or |T1| = p > 0 on a hit in B2. A given start is in T1.

use crate::number::short;
use crate::problems::paging::prelude::*;

pub const ARC: PolicyInfo = PolicyInfo::of::<Arc>(
    "arc",
    "ARC",
    Nature::Counting,
    Guarantee::AtMostFourK,
    "ARC keeps pages seen once (T1) apart from pages seen again (T2), and learns from its ghosts how large T1 should be.",
);

/// Indexes T1 and B1.
const ONCE: usize = 0;
/// Indexes T2 and B2.
const AGAIN: usize = 1;

#[derive(Clone, Default)]
struct Arc {
    cached: Counted<2>,
    ghosts: Counted<2>,
    target: f64,
    /// Whether the page being loaded was a ghost.
    returning: bool,
}

impl Arc {
    #[inline(always)]
    fn adapt(&mut self, hit_list: usize, k: usize) {
        // The larger of whole numbers, since that of floats is a call in wasm.
        let (hit, other) = (self.ghosts.len(hit_list), self.ghosts.len(1 - hit_list));
        let change = other.max(hit) as f64 / hit as f64 * [1.0, -1.0][hit_list];
        self.target = (self.target + change).clamp(0.0, k as f64);
    }
}

impl Policy for Arc {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, _: Request) {
        self.cached.renew(AGAIN, frame);
    }

    #[inline(always)]
    fn evict(&mut self, fault: Fault) -> Victim {
        let (k, page) = (fault.pages.len(), fault.request.page as usize);
        let ghost_list = self.ghosts.list_of(page);
        self.returning = ghost_list.is_some();
        if let Some(list) = ghost_list {
            self.adapt(list, k);
            self.ghosts.remove(page);
        } else if self.cached.len(ONCE) == k {
            return Victim::One(self.cached.pop(ONCE));
        } else if self.cached.len(ONCE) + self.ghosts.len(ONCE) == k {
            self.ghosts.pop(ONCE);
        } else if self.ghosts.len(ONCE) + self.ghosts.len(AGAIN) == k {
            self.ghosts.pop(AGAIN);
        }
        let once = self.cached.len(ONCE) as f64;
        // Without short cuts: the processor cannot predict these.
        let over_target =
            (once > self.target) | (once > 0.0) & (once == self.target) & (ghost_list == Some(AGAIN));
        let list = if over_target | (self.cached.len(AGAIN) == 0) { ONCE } else { AGAIN };
        let frame = self.cached.pop(list);
        self.ghosts.push(list, fault.pages[frame] as usize);
        Victim::One(frame)
    }

    #[inline(always)]
    fn load(&mut self, frame: Frame, _: Request) {
        self.cached.push(if std::mem::take(&mut self.returning) { AGAIN } else { ONCE }, frame);
    }

    fn reason(&self, story: &Story) -> String {
        match self.cached.list_of(story.frame) {
            Some(ONCE) => "the oldest of the pages seen once (T1), which had used up their share",
            _ => "the least recent of the pages seen again (T2), since T1 was within its target",
        }
        .to_owned()
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::captioned(&format!("Target size of T1: p = {}.", short(self.target)))
            .with_queue("T1", names, &mut self.cached.iter(ONCE))
            .with_queue("T2", names, &mut self.cached.iter(AGAIN))
            .with_ghosts("B1", names, &mut self.ghosts.iter(ONCE))
            .with_ghosts("B2", names, &mut self.ghosts.iter(AGAIN))
    }

    fn shape(&self, shape: &mut Shape) {
        for list in [ONCE, AGAIN] {
            self.cached.iter(list).for_each(|frame| shape.frame(frame, list as u32));
            self.ghosts.iter(list).for_each(|page| shape.ghost(page as Page, list as u32));
        }
        shape.word(self.target.to_bits() >> 32);
        shape.word(self.target.to_bits() & u64::from(u32::MAX));
    }
}
