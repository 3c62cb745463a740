//! The competitive ratio: explore, find the best cycle, and turn it into a short witness.

use super::anneal::anneal;
use super::graph::{Graph, Node};
use super::shorten::shorten;
use super::unroll::unroll;
use super::{Witness, check_searchable};
use crate::number::grouped;
use crate::problems::paging::{Guarantee, Page, PolicyInfo, Setup};
use crate::solver::{BestCycle, SolverProgress};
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
    /// How many different pages the adversary has.
    pub pages: usize,
    /// The most states to visit.
    pub budget: usize,
    /// Whether a loop that OPT pays nothing for counts only if it brings the policy back to the same state.
    pub needs_recurrence: bool,
}

impl Question {
    pub fn new(policy: &'static PolicyInfo, setup: Setup, h: usize) -> Self {
        // Code is run afresh for each state, so it gets the budget of a small cache.
        let budget = default_budget(if setup.program().is_some() { 1 } else { setup.k });
        Self { policy, budget, setup, h, pages: usize::MAX, needs_recurrence: true }
    }

    pub(super) fn check(&self) -> Result<()> {
        match self.policy.guarantee {
            Guarantee::Harmonic => {}
            _ if self.setup.program().is_some() => {}
            Guarantee::KExpected => refuse!(
                "{} is randomized, with endlessly many distributions over its caches. The solver takes Random marking, which has few.",
                self.policy.label
            ),
            _ => check_searchable(self.policy)?,
        }
        let k = self.setup.k;
        if !(1..=MAX_SOLVED_K).contains(&k) {
            refuse!("The solver takes k from 1 to {MAX_SOLVED_K}, not {}.", grouped(k));
        }
        if !(1..=k).contains(&self.h) {
            refuse!("OPT’s frames h must be from 1 to k = {k}, not {}.", grouped(self.h));
        }
        if self.pages <= k {
            refuse!("With {} pages all fit in the cache. Allow at least k + 1 = {}.", self.pages, k + 1);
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
    /// How many edges the checker has verified, if it has accepted the proof.
    pub verified: Option<usize>,
}

/// A deterministic policy's competitive ratio, or a lower bound on it if the budget runs out.
pub fn solve(question: &Question, report: &mut dyn FnMut(SolverProgress)) -> Result<Solution> {
    check_searchable(question.policy).and_then(|()| question.check())?;
    // With one frame OPT faults on every change of page, and no policy faults on anything else.
    let is_trivial = question.h == 1;
    let budget = question.budget.min(if is_trivial { FIRST_LOOK } else { MAX_BUDGET });
    let mut tell = |done, text: &str| report(SolverProgress { done, text: text.to_owned() });
    let (search, _) = explore(question, false, budget, &mut |states| {
        tell(0.4 * states as f64 / budget as f64, &format!("{} states searched", grouped(states)));
    });
    let mut found = search.witness;
    let exact = search.is_settled || is_trivial;
    if !search.is_settled {
        let (narrower, _) = explore(question, true, budget, &mut |states| {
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
    let mut witness = plainest(question, witness, 20 * default_budget(question.setup.k));
    witness.renumber();
    Ok(Solution {
        exact: exact || witness.opt == 0,
        witness,
        states: search.states,
        verified: search.verified,
    })
}

pub(super) fn best_of(witnesses: impl Iterator<Item = Witness>) -> Option<Witness> {
    witnesses.reduce(|best, other| if other.costs().beats(best.costs()) { other } else { best })
}

pub(super) struct Search {
    pub witness: Option<Witness>,
    /// Whether no input can do better than the witness.
    pub is_settled: bool,
    pub states: usize,
    pub verified: Option<usize>,
}

pub(super) struct Searched {
    pub graph: Graph,
    pub best: BestCycle,
}

/// Searches breadth first from empty caches.
pub(super) fn explore(
    question: &Question,
    thrifty: bool,
    budget: usize,
    report: &mut dyn FnMut(usize),
) -> (Search, Graph) {
    let mut graph = Graph::new(question.policy.machine(&question.setup), question.h, question.pages, false);
    graph.thrifty = thrifty;
    let Searched { graph, best } = search(graph, Node::default(), budget, report);
    let unrolled = if best.nodes.is_empty() { None } else { unroll(&graph, &best) };
    let witness = unrolled.and_then(|(prefix, round)| Witness::of(question, &prefix, &round));
    // The simulator and the checker have the last word: both must agree with the search.
    let agrees = |witness: &Witness| !best.costs.beats(witness.costs()) && !witness.costs().beats(best.costs);
    let verified =
        witness.as_ref().filter(|witness| !thrifty && agrees(witness)).and_then(|_| best.verify(&graph));
    let is_settled = verified.is_some() || witness.as_ref().is_some_and(|witness| witness.opt == 0);
    (Search { witness, is_settled, states: graph.nodes.len().min(budget), verified }, graph)
}

pub(super) fn search(
    mut graph: Graph,
    start: Node,
    budget: usize,
    report: &mut dyn FnMut(usize),
) -> Searched {
    graph.add(start);
    let (mut best, mut expanded) = (BestCycle::none(), 0);
    let mut next_look = FIRST_LOOK;
    let has_room = |graph: &Graph| graph.nodes.len() <= budget && !graph.automaton.is_full();
    while expanded < graph.nodes.len() && has_room(&graph) && !best.is_unbounded() {
        graph.expand(expanded);
        expanded += 1;
        if expanded.is_multiple_of(STATES_PER_REPORT) {
            report(graph.nodes.len().min(budget));
        }
        if graph.nodes.len() > next_look && 2 * next_look < budget {
            report(graph.nodes.len());
            best.improve(&graph);
            next_look *= 4;
        }
    }
    report(graph.nodes.len().min(budget));
    best.improve(&graph);
    Searched { graph, best }
}

/// Of equals, the loop that textbooks use is the easiest to follow. Any other is shortened, with so much work.
pub(super) fn plainest(question: &Question, witness: Witness, work: usize) -> Witness {
    match round_robin(question) {
        Some(textbook) if !witness.costs().beats(textbook.costs()) => textbook,
        _ => shorten(question, witness, work),
    }
}

/// The textbook loop: k + 1 pages, or a few more, in turn.
fn round_robin(question: &Question) -> Option<Witness> {
    let k = question.setup.k as Page;
    (k + 1..=2 * k + 1).take(question.pages - k as usize).find_map(|pages| {
        let round: Vec<Page> = (0..pages).collect();
        Witness::of(question, &[], &round)
    })
}
