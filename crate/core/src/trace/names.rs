//! The table of names. A number stays a number, and texts share one buffer, so a page costs about
//! 20 bytes beside its text, and a numeric request is looked up without making a string.

use super::Page;
use super::spelling::Key;
use crate::{Error, Result};
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

pub const VACANT: Page = Page::MAX;
/// How many names are looked up at once.
pub const BATCH: usize = 256;
/// 2⁶⁴ divided by the golden ratio.
pub const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;
/// Keys that pile up this deep get a new hash function.
const LONGEST_PROBE: usize = 200;

#[derive(Debug, Clone, Copy, PartialEq)]
enum Kind {
    Decimal,
    Hex,
    Text,
}

/// Pages by hash, with linear probing, at most half full.
#[derive(Debug, Clone)]
struct Index {
    slots: Vec<Page>,
    used: usize,
    multiplier: u64,
    shift: u32,
}

impl Default for Index {
    fn default() -> Self {
        Self { slots: vec![VACANT; 16], used: 0, multiplier: SPREAD, shift: 60 }
    }
}

impl Index {
    #[inline(always)]
    fn home(&self, hash: u64) -> usize {
        (hash.wrapping_mul(self.multiplier) >> self.shift) as usize
    }

    #[inline(always)]
    fn find(&self, hash: u64, is_wanted: impl Fn(Page) -> bool) -> Option<Page> {
        let mut slot = self.home(hash);
        loop {
            match self.slots[slot] {
                VACANT => return None,
                page if is_wanted(page) => return Some(page),
                _ => slot = (slot + 1) & (self.slots.len() - 1),
            }
        }
    }

    /// Gives the number of slots that it passed over.
    fn place(&mut self, hash: u64, page: Page) -> usize {
        let (home, mask) = (self.home(hash), self.slots.len() - 1);
        let mut passed = 0;
        while self.slots[(home + passed) & mask] != VACANT {
            passed += 1;
        }
        self.slots[(home + passed) & mask] = page;
        passed
    }
}

#[derive(Debug, Clone, Default)]
pub struct Names {
    /// A page's number, or the start and end of its text in the two halves.
    values: Vec<u64>,
    kinds: Vec<Kind>,
    text: String,
    /// Of numbers, and of texts.
    indexes: Box<[Index; 2]>,
}

pub fn out_of_memory<Cause>(_: Cause) -> Error {
    Error::new("There is not enough memory for this trace. Free other traces, or read a part of it.")
}

impl Names {
    pub fn len(&self) -> usize {
        self.values.len()
    }

    pub fn key(&self, page: Page) -> Key<'_> {
        match self.kinds[page as usize] {
            Kind::Decimal => Key::Decimal(self.values[page as usize]),
            Kind::Hex => Key::Hex(self.values[page as usize]),
            Kind::Text => Key::Text(self.text_of(page).into()),
        }
    }

    fn text_of(&self, page: Page) -> &str {
        let span = self.values[page as usize];
        &self.text[(span >> 32) as usize..span as u32 as usize]
    }

    #[inline(always)]
    pub fn find_number(&self, number: u64) -> Option<Page> {
        self.indexes[0].find(number, |page| self.values[page as usize] == number)
    }

    /// Finds the numbers that are in their home slots, and leaves [`VACANT`] for the others. With no
    /// branch on what it loads, the processor can wait for many slots at once.
    #[inline(always)]
    pub fn find_most(&self, numbers: &[u64], pages: &mut [Page]) {
        let (Index { slots, multiplier, shift, .. }, values) = (&self.indexes[0], &self.values[..]);
        let (slots, multiplier, shift, pages) =
            (&slots[..], *multiplier, *shift, &mut pages[..numbers.len()]);
        for index in 0..numbers.len() {
            pages[index] = slots[(numbers[index].wrapping_mul(multiplier) >> shift) as usize];
        }
        for index in 0..numbers.len() {
            if let Some(&value) = values.get(pages[index] as usize) {
                pages[index] |= VACANT * Page::from(value != numbers[index]);
            }
        }
    }

    pub fn find(&self, key: &Key) -> Option<Page> {
        match key {
            Key::Decimal(number) | Key::Hex(number) => self.find_number(*number),
            Key::Text(text) => self.indexes[1].find(hash(key), |page| self.text_of(page) == text),
        }
    }

    pub fn intern(&mut self, key: &Key) -> Result<Page> {
        self.find(key).map_or_else(|| self.add(key), Ok)
    }

    /// Numbers a page that is known to be new.
    pub fn add(&mut self, key: &Key) -> Result<Page> {
        let (kind, value) = match key {
            Key::Decimal(number) => (Kind::Decimal, *number),
            Key::Hex(number) => (Kind::Hex, *number),
            Key::Text(text) => {
                let start = self.text.len() as u64;
                self.text.try_reserve(text.len()).map_err(out_of_memory)?;
                self.text.push_str(text);
                (Kind::Text, start << 32 | self.text.len() as u64)
            }
        };
        let page = self.len() as Page;
        self.values.try_reserve(1).and(self.kinds.try_reserve(1)).map_err(out_of_memory)?;
        self.values.push(value);
        self.kinds.push(kind);
        let index = &mut self.indexes[usize::from(kind == Kind::Text)];
        index.used += 1;
        let is_piled_up = index.place(hash(key), page) > LONGEST_PROBE;
        if is_piled_up {
            index.multiplier = (index.multiplier.rotate_left(29) ^ hash(key)).wrapping_mul(SPREAD) | 1;
        }
        if is_piled_up || 2 * index.used > index.slots.len() {
            self.rebuild(kind == Kind::Text)?;
        }
        Ok(page)
    }

    fn rebuild(&mut self, of_texts: bool) -> Result<()> {
        let old = &self.indexes[usize::from(of_texts)];
        let size = (2 * old.used).next_power_of_two();
        let mut index = Index { slots: Vec::new(), shift: 64 - size.ilog2(), ..*old };
        index.slots.try_reserve_exact(size).map_err(out_of_memory)?;
        index.slots.resize(size, VACANT);
        for page in 0..self.len() as Page {
            if (self.kinds[page as usize] == Kind::Text) == of_texts {
                index.place(hash(&self.key(page)), page);
            }
        }
        self.indexes[usize::from(of_texts)] = index;
        Ok(())
    }
}

fn hash(key: &Key) -> u64 {
    match key {
        Key::Decimal(number) | Key::Hex(number) => *number,
        Key::Text(text) => FxBuildHasher.hash_one(text.as_bytes()),
    }
}
