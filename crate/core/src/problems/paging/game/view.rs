//! Paging in words and pictures.

use super::charts::charts;
use super::goal::goal;
use super::scene::Tape;
use super::tabs::{panel, proof_table};
use super::{CacheView, Lane, PROBLEM, PagingGame, PagingScene, Panel, table, words};
use crate::Result;
use crate::engine::{Chart, Form, Goal, History, PastRequest, Role, Rules, Scene, Showing, Table, View};

impl PagingGame {
    /// The cache of a lane, and the time of an earlier choice that the last request has changed.
    fn cache(&self, lane: &Lane, step: usize) -> (CacheView, Option<usize>) {
        let mut cache = CacheView::at(self, lane, step).0;
        let is_live = self.role == Role::Adversary && step == self.steps();
        let revised = is_live.then(|| cache.note_revision(self, lane)).flatten();
        (cache, revised)
    }
}

impl View for PagingGame {
    fn introduction(&self) -> (String, &'static str) {
        words::introduction(self)
    }

    fn premise(&self) -> String {
        words::premise(self)
    }

    fn goal(&self, step: usize) -> Option<Goal> {
        goal(self, step)
    }

    fn history(&self, showing: Showing) -> Option<History> {
        let (alg, opt) = (Lane::alg(self), Lane::opt(self));
        // The tape of a watched game shows them.
        (self.role != Role::Onlooker).then(|| {
            History::up_to(showing.step, |time| PastRequest {
                name: self.name(self.trace.requests()[time]),
                alg_paid: !self.hides_alg() && alg.outcomes[time].is_fault(),
                opt_paid: showing.shows_opt() && opt.outcomes[time].is_fault(),
            })
        })
    }

    fn unit(&self) -> &'static str {
        if self.counts_evictions { "evictions" } else { "faults" }
    }

    fn opt_label(&self) -> String {
        if self.h < self.setup.k { format!("OPT, h = {}", self.h) } else { "OPT".to_owned() }
    }

    fn subject(&self) -> String {
        self.policy.label.to_owned()
    }

    fn scene(&self, showing: Showing, tabs: Option<&mut Form>) -> Result<Scene> {
        let step = showing.step;
        let (alg, alg_revised) = match self.hides_alg() {
            true => {
                (CacheView::hidden(self.policy.label, self.setup.k, words::why_alg_is_hidden(self)), None)
            }
            false => self.cache(&Lane::alg(self), step),
        };
        let (opt, opt_revised) = match showing.shows_opt() {
            true => self.cache(&Lane::opt(self), step),
            false => (CacheView::hidden("OPT", self.h, words::why_opt_is_hidden(self)), None),
        };
        let panel = tabs.map(|form| panel(form, self, showing, [alg_revised, opt_revised])).transpose()?;
        let scene = PagingScene {
            alg,
            opt,
            request: step.checked_sub(1).map(|time| self.name(self.trace.requests()[time])),
            pending: self.pending.filter(|_| step == self.steps()).map(|page| self.name(page)),
            tape: (self.role == Role::Onlooker).then(|| Tape::at(self, step)),
            chances: self.odds(step).map_or(Vec::new(), |odds| odds.listed_chances(self, step)),
            panel: panel.unwrap_or(Panel::Withheld { note: String::new() }),
        };
        // Sampling runs code with other coins.
        self.setup.check()?;
        Ok(Scene::new(PROBLEM.name, scene))
    }

    fn sentence(&self, showing: Showing) -> String {
        words::sentence(self, showing)
    }

    fn note(&self, showing: Showing) -> String {
        words::note(self, showing)
    }

    fn charts(&self, showing: Showing) -> Result<Vec<Chart>> {
        Ok(charts(self, showing))
    }

    fn table(&self) -> Result<Table> {
        let lanes =
            [(!self.hides_alg()).then(|| Lane::alg(self)), (!self.hides_opt()).then(|| Lane::opt(self))];
        table(self, &lanes.into_iter().flatten().collect::<Vec<_>>())
    }

    fn tab_table(&self, tabs: &mut Form) -> Result<Option<Table>> {
        proof_table(tabs, self)
    }

    fn theorem(&self) -> String {
        words::theorem(self)
    }
}
