use hindsight_core::activities::games::{self, board};
use hindsight_core::engine::Scenario;
use hindsight_core::problems::paging::POLICIES;
use hindsight_core::problems::paging::study::{Report, Study};
use hindsight_core::trace::read_typed;

fn finished(study: &mut Study, settings: &Scenario) -> Report {
    while study.advance(settings).unwrap() {}
    study.report(settings).unwrap()
}

fn belady() -> (Study, Scenario) {
    let study = Study::new(read_typed("0 1 2 3 0 1 4 0 1 2 3 4").unwrap()).unwrap();
    (study, Scenario::new("traces").with("policy", "fifo").with("compare", "lru"))
}

#[test]
fn places_each_policy_between_opt_and_its_worst_case() {
    let (mut study, settings) = belady();
    let before = study.report(&settings).unwrap();
    assert_eq!((before.progress, before.sentence.as_str()), (0.0, ""));
    let report = finished(&mut study, &settings);
    let rows: Vec<_> = report
        .standings
        .iter()
        .map(|row| [&row.label, &row.faults, &row.miss_ratio, &row.ratio, &row.worst])
        .collect();
    assert_eq!(
        rows,
        [
            ["FIFO", "9", "75.00%", "1.29", "3"],
            ["LRU", "10", "83.33%", "1.43", "3"],
            ["OPT", "7", "58.33%", "1.00", "1"]
        ]
    );
    assert!(report.sentence.starts_with("With 3 frames, FIFO faults 1.29 times as often as OPT"));
    assert_eq!((report.progress, report.over_time.series[0].points[12]), (1.0, [12.0, 9.0]));
}

#[test]
fn marks_beladys_anomaly_and_nothing_else() {
    let (mut study, settings) = belady();
    let report = finished(&mut study, &settings);
    assert_eq!(report.by_size.marks.iter().map(|mark| mark.x).collect::<Vec<_>>(), [4.0]);
    assert!(report.anomaly.contains("FIFO has 9 faults with 3 frames, but 10 with 4"));
    assert_eq!(
        finished(&mut study, &settings.clone().with("scale", "relative")).by_size.marks[0].y,
        10.0 / 6.0
    );
    assert_eq!(finished(&mut study, &settings.with("policy", "random")).anomaly, "");
}

#[test]
fn a_stretch_opens_as_a_game() {
    let (study, settings) = belady();
    let game =
        |study: &Study, settings: Scenario| games::decode(&study.stretch_link(&settings).unwrap()).unwrap();
    let stretch = game(&study, settings.clone().with("from", "10").with("k", "1000"));
    assert_eq!(["requests", "k", "policy"].map(|name| stretch.get(name).unwrap()), ["2 3 4", "64", "fifo"]);
    assert!(study.stretch_link(&settings.clone().with("from", "13")).is_err());
    let keys = Study::new(read_typed("/home /about /home").unwrap()).unwrap();
    assert_eq!(game(&keys, settings).get("requests"), Some("1 2 1"));
    board(&stretch).unwrap();
}

#[test]
fn every_policy_copes_with_a_single_request() {
    let mut study = Study::new(read_typed("7").unwrap()).unwrap();
    for policy in POLICIES.iter().filter(|policy| !["opt", "custom", "predicted"].contains(&policy.name)) {
        let report =
            finished(&mut study, &Scenario::new("traces").with("policy", policy.name).with("k", "50000000"));
        assert_eq!(report.standings[0].ratio, "1.00");
    }
    assert!(Study::new(read_typed("").unwrap()).is_err());
}

#[test]
fn the_shipped_sample_is_what_the_docs_say() {
    let trace = hindsight_core::trace::sample();
    assert_eq!((trace.requests().len(), trace.distinct()), (36_189, 76));
}
