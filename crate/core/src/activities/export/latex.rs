//! `tabular`s that need no package. A table that is too wide or long for a page is cut into several.

use super::latex_text::{escape, width};
use std::ops::Range;

/// In em. The text of a 12 pt article is 33.2 wide.
const PAGE_WIDTH: f64 = 33.0;
/// Wider cells are wrapped.
const WIDEST_CELL: f64 = 14.0;
/// Twice `\tabcolsep`.
const PADDING: f64 = 0.8;
const PAGE_LINES: f64 = 34.0;

pub fn write(caption: &str, lines: &[Vec<&str>]) -> String {
    let mut out = String::from("\\begin{center}\n\\setlength{\\tabcolsep}{0.4em}\n");
    if !caption.is_empty() {
        out += &format!("{}\\par\\nopagebreak\\medskip\n", escape(caption));
    }
    let (header, rows) = (&lines[0], &lines[1..]);
    let column_width = |column: usize| {
        lines.iter().map(|line| width(line[column])).fold(0.0, f64::max).min(WIDEST_CELL) + PADDING
    };
    let widths: Vec<f64> = (0..header.len()).map(column_width).collect();
    let mut pieces = Vec::new();
    for columns in runs(&widths[1..], PAGE_WIDTH - widths[0]) {
        let columns = columns.start + 1..columns.end + 1;
        let height = |line: &Vec<&str>| {
            let widest = line[columns.clone()].iter().map(|text| width(text)).fold(width(line[0]), f64::max);
            if widest > WIDEST_CELL { (widest / WIDEST_CELL * 1.2).ceil() } else { 1.0 }
        };
        let heights: Vec<f64> = rows.iter().map(height).collect();
        for stretch in runs(&heights, PAGE_LINES - height(header)) {
            pieces.push(tabular(header, &rows[stretch], &columns));
        }
    }
    out + &pieces.join("\\par\\medskip\n") + "\\end{center}\n"
}

/// Cuts a list into the longest runs that fit in `room`. There is at least one.
fn runs(sizes: &[f64], room: f64) -> Vec<Range<usize>> {
    let (mut runs, mut start, mut used) = (Vec::new(), 0, 0.0);
    for (index, size) in sizes.iter().enumerate() {
        if index > start && used + size > room {
            runs.push(start..index);
            (start, used) = (index, 0.0);
        }
        used += size;
    }
    runs.push(start..sizes.len());
    runs
}

/// Every piece repeats the header and the rows' headings.
fn tabular(header: &[&str], rows: &[Vec<&str>], columns: &Range<usize>) -> String {
    let line = |cells: &[&str]| {
        let cells: Vec<String> =
            cells[..1].iter().chain(&cells[columns.clone()]).map(|text| cell(text)).collect();
        cells.join(" & ") + " \\\\\n"
    };
    let (spec, body) = ("c".repeat(columns.len()), rows.iter().map(|row| line(row)).collect::<String>());
    format!(
        "\\begin{{tabular}}{{l|{spec}}}\n\\hline\n{}\\hline\n{body}\\hline\n\\end{{tabular}}\n",
        line(header)
    )
}

fn cell(text: &str) -> String {
    match width(text) > WIDEST_CELL {
        true => format!("\\parbox[t]{{{WIDEST_CELL}em}}{{\\raggedright {}\\strut}}", escape(text)),
        false => escape(text),
    }
}
