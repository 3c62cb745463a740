//! Lower bounds for graphs that are too large: simulated annealing on the loop itself.

use super::witness::{repeated, runs};
use super::{Question, Witness};
use crate::dice::{Dice, Seeded, Stream};
use crate::problems::paging::Page;
use crate::solver::Costs;

/// The rounds of a quick estimate. The last two must cost the same.
const ROUNDS: usize = 4;
/// What one more request in the loop must earn, as a share of the ratio.
const PRICE_OF_LENGTH: f64 = 0.0004;
/// The largest share of the ratio that a step may give up.
const WARMTH: f64 = 0.04;

/// The best witness met in about `effort` replayed requests. `start` if there is no better.
pub fn anneal(question: &Question, start: Witness, effort: usize, report: &mut dyn FnMut(f64)) -> Witness {
    let k = question.setup.k;
    let mut dice = Seeded::new(1, Stream::Sampling);
    let (prefix, longest) = (start.prefix.clone(), start.round.len().max(20 * k));
    let (mut round, mut merit) = (start.round.clone(), 0.0);
    let (mut best, mut work, mut reported) = (start, 0, 0);
    while work < effort && best.opt > 0 {
        let done = work as f64 / effort as f64;
        if work > reported + effort / 20 {
            reported = work;
            report(done);
        }
        let mut next = round.clone();
        for _ in 0..=dice.roll(2) {
            mutate(&mut next, question.pages.min(2 * k + 1), &mut dice);
        }
        work += prefix.len() + ROUNDS * next.len() + 100;
        let Some(costs) = estimate(question, &prefix, &next).filter(|_| next.len() <= longest) else {
            continue;
        };
        let next_merit =
            costs.alg as f64 / costs.opt.max(1) as f64 * (1.0 - PRICE_OF_LENGTH * next.len() as f64);
        if costs.beats(best.costs()) {
            // An estimate can be fooled by a cost that does not last.
            let settled = Witness::settle(question, &prefix, &next, &mut work);
            match settled
                .filter(|other| other.costs().beats(best.costs()) && other.holds(question, &mut work))
            {
                Some(better) => best = better,
                None => continue,
            }
        }
        if next_merit >= merit * (1.0 - WARMTH * (1.0 - done) * dice.unit().powi(4)) {
            (round, merit) = (next, next_merit);
        }
    }
    best
}

fn estimate(question: &Question, prefix: &[Page], round: &[Page]) -> Option<Costs> {
    let requests = repeated(prefix, round, ROUNDS);
    let [alg, opt] = runs(question, &requests).map(|mut run| {
        let [first, second, third] =
            [2, 1, 0].map(|left| run.skip_to(requests.len() - left * round.len()).faults);
        (third - second == second - first).then_some(third - second)
    });
    Some(Costs { alg: alg.filter(|&faults| faults > 0)?, opt: opt? })
}

fn mutate(round: &mut Vec<Page>, pages: usize, dice: &mut Seeded) {
    let (at, other) = (dice.roll(round.len()), dice.roll(round.len()));
    // Mostly a page that is already in use: any other costs OPT a fault.
    let page = if dice.roll(8) == 0 { dice.roll(pages) as Page } else { round[other] };
    let stretch = at..round.len().min(at + 1 + dice.roll(pages));
    let (replaced, new) = match dice.roll(8) {
        0 if stretch.len() < round.len() => (stretch, Vec::new()),
        1 if round.len() > 1 => (at..at + 1, Vec::new()),
        2 => (at..at + 1, vec![page]),
        3 => (at..at, round[stretch].to_vec()),
        4 => (other..other, round[stretch].to_vec()),
        5 => (stretch.clone(), round[stretch].iter().flat_map(|&page| [page, page]).collect()),
        _ => (at..at, vec![page; 1 + dice.roll(3)]),
    };
    *round = [&round[..replaced.start], &new, &round[replaced.end..]].concat();
}
