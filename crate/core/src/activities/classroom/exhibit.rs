//! The slides after the theorem: a problem's tabs, opened on the class's best game.

use super::play::Play;
use super::subject::{Subject, title};
use super::{Show, Slide};
use crate::activities::games;
use crate::engine::teaching::Exhibit;
use crate::engine::{Scenario, link};
use crate::{Result, refuse};

pub(super) fn exhibits(game: &Scenario) -> Result<Vec<Exhibit>> {
    match Subject::of(game)? {
        Subject::Problem(teaching) => (teaching.class.exhibits)(game),
        Subject::Level(_) => Ok(Vec::new()),
    }
}

/// What going on to this exhibit is called, if there is one.
pub(super) fn exhibit_title(game: &Scenario, index: usize) -> Result<Option<&'static str>> {
    Ok(exhibits(game)?.get(index).map(|exhibit| exhibit.title))
}

/// `afterwards` is what follows the last exhibit.
pub(super) fn show(best: &Play, index: usize, step: Option<usize>, afterwards: Option<&str>) -> Result<Show> {
    let game = best.game();
    let Some(&exhibit) = exhibits(&game)?.get(index) else { refuse!("The debrief has no such slide.") };
    let ended = Scenario { step, ..best.ended()? };
    let opened = exhibit.settings.iter().fold(ended, |scenario, (name, value)| scenario.with(name, value));
    // Nothing is a secret any more, and only the player's board has tabs.
    let slide = Slide::Exhibit { board: Box::new(games::board(&opened)?), game: title(&game)? };
    let next = exhibit_title(&game, index + 1)?.or(afterwards);
    Ok(Show { link: Some(link::encode(&opened)), ..Show::new(exhibit.title, slide, Some("Back"), next) })
}
