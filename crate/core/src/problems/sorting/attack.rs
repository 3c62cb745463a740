//! The keys on offer, the textbook adversaries, and the goal that they reach.

use super::KEY;
use super::array::{Array, Rule};
use super::game::Keys;
use crate::dice::{Dice, Seeded};
use crate::engine::Hint;
use crate::engine::stepwise::Target;
use crate::number::exact;

const FIRST_KEY: f64 = 50.0;
/// How far a new smallest or largest key is from the last.
const STRIDE: f64 = 6.0;
const MOST_PLACES: i32 = 9;
/// With so few keys to come, every order of them is tried.
const MOST_ORDERS: usize = 2000;

/// The roundest key near the middle of a gap. None if there is no room for one.
pub fn key_for(sorted: &[f64], gap: usize) -> Option<f64> {
    let key = match (gap.checked_sub(1).map(|left| sorted[left]), sorted.get(gap).copied()) {
        (Some(low), Some(high)) => {
            let rounded =
                |places: i32| ((low + high) / 2.0 * 10f64.powi(places)).round() / 10f64.powi(places);
            (0..=MOST_PLACES)
                .map(rounded)
                .find(|&key| low < key && key < high && KEY.read(&exact(key)) == Ok(key))?
        }
        (Some(low), None) => low.floor() + STRIDE,
        (None, high) => high.map_or(FIRST_KEY, |high| high.ceil() - STRIDE),
    };
    (key.abs() <= KEY.range[1]).then_some(key)
}

/// The gap for which most keys must shift, or else that with the least room.
fn tightest(array: &Array, rule: Rule, is_usable: &dyn Fn(usize) -> bool) -> usize {
    if rule == Rule::Insertion {
        return 0;
    }
    // Keys that touch make a run, whose middle is furthest from a free slot, unless it ends at a wall.
    let (mut first, mut best) = (0, (0, usize::MAX, 0));
    for gap in 0..=array.slots.len() {
        let room = array.free_run(gap).len();
        if room == 0 && gap < array.slots.len() {
            continue;
        }
        let inside = if array.free_run(first).is_empty() {
            first
        } else if room == 0 {
            gap
        } else {
            (first + gap) / 2
        };
        for candidate in [inside, gap] {
            let (cost, room) =
                (array.cost_of(candidate, array.free_slot(rule, candidate)), array.free_run(candidate).len());
            if (cost > best.0 || (cost == best.0 && room < best.1)) && is_usable(candidate) {
                best = (cost, room, candidate);
            }
        }
        first = gap;
    }
    best.2
}

pub fn generate(game: &Keys, source: &str, dice: &mut Seeded) -> Option<f64> {
    let (n, time) = (game.n, game.keys.len());
    Some(match source {
        "falling" => (n - time) as f64,
        "rising" => (time + 1) as f64,
        "middle" => (if time % 2 == 0 { time / 2 + 1 } else { n - time / 2 }) as f64,
        "random" => std::iter::repeat_with(|| 1.0 + dice.roll(99.max(5 * n)) as f64)
            .find(|key| !game.keys.contains(key))?,
        _ => {
            let gap = tightest(&game.array, game.rule.unwrap_or(Rule::Gaps), &|gap| {
                key_for(&game.sorted, gap).is_some()
            });
            key_for(&game.sorted, gap)?
        }
    })
}

/// The most writes that can be found for the keys still to come, and the first gap on the way there.
fn costliest(array: &Array, rule: Rule, n: usize) -> (usize, usize) {
    let count = array.slots.len();
    let after = |gap: usize, rest: &dyn Fn(&mut Array) -> usize| {
        let mut next = array.clone();
        (next.store(rule, gap) + rest(&mut next), gap)
    };
    let best = |ways: &mut dyn Iterator<Item = (usize, usize)>| {
        ways.fold((0, 0), |best, way| if way.0 > best.0 { way } else { best })
    };
    if count == n {
        return (0, 0);
    } else if (count + 1..=n)
        .try_fold(1, |orders, gaps| Some(orders * gaps).filter(|&orders| orders <= MOST_ORDERS))
        .is_some()
    {
        return best(&mut (0..=count).map(|gap| after(gap, &|next| costliest(next, rule, n).0)));
    }
    let habits: [&dyn Fn(&Array) -> usize; 4] =
        [&|_| 0, &|array| array.slots.len(), &|array| array.slots.len() / 2, &|array| {
            tightest(array, rule, &|_| true)
        }];
    let keep_to = |habit: &&dyn Fn(&Array) -> usize| {
        after(habit(array), &|next| (count + 1..n).map(|_| next.store(rule, habit(next))).sum())
    };
    best(&mut habits.iter().map(keep_to))
}

pub fn hint(game: &Keys) -> Hint {
    let (rule, count) = (game.rule.unwrap_or(Rule::Gaps), game.sorted.len());
    let (_, best) = costliest(&game.array, rule, game.n);
    let (gap, key) = (best..=count)
        .chain(0..best)
        .find_map(|gap| Some((gap, key_for(&game.sorted, gap)?)))
        .unwrap_or((0, 0.0));
    let why = match rule {
        _ if count == 0 => "The first key always costs one write.",
        Rule::Insertion => "It is the smallest, so every other key has to move.",
        _ if game.array.free_run(gap).is_empty() => "There is no room for it, so other keys have to move.",
        _ => "It uses up the room in one place, so that later keys find none.",
    };
    Hint::new(exact(key), format!("Send {}. {why}", exact(key)))
}

pub fn target(game: &Keys) -> Option<Target> {
    let (n, rule) = (game.n, game.rule?);
    let (writes, _) = costliest(&Array::new(game.rule, n), rule, n);
    let text = format!("Make it write {writes} times for {n} keys, where OPT writes {n} times.");
    (writes > n).then_some(Target::Ratio { text, ratio: writes as f64 / n as f64, grace: 0.0 })
}
