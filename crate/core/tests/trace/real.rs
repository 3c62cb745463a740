//! Other people's traces, which are not part of the project. They are read from `../shared`.

use crate::{outcome, read_with};
use hindsight_core::problems::paging::{Input, Setup, policy, run};
use hindsight_core::trace::Trace;
use serde_json::Value;
use std::io::Write;

fn shared(path: &str) -> Option<Vec<u8>> {
    let bytes = std::fs::read(format!("{}/../../../shared/{path}", env!("CARGO_MANIFEST_DIR"))).ok();
    if bytes.is_none() {
        // Not eprintln!, which the test runner would hide.
        std::io::stderr().write_all(format!("skipped: there is no ../shared/{path}\n").as_bytes()).unwrap();
    }
    bytes
}

fn trace(file: &str, page_size: &str) -> Option<Trace> {
    Some(read_with(&shared(&format!("traces/{file}"))?, ["", "", page_size]).unwrap().0)
}

#[test]
fn fault_counts_match_libcachesim() {
    let Some(cases) = shared("cases/traces.json") else { return };
    let cases: Vec<Value> = serde_json::from_slice(&cases).unwrap();
    for cases in cases.chunk_by(|a, b| a["file"] == b["file"] && a["options"] == b["options"]) {
        let page_size =
            cases[0]["options"]["pageSize"].as_u64().map_or(String::new(), |size| size.to_string());
        let Some(trace) = trace(cases[0]["file"].as_str().unwrap(), &page_size) else { return };
        for case in cases {
            let policy = policy(case["policy"].as_str().unwrap()).unwrap();
            let setup = Setup::new(case["k"].as_u64().unwrap() as usize);
            assert_eq!(run(policy, &setup, Input::of_trace(&trace, policy)).faults, case["faults"], "{case}");
        }
    }
}

#[test]
fn one_trace_in_three_formats_reads_alike() {
    let Some(plain) = trace("cloudPhysicsIO.txt", "") else { return };
    assert_eq!((plain.requests().len(), plain.distinct()), (113_872, 48_974));
    for file in ["cloudPhysicsIO.csv", "cloudPhysicsIO.oracleGeneral.bin"] {
        assert!(trace(file, "").unwrap().requests() == plain.requests(), "{file}");
    }
    assert!(outcome(&shared("traces/web07.trace.xz").unwrap()).contains("xz"));
}
