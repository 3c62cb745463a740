//! A class with phones: who is in it, and what they are playing.

mod views;

use super::names::read_name;
use super::race::Race;
use super::results::{ResultRow, race_rows, vote_rows};
use super::vote::Vote;
use super::{ClassPlan, Cue, Format, VERSION};
use crate::number::grouped;
use crate::{Result, refuse};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

pub const MAX_PLAYERS: usize = 1000;
/// Removed players keep their ids, so their number is limited too.
const MAX_ARRIVALS: usize = 3 * MAX_PLAYERS;

/// A player's place in the order of arrival.
pub type PlayerId = usize;

/// What the rules need from outside.
#[derive(Debug, Clone, Copy)]
pub struct Moment {
    /// Milliseconds since 1970.
    pub now: f64,
    /// Fresh, and not to be guessed.
    pub seed: u32,
}

/// What the lecturer does to a room.
#[apply(view!)]
#[derive(Deserialize)]
#[cfg_attr(test, ts(rename = "ClassOrder"))]
pub enum Order {
    Cue(Cue),
    /// Puts the game away, and waits in the lobby to start this one.
    Prepare(ClassPlan),
    Lock(bool),
    HideNames(bool),
    /// Keeps the counts of each vote back until it closes.
    HideTally(bool),
    Remove(usize),
    /// Stops the timer, or gives the vote its full time again.
    Pause(bool),
    /// Shows a player's race, or the leaderboard again.
    Replay(Option<usize>),
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct Player {
    name: String,
    removed: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Activity {
    Lobby(ClassPlan),
    Vote(Box<Vote>),
    Race(ClassPlan, Box<Race>),
}

/// This is also how a room is saved. Whatever a method refuses changes nothing.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Room {
    version: u32,
    locked: bool,
    hides_names: bool,
    players: Vec<Player>,
    /// How many votes and races have started.
    sessions: usize,
    activity: Activity,
}

impl Room {
    pub fn open(plan: ClassPlan) -> Result<Self> {
        let activity = lobby(plan)?;
        Ok(Self {
            version: VERSION,
            locked: false,
            hides_names: false,
            players: Vec::new(),
            sessions: 0,
            activity,
        })
    }

    /// Readies a saved room. Its phones have been cut off, so an open vote gets its full time again.
    pub fn resume(&mut self, now: f64) -> Result<()> {
        super::check_version(self.version)?;
        match &mut self.activity {
            Activity::Vote(vote) => vote.wind_clock(now),
            _ => Ok(()),
        }
    }

    /// Why nobody new may join, if that is so.
    pub fn check_door(&self) -> Result<()> {
        if self.locked {
            refuse!("This room is locked. Ask the lecturer to unlock it.");
        }
        if self.present().count() >= MAX_PLAYERS || self.players.len() >= MAX_ARRIVALS {
            refuse!("This room is full: it holds {} players.", grouped(MAX_PLAYERS));
        }
        Ok(())
    }

    /// A name that is taken gets a number.
    pub fn join(&mut self, name: &str) -> Result<PlayerId> {
        self.check_door()?;
        let wanted = read_name(name)?;
        let taken: FxHashSet<_> = self.present().map(|(_, player)| &player.name).collect();
        let (mut name, mut number) = (wanted.clone(), 1);
        while taken.contains(&name) {
            number += 1;
            name = format!("{wanted} ({number})");
        }
        self.players.push(Player { name, removed: false });
        Ok(self.players.len() - 1)
    }

    pub fn has(&self, player: PlayerId) -> bool {
        self.players.get(player).is_some_and(|player| !player.removed)
    }

    /// A player's vote or move, in answer to the question that their phone showed.
    pub fn choose(&mut self, player: PlayerId, question: &str, choice: &str, now: f64) -> Result<()> {
        if !self.has(player) {
            refuse!("You are not in this room.");
        }
        let is_current = question == self.question(player);
        if !is_current && self.has_counted(player, question, choice) {
            return Ok(());
        }
        match &mut self.activity {
            Activity::Vote(vote) if is_current => vote.cast(player, choice, now),
            Activity::Race(_, race) if is_current => race.make(player, choice),
            _ => refuse!("Too late: that turn had already closed, so your choice was not counted."),
        }
    }

    /// A phone that lost its connection cannot know whether its choice arrived, so it sends it again.
    fn has_counted(&self, player: PlayerId, question: &str, choice: &str) -> bool {
        let turn = question.strip_prefix(&format!("{}.", self.sessions)).and_then(|turn| turn.parse().ok());
        match (&self.activity, turn) {
            (Activity::Vote(vote), Some(turn)) => vote.has_counted(turn, player, choice),
            (Activity::Race(_, race), Some(turn)) => {
                race.play_of(player).moves.get(turn).is_some_and(|made| made == choice)
            }
            _ => false,
        }
    }

    /// Gives the results of a game that the order has put away.
    pub fn order(&mut self, order: &Order, moment: Moment) -> Result<Vec<ResultRow>> {
        match (order, &mut self.activity) {
            (Order::Prepare(plan), _) => {
                let (next, results) = (lobby(plan.clone())?, self.results()?);
                self.activity = next;
                return Ok(results);
            }
            (Order::Lock(locked), _) => self.locked = *locked,
            (Order::HideNames(hidden), _) => self.hides_names = *hidden,
            (Order::Remove(player), _) => self.remove(*player)?,
            (Order::Cue(Cue::Next), Activity::Lobby(plan)) => {
                self.activity = match plan.format {
                    Format::Race => Activity::Race(plan.clone(), Box::new(Race::start(plan, moment.seed)?)),
                    _ => Activity::Vote(Box::new(Vote::start(plan.clone(), moment)?)),
                };
                self.sessions += 1;
            }
            (Order::Cue(cue), Activity::Vote(vote)) => vote.cue(cue, moment)?,
            (Order::Cue(cue), Activity::Race(_, race)) => race.cue(cue)?,
            (Order::HideTally(hidden), Activity::Vote(vote)) => vote.hides_tally = *hidden,
            (Order::Pause(paused), Activity::Vote(vote)) => vote.pause(*paused, moment.now)?,
            (Order::Replay(player), Activity::Race(_, race)) => race.replay(*player)?,
            _ => refuse!("That is not possible at this point of the game."),
        }
        Ok(Vec::new())
    }

    fn remove(&mut self, player: PlayerId) -> Result<()> {
        let Some(removed) = self.players.get_mut(player) else { refuse!("There is no such player.") };
        *removed = Player { name: String::new(), removed: true };
        match &mut self.activity {
            Activity::Vote(vote) => vote.withdraw(player),
            Activity::Race(_, race) => race.withdraw(player),
            Activity::Lobby(_) => {}
        }
        Ok(())
    }

    /// Runs the timer. True if the room has changed.
    pub fn tick(&mut self, moment: Moment) -> bool {
        match &mut self.activity {
            Activity::Vote(vote) => vote.tick(moment),
            _ => false,
        }
    }

    /// The results of the game in progress, under the players' own names.
    pub fn results(&self) -> Result<Vec<ResultRow>> {
        let players: Vec<_> = self.present().map(|(id, player)| (id, player.name.as_str())).collect();
        match &self.activity {
            Activity::Lobby(_) => Ok(Vec::new()),
            Activity::Vote(vote) => vote_rows(self.sessions, vote, &players),
            Activity::Race(_, race) => race_rows(self.sessions, race, &players),
        }
    }

    fn present(&self) -> impl Iterator<Item = (PlayerId, &Player)> {
        self.players.iter().enumerate().filter(|(_, player)| !player.removed)
    }

    /// Names the choice that a player faces. No name comes twice, so a repeated message is harmless.
    fn question(&self, player: PlayerId) -> String {
        match &self.activity {
            Activity::Lobby(_) => String::new(),
            Activity::Vote(vote) => format!("{}.{}", self.sessions, vote.question),
            Activity::Race(_, race) => format!("{}.{}", self.sessions, race.play_of(player).moves.len()),
        }
    }
}

fn lobby(plan: ClassPlan) -> Result<Activity> {
    if plan.format == Format::Present {
        refuse!("A room plays a vote or a race.");
    }
    Ok(Activity::Lobby(plan.setup()?.plan))
}
