//! What there is to say about an instant, the outcome and the next move.

use super::Patience;
use super::lobby::{Lobby, Moment};
use crate::classics::{Mode, amount, percent, plain, ratio};
use crate::engine::Hint;

pub fn sentence(lobby: &Lobby, moment: Moment) -> String {
    let (times, clock) = (lobby.times, moment.clock);
    let has_come = lobby.arrival == Some(clock);
    if moment.is_final {
        return on_the_end(lobby, moment.arrival);
    } else if clock == 0.0 && !has_come {
        let (ride, stairs) = (amount(times.ride), amount(times.stairs));
        return format!("The ride takes {ride} s and the stairs {stairs} s. {}", rule(lobby));
    }
    let (who, is) = if lobby.mode == Mode::Swapped { ("You", "are") } else { ("The commuter", "is") };
    let gone = lobby.shown.gone_by(times, clock);
    let state = match lobby.shown.limit() {
        None => format!("has given up with chance {}", percent(gone)),
        Some(wait) if gone > 0.0 => format!("left for the stairs at {} s", amount(wait)),
        Some(_) if has_come => format!("{is} there to take it"),
        Some(wait) if wait == clock => format!("{is} about to give up"),
        Some(_) => format!("{is} still waiting"),
    };
    format!(
        "At {} s the elevator {}. {who} {state}.",
        amount(clock),
        if has_come { "comes" } else { "has not come" }
    )
}

fn rule(lobby: &Lobby) -> String {
    match lobby.patience {
        _ if lobby.mode == Mode::Swapped => "Nobody knows when the elevator will come.".to_owned(),
        Patience::None => "The commuter takes the stairs at once.".to_owned(),
        Patience::UpTo(f64::INFINITY) => "The commuter waits for as long as it takes.".to_owned(),
        Patience::UpTo(wait) => format!("The commuter waits up to {} s, then walks.", amount(wait)),
        Patience::Equalizing => {
            format!("The commuter has secretly drawn a wait of up to {} s.", amount(lobby.times.saving()))
        }
    }
}

fn on_the_end(lobby: &Lobby, arrival: f64) -> String {
    let (times, who) = (lobby.times, if lobby.mode == Mode::Swapped { "You" } else { "The commuter" });
    let cost = amount(lobby.patience.cost(times, arrival));
    let deed = match lobby.patience.limit() {
        None => format!("took {cost} s on average"),
        Some(wait) if lobby.patience.gone_by(times, arrival) > 0.0 => {
            format!("gave up at {} s and took {cost} s in all", amount(wait))
        }
        Some(_) if arrival.is_infinite() => "will wait for ever".to_owned(),
        Some(_) => format!("rode, and took {cost} s in all"),
    };
    let event =
        if arrival.is_finite() { format!("came at {} s", amount(arrival)) } else { "never came".to_owned() };
    let way = if times.opt(arrival) < times.stairs { "waited for it" } else { "walked at once" };
    format!("The elevator {event}. {who} {deed}. OPT {way}: {} s.", amount(times.opt(arrival)))
}

/// A remark under the sentence.
pub fn note(lobby: &Lobby, moment: Moment) -> String {
    let (times, arrival, worst) = (lobby.times, moment.arrival, lobby.patience.worst(lobby.times));
    let reached = lobby.patience.cost(times, arrival) / times.opt(arrival);
    match lobby.shown.limit() {
        _ if !moment.is_final => "The score is what each would take if it came at this instant.".to_owned(),
        None => "You cannot see the draw, so the score is the exact average over all draws.".to_owned(),
        Some(wait) if lobby.is_random() => {
            let cost = amount(lobby.shown.cost(times, arrival));
            format!("The draw was {} s, which takes {cost} s here. The score is the average.", amount(wait))
        }
        _ if lobby.is_cruel => "The cruel elevator comes just after you leave.".to_owned(),
        _ if lobby.mode == Mode::Swapped => {
            let cost = amount(Patience::break_even(times).cost(times, arrival));
            format!("Break-even would have taken {cost} s. Restart for a new arrival.")
        }
        Some(f64::INFINITY) => "A later elevator makes the ratio as large as you like.".to_owned(),
        _ if reached >= worst - 1e-12 => "No arrival is worse for this rule.".to_owned(),
        Some(wait) => {
            format!("Coming just after {} s would bring the ratio to {}.", amount(wait), ratio(worst))
        }
    }
}

pub fn hint(lobby: &Lobby) -> Hint {
    let saving = lobby.times.saving();
    let (target, text) = match lobby.patience.limit() {
        _ if lobby.mode == Mode::Swapped => {
            (saving, format!("Wait for as long as the ride would save you: {} s.", amount(saving)))
        }
        None => (lobby.just_after(0.0), "Every arrival after the start has the same ratio.".to_owned()),
        Some(f64::INFINITY) => {
            (f64::INFINITY, "OPT gives up on a slow elevator, and this rule never does.".to_owned())
        }
        Some(wait) => {
            (lobby.just_after(wait), format!("Send it just after the commuter leaves at {} s.", amount(wait)))
        }
    };
    let (left, stride) = (target - lobby.clock, lobby.stride());
    let wait = format!("wait-{}", plain(if left >= stride { stride } else { stride / 5.0 }));
    Hint { choice: Some(if left > 0.0 { wait } else { "now".to_owned() }), text }
}
