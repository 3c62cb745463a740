//! Cat and mouse: paging with k = m − 1. The mouse is the absent page, and a probe is a request.

mod animals;
mod board;
mod chase;
mod odds;
mod scene;

pub use animals::{Cat, Strategy};
pub use odds::Whereabouts;
pub use scene::Scene;

use crate::engine::{Board, Form, Hint, Problem, Scenario, Table};
use crate::error::quoted;
use crate::number::read_whole;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, Setup, run};
use crate::trace::{Trace, read_typed};
use crate::{Result, refuse};
use chase::{Chase, Part};

/// A hiding place, from 0. Users count from 1.
pub type Spot = Page;

pub const MAX_SPOTS: usize = 10_000_000;

/// Reads probes whose names are the numbers 1 to `spots`.
pub fn read_probes(trace: &Trace, spots: usize) -> Result<Vec<Spot>> {
    let named = (0..trace.distinct() as Page).map(|page| read_spot(&trace.name(page), spots));
    let named: Vec<Spot> = named.collect::<Result<_>>()?;
    Ok(trace.requests().iter().map(|&page| named[page as usize]).collect())
}

fn read_spot(text: &str, spots: usize) -> Result<Spot> {
    Ok(read_whole(text, "A spot", 1..=spots)? as Spot - 1)
}

/// The fewest moves of a mouse that knows the probes and chooses its own start.
pub fn opt(spots: usize, probes: &[Spot]) -> usize {
    // While an empty cache fills, any absent page could be the mouse: that is its free start.
    run(&OPT, &Setup::new(spots - 1), Input::new(&[], probes)).evictions
}

/// The cat and mouse problem. `moves` holds the cat's probes, and `runs` the spots of a user's mouse.
pub struct Mouse;

impl Problem for Mouse {
    fn name(&self) -> &'static str {
        "mouse"
    }

    fn settings(&self) -> &'static [&'static str] {
        &["mode", "mouse", "cat", "spots", "sight", "revealed", "probes", "length", "runs", "show"]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        scene::table(&Chase::read(&mut Form::new(scenario))?)
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        board::hint(&Chase::read(&mut Form::new(scenario))?)
    }

    fn open(&self, scenario: &mut Scenario) -> Result<()> {
        if scenario.get("mode").is_none()
            && (scenario.get("probes").is_some() || scenario.get("cat").is_some())
        {
            scenario.set("mode", "watch");
        }
        if let (Part::Cat, Some(text)) = (Part::of(scenario)?, scenario.get("probes")) {
            let opening = read_typed(text).map_err(|error| error.at("probes"))?;
            scenario.moves.splice(0..0, opening.requests().iter().map(|&page| opening.name(page)));
            scenario.unset("probes");
        }
        Ok(())
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        scenario.set(name, value);
        match name {
            "probes" => scenario.set("cat", "typed"),
            "mouse" | "sight" => scenario.unset("revealed"),
            _ => {}
        }
        if matches!(name, "mode" | "cat" | "probes" | "spots") {
            scenario.step = None;
        }
        // The user's mouse answered one particular cat.
        if matches!(name, "cat" | "probes" | "spots" | "length") {
            scenario.unset("runs");
        }
        Ok(())
    }

    fn play(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        let chase = Chase::read(&mut Form::new(scenario))?;
        let spot = (read_spot(text, chase.spots)? + 1).to_string();
        match chase.part {
            Part::Onlooker => refuse!("Choose to be the cat or the mouse first."),
            _ if chase.is_over() => refuse!("This chase has ended. Restart to play again."),
            Part::Cat => scenario.moves.push(spot),
            Part::Mouse => {
                scenario.set("runs", format!("{} {spot}", scenario.get("runs").unwrap_or("")).trim())
            }
        }
        Ok(())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        if name != "reveal" || !Chase::read(&mut Form::new(scenario))?.hides_mouse() {
            refuse!("The command {} is not on offer now.", quoted(name));
        }
        scenario.set("revealed", "yes");
        Ok(())
    }

    fn undo(&self, scenario: &mut Scenario) {
        if Part::of(scenario) == Ok(Part::Mouse) {
            scenario.drop_last_word("runs");
        } else if scenario.settings.remove("revealed").is_none() {
            scenario.moves.pop();
        }
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        let tosses_coins = Chase::read(&mut Form::new(scenario)).is_ok_and(|chase| chase.tosses_coins());
        if tosses_coins {
            scenario.seed = fresh_seed;
        }
        if Part::of(scenario) == Ok(Part::Mouse) {
            scenario.unset("runs");
        } else {
            scenario.moves.clear();
            scenario.unset("revealed");
        }
    }
}
