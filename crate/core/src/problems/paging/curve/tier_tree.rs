//! A tier for each time, and the latest time with a tier below a given one. It is a tree of minimums
//! with eight children to a node, which are compared at once as the bytes of a word.

pub type Tier = u8;

/// Above every tier. The top bit of each byte stays free for comparing.
pub const NO_TIER: Tier = 127;
const ONES: u64 = 0x0101_0101_0101_0101;
const TOPS: u64 = ONES << 7;

pub struct TierTree {
    /// The leaves first. A byte is the least of the word with its index, one level down.
    levels: Vec<Vec<[Tier; 8]>>,
}

/// The top bit of each byte that is below `tier`.
#[inline(always)]
fn below(word: [Tier; 8], tier: Tier) -> u64 {
    !((u64::from_le_bytes(word) | TOPS) - ONES * u64::from(tier)) & TOPS
}

#[inline(always)]
fn last_byte(tops: u64) -> usize {
    (tops.leading_zeros() as usize ^ 63) / 8
}

#[inline(always)]
fn least(word: [Tier; 8]) -> Tier {
    let lesser = |left: u64, right: u64| {
        let right_is_less = ((left | TOPS) - right) & TOPS;
        left ^ ((left ^ right) & (right_is_less - (right_is_less >> 7)))
    };
    let word = u64::from_le_bytes(word);
    let word = lesser(word, word >> 32);
    let word = lesser(word, word >> 16);
    lesser(word, word >> 8) as Tier
}

impl TierTree {
    pub fn new(times: usize) -> Self {
        let words =
            std::iter::successors(Some(times / 8 + 1), |&words| (words > 1).then(|| words.div_ceil(8)));
        Self { levels: words.map(|words| vec![[NO_TIER; 8]; words]).collect() }
    }

    /// Gives a tier to a time that has none.
    #[inline(always)]
    pub fn insert(&mut self, time: usize, tier: Tier) {
        let mut index = time;
        for level in &mut self.levels {
            let node = &mut level[index / 8][index % 8];
            if *node <= tier {
                break;
            }
            (*node, index) = (tier, index / 8);
        }
    }

    /// Moves a time to a higher tier, and gives the one that it had.
    #[inline(always)]
    pub fn raise(&mut self, time: usize, tier: Tier) -> Tier {
        let former = self.levels[0][time / 8][time % 8];
        let (mut index, mut minimum) = (time, tier);
        for level in &mut self.levels {
            let mut word = u64::from_le_bytes(level[index / 8]);
            let shift = 8 * (index % 8);
            let before = (word >> shift) as Tier;
            if before == minimum {
                break;
            }
            word ^= u64::from(before ^ minimum) << shift;
            level[index / 8] = word.to_le_bytes();
            (index, minimum) = (index / 8, least(word.to_le_bytes()));
        }
        former
    }

    /// The latest time up to `time` whose tier is below `tier`.
    #[inline(always)]
    pub fn latest_below(&self, time: usize, tier: Tier) -> Option<usize> {
        let (mut height, mut index) = (0, time);
        loop {
            let found = below(self.levels[height][index / 8], tier) & u64::MAX >> (56 - 8 * (index % 8));
            if found != 0 {
                index = index / 8 * 8 + last_byte(found);
                break;
            }
            (height, index) = (height + 1, (index / 8).checked_sub(1)?);
        }
        for level in self.levels[..height].iter().rev() {
            index = 8 * index + last_byte(below(level[index], tier));
        }
        Some(index)
    }
}
