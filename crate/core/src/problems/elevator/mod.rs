//! The elevator: wait for it or take the stairs, without knowing when it comes.
//!
//! Either side plays `wait-5` to let time pass, and `now` or a time to act. The adversary may also play `never`.

mod calls;
mod exercise;
mod goal;
mod lobby;
mod patience;
mod rules;
mod scene;
mod strategy;
mod tabs;
mod teaching;
mod view;
mod words;

pub use calls::{CALLS, ratio, run};
pub use patience::{Patience, Times};
pub use scene::ElevatorScene;
pub use strategy::{STRATEGIES, Strategy};
pub use teaching::TEACHING;

use crate::engine::{Objective, Opponent, Problem, Reveal, Role, Roles, Scoring, Setting, Spelling};
use crate::number::Notation;
use lobby::Lobby;

pub static PROBLEM: Problem = Problem {
    name: "elevator",
    title: "Elevator",
    line: "The elevator may come any second. When do you take the stairs?",
    sample: "arrival=20",
    opponents: &[
        Opponent::new("the break-even commuter", &[("strategy", "break-even")]),
        Opponent::new("the impatient commuter", &[("strategy", "wait-for")]),
        Opponent::new("the commuter who never gives up", &[("strategy", "never")]),
        Opponent::new("the best random commuter", &[("strategy", "optimal-random")]),
    ],
    settings: &[
        Setting::rule("strategy").starting_afresh(),
        Setting::rule("elevator").starting_afresh().voiding_decisions(),
        Setting::rule("stairs").starting_afresh().voiding_decisions(),
        Setting::rule("wait"),
        Setting::input("arrival")
            .starting_afresh()
            .implying(Role::Onlooker)
            .spelt(Spelling::Endless("never")),
        Setting::input("timing").starting_afresh().voiding_decisions().implying(Role::Algorithm),
        Setting::display("panel"),
    ],
    roles: Roles::usual("wait", "arrival"),
    scoring: Scoring {
        objective: Objective::Cost,
        notation: Notation::Amount,
        verb: "took",
        is_strict: true,
    },
    reveal: Some(Reveal::TellsDraw),
    closing_move: Some("now"),
    play: |form, record| Ok(Box::new(Lobby::play(form, record)?)),
    open_with: |scenario, arrival| {
        scenario.moves.push(arrival.to_owned());
        Ok(())
    },
    set: Problem::store,
};
