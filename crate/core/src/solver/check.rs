//! The checker. It knows nothing of how a certificate was found, and uses nothing of the search.

/// The claim that ALG ≤ (above / below) · OPT + a constant, on every path through a graph.
#[derive(Debug, Clone)]
pub struct Certificate {
    pub above: u64,
    pub below: u64,
    /// For each node, its potential times `below`.
    pub potentials: Vec<i64>,
}

/// Why a certificate proves nothing.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Flaw {
    NoRatio,
    NegativePotential {
        node: usize,
    },
    /// It has no move, or one that leads out of the graph.
    Unexplored {
        node: usize,
    },
    /// ALG + ΔΦ is more than the ratio times OPT.
    Overdrawn {
        node: usize,
        to: usize,
    },
}

/// Tells its second argument of each move from a node: where it leads, ALG's cost and OPT's.
type Moves<'a> = &'a dyn Fn(usize, &mut dyn FnMut(usize, u32, u32));

impl Certificate {
    /// Gives the number of moves that it has verified.
    pub fn verify(&self, moves: Moves) -> Result<usize, Flaw> {
        if self.below == 0 || self.potentials.is_empty() {
            return Err(Flaw::NoRatio);
        }
        let mut verified = 0;
        for (node, &before) in self.potentials.iter().enumerate() {
            let (mut flaw, earlier) = ((before < 0).then_some(Flaw::NegativePotential { node }), verified);
            moves(node, &mut |to, alg, opt| {
                verified += 1;
                let Some(&after) = self.potentials.get(to) else {
                    return flaw = Some(Flaw::Unexplored { node });
                };
                let spent = i128::from(self.below) * i128::from(alg) + i128::from(after) - i128::from(before);
                if spent > i128::from(self.above) * i128::from(opt) {
                    flaw = flaw.or(Some(Flaw::Overdrawn { node, to }));
                }
            });
            if let Some(flaw) = flaw.or((verified == earlier).then_some(Flaw::Unexplored { node })) {
                return Err(flaw);
            }
        }
        Ok(verified)
    }
}
