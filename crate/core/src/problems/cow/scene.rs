//! The fence, with the cow's legs drawn one under another.

use super::hunt::Hunt;
use crate::engine::{Audience, Explanation, Picture, Role, Rules, Showing, Table, TileRow};
use crate::number::{amount, plain, round_size};

/// Earlier legs scroll away.
const MOST_LEGS: usize = 10;
const LEAST_REACH: f64 = 10.0;

/// The field at one step.
#[apply(view!)]
pub struct CowScene {
    /// How far the picture goes on each side.
    pub reach: f64,
    /// What a click is rounded to. None if a click is no move.
    pub grain: Option<f64>,
    pub gate: Option<Post>,
    pub cow: f64,
    pub faces_left: bool,
    pub is_hidden: bool,
    pub legs: Vec<Leg>,
    /// The marks of the scale.
    pub posts: Vec<Post>,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

impl Picture for CowScene {
    fn tile_rows(&self, _: &[String]) -> Vec<TileRow> {
        let tile = |post: &Post| (post.label.clone(), side(post.at).to_owned());
        let turns = self.legs.iter().map(|leg| &leg.to).filter(|&post| Some(post) != self.gate.as_ref());
        vec![
            TileRow::noted("The gate", self.gate.iter().map(tile)),
            TileRow::noted("The cow turns at", turns.map(tile)),
        ]
    }
}

pub fn side(at: f64) -> &'static str {
    if at < 0.0 { "left" } else { "right" }
}

/// A place with its distance written out.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "CowPost"))]
pub struct Post {
    pub at: f64,
    pub label: String,
}

/// The walk from one turn to the next.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "CowLeg"))]
pub struct Leg {
    pub from: f64,
    pub to: Post,
    /// False for one that lies ahead.
    pub is_walked: bool,
}

fn post(at: f64) -> Post {
    Post { at, label: amount((at.abs() * 100.0).round() / 100.0) }
}

pub fn scene(hunt: &Hunt, showing: Showing, explanation: Explanation) -> CowScene {
    // Before there is a gate, the adversary is shown where the cow means to turn.
    let plan: Vec<f64> = match hunt.role == Role::Adversary && hunt.gate.is_none() && !hunt.hides_walk {
        true => hunt.walker.turns(1.0).take_while(|turn| turn.abs() <= 2.0 * LEAST_REACH).collect(),
        false => hunt.stops.clone(),
    };
    let step = showing.step.min(hunt.stops.len());
    let from = |leg: usize| leg.checked_sub(1).map_or(0.0, |before| plan[before]);
    let leg = |index: usize| Leg { from: from(index), to: post(plan[index]), is_walked: index < step };
    let legs: Vec<Leg> = (step.saturating_sub(MOST_LEGS)..plan.len()).take(MOST_LEGS).map(leg).collect();
    let places = legs.iter().map(|leg| leg.to.at).chain(hunt.gate);
    let reach = places.fold(LEAST_REACH, |most, place| most.max(place.abs()));
    let spacing = round_size(reach / if reach < 1e4 { 2.0 } else { 1.0 });
    let marks = (-5..=5).map(|count| f64::from(count) * spacing).filter(|at| at.abs() <= reach);
    CowScene {
        reach,
        grain: (showing.audience == Audience::Player && hunt.role != Role::Onlooker && !hunt.is_over())
            .then(|| round_size(reach / 100.0)),
        gate: hunt.gate.map(post),
        cow: from(step),
        faces_left: step > 0 && from(step) < 0.0,
        is_hidden: hunt.hides_walk,
        legs,
        posts: marks.map(post).collect(),
        explanation,
    }
}

pub fn legs(hunt: &Hunt) -> Table {
    let row = |step: usize| {
        let stop = hunt.stops.get(step - 1).copied().or(hunt.gate).unwrap_or(0.0);
        let leg = if hunt.hides_walk { "all, on average".to_owned() } else { step.to_string() };
        vec![leg, side(stop).to_owned(), plain(stop.abs()), plain(hunt.walked(step))]
    };
    Table::new(
        "The cow’s walk",
        &["Leg", "Side", "As far as", "Walked"],
        (1..=hunt.steps()).map(row).collect(),
    )
}
