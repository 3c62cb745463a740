//! Ski rental, the elevator, the cow path and the knapsack in the public module.
//!
//! Options become the settings of a scenario, so a script and a field are read by the same code.

use crate::convert::{Js, Options, as_text, to_js};
use hindsight_core::classics::Simulator;
use hindsight_core::engine::{Scenario, problem};
use hindsight_core::problems::knapsack::{self, Sack, split_weights};
use hindsight_core::{Error, Result, problems::cow, problems::elevator, problems::ski, refuse};
use js_sys::Array;
use wasm_bindgen::prelude::*;

const MOST_WEIGHTS: usize = 100_000;

/// `required` options have a default on the page, but a script that leaves one out has made a mistake.
fn scenario(name: &str, options: &Options, required: &[&'static str]) -> Result<Scenario> {
    let mut scenario = Scenario::new(name);
    for &setting in problem(name)?.settings() {
        let text = match setting {
            "weights" => continue,
            "arrival" if options.value(setting).and_then(|value| value.as_f64()) == Some(f64::INFINITY) => {
                Some("never".to_owned())
            }
            _ if required.contains(&setting) => Some(options.text(setting)?),
            _ => options.optional_text(setting)?,
        };
        text.inspect(|text| scenario.set(setting, text));
    }
    scenario.seed = options.whole_or("seed", scenario.seed as usize, 0..=u32::MAX as usize)? as u32;
    Ok(scenario)
}

#[wasm_bindgen(js_name = classicRun)]
pub fn run(name: &str, options: JsValue) -> Js {
    let options = Options::new(options)?;
    to_js(&match name {
        "ski" => ski::run(&scenario(name, &options, &["rent", "buy", "days"])?)?,
        "elevator" => elevator::run(&scenario(name, &options, &["elevator", "stairs", "arrival"])?)?,
        _ => cow::run(&scenario(name, &options, &["gate"])?)?,
    })
}

#[wasm_bindgen(js_name = classicRatio)]
pub fn ratio(name: &str, options: JsValue) -> Js<f64> {
    let options = Options::new(options)?;
    Ok(match name {
        "ski" => ski::ratio(&scenario(name, &options, &["rent", "buy"])?)?,
        "elevator" => elevator::ratio(&scenario(name, &options, &["elevator", "stairs"])?)?,
        _ => cow::ratio(&scenario(name, &options, &[])?)?,
    })
}

/// Takes text, an array or a typed array.
fn weights(options: &Options) -> Result<Vec<String>> {
    let Some(value) = options.value("weights") else { refuse!("weights is missing.") };
    if let Some(text) = value.as_string() {
        return Ok(split_weights(&text).into_iter().map(str::to_owned).collect());
    } else if !Array::is_array(&value) && !js_sys::ArrayBuffer::is_view(&value) {
        refuse!("weights must be an array of numbers, or text.");
    }
    let list = value.unchecked_into::<Array>();
    if list.length() as usize > MOST_WEIGHTS {
        refuse!("There can be at most 100,000 weights.");
    }
    let wrong = |index: u32| Error::new(format!("weights[{index}] must be text or a finite number."));
    (0..list.length()).map(|index| as_text(&list.get(index)).ok_or_else(|| wrong(index))).collect()
}

fn sack(options: JsValue) -> Result<(Sack, Scenario)> {
    let options = Options::new(options)?;
    let weights = weights(&options).map_err(|error| error.at("weights"))?;
    let words: Vec<&str> = weights.iter().map(String::as_str).collect();
    Ok((Sack::read(&options.text("capacity")?, &words, MOST_WEIGHTS)?, scenario("knapsack", &options, &[])?))
}

#[wasm_bindgen(js_name = knapsackRun)]
pub fn knapsack_run(options: JsValue) -> Js {
    to_js(&knapsack::run(&sack(options)?.0)?)
}

#[wasm_bindgen(js_name = knapsackFptas)]
pub fn knapsack_fptas(options: JsValue) -> Js<f64> {
    let (sack, scenario) = sack(options)?;
    Ok(knapsack::approximate(&sack, &scenario)?)
}

#[wasm_bindgen(js_name = knapsackOnline)]
pub fn knapsack_online(options: JsValue) -> Js<f64> {
    let (sack, scenario) = sack(options)?;
    Ok(knapsack::online(&sack, &scenario)?)
}

#[wasm_bindgen]
pub struct ClassicSimulator(Simulator);

#[wasm_bindgen]
impl ClassicSimulator {
    #[wasm_bindgen(constructor)]
    pub fn new(name: &str, options: JsValue) -> Js<Self> {
        let options = Options::new(options)?;
        let mut scenario = scenario(name, &options, &[])?;
        if name == "knapsack" && options.value("weights").is_some() {
            scenario.set("weights", &weights(&options)?.join("; "));
        }
        problem(name)?.open(&mut scenario)?;
        Ok(Self(Simulator::new(&scenario)?))
    }

    pub fn play(&mut self, choice: &JsValue) -> Js {
        to_js(
            &self
                .0
                .play(&as_text(choice).ok_or_else(|| Error::new("A move is text or a finite number."))?)?,
        )
    }

    pub fn undo(&mut self) -> Js<bool> {
        Ok(self.0.undo()?)
    }

    pub fn restart(&mut self) -> Js<()> {
        Ok(self.0.restart()?)
    }

    pub fn state(&self) -> Js {
        to_js(&self.0.standing())
    }
}
