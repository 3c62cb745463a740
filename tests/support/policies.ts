// Policies in code, as students write them.
import { starters } from '../../scripts/lib/starters.ts';

export const STARTERS = starters();

/** A class with these members. */
export const policy = (members, before = '') => `${before}class Policy {\n${members}\n}`;

export const LIFO = policy('load(page) { this.last = page; }\nevict() { return this.last; }');

export const STAMPED_LRU = policy(`time = 0; used = {};
hit(page) { this.used[page] = this.time++; }
load(page) { this.hit(page); }
evict(cached) { return cached.sort((a, b) => this.used[a] - this.used[b])[0]; }`);

export const RING_CLOCK = (bitOnLoad) =>
  policy(`pages = []; bits = []; hand = 0;
constructor(k) { this.k = k; }
hit(page) { this.bits[this.pages.indexOf(page)] = 1; }
load(page) {
  const frame = this.pages.length < this.k ? this.pages.length : (this.hand + this.k - 1) % this.k;
  this.pages[frame] = page;
  this.bits[frame] = ${bitOnLoad};
}
evict(cached) {
  for (;;) {
    const frame = this.hand;
    this.hand = (frame + 1) % this.k;
    if (!this.bits[frame]) return cached[frame];
    this.bits[frame] = 0;
  }
}`);

export const LINKED_LRU = policy(
  `nodes = new Map(); ring = new Node();
hit(page) { this.nodes.get(page).leave().join(this.ring); }
load(page) { this.nodes.set(page, new Node(page).join(this.ring)); }
evict() { const { page } = this.ring.next.leave(); this.nodes.delete(page); return page; }`,
  `class Node {
  constructor(page) { this.page = page; this.next = this.previous = this; }
  leave() { this.previous.next = this.next; this.next.previous = this.previous; return this; }
  join(ring) { this.previous = ring.previous; this.next = ring; ring.previous.next = this; ring.previous = this; return this; }
}\n`,
);

export const RANDOM_MARKING = policy(`marked = new Set();
hit(page) { this.marked.add(page); }
load(page) { this.marked.add(page); }
evict(cached) {
  if (this.marked.size === cached.length) this.marked.clear();
  const unmarked = cached.filter((page) => !this.marked.has(page));
  return unmarked[Math.floor(Math.random() * unmarked.length)];
}`);

/** LRU, but a new page joins behind the `ahead` most recent. */
export const CAUTIOUS_LRU = (ahead) =>
  policy(`order = [];
hit(page) { this.order.splice(this.order.indexOf(page), 1); this.order.push(page); }
load(page) { this.order.splice(Math.max(0, this.order.length - ${ahead}), 0, page); }
evict() { return this.order.shift(); }`);

/** LRU, but the oldest page is spared once if it has had a hit. */
export const SPARING_LRU = policy(`order = new Map();
hit(page) { this.order.delete(page); this.order.set(page, true); }
load(page) { this.order.set(page, false); }
evict() {
  const [oldest, next] = this.order.keys();
  const victim = this.order.get(oldest) ? next : oldest;
  this.order.set(oldest, false);
  this.order.delete(victim);
  return victim;
}`);

/** A link that holds this code. */
export const linkOf = (code, more = '') => `paging?policy=code${more}&code=${encodeURIComponent(code)}`;
