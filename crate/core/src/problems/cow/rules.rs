//! The moves of the cow path game, and what they cost.

use super::hunt::{FARTHEST, Hunt, MOST_TURNS, moved};
use super::words;
use crate::engine::{Bound, Choice, Hint, Offer, Role, Rules, Total};
use crate::number::{amount, plain};

impl Rules for Hunt {
    /// A hidden walk is a single step.
    fn steps(&self) -> usize {
        if self.hides_walk { usize::from(self.gate.is_some()) } else { self.stops.len() }
    }

    /// The adversary may move the gate for as long as they like.
    fn is_over(&self) -> bool {
        self.role == Role::Algorithm && self.gate.is_some()
    }

    fn requests(&self) -> Offer {
        let mut choices = vec![
            Choice::new("left", "Left", 'l'),
            Choice::new("right", "Right", 'r'),
            Choice::new("double", "Twice as far", 't'),
        ];
        choices.retain(|choice| {
            moved(self.gate.unwrap_or(0.0), &choice.value).is_ok_and(|gate| gate.abs() <= FARTHEST)
        });
        Offer::new("Gate", choices).or_typed("Place", "e.g. left 5")
    }

    fn decisions(&self) -> Offer {
        if self.stops.len() >= MOST_TURNS {
            return Offer::default();
        }
        let choice = |(far, key)| Choice::new(&plain(far), &amount(far), key);
        let choices = self.suggestions().into_iter().zip(['a', 's', 'd']).map(choice).collect();
        Offer::new(if self.next_side() < 0.0 { "Go left to" } else { "Go right to" }, choices)
            .or_typed("Go", "distance")
    }

    fn alg(&self, step: usize) -> Total {
        let walked = self.walked(step);
        match self.role {
            Role::Algorithm => Total::certain("You", walked),
            _ if self.hides_walk => Total::expected(walked),
            _ => Total::of_run(
                if self.walker.is_random { "This draw" } else { "Cow" },
                walked,
                self.walker.is_random,
            ),
        }
    }

    /// OPT keeps pace with the cow, but heads straight for the gate and stops there.
    fn opt(&self, step: usize) -> f64 {
        self.gate.map_or(0.0, f64::abs).min(self.walked(step))
    }

    fn bound(&self) -> Option<Bound> {
        Some(Bound::strict(self.walker.worst()))
    }

    fn hides_opt(&self) -> bool {
        self.role == Role::Algorithm && self.gate.is_none()
    }

    fn can_reveal(&self) -> bool {
        self.hides_walk && self.gate.is_some()
    }

    fn hint(&self) -> Hint {
        words::hint(self)
    }

    fn position(&self) -> Option<Vec<u64>> {
        Some(vec![self.gate.unwrap_or(0.0).to_bits()])
    }
}
