//! Flush when full. A flush counts as k evictions, and the newcomer takes the first frame.

use crate::problems::paging::prelude::*;

pub const FLUSH: PolicyInfo = PolicyInfo::of::<Flush>(
    "flush",
    "Flush",
    Nature::Finite,
    Guarantee::KPerPhase,
    "Flush empties the whole cache when a fault finds it full.",
)
.also_called(&["fwf", "flush-when-full"]);

#[derive(Clone)]
struct Flush;

impl Policy for Flush {
    fn new(_: &Setup) -> Self {
        Self
    }

    fn evict(&mut self, _: Fault) -> Victim {
        Victim::All
    }

    fn reason(&self, _: &Story) -> String {
        "because the cache was full".to_owned()
    }

    fn memory(&self, _: &Names) -> Memory {
        Memory::captioned("It remembers nothing.")
    }
}
