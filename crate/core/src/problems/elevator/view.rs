//! The elevator game in words and pictures.

use super::goal::goal;
use super::lobby::{Instant, Lobby};
use super::scene::{scene, timetable};
use super::tabs::explanation;
use super::{PROBLEM, Patience, words};
use crate::Result;
use crate::engine::plot::samples;
use crate::engine::{Axis, Bound, Chart, Curves, Form, Goal, Rules, Scene, Showing, Table, View};

impl View for Lobby {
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
        "seconds"
    }

    fn subject(&self) -> String {
        "the commuter".to_owned()
    }

    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene> {
        let instant = Instant::at(self, showing.step);
        // Every tab states a bound.
        let explanation = tabs
            .filter(|_| showing.shows_bound)
            .map(|form| explanation(form, self, instant.clock))
            .transpose()?;
        Ok(Scene::new(
            PROBLEM.name,
            scene(self, instant, showing.shows_opt(), explanation.unwrap_or_default()),
        ))
    }

    fn sentence(&self, showing: Showing) -> String {
        words::sentence(self, Instant::at(self, showing.step), showing.opt())
    }

    fn note(&self, showing: Showing) -> String {
        words::note(self, Instant::at(self, showing.step))
    }

    fn charts(&self, showing: Showing) -> Result<Vec<Chart>> {
        let [end, now] = [self.steps(), showing.step].map(|step| Instant::at(self, step).clock);
        Ok(charts(self, end, now, showing.bound()))
    }

    fn table(&self) -> Result<Table> {
        Ok(timetable(self))
    }

    fn theorem(&self) -> String {
        words::theorem(self.strategy).to_owned()
    }
}

/// The costs for every arrival up to `end`.
fn charts(lobby: &Lobby, end: f64, clock: f64, bound: Option<Bound>) -> Vec<Chart> {
    let (times, leaving) = (lobby.times, lobby.leaving().unwrap_or(0.0));
    let arrivals = samples([0.0, end], &[clock, times.saving(), leaving, lobby.just_after(leaving)], false);
    let costs =
        |patience: Patience| -> Vec<f64> { arrivals.iter().map(|&x| patience.cost(times, x)).collect() };
    let (actual, expected) = (costs(lobby.shown), costs(lobby.patience));
    let most =
        actual.iter().chain(&expected).fold(times.stairs + lobby.scale(), |most, &cost| most.max(cost));
    let curves = Curves {
        title: "Time to the top",
        x_label: "arrival, in seconds",
        unit: "seconds",
        xs: arrivals.clone(),
        axis: Axis::Time { now: clock, end: end.max(1.5 * lobby.scale()) },
        actual: (lobby.shown != Patience::Equalizing).then_some((lobby.who(), actual)),
        expected: lobby.is_random().then_some(&expected),
        opt: Some(arrivals.iter().map(|&arrival| times.opt(arrival)).collect()),
        bound,
    };
    let mut charts = curves.charts(None);
    charts[0].y_range[1] = 1.1 * most;
    charts
}
