//! A policy on its way through an input.

use super::{Input, Machine, NEVER, Outcome, Page, PolicyInfo, Request, Setup, Totals, next_uses};
use crate::dice::{Dice, Seeded, Stream};
use std::borrow::Cow;

/// Browsers optimise a wasm function between calls and never during one, so long loops are cut up.
const REQUESTS_A_CALL: usize = 1 << 13;

/// A cache, its coins and its place in the input.
pub struct Run<'a> {
    pub machine: Box<dyn Machine>,
    pub dice: Box<dyn Dice>,
    pub input: Input<'a>,
    next_uses: Cow<'a, [u32]>,
    /// How many requests have been served.
    pub served: usize,
}

impl<'a> Run<'a> {
    pub fn new(policy: &PolicyInfo, setup: &Setup, input: Input<'a>) -> Self {
        let input = input.fitted_to(setup.k);
        let next_uses = match policy.sees_future() && input.next_uses.is_empty() {
            true => Cow::Owned(next_uses(input.requests, input.pages)),
            false => Cow::Borrowed(input.next_uses),
        };
        let mut machine = policy.machine(setup);
        let first_uses = if policy.sees_future() { first_uses(&input) } else { Vec::new() };
        for &page in input.initial {
            machine.preload(Request {
                page,
                time: 0,
                next: *first_uses.get(page as usize).unwrap_or(&NEVER),
            });
        }
        let dice = Box::new(Seeded::new(setup.seed, Stream::Algorithm));
        Self { machine, dice, input, next_uses, served: 0 }
    }

    /// One of many runs that are averaged. Their coins say nothing about the run of any scenario's seed.
    pub fn sampled(policy: &PolicyInfo, setup: &Setup, input: Input<'a>, number: usize) -> Self {
        // Code tosses coins of its own, from the seed.
        let run = Self::new(policy, &Setup { seed: !(number as u32), ..setup.clone() }, input);
        Self { dice: Box::new(Seeded::new(number as u32, Stream::Sampling)), ..run }
    }

    /// Serves the requests up to `time` in bulk.
    pub fn skip_to(&mut self, time: usize) -> Totals {
        let input = Input { next_uses: &self.next_uses, ..self.input };
        while self.served < time {
            let end = time.min(self.served + REQUESTS_A_CALL);
            self.machine.replay(&input, self.served..end, &mut *self.dice);
            self.served = end;
        }
        self.machine.totals()
    }

    /// Serves a page that is not in the input, for a policy that does not see the future.
    pub fn serve_unforeseen(&mut self, page: Page) -> Outcome {
        self.served += 1;
        self.machine.serve(Request::online(page, self.served - 1), &[], &mut *self.dice)
    }
}

impl Iterator for Run<'_> {
    type Item = Outcome;

    fn next(&mut self) -> Option<Outcome> {
        (self.served < self.input.requests.len()).then(|| {
            let request = Input { next_uses: &self.next_uses, ..self.input }.request(self.served);
            self.served += 1;
            self.machine.serve(request, self.input.requests, &mut *self.dice)
        })
    }
}

fn first_uses(input: &Input) -> Vec<u32> {
    if input.initial.is_empty() {
        return Vec::new();
    }
    let mut first = vec![NEVER; input.pages];
    for (time, &page) in input.requests.iter().enumerate().rev() {
        first[page as usize] = time as u32;
    }
    first
}

/// The totals of a policy on a whole input.
pub fn run(policy: &PolicyInfo, setup: &Setup, input: Input) -> Totals {
    Run::new(policy, setup, input).skip_to(input.requests.len())
}

/// The pages `0..k`: the start that textbooks call 1..k.
pub fn first_pages(k: usize) -> Vec<Page> {
    (0..k as Page).collect()
}
