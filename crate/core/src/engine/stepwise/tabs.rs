//! The tabs that every stepwise game has: its table, and all strategies on its input.

use super::{Optimum, Played, Strategy};
use crate::Result;
use crate::engine::teaching::Exhibit;
use crate::engine::{Bound, Explanation, Form, Item, Place, Ratio, Role, Rules, Table};
use crate::number::short;
use std::ops::Range;

/// The name of a problem's own tab that draws its proof.
pub const PROOF: &str = "proof";
/// How many of the latest requests a tab's table has.
pub const ROWS_ON_SHOW: usize = 6;

/// The tab of a problem that has a solver. The page fills it.
pub const WORST_CASE: Item = Item::new("solver", "Worst case");

const TABLE: Item = Item::new("table", "Table");
pub(super) const COMPARE: Item = Item::new("compare", "Compare");

/// Tabs as slides of a debrief.
pub const COMPARISON: Exhibit = Exhibit { title: "Other strategies", settings: &[("panel", COMPARE.value)] };
pub const PROOF_AND_COMPARISON: [Exhibit; 2] =
    [Exhibit { title: "The proof", settings: &[("panel", PROOF)] }, COMPARISON];

impl Played {
    pub(super) fn read_tab(&self, form: &mut Form) -> Result<&'static str> {
        let tabs: Vec<Item> = [TABLE, COMPARE].iter().chain(self.outline.tabs).cloned().collect();
        let tab = form.at(Place::Tabs).switch("panel", "Below the game", &tabs)?;
        self.game.read_tab(tab, form.at(Place::Panel)).map(|()| tab)
    }

    pub(super) fn explanation(&self, tab: &str, step: usize) -> Explanation {
        let with = |text, table| Explanation { text, table: Some(table), ..Explanation::default() };
        match tab {
            _ if tab == TABLE.value => {
                let text = "Each row has the totals after one request. OPT’s is the best for the input up to there, so the plan behind it may change from row to row.";
                with(text.to_owned(), self.rows(step.saturating_sub(ROWS_ON_SHOW)..step))
            }
            _ if tab == COMPARE.value => with(self.game.theorem(), self.comparison(step)),
            _ if tab == WORST_CASE.value => Explanation::default(),
            _ => self.game.explain(tab, step),
        }
    }

    /// The table of a tab on the whole game, unless it is the game's own.
    pub(super) fn own_table(&self, tab: &str) -> Option<Table> {
        (tab != TABLE.value).then(|| self.explanation(tab, self.steps()).table)?
    }

    pub(super) fn rows(&self, times: Range<usize>) -> Table {
        let row = |time: usize| {
            let deed = if self.hides_coins() { "?".to_owned() } else { self.game.deed(time) };
            let totals = [self.figure(self.total(time + 1)), self.optimum_text(self.optimum(time + 1))];
            [(time + 1).to_string(), self.words[time].clone(), deed].into_iter().chain(totals).collect()
        };
        let done = if self.is_random() { "In this draw" } else { "Answer" };
        let header = ["Step", &self.outline.heading(), done, self.alg(0).label, "OPT"];
        let caption = format!("{}: {}", self.outline.problem.title, self.label());
        Table::new(&caption, &header, times.map(row).collect())
    }

    /// With no commas, for a spreadsheet.
    fn figure(&self, total: f64) -> String {
        self.outline.problem.scoring.notation.total(total).replace(',', "")
    }

    fn optimum_text(&self, optimum: Optimum) -> String {
        let [least, most] = [optimum.least, optimum.most].map(|total| self.figure(total));
        if optimum.is_exact() { most } else { format!("{least} to {most}") }
    }

    fn comparison(&self, step: usize) -> Table {
        let (optimum, objective) = (self.optimum(step), self.outline.problem.scoring.objective);
        let row = |played: &Played, name: String, bound: Option<Bound>| {
            let ratio = Ratio::of(objective, played.total(step), optimum.most).finite();
            let sign = if optimum.is_exact() { "" } else { "≥ " };
            let ratio = ratio.map_or("–".to_owned(), |ratio| format!("{sign}{}", short(ratio.max(1.0))));
            vec![name, self.figure(played.total(step)), ratio, bound.map_or(String::new(), Bound::figure)]
        };
        // A strategy that these settings rule out has no row.
        let of_strategy = |strategy: &Strategy| {
            let played = self.replay(strategy, &self.words[..self.steps()]).ok()?;
            let name = match played.expectation().map(|expectation| expectation.samples) {
                Some(Some(_)) => format!("{}, sampled", played.label()),
                Some(None) => format!("{}, expected", played.label()),
                None => played.label().to_owned(),
            };
            Some(row(&played, name, played.bound()))
        };
        let yours = (self.role == Role::Algorithm).then(|| row(self, "You".to_owned(), None));
        let mut rows: Vec<_> =
            yours.into_iter().chain(self.outline.strategies.iter().filter_map(of_strategy)).collect();
        rows.push(vec!["OPT".to_owned(), self.optimum_text(optimum), "1".to_owned(), String::new()]);
        Table::new("Every strategy on this input", &["Strategy", "Total", "Ratio", "Bound"], rows)
    }
}
