//! The `.lis` traces of Megiddo and Modha's paper on ARC: `230027 8 0 0`.

use super::{Layout, Record, whole};
use crate::trace::Format;

pub const ARC: Layout = Layout {
    format: Format::Arc,
    meaning: "each line is a run of blocks",
    line_shape: "a first block, a number of blocks and two more numbers",
    columns: "first block,blocks,ignored,serial",
    column: 0,
    headings: "start first",
    page_size: None,
    is_untidy: false,
    record: |line| {
        let [first, count, ..] = numbers(line)?;
        Some(if count == 0 { Record::Blank } else { Record::Blocks { first, count } })
    },
    is_certain,
};

fn numbers(line: &str) -> Option<[u64; 4]> {
    let mut numbers = line.split_ascii_whitespace().map(whole);
    let four = [numbers.next()??, numbers.next()??, numbers.next()??, numbers.next()??];
    numbers.next().is_none().then_some(four)
}

/// A list may have four numbers on each line too. But here the third never changes, and the fourth
/// counts the lines or, as in OLTP, stays 0.
fn is_certain(lines: &[&str]) -> bool {
    let rows: Vec<_> = lines.iter().filter_map(|line| numbers(line)).collect();
    let Some(&[first, count, ignored, serial]) = rows.first() else { return false };
    let steps_are =
        |is_step: fn(u64, u64) -> bool| rows.windows(2).all(|pair| is_step(pair[0][3], pair[1][3]));
    let counts = steps_are(|before, after| after.wrapping_sub(before) == 1);
    let is_long = rows.len() >= 8;
    let is_serial = match rows.len() {
        1 => serial == 0 && first.max(count) >= 1000,
        2 => serial == 0 && counts,
        _ => {
            counts
                || steps_are(|before, after| before | after == 0)
                || is_long && steps_are(|before, after| before < after)
        }
    };
    is_serial
        && (ignored == 0 || is_long && counts)
        && rows.iter().all(|row| row[2] == ignored)
        && 10 * rows.iter().filter(|row| row[1] == 0).count() <= rows.len()
}
