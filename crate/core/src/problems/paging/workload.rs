//! Seeded inputs that imitate programs.

use crate::dice::{Dice, Seeded, Stream};
use crate::engine::Item;

/// A pattern of requests. It does not depend on k, so changing k replays the same requests.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Workload {
    Uniform,
    Zipf,
    Loop,
    Scan,
    Shifting,
}

/// The size of the hot set in `Scan`, and of the working set in `Shifting`.
const HOT_PAGES: usize = 3;
/// How many requests go to a hot set before something changes.
const CALM_STRETCH: usize = 12;

impl Workload {
    pub const ALL: [Self; 5] = [Self::Uniform, Self::Zipf, Self::Loop, Self::Scan, Self::Shifting];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|workload| workload.item().value == name)
    }

    pub fn item(self) -> Item {
        match self {
            Self::Uniform => Item::new("uniform", "Uniform"),
            Self::Zipf => Item::new("zipf", "Zipf"),
            Self::Loop => Item::new("loop", "Loop"),
            Self::Scan => Item::new("scan", "Scan"),
            Self::Shifting => Item::new("shifting", "Shifting working set"),
        }
        .under("Workloads")
    }

    pub fn rule(self) -> &'static str {
        match self {
            Self::Uniform => "Every page is equally likely.",
            Self::Zipf => "Page n is requested with a chance proportional to 1/n.",
            Self::Loop => "The pages are requested in order, again and again.",
            Self::Scan => "Twelve requests among three hot pages, then one pass over all the others.",
            Self::Shifting => "Requests stay among three pages, which move on every twelve requests.",
        }
    }

    /// Requests for the pages `0..pages`.
    pub fn generate(self, pages: usize, length: usize, seed: u32) -> Vec<usize> {
        let mut dice = Seeded::new(seed, Stream::Input);
        let hot = HOT_PAGES.min(pages);
        let mut total = 0.0;
        let accumulate = |rank| {
            total += 1.0 / rank as f64;
            total
        };
        let zipf_sums: Vec<f64> = (1..=pages).map(accumulate).collect();
        let request = |time: usize| match self {
            Self::Uniform => dice.roll(pages),
            Self::Zipf => {
                let target = dice.unit() * total;
                zipf_sums.partition_point(|&sum| sum < target)
            }
            Self::Loop => time % pages,
            Self::Scan => match (time % (CALM_STRETCH + pages - hot)).checked_sub(CALM_STRETCH) {
                Some(scanned) => hot + scanned,
                None => dice.roll(hot),
            },
            Self::Shifting => (time / CALM_STRETCH * 2 + dice.roll(hot)) % pages,
        };
        (0..length).map(request).collect()
    }
}
