//! Hits and the hit ratio, which homework asks for beside the faults.

use crate::number::{counted, grouped, percent};

/// A dash before the first request. Expected hits need not be whole.
pub fn hit_ratio_text(hits: f64, requests: usize) -> String {
    if requests == 0 { "–".to_owned() } else { percent(hits / requests as f64, 2) }
}

/// "4 hits in 12, hit ratio 33.33%".
pub fn hits_text(hits: usize, requests: usize) -> String {
    format!(
        "{} in {}, hit ratio {}",
        counted(hits, "hit"),
        grouped(requests),
        hit_ratio_text(hits as f64, requests)
    )
}
