//! What a problem says of one game: the moves on offer, what they have cost, and the optimum.

use super::{Bound, Doubt, Hint, Offer, Role, Shortcut};
use crate::Result;

/// What a scenario records of the play so far, as the driver hands it to a problem.
pub struct Record<'a> {
    pub role: Role,
    /// The user's moves in that role: requests, decisions, or none.
    pub moves: Vec<&'a str>,
    /// Whether the strategy's coins have been shown.
    pub is_revealed: bool,
}

/// A game, played out as far as its moves go.
pub trait Rules {
    fn steps(&self) -> usize;

    /// Whether the user has made their last move.
    fn is_over(&self) -> bool;

    /// What the adversary may request next. Each choice must be accepted.
    fn requests(&self) -> Offer;

    /// What the algorithm may do about the open request. Each choice must be accepted.
    fn decisions(&self) -> Offer;

    /// Runs of moves that one press makes.
    fn shortcuts(&self) -> Vec<Shortcut<'_>> {
        Vec::new()
    }

    /// The moves to record for a choice's value or for typed text. `Problem::play` checks them.
    fn spell(&self, text: &str) -> Result<Vec<String>> {
        Ok(vec![text.trim().to_ascii_lowercase()])
    }

    /// What looks wrong in a text that was spelt as several moves.
    fn doubts_about(&self, _text: &str) -> Vec<Doubt> {
        Vec::new()
    }

    /// The algorithm's cost or gain after a step. It must not depend on a hidden coin.
    fn alg(&self, step: usize) -> Total;

    /// The optimum after a step. It is asked for only when it may be shown.
    fn opt(&self, step: usize) -> f64;

    /// A lower limit on the optimum, if it is not known exactly. [`Self::opt`] is then an upper one.
    fn least_opt(&self, _step: usize) -> Option<f64> {
        None
    }

    /// The strategy's bound. When the user decides, the best that any rule has, if that is worth showing.
    fn bound(&self) -> Option<Bound>;

    /// Whether the optimum would give away what the user has still to find out.
    fn hides_opt(&self) -> bool {
        false
    }

    /// Whether there are hidden coins that may be shown now.
    fn can_reveal(&self) -> bool {
        false
    }

    /// Whether the game has used or shown what its seed decides, so that a restart needs another.
    fn has_spent_seed(&self, record: &Record) -> bool {
        record.is_revealed || record.role == Role::Algorithm
    }

    /// A good move for the user. It is asked for only when there is one to make.
    fn hint(&self) -> Hint;

    /// All that the rest of the game depends on, so that the search for par can merge equal games.
    fn position(&self) -> Option<Vec<u64>> {
        None
    }
}

/// The algorithm's side of the score.
pub struct Total {
    /// The strategy's name, or "You".
    pub label: &'static str,
    pub value: f64,
    pub basis: Basis,
}

impl Total {
    pub fn certain(label: &'static str, value: f64) -> Self {
        Self { label, value, basis: Basis::Certain }
    }

    pub fn expected(value: f64) -> Self {
        Self { label: "Expected", value, basis: Basis::Expected }
    }

    /// That of one run, whose strategy may toss coins.
    pub fn of_run(label: &'static str, value: f64, is_random: bool) -> Self {
        Self { label, value, basis: if is_random { Basis::OneDraw } else { Basis::Certain } }
    }
}

/// What kind of figure a total is.
#[apply(view!)]
#[derive(Copy, Eq)]
pub enum Basis {
    Certain,
    /// The average over all draws.
    Expected,
    /// That of this seed's draw, which no bound on the average has to cover.
    OneDraw,
    /// The upper limit on an optimum that is not known exactly.
    AtMost,
}
