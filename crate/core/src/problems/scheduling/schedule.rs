//! The strategies, and jobs on machines.

use crate::engine::Bound;
use crate::engine::stepwise::Strategy;
use crate::number::{sort_by_figure, tidy};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Rule {
    Greedy,
    RoundRobin,
    LongestFirst,
}

pub const RULES: [Rule; 3] = [Rule::Greedy, Rule::RoundRobin, Rule::LongestFirst];

/// In the order of [`RULES`].
pub const STRATEGIES: [Strategy; 3] = [
    Strategy::new("greedy", "Greedy", "Greedy takes the first machine with the least work.")
        .also_called(&["graham", "list"]),
    Strategy::new("round-robin", "Round robin", "Round robin takes the machines in turn."),
    Strategy::new(
        "lpt",
        "Longest first",
        "Longest first is not online: it sorts all jobs so far, longest first, and gives each to the machine with the least work.",
    ),
];

impl Rule {
    pub fn ratio(self, machines: usize) -> f64 {
        let m = machines as f64;
        match self {
            Self::Greedy => 2.0 - 1.0 / m,
            Self::RoundRobin => m,
            Self::LongestFirst => 4.0 / 3.0 - 1.0 / (3.0 * m),
        }
    }

    pub fn bound(self, machines: usize) -> Bound {
        Bound::strict(self.ratio(machines).max(1.0))
    }

    pub fn schedule(self, machines: usize, lengths: &[f64]) -> Schedule {
        let mut schedule = Schedule::new(machines);
        let order =
            if self == Self::LongestFirst { longest_first(lengths) } else { (0..lengths.len()).collect() };
        for job in order {
            let machine = if self == Self::RoundRobin { job % machines } else { schedule.least_loaded() };
            schedule.put(job, lengths[job], machine);
        }
        schedule
    }
}

/// Equal jobs stay in the order of their coming.
pub fn longest_first(lengths: &[f64]) -> Vec<usize> {
    let mut jobs = (0..lengths.len()).collect();
    sort_by_figure(&mut jobs, &|job| -lengths[job]);
    jobs
}

#[derive(Clone)]
pub struct Schedule {
    pub loads: Vec<f64>,
    /// Each job and its machine, in the order in which they were put there.
    pub placed: Vec<[u16; 2]>,
}

impl Schedule {
    pub fn new(machines: usize) -> Self {
        Self { loads: vec![0.0; machines], placed: Vec::new() }
    }

    pub fn put(&mut self, job: usize, length: f64, machine: usize) {
        self.loads[machine] = tidy(self.loads[machine] + length);
        self.placed.push([job as u16, machine as u16]);
    }

    pub fn makespan(&self) -> f64 {
        self.loads.iter().copied().fold(0.0, f64::max)
    }

    pub fn least_loaded(&self) -> usize {
        (1..self.loads.len())
            .fold(0, |least, machine| if self.loads[machine] < self.loads[least] { machine } else { least })
    }

    pub fn jobs_on(&self, machine: usize) -> impl Iterator<Item = usize> {
        self.placed.iter().filter(move |[_, on]| usize::from(*on) == machine).map(|&[job, _]| job.into())
    }

    pub fn machine_of(&self, job: usize) -> usize {
        self.placed
            .iter()
            .find(|[other, _]| usize::from(*other) == job)
            .map_or(0, |&[_, machine]| machine.into())
    }
}
