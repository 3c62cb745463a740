//! Doubts and their remedies, wherever a game takes requests.

use hindsight_core::activities::games::{act, board, decode};
use hindsight_core::engine::{Action, Turn};

fn after(link: &str, action: Action) -> Turn {
    act(&decode(link).unwrap(), &action).unwrap()
}

fn set(name: &str, value: &str) -> Action {
    Action::Set(name.to_owned(), value.to_owned())
}

fn press(turn: &Turn, label: &str) -> Turn {
    let mut remedies = turn.board.doubts.iter().flat_map(|doubt| &doubt.remedies);
    let remedy =
        remedies.find(|remedy| remedy.label == label).unwrap_or_else(|| panic!("{:?}", turn.board.doubts));
    act(&turn.scenario, &Action::Remedy(remedy.clone())).unwrap()
}

const PROGRAM_INPUT: &str = "2\n7 0 1 7 0 -1";

#[test]
fn in_watch_a_remedy_sets_options_and_keeps_the_text() {
    let doubted = after("paging?mode=watch", set("requests", PROGRAM_INPUT));
    assert_eq!((doubted.board.doubts.len(), doubted.board.steps), (2, 7));
    let settled = press(&press(&doubted, "Use 2 as the number of frames"), "Leave out the closing -1");
    let settings = ["k", "skip", "closing", "requests"].map(|name| settled.scenario.get(name).unwrap());
    assert_eq!(settings, ["2", "1", "-1", PROGRAM_INPUT]);
    assert_eq!((&settled.board.doubts[..], settled.board.steps), (&[][..], 5));

    let retyped = |text| act(&settled.scenario, &set("requests", text)).unwrap().board.steps;
    assert_eq!([retyped("2\n7 0 1"), retyped("7 0 1")], [3, 3]);
}

#[test]
fn in_play_a_remedy_plays_the_pasted_list_again() {
    let doubted = after("paging?moves=A,B", Action::Move("2\n7 0 1 7".to_owned()));
    assert_eq!(doubted.scenario.moves.join(" "), "A B 2 7 0 1 7");
    let settled = press(&doubted, "Use 2 as the number of frames");
    assert_eq!(
        (settled.scenario.moves.join(" ").as_str(), settled.scenario.get("k")),
        ("A B 7 0 1 7", Some("2"))
    );
    assert_eq!(after("paging", Action::Move("7 0 1 7".to_owned())).board.doubts, []);
    assert_eq!(after("paging", Action::Move("1..3".to_owned())).scenario.moves, ["1", "2", "3"]);
}

#[test]
fn in_other_fields_a_remedy_rewrites_the_text() {
    for (link, field, capacity, noun) in [
        ("exercise", "requests", "k", "frames"),
        ("mouse?mode=watch&spots=6", "probes", "spots", "spots"),
        ("exercise?problem=mouse&spots=6", "probes", "spots", "spots"),
    ] {
        let doubted = after(link, set(field, "5\n1 2 3 1"));
        assert_eq!(board(&doubted.scenario).unwrap().doubts.len(), 1, "{link}");
        let Turn { scenario, board } = press(&doubted, &format!("Use 5 as the number of {noun}"));
        assert_eq!(
            (scenario.get(field), scenario.get(capacity), board.doubts),
            (Some("1 2 3 1"), Some("5"), vec![])
        );
    }
    let ranges = after("exercise", set("requests", "1-3 1-3"));
    assert_eq!(ranges.board.doubts[0].remedies.len(), 1);
    assert_eq!(press(&ranges, "Write out the ranges").scenario.get("requests"), Some("1 2 3 1 2 3"));
}
