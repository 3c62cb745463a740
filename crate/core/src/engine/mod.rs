//! What the problems share: the scenario that goes in, and the board that comes out.

mod action;
mod board;
mod chart;
mod curves;
mod form;
pub mod link;
mod problem;
mod scenario;
mod score;

pub use action::{Action, Turn, act, act_on_copy};
pub use board::{Board, Choice, Command, Entry, Hint, Table};
pub use chart::{Chart, Mark, Role, Series, Stroke, sample_steps};
pub use curves::Curves;
pub(crate) use form::find;
pub use form::{Control, Field, Form, Item, Place};
pub use problem::{PROBLEMS, Problem, Scene, board, problem};
pub use scenario::{MAX_MOVES, MOVE_SEPARATOR, Scenario, VERSION};
pub use score::{Score, Tally};
