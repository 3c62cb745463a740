//! The pages that a game starts with, and those that it offers.

use crate::Result;
use crate::engine::{Form, Item};
use crate::problems::paging::{Page, initial_pages};
use crate::trace::{Trace, read_typed};

const LETTERS: usize = 26;
/// Pages that were typed get a button too, up to this many.
const MOST_EXTRA_BUTTONS: usize = 20;

/// What the cache holds before the first request.
pub enum Start {
    Empty,
    Full,
    Given(Vec<String>),
}

impl Start {
    pub fn read(form: &mut Form, k: usize) -> Result<Self> {
        let items = [
            Item::new("empty", "Empty"),
            Item::new("full", "Pages 1 to k"),
            Item::new("given", "Given pages"),
        ];
        let default = if form.scenario.get("initial").is_some() { "given" } else { "empty" };
        Ok(match form.menu("start", "Start", default, items.to_vec())? {
            "empty" => Self::Empty,
            "full" => Self::Full,
            _ => {
                let text = form.text("initial", "Pages, oldest first", "", "X Y Z");
                let given = read_typed(text).map_err(|error| error.at("initial"))?;
                initial_pages(&given, &given, k).map_err(|error| error.at("initial"))?;
                Self::Given(given.requests().iter().map(|&page| given.name(page)).collect())
            }
        })
    }

    pub fn pages(&self, trace: &mut Trace, k: usize) -> Result<Vec<Page>> {
        let names: Vec<String> = match self {
            Self::Empty => Vec::new(),
            Self::Full => {
                let lettered = k < LETTERS && trace.distinct() > 0 && is_letter(&trace.name(0));
                (0..k).map(|index| stock_name(index, lettered)).collect()
            }
            Self::Given(names) => names.clone(),
        };
        names.iter().map(|name| trace.intern(name)).collect()
    }
}

/// The pages to choose from: the start and stock pages up to `count`, then any others in use.
/// Stock pages are letters or numbers, like the first page that has a name.
pub fn palette(
    trace: &mut Trace,
    initial: &[Page],
    count: usize,
    prefers_letters: bool,
) -> Result<Vec<Page>> {
    let in_use = trace.distinct();
    let first = initial.first().copied().or((in_use > 0).then_some(0));
    let lettered = count <= LETTERS && first.map_or(prefers_letters, |page| !is_number(&trace.name(page)));
    let mut pages = initial.to_vec();
    for index in 0.. {
        if pages.len() >= count {
            break;
        }
        let page = trace.intern(&stock_name(index, lettered))?;
        if !pages.contains(&page) {
            pages.push(page);
        }
    }
    let others: Vec<Page> =
        (0..in_use as Page).filter(|page| !pages.contains(page)).take(MOST_EXTRA_BUTTONS).collect();
    pages.extend(others);
    Ok(pages)
}

pub fn stock_name(index: usize, lettered: bool) -> String {
    if lettered { char::from(b'A' + index as u8).to_string() } else { (index + 1).to_string() }
}

fn is_letter(name: &str) -> bool {
    name.len() == 1 && name.as_bytes()[0].is_ascii_alphabetic()
}

fn is_number(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_digit())
}
