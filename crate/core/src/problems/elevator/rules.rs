//! The moves of the elevator game, and what they cost.

use super::lobby::{Instant, Lobby};
use super::{Patience, words};
use crate::engine::{Bound, Choice, Hint, Offer, Role, Rules, Shortcut, Total};
use crate::number::{amount, plain};

impl Lobby {
    /// A long wait and a short one.
    pub fn waits(&self) -> [Choice; 2] {
        [(self.stride(), 'w'), (self.stride() / 5.0, 'q')].map(|(seconds, key)| {
            Choice::new(&format!("wait-{}", plain(seconds)), &format!("{} s", amount(seconds)), key)
        })
    }

    fn offer(&self, prompt: &str, now: &str, then: &str) -> Offer {
        let choices = self.waits().into_iter().chain([Choice::new("now", now, 's')]).collect();
        Offer::new(prompt, choices).or_typed(then, "at second")
    }
}

impl Rules for Lobby {
    fn steps(&self) -> usize {
        self.instants().len() - usize::from(self.arrival.is_none())
    }

    fn is_over(&self) -> bool {
        self.arrival.is_some()
    }

    fn requests(&self) -> Offer {
        self.offer("Hold it for", "Send now", "Send then")
    }

    fn decisions(&self) -> Offer {
        self.offer("Wait for", "Walk now", "Walk then")
    }

    fn shortcuts(&self) -> Vec<Shortcut<'_>> {
        Vec::from_iter(
            (self.role == Role::Adversary).then(|| Shortcut::skip("never", "Never send it", "never", 1)),
        )
    }

    fn alg(&self, step: usize) -> Total {
        let cost = self.patience.cost(self.times, Instant::at(self, step).arrival);
        if self.is_random() { Total::expected(cost) } else { Total::certain(self.who(), cost) }
    }

    fn opt(&self, step: usize) -> f64 {
        self.times.opt(Instant::at(self, step).arrival)
    }

    fn bound(&self) -> Option<Bound> {
        let patience =
            if self.role == Role::Algorithm { Patience::break_even(self.times) } else { self.patience };
        Some(Bound::strict(patience.worst(self.times)))
    }

    fn can_reveal(&self) -> bool {
        self.arrival.is_some() && self.shown == Patience::Equalizing
    }

    fn hint(&self) -> Hint {
        words::hint(self)
    }

    fn position(&self) -> Option<Vec<u64>> {
        Some(vec![self.arrival.unwrap_or(self.clock).to_bits(), self.arrival.is_some().into()])
    }
}
