//! `h.ski`.

use super::{Prices, Purchase, Skier, Strategy};
use crate::engine::Form;
use crate::engine::script::{Call, Outcome};
use crate::number::Quantity;
use crate::{Error, Result};

pub const CALLS: &[Call] = &[
    Call { name: "run", required: &["rent", "buy", "days"], run: |form| Ok(Box::new(run(form)?)) },
    Call { name: "ratio", required: &["rent", "buy"], run: |form| Ok(Box::new(ratio(form)?)) },
];

pub fn prices_and_purchase(form: &mut Form) -> Result<(Prices, Purchase)> {
    let (prices, strategy) = (Prices::read(form)?, Strategy::read(form)?);
    Ok((prices, Skier::read(form, strategy, prices)?.purchase))
}

/// The costs of a season of `days` good days, which may be far longer than the page can show.
pub fn run(form: &mut Form) -> Result<Outcome> {
    let (prices, purchase) = prices_and_purchase(form)?;
    let days = form.quantity(Quantity::new("days", "Days", [0.0, 1e21]), "")?.value();
    if days.fract() != 0.0 {
        return Err(Error::new("Days must be a whole number.").at("days"));
    }
    Ok(Outcome { cost: purchase.cost(prices, days), opt: prices.opt(days) })
}

/// The strategy's worst ratio over all seasons. It may be infinite.
pub fn ratio(form: &mut Form) -> Result<f64> {
    let (prices, purchase) = prices_and_purchase(form)?;
    Ok(purchase.worst(prices).ratio)
}
