//! How actions change a paging scenario. `moves` holds requests, and `victims` the user's evictions.

use super::{Game, Lane, Mode};
use crate::engine::{Form, Scenario};
use crate::error::quoted;
use crate::problems::paging::{Adversary, Design, EXAMPLES, policy};
use crate::trace::{Trace, page_name, read_typed, requests_field, write_typed};
use crate::{Result, refuse};

/// How many rounds of k+1 requests an adversary plays when it takes over.
const HANDOVER_ROUNDS: usize = 4;

/// An element that is given an input is for watching; in play, its requests open the game.
pub fn open(scenario: &mut Scenario) -> Result<()> {
    if scenario.get("mode").is_none()
        && (scenario.get("requests").is_some() || scenario.get("input").is_some())
    {
        scenario.set("mode", "watch");
    }
    if let (Mode::Play, Some(text)) = (Mode::of(scenario)?, scenario.get("requests")) {
        let opening = requests_field(&mut Form::new(scenario), text)?;
        scenario.moves.splice(0..0, names(&opening));
        scenario.unset("requests");
        forget_reading(scenario);
    }
    Ok(())
}

pub fn set(scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
    if name.starts_with("design") {
        return Design::set(scenario, name, value);
    }
    let before = Game::read(&mut Form::new(scenario)).ok();
    let was_typed =
        scenario.get("input").map_or(scenario.get("requests").is_some(), |_| scenario.is("input", "typed"));
    if name == "requests" && !was_typed {
        forget_reading(scenario);
    }
    scenario.set(name, value);
    match name {
        "requests" => scenario.set("input", "typed"),
        "policy" | "sight" => scenario.unset("revealed"),
        "input" => choose_input(scenario, value, before.as_ref()),
        // OPT's frames follow k down, so that a folded-away setting cannot block this one.
        "k" if scenario.get("h").and_then(|h| h.trim().parse::<usize>().ok())
            >= value.trim().parse().ok() =>
        {
            scenario.unset("h")
        }
        "h" if value.trim().is_empty()
            || before.is_some_and(|game| value.trim() == game.setup.k.to_string()) =>
        {
            scenario.unset("h")
        }
        _ => {}
    }
    if matches!(name, "mode" | "input" | "requests") {
        scenario.step = None;
    }
    // Evictions answer one particular input and cache.
    if matches!(name, "k" | "start" | "initial" | "input" | "requests" | "pages" | "lookahead") {
        scenario.unset("victims");
    }
    Ok(())
}

/// Drops the choices that were made about reading some other text.
fn forget_reading(scenario: &mut Scenario) {
    ["format", "column", "page-size"].iter().for_each(|setting| scenario.unset(setting));
}

fn choose_input(scenario: &mut Scenario, name: &str, before: Option<&Game>) {
    if let Some(example) = EXAMPLES.iter().find(|example| example.name == name) {
        scenario.set("k", &example.k.to_string());
        ["start", "initial", "h"].iter().for_each(|setting| scenario.unset(setting));
        if !example.initial.is_empty() {
            scenario.set("initial", example.initial);
        }
        if let Some(policy) = example.policy {
            scenario.set("policy", policy);
        }
    } else if let Some(game) = before.filter(|_| name == "typed" && scenario.get("requests").is_none()) {
        scenario.set("requests", &write_typed(&names(&game.trace)));
    }
}

pub fn play(scenario: &mut Scenario, text: &str) -> Result<()> {
    let is_list = text.trim().contains([' ', ',', ';', '\t', '\n']);
    // The usual move needs no look at the game so far, which may be long.
    if Mode::of(scenario)? == Mode::Play && !is_list && scenario.get("revealed").is_none() {
        scenario.moves.push(page_name(text)?);
        return Ok(());
    }
    let game = Game::read(&mut Form::new(scenario))?;
    match game.mode {
        Mode::Watch => refuse!("Switch to Play to make requests."),
        Mode::Play if game.oblivious && game.revealed => {
            refuse!("The coins have been revealed. Restart to play again.")
        }
        Mode::Play if is_list && game.trace.find(text).is_none() => {
            scenario.moves.extend(names(&read_typed(text)?));
        }
        Mode::Play => scenario.moves.push(page_name(text)?),
        Mode::Evict if game.pending.is_none() => refuse!("The input has ended. Restart to try again."),
        Mode::Evict => {
            let cache = Lane::alg(&game).run_to(game.steps()).machine;
            let Some(frame) = cache.pages().iter().position(|&page| Some(page) == game.trace.find(text))
            else {
                refuse!("{} is not in your cache, so it cannot leave.", quoted(text));
            };
            let victims = format!("{} {}", scenario.get("victims").unwrap_or(""), frame + 1);
            scenario.set("victims", victims.trim());
        }
    }
    Ok(())
}

pub fn command(scenario: &mut Scenario, name: &str) -> Result<()> {
    let game = Game::read(&mut Form::new(scenario))?;
    match (name, Adversary::named(name)) {
        ("reveal", _) if game.hides_alg() => scenario.set("revealed", "yes"),
        ("play-on", _) if game.mode == Mode::Watch => {
            scenario.moves = names(&game.trace);
            scenario.set("mode", "play");
        }
        (_, Some(adversary)) if takeovers(&game).contains(&adversary) => {
            let length = HANDOVER_ROUNDS * (game.setup.k + 1);
            let requests = adversary.play(game.policy, &game.setup, game.input(), &game.palette, length);
            scenario.step = Some(game.steps() + 1);
            scenario.moves.extend(requests.into_iter().map(|page| game.name(page)));
        }
        _ => refuse!("The command {} is not on offer now.", quoted(name)),
    }
    Ok(())
}

/// The adversaries that may take over. One that looks at the cache would give away a hidden one.
pub fn takeovers(game: &Game) -> Vec<Adversary> {
    let is_open = game.mode == Mode::Play && !(game.oblivious && game.revealed);
    Adversary::ALL
        .into_iter()
        .filter(|adversary| is_open && !(game.oblivious && adversary.is_adaptive()))
        .collect()
}

pub fn undo(scenario: &mut Scenario) {
    if Mode::of(scenario) == Ok(Mode::Evict) {
        scenario.drop_last_word("victims");
    } else if scenario.settings.remove("revealed").is_none() {
        scenario.moves.pop();
    }
}

pub fn restart(scenario: &mut Scenario, fresh_seed: u32) {
    if Mode::of(scenario) == Ok(Mode::Evict) {
        return scenario.unset("victims");
    }
    scenario.moves.clear();
    scenario.unset("revealed");
    if scenario.get("policy").and_then(|name| policy(name).ok()).is_some_and(|policy| policy.is_randomized())
    {
        scenario.seed = fresh_seed;
    }
}

fn names(trace: &Trace) -> Vec<String> {
    trace.requests().iter().map(|&page| trace.name(page)).collect()
}
