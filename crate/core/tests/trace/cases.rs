//! The cases of `tests/cases`: requests as people type them, and as courses hand them out.

use crate::{gzip, read_as, settings_of};
use serde_json::Value;

fn assert_case(case: &Value, bytes: &[u8]) {
    let read = read_as(bytes, &settings_of(case));
    if case["error"] == true {
        return assert!(read.unwrap_err().message.contains("Write the requests out"), "{case}");
    }
    let (trace, reading) = read.unwrap_or_else(|error| panic!("{case}: {error}"));
    assert_eq!(!reading.doubts.is_empty(), case["doubt"] == true, "{case}: {:?}", reading.doubts);
    if let Some(pages) = case["pages"].as_array() {
        let first_use = |page| pages.iter().position(|other| other == page);
        let ours = |page| trace.requests().iter().position(|other| other == page);
        assert!(pages.iter().map(first_use).eq(trace.requests().iter().map(ours)), "{case}");
    }
}

#[test]
fn each_case_holds_however_it_was_saved() {
    for cases in [
        include_str!("../../../../tests/cases/typed.json"),
        include_str!("../../../../tests/cases/files.json"),
    ] {
        for case in serde_json::from_str::<Vec<Value>>(cases).unwrap() {
            let text = case["text"].as_str().unwrap();
            assert_case(&case, text.as_bytes());
            assert_case(&case, format!("\u{feff}{}\r\n\r\n", text.replace('\n', "\r\n")).as_bytes());
            assert_case(&case, &gzip(text.trim_end().as_bytes()));
        }
    }
}
