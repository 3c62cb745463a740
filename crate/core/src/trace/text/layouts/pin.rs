//! The output of Pin's sample tool pinatrace: `0x7f85d3b852d3: W 0x7fffc7177908`, and a closing `#eof`.
//! Some versions go on with the size and the value.

use super::{Layout, Record};
use crate::trace::Format;
use crate::trace::spelling::hex_address;

pub const PIN: Layout = Layout {
    format: Format::Pin,
    meaning: "each line requests the address that is read or written",
    line_shape: "an instruction’s address with a colon, R or W, and an address",
    columns: "instruction,type,address",
    column: 2,
    headings: "addr",
    page_size: Some(4096),
    is_untidy: false,
    record,
    // `1: R 7` is a numbered list.
    is_certain: |lines| lines.iter().any(|line| line.find(':').is_some_and(|colon| colon >= 5)),
};

fn record(line: &str) -> Option<Record<'_>> {
    let (instruction, access) = line.split_once(':')?;
    let mut words = access.split_ascii_whitespace();
    let (Some(_), "R" | "W", address) = (hex_address(instruction), words.next()?, words.next()?) else {
        return None;
    };
    // That is how C prints a null pointer.
    if address == "(nil)" { Some(0) } else { hex_address(address) }.map(Record::Address)
}
