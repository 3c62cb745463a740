//! The tabs under the cow path game.

use super::hunt::Hunt;
use super::scene::legs;
use super::{BEST_RANDOM_GROWTH, Walker};
use crate::Result;
use crate::engine::plot::{level, mark, ratio_chart, samples, with_points};
use crate::engine::{Explanation, Form, Item, Place, Role, Series, Side, Stroke};
use crate::number::{decimal, ratio};

const TABS: [Item; 3] =
    [Item::new("gate", "By gate"), Item::new("growth", "By growth factor"), Item::new("legs", "Table")];
/// More teeth than this on a side would be a blur.
const MOST_TEETH: usize = 60;

pub fn explanation(form: &mut Form, hunt: &Hunt) -> Result<Explanation> {
    Ok(match form.at(Place::Tabs).switch("panel", "Below the game", &TABS)? {
        "growth" => by_growth(hunt.walker),
        "legs" => {
            let text = "Every leg but the last is walked twice, out and back. With a fixed factor those legs are a geometric sum, which the last of them dominates.";
            Explanation { table: Some(legs(hunt)), ..Explanation::new(text.to_owned(), Vec::new()) }
        }
        _ => by_gate(hunt),
    })
}

fn by_gate(hunt: &Hunt) -> Explanation {
    let (walker, distance) = (hunt.walker, hunt.gate.map(f64::abs));
    let last = distance.map_or(0.0, |far| 2.0 * far).max(walker.growth.powi(3)).max(100.0);
    let turns: Vec<f64> = walker.turns(1.0).take_while(|turn| turn.abs() < last).collect();
    let shown = &turns[turns.len().saturating_sub(2 * MOST_TEETH)..];
    let range = [shown[0].abs(), last];
    let line = |label: &str, role, side: f64| -> Series {
        // The samples are spread along a logarithmic axis, with one on each side of every turn.
        let mut distances: Vec<f64> =
            samples(range.map(f64::ln), &[], false).into_iter().map(f64::exp).collect();
        for turn in shown.iter().map(|turn| turn * side).filter(|&turn| turn > 0.0 && !walker.is_random) {
            let place = distances.partition_point(|&far| far < turn);
            distances.splice(place..place, [turn, turn * 1.001]);
        }
        distances.dedup_by(|later, earlier| later <= earlier);
        with_points(label, role, Stroke::Solid, &distances, &|far| walker.cost(side * far) / far)
    };
    let mut series = match walker.is_random {
        true => vec![line("Expected, on either side", Side::Alg, 1.0)],
        false => vec![line("On the left", Side::Alg, -1.0), line("On the right", Side::Other, 1.0)],
    };
    series.push(level("Bound", range, walker.worst()));
    let title = if hunt.role == Role::Algorithm { "Doubling’s ratio by gate" } else { "Ratio by gate" };
    let mut chart = ratio_chart(title, "distance of the gate", range, walker.worst(), series);
    chart.log_x = true;
    chart
        .marks
        .extend(hunt.gate.map(|gate| mark(gate.abs(), walker.cost(gate) / gate.abs(), "gate".to_owned())));
    let worst = ratio(walker.worst());
    let text = match walker.is_random {
        true => format!(
            "A random side and offset smooth the teeth away, so no gate is a trap. The expected ratio rises toward 1 + (1 + b)/ln b = {worst}."
        ),
        false => format!(
            "Each tooth is a gate just beyond a turn: the cow nearly had it, and now walks the whole other side first. The teeth rise toward 1 + 2b²/(b − 1) = {worst}, and never reach it."
        ),
    };
    Explanation::new(text, vec![chart])
}

fn by_growth(walker: Walker) -> Explanation {
    let range = [walker.growth.min(1.1), walker.growth.max(6.0)];
    let growths = samples(range, &[2.0, BEST_RANDOM_GROWTH, walker.growth], false);
    let worst = |growth: f64, is_random: bool| Walker { growth, is_random }.worst();
    let series = vec![
        with_points("Zigzag: 1 + 2b²/(b − 1)", Side::Other, Stroke::Solid, &growths, &|b| worst(b, false)),
        with_points("Random: 1 + (1 + b)/ln b", Side::Other, Stroke::Dashed, &growths, &|b| worst(b, true)),
    ];
    let mut chart = ratio_chart("Worst ratio by growth", "growth b", range, walker.worst().max(14.0), series);
    for (growth, is_random) in [(2.0, false), (BEST_RANDOM_GROWTH, true)] {
        let best = worst(growth, is_random);
        chart.marks.push(mark(growth, best, format!("{} at b = {}", decimal(best, 3), decimal(growth, 3))));
    }
    chart.cursor = Some(walker.growth);
    let text = "A small factor walks the same ground too often, and a large one goes too far the wrong way. Doubling is the best that a cow can do without a coin. With one, longer strides pay.";
    Explanation::new(text.to_owned(), vec![chart])
}
