//! OPT at many sizes at once, with no look at the future.
//!
//! A request hits if its page has held a frame since its last request. One frame is always taken by the
//! request of the moment, so these waits compete for k − 1 frames. Taking waits as they end, and giving
//! each the frame that came free last before it began, fits the most of them.
//!
//! The times at which the frames of one cache came free are among those of any larger cache. So each
//! such time is stored once, with its *tier*: the first of the sizes that has it.

use super::tier_tree::{NO_TIER, Tier, TierTree};
use crate::problems::paging::{NEVER, Page};

/// A pass that can be left and taken up again.
pub struct OptPass {
    last_uses: Vec<u32>,
    free_since: TierTree,
    /// How many frames of each tier have held no waiting page.
    unused: Vec<usize>,
    /// The first tier with such a frame.
    first_unused: usize,
    /// The requests that hit with this size, and with no smaller.
    hits: Vec<usize>,
    served: usize,
}

impl OptPass {
    pub const MOST_SIZES: usize = NO_TIER as usize;

    /// `sizes` rise from 1 or more. It will serve up to `length` requests.
    pub fn new(sizes: &[usize], pages: usize, length: usize) -> Self {
        assert!(sizes.len() <= Self::MOST_SIZES);
        let smaller = std::iter::once(&1).chain(sizes);
        let mut pass = Self {
            last_uses: vec![NEVER; pages],
            free_since: TierTree::new(length),
            unused: sizes.iter().zip(smaller).map(|(size, smaller)| size - smaller).collect(),
            first_unused: 0,
            hits: vec![0; sizes.len()],
            served: 0,
        };
        pass.find_unused();
        pass
    }

    pub fn served(&self) -> usize {
        self.served
    }

    pub fn serve(&mut self, requests: &[Page]) {
        let mut serve_some = |requests: &[Page]| requests.iter().for_each(|&page| self.serve_one(page));
        // Kept from being inlined: browsers optimise a wasm function only between its calls.
        requests.chunks(1 << 12).for_each(std::hint::black_box(&mut serve_some as &mut dyn FnMut(&[Page])));
    }

    /// The faults so far, with each size.
    pub fn faults(&self) -> impl Iterator<Item = usize> {
        self.hits.iter().scan(self.served, |faults, hits| {
            *faults -= hits;
            Some(*faults)
        })
    }

    #[inline(always)]
    fn serve_one(&mut self, page: Page) {
        let now = self.served;
        self.served += 1;
        let last_use = std::mem::replace(&mut self.last_uses[page as usize], now as u32);
        if last_use == NEVER {
            return;
        } else if last_use as usize + 1 == now {
            return self.hits[0] += 1;
        }
        // Each size gives up its latest free time. Going back, each of them passes to the tier of the one before.
        let (mut time, mut tier) = (last_use as usize, NO_TIER);
        while let Some(earlier) = self.free_since.latest_below(time, tier) {
            (time, tier) = (earlier, self.free_since.raise(earlier, tier));
        }
        if self.first_unused < self.unused.len().min(tier.into()) {
            if let Some(unused) = self.unused.get_mut(usize::from(tier)) {
                *unused += 1;
            }
            tier = self.first_unused as Tier;
            self.unused[self.first_unused] -= 1;
            self.find_unused();
        }
        if tier != NO_TIER {
            self.hits[usize::from(tier)] += 1;
            self.free_since.insert(now - 1, tier);
        }
    }

    fn find_unused(&mut self) {
        while self.unused.get(self.first_unused) == Some(&0) {
            self.first_unused += 1;
        }
    }
}
