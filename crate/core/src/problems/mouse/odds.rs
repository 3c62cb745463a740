//! Where a randomized mouse may be, for a cat that sees no coin.

use super::chase::Chase;
use super::{Spot, Strategy};

/// The chance of each spot, and the marks, which depend on no coin.
#[derive(Debug, Clone)]
pub struct Whereabouts {
    pub chances: Vec<f64>,
    /// Empty unless the mouse marks.
    pub marks: Vec<bool>,
    /// The expected number of moves so far.
    pub moves: f64,
    /// The chance that the last probe found it.
    pub found: f64,
}

impl Whereabouts {
    /// None for a mouse that tosses no coin.
    pub fn new(strategy: Strategy, spots: usize) -> Option<Self> {
        let (chances, marks) = match strategy {
            Strategy::Marking => (vec![1.0 / spots as f64; spots], vec![false; spots]),
            Strategy::Random => ((0..spots).map(|spot| f64::from(spot == 0)).collect(), Vec::new()),
            _ => return None,
        };
        Some(Self { chances, marks, moves: 0.0, found: 0.0 })
    }

    pub fn probe(&mut self, probe: Spot) {
        let probe = probe as usize;
        let found = std::mem::take(&mut self.chances[probe]);
        let is_refuge = |marks: &[bool], spot: usize| spot != probe && marks.get(spot) != Some(&true);
        if !self.marks.is_empty() {
            if !(0..self.marks.len()).any(|spot| is_refuge(&self.marks, spot)) {
                self.marks.fill(false);
            }
            self.marks[probe] = true;
        }
        let refuges = (0..self.chances.len()).filter(|&spot| is_refuge(&self.marks, spot));
        let share = found / refuges.clone().count() as f64;
        refuges.for_each(|spot| self.chances[spot] += share);
        (self.moves, self.found) = (self.moves + found, found);
    }
}

impl Chase {
    /// None unless the mouse tosses coins.
    pub fn whereabouts(&self, step: usize) -> Option<Whereabouts> {
        let mut whereabouts = Whereabouts::new(self.strategy, self.spots)?;
        self.probes[..step].iter().for_each(|&probe| whereabouts.probe(probe));
        Some(whereabouts)
    }

    /// The expected moves at each of these rising steps.
    pub fn expected_moves(&self, stops: &[usize]) -> Option<Vec<f64>> {
        let (mut whereabouts, mut made) = (Whereabouts::new(self.strategy, self.spots)?, 0);
        let at = |&stop: &usize| {
            self.probes[std::mem::replace(&mut made, stop)..stop]
                .iter()
                .for_each(|&probe| whereabouts.probe(probe));
            whereabouts.moves
        };
        Some(stops.iter().map(at).collect())
    }
}
