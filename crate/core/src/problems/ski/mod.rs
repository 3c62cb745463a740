//! Ski rental: rent by the day or buy, without knowing how long the season lasts.
//!
//! The adversary plays `good`, `bad` and `end`; the skier `rent` and `buy`.

mod bars;
mod calls;
mod exercise;
mod goal;
mod purchase;
mod rules;
mod scene;
mod season;
mod strategy;
mod tabs;
mod teaching;
mod view;
mod words;

pub use calls::{CALLS, ratio, run};
pub use purchase::{Prices, Purchase};
pub use scene::{Deed, SkiScene};
pub use strategy::{GOLDEN, STRATEGIES, Skier, Strategy};
pub use teaching::TEACHING;

use crate::Result;
use crate::engine::{Objective, Opponent, Problem, Reveal, Role, Roles, Scenario, Scoring, Setting};
use crate::number::{Notation, read_whole};
use season::{MAX_DAYS, Season};

pub static PROBLEM: Problem = Problem {
    name: "ski",
    title: "Ski rental",
    line: "Rent by the day or buy, when nobody knows how long the snow will last?",
    sample: "days=6",
    opponents: &[
        Opponent::new("the break-even skier", &[("strategy", "break-even")]),
        Opponent::new("the skier who buys early", &[("strategy", "buy-on")]),
        Opponent::new("the skier who never buys", &[("strategy", "never")]),
        Opponent::new("the skier with a coin", &[("strategy", "coin")]),
        Opponent::new("the best random skier", &[("strategy", "optimal-random")]),
    ],
    settings: &[
        Setting::rule("strategy").starting_afresh(),
        Setting::rule("rent").starting_afresh().voiding_decisions(),
        Setting::rule("buy").starting_afresh().voiding_decisions(),
        Setting::rule("day"),
        Setting::rule("alpha"),
        Setting::rule("prediction"),
        Setting::rule("trust"),
        Setting::input("days").starting_afresh().implying(Role::Onlooker),
        Setting::input("season").starting_afresh().voiding_decisions().implying(Role::Algorithm),
        Setting::display("panel"),
        Setting::display("bars"),
        Setting::display("bar"),
    ],
    roles: Roles::usual("ski", "days"),
    scoring: Scoring { objective: Objective::Cost, notation: Notation::Money, verb: "paid", is_strict: true },
    reveal: Some(Reveal::TellsDraw),
    closing_move: Some("end"),
    play: |form, record| Ok(Box::new(Season::play(form, record)?)),
    open_with,
    set,
};

fn open_with(scenario: &mut Scenario, days: &str) -> Result<()> {
    let days = read_whole(days, "Good days", 0..=MAX_DAYS).map_err(|error| error.at("days"))?;
    scenario.moves.splice(0..0, vec!["good".to_owned(); days]);
    Ok(())
}

fn set(scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
    match name {
        "height" => return bars::set_height(scenario, value),
        // The bars were drawn for one number of days.
        "rent" | "buy" if scenario.get(name) != Some(value) => {
            ["bars", "bar"].iter().for_each(|setting| scenario.unset(setting));
        }
        _ => {}
    }
    Problem::store(scenario, name, value)
}
