//! Every strategy's goal can be reached, is seldom reached by luck, and ends in a verdict.

use crate::walk::first_menu;
use hindsight_core::activities::games::{act, board, decode, game_cards, hint};
use hindsight_core::dice::{Dice, Seeded, Stream};
use hindsight_core::engine::{Action, Goal, NEXT_OPPONENT, Scenario, Side, Turn};
use hindsight_core::registry::PROBLEMS;

/// Settings other than the defaults, each tried against every strategy of its problem.
const VARIANTS: [&str; 46] = [
    "paging?k=2",
    "paging?k=4",
    "paging?k=5",
    "paging?k=6",
    "paging?k=10",
    "paging?k=4&h=3",
    "paging?k=6&h=2",
    "paging?pages=6",
    "paging?start=full",
    "paging?count=evictions",
    "paging?sight=adaptive",
    "paging?k=12&sight=adaptive",
    "paging?initial=X+Y+Z&lookahead=5",
    "mouse?spots=3",
    "mouse?spots=6",
    "mouse?spots=10",
    "mouse?spots=12&sight=adaptive",
    "ski?rent=1&buy=300",
    "ski?rent=7&buy=30",
    "elevator?elevator=1&stairs=1000&wait=5000",
    "elevator?elevator=0.3&stairs=1.7&wait=0.33",
    "cow?growth=1.1",
    "cow?growth=6",
    "knapsack?version=online&strategy=eager",
    "knapsack?version=online&strategy=picky",
    "knapsack?capacity=7",
    "knapsack?capacity=12345",
    "list?items=A+B",
    "list?items=A+B+C&costs=partial",
    "list?items=A+B+C+D+E+F&costs=paid",
    "list?items=1+2+...+10",
    "servers?servers=0+2+6",
    "servers?servers=-0.5+70",
    "servers?servers=0+1+2+3+4+5+6",
    "servers?space=circle",
    "servers?space=plane",
    "servers?space=equal&servers=1+2+3",
    "scheduling?machines=2",
    "scheduling?machines=5",
    "scheduling?machines=12",
    "shop?machines=3",
    "shop?machines=21",
    "matching?drivers=5",
    "matching?drivers=12",
    "sorting?size=5",
    "sorting?size=30",
];

fn open(link: &str) -> Turn {
    let scenario = decode(link).unwrap();
    Turn { board: board(&scenario).unwrap(), scenario }
}

fn against_each(link: &str) -> Vec<Turn> {
    let start = open(link);
    let (name, values) = first_menu(&start.board).unwrap();
    values
        .iter()
        .map(|value| act(&start.scenario, &Action::Set(name.into(), (*value).into())))
        // A setting may rule a strategy out, but none of the defaults does.
        .filter_map(|turn| if link.contains("space=") { turn.ok() } else { Some(turn.unwrap()) })
        .collect()
}

/// Each strategy that has a goal, at the default settings.
fn defaults() -> impl Iterator<Item = Turn> {
    PROBLEMS.iter().flat_map(|problem| against_each(problem.name)).filter(|turn| turn.board.goal.is_some())
}

fn is_reached(turn: &Turn) -> bool {
    turn.board.goal.as_ref().is_some_and(|goal| goal.reached)
}

fn make(turn: &Turn, value: &str) -> Turn {
    act(&turn.scenario, &Action::Move(value.into())).unwrap()
}

fn play(link: &str, moves: &str) -> Goal {
    moves.split(' ').fold(open(link), |turn, value| make(&turn, value)).board.goal.unwrap()
}

fn follow_hints(mut turn: Turn) -> Result<Turn, Box<Scenario>> {
    for _ in 0..40 {
        if !is_reached(&turn) && turn.board.has_hint {
            turn = make(&turn, &hint(&turn.scenario).unwrap().value);
        }
    }
    if is_reached(&turn) { Ok(turn) } else { Err(Box::new(turn.scenario)) }
}

/// Stops at the goal, or when the game ends.
fn press_at_random(mut turn: Turn, seed: u32, presses: usize) -> Turn {
    let mut dice = Seeded::new(seed, Stream::Sampling);
    for _ in 0..presses {
        if !is_reached(&turn) && !turn.board.choices.is_empty() {
            turn = make(&turn, &turn.board.choices[dice.roll(turn.board.choices.len())].value);
        }
    }
    turn
}

#[test]
fn hints_reach_every_goal_within_forty_moves() {
    let variants = VARIANTS.into_iter().flat_map(against_each).filter(|turn| turn.board.goal.is_some());
    let mut missed = Vec::new();
    for start in defaults().chain(variants) {
        assert!(start.board.goal.as_ref().is_some_and(|goal| !goal.reached && goal.verdict.is_none()));
        match follow_hints(start) {
            Ok(Turn { board, .. }) => {
                let goal = board.goal.unwrap();
                assert!(goal.verdict.unwrap().ends_with('.') && goal.done == goal.needed);
                assert!(!goal.proof.is_empty(), "{}", goal.text);
            }
            Err(scenario) => missed.push(hindsight_core::engine::link::encode(&scenario)),
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn a_slow_start_is_forgiven_and_play_may_go_on() {
    // The other games have one decisive moment, which cannot be had twice without Undo.
    let mut missed = Vec::new();
    for start in defaults().filter(|turn| {
        ["paging", "mouse", "cow", "list", "servers", "scheduling"].contains(&&*turn.scenario.problem)
    }) {
        for seed in 0..4 {
            match follow_hints(press_at_random(start.clone(), seed, 25)) {
                Ok(won) => {
                    let idle = &won.board.choices[0].value;
                    assert!(is_reached(&make(&make(&won, idle), idle)), "{:?}", won.scenario);
                }
                Err(scenario) => missed.push(hindsight_core::engine::link::encode(&scenario)),
            }
        }
    }
    assert!(missed.is_empty(), "{missed:#?}");
}

#[test]
fn a_hint_says_so_when_hints_no_longer_reach_the_goal() {
    for problem in ["matching", "shop", "sorting"] {
        let mut warnings = 0;
        for (start, seed) in
            against_each(problem).into_iter().flat_map(|start| (0..8).map(move |seed| (start.clone(), seed)))
        {
            let turn = press_at_random(start, seed, seed as usize / 2);
            let warns = hint(&turn.scenario).unwrap().text.contains("undo, or restart");
            assert_eq!(warns, follow_hints(turn.clone()).is_err(), "{:?}", turn.scenario);
            warnings += usize::from(warns);
        }
        assert!(warnings > 0, "{problem}");
    }
}

#[test]
fn random_pressing_seldom_reaches_a_goal() {
    const GAMES: u32 = 12;
    let mut lucky = Vec::new();
    for start in defaults().chain(against_each("paging?k=2")) {
        // The worst input of these is one press, or one and the end, and any worst input must count.
        let is_trivial = matches!(start.scenario.get("strategy"), Some("buy-now" | "stairs"));
        let wins = (0..GAMES).filter(|&seed| is_reached(&press_at_random(start.clone(), seed, 40))).count();
        if wins as u32 * 4 > GAMES && !is_trivial {
            lucky.push((start.scenario.settings, wins));
        }
    }
    assert!(lucky.is_empty(), "{lucky:?}");
}

#[test]
fn a_goal_is_judged_on_what_was_achieved() {
    let goal = play("paging", "A B C D A B C D A B C");
    assert_eq!((goal.done, goal.needed, goal.reached), (8.0, 9.0, false));
    assert_eq!(
        play("paging", "A B C D A B C D A B C D").verdict.unwrap(),
        "In requests 4 to 12 you forced 9 faults on LRU, and OPT had 3. That is 3 to 1, and it is proven that \
         nobody can make it look worse in the long run. The big numbers also count requests 1 to 3."
    );
    assert_eq!(play("paging", "A B C D A B C D A B C D").proof[1].figures, "Phase by phase: 3, 3, 3, 3");
    assert!(play("paging", "x x y y z z w w x x y y z z w w x x y y z z w").reached);
    assert!(!play("paging", "a b c d e f g h i j k l m n o p").reached);
    assert!(!play("paging?policy=lifo", "A B C D C D C D C D C D").reached);
    assert!(play("paging?policy=lifo", "A B C D C D C D C D C D C").reached);
    assert!(play("ski?buy=150", "bad good good bad good good end").reached);
    assert!(!play("ski?buy=150", "good good end").reached);
    assert!(!play("ski?strategy=buy-on&day=2", "good good good end").reached);
    assert!(play("elevator", "never").reached && play("elevator", "30.001").reached);
    assert!(!play("elevator", "30").reached);
    assert!(play("cow", "-32.1 5").reached && !play("cow", "-32").reached && !play("cow", "32.1").reached);
    assert!(play("knapsack", "25 51 25 50").reached && !play("knapsack", "60 50 50").reached);
}

#[test]
fn there_is_no_goal_where_there_is_nothing_to_beat() {
    let links = [
        "paging?policy=opt",
        "paging?k=1",
        "paging?mode=watch",
        "paging?mode=evict",
        "mouse?mouse=optimal",
        "ski?rent=50&buy=50",
        "elevator?elevator=50&stairs=40",
        "challenge?level=lifo",
    ];
    links.iter().for_each(|link| assert!(open(link).board.goal.is_none(), "{link}"));
}

#[test]
fn the_verdicts_lead_up_each_ladder() {
    for problem in PROBLEMS {
        let mut won = follow_hints(open(problem.name)).unwrap();
        for opponent in &problem.opponents[1..] {
            assert_eq!(won.board.goal.unwrap().next, Some(opponent.name));
            let next = act(&won.scenario, &Action::Command(NEXT_OPPONENT.into())).unwrap();
            assert!(next.scenario.moves.is_empty());
            won = follow_hints(next).unwrap();
        }
        assert_eq!(won.board.goal.unwrap().next, None);
    }
    game_cards().iter().for_each(|card| assert!(open(&card.sample).board.step > 0));
}

#[test]
fn a_hidden_bound_is_nowhere_on_the_board() {
    for start in defaults() {
        let won = follow_hints(start).unwrap();
        let Turn { board, .. } = act(&won.scenario, &Action::Set("bound".into(), "hidden".into())).unwrap();
        let mut lines = board.charts.iter().flat_map(|chart| &chart.series);
        assert!(
            board.goal.is_none()
                && board.score.guarantee.is_none()
                && lines.all(|line| line.role != Side::Bound)
        );
        let words =
            [serde_json::to_string(&board.scene).unwrap(), board.score.note, board.score.bound_caption];
        assert!(!words.concat().to_lowercase().contains("bound"), "{:?}", won.scenario);
    }
}

#[test]
fn a_ratio_above_the_bound_is_shown_with_its_alpha() {
    let board = open("mouse?mode=play&probes=1+2+3+4+1+2+3+4").board;
    assert_eq!((&*board.score.ratio_text, &*board.score.bound_caption), ("4", "bound 3 in the long run"));
    assert!(board.score.note.contains("α = 3, and 8 ≤ 3 × 2 + 3"));
    let limit = board.charts[0].series.last().unwrap();
    assert_eq!((&*limit.label, limit.points[8]), ("3 × OPT + 3", [8.0, 9.0]));
}

#[test]
fn the_calendar_keeps_the_day_of_purchase_in_view() {
    let scene = serde_json::to_value(open("ski?days=40").board.scene).unwrap();
    let days: Vec<u64> =
        scene["days"].as_array().unwrap().iter().map(|day| day["number"].as_u64().unwrap()).collect();
    assert_eq!(days, [1, 10, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41]);
}
