//! The last days of the season as a calendar, and all of it as a table.

use super::season::Season;
use super::{Plan, Prices};
use crate::classics::{Exhibit, Mode, money, plain, table};
use crate::engine::Table;

const COLUMNS: usize = 12;

/// A stretch of the calendar.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "SkiScene"))]
pub struct Scene {
    pub skier: &'static str,
    pub days: Vec<Day>,
    /// The number of the day on show, or 0 before the first.
    pub today: usize,
    pub has_ended: bool,
    pub exhibit: Exhibit,
}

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
    #[cfg_attr(test, ts(type = "'rent' | 'buy' | 'own' | 'rest' | 'secret'"))]
    pub deed: &'static str,
    /// Expected, if the deed is a secret.
    pub paid: String,
}

pub fn scene(season: &Season, today: usize, exhibit: Exhibit) -> Scene {
    let has_ended = season.has_ended && today == season.days();
    let plans = [season.shown_plan(), season.opt_plan(today)];
    let awaits_skier = season.mode == Mode::Swapped && !has_ended;
    let column = |number: usize| Day {
        number,
        is_good: match number <= today {
            true => Some(season.is_good(number)),
            false => (awaits_skier && number == today + 1).then_some(true),
        },
        payments: plans
            .iter()
            .filter(|_| number <= today)
            .map(|plan| payment(season, plan, number))
            .collect(),
    };
    let last = (today + 1).max(COLUMNS);
    let mut days: Vec<Day> = (last + 1 - COLUMNS..=last).map(column).collect();
    // The first good day stays in view, since that is when OPT buys.
    if let Some(first) = (1..days[0].number).find(|&day| season.is_good(day)) {
        days[0] = column(first);
    }
    Scene {
        skier: if season.mode == Mode::Swapped { "You" } else { "Skier" },
        days,
        today,
        has_ended,
        exhibit,
    }
}

pub fn payment(season: &Season, plan: &Plan, day: usize) -> Payment {
    let (prices @ Prices { rent, buy }, good) = (season.prices, season.good_by(day));
    let [before, after] = [good - 1.0, good].map(|day| plan.bought_by(prices, day));
    let (deed, paid) = match (before, after) {
        _ if !season.is_good(day) => ("rest", 0.0),
        (_, 0.0) => ("rent", rent),
        (0.0, 1.0) => ("buy", buy),
        (1.0, _) => ("own", 0.0),
        _ => ("secret", plan.cost(prices, good) - plan.cost(prices, good - 1.0)),
    };
    Payment { deed, paid: money(paid) }
}

pub fn ledger(season: &Season) -> Table {
    let plan = season.shown_plan();
    let row = |day: usize| {
        vec![
            day.to_string(),
            (if season.is_good(day) { "good" } else { "bad" }).to_owned(),
            payment(season, &plan, day).deed.to_owned(),
            plain(season.cost(day)),
            plain(season.opt(day)),
        ]
    };
    let cost = if season.skier.plan.is_random() { "Expected cost" } else { "Cost" };
    let caption = format!("Ski rental: {}", season.skier.label);
    table(&caption, &["Day", "Weather", "Skier", cost, "OPT"], (1..=season.days()).map(row).collect())
}
