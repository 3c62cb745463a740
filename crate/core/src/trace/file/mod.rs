//! Files: bytes are pulled through decompression and decoding a piece at a time.

mod decode;
mod oracle;
mod stream;
mod unpack;
mod zstd;

use super::text::{SAMPLE_BYTES, Shortcut, TextReader, preview};
use super::{Format, MAX_BYTES, ReadOptions, Reading, Trace};
use crate::{Error, Result, refuse};
use decode::Decoder;
use std::io::Read;
use stream::{Stream, too_large};

/// A file that has gone this far with no request is not worth reading on.
const LONGEST_SILENCE: usize = 32 << 20;

/// Reads a file in any format. `size` is its length in bytes, or 0 if that is not known.
pub fn read_file(source: &mut dyn Read, size: u64, options: &ReadOptions) -> Result<(Trace, Reading)> {
    if size > MAX_BYTES {
        return Err(too_large("The file is"));
    }
    let mut stream = unpack::open(source, size)?;
    let opening = stream.bytes();
    let is_oracle = match options.format {
        Format::OracleGeneral if !opening.is_empty() && !opening.contains(&0) => {
            return Err(Error::new("This file is text, and oracleGeneral is a binary format.").at("format"));
        }
        Format::OracleGeneral => true,
        Format::Auto => oracle::is_likely(opening),
        _ => false,
    };
    if is_oracle { oracle::read(&mut stream, options) } else { read_as_text(&mut stream, options) }
}

fn read_as_text(stream: &mut Stream, options: &ReadOptions) -> Result<(Trace, Reading)> {
    let mut decoder = Decoder::for_opening(stream.bytes())?;
    let mut text = String::new();
    let mut decode_more = |text: &mut String| -> Result<bool> {
        let decoded = decoder.decode(stream.bytes(), stream.is_over(), text)?;
        let was_last = stream.is_over();
        stream.advance(decoded).map(|()| was_last)
    };
    let mut is_last = false;
    while !is_last && text.len() <= SAMPLE_BYTES {
        is_last = decode_more(&mut text)?;
    }
    let mut reader = TextReader::new(&text, options)?;
    let (mut shortcut, mut silence) = (Shortcut::default(), 0);
    loop {
        let before = reader.requests();
        let done = reader.feed(&text, is_last, &mut |reader, text| shortcut.read(reader, text))?;
        silence = if reader.requests() == before { silence + done } else { 0 };
        if is_last {
            break;
        } else if silence > LONGEST_SILENCE {
            refuse!(
                "The file runs on for {} MiB with no request, so it is not a trace.",
                LONGEST_SILENCE >> 20
            );
        }
        text.drain(..done);
        is_last = decode_more(&mut text)?;
    }
    let preview = preview::of(&reader);
    let (trace, reading) = reader.finish()?;
    let mut reading = Reading { preview, ..reading };
    if decoder.has_met_legacy_bytes {
        reading.notes.push(
            "The file is not UTF-8, so it was read as Windows-1252. Only how names look depends on that."
                .to_owned(),
        );
    }
    Ok((trace, reading))
}
