//! Seeded fuzzing of the reader and of links. `FUZZ_CASES=200000 cargo test --test trace fuzz` goes further.

use crate::layouts::SAMPLES;
use crate::support::seeded;
use crate::{gzip, oracle_general, spelt, zstd};
use hindsight_core::activities::games::{board, decode};
use hindsight_core::engine::{Scenario, link};
use hindsight_core::problems::paging::POLICIES;
use hindsight_core::registry::TEACHINGS;
use hindsight_core::trace::{Format, ReadOptions, Reading, read_file, read_text, read_typed, write_typed};
use proptest::prelude::*;
use proptest::sample::{Index, select};

const TOKENS: &[&str] = &[
    "1",
    "07",
    "23",
    "7.0",
    "1e+3",
    "0x1F",
    "7ffe12ab",
    "18446744073709551616",
    "a",
    "B",
    "p₁",
    "p_{2}",
    "é",
    "İ",
    "𝛼",
    "page",
    "time",
    "and",
    "R",
    "I  ",
    " S ",
    "==1==",
    "Lackey",
    "http://a",
    "/b",
    " ",
    " ",
    ",",
    ",",
    ";",
    "\t",
    "|",
    "\n",
    "\n",
    "\n",
    "\r\n",
    "\r",
    "\"",
    "'",
    "“",
    "”",
    "(",
    ")",
    "[",
    "]",
    "{",
    "}",
    "<",
    ">",
    ":",
    "=",
    "：",
    ".",
    "…",
    "-",
    "->",
    "→",
    "#",
    "*",
    "\\",
    "\u{feff}",
    "\u{a0}",
    "_",
    "$",
    "W",
    "w",
    "..",
    ". . .",
    "·",
    "0b1",
    "-1",
    "sep=",
];
const VALUES: &[&str] = &[
    "",
    "0",
    "1",
    "2",
    "3",
    "7",
    "64",
    "65",
    "1000",
    "100000",
    "4294967295",
    "4294967296",
    "99999999999999999999",
    "-1",
    "0.5",
    "0.001",
    "1e308",
    "NaN",
    "inf",
    "1/0",
    "%",
    "%ff",
    "%00",
    "%E2%80%A6",
    "A",
    "A+B+A",
    "1+2+3",
    "1,2",
    "yes",
    "play",
    "watch",
    "evict",
    "full",
    "given",
    "adaptive",
    "%3Cb%3E",
    "good",
    "stop",
    "buy",
    "rent",
    "left",
];

fn cases() -> u32 {
    std::env::var("FUZZ_CASES").map_or(1500, |count| count.parse().unwrap())
}

/// Loose tokens, or rows of them, which are likelier to pass for a table.
fn text() -> impl Strategy<Value = String> {
    let soup = |most| prop::collection::vec(select(TOKENS), 0..most).prop_map(|tokens| tokens.concat());
    let rows = (prop::collection::vec([soup(3), soup(2), soup(2)], 1..6), select(&[",", ";", "\t", " "][..]));
    prop_oneof![
        soup(6),
        soup(24),
        rows.prop_map(|(rows, delimiter)| rows.iter().map(|row| row.join(delimiter) + "\n").collect()),
        damaged_sample(),
    ]
}

/// A file of a well-known layout, or one long enough for the fast paths, with tokens put in or cut out.
fn damaged_sample() -> impl Strategy<Value = String> {
    let long =
        ["1\n2\n3\n4\n5\n6\n7\n9\n".to_owned(), format!("t,key,n\n{}", "1,ab,2\n2,k7,3\n3,12,4\n".repeat(3))];
    let samples: Vec<_> = SAMPLES.iter().map(|sample| sample.text.to_owned()).chain(long).collect();
    let changes = prop::collection::vec((any::<Index>(), 0..3usize, select(TOKENS)), 0..3);
    (select(samples), changes).prop_map(|(mut text, changes)| {
        for (at, cut, token) in changes {
            let start = text.floor_char_boundary(at.index(text.len()));
            text.replace_range(start..text.floor_char_boundary(start + cut), token);
        }
        text
    })
}

/// Digits that land in a count can ask for millions of requests, which are slow but prove nothing.
fn bounded([format, column, page_size]: [&str; 3]) -> ReadOptions {
    ReadOptions { most_requests: Some(2000), ..ReadOptions::read(format, column, page_size).unwrap() }
}

fn options() -> impl Strategy<Value = [&'static str; 3]> {
    let formats = select(Format::items().iter().map(|item| item.value).collect::<Vec<_>>());
    prop_oneof![
        Just([""; 3]),
        (formats, select(&["", "1", "2", "page"][..]), select(&["", "", "16"][..])).prop_map(Into::into)
    ]
}

/// The values of every menu on a board, so that the fuzzer gets past the first check.
fn menu_values(scenario: &Scenario, name: &str) -> Vec<String> {
    let Ok(board) = board(scenario) else { return Vec::new() };
    let field = board
        .fields
        .iter()
        .find(|field| field.name == name)
        .map(|field| serde_json::to_value(&field.control).unwrap());
    let items = field.as_ref().and_then(|control| control["items"].as_array()).cloned().unwrap_or_default();
    items.iter().map(|item| item["value"].as_str().unwrap().to_owned()).collect()
}

proptest! {
    #![proptest_config(seeded(cases()))]

    #[test]
    fn any_text_is_read_or_refused_alike_as_a_field_and_as_a_file(text in text(), options in options()) {
        let as_file = read_file(&mut text.as_bytes(), 0, &bounded(options));
        let as_file = as_file.map(|(trace, reading)| (spelt(&trace), Reading { preview: Vec::new(), ..reading }));
        let Ok((trace, reading)) = read_text(&text, &bounded(options)) else {
            prop_assert!(as_file.is_err() || options[0] == "oracle-general");
            return Ok(());
        };
        prop_assert_eq!(as_file, Ok((spelt(&trace), reading)));
        let names: Vec<_> = trace.requests().iter().map(|&page| trace.name(page)).collect();
        let again = read_typed(&write_typed(&names)).unwrap();
        prop_assert_eq!(again.requests(), trace.requests());
    }

    #[test]
    fn a_mangled_file_is_read_or_refused(text in text(), kind in 0..5usize, changes in prop::collection::vec(any::<(Index, u8)>(), 1..4)) {
        let text = text.repeat(4) + "1 2 3";
        let mut bytes = match kind {
            0 => gzip(text.as_bytes()),
            1 => zstd(text.as_bytes()),
            2 => oracle_general(&[1, 2, 3]),
            3 => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            _ => text.into_bytes(),
        };
        for (at, byte) in changes {
            *at.get_mut(&mut bytes) = byte;
        }
        match read_file(&mut &bytes[..], 0, &bounded([""; 3])) {
            Ok((trace, _)) => prop_assert!(trace.requests().iter().all(|&page| trace.find(&trace.name(page)) == Some(page))),
            Err(error) => prop_assert!(error.message.ends_with('.'), "{}", error.message),
        }
    }
}

proptest! {
    #![proptest_config(seeded(cases() / 10))]

    #[test]
    fn any_link_gives_a_board_of_finite_numbers_or_a_sentence(
        problem in any::<Index>(),
        activity in 0..6,
        pairs in prop::collection::vec(any::<(Index, Index)>(), 0..6),
        moves in prop::collection::vec(any::<Index>(), 0..8),
        cut in prop::option::weighted(0.1, any::<Index>()),
    ) {
        let teaching = *problem.get(TEACHINGS);
        let (mut fragment, names): (String, Vec<&str>) = match activity {
            0 => ("challenge?seed=1".to_owned(), vec!["level"]),
            1 => (format!("exercise?problem={}", teaching.problem.name), [teaching.exercise.settings, &["mode", "problems", "sheet"]].concat()),
            _ => (format!("{}?seed=1", teaching.problem.name), teaching.problem.setting_names().collect()),
        };
        let names = [&names[..], &["seed", "step"]].concat();
        let so_far = |fragment: &str| decode(fragment).ok().filter(|scenario| board(scenario).is_ok());
        for (name, value) in pairs {
            let name = *name.get(&names);
            let mut values = so_far(&fragment).map_or(Vec::new(), |scenario| menu_values(&scenario, name));
            if values.is_empty() {
                values = VALUES.iter().copied().chain(POLICIES.iter().map(|policy| policy.name).take(3)).map(str::to_owned).collect();
            }
            let longer = format!("{fragment}&{name}={}", value.get(&values));
            // A refused setting has been tried by now, and would hide all that follow.
            fragment = if so_far(&longer).is_some() { longer } else { fragment };
        }
        let mut played = Vec::new();
        let with_moves = |played: &[String]| if played.is_empty() { fragment.clone() } else { format!("{fragment}&moves={}", played.join(",")) };
        for choice in moves {
            let offered = so_far(&with_moves(&played)).map_or(Vec::new(), |scenario| board(&scenario).unwrap().choices);
            let is_wild = offered.is_empty() || choice.index(4) == 0;
            played.push(if is_wild { VALUES[choice.index(4 * VALUES.len()) % VALUES.len()].to_owned() } else { offered[choice.index(64) % offered.len()].value.clone() });
        }
        let fragment = with_moves(&played);
        let fragment = cut.map_or(&fragment[..], |cut| &fragment[..fragment.floor_char_boundary(cut.index(fragment.len()))]);
        match decode(fragment).and_then(|scenario| Ok((board(&scenario)?, scenario))) {
            Ok((shown, scenario)) => {
                let shown = format!("{shown:?}");
                let is_finite = !shown.contains("NaN") && !["inf,", "inf]", "inf)"].iter().any(|text| shown.contains(text));
                prop_assert!(is_finite || fragment.contains("NaN") || fragment.contains("inf"), "{}", fragment);
                prop_assert_eq!(decode(&link::encode(&scenario)), Ok(scenario), "{}", fragment);
            }
            Err(error) => prop_assert!(error.message.len() > 10, "{}", fragment),
        }
    }
}
