//! The shelf of items, and what each method has packed.

use super::Load;
use super::methods::meet_in_the_middle;
use super::packing::Packing;
use crate::Result;
use crate::engine::{Explanation, Picture, Role, Rules, Showing, Side, Table, TileRow};
use crate::number::plain;

/// The shelf and the sacks at one step.
#[apply(view!)]
pub struct KnapsackScene {
    pub capacity: String,
    pub items: Vec<Item>,
    /// The item that has just come, or waits for the user.
    pub latest: Option<usize>,
    pub sacks: Vec<Packed>,
    #[serde(rename = "exhibit")]
    pub explanation: Explanation,
}

impl Picture for KnapsackScene {
    fn tile_rows(&self, _: &[String]) -> Vec<TileRow> {
        let weights: Vec<String> = self.items.iter().map(|item| item.weight.clone()).collect();
        let packed = |sack: &Packed| {
            let label = format!("{} packs, of {}", sack.label, self.capacity);
            TileRow::new(&label, sack.items.iter().map(|&(item, _)| weights[item].clone()))
        };
        let sacks = self.sacks.iter().filter(|sack| sack.side != Side::Other).map(packed);
        [TileRow::latest("On the shelf", &weights)].into_iter().chain(sacks).collect()
    }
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
    pub side: Side,
    /// "?" while it is a secret.
    pub total: String,
    /// Each item by its place on the shelf, and whether it has just been put in.
    pub items: Vec<(usize, bool)>,
}

/// A method at one step.
#[derive(Clone, Copy)]
pub struct Contender {
    pub label: &'static str,
    pub side: Side,
    /// None while it is a secret.
    pub load: Option<Load>,
}

/// ALG, a method to compare it with, and OPT. The second would give OPT away, so it is kept back with it.
pub fn contenders(packing: &Packing, step: usize, shows_opt: bool) -> Result<[Contender; 3]> {
    let other = || match packing.shows_epsilon() {
        true => packing.fptas(step, packing.epsilon),
        false => Ok(packing.greedy(step)),
    };
    let label = if packing.shows_epsilon() { "FPTAS" } else { "Greedy" };
    Ok([
        Contender { label: packing.label(), side: Side::Alg, load: Some(packing.load(step)) },
        Contender { label, side: Side::Other, load: shows_opt.then(other).transpose()? },
        Contender { label: "OPT", side: Side::Opt, load: shows_opt.then(|| packing.optimum(step)) },
    ])
}

pub fn scene(packing: &Packing, showing: Showing, explanation: Explanation) -> Result<KnapsackScene> {
    let step = showing.step;
    let [now, before] =
        [step, step.saturating_sub(1)].map(|step| contenders(packing, step, showing.shows_opt()));
    let sack = &packing.sack;
    let is_waiting = packing.role == Role::Algorithm && packing.is_online && step < sack.weights.len();
    let shown = packing.weights(step).len() + usize::from(is_waiting);
    let item =
        |item| Item { weight: sack.item_text(item), share: sack.weights[item] as f64 / sack.capacity as f64 };
    let packed = |(Contender { label, side, load }, before): (Contender, Contender)| Packed {
        label,
        side,
        total: load.map_or("?".to_owned(), |load| sack.text(load.weight)),
        items: (0..shown)
            .filter(|&item| load.is_some_and(|load| load.holds(item)))
            .map(|item| (item, !before.load.is_some_and(|load| load.holds(item))))
            .collect(),
    };
    Ok(KnapsackScene {
        capacity: sack.text(sack.capacity),
        items: (0..shown).map(item).collect(),
        latest: shown.checked_sub(1).filter(|_| !packing.is_puzzle()),
        sacks: now?.into_iter().zip(before?).map(packed).collect(),
        explanation,
    })
}

pub fn inventory(packing: &Packing) -> Result<Table> {
    let (sack, step) = (&packing.sack, packing.steps());
    let mut methods = contenders(packing, step, !packing.hides_opt())?;
    // The scene stays with the first full sack that it finds, and a table searches all the items.
    methods[2].load = methods[2].load.and(meet_in_the_middle(packing.weights(step), sack.capacity));
    let row = |head: [String; 2], cell: &dyn Fn(Load) -> String| -> Vec<String> {
        head.into_iter().chain(methods.map(|method| method.load.map_or("?".to_owned(), cell))).collect()
    };
    let item_row = |item: usize| {
        let head = [(item + 1).to_string(), sack.item_text(item).replace(',', "")];
        row(head, &|load| (if load.holds(item) { "packed" } else { "" }).to_owned())
    };
    let mut rows: Vec<_> = (0..packing.weights(step).len()).map(item_row).collect();
    rows.push(row(["Total".to_owned(), String::new()], &|load| plain(sack.value(load.weight))));
    let caption = format!("A knapsack that holds {}", sack.text(sack.capacity));
    Ok(Table::new(&caption, &["Item", "Weight", methods[0].label, methods[1].label, "OPT"], rows))
}
