//! The two charts of a game that is played step by step: cost so far, and its ratio to OPT.

use super::plot::level;
use super::{Bound, Chart, Series, Side, Stroke};
use crate::number::short;

/// A line as steep as this would be the y axis.
const STEEPEST_BOUND: f64 = 1e6;

/// What the x axis counts.
#[derive(Clone, Copy)]
pub enum Axis {
    /// Steps, of which this one is on show.
    Steps(usize),
    /// A continuous time, with the clock on show and the end of the axis.
    Time { now: f64, end: f64 },
}

/// Steps as places on the x axis.
pub fn along_steps(stops: &[usize]) -> Vec<f64> {
    stops.iter().map(|&stop| stop as f64).collect()
}

/// Cumulative costs, each with one value for every stop.
pub struct Curves<'a> {
    /// "Faults so far".
    pub title: &'a str,
    /// What a step is: "requests".
    pub x_label: &'a str,
    pub unit: &'a str,
    /// Where on the x axis each stop is, from the first to the last.
    pub xs: Vec<f64>,
    pub axis: Axis,
    /// ALG's actual cost and its label, unless it is a secret.
    pub actual: Option<(&'a str, Vec<f64>)>,
    pub expected: Option<&'a [f64]>,
    /// None while it is a secret.
    pub opt: Option<Vec<f64>>,
    /// None while it is kept back.
    pub bound: Option<Bound>,
}

impl Curves<'_> {
    pub fn along(&self, values: &[f64]) -> Vec<[f64; 2]> {
        self.xs.iter().zip(values).map(|(&x, &value)| [x, value]).collect()
    }

    /// A cost chart of any series, with this game's axes.
    pub fn cost_chart(&self, series: Vec<Series>) -> Chart {
        let mut chart = self.chart(self.title, self.unit, series);
        chart.y_range[1] = (chart.y_range[1] * 1.1).max(8.0);
        chart
    }

    /// The cost chart with `backdrop` behind its lines and, if OPT is known, the ratio chart.
    pub fn charts(&self, backdrop: Option<Series>) -> Vec<Chart> {
        let mut costs = self.alg_series(&|values| self.along(values));
        costs.extend(backdrop);
        let Some(opt) = &self.opt else { return vec![self.cost_chart(costs)] };
        costs.push(Series::new("OPT", Side::Opt, Stroke::Solid, self.along(opt)));
        let over_opt = |values: &[f64]| {
            let points = self.along(values).into_iter().zip(opt).filter(|&(_, &opt)| opt > 0.0);
            points.map(|([x, cost], opt)| [x, cost / opt]).collect()
        };
        let ratios = self.alg_series(&over_opt);
        let (mut cost, mut ratio) = (self.cost_chart(costs), self.chart("Ratio to OPT", "ratio", ratios));
        ratio.y_range[1] = ratio.y_range[1].max(2.0);
        if let Some(bound @ Bound::Proven { ratio: factor, additive }) = self.bound
            && factor < STEEPEST_BOUND
        {
            // Added after the axes are fitted: a distant bound must not flatten the curves.
            let limit: Vec<f64> = opt.iter().map(|cost| factor * cost + additive).collect();
            let label = bound.formula().unwrap_or_default();
            cost.series.push(Series::new(&label, Side::Bound, Stroke::Dashed, self.along(&limit)));
            let level = ratio.x_range.map(|x| [x, factor]).to_vec();
            let is_passed =
                ratio.series.iter().flat_map(|line| &line.points).any(|[_, y]| *y > factor + 1e-9);
            let label = if additive > 0.0 { "Long-run bound" } else { "Bound" };
            ratio.series.push(Series::new(label, Side::Bound, Stroke::Dashed, level));
            if is_passed && additive > 0.0 {
                ratio.series.push(Series::new("With α", Side::Bound, Stroke::Solid, over_opt(&limit)));
            }
            ratio.y_range[1] = ratio.y_range[1].max(factor * 1.12);
        }
        vec![cost, ratio]
    }

    /// The same two for gains, where the ratio is OPT's total over ALG's.
    pub fn gain_charts(&self) -> Vec<Chart> {
        let mut gains = self.alg_series(&|values| self.along(values));
        let Some(opt) = &self.opt else { return vec![self.chart(self.title, self.unit, gains)] };
        gains.push(Series::new("OPT", Side::Opt, Stroke::Solid, self.along(opt)));
        let ratios = self.alg_series(&|values| {
            let points = self.along(values).into_iter().zip(opt).filter(|([_, gain], _)| *gain > 0.0);
            points.map(|([x, gain], opt)| [x, opt / gain]).collect()
        });
        let (mut gain, mut ratio) =
            (self.chart(self.title, self.unit, gains), self.chart("OPT over ALG", "ratio", ratios));
        (gain.y_range[1], ratio.y_range[1]) = (gain.y_range[1].max(4.2), ratio.y_range[1].max(2.2));
        if let Some(factor) = self.bound.and_then(Bound::ratio) {
            let limit: Vec<f64> = opt.iter().map(|gain| gain / factor).collect();
            gain.series.push(Series::new(
                &format!("OPT ÷ {}", short(factor)),
                Side::Bound,
                Stroke::Dashed,
                self.along(&limit),
            ));
            ratio.series.push(level("Bound", ratio.x_range, factor));
        }
        vec![gain, ratio]
    }

    fn chart(&self, title: &str, y_label: &str, series: Vec<Series>) -> Chart {
        let chart = Chart::new(title, self.x_label, y_label, series);
        match self.axis {
            Axis::Steps(step) => chart.over_steps(step, self.xs.last().map_or(0, |&last| last as usize)),
            Axis::Time { now, end } => {
                Chart { x_range: [0.0, end], cursor: Some(now), whole_x: false, ..chart }
            }
        }
    }

    fn alg_series(&self, points: &dyn Fn(&[f64]) -> Vec<[f64; 2]>) -> Vec<Series> {
        let mut series = Vec::new();
        if let Some((label, costs)) = &self.actual {
            let label = if self.expected.is_some() { "This run" } else { label };
            series.push(Series::new(label, Side::Alg, Stroke::Solid, points(costs)));
        }
        if let Some(costs) = self.expected {
            let stroke = if series.is_empty() { Stroke::Solid } else { Stroke::Dashed };
            series.push(Series::new("Expected", Side::Alg, stroke, points(costs)));
        }
        series
    }
}
