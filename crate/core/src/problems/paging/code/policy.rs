//! The user's object as a policy. It is never copied: a fork makes a new one when it needs one, and tells it
//! all that has happened. So every state that a search meets is that of a real run.

use super::interpreter::{Object, Trouble};
use super::words::{not_cached, place};
use super::{Mishap, NAME, OtherMemory, Program};
use crate::engine::Scenario;
use crate::problems::paging::Machine;
use crate::problems::paging::cache::Cache;
use crate::problems::paging::prelude::*;
use std::cell::{OnceCell, RefCell};
use std::rc::Rc;

/// It has to read as a name, at the start of a sentence and within one.
const LABEL: &str = "MyPolicy";
const RULE: &str = "Your code chooses the page to evict.";
/// Only searches fork and then go on, and none starts this late.
const LONGEST_HISTORY: usize = 200_000;
/// A failure in a longer input does not offer a game.
const LONGEST_GAME: usize = 2000;

pub const CODE: PolicyInfo = PolicyInfo::of::<Code>(NAME, LABEL, Nature::Counting, Guarantee::Unknown, RULE);
pub const CODE_WITH_COINS: PolicyInfo =
    PolicyInfo::of::<Code>(NAME, LABEL, Nature::Randomized, Guarantee::Unknown, RULE);

/// A request, and the frame that it was loaded into if it faulted.
type Event = (Page, Option<u32>);

pub struct Code {
    program: Program,
    k: usize,
    seed: u32,
    is_audited: bool,
    /// Forks share it for as long as they agree. The first `events` are this one's.
    history: Rc<RefCell<Vec<Event>>>,
    events: usize,
    /// How many of them are the given start.
    preloaded: usize,
    /// None if the code has failed.
    object: OnceCell<Option<Box<dyn Object>>>,
}

impl Clone for Code {
    fn clone(&self) -> Self {
        Self {
            program: self.program.clone(),
            history: self.history.clone(),
            object: OnceCell::new(),
            ..*self
        }
    }
}

impl Code {
    fn object(&self) -> Option<&dyn Object> {
        self.program.compiled()?;
        self.object.get_or_init(|| self.or_fail(self.replayed()?, "the constructor", None)).as_deref()
    }

    fn replayed(&self) -> Option<Result<Box<dyn Object>, Trouble>> {
        let tell = |object: Box<dyn Object>| {
            let mut filled = 0;
            for &(page, frame) in self.history.borrow().iter().take(self.events) {
                let Some(frame) = frame else {
                    object.hit(page)?;
                    continue;
                };
                if filled == self.k {
                    object.evict(page)?;
                } else {
                    filled += 1;
                }
                object.load(frame as Frame, page)?;
            }
            Ok(object)
        };
        Some(self.program.compiled()?.construct(self.k, self.seed, self.is_audited).and_then(tell))
    }

    fn note(&mut self, event: Event) {
        if self.events < LONGEST_HISTORY {
            if self.history.borrow().len() > self.events {
                let own = self.history.borrow()[..self.events].to_vec();
                self.history = Rc::new(RefCell::new(own));
            }
            self.history.borrow_mut().push(event);
        }
        self.events += 1;
    }

    #[inline(always)]
    fn or_fail<T>(&self, answer: Result<T, Trouble>, method: &str, page: Option<Page>) -> Option<T> {
        answer.map_err(|trouble| self.fail(&trouble, method, page)).ok()
    }

    #[cold]
    fn fail(&self, trouble: &Trouble, method: &str, page: Option<Page>) {
        let (place, game) = page.map_or((String::new(), None), |page| self.circumstances(page));
        let mishap = trouble.mishap(self.program.analysis().line_of_evict, &format!(" in {method}{place}"));
        self.program.fail(Mishap { game, ..mishap });
    }

    /// Where the request for `page` stands, in words and as a game.
    fn circumstances(&self, page: Page) -> (String, Option<Scenario>) {
        let pages: Vec<Page> = self.history.borrow().iter().take(self.events).map(|event| event.0).collect();
        let (start, earlier) = pages.split_at(self.preloaded.min(pages.len()));
        let game =
            (1..LONGEST_GAME).contains(&earlier.len()).then(|| self.program.game(self.k, start, earlier));
        (place(&self.program, self.k, self.events - self.preloaded, earlier, page), game)
    }
}

impl Policy for Code {
    fn new(setup: &Setup) -> Self {
        Self {
            program: setup.program.clone().unwrap_or_else(|| Program::new("")),
            k: setup.k,
            seed: setup.seed,
            is_audited: false,
            history: Rc::default(),
            events: 0,
            preloaded: 0,
            object: OnceCell::new(),
        }
    }

    fn hit(&mut self, _: Frame, Request { page, .. }: Request) {
        if let Some(object) = self.object() {
            self.or_fail(object.hit(page), "hit", Some(page));
        }
        self.note((page, None));
    }

    fn evict(&mut self, fault: Fault) -> Victim {
        let page = fault.request.page;
        let Some(victim) =
            self.object().and_then(|object| self.or_fail(object.evict(page), "evict", Some(page)))
        else {
            return Victim::One(0);
        };
        let frame = fault.frame_of.get(victim as usize).map(|&frame| frame as Frame);
        Victim::One(frame.filter(|&frame| frame < fault.pages.len()).unwrap_or_else(|| {
            let (place, game) = self.circumstances(page);
            let has_left = self.history.borrow().iter().take(self.events).any(|event| event.0 == victim);
            let message = not_cached(&self.program, victim, page, fault.pages, has_left, &place);
            self.program.fail(Mishap { message, line: self.program.analysis().line_of_evict, game });
            0
        }))
    }

    fn load(&mut self, frame: Frame, Request { page, .. }: Request) {
        if let Some(object) = self.object() {
            self.or_fail(object.load(frame, page), "load", Some(page));
        }
        self.note((page, Some(frame as u32)));
    }

    fn preload(&mut self, frame: Frame, Request { page, .. }: Request) {
        if let Some(object) = self.object() {
            self.or_fail(object.load(frame, page), "load, while the cache got its given start", None);
        }
        self.note((page, Some(frame as u32)));
        self.preloaded += 1;
    }

    fn reason(&self, _: &Story) -> String {
        "which your evict returned".to_owned()
    }

    fn memory(&self, _: &Names) -> Memory {
        Memory { fields: self.object().map_or(Vec::new(), Object::fields), ..Memory::default() }
    }

    /// Code may compare names, so no page can stand for another: every page is listed, in one order.
    fn shape(&self, shape: &mut Shape) {
        let reads_cached = self.program.analysis().reads_cached;
        for page in 0..self.program.pages() as Page {
            match shape.cached().iter().position(|&cached| cached == page) {
                Some(frame) => shape.frame(frame, if reads_cached { frame as u32 } else { 0 }),
                None => shape.ghost(page, 0),
            }
        }
        let state = self.object().and_then(|object| self.or_fail(object.state(), "its fields", None));
        shape.word(state.unwrap_or(0).into());
    }
}

/// A run that is asked about the object itself.
pub struct Audit(Cache<Code>);

impl Audit {
    pub fn new(setup: &Setup) -> Self {
        Self(Cache::of(Code { is_audited: true, ..Code::new(setup) }, setup.k))
    }

    pub fn machine(&mut self) -> &mut dyn Machine {
        &mut self.0
    }

    pub fn other_memory(&self) -> Option<OtherMemory> {
        self.0.policy().object()?.other_memory()
    }

    pub fn bulk(&self) -> Vec<(String, f64)> {
        self.0.policy().object().map_or(Vec::new(), Object::bulk)
    }
}
