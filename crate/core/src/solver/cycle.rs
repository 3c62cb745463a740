//! The cycle with the largest ALG / OPT, in whole numbers throughout.
//!
//! Given a best ratio so far, p/q, weigh each edge q·ALG − p·OPT. A cycle is better exactly when
//! its weight is positive. Bellman–Ford finds one, or ends with values that prove there is none.

use super::{Certificate, Edge, GameGraph};
use crate::number::gcd;

const NO_EDGE: u16 = u16::MAX;

/// The costs of going round a cycle, or their ratio in lowest terms.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Costs {
    pub alg: usize,
    pub opt: usize,
}

impl Costs {
    /// The ratio 0, which any cost beats.
    pub const NOTHING: Self = Self { alg: 0, opt: 1 };

    pub fn beats(self, other: Self) -> bool {
        self.alg as u64 * other.opt as u64 > other.alg as u64 * self.opt as u64
    }

    #[inline(always)]
    fn weigh(self, edge: Edge) -> i64 {
        self.opt as i64 * i64::from(edge.alg) - self.alg as i64 * i64::from(edge.opt)
    }
}

/// The best cycle of the explored graph.
pub struct BestCycle {
    pub costs: Costs,
    /// The nodes of one such cycle; none if ALG pays in no cycle.
    pub nodes: Vec<usize>,
    values: Vec<i64>,
}

impl BestCycle {
    pub fn none() -> Self {
        Self { costs: Costs::NOTHING, nodes: Vec::new(), values: Vec::new() }
    }

    pub fn is_unbounded(&self) -> bool {
        self.costs.opt == 0
    }

    /// A cycle in which ALG pays has the best ratio exactly when all its edges are tight.
    pub fn is_tight(&self, from: usize, edge: impl Into<Edge>) -> bool {
        let edge = edge.into();
        match self.is_unbounded() {
            true => edge.opt == 0,
            false => self.values[from] == self.costs.weigh(edge) + self.values[edge.to],
        }
    }

    /// The most by which ALG can get ahead of the ratio times OPT from a node. That is a potential.
    pub fn potential(&self, node: usize) -> f64 {
        self.values[node] as f64 / self.costs.opt as f64
    }

    pub fn certificate(&self) -> Certificate {
        Certificate {
            above: self.costs.alg as u64,
            below: self.costs.opt as u64,
            potentials: self.values.clone(),
        }
    }

    /// How many edges the checker has verified, if it accepts the certificate.
    pub fn verify(&self, graph: &impl GameGraph) -> Option<usize> {
        let moves = |node: usize, tell: &mut dyn FnMut(usize, u32, u32)| {
            graph
                .edges(node)
                .iter()
                .map(|&edge| edge.into())
                .for_each(|Edge { to, alg, opt }| tell(to, alg, opt))
        };
        self.certificate().verify(&moves).ok()
    }

    /// Improves on itself until the graph, which may have grown, has nothing better.
    pub fn improve(&mut self, graph: &impl GameGraph) {
        while !self.is_unbounded() && self.find_better(graph) {}
    }

    fn find_better(&mut self, graph: &impl GameGraph) -> bool {
        self.values = vec![0; graph.node_count()];
        let mut choices = vec![NO_EDGE; graph.node_count()];
        while self.relax(graph, &mut choices) {
            if self.take_best_of(graph, &choices) {
                return true;
            }
        }
        false
    }

    /// One pass over every edge. False if no value rose.
    fn relax(&mut self, graph: &impl GameGraph, choices: &mut [u16]) -> bool {
        let mut has_risen = false;
        for (id, choice) in choices.iter_mut().enumerate().rev() {
            let mut most = self.values[id];
            for (index, &edge) in graph.edges(id).iter().enumerate() {
                let edge: Edge = edge.into();
                let value = self.costs.weigh(edge) + self.values[edge.to];
                if value > most {
                    (most, *choice, has_risen) = (value, index as u16, true);
                }
            }
            self.values[id] = most;
        }
        has_risen
    }

    /// Any cycle of chosen edges has positive weight. False if there is none.
    fn take_best_of(&mut self, graph: &impl GameGraph, choices: &[u16]) -> bool {
        let chosen = |id: usize| graph.edge(id, choices[id].into());
        let before = self.costs;
        let mut seen_from = vec![usize::MAX; choices.len()];
        for start in 0..choices.len() {
            let mut id = start;
            while seen_from[id] == usize::MAX && choices[id] != NO_EDGE {
                seen_from[id] = start;
                id = chosen(id).to;
            }
            if seen_from[id] != start {
                continue;
            }
            let onward = |&at: &usize| Some(chosen(at).to).filter(|&next| next != id);
            let nodes: Vec<usize> = std::iter::successors(Some(id), onward).collect();
            let total = |cost: fn(Edge) -> u32| nodes.iter().map(|&at| u64::from(cost(chosen(at)))).sum();
            let (alg, opt): (u64, u64) = (total(|edge| edge.alg), total(|edge| edge.opt));
            let costs = Costs { alg: (alg / gcd(alg, opt)) as usize, opt: (opt / gcd(alg, opt)) as usize };
            if costs.beats(self.costs) {
                (self.costs, self.nodes) = (costs, nodes);
            }
        }
        self.costs != before
    }
}
