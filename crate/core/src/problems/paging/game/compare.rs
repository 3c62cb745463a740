//! Several policies on the same requests.

use super::Evidence;
use super::charts::curves;
use crate::Result;
use crate::engine::{Chart, Form, Role, Score, Series, Stroke, Table, Tally};
use crate::number::{counted, short};
use crate::problems::paging::expected::{Effort, forecast};
use crate::problems::paging::{Run, policy, policy_items};

/// Totals at the step on show, and the curves that lead there.
#[apply(view!)]
pub struct Comparison {
    pub table: Table,
    pub chart: Chart,
}

/// Randomized policies appear with their expected cost, which gives away no coin.
pub fn comparison(form: &mut Form, evidence: &Evidence, stops: &[usize]) -> Result<Comparison> {
    let Evidence { game, opt, step, .. } = *evidence;
    let mut items = policy_items();
    items.retain(|item| item.value != "opt");
    let own = if items.iter().any(|item| item.value == game.policy.name) { game.policy.name } else { "" };
    let names = form.ticks("compare", "Policies", &format!("{own} lru fifo clock lfu"), items)?;

    let focus = stops.partition_point(|&stop| stop < step);
    let opt_cost = game.cost(opt.totals[step]) as f64;
    let ratio =
        |cost| Score::of_costs(Tally::new("", cost), Tally::new("", opt_cost), "", String::new()).ratio_text;
    let (mut rows, mut series) = (Vec::new(), Vec::new());
    for name in names {
        let policy = policy(name)?;
        let expected = forecast(policy, &game.setup, game.input(), stops, step, Effort::LIVE);
        let mut run = Run::new(policy, &game.setup, game.input());
        let both = |(&stop, &faults): (&usize, &f64)| {
            let totals = run.skip_to(stop);
            [faults, faults - totals.faults as f64 + totals.evictions as f64]
        };
        let totals: Vec<[f64; 2]> = stops.iter().zip(&expected.faults).map(both).collect();
        let cost = |index: usize| totals[index][usize::from(game.counts_evictions)];
        let label = match (policy.is_randomized(), expected.margin) {
            (false, _) => policy.label.to_owned(),
            (true, None) => format!("{}, expected", policy.label),
            (true, Some(margin)) => format!("{}, sampled ± {}", policy.label, short(margin)),
        };
        let [faults, evictions] = totals[focus].map(short);
        let bound = game.bound_for(policy, false).text();
        rows.push(vec![
            label,
            faults,
            evictions,
            ratio(cost(focus)),
            bound.trim_start_matches("bound ").to_owned(),
        ]);
        let points = stops.iter().enumerate().map(|(index, &stop)| [stop as f64, cost(index)]).collect();
        series.push(Series::new(
            policy.label,
            if name == own { Role::Alg } else { Role::Other },
            Stroke::Solid,
            points,
        ));
    }
    let (faults, evictions) = (opt.totals[step].faults.to_string(), opt.totals[step].evictions.to_string());
    rows.push(vec!["OPT".to_owned(), faults, evictions, ratio(opt_cost), "1".to_owned()]);
    let points = stops.iter().map(|&stop| [stop as f64, game.cost(opt.totals[stop]) as f64]).collect();
    series.push(Series::new("OPT", Role::Opt, Stroke::Solid, points));
    let header = ["Policy", "Faults", "Evictions", "Ratio", "Bound"].map(str::to_owned).to_vec();
    let table = Table { caption: format!("After {}", counted(step, "request")), header, rows };
    Ok(Comparison { table, chart: curves(evidence, stops).cost_chart(series) })
}
