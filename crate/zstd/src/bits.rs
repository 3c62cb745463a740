//! Reads the bytes and bits of a packed block.
//!
//! No read of bits is checked: its place wraps round inside the buffer. One that strays gives nonsense,
//! and the stream is then found not to end where it should.

use crate::{BLOCK, Checked, Damaged, ensure, little_endian, zeroed};
use std::io::{self, Read};

const RING: usize = 2 * BLOCK;
/// Before the block, so that looking past the start of a stream does not wrap.
const MARGIN: usize = 8;

type Bytes = [u8; RING + 8];

/// At least 57 bits, from this one up.
#[inline(always)]
fn word_at(bytes: &Bytes, bit: usize) -> u64 {
    u64::from_le_bytes(*bytes[bit / 8 % RING..].first_chunk().expect("8 bytes follow the ring")) >> (bit % 8)
}

#[inline(always)]
fn lowest(word: u64, count: u32) -> u64 {
    word & !(u64::MAX << count)
}

pub struct Block(Box<Bytes>);

impl Default for Block {
    fn default() -> Self {
        Self(zeroed())
    }
}

impl Block {
    pub fn fill(&mut self, source: &mut dyn Read, size: usize) -> io::Result<Section<'_>> {
        ensure(size <= BLOCK)?;
        source.read_exact(&mut self.0[MARGIN..][..size])?;
        Ok(Section { block: &self.0, start: MARGIN, end: MARGIN + size })
    }
}

/// A part of a block, which is taken from its front.
pub struct Section<'a> {
    block: &'a Bytes,
    start: usize,
    end: usize,
}

impl<'a> Section<'a> {
    pub fn bytes(&self) -> &'a [u8] {
        &self.block[self.start..self.end]
    }

    pub fn take(&mut self, length: usize) -> Checked<Self> {
        ensure(length <= self.end - self.start)?;
        self.start += length;
        Ok(Self { block: self.block, start: self.start - length, end: self.start })
    }

    /// Of up to 4 bytes.
    pub fn number(&mut self, length: usize) -> Checked<usize> {
        Ok(little_endian(self.take(length)?.bytes()) as usize)
    }

    /// `count` bits, of which the first is so many from the front.
    pub fn bits(&self, first: usize, count: u32) -> usize {
        lowest(word_at(self.block, 8 * self.start + first), count) as usize
    }

    /// The highest 1 of the last byte marks where the stream starts.
    pub fn backward(self) -> Checked<Backward<'a>> {
        let mark = self.bytes().last().and_then(|last| last.checked_ilog2()).ok_or(Damaged)?;
        Ok(Backward { block: self.block, at: 8 * (self.end - 1) + mark as usize, end: 8 * self.start })
    }
}

/// A stream of bits, read from the highest down.
#[derive(Clone, Copy)]
pub struct Backward<'a> {
    block: &'a Bytes,
    at: usize,
    end: usize,
}

impl Backward<'_> {
    #[inline(always)]
    pub fn skip(&mut self, count: u32) {
        self.at = self.at.wrapping_sub(count as usize);
    }

    /// The next 56 bits, at the top of a word.
    #[inline(always)]
    pub fn peek(&self) -> u64 {
        word_at(self.block, self.at.wrapping_sub(56)) << 8
    }

    /// Takes up to 57 bits. They are the lowest of the word, under others.
    #[inline(always)]
    pub fn word(&mut self, count: u32) -> u64 {
        self.skip(count);
        word_at(self.block, self.at)
    }

    /// As two calls of [`Self::word`], but most often with one load, which need not wait for the counts.
    #[inline(always)]
    pub fn two_words(&mut self, first: u32, second: u32) -> (u64, u64) {
        if first + second > 56 {
            return (self.word(first), self.word(second));
        }
        let word = word_at(self.block, self.at.wrapping_sub(56)) >> (56 - first - second);
        self.skip(first + second);
        (word >> second, word)
    }

    pub fn read(&mut self, count: u32) -> usize {
        lowest(self.word(count), count) as usize
    }

    pub fn is_overrun(&self) -> bool {
        self.at < self.end
    }

    /// The stream must have ended, but for so many bits that were read in vain.
    pub fn finish(self, unneeded: u32) -> Checked {
        ensure(self.at == self.end - unneeded as usize)
    }
}
