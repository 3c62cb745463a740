//! A solution in words, for a caller of `paging.ratio` and for the "Worst case" tab.

use super::{MAX_BUDGET, Question, Solution, SolverProgress, solve};
use crate::Result;
use crate::engine::Scenario;
use crate::number::{counted, grouped, short};
use crate::problems::paging::PROBLEM;
use crate::problems::paging::game::PagingGame;
use crate::problems::paging::{Guarantee, Nature, Page};

/// A witness plays for at least this many requests, and at least two rounds.
const SHOWN_REQUESTS: usize = 60;
/// The settings that a witness is played under. The others describe an input or a start.
const KEPT_SETTINGS: [&str; 7] = ["policy", "k", "h", "design", "count", "panel", "compare"];

/// A competitive ratio with its witness.
#[apply(view!)]
pub struct RatioReport {
    /// A fraction in lowest terms, such as "3" or "3/2"; or "unbounded".
    pub ratio: String,
    /// False if `ratio` is only a lower bound. `note` says why.
    pub exact: bool,
    /// Requests from an empty cache.
    pub prefix: Vec<String>,
    /// Requests to repeat after the prefix.
    #[serde(rename = "loop")]
    pub round: Vec<String>,
    /// The policy's faults in each round of the loop.
    pub alg: usize,
    /// OPT's faults in each round of the loop.
    pub opt: usize,
    /// How many states were visited.
    pub states: usize,
    pub note: String,
}

/// The largest lead in a set number of turns.
#[apply(view!)]
pub struct ParReport {
    /// The policy's faults less OPT's.
    pub lead: i32,
    /// A sequence that gets it, with one request for each turn.
    pub requests: Vec<String>,
}

/// Puts a solution into words, with pages named by `name`.
pub fn report(question: &Question, solution: &Solution, name: &dyn Fn(Page) -> String) -> RatioReport {
    let Solution { witness, exact, states, .. } = solution;
    let named = |pages: &[Page]| pages.iter().map(|&page| name(page)).collect();
    RatioReport {
        ratio: witness.ratio(),
        exact: *exact,
        prefix: named(&witness.prefix),
        round: named(&witness.round),
        alg: witness.alg,
        opt: witness.opt,
        states: *states,
        note: note(question, solution),
    }
}

fn note(question: &Question, solution: &Solution) -> String {
    let (label, states) = (question.policy.label, grouped(solution.states));
    if solution.witness.opt == 0 {
        return "The loop brings the policy back to the same state at no cost to OPT, so no ratio bounds it."
            .to_owned();
    }
    if solution.exact {
        return match solution.complete {
            true => {
                format!("No input does better: the search covered all {}.", counted(solution.states, "state"))
            }
            false => "No input does better: with one frame, OPT faults whenever any policy does.".to_owned(),
        };
    }
    let why = match question.policy.nature {
        Nature::Counting => format!(
            "The memory of {label} is not finite, so the search stopped at its budget of {states} states."
        ),
        _ => format!("The graph is larger than the budget of {states} states."),
    };
    let theory = match question.policy.guarantee {
        Guarantee::Unbounded => " In theory it has no bound: longer loops do ever better.",
        _ => "",
    };
    format!("This is a lower bound, from the best loop found. {why}{theory}")
}

/// What the tab says before a search.
#[apply(view!)]
pub struct SolverBrief {
    /// Two scenarios with the same key have the same worst case.
    pub key: String,
    pub text: String,
    /// If not, the text says why.
    pub solvable: bool,
}

/// What the tab shows after a search.
#[apply(view!)]
pub struct WorstCase {
    pub report: RatioReport,
    pub headline: String,
    /// What a round costs.
    pub sentence: String,
    /// The loop is this, one or more times.
    pub motif: Vec<String>,
    /// Whether a larger budget might find more.
    pub can_go_further: bool,
    /// The witness, ready to play from its start.
    pub scenario: Scenario,
}

/// The scenario with only the settings that a witness keeps, and the question that they ask.
fn question_of(scenario: &Scenario) -> Result<(Scenario, Question)> {
    let mut bare = Scenario { seed: scenario.seed, ..Scenario::new(PROBLEM.name) };
    for name in KEPT_SETTINGS {
        if let Some(value) = scenario.get(name) {
            bare.set(name, value);
        }
    }
    let PagingGame { policy, setup, h, .. } = PagingGame::of(&bare)?;
    Ok((bare, Question::new(policy, setup, h)))
}

fn subject(Question { policy, setup, h, .. }: &Question) -> String {
    let label = if policy.name == "custom" { "your design" } else { policy.label };
    let handicap = if *h < setup.k { format!(" and h = {h}") } else { String::new() };
    format!("{label} with k = {}{handicap}", setup.k)
}

pub fn brief(scenario: &Scenario) -> Result<SolverBrief> {
    let (_, question) = question_of(scenario)?;
    let subject = subject(&question);
    let key = format!("{subject} {}", question.setup.design.text());
    Ok(match question.check() {
        Ok(()) => {
            let text = format!(
                "Search every way to play against {subject}, for the input with the worst ratio to OPT."
            );
            SolverBrief { key, text, solvable: true }
        }
        Err(error) => SolverBrief { key, text: error.message, solvable: false },
    })
}

/// Solves a paging scenario's policy. `further` uses the largest budget.
pub fn worst_case(
    scenario: &Scenario,
    further: bool,
    progress: &mut dyn FnMut(SolverProgress),
) -> Result<WorstCase> {
    let (bare, mut question) = question_of(scenario)?;
    if further {
        question.budget = MAX_BUDGET;
    }
    let solution = solve(&question, progress)?;
    let witness = &solution.witness;
    let is_lettered = witness.requests(1).iter().all(|&page| page < 26);
    let name = |page: Page| {
        if is_lettered { char::from(b'A' + page as u8).to_string() } else { (page + 1).to_string() }
    };
    let named = |pages: &[Page]| pages.iter().map(|&page| name(page)).collect::<Vec<_>>();

    let (subject, ratio) = (subject(&question), witness.ratio());
    let in_decimals = match ratio.contains('/') {
        true => format!(" ({})", short(witness.alg as f64 / witness.opt as f64)),
        false => String::new(),
    };
    let headline = match (witness.opt, solution.exact) {
        (0, _) => format!("The ratio of {subject} is unbounded."),
        (_, true) => format!("The ratio of {subject} is exactly {ratio}{in_decimals}."),
        (_, false) => format!("The ratio of {subject} is at least {ratio}{in_decimals}."),
    };
    let sentence = format!(
        "Each round of the loop costs the policy {} and OPT {}.{}",
        counted(witness.alg, "fault"),
        witness.opt,
        if witness.opt > 0 { " The score tends to that ratio as the start fades." } else { "" }
    );
    let requests = named(&witness.requests(SHOWN_REQUESTS.div_ceil(witness.round.len()).max(2))).join(" ");
    // The user's own moves stay, for when they go back to Play.
    let playing = Scenario { moves: scenario.moves.clone(), step: Some(0), ..bare };
    Ok(WorstCase {
        report: report(&question, &solution, &name),
        headline,
        sentence,
        motif: named(witness.motif()),
        can_go_further: !solution.exact && !further,
        scenario: playing.with("mode", "watch").with("input", "typed").with("requests", &requests),
    })
}
