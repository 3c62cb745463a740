//! From a path in the graph back to pages.

use super::automaton::GONE;
use super::graph::{Eviction, Graph, Move, Node};
use crate::problems::paging::Page;

/// Which page plays each part of a node.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Naming {
    /// By position.
    pub known: Vec<Page>,
    /// OPT's other pages, in the order in which the policy forgot them.
    pub outside: Vec<Page>,
}

/// Which of several interchangeable pages to take. It changes only how soon the names come round.
#[derive(Clone, Copy, Default)]
pub struct Taste {
    pub requests_newest: bool,
    pub evicts_newest: bool,
}

impl Naming {
    /// Makes a move and gives the page requested. A new page is the first of `supply` that is free.
    pub fn follow(&mut self, graph: &Graph, from: Node, step: Move, supply: &[Page], taste: Taste) -> Page {
        let page = match self.known.get(step.request) {
            Some(&page) => page,
            None if !self.outside.is_empty() => self.take_outside(taste.requests_newest),
            None => *supply.iter().find(|page| !self.known.contains(page)).expect("the graph counts pages"),
        };
        let transition = graph.automaton.transition(from.state, step.request);
        let mut known = vec![page; graph.automaton.known(transition.to)];
        for (position, &old) in self.known.iter().enumerate() {
            match transition.positions[position] {
                GONE if from.held >> position & 1 == 1 => self.outside.push(old),
                GONE => {}
                moved => known[usize::from(moved)] = old,
            }
        }
        self.known = known;
        if let Eviction::Outside = step.eviction {
            self.take_outside(taste.evicts_newest);
        }
        page
    }

    fn take_outside(&mut self, newest: bool) -> Page {
        self.outside.remove(if newest { self.outside.len() - 1 } else { 0 })
    }
}
