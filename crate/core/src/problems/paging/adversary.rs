//! Adversaries that choose the requests by themselves.

use super::policies::lru::LRU;
use super::{Input, Page, PolicyInfo, Run, Setup};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::Item;

/// A way of choosing requests among k+1 pages.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Adversary {
    Cruel,
    AgainstLifo,
    AgainstLfu,
    AgainstLookahead,
    Cyclic,
    Uniform,
}

impl Adversary {
    pub const ALL: [Self; 6] = [
        Self::Cruel,
        Self::AgainstLifo,
        Self::AgainstLfu,
        Self::AgainstLookahead,
        Self::Cyclic,
        Self::Uniform,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|adversary| adversary.item().value == name)
    }

    pub fn item(self) -> Item {
        match self {
            Self::Cruel => Item::new("cruel", "Cruel"),
            Self::AgainstLifo => Item::new("against-lifo", "Against LIFO"),
            Self::AgainstLfu => Item::new("against-lfu", "Against LFU"),
            Self::AgainstLookahead => Item::new("against-lookahead", "Against lookahead"),
            Self::Cyclic => Item::new("cyclic", "Cyclic"),
            Self::Uniform => Item::new("yao", "Yao’s uniform"),
        }
        .under("Adversaries")
    }

    /// Its name in mid-sentence.
    pub fn phrase(self) -> &'static str {
        match self {
            Self::Cruel => "cruel",
            Self::AgainstLifo => "against LIFO",
            Self::AgainstLfu => "against LFU",
            Self::AgainstLookahead => "against lookahead",
            Self::Cyclic => "cyclic",
            Self::Uniform => "Yao’s uniform",
        }
    }

    pub fn rule(self) -> &'static str {
        match self {
            Self::Cruel => "The cruel adversary has k+1 pages, and always requests one that is absent.",
            Self::AgainstLifo => "This adversary alternates page k+1 and the page that it evicts.",
            Self::AgainstLfu => {
                "This adversary builds up the counts of k−1 pages, then alternates the other two."
            }
            Self::AgainstLookahead => {
                "This adversary is cruel, and makes each request ℓ+1 times to block the view."
            }
            Self::Cyclic => "This adversary goes round k+1 pages in order, and never looks at the cache.",
            Self::Uniform => {
                "Yao’s adversary draws from k+1 pages at random, so any full cache misses one request in k+1 on average."
            }
        }
    }

    /// Whether it looks at the cache.
    pub fn is_adaptive(self) -> bool {
        matches!(self, Self::Cruel | Self::AgainstLifo | Self::AgainstLookahead)
    }

    /// The next requests of a game so far: `length` of them, or a few more or fewer against LFU,
    /// whose pattern has to finish. `pages` holds at least k+1 pages to choose from.
    pub fn play(
        self,
        policy: &PolicyInfo,
        setup: &Setup,
        so_far: Input,
        pages: &[Page],
        length: usize,
    ) -> Vec<Page> {
        // With the future unwritten, every policy that would read it falls back on LRU.
        let mut run = Run::new(if policy.sees_future() { &LRU } else { policy }, setup, so_far);
        run.skip_to(so_far.requests.len());
        let mut attack = Attack::new(self, setup, so_far, pages, length);
        std::iter::from_fn(|| {
            let page = attack.next(run.machine.pages())?;
            run.serve_unforeseen(page);
            Some(page)
        })
        .collect()
    }
}

/// An adversary at work.
pub struct Attack {
    adversary: Adversary,
    pool: Vec<Page>,
    repeats: usize,
    /// All the requests of an adversary that does not look.
    script: Vec<Page>,
    length: usize,
    made: Vec<Page>,
    /// When the cache was first seen full.
    full_at: Option<usize>,
}

impl Attack {
    pub fn new(adversary: Adversary, setup: &Setup, so_far: Input, pages: &[Page], length: usize) -> Self {
        let pool = pages[..=setup.k].to_vec();
        let script = match adversary {
            Adversary::AgainstLfu => against_lfu(&pool, so_far.requests, length),
            Adversary::Cyclic => {
                let last = so_far.requests.last().or(so_far.initial.last());
                let first = pool.iter().position(|page| Some(page) == last).map_or(0, |index| index + 1);
                pool.iter().copied().cycle().skip(first).take(length).collect()
            }
            Adversary::Uniform => {
                let mut dice = Seeded::new(setup.seed, Stream::Input);
                std::iter::repeat_with(|| pool[dice.roll(pool.len())])
                    .skip(so_far.requests.len())
                    .take(length)
                    .collect()
            }
            Adversary::Cruel | Adversary::AgainstLifo | Adversary::AgainstLookahead => Vec::new(),
        };
        let repeats = if adversary == Adversary::AgainstLookahead { setup.lookahead + 1 } else { 1 };
        let length = if adversary.is_adaptive() { length } else { script.len() };
        Self { adversary, pool, repeats, script, length, made: Vec::new(), full_at: None }
    }

    /// The next request, given what is cached; none when it has finished.
    pub fn next(&mut self, cached: &[Page]) -> Option<Page> {
        let time = self.made.len();
        if time == self.length {
            return None;
        }
        if cached.len() + 1 == self.pool.len() {
            self.full_at.get_or_insert(time);
        }
        let page = match self.adversary {
            _ if !self.adversary.is_adaptive() => self.script[time],
            Adversary::AgainstLifo if self.full_at.is_some_and(|full_at| time >= full_at + 2) => {
                self.made[time - 2]
            }
            _ if !time.is_multiple_of(self.repeats) => self.made[time - 1],
            _ => *self.pool.iter().find(|page| !cached.contains(page)).expect("k+1 pages do not fit"),
        };
        self.made.push(page);
        Some(page)
    }
}

/// Each of k−1 pages m times, then the other two m−1 times. In mid-game the pair is the two least
/// requested pages, and the rest get enough extra requests to stay ahead of them.
fn against_lfu(pool: &[Page], so_far: &[Page], length: usize) -> Vec<Page> {
    let count = |page: Page| so_far.iter().filter(|&&other| other == page).count();
    let mut favourites = pool.to_vec();
    let pair = [(); 2].map(|()| {
        let rarest = (0..favourites.len()).rev().min_by_key(|&index| count(favourites[index]));
        favourites.remove(rarest.expect("there are at least two pages"))
    });
    let m = ((length + 2) / pool.len()).max(2);
    let build_up = favourites.iter().flat_map(|&page| std::iter::repeat_n(page, m + count(pair[1])));
    build_up.chain(std::iter::repeat_n(pair, m - 1).flatten()).collect()
}
