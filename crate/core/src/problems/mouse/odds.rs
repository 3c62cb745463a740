//! Where a randomized mouse may be, for a cat that sees no coin.

use super::{Spot, Strategy};

/// The chance of each spot, and the marks, which depend on no coin.
#[derive(Debug, Clone)]
pub struct Whereabouts {
    pub chances: Vec<f64>,
    /// Empty unless the mouse marks.
    pub marks: Vec<bool>,
    /// The expected number of moves so far.
    pub moves: f64,
}

impl Whereabouts {
    /// None for a mouse that tosses no coin.
    pub fn new(strategy: Strategy, spots: usize) -> Option<Self> {
        let (chances, marks) = match strategy {
            Strategy::Marking => (vec![1.0 / spots as f64; spots], vec![false; spots]),
            Strategy::Random => ((0..spots).map(|spot| f64::from(spot == 0)).collect(), Vec::new()),
            _ => return None,
        };
        Some(Self { chances, marks, moves: 0.0 })
    }

    /// Takes a probe, and gives its chance of finding the mouse.
    pub fn probe(&mut self, probe: Spot) -> f64 {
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
        self.moves += found;
        found
    }
}
