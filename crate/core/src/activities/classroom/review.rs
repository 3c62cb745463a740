//! A game beside OPT, against the strategy that the class met or against another.

use super::Slide;
use super::play::Play;
use super::subject::Subject;
use crate::activities::games;
use crate::engine::{Board, Control, Field};
use crate::number::counted;
use crate::{Result, refuse};

/// The game with its moves replayed against `rival`, if that is given.
pub(super) fn replayed(play: &Play, rival: Option<&str>) -> Result<Play> {
    let Some(rival) = rival else { return Ok(play.clone()) };
    match Subject::of(&play.game())? {
        Subject::Problem(teaching) => play.under(teaching.class.strategy, rival),
        Subject::Level(_) => refuse!("A challenge has only its own strategy."),
    }
}

/// The slide, and the link to what it shows. `hides_coins` is for coins that others still play against.
pub(super) fn review(
    play: &Play,
    rival: Option<&str>,
    step: Option<usize>,
    hides_coins: bool,
) -> Result<(Slide, String)> {
    let shown = replayed(play, rival)?;
    let (board, link) = match hides_coins {
        true => (Board { choices: Vec::new(), ..shown.unrevealed(step)? }, shown.link_in_play()?),
        false => (shown.revealed(step)?, shown.link_in_review()?),
    };
    let (moves, made) = (shown.all_moves(), play.all_moves().len());
    let strategy = strategy_field(&shown)?;
    let remark = match (strategy == strategy_field(play)?, made.saturating_sub(moves.len())) {
        (true, _) => String::new(),
        (false, 0) => "The same moves, against another strategy.".to_owned(),
        (false, _) => format!("This strategy takes only {} of the {made}.", counted(moves.len(), "move")),
    };
    Ok((Slide::Review { board: Box::new(board), moves, strategy, remark }, link))
}

fn strategy_field(play: &Play) -> Result<Option<Field>> {
    let game = play.game();
    let Subject::Problem(teaching) = Subject::of(&game)? else { return Ok(None) };
    let is_it = |field: &Field| {
        field.name == teaching.class.strategy && matches!(field.control, Control::Menu { .. })
    };
    Ok(games::board(&game)?.fields.into_iter().find(is_it))
}
