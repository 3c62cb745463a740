//! The challenges.

#[path = "../support/mod.rs"]
mod support;

use hindsight_core::activities::challenge::{self, Coach, Goal, LEVELS, Level, merit};
use hindsight_core::engine::{Action, Board, Scenario, Scene, Turn, act, board, link, problem};
use hindsight_core::problems::paging::game::Panel;
use hindsight_core::problems::paging::{Page, Run, Setup};
use support::{assert_close, play};

fn level(id: &str) -> Scenario {
    Scenario::new("challenge").with("level", id)
}

fn scene(board: &Board) -> &challenge::Scene {
    let Scene::Challenge(scene) = &board.scene else { panic!("not a challenge") };
    scene
}

fn command(turn: &Turn, name: &str) -> Turn {
    act(&turn.scenario, &Action::Command(name.into())).unwrap()
}

#[test]
fn following_the_hints_wins_every_level() {
    for Level { id, .. } in &LEVELS {
        let mut turn = play(level(id), "");
        while !turn.board.over {
            let choice = problem("challenge").unwrap().hint(&turn.scenario).unwrap().choice.unwrap();
            assert!(turn.board.choices.iter().any(|offered| offered.value == choice));
            turn = play(turn.scenario, &choice);
        }
        let end = scene(&turn.board);
        assert_eq!((end.stars, &end.result), (Some(3), &end.par), "{id}");
        assert_eq!(end.review.as_ref().unwrap().first_slip(), None);
        assert!(act(&turn.scenario, &Action::Move("A".into())).unwrap_err().message.contains("has ended"));
    }
}

#[test]
fn asking_for_an_absent_page_wins_only_the_first_five() {
    for (index, level) in LEVELS.iter().enumerate() {
        let (mut run, mut requests) =
            (Run::new(level.policy, &Setup::new(level.k), level.input(&[])), Vec::new());
        while !level.is_over(&requests) {
            let absent = *level.palette().iter().find(|page| !run.machine.pages().contains(page)).unwrap();
            run.serve_unforeseen(absent);
            requests.push(absent);
        }
        assert_eq!(level.stars(level.result(&requests)), if index < 5 { 3 } else { 0 }, "{}", level.id);
        assert_eq!(
            level.stars(level.result(&vec![0; level.turns])),
            0,
            "{} is won by doing nothing",
            level.id
        );
    }
}

fn exhaustive(level: &Level, requests: &mut Vec<Page>) -> f64 {
    if level.is_over(requests) {
        return level.result(requests);
    }
    let after = |&page: &Page| {
        requests.push(page);
        let best = exhaustive(level, requests);
        requests.pop();
        best
    };
    level.palette().iter().map(after).fold(f64::MIN, f64::max)
}

#[test]
fn the_coach_agrees_with_exhaustive_search_on_endgames() {
    for level in &LEVELS {
        let mut coach = Coach::new(level);
        let best = coach.finish(&[]);
        let left = if level.pages > 5 { 3 } else { 4 };
        // Shifted, the best play is a poor one, and leads to other states.
        for shift in 0..3 {
            let mut opening: Vec<Page> =
                best.iter().copied().cycle().skip(shift).take(level.turns - left).collect();
            assert_close(coach.reach(&opening), exhaustive(level, &mut opening), 1e-9);
        }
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
    assert_eq!(merit(&end.scenario).unwrap(), (5.0, "lead 5, par 6".to_owned()));
    assert_eq!(command(&end, "retry").scenario.moves, ["D", "A", "B"]);
    assert_eq!(command(&end, "next").scenario, level("spoilt"));
}

#[test]
fn a_hidden_cache_is_absent_from_the_board_and_the_table_until_the_end() {
    for hidden in LEVELS.iter().filter(|level| level.hidden) {
        let turn = play(level(hidden.id), "E A");
        let paging = &scene(&turn.board).paging;
        assert!(paging.alg.hidden && paging.alg.frames.is_empty() && paging.alg.evicted.is_empty());
        assert!(paging.alg.memory.badges.is_empty() && !turn.board.sentence.contains("replaced"));
        let Panel::Table { grid } = &paging.panel else { panic!("no table") };
        assert!(grid.blocks.iter().all(|block| block.is_opt));
        assert!(
            problem("challenge")
                .unwrap()
                .table(&turn.scenario)
                .unwrap()
                .rows
                .iter()
                .all(|row| row[0].starts_with("OPT"))
        );
        let end = play(turn.scenario, &"A ".repeat(hidden.turns - 2));
        assert_eq!(scene(&end.board).paging.alg.frames.len(), hidden.k);
    }
    let with_seed = |seed| play(Scenario { seed, ..level("oblivious") }, "D E A B").board;
    assert!((2..10).all(|seed| with_seed(seed) == with_seed(1)), "the board depends on the coins");
}

#[test]
fn beladys_own_input_wins_his_level() {
    let end = play(level("belady"), "A B C D A B E A B C D E E E");
    assert_eq!([&end.board.score.alg.text, &end.board.score.opt.text], ["10", "9"]);
    assert_eq!(scene(&end.board).stars, Some(3));
    let table = problem("challenge").unwrap().table(&end.scenario).unwrap();
    let faults = |label: &str| {
        table.rows.iter().find(|row| row[0] == label).unwrap().iter().filter(|cell| *cell == "F").count()
    };
    assert_eq!([faults("FIFO-4 fault"), faults("FIFO-3 fault")], [10, 9]);
}

#[test]
fn going_over_the_allowance_ends_the_game_and_does_not_count() {
    assert!(matches!(LEVELS[6].goal, Goal::Allowance(2)));
    let end = play(level(LEVELS[6].id), "D A B C D A B");
    assert_eq!(
        (end.board.over, end.board.score.alg.text.as_str(), scene(&end.board).result.as_str()),
        (true, "7", "6")
    );
}

#[test]
fn bad_links_are_explained() {
    let refusal = |address| board(&link::decode(address).unwrap()).unwrap_err().message;
    assert!(refusal("challenge?level=nine").contains("no level “nine”"));
    assert!(refusal("challenge?moves=A,Z").contains("A to D, and no “Z”"));
}

#[test]
fn frozen_games_keep_their_results() {
    let frozen: Vec<(String, String)> =
        serde_json::from_str(include_str!("../../../../tests/frozen/challenges-v1.json")).unwrap();
    for (address, result) in frozen {
        assert_eq!(merit(&link::decode(&address).unwrap()).unwrap().1, result, "{address}");
    }
}
