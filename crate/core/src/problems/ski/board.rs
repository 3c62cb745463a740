//! Puts the ski rental board together.

use super::exhibits::exhibit;
use super::scene::scene;
use super::season::Season;
use super::{Plan, ROLES, words};
use crate::Result;
use crate::classics::{self, Mode, bound, money, tally};
use crate::engine::{
    self as game, Board, Chart, Choice, Command, Curves, Form, Scenario, Score, sample_steps,
};

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let season = Season::read(&mut form)?;
    let (steps, step) = (season.days(), scenario.cursor(season.days()));
    let scene = scene(&season, step, exhibit(&mut form, &season, step)?);
    let mut board = Board {
        sentence: words::sentence(&season, step),
        step,
        steps,
        over: season.has_ended && season.mode != Mode::Watch,
        charts: charts(&season, step),
        fields: form.fields,
        ..Board::of(game::Scene::Ski(Box::new(scene)), score(&season, step))
    };
    let lines = [
        ("Make the skier overpay.", "You make the weather."),
        ("Rent or buy?", "Step through the season."),
        ("Rent or buy?", "You are the skier."),
    ];
    ROLES.introduce(scenario, &mut board, lines)?;
    if !season.has_ended {
        offer_moves(&season, &mut board);
    } else if season.skier.plan.is_random() && season.drawn.is_none() {
        board.commands.push(Command::new("reveal", "Reveal the draw"));
    }
    Ok(board)
}

fn offer_moves(season: &Season, board: &mut Board) {
    let is_skier = season.mode == Mode::Swapped;
    board.has_hint = true;
    board.prompt = format!("Day {}", season.days() + 1);
    board.choices = match is_skier {
        true => vec![
            Choice::new("rent", &format!("Rent for {}", money(season.prices.rent)), 'r'),
            Choice::new("buy", &format!("Buy for {}", money(season.prices.buy)), 'b'),
        ],
        false => vec![
            Choice::new("good", "Good day", 'g'),
            Choice::new("bad", "Bad day", 'b'),
            Choice::new("end", "End the season", 'e'),
        ],
    };
    if season.prices.days() > 15.0 {
        board
            .commands
            .push(Command::new("ten", if is_skier { "Rent for ten days" } else { "Ten good days" }));
    }
    if !is_skier && season.days_to_worst().is_some() {
        board.commands.push(Command::new("worst", "The worst season").in_menu("Hand over"));
    }
}

/// The skier's own bound, or for the user the best that any rule has.
fn worst_ratio(season: &Season) -> f64 {
    let best = Plan::on(season.prices.best_day());
    (if season.mode == Mode::Swapped { &best } else { &season.skier.plan }).worst(season.prices).ratio
}

fn score(season: &Season, day: usize) -> Score {
    let label = if season.skier.plan.is_random() { "Expected" } else { season.skier.label };
    let (alg, opt) = (tally(label, season.cost(day), money), tally("OPT", season.opt(day), money));
    let whose = if season.mode == Mode::Swapped { "best " } else { "" };
    let bound = whose.to_owned() + &bound(worst_ratio(season));
    classics::score(Score::of_costs(alg, opt, "paid", bound), words::note(season, day))
}

fn charts(season: &Season, step: usize) -> Vec<Chart> {
    let stops = sample_steps(season.days(), step);
    let costs = |plan: &Plan| -> Vec<f64> {
        stops.iter().map(|&day| plan.cost(season.prices, season.good_by(day))).collect()
    };
    let (shown, expected) = (season.shown_plan(), costs(&season.skier.plan));
    let curves = Curves {
        title: "Paid so far",
        x_label: "days",
        unit: "paid",
        stops: &stops,
        step,
        actual: (!shown.is_random()).then(|| (season.skier.label, costs(&shown))),
        expected: season.skier.plan.is_random().then_some(&expected),
        opt: Some(stops.iter().map(|&day| season.opt(day)).collect()),
        bound: Some(worst_ratio(season)).filter(|ratio| *ratio < 1e6),
    };
    let mut charts = curves.charts(None);
    // The axis is in money, and has room for the purchase from the start.
    let most = costs(&shown).into_iter().chain(expected.last().copied()).fold(0.0, f64::max);
    charts[0].y_range[1] = 1.1 * most.max((2.0 * season.prices.buy).min(20.0 * season.prices.rent));
    charts
}
