//! Long real runs, which show what a search of the fields cannot.

use crate::Result;
use crate::dice::{Dice, Scripted, Seeded, Stream};
use crate::problems::paging::code::Audit;
use crate::problems::paging::worst_case::Question;
use crate::problems::paging::worst_case::automaton::Automaton;
use crate::problems::paging::{Machine, Page, Request};

/// The object is looked at this many times, with as many requests between.
const LOOKS: usize = 100;
const COINS: &str = "`Math.random` tosses coins, so the adversary here fixes its input without seeing them.";

/// What keeps the solver from an exact answer.
pub struct Obstacle {
    pub sentence: String,
    /// If so, the fields are all the state, but take endlessly many values.
    pub is_growth: bool,
}

fn serve(machine: &mut dyn Machine, page: usize) {
    machine.serve(Request::online(page as Page, 0), &[], &mut Scripted(Vec::new().into_iter()));
}

pub fn obstacle(question: &Question) -> Result<Option<Obstacle>> {
    let Some(program) = question.setup.program() else { return Ok(None) };
    let (mut audit, mut dice) = (Audit::new(&question.setup), Seeded::new(1, Stream::Sampling));
    let mut memory = program.analysis().other_memory.clone();
    // The most that each field has held in the first quarter, the first half, and all of the run.
    let mut bulks: Vec<(String, [f64; 3])> = Vec::new();
    for look in 0..LOOKS {
        // An odd number, so that what alternates is seen both ways.
        (0..=LOOKS).for_each(|_| serve(audit.machine(), dice.roll(question.pages)));
        memory = memory.or_else(|| audit.other_memory());
        for (name, bulk) in audit.bulk() {
            let place = bulks.iter().position(|(other, _)| *other == name).unwrap_or_else(|| {
                bulks.push((name, [0.0; 3]));
                bulks.len() - 1
            });
            let first = usize::from(look >= LOOKS / 4) + usize::from(look >= LOOKS / 2);
            bulks[place].1[first..].iter_mut().for_each(|most| *most = most.max(bulk));
        }
    }
    program.check()?;
    let is_growing = |[quarter, half, all]: [f64; 3]| half > 1.5 * quarter && all > 1.5 * half;
    let growing = bulks.into_iter().find(|(_, most)| is_growing(*most));
    let hidden = match program.analysis().tosses_coins {
        true => Some(COINS.to_owned()),
        false => memory.map(|memory| memory.sentence()),
    };
    Ok(hidden.map(|sentence| Obstacle { sentence, is_growth: false }).or(growing.map(|(name, _)| Obstacle {
        sentence: format!("`{name}` grows without end, so the states never all come round."),
        is_growth: true,
    })))
}

/// Whether a long run goes through the states that a whole automaton says it will.
pub fn follows(question: &Question, automaton: &Automaton) -> bool {
    let (mut machine, mut dice) =
        (question.policy.machine(&question.setup), Seeded::new(2, Stream::Sampling));
    let mut state = 0;
    (0..LOOKS * LOOKS / 2).all(|_| {
        let page = dice.roll(question.pages);
        serve(&mut *machine, page);
        state = automaton.transition(state, page).to;
        automaton.id_of(&machine.shape().words) == Some(state)
    })
}
