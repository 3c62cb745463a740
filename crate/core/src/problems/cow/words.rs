//! What there is to say about a leg, the outcome and the next move.

use super::hunt::{CRUEL_RATIO, Hunt};
use crate::classics::{Mode, amount, plain, ratio};
use crate::engine::Hint;
use crate::number::decimal;

fn place(at: f64) -> String {
    format!("{} on the {}", amount(at.abs()), if at < 0.0 { "left" } else { "right" })
}

pub fn sentence(hunt: &Hunt, step: usize) -> String {
    let (who, s) = if hunt.mode == Mode::Swapped { ("You", "") } else { ("The cow", "s") };
    let (walked, growth) = (amount(hunt.walked(step)), decimal(hunt.walker.growth, 3));
    match hunt.gate {
        _ if step == 0 && hunt.mode == Mode::Swapped => {
            "There is a gate in this fence, at least 1 away. How far do you go before you turn?".to_owned()
        }
        _ if step == 0 && hunt.walker.is_random => {
            format!(
                "The cow draws a side and a first turn from 1 to {growth}, then goes {growth} times as far at each turn."
            )
        }
        _ if step == 0 => {
            format!("The cow turns at 1 on the right, then {growth} times as far on each side in turn.")
        }
        Some(gate) if step == hunt.steps() => {
            let average = if hunt.hides_walk { " on average" } else { "" };
            let (at, opt) = (place(gate), amount(gate.abs()));
            format!(
                "{who} find{s} the gate at {at} after walking {walked}{average}. OPT walks straight there: {opt}."
            )
        }
        _ => format!(
            "No gate as far as {}. {who} turn{s} back, having walked {walked}.",
            place(hunt.stops[step - 1])
        ),
    }
}

/// A remark under the sentence.
pub fn note(hunt: &Hunt, step: usize) -> String {
    match (hunt.mode, hunt.gate.filter(|_| step == hunt.steps())) {
        (Mode::Play, None) if hunt.gate.is_none() => {
            "Click anywhere on the field to put the gate there.".to_owned()
        }
        (_, None) => String::new(),
        (Mode::Swapped, _) if hunt.is_cruel => {
            format!(
                "The cruel gate appears just past an old turn, as soon as that gives {} or more.",
                ratio(CRUEL_RATIO)
            )
        }
        (Mode::Swapped, Some(gate)) => {
            format!("Doubling would have walked {}. Restart for a new gate.", amount(hunt.walker.cost(gate)))
        }
        _ if hunt.hides_walk => {
            "You cannot see the draw, so the score is the exact average over all draws.".to_owned()
        }
        (_, Some(gate)) if hunt.walker.is_random => {
            format!(
                "This is one draw, which may pass the bound. The average is {}.",
                amount(hunt.walker.cost(gate))
            )
        }
        (Mode::Play, _) => "Move the gate to try again.".to_owned(),
        _ => String::new(),
    }
}

pub fn hint(hunt: &Hunt) -> Hint {
    if hunt.mode == Mode::Swapped {
        let doubled = hunt.suggestions().get(usize::from(!hunt.stops.is_empty())).copied();
        return Hint { choice: doubled.map(plain), text: "Double the distance at each turn.".to_owned() };
    } else if hunt.walker.is_random {
        let text = "There is no turn to hide behind. Only distance helps, and less and less.".to_owned();
        return Hint { choice: Some("double".to_owned()), text };
    }
    let beyond = hunt.gate.map_or(0.0, f64::abs).max(5.0);
    let turn = hunt.walker.turns(1.0).find(|turn| turn.abs() > beyond).unwrap_or(1.0);
    let text = format!(
        "Put the gate a hair beyond a turn, such as the one at {}. Later turns are worse.",
        place(turn)
    );
    Hint { choice: None, text }
}
