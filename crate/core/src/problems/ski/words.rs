//! What there is to say about a day, a season and the next move.

use super::scene::{Deed, payment};
use super::season::Season;
use super::{Purchase, Strategy};
use crate::engine::{Hint, Role, Showing};
use crate::number::{amount, counted, money, percent, plain, ratio};

pub fn introduction(role: Role) -> (String, &'static str) {
    let (headline, part) = match role {
        Role::Adversary => ("Make the skier overpay.", "You make the weather."),
        Role::Onlooker => ("Rent or buy?", "Step through the season."),
        Role::Algorithm => ("Rent or buy?", "You are the skier."),
    };
    (headline.to_owned(), part)
}

pub fn premise(season: &Season) -> String {
    let (rent, buy) = (money(season.prices.rent), money(season.prices.buy));
    let who = if season.role == Role::Algorithm { "You do" } else { "The skier does" };
    format!("Skis cost {rent} a day to rent, or {buy} to buy. {who} not know how many good days will come.")
}

/// What the skier does, before the first day.
fn rule(season: &Season) -> String {
    let (skier, prices) = (&season.skier, season.prices);
    let days: Vec<String> = skier.purchase.jumps().into_iter().map(amount).collect();
    let on = |why: &str| format!("This skier rents until good day {}, and buys on it{why}.", days.concat());
    match skier.strategy {
        None => "The season is about to begin.".to_owned(),
        _ if prices.days() <= 1.0 && skier.purchase == Purchase::on(1.0) => {
            "Buying costs no more than a day’s rent, so this skier buys at once.".to_owned()
        }
        Some(Strategy::BreakEven) => on(": better late than never"),
        Some(Strategy::BuyNow) => "This skier buys on the first good day.".to_owned(),
        Some(Strategy::Never) => "This skier always rents.".to_owned(),
        Some(Strategy::BuyOn) => on(""),
        Some(Strategy::Coin) => {
            format!("A hidden coin tells this skier to buy on good day {}.", days.join(" or "))
        }
        Some(Strategy::OptimalRandom) => {
            format!("This skier has secretly drawn a buying day from 1 to {}.", amount(prices.days().ceil()))
        }
        Some(Strategy::Predicted) if skier.expects_long_season => on(": the forecast is long"),
        Some(Strategy::Predicted) => on(": the forecast is short"),
    }
}

pub fn sentence(season: &Season, showing: Showing) -> String {
    let day = showing.step;
    let is_last = day == season.days();
    let asks = season.role == Role::Algorithm && is_last && !season.has_ended;
    match day {
        _ if is_last && season.has_ended => on_the_end(season, showing.opt()),
        0 if asks => "Day 1 is good, and nobody knows how many will follow. Do you rent or buy?".to_owned(),
        0 => rule(season),
        _ if asks => {
            format!("You have paid {} in rent. Day {} is good too.", money(season.cost(day)), day + 1)
        }
        _ if season.is_good(day) => on_a_good_day(season, day, showing.shows_opt()),
        _ => format!("Day {day} is bad: nobody skis, and nobody pays."),
    }
}

fn on_a_good_day(season: &Season, day: usize, shows_opt: bool) -> String {
    let purchase = season.shown_purchase();
    let today = payment(season, &purchase, day);
    let (who, s) = if season.role == Role::Algorithm { ("you", "") } else { ("the skier", "s") };
    let deed = match today.deed {
        Deed::Own => format!("{who} own{s} the skis and pay{s} nothing"),
        Deed::Secret => {
            let chance = percent(purchase.bought_by(season.prices, season.good_by(day)), 1);
            format!("the skier pays {} on average, and has bought with chance {chance}", today.paid)
        }
        deed => format!("{who} {}{s} for {}", deed.word(), today.paid),
    };
    let is_revised = shows_opt && season.opt_purchase(day) != season.opt_purchase(day - 1);
    let revision = if is_revised {
        " OPT is worked out afresh each day: for a season this long, it buys on the first."
    } else {
        ""
    };
    format!("Day {day} is good: {deed}.{revision}")
}

fn on_the_end(season: &Season, opt: Option<f64>) -> String {
    let (day, good) = (season.days(), season.good_days());
    if good == 0 {
        return "The season ends without a good day. Nobody pays, so there is no ratio.".to_owned();
    }
    let who = if season.role == Role::Algorithm { "You" } else { "The skier" };
    let deed = match season.skier.purchase.jumps()[..] {
        _ if season.skier.purchase.is_random() => "paid an average of".to_owned(),
        [bought] if bought <= good as f64 => format!("bought on good day {} and paid", amount(bought)),
        _ => "only rented and paid".to_owned(),
    };
    let (good, cost) = (counted(good, "good day"), money(season.cost(day)));
    let opt = opt.map_or(String::new(), |opt| format!("; OPT paid {}", money(opt)));
    format!("The season ends after {good}. {who} {deed} {cost}{opt}.")
}

/// A remark under the sentence.
pub fn note(season: &Season, day: usize) -> String {
    let (purchase, prices, good) = (&season.skier.purchase, season.prices, season.good_by(day));
    let worst = purchase.worst(prices);
    if let Some(drawn) = season.drawn {
        let cost = money(Purchase::on(drawn).cost(prices, good));
        return format!(
            "The draw was day {}, which costs {cost} here. The score is the average.",
            amount(drawn)
        );
    } else if !season.has_ended || day < season.days() || good == 0.0 {
        let secret = "You cannot see the draw, so the score is the exact average over all draws.";
        return (if purchase.is_random() { secret } else { "" }).to_owned();
    }
    match season.role {
        Role::Algorithm if season.is_cruel => "The cruel season ends on the day you buy.".to_owned(),
        Role::Algorithm => {
            let cost = money(Purchase::on(prices.best_day()).cost(prices, good));
            format!("Break-even would have paid {cost}. Restart for a new season.")
        }
        _ if *purchase == Purchase::Never => {
            "A longer season makes the ratio as large as you like.".to_owned()
        }
        _ if *purchase == Purchase::Equalizing => "Every season gives this same ratio.".to_owned(),
        _ if purchase.ratio(prices, good) >= worst.ratio - 1e-12 => {
            "No season is worse for this skier.".to_owned()
        }
        _ => format!("Ending on good day {} would give {}.", amount(worst.days), ratio(worst.ratio)),
    }
}

/// More good days than this are made in one move.
const MOST_PRESSES: f64 = 30.0;

pub fn hint(season: &Season) -> Hint {
    let (good, best) = (season.good_days() as f64, season.prices.best_day());
    if season.role == Role::Algorithm {
        let text = format!("Buying on day {} has the smallest worst case.", amount(best));
        return Hint::new(if good + 1.0 < best { "rent" } else { "buy" }, text);
    }
    let Some(aim) = season.aim() else {
        return Hint::new(
            if good == 0.0 { "good" } else { "end" },
            "No season that you can play troubles this skier.",
        );
    };
    let (day, left) = (amount(aim.days), aim.days - good);
    let text = match season.skier.purchase {
        Purchase::Never => {
            format!("OPT stops paying, and this skier never does. Go on until good day {day}.")
        }
        Purchase::Equalizing => format!("Watch the ratio as the days go by, until good day {day}."),
        _ if left < 0.0 && !season.meets(&aim, good) => {
            format!("The worst season ended on good day {day}. Undo to get there.")
        }
        _ => format!("Stop when new skis are of least use: after good day {day}."),
    };
    match left {
        _ if left <= 0.0 || season.meets(&aim, good) => Hint::new("end", text),
        _ if left > MOST_PRESSES => Hint::new(format!("{} good days", plain(left - 1.0)), text),
        _ => Hint::new("good", text),
    }
}

pub fn theorem(strategy: Option<Strategy>) -> &'static str {
    match strategy.unwrap_or(Strategy::BreakEven) {
        Strategy::BuyNow => "Buying at once has the ratio p/r: the season may end after one good day.",
        Strategy::Never => {
            "Renting for ever is not competitive: its cost grows with the season, and OPT’s stops at p."
        }
        Strategy::BuyOn => {
            "Whatever day the skier buys on, the worst season ends on that day. No fixed day beats breaking even."
        }
        Strategy::Coin => {
            "One coin chooses between an early day and the break-even day. With the best early day, the expected ratio tends to 1.809 as p/r grows."
        }
        Strategy::OptimalRandom => {
            "With the buying day drawn from the right distribution, the expected ratio stays below e/(e−1) ≈ \
             1.582, and no randomized strategy does better."
        }
        Strategy::Predicted => {
            "With trust λ, the ratio is at most 1+λ if the forecast is right, and 1+1/λ however wrong it is."
        }
        Strategy::BreakEven => {
            "Renting until the rent would reach the price, then buying, costs less than twice OPT: the ratio is \
             2 − r/p when r divides p. No deterministic strategy does better."
        }
    }
}
