//! The screen's settings, read and checked.

use crate::Result;
use crate::engine::{Form, Item, MAX_MOVES, Place};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{MAX_FRAMES, PolicyInfo, policy, policy_items};
use crate::trace::Trace;

const USUAL_STRETCH: usize = 100;

pub struct Question {
    /// The chosen policy, those that it is compared with, and OPT.
    pub policies: Vec<&'static PolicyInfo>,
    pub k: usize,
    /// Whether the curves show faults as a multiple of OPT's.
    pub is_relative: bool,
}

impl Question {
    /// `own` is the user's code, which is then the chosen policy.
    pub fn read(form: &mut Form, trace: &Trace, own: Option<&'static PolicyInfo>) -> Result<Self> {
        let mut items = policy_items();
        // These need settings that this screen does not have.
        items.retain(|item| !matches!(item.value, "opt" | "custom" | "predicted"));
        let chosen = match own {
            Some(own) => own,
            None => policy(form.at(Place::Main).menu("policy", "Policy", "lru", items.clone())?)?,
        };
        let k = form.whole("k", "Frames k", usual_frames(trace.distinct()), 1..=MAX_FRAMES)?;
        let others =
            form.at(Place::Input).ticks("compare", "Compare with", "lru fifo sieve arc s3fifo", items)?;
        let scales = [Item::new("miss-ratio", "Miss ratio"), Item::new("relative", "Times OPT")];
        let is_relative = form.at(Place::Tabs).switch("scale", "The curves show", &scales)? == "relative";
        let others = others.into_iter().filter(|&name| name != chosen.name).map(policy);
        let policies = [Ok(chosen)].into_iter().chain(others).chain([Ok(&OPT)]).collect::<Result<_>>()?;
        Ok(Self { policies, k, is_relative })
    }

    pub fn alg(&self) -> &'static PolicyInfo {
        self.policies[0]
    }
}

/// About a tenth of the pages, to one figure.
fn usual_frames(pages: usize) -> usize {
    let tenth = pages.div_ceil(10).max(3);
    let unit = 10usize.pow(tenth.ilog10());
    (tenth + unit / 2) / unit * unit
}

/// The requests to watch, counted from 0. Unless one is given, they begin at `usual_start`.
pub fn read_stretch(form: &mut Form, length: usize, usual_start: usize) -> Result<std::ops::Range<usize>> {
    let usual_start = usual_start.min(length.saturating_sub(USUAL_STRETCH));
    let start = form.at(Place::Panel).whole("from", "From request", usual_start + 1, 1..=length)? - 1;
    let count = form.whole("length", "Length", USUAL_STRETCH.min(length), 1..=MAX_MOVES)?;
    Ok(start..length.min(start + count))
}
