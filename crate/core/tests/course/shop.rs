use crate::support::{assert_close, seeded};
use crate::{assert_totals, joined, open, permutations, totals};
use proptest::prelude::*;

fn link(order: &[usize], strategy: &str) -> String {
    format!(
        "shop?strategy={strategy}&order={}",
        joined(&order.iter().map(|machine| machine + 1).collect::<Vec<_>>(), "+")
    )
}

/// The time left from each point of the grid. `choose` gets that of letting job 1 go, and job 2.
fn time(order: &[usize], may_idle: bool, choose: &dyn Fn([usize; 2], [f64; 2]) -> f64) -> f64 {
    let m = order.len();
    let mut left = vec![vec![0.0f64; m + 1]; m + 1];
    for (first, second) in (0..=m).rev().flat_map(|first| (0..=m).rev().map(move |second| (first, second))) {
        left[first][second] = match first == m || second == m {
            true => (2 * m - first - second) as f64,
            false if order[second] == first => {
                1.0 + choose([first, second], [left[first + 1][second], left[first][second + 1]])
            }
            false if may_idle => {
                1.0 + left[first + 1][second + 1].min(left[first + 1][second]).min(left[first][second + 1])
            }
            false => 1.0 + left[first + 1][second + 1],
        };
    }
    left[0][0]
}

/// First, Behind, the coin on average, and OPT.
fn brute_force(order: &[usize]) -> [f64; 4] {
    [
        time(order, false, &|_, ways| ways[0]),
        time(order, false, &|[first, second], ways| ways[usize::from(first > second)]),
        time(order, false, &|_, ways| (ways[0] + ways[1]) / 2.0),
        time(order, true, &|_, ways| ways[0].min(ways[1])),
    ]
}

#[test]
fn the_worst_cases_on_eight_machines_come_out() {
    assert_totals("shop?strategy=first&order=1 2 4 6 8 3 5 7", [12.0, 9.0]);
    assert_totals("shop?strategy=behind&order=1 2 4 6 5 7 3 8", [11.0, 9.0]);
}

#[test]
fn no_order_breaks_a_bound_and_the_cruel_adversary_finds_the_worst() {
    for m in 1..=8 {
        let all: Vec<[f64; 4]> = permutations(m).iter().map(|order| brute_force(order)).collect();
        for (index, strategy) in ["first", "behind", "random"].into_iter().enumerate() {
            let worst = all.iter().map(|times| times[index] / times[3]).fold(0.0, f64::max);
            let score = open(&format!("shop?machines={m}&input=cruel&strategy={strategy}")).score;
            let bound = score.guarantee.unwrap().ratio().unwrap();
            assert!(worst <= bound + 1e-9, "{strategy} on {m}: {worst}");
            if strategy != "random" {
                assert_eq!(score.ratio, Some(worst), "{strategy} on {m}");
                assert!(m < 8 || bound == worst, "{strategy}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn every_total_is_that_of_brute_force(order in (1..30usize).prop_flat_map(|m| {
        // Orders near the diagonal have the most clashes.
        prop::collection::vec(0..4usize, m).prop_map(|noise| {
            let mut order: Vec<usize> = (0..noise.len()).collect();
            order.sort_by_key(|&machine| machine + noise[machine]);
            order
        })
    })) {
        let expected = brute_force(&order);
        for (index, strategy) in ["first", "behind", "random"].into_iter().enumerate() {
            let [alg, opt] = totals(&link(&order, strategy));
            assert_close(alg, expected[index], 1e-9);
            prop_assert_eq!(opt, expected[3]);
        }
        prop_assert!(expected[3] <= order.len() as f64 + (order.len() as f64).sqrt().ceil());
    }
}
