//! The totals so far and their ratio, step by step.

use super::Played;
use crate::engine::{
    Axis, Chart, Curves, Objective, Rules, Series, Showing, Side, Stroke, along_steps, sample_steps,
};

impl Played {
    pub(super) fn curves(&self, showing: Showing) -> Vec<Chart> {
        let stops = sample_steps(self.steps(), showing.step);
        let at_stops =
            |value: &dyn Fn(usize) -> f64| stops.iter().map(|&step| value(step)).collect::<Vec<_>>();
        let expected = self.expectation().map(|_| at_stops(&|step| self.total(step)));
        let curves = Curves {
            title: self.outline.chart_title,
            x_label: &format!("{}s", self.outline.noun),
            unit: self.outline.unit,
            xs: along_steps(&stops),
            axis: Axis::Steps(showing.step),
            actual: (!self.hides_coins())
                .then(|| (self.label(), at_stops(&|step| self.drawn_totals()[step]))),
            expected: expected.as_deref(),
            opt: showing.shows_opt().then(|| at_stops(&|step| self.opt(step))),
            bound: showing.bound(),
        };
        if self.outline.problem.scoring.objective == Objective::Gain {
            return curves.gain_charts();
        }
        let is_bounded = showing.shows_opt() && stops.iter().any(|&step| self.least_opt(step).is_some());
        if !is_bounded {
            return curves.charts(None);
        }
        let least = curves.along(&at_stops(&|step| self.optimum(step).least));
        let mut charts = curves.charts(None);
        for line in charts[0].series.iter_mut().filter(|line| line.role == Side::Opt) {
            line.label = "OPT at most".to_owned();
        }
        charts[0].series.push(Series::new("OPT at least", Side::Opt, Stroke::Dashed, least));
        charts[1].title += ", at least";
        charts
    }
}
