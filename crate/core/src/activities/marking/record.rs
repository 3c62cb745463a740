//! What a course site keeps of one student's work on the tasks that were set.

use super::{Mark, Task, Work, tasks_of};
use crate::activities::{exercise, games};
use crate::engine::{Scenario, link};
use crate::number::percent;
use crate::{Result, refuse};
use serde::Deserialize;
use std::collections::BTreeMap;

const VERSION: u32 = 1;

/// The state of SPLICE, and the suspend data of SCORM.
#[apply(view!)]
#[derive(Deserialize)]
#[cfg_attr(test, ts(rename = "CourseRecord"))]
pub struct Record {
    pub version: u32,
    /// The game to take up again. Empty before the first move, or where there was no room for it.
    #[serde(default)]
    pub link: String,
    /// The best mark of each task that was tried, by its key.
    #[serde(default)]
    #[cfg_attr(test, ts(type = "Record<string, [number, number, boolean]>"))]
    pub best: BTreeMap<String, Mark>,
}

/// How far a student has got.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "CourseProgress"))]
pub struct Progress {
    pub record: Record,
    /// From 0 to 1: the mean of the tasks' best marks.
    pub score: f64,
    /// The same for a reader.
    pub text: String,
    /// Whether every task has been finished.
    pub is_complete: bool,
    pub tasks: Vec<TaskProgress>,
    /// Which of them the game is. None if the student has changed it into another.
    pub current: Option<usize>,
}

/// One of the tasks that were set.
#[apply(view!)]
pub struct TaskProgress {
    pub title: String,
    pub link: String,
    pub points: usize,
}

/// The tasks that one link sets.
pub struct Coursework(Vec<(Scenario, Task)>);

impl Coursework {
    pub fn of(link: &str) -> Result<Self> {
        let with_task = |scenario| Task::of(&scenario).map(|task| (scenario, task));
        Ok(Self(tasks_of(link)?.into_iter().map(with_task).collect::<Result<_>>()?))
    }

    /// Joins what a site has kept to the record of this visit, whose game stays. Work on other tasks is dropped.
    pub fn restore(&self, saved: Record, now: Option<Record>) -> Result<Record> {
        if saved.version != VERSION {
            refuse!(
                "Your work was saved in format {}, and this Hindsight reads format {VERSION}.",
                saved.version
            );
        }
        let is_set = self.place_of_link(&saved.link).is_some();
        let mut record = now.unwrap_or_else(Record::blank);
        for (key, mark) in saved.best {
            // All exercises share a key, so only the link tells whose mark it is.
            let is_ours = key != exercise::NAME || is_set || saved.link.is_empty();
            if is_ours && self.0.iter().any(|(_, task)| task.key == key) {
                record.raise(&key, mark);
            }
        }
        if is_set && record.link.is_empty() {
            record.link = saved.link;
        }
        Ok(record)
    }

    /// The progress once `game` has been added to the record. `is_solved` is the verdict on its code, if it has any.
    pub fn progress(
        &self,
        record: Option<Record>,
        game: Option<&Scenario>,
        is_solved: Option<bool>,
    ) -> Progress {
        let mut record = record.unwrap_or_else(Record::blank);
        let mut current = Some(self.place_of_link(&record.link).unwrap_or(0));
        if let Some(game) = game {
            let work = Work::judged(game, is_solved).ok();
            current = work.as_ref().and_then(|work| self.place_of(&work.task));
            if let (Some(work), Some(_)) = (work, current) {
                record.link = link::encode(&Scenario { step: None, ..game.clone() });
                record.raise(work.task.key, work.mark);
            }
        }
        let marks: Vec<Option<Mark>> =
            self.0.iter().map(|(_, task)| record.best.get(task.key).copied()).collect();
        let tried = || marks.iter().flatten();
        let score = tried().fold(0.0, |sum, mark| sum + mark.share()) / marks.len() as f64;
        let text = match (&self.0[..], &marks[..]) {
            ([(_, task)], [Some(mark)]) => task.score_text(*mark),
            _ => percent(score, 0),
        };
        let is_complete = tried().filter(|mark| mark.is_finished).count() == marks.len();
        let listed = |((scenario, task), mark): (&(Scenario, Task), &Option<Mark>)| TaskProgress {
            title: task.title.clone(),
            link: link::encode(scenario),
            points: mark.map_or(0, |mark| mark.points),
        };
        let tasks = self.0.iter().zip(&marks).map(listed).collect();
        Progress { record, score, text, is_complete, tasks, current }
    }

    fn place_of(&self, task: &Task) -> Option<usize> {
        self.0.iter().position(|(_, set)| set == task)
    }

    fn place_of_link(&self, link: &str) -> Option<usize> {
        self.place_of(&Work::judged(&games::decode(link).ok()?, Some(false)).ok()?.task)
    }
}

impl Record {
    fn blank() -> Self {
        Self { version: VERSION, link: String::new(), best: BTreeMap::new() }
    }

    fn raise(&mut self, key: &str, mark: Mark) {
        let best = self.best.entry(key.to_owned()).or_insert(mark);
        *best = best.best_of(mark);
    }
}
