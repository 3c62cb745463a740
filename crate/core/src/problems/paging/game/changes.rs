//! The settings of paging that follow from others.

use super::PagingGame;
use super::settings::read_k;
use super::source::Source;
use crate::Result;
use crate::engine::{Form, Role, Scenario};
use crate::number::read_whole;
use crate::problems::paging::{Design, MAX_FRAMES};
use crate::trace::{ReadOptions, requests_field, write_typed};

pub fn open_with(scenario: &mut Scenario, requests: &str) -> Result<()> {
    let opening = requests_field(&mut Form::new(scenario), requests)?;
    scenario.moves.splice(0..0, opening.request_names());
    forget_reading(scenario);
    Ok(())
}

pub fn set(scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
    match name {
        _ if name.starts_with("design") => return Design::set(scenario, name, value),
        "requests" => {
            if !matches!(Source::read(&mut Form::new(scenario), Role::Onlooker), Ok(Source::Typed)) {
                forget_reading(scenario);
            }
            // What was skipped stood at the start of the old text.
            if scenario.get("requests").is_some_and(|old| first_word(old) != first_word(value)) {
                scenario.unset("skip");
            }
            scenario.set("input", "typed");
        }
        "input" => return choose_input(scenario, value),
        _ => {}
    }
    scenario.set(name, value);
    // OPT's frames follow k down, so that a folded-away setting cannot block that one.
    if let ("k" | "h", Some(text), Ok(k)) = (name, scenario.get("h"), read_k(&mut Form::new(scenario))) {
        let h = read_whole(text, "h", 1..=MAX_FRAMES);
        if text.trim().is_empty() || h.is_ok_and(|h| h == k || (h > k && name == "k")) {
            scenario.unset("h");
        }
    }
    Ok(())
}

fn first_word(text: &str) -> Option<&str> {
    text.split([' ', ',', ';', '\t', '\r', '\n']).find(|word| !word.is_empty())
}

/// Drops the choices that were made about reading some other text.
fn forget_reading(scenario: &mut Scenario) {
    ReadOptions::NAMES.iter().for_each(|setting| scenario.unset(setting));
}

fn choose_input(scenario: &mut Scenario, name: &str) -> Result<()> {
    let before = PagingGame::of(scenario).ok();
    scenario.set("input", name);
    match (Source::read(&mut Form::new(scenario), Role::Onlooker), before) {
        (Ok(Source::Example(example)), _) => {
            scenario.set("k", &example.k.to_string());
            ["start", "initial", "h"].iter().for_each(|setting| scenario.unset(setting));
            if !example.initial.is_empty() {
                scenario.set("initial", example.initial);
            }
            if let Some(policy) = example.policy {
                scenario.set("policy", policy);
            }
        }
        (Ok(Source::Typed), Some(game)) if scenario.get("requests").is_none() => {
            scenario.set("requests", &write_typed(&game.request_names()));
        }
        _ => {}
    }
    Ok(())
}
