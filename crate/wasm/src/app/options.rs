//! The arguments of a public function.

use hindsight_core::engine::script::{self, MOST_ITEMS, Value};
use hindsight_core::number::{grouped, read_whole};
use hindsight_core::{Error, Result, refuse};
use js_sys::{Array, ArrayBuffer, Reflect};
use std::ops::RangeInclusive;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = String)]
    fn spell(value: &JsValue) -> String;
}

/// A string, number or bigint as text, so that one reader serves calls and fields alike.
pub fn as_text(value: &JsValue) -> Option<String> {
    value
        .as_string()
        .or_else(|| (value.as_f64().is_some_and(f64::is_finite) || value.is_bigint()).then(|| spell(value)))
}

/// The options object of a public function. Reading it by hand gives messages that name the option.
pub struct Options(JsValue);

impl Options {
    pub fn new(options: JsValue) -> Result<Self> {
        if !options.is_object() {
            refuse!("The options must be an object.");
        }
        Ok(Self(options))
    }

    /// None if the option is absent, undefined or null.
    pub fn value(&self, name: &str) -> Option<JsValue> {
        Reflect::get(&self.0, &name.into()).ok().filter(|value| !value.is_undefined() && !value.is_null())
    }

    pub fn optional_text(&self, name: &'static str) -> Result<Option<String>> {
        let wrong = || Error::new(format!("{name} must be text or a finite number.")).at(name);
        self.value(name).map(|value| as_text(&value).ok_or_else(wrong)).transpose()
    }

    pub fn text(&self, name: &'static str) -> Result<String> {
        self.optional_text(name)?.ok_or_else(|| Error::new(format!("{name} is missing.")).at(name))
    }

    pub fn whole(&self, name: &'static str, range: RangeInclusive<usize>) -> Result<usize> {
        read_whole(&self.text(name)?, name, range).map_err(|error| error.at(name))
    }

    pub fn whole_or(
        &self,
        name: &'static str,
        default: usize,
        range: RangeInclusive<usize>,
    ) -> Result<usize> {
        if self.value(name).is_some() { self.whole(name, range) } else { Ok(default) }
    }
}

impl script::Options for Options {
    fn get(&self, name: &'static str) -> Result<Option<Value>> {
        let Some(value) = self.value(name) else { return Ok(None) };
        if !Array::is_array(&value) && !ArrayBuffer::is_view(&value) {
            return Ok(Some(single(&value)));
        }
        let list = value.unchecked_into::<Array>();
        if list.length() as usize > MOST_ITEMS {
            return Err(Error::new(format!("There can be at most {} {name}.", grouped(MOST_ITEMS))).at(name));
        }
        Ok(Some(Value::List((0..list.length()).map(|index| single(&list.get(index))).collect())))
    }
}

fn single(value: &JsValue) -> Value {
    let otherwise = if value.as_f64() == Some(f64::INFINITY) { Value::Infinity } else { Value::Other };
    as_text(value).map_or(otherwise, Value::Text)
}
