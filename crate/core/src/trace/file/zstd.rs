//! A zstd file: any number of frames, within the limits.

use super::stream::too_large;
use super::unpack::{Packed, skip_padding};
use crate::Error;
use crate::trace::MAX_BYTES;
use crate::trace::names::out_of_memory;
use hindsight_zstd::{Decoder, Header};
use std::io::{self, Read};

/// The most that `zstd` itself takes unasked.
const LARGEST_WINDOW: u64 = 128 << 20;

pub struct Frames<'a> {
    packed: Packed<'a>,
    decoder: Decoder,
    /// How much of the decoder's output has been read.
    given: usize,
}

/// Unpacked, or 0 if the opening does not say.
pub fn first_frame_size(mut opening: &[u8]) -> u64 {
    Header::read(&mut opening).ok().flatten().and_then(|header| header.content_size).unwrap_or(0)
}

fn check(header: &Header) -> crate::Result<()> {
    if header.content_size.is_some_and(|size| size > MAX_BYTES) {
        Err(too_large("Unpacked, the file is"))
    } else if header.window > LARGEST_WINDOW {
        Err(Error::new(
            "This zstd file needs a window of more than 128 MiB. Compress it again without --long.",
        ))
    } else if header.needs_dictionary {
        Err(Error::new("This zstd file needs a dictionary. Unpack it first."))
    } else {
        Ok(())
    }
}

impl<'a> Frames<'a> {
    pub fn new(packed: Packed<'a>) -> Self {
        Self { packed, decoder: Decoder::default(), given: 0 }
    }

    fn begin_frame(&mut self) -> io::Result<()> {
        let Some(header) = Header::read(&mut self.packed)? else { return Ok(()) };
        check(&header).map_err(io::Error::other)?;
        self.given = 0;
        self.decoder.begin(header).map_err(|cause| io::Error::other(out_of_memory(cause)))
    }
}

impl Read for Frames<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.given == self.decoder.output().len() {
            if self.decoder.is_in_frame() {
                self.given = 0;
                self.decoder.decode_block(&mut self.packed)?;
            } else if skip_padding(&mut self.packed)? {
                self.begin_frame()?;
            } else {
                return Ok(0);
            }
        }
        (&self.decoder.output()[self.given..]).read(out).inspect(|count| self.given += count)
    }
}
