//! The three conventions for what a request costs.

use crate::Result;
use crate::engine::{Form, Item};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Costs {
    /// Sleator and Tarjan's: the place, and the item may then move forward for nothing.
    Standard,
    /// The same, less 1.
    Partial,
    /// As in CLRS: the place, and 1 for every swap of neighbours. Swaps follow a search.
    Paid,
}

const ALL: [(Costs, Item); 3] = [
    (Costs::Standard, Item::new("standard", "Standard")),
    (Costs::Partial, Item::new("partial", "Partial: place − 1")),
    (Costs::Paid, Item::new("paid", "Paid swaps (CLRS)")),
];

impl Costs {
    pub fn read(form: &mut Form) -> Result<Self> {
        form.choose("costs", "Costs", &ALL)
    }

    /// Of finding an item that has `ahead` others before it.
    pub fn search(self, ahead: usize) -> usize {
        ahead + usize::from(self != Self::Partial)
    }

    /// Of then moving it forward past so many.
    pub fn moving(self, passed: usize) -> usize {
        if self == Self::Paid { passed } else { 0 }
    }

    /// The best ratio of any deterministic rule on a list of `n`, which is Move-to-front's.
    pub fn best_ratio(self, n: usize) -> f64 {
        let n = n as f64;
        match self {
            Self::Standard => 2.0 - 2.0 / (n + 1.0),
            Self::Partial => 2.0,
            Self::Paid => (4.0 * n - 2.0) / (n + 1.0),
        }
    }
}
