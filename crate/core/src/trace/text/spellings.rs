//! The cells that a file has had, as they were written, and their pages. A cell that comes again need not
//! be parsed again. This is only a cache: what it lacks is found in the table of names.
//!
//! Waiting for memory is most of the cost, so slots are small, and a cell lies beside its page.

use crate::trace::Page;
use crate::trace::names::{BATCH, SPREAD, VACANT};

/// The bits of a slot that say where its record is. The others are from its hash. An empty slot is 0.
const PLACE: u32 = (1 << 22) - 1;
const LONGEST_PROBE: usize = 16;

pub struct Spellings {
    /// With linear probing, at most half full.
    slots: Vec<u32>,
    used: usize,
    /// For each cell, a word with its length and its page, and then its bytes. The first record is blank.
    records: Vec<u64>,
}

impl Default for Spellings {
    fn default() -> Self {
        Self { slots: vec![0; LONGEST_PROBE], used: 0, records: vec![VACANT.into()] }
    }
}

/// Folds over a cell that is not empty, eight bytes at a time. The last eight may overlap those before.
#[inline(always)]
fn fold_words<T>(cell: &str, mut state: T, mut step: impl FnMut(T, u64) -> T) -> T {
    let bytes = cell.as_bytes();
    let Some(last) = bytes.last_chunk() else {
        return step(state, bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)));
    };
    for word in bytes[..bytes.len() - 1].as_chunks().0 {
        state = step(state, u64::from_le_bytes(*word));
    }
    step(state, u64::from_le_bytes(*last))
}

#[inline(always)]
fn mix(hash: u64, word: u64) -> u64 {
    (hash ^ word ^ word >> 32).wrapping_mul(SPREAD).rotate_left(32)
}

/// The slot that agrees with this hash, or else the empty one where it would go.
#[inline(always)]
fn slot_of(slots: &[u32], hash: u32) -> usize {
    let mut slot = hash as usize & (slots.len() - 1);
    for _ in 0..LONGEST_PROBE {
        if slots[slot] ^ hash <= PLACE || slots[slot] == 0 {
            break;
        }
        slot = (slot + 1) & (slots.len() - 1);
    }
    slot
}

impl Spellings {
    /// The pages of up to [`BATCH`] cells, with [`VACANT`] for any that is not known. Memory is first
    /// touched in loops with no branch, so that the processor waits for many places at once.
    #[inline(never)]
    pub fn find(&self, cells: &[&str], pages: &mut [Page]) {
        let (slots, records, pages) = (&self.slots[..], &self.records[..], &mut pages[..cells.len()]);
        let (places, mut touched) = (&mut [0; BATCH][..cells.len()], 0);
        for at in 0..cells.len() {
            places[at] = fold_words(cells[at], 0, mix) as u32;
        }
        for &hash in &*places {
            touched ^= slots[hash as usize & (slots.len() - 1)];
        }
        for place in places.iter_mut() {
            *place = slots[slot_of(slots, *place)] & PLACE;
        }
        for at in 0..cells.len() {
            let (first, last) = (places[at] as usize, places[at] as usize + cells[at].len().div_ceil(8));
            touched ^= (records[first] ^ records[last.min(records.len() - 1)]) as u32;
        }
        std::hint::black_box(touched);
        for at in 0..cells.len() {
            let (head, words) = (records[places[at] as usize], &records[places[at] as usize + 1..]);
            let differ = |(index, bits): (usize, u64), word| (index + 1, bits | (words[index] ^ word));
            let is_same =
                (head >> 32) as usize == cells[at].len() && fold_words(cells[at], (0, 0), differ).1 == 0;
            pages[at] = if is_same { head as Page } else { VACANT };
        }
    }

    pub fn add(&mut self, cell: &str, page: Page) {
        let place = self.records.len();
        if place > PLACE as usize || !self.index(fold_words(cell, 0, mix), place) {
            return;
        }
        self.records.push((cell.len() as u64) << 32 | u64::from(page));
        fold_words(cell, (), |(), word| self.records.push(word));
        if 2 * self.used > self.slots.len() {
            self.grow();
        }
    }

    /// False if there is no slot for it.
    fn index(&mut self, hash: u64, place: usize) -> bool {
        let slot = slot_of(&self.slots, hash as u32);
        let is_free = self.slots[slot] == 0;
        if is_free {
            self.slots[slot] = hash as u32 & !PLACE | place as u32;
            self.used += 1;
        }
        is_free
    }

    fn grow(&mut self) {
        (self.slots, self.used) = (vec![0; 2 * self.slots.len()], 0);
        let mut place = 1;
        while let Some(head) = self.records.get(place) {
            let next = place + 1 + ((head >> 32) as usize).div_ceil(8);
            self.index(self.records[place + 1..next].iter().copied().fold(0, mix), place);
            place = next;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_nearly_every_cell_and_never_the_wrong_page() {
        let cells: Vec<_> = (0..5000).map(|index| format!("{}{index}", "k".repeat(index % 30))).collect();
        let mut spellings = Spellings::default();
        (0..).zip(&cells).step_by(2).for_each(|(page, cell)| spellings.add(cell, page));
        let mut found = 0;
        for (index, cell) in (0..).zip(&cells) {
            let mut page = [0];
            spellings.find(&[cell], &mut page);
            assert!(page == [VACANT] || page == [index] && index % 2 == 0, "{cell}");
            found += usize::from(page == [index]);
        }
        assert!(found > 2480, "{found}");
    }
}
