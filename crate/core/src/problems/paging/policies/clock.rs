//! Clock, or second chance. The hand starts at the first frame, clears bits as it passes, evicts
//! the first clear page and rests on the next frame. A hit sets the bit and leaves the hand alone.
//! Courses differ on whether loading sets the bit, so both are here.

use crate::problems::paging::prelude::*;

pub const CLOCK: PolicyInfo = PolicyInfo::of::<Clock<true>>(
    "clock",
    "Clock",
    Nature::Finite,
    Guarantee::KPerPhase,
    "Clock’s hand clears bits until it finds a clear one, and evicts that page. A load or a hit sets the bit.",
).also_called(&["second-chance", "secondchance", "2nd-chance"]);

pub const CLOCK_CLEAR: PolicyInfo = PolicyInfo::of::<Clock<false>>(
    "clock-clear",
    "Clock (clear)",
    Nature::Finite,
    Guarantee::Unknown,
    "Clock’s hand clears bits until it finds a clear one, and evicts that page. Only a hit sets the bit.",
);

#[derive(Clone, Default)]
struct Clock<const LOAD_SETS_BIT: bool> {
    bits: Vec<bool>,
    hand: Frame,
}

impl<const LOAD_SETS_BIT: bool> Policy for Clock<LOAD_SETS_BIT> {
    fn new(_: &Setup) -> Self {
        Self::default()
    }

    #[inline(always)]
    fn hit(&mut self, frame: Frame, _: Request) {
        self.bits[frame] = true;
    }

    #[inline(always)]
    fn evict(&mut self, _: Fault) -> Victim {
        loop {
            let frame = self.hand;
            self.hand = next_in_ring(frame, self.bits.len());
            if !std::mem::take(&mut self.bits[frame]) {
                return Victim::One(frame);
            }
        }
    }

    #[inline(always)]
    fn load(&mut self, frame: Frame, _: Request) {
        *slot(&mut self.bits, frame, false) = LOAD_SETS_BIT;
    }

    fn preload(&mut self, _: Frame, _: Request) {
        self.bits.push(false);
    }

    fn reason(&self, _: &Story) -> String {
        let (behind, ahead) = self.bits.split_at(self.hand);
        sweep_reason(ahead.iter().chain(behind).take_while(|&&bit| bit).count())
    }

    fn memory(&self, names: &Names) -> Memory {
        bits_memory(names, &self.bits, Some(self.hand))
    }

    fn shape(&self, shape: &mut Shape) {
        shape.frames_from(self.hand, |frame| self.bits[frame].into());
    }
}

/// The reason of any policy whose hand sweeps over bits.
pub(super) fn sweep_reason(cleared: usize) -> String {
    match cleared {
        0 => "which was under the hand with a clear bit".to_owned(),
        _ => format!("where the hand found a clear bit after clearing {}", counted(cleared, "bit")),
    }
}

pub(super) fn bits_memory(names: &Names, bits: &[bool], hand: Option<Frame>) -> Memory {
    Memory { hand, ..Memory::captioned("The hand passes over a page with bit 1, and clears the bit.") }
        .with_figures(names, &|frame| bits[frame].into(), |bit| bit.to_string())
}
