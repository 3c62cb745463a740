//! The user's own distribution of the buying day, as bars, beside the optimal one.
//!
//! `bars` is `even`, `optimal`, or a height for each day. The field `height` edits the day `bar`.

use super::tabs::over_days;
use super::{Prices, Purchase};
use crate::engine::plot::{level, mark, with_points};
use crate::engine::{Chart, Control, Explanation, Form, Scenario, Side, Stroke};
use crate::number::{Quantity, amount, decimal};
use crate::{Error, Result};

const HEIGHT: Quantity = Quantity::new("bars", "A bar’s height", [0.0, 100.0]);
/// The largest M whose bars are wide enough to drag.
const MOST_DAYS: f64 = 24.0;

struct Bars {
    prices: Prices,
    heights: Vec<f64>,
    /// The index of the bar being edited.
    chosen: usize,
}

impl Bars {
    fn read(form: &mut Form, given: Prices) -> Result<Self> {
        let prices = if given.days() > MOST_DAYS { Prices { rent: 1.0, buy: MOST_DAYS } } else { given };
        let needed = prices.days().ceil() as usize;
        // Two more than the optimum needs, so that buying late can be tried.
        let count = needed + 2;
        let mut heights = match form.scenario.get("bars").unwrap_or("even").trim() {
            "even" => vec![50.0; needed],
            "optimal" => {
                let chances: Vec<f64> = (1..=needed).map(|day| optimal_chance(prices, day as f64)).collect();
                let most = chances.iter().copied().fold(0.0, f64::max);
                chances.iter().map(|chance| 90.0 * chance / most).collect()
            }
            list => {
                list.split_whitespace().take(count).map(|word| HEIGHT.read(word)).collect::<Result<_>>()?
            }
        };
        heights.resize(count, 0.0);
        if heights.iter().sum::<f64>() < 0.01 {
            return Err(Error::new("At least one bar must stand: the skier has to buy some day.").at("bars"));
        }
        let chosen = form.whole("bar", "Day", 1, 1..=count)? - 1;
        let slider = Control::Slider { min: 0.0, max: 100.0, step: 1.0 };
        form.show("height", "Height", &decimal(heights[chosen], 0), slider);
        Ok(Self { prices, heights, chosen })
    }
}

fn optimal_chance(prices: Prices, day: f64) -> f64 {
    let purchase = Purchase::optimal_random(prices);
    purchase.bought_by(prices, day) - purchase.bought_by(prices, day - 1.0)
}

pub fn set_height(scenario: &mut Scenario, text: &str) -> Result<()> {
    let mut form = Form::new(scenario);
    let prices = Prices::read(&mut form)?;
    let mut bars = Bars::read(&mut form, prices)?;
    bars.heights[bars.chosen] = HEIGHT.read(text)?;
    let words: Vec<String> = bars.heights.iter().map(|&height| decimal(height, 2)).collect();
    scenario.set("bars", &words.join(" "));
    Ok(())
}

pub fn explanation(form: &mut Form, given: Prices) -> Result<Explanation> {
    let Bars { prices, heights, chosen } = Bars::read(form, given)?;
    let (total, last) = (heights.iter().sum::<f64>(), heights.len() as f64);
    let days: Vec<f64> = (1..=heights.len()).map(|day| day as f64).collect();
    let purchase =
        Purchase::Days(days.iter().zip(&heights).map(|(&day, height)| (day, height / total)).collect());
    let (worst, best) = (purchase.worst(prices), prices.best_random_ratio());

    let series = vec![
        with_points("Optimal", Side::Opt, Stroke::Dotted, &days, &|day| total * optimal_chance(prices, day)),
        with_points("Yours", Side::Alg, Stroke::Bars, &days, &|day| heights[day as usize - 1]),
    ];
    let odds = Chart {
        x_range: [0.5, last + 0.5],
        y_range: [0.0, 100.0],
        cursor: Some(days[chosen]),
        ..Chart::new("Odds of buying", "buying day", "height", series)
    };
    let series = vec![
        with_points("Yours", Side::Alg, Stroke::Dotted, &days, &|day| purchase.ratio(prices, day)),
        level("Optimal", [0.0, last], best),
    ];
    let mut ratios = over_days("Expected ratio", "good days", last, worst.ratio.max(2.0), series);
    ratios.marks.push(mark(worst.days, worst.ratio, format!("worst: {}", decimal(worst.ratio, 3))));

    let verdict = match worst.ratio < best + 5e-4 {
        true => "You have matched the optimum, and nothing beats it.".to_owned(),
        false => format!("The optimum is {}.", decimal(best, 3)),
    };
    let aside = if prices == given {
        String::new()
    } else {
        format!(" So that the bars fit, skis cost {} days’ rent here.", amount(MOST_DAYS))
    };
    let text = format!(
        "Drag the bars: a day’s chance is its share of their height. Your worst ratio is {}. {verdict}{aside}",
        decimal(worst.ratio, 3)
    );
    Ok(Explanation { bars: heights.len(), ..Explanation::new(text, vec![odds, ratios]) })
}
