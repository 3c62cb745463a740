//! The "Real traces" screen. The work is done one run at a time, and a report can be had after
//! each, so a long trace shows results as they come and can be interrupted.

mod charts;
mod question;
mod report;
mod stretch;

pub use report::{Report, Standing};
pub use stretch::Stretch;

use super::code::Program;
use super::curve::OptPass;
use super::policies::lru::LRU;
use super::{Input, lru_curve};
use crate::Result;
use crate::engine::{Form, Scenario};
use crate::problems::paging::{PolicyInfo, Run, Setup};
use crate::trace::Trace;
use question::Question;
use rustc_hash::FxHashMap;

/// How many moments of a run are kept.
const STOPS: usize = 200;
/// The curves may replay about this many requests for each policy.
const CURVE_BUDGET: usize = 400_000_000;
/// OPT's pass can be interrupted after this many requests.
const REQUESTS_A_TURN: usize = 1 << 20;

/// A trace, and every run made on it so far.
pub struct Study {
    trace: Trace,
    /// From 0 to the length.
    stops: Vec<usize>,
    /// The cache sizes of the curves.
    sizes: Vec<usize>,
    /// The faults at each stop, by policy and size.
    runs: FxHashMap<(&'static str, usize), Vec<usize>>,
    /// LRU's faults at each of `sizes`; empty until its pass.
    lru: Vec<usize>,
    opt: OptPass,
    program: Option<Program>,
}

enum Task {
    Run(&'static PolicyInfo, usize),
    LruCurve,
    /// OPT's pass, up to this request.
    OptCurve(usize),
}

impl Study {
    pub fn new(trace: Trace) -> Result<Self> {
        let length = trace.requests().len();
        if length == 0 {
            crate::refuse!("There are no requests in it.");
        }
        let count = length.min(STOPS) as u64;
        let stops = (0..=count).map(|stop| (stop * length as u64 / count) as usize).collect();
        let sizes = sizes(trace.distinct().max(2), (CURVE_BUDGET / length).clamp(12, 96));
        let opt = OptPass::new(&sizes, trace.distinct(), length);
        Ok(Self { trace, stops, sizes, runs: FxHashMap::default(), lru: Vec::new(), opt, program: None })
    }

    /// Makes a user's code the chosen policy.
    pub fn of_code(self, code: &str) -> Self {
        let program = Program::new(code);
        program.name_pages(self.trace.distinct(), &|page| self.trace.name(page));
        Self { program: Some(program), ..self }
    }

    fn question(&self, form: &mut Form) -> Result<Question> {
        Question::read(form, &self.trace, self.program.as_ref().map(Program::policy))
    }

    /// Makes the next run that these settings need. False if there was none left.
    pub fn advance(&mut self, settings: &Scenario) -> Result<bool> {
        let question = self.question(&mut Form::new(settings))?;
        match self.tasks(&question).into_iter().find(|task| !self.is_done(task)) {
            None => return Ok(false),
            Some(Task::LruCurve) => {
                let faults = lru_curve(Input::of_trace(&self.trace, &LRU));
                self.lru = self.sizes.iter().map(|&k| faults[k.min(faults.len() - 1)] as usize).collect();
            }
            Some(Task::OptCurve(end)) => self.opt.serve(&self.trace.requests()[self.opt.served()..end]),
            Some(Task::Run(policy, k)) => {
                let setup = Setup { program: self.program.clone(), ..Setup::new(k) };
                let mut run = Run::new(policy, &setup, Input::of_trace(&self.trace, policy));
                let faults = self.stops.iter().map(|&stop| run.skip_to(stop).faults).collect();
                setup.check()?;
                self.runs.insert((policy.name, k), faults);
            }
        }
        Ok(true)
    }

    /// The table's runs first, and then the curves from left to right.
    fn tasks(&self, question: &Question) -> Vec<Task> {
        let mut tasks: Vec<_> =
            question.policies.iter().map(|&policy| Task::Run(policy, question.k)).collect();
        tasks.extend(question.policies.iter().filter(|policy| policy.name == "lru").map(|_| Task::LruCurve));
        let length = self.trace.requests().len();
        let turns = 1..=length.div_ceil(REQUESTS_A_TURN);
        tasks.extend(turns.map(|turn| Task::OptCurve(length.min(turn * REQUESTS_A_TURN))));
        let others = || question.policies.iter().filter(|policy| !matches!(policy.name, "lru" | "opt"));
        tasks.extend(self.sizes.iter().flat_map(|&k| others().map(move |&policy| Task::Run(policy, k))));
        tasks
    }

    fn is_done(&self, task: &Task) -> bool {
        match *task {
            Task::Run(policy, k) => self.runs.contains_key(&(policy.name, k)),
            Task::LruCurve => !self.lru.is_empty(),
            Task::OptCurve(end) => self.opt.served() >= end,
        }
    }

    fn over_time(&self, policy: &PolicyInfo, k: usize) -> Option<&[usize]> {
        self.runs.get(&(policy.name, k)).map(Vec::as_slice)
    }

    fn faults(&self, policy: &PolicyInfo, k: usize) -> Option<usize> {
        self.over_time(policy, k)?.last().copied()
    }

    /// The sizes and faults of a curve, as far as it has come.
    fn curve(&self, policy: &PolicyInfo) -> Vec<(usize, usize)> {
        let sizes = self.sizes.iter().copied();
        match policy.name {
            "lru" => sizes.zip(self.lru.iter().copied()).collect(),
            "opt" if self.opt.served() == self.trace.requests().len() => {
                sizes.zip(self.opt.faults()).collect()
            }
            "opt" => Vec::new(),
            _ => sizes.map_while(|k| Some((k, self.faults(policy, k)?))).collect(),
        }
    }
}

/// Every size up to `largest` if there are at most `count`, and otherwise an even spread of their logarithms.
fn sizes(largest: usize, count: usize) -> Vec<usize> {
    let mut sizes = vec![1];
    for remaining in (1..count).rev() {
        let last = sizes[sizes.len() - 1];
        if last < largest {
            let factor = (largest as f64 / last as f64).powf(1.0 / remaining as f64);
            sizes.push(((last as f64 * factor).round() as usize).clamp(last + 1, largest));
        }
    }
    sizes
}
