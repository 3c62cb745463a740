//! What the reader says of an input: what it did, and what looks wrong.

use crate::engine::Doubt;

/// How an input was read.
#[apply(view!)]
#[derive(Default)]
pub struct Reading {
    /// The value of the format that was used.
    pub format: &'static str,
    /// A sentence for each guess, and for anything that was skipped.
    pub notes: Vec<String>,
    /// What looks wrong. A clean input raises none. A remedy sets options, or the cache's size.
    pub doubts: Vec<Doubt>,
    /// A table's headings; "" where it has none.
    pub columns: Vec<String>,
    /// The column that was read, from 1.
    pub column: Option<usize>,
    /// The page size, if the requests are addresses.
    pub page_size: Option<usize>,
    /// The first lines with requests, of a text file.
    pub preview: Vec<PreviewLine>,
}

/// A line of a file, and what was made of it.
#[apply(view!)]
pub struct PreviewLine {
    /// From 1.
    pub number: usize,
    /// One for each column, or else the whole line. A long one is cut short.
    pub cells: Vec<String>,
    /// The first pages that it requests.
    pub pages: Vec<String>,
    /// How many requests follow those.
    pub more: usize,
}
