//! The moves of cat and mouse, and what they cost.

use super::chase::Chase;
use super::{Spot, read_spot, words};
use crate::Result;
use crate::engine::{Bound, Choice, Hint, Offer, Record, Role, Rules, Shortcut, Total};
use crate::problems::paging::game::Lane;

impl Chase {
    /// Every spot but the one in which the user has just been found.
    pub fn open_spots(&self) -> impl Iterator<Item = Spot> {
        (0..self.spots as Spot).filter(|&spot| Some(spot) != self.cornered)
    }

    fn offer(&self, prompt: &str) -> Offer {
        Offer::new(prompt, self.open_spots().map(|spot| Choice::tile(&(spot + 1).to_string())).collect())
    }

    /// A bit for each spot in which OPT could have sat since it last had to move.
    fn hideouts_of_opt(&self) -> u64 {
        let all = (1 << self.spots) - 1;
        self.probes.iter().fold(all, |safe, probe| {
            Some(safe & !(1 << probe)).filter(|&left| left != 0).unwrap_or(all & !(1 << probe))
        })
    }
}

impl Rules for Chase {
    fn steps(&self) -> usize {
        self.probes.len()
    }

    fn is_over(&self) -> bool {
        match self.role {
            Role::Algorithm => self.start.is_some() && self.cornered.is_none(),
            _ => self.oblivious && self.revealed,
        }
    }

    fn requests(&self) -> Offer {
        self.offer("Probe")
    }

    fn decisions(&self) -> Offer {
        self.offer(if self.start.is_some() { "Run to" } else { "Start in" })
    }

    fn shortcuts(&self) -> Vec<Shortcut<'_>> {
        let probes = || self.probes.iter().map(|spot| (spot + 1).to_string()).collect();
        Vec::from_iter((self.role == Role::Onlooker && self.steps() > 0).then(|| Shortcut::play_on(probes)))
    }

    fn spell(&self, text: &str) -> Result<Vec<String>> {
        let words = if self.role == Role::Algorithm { vec![text] } else { text.split_whitespace().collect() };
        words.into_iter().map(|word| Ok((read_spot(word, self.spots)? + 1).to_string())).collect()
    }

    fn alg(&self, step: usize) -> Total {
        match self.oblivious.then(|| self.whereabouts(step)).flatten() {
            Some(whereabouts) => Total::expected(whereabouts.moves),
            None => Total::of_run(self.label(), self.moves(step), self.strategy.policy().is_randomized()),
        }
    }

    fn opt(&self, step: usize) -> f64 {
        Lane::alg(&self.sides()[1]).totals[step].faults as f64
    }

    fn bound(&self) -> Option<Bound> {
        (self.role != Role::Algorithm).then(|| self.sides()[0].policy_bound())
    }

    fn hides_opt(&self) -> bool {
        self.role == Role::Algorithm && !self.is_over()
    }

    fn can_reveal(&self) -> bool {
        self.hides_mouse() && self.steps() > 0
    }

    fn has_spent_seed(&self, _: &Record) -> bool {
        self.tosses_coins()
    }

    fn hint(&self) -> Hint {
        words::hint(self)
    }

    fn position(&self) -> Option<Vec<u64>> {
        let mouse: Vec<u64> = match self.whereabouts(self.steps()) {
            Some(known) if self.oblivious => {
                let chances = known.chances.iter().map(|chance| (chance * 1e9).round() as u64);
                chances.chain(known.marks.iter().map(|&mark| mark.into())).collect()
            }
            Some(_) => return None,
            None if self.strategy.policy().sees_future() => return None,
            None => {
                let cache = Lane::alg(&self.sides()[0]).run_to(self.steps()).machine;
                cache.shape().pages.into_iter().map(u64::from).collect()
            }
        };
        Some([mouse, vec![self.hideouts_of_opt()]].concat())
    }
}
