//! What holds for all four games.

use crate::{played, scenario, score};
use hindsight_core::activities::games::{self, act};
use hindsight_core::engine::Action;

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
        ("cow", "9"),
        ("knapsack", "1.96"),
        ("knapsack?version=online", "100"),
    ] {
        let mut turn = act(&scenario(fragment), &Action::Seek(0)).unwrap();
        for _ in 0..20 {
            if turn.board.has_hint {
                turn =
                    act(&turn.scenario, &Action::Move(games::hint(&turn.scenario).unwrap().value)).unwrap();
            }
        }
        assert_eq!(score(&turn.board)[2], ratio, "{fragment}");
    }
}
