//! What a policy tells others about itself: its memory, its reasons and its shape.

use super::{Frame, Page};
use crate::number::counted;

/// A policy's own memory, as it is drawn.
#[apply(view!)]
#[derive(Default)]
pub struct Memory {
    /// How to read the badges and the hand.
    pub caption: String,
    /// One short text for each occupied frame, or none at all.
    pub badges: Vec<String>,
    /// The counts, bits or marks that the badges stand for, if they stand for any.
    #[serde(skip)]
    pub figures: Vec<u32>,
    /// The frame that a hand points at.
    pub hand: Option<Frame>,
    pub queues: Vec<Queue>,
    /// The object's own, if the policy is a user's code.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(test, ts(as = "Option<Vec<OwnField>>", optional))]
    pub fields: Vec<OwnField>,
}

/// A field of a user's object.
#[apply(view!)]
#[derive(serde::Deserialize)]
pub struct OwnField {
    /// As in the code: `this.queue`.
    pub name: String,
    /// Its value, as it would be written.
    pub text: String,
    /// If it lists pages, or keeps something short for each: the page, and that.
    pub pages: Vec<(String, String)>,
}

/// Pages in the order that a policy keeps them.
#[apply(view!)]
pub struct Queue {
    pub label: String,
    pub pages: Vec<String>,
    /// Whether these pages are remembered but no longer cached.
    pub ghosts: bool,
}

impl Memory {
    pub fn captioned(caption: &str) -> Self {
        Self { caption: caption.to_owned(), ..Self::default() }
    }

    pub fn with_badges(mut self, names: &Names, badge: &dyn Fn(Frame) -> String) -> Self {
        self.badges = (0..names.pages.len()).map(badge).collect();
        self
    }

    /// Badges that show a number of each frame.
    pub fn with_figures(
        mut self,
        names: &Names,
        figure: &dyn Fn(Frame) -> u32,
        write: fn(u32) -> String,
    ) -> Self {
        self.figures = (0..names.pages.len()).map(figure).collect();
        self.with_badges(names, &|frame| write(figure(frame)))
    }

    pub fn with_queue(mut self, label: &str, names: &Names, frames: &mut dyn Iterator<Item = Frame>) -> Self {
        let pages = frames.map(|frame| names.in_frame(frame)).collect();
        self.queues.push(Queue { label: label.to_owned(), pages, ghosts: false });
        self
    }

    pub fn with_ghosts(mut self, label: &str, names: &Names, pages: &mut dyn Iterator<Item = usize>) -> Self {
        let pages = pages.map(|page| (names.name)(page as Page)).collect();
        self.queues.push(Queue { label: label.to_owned(), pages, ghosts: true });
        self
    }
}

/// The cached pages and their names.
pub struct Names<'a> {
    pub pages: &'a [Page],
    pub name: &'a dyn Fn(Page) -> String,
    /// The whole input, and how much of it has been served.
    pub input: &'a [Page],
    pub served: usize,
}

impl Names<'_> {
    pub fn in_frame(&self, frame: Frame) -> String {
        (self.name)(self.pages[frame])
    }

    /// In how many steps the page in this frame is next requested.
    pub fn needed_in(&self, frame: Frame) -> Option<usize> {
        steps_until(self.pages[frame], &self.input[self.served..])
    }
}

/// An eviction, with the requests around it.
pub struct Story<'a> {
    pub frame: Frame,
    pub victim: Page,
    pub past: &'a [Page],
    /// What comes after the request that faulted.
    pub future: &'a [Page],
}

impl Story<'_> {
    /// "was last used 3 steps ago".
    pub fn last_used(&self) -> String {
        match self.past.iter().rev().position(|&page| page == self.victim) {
            Some(between) => format!("was last used {} ago", counted(between + 1, "step")),
            None => "had not been used since the start".to_owned(),
        }
    }

    pub fn needed_in(&self) -> Option<usize> {
        steps_until(self.victim, self.future)
    }
}

fn steps_until(page: Page, future: &[Page]) -> Option<usize> {
    future.iter().position(|&later| later == page).map(|between| between + 1)
}

/// A policy's state up to renaming: `words` identifies it, and `pages` says who has which part.
pub struct Shape<'a> {
    cached: &'a [Page],
    /// Every page that the policy knows of, cached or not, in an order that the state decides.
    pub pages: Vec<Page>,
    pub words: Vec<u64>,
}

impl<'a> Shape<'a> {
    pub fn new(cached: &'a [Page]) -> Self {
        Self { cached, pages: Vec::new(), words: Vec::new() }
    }

    /// The page in each occupied frame.
    pub fn cached(&self) -> &'a [Page] {
        self.cached
    }

    /// Lists a cached page, with what is remembered about it.
    pub fn frame(&mut self, frame: Frame, tag: u32) {
        self.pages.push(self.cached[frame]);
        self.words.push(u64::from(tag) << 2);
    }

    pub fn frames_in_order(&mut self, tag: impl Fn(Frame) -> u32) {
        self.frames_from(0, tag);
    }

    /// Lists the frames as a ring that starts at `first`.
    pub fn frames_from(&mut self, first: Frame, tag: impl Fn(Frame) -> u32) {
        let used = self.cached.len();
        (0..used).map(|offset| (first + offset) % used).for_each(|frame| self.frame(frame, tag(frame)));
    }

    /// Lists a page that is remembered but not cached.
    pub fn ghost(&mut self, page: Page, tag: u32) {
        self.pages.push(page);
        self.words.push(u64::from(tag) << 2 | 1);
    }

    /// Adds state that belongs to no page. Only the low 62 bits count.
    pub fn word(&mut self, word: u64) {
        self.words.push(word << 2 | 2);
    }
}
