//! What a search has found, for a script and for the "Worst case" tab.

use super::{Costs, Savings, witness};
use crate::Result;
use crate::engine::Scenario;
use crate::number::{counted, fraction, short};

/// A witness plays for at least this many requests, and at least two rounds.
const SHOWN_REQUESTS: usize = 60;

type Listener<'a> = &'a mut dyn FnMut(SolverProgress);

/// A problem's part in the "Worst case" tab.
pub struct Solver {
    pub problem: &'static str,
    pub brief: fn(&Scenario) -> Result<SolverBrief>,
    /// The flag asks for the largest budget.
    pub search: fn(&Scenario, bool, Listener) -> Result<WorstCase>,
    /// The proof, on the scenario's own requests up to the step on show.
    pub savings: fn(&Scenario) -> Result<Savings>,
}

/// How far a search is.
#[apply(view!)]
pub struct SolverProgress {
    /// From 0 to 1, of the most that it may take.
    pub done: f64,
    pub text: String,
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

impl SolverBrief {
    /// `trouble` says why the solver does not take it.
    pub fn new(subject: &str, key: &str, trouble: Result<()>) -> Self {
        let offer =
            format!("Search every way to play against {subject}, for the input with the worst ratio to OPT.");
        Self {
            key: format!("{subject} {key}"),
            solvable: trouble.is_ok(),
            text: trouble.map_or_else(|error| error.message, |()| offer),
        }
    }
}

/// A witness, with requests as numbers, and what is known of it.
#[derive(Debug, Clone, Default)]
pub struct Findings {
    pub prefix: Vec<u32>,
    pub round: Vec<u32>,
    /// What a round costs each side, and the same in whole numbers.
    pub alg: f64,
    pub opt: f64,
    pub ratio: Costs,
    /// If the loop earns that only for so many rounds.
    pub rounds: Option<usize>,
    pub states: usize,
    pub exact: bool,
    /// If that holds only for so many pages.
    pub pages: Option<usize>,
    /// Whether something other than the budget keeps it from being exact.
    pub is_hopeless: bool,
    /// Whether the checker has verified a potential.
    pub is_proven: bool,
    pub note: String,
}

/// A competitive ratio with its witness.
#[apply(view!)]
pub struct RatioReport {
    /// A fraction in lowest terms, such as "3" or "3/2"; or "unbounded".
    pub ratio: String,
    /// False if `ratio` is only a lower bound. `note` says why.
    pub exact: bool,
    /// For a policy in code, the number of pages for which `exact` holds.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub pages: Option<usize>,
    /// Requests from the start: in paging, from an empty cache.
    pub prefix: Vec<String>,
    /// Requests to repeat after the prefix.
    #[serde(rename = "loop")]
    pub round: Vec<String>,
    /// The loop is this, and then this again and again with each first name of `renaming` changed to the second.
    pub pattern: Vec<String>,
    pub renaming: Vec<[String; 2]>,
    /// The strategy's cost in each round of the loop; on average, if it tosses coins.
    pub alg: f64,
    /// OPT's cost in each round of the loop.
    pub opt: f64,
    /// Null, unless the loop costs that only for so many rounds.
    pub rounds: Option<usize>,
    /// How many states were visited.
    pub states: usize,
    pub note: String,
}

/// What the tab shows after a search.
#[apply(view!)]
pub struct WorstCase {
    pub report: RatioReport,
    pub headline: String,
    /// What a round costs.
    pub sentence: String,
    /// Whether a larger budget might find more.
    pub can_go_further: bool,
    /// Whether there are savings to draw.
    pub is_proven: bool,
    /// The witness, ready to play from its start.
    pub scenario: Scenario,
    /// The loop is its first so many requests, again and again.
    pub period: usize,
}

impl Findings {
    /// `verified` is the number of moves that the checker has passed, if it has.
    pub fn concluded(self, verified: Option<usize>, why_inexact: &str) -> Self {
        let is_unbounded = self.ratio.opt == 0;
        let note = match verified {
            _ if is_unbounded => "The loop brings the strategy back to the same state at no cost to OPT, so no ratio bounds it.".to_owned(),
            Some(moves) => format!("No input does better: a separate checker has verified the proof on all {} between {}.", counted(moves, "move"), counted(self.states, "state")),
            None => format!("This is a lower bound, from the best loop found. {why_inexact}"),
        };
        let is_proven = verified.is_some() && !is_unbounded;
        Self { exact: is_unbounded || is_proven, is_proven, note, ..self }
    }

    pub fn report(&self, name: &dyn Fn(u32) -> String) -> RatioReport {
        let named = |requests: &[u32]| requests.iter().map(|&request| name(request)).collect();
        let (length, renaming) = witness::pattern(&self.round);
        RatioReport {
            ratio: self.ratio.text(),
            exact: self.exact,
            pages: self.pages,
            prefix: named(&self.prefix),
            round: named(&self.round),
            pattern: named(&self.round[..length]),
            renaming: renaming.into_iter().map(|pair| pair.map(name)).collect(),
            alg: self.alg,
            opt: self.opt,
            rounds: self.rounds,
            states: self.states,
            note: self.note.clone(),
        }
    }

    /// The requests that the tab plays.
    pub fn shown(&self) -> Vec<u32> {
        let rounds = self.rounds.unwrap_or(SHOWN_REQUESTS.div_ceil(self.round.len()).max(2));
        [&self.prefix[..], &self.round.repeat(rounds)].concat()
    }

    /// `game` has the settings to play the witness under. Its moves stay, for when the user goes back to Play.
    pub fn worst_case(
        &self,
        subject: &str,
        name: &dyn Fn(u32) -> String,
        game: Scenario,
        went_further: bool,
    ) -> WorstCase {
        let report = self.report(name);
        let in_decimals = if report.ratio.contains('/') {
            format!(" ({})", short(self.ratio.alg as f64 / self.ratio.opt as f64))
        } else {
            String::new()
        };
        let headline = match (self.ratio.opt, self.exact) {
            (0, true) => format!("The ratio of {subject} is unbounded."),
            (0, false) => format!("The ratio of {subject} seems to be unbounded."),
            (_, true) => format!("The ratio of {subject} is exactly {}{in_decimals}.", report.ratio),
            (_, false) => format!("The ratio of {subject} is at least {}{in_decimals}.", report.ratio),
        };
        let trend =
            if self.ratio.opt > 0 { " The score tends to that ratio as the start fades." } else { "" };
        let requests: Vec<String> = self.shown().into_iter().map(name).collect();
        WorstCase {
            report,
            headline,
            sentence: format!(
                "Each round of the loop costs the strategy {} and OPT {}.{trend}",
                short(self.alg),
                short(self.opt)
            ),
            can_go_further: !self.exact && !self.is_hopeless && !went_further,
            is_proven: self.is_proven,
            period: witness::motif(&self.round).len(),
            scenario: Scenario { step: Some(0), ..game }
                .with("mode", "watch")
                .with("input", "typed")
                .with("requests", &requests.join(" ")),
        }
    }
}

impl Costs {
    /// "3", "3/2" or "unbounded".
    pub fn text(self) -> String {
        if self.opt == 0 { "unbounded".to_owned() } else { fraction(self.alg as u64, self.opt as u64) }
    }
}
