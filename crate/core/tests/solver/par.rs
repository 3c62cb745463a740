use crate::support::{play, seeded};
use crate::{designed, faults, named, searchable, sequences};
use hindsight_core::activities::games::{self, act};
use hindsight_core::engine::{Action, Scenario};
use hindsight_core::problems::paging::worst_case::{Position, par};
use hindsight_core::problems::paging::{Input, Setup, first_pages};
use proptest::prelude::*;

#[test]
fn agrees_with_exhaustive_search() {
    for (k, pages, turns) in [(1, 2, 4), (2, 2, 3), (2, 3, 7), (2, 4, 5), (3, 4, 5), (3, 4, 0)] {
        let (initial, setup) = (first_pages(k), designed(k, "enter-middle hit-count evict-lowest"));
        let opt = |requests: &[u32]| faults(named("opt"), &setup, &initial, requests) as i32;
        let games: Vec<_> = sequences(pages, turns).map(|requests| (opt(&requests), requests)).collect();
        for policy in searchable() {
            let alg = |requests: &[u32]| faults(policy, &setup, &initial, requests) as i32;
            let best = games.iter().map(|(opt, requests)| alg(requests) - opt).max().unwrap();
            let plan = par(policy, &setup, pages, turns).unwrap();
            assert_eq!(plan.lead, best, "{}, k = {k}, {pages} pages, {turns} turns", policy.name);
            assert_eq!((plan.requests.len(), alg(&plan.requests) - opt(&plan.requests)), (turns, best));
            assert!(plan.requests.iter().all(|&page| (page as usize) < pages));
        }
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn agrees_with_exhaustive_search_in_mid_game(
        policy in prop::sample::select(searchable().collect::<Vec<_>>()),
        (k, h) in (2..=3usize).prop_flat_map(|k| (Just(k), 1..=k)),
        given in 0..=2usize,
        played in prop::collection::vec(0..5u32, 0..14),
        counts_evictions: bool,
    ) {
        let (initial, pages, setup) = (first_pages(given), first_pages(5), Setup::new(k));
        let position = Position { policy, setup: &setup, h, so_far: Input::new(&initial, &played), pages: &pages, counts_evictions };
        let best = sequences(5, 3).map(|more| position.lead_after(&more)).max().unwrap();
        prop_assert_eq!(position.best(3).unwrap().lead, best);
    }
}

#[test]
fn long_games_follow_the_theory() {
    let lead = |name, k, pages, turns| par(named(name), &Setup::new(k), pages, turns).unwrap().lead;
    assert_eq!(lead("lru", 4, 1_000_000, 200), 200 - 200 / 4);
    assert_eq!(lead("lifo", 3, 4, 200), 199);
    // Two hits pin a page, and OPT faults once.
    assert_eq!(lead("lfu", 3, 4, 200), 197);
}

#[test]
fn refuses_what_it_cannot_search() {
    let refusal = |name, k, pages, turns| par(named(name), &Setup::new(k), pages, turns).unwrap_err().message;
    assert!(refusal("random", 3, 4, 5).contains("is randomized"));
    assert!(refusal("lru", 3, 2, 5).contains("at least 3"));
    assert!(refusal("lru", 3, 4, 10_001).contains("10,000 turns"));
}

fn after_following_hints(mut scenario: Scenario, turns: usize) -> [String; 2] {
    for _ in 0..turns {
        let hint = games::hint(&scenario).unwrap();
        scenario = act(&scenario, &Action::Move(hint.choice.unwrap())).unwrap().scenario;
    }
    let score = play(scenario, "").board.score;
    [score.alg.text, score.opt.text]
}

#[test]
fn the_hint_follows_par() {
    let game = |policy| Scenario::new("paging").with("policy", policy).with("initial", "A B C");
    assert_eq!(after_following_hints(game("lru").with("pages", "7"), 12), ["12", "4"]);
    assert_eq!(after_following_hints(game("sieve"), 12), ["11", "1"]);
    let [alg, opt] = after_following_hints(game("lfu"), 30).map(|text| text.parse::<i32>().unwrap());
    assert_eq!(alg - opt, 27);
}

#[test]
fn past_the_goal_the_hint_falls_back_on_an_absent_page() {
    for (policy, k) in [("s3fifo", "20"), ("lru", "64"), ("random", "3")] {
        let game = Scenario::new("paging").with("policy", policy).with("k", k).with("sight", "adaptive");
        let follow = |game: &Scenario| act(game, &Action::Move(games::hint(game).unwrap().value)).unwrap();
        let mut won = follow(&game.with("start", "full"));
        while !won.board.goal.as_ref().unwrap().reached {
            won = follow(&won.scenario);
        }
        let faults = won.board.score.alg.value.map(|faults| faults + 1.0);
        assert_eq!(follow(&won.scenario).board.score.alg.value, faults, "{policy}");
    }
}
