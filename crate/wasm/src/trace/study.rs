//! The study of a trace, for the worker of the "Real traces" screen.

use super::LoadedTrace;
use crate::convert::{Js, from_js, to_js};
use hindsight_core::Result;
use hindsight_core::engine::Scenario;
use hindsight_core::problems::paging::study::Study;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct TraceStudy(Study);

fn read(settings: JsValue) -> Result<Scenario> {
    Ok(Scenario { settings: from_js(settings, "a set of settings")?, ..Scenario::new("traces") })
}

#[wasm_bindgen]
impl TraceStudy {
    #[wasm_bindgen(constructor)]
    pub fn new(trace: LoadedTrace, code: Option<String>) -> Js<Self> {
        let study = Study::new(trace.0)?;
        Ok(Self(match code {
            Some(code) => study.of_code(&code),
            None => study,
        }))
    }

    pub fn advance(&mut self, settings: JsValue) -> Js<bool> {
        Ok(self.0.advance(&read(settings)?)?)
    }

    pub fn report(&self, settings: JsValue) -> Js {
        to_js(&self.0.report(&read(settings)?)?)
    }

    #[wasm_bindgen(js_name = stretchLink)]
    pub fn stretch_link(&self, settings: JsValue) -> Js<String> {
        Ok(self.0.stretch_link(&read(settings)?)?)
    }
}
