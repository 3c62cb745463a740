//! A policy on its way through a problem, stopping wherever its rule leaves a choice.

use super::settings::Task;
use crate::dice::{Dice, Seeded, Stream};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Change, Input, Machine, Memory, Names, Outcome, PLAYER, Page, Run, Story};

/// One way to serve a request that the rule allows.
pub struct Branch {
    pub outcome: Outcome,
    machine: Box<dyn Machine>,
}

impl Branch {
    pub fn victim(&self) -> Option<Page> {
        if let Change::Replace(page) = self.outcome.change { Some(page) } else { None }
    }
}

/// A die that lands as told, to try each of its sides.
struct Loaded(usize);

impl Dice for Loaded {
    fn roll(&mut self, sides: usize) -> usize {
        self.0 % sides
    }
}

/// A cache part of the way through a task.
pub struct Walk<'a> {
    pub task: &'a Task,
    machine: Box<dyn Machine>,
    dice: Seeded,
    /// What each request so far did.
    pub outcomes: Vec<Outcome>,
}

impl<'a> Walk<'a> {
    pub fn new(task: &'a Task) -> Self {
        // OPT's own code breaks ties one way. Here any frame may be emptied, and `branches` judges.
        let policy = if task.policy.name == OPT.name { &PLAYER } else { task.policy };
        let machine = Run::new(policy, &task.setup, Input::new(&task.initial, task.trace.requests())).machine;
        Self { task, machine, dice: Seeded::new(task.setup.seed, Stream::Algorithm), outcomes: Vec::new() }
    }

    pub fn is_opt(&self) -> bool {
        self.task.policy.name == OPT.name
    }

    pub fn served(&self) -> usize {
        self.outcomes.len()
    }

    pub fn cached(&self) -> &[Page] {
        self.machine.pages()
    }

    /// The request to be served next.
    pub fn request(&self) -> Option<Page> {
        self.task.trace.requests().get(self.served()).copied()
    }

    /// Every way to serve the next request, which must exist. The first is the one that the
    /// paging screen would take with the same seed.
    pub fn branches(&self) -> Vec<Branch> {
        let trace = &self.task.trace;
        let request = Input::of_trace(trace, self.task.policy).request(self.served());
        let mut branches: Vec<Branch> = Vec::new();
        let mut attempt = |dice: &mut dyn Dice| {
            let mut machine = self.machine.fork();
            let outcome = machine.serve(request, trace.requests(), dice);
            if branches.iter().all(|branch| branch.outcome != outcome) {
                branches.push(Branch { outcome, machine });
            }
        };
        attempt(&mut self.dice.clone());
        (0..self.task.setup.k).for_each(|side| attempt(&mut Loaded(side)));
        if self.is_opt() && branches[0].victim().is_some() {
            let needed_in =
                |branch: &Branch| self.story(branch.outcome.frame).needed_in().unwrap_or(usize::MAX);
            let furthest = branches.iter().map(needed_in).max();
            branches.retain(|branch| Some(needed_in(branch)) == furthest);
            let past = || self.task.initial.iter().chain(&trace.requests()[..self.served()]);
            let age = |index: &usize| past().rev().position(|&page| Some(page) == branches[*index].victim());
            let least_recent = (0..branches.len()).max_by_key(age).unwrap_or(0);
            branches.swap(0, least_recent);
        }
        branches
    }

    pub fn take(&mut self, branch: Branch) {
        // A randomized policy rolls once for each eviction.
        if branch.victim().is_some() {
            self.dice.unit();
        }
        self.machine = branch.machine;
        self.outcomes.push(branch.outcome);
    }

    /// The page in this frame, as a victim of the next request.
    pub fn story(&self, frame: usize) -> Story<'_> {
        let (past, rest) = self.task.trace.requests().split_at(self.served());
        Story { frame, victim: self.cached()[frame], past, future: &rest[1..] }
    }

    /// Why the policy would empty this frame: "which was last used 3 steps ago".
    pub fn reason(&self, frame: usize) -> String {
        match self.is_opt() {
            true => OPT.machine(&self.task.setup).reason(&self.story(frame)),
            false => self.machine.reason(&self.story(frame)),
        }
    }

    pub fn memory(&self) -> Memory {
        let (name, input) = (&|page| self.task.name(page), self.task.trace.requests());
        self.machine.memory(&Names { pages: self.cached(), name, input, served: self.served() })
    }
}
