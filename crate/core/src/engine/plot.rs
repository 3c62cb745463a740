//! Pieces of the charts that plot a formula.

use super::{Chart, Mark, Series, Side, Stroke};
use crate::number::{sort_by_figure, tidy};

const SAMPLES: u32 = 100;

/// Even steps over `range`, and the `corners` inside it, in order.
pub fn samples([low, high]: [f64; 2], corners: &[f64], whole: bool) -> Vec<f64> {
    let even = (0..=SAMPLES).map(|index| low + (high - low) * f64::from(index) / f64::from(SAMPLES));
    let corners = corners.iter().copied().filter(|x| (low..=high).contains(x));
    let mut all: Vec<f64> = even.chain(corners).map(|x| if whole { x.round() } else { tidy(x) }).collect();
    sort_by_figure(&mut all, &|x| x);
    all.dedup();
    all
}

/// A line through `f` at each of `xs`.
pub fn with_points(label: &str, role: Side, stroke: Stroke, xs: &[f64], f: &dyn Fn(f64) -> f64) -> Series {
    Series::new(label, role, stroke, xs.iter().map(|&x| [x, f(x)]).collect())
}

pub fn level(label: &str, range: [f64; 2], y: f64) -> Series {
    Series::new(label, Side::Bound, Stroke::Dashed, range.map(|x| [x, y]).to_vec())
}

pub fn mark(x: f64, y: f64, label: String) -> Mark {
    Mark { x, y, label }
}

/// A chart of ratios from 1 to a little over `top`.
pub fn ratio_chart(title: &str, x_label: &str, x_range: [f64; 2], top: f64, series: Vec<Series>) -> Chart {
    let height = (top - 1.0).max(0.5);
    Chart {
        x_range,
        y_range: [1.0 - 0.05 * height, 1.0 + 1.25 * height],
        whole_x: false,
        ..Chart::new(title, x_label, "ratio", series)
    }
}
