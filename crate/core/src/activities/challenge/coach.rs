//! The best play in a level, and the stars that a result earns beside it.

use crate::engine::teaching::{Level, Turns};
use crate::solver::{ParSearch, ScoredGame};
use rustc_hash::FxHashMap;
use std::cell::RefCell;

/// Results are sums of fractions, so equal ones may differ by a rounding.
pub const ROUNDING: f64 = 1e-9;

/// What has been worked out about a level. Every board asks for par, and a review for much more.
#[derive(Default)]
struct Memo {
    search: ParSearch,
    par: Option<f64>,
}

thread_local! {
    static MEMOS: RefCell<FxHashMap<&'static str, Memo>> = RefCell::default();
}

/// Knows the best way on from any position of one level.
pub struct Coach {
    level: &'static Level,
}

impl ScoredGame for Coach {
    fn move_count(&self, play: &[u32]) -> u32 {
        self.level.puzzle.choices(play).len() as u32
    }

    fn result(&self, play: &[u32]) -> f64 {
        self.level.puzzle.result(play)
    }

    fn has_ended(&self, play: &[u32]) -> bool {
        self.level.puzzle.has_ended(play)
    }

    fn position(&self, play: &[u32]) -> Vec<u64> {
        self.level.puzzle.position(play)
    }
}

impl Coach {
    pub fn new(level: &'static Level) -> Self {
        Self { level }
    }

    fn with_memo<T>(&self, read: impl FnOnce(&mut Memo) -> T) -> T {
        MEMOS.with_borrow_mut(|memos| read(memos.entry(self.level.id).or_default()))
    }

    /// The best result that any play gets.
    pub fn par(&self) -> f64 {
        let par = self.with_memo(|memo| memo.par).unwrap_or_else(|| self.reach(&[]));
        self.with_memo(|memo| *memo.par.insert(par))
    }

    /// The best final result that is still possible after these moves.
    pub fn reach(&self, so_far: &Turns) -> f64 {
        let turns = self.level.turns - so_far.len();
        let search = || self.with_memo(|memo| memo.search.best_result(self, so_far, turns));
        self.level.puzzle.best_result(so_far, turns).unwrap_or_else(search)
    }

    /// A move that gives nothing away. Of several, one that gains at once, and then one that ends the game.
    pub fn best_move(&self, so_far: &Turns) -> u32 {
        let merit = |next: u32| {
            let after = [so_far, &[next]].concat();
            let rounded = |figure: f64| (figure / ROUNDING / 100.0).round() as i64;
            (
                rounded(self.reach(&after)),
                rounded(self.result(&after)),
                self.has_ended(&after) && self.level.puzzle.mishap(&after).is_none(),
                std::cmp::Reverse(next),
            )
        };
        (0..self.move_count(so_far)).max_by_key(|&next| merit(next)).unwrap_or(0)
    }

    /// These moves, played out as well as they can be.
    pub fn finish(&self, so_far: &Turns) -> Vec<u32> {
        let mut moves = so_far.to_vec();
        while !self.level.is_over(&moves) {
            moves.push(self.best_move(&moves));
        }
        moves
    }

    /// The results that earn one, two and three stars.
    pub fn targets(&self) -> [f64; 3] {
        [self.level.slack[0], self.level.slack[1], 0.0].map(|slack| self.par() - slack)
    }

    pub fn stars(&self, result: f64) -> usize {
        self.targets().iter().filter(|&&target| result >= target - ROUNDING).count()
    }
}
