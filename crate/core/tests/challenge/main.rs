//! The challenges.

#[path = "../support/mod.rs"]
mod support;

use hindsight_core::activities::challenge::{ChallengeScene, LevelGame, levels};
use hindsight_core::activities::games::{self, act, board};
use hindsight_core::engine::{Action, Board, Scenario, Turn};
use hindsight_core::problems::paging::PagingScene;
use hindsight_core::problems::paging::game::Panel;
use support::play;

fn level(id: &str) -> Scenario {
    Scenario::new("challenge").with("level", id)
}

fn scene(board: &Board) -> &ChallengeScene {
    board.scene.get().unwrap()
}

fn paging(board: &Board) -> &PagingScene {
    scene(board).game["paging"].get().unwrap()
}

fn standing(scenario: &Scenario) -> String {
    LevelGame::of(scenario).unwrap().standing()
}

fn command(turn: &Turn, name: &str) -> Turn {
    act(&turn.scenario, &Action::Command(name.into())).unwrap()
}

#[test]
fn asking_for_an_absent_page_wins_only_the_first_five_of_paging() {
    let seen = levels()
        .filter(|listed| listed.problem.name == "paging")
        .enumerate()
        .filter(|(_, listed)| !paging(&board(&level(listed.level.id)).unwrap()).alg.hidden);
    for (index, listed) in seen {
        let mut turn = play(level(listed.level.id), "");
        while !turn.board.over {
            let cached = &paging(&turn.board).alg.frames;
            let absent = turn.board.choices.iter().find(|choice| !cached.contains(&choice.value)).unwrap();
            turn = play(turn.scenario.clone(), &absent.value);
        }
        assert_eq!(scene(&turn.board).stars, Some(if index < 5 { 3 } else { 0 }), "{}", listed.level.id);
    }
    assert_eq!(scene(&play(level("hidden"), "E A B C D E A B C D").board).stars, Some(3));
}

#[test]
fn par_is_what_the_theory_gives() {
    for (id, par) in [
        // (3 × 50 + 400) / 200, and (750 + 300) / 2 / 300.
        ("last-snow", "2.75"),
        ("two-skiers", "1.75"),
        // (12 + 45) / (13 + 15), and (20 + 70) / (22 + 10).
        ("just-too-late", "2.04"),
        ("on-the-dot", "2.81"),
        // Gates at 17 on the right and 28 on the left: 143 / 17, and 270 / 28.
        ("past-the-turn", "8.41"),
        ("long-strides", "9.64"),
        ("half-empty", "1.96"),
        ("too-picky", "95"),
        // Nine moves of the mouse against two of OPT.
        ("no-rest", "7"),
    ] {
        assert_eq!(scene(&board(&level(id)).unwrap()).par, par, "{id}");
    }
}

#[test]
fn the_review_shows_where_ground_was_lost() {
    let end = play(level("outrun"), "D A B B C D A B C");
    let review = scene(&end.board).review.as_ref().unwrap();
    let slips: Vec<_> =
        review.moves.iter().map(|step| (step.loss.as_str(), step.better.as_deref())).collect();
    assert_eq!(
        (review.first_slip(), slips[3], scene(&end.board).stars),
        (Some(3), ("−1", Some("C")), Some(2))
    );
    assert_eq!(scene(&play(level("outrun"), &review.best.join(" ")).board).stars, Some(3));
    assert_eq!(standing(&end.scenario), "lead 5, par 6");
    assert_eq!(command(&end, "retry").scenario.moves, ["D", "A", "B"]);
    assert_eq!(command(&end, "next").scenario, level("spoilt"));
}

#[test]
fn a_hidden_cache_is_absent_from_the_board_and_the_table_until_the_end() {
    for (id, turns, k) in [("hidden", 10, 4), ("oblivious", 12, 3)] {
        let turn = play(level(id), "E A");
        let hidden = paging(&turn.board);
        assert!(hidden.alg.hidden && hidden.alg.frames.is_empty() && hidden.alg.evicted.is_empty());
        assert!(hidden.alg.memory.badges.is_empty() && !turn.board.sentence.contains("replaced"));
        let Panel::Table { grid } = &hidden.panel else { panic!("no table") };
        assert!(grid.blocks.iter().all(|block| block.is_opt));
        assert!(games::table(&turn.scenario).unwrap().rows.iter().all(|row| row[0].starts_with("OPT")));
        let end = play(turn.scenario, &"A ".repeat(turns - 2));
        assert_eq!(paging(&end.board).alg.frames.len(), k);
    }
    let with_seed = |seed| play(Scenario { seed, ..level("oblivious") }, "D E A B").board;
    assert!((2..10).all(|seed| with_seed(seed) == with_seed(1)), "the board depends on the coins");
}

#[test]
fn beladys_own_input_wins_his_level() {
    let end = play(level("belady"), "A B C D A B E A B C D E E E");
    assert_eq!([&end.board.score.alg.text, &end.board.score.opt.text], ["10", "9"]);
    assert_eq!(scene(&end.board).stars, Some(3));
    let table = games::table(&end.scenario).unwrap();
    let faults = |label: &str| {
        table.rows.iter().find(|row| row[0] == label).unwrap().iter().filter(|cell| *cell == "F").count()
    };
    assert_eq!([faults("FIFO-4 fault"), faults("FIFO-3 fault")], [10, 9]);
}

#[test]
fn going_over_the_allowance_ends_the_game_and_does_not_count() {
    let end = play(level("second-chance"), "D A B C D A B");
    assert_eq!(
        (end.board.over, end.board.score.alg.text.as_str(), scene(&end.board).result.as_str()),
        (true, "7", "6")
    );
}

#[test]
fn bad_links_are_explained() {
    let refusal = |address| board(&games::decode(address).unwrap()).unwrap_err().message;
    assert!(refusal("challenge?level=nine").contains("no level “nine”"));
    assert!(refusal("challenge?moves=A,Z").contains("no move “Z”. Choose from A, B, C, D"));
}

#[test]
fn frozen_games_keep_their_results() {
    let frozen: Vec<(String, String)> =
        serde_json::from_str(include_str!("../../../../tests/frozen/challenges-v1.json")).unwrap();
    for (address, result) in frozen {
        assert_eq!(standing(&games::decode(&address).unwrap()), result, "{address}");
    }
}
