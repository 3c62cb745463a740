//! Greedy's proof on the jobs so far, from two lower bounds on OPT.

use super::game::Jobs;
use super::schedule::Rule;
use crate::engine::ProofLine;
use crate::number::{amount, short, tidy};

/// The figures of the proof.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "SchedulingProof"))]
pub struct Argument {
    /// The job that ends last in Greedy's schedule, its start and its length.
    pub job: usize,
    pub start: f64,
    pub length: f64,
    /// All the work, shared out evenly.
    pub mean: f64,
    pub longest: f64,
}

/// None before the first job.
pub fn argument(game: &Jobs, step: usize) -> Option<Argument> {
    let (lengths, schedule) =
        (&game.lengths[..step], Rule::Greedy.schedule(game.machines, &game.lengths[..step]));
    let job =
        schedule.jobs_on(schedule.loads.iter().position(|&load| load == schedule.makespan())?).last()?;
    Some(Argument {
        job,
        start: tidy(schedule.makespan() - lengths[job]),
        length: lengths[job],
        mean: tidy(lengths.iter().sum::<f64>() / game.machines as f64),
        longest: lengths.iter().copied().fold(0.0, f64::max),
    })
}

pub fn lines(game: &Jobs, step: usize) -> Vec<ProofLine> {
    let (m, argument) = (game.machines, argument(game, step));
    let figures = |write: &dyn Fn(&Argument) -> String| argument.as_ref().map_or(String::new(), write);
    let floor = |of: &Argument| amount(of.mean.max(of.longest));
    vec![
        ProofLine::new(
            "OPT takes at least the mean load: all the work, shared evenly.",
            figures(&|of| format!("OPT ≥ {}", amount(of.mean))),
        ),
        ProofLine::new(
            "OPT takes at least as long as the longest job.",
            figures(&|of| format!("OPT ≥ {}", amount(of.longest))),
        ),
        ProofLine::new(
            format!(
                "The job that ends last went to the machine with the least work. So it started no later than the mean load, less 1/{m} of its own length."
            ),
            figures(&|of| format!("{} ≤ {} − {}/{m}", amount(of.start), amount(of.mean), amount(of.length))),
        ),
        ProofLine::new(
            format!(
                "Add its length: Greedy ends by the mean load plus {}/{m} of a job, which is at most 2 − 1/{m} times OPT.",
                m - 1
            ),
            figures(&|of| {
                format!(
                    "{} ≤ {} × {}",
                    amount(tidy(of.start + of.length)),
                    if m == 1 { short(1.0) } else { format!("{}/{m}", 2 * m - 1) },
                    floor(of)
                )
            }),
        ),
    ]
}
