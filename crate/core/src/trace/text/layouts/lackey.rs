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
        is_padded(lines)
            || lines.iter().any(|line| address(line).is_some() && (lines.len() > 1 || line.len() > 5))
    },
};

/// Whether these come from Valgrind itself, which announces the tool and pads addresses.
pub fn is_padded(lines: &[&str]) -> bool {
    lines.first().is_some_and(|line| after_fence(line).is_some() && line.contains("Lackey"))
        || 2 * lines.iter().filter(|line| line.len() > 9 && address(line).is_some()).count() > lines.len()
}

fn record(line: &str) -> Option<Record<'_>> {
    match after_fence(line) {
        Some(message) => Some(address(message.trim_start()).map_or(Record::Message, Record::Address)),
        None if line.starts_with("SB ") => Some(Record::Message),
        None => address(line).map(Record::Address),
    }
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

/// The text of one of Valgrind's own lines, such as `==123== Command: ls` and `==00:00:00:01.250 123==`.
fn after_fence(line: &str) -> Option<&str> {
    ["==", "--", "**"].into_iter().find_map(|fence| {
        let (process, text) = line.strip_prefix(fence)?.split_once(fence)?;
        (is_time(process) && process.chars().all(is_of_stamp)).then_some(text)
    })
}
