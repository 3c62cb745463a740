use crate::support::{assert_close, play};
use hindsight_core::activities::games::{act, board, hint, table};
use hindsight_core::engine::{Action, Audience, Board, Scenario, Turn};
use hindsight_core::number::harmonic;
use hindsight_core::problems::paging::{POLICIES, PagingScene, game::Panel};

fn paging() -> Scenario {
    Scenario::new("paging")
}

fn scene(board: &Board) -> &PagingScene {
    board.scene.get().unwrap()
}

fn score(board: &Board) -> [&str; 4] {
    [&board.score.alg.text, &board.score.opt.text, &board.score.ratio_text, &board.score.bound]
}

fn set(turn: &Turn, name: &str, value: &str) -> Turn {
    act(&turn.scenario, &Action::Set(name.into(), value.into())).unwrap()
}

#[test]
fn changing_a_setting_replays_the_same_requests() {
    let game = play(paging(), "A B C D A B C D");
    assert_eq!(score(&game.board), ["8", "5", "1.6", "bound 3"]);
    assert_eq!(score(&set(&game, "k", "4").board), ["4", "4", "1", "bound 4"]);
    assert_eq!(score(&set(&game, "policy", "MRU").board), ["5", "5", "1", "no bound"]);
    assert_eq!(score(&set(&game, "count", "evictions").board), ["5", "2", "2.5", "bound 3"]);
    assert_eq!(score(&set(&game, "start", "full").board), ["5", "2", "2.5", "bound 3"]);
    assert_eq!(score(&set(&game, "h", "2").board), ["8", "6", "1.33", "bound 1.5"]);
    assert_eq!(score(&set(&set(&game, "h", "3"), "k", "2").board), ["8", "6", "1.33", "bound 2"]);
    assert_eq!(score(&set(&game, "mode", "watch").board), score(&game.board));
}

#[test]
fn there_is_no_ratio_until_opt_pays() {
    let game = play(paging().with("count", "evictions"), "A B");
    assert_eq!(score(&game.board), ["0", "0", "–", "bound 3"]);
    assert!(game.board.score.note.contains("no ratio"));
}

#[test]
fn opt_owns_up_to_a_changed_choice() {
    assert_eq!(scene(&play(paging(), "A B C D").board).opt.revision, "");
    assert_eq!(
        scene(&play(paging(), "A B C D A").board).opt.revision,
        "OPT may rewrite its past. Since A has come back, it keeps A and evicts B, at request 4."
    );
}

#[test]
fn the_oblivious_board_is_the_same_for_every_coin() {
    for (policy, panel) in ["random", "random-mark"]
        .into_iter()
        .flat_map(|policy| ["table", "compare", "proof"].map(|panel| (policy, panel)))
    {
        let seen = |seed, sight| {
            let scenario = Scenario { seed, ..paging() }
                .with("policy", policy)
                .with("panel", panel)
                .with("sight", sight);
            let Turn { scenario, mut board } = play(scenario, "A B C D A B C D A C");
            board.fields.retain(|field| field.name != "seed");
            (board, hint(&scenario).unwrap(), table(&scenario).unwrap())
        };
        assert!((2..8).all(|seed| seen(seed, "oblivious") == seen(1, "oblivious")));
        assert!((2..8).any(|seed| seen(seed, "adaptive") != seen(1, "adaptive")));
    }
}

#[test]
fn revealing_ends_the_oblivious_game_and_keeps_the_expected_score() {
    let game = play(paging().with("policy", "random-mark"), &"1 2 3 4 ".repeat(4));
    assert!(act(&game.scenario, &Action::Command("cruel".into())).is_err());
    let ended = act(&game.scenario, &Action::Command("reveal".into())).unwrap();
    assert_eq!(score(&ended.board), ["11.33", "8", "1.42", "bound 1.83"]);
    assert!(ended.board.over && scene(&ended.board).alg.frames.len() == 3);
    assert!(act(&ended.scenario, &Action::Move("1".into())).is_err());
}

#[test]
fn an_adaptive_adversary_takes_away_the_use_of_coins() {
    let game = play(paging().with("policy", "random-mark").with("sight", "adaptive"), "A B C");
    let handed_over = act(&game.scenario, &Action::Command("cruel".into())).unwrap();
    assert_eq!([handed_over.board.step, handed_over.board.steps], [4, 19]);
    let end = play(handed_over.scenario, "").board;
    assert_eq!([score(&end)[0], score(&end)[3]], ["19", "bound 3"]);
}

#[test]
fn with_roles_swapped_opt_is_shown_at_the_end() {
    let scenario = paging().with("mode", "evict").with("requests", "1 2 3 2 4 3 4 1 2 3 4");
    let start = play(scenario.clone(), "");
    assert_eq!((scene(&start.board).pending.as_deref(), score(&start.board)[1]), (Some("4"), "?"));
    assert!(
        act(&start.scenario, &Action::Move("4".into())).unwrap_err().message.contains("not in your cache")
    );
    let end = play(scenario, "2 1");
    assert!(end.board.over);
    assert_eq!(score(&end.board)[..3], ["5", "5", "1"]);
    assert!(!act(&end.scenario, &Action::Undo).unwrap().board.over);

    let mut cruel = play(paging().with("mode", "evict").with("input", "cruel").with("length", "12"), "");
    while let Some(choice) = cruel.board.choices.last() {
        cruel = play(cruel.scenario.clone(), &choice.value);
    }
    assert_eq!(score(&cruel.board)[0], "12");
}

#[test]
fn the_adversaries_reach_k_and_h_k_on_the_chart() {
    let board = board(&paging().with("panel", "ratios")).unwrap();
    let Panel::Ratios { chart, .. } = &scene(&board).panel else { panic!("not the chart") };
    for k in 1..=10 {
        assert_close(chart.series[0].points[k - 1][1], k as f64, 1e-9);
        assert_close(chart.series[1].points[k - 1][1], harmonic(k), 1e-9);
        assert!(chart.series[2].points[k - 1][1] <= harmonic(k) + 1e-9);
    }
}

#[test]
fn bad_settings_name_their_field() {
    for (name, value) in [
        ("k", "0"),
        ("k", "x"),
        ("policy", "lur"),
        ("h", "4"),
        ("initial", "A B C D"),
        ("mode", "?"),
        ("count", "all"),
    ] {
        assert_eq!(board(&paging().with(name, value)).unwrap_err().field, Some(name), "{name} = {value}");
    }
}

#[test]
fn every_policy_has_a_board_in_every_mode_panel_and_input() {
    let inputs = [
        "silberschatz",
        "marking",
        "scan",
        "cruel",
        "against-lifo",
        "against-lfu",
        "against-lookahead",
        "cyclic",
        "yao",
    ];
    for (index, policy) in POLICIES.iter().enumerate() {
        for (turn, input) in inputs.iter().enumerate() {
            let (panel, k) = (["table", "compare", "proof"][(index + turn) % 3], ["1", "3", "27"][turn % 3]);
            let scenario =
                paging().with("policy", policy.name).with("input", input).with("panel", panel).with("k", k);
            for mode in ["play", "watch", "evict"] {
                let board = board(&scenario.clone().with("mode", mode)).unwrap();
                assert!(!board.sentence.is_empty());
                assert!(
                    board
                        .charts
                        .iter()
                        .flat_map(|chart| &chart.series)
                        .flat_map(|series| &series.points)
                        .flatten()
                        .all(|value| value.is_finite())
                );
            }
        }
    }
}

#[test]
fn opts_frames_follow_k_however_it_is_spelt() {
    let set = |name: &str, value: &str| {
        let turn = act(&paging().with("k", "4").with("h", "2"), &Action::Set(name.into(), value.into()));
        turn.unwrap().scenario.get("h").map(str::to_owned)
    };
    for k in ["5", "5.0", " 5 ", "+5", "3.00"] {
        assert_eq!(set("k", k).as_deref(), Some("2"), "{k}");
    }
    for (name, value) in [("k", "2"), ("k", "1.0"), ("h", "4"), ("h", "4.0"), ("h", " ")] {
        assert_eq!(set(name, value), None, "{name} = {value}");
    }
    assert!(act(&paging(), &Action::Set("h".into(), "4".into())).unwrap_err().message.contains("1 to 3"));
}

#[test]
fn a_class_in_mid_game_sees_the_same_board_whatever_opt_does() {
    let seen = |h: &str| {
        let scenario = play(paging().with("k", "4").with("h", h), "A B C D E A B C D E B").scenario;
        let board = hindsight_core::activities::games::of(&scenario)
            .unwrap()
            .board(&scenario, Audience::Class)
            .unwrap();
        let (scene, score) = (scene(&board).clone(), board.score);
        (
            scene.alg,
            scene.opt.frames,
            scene.panel,
            board.sentence,
            board.charts,
            score.opt.text,
            score.quotient,
            score.note,
        )
    };
    assert_eq!(seen("2"), seen("4"));
}
