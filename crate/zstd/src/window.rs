//! The output: the open block, after the earlier bytes that it may repeat.

use crate::literals::Literals;
use crate::sequences::Sequence;
use crate::{BLOCK, Checked, Damaged, ensure};
use std::collections::TryReserveError;
use std::hint::black_box;

/// Short copies take this many bytes, whatever their length. A copy of a variable length is a slow call in wasm.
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
    let (source, mut used, limit) =
        (&*literals.bytes, literals.used, bytes.len().checked_sub(STRIDE).ok_or(Damaged)?);
    for sequence in batch {
        let (count, offset, length) =
            (sequence.literals as usize, sequence.offset as usize, sequence.length as usize);
        let (start, from) = (end + count, (end + count).wrapping_sub(offset));
        // Said in full, so that the compiler drops its own checks.
        ensure(end <= start && from < start && start <= limit)?;
        if count <= STRIDE {
            bytes[end..end + STRIDE].copy_from_slice(&source[used % BLOCK..][..STRIDE]);
        } else {
            bytes[end..start].copy_from_slice(source.get(used..used + count).ok_or(Damaged)?);
        }
        (used, end) = (used + count, start + length);
        if length <= STRIDE && length <= offset {
            copy_stride(bytes, from, start);
        } else {
            ensure(end <= limit)?;
            repeat(bytes, offset, start, end);
        }
    }
    ensure(end <= limit)?;
    literals.used = used;
    Ok(end)
}

#[inline(always)]
fn copy_stride(bytes: &mut [u8], from: usize, to: usize) {
    let stride: [u8; STRIDE] = bytes[from..from + STRIDE].try_into().expect("the lengths agree");
    bytes[to..to + STRIDE].copy_from_slice(&stride);
}

/// A match may be longer than its offset, and then repeats bytes that it has just written.
#[inline(always)]
fn repeat(bytes: &mut [u8], offset: usize, start: usize, end: usize) {
    let (from, mut to) = (start - offset, start);
    if end - start <= 4 * STRIDE {
        while to < end {
            copy_stride(bytes, to - offset, to);
            to += offset.min(STRIDE);
        }
    }
    while to < end {
        let length = (to - from).min(end - to);
        bytes.copy_within(from..from + length, to);
        to += length;
    }
}
