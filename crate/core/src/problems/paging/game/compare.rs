//! Several policies on the same requests.

use super::charts::curves;
use super::{Lane, PagingGame};
use crate::Result;
use crate::engine::{
    Chart, Form, Objective, Ratio, Rules, Series, Showing, Side, Stroke, Table, sample_steps,
};
use crate::number::{Notation, counted, short};
use crate::problems::paging::expected::{Effort, Outlook};
use crate::problems::paging::{Run, code, hit_ratio_text, policy, policy_items};

/// Totals at the step on show, and the curves that lead there.
#[apply(view!)]
pub struct Comparison {
    pub table: Table,
    pub chart: Chart,
}

/// Randomized policies appear with their expected cost, which gives away no coin.
pub fn comparison(form: &mut Form, game: &PagingGame, showing: Showing) -> Result<Comparison> {
    let (opt, step, stops) = (Lane::opt(game), showing.step, &sample_steps(game.steps(), showing.step));
    let mut items = policy_items();
    items.retain(|item| item.value != "opt");
    let is_code = game.setup.program().is_some() && game.policy.name == code::NAME;
    items.splice(0..0, is_code.then(|| game.policy.item()));
    let own = if items.iter().any(|item| item.value == game.policy.name) { game.policy.name } else { "" };
    let names = form.ticks("compare", "Policies", &format!("{own} lru fifo clock lfu"), items)?;

    let focus = stops.partition_point(|&stop| stop < step);
    let opt_cost = game.cost(opt.totals[step]) as f64;
    let ratio = |cost| Ratio::of(Objective::Cost, cost, opt_cost).text(Notation::Count);
    let hits = |faults: f64| [short(step as f64 - faults), hit_ratio_text(step as f64 - faults, step)];
    let (mut rows, mut series) = (Vec::new(), Vec::new());
    for name in names {
        let policy = if name == own { game.policy } else { policy(name)? };
        let expected = Outlook {
            policy,
            setup: &game.setup,
            input: game.input(),
            stops,
            focus: step,
            effort: Effort::LIVE,
        }
        .forecast();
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
        let bound = game.bound_for(policy, false).figure();
        let [hits, hit_ratio] = hits(totals[focus][0]);
        rows.push(vec![label, faults, evictions, ratio(cost(focus)), bound, hits, hit_ratio]);
        let points = stops.iter().enumerate().map(|(index, &stop)| [stop as f64, cost(index)]).collect();
        series.push(Series::new(
            policy.label,
            if name == own { Side::Alg } else { Side::Other },
            Stroke::Solid,
            points,
        ));
    }
    let (faults, evictions) = (opt.totals[step].faults.to_string(), opt.totals[step].evictions.to_string());
    let [hits, hit_ratio] = hits(opt.totals[step].faults as f64);
    rows.push(vec!["OPT".to_owned(), faults, evictions, ratio(opt_cost), "1".to_owned(), hits, hit_ratio]);
    let points = stops.iter().map(|&stop| [stop as f64, game.cost(opt.totals[stop]) as f64]).collect();
    series.push(Series::new("OPT", Side::Opt, Stroke::Solid, points));
    let header =
        ["Policy", "Faults", "Evictions", "Ratio", "Bound", "Hits", "Hit ratio"].map(str::to_owned).to_vec();
    let table = Table { caption: format!("After {}", counted(step, "request")), header, rows };
    Ok(Comparison { table, chart: curves(game, showing).cost_chart(series) })
}
