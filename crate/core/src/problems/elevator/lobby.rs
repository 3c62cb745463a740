//! A scenario, read and checked: who waits how long, and what the clock says.

use super::patience::TIME;
use super::{Patience, Strategy, Times};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Form, Item, Place, Record, Role};
use crate::number::{Quantity, amount, round_size, tidy};
use crate::{Result, refuse};

const IS_CRUEL: [(bool, Item); 2] =
    [(false, Item::new("hidden", "Hidden arrival")), (true, Item::new("cruel", "Cruel elevator"))];
/// A longer wait is stepped through in longer strides.
const MOST_STRIDES: f64 = 100.0;

pub fn read_arrival(text: &str) -> Result<f64> {
    match text.trim().eq_ignore_ascii_case("never") {
        true => Ok(f64::INFINITY),
        false => Quantity { label: "Arrival", ..TIME }.read(text),
    }
}

/// Everything that the screen follows from.
pub struct Lobby {
    pub role: Role,
    pub times: Times,
    /// None for the user.
    pub strategy: Option<Strategy>,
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
    pub fn play(form: &mut Form, record: &Record) -> Result<Self> {
        let role = record.role;
        let (strategy, is_cruel) = match role {
            Role::Algorithm => (None, form.choose("timing", "Against", &IS_CRUEL)?),
            _ => (Some(Strategy::read(form)?), false),
        };
        let times = Times::read(form)?;
        let patience = strategy.unwrap_or(Strategy::Never).patience(form.at(Place::Input), times)?;
        let label = strategy.map_or("You", |strategy| strategy.item().label);
        let mut lobby = Self {
            role,
            times,
            strategy,
            label,
            patience,
            shown: patience,
            is_cruel,
            clock: 0.0,
            arrival: None,
        };
        match role {
            Role::Onlooker => {
                lobby.arrival = Some(read_arrival(form.text("arrival", "Arrival", "31", "or never"))?)
            }
            _ => lobby.take(&record.moves, form.scenario.seed)?,
        }
        lobby.shown = lobby.patience;
        if lobby.is_random() && lobby.arrival.is_some() && record.is_revealed {
            lobby.shown =
                patience.draw(times, Seeded::new(form.at(Place::More).seed(), Stream::Algorithm).unit());
        }
        Ok(lobby)
    }

    fn take(&mut self, moves: &[&str], seed: u32) -> Result<()> {
        let is_waiter = self.role == Role::Algorithm;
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

    pub fn who(&self) -> &'static str {
        if self.role == Role::Algorithm { "You" } else { "Commuter" }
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
pub struct Instant {
    pub clock: f64,
    /// The arrival that the score is for: until the last step, one at this very instant.
    pub arrival: f64,
    pub is_final: bool,
}

impl Instant {
    pub fn at(lobby: &Lobby, step: usize) -> Self {
        let instants = lobby.instants();
        let (clock, is_final) = (instants[step.min(instants.len() - 1)], step == instants.len());
        Self { clock, arrival: lobby.arrival.filter(|_| is_final).unwrap_or(clock), is_final }
    }
}
