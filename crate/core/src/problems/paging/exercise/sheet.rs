//! The frames-by-time table of a problem: blank, partly worked, or as its answer key.

use super::feedback::others;
use super::settings::Task;
use super::walk::{Branch, Walk};
use crate::engine::{Picture, Table};
use crate::number::counted;
use crate::problems::paging::hits_text;
use crate::problems::paging::{Change, listed};

/// What the exercise screen draws.
#[apply(view!)]
pub struct ExerciseScene {
    /// "LRU with 3 frames".
    pub title: String,
    pub rule: String,
    /// How to read the badges in the cells.
    pub legend: String,
    /// None if the requests were typed.
    pub seed: Option<u32>,
    /// None on a worksheet.
    pub progress: Option<Progress>,
    /// In practice, the one problem as far as it has been worked.
    pub questions: Vec<Sheet>,
    pub keys: Vec<Sheet>,
}

impl Picture for ExerciseScene {}

/// How the student is doing.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ExerciseProgress"))]
pub struct Progress {
    pub right: usize,
    pub answered: usize,
    /// Whether the answer that the sentence is about was right.
    pub verdict: Option<bool>,
    /// Whether the open question is for the victim.
    pub asks_victim: bool,
}

/// One problem's table.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ExerciseSheet"))]
pub struct Sheet {
    pub size: usize,
    pub start: Vec<String>,
    pub requests: Vec<String>,
    /// One for each request that has been served.
    pub entries: Vec<Entry>,
    /// "8 faults, 5 evictions", once every request has been served.
    pub totals: String,
    /// The hits and the hit ratio, once there are totals.
    pub hits: String,
}

/// A cache after one request.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ExerciseEntry"))]
pub struct Entry {
    pub frames: Vec<String>,
    /// The bits, marks or counts that the policy keeps.
    pub badges: Vec<String>,
    pub hand: Option<usize>,
    pub touched: usize,
    pub fault: bool,
    /// The page that left, "all", or nothing.
    pub evicted: String,
    /// The other victims that the rule allows.
    pub others: Vec<String>,
    /// Why that page left.
    pub why: String,
    /// Whether the student's answers were right.
    pub right: Option<bool>,
}

impl Entry {
    /// Serves the next request by one of its branches.
    pub fn serve(walk: &mut Walk, mut branches: Vec<Branch>, taken: usize) -> Self {
        let (others, outcome) = (others(walk, &branches, taken), branches[taken].outcome);
        let (evicted, mut why) = match outcome.change {
            Change::Hit | Change::Fill => Default::default(),
            Change::Flush => ("all".to_owned(), String::new()),
            Change::Replace(page) => {
                let name = walk.task.name(page);
                (name.clone(), format!("Evict {name}, {}.", walk.reason(outcome.frame)))
            }
        };
        if !others.is_empty() {
            why += &format!(" Also right: {}.", listed(&others));
        }
        walk.take(branches.swap_remove(taken));
        let (frames, memory) = (walk.task.names(walk.cached()), walk.memory());
        let (badges, hand) =
            if keeps_badges(walk.task) { (memory.badges, memory.hand) } else { (Vec::new(), None) };
        let (touched, fault) = (outcome.frame, outcome.is_fault());
        Self { frames, badges, hand, touched, fault, evicted, others, why, right: None }
    }
}

/// Whether a student would note the policy's badges down. The others' would give the answer away.
fn keeps_badges(task: &Task) -> bool {
    !task.policy.sees_future() && task.policy.name != "mru"
}

/// How to read the badges.
pub fn legend(task: &Task) -> String {
    match task.policy.name {
        "clock" | "clock-clear" | "sieve" => {
            "The small figure is a page’s bit, and the triangle is the hand.".to_owned()
        }
        "lfu" | "lfu-ever" | "lfu-fifo" | "mfu" => "The small figure is a page’s count.".to_owned(),
        "mark" | "random-mark" | "s3fifo" => Walk::new(task).memory().caption,
        _ => String::new(),
    }
}

impl Sheet {
    pub fn of(walk: &Walk, entries: Vec<Entry>) -> Self {
        let task = walk.task;
        let faults = walk.outcomes.iter().filter(|outcome| outcome.is_fault()).count();
        let evictions = walk.outcomes.iter().map(|outcome| outcome.evictions(task.setup.k)).sum();
        let totals = match walk.request() {
            Some(_) => String::new(),
            None => format!("{}, {}", counted(faults, "fault"), counted(evictions, "eviction")),
        };
        let (start, requests) = (task.names(&task.initial), task.names(task.trace.requests()));
        let hits = if totals.is_empty() {
            String::new()
        } else {
            hits_text(requests.len() - faults, requests.len())
        };
        Self { size: task.setup.k, start, requests, entries, totals, hits }
    }

    pub fn key(task: &Task) -> Self {
        let (mut walk, mut entries) = (Walk::new(task), Vec::new());
        while walk.request().is_some() {
            let branches = walk.branches();
            entries.push(Entry::serve(&mut walk, branches, 0));
        }
        Self::of(&walk, entries)
    }
}

/// The keys if they are on show, and otherwise the questions, one below the other.
pub fn table(scene: &ExerciseScene) -> Table {
    let sheets = if scene.keys.is_empty() { &scene.questions } else { &scene.keys };
    let mut rows = Vec::new();
    for sheet in sheets {
        rows.push([&["Request".to_owned()], &sheet.requests[..]].concat());
        let mut add = |heading: String, cell: &dyn Fn(&Entry) -> String| {
            let mut row = vec![heading];
            row.extend(sheet.entries.iter().map(cell));
            row.resize(sheet.requests.len() + 1, String::new());
            rows.push(row);
        };
        for frame in 0..sheet.size {
            add(format!("Frame {}", frame + 1), &|entry| {
                entry.frames.get(frame).cloned().unwrap_or_default()
            });
        }
        add("Hit or fault".to_owned(), &|entry| if entry.fault { "F" } else { "H" }.to_owned());
        add("Evicted".to_owned(), &|entry| entry.evicted.clone());
    }
    let start =
        if sheets[0].start.is_empty() { "an empty cache".to_owned() } else { sheets[0].start.join(" ") };
    Table { caption: format!("{}, from {start}. {}", scene.title, scene.rule), header: rows.remove(0), rows }
}
