//! What is known about each policy. Menus and property tests are built from the list.

use super::cache::Cache;
use super::{Machine, POLICIES, Policy, Setup};
use crate::Result;
use crate::engine::{Form, Item, find};

/// What a policy's choices depend on.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Nature {
    /// The past alone, of which it keeps a bounded amount: the solver can search all its states.
    Finite,
    /// The past alone, through counts or real numbers that take endlessly many values.
    Counting,
    Randomized,
    /// Requests that have not come yet, or predictions of them.
    Foreseeing,
}

/// The competitive ratio that has been proven.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Guarantee {
    Optimal,
    /// k, or k/(k−h+1), with at most k faults in each phase.
    KPerPhase,
    /// k, or k/(k−h+1), in expectation.
    KExpected,
    /// 2H(k) − 1, and H(k) on k+1 pages.
    Harmonic,
    AtMostFourK,
    /// 1 if the predictions are right.
    OptimalWithoutNoise,
    Unbounded,
    /// Unbounded once OPT has three frames, as the solver shows. No textbook covers fewer.
    UnboundedFromThree,
    /// No textbook gives one.
    Unknown,
}

/// A policy's entry in the registry.
#[derive(Debug)]
pub struct PolicyInfo {
    /// As in links and calls: `clock-clear`.
    pub name: &'static str,
    /// As on screen: "Clock (clear)".
    pub label: &'static str,
    /// Its rule, in a sentence.
    pub rule: &'static str,
    pub nature: Nature,
    pub guarantee: Guarantee,
    /// Other names that textbooks give it.
    aliases: &'static [&'static str],
    build: fn(&Setup) -> Box<dyn Machine>,
}

impl PolicyInfo {
    pub const fn of<P: Policy>(
        name: &'static str,
        label: &'static str,
        nature: Nature,
        guarantee: Guarantee,
        rule: &'static str,
    ) -> Self {
        Self { name, label, rule, nature, guarantee, aliases: &[], build: Cache::<P>::boxed }
    }

    pub const fn also_called(self, aliases: &'static [&'static str]) -> Self {
        Self { aliases, ..self }
    }

    /// An empty cache under this policy.
    pub fn machine(&self, setup: &Setup) -> Box<dyn Machine> {
        (self.build)(setup)
    }

    pub fn sees_future(&self) -> bool {
        self.nature == Nature::Foreseeing
    }

    pub fn is_randomized(&self) -> bool {
        self.nature == Nature::Randomized
    }

    pub fn item(&self) -> Item {
        Item::new(self.name, self.label).also_called(self.aliases).under(match self.nature {
            Nature::Finite | Nature::Counting => "Deterministic",
            Nature::Randomized => "Randomized",
            Nature::Foreseeing => "Seeing ahead",
        })
    }
}

/// Every policy, for a menu.
pub fn policy_items() -> Vec<Item> {
    POLICIES.iter().map(|policy| policy.item()).collect()
}

/// The policy of this name, in any letter case.
pub fn policy(name: &str) -> Result<&'static PolicyInfo> {
    let name = find("policy", name, &policy_items())?;
    Ok(POLICIES.iter().find(|policy| policy.name == name).expect("the items come from this list"))
}

/// Reads the setting `policy`, and declares its menu.
pub fn read_policy(form: &mut Form) -> Result<&'static PolicyInfo> {
    policy(form.menu("policy", "Policy", "lru", policy_items())?)
}
