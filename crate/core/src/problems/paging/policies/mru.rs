//! Most recently used. Before any request, that is the newest page of the given start.

use crate::problems::paging::prelude::*;

pub const MRU: PolicyInfo = PolicyInfo::of::<Mru>(
    "mru",
    "MRU",
    Nature::Finite,
    Guarantee::Unbounded,
    "MRU evicts the page that was used most recently.",
)
.also_called(&["most-recently-used"]);

#[derive(Clone, Default)]
struct Mru {
    latest: Frame,
}

impl Policy for Mru {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    fn hit(&mut self, frame: Frame, _: Request) {
        self.latest = frame;
    }

    fn evict(&mut self, _: Fault) -> Victim {
        Victim::One(self.latest)
    }

    fn load(&mut self, frame: Frame, _: Request) {
        self.latest = frame;
    }

    fn reason(&self, _: &Story) -> String {
        "the most recent page".to_owned()
    }

    fn memory(&self, names: &Names) -> Memory {
        let hand = (!names.pages.is_empty()).then_some(self.latest);
        Memory { hand, ..Memory::captioned("The pointer is on the most recent page.") }
    }

    fn shape(&self, shape: &mut Shape) {
        shape.frames_from(self.latest, |_| 0);
    }
}
