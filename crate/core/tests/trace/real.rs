//! Other people's traces, which are not part of the project. They are read from `../shared`, so these
//! tests run only with `--include-ignored`, and then fail if it is missing.

use crate::{outcome, read_as, settings_of};
use hindsight_core::problems::paging::{Input, Setup, curve, policy, run};
use hindsight_core::trace::{Reading, Trace};
use serde_json::Value;

fn shared(path: &str) -> Vec<u8> {
    std::fs::read(format!("{}/../../../shared/{path}", env!("CARGO_MANIFEST_DIR")))
        .unwrap_or_else(|error| panic!("../shared/{path}: {error}"))
}

fn read(file: &str, settings: &[(&str, String)]) -> (Trace, Reading) {
    read_as(&shared(&format!("traces/{file}")), settings).expect(file)
}

fn assert_fault_counts(cases: &str) {
    let cases: Vec<Value> = serde_json::from_slice(&shared(cases)).unwrap();
    assert!(!cases.is_empty());
    for cases in cases.chunk_by(|a, b| a["file"] == b["file"] && a["options"] == b["options"]) {
        let (trace, reading) = read(cases[0]["file"].as_str().unwrap(), &settings_of(&cases[0]));
        assert_eq!(reading.doubts, [], "{}", cases[0]);
        for case in cases {
            let policy = policy(case["policy"].as_str().unwrap()).unwrap();
            let (k, input) = (case["k"].as_u64().unwrap() as usize, Input::of_trace(&trace, policy));
            assert_eq!(run(policy, &Setup::new(k), input).faults, case["faults"], "{case}");
            if policy.name == "opt" {
                assert_eq!(
                    curve(policy, &Setup::new(1), input, &[k, 1, k / 2 + 1, 2 * k])[0],
                    case["faults"],
                    "{case}"
                );
            }
            assert!(case["requests"].is_null() || case["requests"] == trace.requests().len(), "{case}");
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn fault_counts_match_libcachesim() {
    assert_fault_counts("cases/traces.json");
}

#[test]
#[ignore = "needs ../shared"]
fn well_known_layouts_give_their_fault_counts() {
    assert_fault_counts("cases/layouts.json");
}

#[test]
#[ignore = "needs ../shared"]
fn one_trace_in_three_formats_reads_alike() {
    let (plain, _) = read("cloudPhysicsIO.txt", &[]);
    assert_eq!((plain.requests().len(), plain.distinct()), (113_872, 48_974));
    for file in ["cloudPhysicsIO.csv", "cloudPhysicsIO.oracleGeneral.bin"] {
        assert!(read(file, &[]).0.requests() == plain.requests(), "{file}");
    }
    assert!(outcome(&shared("traces/web07.trace.xz")).contains("xz"));
}

#[test]
#[ignore = "needs ../shared"]
fn oltp_is_known_though_its_lines_are_not_numbered() {
    let (trace, reading) = read("OLTP.lis.zst", &[]);
    assert_eq!((reading.format, trace.requests().len(), trace.distinct()), ("arc", 914_145, 186_880));
}

#[test]
#[ignore = "needs ../shared"]
fn addresses_with_no_page_size_raise_a_doubt() {
    let (_, reading) = read("addresses.txt", &[]);
    assert_eq!(reading.doubts[0].remedies[0].settings, [("page-size".to_owned(), "256".to_owned())]);
}
