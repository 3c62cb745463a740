//! Par: the largest lead, ALG − OPT, that any adversary can get in a set number of turns.
//!
//! OPT is the least cost of any schedule, so the best lead is a longest path in the game graph.

use super::automaton::MOST_KNOWN;
use super::longest::{Path, Search};
use super::of_code::check_transparent;
use super::{Question, check_searchable};
use crate::number::{counted, grouped};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, PolicyInfo, Setup, Totals, first_pages, run};
use crate::{Result, refuse};

/// The most frames for which par is sought.
pub const MAX_PAR_K: usize = 32;
/// The longest game for which par is sought.
pub const MAX_TURNS: usize = 10_000;
/// A second or two, in units of one edge followed.
const THOROUGH: usize = 300_000_000;
/// The states kept at each turn by the quick first search, whose result prunes the exact one.
const BEAM: usize = 100;

/// A game so far.
#[derive(Clone, Copy)]
pub struct Position<'a> {
    pub policy: &'a PolicyInfo,
    pub setup: &'a Setup,
    pub h: usize,
    pub so_far: Input<'a>,
    /// The pages that may be requested. They include all that have been.
    pub pages: &'a [Page],
    pub counts_evictions: bool,
}

/// The best way on from a position.
#[derive(Debug, Clone)]
pub struct BestPlay {
    /// ALG − OPT over the whole game, once the play has been played.
    pub lead: i32,
    /// No more than are needed. Repeating the last of them changes nothing.
    pub requests: Vec<Page>,
    /// No play of this many turns does better.
    pub turns: usize,
}

/// Par from the cache `0..k`, with exactly `turns` requests among the pages `0..pages`.
pub fn par(policy: &'static PolicyInfo, setup: &Setup, pages: usize, turns: usize) -> Result<BestPlay> {
    let k = setup.k;
    if !(1..=MAX_PAR_K).contains(&k) || turns > MAX_TURNS {
        refuse!("Par takes k from 1 to {MAX_PAR_K}, and up to {} turns.", grouped(MAX_TURNS));
    }
    if pages < k {
        refuse!("The cache starts with {}, so pages must be at least {k}.", counted(k, "page"));
    }
    // Code may treat each name in its own way.
    let most_pages = if setup.program().is_some() { MOST_KNOWN + 1 } else { k + turns };
    let (initial, pages) = (first_pages(k), first_pages(pages.min(most_pages)));
    let so_far = Input::new(&initial, &[]);
    if setup.program().is_some() {
        setup.name_pages(pages.len(), &|page| (page + 1).to_string());
        check_transparent(&Question { pages: pages.len(), ..Question::new(policy, setup.clone(), k) })?;
    }
    let mut play =
        Position { policy, setup, h: k, so_far, pages: &pages, counts_evictions: false }.best(turns)?;
    setup.check()?;
    play.requests.resize(turns, play.requests.last().copied().unwrap_or(k as Page - 1));
    Ok(play)
}

impl Position<'_> {
    /// The best play for `turns` more turns. A game that is too large to be sure of is refused.
    pub fn best(&self, turns: usize) -> Result<BestPlay> {
        check_searchable(self.policy)?;
        let exact = Search::new(self).and_then(|mut search| {
            let quick = search.run(turns, BEAM, 0, THOROUGH / 4);
            let best = search.run(turns, usize::MAX, quick.gain, THOROUGH);
            (best.turns == turns).then(|| self.play(best))
        });
        match exact {
            Some(play) => Ok(play),
            None => refuse!("This game is too large to search exactly. Lower k, pages or turns."),
        }
    }

    /// The best play for as many turns, up to `turns`, as `work` allows.
    pub fn look_ahead(&self, turns: usize, work: usize) -> Option<BestPlay> {
        check_searchable(self.policy).ok()?;
        Some(self.play(Search::new(self)?.run(turns, usize::MAX, 0, work)))
    }

    /// ALG − OPT after these further requests, by the ordinary simulator.
    pub fn lead_after(&self, more: &[Page]) -> i32 {
        let requests = [self.so_far.requests, more].concat();
        let input = Input::new(self.so_far.initial, &requests);
        let cost =
            |totals: Totals| if self.counts_evictions { totals.evictions } else { totals.faults } as i32;
        cost(run(self.policy, self.setup, input)) - cost(run(&OPT, &Setup::new(self.h), input))
    }

    fn play(&self, Path { requests, turns, .. }: Path) -> BestPlay {
        BestPlay { lead: self.lead_after(&requests), requests, turns }
    }
}
