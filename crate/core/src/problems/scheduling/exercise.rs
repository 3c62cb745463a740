//! Work out a schedule on three machines, a lower bound, and OPT.

use super::OUTLINE;
use super::game::Jobs;
use super::schedule::Schedule;
use crate::engine::Rules;
use crate::engine::stepwise::{Drill, Played};
use crate::engine::teaching::{ExerciseRules, Question};
use crate::number::{Notation, amount, tidy};

pub const RULES: ExerciseRules =
    ExerciseRules { settings: &["strategy", "jobs"], read: |form| DRILL.read(form) };

static DRILL: Drill = Drill {
    outline: &OUTLINE,
    strategies: &["greedy", "round-robin", "lpt"],
    settings: &[("length", "7")],
    typed_settings: &[],
    lengths: [2, 12],
    rule: "Each job goes to one of three machines. The cost is the time at which the last job ends.",
    ask,
};

fn ask(played: &Played) -> (String, Vec<Question>) {
    let (game, step): (&Jobs, _) = (played.own(), played.steps());
    let given = format!("The jobs come with the lengths {}.", played.words.join("; "));
    let spelt = |schedule: &Schedule| {
        let sum = |machine: usize| {
            schedule.jobs_on(machine).map(|job| amount(game.lengths[job])).collect::<Vec<_>>().join(" + ")
        };
        let sums: Vec<String> = (0..game.machines).map(sum).filter(|sum| !sum.is_empty()).collect();
        format!("The machines get {}. The last ends at {}.", sums.join("; "), amount(schedule.makespan()))
    };
    let (schedule, work) = (game.schedule_at(step), tidy(game.lengths.iter().sum()));
    let (mean, longest) = (work / game.machines as f64, game.lengths.iter().copied().fold(0.0, f64::max));
    let all_work = "That is all the work, but the machines run side by side.";

    let total = Question::new(
        "When does the strategy’s last job end?",
        schedule.makespan(),
        Notation::Amount,
        spelt(&schedule),
    )
    .hinting("Keep a running total for each machine.")
    .mistake(
        schedule.loads[schedule.least_loaded()],
        "That is when the first machine is done. The last one counts.",
    )
    .mistake(work, all_work);
    let solution = format!(
        "The mean load is {} / 3, and the longest job is {}. OPT takes at least the larger.",
        amount(work),
        amount(longest)
    );
    let floor = Question::new(
        "What is the better of the two lower bounds on OPT?",
        mean.max(longest),
        Notation::Count,
        solution,
    )
    .hinting("Share the work out evenly. Then look at the longest job.")
    .mistake(mean.min(longest), "That is a lower bound too, but the weaker one.")
    .mistake(mean + longest, "That adds the two, which bounds Greedy from above.")
    .mistake(work, all_work);
    let optimum = Question::new(
        "When does OPT’s last job end?",
        played.opt(step),
        Notation::Amount,
        game.with_hindsight(|solved| spelt(&solved.schedules[step])),
    )
    .hinting("Place the long jobs first, and aim for the lower bound.")
    .mistake(schedule.makespan(), "That is the strategy’s time, and hindsight can do better.")
    .mistake(longest, "The longest job takes that, but the others do not fit beside it.")
    .mistake(work, all_work);
    (given, vec![played.with_totals_of_others(total), floor, optimum])
}
