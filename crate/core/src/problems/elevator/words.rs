//! What there is to say about an instant, the outcome and the next move.

use super::lobby::{Instant, Lobby};
use super::{Patience, Strategy};
use crate::engine::{Hint, Role};
use crate::number::{amount, percent, plain, ratio, tidy};

pub fn introduction(role: Role) -> (String, &'static str) {
    let (headline, part) = match role {
        Role::Adversary => ("Delay the commuter.", "You send the elevator."),
        Role::Onlooker => ("Wait or walk?", "Step through the seconds."),
        Role::Algorithm => ("Wait or walk?", "You are in the lobby."),
    };
    (headline.to_owned(), part)
}

pub fn premise(lobby: &Lobby) -> String {
    let who = if lobby.role == Role::Algorithm { "You do" } else { "The commuter does" };
    format!("Wait for the elevator, or take the stairs? {who} not know when it will come.")
}

pub fn sentence(lobby: &Lobby, instant: Instant, opt: Option<f64>) -> String {
    let (times, clock) = (lobby.times, instant.clock);
    let has_come = lobby.arrival == Some(clock);
    if instant.is_final {
        return on_the_end(lobby, instant.arrival, opt);
    } else if clock == 0.0 && !has_come {
        let (ride, stairs) = (amount(times.ride), amount(times.stairs));
        return format!("The ride takes {ride} s and the stairs {stairs} s. {}", rule(lobby));
    }
    let (who, is) = if lobby.role == Role::Algorithm { ("You", "are") } else { ("The commuter", "is") };
    let gone = lobby.shown.gone_by(times, clock);
    let state = match lobby.shown.limit() {
        None => format!("has given up with chance {}", percent(gone, 1)),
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
        _ if lobby.role == Role::Algorithm => "Nobody knows when the elevator will come.".to_owned(),
        Patience::None => "The commuter takes the stairs at once.".to_owned(),
        Patience::UpTo(f64::INFINITY) => "The commuter waits for as long as it takes.".to_owned(),
        Patience::UpTo(wait) => format!("The commuter waits up to {} s, then walks.", amount(wait)),
        Patience::Equalizing => {
            format!("The commuter has secretly drawn a wait of up to {} s.", amount(lobby.times.saving()))
        }
    }
}

fn on_the_end(lobby: &Lobby, arrival: f64, opt: Option<f64>) -> String {
    let (times, who) = (lobby.times, if lobby.role == Role::Algorithm { "You" } else { "The commuter" });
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
    let hindsight = opt.map_or(String::new(), |opt| {
        let way = if opt < times.stairs { "waited for it" } else { "walked at once" };
        format!(" OPT {way}: {} s.", amount(opt))
    });
    format!("The elevator {event}. {who} {deed}.{hindsight}")
}

/// A remark under the sentence.
pub fn note(lobby: &Lobby, instant: Instant) -> String {
    let (times, arrival, worst) = (lobby.times, instant.arrival, lobby.patience.worst(lobby.times));
    let reached = lobby.patience.cost(times, arrival) / times.opt(arrival);
    match lobby.shown.limit() {
        _ if !instant.is_final => "The score is what each would take if it came at this instant.".to_owned(),
        None => "You cannot see the draw, so the score is the exact average over all draws.".to_owned(),
        Some(wait) if lobby.is_random() => {
            let cost = amount(lobby.shown.cost(times, arrival));
            format!("The draw was {} s, which takes {cost} s here. The score is the average.", amount(wait))
        }
        _ if lobby.is_cruel => "The cruel elevator comes just after you leave.".to_owned(),
        _ if lobby.role == Role::Algorithm => {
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

/// A wait of more long strides than this is made in one move.
const MOST_PRESSES: f64 = 28.0;

pub fn hint(lobby: &Lobby) -> Hint {
    let (saving, aim) = (lobby.times.saving(), lobby.aim().filter(|_| lobby.role == Role::Adversary));
    let (target, text) = match (&aim, lobby.patience) {
        _ if lobby.role == Role::Algorithm => {
            (saving, format!("Wait for as long as the ride would save you: {} s.", amount(saving)))
        }
        (None, _) => (0.0, "No arrival troubles this commuter.".to_owned()),
        (Some(_), Patience::None) => {
            (0.0, "The commuter has gone, so the sooner it comes, the better for OPT.".to_owned())
        }
        (Some(aim), Patience::Equalizing) => {
            (aim.arrival, "Watch the ratio as the seconds go by.".to_owned())
        }
        (Some(aim), Patience::UpTo(f64::INFINITY)) => {
            (aim.arrival, "OPT gives up on a slow elevator, and this rule never does.".to_owned())
        }
        (Some(aim), Patience::UpTo(wait)) => {
            (aim.arrival, format!("Send it just after the commuter leaves at {} s.", amount(wait)))
        }
    };
    let (left, [long, short]) = (tidy(target - lobby.clock), lobby.waits());
    let is_due = left <= 0.0 || aim.as_ref().is_some_and(|aim| lobby.meets(aim, lobby.clock));
    let value = match left / lobby.stride() {
        _ if is_due => "now".to_owned(),
        strides if strides > MOST_PRESSES && aim.is_some() => plain(target),
        strides if strides >= 1.0 => long.value,
        _ => short.value,
    };
    Hint::new(value, text)
}

pub fn theorem(strategy: Option<Strategy>) -> &'static str {
    match strategy.unwrap_or(Strategy::BreakEven) {
        Strategy::BreakEven => {
            "Waiting for as long as the ride would save, S − E, has the ratio 2 − E/S. No rule without a coin does better."
        }
        Strategy::Stairs => "Walking at once has the ratio S/E: the elevator may come right away.",
        Strategy::Never => {
            "Waiting for ever is not competitive: the wait has no limit, and OPT never takes longer than the stairs."
        }
        Strategy::WaitFor => {
            "Whatever the wait, the worst elevator comes just after it. No fixed wait beats S − E, the time that the ride saves."
        }
        Strategy::OptimalRandom => {
            "With the wait drawn from the right distribution, every arrival gives the expected ratio e/(e − 1 + E/S), and no randomized rule does better."
        }
    }
}
