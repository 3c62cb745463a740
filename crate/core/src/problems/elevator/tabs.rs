//! The tabs under the elevator game.

use super::Patience;
use super::lobby::Lobby;
use crate::Result;
use crate::engine::plot::{level, mark, ratio_chart, samples, with_points};
use crate::engine::{Chart, Explanation, Form, Item, Place, Side, Stroke, Table};
use crate::number::{amount, decimal, percent, ratio};

const TABS: [Item; 4] = [
    Item::new("ski", "As ski rental"),
    Item::new("arrival", "By arrival"),
    Item::new("wait", "By wait"),
    Item::new("random", "Random wait"),
];

pub fn explanation(form: &mut Form, lobby: &Lobby, clock: f64) -> Result<Explanation> {
    Ok(match form.at(Place::Tabs).switch("panel", "Below the game", &TABS)? {
        "arrival" => by_arrival(lobby, clock),
        _ if lobby.times.saving() == 0.0 => {
            let text = "The stairs are no slower than the ride, so there is nothing to wait for: walking at once is optimal. It is ski rental with free skis.";
            Explanation::new(text.to_owned(), Vec::new())
        }
        "wait" => by_wait(lobby),
        "random" => random_wait(lobby),
        _ => as_ski_rental(lobby, clock),
    })
}

fn as_ski_rental(lobby: &Lobby, clock: f64) -> Explanation {
    let (times, saving) = (lobby.times, lobby.times.saving());
    let rows = [
        ["Waiting a second", "renting a day", "1"],
        ["The stairs’ extra time", "buying", &amount(saving)],
        ["The arrival", "the season’s end", &amount(clock)],
        ["The ride", "a fee for all", &amount(times.ride)],
    ];
    let rows = rows.iter().map(|row| row.map(str::to_owned).to_vec()).collect();
    let end = 2.0 * saving;
    let seasons = samples([0.0, end], &[saving, lobby.just_after(saving)], false);
    let skier = |season: f64| Patience::break_even(times).cost(times, season) - times.ride;
    let series = vec![
        with_points("Break-even", Side::Alg, Stroke::Solid, &seasons, &skier),
        with_points("OPT", Side::Opt, Stroke::Solid, &seasons, &|season| times.opt(season) - times.ride),
    ];
    let chart = Chart {
        whole_x: false,
        cursor: Some(clock),
        ..Chart::new("Less the ride", "season", "paid", series)
    };
    let text = format!(
        "This is ski rental in other clothes. Take the ride’s {} s off both costs, and what is left is rent of 1 against skis for {}. The fee that both sides pay softens the ratio from 2 to 2 − E/S = {}.",
        amount(times.ride),
        amount(saving),
        ratio(Patience::break_even(times).worst(times))
    );
    Explanation {
        table: Some(Table::new("The same game twice", &["Elevator", "Ski rental", "Here"], rows)),
        ..Explanation::new(text, vec![chart])
    }
}

fn by_arrival(lobby: &Lobby, clock: f64) -> Explanation {
    let (times, patience) = (lobby.times, lobby.patience);
    let wait = patience.limit().filter(|wait| wait.is_finite()).unwrap_or(0.0);
    let range = [0.0, (2.0 * lobby.scale()).max(1.25 * wait.max(clock))];
    let arrivals = samples(range, &[times.saving(), wait, lobby.just_after(wait)], false);
    let ratio_at = |arrival: f64| patience.cost(times, arrival) / times.opt(arrival);
    let line = with_points(lobby.label, Side::Alg, Stroke::Solid, &arrivals, &ratio_at);
    let worst = patience.worst(times);
    let top = if worst.is_finite() { worst } else { ratio_at(range[1]) };
    let mut chart = ratio_chart("Ratio by arrival", "arrival, in seconds", range, top, vec![line]);
    chart.cursor = Some(clock);
    chart.marks.extend(worst.is_finite().then(|| mark(wait, worst, format!("worst: {}", ratio(worst)))));
    let text = match patience {
        Patience::Equalizing => format!("Every arrival after the start gives {}.", decimal(worst, 4)),
        Patience::UpTo(f64::INFINITY) => {
            "OPT never takes longer than the stairs. For somebody who keeps waiting, the ratio has no bound."
                .to_owned()
        }
        _ => format!(
            "Each point is an arrival that the adversary could choose. The competitive ratio is the highest that they reach or approach: {}, at {} s.",
            ratio(worst),
            amount(wait)
        ),
    };
    Explanation::new(text, vec![chart])
}

fn by_wait(lobby: &Lobby) -> Explanation {
    let (times, saving) = (lobby.times, lobby.times.saving());
    let worst = |wait: f64| Patience::UpTo(wait).worst(times);
    let range = [0.0, (2.0 * saving).max(lobby.leaving().unwrap_or(0.0))];
    let series = vec![
        with_points(
            "It comes just too late",
            Side::Alg,
            Stroke::Solid,
            &samples(range, &[saving], false),
            &worst,
        ),
        level("Lower bound", range, worst(saving)),
    ];
    let top = worst(range[1]).max(worst(0.0).min(4.0));
    let mut chart = ratio_chart("Worst ratio by wait", "wait, in seconds", range, top, series);
    chart.marks.push(mark(saving, worst(saving), format!("best: {}", ratio(worst(saving)))));
    chart.cursor = lobby.leaving();
    let text = format!(
        "A rule without a coin is just a wait w, and the adversary sends the elevator right after it: (w + S) / min(w + E, S). The lowest point is w = S − E = {} s, so no such rule beats {}.",
        amount(saving),
        ratio(worst(saving))
    );
    Explanation::new(text, vec![chart])
}

fn random_wait(lobby: &Lobby) -> Explanation {
    let (times, saving) = (lobby.times, lobby.times.saving());
    let gone = |time: f64| Patience::Equalizing.gone_by(times, time.max(f64::MIN_POSITIVE));
    let waits = samples([0.0, 1.25 * saving], &[saving], false);
    let line = with_points("Optimal random", Side::Alg, Stroke::Solid, &waits, &|time| 100.0 * gone(time));
    let chart =
        Chart { whole_x: false, ..Chart::new("Chance of having given up, in %", "seconds", "%", vec![line]) };
    let text = format!(
        "The best random rule does not wait at all with chance {}, and grows ever likelier to leave until {} s. Its ratio is e/(e − 1 + E/S) = {}, against {} without a coin.",
        percent(gone(0.0), 1),
        amount(saving),
        decimal(times.best_random_ratio(), 3),
        decimal(Patience::break_even(times).worst(times), 3)
    );
    Explanation::new(text, vec![chart])
}
