//! The perfect adversary: a policy's exact competitive ratio, and the best play in a short game.
//!
//! Both search one graph, whose states pair the policy's state with OPT's cache. The policy's part
//! comes from running its own code.

mod anneal;
mod automaton;
mod graph;
mod longest;
mod marking;
mod naming;
mod of_code;
mod optimum;
mod par;
mod potential;
mod ratio;
mod report;
mod shorten;
mod unroll;
mod witness;

pub use of_code::of_code;
pub use optimum::Optimum;
pub use par::{BestPlay, MAX_PAR_K, MAX_TURNS, Position, par};
pub use potential::{potential, potential_from_full};
pub use ratio::{MAX_BUDGET, MAX_SOLVED_K, Question, Solution, default_budget, solve};
pub use report::{ParReport, REPEATS, SOLVER, findings};
pub use witness::Witness;

use crate::problems::paging::{Nature, PolicyInfo};
use crate::{Result, refuse};

/// Refuses a policy whose next state does not follow from its state and the request.
fn check_searchable(policy: &PolicyInfo) -> Result<()> {
    let trouble = match policy.nature {
        Nature::Finite | Nature::Counting => return Ok(()),
        Nature::Randomized => "is randomized",
        Nature::Foreseeing => "sees requests before they come",
    };
    refuse!("{} {trouble}. The solver takes only deterministic online policies.", policy.label)
}
