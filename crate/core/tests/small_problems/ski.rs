//! The closed forms of ski rental, against the known figures and against brute force in whole cents.

use crate::scenario;
use crate::support::{assert_close, seeded};
use hindsight_core::engine::Form;
use hindsight_core::problems::ski::{self, GOLDEN, Prices, Purchase};
use proptest::prelude::*;
use std::f64::consts::E;

fn ratio(settings: &str) -> f64 {
    ski::ratio(&mut Form::new(&scenario(&format!("ski?{settings}")))).unwrap()
}

fn run(settings: &str) -> (f64, f64) {
    let outcome = ski::run(&mut Form::new(&scenario(&format!("ski?{settings}")))).unwrap();
    (outcome.cost, outcome.opt)
}

/// Skis day by day.
fn paid(rent: u64, buy: u64, buying_day: u64, days: u64) -> f64 {
    (1..=days.min(buying_day)).map(|day| if day == buying_day { buy } else { rent }).sum::<u64>() as f64
}

/// The worst ratio of a mix of buying days, over every season that could matter.
fn brute_ratio(rent: u64, buy: u64, mix: &[(u64, f64)]) -> f64 {
    let longest = mix.iter().map(|pair| pair.0).max().unwrap() + buy / rent + 2;
    let cost = |days| mix.iter().map(|&(day, chance)| chance * paid(rent, buy, day, days)).sum::<f64>();
    (1..=longest).map(|days| cost(days) / (days * rent).min(buy) as f64).fold(0.0, f64::max)
}

fn in_cents(rent: u64, buy: u64) -> String {
    format!("rent={}.{:02}&buy={}.{:02}", rent / 100, rent % 100, buy / 100, buy % 100)
}

/// Prices that divide, that do not, and with p ≤ r.
fn prices() -> impl Strategy<Value = (u64, u64)> {
    prop_oneof![(1..300u64, 1..25u64).prop_map(|(r, m)| (r, r * m)), (40..400u64, 1..1000u64)]
}

#[test]
fn deterministic_figures() {
    assert_eq!(run("rent=50&buy=500&strategy=break-even&days=10"), (950.0, 500.0));
    assert_eq!(run("rent=50&buy=500&strategy=break-even&days=9"), (450.0, 450.0));
    assert_eq!(run("rent=0.10&buy=0.30&days=3"), (0.5, 0.3));
    assert_eq!(run("strategy=buy-now&days=0"), (0.0, 0.0));
    assert_eq!(ratio("rent=50&buy=500&strategy=break-even"), 1.9);
    assert_eq!(ratio("rent=50&buy=500&strategy=buy-now"), 10.0);
    assert_eq!(ratio("strategy=never"), f64::INFINITY);
    assert_eq!(ratio("rent=3&buy=10&strategy=buy-on&day=3"), 16.0 / 9.0);
    assert_eq!(ratio("rent=3&buy=10&strategy=buy-on&day=4"), 1.9);
    assert_eq!(ratio("rent=3&buy=10&strategy=break-even"), 16.0 / 9.0);
}

#[test]
fn randomized_figures() {
    assert_close(ratio("rent=1&buy=100&strategy=coin"), 1.8, 1e-12);
    assert_close(ratio("rent=1&buy=1e9&strategy=coin"), 1.809, 5e-5);
    assert_close(GOLDEN, (5f64.sqrt() - 1.0) / 2.0, 1e-15);
    for (days, expected) in [("1e9", 1.75), ("5e8", 2.0)] {
        let (cost, opt) = run(&format!("rent=1&buy=1e9&strategy=coin&alpha=0.5&days={days}"));
        assert_close(cost / opt, expected, 1e-8);
    }
    assert_close(ratio("rent=1&buy=4&strategy=optimal-random"), 1.4629, 5e-5);
    assert_close(ratio("rent=0.000001&buy=1e15&strategy=optimal-random"), E / (E - 1.0), 1e-12);
    let prices = Prices { rent: 1.0, buy: 4.0 };
    for (day, weights_so_far) in [(1.0, 27.0), (2.0, 63.0), (3.0, 111.0), (4.0, 175.0)] {
        assert_close(Purchase::Equalizing.bought_by(prices, day), weights_so_far / 175.0, 1e-12);
    }
}

#[test]
fn skis_that_cost_no_more_than_a_day_are_bought_at_once() {
    for strategy in ["break-even", "buy-now", "coin", "optimal-random", "predicted&prediction=0"] {
        for buy in [50.0, 20.0] {
            assert_eq!(run(&format!("rent=50&buy={buy}&strategy={strategy}&days=7")), (buy, buy));
            assert_eq!(ratio(&format!("rent=50&buy={buy}&strategy={strategy}")), 1.0);
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn break_even_is_the_best_buying_day((rent, buy) in prices(), day in 1..40u64, days in 0..50u64) {
        let given = in_cents(rent, buy);
        let best = (1..60).map(|day| brute_ratio(rent, buy, &[(day, 1.0)])).fold(f64::INFINITY, f64::min);
        assert_close(ratio(&given), best, 1e-12);
        if buy % rent == 0 {
            assert_close(best, 2.0 - rent as f64 / buy as f64, 1e-12);
        }
        let fixed = format!("{given}&strategy=buy-on&day={day}");
        assert_close(ratio(&fixed), brute_ratio(rent, buy, &[(day, 1.0)]), 1e-12);
        let exact = (paid(rent, buy, day, days) / 100.0, (days * rent).min(buy) as f64 / 100.0);
        prop_assert_eq!(run(&format!("{fixed}&days={days}")), exact);
    }

    #[test]
    fn the_coin_matches_brute_force((rent, buy) in prices(), hundredths in 1..=100u64) {
        let of_day = |day| brute_ratio(rent, buy, &[(day, 1.0)]);
        let heads = (1..60).min_by(|&a, &b| of_day(a).total_cmp(&of_day(b))).unwrap();
        let tails = ((2 * hundredths * buy + 100 * rent) / (200 * rent)).max(1);
        let settings = format!("{}&strategy=coin&alpha={hundredths}e-2", in_cents(rent, buy));
        assert_close(ratio(&settings), brute_ratio(rent, buy, &[(heads, 0.5), (tails, 0.5)]), 1e-12);
    }

    #[test]
    fn the_optimal_distribution_has_its_ratio_and_none_is_better((rent, buy) in prices(), days in 0..40u64) {
        let prices = Prices { rent: rent as f64, buy: buy as f64 };
        let (plan, last) = (Purchase::optimal_random(prices), buy.div_ceil(rent));
        let by = |day: u64| plan.bought_by(prices, day as f64);
        let mix: Vec<_> = (1..=last).map(|day| (day, by(day) - by(day - 1))).collect();
        prop_assert!(mix.iter().all(|pair| pair.1 > 0.0) && by(0) == 0.0 && by(last) == 1.0);
        let settings = format!("{}&strategy=optimal-random", in_cents(rent, buy));
        assert_close(ratio(&settings), brute_ratio(rent, buy, &mix), 1e-10);
        let expected: f64 = mix.iter().map(|&(day, chance)| chance * paid(rent, buy, day, days)).sum();
        assert_close(run(&format!("{settings}&days={days}")).0, expected / 100.0, 1e-10);
        for &(day, _) in &mix {
            prop_assert_eq!(plan.draw(prices, (by(day - 1) + by(day)) / 2.0), day as f64);
        }

        // Yao's principle: against any weighted seasons, the best single day bounds every mix from below.
        let mut seasons = vec![(100, 1.0)];
        for days in (1..last).rev() {
            let later: f64 = seasons.iter().map(|pair| pair.1).sum();
            seasons.push((days, later * rent as f64 / (buy - rent) as f64));
        }
        let weighted = |cost: &dyn Fn(u64) -> f64| seasons.iter().map(|&(days, weight)| weight * cost(days)).sum::<f64>();
        let least = (1..=101).map(|day| weighted(&|days| paid(rent, buy, day, days))).fold(f64::INFINITY, f64::min);
        assert_close(ratio(&settings), least / weighted(&|days| (days * rent).min(buy) as f64), 1e-10);
    }

    #[test]
    fn the_forecast_is_consistent_and_robust((rent, buy) in prices(), tenths in 1..=10u64, forecast in 1..40u64) {
        let trust = tenths as f64 / 10.0;
        let day = match forecast * rent >= buy {
            true => (tenths * buy).div_ceil(10 * rent),
            false => (10 * buy).div_ceil(tenths * rent),
        };
        let settings = format!("{}&strategy=predicted&trust={trust}&prediction={forecast}", in_cents(rent, buy));
        assert_close(ratio(&settings), brute_ratio(rent, buy, &[(day, 1.0)]), 1e-12);
        prop_assert!(ratio(&settings) <= 1.0 + 1.0 / trust);
        let (cost, opt) = run(&format!("{settings}&days={forecast}"));
        prop_assert!(cost <= (1.0 + trust) * opt);
    }
}
