//! Walk the grid by a strategy, and find the shortest way.

use super::OUTLINE;
use super::game::Visits;
use crate::engine::Rules;
use crate::engine::stepwise::{Drill, Played};
use crate::engine::teaching::{ExerciseRules, Question};
use crate::number::Notation;

pub const RULES: ExerciseRules =
    ExerciseRules { settings: &["strategy", "order"], read: |form| DRILL.read(form) };

static DRILL: Drill = Drill {
    outline: &OUTLINE,
    strategies: &["first", "behind"],
    settings: &[("machines", "6")],
    typed_settings: &[],
    lengths: [2, 12],
    rule: "Two jobs each visit every machine once, for one unit of time. Job 1 takes them in order. Both go on together unless they want the same machine; then one waits. The cost is the time at which both are done.",
    ask,
};

fn ask(played: &Played) -> (String, Vec<Question>) {
    let (game, step): (&Visits, _) = (played.own(), played.steps());
    let (given, m) = (format!("Job 2’s order is {}.", played.words.join(" ")), game.m as f64);
    let told = |waits: Vec<(usize, usize)>| {
        let waits: Vec<String> = waits
            .iter()
            .map(|&(time, job)| format!("job {job} waits for machine {}", game.order[time] + 1))
            .collect();
        if waits.is_empty() { "nobody waits".to_owned() } else { waits.join(", then ") }
    };
    let waits: Vec<(usize, usize)> = (0..step).filter_map(|time| Some((time, game.waiter(time)?))).collect();
    let (count, level) =
        (waits.len() as f64, (0..step).filter(|&time| game.order[time] == time).count() as f64);

    let clashes = Question::new(
        "How many clashes are there?",
        count,
        Notation::Count,
        format!("By this rule, {}.", told(waits)),
    )
    .hinting("Write the two jobs’ machines under each other, one column for each unit of time.")
    .mistake(level, "That compares the orders place by place, but every wait shifts one against the other.")
    .mistake(count + 1.0, "A job that has waited gets its machine next, with no second clash there.")
    .mistake(count - 1.0, "That misses one. Look again after each wait.");
    let solution =
        format!("Each job needs {}, and the one that waits longer waits {}.", game.m, game.now().delay());
    let total = Question::new("When are both jobs done?", played.total(step), Notation::Count, solution)
        .hinting("Count each job’s waits on its own.")
        .mistake(m + count, "That adds the waits of both jobs, but only the later job counts.")
        .mistake(2.0 * m, "That runs one job after the other, but they work side by side.");
    let walk = game.hindsight().walk(&game.order, step);
    let of_opt = (0..step).filter(|&time| walk[time].clashes_at(game.order[time]));
    let solution = format!(
        "In OPT’s schedule, {}.",
        told(of_opt.map(|time| (time, 1 + usize::from(walk[time + 1].first > walk[time].first))).collect())
    );
    let optimum = Question::new("When is OPT done?", played.opt(step), Notation::Count, solution)
        .hinting("At each clash, try letting the other job go.")
        .mistake(played.total(step), "That is the strategy’s time, and hindsight can do better.")
        .mistake(m, "That would need a schedule with no wait, but the first clash cannot be avoided.")
        .mistake(played.opt(step) + 1.0, "That has one wait more than is needed.");
    (given, vec![clashes, played.with_totals_of_others(total), optimum])
}
