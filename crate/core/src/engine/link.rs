//! A scenario as the fragment of an address: `paging?v=1&k=4&moves=A,B,C&end`.
//!
//! `v` comes first and `end` last, so a link that was cut off anywhere is known to be.
//! A link written by hand may leave out both.

use super::scenario::check_version;
use super::{Game, Scenario};
use crate::{Error, Result, refuse};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Spaces stay for now, to become `+`.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b' ');

/// The fragment, without its `#`. A game with nothing set is its problem's name alone.
pub fn encode(scenario: &Scenario) -> String {
    let blank = Scenario::new(&scenario.problem);
    if *scenario == blank {
        return blank.problem;
    }
    let mut link = format!("{}?v={}", scenario.problem, scenario.version);
    let mut add = |name: &str, value: &str| link.extend(["&", name, "=", value]);
    for (name, value) in &scenario.settings {
        add(name, &escape(value));
    }
    if scenario.seed != blank.seed {
        add("seed", &scenario.seed.to_string());
    }
    if let Some(step) = scenario.step {
        add("step", &step.to_string());
    }
    if !scenario.moves.is_empty() {
        add("moves", &scenario.moves.iter().map(|text| escape(text)).collect::<Vec<_>>().join(","));
    }
    link + "&end"
}

/// Reads a fragment, or a whole address that has one. `named` finds the game of a name.
pub fn decode(link: &str, named: fn(&str) -> Result<&'static dyn Game>) -> Result<Scenario> {
    let link = link.trim();
    // A `#` after the `?` of a bare fragment is part of a value that was written by hand.
    let is_bare = link.split('?').next().is_some_and(|name| named(name).is_ok());
    let fragment = link.split_once('#').filter(|_| !is_bare).map_or(link, |(_, fragment)| fragment);
    // Course sites tend to escape an address once too often.
    let fragment = fragment.replace("&amp;", "&");
    let Some((name, query)) = fragment.split_once('?') else {
        return Ok(Scenario::new(named(&fragment)?.name()));
    };
    let written_by_hand = !query.starts_with("v=");
    let pairs = match written_by_hand {
        true => query.strip_suffix("&end").unwrap_or(query),
        false => between_version_and_end(query)?,
    };
    let game = named(name)?;
    let mut scenario = Scenario::new(game.name());
    for pair in pairs.split('&').filter(|pair| written_by_hand || !pair.is_empty()) {
        let (name, value) = pair.split_once('=').ok_or_else(cut_off)?;
        match name.to_ascii_lowercase().as_str() {
            "moves" if written_by_hand && value.is_empty() => {}
            "moves" => scenario.moves = value.split(',').map(unescape).collect::<Result<_>>()?,
            name => scenario.read(name, &unescape(value)?)?,
        }
    }
    game.check(&scenario)?;
    if written_by_hand {
        game.open(&mut scenario)?;
    }
    Ok(scenario)
}

fn between_version_and_end(query: &str) -> Result<&str> {
    let (version, rest) = query["v=".len()..].split_once('&').ok_or_else(cut_off)?;
    check_version(
        version.parse().map_err(|_| Error::new("This link is damaged: its version is not a number."))?,
    )?;
    // A link at the end of a sentence tends to pick up the punctuation.
    match rest.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', ']', '>', '=']) {
        "end" => Ok(""),
        rest => rest.strip_suffix("&end").ok_or_else(cut_off),
    }
}

fn cut_off() -> Error {
    Error::new("This link was cut off. Copy all of it: a whole link ends in “&end”.")
}

fn escape(text: &str) -> String {
    utf8_percent_encode(text, ESCAPED).to_string().replace(' ', "+")
}

fn unescape(text: &str) -> Result<String> {
    match percent_decode_str(&text.replace('+', " ")).decode_utf8() {
        Ok(text) => Ok(text.into_owned()),
        Err(_) => refuse!("This link is damaged: it holds bytes that are not text."),
    }
}
