//! Decodes zstd (RFC 8878) a block at a time, without dictionaries. docs/speed.md says why no library does it.

mod bits;
mod codes;
mod fse;
mod header;
mod huffman;
mod literals;
mod sequences;
mod window;

use bits::Block;
pub use header::Header;
use literals::Literals;
use sequences::Sequences;
use std::collections::TryReserveError;
use std::hash::Hasher;
use std::io::{self, ErrorKind, Read};
use twox_hash::XxHash64;
use window::Window;

/// The most bytes in a block, packed or unpacked.
const BLOCK: usize = 1 << 17;

struct Damaged;

type Checked<T = ()> = Result<T, Damaged>;

impl From<Damaged> for io::Error {
    fn from(_: Damaged) -> Self {
        ErrorKind::InvalidData.into()
    }
}

#[inline(always)]
fn ensure(holds: bool) -> Checked {
    if holds { Ok(()) } else { Err(Damaged) }
}

/// On the heap from the first: the stack of wasm is small.
fn zeroed<const LENGTH: usize>() -> Box<[u8; LENGTH]> {
    vec![0; LENGTH].try_into().expect("the lengths agree")
}

/// Of up to 8 bytes.
fn little_endian(bytes: &[u8]) -> u64 {
    bytes.iter().rev().fold(0, |number, &byte| number << 8 | u64::from(byte))
}

fn read_number(source: &mut dyn Read, length: usize) -> io::Result<u64> {
    let bytes = &mut [0; 8][..length];
    source.read_exact(bytes).map(|()| little_endian(bytes))
}

/// The frame that is being decoded.
struct Frame {
    header: Header,
    length: u64,
    checksum: XxHash64,
}

/// Keeps its buffers from one frame to the next.
#[derive(Default)]
pub struct Decoder {
    frame: Option<Frame>,
    block: Block,
    literals: Literals,
    sequences: Sequences,
    window: Window,
}

impl Decoder {
    /// The caller should first refuse a header that needs a dictionary, or too much memory for its window.
    pub fn begin(&mut self, header: Header) -> Result<(), TryReserveError> {
        self.window.begin(header.window)?;
        self.literals.begin();
        self.sequences.begin();
        self.frame = Some(Frame { header, length: 0, checksum: XxHash64::with_seed(0) });
        Ok(())
    }

    pub fn is_in_frame(&self) -> bool {
        self.frame.is_some()
    }

    /// What the latest block holds.
    pub fn output(&self) -> &[u8] {
        self.window.block()
    }

    /// With its last block, a frame is held to its stated size and checksum. An error ends the frame.
    pub fn decode_block(&mut self, source: &mut dyn Read) -> io::Result<()> {
        let mut frame = self.frame.take().ok_or(Damaged)?;
        let fields = read_number(source, 3)? as usize;
        let (is_last, kind, size) = (fields & 1 == 1, fields >> 1 & 3, fields >> 3);
        self.window.open_block();
        match kind {
            0 => source.read_exact(self.window.extend(size)?)?,
            1 => self.window.extend(size)?.fill(read_number(source, 1)? as u8),
            2 => {
                let mut rest = self.block.fill(source, size)?;
                self.literals.decode(&mut rest)?;
                self.sequences.decode(rest, |batch| self.window.execute(batch, &mut self.literals))?;
                self.window.extend(self.literals.unused()?.len())?.copy_from_slice(self.literals.unused()?);
            }
            _ => return Err(Damaged.into()),
        }
        let output = self.window.block();
        frame.length += output.len() as u64;
        if frame.header.has_checksum {
            frame.checksum.write(output);
        }
        if !is_last {
            self.frame = Some(frame);
            return Ok(());
        }
        ensure(frame.header.content_size.is_none_or(|size| size == frame.length))?;
        if frame.header.has_checksum {
            ensure(read_number(source, 4)? as u32 == frame.checksum.finish() as u32)?;
        }
        Ok(())
    }
}
