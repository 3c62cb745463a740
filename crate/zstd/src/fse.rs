//! Finite state entropy: a state names a symbol, and a few bits lead to the next state.

use crate::bits::Section;
use crate::{Checked, ensure};

pub const MOST_STATES: usize = 1 << 9;
const MOST_SYMBOLS: usize = 53;
/// A symbol that is rarer than one state in all. It gets one of the last states.
pub const RARE: i16 = -1;

#[derive(Clone, Copy, Default)]
pub struct State {
    pub symbol: u8,
    /// The next state is `next` plus so many bits of the stream.
    pub bits: u8,
    pub next: u16,
}

/// How many of the 2^`accuracy` states each symbol has.
pub struct Distribution {
    pub accuracy: u32,
    shares: [i16; MOST_SYMBOLS],
}

impl Distribution {
    pub fn new(accuracy: u32, given: &[i16]) -> Self {
        let mut shares = [0; MOST_SYMBOLS];
        shares[..given.len()].copy_from_slice(given);
        Self { accuracy, shares }
    }

    pub fn certain(symbol: usize) -> Self {
        Self { accuracy: 0, shares: std::array::from_fn(|other| i16::from(other == symbol)) }
    }

    pub fn read(section: &mut Section, symbols: usize, finest: u32) -> Checked<Self> {
        let accuracy = 5 + section.bits(0, 4) as u32;
        ensure(accuracy <= finest)?;
        let (mut shares, mut symbol, mut at, mut free) = ([0; MOST_SYMBOLS], 0, 4, 1_usize << accuracy);
        while free > 0 {
            ensure(symbol < symbols)?;
            // A value is at most `free` + 1. The codes that this leaves over save the smallest values a bit.
            let width = (free + 1).ilog2();
            let spare = (2 << width) - (free + 2);
            let (short, long) = (section.bits(at, width), section.bits(at, width + 1));
            let value = if long >> width == 0 || short < spare { short } else { long - spare };
            at += width as usize + usize::from(short >= spare);
            shares[symbol] = value as i16 - 1;
            free -= value.abs_diff(1);
            symbol += 1;
            let mut has_more_zeros = value == 1;
            while has_more_zeros && symbol < symbols {
                let zeros = section.bits(at, 2);
                (symbol, at, has_more_zeros) = (symbol + zeros, at + 2, zeros == 3);
            }
        }
        section.take(at.div_ceil(8)).map(|_| Self { accuracy, shares })
    }

    /// Those past 2^`accuracy` are never reached.
    pub fn states(&self) -> [State; MOST_STATES] {
        let (mut states, size) = ([State::default(); MOST_STATES], 1 << self.accuracy);
        let mut common = size;
        for (symbol, _) in (0..).zip(self.shares).filter(|&(_, share)| share == RARE) {
            common -= 1;
            states[common].symbol = symbol;
        }
        let stride = size / 2 + size / 8 + 3;
        let mut places = (0..size).map(|turn| turn * stride % size).filter(|&place| place < common);
        for (symbol, share) in (0..).zip(self.shares) {
            places.by_ref().take(share.max(0) as usize).for_each(|place| states[place].symbol = symbol);
        }
        let mut ranks = self.shares.map(i16::unsigned_abs);
        for state in &mut states[..size] {
            let rank = &mut ranks[usize::from(state.symbol)];
            state.bits = (self.accuracy - rank.ilog2()) as u8;
            state.next = (*rank << state.bits) - size as u16;
            *rank += 1;
        }
        states
    }
}
