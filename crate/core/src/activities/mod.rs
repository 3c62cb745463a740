//! What can be done with any problem. Nothing here names one.

#[cfg(feature = "activities")]
pub mod challenge;
#[cfg(feature = "activities")]
pub mod classroom;
#[cfg(feature = "activities")]
pub mod exercise;
#[cfg(feature = "activities")]
pub mod export;
pub mod games;
#[cfg(feature = "activities")]
pub mod marking;
