use crate::support::{assert_close, seeded};
use crate::{games, totals};
use hindsight_core::engine::{Bound, Objective};
use hindsight_core::number::harmonic;
use hindsight_core::problems::paging::expected::{Effort, expected};
use hindsight_core::problems::paging::{
    Adversary, Input, Opponent, POLICIES, Page, Run, Setup, bound, first_pages, policy,
};
use proptest::prelude::*;

/// The fewest faults over every way of choosing victims.
fn brute_force(k: usize, cache: &[Page], requests: &[Page]) -> usize {
    let Some((&page, rest)) = requests.split_first() else { return 0 };
    if cache.contains(&page) {
        return brute_force(k, cache, rest);
    }
    let with_page = [cache, &[page]].concat();
    if cache.len() < k {
        return 1 + brute_force(k, &with_page, rest);
    }
    let without = |frame: usize| [&with_page[..frame], &with_page[frame + 1..]].concat();
    1 + (0..k).map(|frame| brute_force(k, &without(frame), rest)).min().unwrap()
}

/// Holds every policy in the registry to the bound that the page shows for it.
fn check_bounds(k: usize, h: usize, initial: &[Page], requests: &[Page]) {
    let (setup, input) = (Setup::new(k), Input::new(initial, requests));
    let opt = totals("opt", h, initial, requests).faults as f64;
    for policy in POLICIES {
        let cost = expected(policy, &setup, input, Effort::THOROUGH).faults;
        assert!(h < k || cost >= opt - 1e-9, "{} beats OPT on {requests:?}", policy.name);
        let bound = bound(policy, &setup, Opponent { frames: h, pages: input.pages, adaptive: false });
        assert!(
            bound.allows(Objective::Cost, cost, opt),
            "{} at k = {k}, h = {h} on {requests:?}",
            policy.name
        );
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn opt_is_the_optimum_at_every_step((k, initial, requests) in games(3, 11)) {
        let mut run = Run::new(policy("opt").unwrap(), &Setup::new(k), Input::new(&initial, &requests));
        for length in 0..=requests.len() {
            prop_assert_eq!(run.skip_to(length).faults, brute_force(k, &initial, &requests[..length]));
        }
    }

    #[test]
    fn each_policy_keeps_its_bound((k, initial, requests) in games(4, 60), fewer in 0..4usize) {
        check_bounds(k, k - fewer % k, &initial, &requests);
    }
}

#[test]
fn each_policy_keeps_its_bound_under_attack() {
    for (k, policy, adversary) in (1..=3).flat_map(|k| {
        POLICIES.iter().flat_map(move |policy| Adversary::ALL.map(|adversary| (k, policy, adversary)))
    }) {
        let requests = adversary.play(policy, &Setup::new(k), Input::new(&[], &[]), &first_pages(k + 1), 80);
        check_bounds(k, k, &[], &requests);
    }
}

#[test]
fn the_bounds_are_those_of_the_lecture() {
    let of = |name, k, frames, pages, adaptive| {
        bound(policy(name).unwrap(), &Setup::new(k), Opponent { frames, pages, adaptive })
    };
    let proven = |ratio, k: u32| Bound::Proven { ratio, additive: k.into() };
    for name in ["lru", "fifo", "flush", "clock", "mark", "random", "lookahead"] {
        assert_eq!(of(name, 5, 5, 9, false), proven(5.0, 5), "{name}");
    }
    for name in ["lifo", "mru", "lfu", "lfu-ever", "lfu-fifo", "mfu"] {
        assert_eq!([of(name, 2, 2, 9, false), of(name, 1, 1, 9, false)], [Bound::Unbounded, proven(1.0, 1)]);
    }
    assert_eq!(of("fifo", 6, 3, 9, false), proven(1.5, 6));
    assert_eq!(of("predicted", 6, 6, 9, false), proven(1.0, 6));
    assert_eq!(of("random-mark", 5, 5, 6, true), proven(5.0, 5));
    assert_close(of("random", 3, 3, 4, true).ratio().unwrap(), 5.5, 1e-12);
    assert_close(of("random-mark", 5, 5, 6, false).ratio().unwrap(), harmonic(5), 1e-12);
    assert_close(of("random-mark", 5, 5, 7, false).ratio().unwrap(), 2.0 * harmonic(5) - 1.0, 1e-12);
}

#[test]
fn a_loop_on_k_plus_one_pages_nears_the_bound_for_a_smaller_opt() {
    let requests: Vec<Page> = (0..7).cycle().take(7000).collect();
    for (name, h) in [("lru", 6), ("lru", 1), ("fifo", 6)] {
        let ratio =
            totals(name, 6, &[], &requests).faults as f64 / totals("opt", h, &[], &requests).faults as f64;
        assert_close(ratio, 6.0 / (7 - h) as f64, 0.05);
    }
}

#[test]
fn the_cruel_adversary_drives_random_eviction_to_its_adaptive_bound() {
    let (random, setup, start) = (policy("random").unwrap(), Setup::new(3), first_pages(3));
    let requests = Adversary::Cruel.play(random, &setup, Input::new(&start, &[]), &first_pages(4), 40_000);
    let ratio = requests.len() as f64 / totals("opt", 3, &start, &requests).faults as f64;
    let proven = bound(random, &setup, Opponent { frames: 3, pages: 4, adaptive: true });
    assert_close(ratio, proven.ratio().unwrap(), 0.1);
}
