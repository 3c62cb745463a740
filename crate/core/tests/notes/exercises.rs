use crate::support::{play, seeded};
use hindsight_core::activities::games::{self, act, board};
use hindsight_core::engine::{Action, Scenario, Turn};
use hindsight_core::problems::paging::exercise::{ExerciseScene, Sheet};
use hindsight_core::problems::paging::{POLICIES, Setup, Simulator, policy};
use hindsight_core::trace::Trace;
use proptest::prelude::*;

fn exercise(policy: &str, requests: &str) -> Scenario {
    Scenario::new("exercise").with("policy", policy).with("requests", requests)
}

fn scene(scenario: &Scenario) -> ExerciseScene {
    board(scenario).unwrap().scene.get::<ExerciseScene>().unwrap().clone()
}

fn key(scenario: &Scenario) -> Sheet {
    scene(&scenario.clone().with("mode", "worksheet")).keys.remove(0)
}

fn mistakes(turn: &Turn) -> usize {
    let progress = scene(&turn.scenario).progress.unwrap();
    progress.answered - progress.right
}

fn suited() -> Vec<&'static str> {
    POLICIES.iter().map(|policy| policy.name).filter(|name| !["custom", "predicted"].contains(name)).collect()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn the_key_is_the_simulators_run_and_gets_full_marks(
        name in prop::sample::select(suited()), k in 1..=5usize, seed: u32, start in prop::sample::select(vec!["", "B"]),
    ) {
        let scenario = Scenario { seed, ..exercise(name, "").with("k", &k.to_string()).with("initial", start) };
        let key = key(&scenario);
        let setup = Setup { seed, ..Setup::new(k) };
        let mut simulator = Simulator::new(policy(name).unwrap(), setup, &Trace::from_names(&key.start).unwrap()).unwrap();
        key.requests.iter().for_each(|page| drop(simulator.request(page).unwrap()));
        let mut moves = Vec::new();
        for (index, entry) in key.entries.iter().enumerate() {
            let step = simulator.step(index + 1).unwrap();
            prop_assert_eq!((entry.fault, &entry.frames), (step.fault, &step.frames));
            moves.push(if step.fault { "fault" } else { "hit" }.to_owned());
            moves.extend(step.evicted.into_iter().filter(|_| name != "flush" && k > 1));
        }
        prop_assert!(key.entries.iter().any(|entry| !entry.evicted.is_empty()));
        let done = board(&Scenario { moves, ..scenario }).unwrap();
        prop_assert!(done.over && done.score.alg.value == done.score.opt.value, "{}", done.sentence);
    }

    #[test]
    fn any_answers_lead_to_the_end_and_opt_stays_optimal(
        name in prop::sample::select(suited()), seed: u32, picks in prop::collection::vec(0..6usize, 24),
    ) {
        let start = Scenario { seed, ..exercise(name, "") };
        let mut turn = play(start.clone(), "");
        for pick in picks {
            if turn.board.over {
                break;
            }
            prop_assert!(!games::hint(&turn.scenario).unwrap().text.is_empty());
            let answer = turn.board.choices[pick % turn.board.choices.len()].value.clone();
            turn = act(&turn.scenario, &Action::Move(answer)).unwrap();
        }
        prop_assert!(turn.board.over);
        if !policy(name).unwrap().is_randomized() {
            prop_assert_eq!(&scene(&turn.scenario).questions[0].totals, &key(&start).totals);
        }
    }
}

#[test]
fn a_wrong_answer_is_explained_and_the_rule_goes_on() {
    let said = |policy, moves| play(exercise(policy, "1 2 3 1 4 2 1"), moves).board.sentence;
    let opening = "fault fault fault hit";
    let [early, victim, late] = [" hit", " fault 1", " fault 2 hit"].map(|more| opening.to_owned() + more);
    assert_eq!(
        said("lru", "fault fault fault fault"),
        "Not quite. 1 is already in frame 1, so it is a hit. Next comes 4."
    );
    assert_eq!(said("lru", &early), "Not quite. 4 is not in the cache, so it faults. Which page leaves?");
    assert_eq!(
        said("lru", &victim),
        "Not quite. 1 was last used 1 step ago. LRU evicts 2, which was last used 3 steps ago. Next comes 2."
    );
    assert!(said("lru", &late).starts_with("Not quite. 2 left the cache at request 5"));
    assert!(said("fifo", &victim).starts_with("Right. FIFO evicts 1"));
    assert!(said("opt", &victim).starts_with("Not quite. 1 is needed in 2 steps. OPT evicts 3"));
}

#[test]
fn every_victim_that_the_rule_allows_is_right_and_is_followed() {
    let answer = |policy, requests, moves: String| {
        let turn = play(exercise(policy, requests), &moves);
        (mistakes(&turn), scene(&turn.scenario).questions[0].entries.last().unwrap().frames.join(""))
    };
    let opt = |victim| answer("opt", "A B C D B", format!("fault fault fault fault {victim}"));
    assert_eq!(["A", "B", "C"].map(opt), [(0, "DBC".into()), (1, "DBC".into()), (0, "ABD".into())]);
    let random = |victim| answer("random", "A B C D", format!("fault fault fault fault {victim}"));
    assert_eq!(["A", "B", "C"].map(random), [(0, "DBC".into()), (0, "ADC".into()), (0, "ABD".into())]);
    let marking =
        |victim| answer("random-mark", "A B C D E", format!("fault fault fault fault B fault {victim}")).0;
    assert_eq!(["A", "D", "C"].map(marking), [0, 1, 0]);
    assert_eq!(key(&exercise("opt", "A B C D B")).entries[3].others, ["C"]);
}

#[test]
fn no_answer_is_on_the_board_or_in_the_table_before_its_time() {
    let turn = play(exercise("lru", "A B A C"), "fault");
    let practice = scene(&turn.scenario);
    assert!(practice.keys.is_empty() && practice.questions[0].entries.len() == 1);
    let outcomes = |scenario: &Scenario| games::table(scenario).unwrap().rows[3][1..].join(",");
    let worksheet = turn.scenario.clone().with("mode", "worksheet");
    assert_eq!(outcomes(&turn.scenario), "F,,,");
    assert_eq!(outcomes(&worksheet.clone().with("sheet", "questions")), ",,,");
    assert_eq!(outcomes(&worksheet), "F,F,H,F");
}

#[test]
fn a_seed_gives_the_same_problem_in_every_release_and_for_every_policy() {
    for name in ["lru", "opt"] {
        let sheets = scene(&exercise(name, "").with("mode", "worksheet")).questions;
        let problems: Vec<_> = sheets.iter().map(|sheet| sheet.requests.join("")).collect();
        assert_eq!(problems, ["DAEBECEBECDA", "BADAEDECACDB", "CBCDCADECEBC"]);
    }
    let next = act(&play(exercise("lru", ""), "hit").scenario, &Action::Command("next".into())).unwrap();
    assert_eq!((key(&next.scenario).requests.join(""), next.board.steps), ("BADAEDECACDB".into(), 0));
}

#[test]
fn bad_answers_and_settings_are_refused() {
    let refusal =
        |moves, action| act(&play(exercise("lru", "A B C D"), moves).scenario, &action).unwrap_err().message;
    let answer = |text: &str| Action::Move(text.into());
    let set = |name: &str, value: &str| Action::Set(name.into(), value.into());
    assert!(refusal("", answer("A")).contains("hit or fault"));
    assert!(refusal("hit hit hit hit", answer("D")).contains("not in the cache"));
    assert!(refusal("hit hit hit hit A", answer("hit")).contains("more answers than questions"));
    assert!(refusal("", set("policy", "predicted")).contains("no exercise"));
    assert!(refusal("", set("requests", &"A B ".repeat(51))).contains("at most 100"));
    assert!(refusal("", set("initial", "W X Y Z")).contains("only 3 frames"));
}
