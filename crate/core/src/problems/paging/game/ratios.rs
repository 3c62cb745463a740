//! Ratio against k: the bounds, and what the adversaries really achieve.

use super::pages::stock_name;
use super::{PagingGame, Panel};
use crate::engine::{Chart, Series, Side, Stroke};
use crate::number::harmonic;
use crate::problems::paging::expected::{Effort, expected};
use crate::problems::paging::policies::{lru::LRU, opt::OPT, random_mark::RANDOM_MARK};
use crate::problems::paging::{Adversary, Input, Nature, PolicyInfo, Setup, first_pages, run};

const LARGEST_K: usize = 10;
const REQUESTS_PER_FRAME: usize = 60;

pub fn panel(game: &PagingGame) -> Panel {
    let is_deterministic = matches!(game.policy.nature, Nature::Finite | Nature::Counting);
    let (policy, adversary) = match game.policy.name {
        "lookahead" => (game.policy, Adversary::AgainstLookahead),
        "lfu" | "lfu-ever" | "lfu-fifo" => (game.policy, Adversary::AgainstLfu),
        name if is_deterministic && name != "you" => (game.policy, Adversary::Cruel),
        _ => (&LRU, Adversary::Cruel),
    };
    // Code may fail with other frames and pages than the game's, and is then left out.
    let program = game
        .setup
        .program()
        .map(|program| program.on_pages(LARGEST_K + 1, &|page| stock_name(page as usize, true)));
    let setup = Setup { program, ..game.setup.clone() };
    let curve = |ratio: &dyn Fn(usize) -> f64| (1..=LARGEST_K).map(|k| [k as f64, ratio(k)]).collect();
    let measured = |policy: &PolicyInfo, adversary: Adversary, role| {
        let label = format!("{}: {}", policy.label, adversary.phrase());
        Series::new(
            &label,
            role,
            Stroke::Dots,
            curve(&|k| achieved(policy, adversary, &Setup { k, ..setup.clone() })),
        )
    };
    let mut series = vec![
        measured(policy, adversary, Side::Alg),
        measured(&RANDOM_MARK, Adversary::Cyclic, Side::Other),
        measured(&RANDOM_MARK, Adversary::Uniform, Side::Other),
        Series::new("k", Side::Bound, Stroke::Dashed, curve(&|k| k as f64)),
        Series::new("2H(k)", Side::Other, Stroke::Dashed, curve(&|k| 2.0 * harmonic(k))),
        Series::new("H(k)", Side::Other, Stroke::Dashed, curve(&harmonic)),
    ];
    if setup.check().is_err() {
        series.remove(0);
    }
    let chart = Chart {
        x_range: [1.0, LARGEST_K as f64],
        y_range: [0.0, LARGEST_K as f64 + 1.0],
        cursor: (game.setup.k <= LARGEST_K).then_some(game.setup.k as f64),
        ..Chart::new("Ratio against k", "frames k", "ratio", series)
    };
    let note = format!(
        "Dashed lines are theorems: no deterministic policy beats k, no randomized one beats H(k), and random marking stays under 2H(k). \
         Dots are measured on k+1 pages from a full cache, over {REQUESTS_PER_FRAME}·k turns, with expected cost for random marking. \
         A ratio with no bound leaves the chart; its table has the figures."
    );
    Panel::Ratios { chart, note }
}

/// ALG / OPT when an adversary plays from a full cache.
fn achieved(policy: &PolicyInfo, adversary: Adversary, setup: &Setup) -> f64 {
    let (initial, pages) = (first_pages(setup.k), first_pages(setup.k + 1));
    let repeats = if adversary == Adversary::AgainstLookahead { setup.lookahead + 1 } else { 1 };
    let requests = adversary.play(
        policy,
        setup,
        Input::new(&initial, &[]),
        &pages,
        REQUESTS_PER_FRAME * setup.k * repeats,
    );
    let input = Input::new(&initial, &requests);
    expected(policy, setup, input, Effort::LIVE).faults / run(&OPT, setup, input).faults.max(1) as f64
}
