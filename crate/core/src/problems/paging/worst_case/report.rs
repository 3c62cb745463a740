//! Paging's answers for `h.paging.ratio` and for the "Worst case" tab.

use super::marking::Marks;
use super::of_code::meaning;
use super::{MAX_BUDGET, Question, Solution, of_code, potential, solve};
use crate::engine::{Form, Rules, Scenario};
use crate::number::grouped;
use crate::problems::paging::game::{PagingGame, read_limit, stock_name};
use crate::problems::paging::policies::lfu_ever::LFU_EVER;
use crate::problems::paging::{Guarantee, Nature, PROBLEM, Page, code};
use crate::solver::{Costs, Findings, Savings, Solved, Solver, SolverBrief, SolverProgress, WorstCase};
use crate::{Result, refuse};

/// The settings that a witness is played under. The others describe an input or a start.
const KEPT_SETTINGS: [&str; 10] =
    ["policy", "k", "h", "design", "code", "task", "count", "panel", "compare", "limit"];
/// The m of the family against counts that are never forgotten: for a script, and short enough to watch.
pub const REPEATS: [usize; 2] = [256, 6];

pub static SOLVER: Solver = Solver {
    problem: PROBLEM.name,
    brief: |scenario| {
        let (_, question) = question_of(scenario)?;
        let rules = question
            .setup
            .program()
            .map_or(question.setup.design.text(), |program| program.source().to_owned());
        Ok(SolverBrief::new(&subject(&question), &rules, question.check()))
    },
    search: worst_case,
    savings,
};

/// The largest lead in a set number of turns.
#[apply(view!)]
pub struct ParReport {
    /// The policy's faults less OPT's.
    pub lead: i32,
    /// A sequence that gets it, with one request for each turn.
    pub requests: Vec<String>,
}

/// The ratio of any policy that the solver takes. `repeats` is one of [`REPEATS`], and code is told `name`.
pub fn findings(
    question: &Question,
    repeats: usize,
    name: &dyn Fn(Page) -> String,
    progress: &mut dyn FnMut(SolverProgress),
) -> Result<Findings> {
    question.check()?;
    if let Some(program) = question.setup.program() {
        return of_code(question, program, name, progress);
    } else if question.policy.is_randomized() {
        let marks = Marks::new(question);
        return Solved::of(&marks, question.budget, progress).borrow().findings(&marks);
    } else if question.policy.name == LFU_EVER.name && question.h > 1 {
        return Ok(family(question.setup.k as Page, repeats));
    }
    let Solution { witness, exact, states, verified } = solve(question, progress)?;
    let (label, budget) = (question.policy.label, grouped(states));
    let why = match question.policy.nature {
        Nature::Counting => format!(
            "The memory of {label} is not finite, so the search stopped at its budget of {budget} states."
        ),
        _ => format!("The graph is larger than the budget of {budget} states."),
    };
    let theory = if question.policy.guarantee == Guarantee::Unbounded {
        " In theory it has no bound: longer loops do ever better."
    } else {
        ""
    };
    let found = witness.findings(states).concluded(verified, &(why + theory));
    Ok(match exact && !found.exact {
        true => Findings {
            exact,
            note: "No input does better: with one frame, OPT faults whenever any policy does.".to_owned(),
            ..found
        },
        false => found,
    })
}

/// No one loop shows that counts which outlive evictions have no bound, but these inputs do.
fn family(k: Page, m: usize) -> Findings {
    let favourites = (0..k - 1).flat_map(|page| std::iter::repeat_n(page, m));
    let note = format!(
        "Ask m times for each of k − 1 pages, and then m − 1 times for two others by turns. Their counts never catch up, so they evict each other, while OPT keeps both. Here m = {m}, but it can be as large as you like."
    );
    let (prefix, round, ratio) =
        (favourites.chain([k - 1, k]).collect(), vec![k - 1, k], Costs { alg: 2, opt: 0 });
    Findings { prefix, round, alg: 2.0, ratio, rounds: Some(m - 2), exact: true, note, ..Findings::default() }
}

/// The scenario with only the settings that a witness keeps, and the question that they ask.
fn question_of(scenario: &Scenario) -> Result<(Scenario, Question)> {
    let mut bare = Scenario { seed: scenario.seed, ..Scenario::new(PROBLEM.name) };
    for name in KEPT_SETTINGS {
        if let Some(value) = scenario.get(name) {
            bare.set(name, value);
        }
    }
    let PagingGame { policy, setup, h, .. } = PagingGame::unplayed(&bare)?;
    let pages = read_limit(&mut Form::new(&bare))?.unwrap_or(usize::MAX);
    Ok((bare, Question { pages, ..Question::new(policy, setup, h) }))
}

fn subject(Question { policy, setup, h, pages, .. }: &Question) -> String {
    let label = match policy.name {
        "custom" => "your design",
        code::NAME => "your code",
        _ => policy.label,
    };
    let handicap = if *h < setup.k { format!(" and h = {h}") } else { String::new() };
    let limit = if *pages < usize::MAX { format!(" on {pages} pages") } else { String::new() };
    format!("{label} with k = {}{handicap}{limit}", setup.k)
}

/// Solves a paging scenario's policy. `further` uses the largest budget.
fn worst_case(
    scenario: &Scenario,
    further: bool,
    progress: &mut dyn FnMut(SolverProgress),
) -> Result<WorstCase> {
    let (bare, mut question) = question_of(scenario)?;
    if further {
        question.budget = MAX_BUDGET;
    }
    let found = findings(&question, REPEATS[1], &|page| stock_name(page as usize, true), progress)?;
    let is_lettered = found.prefix.iter().chain(&found.round).all(|&page| page < 26);
    let meaning = question.setup.program().map(|_| meaning(&question, &found));
    let worst = found.worst_case(
        &subject(&Question { pages: found.pages.unwrap_or(question.pages), ..question }),
        &|page| stock_name(page as usize, is_lettered),
        Scenario { moves: scenario.moves.clone(), ..bare },
        further,
    );
    Ok(WorstCase { sentence: meaning.unwrap_or(worst.sentence), ..worst })
}

fn savings(scenario: &Scenario) -> Result<Savings> {
    let (game, (_, question)) = (PagingGame::of(scenario)?, question_of(scenario)?);
    if game.hides_opt() {
        refuse!("The proof would show what OPT does. Finish the input first.");
    }
    let input = game.input().prefix(scenario.cursor(game.steps()));
    Ok(potential(&Question { budget: MAX_BUDGET, ..question }, input, &|page| game.name(page))?.1)
}
