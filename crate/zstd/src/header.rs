//! What opens a frame.

use crate::{ensure, read_number};
use std::io::{self, Read};

const SIGNATURE: u64 = 0xfd2f_b528;
/// Its lowest four bits may be anything.
const SKIPPABLE: u64 = 0x184d_2a50;

#[derive(Debug, Clone, Copy)]
pub struct Header {
    /// How many bytes back a match may reach.
    pub window: u64,
    pub content_size: Option<u64>,
    pub needs_dictionary: bool,
    pub has_checksum: bool,
}

impl Header {
    /// A skippable frame is passed over, and has no header.
    pub fn read(source: &mut dyn Read) -> io::Result<Option<Self>> {
        let signature = read_number(source, 4)?;
        if signature & !15 == SKIPPABLE {
            let length = read_number(source, 4)?;
            ensure(io::copy(&mut source.take(length), &mut io::sink())? == length)?;
            return Ok(None);
        }
        ensure(signature == SIGNATURE)?;
        let flags = read_number(source, 1)? as usize;
        let (is_one_segment, is_reserved, has_checksum) = (flags & 32 != 0, flags & 8 != 0, flags & 4 != 0);
        ensure(!is_reserved)?;
        let stated_window = read_number(source, usize::from(!is_one_segment))?;
        let needs_dictionary = read_number(source, [0, 1, 2, 4][flags & 3])? != 0;
        let content_size = match [usize::from(is_one_segment), 2, 4, 8][flags >> 6] {
            0 => None,
            2 => Some(256 + read_number(source, 2)?),
            length => Some(read_number(source, length)?),
        };
        let window = match content_size {
            Some(size) if is_one_segment => size,
            _ => (8 + (stated_window & 7)) << (7 + (stated_window >> 3)),
        };
        Ok(Some(Self { window, content_size, needs_dictionary, has_checksum }))
    }
}
