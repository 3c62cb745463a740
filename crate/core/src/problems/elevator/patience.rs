//! What an arrival costs. An elevator that never comes arrives at infinity.

use crate::Result;
use crate::engine::Form;
use crate::number::{Quantity, tidy};
use std::f64::consts::E;

/// Any time from the start.
pub const TIME: Quantity =
    Quantity::new("arrival", "The time", [0.0, 1e12]).with_units(&["seconds", "second", "secs", "sec", "s"]);
pub const RIDE: Quantity = Quantity { name: "elevator", label: "Elevator", range: [0.001, 1e12], ..TIME };
pub const STAIRS: Quantity = Quantity { name: "stairs", label: "Stairs", ..RIDE };

/// The seconds that the ride takes, E, and the stairs, S.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Times {
    pub ride: f64,
    pub stairs: f64,
}

impl Times {
    pub fn read(form: &mut Form) -> Result<Self> {
        Ok(Self { ride: form.quantity(RIDE, "15")?.value(), stairs: form.quantity(STAIRS, "45")?.value() })
    }

    /// S − E, or 0 if the stairs are no slower.
    pub fn saving(self) -> f64 {
        // Subtraction leaves the rounding error of S on a smaller number, where `tidy` would miss it.
        let (exact, rounded) = (self.stairs - self.ride, ((self.stairs - self.ride) * 1e6).round() / 1e6);
        (if (exact - rounded).abs() <= self.stairs * 1e-15 { rounded } else { exact }).max(0.0)
    }

    pub fn opt(self, arrival: f64) -> f64 {
        tidy(arrival + self.ride).min(self.stairs)
    }

    /// The smallest worst ratio of any randomized rule: e/(e − 1 + E/S).
    pub fn best_random_ratio(self) -> f64 {
        E / (E - 1.0 + (self.ride / self.stairs).min(1.0))
    }
}

/// How long somebody waits.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Patience {
    /// Takes the stairs even if the elevator is there.
    None,
    /// Rides if it comes by this time, which may be infinite.
    UpTo(f64),
    /// The optimal random wait, under which every arrival after 0 has the same ratio. It needs S > E.
    Equalizing,
}

impl Patience {
    pub fn break_even(times: Times) -> Self {
        if times.saving() > 0.0 { Self::UpTo(times.saving()) } else { Self::None }
    }

    pub fn optimal_random(times: Times) -> Self {
        if times.saving() > 0.0 { Self::Equalizing } else { Self::None }
    }

    /// The time of giving up, unless it is random.
    pub fn limit(self) -> Option<f64> {
        match self {
            Self::None => Some(0.0),
            Self::UpTo(wait) => Some(wait),
            Self::Equalizing => None,
        }
    }

    /// The chance of being on the stairs when the elevator comes.
    pub fn gone_by(self, times: Times, arrival: f64) -> f64 {
        let saving = times.saving();
        match self {
            Self::None => 1.0,
            Self::UpTo(wait) => f64::from(arrival > wait),
            Self::Equalizing if arrival == 0.0 => 0.0,
            Self::Equalizing if arrival >= saving => 1.0,
            Self::Equalizing => {
                (times.stairs * (arrival / saving).exp() - saving) / (times.stairs * E - saving)
            }
        }
    }

    /// The expected time to the top.
    pub fn cost(self, times: Times, arrival: f64) -> f64 {
        tidy(match self {
            Self::None => times.stairs,
            Self::UpTo(wait) if arrival > wait => wait + times.stairs,
            Self::Equalizing if arrival > 0.0 => times.best_random_ratio() * times.opt(arrival),
            _ => arrival + times.ride,
        })
    }

    /// The supremum of the ratio, which an elevator that comes just too late approaches.
    pub fn worst(self, times: Times) -> f64 {
        match self {
            Self::None => times.stairs / times.opt(0.0),
            Self::UpTo(wait) => (wait + times.stairs.max(times.ride)) / times.opt(wait),
            Self::Equalizing => times.best_random_ratio(),
        }
    }

    /// The wait that a uniform `toss` from [0, 1) stands for.
    pub fn draw(self, times: Times, toss: f64) -> Self {
        let (saving, stairs) = (times.saving(), times.stairs);
        match self {
            Self::Equalizing => {
                Self::UpTo((saving * ((toss * (stairs * E - saving) + saving) / stairs).ln()).max(0.0))
            }
            fixed => fixed,
        }
    }
}
