//! Paging: k frames, and a rule for which page leaves.

mod adversary;
mod bound;
mod cache;
pub mod code;
mod curve;
mod design;
mod examples;
pub mod exercise;
pub mod expected;
pub mod game;
mod hits;
mod input;
mod levels;
mod memory;
pub mod phases;
mod player;
pub mod policies;
mod policy;
mod policy_info;
mod prelude;
pub mod puzzle;
mod run;
mod simulator;
mod step;
mod store;
pub mod study;
mod teaching;
mod workload;
pub mod worst_case;

pub use crate::trace::{NEVER, Page, next_uses};
pub use adversary::{Adversary, Attack};
pub use bound::{Opponent, bound};
pub use cache::{Change, Machine, Outcome, Totals};
pub use curve::{curve, lru_curve};
pub use design::Design;
pub use examples::{EXAMPLES, Example};
pub use game::{PROBLEM, PagingScene};
pub use hits::{hit_ratio_text, hits_text};
pub use input::Input;
pub use memory::{Memory, Names, OwnField, Queue, Shape, Story};
pub use player::PLAYER;
pub use policies::POLICIES;
pub use policy::{Fault, Frame, Policy, Request, Setup, Victim};
pub use policy_info::{Guarantee, Nature, PolicyInfo, policy, policy_items, read_policy};
pub use run::{Run, first_pages, run};
pub use simulator::{MAX_FRAMES, Simulator, State, initial_pages, name_pages};
pub use step::{Narrator, Step, listed};
pub use teaching::TEACHING;
pub use workload::Workload;

/// Paging's functions take traces, which stay in wasm memory, so they have a binding of their own.
pub const CALLS: &[crate::engine::script::Call] = &[];
