use crate::support::seeded;
use hindsight_core::activities::games::{board, decode, named};
use hindsight_core::engine::Scenario;
use hindsight_core::engine::link::encode;
use hindsight_core::registry::{PROBLEMS, TEACHINGS};
use proptest::prelude::*;
use proptest::{collection, option, sample};

fn scenarios() -> impl Strategy<Value = Scenario> {
    let text =
        || prop_oneof!["[^\0]{0,6}", "[&=,+%#? a-c]{0,5}", Just("&end".to_owned()), Just("&amp;".to_owned())];
    (0..PROBLEMS.len()).prop_flat_map(move |index| {
        let problem = PROBLEMS[index];
        let settings = collection::btree_map(
            sample::select(problem.setting_names().collect::<Vec<_>>()).prop_map(str::to_owned),
            text(),
            0..4,
        );
        (settings, any::<u32>(), collection::vec(text(), 0..5), option::of(0..1000usize)).prop_map(
            move |(settings, seed, moves, step)| Scenario {
                settings,
                seed,
                moves,
                step,
                ..Scenario::new(problem.name)
            },
        )
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_link_holds_the_whole_scenario(scenario in scenarios()) {
        let link = encode(&scenario);
        prop_assert!(link.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"?&=,+%.-".contains(&byte)), "{link}");
        let pasted = [format!(" #{link}\n"), format!("https://example.org/a?b=c#{link})."), link.replace('&', "&amp;")];
        for text in pasted.iter().chain([&link]) {
            prop_assert_eq!(decode(text), Ok(scenario.clone()), "{}", text);
        }
    }

    #[test]
    fn a_link_that_is_cut_anywhere_in_its_query_says_so(scenario in scenarios()) {
        let link = encode(&scenario);
        for end in scenario.problem.len() + 1..link.len() {
            prop_assert!(decode(&link[..end]).unwrap_err().message.contains("cut off"), "{}", &link[..end]);
        }
    }
}

#[test]
fn no_setting_can_be_taken_for_a_part_of_a_link_or_for_an_attribute_of_html() {
    let taken =
        "v moves seed step scenario compact theme class style id title hidden dir lang slot part role is";
    for name in PROBLEMS
        .iter()
        .flat_map(|problem| problem.setting_names())
        .chain(TEACHINGS.iter().flat_map(|teaching| teaching.exercise.settings.iter().copied()))
    {
        assert!(!taken.split(' ').any(|word| word == name) && !name.starts_with("end"), "{name}");
        assert!(name.bytes().all(|byte| byte.is_ascii_lowercase() || byte == b'-'), "{name}");
    }
}

#[test]
fn a_bad_link_names_its_cause() {
    for (link, cause) in [
        ("paging?v=2&k=3&end", "newer"),
        ("game-of-tomorrow?v=2&in-another-syntax", "newer"),
        ("paging?v=0&end", "no format 0"),
        ("paging?v=one&end", "not a number"),
        ("paging?v=1&colour=red&end", "no setting “colour”"),
        ("paging?v=1&moves=%FF&end", "not text"),
        ("paging?v=1&moves=%00&end", "null"),
        ("paging?v=1&seed=4294967296&end", "seed"),
        ("paging?v=1&step=-1&end", "step"),
        ("chess?v=1&end", "no game called “chess”"),
        (&format!("paging?v=1&moves={}&end", "A,".repeat(100_000)), "at most 100,000"),
    ] {
        let message = decode(link).unwrap_err().message;
        assert!(message.contains(cause), "{cause}: {message}");
    }
}

#[test]
fn a_link_written_by_hand_reads_like_attributes() {
    let attributes = [("K", "2"), ("Requests", "a#1 b c"), ("id", "figure-1")]
        .map(|(name, value)| (name.into(), value.into()));
    let expected = Scenario::new("paging").with("k", "2").with("requests", "a#1 b c").with("mode", "watch");
    assert_eq!(named("paging").unwrap().read_attributes(&attributes).as_ref(), Ok(&expected));
    for link in ["paging?K=2&requests=a#1+b%20c", "paging?k=2&requests=a%231 b c&moves=&end"] {
        assert_eq!(decode(link).as_ref(), Ok(&expected), "{link}");
    }
}

#[test]
fn links_of_the_first_format_still_give_the_same_games() {
    let frozen: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../../../../tests/frozen/links-v1.json")).unwrap();
    for case in &frozen {
        let link = case["link"].as_str().unwrap();
        let scenario = decode(link).unwrap();
        let board = board(&scenario).unwrap();
        assert_eq!(encode(&scenario), link);
        let shown = serde_json::json!([board.step, board.steps, board.score.alg.text, board.score.opt.text]);
        assert_eq!(
            shown,
            serde_json::json!([case["step"], case["steps"], case["alg"], case["opt"]]),
            "{link}"
        );
    }
}
