//! Faults against cache size. LRU and OPT are stack algorithms: what a cache holds, a larger one holds
//! too, so one pass serves many sizes.

mod lru;
mod opt;
mod tier_tree;

pub use lru::lru_curve;
pub use opt::OptPass;

use crate::problems::paging::{Input, PolicyInfo, Setup, run};

/// One pass for all sizes takes about as long as this many runs.
const RUNS_IN_A_PASS: usize = 3;

/// The faults with each number of frames, none of them 0. `setup.k` is not used.
pub fn curve(policy: &PolicyInfo, setup: &Setup, input: Input, sizes: &[usize]) -> Vec<usize> {
    let one_run = |k| run(policy, &Setup { k, ..setup.clone() }, input).faults;
    match policy.name {
        "lru" if sizes.len() > RUNS_IN_A_PASS => {
            let faults = lru_curve(input);
            sizes.iter().map(|&k| faults[k.min(input.pages)] as usize).collect()
        }
        "opt" if sizes.len() > RUNS_IN_A_PASS => opt_curve(input, sizes, &one_run),
        _ => sizes.iter().map(|&k| one_run(k)).collect(),
    }
}

fn opt_curve(input: Input, sizes: &[usize], one_run: &dyn Fn(usize) -> usize) -> Vec<usize> {
    let useful = |k: usize| k.min(input.pages.max(1));
    // A cache too small for the given start holds a part of it that OPT did not choose, so it needs a run.
    let mut rising: Vec<_> = sizes.iter().map(|&k| useful(k)).filter(|&k| k >= input.initial.len()).collect();
    rising.sort_unstable();
    rising.dedup();
    let mut faults = Vec::new();
    for sizes in rising.chunks(OptPass::MOST_SIZES) {
        let mut pass = OptPass::new(sizes, input.pages, input.initial.len() + input.requests.len());
        pass.serve(input.initial);
        pass.serve(input.requests);
        faults.extend(pass.faults().map(|faults| faults - input.initial.len()));
    }
    let faults_with = |k| rising.binary_search(&useful(k)).map_or_else(|_| one_run(k), |index| faults[index]);
    sizes.iter().map(|&k| faults_with(k)).collect()
}
