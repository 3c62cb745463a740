//! Decides from its opening how a text is to be read, and says so wherever that is a guess.

use super::cells::local_number;
use super::columns::{self, are_bare_hex};
use super::doubts::{self, ListOpening};
use super::grid::Grid;
use super::layouts::{self, Layout, Match};
use super::list::{Style, is_quote};
use super::list_reader::ListReader;
use super::marks::Marks;
use super::sample::{Row, declared_delimiter, is_among, rows};
use super::signs::{grid, is_column_of_thousands, is_one_key_a_line, is_unbroken, joint};
use super::table::Table;
use super::title::end_of_title;
use crate::error::quoted;
use crate::number::{counted, grouped};
use crate::trace::sink::{Digits, Incidents};
use crate::trace::spelling::{after_hex_prefix, is_blank, is_plain, prefixed_binary};
use crate::trace::{Format, ReadOptions, Reading};
use crate::{Error, Result, refuse};

const USUAL_PAGE_SIZE: usize = 4096;

/// How a line is turned into requests.
pub enum Syntax {
    List(Box<ListReader>),
    Characters,
    Lines,
    Table(Table),
    /// With the line above its first, which files that were joined repeat.
    Known(&'static Layout, String),
}

/// How a text is to be read.
pub struct Interpretation {
    pub syntax: Syntax,
    /// Where the requests begin.
    pub start: usize,
    pub digits: Digits,
    pub expects_plain: bool,
    /// A list's first lines, kept for the doubts that also need its length.
    pub list_opening: Option<ListOpening>,
    /// A layout whose shape the lines have, though too little else speaks for it.
    pub near_miss: Option<&'static Layout>,
    pub reading: Reading,
}

impl Interpretation {
    pub fn new(opening: &str, options: &ReadOptions) -> Result<Self> {
        let reading = Reading {
            format: options.format.item().value,
            page_size: options.page_size,
            ..Reading::default()
        };
        let digits = if options.format == Format::Binary { Digits::Binary } else { Digits::Decimal };
        let mut this = Self {
            syntax: Syntax::Lines,
            start: 0,
            digits,
            expects_plain: false,
            list_opening: None,
            near_miss: None,
            reading,
        };
        let mut rows = rows(opening);
        match options.format {
            Format::OracleGeneral => {
                return Err(
                    Error::new("oracleGeneral is a binary format: give the file, not text.").at("format")
                );
            }
            Format::Lines => {}
            Format::Characters => {
                this.skip_title(opening, end_of_title(&rows).unwrap_or(0));
                this.syntax = Syntax::Characters;
            }
            _ => {
                let declared = this.take_declared_delimiter(&mut rows, options)?;
                let found = layouts::find(&rows, options).filter(|_| !is_list_of_strings(opening));
                this.near_miss = found.as_ref().map(|found| found.layout);
                if let Some(found) = found.filter(|found| found.is_certain) {
                    this.known(opening, &rows, &found);
                } else if let Some(grid) = grid(&rows, options, declared) {
                    this.table(opening, &rows, &grid, options)?;
                } else {
                    this.list(opening, rows, options, declared.map(char::from));
                }
            }
        }
        Ok(this)
    }

    fn settle(&mut self, format: Format, syntax: Syntax) {
        (self.reading.format, self.syntax) = (format.item().value, syntax);
    }

    fn take_declared_delimiter(&mut self, rows: &mut Vec<Row>, options: &ReadOptions) -> Result<Option<u8>> {
        let is_obeyed = !matches!(options.format, Format::Words | Format::Tsv);
        let Some(delimiter) = rows.first().and_then(declared_delimiter).filter(|_| is_obeyed) else {
            return Ok(None);
        };
        if !(delimiter.is_ascii_punctuation() || matches!(delimiter, ' ' | '\t')) || delimiter == '"' {
            refuse!(
                "Line 1: “{delimiter}” cannot separate cells. Save the file with commas, semicolons or tabs."
            );
        }
        self.start = rows.remove(0).end();
        self.say("Took the separator from the line with “sep=”.".to_owned());
        Ok(Some(delimiter as u8))
    }

    fn known(&mut self, opening: &str, rows: &[Row], &Match { layout, titles, .. }: &Match) {
        let mut header = "";
        if titles > 0 {
            self.skip_title(opening, rows[titles].start);
            header = rows[titles - 1].text.trim_matches(is_blank);
        }
        self.reading.page_size = self.reading.page_size.or(layout.page_size);
        let pages = self
            .reading
            .page_size
            .map_or(String::new(), |size| format!(" A page has {}.", counted(size, "byte")));
        let pages = if layout.page_size.is_some() { pages.as_str() } else { "" };
        self.say(format!("Read as {}: {}.{pages}", layout.format.item().label, layout.meaning));
        if !layout.columns.is_empty() {
            self.reading.columns = layout.columns.split(',').map(str::to_owned).collect();
            self.reading.column = Some(layout.column + 1);
        }
        self.settle(layout.format, Syntax::Known(layout, header.to_owned()));
    }

    fn say(&mut self, note: String) {
        self.reading.notes.push(note);
    }

    fn skip_title(&mut self, opening: &str, start: usize) {
        let title: Vec<_> =
            opening[self.start..start].split(is_blank).filter(|word| !word.is_empty()).collect();
        self.start = start;
        if !title.is_empty() {
            self.say(format!("Skipped {} as a title.", quoted(title.join(" ").trim_end_matches([',', ';']))));
        }
    }

    fn assume_page_size(&mut self) {
        if self.reading.page_size.is_none() {
            self.reading.page_size = Some(USUAL_PAGE_SIZE);
            self.say(format!("Read as addresses, in pages of {} bytes.", grouped(USUAL_PAGE_SIZE)));
        }
    }

    /// Looks at the first requests. They are `addresses` if more than their spelling says so.
    fn expect(&mut self, names: &[&str], addresses: bool, options: &ReadOptions) {
        let words = names.iter().filter(|name| !is_plain(name)).count();
        self.expects_plain = options.format == Format::Auto && names.len() > 2 && 3 * words <= names.len();
        if addresses {
            self.assume_page_size();
        }
        if options.format == Format::Binary {
            return;
        }
        let is_binary = names.iter().any(|name| prefixed_binary(name).is_some()) && !are_bare_hex(names, 1);
        if is_binary {
            self.digits = Digits::DecimalOrPrefixedBinary;
        }
        if self.reading.page_size.is_some() {
            self.digits = if are_bare_hex(names, 1) { Digits::Hex } else { self.digits };
        } else if is_binary
            || names.first().is_some_and(|name| after_hex_prefix(name).is_some())
            || are_bare_hex(names, 6)
        {
            self.reading.page_size = Some(1);
        }
        if options.format == Format::Auto && self.digits == Digits::Decimal {
            self.reading.doubts.extend(doubts::unknown_marks(names));
        }
        if matches!(options.format, Format::Auto | Format::Address | Format::Csv | Format::Tsv) {
            self.reading.doubts.extend(doubts::only_bits(names.get(options.skip..).unwrap_or_default()));
        }
    }

    fn table(&mut self, opening: &str, rows: &[Row], grid: &Grid, options: &ReadOptions) -> Result<()> {
        let profiles = grid.profiles();
        let column = match &options.column {
            Some(name) => columns::named(grid, name)?,
            None => columns::likeliest(grid, &profiles),
        };
        let first = rows.get(grid.titles);
        if grid.titles > 0 {
            self.skip_title(opening, first.unwrap_or(&rows[0]).start);
        }
        let header = first.filter(|_| !grid.header.is_empty());
        self.start = header.map_or(self.start, Row::end);
        let heading = |column: usize| grid.header.get(column).copied().unwrap_or("");
        self.reading.columns = (0..grid.width).map(|column| heading(column).to_owned()).collect();
        self.reading.column = Some(column + 1);
        let is_hex = profiles.get(column).is_some_and(|profile| profile.is_hex);
        let has_operations =
            profiles.iter().any(|profile| profile.is_operation || grid.delimiter == b' ' && profile.is_label);
        let addresses = options.format == Format::Address || is_hex && has_operations && header.is_none();
        if options.column.is_none()
            && (!addresses || profiles.iter().filter(|profile| profile.is_hex).count() != 1)
        {
            let name = if heading(column).is_empty() {
                String::new()
            } else {
                format!(", {},", quoted(heading(column)))
            };
            self.say(format!("Took column {} of {}{name} as the page.", column + 1, grid.width));
        }
        let rival = columns::rival(grid, &profiles, column).filter(|_| options.column.is_none());
        self.reading.doubts.extend(rival.map(|rival| doubts::chosen_by_variety(column, rival)));
        let has_sizes = grid.header.iter().any(|heading| is_among(heading, "size length len bytes"));
        if has_sizes
            && is_among(heading(column), "offset")
            && options.column.is_none()
            && options.page_size.is_none()
        {
            self.reading.doubts.push(doubts::byte_offsets());
        }
        self.expect(&grid.column(column), addresses, options);
        let header = header.map_or("", |row| row.text.trim_start_matches('\u{feff}')).to_owned();
        let table = Table {
            delimiter: grid.delimiter,
            column,
            width: grid.width,
            header,
            open: None,
            misfits: Incidents::default(),
        };
        let format = match grid.delimiter {
            _ if options.format == Format::Binary => Format::Binary,
            _ if addresses => Format::Address,
            b'\t' => Format::Tsv,
            _ => Format::Csv,
        };
        self.settle(format, Syntax::Table(table));
        Ok(())
    }

    fn list(&mut self, opening: &str, mut rows: Vec<Row>, options: &ReadOptions, declared: Option<char>) {
        let is_guessing = options.format == Format::Auto;
        if let Some(start) = end_of_title(&rows).filter(|_| options.format != Format::Words) {
            self.skip_title(opening, start);
            rows.retain(|row| row.end() > start);
            if let Some(row) = rows.first_mut().filter(|row| row.start < start) {
                *row = Row { text: &row.text[start - row.start..], start };
            }
        }
        let mut style =
            Style { joint: declared, has_ranges: options.format == Format::Ranges, ..Style::default() };
        if let [row] = &mut rows[..] {
            let text = row.text.trim_matches(is_blank).trim_end_matches(['.', ';']);
            let inside = text.strip_prefix(is_quote).and_then(|text| text.strip_suffix(is_quote));
            let inside = inside.filter(|inside| !inside.contains(is_quote));
            style.is_one_string = inside.is_some();
            row.text = inside.unwrap_or(text);
            if is_guessing && options.page_size.is_none() && is_unbroken(row.text) {
                self.say("There are no separators, so each character is a page.".to_owned());
                let characters: Vec<_> = row.text.matches(|_| true).take(100).collect();
                self.reading.doubts.extend(
                    doubts::only_bits(&characters)
                        .or_else(|| doubts::header(&[row.text.to_owned()], row.text)),
                );
                return self.settle(Format::Characters, Syntax::Characters);
            }
            if let Some(joint) = joint(row.text).filter(|_| is_guessing && declared.is_none()) {
                style.joint = Some(joint);
                self.say(format!("Took “{joint}” as the separator."));
            }
        }
        let written: Vec<_> = rows.iter().map(|row| row.names_in(style)).collect();
        let written: Vec<Vec<&str>> =
            written.iter().map(|words| words.iter().map(String::as_str).collect()).collect();
        let has_marks = !matches!(options.format, Format::Plain | Format::Words);
        let marks = if has_marks { Marks::of(&written.concat()) } else { Marks::default() };
        let lines: Vec<_> = written.iter().map(|words| marks.pages(words)).collect();
        let names: Vec<&str> = lines.iter().flatten().map(String::as_str).collect();
        let is_one_cell = |row: &Row| declared.is_some_and(|delimiter| !row.text.contains(delimiter));
        let is_one_column = rows.len() > 2 && rows.iter().all(is_one_cell) && names.len() > rows.len();
        if is_guessing && (is_one_column || is_one_key_a_line(&rows, &lines) || is_column_of_thousands(&rows))
        {
            if lines.iter().any(|names| names.len() > 1) {
                self.say("Took each line as one page, spaces and commas included.".to_owned());
            }
            let whole_lines =
                rows.iter().map(|row| vec![row.text.trim_matches(is_blank).to_owned()]).collect();
            self.list_opening = Some(ListOpening::new(&rows, whole_lines, options.skip));
            return self.settle(Format::Lines, Syntax::Lines);
        }
        let mut words = names.iter().filter(|name| !is_plain(name));
        style.skips_and = options.format != Format::Words
            && matches!(names[..], [_, .., "and", _])
            && words.all(|word| *word == "and")
            && !opening.contains("\"and\"");
        if style.skips_and {
            self.say("Skipped the word “and”.".to_owned());
        }
        let mut spaced = rows.iter().take(20).flat_map(|row| row.text.split(is_blank).take(20));
        let grouped_number = spaced
            .find(|word| word.contains(',') && local_number(word).is_some_and(|number| number.len() > 3));
        if let Some(number) = grouped_number.filter(|_| is_guessing) {
            self.say(format!("Commas separate requests, so {} is not one number.", quoted(number)));
        } else if is_guessing
            && lines.len() > 2
            && lines[0].len() > 1
            && lines.iter().all(|names| names.len() == lines[0].len())
        {
            self.say(format!(
                "Read as a list with {} on each line, not as a table.",
                counted(lines[0].len(), "request")
            ));
        }
        if !style.skips_and {
            self.expect(&names, options.format == Format::Address, options);
        }
        if is_list_of_strings(opening) && is_guessing && options.page_size.is_none() {
            self.digits = Digits::Decimal;
        }
        self.list_opening = Some(ListOpening::new(&rows, lines, options.skip));
        self.settle(
            if is_guessing { Format::Plain } else { options.format },
            Syntax::List(Box::new(ListReader::new(style, marks))),
        );
    }
}

/// That is how any names can be written down, so they mean nothing but themselves.
fn is_list_of_strings(opening: &str) -> bool {
    opening.starts_with("[\"")
}
