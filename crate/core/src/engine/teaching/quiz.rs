//! The usual exercise: a few questions on one input.

use super::{Exercise, Practice, Question, Remark, Worksheet};
use crate::engine::{Audience, Game, Hint, Offer, Picture, Problem, Scenario, Scene, Table};
use crate::{Result, refuse};

const KIND: &str = "quiz";

/// An exercise of which a problem gives only the tasks.
pub struct Quiz {
    pub problem: &'static Problem,
    /// The strategy: "Break-even".
    pub title: String,
    /// All that is needed to work a task out.
    pub rule: String,
    pub is_drawn: bool,
    /// The task of a seed. Stored links depend on every detail of it.
    pub task: Box<dyn Fn(u32) -> Result<Task>>,
}

/// One input, and the questions on it. On paper all are in view, so none may give another's answer away.
pub struct Task {
    pub given: String,
    pub questions: Vec<Question>,
    /// The same input as a game to watch.
    pub game: Scenario,
}

/// What the exercise screen draws.
#[apply(view!)]
pub struct QuizScene {
    pub title: String,
    pub rule: String,
    /// None if the whole input was typed.
    pub seed: Option<u32>,
    /// None on a worksheet.
    pub progress: Option<QuizProgress>,
    /// In practice, the one task as far as it has been worked.
    pub questions: Vec<QuizSheet>,
    pub keys: Vec<QuizSheet>,
    /// The input played out, once every question has been answered.
    pub played: Option<Scene>,
}

impl Picture for QuizScene {}

/// How the student is doing.
#[apply(view!)]
pub struct QuizProgress {
    pub right: usize,
    pub answered: usize,
    pub questions: usize,
    /// Whether the answer that the sentence is about was right.
    pub verdict: Option<bool>,
}

/// One task.
#[apply(view!)]
pub struct QuizSheet {
    pub given: String,
    pub rows: Vec<QuizRow>,
}

/// One question. All but its text is empty while it is open.
#[apply(view!)]
#[derive(Default)]
pub struct QuizRow {
    pub question: String,
    pub answer: String,
    pub solution: String,
    /// The student's answer, if it was wrong.
    pub mistake: Option<String>,
}

impl QuizRow {
    fn open(question: &Question) -> Self {
        Self { question: question.text.clone(), ..Self::default() }
    }

    fn solved(question: &Question) -> Self {
        Self {
            answer: question.right_choice().label,
            solution: question.solution.clone(),
            ..Self::open(question)
        }
    }
}

impl Quiz {
    fn scene(&self, seed: u32) -> QuizScene {
        QuizScene {
            title: format!("{}: {}", self.problem.title, self.title),
            rule: self.rule.clone(),
            seed: self.is_drawn.then_some(seed),
            progress: None,
            questions: Vec::new(),
            keys: Vec::new(),
            played: None,
        }
    }
}

impl Exercise for Quiz {
    fn is_drawn(&self) -> bool {
        self.is_drawn
    }

    fn practise(&self, scenario: &Scenario) -> Result<Practice> {
        let Task { given, questions, game } = (self.task)(scenario.seed)?;
        let (answered, step) = (scenario.moves.len(), scenario.cursor(scenario.moves.len()));
        if answered > questions.len() {
            refuse!("There are more answers than questions. Restart to try again.");
        }
        let (mut rows, mut remarks): (Vec<QuizRow>, Vec<Remark>) = Default::default();
        for (question, text) in questions.iter().zip(&scenario.moves) {
            let (label, remark) = question.judge(text)?;
            rows.push(QuizRow { mistake: (!remark.is_right).then_some(label), ..QuizRow::solved(question) });
            remarks.push(remark);
        }
        let (open, right) =
            (questions.get(answered), remarks.iter().filter(|remark| remark.is_right).count());
        rows.extend(open.map(QuizRow::open));
        let remark = step.checked_sub(1).map(|index| &remarks[index]);
        let mut sentence =
            remark.map_or("Work each answer out, then choose it.".to_owned(), |remark| remark.text.clone());
        if open.is_none() && step == answered {
            sentence += &format!(" That is the end. You got {right} of {answered} right.");
        }
        let verdict = remark.map(|remark| remark.is_right);
        let played = open.is_none().then(|| self.problem.build_board(&game, Audience::ClassReview));
        let scene = QuizScene {
            progress: Some(QuizProgress { right, answered, questions: questions.len(), verdict }),
            questions: vec![QuizSheet { given, rows }],
            played: played.transpose()?.map(|board| board.scene),
            ..self.scene(scenario.seed)
        };
        Ok(Practice {
            headline: format!("{}.", scene.title),
            role: "You work it out.",
            offer: open.map_or(Offer::default(), |question| Offer::new(&question.text, question.choices())),
            hint: open.map(|question| Hint::new(question.right_choice().value, &question.hint)),
            sentence,
            step,
            steps: answered,
            right,
            questions: questions.len(),
            table: table(&scene),
            scene: Scene::new(KIND, scene),
        })
    }

    fn print(&self, worksheet: &Worksheet) -> Result<(Scene, Table)> {
        let mut scene = self.scene(worksheet.seeds[0]);
        for &seed in &worksheet.seeds {
            let task = (self.task)(seed)?;
            let sheet = |row: fn(&Question) -> QuizRow| QuizSheet {
                given: task.given.clone(),
                rows: task.questions.iter().map(row).collect(),
            };
            scene.questions.extend(worksheet.has_questions.then(|| sheet(QuizRow::open)));
            scene.keys.extend(worksheet.has_key.then(|| sheet(QuizRow::solved)));
        }
        let table = table(&scene);
        Ok((Scene::new(KIND, scene), table))
    }
}

/// The keys if they are on show, and otherwise the questions.
fn table(scene: &QuizScene) -> Table {
    let sheets = if scene.keys.is_empty() { &scene.questions } else { &scene.keys };
    let mut rows = Vec::new();
    for (number, sheet) in (1..).zip(sheets) {
        rows.push(vec![format!("Problem {number}"), sheet.given.clone(), String::new()]);
        let row = |(index, row): (usize, &QuizRow)| {
            vec![format!("{number}.{index}"), row.question.clone(), row.answer.clone()]
        };
        rows.extend((1..).zip(&sheet.rows).map(row));
    }
    Table::new(&format!("{}. {}", scene.title, scene.rule), &["Number", "Question", "Answer"], rows)
}
