//! The screen "Your own policy": what it asks for, and its first looks at the code.

use super::assignments::{ASSIGNMENTS, Assignment};
use super::{Mishap, NAME, Program, STARTERS, Starter, inputs};
use crate::Result;
use crate::engine::{Field, Form, Item, Scenario};
use crate::number::counted;
use crate::problems::paging::game::{Lane, PagingGame, read_k};
use crate::problems::paging::study::{Report, Study};
use crate::problems::paging::{Input, Setup, run};
use crate::trace::sample;

const FREE: &str = "Write the rule for which page leaves a full cache. Run it, and the machine looks for the input that hurts it most.";

/// What the screen shows before any code has run.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "CodeBrief"))]
pub struct Brief {
    /// The assignment, and the number of frames.
    pub fields: Vec<Field>,
    /// Empty if there is no assignment.
    pub task: &'static str,
    pub title: &'static str,
    pub instructions: &'static str,
    /// The k to start with, if the assignment is about one.
    pub frames: Option<usize>,
    /// The first is where a draft begins. None solves the assignment.
    pub starters: Vec<Starter>,
}

pub fn brief(scenario: &Scenario) -> Result<Brief> {
    let mut form = Form::new(scenario);
    let assignment = read_assignment(&mut form)?;
    read_k(&mut form)?;
    Ok(Brief {
        fields: form.fields,
        task: assignment.map_or("", |assignment| assignment.item.value),
        title: assignment.map_or("Write your own policy", |assignment| assignment.item.label),
        instructions: assignment.map_or(FREE, |assignment| assignment.instructions),
        frames: assignment.and_then(|assignment| assignment.frames),
        starters: STARTERS[..assignment.map_or(STARTERS.len(), |assignment| assignment.starters)].to_vec(),
    })
}

pub(super) fn read_assignment(form: &mut Form) -> Result<Option<&'static Assignment>> {
    let listed = ASSIGNMENTS.iter().map(|assignment| (Some(assignment), assignment.item.clone()));
    let options: Vec<_> = [(None, Item::new("none", "None"))].into_iter().chain(listed).collect();
    form.choose("task", "Assignment", &options)
}

/// What is wrong with code, or may be.
#[apply(view!)]
pub struct FirstLook {
    pub mishap: Option<Mishap>,
    pub remarks: Vec<String>,
}

/// Tries the scenario's code on short inputs, so that a fault in it is shown on one that can be followed, and
/// then on the scenario's own game.
pub fn first_look(scenario: &Scenario) -> Result<FirstLook> {
    let k = read_k(&mut Form::new(scenario))?;
    let program = Program::new(scenario.get(NAME).unwrap_or(""));
    let name = |page| if k < 26 { inputs::name(page) } else { (page + 1).to_string() };
    program.name_pages(inputs::PAGES.max(k + 2), &name);
    let setup = Setup { seed: scenario.seed, ..Setup::of_program(&program, k) };
    let rounds = |pages: u32| (0..pages).cycle().take(3 * pages as usize).collect::<Vec<_>>();
    let short = (1..=7).flat_map(inputs::all_of_length);
    for requests in short.chain([rounds(k as u32 + 1), rounds(k as u32 + 2)]) {
        run(program.policy(), &setup, Input::new(&[], &requests));
        if program.mishap().is_some() {
            break;
        }
    }
    let in_game = || {
        let game = PagingGame::unplayed(scenario).ok()?;
        Lane::alg(&game);
        game.setup.program()?.mishap().cloned()
    };
    Ok(FirstLook {
        mishap: program.mishap().cloned().or_else(in_game),
        remarks: program.analysis().remarks(),
    })
}

/// Its place among LRU, SIEVE and OPT on the sample trace. The report's curves are left undone.
pub fn standings(scenario: &Scenario) -> Result<Report> {
    let k = read_k(&mut Form::new(scenario))?;
    let mut study = Study::new(sample())?.of_code(scenario.get(NAME).unwrap_or(""));
    let settings = Scenario::new("traces").with("k", &k.to_string()).with("compare", "lru sieve");
    loop {
        let report = study.report(&settings)?;
        if report.standings.iter().all(|standing| !standing.faults.is_empty()) {
            return Ok(Report { size: format!("{}, with {}", report.size, counted(k, "frame")), ..report });
        }
        study.advance(&settings)?;
    }
}
