//! `h.elevator`.

use super::lobby::read_arrival;
use super::{Patience, Strategy, Times};
use crate::Result;
use crate::engine::Form;
use crate::engine::script::{Call, Outcome};

pub const CALLS: &[Call] = &[
    Call { name: "run", required: &["elevator", "stairs", "arrival"], run: |form| Ok(Box::new(run(form)?)) },
    Call { name: "ratio", required: &["elevator", "stairs"], run: |form| Ok(Box::new(ratio(form)?)) },
];

pub fn times_and_patience(form: &mut Form) -> Result<(Times, Patience)> {
    let times = Times::read(form)?;
    Ok((times, Strategy::read(form)?.patience(form, times)?))
}

/// The time to the top when the elevator comes at `arrival`.
pub fn run(form: &mut Form) -> Result<Outcome> {
    let (times, patience) = times_and_patience(form)?;
    let arrival = read_arrival(form.text("arrival", "Arrival", "", ""))?;
    Ok(Outcome { cost: patience.cost(times, arrival), opt: times.opt(arrival) })
}

/// The supremum of the strategy's ratio over all arrivals. It may be infinite.
pub fn ratio(form: &mut Form) -> Result<f64> {
    let (times, patience) = times_and_patience(form)?;
    Ok(patience.worst(times))
}
