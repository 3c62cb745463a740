//! Takes OPT off a board, so that there is something to reveal.

use crate::engine::{Board, Scene, Tally};
use crate::problems::paging::game::{CacheView, Panel};

pub fn veil(board: &mut Board) {
    // A level's goal is stated in terms of OPT, so it has to be in view.
    if matches!(board.scene, Scene::Challenge(_)) {
        return;
    }
    let score = &mut board.score;
    score.opt = Tally::hidden(&score.opt.label);
    (score.ratio, score.ratio_text, score.note) = (None, "?".to_owned(), String::new());
    board.charts.clear();
    match &mut board.scene {
        Scene::Paging(scene) => {
            scene.opt = CacheView::hidden(&scene.opt.label, scene.opt.size, "Revealed when the game ends.");
            scene.panel = Panel::Withheld { note: String::new() };
        }
        Scene::Mouse(scene) => {
            (scene.opt.at, scene.opt.fled, scene.caches) = (None, None, None);
            scene.grid.blocks.retain(|block| !block.is_opt);
        }
        Scene::Ski(scene) => {
            for payment in scene.days.iter_mut().filter_map(|day| day.payments.get_mut(1)) {
                (payment.deed, payment.paid) = ("secret", "0".to_owned());
            }
            if board.step > 0 {
                board.sentence = before_opt(&board.sentence);
            }
        }
        _ => {}
    }
}

/// A text up to the clause in which OPT first comes up.
fn before_opt(text: &str) -> String {
    let cut = text.find("OPT").and_then(|at| text[..at].rfind(['.', ';']));
    cut.map_or(text.to_owned(), |cut| format!("{}.", &text[..cut]))
}
