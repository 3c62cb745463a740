//! From the best cycles to a loop of pages.
//!
//! A cycle comes back to the same positions, but with the pages shuffled, so it is walked until
//! the pages come back too. Many cycles tie for the best ratio, and some close far sooner.

use super::graph::{Graph, Hop, Move, Node};
use super::naming::{Naming, Taste};
use crate::dice::{Dice, Seeded, Stream};
use crate::problems::paging::Page;
use crate::solver::{BestCycle, GameGraph, PackedEdge};

const MOST_CYCLES: usize = 400;
/// Cycles to try through each edge: the shortest, then ever more roundabout ones.
const DETOURS: usize = 16;
/// Edges to look at while seeking more cycles.
const MOST_WORK: usize = 4_000_000;
const LONGEST: usize = 20_000;

type Unrolled = (Vec<Page>, Vec<Page>);

/// A prefix and a loop that earn the best ratio; none if there is no cycle.
pub fn unroll(graph: &Graph, best: &BestCycle) -> Option<Unrolled> {
    let (mut from_empty, mut paths) = (Paths::new(graph), Paths::new(graph));
    from_empty.search(0, usize::MAX, &|_, _| true);
    let mut dice = Seeded::new(1, Stream::Sampling);
    let (mut shortest, mut cycles): (Option<Unrolled>, _) = (None, 0);
    // Nodes with low numbers have short prefixes.
    for start in best.nodes.iter().copied().chain(0..graph.nodes.len()) {
        let edges = graph.edges(start).iter().enumerate();
        for (index, _) in edges.filter(|&(_, &edge)| edge.alg() > 0 && best.is_tight(start, edge)) {
            for detour in 0..DETOURS {
                if shortest.is_some() && (cycles >= MOST_CYCLES || paths.work > MOST_WORK) {
                    return shortest;
                }
                let (mut hops, end) = wander(graph, best, (start, index), 2 * detour, &mut dice);
                if !paths.search(end, start, &|from, edge| best.is_tight(from, edge)) {
                    break;
                }
                hops.extend(paths.to(start));
                cycles += 1;
                let (approach, cycle) = (moves(graph, &from_empty.to(start)), moves(graph, &hops));
                for taste in 0..4 {
                    let taste = Taste { requests_newest: taste & 1 == 1, evicts_newest: taste & 2 == 2 };
                    let limit =
                        shortest.as_ref().map_or(LONGEST, |(prefix, round)| prefix.len() + round.len());
                    paths.work += 10 * limit;
                    shortest = walk(graph, &approach, &cycle, taste, limit).or(shortest);
                }
            }
        }
    }
    shortest
}

/// One hop and up to `length` random tight ones, with the node where they end.
fn wander(
    graph: &Graph,
    best: &BestCycle,
    first: Hop,
    length: usize,
    dice: &mut Seeded,
) -> (Vec<Hop>, usize) {
    let (mut hops, mut at) = (vec![first], graph.edges(first.0)[first.1].to());
    for _ in 0..length {
        let edges = graph.edges(at);
        let tight: Vec<usize> = (0..edges.len()).filter(|&index| best.is_tight(at, edges[index])).collect();
        let Some(&index) = tight.get(dice.roll(tight.len())) else { break };
        hops.push((at, index));
        at = edges[index].to();
    }
    (hops, at)
}

fn moves(graph: &Graph, path: &[Hop]) -> Vec<(Node, Move)> {
    path.iter().map(|&hop| (graph.nodes[hop.0], graph.move_of(hop))).collect()
}

/// Goes round until the names repeat, if that takes fewer than `limit` requests in all.
fn walk(
    graph: &Graph,
    approach: &[(Node, Move)],
    cycle: &[(Node, Move)],
    taste: Taste,
    limit: usize,
) -> Option<Unrolled> {
    let supply: Vec<Page> = (0..=64).collect();
    // Code knows all its pages from the start, and other policies none.
    let mut naming = Naming { known: supply[..graph.automaton.known(0)].to_vec(), outside: Vec::new() };
    let (mut requests, mut earlier) = (Vec::new(), Vec::new());
    let mut stretch = approach;
    while requests.len() + stretch.len() < limit {
        requests.extend(stretch.iter().map(|&(from, step)| naming.follow(graph, from, step, &supply, taste)));
        if let Some(round) = earlier.iter().position(|other| *other == naming) {
            let repeated = requests.split_off(approach.len() + round * cycle.len());
            return Some((requests, repeated));
        }
        earlier.push(naming.clone());
        stretch = cycle;
    }
    None
}

/// Breadth-first search, which can be run many times without clearing a table of all nodes.
struct Paths<'a> {
    graph: &'a Graph,
    came_by: Vec<Option<Hop>>,
    reached: Vec<usize>,
    work: usize,
}

impl<'a> Paths<'a> {
    fn new(graph: &'a Graph) -> Self {
        Self { graph, came_by: vec![None; graph.nodes.len()], reached: Vec::new(), work: 0 }
    }

    /// Whether `goal` can be reached along allowed edges.
    fn search(&mut self, start: usize, goal: usize, allows: &dyn Fn(usize, PackedEdge) -> bool) -> bool {
        self.reached.drain(..).for_each(|id| self.came_by[id] = None);
        self.reached.push(start);
        let mut done = 0;
        while let Some(&id) = self.reached.get(done) {
            if id == goal {
                return true;
            }
            done += 1;
            for (index, &edge) in self.graph.edges(id).iter().enumerate() {
                self.work += 1;
                if edge.to() != start && self.came_by[edge.to()].is_none() && allows(id, edge) {
                    self.came_by[edge.to()] = Some((id, index));
                    self.reached.push(edge.to());
                }
            }
        }
        false
    }

    fn to(&self, goal: usize) -> Vec<Hop> {
        let mut path: Vec<Hop> =
            std::iter::successors(self.came_by[goal], |hop| self.came_by[hop.0]).collect();
        path.reverse();
        path
    }
}
