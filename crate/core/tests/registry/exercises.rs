//! Every problem's exercise can be worked, explains its mistakes, and prints.

use crate::support::play;
use crate::walk::first_menu;
use hindsight_core::activities::games::{act, board, decode, hint, table};
use hindsight_core::engine::teaching::QuizScene;
use hindsight_core::engine::{Action, Board, Scenario};
use hindsight_core::registry::PROBLEMS;

/// Each problem's exercise on each of its first few strategies.
fn exercises() -> impl Iterator<Item = Scenario> {
    PROBLEMS.iter().flat_map(|problem| {
        let usual = Scenario::new("exercise").with("problem", problem.name);
        let mut opening = board(&usual).unwrap();
        opening.fields.retain(|field| field.name != "problem");
        match first_menu(&opening) {
            Some((name, values)) => {
                values.iter().take(2).map(|value| usual.clone().with(name, value)).collect()
            }
            None => vec![usual],
        }
    })
}

#[test]
fn hints_give_full_marks_and_every_other_choice_is_explained() {
    for scenario in
        exercises().flat_map(|exercise| (0..12).map(move |seed| Scenario { seed, ..exercise.clone() }))
    {
        let mut turn = play(scenario, "");
        while !turn.board.over {
            let advice = hint(&turn.scenario).unwrap();
            assert!(
                advice.choice.is_none() && !advice.text.is_empty(),
                "the hint gives the answer away, or nothing"
            );
            let right = play(turn.scenario.clone(), &advice.value);
            assert!(turn.board.choices.len() >= 2, "{:?}", turn.scenario);
            for choice in turn.board.choices.iter().filter(|choice| choice.value != advice.value) {
                let wrong = play(turn.scenario.clone(), &choice.value).board;
                assert_eq!(wrong.score.alg.value, turn.board.score.alg.value, "{:?}", turn.scenario);
                let why = wrong.sentence.strip_prefix("Not quite. ").unwrap();
                assert!(why.len() > 20 && why.starts_with(|letter: char| !letter.is_whitespace()), "{why}");
            }
            turn = right;
        }
        let score = &turn.board.score;
        assert!(score.alg.value == score.opt.value && score.opt.value >= Some(4.0), "{:?}", turn.scenario);
        assert!(hint(&turn.scenario).is_err() && act(&turn.scenario, &Action::Move("1".into())).is_err());
    }
}

#[test]
fn a_worksheet_has_a_key_and_its_questions_alone_hold_no_answer() {
    for exercise in exercises() {
        let sheet = |which| table(&exercise.clone().with("mode", "worksheet").with("sheet", which)).unwrap();
        let filled = |which| sheet(which).rows.iter().flatten().filter(|cell| !cell.is_empty()).count();
        assert!(filled("questions") < filled("key") && sheet("both") == sheet("key"), "{exercise:?}");
        let next = act(&exercise.clone().with("mode", "worksheet"), &Action::Command("next".into())).unwrap();
        assert_eq!(next.scenario.seed, exercise.seed + 3);
        assert_ne!(table(&next.scenario).unwrap(), sheet("both"));
    }
}

fn answers(link: &str) -> String {
    let Board { scene, .. } =
        board(&decode(&format!("exercise?mode=worksheet&problems=1&{link}")).unwrap()).unwrap();
    let key = &scene.get::<QuizScene>().unwrap().keys[0];
    key.rows.iter().map(|row| row.answer.as_str()).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_keys_are_those_of_the_lecture() {
    assert_eq!(answers("problem=ski&rent=50&buy=500&days=12"), "10 950 500 1.9 10 1.9");
    assert_eq!(answers("problem=ski&rent=3&buy=10&days=2"), "3 6 6 1 3 1.78");
    assert_eq!(answers("problem=elevator&elevator=15&stairs=45&arrival=31"), "30 75 45 1.67 1.67");
    assert_eq!(answers("problem=cow&gate=left+9"), "5 71 9 7.89 9");
    assert_eq!(answers("problem=knapsack&weights=50+51+50"), "51 100 1.96 100");
    assert_eq!(answers("problem=mouse&mouse=fifo&probes=1+2+1+1+3+4+1+2"), "2 3 3 3 4 1 2 3 6 1");
}

#[test]
fn another_problem_starts_afresh_and_a_stray_setting_is_named() {
    let before = decode("exercise?policy=fifo&mode=worksheet&moves=fault").unwrap();
    let after = act(&before, &Action::Set("problem".into(), "ski".into())).unwrap().scenario;
    assert_eq!(after, Scenario::new("exercise").with("problem", "ski").with("mode", "worksheet"));
    assert!(decode("exercise?problem=ski&k=3").unwrap_err().message.contains("no setting “k”"));
    assert!(
        board(&decode("exercise?problem=chess&k=3").unwrap())
            .unwrap_err()
            .message
            .contains("no problem “chess”")
    );
}

#[test]
fn frozen_exercises_keep_their_tasks() {
    for file in [
        include_str!("../../../../tests/frozen/quizzes-v1.json"),
        include_str!("../../../../tests/frozen/course-quizzes-v1.json"),
    ] {
        let frozen: Vec<(String, String)> = serde_json::from_str(file).unwrap();
        frozen.iter().for_each(|(link, key)| assert_eq!(answers(link), *key, "{link}"));
    }
}
