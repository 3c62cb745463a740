//! The solver: the "Worst case" tab, which widgets have too, then what only the app and module use.

use crate::convert::{Js, to_js};
use crate::game::scenario;
use hindsight_core::solver;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = solverBrief)]
pub fn brief(value: JsValue) -> Js {
    to_js(&solver::brief(&scenario(value)?)?)
}

#[wasm_bindgen(js_name = worstCase)]
pub fn worst_case(value: JsValue, further: bool, report: &js_sys::Function) -> Js {
    let mut tell = |progress| {
        if let Ok(progress) = to_js(&progress) {
            // A listener that throws is no reason to stop the search.
            let _ = report.call1(&JsValue::NULL, &progress);
        }
    };
    to_js(&solver::worst_case(&scenario(value)?, further, &mut tell)?)
}

#[cfg(not(widgets_only))]
mod public {
    use crate::convert::{Js, Options, to_js};
    use crate::paging::policy_and_setup;
    use hindsight_core::activities::challenge;
    use hindsight_core::problems::paging::{MAX_FRAMES, Page};
    use hindsight_core::solver::{self, MAX_BUDGET, MAX_PAR_K, MAX_SOLVED_K, MAX_TURNS, Question};
    use wasm_bindgen::prelude::*;

    fn numbered(page: Page) -> String {
        (page + 1).to_string()
    }

    #[wasm_bindgen(js_name = pagingRatio)]
    pub fn ratio(options: JsValue) -> Js {
        let options = Options::new(options)?;
        let k = options.whole("k", 1..=MAX_SOLVED_K)?;
        let (policy, setup) = policy_and_setup(&options, k)?;
        let mut question = Question::new(policy, setup, options.whole_or("h", k, 1..=k)?);
        question.budget = options.whole_or("budget", question.budget, 100..=MAX_BUDGET)?;
        to_js(&solver::report(&question, &solver::solve(&question, &mut |_| {})?, &numbered))
    }

    #[wasm_bindgen(js_name = pagingPar)]
    pub fn par(options: JsValue) -> Js {
        let options = Options::new(options)?;
        let k = options.whole("k", 1..=MAX_PAR_K)?;
        let (policy, setup) = policy_and_setup(&options, k)?;
        let (pages, turns) =
            (options.whole("pages", k..=MAX_FRAMES)?, options.whole("turns", 0..=MAX_TURNS)?);
        let plan = solver::par(policy, &setup, pages, turns)?;
        to_js(&solver::ParReport {
            lead: plan.lead,
            requests: plan.requests.into_iter().map(numbered).collect(),
        })
    }

    #[wasm_bindgen(js_name = challengeLevels)]
    pub fn levels() -> Js {
        to_js(&challenge::level_cards())
    }
}
