//! A scenario, read and checked: the gate, and the cow's way to it.

use super::walker::reaches;
use super::{Walker, length};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Form, Item, Place, Record, Role};
use crate::number::{Quantity, amount, tidy};
use crate::{Result, refuse};

pub const FARTHEST: f64 = 1e12;
const GATE: Quantity = Quantity::new("gate", "The gate’s distance", [1.0, FARTHEST]);
const TURN: Quantity = Quantity { label: "The distance of a turn", ..GATE };
const IS_CRUEL: [(bool, Item); 2] =
    [(false, Item::new("hidden", "Hidden gate")), (true, Item::new("cruel", "Cruel gate"))];
pub const MOST_TURNS: usize = 500;
/// The cruel gate appears once it can force this ratio. Every cow allows any ratio below 9 in the end.
pub const CRUEL_RATIO: f64 = 8.9;

/// Reads `5`, `-5`, `left 5`, `5 right` or `L5`.
pub fn read_gate(text: &str) -> Result<f64> {
    let lower = text.trim().to_ascii_lowercase();
    let without =
        |word: &str| lower.strip_prefix(word).or(lower.strip_suffix(word).filter(|_| word.len() > 3));
    match ["left", "l", "-", "−"].into_iter().find_map(without) {
        Some(distance) => Ok(-GATE.read(distance)?),
        None => GATE.read(["right", "r"].into_iter().find_map(without).unwrap_or(&lower)),
    }
}

/// Everything that the screen follows from.
pub struct Hunt {
    pub role: Role,
    /// When the user is the cow, the doubling one that they are compared with.
    pub walker: Walker,
    /// None until it is placed, or until the user finds it.
    pub gate: Option<f64>,
    /// Where each leg ends. Empty while the draw is hidden.
    pub stops: Vec<f64>,
    /// Every gate that the adversary has tried.
    pub tried: Vec<f64>,
    pub hides_walk: bool,
    pub is_cruel: bool,
}

impl Hunt {
    pub fn play(form: &mut Form, record: &Record) -> Result<Self> {
        let role = record.role;
        let (walker, is_cruel) = match role {
            Role::Algorithm => {
                (Walker { growth: 2.0, is_random: false }, form.choose("placing", "Against", &IS_CRUEL)?)
            }
            _ => (Walker::read(form)?, false),
        };
        let hides_walk = walker.is_random && !record.is_revealed;
        let mut hunt =
            Self { role, walker, gate: None, stops: Vec::new(), tried: Vec::new(), hides_walk, is_cruel };
        match role {
            Role::Algorithm => return hunt.search(&record.moves, form.scenario.seed).map(|()| hunt),
            Role::Adversary => {
                hunt.tried = gates(&record.moves)?;
                hunt.gate = hunt.tried.last().copied();
            }
            Role::Onlooker => {
                hunt.gate = Some(read_gate(form.at(Place::Input).text("gate", "Gate", "left 9", ""))?)
            }
        }
        if let Some(gate) = hunt.gate.filter(|_| !hides_walk) {
            let seed = if walker.is_random { form.at(Place::More).seed() } else { 0 };
            hunt.stops = walker.stops(walker.first_turn(seed), gate);
        }
        Ok(hunt)
    }

    fn search(&mut self, moves: &[&str], seed: u32) -> Result<()> {
        if moves.len() > MOST_TURNS {
            refuse!("A search holds at most {MOST_TURNS} turns. Take longer strides.");
        }
        let hidden = hidden_gate(seed);
        for word in moves {
            let (side, known) = (self.next_side(), self.searched_next());
            // A bare distance is for the side that is next. One with a side must name that side.
            let has_side = word.starts_with(['-', '−']) || word.contains("left") || word.contains("right");
            let distance = if has_side { side * read_gate(word)? } else { TURN.read(word)? };
            if distance < 0.0 {
                refuse!("The next leg goes to the {}.", if side < 0.0 { "left" } else { "right" });
            }
            if distance <= known {
                refuse!("You have searched that side as far as {}. Go farther.", amount(known));
            }
            let gate = if self.is_cruel { side * just_beyond(known).min(distance) } else { hidden };
            let is_worth_it = (2.0 * self.turned() + gate.abs()) / gate.abs() >= CRUEL_RATIO;
            if reaches(side * distance, gate) && (is_worth_it || !self.is_cruel) {
                self.gate = Some(gate);
                self.stops.push(gate);
                break;
            }
            self.stops.push(side * distance);
        }
        Ok(())
    }

    fn turned(&self) -> f64 {
        self.stops.iter().map(|stop| stop.abs()).sum()
    }

    /// The user's cow starts to the right.
    pub fn next_side(&self) -> f64 {
        [1.0, -1.0][self.stops.len() % 2]
    }

    /// How far the user has been on the side that is next.
    pub fn searched_next(&self) -> f64 {
        self.stops.len().checked_sub(2).map_or(0.0, |leg| self.stops[leg].abs())
    }

    /// Distances for the user's next turn: the last one times 1.5, 2 and 3.
    pub fn suggestions(&self) -> Vec<f64> {
        let last = self.stops.last().map_or(0.0, |stop| stop.abs()).max(self.searched_next());
        let offers = if last == 0.0 { [1.0, 2.0, 3.0] } else { [1.5, 2.0, 3.0].map(|times| last * times) };
        offers.into_iter().map(|far| (far * 100.0).round() / 100.0).filter(|&far| far <= FARTHEST).collect()
    }

    pub fn walked(&self, step: usize) -> f64 {
        match self.gate {
            Some(gate) if self.hides_walk && step > 0 => self.walker.cost(gate),
            _ => length(&self.stops[..step]),
        }
    }
}

/// The nearest gate that a turn at this distance misses.
pub fn just_beyond(distance: f64) -> f64 {
    tidy(distance + 0.01).max(1.0)
}

/// Each move replaces the gate, or shifts it. Before the first, it is at 0.
pub fn moved(gate: f64, word: &str) -> Result<f64> {
    let shifted = |pace: f64| Some(tidy(gate + pace)).filter(|gate| gate.abs() >= 1.0).unwrap_or(pace);
    Ok(match word {
        "left" => shifted(-1.0),
        "right" => shifted(1.0),
        "double" if gate == 0.0 => 2.0,
        "double" => 2.0 * gate,
        _ => read_gate(word)?,
    })
}

fn gates(moves: &[&str]) -> Result<Vec<f64>> {
    let mut gate = 0.0f64;
    let place = |word: &&str| {
        gate = moved(gate, word)?;
        if gate.abs() > FARTHEST {
            refuse!("The gate can be at most {} away.", amount(FARTHEST));
        }
        Ok(gate)
    };
    moves.iter().map(place).collect()
}

/// From 3 to 60 on either side, and about as likely in each doubling of the distance.
fn hidden_gate(seed: u32) -> f64 {
    let mut dice = Seeded::new(seed, Stream::Input);
    [1.0, -1.0][dice.roll(2)] * (3.0 * 20f64.powf(dice.unit())).round()
}
