//! Frames ordered by a count and then by recency, in constant amortised time.

use super::slot;
use crate::problems::paging::Frame;

const EMPTY: u32 = u32::MAX;

#[derive(Debug, Clone, Copy, Default)]
struct Member {
    count: u32,
    older: u32,
    newer: u32,
}

/// One ring of frames for each count.
#[derive(Debug, Clone, Default)]
pub struct Buckets {
    members: Vec<Member>,
    /// The least recent frame with each count.
    oldest: Vec<u32>,
    /// No frame but `newcomer` has a lower count. It only rises, which pays for the search.
    floor: u32,
    newcomer: Frame,
}

impl Buckets {
    pub fn count(&self, frame: Frame) -> u32 {
        self.members[frame].count
    }

    #[inline(always)]
    pub fn admit(&mut self, frame: Frame, count: u32) {
        self.newcomer = frame;
        self.link(frame, count);
    }

    #[inline(always)]
    pub fn raise(&mut self, frame: Frame) {
        let count = self.unlink(frame);
        self.link(frame, count + 1);
    }

    /// Removes the least recent of the frames with the lowest count. `admit` must follow.
    #[inline(always)]
    pub fn pop_least(&mut self) -> Frame {
        let mut frame = self.newcomer;
        if self.count(frame) >= self.floor {
            while self.oldest[self.floor as usize] == EMPTY {
                self.floor += 1;
            }
            frame = self.oldest[self.floor as usize] as Frame;
        }
        self.unlink(frame);
        frame
    }

    /// The frames in the order in which they would leave.
    pub fn iter(&self) -> impl Iterator<Item = Frame> + '_ {
        self.oldest.iter().filter(|&&first| first != EMPTY).flat_map(move |&first| {
            let newer = move |&frame: &Frame| {
                Some(self.members[frame].newer as Frame).filter(|&next| next != first as Frame)
            };
            std::iter::successors(Some(first as Frame), newer)
        })
    }

    #[inline(always)]
    fn link(&mut self, frame: Frame, count: u32) {
        let node = frame as u32;
        let first = slot(&mut self.oldest, count as usize, EMPTY);
        let (older, newer) = if *first == EMPTY {
            *first = node;
            (node, node)
        } else {
            let last = std::mem::replace(&mut self.members[*first as usize].older, node);
            self.members[last as usize].newer = node;
            (last, *first)
        };
        *slot(&mut self.members, frame, Member::default()) = Member { count, older, newer };
    }

    #[inline(always)]
    fn unlink(&mut self, frame: Frame) -> u32 {
        let Member { count, older, newer } = self.members[frame];
        self.members[older as usize].newer = newer;
        self.members[newer as usize].older = older;
        let first = &mut self.oldest[count as usize];
        if *first == frame as u32 {
            *first = if newer == frame as u32 { EMPTY } else { newer };
        }
        count
    }
}
