//! A real trace that comes with Hindsight. docs/traces.md says how it was recorded.

use super::{ReadOptions, Trace, read_file};

pub const SAMPLE_FILE: &[u8] = include_bytes!("../../data/true.lackey.gz");

pub fn sample() -> Trace {
    let mut file = SAMPLE_FILE;
    read_file(&mut file, SAMPLE_FILE.len() as u64, &ReadOptions::default()).expect("a test reads it").0
}
