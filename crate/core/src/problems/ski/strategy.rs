//! The seven skiers.

use super::{Plan, Prices};
use crate::Result;
use crate::classics::{Quantity, amount, snap};
use crate::engine::{Form, Item};

/// (√5 − 1)/2: the α at which the coin's two bad seasons are equally bad.
pub const GOLDEN: f64 = 0.618_033_988_749_894_9;
const LAST_DAY: usize = 1_000_000_000;

pub const STRATEGIES: [Item; 7] = [
    Item::new("break-even", "Break-even").under("Deterministic"),
    Item::new("buy-now", "Buy now").under("Deterministic"),
    Item::new("never", "Never buy").under("Deterministic"),
    Item::new("buy-on", "Buy on a day").under("Deterministic"),
    Item::new("coin", "One coin").under("Randomized"),
    Item::new("optimal-random", "Optimal random").under("Randomized"),
    Item::new("predicted", "Predicted").under("With a forecast"),
];

/// A strategy at given prices.
pub struct Skier {
    pub name: &'static str,
    pub label: &'static str,
    pub plan: Plan,
    /// What it does, in a sentence.
    pub rule: String,
}

impl Skier {
    /// Reads what tunes the strategy of this name.
    pub fn read(form: &mut Form, name: &'static str, prices: Prices) -> Result<Self> {
        let on = |day: f64, why: &str| {
            (Plan::on(day), format!("This skier rents until good day {}, and buys on it{why}.", amount(day)))
        };
        let (plan, rule) = match name {
            "buy-now" => (Plan::on(1.0), "This skier buys on the first good day.".to_owned()),
            "never" => (Plan::Never, "This skier always rents.".to_owned()),
            "buy-on" => on(form.whole("day", "Buying day", 5, 1..=LAST_DAY)? as f64, ""),
            "coin" => {
                let plan = coin(prices, read_alpha(form)?);
                let days: Vec<String> = plan.jumps().into_iter().map(amount).collect();
                (plan, format!("A hidden coin tells this skier to buy on good day {}.", days.join(" or ")))
            }
            "optimal-random" => {
                let last = amount(prices.days().ceil());
                let rule = format!("This skier has secretly drawn a buying day from 1 to {last}.");
                (Plan::optimal_random(prices), rule)
            }
            "predicted" => {
                let forecast = form.whole("prediction", "Predicted days", 15, 0..=LAST_DAY)? as f64;
                let is_long = forecast >= prices.days();
                let why = if is_long { ": the forecast is long" } else { ": the forecast is short" };
                on(predicted_day(prices, is_long, read_trust(form)?), why)
            }
            _ => on(prices.best_day(), ": better late than never"),
        };
        let has_no_choice = prices.days() <= 1.0 && plan == Plan::on(1.0);
        let at_once = "Buying costs no more than a day’s rent, so this skier buys at once.";
        let label = STRATEGIES.iter().find(|item| item.value == name).map_or("", |item| item.label);
        Ok(Self { name, label, plan, rule: if has_no_choice { at_once.to_owned() } else { rule } })
    }
}

pub fn read_alpha(form: &mut Form) -> Result<f64> {
    Quantity::new("alpha", "Tails α", [0.001, 1.0]).slider(form, GOLDEN, [0.1, 1.0])
}

pub fn read_trust(form: &mut Form) -> Result<f64> {
    Quantity::new("trust", "Trust λ", [0.001, 1.0]).slider(form, 0.5, [0.1, 1.0])
}

/// Heads buys on the break-even day, and tails on day αM, rounded half up.
pub fn coin(prices: Prices, alpha: f64) -> Plan {
    let (heads, tails) = (prices.best_day(), (snap(2.0 * alpha * prices.days()) / 2.0).round().max(1.0));
    if heads == tails {
        return Plan::on(heads);
    }
    Plan::Days(vec![(tails.min(heads), 0.5), (tails.max(heads), 0.5)])
}

/// Early if the forecast is of M days or more, and late if not. A smaller λ follows it further.
pub fn predicted_day(prices: Prices, is_long: bool, trust: f64) -> f64 {
    let m = prices.days();
    if m <= 1.0 { 1.0 } else { snap(if is_long { trust * m } else { m / trust }).ceil() }
}
