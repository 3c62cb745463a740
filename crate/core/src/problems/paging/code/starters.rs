//! Code to start from. From an empty cache each acts as the built-in policy of its name.

/// A whole program.
#[apply(view!)]
#[derive(Copy)]
pub struct Starter {
    pub name: &'static str,
    pub label: &'static str,
    pub code: &'static str,
}

pub const STARTERS: [Starter; 3] = [
    Starter {
        name: "fifo",
        label: "FIFO",
        code: "\
// FIFO: the first in is the first out.
class Policy {
  queue = [];

  // A request for a cached page.
  hit(page) {}

  // A page has come into the cache.
  load(page) {
    this.queue.push(page);
  }

  // page needs room. Return the page to leave.
  // cached is an array of the frames' pages.
  evict(cached, page) {
    return this.queue.shift();
  }
}
",
    },
    Starter {
        name: "lru",
        label: "LRU",
        code: "\
// LRU: evict the page that was used least recently.
class Policy {
  // A Set keeps the order in which it was filled.
  order = new Set();

  hit(page) {
    this.order.delete(page);
    this.order.add(page);
  }

  load(page) {
    this.order.add(page);
  }

  evict(cached, page) {
    const [oldest] = this.order;
    this.order.delete(oldest);
    return oldest;
  }
}
",
    },
    Starter {
        name: "clock",
        label: "Clock",
        code: "\
// Clock: a page with bit 1 gets a second chance.
class Policy {
  // The ring, starting at the hand.
  bits = new Map();

  hit(page) { this.bits.set(page, 1); }
  load(page) { this.bits.set(page, 1); }

  evict(cached, page) {
    for (const [next, bit] of this.bits) {
      this.bits.delete(next);
      if (bit === 0) return next;
      // It goes behind the hand.
      this.bits.set(next, 0);
    }
  }
}
",
    },
];
