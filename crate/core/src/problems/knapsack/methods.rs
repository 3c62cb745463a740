//! Greedy, the online rules, and the lists of sums behind both the FPTAS and the exact search.

use crate::{Error, Result};

/// A list of sums may grow this long, which is all that twenty items can make.
const MOST_SUMS: usize = 1 << 20;
const MOST_WORK: usize = 100_000_000;

/// What a method packs.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub struct Load {
    pub weight: u64,
    /// A bit for each of the first 64 items, which is more than the page draws.
    items: u64,
    /// How many sums were tried on the way.
    pub work: usize,
}

impl Load {
    pub fn holds(self, item: usize) -> bool {
        self.items & bit(item) != 0
    }

    pub fn with(self, item: usize, weight: u64) -> Self {
        Self { weight: self.weight + weight, items: self.items | bit(item), ..self }
    }
}

fn bit(item: usize) -> u64 {
    if item < 64 { 1 << item } else { 0 }
}

/// Drops what can never fit, then takes the heaviest first, and stops at the first that does not fit.
pub fn greedy(weights: &[u64], capacity: u64) -> Load {
    let mut sorted: Vec<u64> = weights.iter().copied().filter(|&weight| weight <= capacity).collect();
    sorted.sort_unstable();
    let mut load = Load::default();
    for &weight in sorted.iter().rev() {
        load.work += 1;
        if load.weight + weight > capacity {
            break;
        }
        let item = (0..weights.len().min(64)).find(|&item| weights[item] == weight && !load.holds(item));
        load = load.with(item.unwrap_or(64), weight);
    }
    load
}

/// A rule that must take or leave each item as it comes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Online {
    /// Takes whatever fits.
    Eager,
    /// Takes only an item that fills at least half the sack.
    Picky,
}

impl Online {
    pub fn pack(self, weights: &[u64], capacity: u64) -> Load {
        let mut load = Load { work: weights.len(), ..Load::default() };
        for (item, &weight) in weights.iter().enumerate() {
            if weight <= capacity - load.weight && (self == Self::Eager || 2 * weight >= capacity) {
                load = load.with(item, weight);
            }
        }
        load
    }
}

/// At least (1 − ε)·OPT, from O(n² log(W)/ε) sums. Each item loses at most a factor of 1 + ε/n.
pub fn fptas(weights: &[u64], capacity: u64, epsilon: f64) -> Result<Load> {
    let too_fine = || Error::new("This takes too long with so many weights. Raise epsilon.").at("epsilon");
    let (sums, work) = sums(weights, 0, capacity, epsilon / weights.len() as f64).ok_or_else(too_fine)?;
    let (weight, items) = sums[sums.len() - 1];
    Ok(Load { weight, items, work })
}

/// The exact optimum, from the sums of each half of the items. It never fails on up to 40.
pub fn meet_in_the_middle(weights: &[u64], capacity: u64) -> Option<Load> {
    let half = weights.len() / 2;
    let (low, low_work) = sums(&weights[..half], 0, capacity, 0.0)?;
    let (high, high_work) = sums(&weights[half..], half, capacity, 0.0)?;
    let mut best = Load { work: low_work + high_work, ..Load::default() };
    let mut partner = high.len() - 1;
    for (weight, items) in low {
        while weight + high[partner].0 > capacity {
            partner -= 1;
        }
        if weight + high[partner].0 > best.weight {
            (best.weight, best.items) = (weight + high[partner].0, items | high[partner].1);
        }
    }
    Some(best)
}

/// The sums that fit, in order, each with its items, which are numbered from `first`; and how many
/// were tried. A sum within a factor of 1 + `slack` of a smaller one is dropped. None if it takes too long.
fn sums(weights: &[u64], first: usize, capacity: u64, slack: f64) -> Option<(Vec<(u64, u64)>, usize)> {
    let (mut list, mut work) = (vec![(0, 0)], 0);
    for (item, &weight) in (first..).zip(weights).filter(|&(_, &weight)| weight <= capacity) {
        let fitting = list.partition_point(|&(sum, _)| sum + weight <= capacity);
        work += list.len();
        let mut merged = vec![(0, 0)];
        let (mut without, mut with) = (1, 0);
        while without < list.len() || with < fitting {
            let adds = with < fitting && list.get(without).is_none_or(|old| list[with].0 + weight < old.0);
            let next = if adds { (list[with].0 + weight, list[with].1 | bit(item)) } else { list[without] };
            *(if adds { &mut with } else { &mut without }) += 1;
            let last = merged[merged.len() - 1].0;
            if next.0 - last > (last as f64 * slack) as u64 {
                merged.push(next);
            }
        }
        if merged.len() > MOST_SUMS || work > MOST_WORK {
            return None;
        }
        list = merged;
    }
    Some((list, work))
}
