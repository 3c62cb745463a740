//! A start and a sequence of requests, as page numbers.

use super::{NEVER, Page, PolicyInfo, Request};
use crate::trace::Trace;

/// What a policy is run on.
#[derive(Debug, Clone, Copy)]
pub struct Input<'a> {
    /// The given start, oldest first, with no page twice.
    pub initial: &'a [Page],
    pub requests: &'a [Page],
    /// [`crate::trace::next_uses`] of the requests. It may be empty: a run works it out if its policy needs it.
    pub next_uses: &'a [u32],
    /// Every page number is below this.
    pub pages: usize,
}

impl<'a> Input<'a> {
    pub fn new(initial: &'a [Page], requests: &'a [Page]) -> Self {
        let pages = initial.iter().chain(requests).max().map_or(0, |&page| page as usize + 1);
        Self { initial, requests, next_uses: &[], pages }
    }

    /// A whole trace from an empty cache, with its future if the policy looks at it.
    pub fn of_trace(trace: &'a Trace, policy: &PolicyInfo) -> Self {
        let next_uses = if policy.sees_future() { trace.next_uses() } else { &[] };
        Self { initial: &[], requests: trace.requests(), next_uses, pages: trace.distinct() }
    }

    /// The first `length` requests, with no knowledge of the rest.
    pub fn prefix(&self, length: usize) -> Self {
        Self { requests: &self.requests[..length], next_uses: &[], ..*self }
    }

    /// The same requests for a cache of `k` frames, which starts with the newest given pages.
    pub fn fitted_to(&self, k: usize) -> Self {
        Self { initial: &self.initial[self.initial.len().saturating_sub(k)..], ..*self }
    }

    pub fn request(&self, time: usize) -> Request {
        let next = self.next_uses.get(time).copied().unwrap_or(NEVER);
        Request { page: self.requests[time], time: time as u32, next }
    }
}
