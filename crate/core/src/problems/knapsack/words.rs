//! What there is to say about an item, the outcome and the next move.

use super::Online;
use super::packing::Packing;
use super::sack::{WEIGHT, share};
use crate::engine::{Hint, Ratio, Role, Rules, Showing};
use crate::number::{amount, tidy};

pub fn introduction(packing: &Packing) -> (String, &'static str) {
    let (headline, part) = match (packing.role, packing.is_online) {
        (Role::Adversary, true) => ("Fool the packer.", "You offer the items."),
        (Role::Onlooker, true) => ("Take it or leave it?", "Step through the items."),
        (Role::Algorithm, true) => ("Take it or leave it?", "You pack."),
        (Role::Adversary, false) => ("Fool greedy.", "You choose the weights."),
        (Role::Onlooker, false) => ("Greedy against OPT.", "Step through the items."),
        (Role::Algorithm, false) => ("Fill the sack.", "You see every item."),
    };
    (headline.to_owned(), part)
}

pub fn premise(packing: &Packing) -> String {
    let capacity = packing.sack.text(packing.sack.capacity);
    let how = match (packing.is_online, packing.role) {
        (true, _) => " Each item must be taken or left as it comes.",
        (false, Role::Algorithm) => "",
        (false, _) => " Greedy is a warm-up: it is not online, since it sees every item, but it is hasty.",
    };
    format!("The sack holds a weight of {capacity}, and the fuller it is, the better.{how}")
}

pub fn sentence(packing: &Packing, showing: Showing) -> String {
    let (sack, step) = (&packing.sack, showing.step);
    let (load, capacity) = (packing.load(step), sack.text(sack.capacity));
    let (packed, room) = (sack.text(load.weight), sack.text(sack.capacity - load.weight));
    let on_opt = |before: &str, after: &str| {
        showing.opt().map_or(String::new(), |opt| format!("{before} {}{after}", amount(opt)))
    };
    match (packing.role, packing.is_online) {
        (Role::Algorithm, _) if packing.is_over && step == packing.steps() => {
            format!("That is all. You packed {packed} of {capacity}{}.", on_opt(", and OPT", ""))
        }
        (Role::Algorithm, true) => {
            format!(
                "An item of {} comes, and you have room for {room}. There is no going back.",
                sack.item_text(step)
            )
        }
        (Role::Algorithm, false) => format!("You have packed {packed}, and have room for {room}."),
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
                "{} comes. {} {deed}.{}",
                sack.item_text(step - 1),
                packing.label(),
                on_opt(" With hindsight OPT packs", ".")
            )
        }
        _ => {
            let left = (0..step).filter(|&item| !load.holds(item) && sack.fits(0, item));
            let end = match left.max_by_key(|&item| sack.weights[item]) {
                Some(item) => format!("stops at a {} that does not fit", sack.item_text(item)),
                None => "has nothing left to try".to_owned(),
            };
            format!(
                "With {} added, greedy packs {packed} and {end}.{}",
                sack.item_text(step - 1),
                on_opt(" OPT packs", ".")
            )
        }
    }
}

/// A remark under the sentence.
pub fn note(packing: &Packing, showing: Showing) -> &'static str {
    match packing.is_online {
        _ if packing.is_shelf_full() => "The shelf is full. Undo or restart to play on.",
        true if packing.is_cruel && packing.is_over => {
            "Take the crumb, and a full load follows. Leave it, and nothing does."
        }
        true if showing.score.quotient == Ratio::Infinite => "If nothing more comes, the ratio has no bound.",
        true => "Greedy and OPT are there to compare: they see all the items first.",
        false => {
            "More is better here, so the ratio is OPT’s load divided by the other’s. FPTAS, a fully polynomial-time approximation scheme, works longer and comes nearer to OPT."
        }
    }
}

pub fn hint(packing: &Packing) -> Hint {
    let ([crumb, .., half, over_half, _, full], steps) = (packing.suggestions(), packing.steps());
    let sack = &packing.sack;
    match (packing.is_online, packing.rule) {
        _ if packing.role == Role::Algorithm => hint_for_packer(packing),
        _ if packing.is_out_of_reach(steps) => {
            Hint::new(crumb, "No further item can spoil this sack enough. Undo or restart for another try.")
        }
        (false, _) => {
            // Half of an odd capacity is rounded down, so one grain more would still fit beside it.
            let capacity = sack.value(sack.capacity);
            let [least, most] = [&half, &over_half].map(|weight| WEIGHT.read(weight).unwrap_or(0.0));
            let over_half =
                if tidy(least + most) <= capacity { share(capacity, 50.0, 2.0) } else { over_half };
            let text = format!(
                "Offer {over_half}, {half} and {half}. The first blocks the two that belong together."
            );
            let has_blocker = sack
                .weights
                .iter()
                .any(|&weight| tidy(sack.value(weight) + least) > capacity && weight <= sack.capacity);
            Hint::new(if has_blocker { half } else { over_half }, text)
        }
        (true, Online::Picky) => Hint::new(crumb, "Offer a crumb, and nothing after it."),
        (true, Online::Eager) => {
            let text = format!("Offer a crumb, then {full}. The smaller the crumb, the larger the ratio.");
            Hint::new(if packing.load(steps).weight == 0 { crumb } else { full }, text)
        }
    }
}

/// It follows greedy, since the optimum is what the user has to find.
fn hint_for_packer(packing: &Packing) -> Hint {
    let fitting = packing.fitting();
    if packing.is_online {
        return match fitting.contains(&packing.steps()) {
            true => Hint::new("take", "No rule is safe here, but an empty sack is the worst of all."),
            false => Hint::new("leave", "It does not fit."),
        };
    }
    match fitting.into_iter().max_by_key(|&item| packing.sack.weights[item]) {
        Some(item) => Hint::new(
            (item + 1).to_string(),
            "The heaviest item that fits is a safe choice, if not always the best.",
        ),
        None => Hint::new("done", "Nothing else fits."),
    }
}

pub fn theorem(is_online: bool) -> &'static str {
    match is_online {
        true => {
            "No online rule without a coin has a bounded ratio. Offer a crumb: if it is taken, a full load follows, and if it is left, nothing does."
        }
        false => {
            "Greedy packs at least half of what OPT does. If it stops at an item, that is no heavier than the first one packed, so the sack is more than half full."
        }
    }
}
