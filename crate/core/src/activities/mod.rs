//! What can be done with any problem. Nothing here names one.

pub mod challenge;
pub mod classroom;
pub mod exercise;
pub mod export;
pub mod games;
#[cfg(feature = "activities")]
pub mod marking;
