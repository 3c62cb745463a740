use crate::support::seeded;
use crate::{designed, designs, named};
use hindsight_core::activities::games::{self, act, board};
use hindsight_core::engine::{Action, Scenario, Turn, link};
use hindsight_core::problems::paging::{Change, Design, Input, Page, Run, first_pages};
use proptest::prelude::*;

/// The rules as the manual gives them, on a plain vector whose first entry is the back.
fn by_the_book(design: &str, k: usize, initial: &[Page], requests: &[Page]) -> Vec<Change> {
    let says = |word| design.split(' ').any(|other| other == word);
    let mut queue: Vec<(Page, u8)> = initial.iter().map(|&page| (page, 0)).collect();
    let serve = |&page: &Page| {
        if let Some(at) = queue.iter().position(|entry| entry.0 == page) {
            let last = queue.len() - 1;
            match () {
                () if says("hit-up") => queue.swap(at, last.min(at + 1)),
                () if says("hit-front") => queue[at..].rotate_left(1),
                () if says("hit-count") => queue[at].1 = (queue[at].1 + 1).min(2),
                () => {}
            }
            return Change::Hit;
        }
        while queue.len() == k && says("evict-chance") && queue[0].1 > 0 {
            queue[0].1 -= 1;
            queue.rotate_left(1);
        }
        let change = match () {
            () if queue.len() < k => Change::Fill,
            () if says("evict-front") => Change::Replace(queue.remove(k - 1).0),
            () if says("evict-lowest") => {
                Change::Replace(queue.remove((0..k).min_by_key(|&at| queue[at].1).unwrap()).0)
            }
            () => Change::Replace(queue.remove(0).0),
        };
        let place = if says("enter-front") {
            queue.len()
        } else if says("enter-back") {
            0
        } else {
            queue.len() / 2
        };
        queue.insert(place, (page, 1));
        change
    };
    requests.iter().map(serve).collect()
}

proptest! {
    #![proptest_config(seeded(30))]

    #[test]
    fn designs_do_what_they_say(k in 1..=6usize, given in 0..=6usize, requests in prop::collection::vec(0..8u32, 60)) {
        let initial = first_pages(given.min(k));
        let changes = |name, design| -> Vec<Change> {
            Run::new(named(name), &designed(k, design), Input::new(&initial, &requests)).map(|outcome| outcome.change).collect()
        };
        let designs = designs();
        for design in &designs {
            prop_assert_eq!(changes("custom", design), by_the_book(design, k, &initial, &requests), "{}", design);
        }
        for preset in ["lru", "fifo", "clock", "clock-clear", "lifo", "mru"] {
            prop_assert_eq!(changes("custom", preset), changes(preset, ""), "{}", preset);
        }
    }
}

#[test]
fn fields_edit_the_one_setting() {
    let set = |scenario: &Scenario, name: &str, value: &str| {
        act(scenario, &Action::Set(name.into(), value.into())).unwrap()
    };
    let preset = |turn: &Turn| {
        turn.board.fields.iter().find(|field| field.name == "design-preset").unwrap().value.clone()
    };
    let clock = set(&Scenario::new("paging").with("policy", "custom"), "design-preset", "clock");
    assert_eq!(clock.scenario.get("design"), Some("enter-front hit-count evict-chance top-1 start-1"));
    let own = set(&set(&clock.scenario, "design-top", "3").scenario, "design-start", "3");
    let lowered = set(&own.scenario, "design-top", "1");
    assert_eq!([preset(&clock), preset(&own), preset(&lowered)], ["clock", "own", "clock"]);
    assert_eq!(games::decode(&link::encode(&own.scenario)).unwrap(), own.scenario);
}

#[test]
fn bad_designs_are_explained() {
    let refusal = |text| Design::parse(text).unwrap_err().message;
    assert!(refusal("hit-sideways").contains("stay, up, front, count"));
    assert!(refusal("banana").contains("no word “banana”"));
    assert!(refusal("top-1 start-3").contains("counts only to 1"));
    assert_eq!(Design::parse(" Hit=Front, "), Design::parse("lru"));
}

#[test]
fn frozen_designs_still_mean_the_same() {
    let frozen: Vec<(String, String, String)> =
        serde_json::from_str(include_str!("../../../../tests/frozen/designs-v1.json")).unwrap();
    for (address, words, faults) in frozen {
        let scenario = games::decode(&address).unwrap();
        assert_eq!(Design::parse(scenario.get("design").unwrap_or("")).unwrap().text(), words);
        assert_eq!(board(&scenario).unwrap().score.alg.text, faults, "{address}");
    }
}
