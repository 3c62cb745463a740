//! A QR code, as the path of an SVG.

use crate::number::grouped;
use crate::{Result, refuse};
use qrcodegen::{QrCode, QrCodeEcc};

/// The blank modules around a code that its standard asks for.
const QUIET_ZONE: i32 = 4;
const MOST_BYTES: usize = 2953;
/// A longer text gets less error correction, which keeps its modules large enough to scan.
const SHORT_BYTES: usize = 250;

/// A square of modules.
#[apply(view!)]
pub struct Qr {
    /// The side, with the blank border.
    pub size: usize,
    /// The dark modules.
    pub path: String,
}

impl Qr {
    pub fn of(text: &str) -> Result<Self> {
        let correction = if text.len() <= SHORT_BYTES { QrCodeEcc::Medium } else { QrCodeEcc::Low };
        let Ok(code) = QrCode::encode_text(text, correction) else {
            refuse!(
                "A QR code holds at most {} characters, and this link has {}. Share a shorter game, or a file.",
                grouped(MOST_BYTES),
                grouped(text.len())
            );
        };
        let modules = (0..code.size()).flat_map(|y| (0..code.size()).map(move |x| (x, y)));
        let square = |(x, y)| format!("M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        let path = modules.filter(|&(x, y)| code.get_module(x, y)).map(square).collect();
        Ok(Self { size: (code.size() + 2 * QUIET_ZONE) as usize, path })
    }
}
