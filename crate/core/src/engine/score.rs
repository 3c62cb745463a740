//! The scoreboard: ALG, OPT, and their ratio beside the proven bound.

use crate::number::short;

/// One side's total.
#[apply(view!)]
pub struct Tally {
    pub label: String,
    /// None while it is a secret.
    pub value: Option<f64>,
    pub text: String,
}

impl Tally {
    pub fn new(label: &str, value: f64) -> Self {
        Self { label: label.to_owned(), value: Some(value), text: short(value) }
    }

    pub fn hidden(label: &str) -> Self {
        Self { label: label.to_owned(), value: None, text: "?".to_owned() }
    }
}

/// The standing of a game.
#[apply(view!)]
pub struct Score {
    pub alg: Tally,
    pub opt: Tally,
    /// What the tallies count: "faults".
    pub unit: String,
    /// None when it is secret, undefined or infinite; `ratio_text` says which.
    pub ratio: Option<f64>,
    pub ratio_text: String,
    /// "bound 3", "no bound".
    pub bound: String,
    /// Explains a score that could surprise, such as a ratio above its bound.
    pub note: String,
}

impl Score {
    /// For costs: the ratio is ALG / OPT.
    pub fn of_costs(alg: Tally, opt: Tally, unit: &str, bound: String) -> Self {
        let (ratio, ratio_text) = quotient(alg.value, opt.value);
        Self { alg, opt, unit: unit.to_owned(), ratio, ratio_text, bound, note: String::new() }
    }

    /// For a bound with an additive constant, under which ALG may pay while OPT has paid nothing.
    /// That is no infinite ratio, so none is shown. True if it is so now.
    pub fn drop_ratio_of_zero(&mut self) -> bool {
        let is_zero = self.opt.value == Some(0.0);
        if is_zero {
            self.ratio_text = "–".to_owned();
        }
        is_zero
    }

    /// For gains: the ratio is OPT / ALG.
    pub fn of_gains(alg: Tally, opt: Tally, unit: &str, bound: String) -> Self {
        let (ratio, ratio_text) = quotient(opt.value, alg.value);
        Self { ratio, ratio_text, ..Self::of_costs(alg, opt, unit, bound) }
    }
}

fn quotient(above: Option<f64>, below: Option<f64>) -> (Option<f64>, String) {
    match (above, below) {
        (Some(above), Some(below)) if below > 0.0 => (Some(above / below), short(above / below)),
        (Some(above), Some(_)) if above > 0.0 => (None, "∞".to_owned()),
        (Some(_), Some(_)) => (None, "–".to_owned()),
        _ => (None, "?".to_owned()),
    }
}
