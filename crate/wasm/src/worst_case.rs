//! The "Worst case" tab.

use crate::convert::{Js, to_js};
use crate::game::scenario;
use hindsight_core::activities::games::solver;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = solverBrief)]
pub fn brief(value: JsValue) -> Js {
    let scenario = scenario(value)?;
    to_js(&(solver(&scenario)?.brief)(&scenario)?)
}

#[wasm_bindgen(js_name = solverSavings)]
pub fn savings(value: JsValue) -> Js {
    let scenario = scenario(value)?;
    to_js(&(solver(&scenario)?.savings)(&scenario)?)
}

#[wasm_bindgen(js_name = worstCase)]
pub fn worst_case(value: JsValue, further: bool, report: &js_sys::Function) -> Js {
    let mut tell = |progress| {
        if let Ok(progress) = to_js(&progress) {
            // A listener that throws is no reason to stop the search.
            let _ = report.call1(&JsValue::NULL, &progress);
        }
    };
    let scenario = scenario(value)?;
    to_js(&(solver(&scenario)?.search)(&scenario, further, &mut tell)?)
}
