//! Well-known layouts. Each is known by the whole shape of its lines, and has a file here.

mod arc;
mod lackey;
mod msr;
mod pin;
mod spc;
mod twitter;
mod web_log;

use super::cells::unquoted;
use super::sample::{Row, is_wordy};
use super::title::MOST_TITLES;
use crate::error::quoted;
use crate::trace::sink::Sink;
use crate::trace::spelling::{Key, digits, is_blank};
use crate::trace::{Format, ReadOptions};
use crate::{Result, refuse};

const LAYOUTS: [&Layout; 7] =
    [&lackey::LACKEY, &pin::PIN, &web_log::WEB_LOG, &msr::MSR, &twitter::TWITTER, &spc::SPC, &arc::ARC];

/// What a line stands for.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Record<'a> {
    /// No request, and not worth a remark: a tool's own message.
    Message,
    /// No request, where there is usually one.
    Blank,
    Key(&'a str),
    Address(u64),
    /// A request for each.
    Blocks {
        first: u64,
        count: u64,
    },
    /// A request for each page that they touch. A volume is named by up to two cells.
    Bytes {
        volume: [&'a str; 2],
        offset: u64,
        size: u64,
    },
}

pub struct Layout {
    pub format: Format,
    /// What a line stands for. It goes on from "Read as its name: ".
    pub meaning: &'static str,
    /// It goes on from "This line is not ".
    pub line_shape: &'static str,
    /// The names of its columns, with commas between.
    pub columns: &'static str,
    /// The one that names the page, from 0.
    pub column: usize,
    /// In a header, that column's heading holds one of these words. Any other makes the file a table.
    pub headings: &'static str,
    pub page_size: Option<usize>,
    /// Whether real files have broken lines, which are then left out with a doubt, and not refused.
    pub is_untidy: bool,
    /// None if the line does not have the shape.
    pub record: fn(&str) -> Option<Record<'_>>,
    /// Whether lines that have the shape can be nothing else.
    pub is_certain: fn(&[&str]) -> bool,
}

/// A layout that a sample has, or is said to have.
pub struct Match {
    pub layout: &'static Layout,
    /// How many rows stand above its first line.
    pub titles: usize,
    pub is_certain: bool,
}

pub fn find(rows: &[Row], options: &ReadOptions) -> Option<Match> {
    let lines: Vec<_> = rows.iter().map(|row| row.text.trim_matches(is_blank)).collect();
    LAYOUTS.into_iter().find_map(|layout| {
        let has_shape = |line: &&str| layout.record_of(line).is_some();
        let titles =
            lines.iter().take(MOST_TITLES).take_while(|line| !has_shape(line) && is_wordy(line)).count();
        let titles = if lines.get(titles).is_some_and(has_shape) { titles } else { 0 };
        // A column makes the input a table, but for lackey’s, which has none.
        let is_told = options.format == layout.format;
        let ignores_column = layout.format == Format::Lackey && (is_told || lackey::is_padded(&lines));
        if options.column.is_some() && !ignores_column {
            return None;
        } else if options.format != Format::Auto {
            return is_told.then_some(Match { layout, titles, is_certain: true });
        }
        let body = || lines[titles..].iter().copied().filter(|line| !line.starts_with('#'));
        let fitting: Vec<_> = body().filter(has_shape).collect();
        let is_certain = (layout.is_certain)(&fitting) && layout.may_have_header(lines[..titles].last());
        (2 * fitting.len() > body().count()).then_some(Match { layout, titles, is_certain })
    })
}

impl Layout {
    fn record_of<'a>(&self, line: &'a str) -> Option<Record<'a>> {
        if line.starts_with('#') { Some(Record::Message) } else { (self.record)(line) }
    }

    fn may_have_header(&self, title: Option<&&str>) -> bool {
        let title = title.map_or(String::new(), |title| title.to_ascii_lowercase());
        let delimiter = delimiter(&title);
        let cells: Vec<_> = title.split(char::from(delimiter)).filter(|cell| !cell.is_empty()).collect();
        cells.len() != self.columns.split(',').count()
            || self.headings.split(' ').any(|word| cells[self.column].contains(word))
    }

    /// Makes the requests of a line, and gives its record.
    pub fn read<'a>(&self, line: &'a str, sink: &mut Sink) -> Result<Option<Record<'a>>> {
        let record = self.record_of(line);
        match record {
            None if self.is_untidy && sink.len() > 0 => {}
            None => refuse!("{} is not {}.", quoted(line), self.line_shape),
            Some(Record::Message | Record::Blank) => {}
            Some(Record::Key(key)) => sink.name(key)?,
            Some(Record::Address(address)) => sink.number(address, Key::Hex)?,
            Some(Record::Blocks { first, count }) => sink.blocks(first, count)?,
            Some(Record::Bytes { volume, offset, size }) => sink.bytes(volume, offset, size)?,
        }
        Ok(record)
    }
}

/// What separates the cells of a line. A spreadsheet may have changed commas to semicolons or tabs.
pub fn delimiter(line: &str) -> u8 {
    line.bytes().find(|byte| b",;\t".contains(byte)).unwrap_or(b' ')
}

/// The first `N` cells of a line, if it has that many, and whether it has more.
fn cells<const N: usize>(line: &str) -> Option<([&str; N], bool)> {
    let mut all = line.split(char::from(delimiter(line))).map(unquoted);
    let mut cells = [""; N];
    for cell in &mut cells {
        *cell = all.next()?;
    }
    Some((cells, all.any(|cell| !cell.is_empty())))
}

fn whole(cell: &str) -> Option<u64> {
    digits(cell, 10)
}

fn is_time(cell: &str) -> bool {
    cell.starts_with(|first: char| first.is_ascii_digit())
}

fn always(_: &[&str]) -> bool {
    true
}
