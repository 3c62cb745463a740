//! Paging's exercise: the student predicts each hit, fault and victim, on screen or on paper.
//!
//! A move is `hit` or `fault`; after a fault in a full cache, the next move names the victim.

mod feedback;
mod settings;
mod sheet;
mod walk;

pub use sheet::{ExerciseScene, Sheet};

use crate::Result;
use crate::engine::teaching::{Exercise, ExerciseRules, Practice, Worksheet};
use crate::engine::{Choice, Offer, Scenario, Scene, Table};
use crate::number::counted;
use feedback::Attempt;
use settings::{Settings, Task};
use sheet::{Progress, legend, table};
use walk::Walk;

/// The name of its view, as released.
const KIND: &str = "exercise";

pub const RULES: ExerciseRules = ExerciseRules {
    settings: &["policy", "k", "pages", "length", "requests", "initial", "lookahead"],
    read: |form| Ok(Box::new(Settings::read(form)?)),
};

impl Settings {
    fn blank_scene(&self, task: &Task) -> ExerciseScene {
        ExerciseScene {
            title: format!("{} with {}", task.policy.label, counted(task.setup.k, "frame")),
            rule: task.rule(),
            legend: legend(task),
            seed: self.is_drawn().then_some(task.setup.seed),
            progress: None,
            questions: Vec::new(),
            keys: Vec::new(),
        }
    }
}

impl Exercise for Settings {
    fn is_drawn(&self) -> bool {
        self.typed.is_none()
    }

    fn practise(&self, scenario: &Scenario) -> Result<Practice> {
        let task = self.task(scenario.seed)?;
        let attempt = Attempt::mark(&task, &scenario.moves)?;
        let hint = attempt.hint();
        let Attempt { walk, entries, remarks, pending, right } = attempt;
        let (steps, answered, asks_victim) = (walk.served(), scenario.moves.len(), pending.is_some());
        let (step, sheet) = (scenario.cursor(steps), Sheet::of(&walk, entries));
        let remark = pending.filter(|_| step == steps).or_else(|| remarks.get(step.wrapping_sub(1)).cloned());
        let verdict = remark.as_ref().map(|remark| remark.is_right);
        let said =
            remark.map_or("Say whether each request is a hit or a fault.".to_owned(), |remark| remark.text);
        let (offer, outlook) = match walk.request().map(|page| task.name(page)) {
            Some(page) if asks_victim => {
                let cached = walk.cached().iter().map(|&page| Choice::tile(&task.name(page)));
                (
                    Offer::new(&format!("To fit {page}, evict"), cached.collect()),
                    " Which page leaves?".to_owned(),
                )
            }
            Some(page) => {
                let outcomes = vec![Choice::new("hit", "Hit", 'h'), Choice::new("fault", "Fault", 'f')];
                let next = if steps > 0 { format!(" Next comes {page}.") } else { String::new() };
                (Offer::new(&format!("Request {}: {page} is a", steps + 1), outcomes), next)
            }
            None => (
                Offer::default(),
                format!(
                    " That is the end: {}. You got {right} of {answered} right. The policy had {}.",
                    sheet.totals, sheet.hits
                ),
            ),
        };
        let progress = Some(Progress { right, answered, verdict, asks_victim });
        let scene = ExerciseScene { progress, questions: vec![sheet], ..self.blank_scene(&task) };
        Ok(Practice {
            headline: format!("What does {} do?", task.policy.label),
            role: "You predict each step.",
            offer,
            hint,
            sentence: if step == steps { said + &outlook } else { said },
            step,
            steps,
            right,
            questions: answered + Attempt::mark(&task, &scenario.moves)?.questions_left()?,
            table: table(&scene),
            scene: Scene::new(KIND, scene),
        })
    }

    fn print(&self, worksheet: &Worksheet) -> Result<(Scene, Table)> {
        let mut scene = self.blank_scene(&self.task(worksheet.seeds[0])?);
        for &seed in &worksheet.seeds {
            let task = self.task(seed)?;
            scene.questions.extend(worksheet.has_questions.then(|| Sheet::of(&Walk::new(&task), Vec::new())));
            scene.keys.extend(worksheet.has_key.then(|| Sheet::key(&task)));
        }
        let table = table(&scene);
        Ok((Scene::new(KIND, scene), table))
    }
}
