//! Two policies on the same requests, with the rival in OPT's place.

use crate::Result;
use crate::engine::{Board, Scenario, Scene, Score, Table};
use crate::problems::paging::game::{CacheView, Grid, Lane, PagingGame, Panel, table};
use crate::problems::paging::{PROBLEM, PagingScene};

pub struct Duel {
    games: [PagingGame; 2],
    labels: [String; 2],
}

impl Duel {
    pub fn new(own: &Scenario, rival: &Scenario) -> Result<Self> {
        let games = [PagingGame::of(own)?, PagingGame::of(rival)?];
        let differ_in_size = games[0].setup.k != games[1].setup.k;
        let labels = games.each_ref().map(|game| match differ_in_size {
            true => format!("{}-{}", game.policy.label, game.setup.k),
            false => game.policy.label.to_owned(),
        });
        Ok(Self { games, labels })
    }

    fn lanes(&self) -> [Lane<'_>; 2] {
        [0, 1].map(|side| Lane::alg(&self.games[side]).labelled(&self.labels[side]))
    }

    pub fn board(&self, step: usize) -> Board {
        let (game, lanes) = (&self.games[0], self.lanes());
        let [alg, opt] = [0, 1].map(|side| CacheView::at(&self.games[side], &lanes[side], step).0);
        let mut grid = Grid::around(game, step);
        (0..2).for_each(|side| grid.add_block(&self.games[side], &lanes[side], side == 1, None));
        let request = step.checked_sub(1).map(|time| game.name(game.trace.requests()[time]));
        let sentence = match &request {
            Some(page) => format!("On {page}, {}; {}.", fate(&alg), fate(&opt)),
            None => format!("{} Pick a page: if it is not in the cache, that is a fault.", game.policy.rule),
        };
        let [own, rival] = lanes.each_ref().map(|lane| (lane.label, lane.totals[step].faults));
        let panel = Panel::Table { grid };
        let scene = PagingScene { alg, opt, request, pending: None, tape: None, chances: Vec::new(), panel };
        let board = Board::of(Scene::new(PROBLEM.name, scene), Score::of_counts(own, rival, "faults"));
        Board { prompt: "Request".to_owned(), sentence, ..board }
    }

    pub fn table(&self) -> Result<Table> {
        let [own, rival] = self.lanes();
        let mut both = table(&self.games[0], &[own])?;
        both.rows.extend(table(&self.games[1], &[rival])?.rows);
        Ok(both)
    }
}

fn fate(cache: &CacheView) -> String {
    match (cache.fault, cache.evicted.first()) {
        (false, _) => format!("{} hit", cache.label),
        (true, None) => format!("{} faulted", cache.label),
        (true, Some(victim)) => format!("{} faulted and evicted {victim}", cache.label),
    }
}
