//! What there is to say about a leg, the outcome and the next move.

use super::Walker;
use super::hunt::{CRUEL_RATIO, FARTHEST, Hunt, just_beyond};
use super::scene::side;
use crate::engine::{Audience, Hint, Role, Rules, Showing};
use crate::number::{amount, decimal, plain, ratio};

pub fn place(at: f64) -> String {
    format!("{} on the {}", amount(at.abs()), side(at))
}

pub fn introduction(role: Role) -> (String, &'static str) {
    let (headline, part) = match role {
        Role::Adversary => ("Tire out the cow.", "You place the gate."),
        Role::Onlooker => ("Where is the gate?", "Step through the turns."),
        Role::Algorithm => ("Where is the gate?", "You choose the turns."),
    };
    (headline.to_owned(), part)
}

pub fn premise(hunt: &Hunt) -> String {
    let who = if hunt.role == Role::Algorithm { "You do" } else { "The cow does" };
    format!("There is one gate in an endless fence. {who} not know on which side, or how far.")
}

pub fn sentence(hunt: &Hunt, showing: Showing) -> String {
    let step = showing.step;
    let (who, s) = if hunt.role == Role::Algorithm { ("You", "") } else { ("The cow", "s") };
    let (walked, growth) = (amount(hunt.walked(step)), decimal(hunt.walker.growth, 3));
    match hunt.gate {
        _ if step == 0 && hunt.role == Role::Algorithm => {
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
            let opt = showing
                .opt()
                .map_or(String::new(), |opt| format!(" OPT walks straight there: {}.", amount(opt)));
            format!("{who} find{s} the gate at {} after walking {walked}{average}.{opt}", place(gate))
        }
        _ => format!(
            "No gate as far as {}. {who} turn{s} back, having walked {walked}.",
            place(hunt.stops[step - 1])
        ),
    }
}

/// A remark under the sentence.
pub fn note(hunt: &Hunt, showing: Showing) -> String {
    let (step, can_move) = (showing.step, showing.audience == Audience::Player);
    match (hunt.role, hunt.gate.filter(|_| step == hunt.steps())) {
        (Role::Adversary, None) if can_move && hunt.gate.is_none() => {
            "Click anywhere on the field to put the gate there.".to_owned()
        }
        (_, None) => String::new(),
        (Role::Algorithm, _) if hunt.is_cruel => {
            format!(
                "The cruel gate appears just past an old turn, as soon as that gives {} or more.",
                ratio(CRUEL_RATIO)
            )
        }
        (Role::Algorithm, Some(gate)) => {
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
        (Role::Adversary, _) if can_move => "Move the gate to try again.".to_owned(),
        _ => String::new(),
    }
}

pub fn hint(hunt: &Hunt) -> Hint {
    let distance = hunt.gate.map_or(0.0, f64::abs);
    if hunt.role == Role::Algorithm {
        let offers = hunt.suggestions();
        let doubled = offers.get(usize::from(!hunt.stops.is_empty())).or(offers.first()).copied();
        return Hint::new(plain(doubled.unwrap_or(FARTHEST)), "Double the distance at each turn.");
    } else if hunt.walker.is_random {
        let farther = if 2.0 * distance <= FARTHEST { "double".to_owned() } else { plain(FARTHEST) };
        return Hint::new(
            farther,
            "There is no turn to hide behind. Only distance helps, and less and less.",
        );
    }
    let turn = hunt.walker.trap_beyond(distance);
    let text = format!(
        "Put the gate a hair beyond a turn: {} is just missed by the turn at {}. The farther the turn, the better.",
        place(just_beyond(turn.abs()).copysign(turn)),
        amount(turn.abs())
    );
    Hint::new(format!("{} {}", side(turn), plain(just_beyond(turn.abs()))), text)
}

pub fn theorem(walker: Walker) -> &'static str {
    match walker.is_random {
        true => {
            "With a random side and first turn, and strides that grow by b, the expected ratio stays below 1 + (1 + b)/ln b. That is least at b ≈ 3.591, where it is 4.591, and no randomized cow does better."
        }
        false => {
            "A cow whose turns grow by a factor b stays below the ratio 1 + 2b²/(b − 1). That is least when it doubles, where it is 9, and no cow without a coin does better."
        }
    }
}
