//! One folder a problem.

pub mod cow;
pub mod elevator;
pub mod knapsack;
pub mod mouse;
pub mod paging;
pub mod ski;
