//! An exercise's settings, and the problems that a seed gives.

use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Control, Form, Place};
use crate::problems::paging::{Page, PolicyInfo, Setup, initial_pages, policy_items, read_policy};
use crate::trace::{Capacity, Trace, read_list_field, read_typed};
use crate::{Error, Result};

const MAX_K: usize = 8;
const MAX_LENGTH: usize = 100;
const LETTERS: usize = 26;
/// A student cannot work these out from a one-line rule and the requests.
const UNSUITED: [&str; 2] = ["custom", "predicted"];

/// Everything that the problems follow from.
pub struct Settings {
    pub policy: &'static PolicyInfo,
    setup: Setup,
    pub typed: Option<Trace>,
    start: Trace,
    pages: usize,
    length: usize,
}

/// One problem.
pub struct Task {
    pub policy: &'static PolicyInfo,
    pub setup: Setup,
    pub trace: Trace,
    pub initial: Vec<Page>,
}

impl Settings {
    pub fn read(form: &mut Form) -> Result<Self> {
        let policy = read_policy(&mut form.unseen())?;
        if UNSUITED.contains(&policy.name) {
            let message =
                format!("There is no exercise on {}: choose a policy with a fixed rule.", policy.name);
            return Err(Error::new(message).at("policy"));
        }
        let mut items = policy_items();
        items.retain(|item| !UNSUITED.contains(&item.value));
        form.show("policy", "Policy", policy.name, Control::Menu { items });
        let k = form.whole("k", "Frames k", 3, 1..=MAX_K)?;

        let mut setup = Setup::new(k);
        form.at(Place::More);
        if policy.name == "lookahead" {
            setup.lookahead = form.whole("lookahead", "Lookahead ℓ", setup.lookahead, 0..=32)?;
        }
        let typed = read_requests(form)?;
        let (mut pages, mut length) = (0, 0);
        let start = read_typed(form.text("initial", "Start, oldest first", "", "empty"))
            .and_then(|start| initial_pages(&start, &start, k).map(|_| start))
            .map_err(|error| error.at("initial"))?;
        if typed.is_none() {
            length = form.whole("length", "Length", 4 * k.max(3), 1..=MAX_LENGTH)?;
            pages = form.whole("pages", "Pages", k + 2, 2..=LETTERS)?;
            form.seed();
        }
        Ok(Self { policy, setup, typed, start, pages, length })
    }

    pub fn task(&self, seed: u32) -> Result<Task> {
        let setup = Setup { seed, ..self.setup.clone() };
        let mut trace = match &self.typed {
            Some(typed) => typed.clone(),
            None => {
                let letter = |page: usize| char::from(b'A' + page as u8).to_string();
                Trace::from_names(&self.draw(setup.seed).into_iter().map(letter).collect::<Vec<_>>())?
            }
        };
        let given = self.start.requests().iter();
        let initial = given.map(|&page| trace.intern(&self.start.name(page))).collect::<Result<_>>()?;
        Ok(Task { policy: self.policy, setup, trace, initial })
    }

    /// Requests that do not depend on the policy, so that a class can compare policies on one
    /// problem. Stored links depend on every detail of this.
    fn draw(&self, seed: u32) -> Vec<usize> {
        const TRIES: usize = 50;
        let mut dice = Seeded::new(seed, Stream::Input);
        let mut requests = Vec::new();
        for _ in 0..TRIES {
            requests = vec![dice.roll(self.pages)];
            for time in 1..self.length {
                // A page twice in a row would teach nothing.
                requests.push((requests[time - 1] + 1 + dice.roll(self.pages - 1)) % self.pages);
            }
            let distinct = (0..self.pages).filter(|page| requests.contains(page)).count();
            if distinct > self.setup.k && requests.windows(3).any(|three| three[0] == three[2]) {
                break;
            }
        }
        requests
    }
}

fn read_requests(form: &mut Form) -> Result<Option<Trace>> {
    let text = form.area("requests", "Your own requests", "", "7 0 1 2 0 3");
    let trace = read_list_field(form, "requests", &text, Capacity::default())?;
    match trace.requests().len() {
        0 => Ok(None),
        1..=MAX_LENGTH => Ok(Some(trace)),
        _ => Err(Error::new(format!("An exercise has at most {MAX_LENGTH} requests.")).at("requests")),
    }
}

impl Task {
    pub fn name(&self, page: Page) -> String {
        self.trace.name(page)
    }

    pub fn names(&self, pages: &[Page]) -> Vec<String> {
        pages.iter().map(|&page| self.name(page)).collect()
    }

    /// The policy's rule, with whatever else is needed to apply it.
    pub fn rule(&self) -> String {
        let more = match self.policy.name {
            "opt" => " Of pages that are never needed again, any may leave.".to_owned(),
            "lookahead" => format!(" Here ℓ = {}.", self.setup.lookahead),
            "clock" | "clock-clear" => {
                " The hand starts at frame 1, and moves on after an eviction.".to_owned()
            }
            _ if self.policy.is_randomized() => " Any page that it could draw is right.".to_owned(),
            _ => String::new(),
        };
        let start = match self.policy.name {
            _ if self.initial.is_empty() => "",
            "mark" | "random-mark" => " The pages of the start are marked.",
            "clock" | "clock-clear" | "sieve" => " The start is oldest first, with its bits clear.",
            "lfu" | "lfu-ever" | "lfu-fifo" | "mfu" | "s3fifo" => {
                " The start is oldest first, with its counts at 0."
            }
            _ => " The start is oldest first.",
        };
        format!("{}{more}{start}", self.policy.rule)
    }
}
