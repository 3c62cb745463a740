//! A policy that is fed one request at a time.

use super::{Input, Machine, Memory, Narrator, Page, PolicyInfo, Request, Run, Setup, Step, Totals};
use crate::dice::Dice;
use crate::number::counted;
use crate::trace::Trace;
use crate::{Result, error::quoted, refuse};

/// The most frames that any run may have.
pub const MAX_FRAMES: usize = 50_000_000;

/// Numbers the pages of a given start. A page that the trace lacks gets the next spare number.
pub fn initial_pages(trace: &Trace, start: &Trace, k: usize) -> Result<Vec<Page>> {
    let given = start.requests();
    if given.len() > k {
        refuse!(
            "The start has {}, but there {} only {}.",
            counted(given.len(), "page"),
            if k == 1 { "is" } else { "are" },
            counted(k, "frame")
        );
    }
    // Pages are numbered as they first appear, so a repeat is the first to break the count.
    if let Some((_, &page)) = given.iter().enumerate().find(|&(index, &page)| index != page as usize) {
        refuse!("The start names {} twice.", quoted(&start.name(page)));
    }
    let mut spare = trace.distinct() as Page..;
    Ok(given.iter().filter_map(|&page| trace.find(&start.name(page)).or_else(|| spare.next())).collect())
}

/// Tells a program the names of a trace's pages, and of those that [`initial_pages`] numbers after them.
pub fn name_pages(setup: &Setup, trace: &Trace, start: &Trace) {
    if let Some(program) = setup.program() {
        program.name_pages(trace.distinct(), &|page| trace.name(page));
        let spare: Vec<String> =
            start.request_names().into_iter().filter(|name| trace.find(name).is_none()).collect();
        let first = trace.distinct();
        program.name_pages(first + spare.len(), &|page| spare[page as usize - first].clone());
    }
}

/// A stepwise simulator. A policy that sees the future sees the requests made so far, so each new
/// request makes it choose afresh: its earlier steps may change, and OPT's totals stay optimal.
pub struct Simulator {
    policy: &'static PolicyInfo,
    setup: Setup,
    initial: Vec<Page>,
    trace: Trace,
    machine: Box<dyn Machine>,
    dice: Box<dyn Dice>,
}

impl Simulator {
    pub fn new(policy: &'static PolicyInfo, setup: Setup, start: &Trace) -> Result<Self> {
        let initial = initial_pages(start, start, setup.k)?;
        let mut trace = start.clone();
        trace.truncate(0);
        setup.name_pages(trace.distinct(), &|page| trace.name(page));
        let Run { machine, dice, .. } = Run::new(policy, &setup, Input::new(&initial, &[]));
        setup.check()?;
        Ok(Self { policy, setup, initial, trace, machine, dice })
    }

    pub fn request(&mut self, name: &str) -> Result<Step> {
        let page = self.trace.intern(name)?;
        let time = self.trace.requests().len();
        self.trace.push(page);
        if self.policy.sees_future() {
            return Ok(self.step(time + 1).expect("just requested"));
        }
        self.setup.name_pages(self.trace.distinct(), &|page| self.trace.name(page));
        let before = self.machine.fork();
        let outcome = self.machine.serve(Request::online(page, time), &[], &mut *self.dice);
        self.setup.check().inspect_err(|_| self.recover(time))?;
        Ok(self.narrate(|narrator| narrator.tell(&*before, &*self.machine, outcome, time + 1)))
    }

    /// Goes back to before the request at which code has failed.
    fn recover(&mut self, length: usize) {
        let name = |page| self.trace.name(page);
        self.setup.program =
            self.setup.program().map(|program| program.on_pages(self.trace.distinct(), &name));
        self.rewind(length);
    }

    /// Takes back the last request, coins included. False if there was none.
    pub fn undo(&mut self) -> bool {
        let length = self.trace.requests().len();
        self.rewind(length.saturating_sub(1));
        length > 0
    }

    /// Keeps only the first `length` requests.
    pub fn rewind(&mut self, length: usize) {
        self.trace.truncate(length);
        let Run { machine, dice, .. } = self.run_to(self.trace.requests().len());
        (self.machine, self.dice) = (machine, dice);
    }

    /// The step of this number, from 1, as it stands now.
    pub fn step(&self, number: usize) -> Option<Step> {
        let exists = (1..=self.trace.requests().len()).contains(&number);
        exists.then(|| self.narrate(|narrator| narrator.advance(&mut self.run_to(number - 1))))
    }

    pub fn state(&self) -> State {
        let length = self.trace.requests().len();
        let fresh = self.policy.sees_future().then(|| self.run_to(length).machine);
        let machine = fresh.as_deref().unwrap_or(&*self.machine);
        let Totals { faults, evictions } = machine.totals();
        self.narrate(|narrator| State {
            length,
            faults,
            evictions,
            frames: narrator.named(machine.pages()),
            memory: narrator.memory(machine, length),
        })
    }

    fn run_to(&self, time: usize) -> Run<'_> {
        let mut run = Run::new(self.policy, &self.setup, Input::new(&self.initial, self.trace.requests()));
        run.skip_to(time);
        run
    }

    fn narrate<T>(&self, tell: impl FnOnce(Narrator) -> T) -> T {
        tell(Narrator { input: self.trace.requests(), name: &|page| self.trace.name(page) })
    }
}

/// Where a simulator stands.
#[apply(view!)]
pub struct State {
    pub length: usize,
    pub faults: usize,
    pub evictions: usize,
    pub frames: Vec<String>,
    pub memory: Memory,
}
