//! The log of `valgrind --tool=lackey --trace-mem=yes`: `I  0401ab70,3` and ` S 1fff000d58,8`. The cache
//! lab of CS:APP writes the same with short addresses: ` L 10,4`.

use super::{Layout, Record, is_time, whole};
use crate::trace::Format;
use crate::trace::spelling::hex_address;

pub const LACKEY: Layout = Layout {
    format: Format::Lackey,
    meaning: "each access requests the address of its first byte",
    line_shape: "an access as lackey writes it. Record with --log-file, to keep the program’s output apart",
    columns: "",
    column: 0,
    headings: "",
    page_size: Some(4096),
    is_untidy: false,
    record,
    // A lone "L 1,2" may be a list.
    is_certain: |lines| {
        let accesses = lines.iter().filter(|line| address(line).is_some()).count();
        accesses > 1 || is_padded(lines) || accesses == 1 && lines.len() > 1
    },
};

/// Whether these come from Valgrind itself, which announces the tool and pads addresses.
pub fn is_padded(lines: &[&str]) -> bool {
    lines.first().is_some_and(|line| is_message(line) && line.contains("Lackey"))
        || 2 * lines.iter().filter(|line| line.len() > 9 && address(line).is_some()).count() > lines.len()
}

fn record(line: &str) -> Option<Record<'_>> {
    address(line).map(Record::Address).or_else(|| is_message(line).then_some(Record::Message))
}

/// Of an instruction fetch, load, store or modification, which may follow a time stamp.
fn address(line: &str) -> Option<u64> {
    let is_stamped = is_time(line.strip_prefix('[').unwrap_or(line));
    let line = if is_stamped {
        line.trim_start_matches(|letter| is_of_stamp(letter) || "[]".contains(letter))
    } else {
        line
    };
    let [b'I' | b'L' | b'S' | b'M', b' ' | b'\t', ..] = line.as_bytes() else { return None };
    let (address, rest) = line[2..].trim_ascii_start().split_once(',')?;
    // The cache lab's simulator goes on with "hit" or "miss".
    let mut words = rest.split_ascii_whitespace();
    whole(words.next()?)?;
    hex_address(address).filter(|_| matches!(words.next(), None | Some("hit" | "miss" | "#")))
}

fn is_of_stamp(letter: char) -> bool {
    matches!(letter, '0'..='9' | ':' | '.' | ' ' | '\t')
}

/// Valgrind's own lines, such as `==123== Command: ls` and `==00:00:00:01.250 123==`, and those of superblocks.
fn is_message(line: &str) -> bool {
    let is_fenced = |fence| {
        let inside = line.strip_prefix(fence).and_then(|rest| rest.split_once(fence));
        inside.is_some_and(|(process, _)| is_time(process) && process.chars().all(is_of_stamp))
    };
    ["==", "--", "**"].into_iter().any(is_fenced) || line.starts_with("SB ")
}
