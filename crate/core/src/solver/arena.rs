//! Solves a game that a problem gives move by move.

use super::account::{Account, Ledger};
use super::{BestCycle, Edge, Findings, GameGraph, Savings, SolverProgress, witness};
use crate::engine::memo::recall;
use crate::number::grouped;
use crate::{Result, refuse};
use rustc_hash::FxHashMap;
use std::cell::RefCell;
use std::rc::Rc;

const STATES_PER_REPORT: usize = 4096;

/// A position of a game, in words that only its [`Arena`] reads.
pub type State = Vec<u64>;

/// What the adversary does next. It plays OPT's part too.
pub struct Move {
    pub to: State,
    /// None if only OPT moves.
    pub request: Option<u32>,
    pub alg: u32,
    pub opt: u32,
}

/// A game with finitely many positions, and costs that are whole numbers of some unit.
pub trait Arena {
    /// Two arenas with the same key are the same game.
    fn key(&self) -> String;

    fn start(&self) -> State;

    /// There is always one.
    fn moves(&self, state: &[u64]) -> Vec<Move>;

    /// The same for all positions that differ only in the names of things.
    fn shape(&self, state: &[u64]) -> State {
        state.to_vec()
    }

    /// How many units make a cost of 1.
    fn units(&self) -> f64 {
        1.0
    }

    /// A position in a few letters, for a drawing of the graph.
    fn label(&self, state: &[u64]) -> String;

    /// How to read those.
    fn legend(&self) -> &'static str;
}

/// The graph of an arena, as far as it was explored, and its best cycle.
pub struct Solved {
    key: String,
    budget: usize,
    ids: FxHashMap<State, u32>,
    /// One position of each node.
    examples: Vec<State>,
    edges: Vec<Vec<Edge>>,
    pub(super) best: BestCycle,
}

impl GameGraph for Solved {
    type Stored = Edge;

    fn node_count(&self) -> usize {
        self.examples.len()
    }

    fn edges(&self, node: usize) -> &[Edge] {
        self.edges.get(node).map_or(&[], Vec::as_slice)
    }
}

impl Solved {
    /// Visits at most `budget` positions, nearest first. The answer is kept for the accounts that follow.
    pub fn of(arena: &dyn Arena, budget: usize, report: &mut dyn FnMut(SolverProgress)) -> Rc<RefCell<Self>> {
        let key = arena.key();
        let fits = |old: &Self| {
            old.key == key && (old.budget == budget || old.is_closed() && old.node_count() <= budget)
        };
        let report = RefCell::new(report);
        recall(usize::MAX, fits, || Self::explore(arena, budget, *report.borrow_mut()))
    }

    fn explore(arena: &dyn Arena, budget: usize, report: &mut dyn FnMut(SolverProgress)) -> Self {
        let (ids, examples, edges) = Default::default();
        let mut solved = Self { key: arena.key(), budget, ids, examples, edges, best: BestCycle::none() };
        solved.add(arena, arena.start());
        while !solved.is_closed() && solved.node_count() <= budget {
            let mut edges = Vec::new();
            for Move { to, alg, opt, .. } in arena.moves(&solved.examples[solved.edges.len()]) {
                let edge = Edge { to: solved.add(arena, to), alg, opt };
                edges.extend((!edges.contains(&edge)).then_some(edge));
            }
            solved.edges.push(edges);
            if solved.edges.len().is_multiple_of(STATES_PER_REPORT) {
                let (done, states) =
                    (solved.node_count() as f64 / budget as f64, grouped(solved.node_count()));
                report(SolverProgress { done: done.min(1.0), text: format!("{states} states searched") });
            }
        }
        let mut best = BestCycle::none();
        best.improve(&solved);
        Self { best, ..solved }
    }

    fn add(&mut self, arena: &dyn Arena, state: State) -> usize {
        *self.ids.entry(arena.shape(&state)).or_insert_with(|| {
            self.examples.push(state);
            self.examples.len() as u32 - 1
        }) as usize
    }

    fn is_closed(&self) -> bool {
        self.edges.len() == self.examples.len()
    }

    pub(super) fn node_of(&self, arena: &dyn Arena, state: &[u64]) -> Option<usize> {
        self.ids.get(&arena.shape(state)).map(|&id| id as usize)
    }

    /// The best cycle as requests, and whether it is proven best.
    pub fn findings(&self, arena: &dyn Arena) -> Result<Findings> {
        let Some((prefix, round, [alg, opt])) = witness::unroll(self, arena) else {
            refuse!("No loop that costs anything was found among {} states.", grouped(self.node_count()));
        };
        let (verified, states) = (self.best.verify(self), self.node_count().min(self.budget));
        let why_inexact = format!("The graph is larger than the budget of {} states.", grouped(states));
        let [alg, opt] = [alg, opt].map(|units| units as f64 / arena.units());
        Ok(Findings { prefix, round, alg, opt, ratio: self.best.costs, states, ..Findings::default() }
            .concluded(verified, &why_inexact))
    }

    /// The potential along a game: its first position, and then each request with the position after it, ALG's
    /// cost and OPT's.
    pub fn account(
        &self,
        arena: &dyn Arena,
        start: &[u64],
        steps: Vec<(String, State, [f64; 2])>,
    ) -> Result<(Account, Savings)> {
        let mut ledger = Ledger::new(self, &self.best, arena.units(), self.node_of(arena, start))?;
        for (request, state, costs) in steps {
            ledger.add(request, self.node_of(arena, &state), costs)?;
        }
        Ok(ledger.close(self, &|node| arena.label(&self.examples[node]), arena.legend()))
    }
}
