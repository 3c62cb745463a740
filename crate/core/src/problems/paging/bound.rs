//! The proven competitive ratio of a policy in a given setting.

use super::{Guarantee, PolicyInfo, Setup};
use crate::engine::Bound;
use crate::number::harmonic;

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

/// The one source of every bound that is shown for a policy.
pub fn bound(policy: &PolicyInfo, setup: &Setup, opponent: Opponent) -> Bound {
    let k = setup.k;
    let deterministic = k as f64 / (k - opponent.frames + 1) as f64;
    // One phase, which OPT may not have begun to pay for.
    let proven = |ratio: f64| Bound::Proven { ratio, additive: k as f64 };
    match policy.guarantee {
        // With one frame OPT faults on every change of page, and no policy faults on anything else.
        _ if opponent.frames == 1 => proven(1.0),
        Guarantee::Optimal => proven(1.0),
        Guarantee::OptimalWithoutNoise if setup.noise == 0 => proven(1.0),
        Guarantee::KPerPhase => proven(deterministic),
        Guarantee::Harmonic if opponent.adaptive => proven(deterministic),
        Guarantee::Harmonic if opponent.pages <= k + 1 => proven(harmonic(k).min(deterministic)),
        Guarantee::Harmonic => proven((2.0 * harmonic(k) - 1.0).min(deterministic)),
        // Random's k holds against an adaptive adversary who must also evict online. Our OPT chooses in
        // hindsight, which costs a factor of H(k) (Ben-David, Borodin, Karp, Tardos and Wigderson).
        Guarantee::KExpected if opponent.adaptive => {
            let phase = k as f64 * harmonic(k);
            Bound::Proven { ratio: phase, additive: phase }
        }
        Guarantee::KExpected => proven(deterministic),
        Guarantee::AtMostFourK => proven(4.0 * k as f64),
        Guarantee::Unbounded => Bound::Unbounded,
        Guarantee::UnboundedFromThree if opponent.frames >= 3 => Bound::Unbounded,
        Guarantee::OptimalWithoutNoise | Guarantee::UnboundedFromThree | Guarantee::Unknown => Bound::Unknown,
    }
}
