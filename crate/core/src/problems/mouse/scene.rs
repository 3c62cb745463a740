//! The spots as they are drawn, and the track of each mouse.

use super::Spot;
use super::chase::{Chase, Part};
use crate::Result;
use crate::engine::Table;
use crate::problems::paging::Change;
use crate::problems::paging::game::{Block, CacheView, Chance, Column, Game, Grid, Lane};

/// What the cat and mouse screen draws.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "MouseScene"))]
pub struct Scene {
    pub spots: usize,
    /// Where the cat is, and where it came from.
    pub cat: Option<Spot>,
    pub cat_was: Option<Spot>,
    pub alg: Hideout,
    pub opt: Hideout,
    /// For a marking mouse, which spots are marked.
    pub marks: Vec<bool>,
    /// For a randomized mouse, its chance of being in each spot.
    pub chances: Vec<Chance>,
    /// The same step as two caches, if that view is on.
    pub caches: Option<[CacheView; 2]>,
    pub grid: Grid,
}

/// One mouse after a step.
#[apply(view!)]
pub struct Hideout {
    pub label: &'static str,
    /// None while it is a secret, or not chosen yet.
    pub at: Option<Spot>,
    /// Where it has just been found.
    pub fled: Option<Spot>,
}

/// Where a mouse is after 0, 1, 2, … probes; empty if that is a secret.
pub struct Track {
    pub label: &'static str,
    spots: Vec<Spot>,
}

impl Track {
    pub fn new(label: &'static str, game: &Game, lane: &Lane, is_secret: bool) -> Self {
        let start = (0..).find(|spot| !game.initial.contains(spot)).filter(|_| !is_secret);
        let mut spots = Vec::from_iter(start);
        if let Some(mut at) = start {
            spots.extend(lane.outcomes.iter().map(|outcome| {
                if let Change::Replace(refuge) = outcome.change {
                    at = refuge;
                }
                at
            }));
        }
        Self { label, spots }
    }

    pub fn both(chase: &Chase, [game, optimal]: &[Game; 2], [alg, opt]: &[Lane; 2]) -> [Self; 2] {
        let label = if chase.part == Part::Mouse { "You" } else { "Mouse" };
        [
            Self::new(label, game, alg, chase.hides_mouse() || chase.start.is_none()),
            Self::new("OPT", optimal, opt, chase.hides_opt()),
        ]
    }

    pub fn hideout(&self, step: usize) -> Hideout {
        let at = self.spots.get(step).copied();
        let before = step.checked_sub(1).and_then(|before| self.spots.get(before).copied());
        Hideout { label: self.label, at, fled: before.filter(|_| before != at) }
    }

    pub fn is_secret(&self) -> bool {
        self.spots.is_empty()
    }

    /// Its row of the table: the spot after each probe, marked where it had to run.
    pub fn block(&self, grid: &Grid, is_opt: bool) -> Block {
        let name = |time: usize| vec![(self.spots[time] + 1).to_string()];
        let column = |time: usize| {
            let found = self.spots[time] != self.spots[time + 1];
            Column { frames: name(time + 1), touched: usize::from(!found), fault: found, revised: false }
        };
        let columns = grid.window().map(column).collect();
        Block { label: self.label.to_owned(), is_opt, size: 1, start: name(grid.skipped), columns }
    }
}

pub fn table(chase: &Chase) -> Result<Table> {
    let games = chase.as_paging()?;
    let row = |heading: &[&str], spots: &[Spot]| {
        let cells = spots.iter().map(|spot| (spot + 1).to_string());
        heading.iter().map(|&text| text.to_owned()).chain(cells).collect::<Vec<_>>()
    };
    let tracks = Track::both(chase, &games, &games.each_ref().map(Lane::alg));
    let rows =
        tracks.iter().filter(|track| !track.is_secret()).map(|track| row(&[track.label], &track.spots));
    let caption = format!("Cat and mouse in {} spots: where each mouse is after each probe.", chase.spots);
    Ok(Table { caption, header: row(&["Probe", "start"], &chase.probes), rows: rows.collect() })
}
