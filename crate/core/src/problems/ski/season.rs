//! A scenario, read and checked: the prices, the skier and the weather so far.

use super::{Prices, Purchase, Skier, Strategy};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Form, Item, Place, Record, Role, no_such_move};
use crate::{Result, refuse};

/// The longest season that the page steps through.
pub const MAX_DAYS: usize = 100_000;
/// The longest that it hides, or plays out by itself.
const MAX_PLAYED: usize = 1000;
const IS_CRUEL: [(bool, Item); 2] =
    [(false, Item::new("hidden", "Hidden season")), (true, Item::new("cruel", "Cruel season"))];

/// Everything that the screen follows from.
pub struct Season {
    pub role: Role,
    pub prices: Prices,
    pub skier: Skier,
    /// How many days were good by the end of each day, from day 0.
    good: Vec<usize>,
    pub has_ended: bool,
    pub is_cruel: bool,
    /// The good days of the season that the user skis. A secret until it has ended.
    length: usize,
    /// The buying day of a randomized skier, once it has been revealed.
    pub drawn: Option<f64>,
}

impl Season {
    pub fn play(form: &mut Form, record: &Record) -> Result<Self> {
        let role = record.role;
        let (strategy, is_cruel) = match role {
            Role::Algorithm => (None, form.choose("season", "Against", &IS_CRUEL)?),
            _ => (Some(Strategy::read(form)?), false),
        };
        let prices = Prices::read(form)?;
        form.at(Place::Input);
        let skier = strategy.map_or(Ok(Skier::USER), |strategy| Skier::read(form, strategy, prices))?;
        let length = if is_cruel { MAX_DAYS } else { hidden_length(prices, form.scenario.seed) };
        let mut season =
            Self { role, prices, skier, good: vec![0], has_ended: false, is_cruel, length, drawn: None };
        match role {
            Role::Adversary => season.take_weather(&record.moves)?,
            Role::Algorithm => season.take_decisions(&record.moves)?,
            Role::Onlooker => season.end_after(form.whole("days", "Good days", 12, 0..=MAX_DAYS)?),
        }
        if season.skier.purchase.is_random() && season.has_ended && record.is_revealed {
            let toss = Seeded::new(form.at(Place::More).seed(), Stream::Algorithm).unit();
            season.drawn = Some(season.skier.purchase.draw(prices, toss));
        }
        Ok(season)
    }

    fn take_weather(&mut self, moves: &[&str]) -> Result<()> {
        for &word in moves {
            match word {
                _ if self.has_ended => refuse!("No day can follow the end of the season."),
                "good" | "bad" => self.good.push(self.good_days() + usize::from(word == "good")),
                "end" => self.has_ended = true,
                _ => return Err(no_such_move(word, "good, bad or end")),
            }
        }
        Ok(())
    }

    fn take_decisions(&mut self, moves: &[&str]) -> Result<()> {
        for (&word, day) in moves.iter().zip(1..) {
            match word {
                _ if self.has_ended => break,
                "rent" if day < self.length => self.good.push(day),
                "rent" => self.end_after(day),
                "buy" => {
                    self.skier.purchase = Purchase::on(day as f64);
                    self.end_after(if self.is_cruel { day } else { self.length });
                }
                _ => return Err(no_such_move(word, "rent or buy")),
            }
        }
        Ok(())
    }

    fn end_after(&mut self, good_days: usize) {
        (self.good, self.has_ended) = ((0..=good_days).collect(), true);
    }

    pub fn who(&self) -> &'static str {
        if self.role == Role::Algorithm { "You" } else { "Skier" }
    }

    /// Good and bad.
    pub fn days(&self) -> usize {
        self.good.len() - 1
    }

    pub fn good_days(&self) -> usize {
        self.good[self.days()]
    }

    pub fn good_by(&self, day: usize) -> f64 {
        self.good[day] as f64
    }

    pub fn is_good(&self, day: usize) -> bool {
        self.good[day] > self.good[day - 1]
    }

    pub fn days_left(&self) -> usize {
        self.length - self.days()
    }

    /// How many more good days would make the worst season, if it lies ahead and can be played out.
    pub fn days_to_worst(&self) -> Option<usize> {
        let more = self.skier.purchase.worst(self.prices).days - self.good_days() as f64;
        (1.0..=MAX_PLAYED as f64).contains(&more).then_some(more as usize)
    }

    /// What the skier has paid by the end of a day, on average if there is a coin.
    pub fn cost(&self, day: usize) -> f64 {
        self.skier.purchase.cost(self.prices, self.good_by(day))
    }

    /// What may be seen of the purchase: the drawn day once it is revealed.
    pub fn shown_purchase(&self) -> Purchase {
        self.drawn.map_or(self.skier.purchase.clone(), Purchase::on)
    }

    /// What OPT does if the season ends with this day.
    pub fn opt_purchase(&self, day: usize) -> Purchase {
        if self.good_by(day) >= self.prices.days() { Purchase::on(1.0) } else { Purchase::Never }
    }
}

/// Uniform up to 2M, so that renting and buying are about equally likely to be right.
fn hidden_length(prices: Prices, seed: u32) -> usize {
    let longest = (2.0 * prices.days()).clamp(3.0, MAX_PLAYED as f64) as usize;
    1 + Seeded::new(seed, Stream::Input).roll(longest)
}
