//! A set of times that gives up its latest in a few word operations: a 64-way tree of bits.
//! Its five levels hold 2³⁰ times. They are written out with no branch, which random times would defeat.

/// Bit `i` of a level says that word `i` of the level below is not zero.
#[derive(Debug, Clone, Default)]
pub struct Times {
    levels: [Vec<u64>; 4],
    root: u64,
}

#[inline(always)]
fn bit(index: usize) -> u64 {
    1 << (index % 64)
}

/// The highest child of a word that is not zero.
#[inline(always)]
fn last_child(index: usize, word: u64) -> usize {
    index * 64 + (word.leading_zeros() ^ 63) as usize
}

/// Clears a bit if `should`, and says whether its word is empty.
#[inline(always)]
fn clear(word: &mut u64, index: usize, should: bool) -> bool {
    *word ^= u64::from(should) << (index % 64);
    *word == 0
}

impl Times {
    #[inline(always)]
    pub fn insert(&mut self, time: u32) {
        let time = time as usize;
        if time >> 6 >= self.levels[0].len() {
            self.grow(time);
        }
        let [leaves, low, middle, high] = &mut self.levels;
        leaves[time >> 6] |= bit(time);
        low[time >> 12] |= bit(time >> 6);
        middle[time >> 18] |= bit(time >> 12);
        high[time >> 24] |= bit(time >> 18);
        self.root |= bit(time >> 24);
    }

    #[cold]
    fn grow(&mut self, mut index: usize) {
        for level in &mut self.levels {
            index /= 64;
            level.resize(index + 1, 0);
        }
    }

    /// Removes the latest time of a set that is not empty.
    #[inline(always)]
    pub fn pop_latest(&mut self) -> u32 {
        let [leaves, low, middle, high] = &mut self.levels;
        let in_high = last_child(0, self.root);
        let in_middle = last_child(in_high, high[in_high]);
        let in_low = last_child(in_middle, middle[in_middle]);
        let in_leaves = last_child(in_low, low[in_low]);
        let time = last_child(in_leaves, leaves[in_leaves]);
        let is_empty = clear(&mut leaves[in_leaves], time, true);
        let is_empty = clear(&mut low[in_low], in_leaves, is_empty);
        let is_empty = clear(&mut middle[in_middle], in_low, is_empty);
        let is_empty = clear(&mut high[in_high], in_middle, is_empty);
        clear(&mut self.root, in_high, is_empty);
        time as u32
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn gives_up_times_from_the_latest_across_every_level() {
        let sorted = [59_999_999, 1 << 24, (1 << 24) - 1, 1 << 18, 4096, 4095, 64, 63, 0];
        let mut times = super::Times::default();
        [4, 8, 0, 2, 6, 1, 7, 3, 5].into_iter().for_each(|index| times.insert(sorted[index]));
        assert_eq!(sorted.map(|_| times.pop_latest()), sorted);
    }
}
