//! Belady's rule on predictions, in logarithmic time. Each request comes with a prediction of its
//! page's next use: the truth, moved by a whole number drawn uniformly from −noise..=noise.
//! A page that is never needed again is predicted as such, or, with a chance that grows with the
//! noise towards one half, as needed within `noise` steps. Ties go to the least recent.

use crate::dice::{Dice, Seeded, Stream};
use crate::problems::paging::prelude::*;

pub const PREDICTED: PolicyInfo = PolicyInfo::of::<Predicted>(
    "predicted",
    "Predicted",
    Nature::Foreseeing,
    Guarantee::OptimalWithoutNoise,
    "Predicted evicts the page whose predicted next use is furthest ahead. Noise makes the predictions wrong.",
);

/// A false alarm has the chance noise / (2 · noise + this).
const QUIET_SIDES: usize = 10;

#[derive(Clone)]
struct Predicted {
    noise: usize,
    errors: Seeded,
    /// The prediction in the high half, and an age that breaks ties in the low half.
    keys: Tournament,
    age: u32,
}

impl Predicted {
    fn prediction(&self, frame: Frame) -> Option<usize> {
        Some((self.keys.key(frame) >> 32) as usize).filter(|&time| time != NEVER as usize)
    }
}

impl Policy for Predicted {
    fn new(setup: &Setup) -> Self {
        let errors = Seeded::new(setup.seed, Stream::Prediction);
        Self { noise: setup.noise, errors, keys: Tournament::default(), age: u32::MAX }
    }

    fn hit(&mut self, frame: Frame, request: Request) {
        // Drawn even when unused, so that a later request changes no other prediction.
        let shift = self.errors.roll(2 * self.noise + 1);
        let false_alarm = self.errors.roll(2 * self.noise + QUIET_SIDES);
        let prediction = match request.next {
            NEVER if false_alarm < self.noise => request.time + 1 + false_alarm as u32,
            NEVER => NEVER,
            time => (time as usize + shift).saturating_sub(self.noise) as u32,
        };
        self.age -= 1;
        self.keys.set(frame, u64::from(prediction) << 32 | u64::from(self.age));
    }

    fn evict(&mut self, _: Fault) -> Victim {
        Victim::One(self.keys.winner())
    }

    fn load(&mut self, frame: Frame, request: Request) {
        self.hit(frame, request);
    }

    fn reason(&self, story: &Story) -> String {
        match (self.prediction(story.frame), story.needed_in()) {
            (Some(time), Some(steps)) => {
                let truth = story.past.len() + 1 + steps;
                format!("which was predicted to be needed last, at request {} (really {truth})", time + 1)
            }
            (Some(time), None) => {
                format!("which was predicted to be needed last, at request {} (really never)", time + 1)
            }
            (None, _) => "which was predicted not to return".to_owned(),
        }
    }

    fn memory(&self, names: &Names) -> Memory {
        Memory::captioned("The request at which each page is predicted; ∞ is never.")
            .with_badges(names, &|frame| {
                self.prediction(frame).map_or("∞".to_owned(), |time| (time + 1).to_string())
            })
    }
}
