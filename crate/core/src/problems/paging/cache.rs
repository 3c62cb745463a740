//! The frames, run by a policy. This is the only code that decides what is a fault.

use super::{Fault, Frame, Input, Memory, NEVER, Names, Page, Policy, Request, Setup, Shape, Story, Victim};
use crate::dice::Dice;
use std::ops::Range;

const ABSENT: u32 = u32::MAX;

/// What one request did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Outcome {
    /// Where the page is now.
    pub frame: Frame,
    pub change: Change,
}

/// How the cache changed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Hit,
    Fill,
    Replace(Page),
    Flush,
}

impl Outcome {
    pub fn is_fault(self) -> bool {
        self.change != Change::Hit
    }

    pub fn evictions(self, k: usize) -> usize {
        match self.change {
            Change::Hit | Change::Fill => 0,
            Change::Replace(_) => 1,
            Change::Flush => k,
        }
    }
}

/// Both ways of counting.
#[apply(view!)]
#[derive(Copy, Default, Eq)]
pub struct Totals {
    pub faults: usize,
    pub evictions: usize,
}

/// A cache under any policy. Replay makes one dynamic call for a whole stretch of requests.
pub trait Machine {
    /// Serves one request. `input` is for policies that see the future, and may be empty otherwise.
    fn serve(&mut self, request: Request, input: &[Page], dice: &mut dyn Dice) -> Outcome;
    /// Serves a stretch of the input, keeping only the totals.
    fn replay(&mut self, input: &Input, stretch: Range<usize>, dice: &mut dyn Dice);
    /// Puts a page of the given start into the next free frame, at no cost.
    fn preload(&mut self, request: Request);
    /// The page in each occupied frame.
    fn pages(&self) -> &[Page];
    fn totals(&self) -> Totals;
    fn reason(&self, story: &Story) -> String;
    fn memory(&self, names: &Names) -> Memory;
    fn shape(&self) -> Shape<'_>;
    fn fork(&self) -> Box<dyn Machine>;
}

#[derive(Clone)]
pub(super) struct Cache<P> {
    policy: P,
    k: usize,
    pages: Vec<Page>,
    frame_of: Vec<u32>,
    totals: Totals,
}

impl<P: Policy> Cache<P> {
    pub fn boxed(setup: &Setup) -> Box<dyn Machine> {
        Box::new(Self::of(P::new(setup), setup.k))
    }

    pub fn of(policy: P, k: usize) -> Self {
        Self { policy, k, pages: Vec::new(), frame_of: Vec::new(), totals: Totals::default() }
    }

    pub fn policy(&self) -> &P {
        &self.policy
    }

    fn make_room_for(&mut self, pages: usize) {
        if self.frame_of.len() < pages {
            self.frame_of.resize(pages, ABSENT);
        }
    }

    #[inline(always)]
    fn step(&mut self, request: Request, input: &[Page], dice: &mut dyn Dice) -> Outcome {
        let cached = self.frame_of[request.page as usize];
        if cached != ABSENT {
            self.policy.hit(cached as Frame, request);
            return Outcome { frame: cached as Frame, change: Change::Hit };
        }
        self.totals.faults += 1;
        let outcome = if self.pages.len() < self.k {
            Outcome { frame: self.fill(request.page), change: Change::Fill }
        } else {
            let fault = Fault { request, pages: &self.pages, frame_of: &self.frame_of, input, dice };
            match self.policy.evict(fault) {
                Victim::One(frame) => {
                    Outcome { frame, change: Change::Replace(self.replace(frame, request.page)) }
                }
                Victim::All => Outcome { frame: self.flush(request.page), change: Change::Flush },
            }
        };
        self.policy.load(outcome.frame, request);
        outcome
    }

    fn fill(&mut self, page: Page) -> Frame {
        self.frame_of[page as usize] = self.pages.len() as u32;
        self.pages.push(page);
        self.pages.len() - 1
    }

    #[inline(always)]
    fn replace(&mut self, frame: Frame, page: Page) -> Page {
        let victim = std::mem::replace(&mut self.pages[frame], page);
        self.frame_of[victim as usize] = ABSENT;
        self.frame_of[page as usize] = frame as u32;
        self.totals.evictions += 1;
        victim
    }

    fn flush(&mut self, page: Page) -> Frame {
        self.totals.evictions += self.k;
        for victim in self.pages.drain(..) {
            self.frame_of[victim as usize] = ABSENT;
        }
        self.fill(page)
    }
}

impl<P: Policy> Machine for Cache<P> {
    fn serve(&mut self, request: Request, input: &[Page], dice: &mut dyn Dice) -> Outcome {
        self.make_room_for(request.page as usize + 1);
        self.step(request, input, dice)
    }

    fn replay(&mut self, input: &Input, stretch: Range<usize>, dice: &mut dyn Dice) {
        self.make_room_for(input.pages);
        for (time, &page) in stretch.clone().zip(&input.requests[stretch]) {
            let next = input.next_uses.get(time).copied().unwrap_or(NEVER);
            self.step(Request { page, time: time as u32, next }, input.requests, dice);
        }
    }

    fn preload(&mut self, request: Request) {
        self.make_room_for(request.page as usize + 1);
        let frame = self.fill(request.page);
        self.policy.preload(frame, request);
    }

    fn pages(&self) -> &[Page] {
        &self.pages
    }

    fn totals(&self) -> Totals {
        self.totals
    }

    fn reason(&self, story: &Story) -> String {
        self.policy.reason(story)
    }

    fn memory(&self, names: &Names) -> Memory {
        self.policy.memory(names)
    }

    fn shape(&self) -> Shape<'_> {
        let mut shape = Shape::new(&self.pages);
        self.policy.shape(&mut shape);
        shape
    }

    fn fork(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }
}
