//! Values on their way across the boundary.

use hindsight_core::{Error, Result};
use js_sys::Reflect;
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

/// What an exported function returns. `?` on a core error throws a JavaScript `Error`.
pub type Js<T = JsValue> = std::result::Result<T, Thrown>;

pub struct Thrown(Error);

impl From<Error> for Thrown {
    fn from(error: Error) -> Self {
        Self(error)
    }
}

impl From<Thrown> for JsValue {
    fn from(Thrown(error): Thrown) -> Self {
        let thrown = js_sys::Error::new(&error.message);
        if let Some(field) = error.field {
            // Setting a property of a fresh error cannot fail.
            let _ = Reflect::set(&thrown, &"field".into(), &field.into());
        }
        thrown.into()
    }
}

pub fn to_js(value: &impl Serialize) -> Js {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    Ok(value.serialize(&serializer).map_err(|error| Error::new(error.to_string()))?)
}

/// `what` names the value in the message.
pub fn from_js<T: DeserializeOwned>(value: JsValue, what: &str) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(|error| {
        Error::new(format!("This is not {what}: {}.", error.to_string().trim_start_matches("Error: ")))
    })
}
