//! A scenario, read and checked.

use super::PROBLEM;
use super::lane::{History, Lane};
use super::odds::Odds;
use super::pages::{Start, palette};
use super::source::{Source, victims};
use crate::Result;
use crate::engine::{Bound, Form, Item, Place, Record, Role, Scenario};
use crate::problems::paging::code::Program;
use crate::problems::paging::{
    Design, Input, Opponent, PLAYER, Page, PolicyInfo, Setup, Totals, bound, read_policy,
};
use crate::trace::Trace;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// The most frames that the page draws.
pub const MAX_K: usize = 64;
const MAX_PAGES: usize = 1000;
pub const SIGHTS: [&str; 2] = ["Oblivious: cache hidden", "Adaptive: cache in view"];

/// Everything that the screen follows from.
pub struct PagingGame {
    pub role: Role,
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
    /// Whether a level keeps the cache out of sight, whatever the policy.
    pub is_concealed: bool,
    /// The frames that the user has emptied, in order.
    pub victims: Vec<usize>,
    /// The request that waits for the user to make room.
    pub pending: Option<Page>,
    /// What there is to say about the input.
    pub about_input: &'static str,
    pub memo: Memo,
}

/// What several parts of a board need, worked out once.
#[derive(Default)]
pub struct Memo {
    pub(super) alg: OnceCell<History>,
    pub(super) opt: OnceCell<History>,
    /// With the step that they are for.
    pub(super) odds: RefCell<Option<(usize, Rc<Odds>)>>,
}

impl PagingGame {
    pub fn of(scenario: &Scenario) -> Result<Self> {
        let mut form = Form::new(scenario);
        let record = PROBLEM.record(&mut form)?;
        Self::play(&mut form, &record)
    }

    pub fn play(form: &mut Form, record: &Record) -> Result<Self> {
        let game = Self::read(form, record)?;
        if game.setup.program().is_some() {
            Lane::alg(&game);
        }
        game.setup.check().map(|()| game)
    }

    /// As [`Self::of`], but it asks nothing of a policy in code, and is not refused for its failure.
    pub fn unplayed(scenario: &Scenario) -> Result<Self> {
        let mut form = Form::new(scenario);
        let record = PROBLEM.record(&mut form)?;
        Self::read(&mut form, &record)
    }

    fn read(form: &mut Form, record: &Record) -> Result<Self> {
        let (scenario, role, program) = (form.scenario, record.role, Program::of(form.scenario)?);
        let mut setup = Setup { seed: scenario.seed, program, ..Setup::new(0) };
        let policy = match (role, setup.program()) {
            (Role::Algorithm, Some(_)) => &PLAYER,
            (Role::Algorithm, None) => read_policy(&mut form.unseen()).map(|_| &PLAYER)?,
            (_, Some(program)) => program.policy(),
            (_, None) => read_policy(form)?,
        };
        let k = read_k(form)?;
        setup.k = k;
        let oblivious = role == Role::Adversary && policy.is_randomized() && read_is_oblivious(form, SIGHTS)?;

        let source = Source::read(form, role)?;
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
            setup.design = Design::read(&mut form.unseen())?;
        }

        let start = Start::read(form.at(Place::More), k)?;
        let counts = [Item::new("faults", "All faults"), Item::new("evictions", "Evictions only")];
        let counts_evictions = form.menu("count", "Cost", "faults", counts.to_vec())? == "evictions";
        let h = form.whole("h", "OPT’s frames h", k, 1..=k)?;
        let pages = match role {
            Role::Adversary => form.whole("pages", "Pages on offer", k + 1, 2..=MAX_PAGES)?.max(k + 1),
            _ => k + 1,
        };
        if policy.is_randomized() || setup.noise > 0 || source.is_seeded() {
            form.seed();
        }

        let mut trace = source.given_requests(form)?;
        let initial = start.pages(&mut trace, k)?;
        let palette = match source {
            Source::Moves | Source::Adversary(_) => {
                palette(&mut trace, &initial, pages, role == Role::Adversary)?
            }
            _ => Vec::new(),
        };
        setup.name_pages(trace.distinct(), &|page| trace.name(page));
        let mut game = Self {
            role,
            policy,
            setup,
            h,
            counts_evictions,
            trace,
            initial,
            palette,
            adaptive: source.is_adaptive(form),
            oblivious,
            revealed: record.is_revealed,
            is_concealed: false,
            victims: if role == Role::Algorithm { victims(&record.moves, k)? } else { Vec::new() },
            pending: None,
            about_input: source.about(),
            memo: Memo::default(),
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

    pub fn request_names(&self) -> Vec<String> {
        self.trace.requests().iter().map(|&page| self.name(page)).collect()
    }

    pub fn name(&self, page: Page) -> String {
        self.trace.name(page)
    }

    /// The one of the two totals that is the cost.
    pub fn cost(&self, totals: Totals) -> usize {
        if self.counts_evictions { totals.evictions } else { totals.faults }
    }

    /// Whether the policy's cache is a secret. If it tosses coins, so are its hits and its actual cost.
    pub fn hides_alg(&self) -> bool {
        self.is_concealed || (self.oblivious && !self.revealed)
    }

    pub fn policy_bound(&self) -> Bound {
        self.bound_for(self.policy, self.adaptive)
    }

    pub fn bound_for(&self, policy: &PolicyInfo, adaptive: bool) -> Bound {
        bound(policy, &self.setup, Opponent { frames: self.h, pages: self.trace.distinct(), adaptive })
    }
}

pub fn read_k(form: &mut Form) -> Result<usize> {
    form.whole("k", "Frames k", 3, 1..=MAX_K)
}

/// Reads the setting `sight`, whose two labels name what is hidden or in view.
pub fn read_is_oblivious(form: &mut Form, [hidden, in_view]: [&'static str; 2]) -> Result<bool> {
    let sights = [Item::new("oblivious", hidden), Item::new("adaptive", in_view)];
    Ok(form.at(Place::Input).switch("sight", "Your view", &sights)? == "oblivious")
}
