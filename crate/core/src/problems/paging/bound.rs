//! The proven competitive ratio of a policy in a given setting.

use super::{Guarantee, PolicyInfo, Setup};
use crate::number::{harmonic, short};

/// What is known of ALG / OPT.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Bound {
    /// ALG ≤ ratio · OPT + α.
    Ratio(f64),
    Unbounded,
    Unknown,
}

/// Whom a policy is up against.
#[derive(Debug, Clone, Copy)]
pub struct Opponent {
    /// OPT's frames, h ≤ k.
    pub frames: usize,
    /// How many different pages there are.
    pub pages: usize,
    /// Whether the adversary sees the policy's coins.
    pub adaptive: bool,
}

pub fn bound(policy: &PolicyInfo, setup: &Setup, opponent: Opponent) -> Bound {
    let k = setup.k;
    let deterministic = k as f64 / (k - opponent.frames + 1) as f64;
    match policy.guarantee {
        // With one frame OPT faults on every change of page, and no policy faults on anything else.
        _ if opponent.frames == 1 => Bound::Ratio(1.0),
        Guarantee::Optimal => Bound::Ratio(1.0),
        Guarantee::OptimalWithoutNoise if setup.noise == 0 => Bound::Ratio(1.0),
        Guarantee::KPerPhase => Bound::Ratio(deterministic),
        Guarantee::Harmonic if opponent.adaptive => Bound::Ratio(deterministic),
        Guarantee::Harmonic if opponent.pages <= k + 1 => Bound::Ratio(harmonic(k).min(deterministic)),
        Guarantee::Harmonic => Bound::Ratio((2.0 * harmonic(k) - 1.0).min(deterministic)),
        // Random's k holds against an adaptive adversary who must also evict online. Our OPT
        // chooses in hindsight, and then a phase of k+1 pages costs more than k.
        Guarantee::KExpected if opponent.adaptive => Bound::Unknown,
        Guarantee::KExpected => Bound::Ratio(deterministic),
        Guarantee::AtMostFourK => Bound::Ratio(4.0 * k as f64),
        Guarantee::Unbounded => Bound::Unbounded,
        Guarantee::OptimalWithoutNoise | Guarantee::Unknown => Bound::Unknown,
    }
}

impl Bound {
    pub fn ratio(self) -> Option<f64> {
        match self {
            Self::Ratio(ratio) => Some(ratio),
            Self::Unbounded | Self::Unknown => None,
        }
    }

    /// As on the scoreboard.
    pub fn text(self) -> String {
        match self {
            Self::Ratio(ratio) => format!("bound {}", short(ratio)),
            Self::Unbounded => "no bound".to_owned(),
            Self::Unknown => "no textbook bound".to_owned(),
        }
    }
}
