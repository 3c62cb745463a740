use crate::support::seeded;
use hindsight_core::problems::paging::{Input, Setup, Workload, policy, run};
use hindsight_core::problems::paging::{curve, lru_curve};
use hindsight_core::trace::read_typed;
use proptest::prelude::*;

fn assert_one_pass_is_right(input: Input) {
    let lru = policy("lru").unwrap();
    let replayed = (1..=input.pages).map(|k| run(lru, &Setup::new(k), input).faults as u32);
    assert_eq!(lru_curve(input)[1..], replayed.collect::<Vec<_>>());
    assert_opt_is_right(input, &(1..input.pages + 5).collect::<Vec<_>>());
}

fn assert_opt_is_right(input: Input, sizes: &[usize]) {
    let opt = policy("opt").unwrap();
    let replayed: Vec<_> = sizes.iter().map(|&k| run(opt, &Setup::new(k), input).faults).collect();
    assert_eq!(curve(opt, &Setup::new(1), input, sizes), replayed, "{sizes:?}");
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn one_pass_equals_a_run_at_each_size(start in 0..6u32, requests in prop::collection::vec(0..12u32, 0..80)) {
        assert_one_pass_is_right(Input::new(&(0..start).collect::<Vec<_>>(), &requests));
    }

    #[test]
    fn one_pass_of_opt_takes_any_sizes(sizes in prop::collection::vec(1..45usize, 4..9), requests in prop::collection::vec(0..40u32, 0..700)) {
        assert_opt_is_right(Input::new(&[], &requests), &sizes);
    }
}

#[test]
fn opt_takes_more_sizes_than_one_pass_holds() {
    let requests: Vec<_> =
        Workload::Uniform.generate(300, 2000, 1).into_iter().map(|page| page as u32).collect();
    assert_opt_is_right(Input::new(&[], &requests), &(1..300).rev().collect::<Vec<_>>());
}

#[test]
fn one_pass_stays_right_when_its_tickets_run_out() {
    let requests: Vec<_> = Workload::ALL
        .iter()
        .flat_map(|workload| workload.generate(70, 4000, 1))
        .map(|page| page as u32)
        .collect();
    assert_one_pass_is_right(Input::new(&[], &requests));
}

#[test]
fn a_curve_keeps_the_order_of_its_sizes() {
    let trace = read_typed("0 1 2 3 0 1 4 0 1 2 3 4").unwrap();
    let faults = |name| {
        let policy = policy(name).unwrap();
        curve(policy, &Setup::new(1), Input::of_trace(&trace, policy), &[4, 3, 50_000_000, 1, 3])
    };
    assert_eq!(
        ["fifo", "lru", "predicted"].map(faults),
        [[10, 9, 5, 12, 9], [8, 10, 5, 12, 10], [6, 7, 5, 12, 7]]
    );
}
