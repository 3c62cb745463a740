//! The Storage Performance Council's format, as in the UMass traces: `0,20941264,8192,W,0.551706`.
//! Further cells may follow. The format leaves a block's size open; the published traces use 512 bytes.

use super::{Layout, Record, cells, is_time, whole};
use crate::trace::Format;

const BLOCK: u64 = 512;

pub const SPC: Layout = Layout {
    format: Format::Spc,
    meaning: "a line requests every page that its bytes touch, in its own volume",
    line_shape: "a volume, a block, a size, R or W, and a time",
    columns: "volume,block,bytes,type,time",
    column: 1,
    headings: "lba block sector",
    page_size: Some(BLOCK as usize),
    is_untidy: false,
    record,
    is_certain,
};

fn record(line: &str) -> Option<Record<'_>> {
    let ([volume, block, size, "r" | "R" | "w" | "W", time], _) = cells(line)? else { return None };
    let (offset, size) = (whole(block)?.checked_mul(BLOCK)?, whole(size)?);
    (whole(volume).is_some() && is_time(time)).then_some(if size == 0 {
        Record::Blank
    } else {
        Record::Bytes { volume: [volume, ""], offset, size }
    })
}

/// Other tables have a time first. Here, volumes are few and sizes are mostly whole blocks.
fn is_certain(lines: &[&str]) -> bool {
    let is_usual = |line: &&&str| match record(line) {
        Some(Record::Bytes { volume: [volume, _], size, .. }) => volume.len() <= 3 && size % BLOCK == 0,
        _ => false,
    };
    let time = |line: &&str| whole(cells::<5>(line)?.0[4].split(['.', ',']).next()?);
    2 * lines.iter().filter(is_usual).count() > lines.len() && lines.iter().filter_map(time).is_sorted()
}
