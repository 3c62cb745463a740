//! The last days of the season as a calendar, and all of it as a table.

use super::season::Season;
use super::{Prices, Purchase};
use crate::engine::{Explanation, Picture, Role, Rules, Showing, Table};
use crate::number::{money, plain, sort_by_figure};

const COLUMNS: usize = 12;
/// OPT’s day, and both of a skier with one coin.
const MOST_PINNED: usize = 3;

/// A stretch of the calendar.
#[apply(view!)]
pub struct SkiScene {
    pub skier: &'static str,
    pub days: Vec<Day>,
    /// The number of the day on show, or 0 before the first.
    pub today: usize,
    pub has_ended: bool,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

impl Picture for SkiScene {}

/// One column of the calendar.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "SkiDay"))]
pub struct Day {
    pub number: usize,
    /// None until the day has dawned.
    pub is_good: Option<bool>,
    /// The skier's, then OPT's. Empty until the day is over.
    pub payments: Vec<Payment>,
}

/// What somebody did on a day, and paid for it.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "SkiPayment"))]
pub struct Payment {
    pub deed: Deed,
    /// Expected, if the deed is a secret.
    pub paid: String,
}

/// What a day is spent on.
#[apply(view!)]
#[derive(Copy)]
#[cfg_attr(test, ts(rename = "SkiDeed"))]
pub enum Deed {
    Rent,
    Buy,
    Own,
    Rest,
    Secret,
}

impl Deed {
    pub fn word(self) -> &'static str {
        ["rent", "buy", "own", "rest", "secret"][self as usize]
    }
}

pub fn scene(season: &Season, showing: Showing, explanation: Explanation) -> SkiScene {
    let today = showing.step;
    let has_ended = season.has_ended && today == season.days();
    let purchases = [Some(season.shown_purchase()), showing.shows_opt().then(|| season.opt_purchase(today))];
    let withheld = || Payment { deed: Deed::Secret, paid: money(0.0) };
    let awaits_skier = season.role == Role::Algorithm && !has_ended;
    let column = |number: usize| Day {
        number,
        is_good: match number <= today {
            true => Some(season.is_good(number)),
            false => (awaits_skier && number == today + 1).then_some(true),
        },
        payments: purchases
            .iter()
            .filter(|_| number <= today)
            .map(|purchase| {
                purchase.as_ref().map_or_else(withheld, |purchase| payment(season, purchase, number))
            })
            .collect(),
    };
    let days = shown_days(season, today).into_iter().map(column).collect();
    SkiScene { skier: season.who(), days, today, has_ended, explanation }
}

/// The last days, and before them those of a purchase: the first good one, which is OPT's, and the skier's.
fn shown_days(season: &Season, today: usize) -> Vec<usize> {
    let buying_days = [vec![1.0], season.shown_purchase().jumps()].concat();
    let on_good_day = |good: &f64| (1..=today).find(|&day| season.good_by(day) >= *good);
    let mut days: Vec<usize> = buying_days.iter().take(MOST_PINNED).filter_map(on_good_day).collect();
    days.dedup();
    // Tomorrow has a column too, unless a whole season would then not fit.
    let last = if season.has_ended && season.days() == COLUMNS { COLUMNS } else { (today + 1).max(COLUMNS) };
    let latest = (1..=last).rev().filter(|day| !days.contains(day));
    days.extend(latest.take(COLUMNS - days.len()).collect::<Vec<_>>());
    sort_by_figure(&mut days, &|day| day as f64);
    days
}

pub fn payment(season: &Season, purchase: &Purchase, day: usize) -> Payment {
    let (prices @ Prices { rent, buy }, good) = (season.prices, season.good_by(day));
    let [before, after] = [good - 1.0, good].map(|day| purchase.bought_by(prices, day));
    let (deed, paid) = match (before, after) {
        _ if !season.is_good(day) => (Deed::Rest, 0.0),
        (_, 0.0) => (Deed::Rent, rent),
        (0.0, 1.0) => (Deed::Buy, buy),
        (1.0, _) => (Deed::Own, 0.0),
        _ => (Deed::Secret, purchase.cost(prices, good) - purchase.cost(prices, good - 1.0)),
    };
    Payment { deed, paid: money(paid) }
}

pub fn ledger(season: &Season) -> Table {
    let purchase = season.shown_purchase();
    let row = |day: usize| {
        vec![
            day.to_string(),
            (if season.is_good(day) { "good" } else { "bad" }).to_owned(),
            payment(season, &purchase, day).deed.word().to_owned(),
            plain(season.cost(day)),
            plain(season.opt(day)),
        ]
    };
    let cost = if season.skier.purchase.is_random() { "Expected cost" } else { "Cost" };
    let caption = format!("Ski rental: {}", season.skier.label);
    Table::new(&caption, &["Day", "Weather", "Skier", cost, "OPT"], (1..=season.days()).map(row).collect())
}
