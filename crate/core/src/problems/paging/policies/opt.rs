//! Belady's optimal offline policy, in logarithmic time. Of several pages that are never requested
//! again, the least recently requested leaves; any of them would be optimal.

use crate::problems::paging::prelude::*;

pub const OPT: PolicyInfo = PolicyInfo::of::<Opt>(
    "opt",
    "OPT",
    Nature::Foreseeing,
    Guarantee::Optimal,
    "OPT knows the future, and evicts the page that is needed furthest ahead.",
)
.also_called(&[
    "belady",
    "min",
    "lfd",
    "optimal",
    "belady's",
    "belady’s",
    "farthest-in-future",
    "furthest-in-future",
]);

#[derive(Clone, Default)]
struct Opt {
    /// When cached pages are needed. Past times stay in: they are never the latest.
    needed: Times,
    /// Frames whose pages are never needed again.
    dead: Lists<1>,
}

impl Policy for Opt {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, request: Request) {
        match request.next {
            NEVER => self.dead.push(0, frame),
            time => self.needed.insert(time),
        }
    }

    #[inline(always)]
    fn evict(&mut self, fault: Fault) -> Victim {
        Victim::One(match self.dead.oldest(0) {
            Some(_) => self.dead.pop(0),
            None => fault.frame_of[fault.input[self.needed.pop_latest() as usize] as usize] as Frame,
        })
    }

    #[inline(always)]
    fn load(&mut self, frame: Frame, request: Request) {
        self.hit(frame, request);
    }

    fn reason(&self, story: &Story) -> String {
        match story.needed_in() {
            Some(steps) => format!("which is needed furthest ahead, in {}", counted(steps, "step")),
            None => "which is not requested again".to_owned(),
        }
    }

    fn memory(&self, names: &Names) -> Memory {
        if names.served == names.input.len() {
            return Memory::captioned("The best possible, in hindsight.");
        }
        Memory::captioned("Steps until each page is needed; ∞ is never.").with_badges(names, &|frame| {
            names.needed_in(frame).map_or("∞".to_owned(), |steps| steps.to_string())
        })
    }
}
