//! Marks a student's answers, and says why a wrong one is wrong.

use super::settings::Task;
use super::sheet::Entry;
use super::walk::{Branch, Walk};
use crate::engine::Hint;
use crate::engine::teaching::Remark;
use crate::error::quoted;
use crate::number::counted;
use crate::problems::paging::{Change, Page, listed};
use crate::{Result, refuse};

/// A task, worked as far as the answers go. After a wrong answer it goes on with the right one.
pub struct Attempt<'a> {
    pub walk: Walk<'a>,
    pub entries: Vec<Entry>,
    /// The last remark on each request that has been served.
    pub remarks: Vec<Remark>,
    /// The remark on a fault whose victim is still to be named.
    pub pending: Option<Remark>,
    pub right: usize,
}

impl<'a> Attempt<'a> {
    pub fn mark(task: &'a Task, answers: &[String]) -> Result<Self> {
        let mut attempt =
            Self { walk: Walk::new(task), entries: Vec::new(), remarks: Vec::new(), pending: None, right: 0 };
        for answer in answers {
            attempt.answer(answer)?;
        }
        Ok(attempt)
    }

    fn answer(&mut self, answer: &str) -> Result<()> {
        let Some(page) = self.walk.request() else {
            refuse!("There are more answers than questions. Restart to try again.");
        };
        let branches = self.walk.branches();
        let earlier = self.pending.take();
        let (remark, taken) = match earlier {
            None => (on_outcome(&self.walk, page, &branches[0], answer)?, 0),
            Some(_) => on_victim(&self.walk, &branches, answer)?,
        };
        self.right += usize::from(remark.is_right);
        if earlier.is_none() && branches[0].victim().is_some() && self.walk.cached().len() > 1 {
            self.pending = Some(remark);
            return Ok(());
        }
        let is_right = remark.is_right && earlier.is_none_or(|earlier| earlier.is_right);
        self.entries.push(Entry { right: Some(is_right), ..Entry::serve(&mut self.walk, branches, taken) });
        self.remarks.push(remark);
        Ok(())
    }

    /// Whether a request asks for a victim depends on the victims before it, so the rest is played out.
    pub fn questions_left(mut self) -> Result<usize> {
        let mut count = 0;
        while let Some(hint) = self.hint() {
            self.answer(&hint.value)?;
            count += 1;
        }
        Ok(count)
    }

    /// What to look at, short of the answer. None at the end.
    pub fn hint(&self) -> Option<Hint> {
        let walk = &self.walk;
        let (page, outcome) = (walk.request()?, walk.branches()[0].outcome);
        if self.pending.is_none() {
            let text = format!("It is a hit if {} is in the last filled column.", walk.task.name(page));
            return Some(Hint::new(if outcome.is_fault() { "fault" } else { "hit" }, text));
        }
        let facts: Vec<String> = (0..walk.cached().len()).filter_map(|frame| fact(walk, frame)).collect();
        let queues = walk.memory().queues;
        let orders = queues.iter().filter(|queue| !queue.pages.is_empty());
        let orders: Vec<String> =
            orders.map(|queue| format!("{}: {}", queue.label, queue.pages.join(" "))).collect();
        let text = match (facts.is_empty(), orders.is_empty()) {
            (true, true) => walk.task.rule(),
            (true, false) => orders.join(". ") + ".",
            _ => facts.join("; ") + ".",
        };
        Some(Hint::new(walk.task.name(walk.cached()[outcome.frame]), text))
    }
}

fn on_outcome(walk: &Walk, page: Page, branch: &Branch, answer: &str) -> Result<Remark> {
    let says_fault = match answer.to_ascii_lowercase().as_str() {
        "hit" => false,
        "fault" | "miss" => true,
        _ => refuse!("The answer to request {} is hit or fault, not {}.", walk.served() + 1, quoted(answer)),
    };
    let (name, frame) = (walk.task.name(page), branch.outcome.frame + 1);
    let left_at = walk.outcomes.iter().rposition(|outcome| outcome.change == Change::Replace(page));
    let absent = match left_at {
        Some(time) => format!("{name} left the cache at request {}, so it faults", time + 1),
        None => format!("{name} is not in the cache, so it faults"),
    };
    let text = match branch.outcome.change {
        Change::Hit => format!("{name} is already in frame {frame}, so it is a hit."),
        Change::Fill => format!("{absent} and takes the free frame {frame}."),
        Change::Flush => format!("{absent}. The cache is full, and is emptied."),
        Change::Replace(_) => format!("{absent}."),
    };
    Ok(Remark::new(says_fault == branch.outcome.is_fault(), &text))
}

/// The remark, and the branch to go on with.
fn on_victim(walk: &Walk, branches: &[Branch], answer: &str) -> Result<(Remark, usize)> {
    let (task, named) = (walk.task, walk.task.trace.find(answer));
    let Some(frame) = walk.cached().iter().position(|&page| Some(page) == named) else {
        refuse!(
            "{} is not in the cache at request {}, so it cannot leave.",
            quoted(answer),
            walk.served() + 1
        );
    };
    let allowed = branches.iter().position(|branch| branch.outcome.frame == frame);
    let taken = allowed.unwrap_or(0);
    let victim = task.name(walk.cached()[branches[taken].outcome.frame]);
    let mut text = match fact(walk, frame) {
        Some(fact) if allowed.is_none() => fact + ". ",
        _ => String::new(),
    };
    text +=
        &format!("{} evicts {victim}, {}.", task.policy.label, walk.reason(branches[taken].outcome.frame));
    let others = others(walk, branches, taken);
    if !others.is_empty() {
        text += &format!(
            " {} would {}be right too.",
            listed(&others),
            if others.len() > 1 { "each " } else { "" }
        );
    }
    Ok((Remark::new(allowed.is_some(), &text), taken))
}

/// The victims that the rule allows besides the one that is taken, in the order of the frames.
pub fn others(walk: &Walk, branches: &[Branch], taken: usize) -> Vec<String> {
    let is_other = |page: &&Page| {
        branches[taken].victim() != Some(**page)
            && branches.iter().any(|branch| branch.victim() == Some(**page))
    };
    walk.cached().iter().filter(is_other).map(|&page| walk.task.name(page)).collect()
}

/// What the policy's rule looks at in the page of this frame.
fn fact(walk: &Walk, frame: usize) -> Option<String> {
    let (story, setup) = (walk.story(frame), &walk.task.setup);
    let figure = walk.memory().figures.get(frame).copied().unwrap_or(0);
    let needed = |steps| format!("is needed in {}", counted(steps, "step"));
    let loaded =
        || match walk.outcomes.iter().rposition(|outcome| outcome.is_fault() && outcome.frame == frame) {
            Some(time) => format!("was loaded at request {}", time + 1),
            None => format!("was number {} of the start", frame + 1),
        };
    let fact = match walk.task.policy.name {
        "lru" | "mru" => story.last_used(),
        "fifo" | "lifo" => loaded(),
        "opt" => story.needed_in().map_or("is not needed again".to_owned(), needed),
        "lookahead" => match story.needed_in().filter(|&steps| steps <= setup.lookahead) {
            Some(steps) => needed(steps),
            None => format!("is out of sight and {}", story.last_used()),
        },
        "lfu" | "lfu-ever" => {
            format!("has count {figure} and {}", story.last_used())
        }
        "lfu-fifo" | "mfu" => format!("has count {figure} and {}", loaded()),
        "mark" | "random-mark" => if figure == 0 { "is unmarked" } else { "is marked" }.to_owned(),
        "clock" | "clock-clear" | "sieve" => {
            let place = if walk.memory().hand == Some(frame) { "" } else { "not " };
            format!("has bit {figure} and is {place}under the hand")
        }
        _ => return None,
    };
    Some(format!("{} {fact}", walk.task.name(story.victim)))
}
