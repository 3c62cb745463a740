//! What goes under a tab: an argument, and the charts or figures that bear it out.

use crate::engine::{Chart, Mark, Role, Series, Stroke, Table};

const SAMPLES: u32 = 100;

/// The content of a tab.
#[apply(view!)]
pub struct Exhibit {
    pub text: String,
    pub table: Option<Table>,
    pub charts: Vec<Chart>,
    /// How many bars of the first chart can be dragged.
    pub bars: usize,
}

impl Exhibit {
    pub fn new(text: String, charts: Vec<Chart>) -> Self {
        Self { text, table: None, charts, bars: 0 }
    }
}

pub fn table(caption: &str, header: &[&str], rows: Vec<Vec<String>>) -> Table {
    Table { caption: caption.to_owned(), header: header.iter().map(|&text| text.to_owned()).collect(), rows }
}

/// Even steps over `range`, and the `corners` inside it, in order.
pub fn samples([low, high]: [f64; 2], corners: &[f64], whole: bool) -> Vec<f64> {
    let even = (0..=SAMPLES).map(|index| low + (high - low) * f64::from(index) / f64::from(SAMPLES));
    let mut all: Vec<f64> = Vec::new();
    for x in even.chain(corners.iter().copied().filter(|x| (low..=high).contains(x))) {
        let x = if whole { x.round() } else { super::tidy(x) };
        let place = all.partition_point(|&other| other < x);
        if all.get(place) != Some(&x) {
            all.insert(place, x);
        }
    }
    all
}

/// A line through `f` at each of `xs`.
pub fn with_points(label: &str, role: Role, stroke: Stroke, xs: &[f64], f: &dyn Fn(f64) -> f64) -> Series {
    Series::new(label, role, stroke, xs.iter().map(|&x| [x, f(x)]).collect())
}

pub fn level(label: &str, range: [f64; 2], y: f64) -> Series {
    Series::new(label, Role::Bound, Stroke::Dashed, range.map(|x| [x, y]).to_vec())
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
