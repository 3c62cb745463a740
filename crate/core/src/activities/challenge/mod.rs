//! Challenges: short paging games with a par, stars and a review.

mod attempt;
mod best;
mod board;
mod level;
mod levels;
mod review;

pub use best::Coach;
pub use board::Scene;
pub use level::{Goal, Level};
pub use levels::LEVELS;
pub use review::Review;

use crate::engine::{Board, Hint, Item, Problem, Scenario, Table};
use crate::error::quoted;
use crate::number::short;
use crate::problems::paging::Paging;
use crate::{Result, refuse};
use attempt::Attempt;

/// The challenge problem. Its one setting is the level.
pub struct Challenge;

impl Problem for Challenge {
    fn name(&self) -> &'static str {
        "challenge"
    }

    fn settings(&self) -> &'static [&'static str] {
        &["level"]
    }

    fn board(&self, scenario: &Scenario) -> Result<Board> {
        board::board(scenario)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        let attempt = Attempt::of(scenario)?;
        let level = attempt.level;
        let mut table = Paging.table(&attempt.own_game())?;
        // Each side has a row for each frame and one for its faults, the policy's first.
        if let (Some(game), Some(labels)) = (attempt.rival_game(), attempt.duel_labels()) {
            let sides = [table.rows, Paging.table(&game)?.rows].into_iter().zip(labels);
            let relabelled = sides.flat_map(|(mut rows, label)| {
                rows.truncate(rows.len() / 2);
                for row in &mut rows {
                    row[0] = format!("{label} {}", row[0].split_once(' ').map_or("", |(_, rest)| rest));
                }
                rows
            });
            table.rows = relabelled.collect();
        } else if attempt.is_hidden() {
            table.rows.retain(|row| row[0].starts_with("OPT"));
        }
        table.caption = format!("Challenge “{}”: {}.", level.title, merit(scenario)?.1);
        Ok(table)
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        let Attempt { level, requests, .. } = Attempt::of(scenario)?;
        if level.is_over(&requests) {
            refuse!("This level has ended, so there is no move to hint at.");
        }
        let mut coach = Coach::new(level);
        let (page, reach) = (level::letter(coach.best_move(&requests)), coach.reach(&requests));
        let text = match level.stars(reach) {
            3 => format!("Request {page}. Par is still in reach."),
            _ => format!(
                "Request {page}. The best left is {}; undo to get par back in reach.",
                level.describe(reach)
            ),
        };
        Ok(Hint { choice: Some(page), text })
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        scenario.set(name, value);
        scenario.moves.clear();
        Ok(())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        let attempt = Attempt::of(scenario)?;
        let slip = || Review::of(attempt.level, &attempt.requests).first_slip();
        match (name, LEVELS.get(attempt.index + 1)) {
            ("next", Some(next)) => self.set(scenario, "level", next.id)?,
            ("retry", _) if attempt.is_over() => scenario.moves.truncate(slip().unwrap_or(0)),
            _ => refuse!("The command {} is not on offer now.", quoted(name)),
        }
        Ok(())
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) {
        scenario.moves.clear();
        if Attempt::of(scenario).is_ok_and(|attempt| attempt.level.policy.is_randomized()) {
            scenario.seed = fresh_seed;
        }
    }
}

/// Every level, for a menu.
pub fn level_items() -> Vec<Item> {
    LEVELS.iter().map(|level| Item::new(level.id, level.title)).collect()
}

/// A game's result so far, for ranking: higher is better. The text is like "lead 4, par 5".
pub fn merit(scenario: &Scenario) -> Result<(f64, String)> {
    let Attempt { level, requests, .. } = Attempt::of(scenario)?;
    // Rounded, so that equal expected leads tie.
    let result = (level.result(&requests) * 1e6).round() / 1e6;
    Ok((result, format!("{} {}, par {}", level.measure().to_lowercase(), short(result), short(level.par()))))
}

/// A level as the list shows it.
#[apply(view!)]
pub struct LevelCard {
    pub id: &'static str,
    pub title: &'static str,
    pub task: &'static str,
    /// "3 frames, 4 pages, 8 turns".
    pub facts: String,
}

pub fn level_cards() -> Vec<LevelCard> {
    let card = |&Level { id, title, task, k, pages, turns, goal, .. }: &Level| {
        let frames = match goal {
            Goal::Duel { k: fewer, .. } if fewer != k => format!("{fewer} and {k}"),
            _ => k.to_string(),
        };
        LevelCard { id, title, task, facts: format!("{frames} frames, {pages} pages, {turns} turns") }
    };
    LEVELS.iter().map(card).collect()
}
