use crate::{pages, totals};
use hindsight_core::dice::{Dice, Seeded, Stream};
use hindsight_core::problems::paging::{POLICIES, Setup, Simulator, Totals, Workload, policy};
use hindsight_core::trace::{Trace, read_typed};

#[test]
fn the_shared_cases_match() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../../tests/cases/paging.json")).unwrap();
    assert!(cases.len() > 20);
    for case in cases {
        let count = |name: &str| case[name].as_u64().unwrap() as usize;
        let requests = pages(case["requests"].as_str().unwrap());
        let actual = totals(case["policy"].as_str().unwrap(), count("k"), &[], &requests);
        assert_eq!(actual, Totals { faults: count("faults"), evictions: count("evictions") }, "{case}");
    }
}

#[test]
fn the_lecture_examples_match() {
    let round = "1 2 3 4 ".repeat(4);
    let examples = [
        ("", "1 2 3 2 4 3 4 1 2 3 4", 3, &[("lru", 8, 5), ("fifo", 8, 5), ("opt", 5, 2)][..]),
        ("", &round, 3, &[("lru", 16, 13), ("opt", 8, 5), ("flush", 16, 15)]),
        (
            "X Y Z",
            "A B C D B A B C D A B",
            3,
            &[("mark", 8, 8), ("fifo", 10, 10), ("lru", 9, 9), ("opt", 6, 6)],
        ),
        ("", "0 1 2 3 0 1 4 0 1 2 3 4", 3, &[("fifo", 9, 6)]),
        ("", "0 1 2 3 0 1 4 0 1 2 3 4", 4, &[("fifo", 10, 6)]),
    ];
    for (start, requests, k, results) in examples {
        for &(name, faults, evictions) in results {
            assert_eq!(
                totals(name, k, &pages(start), &pages(requests)),
                Totals { faults, evictions },
                "{name}: {requests}"
            );
        }
    }
}

fn last_sentence(name: &str, requests: &str) -> String {
    let mut simulator = Simulator::new(policy(name).unwrap(), Setup::new(3), &Trace::default()).unwrap();
    requests.split(' ').map(|page| simulator.request(page).unwrap().sentence).last().unwrap()
}

#[test]
fn a_step_says_what_left_and_why() {
    for (name, requests, sentence) in [
        ("lru", "A", "Fault: A took a free frame."),
        ("lru", "A a", "Hit: A was already in the cache."),
        ("lru", "A B C D", "Fault: D replaced A, which was last used 3 steps ago."),
        ("flush", "A B C D", "Fault: D replaced A, B and C, because the cache was full."),
        ("clock", "A B C D", "Fault: D replaced A, where the hand found a clear bit after clearing 3 bits."),
        ("sieve", "A B C A D", "Fault: D replaced B, where the hand found a clear bit after clearing 1 bit."),
        (
            "lfu",
            "A A B C D",
            "Fault: D replaced B, which had the fewest requests since loading (1), and was the least recent of those.",
        ),
        ("opt", "A B C A D", "Fault: D replaced B, which is not requested again."),
    ] {
        assert_eq!(last_sentence(name, requests), sentence);
    }
}

#[test]
fn undo_takes_back_a_request_and_its_coins() {
    for policy in POLICIES {
        let mut simulator = Simulator::new(policy, Setup::new(2), &read_typed("X Y").unwrap()).unwrap();
        assert!(!simulator.undo());
        for page in "A B X A C B Y A".split(' ') {
            let before = simulator.state();
            let step = simulator.request(page).unwrap();
            assert!(simulator.undo());
            assert_eq!(simulator.state(), before, "{}", policy.name);
            assert_eq!(simulator.request(page).unwrap(), step, "{}", policy.name);
        }
    }
}

#[test]
fn a_bad_start_is_explained() {
    let message = |start| {
        Simulator::new(POLICIES[0], Setup::new(2), &read_typed(start).unwrap()).err().unwrap().message
    };
    assert_eq!(message("A B C"), "The start has 3 pages, but there are only 2 frames.");
    assert_eq!(message("A a"), "The start names “A” twice.");
}

/// Links depend on these. They must never change.
#[test]
fn seeded_runs_are_frozen() {
    let mut dice = Seeded::new(0, Stream::Algorithm);
    // xoshiro256++ from SplitMix64(0) starts with 0x53175d61490b23df.
    assert_eq!(dice.roll(1 << 16), 0x5317);
    let spelt =
        |workload: Workload| workload.generate(7, 20, 5).iter().map(usize::to_string).collect::<String>();
    assert_eq!(
        Workload::ALL.map(spelt),
        [
            "44442441423216103061",
            "22121230201005001040",
            "01234560123456012345",
            "11111120101034560200",
            "11111120101024223242"
        ]
    );
    let victims = |name| {
        let setup = Setup { seed: 5, noise: 4, ..Setup::new(3) };
        let mut simulator = Simulator::new(policy(name).unwrap(), setup, &Trace::default()).unwrap();
        "ABCDEABCDEACBDEA".chars().for_each(|page| drop(simulator.request(&page.to_string())));
        (1..=16).flat_map(|number| simulator.step(number).unwrap().evicted).collect::<String>()
    };
    assert_eq!(
        ["random", "random-mark", "predicted"].map(victims),
        ["ABDAECDBEBD", "ABCAEBDCAB", "CDECDACB"]
    );
}
