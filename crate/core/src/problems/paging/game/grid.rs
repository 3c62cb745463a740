//! The frames-by-time table that textbooks print.

use super::{Lane, PagingGame};
use crate::engine::{Rules, Table, View};
use crate::number::grouped;
use crate::problems::paging::Outcome;
use crate::{Result, refuse};
use std::ops::Range;

/// The window moves in strides, so that most steps only add a column to the page.
const STRIDE: usize = 10;
const WINDOW: usize = 40;
const MOST_EXPORTED_CELLS: usize = 2_000_000;

/// A window on the table, around the step on show.
#[apply(view!)]
pub struct Grid {
    /// How many requests come before the first column.
    pub skipped: usize,
    pub requests: Vec<String>,
    /// The headings of the row of requests and of the rows of faults.
    pub headings: [&'static str; 2],
    pub band_rows: Vec<BandRow>,
    /// Rows of remarks, one cell for each request.
    pub note_rows: Vec<NoteRow>,
    pub blocks: Vec<Block>,
}

/// One side's rows.
#[apply(view!)]
pub struct Block {
    pub label: String,
    pub is_opt: bool,
    pub size: usize,
    /// The cache before the first column.
    pub start: Vec<String>,
    pub columns: Vec<Column>,
}

/// A cache after one request.
#[apply(view!)]
pub struct Column {
    pub frames: Vec<String>,
    pub touched: usize,
    pub fault: bool,
    /// Whether the last request changed this choice.
    pub revised: bool,
}

/// Labelled stretches of requests.
#[apply(view!)]
pub struct BandRow {
    pub label: String,
    pub bands: Vec<Band>,
}

/// Columns `from..to` of the window.
#[apply(view!)]
pub struct Band {
    pub from: usize,
    pub to: usize,
    /// Its number in the whole input, from 1.
    pub number: usize,
    pub text: String,
    /// Whether it breaks the claim of the proof.
    pub breaks: bool,
}

/// A row of short remarks.
#[apply(view!)]
pub struct NoteRow {
    pub label: String,
    pub cells: Vec<String>,
}

impl Grid {
    pub fn around(game: &PagingGame, step: usize) -> Self {
        let last_start = game.steps().saturating_sub(WINDOW).next_multiple_of(STRIDE);
        let skipped = (step.saturating_sub(WINDOW / 2) / STRIDE * STRIDE).min(last_start);
        Self::over(game, skipped..game.steps().min(skipped + WINDOW))
    }

    pub fn over(game: &PagingGame, window: Range<usize>) -> Self {
        Self {
            skipped: window.start,
            requests: game.trace.requests()[window].iter().map(|&page| game.name(page)).collect(),
            headings: ["Request", "fault"],
            band_rows: Vec::new(),
            note_rows: Vec::new(),
            blocks: Vec::new(),
        }
    }

    pub fn window(&self) -> Range<usize> {
        self.skipped..self.skipped + self.requests.len()
    }

    /// The bands and notes as rows of a table. A band is its number, under each of its requests.
    pub fn remark_rows(self) -> Vec<Vec<String>> {
        let numbered = |BandRow { label, bands }| {
            let mut cells = vec![String::new(); self.requests.len()];
            bands.iter().for_each(|band| cells[band.from..band.to].fill(band.number.to_string()));
            NoteRow { label, cells }
        };
        let rows = self.band_rows.into_iter().map(numbered).chain(self.note_rows);
        rows.map(|NoteRow { label, cells }| [vec![label], cells].concat()).collect()
    }

    pub fn add_block(&mut self, game: &PagingGame, lane: &Lane, is_opt: bool, revised_at: Option<usize>) {
        let mut run = lane.run_to(self.skipped);
        let named = |pages: &[_]| pages.iter().map(|&page| game.name(page)).collect();
        let start = named(run.machine.pages());
        let column = |time| {
            let outcome = run.next().expect("the window is inside the input");
            let frames = named(run.machine.pages());
            Column {
                frames,
                touched: outcome.frame,
                fault: outcome.is_fault(),
                revised: revised_at == Some(time),
            }
        };
        let columns = self.window().map(column).collect();
        self.blocks.push(Block { label: lane.label.to_owned(), is_opt, size: lane.setup.k, start, columns });
    }

    /// `describe` gives a stretch's text, and whether it breaks a claim, from its index.
    pub fn add_bands(
        &mut self,
        label: &str,
        stretches: &[Range<usize>],
        describe: &dyn Fn(usize) -> (String, bool),
    ) {
        let window = self.window();
        let visible = stretches
            .iter()
            .enumerate()
            .filter(|(_, band)| band.end > window.start && band.start < window.end);
        let band = |(index, stretch): (usize, &Range<usize>)| {
            let (text, breaks) = describe(index);
            let [from, to] =
                [stretch.start, stretch.end].map(|time| time.clamp(window.start, window.end) - window.start);
            Band { from, to, number: index + 1, text, breaks }
        };
        self.band_rows.push(BandRow { label: label.to_owned(), bands: visible.map(band).collect() });
    }
}

/// The whole table of these lanes, for export.
pub fn table(game: &PagingGame, lanes: &[Lane]) -> Result<Table> {
    if game.steps() * (game.setup.k + game.h) > MOST_EXPORTED_CELLS {
        refuse!(
            "This table has over {} cells. Export fewer requests or fewer frames.",
            grouped(MOST_EXPORTED_CELLS)
        );
    }
    let mut header = vec!["Request".to_owned()];
    header.extend(game.request_names());
    let (mut rows, mut totals) = (Vec::new(), Vec::new());
    for lane in lanes {
        let label = lane.label;
        let mut frames: Vec<_> =
            (1..=lane.setup.k).map(|frame| vec![format!("{label} frame {frame}")]).collect();
        let mut run = lane.run_to(0);
        while run.next().is_some() {
            for (frame, row) in frames.iter_mut().enumerate() {
                row.push(run.machine.pages().get(frame).map_or(String::new(), |&page| game.name(page)));
            }
        }
        rows.extend(frames);
        let flag = |outcome: &Outcome| if outcome.is_fault() { "F" } else { "" }.to_owned();
        rows.push([format!("{label} fault")].into_iter().chain(lane.outcomes.iter().map(flag)).collect());
        totals.push(format!("{label} {}", game.cost(lane.totals[game.steps()])));
    }
    let start = match game.initial.is_empty() {
        true => "an empty cache".to_owned(),
        false => game.initial.iter().map(|&page| game.name(page)).collect::<Vec<_>>().join(" "),
    };
    let caption = format!(
        "Paging with k = {}, from {start}. Total {}: {}.",
        game.setup.k,
        game.unit(),
        totals.join(", ")
    );
    Ok(Table { caption, header, rows })
}
