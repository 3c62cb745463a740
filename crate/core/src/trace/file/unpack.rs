//! Knows a file's wrapping by its first bytes, and takes off gzip and zstd.

use super::stream::{Stream, too_large};
use super::zstd::{Frames, first_frame_size};
use crate::trace::MAX_BYTES;
use crate::{Result, refuse};
use flate2::bufread::GzDecoder;
use std::cell::Cell;
use std::io::{self, BufRead, BufReader, Read};
use std::rc::Rc;

/// A server may compress a compressed file once more.
const MOST_LAYERS: usize = 2;
const UNPACK_IT: &str = "Unpack it first, or use gzip or zstd";
const SAVE_AS_CSV: &str = "Save the requests as CSV or plain text";

/// Signatures with their offsets, what each is, and the way out.
const UNREADABLE: [(usize, &[u8], &str, &str); 11] = [
    (0, b"\xfd7zXZ\0", "compressed with xz", UNPACK_IT),
    (4, b"1AY&SY", "compressed with bzip2", UNPACK_IT),
    (0, b"\x04\x22\x4d\x18", "compressed with lz4", UNPACK_IT),
    (0, b"7z\xbc\xaf", "a 7z archive", UNPACK_IT),
    (257, b"ustar", "a tar archive", "Take the trace out of it first"),
    (0, b"PK\x03\x04", "a zip archive or a spreadsheet’s workbook", "Unpack it, or save the sheet as CSV"),
    (0, b"\xd0\xcf\x11\xe0", "an Office document", SAVE_AS_CSV),
    (0, b"PAR1\x15", "in Parquet format", SAVE_AS_CSV),
    (0, b"%PDF-", "a PDF", SAVE_AS_CSV),
    (0, b"{\\rtf", "rich text (RTF)", SAVE_AS_CSV),
    (0, b"\x89PNG", "a picture", SAVE_AS_CSV),
];

/// The file's content, unpacked.
pub fn open(source: &mut dyn Read, size: u64) -> Result<Stream<'_>> {
    let taken = Rc::new(Cell::new(0));
    let mut stream = Stream::new(Box::new(Metered { source, taken: taken.clone() }), None, size)?;
    for _ in 0..=MOST_LAYERS {
        let opening = stream.bytes();
        let has = |offset: usize, signature: &[u8]| {
            opening.get(offset..).is_some_and(|rest| rest.starts_with(signature))
        };
        if let Some((_, _, what, advice)) =
            UNREADABLE.iter().find(|(offset, signature, ..)| has(*offset, signature))
        {
            refuse!("This file is {what}, which Hindsight does not read. {advice}.");
        }
        let packing = match opening {
            [0x1f, 0x8b, 8, ..] | [0x1f, 0x8b] => "gzip",
            [0x28, 0xb5, 0x2f, 0xfd, ..] | [0x50..=0x5f, 0x2a, 0x4d, 0x18, ..] => "zstd",
            _ => return Ok(stream),
        };
        let promised = first_frame_size(opening);
        let packed: Packed = BufReader::with_capacity(1 << 15, Box::new(stream.into_reader()));
        let source: Box<dyn Read> = if packing == "gzip" {
            Box::new(Members(Some(GzDecoder::new(packed))))
        } else {
            Box::new(Frames::new(packed))
        };
        stream = Stream::new(
            Box::new(BombGuard { source, size, taken: taken.clone(), given: 0 }),
            Some(packing),
            promised,
        )?;
    }
    refuse!("This file is compressed more than twice over. Unpack it first.")
}

pub type Packed<'a> = BufReader<Box<dyn Read + 'a>>;

/// Passes over the zeros of a tape, or the line end that an editor or a script added. False at the end.
pub fn skip_padding(packed: &mut Packed) -> io::Result<bool> {
    let is_padding = |byte: &&u8| matches!(byte, 0 | b'\n' | b'\r' | b' ' | b'\t' | 0x1a);
    while let count @ 1.. = packed.fill_buf()?.iter().take_while(is_padding).count() {
        packed.consume(count);
    }
    Ok(!packed.fill_buf()?.is_empty())
}

/// Gzip files joined end to end.
struct Members<'a>(Option<GzDecoder<Packed<'a>>>);

impl Read for Members<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while let Some(member) = &mut self.0 {
            if let count @ 1.. = member.read(out)? {
                return Ok(count);
            }
            let has_more = skip_padding(member.get_mut())?;
            self.0 = self.0.take().filter(|_| has_more).map(|member| GzDecoder::new(member.into_inner()));
        }
        Ok(0)
    }
}

/// Counts the bytes taken from the file itself.
struct Metered<'a> {
    source: &'a mut dyn Read,
    taken: Rc<Cell<u64>>,
}

impl Read for Metered<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        self.source.read(out).inspect(|&count| self.taken.set(self.taken.get() + count as u64))
    }
}

/// Stops early on a file that swells a hundredfold and is heading for twice the limit.
struct BombGuard<'a> {
    source: Box<dyn Read + 'a>,
    size: u64,
    taken: Rc<Cell<u64>>,
    given: u64,
}

impl Read for BombGuard<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        const EVIDENCE: u64 = 64 << 20;
        let swelling = self.given / self.taken.get().max(1);
        if self.given > EVIDENCE && swelling > 100 && swelling * self.size > 2 * MAX_BYTES {
            return Err(io::Error::other(too_large("At the rate at which it unpacks, the file is")));
        }
        self.source.read(out).inspect(|&count| self.given += count as u64)
    }
}
