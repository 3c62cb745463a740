//! Work out how far a zigzagging cow walks to one gate, and the ratio for the worst.

use super::hunt::read_gate;
use super::scene::side;
use super::words::place;
use super::{PROBLEM, Walker, length};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::teaching::{Exercise, ExerciseRules, Question, Quiz, Task};
use crate::engine::{Form, Objective, Place, Scenario};
use crate::number::{Notation, amount, counted, decimal, plain, tidy};
use crate::{Error, Result};

pub const RULES: ExerciseRules = ExerciseRules { settings: &["growth", "gate"], read };

/// As far as can be worked out by hand.
const FARTHEST: f64 = 10_000.0;

fn read(form: &mut Form) -> Result<Box<dyn Exercise>> {
    let walker = Walker { growth: form.whole("growth", "Growth b", 2, 2..=5)? as f64, is_random: false };
    let gate = form.at(Place::More).optional_text("gate", "Gate", "any").map(read_gate).transpose()?;
    match gate {
        None => drop(form.seed()),
        Some(gate) if gate.abs() > FARTHEST => {
            return Err(Error::new(format!("In an exercise the gate is at most {} away.", amount(FARTHEST)))
                .at("gate"));
        }
        Some(_) => {}
    }
    Ok(Box::new(Quiz {
        problem: &PROBLEM,
        title: "Zigzag".to_owned(),
        rule: format!(
            "The cow starts at 0 and turns at 1 on the right. Each later turn is {} times as far from the start, on the other side. It stops at the gate. OPT knows where that is.",
            amount(walker.growth)
        ),
        is_drawn: gate.is_none(),
        task: Box::new(move |seed| Ok(task(walker, gate.unwrap_or_else(|| drawn_gate(seed))))),
    }))
}

fn drawn_gate(seed: u32) -> f64 {
    let mut dice = Seeded::new(seed, Stream::Input);
    [1.0, -1.0][dice.roll(2)] * (3 + dice.roll(38)) as f64
}

fn task(walker: Walker, gate: f64) -> Task {
    let stops = walker.stops(1.0, gate);
    let (turns, walked) = (&stops[..stops.len() - 1], length(&stops));
    let game = Scenario::new(PROBLEM.name).with("mode", "watch").with("growth", &plain(walker.growth));
    Task {
        given: format!("The gate is at {}.", place(gate)),
        questions: vec![
            on_turns(walker, turns, gate),
            on_walk(walker, turns, gate, walked),
            on_opt(gate),
            Question::on_ratio(Objective::Cost, walked, gate.abs(), Notation::Amount),
            on_competitive_ratio(walker, walked / gate.abs()),
        ],
        game: game.with("gate", &format!("{} {}", side(gate), plain(gate.abs()))),
    }
}

fn on_turns(walker: Walker, turns: &[f64], gate: f64) -> Question {
    let count = turns.len() as f64;
    let places: Vec<String> =
        turns.iter().map(|&turn| format!("{} {}", amount(turn.abs()), side(turn))).collect();
    let solution = match turns {
        [] => "The first leg reaches the gate.".to_owned(),
        _ => format!(
            "It turns at {}: {}. The next leg reaches the gate.",
            places.join(", "),
            counted(turns.len(), "turn")
        ),
    };
    let too_few = match turns.last() {
        Some(&last) => format!("The leg to {} is on the wrong side.", place(last)),
        None => String::new(),
    };
    let too_short = turns
        .len()
        .checked_sub(2)
        .map(|leg| format!("The leg to {} falls short of the gate.", place(turns[leg])));
    let meant = walker.turns(1.0).nth(turns.len()).unwrap_or(gate);
    Question::new("How often does the cow turn before it finds the gate?", count, Notation::Amount, solution)
        .hinting("List the turns until one on the gate’s side would be at least as far as the gate.")
        .mistake(count - 1.0, too_few)
        .mistake(count - 2.0, too_short.unwrap_or_default())
        .mistake(
            count + 1.0,
            format!("It finds the gate on its way to {}, and does not turn there.", place(meant)),
        )
}

fn on_walk(walker: Walker, turns: &[f64], gate: f64, walked: f64) -> Question {
    let (distance, one_way) = (gate.abs(), turns.iter().map(|turn| turn.abs()).sum::<f64>());
    let terms: Vec<String> = turns.iter().map(|turn| amount(turn.abs())).collect();
    let solution = match turns {
        [] => format!("It goes straight to the gate: {}.", amount(walked)),
        _ => format!(
            "It goes to each turn and back, then to the gate: 2 × ({}) + {} = {}.",
            terms.join(" + "),
            amount(distance),
            amount(walked)
        ),
    };
    let whole_leg = walker.turns(1.0).nth(turns.len()).map_or(distance, f64::abs);
    Question::new("How far does the cow walk?", walked, Notation::Amount, solution)
        .hinting("From each turn it has to walk back past the start.")
        .mistake(tidy(one_way + distance), "That leaves out the way back from each turn.")
        .mistake(tidy(2.0 * one_way), "That leaves out the last stretch, from the start to the gate.")
        .mistake(tidy(2.0 * one_way + whole_leg), "That walks on past the gate, to the next turn.")
        .mistake(tidy(walked + distance), "The cow does not walk back from the gate.")
}

fn on_opt(gate: f64) -> Question {
    let distance = gate.abs();
    Question::new(
        "How far does OPT walk?",
        distance,
        Notation::Amount,
        format!("OPT goes straight there: {}.", amount(distance)),
    )
    .hinting("OPT knows both the side and the distance.")
    .mistake(tidy(2.0 * distance), "OPT does not walk back.")
    .mistake(tidy(3.0 * distance), "That tries the wrong side first, but OPT knows the side.")
}

fn on_competitive_ratio(walker: Walker, this_gate: f64) -> Question {
    let (b, worst) = (walker.growth, walker.worst());
    let solution = format!(
        "For a gate just past a distant turn at x, the turns add up to nearly b²x/(b − 1). The ratio tends to 1 + 2b²/(b − 1) = {}.",
        decimal(worst, 2)
    );
    Question::new("What is this cow’s competitive ratio?", worst, Notation::Count, solution)
        .hinting("Put the gate just past a turn, and add up the turns as a geometric series.")
        .mistake(
            this_gate,
            "That is the given gate’s ratio. The competitive ratio is the limit over the worst gates.",
        )
        .mistake(worst - 1.0, "That leaves out the last stretch, to the gate itself.")
        .mistake((worst + 1.0) / 2.0, "That leaves out the way back from each turn.")
        .mistake(
            1.0 + 2.0 * b / (b - 1.0),
            "That leaves out the last turn on the wrong side, which is the farthest.",
        )
}
