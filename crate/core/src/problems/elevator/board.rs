//! Puts the elevator's board together.

use super::exhibits::exhibit;
use super::lobby::{Lobby, Moment};
use super::scene::scene;
use super::{Patience, ROLES, words};
use crate::Result;
use crate::classics::{self, Mode, amount, bound, plain, samples, tally};
use crate::engine::{self as game, Board, Chart, Choice, Command, Curves, Entry, Form, Scenario, Score};

pub fn board(scenario: &Scenario) -> Result<Board> {
    let mut form = Form::new(scenario);
    let lobby = Lobby::read(&mut form)?;
    let instants = lobby.instants();
    let steps = instants.len() - usize::from(lobby.arrival.is_none());
    let step = scenario.cursor(steps);
    let moment = Moment::at(&lobby, &instants, step);
    let scene = scene(&lobby, moment, exhibit(&mut form, &lobby, moment.clock)?);
    let mut board = Board {
        sentence: words::sentence(&lobby, moment),
        step,
        steps,
        over: lobby.arrival.is_some() && lobby.mode != Mode::Watch,
        charts: charts(&lobby, instants[instants.len() - 1], moment.clock),
        fields: form.fields,
        ..Board::of(game::Scene::Elevator(Box::new(scene)), score(&lobby, moment))
    };
    let lines = [
        ("Delay the commuter.", "You send the elevator."),
        ("Wait or walk?", "Step through the seconds."),
        ("Wait or walk?", "You are in the lobby."),
    ];
    ROLES.introduce(scenario, &mut board, lines)?;
    if lobby.arrival.is_none() {
        offer_moves(&lobby, &mut board);
    } else if lobby.shown == Patience::Equalizing {
        board.commands.push(Command::new("reveal", "Reveal the draw"));
    }
    Ok(board)
}

fn offer_moves(lobby: &Lobby, board: &mut Board) {
    let is_waiter = lobby.mode == Mode::Swapped;
    let wait = |seconds: f64, key| {
        Choice::new(&format!("wait-{}", plain(seconds)), &format!("{} s", amount(seconds)), key)
    };
    let (now, key, later) =
        if is_waiter { ("Walk now", 's', "Walk then") } else { ("Send now", 's', "Send then") };
    board.has_hint = true;
    board.prompt = (if is_waiter { "Wait for" } else { "Hold it for" }).to_owned();
    board.choices =
        vec![wait(lobby.stride(), 'w'), wait(lobby.stride() / 5.0, 'q'), Choice::new("now", now, key)];
    board.entry =
        Some(Entry { label: later.to_owned(), placeholder: "at second".to_owned(), any_key: false });
    if !is_waiter {
        board.commands.push(Command::new("never", "Never send it"));
    }
}

/// The rule's own bound, or for the user the best that any rule has.
fn worst_ratio(lobby: &Lobby) -> f64 {
    (if lobby.mode == Mode::Swapped { Patience::break_even(lobby.times) } else { lobby.patience })
        .worst(lobby.times)
}

fn score(lobby: &Lobby, moment: Moment) -> Score {
    let label = if lobby.is_random() { "Expected" } else { lobby.label };
    let alg = tally(label, lobby.patience.cost(lobby.times, moment.arrival), amount);
    let opt = tally("OPT", lobby.times.opt(moment.arrival), amount);
    let bound =
        (if lobby.mode == Mode::Swapped { "best " } else { "" }).to_owned() + &bound(worst_ratio(lobby));
    classics::score(Score::of_costs(alg, opt, "seconds", bound), words::note(lobby, moment))
}

/// The costs for every arrival up to `end`.
fn charts(lobby: &Lobby, end: f64, clock: f64) -> Vec<Chart> {
    let (times, leaving) = (lobby.times, lobby.leaving().unwrap_or(0.0));
    let arrivals = samples([0.0, end], &[clock, times.saving(), leaving, lobby.just_after(leaving)], false);
    let stops: Vec<usize> = (0..arrivals.len()).collect();
    let costs =
        |patience: Patience| -> Vec<f64> { arrivals.iter().map(|&x| patience.cost(times, x)).collect() };
    let (actual, expected) = (costs(lobby.shown), costs(lobby.patience));
    let most =
        actual.iter().chain(&expected).fold(times.stairs + lobby.scale(), |most, &cost| most.max(cost));
    let curves = Curves {
        title: "Time to the top",
        x_label: "arrival, in seconds",
        unit: "seconds",
        stops: &stops,
        step: 0,
        actual: (lobby.shown != Patience::Equalizing).then_some((lobby.label, actual)),
        expected: lobby.is_random().then_some(&expected),
        opt: Some(arrivals.iter().map(|&arrival| times.opt(arrival)).collect()),
        bound: Some(worst_ratio(lobby)).filter(|ratio| *ratio < 1e6),
    };
    let mut charts = curves.charts(None);
    charts[0].y_range[1] = 1.1 * most;
    // Time is continuous, so the x axis goes from counting samples to counting seconds.
    let x_range = [0.0, end.max(1.5 * lobby.scale())];
    for chart in &mut charts {
        (chart.x_range, chart.cursor, chart.whole_x, chart.seekable) = (x_range, Some(clock), false, false);
        for series in &mut chart.series {
            let xs = if series.label == "Bound" { &x_range[..] } else { &arrivals };
            series.points.iter_mut().zip(xs).for_each(|(point, &x)| point[0] = x);
        }
    }
    charts
}
