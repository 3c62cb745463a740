//! The most that any play of a set length scores: a longest path, with equal positions merged.

use rustc_hash::FxHashMap;

/// A game for one player, whose moves are numbered from 0. A play is a list of them.
pub trait ScoredGame {
    fn move_count(&self, play: &[u32]) -> u32;

    fn result(&self, play: &[u32]) -> f64;

    fn has_ended(&self, play: &[u32]) -> bool;

    /// All that the result's further changes depend on.
    fn position(&self, play: &[u32]) -> Vec<u64>;
}

/// A position, with one way to reach it.
struct Node {
    example: Vec<u32>,
    /// For each move, the next node unless the game ends, and what the result gains. None until needed.
    moves: Option<Vec<(Option<usize>, f64)>>,
    /// The most that can be gained in 1, 2, … turns.
    gains: Vec<Option<f64>>,
}

/// Remembers all that it has worked out, so later questions on the same game are quick.
#[derive(Default)]
pub struct ParSearch {
    ids: FxHashMap<Vec<u64>, usize>,
    nodes: Vec<Node>,
}

impl ParSearch {
    /// The best result after `turns` more moves, or fewer if the game ends.
    pub fn best_result(&mut self, game: &dyn ScoredGame, play: &[u32], turns: usize) -> f64 {
        let gain = self.node(game, play).map_or(0.0, |node| self.gain(game, node, turns));
        game.result(play) + gain
    }

    fn gain(&mut self, game: &dyn ScoredGame, node: usize, turns: usize) -> f64 {
        if turns == 0 {
            return 0.0;
        } else if let Some(&Some(gain)) = self.nodes[node].gains.get(turns - 1) {
            return gain;
        }
        let moves = self.moves(game, node);
        let most = moves
            .into_iter()
            .map(|(next, gain)| gain + next.map_or(0.0, |next| self.gain(game, next, turns - 1)))
            .fold(f64::MIN, f64::max);
        let gains = &mut self.nodes[node].gains;
        gains.resize(gains.len().max(turns), None);
        gains[turns - 1] = Some(most);
        most
    }

    fn moves(&mut self, game: &dyn ScoredGame, node: usize) -> Vec<(Option<usize>, f64)> {
        if let Some(moves) = &self.nodes[node].moves {
            return moves.clone();
        }
        let example = self.nodes[node].example.clone();
        let before = game.result(&example);
        let follow = |next: u32| {
            let after = [&example[..], &[next]].concat();
            (self.node(game, &after), game.result(&after) - before)
        };
        let moves: Vec<_> = (0..game.move_count(&example)).map(follow).collect();
        self.nodes[node].moves = Some(moves.clone());
        moves
    }

    /// None if the game has ended.
    fn node(&mut self, game: &dyn ScoredGame, play: &[u32]) -> Option<usize> {
        (!game.has_ended(play)).then(|| {
            *self.ids.entry(game.position(play)).or_insert_with(|| {
                self.nodes.push(Node { example: play.to_vec(), moves: None, gains: Vec::new() });
                self.nodes.len() - 1
            })
        })
    }
}
