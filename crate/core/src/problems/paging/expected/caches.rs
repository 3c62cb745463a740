//! Random eviction, exactly: the chance of every set of pages that the cache could hold.

use super::Belief;
use crate::problems::paging::{Input, Page};
use rustc_hash::FxHashMap;

/// Beyond this many possible caches the set is not "small".
const MOST_CACHES: usize = 100_000;

/// Equally large sets of pages, each sorted, laid end to end.
#[derive(Default)]
struct Distribution {
    pages: Vec<Page>,
    chances: Vec<f64>,
    /// From a set's hash to its index. A clash moves on to the next hash.
    index: FxHashMap<u64, usize>,
}

impl Distribution {
    fn add(&mut self, cache: &[Page], chance: f64) {
        let mix = |hash: u64, &page: &Page| {
            (hash.rotate_left(26) ^ u64::from(page)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let mut hash = cache.iter().fold(1, mix);
        loop {
            let index = *self.index.entry(hash).or_insert(self.chances.len());
            if index == self.chances.len() {
                self.pages.extend(cache);
                return self.chances.push(chance);
            }
            if self.pages[index * cache.len()..].iter().zip(cache).all(|(a, b)| a == b) {
                return self.chances[index] += chance;
            }
            hash = hash.wrapping_add(1);
        }
    }

    fn iter(&self) -> impl Iterator<Item = (&[Page], f64)> {
        let size = self.pages.len() / self.chances.len();
        self.chances
            .iter()
            .enumerate()
            .map(move |(index, &chance)| (&self.pages[index * size..][..size], chance))
    }

    fn clear(&mut self) {
        self.pages.clear();
        self.chances.clear();
        self.index.clear();
    }
}

pub(super) struct Caches {
    k: usize,
    now: Distribution,
    next: Distribution,
    scratch: Vec<Page>,
    work_left: usize,
}

impl Caches {
    pub fn new(k: usize, input: &Input, work: usize) -> Self {
        let (mut now, mut start) = (Distribution::default(), Vec::new());
        input.initial.iter().for_each(|&page| insert_in_order(&mut start, page));
        now.add(&start, 1.0);
        Self { k, now, next: Distribution::default(), scratch: start, work_left: work }
    }
}

impl Belief for Caches {
    fn request(&mut self, page: Page) -> Option<f64> {
        if self.now.iter().all(|(cache, _)| cache.binary_search(&page).is_ok()) {
            return Some(0.0);
        }
        let mut fault_chance = 0.0;
        self.next.clear();
        for (cache, chance) in self.now.iter() {
            let is_cached = cache.binary_search(&page).is_ok();
            let ways = if is_cached || cache.len() < self.k { 1 } else { self.k };
            self.work_left = self.work_left.checked_sub(ways.checked_mul(cache.len() + 1)?)?;
            if is_cached {
                self.next.add(cache, chance);
                continue;
            }
            fault_chance += chance;
            for victim in 0..ways {
                cache.clone_into(&mut self.scratch);
                if cache.len() == self.k {
                    self.scratch.remove(victim);
                }
                insert_in_order(&mut self.scratch, page);
                self.next.add(&self.scratch, chance / ways as f64);
            }
            if self.next.chances.len() > MOST_CACHES {
                return None;
            }
        }
        std::mem::swap(&mut self.now, &mut self.next);
        Some(fault_chance)
    }

    fn chance(&self, page: Page) -> f64 {
        self.now
            .iter()
            .filter(|(cache, _)| cache.binary_search(&page).is_ok())
            .map(|(_, chance)| chance)
            .sum()
    }
}

fn insert_in_order(cache: &mut Vec<Page>, page: Page) {
    cache.insert(cache.partition_point(|&other| other < page), page);
}
