//! Totals that were found elsewhere, by brute force.

use crate::assert_totals;

/// An input, its optimum, and some strategies' totals.
type Case = (&'static str, f64, &'static [(&'static str, f64)]);

const CASES: [Case; 16] = [
    ("list?costs=standard&items=A+B+C&requests=B+B+B+B+A+A", 8.0, &[("timestamp", 10.0), ("bit", 9.0)]),
    (
        "list?costs=partial&items=A+B+C+D+E&requests=E+A+A+C+E+C",
        8.0,
        &[("transpose", 10.0), ("timestamp", 13.0)],
    ),
    ("list?costs=paid&items=A+B+C+D+E&requests=D+D+E+E+C+E+E+B", 23.0, &[("bit", 38.0), ("count", 35.0)]),
    (
        "servers?servers=10+23&requests=22+13+21+26+16+13+28+23+26",
        26.0,
        &[("greedy", 26.0), ("double-coverage", 39.0), ("work-function", 26.0)],
    ),
    (
        "scheduling?machines=3&jobs=6+12+18+12+3+15+17+4+6+17",
        37.0,
        &[("greedy", 45.0), ("round-robin", 52.0), ("lpt", 38.0)],
    ),
    ("shop?order=1+2+7+5+4+8+3+6", 9.0, &[("first", 11.0), ("behind", 9.0)]),
    (
        "matching?riders=1+2+3;3+4;3+4;1+3",
        4.0,
        &[("greedy", 3.0), ("random", 3.3333333333333335), ("ranking", 3.3333333333333335)],
    ),
    ("sorting?keys=84+41+6+4+2+38+93+77", 8.0, &[("insertion", 22.0)]),
    (
        "list?costs=standard&items=A+B+C+D&requests=D+A+A+D+D+C+D+D+B+C+B+A+A+B",
        29.0,
        &[("timestamp", 39.0), ("mtf", 33.0)],
    ),
    ("list?costs=partial&items=A+B+C+D+E&requests=B+D+D+B+B+C+D", 9.0, &[("static", 14.0), ("mtf", 10.0)]),
    ("list?costs=paid&items=A+B+C&requests=B+A+A+B+B+C+B+C+A", 16.0, &[("static", 17.0), ("count", 22.0)]),
    (
        "servers?servers=16+21&requests=26+10+26+5+29+4+10",
        26.0,
        &[("greedy", 26.0), ("double-coverage", 32.0), ("work-function", 26.0)],
    ),
    (
        "scheduling?machines=3&jobs=18+7+6+10+14+18+6+2+8+9+3",
        34.0,
        &[("greedy", 34.0), ("round-robin", 43.0), ("lpt", 34.0)],
    ),
    ("shop?order=3+5+8+1+6+4+7+9+2+10", 11.0, &[("first", 12.0), ("behind", 12.0)]),
    (
        "matching?riders=1;1+3+4;2+4;1+3+4",
        4.0,
        &[("greedy", 4.0), ("random", 3.75), ("ranking", 3.8333333333333335)],
    ),
    ("sorting?keys=29+52+30+64+58+49", 6.0, &[("insertion", 11.0)]),
];

#[test]
fn every_strategy_has_the_known_total() {
    for (input, opt, totals) in CASES {
        totals
            .iter()
            .for_each(|&(strategy, alg)| assert_totals(&format!("{input}&strategy={strategy}"), [alg, opt]));
    }
}
