//! The expected cost of a randomized policy against an oblivious adversary.

mod caches;
mod growing;
mod marking;
mod sampled;

pub use marking::{Marking, Standing};
pub use sampled::{Spread, spread};

use super::{Guarantee, Input, Page, PolicyInfo, Run, Setup, run};
use caches::Caches;

/// How much work an answer may take.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Effort {
    /// Pages copied while following every possible cache of `random`.
    pub exact: usize,
    /// Requests replayed while sampling.
    pub sampled: usize,
}

impl Effort {
    /// Fits in one frame of an animation.
    pub const LIVE: Self = Self { exact: 400_000, sampled: 100_000 };
    /// About a second.
    pub const THOROUGH: Self = Self { exact: 60_000_000, sampled: 30_000_000 };
}

/// Everything that an onlooker who sees no coin can know about a cache.
trait Belief {
    /// Takes a request, and gives its chance of faulting; none if that is too much work.
    fn request(&mut self, page: Page) -> Option<f64>;
    /// The chance that a page is cached.
    fn chance(&self, page: Page) -> f64;
}

/// Expected faults along an input.
#[derive(Debug, Clone)]
pub struct Forecast {
    /// Expected faults at each stop.
    pub faults: Vec<f64>,
    /// Each page's chance of being cached at the focus.
    pub chances: Vec<f64>,
    /// Three standard errors at the focus; none if the figures are exact.
    pub margin: Option<f64>,
}

/// A policy on an input, and the moments at which its expected faults are wanted.
#[derive(Clone, Copy)]
pub struct Outlook<'a> {
    pub policy: &'a PolicyInfo,
    pub setup: &'a Setup,
    pub input: Input<'a>,
    /// They rise, and include `focus`.
    pub stops: &'a [usize],
    pub focus: usize,
    pub effort: Effort,
}

impl Outlook<'_> {
    pub fn forecast(self) -> Forecast {
        self.exact_forecast().unwrap_or_else(|| spread(self).mean)
    }

    /// None where it would have to sample.
    pub fn exact_forecast(self) -> Option<Forecast> {
        let Self { policy, setup, input, effort, .. } = self;
        let start: &dyn Fn() -> Box<dyn Belief> = match policy.guarantee {
            Guarantee::Harmonic => &|| Box::new(Marking::new(setup.k, &input)),
            Guarantee::KExpected => &|| Box::new(Caches::new(setup.k, &input, effort.exact)),
            _ => return (!policy.is_randomized()).then(|| certain(self)),
        };
        if !self.is_at_live_end() {
            return follow(&mut *start(), self);
        }
        let kept = growing::followed(self, start);
        let kept = kept.borrow();
        let chances = chances_of(&**kept.belief.as_ref()?, input);
        Some(Forecast {
            faults: self.stops.iter().map(|&stop| kept.faults[stop]).collect(),
            chances,
            margin: None,
        })
    }

    /// Whether it is that of a game's last step, which the next move will go on from.
    fn is_at_live_end(self) -> bool {
        let is_built_in = self.policy.is_randomized() && self.setup.program().is_none();
        is_built_in && self.effort == Effort::LIVE && self.focus == self.input.requests.len()
    }
}

fn chances_of(belief: &dyn Belief, input: Input) -> Vec<f64> {
    (0..input.pages as Page).map(|page| belief.chance(page)).collect()
}

fn follow(belief: &mut dyn Belief, Outlook { input, stops, focus, .. }: Outlook) -> Option<Forecast> {
    let mut forecast = Forecast { faults: Vec::new(), chances: Vec::new(), margin: None };
    let (mut served, mut faults) = (0, 0.0);
    for &stop in stops {
        for &page in &input.requests[served..stop] {
            faults += belief.request(page)?;
        }
        served = stop;
        forecast.faults.push(faults);
        if stop == focus {
            forecast.chances = chances_of(belief, input);
        }
    }
    Some(forecast)
}

fn certain(Outlook { policy, setup, input, stops, focus, .. }: Outlook) -> Forecast {
    let mut forecast = Forecast { faults: Vec::new(), chances: vec![0.0; input.pages], margin: None };
    let mut run = Run::new(policy, setup, input);
    for &stop in stops {
        forecast.faults.push(run.skip_to(stop).faults as f64);
        if stop == focus {
            run.machine.pages().iter().for_each(|&page| forecast.chances[page as usize] = 1.0);
        }
    }
    forecast
}

/// The expected cost of a whole input.
#[apply(view!)]
pub struct Expected {
    pub faults: f64,
    pub evictions: f64,
    /// False if the figures are means of sampled runs.
    pub exact: bool,
    /// Three standard errors of either figure; 0 if exact.
    pub margin: f64,
}

pub fn expected(policy: &PolicyInfo, setup: &Setup, input: Input, effort: Effort) -> Expected {
    let end = input.requests.len();
    let Forecast { faults, margin, .. } =
        Outlook { policy, setup, input, stops: &[end], focus: end, effort }.forecast();
    // Filling free frames takes no coin, so faults and evictions differ alike in every run.
    let one_run = run(policy, setup, input);
    let evictions = faults[0] - one_run.faults as f64 + one_run.evictions as f64;
    Expected { faults: faults[0], evictions, exact: margin.is_none(), margin: margin.unwrap_or(0.0) }
}
