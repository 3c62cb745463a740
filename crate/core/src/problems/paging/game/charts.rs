//! Cost and ratio over time.

use super::odds::Odds;
use super::{Evidence, Lane};
use crate::engine::{Chart, Curves, Role, Series, Stroke};

pub fn curves<'a>(evidence: &Evidence, stops: &'a [usize]) -> Curves<'a> {
    let Evidence { game, alg, opt, step } = *evidence;
    let costs = |lane: &Lane| stops.iter().map(|&stop| game.cost(lane.totals[stop]) as f64).collect();
    Curves {
        title: if game.counts_evictions { "Evictions so far" } else { "Faults so far" },
        x_label: "requests",
        unit: game.unit(),
        stops,
        step,
        actual: (!game.hides_alg()).then(|| (game.policy.label, costs(alg))),
        expected: None,
        opt: (!game.hides_opt()).then(|| costs(opt)),
        bound: game.bound().ratio(),
    }
}

pub fn charts(evidence: &Evidence, odds: Option<&Odds>, stops: &[usize]) -> Vec<Chart> {
    let curves = Curves { expected: odds.map(|odds| &odds.costs[..]), ..curves(evidence, stops) };
    curves.charts(odds.map(|odds| {
        let [floor, most] = [0, 1].map(|end| odds.range.iter().map(|range| range[end]).collect::<Vec<_>>());
        Series {
            floor,
            ..Series::new(&format!("{} seeds", odds.runs), Role::Alg, Stroke::Area, curves.along(&most))
        }
    }))
}
