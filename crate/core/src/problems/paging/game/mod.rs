//! Paging as a game. `moves` holds the requests, and `victims` the frames that the user has emptied.

mod changes;
mod charts;
mod compare;
mod goal;
mod grid;
mod hint;
mod lane;
mod odds;
mod pages;
mod plan;
mod proof;
mod ratios;
mod rules;
mod scene;
mod settings;
mod source;
mod tabs;
mod target;
mod view;
mod words;

pub use grid::{Block, Column, Grid, table};
pub use lane::{Evidence, Lane};
pub use odds::{Chance, chance_text};
pub use pages::stock_name;
pub use scene::{CacheView, PagingScene, Panel};
pub use settings::{MAX_K, Memo, PagingGame, read_is_oblivious, read_k};
pub use tabs::read_limit;
pub use target::{Lesson, Streak, Target};

use crate::engine::{Objective, Opponent, Problem, Reveal, Role, Roles, Scoring, Setting};
use crate::number::Notation;

pub static PROBLEM: Problem = PAGING;

/// The same game with the cache out of sight, for the levels that hide it.
pub static CONCEALED: Problem = Problem {
    play: |form, record| {
        let mut game = PagingGame::play(form, record)?;
        game.is_concealed = true;
        Ok(Box::new(game))
    },
    ..PAGING
};

const PAGING: Problem = Problem {
    name: "paging",
    title: "Paging",
    line: "A cache holds only a few pages. Which one should leave?",
    sample: "mode=play&requests=A+B+C+D+A",
    opponents: &[
        Opponent::new("LRU", &[("policy", "lru")]),
        Opponent::new("LIFO", &[("policy", "lifo")]),
        Opponent::new("FIFO", &[("policy", "fifo")]),
        Opponent::new("LFU", &[("policy", "lfu")]),
        Opponent::new("random marking", &[("policy", "random-mark")]),
        Opponent::new("random eviction", &[("policy", "random")]),
        Opponent::new("lookahead", &[("policy", "lookahead")]),
        Opponent::new("SIEVE", &[("policy", "sieve")]),
    ],
    settings: &[
        Setting::rule("policy").hiding_coins(),
        Setting::rule("sight").hiding_coins(),
        Setting::rule("k").voiding_decisions(),
        Setting::rule("start").voiding_decisions(),
        Setting::rule("initial").voiding_decisions(),
        Setting::rule("pages").voiding_decisions(),
        Setting::rule("lookahead").voiding_decisions(),
        Setting::rule("h"),
        Setting::rule("count"),
        Setting::rule("noise"),
        Setting::rule("design"),
        Setting::rule("code"),
        Setting::display("task"),
        Setting::input("input").going_to_end().voiding_decisions().implying(Role::Onlooker),
        Setting::input("requests").going_to_end().voiding_decisions().implying(Role::Onlooker),
        Setting::input("format"),
        Setting::input("column"),
        Setting::input("page-size"),
        Setting::input("skip").going_to_end().voiding_decisions(),
        Setting::input("closing").going_to_end().voiding_decisions(),
        Setting::input("length"),
        Setting::display("panel"),
        Setting::display("proof"),
        Setting::display("compare"),
        Setting::display("limit"),
    ],
    roles: Roles { decisions: "victims", ..Roles::usual("evict", "requests") },
    scoring: Scoring {
        objective: Objective::Cost,
        notation: Notation::Count,
        verb: "paid",
        is_strict: false,
    },
    reveal: Some(Reveal::EndsGame),
    closing_move: None,
    play: |form, record| Ok(Box::new(PagingGame::play(form, record)?)),
    open_with: changes::open_with,
    set: changes::set,
};
