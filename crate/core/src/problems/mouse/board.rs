//! Puts the cat and mouse board together.

use super::chase::{Chase, Part};
use super::scene::{Hideout, Track};
use super::{Scene, Spot, Whereabouts};
use crate::Result;
use crate::engine::{
    self as game, Board, Choice, Command, Curves, Form, Hint, Item, Place, Scenario, Score, Tally,
    sample_steps,
};
use crate::number::short;
use crate::problems::paging::game::{CacheView, Chance, Game, Grid, Lane, percent};

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let chase = Chase::read(&mut form)?;
    let views = [Item::new("chase", "As a chase"), Item::new("cache", "As a cache")];
    let as_cache = form.at(Place::Tabs).switch("show", "Show the game", &views)? == "cache";
    let (steps, step) = (chase.probes.len(), scenario.cursor(chase.probes.len()));
    let games = chase.as_paging()?;
    let lanes = games.each_ref().map(Lane::alg);
    let tracks = Track::both(&chase, &games, &lanes);
    let stops = sample_steps(steps, step);
    let odds = Odds::of(&chase, &stops, step);

    let cornered = chase.cornered.filter(|_| step == steps);
    let mut probes = chase.probes[..step].iter().copied().chain(cornered).rev();
    let chance = |(index, &chance): (usize, &f64)| Chance {
        page: (index + 1).to_string(),
        chance,
        text: percent(chance),
    };
    let scene = Scene {
        spots: chase.spots,
        cat: probes.next(),
        cat_was: probes.next(),
        alg: tracks[0].hideout(step),
        opt: tracks[1].hideout(step),
        marks: odds.as_ref().map_or(Vec::new(), |odds| odds.now.marks.clone()),
        chances: odds.iter().flat_map(|odds| odds.now.chances.iter().enumerate().map(chance)).collect(),
        caches: as_cache.then(|| [0, 1].map(|side| cache(&games[side], &lanes[side], &tracks[side], step))),
        grid: grid(&games, &lanes, &tracks, step, as_cache),
    };
    let mut sentence = sentence(&chase, &scene.alg, odds.as_ref(), step);
    if as_cache {
        sentence += " As a cache: the mouse is the one absent page, so finding it is a fault.";
    }
    let moves = |side: usize| {
        (!tracks[side].is_secret())
            .then(|| stops.iter().map(|&stop| lanes[side].totals[stop].faults as f64).collect())
    };
    let curves = Curves {
        title: "Moves so far",
        x_label: "probes",
        unit: "moves",
        stops: &stops,
        step,
        actual: moves(0).map(|moves| (tracks[0].label, moves)),
        expected: odds.as_ref().map(|odds| &odds.moves[..]),
        opt: moves(1),
        bound: games[0].bound().ratio(),
    };
    let score = score(
        &chase,
        &games[0],
        lanes.each_ref().map(|lane| lane.totals[step].faults as f64),
        odds.as_ref(),
        step,
    );
    let mut board = Board {
        sentence,
        step,
        steps,
        over: chase.is_over(),
        charts: curves.charts(None),
        fields: form.fields,
        ..Board::of(game::Scene::Mouse(Box::new(scene)), score)
    };
    offer_moves(&chase, &mut board);
    Ok(board)
}

/// A randomized mouse's expected moves at each stop, and its state at the step on show.
struct Odds {
    moves: Vec<f64>,
    now: Whereabouts,
    /// The chance that the probe of this step found it.
    found: f64,
}

impl Odds {
    fn of(chase: &Chase, stops: &[usize], step: usize) -> Option<Self> {
        let mut whereabouts = Whereabouts::new(chase.strategy, chase.spots)?;
        let mut odds = Self { moves: Vec::new(), now: whereabouts.clone(), found: 0.0 };
        let mut made = 0;
        for &stop in stops {
            let found = chase.probes[made..stop].iter().fold(0.0, |_, &probe| whereabouts.probe(probe));
            made = stop;
            odds.moves.push(whereabouts.moves);
            if stop == step {
                (odds.now, odds.found) = (whereabouts.clone(), found);
            }
        }
        Some(odds)
    }
}

fn cache(game: &Game, lane: &Lane, track: &Track, step: usize) -> CacheView {
    match track.is_secret() {
        true => CacheView::hidden(game.policy.label, game.setup.k, "Not in view yet."),
        false => CacheView::at(game, lane, step).0,
    }
}

fn grid(games: &[Game; 2], lanes: &[Lane; 2], tracks: &[Track; 2], step: usize, as_cache: bool) -> Grid {
    let mut grid = Grid::around(&games[0], step);
    for side in (0..2).filter(|&side| !tracks[side].is_secret()) {
        if as_cache {
            grid.add_block(&games[side], &lanes[side], side == 1, None);
        } else {
            grid.blocks.push(tracks[side].block(&grid, side == 1));
        }
    }
    if !as_cache {
        grid.headings = ["Probe", "found"];
    }
    grid
}

fn score(chase: &Chase, game: &Game, [actual, best]: [f64; 2], odds: Option<&Odds>, step: usize) -> Score {
    let is_user = chase.part == Part::Mouse;
    let alg = match odds {
        Some(odds) if chase.oblivious => Tally::new("Expected", odds.now.moves),
        _ => Tally::new(if is_user { "You" } else { "Mouse" }, actual),
    };
    let opt = if chase.hides_opt() { Tally::hidden("OPT") } else { Tally::new("OPT", best) };
    let mut score =
        Score::of_costs(alg, opt, "moves", if is_user { String::new() } else { game.bound().text() });
    let on_coins = odds.filter(|_| step > 0 && !chase.hides_mouse()).map(|odds| {
        let (actual, expected) = (short(actual), short(odds.now.moves));
        match chase.is_adaptive() {
            true => format!(
                "Coins do not help a mouse in view. Unseen, it would expect {expected} moves on these probes."
            ),
            false => format!("This run cost {actual}; the expected cost is {expected}."),
        }
    });
    let exceeds = game
        .bound()
        .ratio()
        .is_some_and(|bound| score.alg.value > score.opt.value.map(|best| best * bound + 1e-9));
    let has_no_ratio = score.drop_ratio_of_zero() && step > 0;
    let on_ratio = (has_no_ratio || exceeds).then(|| {
        if has_no_ratio {
            return "OPT knew where to start and has not moved yet, so there is no ratio.".to_owned();
        }
        let luck =
            if odds.is_some() && !chase.oblivious && !chase.is_adaptive() { " in expectation" } else { "" };
        format!("OPT chooses its own start, so the bound holds{luck} only up to a constant α.")
    });
    let remarks = [Some(chase.cat.rule().to_owned()), on_coins, on_ratio];
    score.note = remarks.into_iter().flatten().collect::<Vec<_>>().join(" ").trim().to_owned();
    score
}

fn sentence(chase: &Chase, mouse: &Hideout, odds: Option<&Odds>, step: usize) -> String {
    let is_last = step == chase.probes.len();
    let who = if chase.part == Part::Mouse { "you" } else { "the mouse" };
    let probe = step.checked_sub(1).map(|time| chase.probes[time] + 1);
    match (probe, chase.cornered, mouse.fled.and(mouse.at)) {
        (_, Some(spot), _) if is_last => {
            format!("The cat has found you in spot {}. Where do you run?", spot + 1)
        }
        (None, ..) if chase.start.is_none() => format!("{} Choose where to start.", chase.strategy.rule()),
        (None, ..) if chase.part == Part::Cat => format!("{} Pick a spot to probe.", chase.strategy.rule()),
        (None, ..) => chase.strategy.rule().to_owned(),
        _ if chase.part == Part::Mouse && is_last => {
            "The cat has given up. Step back to see where OPT hid.".to_owned()
        }
        (Some(probe), ..) if chase.hides_mouse() => {
            format!(
                "The cat probed {probe}. Its chance of finding the mouse was {}.",
                percent(odds.map_or(0.0, |odds| odds.found))
            )
        }
        (Some(probe), _, Some(refuge)) => {
            format!(
                "The cat found {who} in {probe}, and {who} ran to {}{}.",
                refuge + 1,
                chase.strategy.reason()
            )
        }
        (Some(probe), _, None) => format!("The cat probed {probe}, and found nothing."),
    }
}

fn offer_moves(chase: &Chase, board: &mut Board) {
    let (headline, role, prompt) = match chase.part {
        Part::Cat => ("Keep the mouse running.", "You are the cat.", "Probe"),
        Part::Mouse => (
            "Run as little as you can.",
            "You are the mouse.",
            if chase.start.is_some() { "Run to" } else { "Start in" },
        ),
        Part::Onlooker => ("Cat and mouse.", "", ""),
    };
    (board.headline, board.role) = (headline.to_owned(), role.to_owned());
    board.playable = chase.part != Part::Onlooker;
    board.can_undo =
        if chase.part == Part::Mouse { chase.start.is_some() } else { board.playable && board.steps > 0 };
    if board.playable && !board.over {
        let open = (0..chase.spots as Spot).filter(|&spot| Some(spot) != chase.cornered);
        board.choices = open.map(|spot| Choice::tile(&(spot + 1).to_string())).collect();
        (board.prompt, board.has_hint) = (prompt.to_owned(), chase.part == Part::Cat);
    }
    if chase.hides_mouse() && board.steps > 0 {
        board.commands.push(Command::new("reveal", "End and reveal"));
    }
}

pub fn hint(chase: &Chase) -> Result<Hint> {
    let end = chase.probes.len();
    let (spot, why) = match Odds::of(chase, &[end], end).filter(|_| chase.oblivious) {
        Some(Odds { now: Whereabouts { chances, .. }, .. }) => {
            let likeliest = (0..chase.spots)
                .fold(0, |best, spot| if chances[spot] > chances[best] + 1e-12 { spot } else { best });
            (
                likeliest as Spot,
                format!("no spot is more likely to hold the mouse ({})", percent(chances[likeliest])),
            )
        }
        None => {
            let [game, _] = chase.as_paging()?;
            let at = Track::new("", &game, &Lane::alg(&game), false).hideout(end).at;
            (at.unwrap_or(0), "the mouse is there".to_owned())
        }
    };
    Ok(Hint { choice: Some((spot + 1).to_string()), text: format!("Probe {}: {why}.", spot + 1) })
}
