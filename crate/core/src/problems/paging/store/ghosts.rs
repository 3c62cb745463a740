//! Queues of pages that have left the cache. A page that is removed stays in its queue as a stale entry,
//! which saves linking: links indexed by page would be scattered over memory.

use super::slot;
use crate::problems::paging::Page;
use std::collections::VecDeque;

const NOWHERE: u32 = u32::MAX;

/// Two queues; a page is in at most one.
#[derive(Debug, Clone, Default)]
pub struct Ghosts {
    /// Pages with their tickets, oldest first. An entry is stale unless its page still holds the ticket.
    queues: [VecDeque<(Page, u32)>; 2],
    /// By page. The lowest bit is its queue.
    tickets: Vec<u32>,
    lengths: [usize; 2],
    pushes: u32,
}

impl Ghosts {
    #[inline(always)]
    pub fn len(&self, list: usize) -> usize {
        self.lengths[list]
    }

    #[inline(always)]
    pub fn push(&mut self, list: usize, page: Page) {
        let ticket = 2 * self.pushes + list as u32;
        self.pushes += 1;
        *slot(&mut self.tickets, page as usize, NOWHERE) = ticket;
        self.lengths[list] += 1;
        self.queues[list].push_back((page, ticket));
        if self.queues[list].len() > 4 * self.lengths[list] + 16 {
            self.sweep(list);
        }
    }

    #[cold]
    fn sweep(&mut self, list: usize) {
        self.queues[list].retain(|&(page, ticket)| self.tickets[page as usize] == ticket);
    }

    /// Removes a page, and gives the queue that it was in.
    #[inline(always)]
    pub fn take(&mut self, page: Page) -> Option<usize> {
        let ticket = self.tickets.get_mut(page as usize).filter(|ticket| **ticket != NOWHERE)?;
        let list = std::mem::replace(ticket, NOWHERE) as usize & 1;
        self.lengths[list] -= 1;
        Some(list)
    }

    /// Removes the oldest page of a queue.
    #[inline(always)]
    pub fn pop(&mut self, list: usize) {
        while let Some((page, ticket)) = self.queues[list].pop_front() {
            if self.tickets[page as usize] == ticket {
                self.tickets[page as usize] = NOWHERE;
                self.lengths[list] -= 1;
                return;
            }
        }
    }

    /// Oldest first.
    pub fn iter(&self, list: usize) -> impl Iterator<Item = usize> + '_ {
        let live = self.queues[list].iter().filter(|&&(page, ticket)| self.tickets[page as usize] == ticket);
        live.map(|&(page, _)| page as usize)
    }
}
