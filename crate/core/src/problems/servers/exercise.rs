//! Work out how far two servers on a line travel, and set that against OPT.

use super::game::Calls;
use super::{OUTLINE, words};
use crate::engine::Rules;
use crate::engine::stepwise::{Drill, Played};
use crate::engine::teaching::{ExerciseRules, Question};
use crate::number::{Notation, amount};

pub const RULES: ExerciseRules =
    ExerciseRules { settings: &["strategy", "requests"], read: |form| DRILL.read(form) };

static DRILL: Drill = Drill {
    outline: &OUTLINE,
    strategies: &["double-coverage", "greedy"],
    settings: &[("servers", "0 12"), ("length", "5")],
    typed_settings: &[("servers", "0 12")],
    lengths: [2, 10],
    rule: "Two servers stand on a line. One must go to each request, and the cost is the distance that all of them move. Of two that are equally near, the left one counts as nearer.",
    ask,
};

fn ask(played: &Played) -> (String, Vec<Question>) {
    let (game, step): (&Calls, _) = (played.own(), played.steps());
    let places = |step: usize| {
        game.fleets[step].iter().map(|&at| game.space.name(at)).collect::<Vec<_>>().join(" and ")
    };
    let given = format!("The servers start at {}. The requests are {}.", places(0), played.words.join("; "));

    let (before, request) = (&game.fleets[step - 1], game.requests()[step - 1]);
    let away = |servers: &[_], server: usize| game.space.distance(servers[server], request);
    let (near, far) = (away(before, 0).min(away(before, 1)), away(before, 0).max(away(before, 1)));
    let trips = words::trips(game, before, &game.fleets[step])
        .map_or("Neither moves".to_owned(), |trips| format!("They go from {trips}"));
    let solution = format!("The servers are then at {}. {trips}.", places(step - 1));
    let last = Question::new(
        "What does the last request cost?",
        game.travel(before, &game.fleets[step]),
        Notation::Amount,
        solution,
    )
    .hinting("Write down where both servers are after each request.")
    .mistake(near, "That is one server’s trip, but the request is between them, so both move.")
    .mistake(2.0 * near, "That moves both servers, and here only one goes.")
    .mistake(far, "That is the trip of the farther server.")
    .mistake(
        away(game.starts(), 0).min(away(game.starts(), 1)),
        "That measures from a start, and the servers have moved since.",
    )
    .mistake(near + far + 1.0, "That is more than both servers would need to get there.");

    let total = Question::new(
        "What do all the requests cost?",
        played.total(step),
        Notation::Amount,
        format!("They cost {}.", played.sum_of_steps()),
    )
    .hinting("Add up the distance that each server moves.")
    .mistake(2.0 * played.total(step), "That sends each server back again, but they stay where they are.");

    let fleets = game.fleets_of_opt(0, step);
    let trips: Vec<String> =
        fleets.windows(2).filter_map(|pair| words::trips(game, &pair[0], &pair[1])).collect();
    let solution =
        format!("OPT goes from {}. That comes to {}.", trips.join(", from "), amount(played.opt(step)));
    let optimum = Question::new("What does OPT pay?", played.opt(step), Notation::Amount, solution)
        .hinting("Give each request to the left or the right server. One server a request is enough.")
        .mistake(played.total(step), "That is the strategy’s total, and hindsight can do better.")
        .mistake(played.opt(step - 1), "That serves all but the last request.")
        .mistake(played.opt(step) + 2.0, "That is more than the best plan needs.");
    (given, vec![last, played.with_totals_of_others(total), optimum])
}
