//! What is proven about each game that a class can play.

use crate::Result;
use crate::engine::{Form, Scenario, Score, board};
use crate::number::{counted, short};
use crate::problems::paging::Guarantee;
use crate::problems::paging::game::Game;
use crate::problems::ski::{Prices, STRATEGIES, Skier};

const LONG_GAME: usize = 600;

pub struct Theorem {
    pub statement: String,
    pub bound: Option<f64>,
    /// Why a ratio may fall short of the bound.
    pub below: String,
}

/// `score` is that of a finished game of `moves` moves, whose bound knows how many pages were used.
pub fn theorem(game: &Scenario, score: &Score, moves: usize) -> Result<Theorem> {
    let fields = board(game)?.fields;
    let value = |name: &str| fields.iter().find(|field| field.name == name).map_or("", |field| &*field.value);
    let (statement, below) = match game.problem.as_str() {
        "paging" => {
            let paging = Game::read(&mut Form::new(game))?;
            (on_paging(&paging), on_length(game, &paging, moves)?)
        }
        "mouse" => (on_mouse(value("mouse"), value("sight") == "adaptive").to_owned(), String::new()),
        _ => {
            let mut form = Form::new(game);
            let (strategy, prices) =
                (form.pick("strategy", value("strategy"), &STRATEGIES)?, Prices::read(&mut form)?);
            let worst = Skier::read(&mut form, strategy, prices)?.plan.worst(prices).days;
            (on_ski(strategy).to_owned(), format!("The worst season ends on good day {}.", short(worst)))
        }
    };
    // The bound as the scoreboard printed it, so that the two cannot disagree.
    let bound = score.bound.strip_prefix("bound ").and_then(|figure| figure.replace(',', "").parse().ok());
    Ok(Theorem { statement, bound, below })
}

/// Why even perfect play may fall short of the bound.
fn on_length(game: &Scenario, paging: &Game, moves: usize) -> Result<String> {
    if paging.policy.guarantee != Guarantee::KPerPhase
        || paging.policy.name == "lookahead"
        || paging.h < paging.setup.k
    {
        let pays_to_fill = paging.initial.len() < paging.setup.k && !paging.counts_evictions;
        let filling = "Both sides pay to fill the cache, which weighs on a short game.";
        return Ok(if pays_to_fill { filling } else { "" }.to_owned());
    }
    let cruel = |length: usize| {
        let watched = game.clone().with("mode", "watch").with("input", "cruel");
        board(&watched.with("length", &length.max(1).to_string())).map(|board| board.score.ratio_text)
    };
    let (now, later) = (cruel(moves)?, cruel(LONG_GAME)?);
    Ok(format!(
        "Always requesting the absent page gives {now} in {}, and {later} in {LONG_GAME}.",
        counted(moves, "move")
    ))
}

const GENERAL: &str = "With k frames, no deterministic policy is better than k-competitive, and no randomized \
    one better than H(k)-competitive. LRU and FIFO reach k.";

fn on_paging(game: &Game) -> String {
    let label = game.policy.label;
    match game.policy.guarantee {
        _ if game.h == 1 => "When OPT has one frame it faults on every change of page, so no policy does worse.".to_owned(),
        Guarantee::Optimal => "Evicting the page that is needed furthest ahead is optimal on every input.".to_owned(),
        Guarantee::OptimalWithoutNoise => "With exact predictions, evicting the page predicted furthest ahead is \
            optimal. With wrong ones that guarantee is lost."
            .to_owned(),
        Guarantee::KPerPhase if game.h < game.setup.k => {
            format!("{label} with k frames is k/(k−h+1)-competitive against an OPT with only h frames.")
        }
        Guarantee::KPerPhase => format!(
            "{label} is k-competitive: it faults at most k times in a phase, and OPT at least once. No \
             deterministic policy does better, since you can always request the page that it lacks."
        ),
        Guarantee::Harmonic if game.adaptive => {
            "Coins do not help against an adversary who sees the cache: like every marking algorithm, this one \
             faults at most k times in a phase, and can be made to."
                .to_owned()
        }
        Guarantee::Harmonic => "Against an adversary who sees no coin, random marking is (2H(k)−1)-competitive, \
            and H(k)-competitive on k+1 pages. No randomized policy beats H(k)."
            .to_owned(),
        Guarantee::KExpected => "Random eviction is k-competitive in expectation against an adversary who sees \
            no coin. One who sees the cache can make it fault on every request."
            .to_owned(),
        Guarantee::AtMostFourK => format!("The competitive ratio of {label} lies between k+1 and 4k."),
        Guarantee::Unbounded => {
            format!("{label} is not competitive: there are inputs on which its cost outgrows every multiple of OPT’s.")
        }
        Guarantee::Unknown => format!("No textbook bound covers {label}. {GENERAL}"),
    }
}

fn on_mouse(mouse: &str, is_in_view: bool) -> &'static str {
    match mouse {
        "optimal" => "A mouse that knows every probe does best to hide where the cat will come last.",
        _ if is_in_view => {
            "Coins do not help a mouse in view: the cat finds it with every probe, while OPT moves at most \
             once in m−1 probes."
        }
        "marking" => {
            "Out of sight, the marking mouse expects at most H(m−1) moves in a phase, and OPT makes one. A cat \
             that probes at random holds every mouse to that."
        }
        "random" => {
            "The random mouse is (m−1)-competitive, and no better: a cat that cycles through m−1 spots finds it \
             m−1 times on average before it runs to the spot where OPT sits."
        }
        _ => {
            "A cat can force any deterministic mouse to m−1 times OPT’s moves, by always probing where it is. \
             This mouse does no worse than that."
        }
    }
}

fn on_ski(strategy: &str) -> &'static str {
    match strategy {
        "buy-now" => "Buying at once has the ratio p/r: the season may end after one good day.",
        "never" => {
            "Renting for ever is not competitive: its cost grows with the season, and OPT’s stops at p."
        }
        "buy-on" => {
            "Whatever day the skier buys on, the worst season ends on that day. No fixed day beats breaking even."
        }
        "coin" => {
            "One coin chooses between an early day and the break-even day. With the best early day, the expected ratio tends to 1.809 as p/r grows."
        }
        "optimal-random" => {
            "With the buying day drawn from the right distribution, the expected ratio stays below e/(e−1) ≈ \
             1.582, and no randomized strategy does better."
        }
        "predicted" => {
            "With trust λ, the ratio is at most 1+λ if the forecast is right, and 1+1/λ however wrong it is."
        }
        _ => {
            "Renting until the rent would reach the price, then buying, costs less than twice OPT: the ratio is \
             2 − r/p when r divides p. No deterministic strategy does better."
        }
    }
}
