//! The first lines of a file, beside what was made of them.

use super::interpretation::Syntax;
use super::{FirstLine, TextReader, cells, layouts};
use crate::trace::PreviewLine;
use crate::trace::spelling::is_blank;

const MOST_PAGES: usize = 8;
/// In characters.
const LONGEST_CELL: usize = 100;

pub fn of(reader: &TextReader) -> Vec<PreviewLine> {
    let columns = reader.interpretation.reading.columns.len();
    let preview = |FirstLine { number, text, requests }: &FirstLine| {
        let delimiter = match &reader.interpretation.syntax {
            Syntax::Table(table) => Some(table.delimiter),
            Syntax::Known(..) if columns > 0 => Some(layouts::delimiter(text)),
            _ => None,
        };
        let mut cells = Vec::new();
        if let Some(delimiter) = delimiter {
            cells::split(text, delimiter, &mut |cell| cells.push(shortened(cell)));
            cells.resize(columns, String::new());
        } else {
            cells.push(shortened(text.trim_matches(is_blank)));
        }
        let pages: Vec<_> =
            requests.clone().take(MOST_PAGES).map(|index| shortened(&reader.sink.name_at(index))).collect();
        PreviewLine { number: *number, cells, more: requests.len() - pages.len(), pages }
    };
    reader.first_lines.iter().map(preview).collect()
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(LONGEST_CELL).map_or(text.to_owned(), |(cut, _)| format!("{}…", &text[..cut]))
}
