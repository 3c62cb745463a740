//! The list of levels.

use crate::convert::{Js, to_js};
use hindsight_core::activities::challenge;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = challengeLevels)]
pub fn levels() -> Js {
    to_js(&challenge::level_cards())
}
