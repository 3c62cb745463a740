//! Puts the knapsack's board together.

use super::exhibits::exhibit;
use super::packing::Packing;
use super::scene::{Contender, contenders, scene};
use super::{Load, ROLES, words};
use crate::Result;
use crate::classics::{self, Mode, amount, level, tally};
use crate::engine::{
    self as game, Board, Chart, Choice, Entry, Form, Role, Scenario, Score, Series, Stroke, Tally,
};

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let packing = Packing::read(&mut form)?;
    let (steps, step) = (packing.steps(), scenario.cursor(packing.steps()));
    let history = history(&packing)?;
    let opt = history[step][2].2;
    let scene = scene(&packing, step, &history, exhibit(&mut form, &packing, step, opt)?);
    let mut board = Board {
        sentence: words::sentence(&packing, step, opt),
        step,
        steps,
        over: packing.is_over,
        charts: charts(&packing, &history, step),
        fields: form.fields,
        ..Board::of(game::Scene::Knapsack(Box::new(scene)), score(&packing, step, opt))
    };
    let lines = match packing.is_online {
        true => [
            ("Fool the packer.", "You offer the items."),
            ("Take it or leave it?", "Step through the items."),
            ("Take it or leave it?", "You pack."),
        ],
        false => [
            ("Fool greedy.", "You choose the weights."),
            ("Greedy against OPT.", "Step through the items."),
            ("Fill the sack.", "You see every item."),
        ],
    };
    ROLES.introduce(scenario, &mut board, lines)?;
    if board.playable && !board.over {
        offer_moves(&packing, &mut board);
    }
    Ok(board)
}

/// Every method at every step.
fn history(packing: &Packing) -> Result<Vec<[Contender; 3]>> {
    let mut opt = packing.opt(0);
    let at = |step: usize| {
        // The search is the slow part, and more items cannot improve on a full sack.
        if !packing.is_puzzle() && opt.is_none_or(|load| load.weight < packing.sack.capacity) {
            opt = packing.opt(step);
        }
        contenders(packing, step, opt)
    };
    (0..=packing.steps()).map(at).collect()
}

fn offer_moves(packing: &Packing, board: &mut Board) {
    let plain = |value: String, label: String| Choice { value, label, key: None, tile: false };
    let (sack, fitting) = (&packing.sack, packing.fitting());
    if packing.mode == Mode::Play {
        (board.prompt, board.has_hint) = ("Weight".to_owned(), true);
        board.choices = words::suggestions(packing).map(|weight| plain(weight.clone(), weight)).to_vec();
        board.entry = Some(Entry { label: "Add".to_owned(), placeholder: "any".to_owned(), any_key: false });
    } else if packing.is_online {
        board.prompt = format!("Item of {}", sack.item_text(packing.steps()));
        board.choices.extend(fitting.contains(&packing.steps()).then(|| Choice::new("take", "Take it", 't')));
        board.choices.push(Choice::new("leave", "Leave it", 'l'));
    } else {
        board.prompt = "Pack".to_owned();
        board.choices =
            fitting.iter().map(|&item| plain((item + 1).to_string(), sack.item_text(item))).collect();
        board.choices.push(Choice::new("done", "Done", 'd'));
    }
}

fn score(packing: &Packing, step: usize, opt: Option<Load>) -> Score {
    let of = |label, load: Load| tally(label, packing.sack.value(load.weight), amount);
    let bound = match (packing.is_online, packing.mode) {
        (true, _) => "no bound",
        (false, Mode::Swapped) => "",
        _ => "bound 2",
    };
    let opt = opt.map_or(Tally::hidden("OPT"), |load| of("OPT", load));
    let score = Score::of_gains(of(packing.label(), packing.alg(step)), opt, "packed", bound.to_owned());
    let note = words::note(packing, score.ratio_text == "∞");
    classics::score(score, note.to_owned())
}

fn charts(packing: &Packing, history: &[[Contender; 3]], step: usize) -> Vec<Chart> {
    let line = |method: usize, value: &dyn Fn(Load, Option<Load>) -> Option<f64>| {
        let point =
            |(step, row): (usize, &[Contender; 3])| Some([step as f64, value(row[method].2?, row[2].2)?]);
        let (role, stroke) =
            [(Role::Alg, Stroke::Solid), (Role::Other, Stroke::Dashed), (Role::Opt, Stroke::Solid)][method];
        Series::new(
            history[0][method].0,
            role,
            stroke,
            history.iter().enumerate().filter_map(point).collect(),
        )
    };
    let known = if history[0][2].2.is_some() { 3 } else { 1 };
    let packed = (0..known).map(|method| line(method, &|load, _| Some(packing.sack.value(load.weight))));
    let x_label = if packing.is_puzzle() { "moves" } else { "items" };
    let mut gains =
        Chart::new("Packed", x_label, "weight", packed.collect()).over_steps(step, packing.steps());
    gains.y_range[1] = 1.1 * packing.sack.value(packing.sack.capacity);
    if packing.is_puzzle() {
        return vec![gains];
    }
    let quotient =
        |load: Load, opt: Option<Load>| (load.weight > 0).then_some(opt?.weight as f64 / load.weight as f64);
    let mut ratios = Chart::new("OPT over ALG", x_label, "ratio", vec![line(0, &quotient)])
        .over_steps(step, packing.steps());
    ratios.y_range[1] = ratios.y_range[1].max(2.25);
    ratios.series.extend((!packing.is_online).then(|| level("Bound", ratios.x_range, 2.0)));
    vec![gains, ratios]
}
