//! From the tokens of a list to requests.

use super::ellipsis::Ellipses;
use super::list::{Style, Token};
use super::marks::Marks;
use crate::Result;
use crate::trace::sink::{Incidents, Sink};
use crate::trace::spelling::is_plain;

#[derive(Default)]
pub struct ListReader {
    style: Style,
    marks: Marks,
    pub ellipses: Ellipses,
    /// Words that had a mark taken off.
    pub marked: Incidents,
    /// Names that keep what looks like a mark, being in quotes.
    pub quoted_marks: Incidents,
    /// How many words the line has had, not counting marks.
    pub words: usize,
}

impl ListReader {
    pub fn new(style: Style, marks: Marks) -> Self {
        Self { style, marks, ..Self::default() }
    }

    /// Gives the bytes read: all, if the text ends its line.
    pub fn read(&mut self, text: &str, ends_line: bool, sink: &mut Sink) -> Result<usize> {
        self.style.split(text, ends_line, &mut |token| {
            let name = match token {
                Token::Quoted(name) => {
                    if self.marks.page(name) != Some(name) && !is_plain(name) {
                        self.quoted_marks.record(sink.line, name);
                    }
                    Some(name)
                }
                Token::Word(word) => {
                    let page = self.marks.page(word);
                    if page.is_none_or(|page| page.len() < word.len()) {
                        self.marked.record(sink.line, word);
                    }
                    page
                }
                Token::Ellipsis(_) | Token::Range => {
                    let (text, is_range) =
                        if let Token::Ellipsis(text) = token { (text, false) } else { ("..", true) };
                    self.ellipses.open(text, is_range, sink.line);
                    None
                }
            };
            let Some(name) = name else { return Ok(()) };
            self.words += 1;
            self.ellipses.before(name, sink)?;
            sink.name(name)
        })
    }
}
