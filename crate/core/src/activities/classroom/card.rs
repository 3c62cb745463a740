//! What a phone shows of a game. It is copied from a board piece by piece, so nothing else gets there.

use crate::engine::{Board, Choice, Scene, Tally};
use crate::problems::paging::game::{CacheView, Chance};

/// How many of the latest moves a phone lists.
const RECENT_MOVES: usize = 12;

/// A game on a phone.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "PhoneCard"))]
pub struct Card {
    pub headline: String,
    /// The goal of a challenge's level, and how far it has been met.
    pub task: String,
    pub sentence: String,
    pub prompt: String,
    /// Empty once the game has ended.
    pub choices: Vec<Choice>,
    pub alg: Tally,
    pub unit: String,
    pub rows: Vec<CardRow>,
}

/// Tiles under a label, such as the pages of a cache.
#[apply(view!)]
pub struct CardRow {
    pub label: String,
    /// Each tile's name, and a note under it.
    pub tiles: Vec<(String, String)>,
}

impl Card {
    pub(super) fn of(board: Board, moves: &[String]) -> Self {
        let (recent, mut task) = (&moves[moves.len().saturating_sub(RECENT_MOVES)..], String::new());
        let mut rows = match &board.scene {
            Scene::Paging(scene) => {
                let mut rows = cache_rows(&scene.alg);
                rows.extend(scene.alg.hidden.then(|| chances("Chance of being cached", &scene.chances)));
                rows.push(plain("Your requests", recent));
                rows
            }
            Scene::Mouse(scene) => {
                let marked = (1..).zip(&scene.marks).filter(|(_, marked)| **marked);
                vec![
                    match scene.alg.at {
                        Some(spot) => plain("The mouse is in", &[(spot + 1).to_string()]),
                        None => chances("Chance of holding the mouse", &scene.chances),
                    },
                    plain("Marked", &marked.map(|(spot, _)| spot.to_string()).collect::<Vec<_>>()),
                    plain("Your probes", recent),
                ]
            }
            Scene::Challenge(scene) => {
                let mut rows = cache_rows(&scene.paging.alg);
                rows.extend(
                    scene.paging.alg.hidden.then(|| chances("Chance of being cached", &scene.paging.chances)),
                );
                rows.extend(cache_rows(&scene.paging.opt));
                rows.push(plain("Your requests", recent));
                task =
                    format!("{} {}: {}, and par is {}.", board.role, scene.measure, scene.result, scene.par);
                rows
            }
            _ => Vec::new(),
        };
        rows.retain(|row| !row.tiles.is_empty());
        let Board { headline, sentence, prompt, choices, score, .. } = board;
        Self { headline, task, sentence, prompt, choices, alg: score.alg, unit: score.unit, rows }
    }
}

fn cache_rows(cache: &CacheView) -> Vec<CardRow> {
    let badges = cache.memory.badges.iter().cloned().chain(std::iter::repeat(String::new()));
    let tiles = cache.frames.iter().cloned().zip(badges).collect();
    let queues = cache.memory.queues.iter().map(|queue| plain(&queue.label, &queue.pages));
    [CardRow { label: format!("Cache of {}", cache.label), tiles }].into_iter().chain(queues).collect()
}

fn plain(label: &str, names: &[String]) -> CardRow {
    CardRow {
        label: label.to_owned(),
        tiles: names.iter().map(|name| (name.clone(), String::new())).collect(),
    }
}

fn chances(label: &str, chances: &[Chance]) -> CardRow {
    let tiles = chances.iter().map(|chance| (chance.page.clone(), chance.text.clone())).collect();
    CardRow { label: label.to_owned(), tiles }
}
