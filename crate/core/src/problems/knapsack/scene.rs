//! The shelf of items, and what each method has packed.

use super::Load;
use super::packing::Packing;
use crate::Result;
use crate::classics::{Exhibit, Mode, plain, table};
use crate::engine::Table;

/// The shelf and the sacks at one step.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "KnapsackScene"))]
pub struct Scene {
    pub capacity: String,
    pub items: Vec<Item>,
    /// The item that has just come, or waits for the user.
    pub latest: Option<usize>,
    pub sacks: Vec<Packed>,
    pub exhibit: Exhibit,
}

/// An item on the shelf.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "KnapsackItem"))]
pub struct Item {
    pub weight: String,
    /// Its share of the capacity, which is above 1 if it can never fit.
    pub share: f64,
}

/// One method's sack.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "KnapsackPacked"))]
pub struct Packed {
    pub label: &'static str,
    #[cfg_attr(test, ts(type = "'alg' | 'other' | 'opt'"))]
    pub side: &'static str,
    /// "?" while it is a secret.
    pub total: String,
    /// Each item by its place on the shelf, and whether it has just been put in.
    pub items: Vec<(usize, bool)>,
}

/// A method's name, its side, and its load unless that is a secret.
pub type Contender = (&'static str, &'static str, Option<Load>);

/// ALG, a method to compare it with, and OPT, whose load the caller has.
pub fn contenders(packing: &Packing, step: usize, opt: Option<Load>) -> Result<[Contender; 3]> {
    let (label, other) = match packing.is_online || packing.is_puzzle() {
        true => ("Greedy", packing.greedy(step)),
        false => ("FPTAS", packing.fptas(step, packing.epsilon)?),
    };
    Ok([
        (packing.label(), "alg", Some(packing.alg(step))),
        (label, "other", opt.and(Some(other))),
        ("OPT", "opt", opt),
    ])
}

pub fn scene(packing: &Packing, step: usize, history: &[[Contender; 3]], exhibit: Exhibit) -> Scene {
    let sack = &packing.sack;
    let is_waiting = packing.mode == Mode::Swapped && packing.is_online && step < sack.weights.len();
    let shown = packing.weights(step).len() + usize::from(is_waiting);
    let item =
        |item| Item { weight: sack.item_text(item), share: sack.weights[item] as f64 / sack.capacity as f64 };
    let packed = |((label, side, load), (.., before)): (Contender, Contender)| Packed {
        label,
        side,
        total: load.map_or("?".to_owned(), |load| sack.text(load.weight)),
        items: (0..shown)
            .filter(|&item| load.is_some_and(|load| load.holds(item)))
            .map(|item| (item, !before.is_some_and(|load| load.holds(item))))
            .collect(),
    };
    Scene {
        capacity: sack.text(sack.capacity),
        items: (0..shown).map(item).collect(),
        latest: shown.checked_sub(1).filter(|_| !packing.is_puzzle()),
        sacks: history[step].into_iter().zip(history[step.saturating_sub(1)]).map(packed).collect(),
        exhibit,
    }
}

pub fn inventory(packing: &Packing) -> Result<Table> {
    let (sack, step) = (&packing.sack, packing.steps());
    let methods = contenders(packing, step, packing.opt(step))?;
    let row = |head: [String; 2], cell: &dyn Fn(Load) -> String| -> Vec<String> {
        head.into_iter().chain(methods.map(|(.., load)| load.map_or("?".to_owned(), cell))).collect()
    };
    let item_row = |item: usize| {
        let head = [(item + 1).to_string(), sack.item_text(item).replace(',', "")];
        row(head, &|load| (if load.holds(item) { "packed" } else { "" }).to_owned())
    };
    let mut rows: Vec<_> = (0..packing.weights(step).len()).map(item_row).collect();
    rows.push(row(["Total".to_owned(), String::new()], &|load| plain(sack.value(load.weight))));
    let caption = format!("A knapsack that holds {}", sack.text(sack.capacity));
    Ok(table(&caption, &["Item", "Weight", methods[0].0, methods[1].0, "OPT"], rows))
}
