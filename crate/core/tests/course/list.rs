use crate::support::{assert_close, play, seeded};
use crate::{assert_keeps_bound, assert_totals, joined, open, permutations, totals};
use hindsight_core::activities::games::decode;
use hindsight_core::engine::{Basis, Bound};
use hindsight_core::problems::list::ListScene;
use proptest::prelude::*;

const STRATEGIES: [&str; 6] = ["mtf", "transpose", "count", "static", "timestamp", "bit"];
const COSTS: [&str; 3] = ["standard", "partial", "paid"];

fn link(n: usize, costs: &str, requests: &[usize]) -> String {
    let letters = |items: &[usize]| {
        joined(&items.iter().map(|&item| char::from(b'A' + item as u8)).collect::<Vec<_>>(), "+")
    };
    format!(
        "list?items={}&costs={costs}&requests={}",
        letters(&(0..n).collect::<Vec<_>>()),
        letters(requests)
    )
}

/// By the rules as they are stated, with free moves where they are free.
fn brute_force(n: usize, costs: &str, requests: &[usize]) -> f64 {
    let orders = permutations(n);
    let place = |order: &[usize], item: usize| order.iter().position(|&other| other == item).unwrap();
    let swaps = |from: &[usize], to: &[usize]| {
        (0..n).map(|a| (a..n).filter(|&b| place(to, from[a]) > place(to, from[b])).count()).sum::<usize>()
    };
    let first: Vec<usize> = (0..n).collect();
    let start =
        |order: &Vec<usize>| if costs == "paid" && *order != first { 1000 } else { swaps(&first, order) };
    let mut best: Vec<usize> = orders.iter().map(start).collect();
    for &item in requests {
        let mut next = vec![usize::MAX; orders.len()];
        for (order, cost) in orders.iter().zip(&best) {
            let found = place(order, item);
            for to in if costs == "paid" { found..=found } else { 0..=found } {
                let mut moved = order.clone();
                moved[to..=found].rotate_right(1);
                for (target, least) in orders.iter().zip(&mut next) {
                    *least =
                        (*least).min(cost + found + usize::from(costs != "partial") + swaps(&moved, target));
                }
            }
        }
        best = next;
    }
    best.into_iter().min().unwrap() as f64
}

#[test]
fn the_textbooks_examples_come_out() {
    assert_totals("list?items=A B C&requests=C B C B", [10.0, 8.0]);
    assert_totals("list?items=1 2 3 4 5&requests=5 3 4 4&costs=paid", [26.0, 13.0]);
    for (strategy, cost) in
        [("count", 45.0), ("mtf", 54.0), ("transpose", 62.0), ("timestamp", 58.0), ("bit", 55.5)]
    {
        assert_eq!(
            totals(&format!("list?items=ABCDEFGH&requests=F D F G E G F A D F G E&strategy={strategy}"))[0],
            cost
        );
    }
    assert_eq!(totals("list?requests=D&costs=paid")[0], 2.0 * 4.0 - 1.0);
}

#[test]
fn the_cruel_adversary_holds_every_deterministic_rule_to_move_to_fronts_ratio() {
    assert_eq!(open("list").score.guarantee, Some(Bound::strict(2.0 - 2.0 / 6.0)));
    for strategy in &STRATEGIES[..5] {
        let [alg, opt] = totals(&format!("list?input=cruel&length=600&strategy={strategy}"));
        assert!(alg == 3000.0 && alg / opt > 5.0 / 3.0 - 0.01, "{strategy}: {alg} against {opt}");
    }
    let ratio = |items: &str, strategy: &str| {
        let [alg, opt] = totals(&format!("list?items={items}&input=worst&length=300&strategy={strategy}"));
        alg / opt
    };
    assert!(
        ["transpose", "count", "static"]
            .iter()
            .all(|strategy| ratio("ABCDEF", strategy) > ratio("ABC", strategy) + 0.3)
    );
}

#[test]
fn a_long_list_gets_labelled_limits() {
    let score = open("list?items=ABCDEFGHIJ&input=random&length=40").score;
    let (least, most) = (score.opt.least.unwrap(), score.opt.value.unwrap());
    assert!(score.opt.basis == Basis::AtMost && least < most && score.opt.text == format!("{least}–{most}"));
    assert!(score.ratio_text.contains('–') && score.note.contains("proven limits"));
}

#[test]
fn a_user_may_move_the_requested_item_forward() {
    let start = || decode("list?mode=keep&costs=paid&requests=E A E").unwrap();
    let board = play(start(), "2 1").board;
    assert_eq!((board.score.alg.value, board.over), (Some((5.0 + 3.0) + 1.0 + (2.0 + 1.0)), true));
    assert_eq!(play(start(), "2").board.choices.len(), 2);
}

fn inputs(most: usize) -> impl Strategy<Value = (usize, Vec<usize>)> {
    (1..=most).prop_flat_map(|n| (Just(n), prop::collection::vec(0..n, 1..14)))
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn opt_is_that_of_brute_force_and_lies_between_the_limits_of_a_longer_list((n, requests) in inputs(4)) {
        for costs in COSTS {
            let opt = brute_force(n, costs, &requests);
            prop_assert_eq!(totals(&link(n, costs, &requests))[1], opt);
            // Items that stay at the back change nothing.
            let longer = open(&link(9, costs, &requests)).score.opt;
            prop_assert!((longer.least.or(longer.value).unwrap()..=longer.value.unwrap()).contains(&opt));
        }
    }

    #[test]
    fn every_strategy_keeps_its_bound((n, requests) in inputs(5), costs in 0..3usize) {
        STRATEGIES.iter().for_each(|strategy| assert_keeps_bound(&format!("{}&strategy={strategy}", link(n, COSTS[costs], &requests))));
    }

    #[test]
    fn bit_is_scored_by_the_mean_over_all_bits((n, requests) in inputs(4), costs in 0..3usize) {
        let cost = |mut bits: usize| {
            let (mut order, mut total): (Vec<usize>, _) = ((0..n).collect(), 0);
            for &item in &requests {
                let place = order.iter().position(|&other| other == item).unwrap();
                bits ^= 1 << item;
                let passed = place * (bits >> item & 1);
                order[place - passed..=place].rotate_right(1);
                total += place + usize::from(costs != 1) + if costs == 2 { passed } else { 0 };
            }
            total as f64
        };
        let mean = (0..1 << n).map(cost).sum::<f64>() / f64::from(1 << n);
        assert_close(totals(&format!("{}&strategy=bit", link(n, COSTS[costs], &requests)))[0], mean, 1e-9);
    }

    #[test]
    fn the_proofs_account_holds_at_every_request_and_adds_up_to_the_score((n, requests) in inputs(5), costs in 0..3usize) {
        let board = open(&format!("{}&panel=proof", link(n, COSTS[costs], &requests)));
        let entries = &board.scene.get::<ListScene>().unwrap().proof.as_ref().unwrap().entries;
        prop_assert!(entries.iter().all(|entry| entry.charged <= entry.allowed as i32));
        let sums = entries.iter().fold([0, 0], |[alg, opt], entry| [alg + entry.alg, opt + entry.opt]);
        prop_assert_eq!(sums.map(|sum| Some(sum as f64)), [board.score.alg.value, board.score.opt.value]);
    }
}
