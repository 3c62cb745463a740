//! Loops that hurt most policies, and what they cost on average where no round costs the same as the last.

use crate::number::gcd;
use crate::problems::paging::Page;
use crate::problems::paging::worst_case::Question;
use crate::problems::paging::worst_case::witness::{repeated, runs};
use crate::solver::{Costs, Findings};

const BATCHES: usize = 20;
const REQUESTS_A_BATCH: usize = 4000;

/// Each with its prefix.
pub fn loops(question: &Question) -> Vec<(Vec<Page>, Vec<Page>)> {
    let k = question.setup.k as Page;
    let without = |spare: Page| (1..=k).map(move |ahead| (spare + ahead) % (k + 1));
    // OPT pays once for each page that is left alone in its turn.
    let dwelling =
        |times: usize| (0..=k).flat_map(|spare| without(spare).cycle().take(times * k as usize)).collect();
    let mut loops = vec![(Vec::new(), (0..=k).collect())];
    loops.extend([1, 2, 4, 12].map(|times| (Vec::new(), dwelling(times))));
    // A page that was loaded first, or used most, and is never wanted again.
    for times in [1, 50] {
        let favourites: Vec<Page> = (0..k).flat_map(|page| std::iter::repeat_n(page, times)).collect();
        loops.extend([0, k - 1].map(|spare| (favourites.clone(), without(spare).collect())));
    }
    loops
}

/// The ratio is the mean less three standard errors, rounded down to a tenth.
pub fn best_on_average(question: &Question) -> Findings {
    let tried = loops(question).into_iter().filter_map(|(prefix, round)| {
        let rounds = REQUESTS_A_BATCH.div_ceil(round.len());
        let requests = repeated(&prefix, &round, rounds * (BATCHES + 2));
        // The first batch is the start, and in the last OPT has less future to plan for.
        let [alg, opt] = runs(question, &requests).map(|mut run| {
            let ends = (1..=BATCHES + 1).map(|batch| prefix.len() + batch * rounds * round.len());
            let totals: Vec<usize> = ends.map(|end| run.skip_to(end).faults).collect();
            totals.windows(2).map(|pair| (pair[1] - pair[0]) as f64 / rounds as f64).collect::<Vec<_>>()
        });
        let mean = |values: &[f64]| values.iter().sum::<f64>() / BATCHES as f64;
        let squares: Vec<f64> = alg.iter().map(|cost| (cost - mean(&alg)).powi(2)).collect();
        let least = mean(&alg) - 3.0 * (mean(&squares) / (BATCHES - 1) as f64).sqrt();
        let ratio = match mean(&opt) {
            0.0 if alg.contains(&0.0) => return None,
            0.0 => Costs { alg: 1, opt: 0 },
            opt => {
                let tenths = ((10.0 * least / opt + 1e-9) as usize).max(10);
                let common = gcd(tenths as u64, 10) as usize;
                Costs { alg: tenths / common, opt: 10 / common }
            }
        };
        Some(Findings { prefix, round, alg: mean(&alg), opt: mean(&opt), ratio, ..Findings::default() })
    });
    tried.reduce(|best, other| if other.ratio.beats(best.ratio) { other } else { best }).unwrap_or_default()
}
