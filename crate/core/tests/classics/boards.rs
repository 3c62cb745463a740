//! What holds for all four games.

use crate::support::seeded;
use crate::{played, scenario, score};
use hindsight_core::engine::{Action, Control, Scenario, act, link, problem};
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::Value;

const TEXTS: [&str; 14] =
    ["1", "2", "7", "0.001", "0.37", "12,50", "99", "1000", "1e9", "1e12", "1e15", "0.000001", "0", "never"];

#[test]
fn stored_links_replay_alike() {
    let frozen = include_str!("../../../../tests/frozen/classics-links-v1.json");
    for (fragment, standing) in serde_json::from_str::<Vec<(String, String)>>(frozen).unwrap() {
        let board = played(&fragment, "");
        assert_eq!(format!("{} {}", score(&board).join(" / "), board.steps), standing, "{fragment}");
    }
}

#[test]
fn a_change_of_sides_loses_neither_game() {
    let mut now = scenario("ski?season=cruel&mode=play&days=3");
    for action in [("mode", "ski"), ("", "rent"), ("mode", "play"), ("mode", "ski")] {
        let action = if action.0.is_empty() {
            Action::Move(action.1.into())
        } else {
            Action::Set(action.0.into(), action.1.into())
        };
        now = act(&now, &action).unwrap().scenario;
    }
    assert_eq!((now.moves.len(), now.get("replies")), (3, Some("rent")));
}

#[test]
fn following_the_hints_reaches_the_bound() {
    for (fragment, ratio) in [
        ("ski", "1.9"),
        ("ski?strategy=coin", "1.75"),
        ("ski?season=cruel", "1.9"),
        ("elevator", "1.67"),
        ("elevator?timing=cruel", "1.67"),
        ("cow?placing=cruel", "8.94"),
        ("knapsack", "1.96"),
        ("knapsack?version=online", "100"),
    ] {
        let mut turn = act(&scenario(fragment), &Action::Seek(0)).unwrap();
        for _ in 0..20 {
            let hint = problem(&turn.scenario.problem).unwrap().hint(&turn.scenario).unwrap();
            if let Some(choice) = hint.choice.filter(|_| turn.board.has_hint) {
                assert!(turn.board.choices.iter().any(|offered| offered.value == choice), "{fragment}");
                turn = act(&turn.scenario, &Action::Move(choice)).unwrap();
            }
        }
        assert_eq!(score(&turn.board)[2], ratio, "{fragment}");
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    /// Whatever is pressed or typed, however extreme, there is a board that can be drawn, linked and exported.
    #[test]
    fn any_game_stays_sound(game in 0..4usize, picks in vec((0..10u8, 0..840usize, 0..840usize), 25)) {
        let name = ["ski", "elevator", "cow", "knapsack"][game];
        let mut turn = act(&Scenario::new(name), &Action::Seek(0)).unwrap();
        for (kind, first, second) in picks {
            let (board, text) = (&turn.board, TEXTS[second % TEXTS.len()]);
            let action = match kind {
                0..3 if !board.choices.is_empty() => Action::Move(board.choices[first % board.choices.len()].value.clone()),
                3 if !board.commands.is_empty() => Action::Command(board.commands[first % board.commands.len()].name.clone()),
                3 => Action::Move(text.into()),
                4 => [Action::Undo, Action::Seek(first % 5), Action::Restart(second as u32)][second % 3].clone(),
                _ => {
                    let field = &board.fields[first % board.fields.len()];
                    let value = match &field.control {
                        Control::Menu { items } | Control::Switch { items } => items[second % items.len()].value,
                        _ => text,
                    };
                    Action::Set(field.name.into(), value.into())
                }
            };
            let Ok(next) = act(&turn.scenario, &action) else { continue };
            turn = next;
            let names: Vec<_> = turn.board.fields.iter().map(|field| field.name).collect();
            prop_assert!(names.iter().enumerate().all(|(index, name)| !names[..index].contains(name)));
            prop_assert!(turn.board.score.ratio.is_none_or(|ratio| ratio >= 1.0 - 1e-9), "{:?}", turn.scenario);
        }
        prop_assert_eq!(&link::decode(&link::encode(&turn.scenario)).unwrap(), &turn.scenario);
        let table = problem(name).unwrap().table(&turn.scenario).unwrap();
        prop_assert!(table.rows.iter().all(|row| row.len() == table.header.len()));
        let drawn = serde_json::to_value(&turn.board).unwrap();
        let charts = [&drawn["charts"], &drawn["scene"]["exhibit"]["charts"]];
        for chart in charts.into_iter().flat_map(|charts| charts.as_array().unwrap()) {
            // JSON has null for a number that is not finite.
            let numbers = Value::from(["series", "marks", "xRange", "yRange"].map(|part| chart[part].clone()).to_vec());
            prop_assert!(!numbers.to_string().contains("null"), "{:?}", turn.scenario);
        }
    }
}
