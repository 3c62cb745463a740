//! A challenge's board: the paging board of the same requests, with a goal on top.

use super::attempt::Attempt;
use super::level::letter;
use super::{Goal, LEVELS, Level, Review};
use crate::Result;
use crate::engine::{
    self as game, Board, Chart, Choice, Command, Form, Problem, Role, Scenario, Score, Series, Stroke, Tally,
};
use crate::number::{counted, short};
use crate::problems::paging::game::{CacheView, Panel};
use crate::problems::paging::{self, Paging};

/// What the challenge screen draws.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ChallengeScene"))]
pub struct Scene {
    /// The level's id.
    pub level: &'static str,
    /// In a duel, its `opt` is the rival.
    pub paging: paging::Scene,
    pub turns: usize,
    /// What the result is called.
    pub measure: &'static str,
    /// The result at the step on show.
    pub result: String,
    pub par: String,
    pub targets: Vec<StarTarget>,
    /// None until the game is over.
    pub stars: Option<usize>,
    pub review: Option<Review>,
}

/// The result that earns some stars.
#[apply(view!)]
pub struct StarTarget {
    pub stars: usize,
    pub text: String,
}

/// The parts of a paging board that a challenge shows.
struct Shown {
    scene: paging::Scene,
    score: Score,
    sentence: String,
}

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let attempt = Attempt::read(&mut form)?;
    let Attempt { level, index, ref requests, .. } = attempt;
    let (steps, step, over) = (requests.len(), scenario.cursor(requests.len()), attempt.is_over());
    let Shown { scene: paging, score, sentence } = shown(&attempt, step)?;
    let review = over.then(|| Review::of(level, requests));
    let stars = over.then(|| level.stars(level.result(requests)));

    let mut commands = Vec::new();
    if let Some(slip) = review.as_ref().and_then(Review::first_slip) {
        commands.push(Command::new("retry", &format!("Retry from move {}", slip + 1)));
    }
    if stars > Some(0) && index + 1 < LEVELS.len() {
        commands.push(Command::new("next", "Next level"));
    }
    let charts = vec![chart(&attempt, review.as_ref(), step)];
    let scene = Scene {
        level: level.id,
        paging,
        turns: level.turns,
        measure: level.measure(),
        result: short(level.result(&requests[..step])),
        par: short(level.par()),
        targets: targets(level),
        stars,
        review,
    };
    let offered = if over { &[] } else { level.palette() };
    Ok(Board {
        headline: format!("{}.", level.title),
        role: level.task.to_owned(),
        fields: form.fields,
        prompt: "Request".to_owned(),
        choices: offered.iter().map(|&page| Choice::tile(&letter(page))).collect(),
        commands,
        playable: true,
        can_undo: steps > 0,
        has_hint: !over,
        over,
        sentence: if over && step == steps { verdict(&attempt) } else { sentence },
        step,
        steps,
        charts,
        ..Board::of(game::Scene::Challenge(Box::new(scene)), score)
    })
}

fn paging_at(game: Scenario, step: usize) -> Result<Shown> {
    let Board { scene, score, sentence, .. } = Paging.board(&Scenario { step: Some(step), ..game })?;
    let game::Scene::Paging(scene) = scene else { unreachable!("paging has a paging scene") };
    Ok(Shown { scene: *scene, score, sentence })
}

fn shown(attempt: &Attempt, step: usize) -> Result<Shown> {
    let level = attempt.level;
    let mut own = paging_at(attempt.own_game(), step)?;
    if let (Some(game), Some(labels)) = (attempt.rival_game(), attempt.duel_labels()) {
        face(&mut own, paging_at(game, step)?, labels, step);
    }
    if level.policy.is_randomized() && attempt.is_hidden() {
        // Paging's remark points at a control that a challenge does not have.
        own.score.note.clear();
    }
    if attempt.is_hidden() {
        // Paging keeps a randomized policy's secrets by itself.
        if !level.policy.is_randomized() {
            conceal(&mut own, level);
        }
        own.scene.alg = CacheView::hidden(level.policy.label, level.k, "Hidden until the last turn.");
    }
    Ok(own)
}

/// Puts a rival in OPT's place.
fn face(own: &mut Shown, rival: Shown, labels: [String; 2], step: usize) {
    let tally = |label: &str, score: &Score| Tally { label: label.to_owned(), ..score.alg.clone() };
    own.score = Score::of_costs(
        tally(&labels[0], &own.score),
        tally(&labels[1], &rival.score),
        "faults",
        String::new(),
    );
    own.scene.opt = rival.scene.alg;
    if let (Panel::Table { grid }, Panel::Table { grid: mut other }) =
        (&mut own.scene.panel, rival.scene.panel)
    {
        grid.band_rows.clear();
        grid.blocks[1] = other.blocks.swap_remove(0);
        grid.blocks[1].is_opt = true;
        grid.blocks.iter_mut().zip(&labels).for_each(|(block, label)| block.label.clone_from(label));
    }
    if step > 0 {
        let fate = |view: &CacheView| match (view.fault, view.evicted.first()) {
            (false, _) => "hit".to_owned(),
            (true, None) => "faulted".to_owned(),
            (true, Some(victim)) => format!("faulted and evicted {victim}"),
        };
        let page = own.scene.request.as_deref().unwrap_or_default();
        own.sentence = format!(
            "On {page}, {} {}; {} {}.",
            labels[0],
            fate(&own.scene.alg),
            labels[1],
            fate(&own.scene.opt)
        );
    }
    [own.scene.alg.label, own.scene.opt.label] = labels;
}

/// Leaves only whether each request faulted.
fn conceal(own: &mut Shown, level: &Level) {
    if let Panel::Table { grid } = &mut own.scene.panel {
        grid.blocks.retain(|block| block.is_opt);
    }
    own.sentence = match (&own.scene.request, own.scene.alg.fault) {
        (Some(page), true) => format!("Fault: {page} was absent. You do not see what left."),
        (Some(page), false) => format!("Hit: {page} was already in the cache."),
        (None, _) => {
            let marks = if level.policy.name == "mark" { ", all marked" } else { "" };
            format!(
                "{} It starts with A to {} in order{marks}.",
                level.policy.rule,
                letter(level.k as u32 - 1)
            )
        }
    };
}

fn verdict(Attempt { level, requests, .. }: &Attempt) -> String {
    let result = level.result(requests);
    let ending = match level.overdrawn_at(requests) {
        Some(_) => "That request took OPT over its budget, so you end with",
        None => "You end with",
    };
    let award = match level.stars(result) {
        0 => format!("A star takes {}.", level.describe(level.targets()[0])),
        3 => "That is par: nobody can do better. Three stars.".to_owned(),
        stars => format!("That earns {}; par is {}.", counted(stars, "star"), short(level.par())),
    };
    format!("{ending} {}. {award}", level.describe(result))
}

/// Of stars that take the same result, only the most are listed.
fn targets(level: &Level) -> Vec<StarTarget> {
    let distinct = (1..).zip(level.targets()).filter(|&(stars, target)| level.stars(target) == stars);
    distinct.map(|(stars, target)| StarTarget { stars, text: short(target) }).collect()
}

fn chart(Attempt { level, requests, .. }: &Attempt, review: Option<&Review>, step: usize) -> Chart {
    let par = level.par();
    let results = (0..=requests.len()).map(|time| [time as f64, level.result(&requests[..time])]).collect();
    let ceiling = match review {
        Some(review) => {
            let reach = (1..).zip(&review.moves).map(|(time, reviewed)| [f64::from(time), reviewed.reach]);
            Series::new(
                "Best still possible",
                Role::Bound,
                Stroke::Dashed,
                [[0.0, par]].into_iter().chain(reach).collect(),
            )
        }
        None => Series::new("Par", Role::Bound, Stroke::Dashed, vec![[0.0, par], [level.turns as f64, par]]),
    };
    let yours = Series::new("You", Role::Alg, Stroke::Dotted, results);
    let lowest = yours.points.iter().chain(&ceiling.points).map(|point| point[1]).fold(0.0, f64::min);
    let title = match level.goal {
        Goal::Faults | Goal::Allowance(_) => "Faults so far",
        Goal::Lead => "Lead over OPT",
        Goal::Duel { .. } => "Difference in faults",
        Goal::ExpectedLead => "Expected lead over OPT",
    };
    let mut chart =
        Chart::new(title, "turns", "faults", vec![yours, ceiling]).over_steps(step, requests.len());
    chart.x_range[1] = level.turns as f64;
    chart.y_range = [lowest, chart.y_range[1].max(3.0)];
    chart
}
