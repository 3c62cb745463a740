//! Searches that work on any game: the cycle with the worst ratio, and the best play of a set length.

mod cycle;
mod graph;
mod par;

pub use cycle::{BestCycle, Costs};
pub use graph::{Edge, GameGraph};
pub use par::{ParSearch, ScoredGame};
