//! Seeded random play in every role.

use crate::walk::{Visit, walk};
use hindsight_core::activities::games::{act, board, decode, table};
use hindsight_core::engine::{Action, Basis, Board, Role, Scenario, link};
use hindsight_core::registry::PROBLEMS;
use serde_json::Value;
use std::collections::BTreeMap;

#[test]
fn every_offered_move_is_taken_and_every_board_is_sound() {
    let mut checks: BTreeMap<(&str, &str), usize> = BTreeMap::new();
    walk(21, 14, &mut |visit| {
        let made = [("undo", undo_restores(&visit)), ("bound", keeps_its_bound(&visit))];
        made.into_iter().for_each(|(check, was_made)| {
            *checks.entry((visit.problem.name, check)).or_default() += usize::from(was_made)
        });
        link_gives_the_same_board(&visit);
        can_be_drawn_and_exported(&visit);
    });
    assert_eq!(checks.len(), 2 * PROBLEMS.len());
    assert!(checks.values().all(|&count| count >= 50), "too few were checked: {checks:?}");
}

fn undo_restores(Visit { before, action, after, .. }: &Visit) -> bool {
    let is_offered = matches!(action, Action::Move(text) if before.board.choices.iter().any(|choice| choice.value == *text));
    // A move hides revealed coins again, and undo leaves them so.
    if !is_offered || before.scenario.get("revealed").is_some() {
        return false;
    }
    assert!(after.board.can_undo, "{:?}", after.scenario);
    let undone = act(&after.scenario, &Action::Undo).unwrap();
    assert_eq!(undone.scenario, Scenario { step: None, ..before.scenario.clone() });
    true
}

fn keeps_its_bound(Visit { problem, role, after, .. }: &Visit) -> bool {
    let score = &after.board.score;
    let (Some(alg), Some(opt)) = (score.alg.value, score.opt.value) else { return false };
    if problem.scoring.is_strict {
        assert!(score.objective.lead(alg, opt) >= -1e-9 * opt, "ALG beats OPT in {:?}", after.scenario);
    }
    let is_strategy = *role != Role::Algorithm && score.alg.basis != Basis::OneDraw;
    let Some(bound) = score.guarantee.filter(|bound| is_strategy && bound.ratio().is_some()) else {
        return false;
    };
    assert!(bound.allows(score.objective, alg, opt), "{bound:?} is broken in {:?}", after.scenario);
    true
}

fn link_gives_the_same_board(Visit { after, .. }: &Visit) {
    let linked = decode(&link::encode(&after.scenario)).unwrap();
    assert_eq!(linked, after.scenario);
    let linked_board = board(&linked).unwrap();
    // A doubt about a list that was just played is no part of the scenario.
    let doubts = after.board.doubts[..linked_board.doubts.len()].to_vec();
    assert!(linked_board == Board { doubts, ..after.board.clone() }, "{linked:?}");
}

fn can_be_drawn_and_exported(Visit { problem, after, .. }: &Visit) {
    let (board, scenario) = (&after.board, &after.scenario);
    let names: Vec<_> = board.fields.iter().map(|field| field.name).collect();
    assert!(names.iter().enumerate().all(|(index, name)| !names[..index].contains(name)), "{names:?}");
    assert!(
        board.scene.kind == problem.name && !board.sentence.is_empty() && board.step <= board.steps,
        "{scenario:?}"
    );
    let table = table(scenario).unwrap();
    assert!(table.rows.iter().all(|row| row.len() == table.header.len()), "{scenario:?}");
    assert!(has_finite_charts(&serde_json::to_value(board).unwrap()), "{scenario:?}");
}

fn has_finite_charts(value: &Value) -> bool {
    match value {
        // JSON has null for a number that is not finite.
        Value::Object(chart) if chart.contains_key("series") => ["series", "marks", "xRange", "yRange"]
            .iter()
            .all(|part| !chart[*part].to_string().contains("null")),
        Value::Object(fields) => fields.values().all(has_finite_charts),
        Value::Array(items) => items.iter().all(has_finite_charts),
        _ => true,
    }
}

#[test]
fn one_button_can_be_pressed_for_as_long_as_it_is_offered() {
    for (problem, role) in
        PROBLEMS.iter().flat_map(|problem| [Role::Adversary, Role::Algorithm].map(|role| (problem, role)))
    {
        let start = Scenario::new(problem.name).with("mode", problem.roles.item(role).value);
        for button in 0..board(&start).unwrap().choices.len() {
            let mut turn = act(&start, &Action::Seek(usize::MAX)).unwrap();
            for _ in 0..45 {
                let Some(choice) = turn.board.choices.get(button) else { break };
                let pressed = act(&turn.scenario, &Action::Move(choice.value.clone()));
                turn = pressed.unwrap_or_else(|error| panic!("{:?}: {error}", turn.scenario));
            }
        }
    }
}
