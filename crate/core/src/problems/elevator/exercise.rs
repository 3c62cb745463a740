//! Work out how long a commuter and OPT take for one arrival, and the ratio for the worst.

use super::patience::{RIDE, STAIRS, TIME};
use super::{PROBLEM, Patience, STRATEGIES, Strategy, Times};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::teaching::{Exercise, ExerciseRules, Question, Quiz, Task};
use crate::engine::{Form, Objective, Place, Scenario};
use crate::number::{Notation, Quantity, amount, decimal, plain, tidy};
use crate::{Error, Result};

pub const RULES: ExerciseRules =
    ExerciseRules { settings: &["strategy", "elevator", "stairs", "arrival"], read };

/// Times that can be worked with by hand.
const TIME_RANGE: [f64; 2] = [0.1, 1e6];

/// The numbers that were typed. The seed gives the others.
#[derive(Clone, Copy)]
struct Given {
    ride: Option<f64>,
    stairs: Option<f64>,
    arrival: Option<f64>,
}

fn read(form: &mut Form) -> Result<Box<dyn Exercise>> {
    let offered =
        [Strategy::BreakEven, Strategy::WaitFor].map(|strategy| STRATEGIES[strategy as usize].clone());
    let strategy = form.choose("strategy", "Rule", &offered)?;
    form.at(Place::More);
    let given = Given {
        ride: form.optional_quantity(Quantity { range: TIME_RANGE, ..RIDE }, "any")?,
        stairs: form.optional_quantity(Quantity { range: TIME_RANGE, ..STAIRS }, "any")?,
        arrival: form.optional_quantity(Quantity { label: "Arrival", range: TIME_RANGE, ..TIME }, "any")?,
    };
    if given.ride.zip(given.stairs).is_some_and(|(ride, stairs)| stairs <= ride) {
        return Err(Error::new("The stairs must be slower than the ride, or there is nothing to wait for.")
            .at("stairs"));
    }
    let is_drawn = strategy == Strategy::WaitFor || given.ride.and(given.stairs).and(given.arrival).is_none();
    if is_drawn {
        form.seed();
    }
    let who = match strategy {
        Strategy::BreakEven => "This one has the limit whose worst ratio is smallest.",
        _ => "This one has fixed the limit in advance.",
    };
    Ok(Box::new(Quiz {
        problem: &PROBLEM,
        title: strategy.item().label.to_owned(),
        rule: format!(
            "A commuter rides if the elevator comes by a limit, and otherwise takes the stairs then. {who} OPT knows when it comes."
        ),
        is_drawn,
        task: Box::new(move |seed| Ok(task(strategy, given, seed))),
    }))
}

fn task(strategy: Strategy, given: Given, seed: u32) -> Task {
    let mut dice = Seeded::new(seed, Stream::Input);
    let (usual_ride, saving) = (5.0 * (2 + dice.roll(4)) as f64, 5.0 * (6 + dice.roll(7)) as f64);
    let ride = given.ride.or(given.stairs.map(|stairs| tidy(stairs / 4.0))).unwrap_or(usual_ride);
    let times = Times { ride, stairs: given.stairs.unwrap_or(tidy(ride + saving)) };
    let mut around = |time: f64| (time * (0.4 + 1.2 * dice.unit())).ceil();
    let wait = if strategy == Strategy::WaitFor { around(times.saving()) } else { times.saving() };
    let arrival = given.arrival.unwrap_or(around(1.7 * wait));
    let (alg, opt) = (Patience::UpTo(wait).cost(times, arrival), times.opt(arrival));

    let mut story =
        format!("The ride takes {} s, and the stairs {} s.", amount(times.ride), amount(times.stairs));
    let mut game = Scenario::new(PROBLEM.name).with("mode", "watch").with("strategy", strategy.item().value);
    let mut questions = Vec::new();
    if strategy == Strategy::WaitFor {
        story += &format!(" The commuter waits up to {} s.", amount(wait));
        game.set("wait", &plain(wait));
    } else {
        questions.push(on_limit(times));
    }
    questions.extend([
        on_time(times, wait, arrival),
        on_opt(times, arrival, alg),
        Question::on_ratio(Objective::Cost, alg, opt, Notation::Amount),
        on_competitive_ratio(times, wait, alg / opt),
    ]);
    Task {
        given: format!("{story} The elevator comes after {} s.", amount(arrival)),
        questions,
        game: game
            .with("elevator", &plain(times.ride))
            .with("stairs", &plain(times.stairs))
            .with("arrival", &plain(arrival)),
    }
}

fn on_limit(times @ Times { ride, stairs }: Times) -> Question {
    let worst = |wait: f64| decimal(Patience::UpTo(wait).worst(times), 3);
    let best = times.saving();
    let solution = format!(
        "It waits for as long as the ride would save: {} − {} = {} s, with the worst ratio {}.",
        amount(stairs),
        amount(ride),
        amount(best),
        worst(best)
    );
    let question = Question::new(
        "For how many seconds does this commuter wait at most?",
        best,
        Notation::Amount,
        solution,
    );
    [ride, stairs, tidy(stairs + ride)].into_iter().fold(
        question.hinting("How much time does riding save?"),
        |question, wait| {
            question.mistake(
                wait,
                format!(
                    "An elevator just after {} s would then give the ratio {}.",
                    amount(wait),
                    worst(wait)
                ),
            )
        },
    )
}

fn on_time(times @ Times { ride, stairs }: Times, wait: f64, arrival: f64) -> Question {
    let (time, rides) = (Patience::UpTo(wait).cost(times, arrival), arrival <= wait);
    let solution = match rides {
        true => format!(
            "It comes in time, and the commuter rides: {} + {} = {} s.",
            amount(arrival),
            amount(ride),
            amount(time)
        ),
        false => format!(
            "The commuter gives up, and walks: {} + {} = {} s.",
            amount(wait),
            amount(stairs),
            amount(time)
        ),
    };
    Question::new("How many seconds does the commuter take?", time, Notation::Amount, solution)
        .hinting("Does the elevator come by the limit?")
        .mistake_if(rides, tidy(wait + stairs), "The elevator comes before the commuter gives up.")
        .mistake_if(rides, tidy(wait + ride), "The commuter waits only until it comes.")
        .mistake_if(!rides, tidy(arrival + ride), "The commuter has left before it comes.")
        .mistake_if(!rides, tidy(arrival + stairs), "The commuter leaves at the limit, not when it comes.")
        .mistake(if rides { ride } else { stairs }, "That leaves out the wait.")
}

fn on_opt(times @ Times { ride, stairs }: Times, arrival: f64, alg: f64) -> Question {
    let opt = times.opt(arrival);
    let solution = format!(
        "OPT takes the smaller of {} + {} and {}: {} s.",
        amount(arrival),
        amount(ride),
        amount(stairs),
        amount(opt)
    );
    Question::new("How many seconds does OPT take?", opt, Notation::Amount, solution)
        .hinting("OPT either waits for the elevator or walks at once.")
        .mistake(tidy(arrival + ride), "Walking at once is quicker than waiting for it.")
        .mistake(stairs, "Waiting for it is quicker than the stairs.")
        .mistake(ride, "Even OPT has to wait until the elevator comes.")
        .mistake(alg, "That is the commuter’s time, without knowing the arrival.")
}

fn on_competitive_ratio(times: Times, wait: f64, this_arrival: f64) -> Question {
    let (time, opt) = (tidy(wait + times.stairs), times.opt(wait));
    let solution = format!(
        "An elevator just after the limit gives nearly {} / {} = {}.",
        amount(time),
        amount(opt),
        decimal(time / opt, 2)
    );
    Question::new("What is this rule’s competitive ratio?", time / opt, Notation::Count, solution)
        .hinting("Let the elevator come just after the commuter has left.")
        .mistake(
            this_arrival,
            "That is the given arrival’s ratio. The competitive ratio is the worst arrival’s.",
        )
        .mistake(time / times.ride, "That forgets that OPT waits for the elevator too.")
        .mistake(time / times.stairs, "That has OPT walk, but for the worst arrival it rides.")
        .mistake(opt / time, "That is upside down: the commuter’s time goes on top.")
}
