use crate::support::{play, seeded};
use crate::{assert_keeps_bound, assert_totals, joined, open, totals};
use hindsight_core::activities::games::decode;
use hindsight_core::dice::{Dice, Seeded, Stream};
use hindsight_core::engine::{Basis, Turn};
use hindsight_core::problems::scheduling::SchedulingScene;
use proptest::prelude::*;

fn link(machines: usize, jobs: &[u64]) -> String {
    format!("scheduling?machines={machines}&jobs={}", joined(jobs, "+"))
}

fn brute_force(loads: &mut [u64], jobs: &[u64]) -> u64 {
    let Some((job, rest)) = jobs.split_first() else { return *loads.iter().max().unwrap() };
    let used = loads.iter().take_while(|&&load| load > 0).count();
    let open = (used + 1).min(loads.len());
    let place = |machine: usize| {
        loads[machine] += job;
        let best = brute_force(loads, rest);
        loads[machine] -= job;
        best
    };
    (0..open).map(place).min().unwrap()
}

#[test]
fn the_textbooks_examples_come_out() {
    assert_totals("scheduling?jobs=1 1 1 1 1 1 3", [5.0, 3.0]);
    assert_totals("scheduling?jobs=5 5 4 4 3 3 3&strategy=lpt", [11.0, 9.0]);
    for m in 2..=8 {
        let worst =
            |strategy: &str| totals(&format!("scheduling?machines={m}&input=worst&strategy={strategy}"));
        let m = f64::from(m);
        assert_eq!([worst("greedy"), worst("lpt")], [[2.0 * m - 1.0, m], [4.0 * m - 1.0, 3.0 * m]]);
    }
    assert_totals("scheduling?jobs=1000 1 1 1000 1 1 1000&strategy=round-robin&machines=3", [3000.0, 1002.0]);
}

/// The least ratio that any play gets.
fn best_play(turn: &Turn) -> f64 {
    let after = |value: &str| best_play(&play(turn.scenario.clone(), value));
    turn.board
        .choices
        .iter()
        .map(|choice| after(&choice.value))
        .reduce(f64::min)
        .unwrap_or_else(|| turn.board.score.ratio.unwrap())
}

#[test]
fn the_cruel_adversary_stops_at_a_slip_and_no_play_escapes_it() {
    let start = |m: usize| play(decode(&format!("scheduling?mode=assign&machines={m}")).unwrap(), "");
    assert_eq!([2, 3].map(|m| best_play(&start(m))), [1.5, 5.0 / 3.0]);
    assert!(play(start(3).scenario, "1 1").board.over);
    let jobs = |m: usize| {
        open(&format!("scheduling?machines={m}&input=cruel"))
            .fields
            .into_iter()
            .find(|field| field.name == "jobs")
            .unwrap()
            .value
    };
    assert_eq!([jobs(2), jobs(3)], ["1 1 2", "1 1 1 3 3 3 6"]);
    assert!((4..=9).all(|m| totals(&format!("scheduling?machines={m}&input=cruel")) == [17.0, 10.0]));
}

#[test]
fn twenty_four_jobs_with_a_hidden_perfect_schedule_are_solved() {
    for machines in [2, 3, 4, 6, 8] {
        let mut dice = Seeded::new(machines as u32, Stream::Input);
        let mut jobs: Vec<u64> = (machines..24).map(|_| 10_000 + dice.roll(9_000) as u64).collect();
        let time = 15_000 * 24 / machines as u64 + 10_000;
        let rests: Vec<u64> = (0..machines)
            .map(|machine| time - jobs.iter().skip(machine).step_by(machines).sum::<u64>())
            .collect();
        jobs.extend(rests);
        assert_eq!(totals(&link(machines, &jobs))[1], time as f64);
    }
}

#[test]
fn many_long_jobs_get_labelled_limits() {
    let mut dice = Seeded::new(1, Stream::Input);
    let jobs: Vec<u64> =
        (0..70).map(|index| if index < 30 { 1 } else { 1_000_000 + dice.roll(9_000_000) as u64 }).collect();
    let board = open(&link(7, &jobs));
    assert_eq!(board.score.opt.basis, Basis::AtMost);
    assert!(board.score.opt.least.unwrap() >= jobs.iter().sum::<u64>() as f64 / 7.0);
    let shown = board.scene.get::<SchedulingScene>().unwrap().opt.clone().unwrap();
    assert_eq!((shown.label, Some(shown.end)), ("Best found", board.score.opt.value));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn opt_is_that_of_brute_force_and_every_strategy_keeps_its_bound(
        machines in 1..5usize,
        jobs in prop_oneof![prop::collection::vec(1..12u64, 1..10), prop::collection::vec(900..1100u64, 5..10), prop::collection::vec(1..100_000u64, 5..10)],
    ) {
        prop_assert_eq!(totals(&link(machines, &jobs))[1], brute_force(&mut vec![0; machines], &jobs) as f64);
        ["greedy", "round-robin", "lpt"].iter().for_each(|strategy| assert_keeps_bound(&format!("{}&strategy={strategy}", link(machines, &jobs))));
        let board = open(&format!("{}&panel=proof", link(machines, &jobs)));
        let (_, proof) = board.scene.get::<SchedulingScene>().unwrap().proof.clone().unwrap();
        prop_assert!(proof.mean.max(proof.longest) <= board.score.opt.value.unwrap() + 1e-9);
        prop_assert!(proof.start <= proof.mean - proof.length / machines as f64 + 1e-9);
        prop_assert_eq!(Some(proof.start + proof.length), board.score.alg.value);
    }
}
