//! Links, exports and exercises.

mod exercises;
mod exports;
mod links;
mod marking;
#[path = "../support/mod.rs"]
mod support;
