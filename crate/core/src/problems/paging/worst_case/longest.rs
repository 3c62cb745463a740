//! The path of a given length that adds most to the lead, by dynamic programming over turns.

use super::graph::{Graph, Node, bits};
use super::naming::{Naming, Taste};
use super::{MAX_PAR_K, Optimum, Position};
use crate::problems::paging::{Page, Run};
use crate::solver::GameGraph;

const MOST_VISITS: usize = 8_000_000;
const MOST_NODES: usize = 2_000_000;

/// The best path found.
pub struct Path {
    /// What it adds to the lead.
    pub gain: i32,
    pub requests: Vec<Page>,
    /// How many turns were searched before the work ran out.
    pub turns: usize,
}

/// An arrival at a node with a larger gain than any earlier one.
#[derive(Clone, Copy)]
struct Visit {
    node: u32,
    gain: i32,
    /// The visit before, and the edge from it. A start is its own.
    from: u32,
    edge: u16,
}

/// A position's graph, which may be searched more than once.
pub struct Search<'a> {
    graph: Graph,
    /// One for each cache that OPT may have.
    starts: Vec<(usize, Naming)>,
    pages: &'a [Page],
    most_per_turn: i32,
}

impl<'a> Search<'a> {
    /// None if the position is too large to start from.
    pub fn new(position: &Position<'a>) -> Option<Self> {
        let Position { policy, setup, h, so_far, pages, counts_evictions } = *position;
        let optimum = Optimum::after(so_far, h).filter(|_| setup.k <= MAX_PAR_K)?;
        let mut run = Run::new(policy, setup, so_far);
        run.skip_to(so_far.requests.len());
        let known = run.machine.shape().pages;
        let mut graph = Graph::new(run.machine, h, pages.len(), counts_evictions);
        let start = |&cache: &u64| {
            let (mut node, mut naming) =
                (Node::default(), Naming { known: known.clone(), outside: Vec::new() });
            for page in bits(cache).map(u64::trailing_zeros) {
                match known.iter().position(|&other| other == page) {
                    Some(position) => node.held |= 1 << position,
                    None => naming.outside.push(page),
                }
            }
            node.outside = naming.outside.len() as u8;
            (graph.add(node), naming)
        };
        let starts = optimum.caches.iter().map(start).collect();
        Some(Self { graph, starts, pages, most_per_turn: if counts_evictions { setup.k as i32 } else { 1 } })
    }

    /// Goes turn by turn, keeping `width` visits of each, and none that cannot reach the gain `aim`.
    pub fn run(&mut self, turns: usize, width: usize, aim: i32, most_work: usize) -> Path {
        let start =
            |(from, (node, _)): (u32, &(usize, _))| Visit { node: *node as u32, gain: 0, from, edge: 0 };
        let mut visits: Vec<Visit> = (0..).zip(&self.starts).map(start).collect();
        // A later arrival with no more gain is useless: the earlier one can wait by repeating a request.
        let mut latest = vec![u32::MAX; self.graph.nodes.len()];
        let (mut layer, mut best, mut followed) = (0..visits.len(), 0, 0);
        for turn in 0..turns {
            let hopeless = if aim > 0 { aim - (turns - turn) as i32 * self.most_per_turn } else { i32::MIN };
            let cutoff = cutoff(&visits[layer.clone()], width).max(hopeless);
            for from in layer.clone() {
                let Visit { node, gain, .. } = visits[from];
                if gain < cutoff {
                    continue;
                }
                let is_spent = self.graph.work() + followed > most_work
                    || visits.len() > MOST_VISITS
                    || self.graph.nodes.len() > MOST_NODES
                    || self.graph.automaton.is_full();
                if is_spent || !self.graph.expand(node as usize) {
                    return self.path(&visits, best, turn);
                }
                latest.resize(self.graph.nodes.len(), u32::MAX);
                for (index, edge) in self.graph.edges(node as usize).iter().enumerate() {
                    let gain = gain + edge.alg() - edge.opt();
                    let visit = Visit { node: edge.to() as u32, gain, from: from as u32, edge: index as u16 };
                    let earlier = latest[edge.to()] as usize;
                    followed += 2;
                    match visits.get_mut(earlier) {
                        Some(other) if other.gain >= gain => {}
                        Some(other) if earlier >= layer.end => *other = visit,
                        _ => {
                            latest[edge.to()] = visits.len() as u32;
                            visits.push(visit);
                        }
                    }
                }
            }
            layer = layer.end..visits.len();
            best = layer
                .clone()
                .fold(best, |best, at| if visits[at].gain > visits[best].gain { at } else { best });
        }
        self.path(&visits, best, turns)
    }

    fn path(&self, visits: &[Visit], end: usize, turns: usize) -> Path {
        let (mut hops, mut at) = (Vec::new(), end);
        while at >= self.starts.len() {
            let Visit { from, edge, .. } = visits[at];
            at = from as usize;
            hops.push((visits[at].node as usize, usize::from(edge)));
        }
        let (graph, mut naming) = (&self.graph, self.starts[at].1.clone());
        let name = |&hop: &(usize, usize)| {
            naming.follow(graph, graph.nodes[hop.0], graph.move_of(hop), self.pages, Taste::default())
        };
        Path { gain: visits[end].gain, requests: hops.iter().rev().map(name).collect(), turns }
    }
}

/// The least gain among about `width` of the best visits. Ties for the lead are all kept.
fn cutoff(layer: &[Visit], width: usize) -> i32 {
    if layer.len() <= width {
        return i32::MIN;
    }
    let mut gain = layer.iter().map(|visit| visit.gain).max().unwrap_or(0);
    while layer.iter().filter(|visit| visit.gain >= gain - 1).count() <= width {
        gain -= 1;
    }
    gain
}
