//! Cost and ratio over time.

use super::{Lane, PagingGame};
use crate::engine::{
    Axis, Chart, Curves, Rules, Series, Showing, Side, Stroke, View, along_steps, sample_steps,
};

pub fn curves<'a>(game: &PagingGame, showing: Showing) -> Curves<'a> {
    let stops = sample_steps(game.steps(), showing.step);
    let costs = |lane: Lane| stops.iter().map(|&stop| game.cost(lane.totals[stop]) as f64).collect();
    Curves {
        title: if game.counts_evictions { "Evictions so far" } else { "Faults so far" },
        x_label: "requests",
        unit: game.unit(),
        xs: along_steps(&stops),
        axis: Axis::Steps(showing.step),
        actual: (!game.hides_alg()).then(|| (game.policy.label, costs(Lane::alg(game)))),
        expected: None,
        opt: showing.shows_opt().then(|| costs(Lane::opt(game))),
        bound: showing.bound(),
    }
}

pub fn charts(game: &PagingGame, showing: Showing) -> Vec<Chart> {
    let odds = game.odds(showing.step);
    let odds = odds.as_deref();
    let curves = Curves { expected: odds.map(|odds| &odds.costs[..]), ..curves(game, showing) };
    curves.charts(odds.map(|odds| {
        let [floor, most] = [0, 1].map(|end| odds.range.iter().map(|range| range[end]).collect::<Vec<_>>());
        Series {
            floor,
            ..Series::new(
                &format!("Range of {} runs", odds.runs),
                Side::Alg,
                Stroke::Area,
                curves.along(&most),
            )
        }
    }))
}
