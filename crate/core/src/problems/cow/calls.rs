//! `h.cow`.

use super::Walker;
use super::hunt::read_gate;
use crate::Result;
use crate::engine::Form;
use crate::engine::script::{Call, Outcome};

pub const CALLS: &[Call] = &[
    Call { name: "run", required: &["gate"], run: |form| Ok(Box::new(run(form)?)) },
    Call { name: "ratio", required: &[], run: |form| Ok(Box::new(ratio(form)?)) },
];

/// The distance walked to `gate`.
pub fn run(form: &mut Form) -> Result<Outcome> {
    let gate = read_gate(form.text("gate", "Gate", "", ""))?;
    Ok(Outcome { cost: Walker::read(form)?.cost(gate), opt: gate.abs() })
}

/// The supremum of the strategy's ratio over all gates.
pub fn ratio(form: &mut Form) -> Result<f64> {
    Ok(Walker::read(form)?.worst())
}
