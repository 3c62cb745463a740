//! Limits on OPT, for a list that is too long to solve.

use super::costs::Costs;
use super::keeper::{Keeper, Rule};
use crate::engine::stepwise::Optimum;

/// At each step. Below: each pair of items costs OPT at least what it would as a list of two.
/// Above: the better of Move-to-front and Static.
pub fn limits(n: usize, costs: Costs, requests: &[usize]) -> Vec<Optimum> {
    // For each pair, how much cheaper its optimum is with the row's item ahead: −1, 0 or 1.
    let mut leads: Vec<i8> = (0..n * n).map(|pair| if pair / n < pair % n { 1 } else { -1 }).collect();
    let (mut keeper, mut least, mut moving, mut staying) = (Keeper::new(n, 0), 0, 0, 0);
    let mut limits = vec![Optimum::exactly(0.0)];
    for &item in requests {
        for other in (0..n).filter(|&other| other != item) {
            let lead = leads[item * n + other];
            least += usize::from(lead < 0);
            leads[item * n + other] = (lead + 1).min(1);
            leads[other * n + item] = -leads[item * n + other];
        }
        let place = keeper.serve(item, keeper.new_place(Rule::MoveToFront, item));
        least += costs.search(0);
        moving += costs.search(place) + costs.moving(place);
        staying += costs.search(item);
        limits.push(Optimum { least: least as f64, most: moving.min(staying) as f64 });
    }
    limits
}
