//! The strategies, and one run of them.

use crate::dice::{Dice, Seeded};
use crate::engine::Bound;
use crate::engine::stepwise::Strategy;
use std::f64::consts::E;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Greedy,
    Random,
    Ranking,
}

pub const RULES: [Rule; 3] = [Rule::Greedy, Rule::Random, Rule::Ranking];

/// In the order of [`RULES`].
pub const STRATEGIES: [Strategy; 3] = [
    Strategy::new("greedy", "Greedy", "Greedy takes the lowest number."),
    Strategy::new("random", "Random", "Random draws one in secret, afresh for each rider.").random(),
    Strategy::new(
        "ranking",
        "Ranking",
        "Ranking shuffles the drivers once, in secret, and takes them in that order.",
    )
    .random(),
];

impl Rule {
    pub fn bound(self) -> Bound {
        Bound::strict(if self == Self::Ranking { E / (E - 1.0) } else { 2.0 })
    }
}

pub struct Matcher {
    rule: Rule,
    /// Each driver's place in the order of preference, from 0.
    pub ranks: Vec<usize>,
    pub is_taken: Vec<bool>,
}

impl Matcher {
    pub fn new(rule: Rule, drivers: usize, dice: &mut Seeded) -> Self {
        let mut ranks: Vec<usize> = (0..drivers).collect();
        if rule == Rule::Ranking {
            (1..drivers).for_each(|last| ranks.swap(last, dice.roll(last + 1)));
        }
        Self { rule, ranks, is_taken: vec![false; drivers] }
    }

    /// The driver that the rule takes, as a place in the rider's list.
    pub fn pick(&self, rider: &[usize], dice: &mut Seeded) -> Option<usize> {
        let mut free = (0..rider.len()).filter(|&place| !self.is_taken[rider[place]]);
        match self.rule {
            Rule::Random => free.nth(dice.roll(free.clone().count())),
            _ => free.min_by_key(|&place| self.ranks[rider[place]]),
        }
    }
}
