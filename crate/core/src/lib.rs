//! Every rule and number of Hindsight. Nothing here knows about a browser.
//!
//! Imports run one way: `activities` use the `registry` of `problems`, which use `trace`, the `solver`
//! and the `engine`.

#[macro_use]
extern crate macro_rules_attribute;

attribute_alias! {
    // A value that views read. `cargo test export_bindings` writes its TypeScript type.
    #[apply(view!)] =
        #[derive(Debug, Clone, PartialEq, serde::Serialize)]
        #[cfg_attr(test, derive(ts_rs::TS), ts(export))]
        #[serde(rename_all = "camelCase")];
}

pub mod activities;
pub mod dice;
pub mod engine;
pub mod error;
pub mod number;
pub mod registry;
pub mod solver;
pub mod trace;

pub use error::{Error, Result};
pub use registry::problems;
