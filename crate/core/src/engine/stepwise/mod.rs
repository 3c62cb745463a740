//! Games in which requests come one at a time, and each is served before the next.
//!
//! Such a problem gives an [`Outline`] and a [`Stepwise`]. [`Played`] makes its `Rules` and its `View`
//! of those: the three roles, inputs to watch, hidden coins, the goal, the curves, the table and the tabs.

mod charts;
mod exercise;
mod goal;
mod outline;
mod plan;
mod played;
mod rules;
mod script;
mod tabs;
mod view;

pub use exercise::Drill;
pub use goal::Target;
pub use outline::{Cast, Outline, Source, Strategy};
pub use plan::follow;
pub use played::Played;
pub use script::Totals;
pub use tabs::{COMPARISON, PROOF, PROOF_AND_COMPARISON, ROWS_ON_SHOW, WORST_CASE};

use super::{Bound, Explanation, Form, Hint, Offer, ProofLine, Scene};
use crate::Result;
use crate::dice::Seeded;
use std::any::Any;

/// One game in progress. A step is a request that has been served, and a time counts requests from 0.
pub trait Stepwise: Any {
    /// Takes the next request, and gives it back as it is to be shown.
    fn arrive(&mut self, word: &str) -> Result<String>;

    /// Serves it as the user has decided, or else by the strategy.
    fn serve(&mut self, decision: Option<&str>) -> Result<()>;

    /// The next request of one of the outline's sources. None when it has no more.
    fn generate(&self, source: &str, dice: &mut Seeded) -> Option<String>;

    /// Whether no other request can come.
    fn is_full(&self) -> bool {
        false
    }

    fn requests(&self) -> Offer;

    /// The ways to serve the open request. With none, it is served without asking the user.
    fn decisions(&self) -> Offer;

    /// The adversary's best request. Following it must lead to the target.
    fn attack(&self) -> Hint;

    /// A good decision on the open request.
    fn advice(&self) -> Hint;

    /// This run's total at each step, from step 0.
    fn totals(&self) -> Vec<f64>;

    /// The same on average, for a strategy that tosses coins.
    fn expectation(&self) -> Option<Expectation> {
        None
    }

    /// The optimum at each step, from step 0.
    fn optima(&self) -> Vec<Optimum>;

    fn bound(&self) -> Option<Bound>;

    /// None if the strategy cannot be beaten. `rehearse` plays a new game of so many hinted moves.
    fn target(&self, rehearse: &dyn Fn(usize) -> Played) -> Option<Target>;

    /// Why the ratio of these totals does not count toward the target, if it does not.
    fn obstacle(&self, _step: usize, _alg: f64, _opt: f64) -> Option<&'static str> {
        None
    }

    /// For a target that a move can spoil for good: after how many more hinted moves it is met or missed.
    fn moves_to_decide(&self) -> Option<usize> {
        None
    }

    /// Why nobody can do better than the target, or why there is no limit, and the same in steps.
    fn verdict(&self, step: usize) -> (String, Vec<ProofLine>);

    /// Whether the tab [`PROOF`] is about this game's strategy.
    fn is_strategy_of_proof(&self) -> bool {
        false
    }

    fn premise(&self) -> String;

    fn theorem(&self) -> String;

    /// What was done about the request of a time, for the table.
    fn deed(&self, time: usize) -> String;

    /// What happened at a step after the first.
    fn tell(&self, sight: Sight) -> String;

    /// Puts the open request to the user.
    fn ask(&self) -> String;

    /// Declares the fields of one of the outline's own tabs.
    fn read_tab(&self, _tab: &str, _form: &mut Form) -> Result<()> {
        Ok(())
    }

    /// What goes under one of the outline's own tabs.
    fn explain(&self, _tab: &str, _step: usize) -> Explanation {
        Explanation::default()
    }

    fn scene(&self, sight: Sight, explanation: Explanation) -> Scene;
}

/// What a scene and a sentence may show.
#[derive(Clone, Copy)]
pub struct Sight {
    pub step: usize,
    pub shows_opt: bool,
    /// If not, nothing may depend on the strategy's coins.
    pub shows_draw: bool,
    /// Whether a request waits for the user after this step.
    pub is_asking: bool,
    /// Whether the tab [`PROOF`] is open.
    pub shows_proof: bool,
    /// The strategy's name, or "You".
    pub label: &'static str,
}

/// What is known of an optimum.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Optimum {
    pub least: f64,
    /// The total of some solution.
    pub most: f64,
}

impl Optimum {
    pub fn exactly(value: f64) -> Self {
        Self { least: value, most: value }
    }

    pub fn is_exact(self) -> bool {
        self.least >= self.most
    }
}

/// A strategy's totals on average over its coins.
#[derive(Clone)]
pub struct Expectation {
    /// At each step, from step 0.
    pub totals: Vec<f64>,
    /// How many draws they are the mean of, if they are not exact.
    pub samples: Option<usize>,
}
