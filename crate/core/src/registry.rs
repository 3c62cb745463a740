//! The one list of problems.

use crate::engine::Problem;
use crate::engine::script::Call;
use crate::engine::teaching::Teaching;
use crate::solver::Solver;

/// Each name is a folder of `problems` that has a `PROBLEM`, a `TEACHING` and `CALLS`. They go into
/// lists of their own, so that a build holds only those that it reads.
macro_rules! register {
    ($($name:ident,)+) => {
        /// One folder a problem.
        #[path = "problems"]
        pub mod problems {
            $(pub mod $name;)+
        }

        pub static PROBLEMS: &[&Problem] = &[$(&problems::$name::PROBLEM,)+];
        pub static TEACHINGS: &[&Teaching] = &[$(&problems::$name::TEACHING,)+];
        pub static CALLS: &[(&Problem, &[Call])] = &[$((&problems::$name::PROBLEM, problems::$name::CALLS),)+];
    };
}

// In the order of the menus.
register! {
    paging,
    mouse,
    ski,
    elevator,
    cow,
    knapsack,
    list,
    servers,
    scheduling,
    shop,
    matching,
    sorting,
}

/// The problems that have a "Worst case" tab.
pub static SOLVERS: &[&Solver] =
    &[&problems::paging::worst_case::SOLVER, &problems::list::SOLVER, &problems::servers::SOLVER];

/// Says which assignment a scenario answers with code. Whoever can run that code judges it.
#[cfg(feature = "activities")]
pub use problems::paging::code::assignment_of;
