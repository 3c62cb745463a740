//! The strategies, and a schedule as a walk across the grid.

use crate::engine::Bound;
use crate::engine::stepwise::Strategy;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    First,
    Behind,
    Random,
}

pub const RULES: [Rule; 3] = [Rule::First, Rule::Behind, Rule::Random];

/// In the order of [`RULES`].
pub const STRATEGIES: [Strategy; 3] = [
    Strategy::new("first", "Priority", "Priority always lets job 1 go."),
    Strategy::new("behind", "Catch-up", "Catch-up lets the one that is behind go, and job 1 on a tie."),
    Strategy::new("random", "Coin toss", "Coin toss decides in secret.").random(),
];

impl Rule {
    /// A job that waits at one machine is not held up at the next, so it waits at most at every second one.
    /// Catch-up also has a free visit after every second clash. And any clash costs OPT 1.
    pub fn bound(self, m: usize) -> Bound {
        let delay = m.div_ceil(if self == Self::Behind { 3 } else { 2 });
        Bound::strict((m + delay) as f64 / (m + 1) as f64)
    }
}

/// How far the jobs have come, when job 2 has just finished a visit.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Progress {
    /// Job 1's visits. It counts on after the last, so that it tells how long that job has waited.
    pub first: usize,
    pub second: usize,
    pub time: usize,
}

impl Progress {
    /// Machines are numbered from 0.
    pub fn clashes_at(self, machine: usize) -> bool {
        self.first == machine
    }

    pub fn is_first_behind(self) -> bool {
        self.first <= self.second
    }

    /// After job 2's visit to a machine. `first_goes` settles a clash.
    pub fn after(self, machine: usize, first_goes: bool) -> Self {
        let (visits, time) = match (self.clashes_at(machine), first_goes) {
            (false, _) => (1, 1),
            (true, true) => (2, 2),
            (true, false) => (0, 1),
        };
        Self { first: self.first + visits, second: self.second + 1, time: self.time + time }
    }

    /// The longer of the two jobs' waits. Both are done that long after m.
    pub fn delay(self) -> usize {
        self.time - self.first.min(self.second)
    }
}
