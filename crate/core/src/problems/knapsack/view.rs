//! The knapsack game in words and pictures.

use super::goal::goal;
use super::packing::Packing;
use super::scene::{Contender, contenders, inventory, scene};
use super::tabs::explanation;
use super::{PROBLEM, words};
use crate::Result;
use crate::engine::plot::level;
use crate::engine::{Bound, Chart, Form, Goal, Rules, Scene, Series, Showing, Side, Stroke, Table, View};

impl View for Packing {
    fn introduction(&self) -> (String, &'static str) {
        words::introduction(self)
    }

    fn premise(&self) -> String {
        words::premise(self)
    }

    fn goal(&self, step: usize) -> Option<Goal> {
        Some(goal(self, step))
    }

    fn unit(&self) -> &'static str {
        "packed"
    }

    fn subject(&self) -> String {
        self.label().to_owned()
    }

    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene> {
        let opt = showing.shows_opt().then(|| self.optimum(showing.step));
        // Every tab states a bound.
        let explanation = tabs
            .filter(|_| showing.shows_bound)
            .map(|form| explanation(form, self, showing.step, opt))
            .transpose()?;
        Ok(Scene::new(PROBLEM.name, scene(self, showing, explanation.unwrap_or_default())?))
    }

    fn sentence(&self, showing: Showing) -> String {
        words::sentence(self, showing)
    }

    fn note(&self, showing: Showing) -> String {
        words::note(self, showing).to_owned()
    }

    fn charts(&self, showing: Showing) -> Result<Vec<Chart>> {
        let history = (0..=self.steps()).map(|step| contenders(self, step, showing.shows_opt()));
        Ok(charts(self, &history.collect::<Result<Vec<_>>>()?, showing))
    }

    fn table(&self) -> Result<Table> {
        inventory(self)
    }

    fn theorem(&self) -> String {
        words::theorem(self.is_online).to_owned()
    }
}

/// `history` has every method at every step.
fn charts(
    packing: &Packing,
    history: &[[Contender; 3]],
    showing @ Showing { step, .. }: Showing,
) -> Vec<Chart> {
    let line = |method: usize, value: &dyn Fn(&[Contender; 3]) -> Option<f64>| {
        let points = (0..).zip(history).filter_map(|(step, row)| Some([f64::from(step), value(row)?]));
        let Contender { label, side, .. } = history[0][method];
        Series::new(
            label,
            side,
            if side == Side::Other { Stroke::Dashed } else { Stroke::Solid },
            points.collect(),
        )
    };
    let known = (0..3).filter(|&method| history[0][method].load.is_some());
    let packed = known.map(|method| line(method, &|row| Some(packing.sack.value(row[method].load?.weight))));
    let x_label = if packing.is_puzzle() { "moves" } else { "items" };
    let mut gains =
        Chart::new("Packed", x_label, "weight", packed.collect()).over_steps(step, packing.steps());
    gains.y_range[1] = 1.1 * packing.sack.value(packing.sack.capacity);
    if packing.is_puzzle() {
        return vec![gains];
    }
    let quotient = |[alg, _, opt]: &[Contender; 3]| {
        let (alg, opt) = (alg.load?.weight, opt.load?.weight);
        (alg > 0).then_some(opt as f64 / alg as f64)
    };
    let mut ratios = Chart::new("OPT over ALG", x_label, "ratio", vec![line(0, &quotient)])
        .over_steps(step, packing.steps());
    ratios.y_range[1] = ratios.y_range[1].max(2.25);
    ratios
        .series
        .extend(showing.bound().and_then(Bound::ratio).map(|bound| level("Bound", ratios.x_range, bound)));
    vec![gains, ratios]
}
