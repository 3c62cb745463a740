//! The class's result beside the theorem.

use super::outcome::Outcome;
use super::play::Play;
use super::subject::{Subject, title};
use crate::Result;
use crate::activities::challenge::Coach;
use crate::engine::teaching::{Level, Teaching};
use crate::engine::{Basis, Bound, Objective, Ratio};
use crate::number::{counted, ratio, short};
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

/// Of equal games, the earlier comes first.
pub(super) fn best_first<'a>(
    plays: impl Iterator<Item = (&'a str, &'a Play)>,
) -> Result<Vec<(&'a str, &'a Play)>> {
    let mut ranked =
        plays.map(|named| Ok((Reverse(named.1.outcome()?.merit), named))).collect::<Result<Vec<_>>>()?;
    ranked.sort_by_key(|&(merit, _)| merit);
    Ok(ranked.into_iter().map(|(_, named)| named).collect())
}

impl Debrief {
    /// From games that share their settings, best first, with a bar for each team's best.
    pub(super) fn of_teams(ranked: &[(&str, &Play)]) -> Result<Self> {
        let mut shown: Vec<(String, &Outcome)> = Vec::new();
        for &(team, play) in ranked {
            if shown.iter().all(|(other, _)| other != team) {
                shown.push((team.to_owned(), play.outcome()?));
            }
        }
        Self::of(&ranked.iter().map(|&(_, play)| play).collect::<Vec<_>>(), &shown)
    }

    /// From the games of a race, best first, with bars for the best and the median.
    pub(super) fn of_race(ranked: &[&Play]) -> Result<Self> {
        let (best, median) = (ranked[0].outcome()?, ranked[ranked.len() / 2].outcome()?);
        let matches_best = |play: &&&Play| play.outcome().is_ok_and(|outcome| outcome.merit == best.merit);
        let label = format!("Best ({})", counted(ranked.iter().take_while(matches_best).count(), "player"));
        Self::of(ranked, &[(label, best), (format!("Median of {}", ranked.len()), median)])
    }

    /// `shown` has the results that get a bar.
    fn of(ranked: &[&Play], shown: &[(String, &Outcome)]) -> Result<Self> {
        match Subject::of(&ranked[0].game())? {
            Subject::Problem(teaching) => Self::beside_theorem(teaching, ranked[0], shown),
            Subject::Level(listed) => Ok(Self::beside_par(listed.level, ranked, shown)),
        }
    }

    fn beside_par(level: &'static Level, ranked: &[&Play], shown: &[(String, &Outcome)]) -> Self {
        let (par, measure) = (Coach::new(level).par(), level.puzzle.measure());
        let makes_par = |play: &&&Play| play.outcome().is_ok_and(|outcome| outcome.figure() > par - 1e-5);
        let figures = shown.iter().map(|(label, outcome)| (label.clone(), outcome.figure(), false));
        let bar = |(label, figure, is_bound): (String, f64, bool)| RatioBar {
            label,
            text: measure.figure(figure),
            length: (figure / par).clamp(0.0, 1.0),
            is_bound,
        };
        Self {
            game: format!("{}. {}", level.title, level.task),
            result: "Par is the most that any play can get.".to_owned(),
            bars_heading: measure.name().to_owned(),
            bars: figures.chain([("Par".to_owned(), par, true)]).map(bar).collect(),
            theorem_heading: "The lesson".to_owned(),
            theorem: level.lesson.to_owned(),
            verdict: format!(
                "{} of {} made par.",
                ranked.iter().filter(makes_par).count(),
                counted(ranked.len(), "player")
            ),
        }
    }

    fn beside_theorem(teaching: &Teaching, best: &Play, shown: &[(String, &Outcome)]) -> Result<Self> {
        let (outcome, game) = (best.outcome()?, best.game());
        let ended = best.ended()?;
        let (score, view) = (&outcome.score, teaching.problem.play_through(&ended)?.game);
        let bound = score.guarantee.and_then(Bound::ratio);
        let longest =
            shown.iter().filter_map(|(_, outcome)| outcome.score.ratio).chain(bound).fold(1.0, f64::max);
        let bar = |(label, outcome): &(String, &Outcome)| {
            let without_ratio = if outcome.lead > 0.0 { 1.0 } else { 0.0 };
            let length = outcome.score.ratio.map_or(without_ratio, |ratio| ratio / longest);
            RatioBar { label: label.clone(), text: outcome.score.ratio_text.clone(), length, is_bound: false }
        };
        let proven = bound.map(|bound| RatioBar {
            label: "Proven bound".to_owned(),
            text: ratio(bound),
            length: bound / longest,
            is_bound: true,
        });
        let verb = teaching.problem.scoring.verb;
        let deed = match (score.alg.basis, score.objective) {
            (Basis::Expected, Objective::Cost) => "the expected cost was".to_owned(),
            (Basis::Expected, Objective::Gain) => "the expected gain was".to_owned(),
            (Basis::Certain | Basis::OneDraw | Basis::AtMost, _) => format!("{} {verb}", view.subject()),
        };
        let shortfall = (teaching.class.shortfall)(&game, best.all_moves().len())?;
        Ok(Self {
            game: title(&game)?,
            result: format!("In the best game, {deed} {} and OPT {verb} {}.", score.alg.text, score.opt.text),
            bars: shown.iter().map(bar).chain(proven).collect(),
            bars_heading: "The class’s ratio".to_owned(),
            theorem_heading: format!("The theorem: {}", score.bound),
            verdict: verdict(outcome, bound, verb, &shortfall).trim_end().to_owned(),
            theorem: view.theorem(),
        })
    }
}

fn verdict(outcome: &Outcome, bound: Option<f64>, verb: &str, shortfall: &str) -> String {
    match (outcome.score.quotient, bound) {
        (Ratio::Infinite, _) => {
            "One side has nothing at all, so no ratio is large enough for this game.".to_owned()
        }
        (Ratio::Undefined | Ratio::Hidden, _) if outcome.lead > 0.0 => {
            format!("OPT {verb} nothing, so the whole cost falls under the constant α in ALG ≤ c × OPT + α.")
        }
        (Ratio::Undefined | Ratio::Hidden, _) => format!("Nobody {verb} anything, so there is no ratio yet."),
        (Ratio::Finite(_), None) => {
            "One game can show that a ratio is large, but only a proof can bound it.".to_owned()
        }
        (Ratio::Finite(reached), Some(bound)) if (reached - bound).abs() < 1e-9 => {
            format!("The class met the bound of {} exactly.", ratio(bound))
        }
        (Ratio::Finite(reached), Some(bound)) if (reached - bound).abs() < 0.01 => {
            format!("The class came within 0.01 of the bound of {}.", ratio(bound))
        }
        (Ratio::Finite(reached), Some(bound)) if reached < bound => {
            format!("The class reached {} against a bound of {}. {shortfall}", ratio(reached), ratio(bound))
        }
        (Ratio::Finite(reached), Some(bound)) if outcome.score.alg.basis == Basis::OneDraw => format!(
            "{} is above {}. The theorem allows that: it is about the average over all coins, and has a constant α.",
            short(reached),
            short(bound)
        ),
        (Ratio::Finite(reached), Some(bound)) => format!(
            "{} is above {}. The theorem allows that: ALG ≤ c × OPT + α, and in a short game the constant α shows.",
            short(reached),
            short(bound)
        ),
    }
}
