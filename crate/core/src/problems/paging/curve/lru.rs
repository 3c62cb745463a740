//! LRU at every size at once.

use crate::problems::paging::{Input, NEVER, Page};

/// LRU's faults with 0 to `input.pages` frames, in one pass. A request hits exactly if its page is
/// among the k most recent (Mattson, Gecsei, Slutz and Traiger).
pub fn lru_curve(input: Input) -> Vec<u32> {
    let mut stack = Stack::new(input.pages);
    for &page in input.initial {
        stack.raise(page);
    }
    let mut hits_at_depth = vec![0; input.pages + 1];
    let mut count = |requests: &[Page]| {
        for &page in requests {
            if let Some(depth) = stack.raise(page) {
                hits_at_depth[depth as usize] += 1;
            }
        }
    };
    // Kept from being inlined: browsers optimise a wasm function only between its calls.
    input.requests.chunks(1 << 12).for_each(std::hint::black_box(&mut count as &mut dyn FnMut(&[Page])));
    let mut faults = input.requests.len() as u32;
    for entry in &mut hits_at_depth {
        faults -= *entry;
        *entry = faults;
    }
    hits_at_depth
}

/// Pages by recency. Each holds a ticket, and its depth is the number of tickets from its own on.
/// Tickets are renumbered when they run out, so memory follows the pages and not the requests.
struct Stack {
    tickets: Vec<u32>,
    /// A bit for each ticket that has been given back.
    returned: Vec<u64>,
    /// A Fenwick tree over the words of `returned`, counting from the last.
    counts: Vec<u32>,
    next_ticket: u32,
}

impl Stack {
    fn new(pages: usize) -> Self {
        let words = pages / 16 + 64;
        Self {
            tickets: vec![NEVER; pages],
            returned: vec![0; words],
            counts: vec![0; words + 1],
            next_ticket: 0,
        }
    }

    /// Puts a page on top, and gives the depth that it had, from 1.
    #[inline(always)]
    fn raise(&mut self, page: Page) -> Option<u32> {
        if self.next_ticket as usize == 64 * self.returned.len() {
            self.renumber();
        }
        let ticket = std::mem::replace(&mut self.tickets[page as usize], self.next_ticket);
        self.next_ticket += 1;
        if ticket == NEVER {
            return None;
        }
        let (word, bit) = (ticket as usize / 64, ticket % 64);
        let mut returned_since = (self.returned[word] >> bit).count_ones();
        self.returned[word] |= 1 << bit;
        let own = self.returned.len() - word;
        let mut node = own - 1;
        while node > 0 {
            returned_since += self.counts[node];
            node &= node - 1;
        }
        node = own;
        while let Some(count) = self.counts.get_mut(node) {
            *count += 1;
            node += node & node.wrapping_neg();
        }
        Some(self.next_ticket - 1 - ticket - returned_since)
    }

    #[cold]
    fn renumber(&mut self) {
        let mut total = 0;
        for (before, word) in self.counts.iter_mut().zip(&self.returned) {
            *before = total;
            total += word.count_ones();
        }
        for ticket in self.tickets.iter_mut().filter(|ticket| **ticket != NEVER) {
            let word = *ticket as usize / 64;
            *ticket -= self.counts[word] + (self.returned[word] & ((1 << (*ticket % 64)) - 1)).count_ones();
        }
        self.next_ticket -= total;
        self.returned.fill(0);
        self.counts.fill(0);
    }
}
