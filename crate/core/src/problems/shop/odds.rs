//! Where the coin's walk may be, exactly.

pub struct Odds {
    m: usize,
    visits: usize,
    /// The chance of each diagonal.
    chances: Vec<f64>,
    /// The expected delay at each step.
    pub delays: Vec<f64>,
}

impl Odds {
    pub fn new(m: usize) -> Self {
        let mut chances = vec![0.0; 2 * m + 3];
        chances[m + 1] = 1.0;
        Self { m, visits: 0, chances, delays: vec![0.0] }
    }

    /// The chance that job 1 has made so many visits, and so wants that machine next.
    pub fn chance_at(&self, first: usize) -> f64 {
        self.chances.get(self.m + 1 + first - self.visits).copied().unwrap_or(0.0)
    }

    pub fn visit(&mut self, machine: usize) {
        let (middle, blocked) = (self.m + 1, self.m + 1 + machine - self.visits);
        let chance = std::mem::take(&mut self.chances[blocked]);
        self.chances[blocked - 1] += chance / 2.0;
        self.chances[blocked + 1] += chance / 2.0;
        // The end is put off whenever the job that waits is not ahead.
        self.delays.push(self.delays[self.visits] + if blocked == middle { chance } else { chance / 2.0 });
        self.visits += 1;
    }
}
