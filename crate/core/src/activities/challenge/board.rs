//! A challenge's board: that of the level's game, with a goal on top.

use super::{LevelGame, Listed, NAME, NEXT, RETRY, Review};
use crate::Result;
use crate::engine::{
    Audience, Board, Chart, Command, CommandKind, Form, Picture, Scenario, Scene, Series, Side, Stroke,
    TileRow,
};
use crate::number::{counted, short};
use std::collections::BTreeMap;

/// What the challenge screen draws.
#[apply(view!)]
pub struct ChallengeScene {
    /// The level's id.
    pub level: &'static str,
    pub problem: &'static str,
    /// The game's own scene, as a field that has the problem's name.
    #[serde(flatten)]
    #[cfg_attr(test, ts(skip))]
    pub game: BTreeMap<&'static str, Scene>,
    pub task: &'static str,
    pub turns: usize,
    /// What the result is called.
    pub measure: &'static str,
    /// The result at the step on show.
    pub result: String,
    pub par: String,
    pub targets: Vec<StarTarget>,
    /// None until the game is over.
    pub stars: Option<usize>,
    /// It holds a play that gets par, so a class gets none.
    pub review: Option<Review>,
}

impl Picture for ChallengeScene {
    fn tile_rows(&self, moves: &[String]) -> Vec<TileRow> {
        self.game.values().flat_map(|scene| scene.picture().tile_rows(moves)).collect()
    }

    fn caption(&self) -> String {
        format!("{} {}: {}, and par is {}.", self.task, self.measure, self.result, self.par)
    }
}

/// The result that earns some stars.
#[apply(view!)]
pub struct StarTarget {
    pub stars: usize,
    pub text: String,
}

pub fn board(scenario: &Scenario, audience: Audience) -> Result<Board> {
    let mut form = Form::new(scenario);
    let game = LevelGame::read(&mut form)?;
    let (level, measure, is_player) = (game.level, game.level.puzzle.measure(), audience == Audience::Player);
    let (steps, step, over) = (game.moves.len(), scenario.cursor(game.moves.len()), game.is_over());
    // A level's goal is stated in terms of OPT, so even a class has it in view.
    let inner =
        level.puzzle.board(game.attempt(), step, if is_player { audience } else { Audience::ClassReview })?;
    let review = (over && is_player).then(|| Review::of(&game));
    let stars = over.then(|| game.coach.stars(game.result()));

    let mut commands = Vec::new();
    if let Some(slip) = review.as_ref().and_then(Review::first_slip) {
        commands.push(Command::new(CommandKind::Retry, RETRY, &format!("Retry from move {}", slip + 1)));
    }
    if is_player && stars > Some(0) && Listed::of(scenario)?.next().is_some() {
        commands.push(Command::new(CommandKind::Next, NEXT, "Next level"));
    }
    let charts = vec![chart(&game, review.as_ref(), step)];
    let scene = ChallengeScene {
        level: level.id,
        problem: game.problem.name,
        game: [(game.problem.name, inner.scene)].into(),
        task: level.task,
        turns: level.turns,
        measure: measure.name(),
        result: measure.figure(game.result_at(step)),
        par: measure.figure(game.coach.par()),
        targets: targets(&game),
        stars,
        review,
    };
    Ok(Board {
        headline: format!("{}.", level.title),
        role: level.task.to_owned(),
        fields: if is_player { form.fields } else { Vec::new() },
        prompt: inner.prompt,
        sentence: if over && step == steps { verdict(&game) } else { inner.sentence },
        choices: game.choices(),
        commands,
        playable: true,
        can_undo: is_player && steps > 0,
        has_hint: is_player && !over,
        over,
        step,
        steps,
        charts,
        ..Board::of(Scene::new(NAME, scene), inner.score)
    })
}

fn verdict(game @ LevelGame { level, coach, moves, .. }: &LevelGame) -> String {
    let (result, measure) = (game.result(), level.puzzle.measure());
    let ending =
        level.puzzle.mishap(moves).map_or("You end with".to_owned(), |why| format!("{why}, so you end with"));
    let award = match coach.stars(result) {
        0 => format!("A star takes {}.", measure.describe(coach.targets()[0])),
        3 => "That is par: nobody can do better. Three stars.".to_owned(),
        stars => format!("That earns {}; par is {}.", counted(stars, "star"), short(coach.par())),
    };
    format!("{ending} {}. {award}", measure.describe(result))
}

/// Of stars that take the same result, only the most are listed.
fn targets(LevelGame { coach, .. }: &LevelGame) -> Vec<StarTarget> {
    let distinct = (1..).zip(coach.targets()).filter(|&(stars, target)| coach.stars(target) == stars);
    distinct.map(|(stars, target)| StarTarget { stars, text: short(target) }).collect()
}

fn chart(game: &LevelGame, review: Option<&Review>, step: usize) -> Chart {
    let (par, turns, measure) = (game.coach.par(), game.level.turns as f64, game.level.puzzle.measure());
    let results = (0..=game.moves.len()).map(|time| [time as f64, game.result_at(time)]);
    let ceiling = match review {
        Some(review) => {
            let reach = (1..).zip(&review.moves).map(|(time, reviewed)| [f64::from(time), reviewed.reach]);
            Series::new(
                "Best still possible",
                Side::Bound,
                Stroke::Dashed,
                [[0.0, par]].into_iter().chain(reach).collect(),
            )
        }
        None => Series::new("Par", Side::Bound, Stroke::Dashed, vec![[0.0, par], [turns, par]]),
    };
    let yours = Series::new(
        "You",
        Side::Alg,
        Stroke::Dotted,
        results.filter(|point| measure.is_defined(point[1])).collect(),
    );
    let lowest = yours.points.iter().chain(&ceiling.points).map(|point| point[1]).fold(0.0, f64::min);
    let (title, unit) = measure.chart();
    let mut chart = Chart::new(title, "turns", unit, vec![yours, ceiling]).over_steps(step, game.moves.len());
    chart.x_range[1] = turns;
    chart.y_range = [lowest, chart.y_range[1].max(3.0)];
    chart
}
