//! The five commuters.

use super::patience::TIME;
use super::{Patience, Times};
use crate::Result;
use crate::engine::{Form, Item};
use crate::number::Quantity;

/// A rule for how long to wait.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    BreakEven,
    Stairs,
    Never,
    WaitFor,
    OptimalRandom,
}

/// In the order of [`Strategy`].
pub const STRATEGIES: [(Strategy, Item); 5] = [
    (Strategy::BreakEven, Item::new("break-even", "Break-even").under("Deterministic")),
    (Strategy::Stairs, Item::new("stairs", "Stairs at once").under("Deterministic")),
    (Strategy::Never, Item::new("never", "Never give up").under("Deterministic")),
    (Strategy::WaitFor, Item::new("wait-for", "Fixed wait").under("Deterministic")),
    (Strategy::OptimalRandom, Item::new("optimal-random", "Optimal random").under("Randomized")),
];

impl Strategy {
    pub fn read(form: &mut Form) -> Result<Self> {
        form.choose("strategy", "Rule", &STRATEGIES)
    }

    pub fn item(self) -> &'static Item {
        &STRATEGIES[self as usize].1
    }

    /// Reads what tunes it.
    pub fn patience(self, form: &mut Form, times: Times) -> Result<Patience> {
        Ok(match self {
            Self::BreakEven => Patience::break_even(times),
            Self::Stairs => Patience::None,
            Self::Never => Patience::UpTo(f64::INFINITY),
            Self::WaitFor => {
                Patience::UpTo(form.quantity(Quantity { name: "wait", label: "Wait", ..TIME }, "10")?.value())
            }
            Self::OptimalRandom => Patience::optimal_random(times),
        })
    }
}
