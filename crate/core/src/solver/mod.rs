//! Searches that work on any game: the cycle with the worst ratio and the proof that none is worse, and the
//! best play of a set length.

mod account;
mod arena;
mod check;
mod cycle;
mod graph;
mod par;
mod report;
mod witness;

pub use account::{Account, Entry, Ledger, Savings, Statement};
pub use arena::{Arena, Move, Solved, State};
pub use check::{Certificate, Flaw};
pub use cycle::{BestCycle, Costs};
pub use graph::{Edge, GameGraph, PackedEdge};
pub use par::{ParSearch, ScoredGame};
pub use report::{Findings, RatioReport, Solver, SolverBrief, SolverProgress, WorstCase};
pub use witness::motif;
