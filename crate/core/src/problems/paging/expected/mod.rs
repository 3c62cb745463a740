//! The expected cost of a randomized policy against an oblivious adversary.

mod caches;
mod marking;
mod sampled;

pub use marking::{Marking, Standing};
pub use sampled::{Spread, spread};

use super::{Guarantee, Input, Page, PolicyInfo, Run, Setup, run};
use caches::Caches;

/// How much work an answer may take.
#[derive(Debug, Clone, Copy)]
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

/// Forecasts at `stops`, which rise and include `focus`.
pub fn forecast(
    policy: &PolicyInfo,
    setup: &Setup,
    input: Input,
    stops: &[usize],
    focus: usize,
    effort: Effort,
) -> Forecast {
    exact_forecast(policy, setup, input, stops, focus, effort)
        .unwrap_or_else(|| spread(policy, setup, input, stops, focus, effort).mean)
}

/// [`forecast`], or none where it would have to sample.
pub fn exact_forecast(
    policy: &PolicyInfo,
    setup: &Setup,
    input: Input,
    stops: &[usize],
    focus: usize,
    effort: Effort,
) -> Option<Forecast> {
    match policy.guarantee {
        Guarantee::Harmonic => follow(&mut Marking::new(setup.k, &input), &input, stops, focus),
        Guarantee::KExpected => follow(&mut Caches::new(setup.k, &input, effort.exact), &input, stops, focus),
        _ => Some(certain(policy, setup, input, stops, focus)),
    }
}

fn follow(belief: &mut dyn Belief, input: &Input, stops: &[usize], focus: usize) -> Option<Forecast> {
    let mut forecast = Forecast { faults: Vec::new(), chances: Vec::new(), margin: None };
    let (mut served, mut faults) = (0, 0.0);
    for &stop in stops {
        for &page in &input.requests[served..stop] {
            faults += belief.request(page)?;
        }
        served = stop;
        forecast.faults.push(faults);
        if stop == focus {
            forecast.chances = (0..input.pages as Page).map(|page| belief.chance(page)).collect();
        }
    }
    Some(forecast)
}

fn certain(policy: &PolicyInfo, setup: &Setup, input: Input, stops: &[usize], focus: usize) -> Forecast {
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
    let Forecast { faults, margin, .. } = forecast(policy, setup, input, &[end], end, effort);
    // Filling free frames takes no coin, so faults and evictions differ alike in every run.
    let one_run = run(policy, setup, input);
    let evictions = faults[0] - one_run.faults as f64 + one_run.evictions as f64;
    Expected { faults: faults[0], evictions, exact: margin.is_none(), margin: margin.unwrap_or(0.0) }
}
