//! A zstd file: any number of frames, some of them to be skipped. The library decodes one at a time.

use super::stream::too_large;
use super::unpack::{Packed, skip_padding};
use crate::Error;
use crate::trace::MAX_BYTES;
use std::io::{self, ErrorKind, Read};
use structured_zstd::decoding::errors::{FrameDecoderError, ReadFrameHeaderError};
use structured_zstd::decoding::{BlockDecodingStrategy, FrameDecoder};

pub struct Frames<'a> {
    packed: Packed<'a>,
    decoder: FrameDecoder,
}

impl<'a> Frames<'a> {
    pub fn new(packed: Packed<'a>) -> Self {
        Self { packed, decoder: FrameDecoder::new() }
    }

    fn begin_frame(&mut self) -> io::Result<()> {
        let refusal = |message| Err(io::Error::other(Error::new(message)));
        match self.decoder.init(&mut self.packed) {
            Ok(()) if self.decoder.content_size() > MAX_BYTES => {
                Err(io::Error::other(too_large("Unpacked, the file is")))
            }
            Ok(()) => Ok(()),
            Err(FrameDecoderError::ReadFrameHeaderError(ReadFrameHeaderError::SkipFrame {
                length, ..
            })) => {
                let skipped = io::copy(&mut (&mut self.packed).take(length.into()), &mut io::sink())?;
                if skipped == u64::from(length) { Ok(()) } else { Err(ErrorKind::UnexpectedEof.into()) }
            }
            Err(FrameDecoderError::WindowSizeTooBig { .. }) => refusal(
                "This zstd file needs a window of more than 128 MiB. Compress it again without --long.",
            ),
            Err(FrameDecoderError::DictNotProvided { .. }) => {
                refusal("This zstd file needs a dictionary. Unpack it first.")
            }
            Err(_) => Err(ErrorKind::InvalidData.into()),
        }
    }
}

impl Read for Frames<'_> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        while self.decoder.can_collect() == 0 {
            let stated = self.decoder.get_checksum_from_data();
            if !self.decoder.is_finished() {
                let step = self.decoder.decode_blocks(&mut self.packed, BlockDecodingStrategy::UptoBlocks(1));
                step.map_err(|_| ErrorKind::InvalidData)?;
            } else if stated.is_some() && stated != self.decoder.get_calculated_checksum()
                || self.decoder.verify_content_size().is_err()
            {
                return Err(ErrorKind::InvalidData.into());
            } else if !skip_padding(&mut self.packed)? {
                return Ok(0);
            } else {
                self.begin_frame()?;
            }
        }
        self.decoder.read(out)
    }
}
