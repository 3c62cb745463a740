//! The bytes of a block that repeat nothing.

use crate::bits::Section;
use crate::huffman::Huffman;
use crate::window::STRIDE;
use crate::{BLOCK, Checked, Damaged, ensure, zeroed};

pub struct Literals {
    pub bytes: Box<[u8; BLOCK + STRIDE]>,
    /// How many the block's sequences have taken. A damaged block may take more than there are.
    pub used: usize,
    count: usize,
    /// A later block of the frame may use it again.
    code: Option<Huffman>,
}

impl Default for Literals {
    fn default() -> Self {
        Self { bytes: zeroed(), used: 0, count: 0, code: None }
    }
}

impl Literals {
    pub fn begin(&mut self) {
        self.code = None;
    }

    pub fn unused(&self) -> Checked<&[u8]> {
        self.bytes[..self.count].get(self.used..).ok_or(Damaged)
    }

    pub fn decode(&mut self, section: &mut Section) -> Checked {
        let (kind, format) = (section.bits(0, 2), section.bits(2, 2));
        let is_coded = kind >= 2;
        // The header's length in bytes, and the first bit and the width of its sizes.
        let (length, first, width) = match is_coded {
            true => [(3, 4, 10), (3, 4, 10), (4, 4, 14), (5, 4, 18)][format],
            false => [(1, 3, 5), (2, 4, 12), (1, 3, 5), (3, 4, 20)][format],
        };
        let header = section.take(length)?;
        let count = header.bits(first, width);
        ensure(count <= BLOCK)?;
        (self.used, self.count) = (0, count);
        let bytes = &mut self.bytes[..count];
        match kind {
            0 => bytes.copy_from_slice(section.take(count)?.bytes()),
            1 => bytes.fill(section.number(1)? as u8),
            _ => {
                let mut packed = section.take(header.bits(first + width as usize, width))?;
                if kind == 2 {
                    self.code = Some(Huffman::read(&mut packed)?);
                }
                let code = self.code.as_ref().ok_or(Damaged)?;
                match format {
                    0 => code.decode(packed.backward()?, bytes)?,
                    _ => code.decode_quarters(packed, bytes)?,
                }
            }
        }
        Ok(())
    }
}
