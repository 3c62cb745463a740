//! The building, and each person's way to the top along a line of time.

use super::lobby::{Instant, Lobby};
use super::{Patience, Times};
use crate::engine::{Explanation, Picture, Role, Table};
use crate::number::{amount, percent, plain};

/// The building at one instant.
#[apply(view!)]
pub struct ElevatorScene {
    pub clock: String,
    /// How far along the line of time the clock is, from 0 to 1.
    pub now: f64,
    pub car: Car,
    /// ALG, then OPT.
    pub people: Vec<Person>,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

impl Picture for ElevatorScene {}

/// Where the elevator is.
#[apply(view!)]
#[derive(Copy)]
#[cfg_attr(test, ts(rename = "ElevatorCar"))]
pub enum Car {
    Away,
    Here,
    Top,
}

/// Where a person is.
#[apply(view!)]
#[derive(Copy)]
#[cfg_attr(test, ts(rename = "ElevatorWhereabouts"))]
pub enum Whereabouts {
    Lobby,
    Stairs,
    Car,
    Secret,
}

/// Somebody on the way up.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ElevatorPerson"))]
pub struct Person {
    pub label: &'static str,
    pub place: Whereabouts,
    /// From 0 in the lobby to 1 at the top.
    pub height: f64,
    pub legs: Vec<Leg>,
}

/// A part of the way, as a share of the line of time.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ElevatorLeg"))]
pub struct Leg {
    pub deed: &'static str,
    pub seconds: String,
    pub share: f64,
}

pub fn scene(lobby: &Lobby, instant: Instant, shows_opt: bool, explanation: Explanation) -> ElevatorScene {
    let (times, Instant { clock, arrival, is_final }) = (lobby.times, instant);
    let cost = lobby.shown.cost(times, arrival);
    let usual = times.stairs.max(times.ride) + lobby.scale();
    let span = if cost.is_finite() { usual.max(cost).max(clock.min(2.0 * usual)) } else { usual };
    let hindsight = if times.opt(arrival) < times.stairs { Patience::UpTo(arrival) } else { Patience::None };
    let name = if lobby.role == Role::Algorithm { "You" } else { "Commuter" };
    let opt = match shows_opt {
        true => person("OPT", hindsight, times, instant, span),
        false => Person { label: "OPT", place: Whereabouts::Secret, height: 0.0, legs: Vec::new() },
    };
    let people = vec![person(name, lobby.shown, times, instant, span), opt];
    let car = match lobby.arrival == Some(clock) {
        true if people.iter().any(|person| person.place == Whereabouts::Car) => Car::Top,
        true => Car::Here,
        false => Car::Away,
    };
    let clock_text = match (is_final, arrival.is_finite()) {
        (true, true) => format!("It came at {} s", amount(clock)),
        (true, false) => "It never came".to_owned(),
        _ => format!("If it comes at {} s", amount(clock)),
    };
    ElevatorScene {
        clock: clock_text,
        now: (if is_final { arrival } else { clock } / span).min(1.0),
        car,
        people,
        explanation,
    }
}

fn person(label: &'static str, patience: Patience, times: Times, instant: Instant, span: f64) -> Person {
    let leg = |deed, seconds: f64| Leg { deed, seconds: amount(seconds), share: (seconds / span).min(1.0) };
    let Instant { clock, arrival, is_final } = instant;
    let (place, height, mut legs) = match patience.limit() {
        None => (Whereabouts::Secret, 0.0, vec![leg("expected", patience.cost(times, arrival))]),
        Some(wait) if patience.gone_by(times, arrival) > 0.0 => {
            let height = if is_final { 1.0 } else { ((clock - wait) / times.stairs).min(1.0) };
            (Whereabouts::Stairs, height, vec![leg("wait", wait), leg("stairs", times.stairs)])
        }
        Some(_) if arrival.is_infinite() => (Whereabouts::Lobby, 0.0, vec![leg("wait", arrival)]),
        Some(_) => {
            let legs = vec![leg("wait", arrival), leg("ride", times.ride)];
            if is_final { (Whereabouts::Car, 1.0, legs) } else { (Whereabouts::Lobby, 0.0, legs) }
        }
    };
    legs.retain(|leg| leg.share > 0.0);
    Person { label, place, height, legs }
}

pub fn timetable(lobby: &Lobby) -> Table {
    let (times, mut arrivals) = (lobby.times, lobby.instants());
    arrivals.extend(lobby.arrival.filter(|arrival| arrival.is_infinite()));
    let row = |arrival: f64| {
        let gone = percent(lobby.patience.gone_by(times, arrival), 1);
        let time = if arrival.is_finite() { plain(arrival) } else { "never".to_owned() };
        vec![time, gone, plain(lobby.patience.cost(times, arrival)), plain(times.opt(arrival))]
    };
    let header =
        ["Arrival", "On the stairs", if lobby.is_random() { "Expected time" } else { "Time" }, "OPT"];
    Table::new(&format!("The elevator: {}", lobby.label), &header, arrivals.into_iter().map(row).collect())
}
