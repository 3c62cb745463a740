//! Ski rental in words and pictures.

use super::goal::goal;
use super::scene::{ledger, scene};
use super::season::Season;
use super::tabs::explanation;
use super::{PROBLEM, Purchase, words};
use crate::Result;
use crate::engine::{
    Axis, Chart, Curves, Form, Goal, Rules, Scene, Showing, Table, View, along_steps, sample_steps,
};

impl View for Season {
    fn introduction(&self) -> (String, &'static str) {
        words::introduction(self.role)
    }

    fn premise(&self) -> String {
        words::premise(self)
    }

    fn goal(&self, step: usize) -> Option<Goal> {
        goal(self, step)
    }

    fn unit(&self) -> &'static str {
        "paid"
    }

    fn subject(&self) -> String {
        "the skier".to_owned()
    }

    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene> {
        // Every tab states a bound.
        let explanation = tabs
            .filter(|_| showing.shows_bound)
            .map(|form| explanation(form, self, showing.step))
            .transpose()?;
        Ok(Scene::new(PROBLEM.name, scene(self, showing, explanation.unwrap_or_default())))
    }

    fn sentence(&self, showing: Showing) -> String {
        words::sentence(self, showing)
    }

    fn note(&self, showing: Showing) -> String {
        words::note(self, showing.step)
    }

    fn charts(&self, showing: Showing) -> Result<Vec<Chart>> {
        Ok(charts(self, showing))
    }

    fn table(&self) -> Result<Table> {
        Ok(ledger(self))
    }

    fn theorem(&self) -> String {
        words::theorem(self.skier.strategy).to_owned()
    }
}

fn charts(season: &Season, showing @ Showing { step, .. }: Showing) -> Vec<Chart> {
    let stops = sample_steps(season.days(), step);
    let costs = |purchase: &Purchase| -> Vec<f64> {
        stops.iter().map(|&day| purchase.cost(season.prices, season.good_by(day))).collect()
    };
    let (shown, expected) = (season.shown_purchase(), costs(&season.skier.purchase));
    let curves = Curves {
        title: "Paid so far",
        x_label: "days",
        unit: "paid",
        xs: along_steps(&stops),
        axis: Axis::Steps(step),
        actual: (!shown.is_random()).then(|| (season.who(), costs(&shown))),
        expected: season.skier.purchase.is_random().then_some(&expected),
        opt: Some(stops.iter().map(|&day| season.opt(day)).collect()),
        bound: showing.bound(),
    };
    let mut charts = curves.charts(None);
    // The axis is in money, and has room for the purchase from the start.
    let most = costs(&shown).into_iter().chain(expected.last().copied()).fold(0.0, f64::max);
    charts[0].y_range[1] = 1.1 * most.max((2.0 * season.prices.buy).min(20.0 * season.prices.rent));
    charts
}
