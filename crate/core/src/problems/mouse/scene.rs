//! The spots as they are drawn, and the track of each mouse.

use super::Spot;
use super::chase::Chase;
use crate::engine::{Picture, Rules, Showing, Table, TileRow};
use crate::problems::paging::Change;
use crate::problems::paging::game::{Block, CacheView, Chance, Column, Grid, Lane, PagingGame, chance_text};

/// What the cat and mouse screen draws.
#[apply(view!)]
pub struct MouseScene {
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

impl Picture for MouseScene {
    fn tile_rows(&self, moves: &[String]) -> Vec<TileRow> {
        let marked = (1..).zip(&self.marks).filter(|(_, marked)| **marked);
        vec![
            match self.alg.at {
                Some(spot) => TileRow::new("The mouse is in", [(spot + 1).to_string()]),
                None => Chance::tile_row("Chance of holding the mouse", &self.chances),
            },
            TileRow::new("Marked", marked.map(|(spot, _): (u32, _)| spot.to_string())),
            TileRow::new("OPT is in", self.opt.at.map(|spot| (spot + 1).to_string())),
            TileRow::latest("Your probes", moves),
        ]
    }
}

pub fn scene(chase: &Chase, showing: Showing, as_cache: bool) -> MouseScene {
    let (step, sides, tracks) = (showing.step, chase.sides(), Track::both(chase, showing.shows_opt()));
    let whereabouts = chase.whereabouts(step);
    let cornered = chase.cornered.filter(|_| step == chase.steps());
    let mut probes = chase.probes[..step].iter().copied().chain(cornered).rev();
    let chance =
        |(spot, &chance): (u32, &f64)| Chance { page: spot.to_string(), chance, text: chance_text(chance) };
    let cache = |side: usize| match (&sides[side], tracks[side].is_secret()) {
        (game, true) => CacheView::hidden(game.policy.label, game.setup.k, "Not in view yet."),
        (game, false) => CacheView::at(game, &Lane::alg(game), step).0,
    };
    MouseScene {
        spots: chase.spots,
        cat: probes.next(),
        cat_was: probes.next(),
        alg: tracks[0].hideout(step),
        opt: tracks[1].hideout(step),
        chances: whereabouts.iter().flat_map(|known| (1..).zip(&known.chances).map(chance)).collect(),
        marks: whereabouts.map_or(Vec::new(), |known| known.marks),
        caches: as_cache.then(|| [0, 1].map(cache)),
        grid: grid(sides, &tracks, step, as_cache),
    }
}

fn grid(sides: &[PagingGame; 2], tracks: &[Track; 2], step: usize, as_cache: bool) -> Grid {
    let mut grid = Grid::around(&sides[0], step);
    for side in (0..2).filter(|&side| !tracks[side].is_secret()) {
        if as_cache {
            grid.add_block(&sides[side], &Lane::alg(&sides[side]), side == 1, None);
        } else {
            grid.blocks.push(tracks[side].block(&grid, side == 1));
        }
    }
    if !as_cache {
        grid.headings = ["Probe", "found"];
    }
    grid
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
    fn new(label: &'static str, game: &PagingGame, is_secret: bool) -> Self {
        let start = (0..).find(|spot| !game.initial.contains(spot)).filter(|_| !is_secret);
        let mut spots = Vec::from_iter(start);
        if let Some(mut at) = start {
            spots.extend(Lane::alg(game).outcomes.iter().map(|outcome| {
                if let Change::Replace(refuge) = outcome.change {
                    at = refuge;
                }
                at
            }));
        }
        Self { label, spots }
    }

    pub fn of_mouse(chase: &Chase) -> Self {
        Self::new(chase.label(), &chase.sides()[0], chase.hides_mouse() || chase.start.is_none())
    }

    pub fn of_opt(chase: &Chase, is_shown: bool) -> Self {
        Self::new("OPT", &chase.sides()[1], !is_shown)
    }

    fn both(chase: &Chase, shows_opt: bool) -> [Self; 2] {
        [Self::of_mouse(chase), Self::of_opt(chase, shows_opt)]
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

pub fn table(chase: &Chase) -> Table {
    let row = |heading: &[&str], spots: &[Spot]| {
        let cells = spots.iter().map(|spot| (spot + 1).to_string());
        heading.iter().map(|&text| text.to_owned()).chain(cells).collect::<Vec<_>>()
    };
    let tracks = Track::both(chase, !chase.hides_opt());
    let rows =
        tracks.iter().filter(|track| !track.is_secret()).map(|track| row(&[track.label], &track.spots));
    let caption = format!("Cat and mouse in {} spots: where each mouse is after each probe.", chase.spots);
    Table { caption, header: row(&["Probe", "start"], &chase.probes), rows: rows.collect() }
}
