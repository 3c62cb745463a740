//! The interface that a policy implements once, for stepping, bulk replay and the solver.

use super::code::Program;
use super::{Design, Memory, Names, Shape, Story};
use crate::Result;
use crate::dice::Dice;
use crate::trace::{NEVER, Page};

pub type Frame = usize;

/// A request as a policy sees it.
#[derive(Debug, Clone, Copy)]
pub struct Request {
    pub page: Page,
    /// How many requests came before.
    pub time: u32,
    /// When this page is next requested. Only policies that see the future are told.
    pub next: u32,
}

impl Request {
    /// A request with no future attached.
    pub fn online(page: Page, time: usize) -> Self {
        Self { page, time: time as u32, next: NEVER }
    }
}

/// What a policy is built from.
#[derive(Debug, Clone, Default)]
pub struct Setup {
    pub k: usize,
    pub seed: u32,
    /// ℓ, for `lookahead`.
    pub lookahead: usize,
    /// How many steps a prediction may be off, for `predicted`.
    pub noise: usize,
    /// The rules of `custom`.
    pub design: Design,
    /// Whether `random-mark` takes a given start as unmarked, as the marking mouse does.
    pub unmarked_start: bool,
    /// What `code` runs.
    pub program: Option<Program>,
}

impl Setup {
    pub fn new(k: usize) -> Self {
        Self { k, seed: 1, lookahead: 2, ..Self::default() }
    }

    pub fn of_program(program: &Program, k: usize) -> Self {
        Self { program: Some(program.clone()), ..Self::new(k) }
    }

    /// Never one in the widgets' build, whose linker then drops all that only code needs.
    #[inline(always)]
    pub fn program(&self) -> Option<&Program> {
        self.program.as_ref().filter(|_| cfg!(feature = "activities"))
    }

    /// Tells a program the names of the pages, which it has to know before they are requested.
    pub fn name_pages(&self, count: usize, name: &dyn Fn(Page) -> String) {
        self.program().inspect(|program| program.name_pages(count, name));
    }

    /// Refuses the results of a program that has failed.
    pub fn check(&self) -> Result<()> {
        self.program().map_or(Ok(()), Program::check)
    }
}

/// A fault in a full cache: what a policy may look at to choose its victim.
pub struct Fault<'a> {
    pub request: Request,
    /// The page in each frame.
    pub pages: &'a [Page],
    /// The frame of each cached page.
    pub frame_of: &'a [u32],
    /// The whole input; empty unless the policy sees the future.
    pub input: &'a [Page],
    pub dice: &'a mut dyn Dice,
}

/// What makes room.
#[derive(Debug, Clone, Copy)]
pub enum Victim {
    One(Frame),
    All,
}

/// An eviction rule. The cache owns the pages; a policy keeps only what it needs to choose.
///
/// `hit`, `evict` and `load` are the hot path, and take constant amortised time unless the
/// policy's header says otherwise. Replay never calls the other methods.
pub trait Policy: Clone + 'static {
    fn new(setup: &Setup) -> Self;

    fn hit(&mut self, _frame: Frame, _request: Request) {}

    /// Chooses the victim and forgets it. `load` follows, with its frame.
    fn evict(&mut self, fault: Fault) -> Victim;

    /// Frames fill in order from 0.
    fn load(&mut self, _frame: Frame, _request: Request) {}

    /// Loads a page of a given start, oldest first: counts are 0 and bits clear.
    fn preload(&mut self, frame: Frame, request: Request) {
        self.load(frame, request);
    }

    /// Why this victim, asked of the state *before* the request. It ends "D replaced A, …".
    fn reason(&self, story: &Story) -> String;

    /// What it remembers, to be drawn.
    fn memory(&self, names: &Names) -> Memory;

    /// Its state with the names of pages left out. Two states of one shape must behave alike,
    /// and the fewer shapes there are, the faster the solver is.
    fn shape(&self, shape: &mut Shape) {
        shape.frames_in_order(|_| 0);
    }
}
