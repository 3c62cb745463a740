use crate::support::{assert_close, play, seeded};
use crate::{across_seeds, all_equal, played, scenario, score};
use hindsight_core::activities::games::act;
use hindsight_core::dice::{Dice, Seeded, Stream};
use hindsight_core::engine::Action;
use hindsight_core::problems::knapsack::{self, Load, Online, Sack, fptas, greedy, optimum, split_weights};
use proptest::collection::vec;
use proptest::prelude::*;
use std::collections::BTreeSet;

fn run(capacity: &str, weights: &str) -> (f64, f64) {
    let totals = knapsack::run(&Sack::read(capacity, &split_weights(weights), 100).unwrap()).unwrap();
    (totals.greedy, totals.opt)
}

fn brute_optimum(weights: &[u64], capacity: u64) -> u64 {
    let mut sums = BTreeSet::from([0]);
    for weight in weights {
        sums.extend(sums.iter().map(|sum| sum + weight).filter(|&sum| sum <= capacity).collect::<Vec<_>>());
    }
    *sums.last().unwrap()
}

fn held(load: Load, weights: &[u64]) -> u64 {
    (0..weights.len()).filter(|&item| load.holds(item)).map(|item| weights[item]).sum()
}

#[test]
fn figures() {
    assert_eq!(run("100", "51 50 50"), (51.0, 100.0));
    for capacity in [4u64, 1000, 1_000_000_000_000_000] {
        let (packed, best) =
            run(&capacity.to_string(), &format!("{} {half} {half}", capacity / 2 + 1, half = capacity / 2));
        assert_close(best / packed, 2.0 * capacity as f64 / (capacity + 2) as f64, 1e-15);
    }
    assert_eq!(run("100", "101 60 1e16"), (60.0, 60.0), "what can never fit is dropped first");
    assert_eq!(run("100", "60 50 10"), (60.0, 70.0), "greedy stops at the first misfit");
    assert_eq!(run("0.3", "0.1 0.2"), (0.3, 0.3));
    assert_eq!(run("0.6", "0.30000000000000004 0.3"), (0.6, 0.6));
    assert_eq!(run("5", ""), (0.0, 0.0));
}

#[test]
fn the_crumb_leaves_online_rules_without_a_bound() {
    assert_eq!(score(&played("knapsack?version=online", "1 100")), ["1", "100", "100"]);
    assert_eq!(score(&played("knapsack?version=online", "0,001 100")), ["0.001", "100", "100,000"]);
    assert_eq!(score(&played("knapsack?version=online&strategy=picky", "1")), ["0", "1", "∞"]);
    for (moves, expected) in [("take leave", ["1", "100", "100"]), ("leave", ["0", "1", "∞"])] {
        let board = played("knapsack?mode=pack&version=online&items=cruel", moves);
        assert_eq!((score(&board), board.over, board.score.bound.as_str()), (expected, true, "no bound"));
    }
}

#[test]
fn a_move_is_one_weight_or_a_list() {
    assert_eq!(score(&played("knapsack", "51,50,50")), ["51", "100", "1.96"]);
    assert_eq!(score(&played("knapsack", "12,50")), ["12.5", "12.5", "1"]);
    assert!(
        act(&scenario("knapsack"), &Action::Move("1 ".repeat(41)))
            .unwrap_err()
            .message
            .contains("at most 40")
    );
}

#[test]
fn the_packer_sees_neither_opt_nor_later_items_too_soon() {
    let turn = play(scenario("knapsack?mode=pack&weights=51+50+50+10"), "2");
    let scene = turn.board.scene.get::<knapsack::KnapsackScene>().unwrap();
    assert_eq!(score(&turn.board), ["50", "?", "?"]);
    assert!(scene.sacks[2].items.is_empty() && scene.explanation.table.is_none());
    assert!(["1", "2", "5"].iter().all(|item| act(&turn.scenario, &Action::Move((*item).into())).is_err()));
    assert_eq!(score(&play(turn.scenario, "3").board), ["100", "100", "1"]);
    let online = across_seeds("knapsack?mode=pack&version=online", "leave");
    assert!(!all_equal(&online));
    assert!(
        online.iter().all(|board| board.scene.get::<knapsack::KnapsackScene>().unwrap().items.len() == 2)
    );
}

#[test]
fn many_heavy_items_are_solved_or_refused() {
    let mut dice = Seeded::new(1, Stream::Input);
    let random: Vec<u64> = (0..2000).map(|_| 1 + dice.roll(1_000_000) as u64).collect();
    assert_eq!(optimum(&random, 500_000_001), Ok(500_000_001));
    // Any two are too heavy, so the lists of sums stay short.
    let heavy: Vec<u64> = random[..100].iter().map(|weight| weight + 1_000_000_000_000).collect();
    assert_eq!(optimum(&heavy, 2_000_000_000_000).ok(), heavy.iter().copied().max());
    let hard: Vec<u64> =
        (0..44).map(|_| 1 + dice.roll(1 << 30) as u64 * 999_983 + dice.roll(999) as u64).collect();
    assert!(optimum(&hard, hard.iter().sum::<u64>() / 2).unwrap_err().message.contains("too long"));
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_method_keeps_its_promise(weights in vec(1..1200u64, 0..12), capacity in 1..2500u64, epsilon in 0.01..1.0) {
        let best = brute_optimum(&weights, capacity);
        prop_assert_eq!(optimum(&weights, capacity), Ok(best));
        let (quick, close) = (greedy(&weights, capacity), fptas(&weights, capacity, epsilon).unwrap());
        prop_assert!(2 * quick.weight >= best && close.weight as f64 >= (1.0 - epsilon) * best as f64);
        for load in [quick, close, Online::Eager.pack(&weights, capacity), Online::Picky.pack(&weights, capacity)] {
            prop_assert!(load.weight <= best && held(load, &weights) == load.weight);
        }
    }

    #[test]
    fn the_table_matches_brute_force(sizes in vec(20..60u64, 41..60), capacity in 200..900u64) {
        // Mostly multiples of 4, so that a full sack is often out of reach.
        let weights: Vec<u64> = sizes.iter().map(|size| size * 4).chain([65]).collect();
        prop_assert_eq!(optimum(&weights, capacity), Ok(brute_optimum(&weights, capacity)));
    }
}

#[test]
fn the_fptas_does_polynomial_work_where_the_sums_are_exponential() {
    let weights: Vec<u64> = (0..40).map(|power| 1 << power).collect();
    let [coarse, fine] = [0.5, 0.05].map(|epsilon| fptas(&weights, 1 << 40, epsilon).unwrap().work);
    assert!(coarse < fine && fine < 40 * 40 * 28 * 20, "{coarse}, {fine}");
}
