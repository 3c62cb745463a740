//! The codes for the three numbers of a sequence. A symbol names a range, and extra bits a number in it.

use crate::bits::Section;
use crate::fse::{Distribution, MOST_STATES, RARE, State};
use crate::{Checked, ensure};
use std::iter::repeat_n;

pub struct Alphabet {
    least: u32,
    /// So many symbols stand for one number each.
    plain: usize,
    /// The extra bits of each further symbol. The ranges follow one another without gaps.
    extra_bits: &'static [u8],
    finest_accuracy: u32,
    usual_accuracy: u32,
    /// As runs: a share, and how many symbols in a row have it.
    usual_shares: &'static [(i16, usize)],
}

pub const LITERAL_COUNTS: Alphabet = Alphabet {
    least: 0,
    plain: 16,
    extra_bits: &[1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
    finest_accuracy: 9,
    usual_accuracy: 6,
    usual_shares: &[(4, 1), (3, 1), (2, 11), (1, 3), (2, 9), (3, 1), (2, 1), (1, 5), (RARE, 4)],
};

pub const MATCH_LENGTHS: Alphabet = Alphabet {
    least: 3,
    plain: 32,
    extra_bits: &[1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16],
    finest_accuracy: 9,
    usual_accuracy: 6,
    usual_shares: &[(1, 1), (4, 1), (3, 1), (2, 6), (1, 37), (RARE, 7)],
};

pub const OFFSETS: Alphabet = Alphabet {
    least: 1,
    plain: 1,
    extra_bits: &[
        1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27,
        28, 29, 30, 31,
    ],
    finest_accuracy: 8,
    usual_accuracy: 5,
    usual_shares: &[(1, 6), (2, 3), (1, 15), (RARE, 5)],
};

impl Alphabet {
    /// By symbol.
    fn ranges(&self) -> Vec<Field> {
        let mut least = u64::from(self.least);
        let range = |extra: u8| {
            let field = Field::new(least as u32, extra);
            least += 1 << extra;
            field
        };
        repeat_n(0, self.plain).chain(self.extra_bits.iter().copied()).map(range).collect()
    }

    fn usual(&self) -> Distribution {
        let shares: Vec<i16> =
            self.usual_shares.iter().flat_map(|&(share, run)| repeat_n(share, run)).collect();
        Distribution::new(self.usual_accuracy, &shares)
    }
}

/// A number that the stream gives in so many bits.
#[derive(Clone, Copy, Default)]
pub struct Field {
    least: u32,
    pub bits: u32,
}

impl Field {
    fn new(least: u32, bits: u8) -> Self {
        Self { least, bits: bits.into() }
    }

    /// Takes its bits off the low end of a word.
    #[inline(always)]
    pub fn take(&self, word: &mut u64) -> u32 {
        let value = self.least + (*word as u32 & !(u32::MAX << self.bits));
        *word >>= self.bits;
        value
    }
}

#[derive(Clone, Copy, Default)]
pub struct Entry {
    pub number: Field,
    pub next_state: Field,
}

pub struct Table {
    entries: [Entry; MOST_STATES],
    /// None until a block of the frame has filled the table.
    pub accuracy: Option<u32>,
}

impl Default for Table {
    fn default() -> Self {
        Self { entries: [Entry::default(); MOST_STATES], accuracy: None }
    }
}

impl Table {
    #[inline(always)]
    pub fn entry(&self, state: u32) -> &Entry {
        &self.entries[state as usize % MOST_STATES]
    }

    /// By the block's `mode`: the usual distribution, one symbol throughout, its own, or the last one again.
    pub fn read(&mut self, alphabet: &Alphabet, mode: usize, section: &mut Section) -> Checked {
        let ranges = alphabet.ranges();
        let distribution = match mode {
            0 => alphabet.usual(),
            1 => {
                let symbol = section.number(1)?;
                ensure(symbol < ranges.len())?;
                Distribution::certain(symbol)
            }
            2 => Distribution::read(section, ranges.len(), alphabet.finest_accuracy)?,
            _ => return Ok(()),
        };
        let states = &distribution.states()[..1 << distribution.accuracy];
        for (entry, &State { symbol, bits, next }) in self.entries.iter_mut().zip(states) {
            *entry = Entry { number: ranges[usize::from(symbol)], next_state: Field::new(next.into(), bits) };
        }
        self.accuracy = Some(distribution.accuracy);
        Ok(())
    }
}
