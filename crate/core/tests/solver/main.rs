//! The solver, par, and the design-your-own policy.

mod beyond_paging;
mod design;
mod par;
mod proofs;
mod ratio;
mod shapes;
#[path = "../support/mod.rs"]
mod support;

use hindsight_core::problems::paging::{
    Design, Input, Nature, POLICIES, Page, PolicyInfo, Setup, policy, run,
};

fn named(name: &str) -> &'static PolicyInfo {
    policy(name).unwrap()
}

fn searchable() -> impl Iterator<Item = &'static PolicyInfo> {
    POLICIES.iter().copied().filter(|policy| matches!(policy.nature, Nature::Finite | Nature::Counting))
}

fn designed(k: usize, text: &str) -> Setup {
    Setup { design: Design::parse(text).unwrap(), ..Setup::new(k) }
}

/// Every choice of entry, hit and victim, with counters that start part of the way up.
fn designs() -> Vec<String> {
    let mut designs = Vec::new();
    for enter in ["front", "middle", "back"] {
        for hit in ["stay", "up", "front", "count"] {
            for evict in ["back", "front", "chance", "lowest"] {
                designs.push(format!("enter-{enter} hit-{hit} evict-{evict} top-2 start-1"));
            }
        }
    }
    designs
}

fn faults(policy: &PolicyInfo, setup: &Setup, initial: &[Page], requests: &[Page]) -> usize {
    run(policy, setup, Input::new(initial, requests)).faults
}

/// Every sequence of this length.
fn sequences(pages: usize, length: usize) -> impl Iterator<Item = Vec<Page>> {
    let digits = move |code: usize| {
        (0..length as u32).map(|place| (code / pages.pow(place) % pages) as Page).collect()
    };
    (0..pages.pow(length as u32)).map(digits)
}
