//! What a randomized policy is expected to do in this game.

use super::{Game, Lane};
use crate::number::short;
use crate::problems::paging::Page;
use crate::problems::paging::expected::{Effort, Spread, exact_forecast, spread};

const MOST_CHANCES: usize = 16;

/// A page's chance of being in the cache.
#[apply(view!)]
pub struct Chance {
    pub page: String,
    pub chance: f64,
    pub text: String,
}

/// Expected costs at the plotted steps.
pub struct Odds {
    pub costs: Vec<f64>,
    /// The expected cost at the step on show.
    pub cost: f64,
    pub margin: Option<f64>,
    /// The chance that this step faulted, if the step before is a stop too.
    pub fault_chance: f64,
    /// By page, at the step on show.
    pub chances: Vec<f64>,
    /// The least and the most that sampled runs cost.
    pub range: Vec<[f64; 2]>,
    pub runs: usize,
}

impl Odds {
    /// None unless the policy tosses coins.
    pub fn of(game: &Game, alg: &Lane, stops: &[usize], step: usize) -> Option<Self> {
        if !game.policy.is_randomized() {
            return None;
        }
        let (policy, setup, input) = (game.policy, &game.setup, game.input());
        let Spread { runs, fewest, most, mean } = spread(policy, setup, input, stops, step, Effort::LIVE);
        let expected = exact_forecast(policy, setup, input, stops, step, Effort::LIVE).unwrap_or(mean);
        // Faults that are not counted are fills, and no coin changes their number.
        let uncounted =
            |index: usize| (alg.totals[stops[index]].faults - game.cost(alg.totals[stops[index]])) as f64;
        let costs: Vec<f64> =
            expected.faults.iter().enumerate().map(|(index, faults)| faults - uncounted(index)).collect();
        let range = (0..stops.len())
            .map(|index| [fewest[index], most[index]].map(|faults| faults as f64 - uncounted(index)));
        let focus = stops.partition_point(|&stop| stop < step);
        Some(Self {
            cost: costs[focus],
            fault_chance: expected.faults[focus] - expected.faults[focus.saturating_sub(1)],
            costs,
            margin: expected.margin,
            chances: expected.chances,
            range: range.collect(),
            runs,
        })
    }

    /// "11.33 (exact)" or "11.3 ± 0.4 (sampled)".
    pub fn text(&self) -> String {
        match self.margin {
            None => format!("{} (exact)", short(self.cost)),
            Some(margin) => format!("{} ± {} (sampled)", short(self.cost), short(margin)),
        }
    }

    /// The pages on offer, or else those that could be cached.
    pub fn listed_chances(&self, game: &Game, step: usize) -> Vec<Chance> {
        let mut pages: Vec<Page> = game.palette.iter().copied().take(MOST_CHANCES).collect();
        if pages.is_empty() {
            for &page in game.trace.requests()[..step].iter().rev().chain(game.initial.iter().rev()) {
                if pages.len() < MOST_CHANCES && self.chances[page as usize] > 0.0 && !pages.contains(&page) {
                    pages.insert(pages.partition_point(|&other| other < page), page);
                }
            }
        }
        let describe = |page: Page| {
            let chance = self.chances[page as usize];
            Chance { page: game.name(page), chance, text: percent(chance) }
        };
        pages.into_iter().map(describe).collect()
    }
}

/// A whole percentage that never rounds a doubt into a certainty.
pub fn percent(chance: f64) -> String {
    match (chance * 100.0).round() as u32 {
        0 if chance > 1e-9 => "<1%".to_owned(),
        100 if chance < 1.0 - 1e-9 => ">99%".to_owned(),
        whole => format!("{whole}%"),
    }
}
