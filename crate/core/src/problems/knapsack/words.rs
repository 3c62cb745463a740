//! What there is to say about an item, the outcome and the next move.

use super::packing::Packing;
use super::sack::share;
use super::{Load, Online};
use crate::classics::Mode;
use crate::engine::Hint;

pub fn sentence(packing: &Packing, step: usize, opt: Option<Load>) -> String {
    let sack = &packing.sack;
    let (load, capacity) = (packing.alg(step), sack.text(sack.capacity));
    let (packed, room) = (sack.text(load.weight), sack.text(sack.capacity - load.weight));
    let best = opt.map_or(String::new(), |opt| sack.text(opt.weight));
    match (packing.mode, packing.is_online) {
        (Mode::Swapped, _) if packing.is_over && step == packing.steps() => {
            format!("That is all. You packed {packed} of {capacity}, and OPT {best}.")
        }
        (Mode::Swapped, true) => {
            format!(
                "An item of {} comes, and you have room for {room}. There is no going back.",
                sack.item_text(step)
            )
        }
        (Mode::Swapped, false) => format!("You have packed {packed}, and have room for {room}."),
        (_, false) if step == 0 => {
            "Greedy takes the heaviest item first, and stops at the first that does not fit.".to_owned()
        }
        (_, true) if step == 0 && packing.rule == Online::Eager => {
            "Eager must take or leave each item as it comes. It takes whatever fits.".to_owned()
        }
        (_, true) if step == 0 => {
            "Picky must take or leave each item as it comes. It wants one that fills half the sack."
                .to_owned()
        }
        _ if !sack.fits(0, step - 1) => {
            format!("{} is more than the sack holds, so every method drops it.", sack.item_text(step - 1))
        }
        (_, true) => {
            let deed = match (load.holds(step - 1), sack.fits(load.weight, step - 1)) {
                (true, _) => format!("takes it, and has {packed}"),
                (false, true) => "leaves it, in the hope of a larger one".to_owned(),
                (false, false) => format!("has room for only {room}"),
            };
            format!(
                "{} comes. {} {deed}. With hindsight OPT packs {best}.",
                sack.item_text(step - 1),
                packing.label()
            )
        }
        _ => {
            let left = (0..step).filter(|&item| !load.holds(item) && sack.fits(0, item));
            let end = match left.max_by_key(|&item| sack.weights[item]) {
                Some(item) => format!("stops at a {} that does not fit", sack.item_text(item)),
                None => "has nothing left to try".to_owned(),
            };
            format!(
                "With {} added, greedy packs {packed} and {end}. OPT packs {best}.",
                sack.item_text(step - 1)
            )
        }
    }
}

/// A remark under the sentence.
pub fn note(packing: &Packing, is_empty_handed: bool) -> &'static str {
    match packing.is_online {
        true if packing.is_cruel && packing.is_over => {
            "Take the crumb, and a full load follows. Leave it, and nothing does."
        }
        true if is_empty_handed => "If nothing more comes, the ratio has no bound.",
        true => "Greedy and OPT are there to compare: they see all the items first.",
        false => "More is better here, so the ratio is OPT over ALG.",
    }
}

/// The weights with a button: a crumb, two plain ones, half, just over half, and a full load.
pub fn suggestions(packing: &Packing) -> [String; 6] {
    let capacity = packing.sack.value(packing.sack.capacity);
    [(1.0, 0.0), (20.0, 0.0), (35.0, 0.0), (50.0, 0.0), (50.0, 1.0), (100.0, 0.0)]
        .map(|(percent, extra)| share(capacity, percent, extra))
}

pub fn hint(packing: &Packing) -> Hint {
    let [crumb, .., half, over_half, full] = suggestions(packing);
    let (choice, text) = match (packing.is_online, packing.rule, packing.steps()) {
        (false, _, steps) => {
            let text = format!(
                "Offer {over_half}, {half} and {half}. The first blocks the two that belong together."
            );
            ((steps < 3).then_some(if steps == 0 { over_half } else { half }), text)
        }
        (_, Online::Picky, steps) => {
            ((steps == 0).then_some(crumb), "Offer a crumb, and nothing after it.".to_owned())
        }
        (.., steps) => {
            let text = format!("Offer a crumb, then {full}. The smaller the crumb, the larger the ratio.");
            ((steps < 2).then_some(if steps == 0 { crumb } else { full }), text)
        }
    };
    Hint { choice, text }
}
