//! Collects requests as a reader finds them, within the limits.

use super::Page;
use super::names::{VACANT, out_of_memory};
use super::spelling::{Key, after_hex_prefix, digits, key};
use super::{MAX_REQUESTS, Trace};
use crate::error::quoted;
use crate::number::grouped;
use crate::{Error, Result, refuse};

/// Requests gather in blocks and are joined once. A vector that doubles would peak at 16 bytes a
/// request, and wasm memory never shrinks.
const BLOCK: usize = 1 << 16;
pub const BATCH: usize = 256;

/// Something that happened on some lines: how often, and the first case.
#[derive(Default)]
pub struct Incidents {
    pub count: usize,
    pub line: usize,
    pub text: String,
}

impl Incidents {
    pub fn record(&mut self, line: usize, text: &str) {
        if self.count == 0 {
            (self.line, self.text) = (line, quoted(text));
        }
        self.count += 1;
    }
}

#[derive(Default)]
pub struct Sink {
    trace: Trace,
    full_blocks: Vec<Vec<Page>>,
    in_full_blocks: usize,
    /// How many requests the open block takes beyond the usual [`BLOCK`].
    extra_room: usize,
    /// The line being read, from 1.
    pub line: usize,
    /// Above 1, requests must be addresses.
    pub page_size: u64,
    /// Whether digits with no prefix are hex.
    pub is_hex: bool,
    /// Whether the input opened with numbers or letters, among which a word is worth a remark.
    pub expects_plain: bool,
    pub words: Incidents,
}

/// The refusal of more than [`MAX_REQUESTS`].
pub fn too_many_requests() -> Error {
    Error::new(format!("A trace holds at most {} requests. Read a part of it.", grouped(MAX_REQUESTS)))
}

impl Sink {
    pub fn len(&self) -> usize {
        self.in_full_blocks + self.trace.requests.len()
    }

    /// Makes the first block large enough for this many requests, which saves joining blocks.
    pub fn expect(&mut self, requests: usize) -> Result<()> {
        if requests > MAX_REQUESTS {
            return Err(too_many_requests());
        }
        self.extra_room = requests.saturating_sub(BLOCK);
        self.trace.requests.try_reserve_exact(requests).map_err(out_of_memory)
    }

    pub fn name(&mut self, text: &str) -> Result<()> {
        if self.is_hex {
            return match digits(after_hex_prefix(text).unwrap_or(text), 16) {
                Some(address) => self.number(address, Key::Hex),
                None => refuse!("{} is not a hex address of up to 64 bits.", quoted(text)),
            };
        }
        match key(text)? {
            Key::Decimal(number) => self.number(number, Key::Decimal),
            Key::Hex(number) => self.number(number, Key::Hex),
            _ if self.page_size > 1 => refuse!("{} is not an address, so it has no page size.", quoted(text)),
            key => {
                if self.expects_plain && !key.is_plain() {
                    self.words.record(self.line, text);
                }
                let page = self.trace.names.intern(&key)?;
                self.push(page)
            }
        }
    }

    /// `spelling` says in which base a new page is shown.
    #[inline(always)]
    pub fn number(&mut self, address: u64, spelling: fn(u64) -> Key<'static>) -> Result<()> {
        let number = if self.page_size > 1 { address / self.page_size } else { address };
        let page = match self.trace.names.find_number(number) {
            Some(page) => page,
            None => self.trace.names.add(&spelling(number))?,
        };
        self.push(page)
    }

    /// Up to [`BATCH`] decimal numbers, faster than one at a time.
    pub fn numbers(&mut self, numbers: &[u64]) -> Result<()> {
        if self.page_size > 1 || self.trace.requests.len() + numbers.len() > BLOCK + self.extra_room {
            return numbers.iter().try_for_each(|&number| self.number(number, Key::Decimal));
        }
        let pages = &mut [VACANT; BATCH][..numbers.len()];
        self.trace.names.find_most(numbers, pages);
        for index in 0..numbers.len() {
            if pages[index] == VACANT {
                pages[index] = self.trace.names.intern(&Key::Decimal(numbers[index]))?;
            }
        }
        self.trace.requests.extend_from_slice(pages);
        Ok(())
    }

    #[inline(always)]
    fn push(&mut self, page: Page) -> Result<()> {
        if self.trace.requests.len() == BLOCK + self.extra_room {
            self.start_block()?;
        }
        self.trace.requests.push(page);
        Ok(())
    }

    #[cold]
    fn start_block(&mut self) -> Result<()> {
        if self.len() >= MAX_REQUESTS {
            return Err(too_many_requests());
        }
        let mut block = Vec::new();
        block.try_reserve_exact(BLOCK).map_err(out_of_memory)?;
        (self.in_full_blocks, self.extra_room) = (self.len(), 0);
        self.full_blocks.push(std::mem::replace(&mut self.trace.requests, block));
        Ok(())
    }

    pub fn finish(mut self) -> Result<Trace> {
        if self.len() > MAX_REQUESTS {
            return Err(too_many_requests());
        } else if !self.full_blocks.is_empty() {
            let mut all = Vec::new();
            all.try_reserve_exact(self.len()).map_err(out_of_memory)?;
            self.full_blocks
                .iter()
                .chain([&self.trace.requests])
                .for_each(|block| all.extend_from_slice(block));
            self.trace.requests = all;
        }
        Ok(self.trace)
    }
}
