//! The grid with its obstacles, and each side's walk across it.

use super::game::Visits;
use super::odds::Odds;
use super::walk::Progress;
use crate::engine::stepwise::Sight;
use crate::engine::{Explanation, Picture, TileRow};

/// A less likely stretch of the coin's walk would not be seen.
const FAINTEST: f64 = 0.02;

/// What the job shop screen draws. x counts job 1's visits, and y job 2's.
#[apply(view!)]
pub struct ShopScene {
    pub machines: usize,
    /// Job 2's machines so far, from 0: the obstacle of each row.
    pub order: Vec<usize>,
    pub is_asking: bool,
    pub alg: ShopWalk,
    /// None while it is a secret.
    pub opt: Option<ShopWalk>,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

/// One side's way across the grid.
#[apply(view!)]
pub struct ShopWalk {
    pub label: &'static str,
    pub legs: Vec<ShopLeg>,
    /// The corners of the last visit, up to where it stands. Empty while the coins are hidden.
    pub latest: Vec<[usize; 2]>,
    /// From there to the far corner, if no other clash comes.
    pub rest: Vec<[usize; 2]>,
}

/// The way through one row, and how likely it is.
#[apply(view!)]
pub struct ShopLeg {
    pub corners: Vec<[usize; 2]>,
    pub chance: f64,
}

impl Picture for ShopScene {
    fn tile_rows(&self, moves: &[String]) -> Vec<TileRow> {
        let wanted =
            self.alg.latest.last().map(|&[first, _]| first + 1).filter(|&machine| machine <= self.machines);
        vec![
            TileRow::new("Job 1 wants next", wanted.map(|machine| machine.to_string())),
            TileRow::latest("Job 2 has visited", moves),
        ]
    }
}

fn corners(m: usize, from: Progress, to: Progress) -> Vec<[usize; 2]> {
    let sidestep = (to.first == from.first + 2).then_some([from.first + 1, from.second]);
    let corners = [[from.first, from.second]].into_iter().chain(sidestep).chain([[to.first, to.second]]);
    corners.map(|[x, y]| [x.min(m), y]).collect()
}

fn walk(label: &'static str, m: usize, walk: &[Progress]) -> ShopWalk {
    let legs: Vec<ShopLeg> =
        walk.windows(2).map(|pair| ShopLeg { corners: corners(m, pair[0], pair[1]), chance: 1.0 }).collect();
    let latest = legs.last().map_or(vec![[0, 0]], |leg| leg.corners.clone());
    let [x, y] = latest[latest.len() - 1];
    let together = m - x.max(y);
    ShopWalk { label, legs, latest, rest: vec![[x, y], [x + together, y + together], [m, m]] }
}

fn all_walks(label: &'static str, m: usize, order: &[usize]) -> ShopWalk {
    let (mut odds, mut legs) = (Odds::new(m), Vec::new());
    for (second, &machine) in order.iter().enumerate() {
        let reach = 4 * second.isqrt() + 1;
        for first in second.saturating_sub(reach)..=second + reach {
            let (from, chance) = (Progress { first, second, time: 0 }, odds.chance_at(first));
            let ways: &[bool] = if from.clashes_at(machine) { &[true, false] } else { &[true] };
            let leg = |&first_goes: &bool| ShopLeg {
                corners: corners(m, from, from.after(machine, first_goes)),
                chance: chance / ways.len() as f64,
            };
            legs.extend(ways.iter().filter(|_| chance >= FAINTEST).map(leg));
        }
        odds.visit(machine);
    }
    ShopWalk { label, legs, latest: Vec::new(), rest: Vec::new() }
}

pub fn scene(game: &Visits, sight: Sight, explanation: Explanation) -> ShopScene {
    let (m, step) = (game.m, sight.step);
    ShopScene {
        machines: m,
        order: game.order[..step + usize::from(sight.is_asking)].to_vec(),
        is_asking: sight.is_asking,
        alg: if sight.shows_draw || step == 0 {
            walk(sight.label, m, &game.walk[..=step])
        } else {
            all_walks(sight.label, m, &game.order[..step])
        },
        opt: sight.shows_opt.then(|| walk("OPT", m, &game.hindsight().walk(&game.order, step))),
        explanation,
    }
}
