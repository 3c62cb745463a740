//! What there is to say when code fails, or cannot be solved exactly.

use super::{Analysis, Mishap, OtherMemory, Program, Trouble};
use crate::error::quoted;
use crate::number::{counted, grouped};
use crate::problems::paging::{Page, listed};

/// A longer input is not spelt out.
const MOST_LISTED: usize = 16;

impl Trouble {
    /// `place` goes on a sentence: " in evict, at request 4".
    pub(super) fn mishap(&self, line_of_evict: Option<usize>, place: &str) -> Mishap {
        let (line, text) = match self {
            Self::Syntax { line, text } => (*line, format!("This is not JavaScript: {text}.")),
            Self::Unfinished { line } => (*line, "The code ends too soon. Is a } or a ) missing?".to_owned()),
            Self::NoClass => (None, "The code must define class Policy.".to_owned()),
            Self::NoEvict => (
                None,
                "Policy needs a method evict(cached, page), which returns the page that leaves.".to_owned(),
            ),
            Self::Thrown { line, text, member } => {
                let advice =
                    member.as_ref().map_or(String::new(), |name| format!(" Did you mean this.{name}?"));
                (*line, format!("{}. That was thrown{place}.{advice}", text.trim_end_matches('.')))
            }
            Self::Endless { line } => (*line, format!("The code went on and on, and was stopped{place}.")),
            Self::NoPage { text, sort } => {
                let advice = match sort.as_str() {
                    "undefined" => " Is a return missing, or a list empty?",
                    "number" => " A page is a string, not a number or an index.",
                    "array" => " That is an array, as splice and slice give: take its first item.",
                    _ => "",
                };
                let place = place.trim_start_matches(" in evict");
                (
                    line_of_evict,
                    format!("evict returned {text}{place}. It must return a cached page.{advice}"),
                )
            }
        };
        Mishap { message: with_line(line, &text), line, game: None }
    }
}

fn with_line(line: Option<usize>, text: &str) -> String {
    line.map_or(text.to_owned(), |line| format!("Line {line}: {text}"))
}

/// ", at request 4 of A B C D with 3 frames". `earlier` may lack some of the `count` earlier requests.
pub(super) fn place(program: &Program, k: usize, count: usize, earlier: &[Page], page: Page) -> String {
    let (number, frames) = (grouped(count + 1), counted(k, "frame"));
    if count >= MOST_LISTED {
        return format!(", at request {number} (for {}) with {frames}", quoted(&program.name(page)));
    }
    let names: Vec<String> = earlier.iter().chain([&page]).map(|&page| program.name(page)).collect();
    format!(", at request {number} of {} with {frames}", names.join(" "))
}

pub(super) fn not_cached(
    program: &Program,
    victim: Page,
    page: Page,
    cached: &[Page],
    has_left: bool,
    place: &str,
) -> String {
    let why = match victim == page {
        true => "That is the page that is coming in, so it is not cached.".to_owned(),
        false if cached.len() > 6 => "That page is not cached.".to_owned(),
        false => {
            let names: Vec<String> = cached.iter().map(|&page| program.name(page)).collect();
            format!("That page is not cached: the cache holds {}.", listed(&names))
        }
    };
    let advice = if has_left {
        " It has left the cache before. Is it still in your list, or in it twice?"
    } else {
        ""
    };
    let text = format!("evict returned {}{place}. {why}{advice}", quoted(&program.name(victim)));
    with_line(program.analysis().line_of_evict, &text)
}

impl Analysis {
    /// What may surprise the author of code that runs.
    pub fn remarks(&self) -> Vec<String> {
        let uncalled = self.uncalled.iter().map(|name| {
            format!("`{name}` is never called. The machine calls only `hit`, `load` and `evict`.")
        });
        let console = "`console` writes to the browser’s own console. To follow one run, play against the code: its fields are on show.";
        uncalled.chain(self.uses_console.then(|| console.to_owned())).collect()
    }
}

impl OtherMemory {
    /// Why it keeps the solver from an exact answer.
    pub fn sentence(&self) -> String {
        let what = match self {
            Self::Private(name) => format!("`{name}` is private"),
            Self::Static(name) => format!("`{name}` is static, so it belongs to the class"),
            Self::OuterVariable(name) => format!("`{name}` is an outer variable"),
            Self::OuterStatement(line) => format!("Line {line} runs outside the class"),
            Self::Global(name) => format!("`{name}` is a global, which may remember anything"),
            Self::Clock(name) => format!("`{name}` is a clock"),
            Self::Function(name) => {
                format!("`{name}` stores a function, whose closure may remember anything")
            }
            Self::Opaque(name) => format!("`{name}` holds an object that cannot be looked into"),
            Self::Shared => "The code keeps something on a class, a function or a built-in object".to_owned(),
        };
        format!("{what}, and the solver sees only the object’s own fields.")
    }
}
