//! What there is to say about a probe, the score and the next move.

use super::chase::Chase;
use super::scene::Track;
use super::{Cat, Spot, Strategy};
use crate::engine::{Hint, Role, Rules, Showing};
use crate::number::short;
use crate::problems::paging::game::{Lesson, Streak, Target, chance_text};

pub fn introduction(role: Role) -> (String, &'static str) {
    let (headline, part) = match role {
        Role::Adversary => ("Keep the mouse running.", "You are the cat."),
        Role::Algorithm => ("Run as little as you can.", "You are the mouse."),
        Role::Onlooker => ("Cat and mouse.", ""),
    };
    (headline.to_owned(), part)
}

pub fn premise(chase: &Chase) -> String {
    let spots = chase.spots;
    match chase.role {
        Role::Algorithm => {
            format!("You hide in one of {spots} spots. When the cat probes yours, you must run to another.")
        }
        _ => format!(
            "The mouse hides in one of {spots} spots. When the cat probes that spot, it must run to another."
        ),
    }
}

impl Strategy {
    pub fn rule(self) -> &'static str {
        match self {
            Self::Fifo => "When it is found, this mouse runs to the next spot round.",
            Self::Lru => "When it is found, this mouse runs to the spot that was probed longest ago.",
            Self::Random => {
                "This mouse starts in spot 1. When it is found, it runs to any other spot at random."
            }
            Self::Marking => {
                "This mouse starts at random, marks the spots that are probed, and runs to a random unmarked one."
            }
            Self::Optimal => "This mouse knows every probe, and hides where the cat will come last.",
            Self::Player => "Each time the cat finds you, you must run, at a cost of 1.",
        }
    }

    /// Ends "It ran to 3, …".
    pub fn reason(self) -> &'static str {
        match self {
            Self::Fifo => ", the next spot round",
            Self::Lru => ", which has been quiet the longest",
            Self::Random => ", chosen at random",
            Self::Marking => ", a random unmarked spot",
            Self::Optimal => ", where the cat comes last",
            Self::Player => "",
        }
    }
}

impl Cat {
    pub fn rule(&self) -> &'static str {
        match self {
            Self::Cruel => "The cruel cat sees the mouse, and finds it every time.",
            Self::Methodical => "The methodical cat goes round every spot but the last.",
            Self::Random => {
                "The random cat probes any spot, so without foresight no mouse does better than another."
            }
            Self::Given(_) => "",
        }
    }
}

pub fn sentence(chase: &Chase, step: usize) -> String {
    let told = match chase.cornered.filter(|_| step == chase.steps()) {
        Some(spot) if step == 0 => format!("The cat has found you in spot {}. Where do you run?", spot + 1),
        Some(spot) => {
            format!("{} Now it has found you in spot {}. Where do you run?", on_probe(chase, step), spot + 1)
        }
        None => on_probe(chase, step),
    };
    let aside = " As a cache: the mouse is the one absent page, so finding it is a fault.";
    told + if chase.is_drawn_as_cache { aside } else { "" }
}

fn on_probe(chase: &Chase, step: usize) -> String {
    let mouse = Track::of_mouse(chase).hideout(step);
    let who = if chase.role == Role::Algorithm { "you" } else { "the mouse" };
    let probe = step.checked_sub(1).map(|time| chase.probes[time] + 1);
    match (probe, mouse.fled.and(mouse.at)) {
        (None, _) if chase.start.is_none() => format!("{} Choose where to start.", chase.strategy.rule()),
        (None, _) if chase.role == Role::Adversary => {
            format!("{} Pick a spot to probe.", chase.strategy.rule())
        }
        (None, _) => chase.strategy.rule().to_owned(),
        _ if chase.role == Role::Algorithm && chase.is_over() && step == chase.steps() => {
            "The cat has given up. Step back to see where OPT hid.".to_owned()
        }
        (Some(probe), _) if chase.hides_mouse() => {
            format!(
                "The cat probed {probe}. Its chance of finding the mouse was {}.",
                chance_text(chase.whereabouts(step).map_or(0.0, |known| known.found))
            )
        }
        (Some(probe), Some(refuge)) => {
            format!(
                "The cat found {who} in {probe}, and {who} ran to {}{}.",
                refuge + 1,
                chase.strategy.reason()
            )
        }
        (Some(probe), None) => format!("The cat probed {probe}, and found nothing."),
    }
}

/// A remark under the sentence.
pub fn note(chase: &Chase, showing: Showing) -> String {
    let step = showing.step;
    let on_coins = chase.whereabouts(step).filter(|_| step > 0 && !chase.hides_mouse()).map(|known| {
        let (actual, expected) = (short(chase.moves(step)), short(known.moves));
        match chase.is_adaptive() {
            true => format!(
                "Coins do not help a mouse in view. Unseen, it would expect {expected} moves on these probes."
            ),
            false => format!("This run cost {actual}; the expected cost is {expected}."),
        }
    });
    let on_ratio = if showing.opt() == Some(0.0) && step > 0 {
        Some("OPT knew where to start and has not moved yet, so there is no ratio.".to_owned())
    } else {
        showing.score.on_exceeding_bound()
    };
    let remarks = [Some(chase.cat.rule().to_owned()), on_coins, on_ratio];
    remarks.into_iter().flatten().collect::<Vec<_>>().join(" ").trim().to_owned()
}

pub fn hint(chase: &Chase) -> Hint {
    let advice = |spot: Spot, verb: &str, why: &str| {
        Hint::new((spot + 1).to_string(), format!("{verb} {}: {why}.", spot + 1))
    };
    if chase.role == Role::Algorithm {
        let last_probed = |spot: &Spot| chase.probes.iter().rposition(|probe| probe == spot);
        let quietest = chase.open_spots().min_by_key(last_probed).unwrap_or(0);
        return match chase.start {
            None => advice(quietest, "Start in", "nothing tells the spots apart yet"),
            Some(_) => advice(quietest, "Run to", "it has been quiet the longest"),
        };
    }
    let is_open =
        |(target, streak): &(Target, Streak)| target.lesson == Lesson::Approached && !streak.is_reached;
    let chances = chase.whereabouts(chase.steps()).filter(|_| chase.oblivious).map(|known| known.chances);
    let streak = chase.streak(chase.steps());
    // The goal's count begins when OPT first runs, which a mouse that doubles back would put off.
    let is_waiting = streak.as_ref().is_some_and(|(_, streak)| streak.times.is_empty());
    match (chances, streak.filter(is_open)) {
        (Some(chances), Some((target, streak))) => {
            let round = &chase.probes[streak.times];
            let untouched: Vec<usize> =
                (0..chase.spots).filter(|&spot| !round.contains(&(spot as Spot))).collect();
            let (spot, spare) = target.against_random(&chances, &untouched, streak.faults);
            if let Some(sweep) = target.sweep((spot, spare)) {
                let spots: Vec<String> = sweep.iter().map(|spot| (spot + 1).to_string()).collect();
                let text = format!(
                    "Leave {} alone, so that OPT can rest there, and go round all the others.",
                    spare + 1
                );
                return Hint::new(spots.join(" "), text);
            }
            let why = match spot == spare {
                true => "it prepares a fresh count".to_owned(),
                false => format!(
                    "leave {} alone, so that OPT can rest there, and this is the likeliest of the others",
                    spare + 1
                ),
            };
            advice(spot as Spot, "Probe", &why)
        }
        (Some(chances), None) => {
            let likeliest = (0..chase.spots)
                .fold(0, |best, spot| if chances[spot] > chances[best] + 1e-12 { spot } else { best });
            let why =
                format!("no spot is more likely to hold the mouse ({})", chance_text(chances[likeliest]));
            advice(likeliest as Spot, "Probe", &why)
        }
        (None, _) => {
            let at = Track::of_mouse(chase).hideout(chase.steps()).at.unwrap_or(0);
            match (0..chase.spots as Spot).find(|spot| !chase.probes.contains(spot)) {
                Some(unprobed) if is_waiting && chase.probes.contains(&at) => {
                    advice(unprobed, "Probe", "OPT has to run once you have probed every spot")
                }
                _ => advice(at, "Probe", "the mouse is there"),
            }
        }
    }
}

pub fn theorem(chase: &Chase) -> &'static str {
    match chase.strategy {
        Strategy::Optimal => "A mouse that knows every probe does best to hide where the cat will come last.",
        Strategy::Random if chase.is_adaptive() => {
            "The cat finds a mouse in view with every probe. The random mouse expects (m−1)·H(m−1) moves before \
             OPT must make one, and that is its ratio."
        }
        Strategy::Marking if chase.is_adaptive() => {
            "Coins do not help a mouse in view: the cat finds it with every probe, while OPT moves at most \
             once in m−1 probes."
        }
        Strategy::Marking => {
            "Out of sight, the marking mouse expects at most H(m−1) moves in a phase, and OPT makes one. A cat \
             that probes at random holds every mouse to that."
        }
        Strategy::Random => {
            "The random mouse is (m−1)-competitive, and no better: a cat that cycles through m−1 spots finds it \
             m−1 times on average before it runs to the spot where OPT sits."
        }
        Strategy::Fifo | Strategy::Lru | Strategy::Player => {
            "A cat can force any deterministic mouse to m−1 times OPT’s moves, by always probing where it is. \
             This mouse does no worse than that."
        }
    }
}
