//! Draws a [`Chart`] with plotters.

mod axis;
mod pen;
mod plot;

pub use pen::Look;
pub use plot::draw;

use crate::convert::{Js, from_js, to_js};
use hindsight_core::Error;
use hindsight_core::engine::Chart;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

/// Fills a canvas that the caller has cleared, and scaled to `subpixels` units a pixel.
/// Gives the plot's left, top, right and
/// bottom in those units.
#[wasm_bindgen(js_name = drawChart)]
pub fn draw_chart(canvas: HtmlCanvasElement, subpixels: i32, chart: JsValue, look: JsValue) -> Js {
    let (chart, look): (Chart, Look) = (from_js(chart, "a chart")?, from_js(look, "a chart's look")?);
    let frame = [0, 0, canvas.width() as i32 * subpixels, canvas.height() as i32 * subpixels];
    let mut backend =
        CanvasBackend::with_canvas_object(canvas).ok_or(Error::new("This browser cannot draw charts."))?;
    to_js(&draw(&mut backend, frame, &chart, &look))
}
