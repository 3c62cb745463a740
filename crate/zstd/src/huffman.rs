//! The prefix code of a block's literals.

use crate::bits::{Backward, Section};
use crate::fse::Distribution;
use crate::{Checked, ensure};

const LONGEST_CODE: u32 = 11;
/// So many codes always fit in one look at a stream.
const AT_ONCE: usize = 5;

/// By the next [`LONGEST_CODE`] bits: a byte, and the length of its code.
pub struct Huffman([[u8; 2]; 1 << LONGEST_CODE]);

/// Of each byte but the last that occurs. A weight that is 1 greater makes a code 1 bit shorter; 0 is no code.
fn read_weights(section: &mut Section) -> Checked<Vec<u8>> {
    let length = section.number(1)?;
    if let Some(count @ 1..) = length.checked_sub(127) {
        let pairs = section.take(count.div_ceil(2))?.bytes();
        return Ok(pairs.iter().flat_map(|pair| [pair >> 4, pair & 15]).take(count).collect());
    }
    let mut packed = section.take(length)?;
    let distribution = Distribution::read(&mut packed, LONGEST_CODE as usize + 1, 6)?;
    let (states, mut stream) = (distribution.states(), packed.backward()?);
    let [mut first, mut second] = [(); 2].map(|()| states[stream.read(distribution.accuracy)]);
    let mut weights = Vec::new();
    ensure(!stream.is_overrun())?;
    // Two states take turns, until one finds too few bits for its next.
    while !stream.is_overrun() {
        ensure(weights.len() < 254)?;
        weights.push(first.symbol);
        (first, second) = (second, states[usize::from(first.next) + stream.read(first.bits.into())]);
    }
    weights.push(first.symbol);
    Ok(weights)
}

impl Huffman {
    pub fn read(section: &mut Section) -> Checked<Self> {
        let mut weights = read_weights(section)?;
        let stated: u32 = weights.iter().map(|&weight| 1 << weight >> 1).sum();
        ensure((1..1 << LONGEST_CODE).contains(&stated))?;
        let longest = stated.ilog2() + 1;
        let rest = (1 << longest) - stated;
        ensure(rest.is_power_of_two())?;
        weights.push(rest.ilog2() as u8 + 1);

        let (mut table, mut filled) = ([[0; 2]; 1 << LONGEST_CODE], 0);
        for (weight, length) in (1..).zip((1..=longest).rev()) {
            for (byte, _) in (0..=u8::MAX).zip(&weights).filter(|&(_, &own)| own == weight) {
                let entries = 1 << (LONGEST_CODE - length);
                table[filled..][..entries].fill([byte, length as u8]);
                filled += entries;
            }
        }
        Ok(Self(table))
    }

    #[inline(always)]
    fn decode_few(&self, stream: &mut Backward, bytes: &mut [u8]) {
        let (mut word, mut used) = (stream.peek(), 0);
        for byte in bytes {
            let [decoded, length] = self.0[(word >> (64 - LONGEST_CODE)) as usize];
            (*byte, word, used) = (decoded, word << length, used + u32::from(length));
        }
        stream.skip(used);
    }

    pub fn decode(&self, mut stream: Backward, bytes: &mut [u8]) -> Checked {
        bytes.chunks_mut(AT_ONCE).for_each(|few| self.decode_few(&mut stream, few));
        stream.finish(0)
    }

    /// Four streams, each with a quarter of the bytes.
    pub fn decode_quarters(&self, mut section: Section, bytes: &mut [u8]) -> Checked {
        let mut lengths = section.take(6)?;
        let mut next_stream = || section.take(lengths.number(2)?)?.backward();
        let streams = [next_stream()?, next_stream()?, next_stream()?, section.backward()?];
        let quarter = bytes.len().div_ceil(4);
        ensure(3 * quarter <= bytes.len())?;
        let (first_half, second_half) = bytes.split_at_mut(2 * quarter);
        self.decode_two([streams[0], streams[1]], first_half.split_at_mut(quarter))?;
        self.decode_two([streams[2], streams[3]], second_half.split_at_mut(quarter))
    }

    /// By turns, so that the processor works on one while the other waits for the table.
    #[inline(never)]
    fn decode_two(&self, streams: [Backward; 2], (left, right): (&mut [u8], &mut [u8])) -> Checked {
        let [mut first, mut second] = streams;
        let together = right.len() / AT_ONCE * AT_ONCE;
        for (left, right) in
            left.as_chunks_mut::<AT_ONCE>().0.iter_mut().zip(right.as_chunks_mut::<AT_ONCE>().0)
        {
            self.decode_few(&mut first, left);
            self.decode_few(&mut second, right);
        }
        self.decode(first, &mut left[together..])?;
        self.decode(second, &mut right[together..])
    }
}
