//! The competitive ratio: explore, find the best cycle, and turn it into a short witness.

use super::anneal::anneal;
use super::graph::{Graph, Node};
use super::shorten::shorten;
use super::unroll::unroll;
use super::{Witness, check_searchable};
use crate::number::grouped;
use crate::problems::paging::{Page, PolicyInfo, Setup};
use crate::solver::BestCycle;
use crate::{Error, Result, refuse};

/// The most frames that the solver takes.
pub const MAX_SOLVED_K: usize = 16;
/// The largest state budget that may be asked for.
pub const MAX_BUDGET: usize = 2_000_000;
/// The graph is first solved at this size, so that a policy with no bound is found out early.
const FIRST_LOOK: usize = 2000;
const STATES_PER_REPORT: usize = 4096;

/// The states that a search may visit unless told otherwise. Small caches get a quick answer.
pub fn default_budget(k: usize) -> usize {
    if k <= 6 { 40_000 } else { 500_000 }
}

/// A policy with k frames against OPT with h.
#[derive(Debug, Clone)]
pub struct Question {
    pub policy: &'static PolicyInfo,
    pub setup: Setup,
    pub h: usize,
    /// The most states to visit.
    pub budget: usize,
}

impl Question {
    pub fn new(policy: &'static PolicyInfo, setup: Setup, h: usize) -> Self {
        Self { policy, budget: default_budget(setup.k), setup, h }
    }

    pub(super) fn check(&self) -> Result<()> {
        check_searchable(self.policy)?;
        let k = self.setup.k;
        if !(1..=MAX_SOLVED_K).contains(&k) {
            refuse!("The solver takes k from 1 to {MAX_SOLVED_K}, not {}.", grouped(k));
        }
        if !(1..=k).contains(&self.h) {
            refuse!("OPT’s frames h must be from 1 to k = {k}, not {}.", grouped(self.h));
        }
        Ok(())
    }
}

/// What the search found.
#[derive(Debug, Clone)]
pub struct Solution {
    pub witness: Witness,
    /// False if the witness's ratio is only a lower bound.
    pub exact: bool,
    /// The states visited.
    pub states: usize,
    /// Whether those are all that can be reached.
    pub complete: bool,
}

/// How far a search is.
#[apply(view!)]
pub struct SolverProgress {
    /// From 0 to 1, of the most that it may take.
    pub done: f64,
    pub text: String,
}

/// The policy's competitive ratio, or a lower bound on it if the budget runs out.
pub fn solve(question: &Question, report: &mut dyn FnMut(SolverProgress)) -> Result<Solution> {
    question.check()?;
    // With one frame OPT faults on every change of page, and no policy faults on anything else.
    let is_trivial = question.h == 1;
    let budget = question.budget.min(if is_trivial { FIRST_LOOK } else { MAX_BUDGET });
    let mut tell = |done, text: &str| report(SolverProgress { done, text: text.to_owned() });
    let search = explore(question, false, budget, &mut |states| {
        tell(0.4 * states as f64 / budget as f64, &format!("{} states searched", grouped(states)));
    });
    let mut found = search.witness;
    let exact = search.is_settled || is_trivial;
    if !search.is_settled {
        let narrower = explore(question, true, budget, &mut |states| {
            tell(0.4 + 0.3 * states as f64 / budget as f64, "Out of states: trying fewer kinds of move");
        });
        found = best_of(found.into_iter().chain(narrower.witness));
    }
    let witness = match found {
        Some(witness) if search.is_settled || witness.opt == 0 => witness,
        _ => {
            let starts: Vec<Witness> = found.into_iter().chain(round_robin(question)).collect();
            let (effort, share) = (budget * 100 / starts.len().max(1), 0.3 / starts.len() as f64);
            let annealed = starts.into_iter().enumerate().map(|(index, start)| {
                let mut tell = |done| {
                    tell(0.7 + share * (index as f64 + done), "Out of states: improving the best loop")
                };
                anneal(question, start, effort, &mut tell)
            });
            best_of(annealed)
                .ok_or_else(|| Error::new("No loop was found within the state budget. Raise it."))?
        }
    };
    tell(1.0, "Shortening the witness");
    // Of equals, the loop that textbooks use is the easiest to follow.
    let mut witness = match round_robin(question) {
        Some(textbook) if !witness.costs().beats(textbook.costs()) => textbook,
        _ => shorten(question, witness, 20 * default_budget(question.setup.k)),
    };
    witness.renumber();
    Ok(Solution {
        exact: exact || witness.opt == 0,
        witness,
        states: search.states,
        complete: search.complete,
    })
}

fn best_of(witnesses: impl Iterator<Item = Witness>) -> Option<Witness> {
    witnesses.reduce(|best, other| if other.costs().beats(best.costs()) { other } else { best })
}

struct Search {
    witness: Option<Witness>,
    /// Whether no input can do better than the witness.
    is_settled: bool,
    states: usize,
    complete: bool,
}

/// Searches breadth first from empty caches.
fn explore(question: &Question, thrifty: bool, budget: usize, report: &mut dyn FnMut(usize)) -> Search {
    let mut graph = Graph::new(question.policy.machine(&question.setup), question.h, usize::MAX, false);
    graph.thrifty = thrifty;
    graph.add(Node::default());
    let (mut best, mut expanded, mut is_whole) = (BestCycle::none(), 0, true);
    let mut next_look = FIRST_LOOK;
    let has_room = |graph: &Graph| graph.nodes.len() <= budget && !graph.automaton.is_full();
    while expanded < graph.nodes.len() && has_room(&graph) && !best.is_unbounded() {
        is_whole &= graph.expand(expanded);
        expanded += 1;
        if expanded.is_multiple_of(STATES_PER_REPORT) {
            report(graph.nodes.len().min(budget));
        }
        if graph.nodes.len() > next_look && 2 * next_look < budget {
            best.improve(&graph);
            next_look *= 4;
        }
    }
    best.improve(&graph);
    let complete = is_whole && expanded == graph.nodes.len();
    let unrolled = if best.nodes.is_empty() { None } else { unroll(&graph, &best) };
    let witness = unrolled.and_then(|(prefix, round)| Witness::of(question, &prefix, &round));
    // The simulator has the last word: it must agree with the graph.
    let agrees = |witness: &Witness| !best.costs.beats(witness.costs()) && !witness.costs().beats(best.costs);
    let is_settled =
        witness.as_ref().is_some_and(|witness| witness.opt == 0 || (complete && agrees(witness)));
    Search { witness, is_settled, states: graph.nodes.len().min(budget), complete }
}

/// The textbook loop: k + 1 pages, or a few more, in turn.
fn round_robin(question: &Question) -> Option<Witness> {
    let k = question.setup.k as Page;
    (k + 1..=2 * k + 1).find_map(|pages| {
        let round: Vec<Page> = (0..pages).collect();
        Witness::of(question, &[], &round)
    })
}
