//! The cow path game in words and pictures.

use super::goal::goal;
use super::hunt::Hunt;
use super::scene::{legs, scene};
use super::tabs::explanation;
use super::{PROBLEM, words};
use crate::Result;
use crate::engine::{
    Axis, Chart, Curves, Form, Goal, Rules, Scene, Showing, Table, View, along_steps, sample_steps,
};

impl View for Hunt {
    fn introduction(&self) -> (String, &'static str) {
        words::introduction(self.role)
    }

    fn premise(&self) -> String {
        words::premise(self)
    }

    fn goal(&self, step: usize) -> Option<Goal> {
        Some(goal(self, step))
    }

    fn unit(&self) -> &'static str {
        "walked"
    }

    fn subject(&self) -> String {
        "the cow".to_owned()
    }

    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene> {
        // Every tab states a bound.
        let explanation =
            tabs.filter(|_| showing.shows_bound).map(|form| explanation(form, self)).transpose()?;
        Ok(Scene::new(PROBLEM.name, scene(self, showing, explanation.unwrap_or_default())))
    }

    fn sentence(&self, showing: Showing) -> String {
        words::sentence(self, showing)
    }

    fn note(&self, showing: Showing) -> String {
        words::note(self, showing)
    }

    fn charts(&self, showing: Showing) -> Result<Vec<Chart>> {
        let stops = sample_steps(self.steps(), showing.step);
        let curves = Curves {
            title: "Walked so far",
            x_label: if self.hides_walk { "the whole walk" } else { "legs" },
            unit: self.unit(),
            xs: along_steps(&stops),
            axis: Axis::Steps(showing.step),
            actual: Some((&showing.score.alg.label, stops.iter().map(|&stop| self.walked(stop)).collect())),
            expected: None,
            opt: showing.shows_opt().then(|| stops.iter().map(|&stop| self.opt(stop)).collect()),
            bound: showing.bound(),
        };
        let mut charts = curves.charts(None);
        if self.hides_walk {
            charts.iter_mut().for_each(|chart| chart.x_range[1] = 1.0);
        }
        Ok(charts)
    }

    fn table(&self) -> Result<Table> {
        Ok(legs(self))
    }

    fn theorem(&self) -> String {
        words::theorem(self.walker).to_owned()
    }
}
