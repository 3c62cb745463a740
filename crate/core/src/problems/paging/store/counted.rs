//! Queues that know their lengths, and which of them holds an item.

use super::{Lists, slot};

const NOWHERE: u8 = u8::MAX;

/// [`Lists`] with bookkeeping.
#[derive(Debug, Clone)]
pub struct Counted<const N: usize> {
    lists: Lists<N>,
    list_of: Vec<u8>,
    lengths: [usize; N],
}

impl<const N: usize> Default for Counted<N> {
    fn default() -> Self {
        Self { lists: Lists::default(), list_of: Vec::new(), lengths: [0; N] }
    }
}

impl<const N: usize> Counted<N> {
    #[inline(always)]
    pub fn len(&self, list: usize) -> usize {
        self.lengths[list]
    }

    #[inline(always)]
    pub fn list_of(&self, item: usize) -> Option<usize> {
        match self.list_of.get(item) {
            None | Some(&NOWHERE) => None,
            Some(&list) => Some(list.into()),
        }
    }

    #[inline(always)]
    pub fn push(&mut self, list: usize, item: usize) {
        *slot(&mut self.list_of, item, NOWHERE) = list as u8;
        self.lengths[list] += 1;
        self.lists.push(list, item);
    }

    #[inline(always)]
    pub fn remove(&mut self, item: usize) {
        self.lengths[usize::from(std::mem::replace(&mut self.list_of[item], NOWHERE))] -= 1;
        self.lists.remove(item);
    }

    /// Makes an item that is in some queue the newest of this one.
    #[inline(always)]
    pub fn renew(&mut self, list: usize, item: usize) {
        let former = usize::from(self.list_of[item]);
        if former != list {
            self.list_of[item] = list as u8;
            self.lengths[former] -= 1;
            self.lengths[list] += 1;
        }
        self.lists.renew(list, item);
    }

    /// Removes the oldest item of a queue that is not empty.
    #[inline(always)]
    pub fn pop(&mut self, list: usize) -> usize {
        let item = self.lists.pop(list);
        self.list_of[item] = NOWHERE;
        self.lengths[list] -= 1;
        item
    }

    /// Oldest first.
    pub fn iter(&self, list: usize) -> impl Iterator<Item = usize> + '_ {
        self.lists.iter(list)
    }
}
