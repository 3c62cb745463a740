//! What there is to say about a day, a season and the next move.

use super::Plan;
use super::scene::payment;
use super::season::Season;
use crate::classics::{Mode, amount, money, percent, ratio};
use crate::engine::Hint;
use crate::number::counted;

pub fn sentence(season: &Season, day: usize) -> String {
    let is_last = day == season.days();
    let asks = season.mode == Mode::Swapped && is_last && !season.has_ended;
    match day {
        _ if is_last && season.has_ended => on_the_end(season),
        0 if asks => "Day 1 is good, and nobody knows how many will follow. Do you rent or buy?".to_owned(),
        0 if season.mode == Mode::Swapped => "The season is about to begin.".to_owned(),
        0 => season.skier.rule.clone(),
        _ if asks => {
            format!("You have paid {} in rent. Day {} is good too.", money(season.cost(day)), day + 1)
        }
        _ if season.is_good(day) => on_a_good_day(season, day),
        _ => format!("Day {day} is bad: nobody skis, and nobody pays."),
    }
}

fn on_a_good_day(season: &Season, day: usize) -> String {
    let plan = season.shown_plan();
    let today = payment(season, &plan, day);
    let (who, s) = if season.mode == Mode::Swapped { ("you", "") } else { ("the skier", "s") };
    let deed = match today.deed {
        "own" => format!("{who} own{s} the skis and pay{s} nothing"),
        "secret" => {
            let chance = percent(plan.bought_by(season.prices, season.good_by(day)));
            format!("the skier pays {} on average, and has bought with chance {chance}", today.paid)
        }
        deed => format!("{who} {deed}{s} for {}", today.paid),
    };
    let is_revised = season.opt_plan(day) != season.opt_plan(day - 1);
    let revision = if is_revised { " With hindsight, OPT now buys at the start." } else { "" };
    format!("Day {day} is good: {deed}.{revision}")
}

fn on_the_end(season: &Season) -> String {
    let (day, good) = (season.days(), season.good_days());
    if good == 0 {
        return "The season ends without a good day. Nobody pays, so there is no ratio.".to_owned();
    }
    let who = if season.mode == Mode::Swapped { "You" } else { "The skier" };
    let deed = match season.skier.plan.jumps()[..] {
        _ if season.skier.plan.is_random() => "paid an average of".to_owned(),
        [bought] if bought <= good as f64 => format!("bought on good day {} and paid", amount(bought)),
        _ => "only rented and paid".to_owned(),
    };
    let (good, cost, opt) = (counted(good, "good day"), money(season.cost(day)), money(season.opt(day)));
    format!("The season ends after {good}. {who} {deed} {cost}; OPT paid {opt}.")
}

/// A remark under the sentence.
pub fn note(season: &Season, day: usize) -> String {
    let (plan, prices, good) = (&season.skier.plan, season.prices, season.good_by(day));
    let worst = plan.worst(prices);
    if let Some(drawn) = season.drawn {
        let cost = money(Plan::on(drawn).cost(prices, good));
        return format!(
            "The draw was day {}, which costs {cost} here. The score is the average.",
            amount(drawn)
        );
    } else if !season.has_ended || day < season.days() || good == 0.0 {
        let secret = "You cannot see the draw, so the score is the exact average over all draws.";
        return (if plan.is_random() { secret } else { "" }).to_owned();
    }
    match season.mode {
        Mode::Swapped if season.is_cruel => "The cruel season ends on the day you buy.".to_owned(),
        Mode::Swapped => {
            let cost = money(Plan::on(prices.best_day()).cost(prices, good));
            format!("Break-even would have paid {cost}. Restart for a new season.")
        }
        _ if *plan == Plan::Never => "A longer season makes the ratio as large as you like.".to_owned(),
        _ if *plan == Plan::Equalizing => "Every season gives this same ratio.".to_owned(),
        _ if plan.ratio(prices, good) >= worst.ratio - 1e-12 => {
            "No season is worse for this skier.".to_owned()
        }
        _ => format!("Ending on good day {} would give {}.", amount(worst.days), ratio(worst.ratio)),
    }
}

pub fn hint(season: &Season) -> Hint {
    let (plan, good) = (&season.skier.plan, season.good_days() as f64);
    let (best, worst) = (season.prices.best_day(), plan.worst(season.prices).days);
    let (choice, text) = match season.mode {
        Mode::Swapped => (
            if good + 1.0 < best { "rent" } else { "buy" },
            format!("Buying on day {} has the smallest worst case.", amount(best)),
        ),
        _ if *plan == Plan::Never => ("good", "OPT stops paying, and this skier never does.".to_owned()),
        _ if *plan == Plan::Equalizing => {
            (if good == 0.0 { "good" } else { "end" }, "One good day is as bad as any season.".to_owned())
        }
        _ if good > worst => {
            ("end", format!("The worst season ended on good day {}. Undo to get there.", amount(worst)))
        }
        _ => (
            if good < worst { "good" } else { "end" },
            format!("Stop when new skis are of least use: after good day {}.", amount(worst)),
        ),
    };
    Hint { choice: Some(choice.to_owned()), text }
}
