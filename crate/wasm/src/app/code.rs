//! The screen "Your own policy". Only the brief can be had where no code may run.

use crate::convert::{Js, to_js};
use crate::game::scenario;
use hindsight_core::problems::paging::code;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = codeBrief)]
pub fn brief(value: JsValue) -> Js {
    to_js(&code::brief(&scenario(value)?)?)
}

#[wasm_bindgen(js_name = codeFirstLook)]
pub fn first_look(value: JsValue) -> Js {
    to_js(&code::first_look(&scenario(value)?)?)
}

#[wasm_bindgen(js_name = codeVerdict)]
pub fn verdict(value: JsValue) -> Js {
    to_js(&code::judge(&scenario(value)?)?)
}

#[wasm_bindgen(js_name = codeStandings)]
pub fn standings(value: JsValue) -> Js {
    to_js(&code::standings(&scenario(value)?)?)
}

#[wasm_bindgen(js_name = codeStarters)]
pub fn starters() -> Js {
    to_js(&code::STARTERS)
}
