//! Challenges: short games with a par, stars and a review.

mod board;
mod coach;
mod game;
mod levels;
mod review;

pub use board::ChallengeScene;
pub use coach::{Coach, ROUNDING};
pub use game::LevelGame;
pub use levels::{LevelCard, Listed, level_cards, levels};
pub use review::Review;

use crate::engine::{Audience, Board, Game, Hint, Scenario, Table, no_such_command};
use crate::{Result, refuse};

/// As in links.
pub const NAME: &str = "challenge";
const RETRY: &str = "retry";
const NEXT: &str = "next";

/// Any level of any problem. Its one setting is the level.
pub struct Challenge;

impl Game for Challenge {
    fn name(&self) -> &'static str {
        NAME
    }

    fn has_setting(&self, _: &Scenario, name: &str) -> bool {
        name == "level"
    }

    fn set(&self, scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        scenario.set(name, value);
        scenario.moves.clear();
        Ok(())
    }

    fn make_move(&self, scenario: &mut Scenario, text: &str) -> Result<()> {
        scenario.moves.push(text.trim().to_owned());
        Ok(())
    }

    fn command(&self, scenario: &mut Scenario, name: &str) -> Result<()> {
        let game = LevelGame::of(scenario)?;
        match (name, Listed::of(scenario)?.next()) {
            (NEXT, Some(next)) => self.set(scenario, "level", next.level.id)?,
            (RETRY, _) if game.is_over() => {
                scenario.moves.truncate(Review::of(&game).first_slip().unwrap_or(0))
            }
            _ => return Err(no_such_command(name)),
        }
        Ok(())
    }

    fn restart(&self, scenario: &mut Scenario, fresh_seed: u32) -> Result<()> {
        scenario.moves.clear();
        if Listed::of(scenario)?.level.puzzle.is_random() {
            scenario.seed = fresh_seed;
        }
        Ok(())
    }

    fn build_board(&self, scenario: &Scenario, audience: Audience) -> Result<Board> {
        board::board(scenario, audience)
    }

    fn table(&self, scenario: &Scenario) -> Result<Table> {
        let game = LevelGame::of(scenario)?;
        let caption = format!("Challenge “{}”: {}.", game.level.title, game.standing());
        Ok(Table { caption, ..game.level.puzzle.table(game.attempt())? })
    }

    fn hint(&self, scenario: &Scenario) -> Result<Hint> {
        let game = LevelGame::of(scenario)?;
        if game.is_over() {
            refuse!("This level has ended, so there is no move to hint at.");
        }
        let (puzzle, coach) = (game.level.puzzle, &game.coach);
        let (choice, reach) = (game.best_choice(&game.moves), coach.reach(&game.moves));
        let [order, _] = puzzle.phrases(&choice);
        let text = match coach.stars(reach) {
            3 => format!("{order}. Par is still in reach."),
            _ => format!(
                "{order}. The best left is {}; undo to get par back in reach.",
                puzzle.measure().describe(reach)
            ),
        };
        Ok(Hint::new(&choice.value, text).pointing_among(&game.choices()))
    }
}
