//! Puts the cow path's board together.

use super::exhibits::exhibit;
use super::hunt::Hunt;
use super::scene::scene;
use super::{ROLES, words};
use crate::Result;
use crate::classics::{self, Mode, amount, bound, plain, tally};
use crate::engine::{
    self as game, Board, Chart, Choice, Command, Curves, Entry, Form, Scenario, Score, Tally, sample_steps,
};

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let hunt = Hunt::read(&mut form)?;
    let (steps, step) = (hunt.steps(), scenario.cursor(hunt.steps()));
    let scene = scene(&hunt, step, exhibit(&mut form, &hunt)?);
    let mut board = Board {
        sentence: words::sentence(&hunt, step),
        step,
        steps,
        over: hunt.mode == Mode::Swapped && hunt.gate.is_some(),
        charts: charts(&hunt, step),
        fields: form.fields,
        ..Board::of(game::Scene::Cow(Box::new(scene)), score(&hunt, step))
    };
    let lines = [
        ("Tire out the cow.", "You place the gate."),
        ("Where is the gate?", "Step through the turns."),
        ("Where is the gate?", "You choose the turns."),
    ];
    ROLES.introduce(scenario, &mut board, lines)?;
    if board.playable && !board.over {
        offer_moves(&hunt, &mut board);
    }
    if hunt.hides_walk && hunt.gate.is_some() {
        board.commands.push(Command::new("reveal", "Reveal the draw"));
    }
    Ok(board)
}

fn offer_moves(hunt: &Hunt, board: &mut Board) {
    let entry = |label: &str, placeholder: &str| {
        Some(Entry { label: label.to_owned(), placeholder: placeholder.to_owned(), any_key: false })
    };
    board.has_hint = true;
    if hunt.mode == Mode::Swapped {
        board.prompt = (if hunt.next_side() < 0.0 { "Go left to" } else { "Go right to" }).to_owned();
        let choice = |(far, key)| Choice::new(&plain(far), &amount(far), key);
        board.choices = hunt.suggestions().into_iter().zip(['a', 's', 'd']).map(choice).collect();
        board.entry = entry("Go", "distance");
    } else {
        board.prompt = "Gate".to_owned();
        board.choices = vec![
            Choice::new("left", "Left", 'l'),
            Choice::new("right", "Right", 'r'),
            Choice::new("double", "Twice as far", 't'),
        ];
        board.entry = entry("Place", "e.g. left 5");
    }
}

fn label(hunt: &Hunt) -> &'static str {
    match hunt.mode {
        Mode::Swapped => "You",
        _ if hunt.hides_walk => "Expected",
        _ if hunt.walker.is_random => "This draw",
        _ => "Cow",
    }
}

fn score(hunt: &Hunt, step: usize) -> Score {
    let opt = match hunt.gate {
        None if hunt.mode == Mode::Swapped => Tally::hidden("OPT"),
        _ => tally("OPT", opt_walked(hunt, step), amount),
    };
    let bound =
        (if hunt.mode == Mode::Swapped { "best " } else { "" }).to_owned() + &bound(hunt.walker.worst());
    let score = Score::of_costs(tally(label(hunt), hunt.walked(step), amount), opt, "walked", bound);
    classics::score(score, words::note(hunt, step))
}

/// OPT keeps pace with the cow, but heads straight for the gate and stops there.
fn opt_walked(hunt: &Hunt, step: usize) -> f64 {
    hunt.gate.map_or(0.0, f64::abs).min(hunt.walked(step))
}

fn charts(hunt: &Hunt, step: usize) -> Vec<Chart> {
    let stops = sample_steps(hunt.steps(), step);
    let knows_opt = hunt.gate.is_some() || hunt.mode != Mode::Swapped;
    let curves = Curves {
        title: "Walked so far",
        x_label: if hunt.hides_walk { "the whole walk" } else { "legs" },
        unit: "walked",
        stops: &stops,
        step,
        actual: Some((label(hunt), stops.iter().map(|&stop| hunt.walked(stop)).collect())),
        expected: None,
        opt: knows_opt.then(|| stops.iter().map(|&stop| opt_walked(hunt, stop)).collect()),
        bound: Some(hunt.walker.worst()),
    };
    let mut charts = curves.charts(None);
    if hunt.hides_walk {
        charts.iter_mut().for_each(|chart| chart.x_range[1] = 1.0);
    }
    charts
}
