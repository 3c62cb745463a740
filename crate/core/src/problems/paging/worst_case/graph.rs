//! The game graph. The adversary picks the request and OPT's eviction; an edge carries both costs.

use super::automaton::{Automaton, GONE};
use crate::problems::paging::Machine;
use crate::solver::{GameGraph, PackedEdge};
use rustc_hash::FxHashMap;

/// The policy's state beside OPT's cache.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Node {
    pub state: u32,
    /// The policy's positions whose pages OPT holds.
    pub held: u64,
    /// How many of OPT's pages the policy does not know. They are all alike to it.
    pub outside: u8,
}

/// What OPT gives up.
#[derive(Clone, Copy)]
pub enum Eviction {
    Nothing,
    Known,
    Outside,
}

/// An edge in full.
#[derive(Clone, Copy)]
pub struct Move {
    /// A position, or one past the last for a page that the policy does not know.
    pub request: usize,
    pub eviction: Eviction,
    pub to: Node,
    alg: u8,
    opt: u8,
}

/// A node's number, and the index of one of its edges.
pub type Hop = (usize, usize);

/// The part of the graph that has been explored. Nodes are numbered as they are found.
pub struct Graph {
    pub automaton: Automaton,
    h: usize,
    pages: usize,
    counts_evictions: bool,
    /// Leaves out OPT's faults wherever the policy can be made to fault for nothing. The graph is
    /// far smaller, and may lack the best cycle.
    pub thrifty: bool,
    /// Adds the moves that can never gain the adversary anything, which a real input may still make.
    pub has_every_move: bool,
    ids: FxHashMap<Node, u32>,
    pub nodes: Vec<Node>,
    /// Each node's stretch of `edges`; empty until it is expanded.
    spans: Vec<(u32, u32)>,
    edges: Vec<PackedEdge>,
    scratch: Vec<Move>,
}

impl Graph {
    /// `start` is the policy's state 0, OPT has `h` frames, and `pages` different pages exist.
    pub fn new(start: Box<dyn Machine>, h: usize, pages: usize, counts_evictions: bool) -> Self {
        let automaton = Automaton::new(start, pages, counts_evictions);
        let (ids, nodes, spans, edges, scratch) = Default::default();
        Self {
            automaton,
            h,
            pages,
            counts_evictions,
            thrifty: false,
            has_every_move: false,
            ids,
            nodes,
            spans,
            edges,
            scratch,
        }
    }

    pub fn add(&mut self, node: Node) -> usize {
        *self.ids.entry(node).or_insert_with(|| {
            self.nodes.push(node);
            self.spans.push((0, 0));
            self.nodes.len() as u32 - 1
        }) as usize
    }

    pub fn id_of(&self, node: Node) -> Option<usize> {
        self.ids.get(&node).map(|&id| id as usize)
    }

    /// The work done so far, in units of about one edge followed.
    pub fn work(&self) -> usize {
        self.automaton.work() + self.edges.len() * 12
    }

    /// Finds a node's edges. False if the policy knows too many pages there.
    pub fn expand(&mut self, id: usize) -> bool {
        if !self.edges(id).is_empty() {
            return true;
        }
        if !self.automaton.expand(self.nodes[id].state) {
            return false;
        }
        let mut moves = std::mem::take(&mut self.scratch);
        self.list_moves(self.nodes[id], &mut moves);
        let first = self.edges.len() as u32;
        for step in moves.drain(..) {
            let to = self.add(step.to);
            self.edges.push(PackedEdge::new(to, step.alg, step.opt));
        }
        self.spans[id] = (first, self.edges.len() as u32);
        self.scratch = moves;
        true
    }

    pub fn move_of(&self, (id, edge): Hop) -> Move {
        let mut moves = Vec::new();
        self.list_moves(self.nodes[id], &mut moves);
        moves[edge]
    }

    fn list_moves(&self, node: Node, moves: &mut Vec<Move>) {
        let known = self.automaton.known(node.state);
        for request in (0..=known).rev().filter(|&request| request < self.pages) {
            let transition = self.automaton.transition(node.state, request);
            let mut to = Node { state: transition.to, held: 0, outside: node.outside };
            for bit in bits(node.held) {
                match transition.positions[bit.trailing_zeros() as usize] {
                    GONE => to.outside += 1,
                    position => to.held |= 1 << position,
                }
            }
            let others = to.held;
            to.held |= 1 << transition.positions[request];
            let mut add =
                |eviction, to, opt| moves.push(Move { request, eviction, to, alg: transition.cost, opt });
            if request == known && node.outside > 0 {
                // A page new to both would do the same to the policy, and cost OPT a fault to
                // change one page of its cache. That never gains, so it seldom gets an edge.
                add(Eviction::Nothing, Node { outside: to.outside - 1, ..to }, 0);
                if !self.has_every_move || known + usize::from(node.outside) >= self.pages {
                    continue;
                }
            }
            if to.held == others {
                add(Eviction::Nothing, to, 0);
            } else if to.held.count_ones() as usize + usize::from(to.outside) <= self.h {
                add(Eviction::Nothing, to, (!self.counts_evictions).into());
            } else {
                bits(others).for_each(|bit| add(Eviction::Known, Node { held: to.held ^ bit, ..to }, 1));
                if to.outside > 0 {
                    add(Eviction::Outside, Node { outside: to.outside - 1, ..to }, 1);
                }
            }
        }
        if self.thrifty && moves.iter().any(|step| step.alg > 0 && step.opt == 0) {
            moves.retain(|step| step.opt == 0);
        }
    }
}

impl GameGraph for Graph {
    type Stored = PackedEdge;

    fn node_count(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    fn edges(&self, id: usize) -> &[PackedEdge] {
        let (from, to) = self.spans[id];
        &self.edges[from as usize..to as usize]
    }
}

/// Each set bit of a mask, alone, from the lowest.
#[inline(always)]
pub fn bits(mut mask: u64) -> impl Iterator<Item = u64> {
    std::iter::from_fn(move || {
        let lowest = mask & mask.wrapping_neg();
        mask ^= lowest;
        (lowest != 0).then_some(lowest)
    })
}
