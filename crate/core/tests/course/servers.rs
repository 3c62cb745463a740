use crate::support::{assert_close, seeded};
use crate::{assert_keeps_bound, assert_totals, joined, open, permutations, totals};
use hindsight_core::engine::Bound;
use hindsight_core::problems::servers::ServersScene;
use proptest::prelude::*;
use std::collections::BTreeMap;

type Point = [i32; 2];
const SPACES: [&str; 4] = ["line", "circle", "plane", "equal"];

fn distance(space: &str, a: Point, b: Point) -> f64 {
    let apart = f64::from((a[0] - b[0]).abs());
    match space {
        "line" => apart,
        "circle" => apart.min(12.0 - apart),
        "plane" => apart.hypot(f64::from(a[1] - b[1])),
        _ => apart.min(1.0),
    }
}

fn link(space: &str, starts: &[Point], requests: &[Point]) -> String {
    let word = |[x, y]: &Point| if space == "plane" { format!("({x},{y})") } else { x.to_string() };
    let text = |points: &[Point]| joined(&points.iter().map(word).collect::<Vec<_>>(), ";");
    format!("servers?space={space}&servers={}&requests={}", text(starts), text(requests))
}

/// OPT and the work function algorithm's cost, from a table of every set of places.
fn brute_force(space: &str, starts: &[Point], requests: &[Point]) -> [f64; 2] {
    let (mut table, mut ours, mut paid) = (BTreeMap::from([(starts.to_vec(), 0.0)]), starts.to_vec(), 0.0);
    let with = |places: &[Point], server: usize, to: Point| {
        [&places[..server], &[to], &places[server + 1..]].concat()
    };
    for &request in requests {
        let mut next: BTreeMap<Vec<Point>, f64> = BTreeMap::new();
        for ((places, cost), server) in
            table.iter().flat_map(|entry| (0..starts.len()).map(move |server| (entry, server)))
        {
            let least = next.entry(with(places, server, request)).or_insert(f64::INFINITY);
            *least = least.min(cost + distance(space, places[server], request));
        }
        table = next;
        let work = |end: &[Point]| {
            let moved = |places: &[Point], order: &[usize]| {
                (0..end.len()).map(|server| distance(space, places[order[server]], end[server])).sum::<f64>()
            };
            let orders = permutations(end.len());
            table
                .iter()
                .flat_map(|(places, cost)| orders.iter().map(move |order| cost + moved(places, order)))
                .fold(f64::INFINITY, f64::min)
        };
        if ours.iter().all(|&at| distance(space, at, request) > 0.0) {
            let score = |server: usize| {
                ((work(&with(&ours, server, request)) + distance(space, ours[server], request)) * 1e7).round()
                    as i64
            };
            let server = (0..ours.len())
                .min_by_key(|&server| (score(server), if space == "line" { ours[server][0] } else { 0 }))
                .unwrap();
            paid += distance(space, ours[server], request);
            ours[server] = request;
        }
    }
    [paid, table.into_values().fold(f64::INFINITY, f64::min)]
}

#[test]
fn greedy_shuttles_where_the_others_fetch_a_second_server() {
    for (strategy, cost) in [("greedy", 20.0), ("double-coverage", 6.0), ("work-function", 6.0)] {
        assert_totals(
            &format!("servers?servers=0 3&strategy={strategy}&requests={}", "1 0 ".repeat(10)),
            [cost, 2.0],
        );
    }
    assert_eq!(open("servers").score.guarantee, Some(Bound::Unbounded));
    let bound =
        |link: &str| open(&format!("servers?strategy=work-function&{link}")).score.guarantee.unwrap().ratio();
    assert_eq!(
        ["servers=0 2 6", "space=circle", "space=circle&servers=0 2 6"].map(bound),
        [3.0, 2.0, 5.0].map(Some)
    );
}

#[test]
fn ties_on_the_line_go_to_the_leftmost_server() {
    assert_totals("servers?servers=6 0&requests=3 0", [6.0, 3.0]);
    assert_totals("servers?servers=0.1 0.5&requests=0.3 0.1", [0.4, 0.2]);
}

#[test]
fn asking_for_the_free_point_forces_k() {
    for (servers, k) in [("0 6", 2.0), ("0 2 6", 3.0)] {
        for strategy in ["double-coverage", "work-function"] {
            let [alg, opt] =
                totals(&format!("servers?servers={servers}&strategy={strategy}&input=cruel&length=200"));
            assert_close(alg / opt, k, 0.1);
        }
    }
}

fn inputs() -> impl Strategy<Value = (Vec<Point>, Vec<Point>)> {
    let points = |counts| prop::collection::vec([0..12, 0..4], counts);
    (points(1..4), points(1..11))
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn opt_and_the_work_function_are_those_of_brute_force((starts, requests) in inputs()) {
        for space in SPACES {
            let found = totals(&format!("{}&strategy=work-function", link(space, &starts, &requests)));
            let expected = brute_force(space, &starts, &requests);
            prop_assert!((0..2).all(|side| (found[side] - expected[side]).abs() < 1e-6), "{space}: {found:?}, not {expected:?}");
            assert_keeps_bound(&format!("{}&strategy=work-function", link(space, &starts, &requests)));
        }
    }

    #[test]
    fn double_coverage_keeps_its_bound_by_the_steps_of_its_proof((starts, requests) in inputs()) {
        let link = format!("{}&strategy=double-coverage&panel=proof", link("line", &starts, &requests));
        assert_keeps_bound(&link);
        let board = open(&link);
        let proof = board.scene.get::<ServersScene>().unwrap().proof.as_ref().unwrap();
        let (mut potential, mut sums) = (proof.start, [0.0, 0.0]);
        for entry in &proof.entries {
            prop_assert!(entry.raised <= potential + starts.len() as f64 * entry.opt && entry.potential <= entry.raised - entry.alg);
            (potential, sums) = (entry.potential, [sums[0] + entry.alg, sums[1] + entry.opt]);
        }
        prop_assert_eq!(sums.map(Some), [board.score.alg.value, board.score.opt.value]);
    }

    #[test]
    fn equal_distances_are_paging((starts, requests) in inputs()) {
        let board = open(&format!("{}&panel=paging", link("equal", &starts, &requests)));
        let rows = &board.scene.get::<ServersScene>().unwrap().explanation.table.as_ref().unwrap().rows;
        prop_assert_eq!([&rows[0][1], &rows[1][1]], [&board.score.opt.text; 2]);
    }
}
