//! A user's own design, on one queue. A page that enters in the middle of n others has ⌊n/2⌋ of
//! them behind it. A given start is queued oldest at the back, with counters 0. Evicting the lowest
//! counter takes up to k steps, and ties go to the page furthest back.

use crate::problems::paging::Design;
use crate::problems::paging::design::{Enter, Evict, OnHit};
use crate::problems::paging::prelude::*;

pub const CUSTOM: PolicyInfo = PolicyInfo::of::<Custom>(
    "custom",
    "Your design",
    Nature::Finite,
    Guarantee::Unknown,
    "Your design keeps one queue. You choose where a page enters, what a hit does, and which page leaves.",
);

#[derive(Clone, Default)]
struct Custom {
    design: Design,
    queue: Line,
    counters: Vec<u8>,
    /// How many queued pages have each counter.
    census: [usize; 4],
}

impl Custom {
    fn set_counter(&mut self, frame: Frame, counter: u8) {
        self.census[usize::from(self.counters[frame])] -= 1;
        self.census[usize::from(counter)] += 1;
        self.counters[frame] = counter;
    }

    fn admit(&mut self, frame: Frame, enter: Enter, counter: u8) {
        *slot(&mut self.counters, frame, 0) = counter;
        self.census[usize::from(counter)] += 1;
        self.queue.insert(frame, enter);
    }
}

impl Policy for Custom {
    fn new(setup: &Setup) -> Self {
        Self { design: setup.design, ..Self::default() }
    }

    fn hit(&mut self, frame: Frame, _: Request) {
        match self.design.on_hit() {
            OnHit::Stay => {}
            OnHit::Up => self.queue.move_up(frame),
            OnHit::Front => self.queue.send_to_front(frame),
            OnHit::Count => self.set_counter(frame, (self.counters[frame] + 1).min(self.design.top())),
        }
    }

    fn evict(&mut self, _: Fault) -> Victim {
        let victim = match self.design.evict() {
            Evict::Back => self.queue.back(),
            Evict::Front => self.queue.front(),
            Evict::SecondChance => loop {
                let frame = self.queue.back();
                let Some(lower) = self.counters[frame].checked_sub(1) else { break frame };
                self.set_counter(frame, lower);
                self.queue.send_to_front(frame);
            },
            Evict::Lowest => {
                let lowest = self.census.iter().take_while(|&&pages| pages == 0).count() as u8;
                self.queue.iter().find(|&frame| self.counters[frame] == lowest).expect("the cache is full")
            }
        };
        self.census[usize::from(self.counters[victim])] -= 1;
        self.queue.remove(victim);
        Victim::One(victim)
    }

    fn load(&mut self, frame: Frame, _: Request) {
        self.admit(frame, self.design.enter(), self.design.start());
    }

    fn preload(&mut self, frame: Frame, _: Request) {
        self.admit(frame, Enter::Front, 0);
    }

    fn reason(&self, story: &Story) -> String {
        let counter = self.counters[story.frame];
        match self.design.evict() {
            Evict::Back => "which was at the back of the queue".to_owned(),
            Evict::Front => "which was at the front of the queue".to_owned(),
            Evict::Lowest => format!("the page furthest back with the lowest counter ({counter})"),
            Evict::SecondChance => {
                let behind = self.queue.iter().take_while(|&frame| frame != story.frame).count();
                match usize::from(counter) * self.counters.len() + behind {
                    0 => "which was at the back with counter 0".to_owned(),
                    spared => format!(
                        "which reached the back with counter 0 after {}",
                        counted(spared, "second chance")
                    ),
                }
            }
        }
    }

    fn memory(&self, names: &Names) -> Memory {
        let memory = Memory::default().with_queue("Back to front", names, &mut self.queue.iter());
        match self.design.has_counters() {
            true => memory.with_badges(names, &|frame| self.counters[frame].to_string()),
            false => memory,
        }
    }

    fn shape(&self, shape: &mut Shape) {
        let matters = u32::from(self.design.reads_counters());
        self.queue.iter().for_each(|frame| shape.frame(frame, matters * u32::from(self.counters[frame])));
    }
}

/// The link that closes the ring, between the front and the back.
const END: usize = 0;
/// A link that marks the middle. It is moved only when a page enters there.
const MIDDLE: usize = 1;
const MARKERS: usize = 2;

#[derive(Clone, Copy, Default)]
struct Link {
    behind: usize,
    ahead: usize,
    is_behind_middle: bool,
}

/// A queue of frames in which every move takes constant amortised time.
#[derive(Clone)]
struct Line {
    links: Vec<Link>,
    length: usize,
    behind_middle: usize,
}

impl Default for Line {
    fn default() -> Self {
        let marker = |other| Link { behind: other, ahead: other, is_behind_middle: false };
        Self { links: vec![marker(MIDDLE), marker(END)], length: 0, behind_middle: 0 }
    }
}

impl Line {
    fn back(&self) -> Frame {
        self.ahead_of(END) - MARKERS
    }

    fn front(&self) -> Frame {
        let last = self.links[END].behind;
        (if last == MIDDLE { self.links[MIDDLE].behind } else { last }) - MARKERS
    }

    /// From the back to the front.
    fn iter(&self) -> impl Iterator<Item = Frame> + '_ {
        let frame_ahead = |link| self.ahead_of(link).checked_sub(MARKERS);
        std::iter::successors(frame_ahead(END), move |frame| frame_ahead(frame + MARKERS))
    }

    fn insert(&mut self, frame: Frame, enter: Enter) {
        match enter {
            Enter::Front => self.put(frame, self.links[END].behind, false),
            Enter::Back => self.put(frame, END, true),
            Enter::Middle => {
                self.centre();
                self.put(frame, MIDDLE, false);
            }
        }
    }

    fn remove(&mut self, frame: Frame) {
        let Link { behind, ahead, is_behind_middle } = self.links[frame + MARKERS];
        (self.links[behind].ahead, self.links[ahead].behind) = (ahead, behind);
        self.length -= 1;
        self.behind_middle -= usize::from(is_behind_middle);
    }

    fn send_to_front(&mut self, frame: Frame) {
        self.remove(frame);
        self.insert(frame, Enter::Front);
    }

    fn move_up(&mut self, frame: Frame) {
        let passed = self.ahead_of(frame + MARKERS);
        if passed != END {
            self.remove(frame);
            self.put(frame, passed, self.links[passed].is_behind_middle);
        }
    }

    fn ahead_of(&self, link: usize) -> usize {
        let next = self.links[link].ahead;
        if next == MIDDLE { self.links[MIDDLE].ahead } else { next }
    }

    /// Puts a frame just ahead of the link `behind`.
    fn put(&mut self, frame: Frame, behind: usize, is_behind_middle: bool) {
        let (link, ahead) = (frame + MARKERS, self.links[behind].ahead);
        *slot(&mut self.links, link, Link::default()) = Link { behind, ahead, is_behind_middle };
        (self.links[behind].ahead, self.links[ahead].behind) = (link, link);
        self.length += 1;
        self.behind_middle += usize::from(is_behind_middle);
    }

    /// Hands frames across the marker until half of them are behind it.
    fn centre(&mut self) {
        while self.behind_middle != self.length / 2 {
            let needs_more = self.behind_middle < self.length / 2;
            let Link { behind, ahead, .. } = self.links[MIDDLE];
            let frame = (if needs_more { ahead } else { behind }) - MARKERS;
            self.remove(frame);
            self.put(frame, if needs_more { behind } else { MIDDLE }, needs_more);
        }
    }
}
