//! Where the coin's walk may be, exactly.

pub struct Odds {
    m: usize,
    visits: usize,
    /// For each diagonal, the chance of each number of job 2's waits.
    diagonals: Vec<Vec<f64>>,
    /// The expected delay.
    pub delay: f64,
}

impl Odds {
    pub fn new(m: usize) -> Self {
        let mut diagonals = vec![Vec::new(); 2 * m + 3];
        diagonals[m + 1] = vec![1.0];
        Self { m, visits: 0, diagonals, delay: 0.0 }
    }

    /// The chance that job 1 has made so many visits, and so wants that machine next.
    pub fn chance_at(&self, first: usize) -> f64 {
        self.diagonals.get(self.m + 1 + first - self.visits).map_or(0.0, |waits| waits.iter().sum())
    }

    pub fn visit(&mut self, machine: usize) {
        let (middle, blocked) = (self.m + 1, self.m + 1 + machine - self.visits);
        for (waits, chance) in std::mem::take(&mut self.diagonals[blocked]).into_iter().enumerate() {
            for (diagonal, waits) in [(blocked + 1, waits + 1), (blocked - 1, waits)] {
                let chances = &mut self.diagonals[diagonal];
                chances.resize(chances.len().max(waits + 1), 0.0);
                chances[waits] += chance / 2.0;
            }
            // The end is put off whenever the job that waits is not ahead.
            self.delay += if blocked == middle { chance } else { chance / 2.0 };
        }
        self.visits += 1;
    }
}
