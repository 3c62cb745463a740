//! What the ratio of a user's code means, for somebody who has met none.

use crate::number::short;
use crate::problems::paging::worst_case::Question;
use crate::solver::{Costs, Findings};
use std::cmp::Ordering::{Equal, Greater, Less};

pub fn meaning(Question { setup, h, policy, .. }: &Question, found: &Findings) -> String {
    let Costs { alg, opt } = found.ratio;
    let on_average = if policy.is_randomized() { " on average," } else { "" };
    let round = format!(
        "Each round of this loop costs it {}{on_average} and OPT {}.",
        short(found.alg),
        short(found.opt)
    );
    if opt == 0 {
        let can = if found.exact { "can" } else { "seems to" };
        return format!(
            "It {can} fault any number of times as often as OPT, which knows the future. {round}"
        );
    }
    let (times, k) = (short(alg as f64 / opt as f64), setup.k);
    let bar = match alg.cmp(&(k * opt)) {
        _ if *h < k || k == 1 => String::new(),
        _ if policy.is_randomized() => {
            " That is rounded down, since these runs may have been unlucky.".to_owned()
        }
        Equal => " No policy without random choices can avoid that.".to_owned(),
        Greater => format!(" LRU has {k}, the best that is possible without random choices."),
        Less => format!(" A worse input exists: no policy without random choices stays below {k}."),
    };
    let at_least = if found.exact { "" } else { "at least " };
    format!("It can fault {at_least}{times} times as often as OPT, which knows the future.{bar} {round}")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::problems::paging::{Setup, policy};

    fn said(alg: usize, opt: usize, exact: bool) -> String {
        let question = Question::new(policy("lru").unwrap(), Setup::new(3), 3);
        meaning(&question, &Findings { ratio: Costs { alg, opt }, exact, ..Findings::default() })
    }

    #[test]
    fn it_claims_no_more_than_the_search_has_shown() {
        assert!(said(1, 0, true).starts_with("It can fault any number of times"));
        assert!(said(1, 0, false).starts_with("It seems to fault any number of times"));
        assert!(said(3, 1, true).starts_with("It can fault 3 times"));
        assert!(said(3, 1, false).starts_with("It can fault at least 3 times"));
    }

    #[test]
    fn a_lower_bound_under_k_does_not_read_as_beating_lru() {
        assert!(said(5, 2, false).contains("A worse input exists"));
        assert!(said(4, 1, false).contains("LRU has 3"));
    }
}
