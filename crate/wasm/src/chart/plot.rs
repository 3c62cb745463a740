//! Lays out a chart and draws its series.

use super::axis::Axis;
use super::pen::{Look, Pen, Rgb, tint};
use hindsight_core::engine::{Chart, Series, Side, Stroke};
use plotters::style::text_anchor::{HPos, VPos};
use plotters_backend::BackendCoord;

/// Draws inside `frame` (left, top, right, bottom), and gives the same four edges of the plot.
pub fn draw(pen: &mut dyn Pen, [left, top, right, bottom]: [i32; 4], chart: &Chart, look: &Look) -> [i32; 4] {
    let pixels = [bottom - look.pixels(2.7), top + look.pixels(0.7)];
    let y = Axis { range: chart.y_range, pixels, logarithmic: false, whole: false };
    let y_ticks = y.ticks(look.pixels(1.7));
    let margin = y_ticks.iter().map(|(_, label)| look.width_of(label)).max().unwrap_or(0) + look.pixels(0.7);
    let pixels = [left + margin, right - look.pixels(1.2)];
    let x = Axis { range: chart.x_range, pixels, logarithmic: chart.log_x, whole: chart.whole_x };
    let mut plot = Plot { pen, x, y, look };
    plot.backdrop(chart, &y_ticks);
    let coloured = || chart.series.iter().zip(look.colours.iter().copied());
    // Areas lie under everything, then ALG's thick line, so that a thin one along it still shows.
    let layer_of = |series: &Series| match (series.stroke, series.role) {
        (Stroke::Area | Stroke::Bars, _) => 0,
        (Stroke::Solid, Side::Alg) => 1,
        _ => 2,
    };
    for layer in 0..3 {
        for (index, (series, colour)) in
            coloured().enumerate().rev().filter(|(_, (series, _))| layer_of(series) == layer)
        {
            // Dots further down are larger, so that those which coincide all show.
            let growth = if series.stroke == Stroke::Dots { 0.09 * index as f64 } else { 0.0 };
            plot.series(series, colour, chart.cursor, if layer == 1 { 0.38 } else { 0.28 + growth });
        }
    }
    chart.marks.iter().for_each(|mark| plot.mark([mark.x, mark.y], &mark.label));
    [plot.x.pixels[0], plot.y.pixels[1], plot.x.pixels[1], plot.y.pixels[0]]
}

struct Plot<'a> {
    pen: &'a mut dyn Pen,
    x: Axis,
    y: Axis,
    look: &'a Look,
}

impl Plot<'_> {
    fn at(&self, [x, y]: [f64; 2]) -> BackendCoord {
        (self.x.place(x), self.y.place(y))
    }

    fn shows(&self, [x, y]: [f64; 2]) -> bool {
        self.x.holds(x) && self.y.holds(y)
    }

    fn backdrop(&mut self, chart: &Chart, y_ticks: &[(f64, String)]) {
        let (look, [left, right], [bottom, top]) = (self.look, self.x.pixels, self.y.pixels);
        let (hair, gap) = (look.pixels(0.07), look.pixels(0.35));
        for band in &chart.bands {
            let [from, to] = band.map(|x| self.x.place(x));
            self.pen.fill(&[(from, top), (to, top), (to, bottom), (from, bottom)], tint(look.ink, 0.1));
        }
        for (value, label) in y_ticks {
            let y = self.y.place(*value);
            self.pen.line(&[(left, y), (right, y)], tint(look.ink, 0.14), hair);
            self.pen.text(label, (left - gap, y), (HPos::Right, VPos::Center), look);
        }
        for (value, label) in self.x.ticks(look.pixels(3.2)) {
            let x = self.x.place(value);
            self.pen.line(&[(x, bottom), (x, bottom + gap / 2)], tint(look.ink, 0.8), hair);
            self.pen.text(&label, (x, bottom + gap), (HPos::Center, VPos::Top), look);
        }
        self.pen.line(&[(left, bottom), (right, bottom)], tint(look.ink, 0.8), hair);
        self.pen.text(
            &chart.x_label,
            ((left + right) / 2, bottom + look.pixels(1.5)),
            (HPos::Center, VPos::Top),
            look,
        );
        if let Some(x) = chart.cursor.filter(|&x| self.x.holds(x)).map(|x| self.x.place(x)) {
            self.pen.line(&[(x, top), (x, bottom)], tint(look.ink, 0.55), hair);
        }
    }

    fn series(&mut self, series: &Series, rgb: Rgb, cursor: Option<f64>, dot_size: f64) {
        let (look, colour) = (self.look, tint(rgb, 1.0));
        match series.stroke {
            Stroke::Bars => return self.bars(series, rgb),
            Stroke::Dots => {}
            Stroke::Area => {
                let floor =
                    series.points.iter().zip(&series.floor).map(|(point, &low)| [point[0], low]).rev();
                let outline: Vec<_> =
                    series.points.iter().copied().chain(floor).map(|point| self.at(point)).collect();
                return self.pen.fill(&outline, tint(rgb, 0.18));
            }
            Stroke::Dashed => {
                self.paths(series).iter().for_each(|path| self.pen.dashes(path, colour, look.pixels(0.13)))
            }
            Stroke::Solid | Stroke::Dotted => {
                // OPT's line is the thinner, so that colour is not all that tells it from ALG's.
                let width = look.pixels(if series.role == Side::Alg { 0.28 } else { 0.14 });
                self.paths(series).iter().for_each(|path| self.pen.line(path, colour, width));
            }
        }
        for &point in &series.points {
            let is_current = series.stroke == Stroke::Solid && Some(point[0]) == cursor;
            if self.shows(point) && (is_current || matches!(series.stroke, Stroke::Dotted | Stroke::Dots)) {
                self.pen.dot(self.at(point), look.pixels(dot_size), colour);
            }
        }
    }

    fn bars(&mut self, series: &Series, rgb: Rgb) {
        let narrowest =
            series.points.windows(2).map(|pair| pair[1][0] - pair[0][0]).fold(f64::INFINITY, f64::min);
        let half = 0.4 * if narrowest.is_finite() { narrowest } else { 1.0 };
        for &[x, y] in &series.points {
            let ((left, top), (right, bottom)) =
                (self.at([x - half, y]), self.at([x + half, self.y.range[0]]));
            let right = right.max(left + 1);
            self.pen.fill(&[(left, top), (right, top), (right, bottom), (left, bottom)], tint(rgb, 0.8));
        }
    }

    /// The stretches of a line that are inside the plot. It is cut, not bent, where it leaves.
    fn paths(&self, series: &Series) -> Vec<Vec<BackendCoord>> {
        let mut paths: Vec<Vec<BackendCoord>> = Vec::new();
        for pair in series.points.windows(2) {
            let Some([from, to]) = self.clipped(pair[0], pair[1]) else { continue };
            match paths.last_mut() {
                Some(path) if path.last() == Some(&from) => path.extend((to != from).then_some(to)),
                _ => paths.push(vec![from, to]),
            }
        }
        paths
    }

    fn clipped(&self, from: [f64; 2], to: [f64; 2]) -> Option<[BackendCoord; 2]> {
        let (mut enters, mut leaves) = (0.0f64, 1.0f64);
        for (axis, [low, high]) in [self.x.range, self.y.range].into_iter().enumerate() {
            let change = to[axis] - from[axis];
            if !change.is_finite() || (change == 0.0 && !(low..=high).contains(&from[axis])) {
                return None;
            } else if change != 0.0 {
                let (a, b) = ((low - from[axis]) / change, (high - from[axis]) / change);
                (enters, leaves) = (enters.max(a.min(b)), leaves.min(a.max(b)));
            }
        }
        let along = |share: f64| self.at([0, 1].map(|axis| from[axis] * (1.0 - share) + to[axis] * share));
        (enters <= leaves).then(|| [along(enters), along(leaves)])
    }

    fn mark(&mut self, point: [f64; 2], label: &str) {
        let (look, (x, y)) = (self.look, self.at(point));
        let gap = look.pixels(0.45);
        self.pen.dot((x, y), look.pixels(0.33), tint(look.ink, 1.0));
        let half = look.width_of(label) / 2;
        let centre = x.min(self.x.pixels[1] - half).max(self.x.pixels[0] + half);
        let fits_above = y - look.pixels(1.0) >= self.y.pixels[1];
        let (y, anchor) = if fits_above { (y - gap, VPos::Bottom) } else { (y + gap, VPos::Top) };
        self.pen.text(label, (centre, y), (HPos::Center, anchor), look);
    }
}
