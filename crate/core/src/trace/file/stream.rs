//! A window that moves over the bytes of a file.

use crate::number::decimal;
use crate::trace::MAX_BYTES;
use crate::{Error, Result};
use std::io::{self, Cursor, Read};

const WINDOW: usize = 1 << 17;

pub struct Stream<'a> {
    source: Box<dyn Read + 'a>,
    /// "gzip" or "zstd", if that is what the source decodes.
    packing: Option<&'static str>,
    /// In bytes, as far as that is known in advance: a damaged file may have fewer.
    pub promised: u64,
    window: Vec<u8>,
    filled: usize,
    is_over: bool,
    total: u64,
}

/// `subject` opens the sentence.
pub fn too_large(subject: &str) -> Error {
    Error::new(format!(
        "{subject} larger than the limit of {} GB. Read a part of it.",
        decimal(MAX_BYTES as f64 / 1e9, 1)
    ))
}

impl<'a> Stream<'a> {
    pub fn new(source: Box<dyn Read + 'a>, packing: Option<&'static str>, promised: u64) -> Result<Self> {
        let mut stream =
            Self { source, packing, promised, window: vec![0; WINDOW], filled: 0, is_over: false, total: 0 };
        stream.advance(0).map(|()| stream)
    }

    /// A full window, unless the file ends in it.
    pub fn bytes(&self) -> &[u8] {
        &self.window[..self.filled]
    }

    /// Whether nothing follows the window.
    pub fn is_over(&self) -> bool {
        self.is_over
    }

    pub fn advance(&mut self, by: usize) -> Result<()> {
        self.window.copy_within(by..self.filled, 0);
        self.filled -= by;
        while !self.is_over && self.filled < WINDOW {
            let count = self
                .source
                .read(&mut self.window[self.filled..])
                .map_err(|error| explain(error, self.packing))?;
            self.filled += count;
            self.total += count as u64;
            self.is_over = count == 0;
        }
        match self.packing {
            _ if self.total <= MAX_BYTES => Ok(()),
            Some(_) => Err(too_large("Unpacked, the file is")),
            None => Err(too_large("The file is")),
        }
    }

    /// The window and all that follows it.
    pub fn into_reader(mut self) -> impl Read + 'a {
        self.window.truncate(self.filled);
        Cursor::new(self.window).chain(self.source)
    }
}

fn explain(error: io::Error, packing: Option<&str>) -> Error {
    match (error.downcast::<Error>(), packing) {
        (Ok(ours), _) => ours,
        (Err(_), Some(packing)) => {
            Error::new(format!("The {packing} data is damaged or cut off. Get the file again."))
        }
        (Err(cause), None) => Error::new(format!("The file could not be read: {cause}")),
    }
}
