//! A scenario, read and checked: who waits how long, and what the clock says.

use super::patience::TIME;
use super::{Patience, ROLES, Times};
use crate::classics::{Mode, Quantity, amount, round_size, tidy};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Form, Item, Place};
use crate::{Result, refuse};

pub const STRATEGIES: [Item; 5] = [
    Item::new("break-even", "Break-even").under("Deterministic"),
    Item::new("stairs", "Stairs at once").under("Deterministic"),
    Item::new("never", "Never give up").under("Deterministic"),
    Item::new("wait-for", "Fixed wait").under("Deterministic"),
    Item::new("optimal-random", "Optimal random").under("Randomized"),
];
const TIMINGS: [Item; 2] = [Item::new("hidden", "Hidden arrival"), Item::new("cruel", "Cruel elevator")];
/// A longer wait is stepped through in longer strides.
const MOST_STRIDES: f64 = 100.0;

pub fn read_patience(form: &mut Form, strategy: &str, times: Times) -> Result<Patience> {
    Ok(match strategy {
        "stairs" => Patience::None,
        "never" => Patience::UpTo(f64::INFINITY),
        "wait-for" => {
            Patience::UpTo(Quantity { name: "wait", label: "Wait", ..TIME }.field(form, "10")?.value())
        }
        "optimal-random" => Patience::optimal_random(times),
        _ => Patience::break_even(times),
    })
}

pub fn read_arrival(text: &str) -> Result<f64> {
    match text.trim().eq_ignore_ascii_case("never") {
        true => Ok(f64::INFINITY),
        false => Quantity { label: "Arrival", ..TIME }.read(text),
    }
}

/// Everything that the screen follows from.
pub struct Lobby {
    pub mode: Mode,
    pub times: Times,
    pub label: &'static str,
    /// The user's is endless until they give up.
    pub patience: Patience,
    /// The same, with a random wait replaced by its draw once that is revealed.
    pub shown: Patience,
    pub is_cruel: bool,
    /// How long the elevator is known not to have come.
    pub clock: f64,
    /// None until it is known.
    pub arrival: Option<f64>,
}

impl Lobby {
    pub fn read(form: &mut Form) -> Result<Self> {
        let scenario = form.scenario;
        let mode = ROLES.mode(scenario)?;
        let choice = match mode {
            Mode::Swapped => form.menu("timing", "Against", "hidden", TIMINGS.to_vec())?,
            _ => form.menu("strategy", "Rule", "break-even", STRATEGIES.to_vec())?,
        };
        let times = Times::read(form)?;
        ROLES.field(form)?;
        let strategy = if mode == Mode::Swapped { "never" } else { choice };
        let patience = read_patience(form.at(Place::Input), strategy, times)?;
        let label = STRATEGIES.iter().find(|item| item.value == choice).map_or("You", |item| item.label);
        let is_cruel = choice == "cruel";
        let mut lobby =
            Self { mode, times, label, patience, shown: patience, is_cruel, clock: 0.0, arrival: None };
        match mode {
            Mode::Watch => {
                lobby.arrival = Some(read_arrival(form.text("arrival", "Arrival", "31", "or never"))?)
            }
            _ => lobby.take(&ROLES.moves(scenario), scenario.seed)?,
        }
        lobby.shown = lobby.patience;
        if lobby.is_random() && lobby.arrival.is_some() && scenario.is("revealed", "yes") {
            lobby.shown =
                patience.draw(times, Seeded::new(form.at(Place::More).seed(), Stream::Algorithm).unit());
        }
        Ok(lobby)
    }

    fn take(&mut self, moves: &[&str], seed: u32) -> Result<()> {
        let is_waiter = self.mode == Mode::Swapped;
        let hidden = if is_waiter && !self.is_cruel { self.hidden_arrival(seed) } else { f64::INFINITY };
        for &word in moves {
            match self.arrival {
                Some(_) if is_waiter => break,
                Some(_) => refuse!("No move can follow the elevator’s arrival."),
                None => {}
            }
            let (time, acts) = match word.strip_prefix("wait-") {
                Some(seconds) => (tidy(self.clock + TIME.read(seconds)?), false),
                None if word == "now" => (self.clock, true),
                None if is_waiter => (TIME.read(word)?, true),
                None => (read_arrival(word)?, true),
            };
            if time < self.clock {
                refuse!("The clock already says {} s. Give a time from then on.", amount(self.clock));
            } else if is_waiter && hidden <= time {
                self.arrival = Some(hidden);
            } else if is_waiter && acts {
                self.patience = Patience::UpTo(time);
                self.arrival = Some(if self.is_cruel { self.just_after(time) } else { hidden });
            } else if acts {
                self.arrival = Some(time);
            } else {
                self.clock = time;
            }
        }
        Ok(())
    }

    /// Uniform up to twice the saving, so that waiting and walking are equally likely to be right.
    fn hidden_arrival(&self, seed: u32) -> f64 {
        let grain = self.stride() / 5.0;
        let grains = Seeded::new(seed, Stream::Input).roll((2.0 * self.scale() / grain) as usize);
        tidy(grain * (grains + 1) as f64)
    }

    pub fn is_random(&self) -> bool {
        self.patience == Patience::Equalizing
    }

    /// The stretch of time in which the decision matters.
    pub fn scale(&self) -> f64 {
        self.times.saving().max(self.times.stairs / 4.0)
    }

    /// A round number of seconds to step by.
    pub fn stride(&self) -> f64 {
        round_size(self.scale() / 6.0)
    }

    pub fn just_after(&self, time: f64) -> f64 {
        tidy(time + (self.stride() / 50.0).max(time * 1e-12))
    }

    /// The time of giving up, if there is one to be seen.
    pub fn leaving(&self) -> Option<f64> {
        self.shown.limit().filter(|wait| wait.is_finite())
    }

    /// The clock at each step, up to the arrival. One more step then takes everybody to the top.
    pub fn instants(&self) -> Vec<f64> {
        let end = match self.arrival {
            Some(f64::INFINITY) => {
                self.clock.max(self.leaving().unwrap_or(0.0).max(self.scale()) + self.stride())
            }
            arrival => arrival.unwrap_or(self.clock),
        };
        let stride = round_size(self.stride().max(end / MOST_STRIDES));
        let strides = (0..).map(|count| tidy(stride * f64::from(count))).take_while(|&time| time < end);
        let mut instants: Vec<f64> = strides.chain([end]).collect();
        if let Some(wait) = self.leaving().filter(|wait| *wait < end && !instants.contains(wait)) {
            instants.insert(instants.partition_point(|&time| time < wait), wait);
        }
        instants
    }
}

/// The step on show.
#[derive(Clone, Copy)]
pub struct Moment {
    pub clock: f64,
    /// The arrival that the score is for: until the last step, one at this very instant.
    pub arrival: f64,
    pub is_final: bool,
}

impl Moment {
    pub fn at(lobby: &Lobby, instants: &[f64], step: usize) -> Self {
        let (clock, is_final) = (instants[step.min(instants.len() - 1)], step == instants.len());
        Self { clock, arrival: lobby.arrival.filter(|_| is_final).unwrap_or(clock), is_final }
    }
}
