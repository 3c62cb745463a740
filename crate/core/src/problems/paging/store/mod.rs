//! The small data structures that policies are made of.

mod buckets;
mod counted;
mod lists;
mod times;
mod tournament;

pub use buckets::Buckets;
pub use counted::Counted;
pub use lists::Lists;
pub use times::Times;
pub use tournament::Tournament;

/// The slot at `index`, growing the vector to reach it. Growing on demand keeps a huge k cheap.
#[inline(always)]
pub fn slot<T: Clone>(vector: &mut Vec<T>, index: usize, blank: T) -> &mut T {
    if index >= vector.len() {
        grow(vector, index, blank);
    }
    &mut vector[index]
}

#[cold]
fn grow<T: Clone>(vector: &mut Vec<T>, index: usize, blank: T) {
    vector.resize(index + 1, blank);
}

/// The frame after this one, going round.
#[inline(always)]
pub fn next_in_ring(frame: usize, frames: usize) -> usize {
    if frame + 1 == frames { 0 } else { frame + 1 }
}
