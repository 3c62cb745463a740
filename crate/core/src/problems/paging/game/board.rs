//! Puts the paging board together.

use super::charts::charts;
use super::compare::comparison;
use super::moves::takeovers;
use super::odds::{Odds, percent};
use super::proof::proof;
use super::scene::Tape;
use super::score::score;
use super::{CacheView, Evidence, Game, Grid, Lane, Mode, Panel, Scene, ratios};
use crate::Result;
use crate::engine::{self as game, Board, Choice, Command, Entry, Form, Item, Place, Scenario, sample_steps};

use crate::problems::paging::phases::phases;

const TABS: [Item; 5] = [
    Item::new("table", "Table"),
    Item::new("compare", "Compare"),
    Item::new("proof", "Proof"),
    Item::new("ratios", "Ratio by k"),
    Item::new("solver", "Worst case"),
];

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let game = Game::read(&mut form)?;
    let (steps, step) = (game.steps(), scenario.cursor(game.steps()));
    let (alg, opt) = (Lane::alg(&game), Lane::opt(&game));
    let stops = sample_steps(steps, step);
    let odds = Odds::of(&game, &alg, &stops, step);

    let (mut alg_view, told) = match game.hides_alg() {
        true => (
            CacheView::hidden(game.policy.label, game.setup.k, "Hidden until you reveal it."),
            blind_sentence(&game, odds.as_ref(), step),
        ),
        false => CacheView::at(&game, &alg, step),
    };
    let mut opt_view = match game.hides_opt() {
        true => CacheView::hidden("OPT", game.h, "Shown when the input ends."),
        false => CacheView::at(&game, &opt, step).0,
    };
    let is_live = game.mode == Mode::Play && step == steps;
    let revised =
        if is_live { [alg_view.confess(&game, &alg), opt_view.confess(&game, &opt)] } else { [None; 2] };
    let evidence = Evidence { game: &game, alg: &alg, opt: &opt, step };
    let scene = Scene {
        alg: alg_view,
        opt: opt_view,
        request: step.checked_sub(1).map(|time| game.name(game.trace.requests()[time])),
        pending: game.pending.filter(|_| step == steps).map(|page| game.name(page)),
        tape: (game.mode == Mode::Watch).then(|| Tape::at(&game, step)),
        chances: odds.as_ref().map_or(Vec::new(), |odds| odds.listed_chances(&game, step)),
        panel: panel(&mut form, &evidence, &stops, revised)?,
    };

    let mut board = Board {
        sentence: sentence(&game, told, scene.pending.as_deref()),
        step,
        steps,
        charts: charts(&evidence, odds.as_ref(), &stops),
        fields: form.fields,
        ..Board::of(game::Scene::Paging(Box::new(scene)), score(&game, &alg, &opt, odds.as_ref(), step))
    };
    match game.mode {
        Mode::Play => offer_requests(&game, &mut board),
        Mode::Watch => offer_nothing(&game, &mut board),
        Mode::Evict => offer_victims(&game, &alg, &mut board),
    }
    Ok(board)
}

fn offer_requests(game: &Game, board: &mut Board) {
    board.headline = match game.policy.name {
        "opt" => "Try to make OPT look bad.".to_owned(),
        "custom" => "Make your design look bad.".to_owned(),
        _ => format!("Make {} look bad.", game.policy.label),
    };
    board.role = "You choose the requests.".to_owned();
    (board.playable, board.can_undo, board.over) = (true, game.steps() > 0, game.oblivious && game.revealed);
    if board.over {
        return;
    }
    board.prompt = "Request".to_owned();
    board.choices = game.palette.iter().map(|&page| Choice::tile(&game.name(page))).collect();
    board.entry =
        Some(Entry { label: "Another page".to_owned(), placeholder: "other".to_owned(), any_key: true });
    board.has_hint = true;
    if game.hides_alg() && game.steps() > 0 {
        board.commands.push(Command::new("reveal", "End and reveal"));
    }
    let items = takeovers(game).into_iter().map(|adversary| adversary.item());
    board.commands.extend(items.map(|item| Command::new(item.value, item.label).in_menu("Hand over")));
}

fn offer_nothing(game: &Game, board: &mut Board) {
    board.headline = format!("{} against OPT.", game.policy.label);

    if game.steps() > 0 {
        board.commands.push(Command::new("play-on", "Play on from the end"));
    }
}

fn offer_victims(game: &Game, alg: &Lane, board: &mut Board) {
    board.headline = "Can you match OPT?".to_owned();
    board.role = "You choose the evictions.".to_owned();
    (board.playable, board.can_undo, board.over) = (true, !game.victims.is_empty(), game.pending.is_none());
    if let Some(page) = game.pending {
        board.prompt = format!("To fit {}, evict", game.name(page));
        board.choices = alg
            .run_to(game.steps())
            .machine
            .pages()
            .iter()
            .map(|&page| Choice::tile(&game.name(page)))
            .collect();
    } else if board.step == board.steps {
        let (yours, best) = (&board.score.alg.text, &board.score.opt.text);
        board.sentence =
            format!("The input has ended: you paid {yours} and OPT {best}. Step back to see what OPT did.");
    }
}

fn sentence(game: &Game, told: Option<String>, pending: Option<&str>) -> String {
    let rule =
        if game.policy.name == "custom" { game.setup.design.rule() } else { game.policy.rule.to_owned() };
    match (told, pending) {
        (Some(told), Some(page)) => format!("{told} Now {page} is requested: which page leaves?"),
        (None, Some(page)) => format!("{page} is requested and the cache is full: which page leaves?"),
        (Some(told), None) => told,
        (None, None) if game.mode == Mode::Play => {
            format!("{rule} Pick a page: if it is not in the cache, that is a fault.")
        }
        (None, None) => rule,
    }
}

/// All that an oblivious adversary learns from a request.
fn blind_sentence(game: &Game, odds: Option<&Odds>, step: usize) -> Option<String> {
    let page = game.name(game.trace.requests()[step.checked_sub(1)?]);
    let about = if odds?.margin.is_some() { "about " } else { "" };
    Some(format!("{page} was requested. Its chance of faulting was {about}{}.", percent(odds?.fault_chance)))
}

fn panel(
    form: &mut Form,
    evidence: &Evidence,
    stops: &[usize],
    revised: [Option<usize>; 2],
) -> Result<Panel> {
    let Evidence { game, alg, opt, step } = *evidence;
    let tab = form.at(Place::Tabs).switch("panel", "Below the game", &TABS)?;
    let grid = || {
        let mut grid = Grid::around(game, step);
        if !game.hides_alg() {
            grid.add_block(game, alg, false, revised[0]);
        }
        if !game.hides_opt() {
            grid.add_block(game, opt, true, revised[1]);
        }
        grid
    };
    form.at(Place::Panel);
    Ok(match tab {
        "compare" | "proof" if game.hides_opt() => {
            Panel::Withheld { note: "This would show what OPT does. Finish the input first.".to_owned() }
        }
        "compare" => Panel::Compare { comparison: comparison(form, evidence, stops)? },
        "proof" => {
            let mut grid = grid();
            Panel::Proof { proof: proof(form, evidence, &mut grid)?, grid }
        }
        "ratios" => ratios::panel(game),
        "solver" => Panel::Solver,
        _ => {
            let mut grid = grid();
            grid.add_bands("Phase", &phases(&game.input(), game.setup.k), &|index| {
                ((index + 1).to_string(), false)
            });
            Panel::Table { grid }
        }
    })
}
