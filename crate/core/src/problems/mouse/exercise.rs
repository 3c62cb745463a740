//! Follow a mouse through a list of probes, and count its moves and OPT's.

use super::chase::Chase;
use super::scene::Track;
use super::{PROBLEM, Spot, Strategy, read_probes_field};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::teaching::{Exercise, ExerciseRules, Question, Quiz, Task};
use crate::engine::{Form, Place, Rules, Scenario};
use crate::number::{Notation, counted};
use crate::{Error, Result};

pub const RULES: ExerciseRules = ExerciseRules { settings: &["mouse", "spots", "probes"], read };

const MOST_PROBES: usize = 30;
const DRAWN_PROBES: usize = 7;

fn read(form: &mut Form) -> Result<Box<dyn Exercise>> {
    let strategy = Strategy::read(form, &[Strategy::Lru, Strategy::Fifo])?;
    let spots = form.whole("spots", "Spots m", 4, 3..=6)?;
    let text = form.at(Place::More).area("probes", "Your own probes", "", "1 2 1 1 3 4 1 2");
    let typed = read_probes_field(form, &text, spots)?;
    if typed.len() > MOST_PROBES {
        return Err(Error::new(format!("An exercise has at most {MOST_PROBES} probes.")).at("probes"));
    }
    let is_drawn = typed.is_empty();
    if is_drawn {
        form.seed();
    }
    let ties =
        if strategy == Strategy::Lru { " Of spots that were never probed, it takes the lowest." } else { "" };
    let task = move |seed| {
        let probes = if is_drawn { drawn(strategy, spots, seed)? } else { typed.clone() };
        task(strategy, spots, &probes)
    };
    Ok(Box::new(Quiz {
        problem: &PROBLEM,
        title: strategy.item().label.to_owned(),
        rule: format!("{}{ties} OPT knows every probe, and chooses its own start.", strategy.rule()),
        is_drawn,
        task: Box::new(task),
    }))
}

fn game(strategy: Strategy, spots: usize, probes: &[Spot]) -> Scenario {
    let game = Scenario::new(PROBLEM.name).with("mode", "watch").with("mouse", strategy.item().value);
    game.with("spots", &spots.to_string()).with("probes", &listed(probes, " "))
}

fn listed(spots: &[Spot], between: &str) -> String {
    spots.iter().map(|spot| (spot + 1).to_string()).collect::<Vec<_>>().join(between)
}

fn play(game: &Scenario) -> Result<Chase> {
    let mut form = Form::new(game);
    let record = PROBLEM.record(&mut form)?;
    Chase::play(&mut form, &record)
}

/// A cat that finds the mouse about half the time, so that there is something to follow.
fn drawn(strategy: Strategy, spots: usize, seed: u32) -> Result<Vec<Spot>> {
    let (mut dice, mut probes) = (Seeded::new(seed, Stream::Input), Vec::new());
    for time in 0..DRAWN_PROBES {
        let mouse = Track::of_mouse(&play(&game(strategy, spots, &probes))?).hideout(time).at.unwrap_or(0);
        probes.push(if dice.roll(2) == 0 { mouse } else { dice.roll(spots) as Spot });
    }
    Ok(probes)
}

fn task(strategy: Strategy, spots: usize, probes: &[Spot]) -> Result<Task> {
    let game = game(strategy, spots, probes);
    let chase = play(&game)?;
    let mut questions: Vec<Question> = (0..probes.len()).map(|time| on_probe(&chase, time)).collect();
    questions.extend([on_moves(&chase), on_opt(&chase)]);
    let given = format!(
        "There are {spots} spots, and the mouse starts in spot 1. The cat probes {}.",
        listed(probes, ", ")
    );
    Ok(Task { given, questions, game })
}

fn on_probe(chase: &Chase, time: usize) -> Question {
    let (track, probe) = (Track::of_mouse(chase), chase.probes[time]);
    let [before, after] = [time, time + 1].map(|step| track.hideout(step).at.unwrap_or(0));
    let solution = match before == probe {
        true => {
            format!("It is found in {}, and runs to {}{}.", before + 1, after + 1, chase.strategy.reason())
        }
        false => format!("It is in {}, so the cat finds nothing, and it stays.", before + 1),
    };
    let why_not = |spot: Spot| match chase.probes[..time].iter().rposition(|&earlier| earlier == spot) {
        _ if spot == probe => "The cat is there.".to_owned(),
        _ if before != probe => "A mouse moves only when it is found.".to_owned(),
        _ if chase.strategy == Strategy::Fifo => format!("Spot {} does not follow {}.", spot + 1, before + 1),
        Some(earlier) => format!("Spot {} was probed more recently, at probe {}.", spot + 1, earlier + 1),
        None => format!("Spot {} was never probed either, but is not the lowest such spot.", spot + 1),
    };
    let text = format!("Probe {} is at spot {}. Where is the mouse after it?", time + 1, probe + 1);
    let question = Question::new(text, f64::from(after + 1), Notation::Count, solution);
    (0..chase.spots as Spot).fold(question.hinting("Was the mouse in the probed spot?"), |question, spot| {
        question.mistake(f64::from(spot + 1), why_not(spot))
    })
}

fn on_moves(chase: &Chase) -> Question {
    let (probes, moves) = (chase.steps(), chase.moves(chase.steps()));
    let solution = format!("It is found by {} of the {}.", moves as usize, counted(probes, "probe"));
    Question::new("How often does the mouse move?", moves, Notation::Count, solution)
        .hinting("Count the probes after which it is in another spot.")
        .mistake(probes as f64, "A probe that finds nothing costs nothing.")
        .mistake(probes as f64 - moves, "That counts the probes that find nothing.")
        .mistake(moves + 1.0, "Starting in a spot is no move.")
}

fn on_opt(chase: &Chase) -> Question {
    let (end, track) = (chase.steps(), Track::of_opt(chase, true));
    let mut hideouts: Vec<Spot> = (0..=end).filter_map(|step| track.hideout(step).at).collect();
    hideouts.dedup();
    let moves = chase.opt(end);
    let solution = format!(
        "OPT always hides where the cat comes last: in {}. That is {}.",
        listed(&hideouts, ", then "),
        counted(moves as usize, "move")
    );
    Question::new("How often does OPT move?", moves, Notation::Count, solution)
        .hinting("OPT has to move only when every spot has been probed since its last move.")
        .mistake(moves - 1.0, "Every spot is probed too often for so few moves.")
        .mistake(moves + 1.0, "OPT’s start is free, and it can choose one that the cat comes to last.")
        .mistake(chase.moves(end), "That is how often the mouse moves, without knowing the probes.")
}
