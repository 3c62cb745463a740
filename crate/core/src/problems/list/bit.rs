//! Bit's list on average over its coins.
//!
//! Which of two items is ahead depends only on their own two bits, so four cases give each pair exactly.

use super::costs::Costs;
use crate::number::sort_by_figure;

pub struct Odds {
    /// For each item and each first bit, how late it last went to the front. The later is ahead.
    stamps: Vec<[usize; 2]>,
    counts: Vec<usize>,
    clock: usize,
}

impl Odds {
    pub fn after(n: usize, requests: &[usize]) -> Self {
        let mut odds =
            Self { stamps: (0..n).map(|item| [n - item; 2]).collect(), counts: vec![0; n], clock: n };
        requests.iter().for_each(|&item| odds.serve(item));
        odds
    }

    fn ahead_given(&self, item: usize, bit: usize) -> f64 {
        let others = self.stamps.iter().enumerate().filter(|&(other, _)| other != item);
        others.flat_map(|(_, stamps)| stamps).filter(|&&stamp| stamp > self.stamps[item][bit]).count() as f64
            / 2.0
    }

    /// How many items are ahead of this one, on average.
    pub fn ahead(&self, item: usize) -> f64 {
        (self.ahead_given(item, 0) + self.ahead_given(item, 1)) / 2.0
    }

    /// The first bit with which the next request sends the item to the front.
    fn moving_bit(&self, item: usize) -> usize {
        self.counts[item] % 2
    }

    pub fn cost(&self, item: usize, costs: Costs) -> f64 {
        let passed = self.ahead_given(item, self.moving_bit(item)) / 2.0;
        self.ahead(item) + costs.search(0) as f64 + passed * costs.moving(1) as f64
    }

    pub fn serve(&mut self, item: usize) {
        let bit = self.moving_bit(item);
        self.clock += 1;
        self.stamps[item][bit] = self.clock;
        self.counts[item] += 1;
    }

    /// The items by their average places.
    pub fn order(&self) -> Vec<usize> {
        let mut order: Vec<usize> = (0..self.stamps.len()).collect();
        sort_by_figure(&mut order, &|item| self.ahead(item));
        order
    }
}
