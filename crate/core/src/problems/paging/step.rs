//! One request, told in full: what left, why, and what the policy now remembers.

use super::{Change, Frame, Machine, Memory, Names, Outcome, Page, Run, Story};

/// A request and its consequences.
#[apply(view!)]
pub struct Step {
    /// 1 for the first request.
    pub number: usize,
    pub page: String,
    pub fault: bool,
    /// The frame that holds the page now, from 0.
    pub frame: Frame,
    /// What left: nothing, one page, or all of them in a flush.
    pub evicted: Vec<String>,
    /// What happened and why, in one sentence.
    pub sentence: String,
    /// The page in each occupied frame afterwards.
    pub frames: Vec<String>,
    pub memory: Memory,
    /// Totals so far.
    pub faults: usize,
    pub evictions: usize,
}

/// The requests and their names, from which steps are told.
pub struct Narrator<'a> {
    pub input: &'a [Page],
    pub name: &'a dyn Fn(Page) -> String,
}

impl Narrator<'_> {
    /// Serves a run's next request, which must exist.
    pub fn advance(&self, run: &mut Run) -> Step {
        let before = run.machine.fork();
        let outcome = run.next().expect("a request is left");
        self.tell(&*before, &*run.machine, outcome, run.served)
    }

    /// Serves a run's next request, which must evict. It gives what leaves, and why.
    pub fn next_eviction(&self, run: &mut Run) -> (String, String) {
        let before = run.machine.fork();
        let frame = run.next().expect("a request is left").frame;
        ((self.name)(before.pages()[frame]), self.reason(&*before, frame, run.served))
    }

    fn reason(&self, before: &dyn Machine, frame: Frame, number: usize) -> String {
        let (past, future) = (&self.input[..number - 1], &self.input[number..]);
        before.reason(&Story { frame, victim: before.pages()[frame], past, future })
    }

    /// Tells of request `number`, given the cache on both sides of it.
    pub fn tell(&self, before: &dyn Machine, after: &dyn Machine, outcome: Outcome, number: usize) -> Step {
        let page = (self.name)(self.input[number - 1]);
        let victims = match outcome.change {
            Change::Hit | Change::Fill => &[],
            Change::Replace(_) => &before.pages()[outcome.frame..=outcome.frame],
            Change::Flush => before.pages(),
        };
        let evicted = self.named(victims);
        let sentence = match victims {
            [] if outcome.is_fault() => format!("Fault: {page} took a free frame."),
            [] => format!("Hit: {page} was already in the cache."),
            _ => {
                let reason = self.reason(before, outcome.frame, number);
                format!("Fault: {page} replaced {}, {reason}.", listed(&evicted))
            }
        };
        Step {
            number,
            page,
            fault: outcome.is_fault(),
            frame: outcome.frame,
            evicted,
            sentence,
            frames: self.named(after.pages()),
            memory: self.memory(after, number),
            faults: after.totals().faults,
            evictions: after.totals().evictions,
        }
    }

    pub fn memory(&self, machine: &dyn Machine, served: usize) -> Memory {
        machine.memory(&Names { pages: machine.pages(), name: self.name, input: self.input, served })
    }

    pub fn named(&self, pages: &[Page]) -> Vec<String> {
        pages.iter().map(|&page| (self.name)(page)).collect()
    }
}

/// "A, B and C".
pub fn listed(names: &[String]) -> String {
    match names {
        [] => String::new(),
        [only] => only.clone(),
        _ if names.len() > 6 => format!("all {} pages", names.len()),
        [most @ .., last] => format!("{} and {last}", most.join(", ")),
    }
}
