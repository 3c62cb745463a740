//! The textbook adversaries, and the goal that they reach.

use super::game::Jobs;
use super::schedule::Rule;
use crate::dice::{Dice, Seeded};
use crate::engine::Hint;
use crate::engine::stepwise::{Target, follow};
use crate::number::{exact, short, tidy};

pub const BUTTONS: [f64; 7] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, LONG];
/// Against Round robin, so long that jobs of 1 hardly count.
const LONG: f64 = 30.0;
/// A plan should be no longer.
const MOST_MOVES: usize = 40;
/// Earlier jobs keep a later attack on Longest first from its ratio, by less than this.
const GRACE: f64 = 0.004;

pub fn generate(game: &Jobs, source: &str, dice: &mut Seeded) -> Option<f64> {
    match source {
        "random" => Some(1.0 + dice.roll(9) as f64),
        "worst" => {
            plan(game.rule.unwrap_or(Rule::Greedy), game.machines, &[]).get(game.lengths.len()).copied()
        }
        _ => cruel(game),
    }
}

/// Rounds of m equal jobs, and then a long one. Two jobs of a round on one machine are a slip, at which
/// the ratio is already as high as the end would make it: 3/2, 5/3, and 17/10 from four machines on.
fn cruel(game: &Jobs) -> Option<f64> {
    let (m, placed) = (game.machines, &game.online.placed);
    let (rounds, last): (&[f64], f64) = match m {
        ..=2 => (&[1.0], 2.0),
        3 => (&[1.0, 3.0], 6.0),
        _ => (&[2.0, 5.0], 10.0),
    };
    let has_slipped = placed
        .chunks(m)
        .any(|round| (1..round.len()).any(|job| round[..job].iter().any(|other| other[1] == round[job][1])));
    let end = (placed.len() == rounds.len() * m).then_some(last);
    rounds.get(placed.len() / m).copied().or(end).filter(|_| !has_slipped)
}

/// How many long jobs an attack on Round robin has room for.
fn long_jobs(m: usize) -> usize {
    m.min((MOST_MOVES - 1) / m + 1).max(2)
}

/// The jobs that reach a strategy's goal after these. Earlier work is outweighed by a larger scale.
fn plan(rule: Rule, m: usize, earlier: &[f64]) -> Vec<f64> {
    let (work, mut schedule) = (earlier.iter().sum::<f64>(), rule.schedule(m, earlier));
    let scale = |factor: f64| {
        if earlier.is_empty() { 1.0 } else { 10f64.powi((work * factor).log10().ceil() as i32) }
    };
    let jobs: Vec<f64> = match rule {
        Rule::Greedy if earlier.is_empty() && m * (m - 1) < MOST_MOVES => {
            [vec![1.0; m * (m - 1)], vec![m as f64]].concat()
        }
        Rule::Greedy => {
            // All machines are filled to m − 1 units, the last with single units, which OPT can spread.
            let (unit, mut jobs) = (schedule.makespan().floor() + 1.0, Vec::new());
            for index in 0..2 * (m - 1) {
                let (machine, level) =
                    (schedule.least_loaded(), if index < m - 1 { m - 1 } else { index + 2 - m });
                jobs.push(tidy(level as f64 * unit - schedule.loads[machine]));
                schedule.put(0, jobs[index], machine);
            }
            [jobs, vec![m as f64 * unit]].concat()
        }
        Rule::RoundRobin => (0..=(long_jobs(m) - 1) * m)
            .map(|job| if job % m == 0 { LONG * scale(1.0) } else { 1.0 })
            .collect(),
        Rule::LongestFirst => {
            (0..=2 * m).map(|job| (2 * m - 1 - job / 2).max(m) as f64 * scale(20.0)).collect()
        }
    };
    jobs.into_iter().map(|length| length.clamp(super::LENGTH.range[0], super::LENGTH.range[1])).collect()
}

pub fn hint(game: &Jobs) -> Hint {
    let rule = game.rule.unwrap_or(Rule::Greedy);
    let length = follow(game.served(), &|earlier| plan(rule, game.machines, earlier));
    let share = tidy((game.served().iter().sum::<f64>() + length) / game.machines as f64);
    let is_level = game.online.loads.iter().all(|&load| load == game.online.makespan());
    let length_is_all_of_opt = is_level && share == length;
    let length = exact(length);
    let why = match rule {
        Rule::Greedy if length_is_all_of_opt => {
            "Greedy has no machine free for it. OPT gives it one, and fits all the rest on the others."
        }
        Rule::Greedy => {
            "First bring Greedy’s machines level, though the ratio stays low. One long job will follow."
        }
        Rule::RoundRobin => {
            "Send a long job whenever the same machine’s turn comes round, and short ones between."
        }
        Rule::LongestFirst => {
            "Send pairs of jobs of nearly equal lengths, and one more of the shortest, which has to be some machine’s third."
        }
    };
    Hint::new(&length, format!("Send a job of length {length}. {why}"))
}

pub fn target(game: &Jobs) -> Option<Target> {
    let (m, rule) = (game.machines, game.rule.filter(|_| game.machines > 1)?);
    let (ratio, grace) = match rule {
        Rule::Greedy => (rule.ratio(m), 0.0),
        Rule::LongestFirst => (rule.ratio(m), GRACE),
        Rule::RoundRobin => {
            // OPT gives each long job a machine, and shares out the short ones.
            let (long, shorts) = (long_jobs(m) as f64, (long_jobs(m) - 1) * (m - 1));
            ((10.0 * long * LONG / (LONG + shorts.div_ceil(m) as f64)).floor() / 10.0, 0.0)
        }
    };
    Some(Target::Ratio {
        text: format!("Choose the jobs so that it takes {} times as long as OPT.", short(ratio)),
        ratio,
        grace,
    })
}
