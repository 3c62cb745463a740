//! Last in, first out. A newcomer takes its victim's frame, so the last frame is always the newest.

use crate::problems::paging::prelude::*;

pub const LIFO: PolicyInfo = PolicyInfo::of::<Lifo>(
    "lifo",
    "LIFO",
    Nature::Finite,
    Guarantee::Unbounded,
    "LIFO evicts the page that was loaded last.",
)
.also_called(&["last-in-first-out"]);

#[derive(Clone)]
struct Lifo;

impl Policy for Lifo {
    fn new(_: &Setup) -> Self {
        Self
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        Victim::One(fault.pages.len() - 1)
    }

    fn reason(&self, _: &Story) -> String {
        "which was loaded last".to_owned()
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::default().with_queue("Newest first", names, &mut (0..names.pages.len()).rev())
    }
}
