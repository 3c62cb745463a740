//! A stretch of the trace as a game to watch.

use super::Study;
use super::question::{Question, read_stretch};
use crate::engine::{Form, Scenario, link};
use crate::number::{counted, grouped};
use crate::problems::paging::game::MAX_K;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{PROBLEM, code};
use crate::trace::{Format, ReadOptions, read_text, write_typed};
use crate::{Result, refuse};
use std::ops::Range;

/// Firefox opens no address above 1 MiB.
const LONGEST_LINK: usize = 1_000_000;

/// The part of a trace that is to open in the animated view.
#[apply(view!)]
pub struct Stretch {
    pub label: String,
    pub note: String,
}

impl Study {
    /// The fragment of the address at which the chosen stretch plays.
    pub fn stretch_link(&self, settings: &Scenario) -> Result<String> {
        let mut form = Form::new(settings);
        let question = self.question(&mut form)?;
        let requests = &self.trace.requests()[self.chosen_stretch(&mut form, &question)?];
        let link_with = |names: Vec<String>| {
            let game = Scenario::new(PROBLEM.name).with("mode", "watch").with("policy", question.alg().name);
            let text = write_typed(&names);
            let mut game = game.with("k", &question.k.min(MAX_K).to_string()).with("requests", &text);
            if let Some(program) = &self.program {
                game.set(code::NAME, program.source());
            }
            // A stretch may well repeat no page, and here that is no sign of misreading.
            if read_text(&text, &ReadOptions::default()).is_ok_and(|(_, reading)| !reading.doubts.is_empty())
            {
                game.set("format", Format::Words.item().value);
            }
            Some(link::encode(&Scenario { step: Some(0), ..game })).filter(|link| link.len() <= LONGEST_LINK)
        };
        // Addresses and keys do not fit on a tile, so pages are numbered as they first appear.
        let mut numbers = rustc_hash::FxHashMap::default();
        let renumbered = requests.iter().map(|&page| {
            let next = numbers.len() + 1;
            numbers.entry(page).or_insert(next).to_string()
        });
        let names = match self.has_short_names(requests) {
            true => requests.iter().map(|&page| self.trace.name(page)).collect(),
            false => renumbered.collect(),
        };
        match link_with(names) {
            Some(link) => Ok(link),
            None => refuse!("This stretch is too long for an address. Choose a shorter one."),
        }
    }

    fn has_short_names(&self, requests: &[crate::problems::paging::Page]) -> bool {
        requests.iter().all(|&page| self.trace.name(page).chars().count() <= 4)
    }

    pub(super) fn chosen_stretch(&self, form: &mut Form, question: &Question) -> Result<Range<usize>> {
        read_stretch(form, self.trace.requests().len(), self.worst_start(question).unwrap_or(0))
    }

    /// Where the policy falls behind OPT fastest.
    fn worst_start(&self, question: &Question) -> Option<usize> {
        let (alg, opt) = (self.over_time(question.alg(), question.k)?, self.over_time(&OPT, question.k)?);
        let lead = |stop: usize| alg[stop] as i64 - opt[stop] as i64;
        (1..self.stops.len())
            .rev()
            .max_by_key(|&stop| lead(stop) - lead(stop - 1))
            .map(|stop| self.stops[stop - 1])
    }

    pub(super) fn describe_stretch(&self, range: &Range<usize>, question: &Question) -> Stretch {
        let mut note = "The stretch starts from an empty cache".to_owned();
        if question.k > MAX_K {
            note += &format!(" of {}, the most that can be drawn", counted(MAX_K, "frame"));
        }
        if !self.has_short_names(&self.trace.requests()[range.clone()]) {
            note += ", with its pages renumbered";
        }
        Stretch {
            label: format!("Watch requests {} to {}", grouped(range.start + 1), grouped(range.end)),
            note: note + ".",
        }
    }
}
