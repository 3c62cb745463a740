//! Everyone plays the same game, with the same coins, and the best result wins.

use super::outcome::{Outcome, places};
use super::play::Play;
use super::subject::Subject;
use super::{ClassPlan, Cue, Debrief, PlayerId, Show, Slide};
use crate::engine::{Board, Scenario};
use crate::number::counted;
use crate::{Result, refuse};
use serde::{Deserialize, Serialize};
use std::cmp::Reverse;
use std::collections::BTreeMap;

/// The players who have made a move, best first.
#[apply(view!)]
pub struct Leaderboard {
    pub rows: Vec<Runner>,
    pub rule: &'static str,
    pub running: bool,
}

/// One line of the leaderboard.
#[apply(view!)]
pub struct Runner {
    pub player: usize,
    /// None while they are still playing.
    pub place: Option<usize>,
    pub name: String,
    /// The figure that ranks them, or how far they have got.
    pub result: String,
    pub costs: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Phase {
    Running,
    Ended,
    Debrief,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Entry {
    play: Play,
    /// How many moves the race had seen at this player's latest. It orders equal results.
    arrival: usize,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Race {
    /// The game before anybody's first move.
    opening: Play,
    entries: BTreeMap<PlayerId, Entry>,
    moves_made: usize,
    phase: Phase,
    /// Whose game is on the projector, and at which step.
    replay: Option<(PlayerId, usize)>,
}

/// A player's standing.
pub(super) struct Rank<'a> {
    pub player: PlayerId,
    pub place: Option<usize>,
    pub play: &'a Play,
    pub outcome: &'a Outcome,
}

impl Race {
    pub fn start(plan: &ClassPlan, seed: u32) -> Result<Self> {
        let opening = Play::new(&plan.game, plan.rules()?.turns, seed);
        Ok(Self { opening, entries: BTreeMap::new(), moves_made: 0, phase: Phase::Running, replay: None })
    }

    pub fn game(&self) -> Scenario {
        self.opening.game()
    }

    pub fn is_running(&self) -> bool {
        self.phase == Phase::Running
    }

    pub fn play_of(&self, player: PlayerId) -> &Play {
        self.entries.get(&player).map_or(&self.opening, |entry| &entry.play)
    }

    pub fn make(&mut self, player: PlayerId, choice: &str) -> Result<()> {
        if !self.is_running() {
            refuse!("The race has ended.");
        }
        let mut play = self.play_of(player).clone();
        play.make(choice)?;
        self.moves_made += 1;
        self.entries.insert(player, Entry { play, arrival: self.moves_made });
        Ok(())
    }

    pub fn withdraw(&mut self, player: PlayerId) {
        self.entries.remove(&player);
        self.replay.take_if(|(shown, _)| *shown == player);
    }

    pub fn replay(&mut self, player: Option<PlayerId>) -> Result<()> {
        if player.is_some_and(|player| !self.entries.contains_key(&player)) {
            refuse!("That player has not made a move.");
        }
        self.replay = player.map(|player| (player, 0));
        Ok(())
    }

    pub fn cue(&mut self, cue: &Cue) -> Result<()> {
        if let Some((player, step)) = self.replay {
            let steps = self.replayed(player, step)?.steps;
            let step = match cue {
                Cue::Next => Some(step + 1).filter(|&next| next <= steps),
                Cue::Back => step.checked_sub(1),
                Cue::Seek(step) => Some(steps.min(*step)),
                _ => refuse!("A replay cannot be changed."),
            };
            self.replay = step.map(|step| (player, step));
            return Ok(());
        }
        self.phase = match (cue, self.phase) {
            (Cue::Next | Cue::Stop, Phase::Running) | (Cue::Back, Phase::Debrief) => Phase::Ended,
            (Cue::Next, Phase::Ended) if !self.entries.is_empty() => Phase::Debrief,
            (Cue::Back, Phase::Ended) => Phase::Running,
            _ => refuse!("That is not possible at this point of a race."),
        };
        Ok(())
    }

    /// Those who have finished, and then the others, who get their places when the race ends. They never
    /// pass a finished game, since stopping at the right moment can flatter a ratio.
    pub fn ranking(&self) -> Result<Vec<Rank<'_>>> {
        let mut keyed = Vec::new();
        for (&player, Entry { play, arrival }) in &self.entries {
            let (is_over, outcome) = (play.is_over()?, play.outcome()?);
            let counts = is_over || !self.is_running();
            let merit = if counts { outcome.merit } else { [play.moves.len() as i64, 0] };
            let rank = Rank { player, place: counts.then_some(0), play, outcome };
            keyed.push((Reverse((is_over, merit)), *arrival, rank));
        }
        keyed.sort_by_key(|(key, arrival, _)| (*key, *arrival));
        let places = places(&keyed.iter().map(|(key, ..)| *key).collect::<Vec<_>>());
        let placed = keyed.into_iter().zip(places);
        Ok(placed.map(|((.., rank), place)| Rank { place: rank.place.and(Some(place)), ..rank }).collect())
    }

    /// While others still play with the same coins, a replay must not show them.
    fn replayed(&self, player: PlayerId, step: usize) -> Result<Board> {
        let play = self.play_of(player);
        if self.is_running() { play.unrevealed(Some(step)) } else { play.revealed(Some(step)) }
    }

    pub fn show(&self, name_of: &dyn Fn(PlayerId) -> String) -> Result<Show> {
        if let Some((player, step)) = self.replay {
            let mut board = Box::new(self.replayed(player, step)?);
            board.choices.clear();
            let back = if step == 0 { "Leaderboard" } else { "Step back" };
            let next = if step >= board.steps { "Leaderboard" } else { "Next step" };
            let progress = vec![format!("Replay, step {} of {}", board.step, board.steps)];
            let slide = Slide::Review { board, moves: self.play_of(player).moves.clone() };
            return Ok(Show { progress, ..Show::new(&name_of(player), slide, Some(back), Some(next)) });
        }
        if self.phase == Phase::Debrief && !self.entries.is_empty() {
            let plays: Vec<_> = self.ranking()?.iter().map(|rank| rank.play).collect();
            return Ok(Show::new("Debrief", Slide::Debrief(Debrief::of_race(&plays)?), Some("Back"), None));
        }
        let runner = |Rank { player, place, play, outcome }| {
            let (result, costs) = match place {
                Some(_) if play.is_over()? => (outcome.text.clone(), outcome.costs()),
                Some(_) => (outcome.text.clone(), "unfinished".to_owned()),
                None => (play.progress()?, String::new()),
            };
            Ok(Runner { player, place, name: name_of(player), result, costs })
        };
        let rows: Vec<Runner> = self.ranking()?.into_iter().map(runner).collect::<Result<_>>()?;
        let finished = rows.iter().filter(|row| row.place.is_some()).count();
        let (progress, back, next) = match self.is_running() {
            true => (format!("{finished} of {} finished", rows.len()), None, Some("End the race")),
            false => {
                (counted(finished, "game"), Some("Resume the race"), (finished > 0).then_some("Debrief"))
            }
        };
        let rule = Subject::of(&self.game())?.ranking_rule();
        let slide = Slide::Leaderboard(Leaderboard { rows, rule, running: self.is_running() });
        Ok(Show { progress: vec![progress], ..Show::new(&self.opening.card()?.headline, slide, back, next) })
    }
}
