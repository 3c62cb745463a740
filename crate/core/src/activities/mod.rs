//! What can be done with any problem.

pub mod challenge;
pub mod classroom;
pub mod exercise;
pub mod export;
