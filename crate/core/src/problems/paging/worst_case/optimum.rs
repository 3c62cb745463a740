//! OPT in the middle of a game, when it has not yet had to decide what it evicted.

use super::graph::bits;
use crate::problems::paging::{Input, Page};

const MOST_CACHES: usize = 1000;
const MOST_WORK: usize = 1_000_000;

/// Every cache that an optimal schedule for the requests so far can end in. Whatever comes next,
/// some optimal schedule for the whole input passes through one of them.
pub struct Optimum {
    /// Masks of page numbers, in rising order.
    pub caches: Vec<u64>,
    pub faults: usize,
}

impl Optimum {
    /// For `h` frames. None if there are too many pages or caches to follow quickly.
    pub fn after(input: Input, h: usize) -> Option<Self> {
        let bit = |page: Page| 1u64.checked_shl(page);
        let start = input.fitted_to(h).initial.iter().try_fold(0, |cache, &page| Some(cache | bit(page)?))?;
        let (mut caches, mut faults, mut work) = (vec![start], 0, 0);
        for &page in input.requests {
            let wanted = bit(page)?;
            if caches.iter().any(|cache| cache & wanted != 0) {
                caches.retain(|cache| cache & wanted != 0);
            } else if (caches[0].count_ones() as usize) < h {
                (caches[0], faults) = (caches[0] | wanted, faults + 1);
            } else {
                faults += 1;
                for cache in std::mem::take(&mut caches) {
                    for next in bits(cache).map(|victim| cache ^ victim | wanted) {
                        if let Err(place) = caches.binary_search(&next) {
                            caches.insert(place, next);
                        }
                    }
                    work += h;
                }
            }
            work += caches.len();
            if caches.len() > MOST_CACHES || work > MOST_WORK {
                return None;
            }
        }
        Some(Self { caches, faults })
    }
}
