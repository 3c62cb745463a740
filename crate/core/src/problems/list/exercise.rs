//! Work out what a strategy pays on a short list, and set that against OPT.

use super::OUTLINE;
use super::game::Searches;
use crate::engine::Rules;
use crate::engine::stepwise::{Drill, Played};
use crate::engine::teaching::{ExerciseRules, Question};
use crate::number::{Notation, short};

pub const RULES: ExerciseRules =
    ExerciseRules { settings: &["strategy", "requests"], read: |form| DRILL.read(form) };

static DRILL: Drill = Drill {
    outline: &OUTLINE,
    strategies: &["mtf", "transpose", "count", "timestamp"],
    settings: &[("items", "A B C D"), ("length", "6")],
    typed_settings: &[],
    lengths: [3, 12],
    rule: "A request costs the item’s place in the list, counting from 1. Moving that item forward is free, and any other swap of neighbours costs 1.",
    ask,
};

fn ask(played: &Played) -> (String, Vec<Question>) {
    let (game, step): (&Searches, _) = (played.own(), played.steps());
    let spelt = |order: &[usize]| order.iter().map(|&item| &*game.names[item]).collect::<Vec<_>>().join(" ");
    let given = format!("The list is {}. The requests are {}.", game.names.join(" "), played.words.join(" "));

    let on_request = |time: usize| {
        let ([found, new_place], item) = (game.places[time], game.requests[time]);
        let solution = format!(
            "The list is then {}, so {} is in place {}.",
            spelt(&game.keeper_at(time).order),
            game.names[item],
            found + 1
        );
        Question::new(
            format!("What does request {} cost?", time + 1),
            found as f64 + 1.0,
            Notation::Count,
            solution,
        )
        .hinting("Write the list down again after each request.")
        .mistake(item as f64 + 1.0, "That is its place in the first list, which has changed since.")
        .mistake(new_place as f64 + 1.0, "That is where the item goes. It is paid for where it is found.")
        .mistake(found as f64, "That leaves out the item itself: places count from 1.")
    };
    let total = Question::new(
        "What do all the requests cost?",
        played.total(step),
        Notation::Count,
        format!("They cost {}.", played.sum_of_steps()),
    )
    .hinting("Add up the places in which the items are found.")
    .mistake(played.total(step) - step as f64, "That counts places from 0. The item itself costs 1 too.");

    let plan: Vec<String> = game
        .with_hindsight(step, |solved| {
            solved.plan(1, step).into_iter().map(|order| spelt(&solved.orders.items(order))).collect()
        })
        .unwrap_or_default();
    let solution = format!(
        "OPT searches in these lists, and pays 1 for each swap that makes them: {}. That comes to {}.",
        plan.join("; "),
        short(played.opt(step))
    );
    let optimum = Question::new("What does OPT pay?", played.opt(step), Notation::Count, solution)
        .hinting("Move an item ahead of another only if it is asked for twice before that one is.")
        .mistake(played.total(step), "That is the strategy’s total, and hindsight can do better.")
        .mistake(step as f64, "That would need every item at the front, and getting it there is not free.")
        .mistake(played.opt(step) + 1.0, "That can be done, but it is not the least.");
    (given, vec![on_request(step - 1), played.with_totals_of_others(total), optimum])
}
