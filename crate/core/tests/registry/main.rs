//! What holds for every problem in the registry. A new one gets all of these for nothing.

mod classes;
mod exercises;
mod goals;
mod layers;
mod levels;
mod play;
mod released;
mod secrets;
#[path = "../support/mod.rs"]
mod support;
mod walk;
