//! OPT at every step: a shortest path. A visit blocks one diagonal, so only the best walk on that one branches.

use super::walk::Progress;

/// A walk, as the last of its decisions.
#[derive(Clone, Copy)]
struct Branch {
    parent: usize,
    visit: usize,
    first_goes: bool,
    /// Job 2's waits, and job 1's.
    waits: [usize; 2],
}

pub struct Hindsight {
    /// The first has made no decision.
    branches: Vec<Branch>,
    /// The best at each step.
    best: Vec<usize>,
}

impl Hindsight {
    pub fn of(m: usize, order: &[usize]) -> Self {
        let mut branches = vec![Branch { parent: 0, visit: usize::MAX, first_goes: false, waits: [0; 2] }];
        let (mut on_diagonal, mut best) = (vec![None; 2 * m + 3], vec![0]);
        on_diagonal[m + 1] = Some(0);
        for (visit, &machine) in order.iter().enumerate() {
            let blocked = m + 1 + machine - visit;
            if let Some(parent) = on_diagonal[blocked].take() {
                for (first_goes, diagonal) in [(true, blocked + 1), (false, blocked - 1)] {
                    let mut waits = branches[parent].waits;
                    waits[usize::from(!first_goes)] += 1;
                    if on_diagonal[diagonal].is_none_or(|other: usize| waits < branches[other].waits) {
                        on_diagonal[diagonal] = Some(branches.len());
                        branches.push(Branch { parent, visit, first_goes, waits });
                    }
                }
            }
            // Of equals, the walk that was best before, or a branch of it, so that OPT does not seem to fidget.
            let is_new = |branch: usize| branch != best[visit] && branches[branch].parent != best[visit];
            let merit =
                |&branch: &usize| (branches[branch].waits[0].max(branches[branch].waits[1]), is_new(branch));
            best.push(on_diagonal.iter().flatten().copied().min_by_key(merit).unwrap_or(0));
        }
        Self { branches, best }
    }

    pub fn delay(&self, step: usize) -> usize {
        let [one, other] = self.branches[self.best[step]].waits;
        one.max(other)
    }

    /// The optimum's progress at each step up to this one.
    pub fn walk(&self, order: &[usize], step: usize) -> Vec<Progress> {
        let mut first_goes = vec![false; step];
        let mut branch = self.best[step];
        while branch > 0 {
            let Branch { parent, visit, first_goes: goes, .. } = self.branches[branch];
            (first_goes[visit], branch) = (goes, parent);
        }
        let mut walk = vec![Progress::default()];
        (0..step).for_each(|visit| walk.push(walk[visit].after(order[visit], first_goes[visit])));
        walk
    }
}
