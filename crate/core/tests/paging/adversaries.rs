use crate::support::assert_close;
use crate::totals;
use hindsight_core::number::harmonic;
use hindsight_core::problems::paging::phases::phases;
use hindsight_core::problems::paging::{Adversary, Input, POLICIES, Page, Setup, first_pages, policy, run};

fn attack(adversary: Adversary, name: &str, setup: &Setup, length: usize) -> Vec<Page> {
    adversary.play(
        policy(name).unwrap(),
        setup,
        Input::new(&first_pages(setup.k), &[]),
        &first_pages(setup.k + 1),
        length,
    )
}

fn faults(name: &str, k: usize, requests: &[Page]) -> usize {
    totals(name, k, &first_pages(k), requests).faults
}

#[test]
fn the_cruel_adversary_makes_every_online_policy_fault_every_time() {
    for policy in POLICIES.iter().filter(|policy| !policy.sees_future()) {
        for k in 1..=6 {
            let requests = attack(Adversary::Cruel, policy.name, &Setup::new(k), 50);
            assert_eq!(faults(policy.name, k, &requests), 50, "{} at k = {k}", policy.name);
            assert!(faults("opt", k, &requests) <= 50usize.div_ceil(k));
        }
    }
}

#[test]
fn against_lifo_alg_is_n_and_opt_is_1() {
    for (name, k) in [("lifo", 2), ("lifo", 5), ("mru", 3)] {
        let requests = attack(Adversary::AgainstLifo, name, &Setup::new(k), 41);
        assert_eq!([faults(name, k, &requests), faults("opt", k, &requests)], [41, 1]);
    }
}

#[test]
fn against_both_lfus_alg_is_2m_minus_2_and_opt_is_1() {
    assert_eq!(attack(Adversary::AgainstLfu, "lfu", &Setup::new(3), 10), [0, 0, 0, 1, 1, 1, 3, 2, 3, 2]);
    for (name, k, m) in [("lfu", 2, 2), ("lfu", 4, 9), ("lfu-ever", 3, 20)] {
        let requests = attack(Adversary::AgainstLfu, name, &Setup::new(k), (k + 1) * m - 2);
        assert_eq!([faults(name, k, &requests), faults("opt", k, &requests)], [2 * (m - 1), 1]);
    }
}

#[test]
fn adversaries_take_over_in_mid_game() {
    let so_far = [0, 1, 3, 3, 3, 2, 2, 0, 3];
    for (adversary, name, more_faults) in [
        (Adversary::Cruel, "sieve", 18),
        (Adversary::AgainstLifo, "lifo", 18),
        (Adversary::AgainstLfu, "lfu", 7),
        (Adversary::AgainstLfu, "lfu-ever", 7),
    ] {
        let more = adversary.play(
            policy(name).unwrap(),
            &Setup::new(3),
            Input::new(&[], &so_far),
            &first_pages(4),
            18,
        );
        let gain = |name| {
            totals(name, 3, &[], &[&so_far, &more[..]].concat()).faults - totals(name, 3, &[], &so_far).faults
        };
        assert!(gain(name) >= more_faults, "{name}: {} on {more:?}", gain(name));
        assert!(adversary == Adversary::Cruel || gain("opt") <= 3);
    }
}

#[test]
fn lookahead_escapes_the_cruel_adversary_but_not_its_repeats() {
    for lookahead in [1, 2, 5] {
        let setup = Setup { lookahead, ..Setup::new(4) };
        let cost = |requests: &[Page]| {
            run(policy("lookahead").unwrap(), &setup, Input::new(&first_pages(4), requests)).faults
        };
        assert!(cost(&attack(Adversary::Cruel, "lookahead", &setup, 40)) <= 20);
        let repeated = attack(Adversary::AgainstLookahead, "lookahead", &setup, 40 * (lookahead + 1));
        assert_eq!([cost(&repeated), faults("opt", 4, &repeated)], [40, 10]);
    }
}

#[test]
fn yaos_input_makes_every_policy_fault_alike_in_phases_of_the_predicted_length() {
    let (k, length) = (4, 30_000);
    let requests = attack(Adversary::Uniform, "lru", &Setup::new(k), length);
    for policy in POLICIES.iter().filter(|policy| !policy.sees_future() && policy.name != "flush") {
        assert_close(faults(policy.name, k, &requests) as f64 / length as f64, 1.0 / (k + 1) as f64, 0.01);
    }
    // Flush leaves frames empty, which can only raise its rate.
    assert!(faults("flush", k, &requests) > length / (k + 1));
    let phases = phases(&Input::new(&first_pages(k), &requests), k).len();
    assert_close(length as f64 / phases as f64, (k + 1) as f64 * harmonic(k), 0.3);
}

#[test]
fn noise_makes_predictions_worse_than_opt() {
    let requests = attack(Adversary::Uniform, "lru", &Setup::new(4), 2000);
    let cost = |noise| {
        run(
            policy("predicted").unwrap(),
            &Setup { noise, ..Setup::new(4) },
            Input::new(&first_pages(4), &requests),
        )
        .faults
    };
    assert_eq!(cost(0), faults("opt", 4, &requests));
    assert!(cost(0) < cost(5) && cost(5) < cost(40));
}
