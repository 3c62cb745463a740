//! The class's result beside the theorem.

use super::outcome::{Measure, Outcome};
use super::plan::level;
use super::play::Play;
use super::theorem::{Theorem, theorem};
use crate::Result;
use crate::number::{counted, short};
use std::cmp::Reverse;

/// The last slide of one game.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ClassDebrief"))]
pub struct Debrief {
    pub game: String,
    /// The best game of the class, in a sentence.
    pub result: String,
    /// What the bars measure.
    pub bars_heading: String,
    pub bars: Vec<RatioBar>,
    /// "The theorem: bound 3".
    pub theorem_heading: String,
    pub theorem: String,
    /// How the result and the theorem fit together.
    pub verdict: String,
}

/// A result or a bound, drawn to the scale of the others.
#[apply(view!)]
pub struct RatioBar {
    pub label: String,
    pub text: String,
    /// From 0 to 1.
    pub length: f64,
    pub is_bound: bool,
}

impl Debrief {
    /// From games that share their settings, with a bar for each team's best.
    pub(super) fn of_teams(plays: &[(&str, &Play)]) -> Result<Self> {
        let mut ranked = Vec::new();
        for &(team, play) in plays {
            ranked.push((team, play, play.outcome()?));
        }
        ranked.sort_by_key(|(.., outcome)| Reverse(outcome.merit));
        let mut shown: Vec<(String, &Outcome)> = Vec::new();
        for &(team, _, outcome) in &ranked {
            if shown.iter().all(|(other, _)| other != team) {
                shown.push((team.to_owned(), outcome));
            }
        }
        Self::of(ranked[0].1, &shown)
    }

    /// From the games of a race, best first, with bars for the best and the median.
    pub(super) fn of_race(ranked: &[&Play]) -> Result<Self> {
        let (best, median) = (ranked[0].outcome()?, ranked[ranked.len() / 2].outcome()?);
        let matches_best = |play: &&&Play| play.outcome().is_ok_and(|outcome| outcome.merit == best.merit);
        let label = format!("Best ({})", counted(ranked.iter().take_while(matches_best).count(), "player"));
        let shown = [(label, best), (format!("Median of {}", ranked.len()), median)];
        let game = ranked[0].game();
        if Measure::of(&game) != Measure::Goal {
            return Self::of(ranked[0], &shown);
        }
        let level = level(&game)?;
        let makes_par =
            |play: &&&Play| play.outcome().is_ok_and(|outcome| outcome.figure() > level.par() - 1e-6);
        let figures = shown.map(|(label, outcome)| (label, outcome.figure(), false));
        let bar = |(label, figure, is_bound): (String, f64, bool)| RatioBar {
            label,
            text: short(figure),
            length: (figure / level.par()).clamp(0.0, 1.0),
            is_bound,
        };
        Ok(Self {
            game: format!("{}. {}", level.title, level.task),
            result: "Par is the most that any play can get.".to_owned(),
            bars_heading: level.measure().to_owned(),
            bars: figures.into_iter().chain([("Par".to_owned(), level.par(), true)]).map(bar).collect(),
            theorem_heading: "The lesson".to_owned(),
            theorem: level.lesson.to_owned(),
            verdict: format!(
                "{} of {} made par.",
                ranked.iter().filter(makes_par).count(),
                counted(ranked.len(), "player")
            ),
        })
    }

    fn of(best: &Play, shown: &[(String, &Outcome)]) -> Result<Self> {
        let outcome = best.outcome()?;
        let (score, theorem) = (&outcome.score, theorem(&best.game(), &outcome.score, best.moves.len())?);
        let ratios = shown.iter().filter_map(|(_, outcome)| outcome.score.ratio);
        let longest = ratios.chain(theorem.bound).fold(1.0, f64::max);
        let bar = |(label, outcome): &(String, &Outcome)| {
            let without_ratio = if outcome.lead > 0.0 { 1.0 } else { 0.0 };
            let length = outcome.score.ratio.map_or(without_ratio, |ratio| ratio / longest);
            RatioBar { label: label.clone(), text: outcome.score.ratio_text.clone(), length, is_bound: false }
        };
        let bound = theorem.bound.map(|bound| RatioBar {
            label: "Proven bound".to_owned(),
            text: short(bound),
            length: bound / longest,
            is_bound: true,
        });
        let payer = match score.alg.label.as_str() {
            "Expected" => "the expected cost was".to_owned(),
            "Mouse" => "the mouse paid".to_owned(),
            _ if best.game().problem == "ski" => "the skier paid".to_owned(),
            label => format!("{label} paid"),
        };
        Ok(Self {
            game: outcome.title.clone(),
            result: format!("In the best game, {payer} {} and OPT paid {}.", score.alg.text, score.opt.text),
            bars: shown.iter().map(bar).chain(bound).collect(),
            bars_heading: "The class’s ratio".to_owned(),
            theorem_heading: format!("The theorem: {}", score.bound),
            verdict: verdict(outcome, &theorem),
            theorem: theorem.statement,
        })
    }
}

fn verdict(outcome: &Outcome, theorem: &Theorem) -> String {
    // The figures are compared as they are printed.
    let cents = |value: f64| (value * 100.0).round();
    match (outcome.score.ratio, theorem.bound) {
        (None, _) if outcome.lead > 0.0 => {
            "OPT paid nothing, so the whole cost falls under the constant α in ALG ≤ c × OPT + α.".to_owned()
        }
        (None, _) => "Nobody paid anything, so there is no ratio yet.".to_owned(),
        (Some(_), None) => {
            "One game can show that a ratio is large, but only a proof can bound it.".to_owned()
        }
        (Some(ratio), Some(bound)) if cents(ratio) == cents(bound) => {
            format!("The class met the bound of {} exactly.", short(bound))
        }
        (Some(ratio), Some(bound)) if ratio < bound => {
            format!(
                "The class reached {} against a bound of {}. {}",
                short(ratio),
                short(bound),
                theorem.below
            )
        }
        (Some(ratio), Some(bound)) => {
            format!("{} is above {}. The theorem allows that: ALG ≤ c × OPT + α, and in a short game the constant α shows.", short(ratio), short(bound))
        }
    }
    .trim_end()
    .to_owned()
}
