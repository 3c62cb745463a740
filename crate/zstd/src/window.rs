//! The output: the open block, after the earlier bytes that it may repeat.

use crate::literals::Literals;
use crate::sequences::Sequence;
use crate::{BLOCK, Checked, Damaged, ensure};
use std::collections::TryReserveError;
use std::hint::black_box;

/// Bytes are copied so many at a time, even past the end. A copy of a variable length is a slow call in wasm.
pub const STRIDE: usize = 16;
/// The earlier bytes are moved to the front once about as many again have come, within these limits.
const SPARE: [usize; 2] = [4 * BLOCK, 32 << 20];

#[derive(Default)]
pub struct Window {
    bytes: Vec<u8>,
    /// How many earlier bytes are kept.
    reach: usize,
    /// Of the open block.
    start: usize,
    end: usize,
}

impl Window {
    fn spare(&self) -> usize {
        self.reach.clamp(SPARE[0], SPARE[1])
    }

    pub fn begin(&mut self, reach: u64) -> Result<(), TryReserveError> {
        (self.reach, self.start, self.end) = (reach.try_into().unwrap_or(usize::MAX), 0, 0);
        let most = self.reach.saturating_add(self.spare() + BLOCK + STRIDE);
        self.bytes.try_reserve_exact(most.saturating_sub(self.bytes.len()))
    }

    pub fn block(&self) -> &[u8] {
        &self.bytes[self.start..self.end]
    }

    pub fn open_block(&mut self) {
        if self.end > self.reach + self.spare() {
            self.bytes.copy_within(self.end - self.reach..self.end, 0);
            self.end = self.reach;
        }
        self.start = self.end;
        self.bytes.resize(self.bytes.len().max(self.start + BLOCK + STRIDE), 0);
    }

    /// The next bytes of the block, to be filled.
    pub fn extend(&mut self, length: usize) -> Checked<&mut [u8]> {
        ensure(self.end + length <= self.start + BLOCK)?;
        self.end += length;
        Ok(&mut self.bytes[self.end - length..self.end])
    }

    pub fn execute(&mut self, batch: &[Sequence], literals: &mut Literals) -> Checked {
        let bytes = &mut self.bytes[..self.start + BLOCK + STRIDE];
        // Kept from being inlined: an engine optimises a small function sooner.
        self.end =
            black_box(execute as fn(&[_], &mut _, &mut [u8], _) -> _)(batch, literals, bytes, self.end)?;
        Ok(())
    }
}

/// Writes from `end` on, and leaves a stride of `bytes` over. Gives the new end.
fn execute(batch: &[Sequence], literals: &mut Literals, bytes: &mut [u8], mut end: usize) -> Checked<usize> {
    let (source, mut used) = (&*literals.bytes, literals.used);
    let literals_at = |at: usize| *source[at % BLOCK..].first_chunk().expect("a stride follows the literals");
    for sequence in batch {
        let start = end + sequence.literals as usize;
        *stride_at(bytes, end)? = literals_at(used);
        if sequence.literals as usize > STRIDE {
            for done in (STRIDE..sequence.literals as usize).step_by(STRIDE) {
                *stride_at(bytes, end + done)? = literals_at(used + done);
            }
        }
        (used, end) = (used + sequence.literals as usize, start + sequence.length as usize);

        let (mut from, mut to) = (start.wrapping_sub(sequence.offset as usize), start);
        ensure(from < to)?;
        *stride_at(bytes, to)? = *stride_at(bytes, from)?;
        if sequence.length > sequence.offset || sequence.length as usize > STRIDE {
            loop {
                // A match may repeat bytes that it has just written. Until those fill a stride, they double.
                let gap = to - from;
                (from, to) = if gap < STRIDE { (from, to + gap) } else { (from + STRIDE, to + STRIDE) };
                if to >= end {
                    break;
                }
                *stride_at(bytes, to)? = *stride_at(bytes, from)?;
            }
        }
    }
    literals.used = used;
    stride_at(bytes, end).map(|_| end)
}

#[inline(always)]
fn stride_at(bytes: &mut [u8], at: usize) -> Checked<&mut [u8; STRIDE]> {
    bytes.get_mut(at..at + STRIDE).and_then(|stride| stride.try_into().ok()).ok_or(Damaged)
}
