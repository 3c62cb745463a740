use crate::{designed, designs, faults, named, searchable, sequences};
use hindsight_core::activities::games::board;
use hindsight_core::engine::{Bound, Scenario};
use hindsight_core::number::fraction;
use hindsight_core::problems::paging::worst_case::{Question, SOLVER, Solution, findings, solve};
use hindsight_core::problems::paging::{Opponent, PolicyInfo, Setup, bound};

/// Solves, and replays the witness through the ordinary simulator.
fn solved(question: &Question) -> Solution {
    let solution = solve(question, &mut |_| {}).unwrap();
    let Question { policy, setup, h, .. } = question;
    let witness = &solution.witness;
    let costs = |rounds| {
        let requests = witness.requests(rounds);
        [faults(policy, setup, &[], &requests), faults(named("opt"), &Setup::new(*h), &[], &requests)]
    };
    let [alg, opt] = costs(0);
    for rounds in [1, 2, 25] {
        assert_eq!(costs(rounds), [alg + rounds * witness.alg, opt + rounds * witness.opt], "{question:?}");
    }
    assert!(witness.alg > 0);
    solution
}

fn exact(policy: &'static PolicyInfo, setup: Setup, h: usize) -> String {
    let solution = solved(&Question::new(policy, setup, h));
    assert!(solution.exact, "{} is not solved exactly", policy.name);
    solution.witness.costs().text()
}

fn ratio(name: &str, k: usize, h: usize) -> String {
    exact(named(name), Setup::new(k), h)
}

#[test]
fn rediscovers_the_textbook_ratio_for_every_h() {
    for name in ["lru", "fifo", "clock", "flush", "mark"] {
        // With six frames, OPT is slow to repeat itself.
        for (k, h) in (1..=4).flat_map(|k| (1..=k).map(move |h| (k, h))).chain([(6, 4)]) {
            assert_eq!(ratio(name, k, h), fraction(k as u64, (k - h + 1) as u64), "{name}, k = {k}, h = {h}");
        }
    }
}

#[test]
fn proves_that_there_is_no_bound_with_a_short_loop() {
    for name in ["lifo", "mru", "lfu"] {
        for (k, h) in [(2, 2), (4, 2), (5, 5)] {
            let Solution { witness, exact, .. } = solved(&Question::new(named(name), Setup::new(k), h));
            assert_eq!(
                (witness.costs().text().as_str(), exact),
                ("unbounded", true),
                "{name}, k = {k}, h = {h}"
            );
            assert!(witness.requests(1).len() <= 3 * k + 1, "{witness:?}");
        }
        assert_eq!(ratio(name, 3, 1), "1");
    }
}

#[test]
fn finds_what_textbooks_do_not_say() {
    assert_eq!([ratio("clock-clear", 3, 3), ratio("sieve", 3, 3)], ["5", "unbounded"]);
    assert_eq!([ratio("sieve", 2, 2), ratio("arc", 3, 3), ratio("s3fifo", 2, 2)], ["3", "4", "9"]);
}

#[test]
fn no_short_loop_beats_an_exact_ratio() {
    for policy in searchable() {
        let Solution { witness, exact, .. } =
            solved(&Question { budget: 500, ..Question::new(policy, Setup::new(2), 2) });
        for round in sequences(3, 5).filter(|_| exact) {
            let cost =
                |policy| [12, 6].map(|rounds| faults(policy, &Setup::new(2), &[], &round.repeat(rounds)));
            let ([alg, alg_before], [opt, opt_before]) = (cost(policy), cost(named("opt")));
            assert!(
                (alg - alg_before) * witness.opt <= witness.alg * (opt - opt_before),
                "{} {round:?}",
                policy.name
            );
        }
    }
}

#[test]
fn a_search_that_runs_out_gives_a_lower_bound_and_says_why() {
    for (name, k, why) in [("s3fifo", 3, "budget of 300 states"), ("arc", 5, "not finite")] {
        let question = Question { budget: 300, ..Question::new(named(name), Setup::new(k), k) };
        assert!(!solved(&question).exact);
        let told = findings(&question, 4, &|page| page.to_string(), &mut |_| {}).unwrap();
        assert!(!told.exact && told.note.contains("lower bound") && told.note.contains(why), "{told:?}");
        assert!(told.opt > 0.0 && told.alg >= k as f64 * told.opt, "{told:?}");
    }
}

#[test]
fn counts_that_outlive_evictions_have_no_bound() {
    for (k, m) in [(2, 5), (3, 40), (8, 256)] {
        let found = findings(
            &Question::new(named("lfu-ever"), Setup::new(k), k),
            m,
            &|page| page.to_string(),
            &mut |_| {},
        )
        .unwrap();
        assert_eq!((found.ratio.text().as_str(), found.exact), ("unbounded", true));
        let cost = |name| faults(named(name), &Setup::new(k), &[], &found.shown());
        assert_eq!([cost("lfu-ever"), cost("opt")], [k - 1 + 2 * (m - 1), k + 1]);
    }
}

#[test]
fn a_long_loop_is_a_short_pattern_renamed() {
    for (name, k, lengths) in [("clock-clear", 4, [48, 8]), ("s3fifo", 3, [88, 22])] {
        let found =
            findings(&Question::new(named(name), Setup::new(k), k), 4, &|page| page.to_string(), &mut |_| {})
                .unwrap();
        let report = found.report(&|page| page.to_string());
        assert_eq!([report.round.len(), report.pattern.len()], lengths);
        let renamed = |page: &String| {
            report.renaming.iter().find(|[old, _]| old == page).map_or(page, |[_, new]| new).clone()
        };
        let laps = std::iter::successors(Some(report.pattern.clone()), |lap| {
            Some(lap.iter().map(renamed).collect())
        });
        assert_eq!(
            laps.flatten().take(2 * lengths[0]).collect::<Vec<_>>(),
            [&report.round[..], &report.round].concat()
        );
    }
}

#[test]
fn a_limit_on_pages_holds_for_any_policy() {
    for policy in searchable() {
        let [few, any] = [3, usize::MAX].map(|pages| {
            solved(&Question { pages, budget: 3000, ..Question::new(policy, Setup::new(2), 2) })
        });
        assert!(few.witness.requests(1).iter().all(|&page| page < 3), "{}", policy.name);
        assert!(
            !any.exact || few.witness.alg * any.witness.opt <= any.witness.alg * few.witness.opt,
            "{}",
            policy.name
        );
    }
}

#[test]
fn solves_designs() {
    for (preset, expected) in
        [("lru", "3"), ("fifo", "3"), ("clock", "3"), ("clock-clear", "5"), ("climb", "unbounded")]
    {
        assert_eq!(exact(named("custom"), designed(3, preset), 3), expected, "{preset}");
    }
    for design in designs() {
        exact(named("custom"), designed(2, &design), 2);
    }
}

#[test]
fn refuses_what_it_cannot_search() {
    let refusal =
        |name, k, h| solve(&Question::new(named(name), Setup::new(k), h), &mut |_| {}).unwrap_err().message;
    assert!(refusal("random-mark", 3, 3).contains("is randomized"));
    assert!(refusal("lookahead", 3, 3).contains("before they come"));
    assert!(refusal("lru", 17, 3).contains("1 to 16"));
    assert!(refusal("lru", 3, 4).contains("1 to k = 3"));
    assert!(!(SOLVER.brief)(&Scenario::new("paging").with("policy", "opt")).unwrap().solvable);
}

#[test]
fn the_witness_plays_from_an_empty_cache_and_keeps_the_users_moves() {
    let settings =
        Scenario::new("paging").with("policy", "sieve").with("initial", "X Y Z").with("mode", "evict");
    let found =
        (SOLVER.search)(&Scenario { moves: vec!["X".into()], ..settings }, false, &mut |_| {}).unwrap();
    assert_eq!(found.headline, "The ratio of SIEVE with k = 3 is unbounded.");
    assert_eq!(found.scenario.moves, ["X"]);
    let score = board(&Scenario { step: None, ..found.scenario }).unwrap().score;
    assert_eq!([score.alg.text, score.opt.text], ["64", "4"]);
}

#[test]
fn no_declared_bound_is_at_odds_with_the_solver() {
    for (policy, (k, h)) in
        searchable().flat_map(|policy| [(2, 2), (3, 2), (3, 3), (4, 3)].map(|sizes| (policy, sizes)))
    {
        let question = Question { budget: 3000, ..Question::new(policy, Setup::new(k), h) };
        let Solution { witness, exact, .. } = solve(&question, &mut |_| {}).unwrap();
        let declared =
            bound(policy, &question.setup, Opponent { frames: h, pages: usize::MAX, adaptive: false });
        let agrees = match declared {
            Bound::Proven { ratio, .. } => witness.alg as f64 <= ratio * witness.opt as f64 + 1e-9,
            Bound::Unbounded => witness.opt == 0 || !exact,
            Bound::Growing | Bound::Unknown => witness.opt > 0,
        };
        assert!(
            agrees,
            "{} at k = {k}, h = {h}: {declared:?}, but the solver finds {}",
            policy.name,
            witness.costs().text()
        );
    }
}
