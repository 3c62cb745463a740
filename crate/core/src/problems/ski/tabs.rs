//! The tabs under the ski rental game.

use super::season::Season;
use super::strategy::{Strategy, coin, predicted_day, read_alpha, read_trust};
use super::{GOLDEN, Prices, Purchase, bars};
use crate::Result;
use crate::engine::plot::{level, mark, ratio_chart, samples, with_points};
use crate::engine::{Chart, Explanation, Form, Item, Place, Role, Series, Side, Stroke};
use crate::number::{amount, decimal, ratio};

const TABS: [Item; 5] = [
    Item::new("season", "By season"),
    Item::new("day", "By buying day"),
    Item::new("coin", "One coin"),
    Item::new("bars", "Your own odds"),
    Item::new("trust", "Forecasts"),
];

pub fn explanation(form: &mut Form, season: &Season, today: usize) -> Result<Explanation> {
    let tab = form.at(Place::Tabs).switch("panel", "Below the game", &TABS)?;
    // A slider that the skier already shows is read again without a second field.
    let mut unseen = form.unseen();
    let is_shown = matches!(
        (tab, season.skier.strategy),
        ("coin", Some(Strategy::Coin)) | ("trust", Some(Strategy::Predicted))
    );
    let form = if is_shown { &mut unseen } else { form.at(Place::Panel) };
    Ok(match tab {
        "day" => by_buying_day(season),
        "coin" => by_alpha(season.prices, read_alpha(form)?),
        "bars" => bars::explanation(form, season.prices)?,
        "trust" => by_trust(season.prices, read_trust(form)?),
        _ => by_season(season, season.good_by(today)),
    })
}

/// A chart over days 1 to `last`.
pub fn over_days(title: &str, x_label: &str, last: f64, top: f64, series: Vec<Series>) -> Chart {
    Chart { whole_x: last < 1e6, ..ratio_chart(title, x_label, [0.0, last], top, series) }
}

fn dotted_if_few(days: &[f64]) -> Stroke {
    if days.len() <= 40 { Stroke::Dotted } else { Stroke::Solid }
}

fn by_season(season: &Season, today: f64) -> Explanation {
    let (prices, purchase) = (season.prices, &season.skier.purchase);
    let (worst, jumps) = (purchase.worst(prices), purchase.jumps());
    let reach = jumps.iter().fold(today, |most, &day| most.max(day));
    let last = (2.0 * prices.days()).max(1.25 * reach).max(6.0).ceil();
    let corners: Vec<f64> =
        jumps.iter().flat_map(|&day| [day - 1.0, day]).chain([prices.days(), today]).collect();
    let days = samples([1.0, last], &corners, true);
    let label = if purchase.is_random() { "Expected" } else { season.skier.label };
    let line = with_points(label, Side::Alg, dotted_if_few(&days), &days, &|day| purchase.ratio(prices, day));
    let top = if worst.ratio.is_finite() { worst.ratio } else { purchase.ratio(prices, last) };
    let mut chart = over_days("Ratio by length of season", "good days", last, top, vec![line]);
    chart.cursor = Some(today);
    if worst.ratio.is_finite() {
        chart.marks.push(mark(worst.days, worst.ratio, format!("worst: {}", ratio(worst.ratio))));
    }
    let (day, most) = (amount(worst.days), ratio(worst.ratio));
    let text = match purchase {
        Purchase::Never if season.role == Role::Algorithm => {
            "If you keep renting, this is your ratio for each length of season. It has no bound.".to_owned()
        }
        Purchase::Never => {
            "OPT never pays more than the price, and the rent goes on. The ratio has no bound.".to_owned()
        }
        Purchase::Equalizing => format!(
            "The odds of each buying day leave the adversary nothing to aim at: every season gives {}. As skis get dearer, that tends to e/(e − 1) = 1.582.",
            decimal(worst.ratio, 4)
        ),
        Purchase::Days(_) => format!(
            "Each point is a season that the adversary could choose. The highest is the competitive ratio: {most}, when the snow ends on good day {day}."
        ),
    };
    Explanation::new(text, vec![chart])
}

fn by_buying_day(season: &Season) -> Explanation {
    let prices = season.prices;
    let worst = |day: f64| Purchase::on(day).worst(prices).ratio;
    let (best, own) = (prices.best_day(), season.shown_purchase().jumps());
    let own = own.first().copied().filter(|_| own.len() == 1);
    let last = (2.0 * prices.days()).max(own.unwrap_or(0.0)).max(6.0).ceil();
    let days = samples([1.0, last], &[best, own.unwrap_or(best)], true);
    let line = with_points("Season ends that day", Side::Alg, dotted_if_few(&days), &days, &worst);
    let series = vec![line, level("Lower bound", [0.0, last], worst(best))];
    let top = worst(last).max(worst(1.0).min(4.0));
    let mut chart = over_days("Worst ratio by buying day", "buying day", last, top, series);
    chart.marks.push(mark(best, worst(best), format!("best: {}", ratio(worst(best)))));
    chart.cursor = own;
    let text = format!(
        "A skier without a coin is just a buying day d, and the adversary ends the season on it: ((d − 1)r + p) / min(dr, p). The lowest point is day {}, so no such skier beats {}.",
        amount(best),
        ratio(worst(best))
    );
    Explanation::new(text, vec![chart])
}

fn by_alpha(prices: Prices, alpha: f64) -> Explanation {
    let alphas = samples([0.1, 1.0], &[alpha, GOLDEN], false);
    let (long, short) = (|alpha: f64| (3.0 + alpha) / 2.0, |alpha: f64| 1.0 + 0.5 / alpha);
    let exact = |alpha: f64| coin(prices, alpha).worst(prices).ratio;
    let series = vec![
        with_points("Ends on day M: (3 + α)/2", Side::Other, Stroke::Solid, &alphas, &long),
        with_points("On day αM: 1 + 1/(2α)", Side::Other, Stroke::Dashed, &alphas, &short),
        with_points("At these prices", Side::Bound, Stroke::Solid, &alphas, &exact),
    ];
    let mut chart = ratio_chart("Expected ratio by α", "α", [0.1, 1.0], 2.4, series);
    chart.y_range = [1.4, 2.4];
    chart.marks.push(mark(GOLDEN, long(GOLDEN), decimal(long(GOLDEN), 3)));
    chart.cursor = Some(alpha);
    let text = format!(
        "Heads buys on day M = p/r, and tails on day αM. For a large M the adversary takes the worse of {} and {}. They cross at the golden ratio, α = 0.618. At these prices the worst is {}.",
        decimal(long(alpha), 3),
        decimal(short(alpha), 3),
        ratio(exact(alpha))
    );
    Explanation::new(text, vec![chart])
}

fn by_trust(prices: Prices, trust: f64) -> Explanation {
    let trusts = samples([0.1, 1.0], &[trust], false);
    let (right, wrong) = (|trust: f64| 1.0 + trust, |trust: f64| 1.0 + 1.0 / trust);
    let series = vec![
        with_points("Forecast right: 1 + λ", Side::Other, Stroke::Solid, &trusts, &right),
        with_points("Forecast wrong: 1 + 1/λ", Side::Other, Stroke::Dashed, &trusts, &wrong),
    ];
    let mut chart = ratio_chart("Bounds by λ", "λ", [0.1, 1.0], wrong(trust).max(5.0), series);
    chart.marks = [right(trust), wrong(trust)].map(|y| mark(trust, y, ratio(y))).to_vec();
    chart.cursor = Some(trust);
    let [early, late] = [true, false].map(|is_long| amount(predicted_day(prices, is_long, trust)));
    let text = format!(
        "Told of a long season, the skier buys on day {early}; of a short one, on day {late}. A small λ follows the forecast, gaining if it is right and losing more if it is wrong. At λ = 1 it is ignored."
    );
    Explanation::new(text, vec![chart])
}
