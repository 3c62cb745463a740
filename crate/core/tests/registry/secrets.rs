//! No audience's board, hint or export depends on what is kept from it.

use crate::walk::{Visit, walk};
use hindsight_core::activities::games::{self, hint, table};
use hindsight_core::engine::{Action, Audience, Basis, Board, Hint, Ratio, Role, Scenario, Table};
use hindsight_core::registry::PROBLEMS;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

fn board_for(scenario: &Scenario, audience: Audience) -> Board {
    let mut board = games::of(scenario).unwrap().board(scenario, audience).unwrap();
    board.fields.retain(|field| field.name != "seed");
    board
}

/// All that anybody can get at, but for the seed's own field.
fn all_that_shows(scenario: &Scenario) -> ([Board; 3], Table, Option<Hint>) {
    let boards = [Audience::Player, Audience::Class, Audience::ClassReview]
        .map(|audience| board_for(scenario, audience));
    (boards, table(scenario).unwrap(), hint(scenario).ok())
}

#[test]
fn nothing_depends_on_hidden_coins() {
    let mut checked = BTreeSet::new();
    walk(21, 5, &mut |Visit { problem, role, after, .. }| {
        let is_hidden =
            after.board.score.alg.basis == Basis::Expected && after.scenario.get("revealed").is_none();
        // Seeds also drive other things, such as a watched input.
        if is_hidden && role == Role::Adversary && after.board.steps > 0 {
            let other = Scenario { seed: after.scenario.seed + 1, ..after.scenario.clone() };
            assert!(all_that_shows(&other) == all_that_shows(&after.scenario), "{other:?}");
            checked.insert(problem.name);
        }
    });
    let with_coins = PROBLEMS.iter().filter(|problem| problem.reveal.is_some());
    assert_eq!(checked, with_coins.map(|problem| problem.name).collect());
}

/// Two games that have told the user the same so far must look the same, whatever is still to come.
#[test]
fn nothing_depends_on_the_input_to_come() {
    let mut games = BTreeMap::new();
    walk(12, 3, &mut |Visit { problem, role, after, .. }| {
        if role == Role::Algorithm && !after.board.over {
            games.insert(
                format!("{} {:?}", problem.name, after.scenario.settings),
                (problem.name, after.scenario.clone()),
            );
        }
    });
    let mut checked = BTreeSet::new();
    for (name, scenario) in games.into_values() {
        let mut by_what_was_told = BTreeMap::new();
        for seed in 0..24 {
            let other = Scenario { seed, step: None, ..scenario.clone() };
            // The same decisions need not fit another input.
            let Some(now) = games::board(&other).ok().filter(|board| !board.over) else { continue };
            let sentence = |step| games::act(&other, &Action::Seek(step)).unwrap().board.sentence;
            let told = format!(
                "{:?} {} {:?}",
                (0..=now.steps).map(sentence).collect::<Vec<_>>(),
                now.prompt,
                now.choices
            );
            let shown = all_that_shows(&other);
            if let Some(earlier) = by_what_was_told.insert(told, shown.clone()) {
                assert!(earlier == shown, "{other:?}");
                checked.insert(name);
            }
        }
    }
    assert_eq!(checked.len(), PROBLEMS.len(), "only {checked:?} were checked");
}

/// The objects that are labelled OPT, and the texts that mention it.
fn traces_of_opt(value: &Value, found: &mut BTreeSet<String>) {
    match value {
        Value::Object(fields) if fields.get("label").is_some_and(|label| label == "OPT") => {
            found.insert(value.to_string());
        }
        Value::Object(fields) => fields.values().for_each(|field| traces_of_opt(field, found)),
        Value::Array(items) => items.iter().for_each(|item| traces_of_opt(item, found)),
        Value::String(text) if text.contains("OPT") => drop(found.insert(text.clone())),
        _ => {}
    }
}

#[test]
fn a_class_in_mid_game_learns_nothing_of_opt() {
    let traces = |scenario: &Scenario, audience| {
        let mut found = BTreeSet::new();
        traces_of_opt(&serde_json::to_value(board_for(scenario, audience)).unwrap(), &mut found);
        found
    };
    let mut would_have_shown = BTreeSet::new();
    walk(10, 8, &mut |Visit { problem, role, after, .. }| {
        // A class that plays against OPT itself has it in view.
        if role != Role::Adversary || after.board.score.alg.label == "OPT" {
            return;
        }
        let (scenario, board) = (&after.scenario, board_for(&after.scenario, Audience::Class));
        assert_eq!((board.score.opt.value, board.score.quotient), (None, Ratio::Hidden));
        assert!(board.charts.is_empty() && board.score.note.is_empty() && board.fields.is_empty());
        let at_first = |audience| traces(&scenario.opening(), audience);
        assert!(traces(scenario, Audience::Class).is_subset(&at_first(Audience::Class)), "{scenario:?}");
        if !traces(scenario, Audience::ClassReview).is_subset(&at_first(Audience::ClassReview)) {
            would_have_shown.insert(problem.name);
        }
    });
    assert_eq!(would_have_shown.len(), PROBLEMS.len(), "this check is blind but for {would_have_shown:?}");
}
