//! Each side's machines, with the jobs on them.

use super::game::Jobs;
use super::optimum::Hindsight;
use super::proof::{Argument, argument};
use super::schedule::{Rule, Schedule};
use crate::engine::stepwise::Sight;
use crate::engine::{Explanation, Picture, TileRow};
use crate::number::{amount, exact, round_size};

/// Earlier jobs of a side are drawn as one block on each machine.
const MOST_BLOCKS: usize = 90;
/// The time axis has room for at least so much.
const LEAST_SPAN: f64 = 6.0;

/// What the scheduling screen draws.
#[apply(view!)]
pub struct SchedulingScene {
    /// The end of the time axis, and what a click on it is rounded to.
    pub span: f64,
    pub grain: f64,
    /// The job that has just come, or waits for the user.
    pub latest: Option<SchedulingBlock>,
    pub is_asking: bool,
    pub alg: SchedulingSide,
    /// None while it is a secret.
    pub opt: Option<SchedulingSide>,
    /// Greedy's schedule, and the figures that are drawn on it.
    pub proof: Option<(SchedulingSide, Argument)>,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

/// One schedule.
#[apply(view!)]
pub struct SchedulingSide {
    pub label: &'static str,
    pub machines: Vec<Vec<SchedulingBlock>>,
    pub end: f64,
    pub end_text: String,
}

/// A job, or all the earlier ones of a machine.
#[apply(view!)]
pub struct SchedulingBlock {
    /// Its place in the input. None for several.
    pub job: Option<usize>,
    pub length: f64,
    pub name: String,
}

impl Picture for SchedulingScene {
    fn tile_rows(&self, _: &[String]) -> Vec<TileRow> {
        let row = |(machine, blocks): (usize, &Vec<SchedulingBlock>)| {
            TileRow::latest(
                &format!("Machine {}", machine + 1),
                &blocks.iter().map(|block| block.name.clone()).collect::<Vec<_>>(),
            )
        };
        self.alg.machines.iter().enumerate().map(row).collect()
    }
}

fn block(game: &Jobs, job: usize) -> SchedulingBlock {
    SchedulingBlock { job: Some(job), length: game.lengths[job], name: exact(game.lengths[job]) }
}

fn side(game: &Jobs, label: &'static str, schedule: &Schedule) -> SchedulingSide {
    let blocks = |machine: usize| {
        let jobs: Vec<usize> = schedule.jobs_on(machine).collect();
        let (earlier, latest) =
            jobs.split_at(jobs.len().saturating_sub((MOST_BLOCKS / game.machines).max(2)));
        let length = earlier.iter().map(|&job| game.lengths[job]).sum();
        let merged = (length > 0.0).then(|| SchedulingBlock {
            job: None,
            length,
            name: format!("{} more", earlier.len()),
        });
        merged.into_iter().chain(latest.iter().map(|&job| block(game, job))).collect()
    };
    SchedulingSide {
        label,
        machines: (0..game.machines).map(blocks).collect(),
        end: schedule.makespan(),
        end_text: amount(schedule.makespan()),
    }
}

pub fn scene(game: &Jobs, sight: Sight, explanation: Explanation) -> SchedulingScene {
    let step = sight.step;
    let alg = side(game, sight.label, &game.schedule_at(step));
    let latest = (step + usize::from(sight.is_asking)).checked_sub(1).map(|job| block(game, job));
    let of_opt = |solved: &Hindsight| {
        side(game, if solved.optima[step].is_exact() { "OPT" } else { "Best found" }, &solved.schedules[step])
    };
    let opt = sight.shows_opt.then(|| game.with_hindsight(of_opt));
    let longest = alg
        .end
        .max(latest.as_ref().map_or(0.0, |job| job.length))
        .max(opt.as_ref().map_or(0.0, |opt| opt.end));
    let needed = if longest >= 1.0 || longest == 0.0 { longest.max(LEAST_SPAN) } else { longest };
    // The axis grows in strides, so that the picture does not shift with every job.
    let stride = round_size(needed / 2.0);
    let span = (needed / stride - 1e-9).ceil() * stride;
    let greedy = || side(game, "Greedy", &Rule::Greedy.schedule(game.machines, &game.lengths[..step]));
    let proof =
        sight.shows_proof.then(|| argument(game, step)).flatten().map(|argument| (greedy(), argument));
    SchedulingScene {
        span,
        grain: round_size(span / LEAST_SPAN),
        latest,
        is_asking: sight.is_asking,
        alg,
        opt,
        proof,
        explanation,
    }
}
