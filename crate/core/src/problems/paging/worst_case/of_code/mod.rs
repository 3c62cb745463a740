//! The ratio of a user's code. Its state is its object's fields, and it may treat each name in its own way,
//! so the graph is over a set number of pages.

mod meaning;
mod survey;
mod trials;

use super::anneal::anneal;
use super::ratio::{Search, best_of, explore, plainest};
use super::shorten::shorten;
use super::{Question, Witness};
use crate::number::grouped;
use crate::problems::paging::Page;
use crate::problems::paging::code::Program;
use crate::solver::{Findings, SolverProgress};
use crate::{Result, refuse};
pub use meaning::meaning;
use survey::{follows, obstacle};

/// Each has a letter.
const MOST_PAGES: usize = 26;
/// Each state costs a run of the code.
const MOST_STATES: usize = 400_000;
/// A graph that cannot close only suggests loops.
const SUGGESTIONS: usize = 4000;
/// In requests replayed.
const ANNEALING: usize = 400_000;
const SHORTENING: usize = 200_000;
const DISAGREES: &str =
    "Two runs with the same fields went on differently, so the code has some other memory.";

pub fn check_pages(pages: usize) -> Result<usize> {
    if pages > MOST_PAGES {
        refuse!("The solver takes code on at most {MOST_PAGES} pages, not {}.", grouped(pages));
    }
    Ok(pages)
}

/// The question for so many pages, which get their names.
pub fn on_pages(
    question: &Question,
    program: &Program,
    pages: usize,
    name: &dyn Fn(Page) -> String,
) -> Question {
    let mut question = Question { pages, budget: question.budget.min(MOST_STATES), ..question.clone() };
    question.setup.program = Some(program.on_pages(pages, name));
    question
}

/// Refuses code that has other memory than its fields, for what gives only exact answers.
pub fn check_transparent(question: &Question) -> Result<()> {
    match obstacle(question)? {
        Some(obstacle) if !obstacle.is_growth => refuse!("This takes an exact search. {}", obstacle.sentence),
        _ => Ok(()),
    }
}

/// Unless the question limits the pages, it is solved for k + 1, and then for k + 2 if that fits the budget.
pub fn of_code(
    question: &Question,
    program: &Program,
    name: &dyn Fn(Page) -> String,
    report: &mut dyn FnMut(SolverProgress),
) -> Result<Findings> {
    program.check().and_then(|()| question.check())?;
    let k = question.setup.k;
    let sizes = match question.pages {
        usize::MAX => k + 1..=k + 2,
        pages => check_pages(pages)?..=pages,
    };
    let widest = on_pages(question, program, *sizes.end(), name);
    if let Some(obstacle) = obstacle(&widest)? {
        let narrow = Question { budget: SUGGESTIONS, ..on_pages(question, program, *sizes.start(), name) };
        let start = (!question.policy.is_randomized()).then(|| search(&narrow, report)).transpose()?;
        return match start {
            // A count may grow on most inputs, and still stand still on the loop that shows there is no bound.
            Some(found) if obstacle.is_growth && found.is_settled => exact(&narrow, found, name),
            found => {
                Ok(Findings { is_hopeless: true, ..lower_bound(&widest, found, &obstacle.sentence, report)? })
            }
        };
    }
    let mut settled: Option<(Question, Search)> = None;
    for pages in sizes {
        let question = on_pages(question, program, pages, name);
        let found = search(&question, report)?;
        let costs = |search: &Search| search.witness.as_ref().map(Witness::costs);
        let is_news = settled.as_ref().is_none_or(|(_, fewer)| {
            costs(&found).zip(costs(fewer)).is_some_and(|(now, before)| now.beats(before))
        });
        if found.is_settled {
            let is_unbounded = found.verified.is_none();
            settled = Some((question, found));
            if is_unbounded {
                break;
            }
        } else if is_news {
            let why = match found.states < question.budget {
                true => DISAGREES.to_owned(),
                false => format!(
                    "On {pages} pages its fields take more than the budget of {} states.",
                    grouped(found.states)
                ),
            };
            return lower_bound(&question, Some(found), &why, report);
        }
    }
    let (question, found) = settled.expect("the first size is settled, or has returned");
    exact(&question, found, name)
}

fn search(question: &Question, report: &mut dyn FnMut(SolverProgress)) -> Result<Search> {
    let Question { pages, budget, .. } = *question;
    let mut tell = |states: usize| {
        let text = format!("{} states searched on {pages} pages", grouped(states));
        report(SolverProgress { done: 0.7 * states as f64 / budget as f64, text });
    };
    let (mut found, graph) = explore(question, false, budget, &mut tell);
    // A last check on the claim that the fields are all the state.
    found.is_settled &= found.verified.is_none() || follows(question, &graph.automaton);
    question.setup.check().map(|()| found)
}

fn exact(question: &Question, found: Search, name: &dyn Fn(Page) -> String) -> Result<Findings> {
    let witness = plainest(question, found.witness.expect("a settled search has one"), SHORTENING);
    question.setup.check()?;
    let mut findings = witness.findings(found.states).concluded(found.verified, "");
    if findings.ratio.opt > 0 {
        let (pages, last) = (question.pages, name(question.pages as Page - 1));
        findings.note = format!(
            "The search covers every input on the {pages} pages {} to {last}. {}",
            name(0),
            findings.note
        );
        findings.pages = Some(pages);
    }
    Ok(Findings { is_proven: false, ..findings })
}

fn lower_bound(
    question: &Question,
    found: Option<Search>,
    why: &str,
    report: &mut dyn FnMut(SolverProgress),
) -> Result<Findings> {
    let question = &Question { needs_recurrence: false, ..question.clone() };
    let states = found.as_ref().map_or(0, |found| found.states);
    let mut tell =
        |done: f64| report(SolverProgress { done: 0.7 + 0.3 * done, text: "Trying loops".to_owned() });
    let starts = found.into_iter().flat_map(|found| {
        let plain =
            trials::loops(question).into_iter().map(|(prefix, round)| Witness::of(question, &prefix, &round));
        plain.chain([found.witness]).flatten()
    });
    let annealed = best_of(starts).map(|start| anneal(question, start, ANNEALING, &mut tell));
    let findings = match annealed {
        Some(witness) => shorten(question, witness, SHORTENING).findings(states),
        None => trials::best_on_average(question),
    };
    question.setup.check()?;
    let claim = match findings.ratio.opt {
        0 => "In real runs this loop went on costing it faults, and OPT none. That is no proof:",
        _ => {
            "This is a lower bound, from real runs. The code may well be right, but its exact ratio cannot be worked out:"
        }
    };
    Ok(Findings { note: format!("{claim} {why}"), ..findings })
}
