//! Random marking in one pass: a stale page is missing with chance c/s.

use super::Belief;
use crate::problems::paging::{Input, Page};

/// A page's place in the analysis of the current phase.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    Marked,
    /// The last phase marked it and this one has not. `clean` clean pages have come so far, and
    /// `stale` stale ones remain.
    Stale {
        clean: usize,
        stale: usize,
    },
    Clean,
}

impl Standing {
    pub fn fault_chance(self) -> f64 {
        match self {
            Self::Marked => 0.0,
            Self::Stale { clean, stale } => clean as f64 / stale as f64,
            Self::Clean => 1.0,
        }
    }
}

/// The marks, which depend on no coin.
pub struct Marking {
    k: usize,
    /// The last phase that marked each page. Phases count from 2, so that 0 is never stale.
    marked_in: Vec<u32>,
    phase: u32,
    marked: usize,
    clean: usize,
    stale: usize,
}

impl Marking {
    pub fn new(k: usize, input: &Input) -> Self {
        let phase = 2;
        let mut marked_in = vec![0; input.pages];
        input.initial.iter().for_each(|&page| marked_in[page as usize] = phase);
        Self { k, marked_in, phase, marked: input.initial.len(), clean: 0, stale: 0 }
    }

    /// What a request for this page would find.
    pub fn standing(&self, page: Page) -> Standing {
        match self.phase - self.marked_in[page as usize] {
            0 => Standing::Marked,
            // With k marks, any other page opens a phase, in which it is clean.
            1 if self.marked < self.k => Standing::Stale { clean: self.clean, stale: self.stale },
            _ => Standing::Clean,
        }
    }

    /// Marks a requested page, and says what it was.
    pub fn mark(&mut self, page: Page) -> Standing {
        let standing = self.standing(page);
        match standing {
            Standing::Marked => return standing,
            Standing::Stale { .. } => self.stale -= 1,
            Standing::Clean if self.marked == self.k => {
                (self.phase, self.marked, self.clean, self.stale) = (self.phase + 1, 0, 1, self.k);
            }
            Standing::Clean => self.clean += 1,
        }
        self.marked += 1;
        self.marked_in[page as usize] = self.phase;
        standing
    }
}

impl Belief for Marking {
    fn request(&mut self, page: Page) -> Option<f64> {
        Some(self.mark(page).fault_chance())
    }

    fn chance(&self, page: Page) -> f64 {
        1.0 - self.standing(page).fault_chance()
    }
}
