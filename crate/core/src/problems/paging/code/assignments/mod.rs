//! Things to write, and whether the code does them.

mod contest;
mod rules;
mod search;

use super::workshop::read_assignment;
use super::{NAME, Program};
use crate::engine::{Form, Item, Scenario};
use crate::{Result, refuse};

pub(super) struct Assignment {
    /// Links and course sites keep its value, so that never changes.
    pub item: Item,
    pub instructions: &'static str,
    /// How many of the starters are on offer.
    pub starters: usize,
    /// If it is about one size of cache.
    pub frames: Option<usize>,
    judge: fn(&Program) -> Result<Verdict>,
}

/// Whether the code does what was asked.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "CodeVerdict"))]
pub struct Verdict {
    pub is_solved: bool,
    pub headline: String,
    pub text: String,
    /// An input on which it goes wrong, ready to watch.
    pub game: Option<Scenario>,
}

pub(super) static ASSIGNMENTS: [Assignment; 4] = [
    Assignment {
        item: Item::new("write-lru", "Write LRU"),
        instructions: "Make the code evict the page that was requested least recently. A hit counts as a request.",
        starters: 1,
        frames: None,
        judge: |program| search::judge(program, &rules::AS_LRU),
    },
    Assignment {
        item: Item::new("write-clock", "Write Clock"),
        instructions: "The frames form a ring, and a hand starts at the first. A load or a hit sets a page’s bit. To evict, the hand clears set bits until it meets a clear one. That page leaves, and the hand moves past it.",
        starters: 1,
        frames: None,
        judge: |program| search::judge(program, &rules::AS_CLOCK),
    },
    Assignment {
        item: Item::new("write-marking", "Write a marking policy"),
        instructions: "A request marks its page. Evict any page that is not marked. If all are marked when one has to leave, first wipe all marks.",
        starters: 1,
        frames: None,
        judge: |program| search::judge(program, &rules::MARKING),
    },
    Assignment {
        item: Item::new("beat-lru", "Beat LRU, with a bound"),
        instructions: "With 4 frames, fault less often than LRU on the real trace. The solver must also prove that your ratio is bounded, so keep finitely many states, all in the object’s own fields.",
        starters: 2,
        frames: Some(contest::FRAMES),
        judge: contest::judge,
    },
];

/// The assignment that a scenario answers, if it is of a policy in code and names one. No code runs.
pub fn assignment_of(scenario: &Scenario) -> Result<Option<Item>> {
    if !scenario.get("policy").is_some_and(Program::is_named_by) {
        return Ok(None);
    }
    Ok(read_assignment(&mut Form::new(scenario))?.map(|assignment| assignment.item.clone()))
}

/// Only the code and the assignment count: no other setting, and no move.
pub fn judge(scenario: &Scenario) -> Result<Verdict> {
    let Some(assignment) = read_assignment(&mut Form::new(scenario))? else {
        refuse!("There is no assignment to judge.");
    };
    let program = Program::new(scenario.get(NAME).unwrap_or(""));
    program.check()?;
    (assignment.judge)(&program)
}
