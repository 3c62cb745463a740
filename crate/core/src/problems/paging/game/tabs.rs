//! The tabs under the paging game.

use super::compare::comparison;
use super::proof::proof;
use super::{Evidence, Grid, Lane, PagingGame, Panel, ratios};
use crate::Result;
use crate::engine::{Form, Item, Place, Rules, Showing, Table, View};
use crate::problems::paging::phases::phases;

const TABS: [Item; 5] = [
    Item::new("table", "Table"),
    Item::new("compare", "Compare"),
    Item::new("proof", "Proof"),
    Item::new("ratios", "Ratio by k"),
    Item::new("solver", "Worst case"),
];

/// `revised` has the times of the choices that the last request changed, for ALG and for OPT.
pub fn panel(
    form: &mut Form,
    game: &PagingGame,
    showing: Showing,
    revised: [Option<usize>; 2],
) -> Result<Panel> {
    // All but the table state a bound.
    let tab = match showing.shows_bound {
        true => form.at(Place::Tabs).switch("panel", "Below the game", &TABS)?,
        false => "table",
    };
    let grid = || {
        let mut grid = Grid::around(game, showing.step);
        if !game.hides_alg() {
            grid.add_block(game, &Lane::alg(game), false, revised[0]);
        }
        if showing.shows_opt() {
            grid.add_block(game, &Lane::opt(game), true, revised[1]);
        }
        grid
    };
    form.at(Place::Panel);
    Ok(match tab {
        "compare" | "proof" if !showing.shows_opt() => {
            Panel::Withheld { note: "This would show what OPT does. Finish the input first.".to_owned() }
        }
        "compare" => Panel::Compare { comparison: comparison(form, game, showing)? },
        "proof" => {
            let (mut grid, alg, opt) = (grid(), &Lane::alg(game), &Lane::opt(game));
            Panel::Proof {
                proof: proof(form, &Evidence { game, alg, opt, step: showing.step }, &mut grid)?,
                grid,
            }
        }
        "ratios" => ratios::panel(game),
        "solver" => read_limit(form).map(|_| Panel::Solver)?,
        _ => {
            let mut grid = grid();
            grid.add_bands("Phase", &phases(&game.input(), game.setup.k), &|index| {
                ((index + 1).to_string(), false)
            });
            Panel::Table { grid }
        }
    })
}

/// How many pages the solver's adversary has, if that is limited.
pub fn read_limit(form: &mut Form) -> Result<Option<usize>> {
    form.optional_whole("limit", "Pages allowed", "any", 2..=1000)
}

/// The whole table under the stretches of the proof, if that tab is open.
pub fn proof_table(form: &mut Form, game: &PagingGame) -> Result<Option<Table>> {
    if form.pick("panel", TABS[0].value, &TABS)? != "proof" || game.hides_opt() {
        return Ok(None);
    }
    let (mut table, mut grid) = (game.table()?, Grid::over(game, 0..game.steps()));
    let evidence = Evidence { game, alg: &Lane::alg(game), opt: &Lane::opt(game), step: game.steps() };
    for line in proof(form, &evidence, &mut grid)?.lines {
        table.caption += &format!(" {} Here {}.", line.claim, line.figures);
    }
    table.rows.splice(0..0, grid.remark_rows());
    Ok(Some(table))
}
