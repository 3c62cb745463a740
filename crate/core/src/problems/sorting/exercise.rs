//! Count insertion sort's writes.

use super::OUTLINE;
use super::game::Keys;
use crate::engine::Rules;
use crate::engine::stepwise::{Drill, Played};
use crate::engine::teaching::{ExerciseRules, Question};
use crate::number::{Notation, counted};

pub const RULES: ExerciseRules =
    ExerciseRules { settings: &["strategy", "keys"], read: |form| DRILL.read(form) };

static DRILL: Drill = Drill {
    outline: &OUTLINE,
    strategies: &["insertion"],
    settings: &[("size", "6")],
    typed_settings: &[],
    lengths: [2, 12],
    rule: "Keys come one by one, and must stand in order in an array after each. Storing a key costs one write, and so does each key that moves.",
    ask,
};

fn ask(played: &Played) -> (String, Vec<Question>) {
    let (game, step): (&Keys, _) = (played.own(), played.steps());
    let (last, n, total) = (game.stores[step - 1], step as f64, played.total(step));
    let solution = format!(
        "It is smaller than {}, which must move, and is written itself.",
        counted(last.writes - 1, "key")
    );
    let one = Question::new("What does the last key cost?", last.writes as f64, Notation::Count, solution)
        .hinting("Count the earlier keys that are larger.")
        .mistake(last.writes as f64 - 1.0, "That leaves out the write of the key itself.")
        .mistake(last.gap as f64 + 1.0, "That counts the smaller keys, but those stay where they are.")
        .mistake(n, "That moves every key, but only the larger ones have to.");
    let all = Question::new(
        "What do all the keys cost?",
        total,
        Notation::Count,
        format!("They cost {}.", played.sum_of_steps()),
    )
    .hinting("Do the same for each key, and add.")
    .mistake(total - n, "That counts only the moves. Each key is also written once.")
    .mistake(n * (n + 1.0) / 2.0, "That is the worst case, which takes falling keys.");
    let optimum = Question::new(
        "What does OPT pay?",
        n,
        Notation::Count,
        "It writes each key straight into its final slot.".to_owned(),
    )
    .hinting("OPT knows all keys in advance, and may leave slots empty.")
    .mistake(total, "That keeps the keys packed, but OPT leaves room for those to come.")
    .mistake(0.0, "Even OPT has to write each key.");
    (format!("The keys come in the order {}.", played.words.join("; ")), vec![one, all, optimum])
}
