//! The seven skiers.

use super::{Prices, Purchase};
use crate::Result;
use crate::engine::{Form, Item};
use crate::number::{Quantity, snap};

/// (√5 − 1)/2: the α at which the coin's two bad seasons are equally bad.
pub const GOLDEN: f64 = 0.618_033_988_749_894_9;
const LAST_DAY: usize = 1_000_000_000;

/// A rule for when to buy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strategy {
    BreakEven,
    BuyNow,
    Never,
    BuyOn,
    Coin,
    OptimalRandom,
    Predicted,
}

/// In the order of [`Strategy`].
pub const STRATEGIES: [(Strategy, Item); 7] = [
    (Strategy::BreakEven, Item::new("break-even", "Break-even").under("Deterministic")),
    (Strategy::BuyNow, Item::new("buy-now", "Buy now").under("Deterministic")),
    (Strategy::Never, Item::new("never", "Never buy").under("Deterministic")),
    (Strategy::BuyOn, Item::new("buy-on", "Buy on a day").under("Deterministic")),
    (Strategy::Coin, Item::new("coin", "One coin").under("Randomized")),
    (Strategy::OptimalRandom, Item::new("optimal-random", "Optimal random").under("Randomized")),
    (Strategy::Predicted, Item::new("predicted", "Predicted").under("With a forecast")),
];

impl Strategy {
    pub fn read(form: &mut Form) -> Result<Self> {
        form.choose("strategy", "Skier", &STRATEGIES)
    }

    pub fn item(self) -> &'static Item {
        &STRATEGIES[self as usize].1
    }
}

/// A strategy at given prices.
pub struct Skier {
    /// None for the user.
    pub strategy: Option<Strategy>,
    pub label: &'static str,
    pub purchase: Purchase,
    /// Whether a forecast tells of M good days or more.
    pub expects_long_season: bool,
}

impl Skier {
    /// They rent until they say otherwise.
    pub const USER: Self =
        Self { strategy: None, label: "You", purchase: Purchase::Never, expects_long_season: false };

    /// Reads what tunes the strategy.
    pub fn read(form: &mut Form, strategy: Strategy, prices: Prices) -> Result<Self> {
        let mut expects_long_season = false;
        let purchase = match strategy {
            Strategy::BreakEven => Purchase::on(prices.best_day()),
            Strategy::BuyNow => Purchase::on(1.0),
            Strategy::Never => Purchase::Never,
            Strategy::BuyOn => Purchase::on(form.whole("day", "Buying day", 5, 1..=LAST_DAY)? as f64),
            Strategy::Coin => coin(prices, read_alpha(form)?),
            Strategy::OptimalRandom => Purchase::optimal_random(prices),
            Strategy::Predicted => {
                let forecast = form.whole("prediction", "Predicted days", 15, 0..=LAST_DAY)? as f64;
                expects_long_season = forecast >= prices.days();
                Purchase::on(predicted_day(prices, expects_long_season, read_trust(form)?))
            }
        };
        Ok(Self { strategy: Some(strategy), label: strategy.item().label, purchase, expects_long_season })
    }
}

pub fn read_alpha(form: &mut Form) -> Result<f64> {
    form.fine_slider(Quantity::new("alpha", "Tails α", [0.001, 1.0]), GOLDEN, [0.1, 1.0])
}

pub fn read_trust(form: &mut Form) -> Result<f64> {
    form.fine_slider(Quantity::new("trust", "Trust λ", [0.001, 1.0]), 0.5, [0.1, 1.0])
}

/// Heads buys on the break-even day, and tails on day αM, rounded half up.
pub fn coin(prices: Prices, alpha: f64) -> Purchase {
    let (heads, tails) = (prices.best_day(), (snap(2.0 * alpha * prices.days()) / 2.0).round().max(1.0));
    if heads == tails {
        return Purchase::on(heads);
    }
    Purchase::Days(vec![(tails.min(heads), 0.5), (tails.max(heads), 0.5)])
}

/// Early if the forecast is of M days or more, and late if not. A smaller λ follows it further.
pub fn predicted_day(prices: Prices, is_long: bool, trust: f64) -> f64 {
    let m = prices.days();
    if m <= 1.0 { 1.0 } else { snap(if is_long { trust * m } else { m / trust }).ceil() }
}
