//! From an arena's best cycle to requests, and the short pattern in a long loop.

use super::arena::{Arena, Move, Solved};
use super::{Edge, GameGraph};

/// Edges to look at in search of a shorter cycle.
const MOST_WORK: usize = 1_000_000;
/// A cycle is walked until the names come back too, which takes no more rounds than this.
const MOST_ROUNDS: usize = 1000;

/// The shortest way between two nodes along allowed edges. `work` grows by the edges looked at.
fn way(
    graph: &Solved,
    [from, to]: [usize; 2],
    allows: &dyn Fn(usize, Edge) -> bool,
    work: &mut usize,
) -> Option<Vec<Edge>> {
    let (mut came_by, mut reached, mut done) = (vec![None; graph.node_count()], vec![from], 0);
    while to != from && came_by[to].is_none() {
        let node = *reached.get(done)?;
        for &edge in graph.edges(node) {
            if edge.to != from && came_by[edge.to].is_none() && allows(node, edge) {
                came_by[edge.to] = Some((node, edge));
                reached.push(edge.to);
            }
        }
        (done, *work) = (done + 1, *work + graph.edges(node).len());
    }
    let (mut edges, mut node) = (Vec::new(), to);
    while let Some((before, edge)) = came_by[node] {
        edges.insert(0, edge);
        node = before;
    }
    Some(edges)
}

/// A short one of the best cycles, with the node that it starts from. Nodes with low numbers are near the start.
fn short_cycle(graph: &Solved) -> Option<(usize, Vec<Edge>)> {
    let (best, mut work) = (&graph.best, 0);
    let mut shortest: Option<(usize, Vec<Edge>)> = None;
    for node in best.nodes.iter().copied().chain(0..graph.node_count()) {
        for &first in graph.edges(node).iter().filter(|edge| edge.alg > 0 && best.is_tight(node, **edge)) {
            if shortest.is_some() && work > MOST_WORK {
                return shortest;
            }
            work += graph.node_count() / 16;
            let Some(rest) = way(graph, [first.to, node], &|from, edge| best.is_tight(from, edge), &mut work)
            else {
                continue;
            };
            if shortest.as_ref().is_none_or(|(start, cycle)| (rest.len() + 1, node) < (cycle.len(), *start)) {
                shortest = Some((node, [vec![first], rest].concat()));
            }
        }
    }
    shortest
}

/// A prefix, a loop that can be repeated as it stands, and what that loop costs ALG and OPT.
pub fn unroll(graph: &Solved, arena: &dyn Arena) -> Option<(Vec<u32>, Vec<u32>, [u64; 2])> {
    let (start, cycle) = graph.best.nodes.first().and_then(|_| short_cycle(graph))?;
    let (mut state, mut requests, mut laps) = (arena.start(), Vec::new(), Vec::new());
    let mut stretch = way(graph, [0, start], &|_, _| true, &mut 0)?;
    while laps.len() < MOST_ROUNDS {
        for edge in &stretch {
            let is_edge = |step: &Move| {
                (step.alg, step.opt, graph.node_of(arena, &step.to)) == (edge.alg, edge.opt, Some(edge.to))
            };
            let step = arena.moves(&state).into_iter().find(is_edge)?;
            requests.extend(step.request);
            state = step.to;
        }
        if let Some(lap) = laps.iter().position(|(earlier, _)| *earlier == state) {
            let total = |cost: fn(&Edge) -> u32| {
                cycle.iter().map(|edge| u64::from(cost(edge))).sum::<u64>() * (laps.len() - lap) as u64
            };
            let round = requests.split_off(laps[lap].1);
            return Some((requests, round, [total(|edge| edge.alg), total(|edge| edge.opt)]));
        }
        laps.push((state.clone(), requests.len()));
        stretch.clone_from(&cycle);
    }
    None
}

/// The length of the shortest stretch of which a loop is made by renaming it again and again, and each name
/// that changes with its next.
pub fn pattern(round: &[u32]) -> (usize, Vec<[u32; 2]>) {
    let renaming = |length: usize| {
        let mut pairs: Vec<[u32; 2]> = Vec::new();
        for (time, &old) in round.iter().enumerate() {
            let pair = [old, round[(time + length) % round.len()]];
            match pairs.iter().find(|other| other[0] == pair[0] || other[1] == pair[1]) {
                Some(other) if *other != pair => return None,
                known => pairs.extend(known.is_none().then_some(pair)),
            }
        }
        pairs.retain(|[old, new]| old != new);
        Some((length, pairs))
    };
    (1..=round.len())
        .filter(|&length| round.len().is_multiple_of(length))
        .find_map(renaming)
        .unwrap_or_default()
}

/// The shortest stretch of which a loop is made by repeating it.
pub fn motif(round: &[u32]) -> &[u32] {
    let repeats = |&length: &usize| {
        round.len().is_multiple_of(length) && round[length..] == round[..round.len() - length]
    };
    &round[..(1..round.len()).find(repeats).unwrap_or(round.len())]
}
