//! The upper bound: the checker, and the potential along an input.

use crate::{designed, designs, faults, named, sequences};
use hindsight_core::activities::games::{decode, solver};
use hindsight_core::problems::paging::expected::{Effort, expected};
use hindsight_core::problems::paging::worst_case::{Question, findings, potential};
use hindsight_core::problems::paging::{Input, Page, Setup};
use hindsight_core::solver::{Certificate, Flaw, Savings};
use proptest::prelude::*;

/// LRU with two frames on three pages. The node is 1 while OPT holds the page that LRU lacks.
const MOVES: [&[(usize, u32, u32)]; 2] = [&[(0, 0, 0), (1, 1, 1), (0, 1, 1)], &[(1, 0, 0), (0, 1, 0)]];

fn verdict(above: u64, below: u64, potentials: &[i64]) -> Result<usize, Flaw> {
    let certificate = Certificate { above, below, potentials: potentials.to_vec() };
    certificate.verify(&|node, tell| {
        MOVES.get(node).into_iter().copied().flatten().for_each(|&(to, alg, opt)| tell(to, alg, opt));
    })
}

#[test]
fn the_checker_passes_a_proof_and_rejects_a_spoiled_one() {
    assert_eq!(verdict(2, 1, &[0, 1]), Ok(5));
    assert_eq!(verdict(199, 100, &[0, 100]), Err(Flaw::Overdrawn { node: 0, to: 1 }));
    assert_eq!(verdict(2, 1, &[0, 0]), Err(Flaw::Overdrawn { node: 1, to: 0 }));
    assert_eq!(verdict(2, 1, &[0, 2]), Err(Flaw::Overdrawn { node: 0, to: 1 }));
    assert_eq!(verdict(2, 1, &[-1, 0]), Err(Flaw::NegativePotential { node: 0 }));
    assert_eq!(verdict(2, 1, &[0]), Err(Flaw::Unexplored { node: 0 }));
    assert_eq!(verdict(2, 1, &[0, 1, 0]), Err(Flaw::Unexplored { node: 2 }));
    assert_eq!(verdict(2, 0, &[0, 0]), Err(Flaw::NoRatio));
}

fn value(ratio: &str) -> f64 {
    ratio.split('/').map(|part| part.parse::<f64>().unwrap()).reduce(|above, below| above / below).unwrap()
}

fn average_faults(k: usize, initial: &[Page], requests: &[Page]) -> f64 {
    expected(named("random-mark"), &Setup::new(k), Input::new(initial, requests), Effort::THOROUGH).faults
}

/// The account has the simulator's costs, and is never overdrawn.
fn assert_balances(question: &Question, initial: &[Page], requests: &[Page]) {
    let account = potential(question, Input::new(initial, requests), &|page| page.to_string()).unwrap().0;
    assert_eq!(
        account.ratio,
        findings(question, 4, &|page| page.to_string(), &mut |_| {}).unwrap().ratio.text()
    );
    let (ratio, mut saved) = (value(&account.ratio), account.start);
    for step in &account.steps {
        assert!(
            step.potential >= 0.0 && step.alg + step.potential - saved <= ratio * step.opt + 1e-9,
            "{question:?} {step:?}"
        );
        saved = step.potential;
    }
    let Question { policy, setup, h, .. } = question;
    let alg = match policy.is_randomized() {
        true => average_faults(setup.k, initial, requests),
        false => faults(policy, setup, initial, requests) as f64,
    };
    assert!((account.steps.iter().map(|step| step.alg).sum::<f64>() - alg).abs() < 1e-9);
    if *h == setup.k || initial.is_empty() {
        let opt = faults(named("opt"), &Setup::new(*h), initial, requests);
        assert_eq!(account.steps.iter().map(|step| step.opt).sum::<f64>(), opt as f64);
    }
}

proptest! {
    #![proptest_config(crate::support::seeded(48))]

    #[test]
    fn no_request_overdraws_the_savings(
        requests in prop::collection::vec(0..9_u32, 0..60),
        name in prop::sample::select(vec!["lru", "fifo", "flush", "clock", "clock-clear", "mark", "arc", "random-mark"]),
        (k, h) in prop::sample::select(vec![(2, 2), (3, 2), (3, 3)]),
        filled in 0..=3_usize,
    ) {
        assert_balances(&Question::new(named(name), Setup::new(k), h), &[0, 1, 2][..filled.min(k)], &requests);
    }
}

#[test]
fn every_design_with_a_bound_has_a_potential() {
    let requests: Vec<Page> = (0..80).map(|time| time * time / 7 % 5).collect();
    let questions =
        designs().into_iter().map(|design| Question::new(named("custom"), designed(2, &design), 2));
    let (bounded, others): (Vec<_>, Vec<_>) = questions.partition(|question| {
        findings(question, 4, &|page| page.to_string(), &mut |_| {}).unwrap().is_proven
    });
    assert!(bounded.len() > 5 && others.len() > 5);
    bounded.iter().for_each(|question| assert_balances(question, &[0, 1], &requests));
    let refusal = potential(&others[0], Input::new(&[], &requests), &|page| page.to_string()).unwrap_err();
    assert!(refusal.message.contains("no bound"), "{refusal}");
}

#[test]
fn random_marking_is_harmonic_and_its_witness_replays() {
    let expected = [
        (2, "3/2", "2"),
        (3, "11/6", "8/3"),
        (4, "25/12", "19/6"),
        (5, "137/60", "107/30"),
        (6, "49/20", "39/10"),
    ];
    for (k, on_one_more, on_any) in expected {
        for (pages, ratio) in [(k + 1, on_one_more), (usize::MAX, on_any)] {
            let question = Question { pages, ..Question::new(named("random-mark"), Setup::new(k), k) };
            let found = findings(&question, 4, &|page| page.to_string(), &mut |_| {}).unwrap();
            assert_eq!((found.ratio.text().as_str(), found.is_proven), (ratio, true));
            let [few, more] =
                [2, 12].map(|rounds| [found.prefix.clone(), found.round.repeat(rounds)].concat());
            let opt = |requests| faults(named("opt"), &Setup::new(k), &[], requests) as f64;
            assert_eq!(opt(&more) - opt(&few), 10.0 * found.opt);
            assert!(
                (average_faults(k, &[], &more) - average_faults(k, &[], &few) - 10.0 * found.alg).abs()
                    < 1e-9
            );
            assert!(more.iter().all(|&page| (page as usize) < pages));
        }
    }
}

#[test]
fn no_short_loop_beats_random_markings_ratio_and_one_reaches_it() {
    for (pages, length, ratio) in [(3, 6, 1.5), (4, 6, 2.0)] {
        let of_loop = |round: Vec<Page>| {
            let [few, more] = [6, 18].map(|rounds| round.repeat(rounds));
            let opt = |requests| faults(named("opt"), &Setup::new(2), &[], requests) as f64;
            (average_faults(2, &[], &more) - average_faults(2, &[], &few)) / (opt(&more) - opt(&few))
        };
        let worst = (1..=length).flat_map(|length| sequences(pages, length)).map(of_loop).fold(0.0, f64::max);
        assert!(worst <= ratio + 1e-9 && worst > 1.49, "{worst} on {pages} pages");
    }
}

fn savings(link: &str) -> hindsight_core::Result<Savings> {
    let scenario = decode(link)?;
    (solver(&scenario)?.savings)(&scenario)
}

#[test]
fn the_tab_follows_the_step_on_show_in_each_problem() {
    for link in [
        "paging?policy=clock-clear&moves=D,A,E,B,C,A,D,D,B",
        "paging?policy=random-mark&limit=4&moves=D,A,B,C,A,D,D,B,C",
        "list?strategy=transpose&costs=paid&moves=E,D,E,E,A,C,B,B,E",
        "servers?strategy=double-coverage&moves=3,1,6,0,2,2,5,3,4",
    ] {
        for step in 1..=9 {
            let paid = savings(&format!("{link}&step={step}")).unwrap().statement.unwrap();
            assert!(
                paid.before + paid.paid_in + 1e-9 >= paid.taken_out + paid.after,
                "{link}: {}",
                paid.text
            );
        }
        assert!(savings(&format!("{link}&step=0")).unwrap().statement.is_none());
    }
    assert!(savings("paging?limit=4&moves=A,B,C,D,E").unwrap_err().message.contains("more than 4 pages"));
    assert!(
        savings("servers?strategy=double-coverage&moves=2.5")
            .unwrap_err()
            .message
            .contains("not among the points")
    );
}

#[test]
fn a_small_graph_is_drawn_with_its_worst_loop() {
    let graph = savings("list?items=A+B+C").unwrap().graph.unwrap();
    let lit: Vec<_> = graph.edges.iter().filter_map(|(_, _, costs)| costs.as_deref()).collect();
    let total =
        |side: usize| lit.iter().map(|costs| value(costs.split(" : ").nth(side).unwrap())).sum::<f64>();
    assert_eq!((graph.nodes.len(), total(0) / total(1)), (6, 1.5));
    assert!(savings("list?items=A+B+C+D").unwrap().graph.is_none());
}
