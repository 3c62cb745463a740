//! Puts the exercise board together.

use super::feedback::Attempt;
use super::settings::Settings;
use super::sheet::{Progress, Scene, Sheet, legend};
use super::walk::Walk;
use crate::Result;
use crate::engine::{self as game, Board, Choice, Command, Form, Scenario, Score, Tally};
use crate::number::counted;

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let settings = Settings::read(&mut form)?;
    let mut board = practice_or_worksheet(&settings, scenario)?;
    board.fields = form.fields;
    if settings.typed.is_none() {
        board
            .commands
            .push(Command::new("next", if settings.problems > 1 { "New problems" } else { "New problem" }));
    }
    Ok(board)
}

pub fn scene(settings: &Settings, scenario: &Scenario) -> Result<Scene> {
    let task = settings.task(0)?;
    let mut scene = Scene {
        title: format!("{} with {}", task.policy.label, counted(task.setup.k, "frame")),
        rule: task.rule(),
        legend: legend(&task),
        seed: settings.typed.is_none().then_some(scenario.seed),
        progress: None,
        questions: Vec::new(),
        keys: Vec::new(),
    };
    if !settings.is_worksheet {
        let attempt = Attempt::mark(&task, &scenario.moves)?;
        scene.questions.push(Sheet::of(&attempt.walk, attempt.entries));
        return Ok(scene);
    }
    for index in 0..settings.problems {
        let task = settings.task(index)?;
        scene.questions.extend(settings.shows_questions.then(|| Sheet::of(&Walk::new(&task), Vec::new())));
        scene.keys.extend(settings.shows_key.then(|| Sheet::key(&task)));
    }
    Ok(scene)
}

fn board_of(scene: Scene, right: usize, answered: usize) -> Board {
    let tallies = (Tally::new("Right", right as f64), Tally::new("Answered", answered as f64));
    Board::of(
        game::Scene::Exercise(Box::new(scene)),
        Score::of_costs(tallies.0, tallies.1, "", String::new()),
    )
}

fn practice_or_worksheet(settings: &Settings, scenario: &Scenario) -> Result<Board> {
    let mut scene = scene(settings, scenario)?;
    if settings.is_worksheet {
        let role = "The answer key starts a new page.".to_owned();
        return Ok(Board { headline: "A worksheet to print.".to_owned(), role, ..board_of(scene, 0, 0) });
    }
    let task = settings.task(0)?;
    let Attempt { walk, remarks, pending, right, .. } = Attempt::mark(&task, &scenario.moves)?;
    let (steps, answered, asks_victim) = (walk.served(), scenario.moves.len(), pending.is_some());
    let step = scenario.cursor(steps);
    let remark = pending.filter(|_| step == steps).or_else(|| remarks.get(step.wrapping_sub(1)).cloned());
    let verdict = remark.as_ref().map(|remark| remark.is_right);
    let mut sentence =
        remark.map_or("Say whether each request is a hit or a fault.".to_owned(), |remark| remark.text);
    let (mut prompt, mut choices) = (String::new(), Vec::new());
    match walk.request().map(|page| task.name(page)) {
        Some(page) if asks_victim => {
            prompt = format!("To fit {page}, evict");
            choices = walk.cached().iter().map(|&page| Choice::tile(&task.name(page))).collect();
            if step == steps {
                sentence += " Which page leaves?";
            }
        }
        Some(page) => {
            prompt = format!("Request {}: {page} is a", steps + 1);
            choices = vec![Choice::new("hit", "Hit", 'h'), Choice::new("fault", "Fault", 'f')];
            if step == steps && steps > 0 {
                sentence += &format!(" Next comes {page}.");
            }
        }
        None if step == steps => {
            let totals = &scene.questions[0].totals;
            sentence += &format!(" That is the end: {totals}. You got {right} of {answered} right.");
        }
        None => {}
    }
    scene.progress = Some(Progress { right, answered, verdict, asks_victim });
    let over = walk.request().is_none();
    Ok(Board {
        headline: format!("What does {} do?", task.policy.label),
        role: "You predict each step.".to_owned(),
        playable: true,
        can_undo: answered > 0,
        has_hint: !over,
        over,
        prompt,
        choices,
        sentence,
        step,
        steps,
        ..board_of(scene, right, answered)
    })
}
