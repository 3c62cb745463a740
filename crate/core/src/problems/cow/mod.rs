//! The cow path: find a gate in an endless fence, without knowing its side or its distance.
//!
//! A place is a signed distance from the start, and left is negative. The adversary plays the gate's
//! place, or moves it with `left`, `right` and `double`. The cow plays the distance of its next turn.

mod calls;
mod exercise;
mod goal;
mod hunt;
mod rules;
mod scene;
mod tabs;
mod teaching;
mod view;
mod walker;
mod words;

pub use calls::{CALLS, ratio, run};
pub use scene::CowScene;
pub use teaching::TEACHING;
pub use walker::{BEST_RANDOM_GROWTH, Walker, length};

use crate::engine::{Objective, Opponent, Problem, Reveal, Role, Roles, Scoring, Setting};
use crate::number::Notation;
use hunt::Hunt;

pub static PROBLEM: Problem = Problem {
    name: "cow",
    title: "Cow path",
    line: "The gate is to the left or to the right. How far do you go before you turn?",
    sample: "gate=left+6",
    opponents: &[
        Opponent::new("the zigzag cow", &[("strategy", "zigzag")]),
        Opponent::new("the random cow", &[("strategy", "random")]),
    ],
    settings: &[
        Setting::rule("strategy").starting_afresh(),
        // Another factor is another walk, of which the end is wanted.
        Setting::rule("growth").going_to_end(),
        Setting::input("gate").starting_afresh().implying(Role::Onlooker),
        Setting::input("placing").starting_afresh().voiding_decisions().implying(Role::Algorithm),
        Setting::display("panel"),
    ],
    roles: Roles::usual("search", "gate"),
    scoring: Scoring {
        objective: Objective::Cost,
        notation: Notation::Amount,
        verb: "walked",
        is_strict: true,
    },
    reveal: Some(Reveal::ReplaysDraw),
    closing_move: None,
    play: |form, record| Ok(Box::new(Hunt::play(form, record)?)),
    open_with: |scenario, gate| {
        scenario.moves.insert(0, gate.to_owned());
        Ok(())
    },
    set: Problem::store,
};
