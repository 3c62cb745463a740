//! What is proven of a strategy's ratio.

use super::Objective;
use crate::number::ratio;

/// A strategy's competitive ratio. A randomized one keeps it on average.
#[apply(view!)]
#[derive(Copy)]
#[serde(tag = "kind")]
pub enum Bound {
    /// ALG ≤ ratio · OPT + additive on every input. For gains, ALG and OPT change places.
    Proven {
        ratio: f64,
        additive: f64,
    },
    Unbounded,
    /// Each size has a ratio, but no one ratio holds for all sizes.
    Growing,
    /// No textbook gives one.
    Unknown,
}

impl Bound {
    /// A bound with no additive constant. An infinite ratio is no bound.
    pub fn strict(ratio: f64) -> Self {
        if ratio.is_finite() { Self::Proven { ratio, additive: 0.0 } } else { Self::Unbounded }
    }

    pub fn ratio(self) -> Option<f64> {
        match self {
            Self::Proven { ratio, .. } => Some(ratio),
            Self::Unbounded | Self::Growing | Self::Unknown => None,
        }
    }

    /// ratio · OPT + α as a label.
    pub fn formula(self) -> Option<String> {
        let Self::Proven { ratio: factor, additive } = self else { return None };
        let extra = if additive > 0.0 { format!(" + {}", ratio(additive)) } else { String::new() };
        Some(format!("{} × OPT{extra}", ratio(factor)))
    }

    /// Whether these totals keep it, but for rounding.
    pub fn allows(self, objective: Objective, alg: f64, opt: f64) -> bool {
        let Self::Proven { ratio, additive } = self else { return true };
        let (worse, better) = objective.worse_and_better(alg, opt);
        worse <= (ratio * better + additive) * (1.0 + 1e-9)
    }

    /// For a column that is headed "Bound".
    pub fn figure(self) -> String {
        match self {
            Self::Proven { ratio: value, .. } => ratio(value),
            Self::Unbounded => "no bound".to_owned(),
            Self::Growing => "grows with n".to_owned(),
            Self::Unknown => "no textbook bound".to_owned(),
        }
    }

    /// As on the scoreboard.
    pub fn text(self) -> String {
        if self.ratio().is_some() { format!("bound {}", self.figure()) } else { self.figure() }
    }
}
