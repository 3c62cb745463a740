//! A chart as plain data. One value serves the canvas, the SVG, the hover and the table.

use serde::Deserialize;

/// Lines and bars on one pair of axes.
#[apply(view!)]
#[derive(Deserialize)]
pub struct Chart {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    pub x_range: [f64; 2],
    pub y_range: [f64; 2],
    /// Whether ticks on the x axis are whole numbers.
    pub whole_x: bool,
    pub log_x: bool,
    pub series: Vec<Series>,
    pub marks: Vec<Mark>,
    /// Stretches of the x axis to shade.
    pub bands: Vec<[f64; 2]>,
    /// Where the current step is.
    pub cursor: Option<f64>,
    /// Whether x counts steps, so that a click can go to one.
    pub seekable: bool,
}

/// Whose line it is, which decides its colour.
#[apply(view!)]
#[derive(Deserialize, Copy)]
pub enum Side {
    Alg,
    Opt,
    Bound,
    /// Each takes the next spare colour.
    Other,
}

/// How a series is drawn.
#[apply(view!)]
#[derive(Deserialize, Copy)]
pub enum Stroke {
    Solid,
    Dashed,
    /// A solid line with a dot on each point.
    Dotted,
    /// A dot on each point, and no line.
    Dots,
    Bars,
    /// The area between `floor` and `points`.
    Area,
}

/// Points in order of x.
#[apply(view!)]
#[derive(Deserialize)]
pub struct Series {
    pub label: String,
    pub role: Side,
    pub stroke: Stroke,
    pub points: Vec<[f64; 2]>,
    pub floor: Vec<f64>,
}

/// A point with a caption, such as the worst case.
#[apply(view!)]
#[derive(Deserialize)]
pub struct Mark {
    pub x: f64,
    pub y: f64,
    pub label: String,
}

impl Series {
    pub fn new(label: &str, role: Side, stroke: Stroke, points: Vec<[f64; 2]>) -> Self {
        Self { label: label.to_owned(), role, stroke, points, floor: Vec::new() }
    }
}

impl Chart {
    /// A chart whose axes start at 0 and fit its series.
    pub fn new(title: &str, x_label: &str, y_label: &str, series: Vec<Series>) -> Self {
        let largest = |axis: usize| {
            let most = series.iter().flat_map(|one| &one.points).map(|point| point[axis]).fold(0.0, f64::max);
            if most > 0.0 { most } else { 1.0 }
        };
        Self {
            title: title.to_owned(),
            x_label: x_label.to_owned(),
            y_label: y_label.to_owned(),
            x_range: [0.0, largest(0)],
            y_range: [0.0, largest(1) * 1.06],
            whole_x: true,
            log_x: false,
            series,
            marks: Vec::new(),
            bands: Vec::new(),
            cursor: None,
            seekable: false,
        }
    }

    /// Ties the chart to a game's steps. A young game gets room to grow into.
    pub fn over_steps(mut self, step: usize, steps: usize) -> Self {
        self.x_range[1] = steps.max(10) as f64;
        self.cursor = Some(step as f64);
        self.seekable = true;
        self
    }
}

/// The steps to plot: all of a short game; of a long one an even sample, the start, and the
/// cursor with the step before it.
pub fn sample_steps(steps: usize, cursor: usize) -> Vec<usize> {
    let stride = steps.div_ceil(120).max(1);
    (0..=steps)
        .filter(|&step| {
            step % stride == 0 || step < 12 || step == cursor || step + 1 == cursor || step == steps
        })
        .collect()
}
