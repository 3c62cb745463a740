//! A [`Table`] as text for other programs. Whatever a cell holds arrives there as text.

pub mod csv;
mod latex;
mod latex_text;
mod markdown;
mod qr;

pub use qr::Qr;

use crate::engine::Table;
use crate::error::quoted;
use crate::{Result, refuse};

/// Writes a table as `latex`, `markdown` or `csv`.
pub fn write_table(table: &Table, format: &str) -> Result<String> {
    let lines = lines(table);
    Ok(match format {
        "latex" => latex::write(&table.caption, &lines),
        "markdown" => markdown::write(&table.caption, &lines),
        "csv" => csv::write(&lines),
        _ => refuse!("There is no format {}. Choose from latex, markdown, csv.", quoted(format)),
    })
}

/// The header and then the rows, all with the same number of cells, and at least one.
fn lines(table: &Table) -> Vec<Vec<&str>> {
    let all = || std::iter::once(&table.header).chain(&table.rows);
    let width = all().map(Vec::len).max().unwrap_or(0).max(1);
    all().map(|row| (0..width).map(|column| row.get(column).map_or("", String::as_str)).collect()).collect()
}
