//! A scenario, read and checked.

use super::pages::{Start, palette};
use super::source::{Source, victims};
use crate::Result;
use crate::engine::{Control, Form, Item, Place, Scenario};
use crate::problems::paging::{
    Bound, Design, Input, Opponent, PLAYER, Page, PolicyInfo, Setup, Totals, bound, policy, policy_items,
};
use crate::trace::Trace;

/// The most frames that the page draws.
pub const MAX_K: usize = 64;
const MAX_PAGES: usize = 1000;

/// Who chooses what.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    /// The user chooses the requests.
    Play,
    Watch,
    /// The user chooses the evictions.
    Evict,
}

impl Mode {
    const ITEMS: [Item; 3] =
        [Item::new("play", "Play"), Item::new("watch", "Watch"), Item::new("evict", "Swap roles")];

    pub fn of(scenario: &Scenario) -> Result<Self> {
        Ok(match Form::new(scenario).pick("mode", "play", &Self::ITEMS)? {
            "play" => Self::Play,
            "watch" => Self::Watch,
            _ => Self::Evict,
        })
    }
}

/// Everything that the screen follows from.
pub struct Game {
    pub mode: Mode,
    pub policy: &'static PolicyInfo,
    pub setup: Setup,
    /// OPT's frames.
    pub h: usize,
    pub counts_evictions: bool,
    /// The requests served so far.
    pub trace: Trace,
    pub initial: Vec<Page>,
    /// The pages on offer in play.
    pub palette: Vec<Page>,
    /// Whether the requests were chosen with the policy's coins in view.
    pub adaptive: bool,
    /// Whether this is the game against a randomized policy with its cache out of sight.
    pub oblivious: bool,
    pub revealed: bool,
    /// The frames that the user has emptied, in order.
    pub victims: Vec<usize>,
    /// The request that waits for the user to make room.
    pub pending: Option<Page>,
    /// What there is to say about the input.
    pub about_input: &'static str,
}

impl Game {
    pub fn read(form: &mut Form) -> Result<Self> {
        let scenario = form.scenario;
        let mode = Mode::of(scenario)?;
        let chosen = policy(scenario.get("policy").unwrap_or("lru")).map_err(|error| error.at("policy"))?;
        let policy = if mode == Mode::Evict { &PLAYER } else { chosen };
        if mode != Mode::Evict {
            let control = Control::Menu { items: policy_items() };
            form.at(Place::Main).show("policy", "Policy", policy.name, control);
        }
        let k = form.at(Place::Main).whole("k", "Frames k", 3, 1..=MAX_K)?;
        form.switch("mode", "Mode", &Mode::ITEMS)?;
        let mut setup = Setup { seed: scenario.seed, ..Setup::new(k) };
        let oblivious = mode == Mode::Play && policy.is_randomized() && read_sight(form)?;

        let source = Source::read(form, mode)?;
        form.at(Place::Input);
        if policy.name == "lookahead" || source.needs_lookahead() {
            setup.lookahead = form.slider("lookahead", "Lookahead ℓ", setup.lookahead, 0..=32)?;
        }
        match policy.name {
            "predicted" => setup.noise = form.slider("noise", "Noise", 0, 0..=50)?,
            "custom" => setup.design = Design::read(form)?,
            _ => {}
        }
        if policy.name != "custom" {
            // A design can be compared while another policy is on show.
            setup.design = Design::parse(scenario.get("design").unwrap_or(""))?;
        }

        let start = Start::read(form.at(Place::More), k)?;
        let counts = [Item::new("faults", "All faults"), Item::new("evictions", "Evictions only")];
        let counts_evictions = form.menu("count", "Cost", "faults", counts.to_vec())? == "evictions";
        let h = form.whole("h", "OPT’s frames h", k, 1..=k)?;
        let pages = match mode {
            Mode::Play => form.whole("pages", "Pages on offer", k + 1, 2..=MAX_PAGES)?.max(k + 1),
            _ => k + 1,
        };
        if policy.is_randomized() || setup.noise > 0 || source.is_seeded() {
            form.seed();
        }

        let mut trace = source.given_requests(form)?;
        let initial = start.pages(&mut trace, k)?;
        let palette = match source {
            Source::Moves | Source::Adversary(_) => palette(&mut trace, &initial, pages, mode == Mode::Play)?,
            _ => Vec::new(),
        };
        let mut game = Self {
            mode,
            policy,
            setup,
            h,
            counts_evictions,
            trace,
            initial,
            palette,
            adaptive: source.is_adaptive(scenario),
            oblivious,
            revealed: scenario.is("revealed", "yes"),
            victims: if mode == Mode::Evict { victims(scenario, k)? } else { Vec::new() },
            pending: None,
            about_input: source.about(),
        };
        source.unfold(form, &mut game)?;
        Ok(game)
    }

    pub fn input(&self) -> Input<'_> {
        Input {
            initial: &self.initial,
            requests: self.trace.requests(),
            next_uses: &[],
            pages: self.trace.distinct(),
        }
    }

    pub fn steps(&self) -> usize {
        self.trace.requests().len()
    }

    pub fn name(&self, page: Page) -> String {
        self.trace.name(page)
    }

    /// The one of the two totals that is the cost.
    pub fn cost(&self, totals: Totals) -> usize {
        if self.counts_evictions { totals.evictions } else { totals.faults }
    }

    pub fn unit(&self) -> &'static str {
        if self.counts_evictions { "evictions" } else { "faults" }
    }

    /// Whether the policy's cache, hits and actual cost are a secret.
    pub fn hides_alg(&self) -> bool {
        self.oblivious && !self.revealed
    }

    /// Whether OPT is kept back until the user has made every choice.
    pub fn hides_opt(&self) -> bool {
        self.pending.is_some()
    }

    pub fn bound(&self) -> Bound {
        self.bound_for(self.policy, self.adaptive)
    }

    pub fn bound_for(&self, policy: &PolicyInfo, adaptive: bool) -> Bound {
        bound(policy, &self.setup, Opponent { frames: self.h, pages: self.trace.distinct(), adaptive })
    }
}

fn read_sight(form: &mut Form) -> Result<bool> {
    let sights =
        [Item::new("oblivious", "Oblivious: cache hidden"), Item::new("adaptive", "Adaptive: cache in view")];
    Ok(form.at(Place::Input).switch("sight", "Your view", &sights)? == "oblivious")
}
