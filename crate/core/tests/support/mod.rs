//! What the test binaries share.
#![allow(dead_code)]

use hindsight_core::activities::games::act;
use hindsight_core::engine::{Action, Scenario, Turn};
use proptest::test_runner::{Config, RngSeed};

/// Property tests run the same cases every time.
pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

/// Makes the moves in `moves`, which has spaces between them.
pub fn play(scenario: Scenario, moves: &str) -> Turn {
    let start = act(&scenario, &Action::Seek(usize::MAX)).unwrap();
    moves
        .split_whitespace()
        .fold(start, |turn, text| act(&turn.scenario, &Action::Move(text.into())).unwrap())
}

#[track_caller]
pub fn assert_close(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not within {tolerance} of {expected}");
}
