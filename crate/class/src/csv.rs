//! Results as CSV that a spreadsheet opens rightly.

use hindsight_core::activities::classroom::{COLUMNS, ResultRow};

/// The columns that hold what users typed.
const TYPED: [&str; 2] = ["name", "moves"];

/// Without the byte order mark, Excel reads UTF-8 in the system's old encoding.
pub fn header() -> String {
    format!("\u{feff}{}\r\n", COLUMNS.join(","))
}

pub fn lines(rows: &[ResultRow]) -> String {
    let mut writer = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(Vec::new());
    for row in rows {
        let cells = row.iter().zip(COLUMNS).map(|(cell, column)| {
            let is_formula = TYPED.contains(&column) && cell.starts_with(['=', '+', '-', '@']);
            if is_formula { format!("'{cell}") } else { cell.clone() }
        });
        writer.write_record(cells).expect("rows of one length go into memory");
    }
    String::from_utf8(writer.into_inner().expect("memory takes every byte")).expect("made from text")
}
