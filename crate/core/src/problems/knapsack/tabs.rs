//! The tabs under the knapsack game.

use super::Load;
use super::packing::{LEAST_EPSILON, Packing, read_epsilon};
use crate::Result;
use crate::engine::plot::with_points;
use crate::engine::{Chart, Explanation, Form, Item, Place, Role, Series, Side, Stroke, Table};
use crate::number::{grouped, ratio};

const TABS: [Item; 2] = [Item::new("contrast", "Time or information"), Item::new("epsilon", "By ε")];

pub fn explanation(
    form: &mut Form,
    packing: &Packing,
    step: usize,
    opt: Option<Load>,
) -> Result<Explanation> {
    let tab = form.at(Place::Tabs).switch("panel", "Below the game", &TABS)?;
    let Some(opt) = opt else {
        return Ok(Explanation::new(
            "This would show what OPT packs. Finish your own sack first.".to_owned(),
            Vec::new(),
        ));
    };
    if !packing.shows_epsilon() {
        read_epsilon(form.at(Place::Panel), LEAST_EPSILON)?;
    }
    if tab == "epsilon" { by_epsilon(packing, step, opt) } else { contrast(packing, step, opt) }
}

fn contrast(packing: &Packing, step: usize, opt: Load) -> Result<Explanation> {
    let sack = &packing.sack;
    let row = |name: &str, sees: &str, time: &str, load: Load, worst: &str| {
        [name, sees, time, &sack.text(load.weight), worst].map(str::to_owned).to_vec()
    };
    let online = match packing.role == Role::Algorithm && packing.is_online {
        true => packing.load(step),
        false => packing.rule.pack(packing.weights(step), sack.capacity),
    };
    let guarantee =
        if packing.epsilon < 1.0 { ratio(1.0 / (1.0 - packing.epsilon)) } else { "no promise".to_owned() };
    let rows = vec![
        row("Exact", "all the items", "exponential", opt, "1"),
        row(
            "FPTAS",
            "all the items",
            "polynomial in n and 1/ε",
            packing.fptas(step, packing.epsilon)?,
            &guarantee,
        ),
        row("Greedy", "all the items", "one sort", packing.greedy(step), "2"),
        row("Online", "only the past", "as much as it likes", online, "no bound"),
    ];
    let text = "An approximation lacks time: give it more, and it comes as close to OPT as you ask. An online rule lacks information, and no amount of time helps. Offer it a crumb, then a full load if it took the crumb, and nothing if it did not.";
    let table = Table::new(
        "Four ways to pack these items",
        &["Method", "Sees", "Time", "Packs", "Ratio at most"],
        rows,
    );
    Ok(Explanation { table: Some(table), ..Explanation::new(text.to_owned(), Vec::new()) })
}

fn by_epsilon(packing: &Packing, step: usize, opt: Load) -> Result<Explanation> {
    let (sack, chosen) = (&packing.sack, packing.epsilon);
    let mut epsilons: Vec<f64> =
        (1..=20).map(|step| f64::from(step) / 20.0).filter(|&other| other != chosen).collect();
    epsilons.insert(epsilons.partition_point(|&other| other < chosen), chosen);
    let (mut packed, mut work) = (Vec::new(), Vec::new());
    for &epsilon in &epsilons {
        let load = packing.fptas(step, epsilon)?;
        packed.push([epsilon, sack.value(load.weight)]);
        work.push([epsilon, load.work as f64]);
    }
    let best = sack.value(opt.weight);
    let gains = vec![
        Series::new("FPTAS", Side::Other, Stroke::Dotted, packed),
        with_points("OPT", Side::Opt, Stroke::Solid, &[0.0, 1.0], &|_| best),
        with_points("(1 − ε) × OPT", Side::Bound, Stroke::Dashed, &epsilons, &|epsilon| {
            (1.0 - epsilon) * best
        }),
    ];
    let costs = vec![Series::new("FPTAS", Side::Other, Stroke::Dotted, work)];
    let chart = |title, series| Chart {
        whole_x: false,
        cursor: Some(chosen),
        ..Chart::new(title, "ε", title, series)
    };
    let load = packing.fptas(step, chosen)?;
    let text = format!(
        "The FPTAS lists the sums that the items can make, and drops any within a factor 1 + ε/n of a smaller one. Here it tries {} of them and packs {}; OPT packs {}.",
        grouped(load.work),
        sack.text(load.weight),
        sack.text(opt.weight)
    );
    Ok(Explanation::new(text, vec![chart("Packed", gains), chart("Sums tried", costs)]))
}
