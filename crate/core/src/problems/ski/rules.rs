//! The moves of ski rental, and what they cost.

use super::season::{MAX_DAYS, Season};
use super::{Purchase, words};
use crate::Result;
use crate::engine::{Bound, Choice, Hint, Offer, Role, Rules, Shortcut, Total};
use crate::number::{money, read_whole};

/// With skis this many days' rent or dearer, one day at a time is too slow.
const LONG_SEASON: f64 = 15.0;

impl Season {
    fn offer(&self, choices: Vec<Choice>) -> Offer {
        Offer::new(&format!("Day {}", self.days() + 1), choices)
    }
}

impl Rules for Season {
    fn steps(&self) -> usize {
        self.days()
    }

    fn is_over(&self) -> bool {
        self.has_ended
    }

    fn requests(&self) -> Offer {
        self.offer(vec![
            Choice::new("good", "Good day", 'g'),
            Choice::new("bad", "Bad day", 'b'),
            Choice::new("end", "End the season", 'e'),
        ])
    }

    fn decisions(&self) -> Offer {
        self.offer(vec![
            Choice::new("rent", &format!("Rent for {}", money(self.prices.rent)), 'r'),
            Choice::new("buy", &format!("Buy for {}", money(self.prices.buy)), 'b'),
        ])
    }

    fn shortcuts(&self) -> Vec<Shortcut<'_>> {
        let is_long = self.prices.days() > LONG_SEASON;
        match self.role {
            Role::Onlooker => Vec::new(),
            Role::Algorithm => Vec::from_iter(
                is_long.then(|| Shortcut::skip("ten", "Rent for ten days", "rent", self.days_left().min(10))),
            ),
            Role::Adversary => {
                let worst = self.days_to_worst().map(|days| {
                    let moves = move || [vec!["good".to_owned(); days], vec!["end".to_owned()]].concat();
                    Shortcut::hand_over("worst", "The worst season", moves)
                });
                is_long
                    .then(|| Shortcut::skip("ten", "Ten good days", "good", 10))
                    .into_iter()
                    .chain(worst)
                    .collect()
            }
        }
    }

    /// `25 good days` is a run of them.
    fn spell(&self, text: &str) -> Result<Vec<String>> {
        let word = text.trim().to_ascii_lowercase();
        Ok(match word.strip_suffix("good days").filter(|_| self.role == Role::Adversary) {
            Some(count) => vec!["good".to_owned(); read_whole(count, "Good days", 1..=MAX_DAYS)?],
            None => vec![word],
        })
    }

    fn alg(&self, day: usize) -> Total {
        match self.skier.purchase.is_random() {
            true => Total::expected(self.cost(day)),
            false => Total::certain(self.who(), self.cost(day)),
        }
    }

    fn opt(&self, day: usize) -> f64 {
        self.prices.opt(self.good_by(day))
    }

    fn bound(&self) -> Option<Bound> {
        let best = Purchase::on(self.prices.best_day());
        let purchase = if self.role == Role::Algorithm { &best } else { &self.skier.purchase };
        Some(Bound::strict(purchase.worst(self.prices).ratio))
    }

    fn can_reveal(&self) -> bool {
        self.has_ended && self.skier.purchase.is_random() && self.drawn.is_none()
    }

    fn hint(&self) -> Hint {
        words::hint(self)
    }

    fn position(&self) -> Option<Vec<u64>> {
        Some(vec![self.good_days() as u64, self.has_ended.into()])
    }
}
