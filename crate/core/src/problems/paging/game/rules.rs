//! The moves of paging, and what they cost.

use super::{Lane, PagingGame, hint};
use crate::engine::{Bound, Choice, Doubt, Entry, Hint, Offer, Record, Role, Rules, Shortcut, Total};
use crate::error::quoted;
use crate::problems::paging::{Adversary, Page};
use crate::trace::{doubts_about_moves, page_name, read_typed};
use crate::{Result, refuse};

/// How many rounds of k+1 requests an adversary plays when it takes over.
const HANDOVER_ROUNDS: usize = 4;

impl PagingGame {
    fn tiles(&self, pages: &[Page]) -> Vec<Choice> {
        pages.iter().map(|&page| Choice::tile(&self.name(page))).collect()
    }

    fn cached(&self) -> Vec<Page> {
        Lane::alg(self).run_to(self.steps()).machine.pages().to_vec()
    }

    fn hand_over(&self, adversary: Adversary) -> Shortcut<'_> {
        let item = adversary.item();
        Shortcut::hand_over(item.value, item.label, move || {
            let length = HANDOVER_ROUNDS * (self.setup.k + 1);
            let requests = adversary.play(self.policy, &self.setup, self.input(), &self.palette, length);
            requests.into_iter().map(|page| self.name(page)).collect()
        })
    }
}

impl Rules for PagingGame {
    fn steps(&self) -> usize {
        self.trace.requests().len()
    }

    fn is_over(&self) -> bool {
        if self.role == Role::Algorithm { self.pending.is_none() } else { self.oblivious && self.revealed }
    }

    fn requests(&self) -> Offer {
        let entry =
            Entry { label: "Another page".to_owned(), placeholder: "other".to_owned(), any_key: true };
        Offer { entry: Some(entry), ..Offer::new("Request", self.tiles(&self.palette)) }
    }

    fn decisions(&self) -> Offer {
        let Some(page) = self.pending else { return Offer::default() };
        Offer::new(&format!("To fit {}, evict", self.name(page)), self.tiles(&self.cached()))
    }

    fn shortcuts(&self) -> Vec<Shortcut<'_>> {
        match self.role {
            Role::Adversary => {
                // One that looks at the cache would give away a hidden one.
                let blind_enough = Adversary::ALL
                    .into_iter()
                    .filter(|adversary| !(self.oblivious && adversary.is_adaptive()));
                blind_enough.map(|adversary| self.hand_over(adversary)).collect()
            }
            Role::Onlooker if self.steps() > 0 => vec![Shortcut::play_on(|| self.request_names())],
            Role::Onlooker | Role::Algorithm => Vec::new(),
        }
    }

    fn spell(&self, text: &str) -> Result<Vec<String>> {
        if self.role == Role::Algorithm {
            return match self.cached().iter().position(|&page| Some(page) == self.trace.find(text)) {
                Some(frame) => Ok(vec![(frame + 1).to_string()]),
                None => refuse!("{} is not in your cache, so it cannot leave.", quoted(text)),
            };
        }
        let has_several = text.trim().contains([' ', ',', ';', '\t', '\n', '…']) || text.contains("..");
        let is_list = has_several && self.trace.find(text).is_none();
        if !is_list {
            return Ok(vec![page_name(text)?]);
        }
        Ok(read_typed(text)?.request_names())
    }

    fn doubts_about(&self, text: &str) -> Vec<Doubt> {
        doubts_about_moves(text)
    }

    fn alg(&self, step: usize) -> Total {
        match self.oblivious.then(|| self.odds(step)).flatten() {
            Some(odds) => Total::expected(odds.cost),
            None => {
                let cost = self.cost(Lane::alg(self).totals[step]) as f64;
                Total::of_run(self.policy.label, cost, self.policy.is_randomized())
            }
        }
    }

    fn opt(&self, step: usize) -> f64 {
        self.cost(Lane::opt(self).totals[step]) as f64
    }

    fn bound(&self) -> Option<Bound> {
        (self.role != Role::Algorithm).then(|| self.policy_bound())
    }

    fn hides_opt(&self) -> bool {
        self.pending.is_some()
    }

    fn can_reveal(&self) -> bool {
        self.oblivious && !self.revealed && self.steps() > 0
    }

    fn has_spent_seed(&self, _: &Record) -> bool {
        self.policy.is_randomized()
    }

    fn hint(&self) -> Hint {
        if self.role == Role::Algorithm { hint::on_eviction(self) } else { hint::on_request(self) }
    }
}
