//! Queues of small numbers, doubly linked through one array: any member leaves in constant time.

use super::slot;

#[derive(Debug, Clone, Copy, Default)]
struct Link {
    older: u32,
    newer: u32,
}

/// `N` queues over the same items; an item is in at most one. The first `N` links are their ends.
#[derive(Debug, Clone)]
pub struct Lists<const N: usize> {
    links: Vec<Link>,
}

impl<const N: usize> Default for Lists<N> {
    fn default() -> Self {
        Self { links: (0..N as u32).map(|end| Link { older: end, newer: end }).collect() }
    }
}

impl<const N: usize> Lists<N> {
    /// Adds an item as the newest of a queue.
    #[inline(always)]
    pub fn push(&mut self, list: usize, item: usize) {
        let node = item + N;
        let older = std::mem::replace(&mut self.links[list].older, node as u32);
        *slot(&mut self.links, node, Link::default()) = Link { older, newer: list as u32 };
        self.links[older as usize].newer = node as u32;
    }

    #[inline(always)]
    pub fn remove(&mut self, item: usize) {
        let Link { older, newer } = self.links[item + N];
        self.links[older as usize].newer = newer;
        self.links[newer as usize].older = older;
    }

    /// Makes an item that is in some queue the newest of this one.
    #[inline(always)]
    pub fn renew(&mut self, list: usize, item: usize) {
        // Through one slice, so that the vector's address and length are loaded once.
        let (links, node) = (&mut self.links[..], item + N);
        let Link { older, newer } = links[node];
        links[older as usize].newer = newer;
        links[newer as usize].older = older;
        let newest = std::mem::replace(&mut links[list].older, node as u32);
        links[node] = Link { older: newest, newer: list as u32 };
        links[newest as usize].newer = node as u32;
    }

    /// Removes the oldest item of a queue that is not empty.
    #[inline(always)]
    pub fn pop(&mut self, list: usize) -> usize {
        let item = self.links[list].newer as usize - N;
        self.remove(item);
        item
    }

    #[inline(always)]
    pub fn oldest(&self, list: usize) -> Option<usize> {
        (self.links[list].newer as usize).checked_sub(N)
    }

    #[inline(always)]
    pub fn newer(&self, item: usize) -> Option<usize> {
        (self.links[item + N].newer as usize).checked_sub(N)
    }

    /// Oldest first.
    pub fn iter(&self, list: usize) -> impl Iterator<Item = usize> + '_ {
        std::iter::successors(self.oldest(list), |&item| self.newer(item))
    }
}
