//! What a policy's file needs.

pub use super::store::*;
pub use super::{
    Fault, Frame, Guarantee, Memory, NEVER, Names, Nature, Page, Policy, PolicyInfo, Request, Setup, Shape,
    Story, Victim,
};
pub use crate::number::counted;
