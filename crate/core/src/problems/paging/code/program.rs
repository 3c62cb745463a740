//! A user's code, with the names of its pages and the first thing that went wrong.

use super::NAME;
use super::interpreter::{Analysis, Compiled, INTERPRETER};
use super::policy::{CODE, CODE_WITH_COINS};
use crate::engine::Scenario;
use crate::number::grouped;
use crate::problems::paging::{PROBLEM, Page, PolicyInfo};
use crate::trace::write_typed;
use crate::{Error, Result};
use std::cell::{OnceCell, RefCell};
use std::fmt;
use std::rc::Rc;

const MOST_CHARACTERS: usize = 100_000;
const NOT_HERE: &str =
    "A policy that is written as code runs only on the screen “Your own policy”, or in a script.";

/// A failure, and how to see it again.
#[apply(view!)]
#[derive(Default)]
pub struct Mishap {
    pub message: String,
    pub line: Option<usize>,
    /// A game that stops just short of it.
    pub game: Option<Scenario>,
}

/// A [`crate::problems::paging::Policy`] cannot fail. So code that does is asked nothing more, its runs go on
/// with any victim, and whoever started them must call [`Self::check`] before using their results.
#[derive(Clone)]
pub struct Program(Rc<Shared>);

struct Shared {
    source: String,
    compiled: Option<Box<dyn Compiled>>,
    analysis: Analysis,
    names: RefCell<Vec<String>>,
    mishap: OnceCell<Mishap>,
}

impl fmt::Debug for Program {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.source())
    }
}

impl Program {
    /// Reads the text, and runs none of it.
    pub fn new(source: &str) -> Self {
        let refusal = |message: &str| Box::new(Mishap { message: message.to_owned(), ..Mishap::default() });
        let read = match INTERPRETER.get() {
            None => Err(refusal(NOT_HERE)),
            Some(_) if source.trim().is_empty() => {
                Err(refusal("There is no code. It must define class Policy."))
            }
            Some(_) if source.chars().count() > MOST_CHARACTERS => {
                Err(refusal(&format!("The code can have at most {} characters.", grouped(MOST_CHARACTERS))))
            }
            Some(compile) => compile(source).map_err(|trouble| Box::new(trouble.mishap(None, ""))),
        };
        let (compiled, analysis, mishap) = match read {
            Ok(compiled) => {
                let analysis = compiled.analysis();
                (Some(compiled), analysis, OnceCell::new())
            }
            Err(mishap) => (None, Analysis::default(), (*mishap).into()),
        };
        Self(Rc::new(Shared {
            source: source.to_owned(),
            compiled,
            analysis,
            names: RefCell::default(),
            mishap,
        }))
    }

    /// Whether this is what a setting `policy` says.
    pub fn is_named_by(policy: &str) -> bool {
        policy.trim().eq_ignore_ascii_case(NAME)
    }

    /// None if the scenario's policy is another.
    pub fn of(scenario: &Scenario) -> Result<Option<Self>> {
        match scenario.get("policy").is_some_and(Self::is_named_by) {
            false => Ok(None),
            true if cfg!(feature = "activities") => Ok(Some(Self::new(scenario.get(NAME).unwrap_or("")))),
            true => Err(Error::new(NOT_HERE)),
        }
    }

    /// The same code, for other pages.
    pub fn on_pages(&self, count: usize, name: &dyn Fn(Page) -> String) -> Self {
        let program = Self::new(self.source());
        program.name_pages(count, name);
        program
    }

    /// Names those of the first `count` pages that have no name yet. A page needs one before it is requested.
    pub fn name_pages(&self, count: usize, name: &dyn Fn(Page) -> String) {
        let (Some(compiled), mut names) = (&self.0.compiled, self.0.names.borrow_mut()) else { return };
        for page in names.len()..count {
            names.push(name(page as Page));
            compiled.add_page(&names[page]);
        }
    }

    pub fn policy(&self) -> &'static PolicyInfo {
        if self.analysis().tosses_coins { &CODE_WITH_COINS } else { &CODE }
    }

    pub fn source(&self) -> &str {
        &self.0.source
    }

    pub fn analysis(&self) -> &Analysis {
        &self.0.analysis
    }

    pub fn mishap(&self) -> Option<&Mishap> {
        self.0.mishap.get()
    }

    /// Refuses the results of code that has failed.
    pub fn check(&self) -> Result<()> {
        self.mishap().map_or(Ok(()), |mishap| Err(Error::new(&mishap.message).at(NAME)))
    }

    /// None once it has failed.
    pub(super) fn compiled(&self) -> Option<&dyn Compiled> {
        self.0.compiled.as_deref().filter(|_| self.mishap().is_none())
    }

    pub(super) fn fail(&self, mishap: Mishap) {
        self.0.mishap.get_or_init(|| mishap);
    }

    pub(super) fn pages(&self) -> usize {
        self.0.names.borrow().len()
    }

    pub(super) fn name(&self, page: Page) -> String {
        self.0.names.borrow().get(page as usize).cloned().unwrap_or_default()
    }

    /// A game in which it is watched on these requests, from this start.
    pub fn game(&self, k: usize, start: &[Page], requests: &[Page]) -> Scenario {
        let typed =
            |pages: &[Page]| write_typed(&pages.iter().map(|&page| self.name(page)).collect::<Vec<_>>());
        let game = Scenario::new(PROBLEM.name)
            .with("policy", NAME)
            .with(NAME, self.source())
            .with("k", &k.to_string())
            .with("mode", "watch")
            .with("input", "typed")
            .with("requests", &typed(requests));
        if start.is_empty() { game } else { game.with("initial", &typed(start)) }
    }
}
