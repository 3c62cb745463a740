//! Cat and mouse in words and pictures.

use super::chase::{Chase, read_is_cache};
use super::goal::goal;
use super::scene::{Track, scene, table};
use super::{PROBLEM, words};
use crate::Result;
use crate::engine::{
    Axis, Chart, Curves, Form, Goal, History, PastRequest, Rules, Scene, Showing, Table, View, along_steps,
    sample_steps,
};

impl View for Chase {
    fn introduction(&self) -> (String, &'static str) {
        words::introduction(self.role)
    }

    fn premise(&self) -> String {
        words::premise(self)
    }

    fn goal(&self, step: usize) -> Option<Goal> {
        goal(self, step)
    }

    fn history(&self, showing: Showing) -> Option<History> {
        let (mouse, opt) = (Track::of_mouse(self), Track::of_opt(self, showing.shows_opt()));
        Some(History::up_to(showing.step, |time| PastRequest {
            name: (self.probes[time] + 1).to_string(),
            alg_paid: mouse.hideout(time + 1).fled.is_some(),
            opt_paid: opt.hideout(time + 1).fled.is_some(),
        }))
    }

    fn unit(&self) -> &'static str {
        "moves"
    }

    fn subject(&self) -> String {
        "the mouse".to_owned()
    }

    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene> {
        let as_cache = tabs.map(read_is_cache).transpose()?.unwrap_or(false);
        Ok(Scene::new(PROBLEM.name, scene(self, showing, as_cache)))
    }

    fn sentence(&self, showing: Showing) -> String {
        words::sentence(self, showing.step)
    }

    fn note(&self, showing: Showing) -> String {
        words::note(self, showing)
    }

    fn charts(&self, showing: Showing) -> Result<Vec<Chart>> {
        let stops = sample_steps(self.steps(), showing.step);
        let (expected, is_seen) = (self.expected_moves(&stops), !self.hides_mouse() && self.start.is_some());
        let curves = Curves {
            title: "Moves so far",
            x_label: "probes",
            unit: self.unit(),
            xs: along_steps(&stops),
            axis: Axis::Steps(showing.step),
            actual: is_seen.then(|| (self.label(), stops.iter().map(|&stop| self.moves(stop)).collect())),
            expected: expected.as_deref(),
            opt: showing.shows_opt().then(|| stops.iter().map(|&stop| self.opt(stop)).collect()),
            bound: showing.bound(),
        };
        Ok(curves.charts(None))
    }

    fn table(&self) -> Result<Table> {
        Ok(table(self))
    }

    fn theorem(&self) -> String {
        words::theorem(self).to_owned()
    }
}
