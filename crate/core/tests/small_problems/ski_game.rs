use crate::support::{assert_close, play};
use crate::{across_seeds, all_equal, played, scenario, score};
use hindsight_core::activities::games::act;
use hindsight_core::engine::Explanation;
use hindsight_core::engine::{Action, Board};
use hindsight_core::problems::ski::SkiScene;

fn explanation(board: Board) -> Explanation {
    board.scene.get::<SkiScene>().unwrap().explanation.clone()
}

#[test]
fn bad_days_cost_nothing_and_the_end_ends_the_game() {
    let turn = play(scenario("ski"), &("good bad ".repeat(10) + "end"));
    assert_eq!((score(&turn.board), turn.board.over), (["950", "500", "1.9"], true));
    assert!(turn.board.choices.is_empty() && act(&turn.scenario, &Action::Move("good".into())).is_err());
    assert!(!act(&turn.scenario, &Action::Undo).unwrap().board.over);
    assert_eq!(score(&act(&turn.scenario, &Action::Seek(4)).unwrap().board), ["100", "100", "1"]);
    assert_eq!(score(&played("ski", "bad end")), ["0", "0", "–"]);
    assert_eq!(played("ski?strategy=never", "good").score.bound, "no bound");
}

#[test]
fn the_cruel_season_ends_on_the_buying_day() {
    for (rented, expected) in
        [(0, ["500", "50", "10"]), (9, ["950", "500", "1.9"]), (14, ["1,200", "500", "2.4"])]
    {
        assert_eq!(score(&played("ski?mode=ski&season=cruel", &("rent ".repeat(rented) + "buy"))), expected);
    }
}

#[test]
fn neither_a_coin_nor_a_hidden_season_is_on_the_board() {
    for strategy in ["coin", "optimal-random"] {
        assert!(all_equal(&across_seeds(&format!("ski?strategy={strategy}"), &("good ".repeat(7) + "end"))));
    }
    assert!(all_equal(&across_seeds("ski?mode=ski", "")));
    assert!(!all_equal(&across_seeds("ski?mode=ski", "buy")));
    let early = act(&play(scenario("ski?strategy=coin"), "good").scenario, &Action::Command("reveal".into()));
    assert!(early.is_err());
}

#[test]
fn handing_over_plays_the_worst_season() {
    let turn = act(&scenario("ski?rent=3&buy=10"), &Action::Command("worst".into())).unwrap();
    assert_eq!(turn.scenario.moves, ["good", "good", "good", "end"]);
}

#[test]
fn each_chart_marks_its_point() {
    let marked = |settings: &str| {
        let mark = explanation(played(&format!("ski?{settings}"), "")).charts[0].marks[0].clone();
        (mark.x, mark.y)
    };
    assert_eq!(marked("panel=season&strategy=buy-on&day=5"), (5.0, 2.8));
    assert_eq!(marked("panel=day&rent=3&buy=10"), (3.0, 16.0 / 9.0));
    assert_eq!(marked("panel=trust&trust=0.25"), (0.25, 1.25));
    let (alpha, crossing) = marked("panel=coin");
    for case in &explanation(played("ski?panel=coin", "")).charts[0].series[..2] {
        assert_close(case.points.iter().find(|point| point[0] == alpha).unwrap()[1], crossing, 1e-12);
    }
    assert_close(crossing, 1.809, 1e-4);
}

#[test]
fn moving_any_bar_off_the_optimum_makes_it_worse() {
    let start = scenario("ski?rent=3&buy=10&panel=bars&bars=optimal");
    let worst = |board| explanation(board).charts[1].marks[0].y;
    let best = worst(play(start.clone(), "").board);
    assert_close(best, 1.0 / (1.0 - 0.9 * 0.343), 1e-12);
    for day in 1..=6 {
        let moved =
            act(&start.clone().with("bar", &day.to_string()), &Action::Set("height".into(), "15".into()));
        assert!(worst(moved.unwrap().board) > best + 1e-3, "day {day}");
    }
    assert!(act(&start, &Action::Set("bars".into(), "0 0".into())).is_err());
}

#[test]
fn a_small_chance_of_having_bought_is_not_called_none() {
    let sentence =
        |buy: &str| played(&format!("ski?strategy=optimal-random&rent=1&buy={buy}"), "good").sentence;
    assert!(
        sentence("5000").ends_with("with chance <0.1%.") && sentence("1e15").ends_with("with chance <0.1%.")
    );
    assert!(sentence("10").ends_with("with chance 5.9%."));
}
