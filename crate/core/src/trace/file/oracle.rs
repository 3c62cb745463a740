//! libCacheSim's oracleGeneral: little-endian records of a u32 time, a u64 id, a u32 size and the
//! i64 number of the id's next request. Only the id is used, so a wrong "next" cannot mislead OPT.
//! As in libCacheSim, a record of size 0 is no request.

use super::stream::Stream;
use crate::number::{counted, grouped};
use crate::trace::names::BATCH;
use crate::trace::sink::Sink;
use crate::trace::{Format, ReadOptions, Reading, Trace};
use crate::{Error, Result, refuse};
use std::hint::black_box;

const RECORD: usize = 24;
const ID: usize = 4;
const SIZE: usize = 12;
const NEXT: usize = 16;

#[inline(always)]
fn field(record: &[u8; RECORD], offset: usize) -> u64 {
    u64::from_le_bytes(*record[offset..].first_chunk().expect("each field is inside the record"))
}

/// The format has no signature, but each "next" is small or means never, as text in no encoding is.
pub fn is_likely(opening: &[u8]) -> bool {
    let (records, _) = opening.as_chunks::<RECORD>();
    let is_plausible = |record| matches!(field(record, NEXT) as i64, -2..0x8_0000_0000 | i64::MAX);
    records.iter().all(is_plausible) && records.iter().any(|record| *record != [0; RECORD])
}

#[inline(always)]
fn has_size(record: &[u8; RECORD]) -> bool {
    field(record, SIZE) as u32 != 0
}

fn read_batch(records: &[[u8; RECORD]], keeps_all: bool, sink: &mut Sink) -> Result<()> {
    let (mut ids, mut kept) = ([0; BATCH], 0);
    for record in records {
        ids[kept % BATCH] = field(record, ID);
        kept += usize::from(keeps_all | has_size(record));
    }
    sink.numbers(&ids[..kept])
}

pub fn read(stream: &mut Stream, options: &ReadOptions) -> Result<(Trace, Reading)> {
    if options.column.is_some() {
        return Err(Error::new("An oracleGeneral file has no columns to choose from.").at("column"));
    }
    let expected = stream.promised as usize / RECORD;
    let new_sink = || {
        let mut sink = Sink::new(options, options.page_size);
        sink.expect(expected).map(|()| sink)
    };
    // A file with no size anywhere did not record sizes, so records are kept until one has a size.
    let (mut sink, mut has_sizes, mut count) = (new_sink()?, false, 0);
    while stream.bytes().len() >= RECORD {
        let (records, _) = stream.bytes().as_chunks::<RECORD>();
        if !has_sizes && records.iter().any(has_size) {
            has_sizes = true;
            if count > 0 {
                sink = new_sink()?;
            }
        }
        for batch in records.chunks(BATCH) {
            // Kept from being inlined: browsers optimise a wasm function only between its calls.
            black_box(read_batch as fn(&[_], bool, &mut Sink) -> Result<()>)(batch, !has_sizes, &mut sink)?;
        }
        count += records.len();
        stream.advance(records.len() * RECORD)?;
    }
    if !stream.bytes().is_empty() {
        let (record, bytes) = (grouped(count + 1), stream.bytes().len());
        refuse!("The oracleGeneral file is cut off: record {record} has {bytes} of its {RECORD} bytes.");
    }
    let mut notes = Vec::new();
    if sink.len() < count {
        notes.push(format!(
            "Skipped {} of size 0, as libCacheSim does.",
            counted(count - sink.len(), "record")
        ));
    } else if !has_sizes && count > 0 {
        notes.push(
            "Every record has size 0. libCacheSim would skip them all; here they all count.".to_owned(),
        );
    }
    let (trace, format) = (sink.finish(&mut notes)?, Format::OracleGeneral.item().value);
    Ok((trace, Reading { format, notes, page_size: options.page_size, ..Reading::default() }))
}
