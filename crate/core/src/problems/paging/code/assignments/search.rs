//! The shortest input on which code breaks a rule.

use super::Verdict;
use super::rules::{Attempt, Rule};
use crate::Result;
use crate::engine::Scenario;
use crate::number::{counted, grouped};
use crate::problems::paging::code::{Program, inputs};
use crate::problems::paging::{Change, Input, Outcome, Page, Run, Setup};

/// With one frame there is no choice to make.
const FRAMES: [usize; 3] = [2, 3, 4];
/// All inputs up to this length are tried on code that seems right, and up to the second on code that is not.
const EXHAUSTED: [usize; 2] = [8, 9];
/// A longer input is watched, and not spelt out.
const MOST_LISTED: usize = 30;
/// The animation begins this many requests before the end.
const PLAYED: usize = 12;

/// An input whose last request breaks the rule.
struct Breach {
    k: usize,
    requests: Vec<Page>,
}

struct Examiner<'a> {
    program: Program,
    rule: &'a Rule,
}

pub fn judge(program: &Program, rule: &Rule) -> Result<Verdict> {
    let examiner = Examiner { program: program.on_pages(inputs::PAGES, &inputs::name), rule };
    let sampled = examiner.first_of(&mut inputs::assorted()).map(|breach| examiner.shrunk(breach));
    let longest = sampled.as_ref().map_or(EXHAUSTED[0], |breach| breach.requests.len().min(EXHAUSTED[1]));
    let of_length = |length| {
        FRAMES.into_iter().flat_map(move |k| inputs::all_of_length(length).map(move |requests| (k, requests)))
    };
    let shortest = examiner.first_of(&mut (1..=longest).flat_map(of_length));
    examiner.program.check()?;
    let Some(breach) = shortest.or(sampled) else {
        let text = format!(
            "Every victim is right on all inputs of up to {} requests with 2 to 4 frames, and on {} longer ones with up to 16.",
            EXHAUSTED[0],
            grouped(inputs::assorted().count())
        );
        return Ok(Verdict {
            is_solved: true,
            headline: format!("This is {}.", rule.noun),
            text,
            game: None,
        });
    };
    Ok(examiner.verdict(&breach))
}

impl Examiner<'_> {
    fn attempt<T>(&self, k: usize, requests: &[Page], ask: impl FnOnce(&Attempt) -> T) -> T {
        let run =
            Run::new(self.program.policy(), &Setup::of_program(&self.program, k), Input::new(&[], requests));
        let outcomes: Vec<Outcome> = run.collect();
        ask(&Attempt { k, requests, outcomes: &outcomes, name: &inputs::name })
    }

    fn breach(&self, k: usize, mut requests: Vec<Page>) -> Option<Breach> {
        requests.truncate(self.attempt(k, &requests, self.rule.first_breach)? + 1);
        Some(Breach { k, requests })
    }

    fn first_of(&self, cases: &mut dyn Iterator<Item = (usize, Vec<Page>)>) -> Option<Breach> {
        cases
            .take_while(|_| self.program.mishap().is_none())
            .find_map(|(k, requests)| self.breach(k, requests))
    }

    /// Leaves out stretches, the long ones first, for as long as the rule is still broken.
    fn shrunk(&self, mut breach: Breach) -> Breach {
        let mut cut = breach.requests.len() / 2;
        while cut > 0 {
            let Breach { k, requests } = &breach;
            let without = |at: usize| (*k, [&requests[..at], &requests[at + cut..]].concat());
            match self
                .first_of(&mut (0..requests.len().saturating_sub(cut)).step_by(cut).take(100).map(without))
            {
                Some(shorter) => breach = shorter,
                None => cut /= 2,
            }
        }
        breach
    }

    fn verdict(&self, Breach { k, requests }: &Breach) -> Verdict {
        let names: Vec<String> = requests.iter().map(|&page| inputs::name(page)).collect();
        let input = match requests.len() {
            length if length <= EXHAUSTED[1] + 1 => {
                format!("The shortest input that shows it is {}", names.join(" "))
            }
            length if length <= MOST_LISTED => {
                format!("The shortest input that we found is {}", names.join(" "))
            }
            length => format!("The shortest input that we found has {}", counted(length, "request")),
        };
        let wrong =
            self.attempt(*k, requests, |attempt| match attempt.outcomes.last().map(|last| last.change) {
                Some(Change::Replace(victim)) => format!(
                    " At the last request your code evicts {}, but {}.",
                    inputs::name(victim),
                    (self.rule.objection)(attempt)
                ),
                _ => String::new(),
            });
        Verdict {
            is_solved: false,
            headline: format!("This is not {} yet.", self.rule.noun),
            text: format!("{input}, with {}.{wrong}", counted(*k, "frame")),
            game: Some(Scenario {
                step: Some(requests.len().saturating_sub(PLAYED)),
                ..self.program.game(*k, &[], requests)
            }),
        }
    }
}
