//! Fewer faults than LRU on the sample trace, with a ratio that the solver proves to be bounded.

use super::Verdict;
use crate::Result;
use crate::engine::Scenario;
use crate::number::grouped;
use crate::problems::paging::code::{Program, inputs};
use crate::problems::paging::policies::lru::LRU;
use crate::problems::paging::worst_case::{Question, of_code};
use crate::problems::paging::{Input, Setup, run};
use crate::trace::sample;

pub const FRAMES: usize = 4;
/// Room for a few bits for each page.
const BUDGET: usize = 200_000;

pub fn judge(program: &Program) -> Result<Verdict> {
    let (trace, setup) = (sample(), Setup::of_program(program, FRAMES));
    program.name_pages(trace.distinct(), &|page| trace.name(page));
    let [ours, theirs] =
        [program.policy(), &LRU].map(|policy| run(policy, &setup, Input::of_trace(&trace, policy)).faults);
    program.check()?;
    let race = format!(
        "With {FRAMES} frames it faults {} times on the trace, and LRU {}.",
        grouped(ours),
        grouped(theirs)
    );
    let verdict = |is_solved, headline: &str, more: &str| Verdict {
        is_solved,
        headline: headline.to_owned(),
        text: format!("{race} {more}").trim_end().to_owned(),
        game: None,
    };
    if ours >= theirs {
        return Ok(verdict(false, "It does not beat LRU yet.", ""));
    }
    let question =
        Question { pages: FRAMES + 1, budget: BUDGET, ..Question::new(program.policy(), setup, FRAMES) };
    let found = of_code(&question, program, &inputs::name, &mut |_| {})?;
    Ok(if found.ratio.opt == 0 {
        let game = program.on_pages(FRAMES + 1, &inputs::name).game(FRAMES, &[], &found.shown());
        let more = "But there is a loop on which it goes on faulting, and OPT does not.";
        Verdict {
            game: Some(Scenario { step: Some(0), ..game }),
            ..verdict(false, "It beats LRU, but has no bound.", more)
        }
    } else if found.exact {
        let more = format!("Its ratio on {} pages is exactly {}.", FRAMES + 1, found.ratio.text());
        verdict(true, "It beats LRU, and has a bound.", &more)
    } else {
        verdict(false, "It beats LRU, but no bound is proven.", &found.note)
    })
}
