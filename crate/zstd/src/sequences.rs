//! A block is a list of sequences: take some literals, then repeat some earlier bytes.

use crate::bits::{Backward, Section};
use crate::codes::{LITERAL_COUNTS, MATCH_LENGTHS, OFFSETS, Table};
use crate::{Checked, Damaged, ensure};
use std::hint::{black_box, select_unpredictable as select};

/// Decoding and copying take turns by the batch, as one loop for both would run out of registers.
const BATCH: usize = 256;

#[derive(Clone, Copy, Default)]
pub struct Sequence {
    pub literals: u32,
    /// How far back the repeated bytes start.
    pub offset: u32,
    pub length: u32,
}

/// What one block hands on to the next.
#[derive(Default)]
pub struct Sequences {
    /// For literal counts, offsets and match lengths.
    tables: [Table; 3],
    /// The latest first.
    recent_offsets: [u32; 3],
}

/// How far a block has been read.
struct Place<'a> {
    stream: Backward<'a>,
    states: [u32; 3],
}

/// The values 1 to 3 name recent offsets, or one place further on where no literal comes first.
/// Branches would often be mispredicted.
#[inline(always)]
fn resolve(value: u32, literals: u32, [first, second, third]: [u32; 3]) -> [u32; 3] {
    let place = value.min(4) + u32::from(literals == 0);
    let unlisted = select(value > 3, value.wrapping_sub(3), first.wrapping_sub(1));
    let offset = select(place > 2, select(place == 3, third, unlisted), select(place == 1, first, second));
    [offset, select(place == 1, second, first), select(place > 2, second, third)]
}

impl Sequences {
    pub fn begin(&mut self) {
        self.tables.iter_mut().for_each(|table| table.accuracy = None);
        self.recent_offsets = [1, 4, 8];
    }

    pub fn decode(
        &mut self,
        mut section: Section,
        mut execute: impl FnMut(&[Sequence]) -> Checked,
    ) -> Checked {
        let count = match section.number(1)? {
            255 => 0x7f00 + section.number(2)?,
            high @ 128.. => ((high - 128) << 8) + section.number(1)?,
            count => count,
        };
        if count == 0 {
            return ensure(section.bytes().is_empty());
        }
        let mut place = self.read_tables(section)?;
        let mut room = [Sequence::default(); BATCH];
        let mut unneeded = 0;
        for first in (0..count).step_by(BATCH) {
            let batch = &mut room[..BATCH.min(count - first)];
            // Kept from being inlined: an engine optimises a small function sooner.
            unneeded = black_box(Self::decode_batch as fn(&mut _, &mut Place, &mut [_]) -> _)(
                self, &mut place, batch,
            );
            execute(batch)?;
        }
        place.stream.finish(unneeded)
    }

    fn read_tables<'a>(&mut self, mut section: Section<'a>) -> Checked<Place<'a>> {
        let modes = section.number(1)?;
        ensure(modes & 3 == 0)?;
        let kinds =
            [(LITERAL_COUNTS, modes >> 6), (OFFSETS, modes >> 4 & 3), (MATCH_LENGTHS, modes >> 2 & 3)];
        for (table, (alphabet, mode)) in self.tables.iter_mut().zip(kinds) {
            table.read(&alphabet, mode, &mut section)?;
        }
        let mut place = Place { stream: section.backward()?, states: [0; 3] };
        for (state, table) in place.states.iter_mut().zip(&self.tables) {
            *state = place.stream.read(table.accuracy.ok_or(Damaged)?) as u32;
        }
        Ok(place)
    }

    /// Gives the number of bits that led to the states after the batch.
    fn decode_batch(&mut self, place: &mut Place, batch: &mut [Sequence]) -> u32 {
        let (mut stream, [mut for_literals, mut for_offset, mut for_length]) = (place.stream, place.states);
        let (mut recent, mut state_bits) = (self.recent_offsets, 0);
        for sequence in batch {
            let [literals, offset, length] = &self.tables;
            let (literals, offset, length) =
                (literals.entry(for_literals), offset.entry(for_offset), length.entry(for_length));
            state_bits = literals.next_state.bits + length.next_state.bits + offset.next_state.bits;
            let (early, late) = (offset.number.bits + length.number.bits, literals.number.bits + state_bits);
            let (mut of_match, mut word) = stream.two_words(early, late);
            for_offset = offset.next_state.take(&mut word);
            for_length = length.next_state.take(&mut word);
            for_literals = literals.next_state.take(&mut word);
            sequence.literals = literals.number.take(&mut word);
            sequence.length = length.number.take(&mut of_match);
            recent = resolve(offset.number.take(&mut of_match), sequence.literals, recent);
            sequence.offset = recent[0];
        }
        (*place, self.recent_offsets) =
            (Place { stream, states: [for_literals, for_offset, for_length] }, recent);
        state_bits
    }
}
