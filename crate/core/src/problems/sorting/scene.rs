//! Each side's array.

use super::attack::key_for;
use super::game::Keys;
use crate::engine::stepwise::Sight;
use crate::engine::{Explanation, Picture, TileRow};
use crate::number::{exact, sort_by_figure};

/// Of more keys, an even selection is drawn.
const MOST_KEYS: usize = 120;

/// What the insertion sort screen draws.
#[apply(view!)]
pub struct SortingScene {
    /// The key that has just come, or waits for the user.
    pub latest: Option<String>,
    pub alg: SortingArray,
    /// None while it is a secret.
    pub opt: Option<SortingArray>,
    /// What a click may choose: a gap for the adversary, or a slot for a user who stores the keys.
    pub targets: Vec<SortingTarget>,
    pub is_asking: bool,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

#[apply(view!)]
pub struct SortingArray {
    pub label: &'static str,
    pub size: usize,
    pub keys: Vec<SortingKey>,
}

#[apply(view!)]
pub struct SortingKey {
    pub name: String,
    /// From 0.
    pub slot: usize,
    /// Where it was before this step. None if it is new.
    pub from: Option<usize>,
    /// Its rank among all keys, from above 0 to 1.
    pub height: f64,
}

#[apply(view!)]
pub struct SortingTarget {
    /// In slots from the left end.
    pub at: f64,
    #[serde(rename = "move")]
    pub value: String,
}

impl Picture for SortingScene {
    fn tile_rows(&self, _: &[String]) -> Vec<TileRow> {
        let keys = self.alg.keys.iter().map(|key| (key.name.clone(), format!("slot {}", key.slot + 1)));
        vec![TileRow::noted(&format!("The array, of {} slots", self.alg.size), keys)]
    }
}

fn targets(game: &Keys, sight: Sight) -> Vec<SortingTarget> {
    let of_gap = |gap: usize| {
        let run = game.array.free_run(gap);
        Some(SortingTarget {
            at: (run.start + run.end) as f64 / 2.0,
            value: exact(key_for(&game.sorted, gap)?),
        })
    };
    match game.rule {
        _ if sight.is_asking => game
            .open_slots()
            .into_iter()
            .map(|slot| SortingTarget { at: slot as f64 + 0.5, value: (slot + 1).to_string() })
            .collect(),
        Some(_) if sight.step == game.keys.len() && sight.step < game.n.min(MOST_KEYS) => {
            (0..=sight.step).filter_map(of_gap).collect()
        }
        _ => Vec::new(),
    }
}

pub fn scene(game: &Keys, sight: Sight, explanation: Explanation) -> SortingScene {
    let step = sight.step;
    let before = game.array_at(step.saturating_sub(1));
    let mut now = before.clone();
    (step.saturating_sub(1)..step).for_each(|time| game.repeat(&mut now, time));
    let mut times: Vec<usize> = (0..step).collect();
    sort_by_figure(&mut times, &|time| game.keys[time]);
    let array = |label, size, slots: &dyn Fn(usize, f64) -> [usize; 2]| {
        let key = |(rank, &time): (usize, &usize)| {
            let (key, [slot, from]) = (game.keys[time], slots(rank, game.keys[time]));
            let height = (game.rank_of(key) + 1) as f64 / game.sorted.len() as f64;
            SortingKey { name: exact(key), slot, from: (time + 1 < step).then_some(from), height }
        };
        SortingArray {
            label,
            size,
            keys: times.iter().enumerate().step_by(step.div_ceil(MOST_KEYS).max(1)).map(key).collect(),
        }
    };
    let earlier = |rank: usize| {
        before.slots.get(rank - usize::from(rank > game.stores[step - 1].gap)).copied().unwrap_or(0)
    };
    SortingScene {
        latest: (step + usize::from(sight.is_asking)).checked_sub(1).map(|time| exact(game.keys[time])),
        alg: array(sight.label, now.size, &|rank, _| [now.slots[rank], earlier(rank)]),
        // OPT knows each key's place among all that the game has seen.
        opt: sight.shows_opt.then(|| array("OPT", game.n, &|_, key| [game.rank_of(key); 2])),
        targets: targets(game, sight),
        is_asking: sight.is_asking,
        explanation,
    }
}
