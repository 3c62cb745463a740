//! Cuts out of a witness whatever it can do without.

use super::{Question, Witness};

/// Tries every cut, the long ones first, until none helps or `effort` requests have been replayed.
pub fn shorten(question: &Question, mut witness: Witness, effort: usize) -> Witness {
    let mut work = 0;
    let mut cut = witness.length();
    let mut has_shrunk = false;
    while work < effort {
        let mut at = 0;
        while at + cut <= witness.length() && work < effort {
            match without(question, &witness, at, cut, &mut work) {
                Some(shorter) => (witness, has_shrunk) = (shorter, true),
                // Long cuts are many, and tried only here and there.
                None => at += cut.div_ceil(4),
            }
        }
        cut = match cut {
            1 if !std::mem::take(&mut has_shrunk) => break,
            1 => witness.length(),
            _ => cut - 1,
        };
    }
    witness
}

/// The witness less `cut` requests from `at`, if that is shorter once settled and earns as much.
fn without(
    question: &Question,
    witness: &Witness,
    at: usize,
    cut: usize,
    work: &mut usize,
) -> Option<Witness> {
    let (mut prefix, mut round) = (witness.prefix.clone(), witness.round.clone());
    match at.checked_sub(prefix.len()) {
        Some(at) if cut < round.len() => drop(round.drain(at..at + cut)),
        None if at + cut <= prefix.len() => drop(prefix.drain(at..at + cut)),
        _ => return None,
    }
    Witness::settle(question, &prefix, &round, work).filter(|other| {
        other.length() < witness.length()
            && !witness.costs().beats(other.costs())
            && other.holds(question, work)
    })
}
