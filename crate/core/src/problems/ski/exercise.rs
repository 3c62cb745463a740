//! Work out what a skier and OPT pay in one season, and which season is the worst.

use super::purchase::{BUY, RENT};
use super::season::MAX_DAYS;
use super::strategy::STRATEGIES;
use super::{PROBLEM, Prices, Purchase, Strategy};
use crate::Result;
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::teaching::{Exercise, ExerciseRules, Question, Quiz, Task};
use crate::engine::{Form, Objective, Place, Scenario};
use crate::number::{Notation, Quantity, amount, counted, decimal, money, plain, ratio, tidy};

pub const RULES: ExerciseRules = ExerciseRules { settings: &["strategy", "rent", "buy", "days"], read };

/// Prices that can be worked with by hand.
const PRICE_RANGE: [f64; 2] = [0.01, 1e6];

/// The numbers that were typed. The seed gives the others.
#[derive(Clone, Copy)]
struct Given {
    rent: Option<f64>,
    buy: Option<f64>,
    days: Option<usize>,
}

fn read(form: &mut Form) -> Result<Box<dyn Exercise>> {
    let offered =
        [Strategy::BreakEven, Strategy::BuyOn].map(|strategy| STRATEGIES[strategy as usize].clone());
    let strategy = form.choose("strategy", "Skier", &offered)?;
    form.at(Place::More);
    let given = Given {
        rent: form.optional_quantity(Quantity { range: PRICE_RANGE, ..RENT }, "any")?,
        buy: form.optional_quantity(Quantity { range: PRICE_RANGE, ..BUY }, "any")?,
        days: form.optional_whole("days", "Good days", "any", 1..=MAX_DAYS)?,
    };
    let is_drawn = strategy == Strategy::BuyOn || given.rent.and(given.buy).and(given.days).is_none();
    if is_drawn {
        form.seed();
    }
    let who = match strategy {
        Strategy::BreakEven => {
            "This one buys on the day whose worst ratio is smallest, and on the earlier of two such days."
        }
        _ => "This one has fixed the day in advance.",
    };
    Ok(Box::new(Quiz {
        problem: &PROBLEM,
        title: strategy.item().label.to_owned(),
        rule: format!(
            "A skier rents on each good day until the buying day, and pays no rent on that day. {who} OPT knows the season."
        ),
        is_drawn,
        task: Box::new(move |seed| Ok(task(strategy, given, seed))),
    }))
}

fn task(strategy: Strategy, given: Given, seed: u32) -> Task {
    let mut dice = Seeded::new(seed, Stream::Input);
    let (usual_rent, multiple) =
        ([10.0, 20.0, 25.0, 30.0, 40.0, 50.0][dice.roll(6)], (5 + dice.roll(8)) as f64);
    let rent = given.rent.or(given.buy.map(|buy| (buy / multiple).ceil())).unwrap_or(usual_rent);
    let prices = Prices { rent, buy: given.buy.unwrap_or(tidy(rent * multiple)) };
    let mut around = |day: f64| (day * (0.4 + 1.2 * dice.unit())).round().clamp(2.0, MAX_DAYS as f64);
    let day = if strategy == Strategy::BuyOn { around(prices.days()) } else { prices.best_day() };
    let days = given.days.map_or(around(1.7 * day), |days| days as f64);
    let (alg, opt) = (Purchase::on(day).cost(prices, days), prices.opt(days));

    let mut story = format!("Rent is {} a day, and skis cost {}.", money(prices.rent), money(prices.buy));
    let mut game = Scenario::new(PROBLEM.name).with("mode", "watch").with("strategy", strategy.item().value);
    let mut questions = Vec::new();
    if strategy == Strategy::BuyOn {
        story += &format!(" The skier buys on good day {}.", amount(day));
        game.set("day", &plain(day));
    } else {
        questions.push(on_buying_day(prices, day));
    }
    questions.extend([
        on_cost(prices, day, days),
        on_opt(prices, days, alg),
        Question::on_ratio(Objective::Cost, alg, opt, Notation::Money),
        on_worst_season(prices, day),
        on_competitive_ratio(prices, day, alg / opt),
    ]);
    Task {
        given: format!("{story} The season has {}.", counted(days as usize, "good day")),
        questions,
        game: game
            .with("rent", &plain(prices.rent))
            .with("buy", &plain(prices.buy))
            .with("days", &plain(days)),
    }
}

fn on_buying_day(prices: Prices, best: f64) -> Question {
    let worst = |day: f64| decimal(Purchase::on(day).worst(prices).ratio, 3);
    let solution = format!(
        "The skis cost {} days’ rent. Buying on day {} has the smallest worst ratio, {}.",
        ratio(prices.days()),
        amount(best),
        worst(best)
    );
    let question = Question::new("On which good day does this skier buy?", best, Notation::Amount, solution);
    [(best / 2.0).floor(), best - 1.0, best + 1.0].into_iter().fold(
        question.hinting("When would the rent so far reach the price of the skis?"),
        |question, day| {
            let why = format!(
                "A season that ends on day {} would then give the ratio {}.",
                amount(day),
                worst(day.max(1.0))
            );
            question.mistake_if(day >= 1.0, day, why)
        },
    )
}

fn on_cost(prices @ Prices { rent, buy }: Prices, day: f64, days: f64) -> Question {
    let (cost, buys) = (Purchase::on(day).cost(prices, days), day <= days);
    let solution = match buys {
        true => format!(
            "It rents before day {}, then buys: {} × {} + {} = {}.",
            amount(day),
            amount(day - 1.0),
            money(rent),
            money(buy),
            money(cost)
        ),
        false => format!("It only rents: {} × {} = {}.", amount(days), money(rent), money(cost)),
    };
    let ends_early = format!("The season ends before day {}, so the skier never buys.", amount(day));
    Question::new("What does the skier pay in this season?", cost, Notation::Money, solution)
        .hinting("Does the season last until the buying day?")
        .mistake_if(buys, tidy(day * rent + buy), "That rents on the buying day too.")
        .mistake_if(buys, buy, "That leaves out the rent that was paid first.")
        .mistake_if(buys, tidy(days * rent), "That rents all season, but this skier buys.")
        .mistake_if(!buys, tidy((day - 1.0) * rent + buy), &ends_early)
        .mistake_if(!buys, buy, &ends_early)
}

fn on_opt(prices @ Prices { rent, buy }: Prices, days: f64, alg: f64) -> Question {
    let (opt, renting) = (prices.opt(days), tidy(days * rent));
    let solution = format!(
        "OPT pays the smaller of {} × {} and {}: {}.",
        amount(days),
        money(rent),
        money(buy),
        money(opt)
    );
    Question::new("What does OPT pay?", opt, Notation::Money, solution)
        .hinting("OPT either rents all season or buys on the first day.")
        .mistake(renting, "Renting all season is dearer than the skis.")
        .mistake(buy, "The skis are dearer than renting all season.")
        .mistake(alg, "That is what the skier pays, without knowing the season.")
        .mistake(tidy(renting + buy), "OPT never both rents and buys.")
}

fn on_worst_season(prices: Prices, day: f64) -> Question {
    let ratio_of = |days: f64| decimal(Purchase::on(day).ratio(prices, days), 3);
    let solution = format!("It ends on the buying day, day {}, when the skis are of least use.", amount(day));
    let text = "How many good days has the shortest season with the worst ratio?";
    let longer = |days: f64| {
        format!(
            "After the purchase the skier pays no more, so the ratio cannot rise. There it is {}.",
            ratio_of(days)
        )
    };
    Question::new(text, day, Notation::Amount, solution)
        .hinting("When has the skier paid the most for the fewest days?")
        .mistake_if(
            day > 1.0,
            day - 1.0,
            format!("Then the skier has only rented, and the ratio is {}.", ratio_of((day - 1.0).max(1.0))),
        )
        .mistake(day + 1.0, longer(day + 1.0))
        .mistake(2.0 * day, longer(2.0 * day))
}

fn on_competitive_ratio(prices: Prices, day: f64, this_season: f64) -> Question {
    let (cost, opt) = (Purchase::on(day).cost(prices, day), prices.opt(day));
    let solution =
        format!("The worst season gives {} / {} = {}.", money(cost), money(opt), decimal(cost / opt, 2));
    Question::new("What is this skier’s competitive ratio?", cost / opt, Notation::Count, solution)
        .hinting("Work out both costs in the worst season.")
        .mistake(
            this_season,
            "That is the given season’s ratio. The competitive ratio is the worst season’s.",
        )
        .mistake((cost + prices.rent) / opt, "That rents on the buying day too.")
        .mistake(cost / prices.buy, "That has OPT buy, but in the worst season renting is cheaper.")
        .mistake(opt / cost, "That is upside down: the skier’s cost goes on top.")
}
