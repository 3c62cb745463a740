//! Marks the links of a whole class, a few at a time, so that a page can stay awake meanwhile.

use super::links::{self, Link};
use super::roster::{Roster, check_count};
use super::{Task, Work, tasks_of};
use crate::activities::export::csv;
use crate::activities::games;
use crate::engine::Scenario;
use crate::number::{counted, decimal, grouped, percent};
use crate::{Error, Result, refuse};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

/// The format of the CSV.
const VERSION: u32 = 1;
/// Columns may be added at the end; none moves or changes its meaning.
const COLUMNS: [&str; 11] =
    ["version", "line", "name", "id", "status", "percent", "points", "out_of", "task", "note", "link"];
const MOST_MEGABYTES: usize = 5;
const MOST_TASKS: usize = 100;

/// What became of a link.
#[apply(view!)]
#[derive(Copy, Eq)]
#[cfg_attr(test, ts(rename = "MarkStatus"))]
pub enum Status {
    Finished,
    /// It is scored as far as it goes.
    Unfinished,
    /// It is another task than was set, and has no score.
    Mismatched,
    /// It cannot be replayed.
    Bad,
    /// The line has no link.
    Missing,
}

impl Status {
    fn word(self) -> &'static str {
        match self {
            Self::Finished => "finished",
            Self::Unfinished => "unfinished",
            Self::Mismatched => "mismatched",
            Self::Bad => "bad",
            Self::Missing => "missing",
        }
    }
}

/// One link, marked.
#[apply(view!)]
pub struct MarkedRow {
    pub line: usize,
    pub name: String,
    pub id: String,
    pub status: Status,
    /// "14 of 18 right", and the same in per cent. Both are empty if there is no score.
    pub score: String,
    pub percent: String,
    pub task: String,
    /// What the marker should know.
    pub note: String,
    /// What replays it in this Hindsight, whichever site the student used. None if nothing can.
    pub fragment: Option<String>,
}

/// The marks of a class.
#[apply(view!)]
pub struct MarkingReport {
    pub rows: Vec<MarkedRow>,
    pub summary: String,
    /// How the list was read, and what it was held against.
    pub reading: String,
    pub csv: String,
}

struct Submission {
    line: usize,
    name: String,
    id: String,
    /// Or why the line has none.
    link: std::result::Result<Link, &'static str>,
}

pub struct Marker {
    submissions: Vec<Submission>,
    /// One for each submission so far.
    replays: Vec<Result<Work>>,
    /// The submissions with code that has not been judged, by their places.
    unjudged: VecDeque<(usize, Scenario)>,
    set: Vec<Task>,
    any_seed: bool,
    reading: String,
}

impl Marker {
    /// `set` has the links that the class was given, if they are known.
    pub fn new(list: &str, set: &str, any_seed: bool) -> Result<Self> {
        Self::check_size(list.len().max(set.len()))?;
        let set = read_set(set).map_err(|error| Error { field: Some("set"), ..error })?;
        let Roster { entries, reading } = Roster::read(list)?;
        let mut submissions = Vec::new();
        for entry in entries {
            let lack = match entry.has_other_address {
                true => "This address has no game after a “#”. Ask for the link that a finished task offers.",
                false => "This line has no link.",
            };
            let none = entry.links.is_empty().then_some(Err(lack));
            let of =
                |link| Submission { line: entry.line, name: entry.name.clone(), id: entry.id.clone(), link };
            check_count(submissions.len() + entry.links.len().max(1))?;
            submissions.extend(entry.links.iter().cloned().map(Ok).chain(none).map(of));
        }
        if submissions.is_empty() {
            refuse!("The list has no student. Give a name and a link on each line.");
        }
        Ok(Self { submissions, replays: Vec::new(), unjudged: VecDeque::new(), set, any_seed, reading })
    }

    /// Refuses a list of too many bytes.
    pub fn check_size(bytes: usize) -> Result<()> {
        if bytes > MOST_MEGABYTES * 1_000_000 {
            refuse!("A list has at most {MOST_MEGABYTES} MB. Mark it in parts.");
        }
        Ok(())
    }

    /// Replays one more link. False once there is none left.
    pub fn advance(&mut self) -> bool {
        let Some(submission) = self.submissions.get(self.replays.len()) else { return false };
        let link = submission.link.as_ref().map_err(|&lack| Error::new(lack));
        let scenario = link.and_then(|link| games::decode(&link.fragment));
        self.replays.push(scenario.clone().and_then(|scenario| Work::of(&scenario)));
        let of_code =
            scenario.ok().filter(|scenario| Task::of_code(scenario).is_ok_and(|task| task.is_some()));
        self.unjudged.extend(of_code.map(|scenario| (self.replays.len() - 1, scenario)));
        true
    }

    /// The links so far whose code has yet to be run, which the marker cannot do.
    pub fn unjudged(&self) -> Vec<&Scenario> {
        self.unjudged.iter().map(|(_, scenario)| scenario).collect()
    }

    /// Takes the verdict on the first of them.
    pub fn take_verdict(&mut self, is_solved: bool) {
        if let Some((place, scenario)) = self.unjudged.pop_front() {
            self.replays[place] = Work::judged(&scenario, Some(is_solved));
        }
    }

    /// From 0 to 1.
    pub fn share_done(&self) -> f64 {
        self.replays.len() as f64 / self.submissions.len() as f64
    }

    pub fn report(&mut self) -> MarkingReport {
        while self.advance() {}
        let (set, held_against) = self.standard();
        let mut first_lines = FxHashMap::default();
        let (mut rows, mut shares) = (Vec::new(), Vec::new());
        // Without the byte order mark, Excel reads UTF-8 in the system's old encoding.
        let mut text = format!("\u{feff}{}", csv::line(COLUMNS.into_iter().map(csv::cell)));
        for (submission, replay) in self.submissions.iter().zip(&self.replays) {
            let (status, mut note) = self.judge(submission, replay, &set);
            let scored = replay.as_ref().ok().filter(|_| status != Status::Mismatched);
            if submission.name.is_empty() {
                note += " This line has no name.";
            } else if let Some(work) = scored {
                let who = (submission.name.to_lowercase(), &submission.id, self.compared(&work.task));
                match first_lines.get(&who) {
                    Some(line) => note += &format!(" Line {line} has the same name and task."),
                    None => drop(first_lines.insert(who, submission.line)),
                }
            }
            let row = MarkedRow {
                line: submission.line,
                name: submission.name.clone(),
                id: submission.id.clone(),
                status,
                score: scored.map_or(String::new(), Work::score_text),
                percent: scored.map_or(String::new(), |work| percent(work.mark.share(), 0)),
                task: replay.as_ref().map_or(String::new(), |work| work.task.description()),
                note: note.trim().to_owned(),
                fragment: replay
                    .as_ref()
                    .ok()
                    .and(submission.link.as_ref().ok())
                    .map(|link| link.fragment.clone()),
            };
            text += &csv_line(&row, scored, submission.link.as_ref().ok());
            shares.extend(scored.map(|work| work.mark.share()));
            rows.push(row);
        }
        let reading = format!("{} {held_against}", self.reading);
        MarkingReport { summary: summary(&rows, &shares), rows, reading, csv: text }
    }

    fn compared(&self, task: &Task) -> Task {
        if self.any_seed { task.without_seed() } else { task.clone() }
    }

    /// The tasks that count, and a sentence on them. Where none was named, it is the one that most handed in.
    fn standard(&self) -> (Vec<Task>, String) {
        let set: Vec<Task> = self.set.iter().map(|task| self.compared(task)).collect();
        match &set[..] {
            [] => {}
            [only] => return (set.clone(), format!("The task is {}.", only.description())),
            _ => return (set.clone(), format!("{} were set.", counted(set.len(), "task"))),
        }
        let mut counts: FxHashMap<Task, usize> = FxHashMap::default();
        self.replays
            .iter()
            .flatten()
            .for_each(|work| *counts.entry(self.compared(&work.task)).or_default() += 1);
        let total: usize = counts.values().sum();
        match counts.into_iter().find(|&(_, count)| 2 * count > total) {
            Some((task, _)) => {
                let sentence = format!("No task was named, so it is the one that most handed in: {}.", task.description());
                (vec![task], sentence)
            }
            None => (Vec::new(), "No task was named and no task has over half of the links, so each link is scored on its own.".to_owned()),
        }
    }

    fn judge(&self, submission: &Submission, replay: &Result<Work>, set: &[Task]) -> (Status, String) {
        let work = match replay {
            Ok(work) => work,
            Err(error) if submission.link.is_err() => return (Status::Missing, error.message.clone()),
            Err(error) => return (Status::Bad, error.message.clone()),
        };
        let (task, score) = (self.compared(&work.task), work.score_text());
        match set {
            [only] if *only != task => {
                (Status::Mismatched, format!("{} It would get {score}.", task.difference(only)))
            }
            [_, _, ..] if !set.contains(&task) => {
                (Status::Mismatched, format!("It is none of the tasks that were set. It would get {score}."))
            }
            _ if work.mark.is_finished => (Status::Finished, String::new()),
            _ if work.task.is_code => (Status::Unfinished, "Its code does not do what was asked.".to_owned()),
            _ => (Status::Unfinished, "It stops before the end.".to_owned()),
        }
    }
}

fn read_set(text: &str) -> Result<Vec<Task>> {
    let (_, links) = links::lift(text);
    if links.is_empty() && !text.trim().is_empty() {
        refuse!(
            "This is no link to an exercise or a challenge. Paste the whole address, with the part after “#”."
        );
    }
    if links.len() > MOST_TASKS {
        refuse!("At most {MOST_TASKS} links can be set.");
    }
    let mut tasks = Vec::new();
    for link in &links {
        for scenario in tasks_of(&link.fragment)? {
            tasks.extend(Some(Task::of(&scenario)?).filter(|task| !tasks.contains(task)));
        }
    }
    Ok(tasks)
}

fn csv_line(row: &MarkedRow, scored: Option<&Work>, link: Option<&Link>) -> String {
    let figure = |write: fn(&Work) -> String| scored.map_or(String::new(), write);
    let cells = [
        VERSION.to_string(),
        row.line.to_string(),
        row.name.clone(),
        row.id.clone(),
        row.status.word().to_owned(),
        figure(|work| decimal(100.0 * work.mark.share(), 2)),
        figure(|work| work.mark.points.to_string()),
        figure(|work| work.mark.out_of.to_string()),
        row.task.clone(),
        row.note.clone(),
        link.map_or(String::new(), |link| link.text.clone()),
    ];
    csv::line(cells.iter().map(|text| csv::text_cell(text)))
}

fn summary(rows: &[MarkedRow], shares: &[f64]) -> String {
    let mut text = format!("{} of {} scored", grouped(shares.len()), grouped(rows.len()));
    if !shares.is_empty() {
        text += &format!(", with a mean of {}", percent(shares.iter().sum::<f64>() / shares.len() as f64, 0));
    }
    let others = [Status::Unfinished, Status::Mismatched, Status::Bad, Status::Missing]
        .into_iter()
        .filter_map(|status| {
            let count = rows.iter().filter(|row| row.status == status).count();
            (count > 0).then(|| format!("{} {}", grouped(count), status.word()))
        });
    match others.collect::<Vec<_>>().join(", ") {
        others if others.is_empty() => text + ".",
        others => format!("{text}. To look at: {others}."),
    }
}
