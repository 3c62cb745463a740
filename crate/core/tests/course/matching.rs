use crate::support::{assert_close, play, seeded};
use crate::{assert_keeps_bound, assert_totals, joined, open, permutations, totals};
use hindsight_core::activities::games::decode;
use hindsight_core::problems::matching::MatchingScene;
use proptest::prelude::*;

const DRIVERS: usize = 5;

/// A rider is a set of bits.
fn link(riders: &[usize], strategy: &str) -> String {
    let word = |rider: &usize| {
        format!(
            "[{}]",
            joined(&(1..=DRIVERS).filter(|driver| rider >> (driver - 1) & 1 == 1).collect::<Vec<_>>(), ",")
        )
    };
    format!(
        "matching?strategy={strategy}&panel=proof&riders={}",
        joined(&riders.iter().map(word).collect::<Vec<_>>(), "")
    )
}

/// `choose` gets the rides that follow from each free driver, and from none.
fn rides(riders: &[usize], taken: usize, choose: &dyn Fn(&[f64], f64) -> f64) -> f64 {
    let Some((rider, rest)) = riders.split_first() else { return 0.0 };
    let free = (0..DRIVERS).filter(|driver| (rider & !taken) >> driver & 1 == 1);
    let ways: Vec<f64> = free.map(|driver| 1.0 + rides(rest, taken | 1 << driver, choose)).collect();
    let without = rides(rest, taken, choose);
    if ways.is_empty() { without } else { choose(&ways, without) }
}

#[test]
fn the_staircase_has_the_known_values() {
    for (n, ranking) in [(2, 3.0 / 2.0), (3, 13.0 / 6.0), (4, 67.0 / 24.0), (5, 137.0 / 40.0)] {
        let link = |strategy: &str| format!("matching?drivers={n}&input=staircase&strategy={strategy}");
        assert_totals(&link("ranking"), [ranking, f64::from(n)]);
        assert_totals(&link("greedy"), [(f64::from(n) / 2.0).ceil(), f64::from(n)]);
    }
    assert!(open("matching?input=staircase").score.note.contains("ALG / OPT, which is 0.5"));
}

#[test]
fn eight_drivers_are_exact_and_more_are_sampled_and_say_so() {
    let score = |drivers: usize, rest: &str| open(&format!("matching?drivers={drivers}&{rest}")).score;
    assert_eq!(score(8, "input=staircase&strategy=ranking").alg.label, "Expected");
    assert_eq!(score(100, "riders=3 50 99; 50&strategy=ranking").alg.text, "1.67");
    let ranking = score(60, "input=staircase&strategy=ranking");
    assert!(ranking.alg.label == "Sampled mean" && ranking.note.contains("mean of 2,000 draws"));
    assert_close(1.0 / ranking.ratio.unwrap(), 1.0 - 1.0 / std::f64::consts::E, 0.01);
    assert_close(1.0 / score(100, "input=popular&strategy=random").ratio.unwrap(), 0.5, 0.05);
}

#[test]
fn the_cruel_adversary_holds_any_player_to_half() {
    for moves in ["1 2", "4 1", "2 3"] {
        let board = play(decode("matching?mode=match").unwrap(), moves).board;
        assert_eq!((board.over, board.score.ratio), (true, Some(2.0)));
    }
}

#[test]
fn opt_shows_its_augmenting_path() {
    let board = open("matching?riders=1 2; 2 3; 1");
    assert!(
        board
            .sentence
            .ends_with("With hindsight OPT gives B driver 3 and A driver 2, and so can give C driver 1.")
    );
    let given_up = board.scene.get::<MatchingScene>().unwrap().opt.clone().unwrap().given_up;
    assert_eq!(given_up.iter().map(|ride| [ride.rider, ride.driver]).collect::<Vec<_>>(), [[0, 0], [1, 1]]);
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn every_total_is_that_of_brute_force(riders in prop::collection::vec((0..32usize, 0..32usize).prop_map(|(a, b)| a & b), 1..7)) {
        let opt = rides(&riders, 0, &|ways, without| ways.iter().copied().fold(without, f64::max));
        let ranked = |order: &Vec<usize>| {
            let pick = |taken: usize, rider: &usize| taken | order.iter().map(|driver| 1 << driver).find(|bit| bit & rider & !taken != 0).unwrap_or(0);
            f64::from(riders.iter().fold(0, pick).count_ones())
        };
        for (strategy, alg) in [
            ("greedy", rides(&riders, 0, &|ways, _| ways[0])),
            ("random", rides(&riders, 0, &|ways, _| ways.iter().sum::<f64>() / ways.len() as f64)),
            ("ranking", permutations(DRIVERS).iter().map(ranked).sum::<f64>() / 120.0),
        ] {
            assert_totals(&link(&riders, strategy), [alg, opt]);
            assert_keeps_bound(&link(&riders, strategy));
        }
        let board = open(&link(&riders, "greedy"));
        let blamed: Vec<usize> = board.scene.get::<MatchingScene>().unwrap().proof.iter().flat_map(|proof| &proof.blamed).flatten().copied().collect();
        prop_assert!(blamed.len() as f64 == totals(&link(&riders, "greedy"))[1] && blamed.iter().all(|one| blamed.iter().filter(|other| *other == one).count() <= 2));
    }
}
