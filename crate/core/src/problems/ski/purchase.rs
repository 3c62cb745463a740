//! What a season costs. Everything is a closed form, since M = p/r may be astronomical.
//!
//! Days count only the good ones. They are whole numbers, held as floats for their range.

use crate::Result;
use crate::engine::Form;
use crate::number::{Quantity, snap, tidy};

const CURRENCIES: &[&str] = &[
    "us$", "$", "€", "£", "¥", "₹", "dollars", "euros", "euro", "usd", "eur", "gbp", "chf", "kr", ",-", ".-",
];
pub const RENT: Quantity = Quantity::new("rent", "Rent", [1e-6, 1e15]).with_units(CURRENCIES);
pub const BUY: Quantity = Quantity { name: "buy", label: "Buy", ..RENT };

/// The rent for a day, r, and the price of the skis, p.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Prices {
    pub rent: f64,
    pub buy: f64,
}

impl Prices {
    pub fn read(form: &mut Form) -> Result<Self> {
        Ok(Self { rent: form.quantity(RENT, "50")?.value(), buy: form.quantity(BUY, "500")?.value() })
    }

    /// M: how many days of rent the skis cost.
    pub fn days(self) -> f64 {
        snap(self.buy / self.rent)
    }

    pub fn opt(self, days: f64) -> f64 {
        tidy(days * self.rent).min(self.buy)
    }

    /// The buying day with the smallest worst ratio, and the earlier of two.
    pub fn best_day(self) -> f64 {
        let (m, below) = (self.days(), self.days().floor());
        // Day ⌊M⌋ has the ratio 1 + (M − 1)/⌊M⌋, and the next day 1 + ⌊M⌋/M.
        if below >= 1.0 && m * (m - 1.0) <= below * below { below } else { below + 1.0 }
    }

    /// The smallest worst ratio of any randomized skier: 1/(1 − (⌊M⌋/M)(1 − 1/M)^⌊M⌋).
    pub fn best_random_ratio(self) -> f64 {
        let m = self.days();
        if m <= 1.0 { 1.0 } else { 1.0 / (1.0 - m.floor() / m * self.decay(m.floor())) }
    }

    /// (1 − 1/M)^days, without rounding 1 − 1/M to 1.
    fn decay(self, days: f64) -> f64 {
        (days * (-1.0 / self.days()).ln_1p()).exp()
    }
}

/// When a skier buys.
#[derive(Debug, Clone, PartialEq)]
pub enum Purchase {
    Never,
    /// Buying days, each with its chance.
    Days(Vec<(f64, f64)>),
    /// The optimal distribution, under which every season has the same ratio. It needs p > r.
    ///
    /// Day d ≤ M has a weight of (1 − 1/M)^(⌊M⌋ − d). If r does not divide p, day ⌈M⌉ takes
    /// what is left: the ratio times (M − ⌊M⌋)/M.
    Equalizing,
}

/// The shortest season with the largest ratio. Both are infinite if there is no bound.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Worst {
    pub days: f64,
    pub ratio: f64,
}

impl Purchase {
    pub fn on(day: f64) -> Self {
        Self::Days(vec![(day, 1.0)])
    }

    pub fn optimal_random(prices: Prices) -> Self {
        if prices.days() > 1.0 { Self::Equalizing } else { Self::on(1.0) }
    }

    pub fn is_random(&self) -> bool {
        match self {
            Self::Never => false,
            Self::Days(days) => days.len() > 1,
            Self::Equalizing => true,
        }
    }

    /// The days on which the cost jumps.
    pub fn jumps(&self) -> Vec<f64> {
        if let Self::Days(days) = self { days.iter().map(|&(day, _)| day).collect() } else { Vec::new() }
    }

    /// The chance of having bought by the end of a day.
    pub fn bought_by(&self, prices: Prices, day: f64) -> f64 {
        let (m, below) = (prices.days(), prices.days().floor());
        match self {
            Self::Never => 0.0,
            Self::Days(days) => days.iter().filter(|&&(bought, _)| bought <= day).map(|pair| pair.1).sum(),
            Self::Equalizing if day >= m => 1.0,
            Self::Equalizing => {
                let growth = (-day * (-1.0 / m).ln_1p()).exp_m1();
                prices.best_random_ratio() * below / m * prices.decay(below) * growth
            }
        }
    }

    /// The expected cost of a season.
    pub fn cost(&self, prices: Prices, days: f64) -> f64 {
        let Prices { rent, buy } = prices;
        let buying_on = |day: f64| if day <= days { (day - 1.0) * rent + buy } else { days * rent };
        tidy(match self {
            Self::Never => days * rent,
            Self::Days(purchase) => purchase.iter().map(|&(day, chance)| chance * buying_on(day)).sum(),
            Self::Equalizing => prices.best_random_ratio() * prices.opt(days),
        })
    }

    pub fn ratio(&self, prices: Prices, days: f64) -> f64 {
        self.cost(prices, days) / prices.opt(days)
    }

    pub fn worst(&self, prices: Prices) -> Worst {
        match self {
            Self::Never => Worst { days: f64::INFINITY, ratio: f64::INFINITY },
            Self::Equalizing => Worst { days: 1.0, ratio: prices.best_random_ratio() },
            // Between two buying days the ratio falls and then rises, so it peaks on one of them.
            Self::Days(purchase) => {
                purchase.iter().fold(Worst { days: 0.0, ratio: 0.0 }, |worst, &(days, _)| {
                    let ratio = self.ratio(prices, days);
                    if ratio > worst.ratio * (1.0 + 1e-14) { Worst { days, ratio } } else { worst }
                })
            }
        }
    }

    /// The buying day that a uniform `toss` from [0, 1) stands for.
    pub fn draw(&self, prices: Prices, toss: f64) -> f64 {
        let last = self.jumps().last().copied().unwrap_or(prices.days().ceil());
        let (mut early, mut late) = (0.0, last);
        for _ in 0..100 {
            let middle = ((early + late) / 2.0).ceil();
            if self.bought_by(prices, middle) > toss { late = middle } else { early = middle }
        }
        if *self == Self::Never { f64::INFINITY } else { late }
    }
}
