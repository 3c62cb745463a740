//! What there is to say about a request, the score and the policy.

use super::odds::Odds;
use super::{CacheView, Lane, PagingGame, chance_text};
use crate::engine::{Bound, Role, Rules, Showing};
use crate::number::counted;
use crate::problems::paging::{Guarantee, code};

pub fn introduction(game: &PagingGame) -> (String, &'static str) {
    let (label, requester) = (game.policy.label, "You choose the requests.");
    match (game.role, game.policy.name) {
        (Role::Adversary, "opt") => ("Try to make OPT look bad.".to_owned(), requester),
        (Role::Adversary, "custom") => ("Make your design look bad.".to_owned(), requester),
        (Role::Adversary, code::NAME) => ("Make your code look bad.".to_owned(), requester),
        (Role::Adversary, _) => (format!("Make {label} look bad."), requester),
        (Role::Onlooker, _) => (format!("{label} against OPT."), ""),
        (Role::Algorithm, _) => ("Can you match OPT?".to_owned(), "You choose the evictions."),
    }
}

pub fn premise(game: &PagingGame) -> String {
    let holds = counted(game.setup.k, "page");
    match game.role {
        Role::Adversary => format!(
            "A cache is a small, fast memory. This one holds {holds} of data, and {} is its rule for which to evict, or throw out. Ask for a page that it lacks, and it pays: that is a fault.",
            game.policy.label
        ),
        Role::Onlooker => format!("Each cache holds {holds}. A request for one that it lacks is a fault."),
        Role::Algorithm => format!(
            "Your cache holds {holds}. A request for one that it lacks is a fault, and you choose what leaves."
        ),
    }
}

pub fn why_alg_is_hidden(game: &PagingGame) -> &'static str {
    if game.is_concealed { "Hidden until the last turn." } else { "Hidden from you, as its coins are." }
}

pub fn why_opt_is_hidden(game: &PagingGame) -> &'static str {
    if game.role == Role::Algorithm { "Shown when the input ends." } else { "Revealed when the game ends." }
}

pub fn sentence(game: &PagingGame, showing: Showing) -> String {
    let (step, is_last) = (showing.step, showing.step == game.steps());
    if game.role == Role::Algorithm && game.is_over() && is_last {
        let (yours, best) = (&showing.score.alg.text, &showing.score.opt.text);
        return format!(
            "The input has ended: you paid {yours} and OPT {best}. Step back to see what OPT did."
        );
    }
    let told = match game.hides_alg() {
        true => step.checked_sub(1).map(|time| on_hidden_request(game, time)),
        false => CacheView::at(game, &Lane::alg(game), step).1,
    };
    match (told, game.pending.filter(|_| is_last).map(|page| game.name(page))) {
        (Some(told), Some(page)) => format!("{told} Now {page} is requested: which page leaves?"),
        (None, Some(page)) => format!("{page} is requested and the cache is full: which page leaves?"),
        (Some(told), None) => told,
        (None, None) => before_the_first_request(game),
    }
}

fn before_the_first_request(game: &PagingGame) -> String {
    let rule =
        if game.policy.name == "custom" { game.setup.design.rule() } else { game.policy.rule.to_owned() };
    match game.initial[..] {
        // The adversary has to run the policy in their head, from this start.
        [first, .., last] if game.is_concealed && !game.oblivious => {
            let marks = if game.policy.name == "mark" { ", all marked" } else { "" };
            format!("{rule} It starts with {} to {} in order{marks}.", game.name(first), game.name(last))
        }
        _ if game.role == Role::Adversary => {
            format!("{rule} Pick a page: if it is not in the cache, that is a fault.")
        }
        _ => rule,
    }
}

/// All that an adversary who cannot see the cache learns from a request.
fn on_hidden_request(game: &PagingGame, time: usize) -> String {
    let page = game.name(game.trace.requests()[time]);
    match game.odds(time + 1) {
        Some(odds) => {
            let about = if odds.margin.is_some() { "about " } else { "" };
            format!(
                "{page} was requested. Its chance of faulting was {about}{}.",
                chance_text(odds.fault_chance)
            )
        }
        None if Lane::alg(game).outcomes[time].is_fault() => {
            format!("Fault: {page} was absent. You do not see what left.")
        }
        None => format!("Hit: {page} was already in the cache."),
    }
}

/// A remark under the sentence.
pub fn note(game: &PagingGame, showing: Showing) -> String {
    let step = showing.step;
    let remarks = [
        (!game.about_input.is_empty()).then(|| game.about_input.to_owned()),
        // A level has no adaptive view to point at.
        game.odds(step).filter(|_| step > 0 && !game.is_concealed).map(|odds| on_coins(game, &odds, step)),
        on_ratio(showing),
        (game.policy.guarantee == Guarantee::AtMostFourK && game.h > 1 && showing.score.guarantee.is_some())
            .then(|| ARC_CAVEAT.to_owned()),
    ];
    remarks.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

fn on_coins(game: &PagingGame, odds: &Odds, step: usize) -> String {
    let expected = odds.text();
    if game.hides_alg() {
        return format!(
            "You see no coin, so you can only aim at the expected cost, {expected}. Try the adaptive view for contrast."
        );
    }
    let actual = game.cost(Lane::alg(game).totals[step]);
    if game.oblivious {
        format!("This run cost {actual}. Your score is the expected cost, {expected}.")
    } else if game.adaptive {
        format!(
            "Coins do not help against an adversary who sees them: {actual} here. Fixed in advance, these same requests would cost {expected} on average."
        )
    } else {
        format!("This run cost {actual}; the expected cost is {expected}.")
    }
}

fn on_ratio(showing: Showing) -> Option<String> {
    if showing.opt() == Some(0.0) && showing.step > 0 {
        return Some("OPT has paid nothing yet, so there is no ratio.".to_owned());
    }
    showing.score.on_exceeding_bound()
}

const ARC_CAVEAT: &str =
    "We have not checked that the proof of 4k covers a target p that moves by fractions, as here.";

const GENERAL: &str = "With k frames, no deterministic policy is better than k-competitive, and no randomized \
    one better than H(k)-competitive. LRU and FIFO reach k.";

pub fn theorem(game: &PagingGame) -> String {
    let label = game.policy.label;
    match game.policy.guarantee {
        _ if game.h == 1 => "When OPT has one frame it faults on every change of page, so no policy does worse.".to_owned(),
        Guarantee::Optimal => "Evicting the page that is needed furthest ahead is optimal on every input.".to_owned(),
        Guarantee::OptimalWithoutNoise => "With exact predictions, evicting the page predicted furthest ahead is \
            optimal. With wrong ones that guarantee is lost."
            .to_owned(),
        Guarantee::KPerPhase if game.h < game.setup.k => {
            format!("{label} with k frames is k/(k−h+1)-competitive against an OPT with only h frames.")
        }
        Guarantee::KPerPhase => format!(
            "{label} is k-competitive: it faults at most k times in a phase, and OPT at least once. No \
             deterministic policy does better, since you can always request the page that it lacks."
        ),
        Guarantee::Harmonic if game.adaptive => {
            "Coins do not help against an adversary who sees the cache: like every marking algorithm, this one \
             faults at most k times in a phase, and can be made to."
                .to_owned()
        }
        Guarantee::Harmonic => "Against an adversary who sees no coin, random marking is (2H(k)−1)-competitive, \
            and H(k)-competitive on k+1 pages. No randomized policy beats H(k)."
            .to_owned(),
        Guarantee::KExpected if game.adaptive => "An adversary who sees the cache can make random eviction fault on \
            every request. Against an OPT with hindsight, its expected ratio is still at most k·H(k)."
            .to_owned(),
        Guarantee::KExpected => "Random eviction is k-competitive in expectation against an adversary who sees \
            no coin. One who sees the cache can make it fault on every request."
            .to_owned(),
        Guarantee::AtMostFourK => format!(
            "The competitive ratio of {label} lies between k+1 and 4k (Consuegra and others, 2017). {ARC_CAVEAT}"
        ),
        _ if game.policy_bound() == Bound::Unbounded => {
            format!("{label} is not competitive: there are inputs on which its cost outgrows every multiple of OPT’s.")
        }
        Guarantee::Unbounded | Guarantee::UnboundedFromThree | Guarantee::Unknown => format!("No textbook bound covers {label}. {GENERAL}"),
    }
}
