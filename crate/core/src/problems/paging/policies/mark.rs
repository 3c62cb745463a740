//! Marking. The victim is the first unmarked frame. A given start is all marked.

use crate::problems::paging::prelude::*;

pub const MARK: PolicyInfo = PolicyInfo::of::<Mark>(
    "mark",
    "Marking",
    Nature::Finite,
    Guarantee::KPerPhase,
    "Marking marks each requested page and evicts the first unmarked one. When all are marked, it clears the marks.",
).also_called(&["marking"]);

#[derive(Clone, Default)]
struct Mark {
    marked: Vec<bool>,
    /// Every frame before this one is marked.
    searched: Frame,
}

impl Policy for Mark {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    fn hit(&mut self, frame: Frame, _: Request) {
        self.marked[frame] = true;
    }

    fn evict(&mut self, _: Fault) -> Victim {
        match self.marked[self.searched..].iter().position(|marked| !marked) {
            Some(offset) => self.searched += offset,
            None => {
                self.marked.fill(false);
                self.searched = 0;
            }
        }
        Victim::One(self.searched)
    }

    fn load(&mut self, frame: Frame, _: Request) {
        *slot(&mut self.marked, frame, true) = true;
    }

    fn reason(&self, _: &Story) -> String {
        let opens_phase = self.marked.iter().all(|&marked| marked);
        format!("the first unmarked page{}", if opens_phase { NEW_PHASE } else { "" })
    }

    fn memory(&self, names: &Names) -> Memory {
        marks_memory(names, &|frame| self.marked[frame])
    }

    fn shape(&self, shape: &mut Shape) {
        shape.frames_in_order(|frame| self.marked[frame].into());
    }
}

pub(super) const NEW_PHASE: &str = " once a new phase had cleared the marks";

pub(super) fn marks_memory(names: &Names, is_marked: &dyn Fn(Frame) -> bool) -> Memory {
    Memory::captioned("✓ is a mark: the page stays for this phase.").with_figures(
        names,
        &|frame| is_marked(frame).into(),
        |mark| "✓".repeat(mark as usize),
    )
}
