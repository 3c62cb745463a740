//! The strategies, and an array of keys in order.

use crate::engine::Bound;
use crate::engine::stepwise::Strategy;
use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Insertion,
    Gaps,
    Spread,
}

pub const RULES: [Rule; 3] = [Rule::Insertion, Rule::Gaps, Rule::Spread];

/// In the order of [`RULES`].
pub const STRATEGIES: [Strategy; 3] = [
    Strategy::new("insertion", "Insertion sort", "Insertion sort keeps them packed to the left."),
    Strategy::new(
        "gaps",
        "Gaps",
        "Gaps takes the middle of the free slots, or else shifts as few keys as it can.",
    ),
    Strategy::new(
        "spread",
        "Spread",
        "Spread leaves gaps too, and where one runs out, spaces the keys around it evenly again.",
    ),
];

impl Rule {
    pub fn bound(self, n: usize) -> Bound {
        if self == Self::Insertion { Bound::strict((n + 1) as f64 / 2.0) } else { Bound::Growing }
    }
}

/// A gap is named by the number of keys to its left.
#[derive(Clone)]
pub struct Array {
    pub size: usize,
    /// Each key's slot, from the smallest key up.
    pub slots: Vec<usize>,
}

impl Array {
    /// For `n` keys. A user has as much room as the strategies that leave gaps.
    pub fn new(rule: Option<Rule>, n: usize) -> Self {
        Self { size: if rule == Some(Rule::Insertion) { n } else { 2 * n }, slots: Vec::new() }
    }

    pub fn free_run(&self, gap: usize) -> Range<usize> {
        gap.checked_sub(1).map_or(0, |left| self.slots[left] + 1)
            ..self.slots.get(gap).copied().unwrap_or(self.size)
    }

    /// The nearest free slot on each side of a gap that has none.
    pub fn free_beside(&self, gap: usize) -> [Option<usize>; 2] {
        let edge = self.free_run(gap).start;
        let left =
            self.slots[..gap].iter().rev().zip(1..).take_while(|&(slot, back)| slot + back == edge).count();
        let right =
            self.slots[gap..].iter().zip(edge..).take_while(|&(&slot, packed)| slot == packed).count();
        [edge.checked_sub(left + 1), Some(edge + right).filter(|&slot| slot < self.size)]
    }

    /// The writes of a new key that uses up a free slot: one in its gap, or the nearest on one side.
    pub fn cost_of(&self, gap: usize, free: usize) -> usize {
        let run = self.free_run(gap);
        if free < run.start { run.start - free } else { (free + 1).saturating_sub(run.end).max(1) }
    }

    /// Stores a new key, and gives its writes.
    pub fn use_up(&mut self, gap: usize, free: usize) -> usize {
        let (run, writes) = (self.free_run(gap), self.cost_of(gap, free));
        let slot = if free < run.start {
            self.slots[gap + 1 - writes..gap].iter_mut().for_each(|slot| *slot -= 1);
            run.start - 1
        } else {
            self.slots[gap..gap + writes - 1].iter_mut().for_each(|slot| *slot += 1);
            free.min(run.end)
        };
        self.slots.insert(gap, slot);
        writes
    }

    /// The free slot that a rule uses up, short of spreading. Ties go to the left slot, and to a shift to the right.
    pub fn free_slot(&self, rule: Rule, gap: usize) -> usize {
        let run = self.free_run(gap);
        match rule {
            Rule::Insertion => self.slots.len(),
            _ if !run.is_empty() => (run.start + run.end - 1) / 2,
            _ => self
                .free_beside(gap)
                .into_iter()
                .rev()
                .flatten()
                .min_by_key(|&free| self.cost_of(gap, free))
                .unwrap_or(0),
        }
    }

    /// Stores a new key by a rule, and gives its writes.
    pub fn store(&mut self, rule: Rule, gap: usize) -> usize {
        if rule == Rule::Spread && self.free_run(gap).is_empty() {
            self.spread(gap)
        } else {
            self.use_up(gap, self.free_slot(rule, gap))
        }
    }

    /// Blocks are halves, quarters and so on. The whole array may be half full, a single slot full, and
    /// each size between by even steps.
    fn spread(&mut self, gap: usize) -> usize {
        let (place, levels) =
            (self.free_run(gap).start.min(self.size - 1), self.size.next_power_of_two().ilog2() as usize);
        let keys_in = |block: &Range<usize>| {
            [block.start, block.end].map(|edge| self.slots.partition_point(|&slot| slot < edge))
        };
        let (mut block, mut roomy) = (0..self.size, 0..self.size);
        for level in 1..=levels {
            let middle = (block.start + block.end) / 2;
            block = if place < middle { block.start..middle } else { middle..block.end };
            let [first, end] = keys_in(&block);
            if (end - first + 1) * 2 * levels <= block.len() * (levels + level) {
                roomy = block.clone();
            }
        }
        let [first, end] = keys_in(&roomy);
        self.slots.insert(gap, usize::MAX);
        let (count, mut writes) = (end - first + 1, 0);
        for (index, slot) in self.slots[first..=end].iter_mut().enumerate() {
            let even = roomy.start + (2 * index + 1) * roomy.len() / (2 * count);
            writes += usize::from(std::mem::replace(slot, even) != even);
        }
        writes
    }
}
