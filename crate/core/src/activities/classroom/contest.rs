//! Rounds in which each team plays one game, and OPT is revealed after each.

use super::plan::Rules;
use super::play::Play;
use super::standings::{Standings, team_of};
use super::{ClassPlan, Debrief, Show, Slide, VERSION, check_version};
use crate::engine::Scenario;
use crate::{Result, refuse};
use serde::{Deserialize, Serialize};

/// What the lecturer does to a game in progress.
#[apply(view!)]
#[derive(Deserialize)]
#[cfg_attr(test, ts(rename = "ClassCue"))]
pub enum Cue {
    Next,
    Back,
    /// Enters the class's choice.
    Move(String),
    /// Ends the game before its last move.
    Stop,
    /// Goes to a step of a game under review.
    Seek(usize),
    /// Between rounds, changes the game, its length and the number of rounds.
    Replan(ClassPlan),
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
enum Phase {
    Playing,
    /// At this step, or at the last.
    Revealed(Option<usize>),
    Standings,
    /// Of the nth different game.
    Debrief(usize),
}

/// Present mode, from the first move to the debrief. This is also how it is saved.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Contest {
    version: u32,
    plan: ClassPlan,
    /// The games before the current one, in the order of play.
    earlier: Vec<Play>,
    current: Play,
    phase: Phase,
}

impl Contest {
    pub fn start(plan: ClassPlan, seed: u32) -> Result<Self> {
        let plan = plan.setup()?.plan;
        let current = Play::new(&plan.game, plan.rules()?.turns, seed);
        Ok(Self { version: VERSION, plan, earlier: Vec::new(), current, phase: Phase::Playing })
    }

    pub fn plan(&self) -> &ClassPlan {
        &self.plan
    }

    /// A refused cue changes nothing. `seed` is used if a new game begins.
    pub fn cue(&mut self, cue: &Cue, seed: u32) -> Result<()> {
        check_version(self.version)?;
        let rules = self.plan.rules()?;
        match (cue, self.phase) {
            (Cue::Next, _) => self.phase = self.go_on(&rules, seed)?,
            (Cue::Back, _) => self.phase = self.go_back(&rules)?,
            (Cue::Move(choice), Phase::Playing) => self.current.make(choice)?,
            (Cue::Stop, Phase::Playing) if !self.current.is_over()? => self.current.stop(),
            (Cue::Move(_) | Cue::Stop, _) => refuse!("This game has ended."),
            (Cue::Seek(step), Phase::Revealed(_)) => self.phase = Phase::Revealed(Some(*step)),
            (Cue::Seek(_), _) => refuse!("Reveal OPT first, then step through the game."),
            (Cue::Replan(plan), Phase::Standings) => {
                let plan = plan.setup()?.plan;
                if plan.format != self.plan.format || plan.rules()?.teams != rules.teams {
                    refuse!("The teams cannot change in the middle of a contest.");
                }
                self.plan = plan;
            }
            (Cue::Replan(_), _) => refuse!("The game can change only at the scoreboard, between rounds."),
        }
        Ok(())
    }

    fn go_on(&mut self, rules: &Rules, seed: u32) -> Result<Phase> {
        Ok(match self.phase {
            Phase::Playing if self.current.is_over()? => Phase::Revealed(None),
            Phase::Playing => refuse!("Enter the class’s choice, or end the game."),
            Phase::Revealed(_) if self.ends_round(rules) => Phase::Standings,
            Phase::Standings if self.round(rules) >= rules.rounds => Phase::Debrief(0),
            Phase::Revealed(_) | Phase::Standings => {
                // All the teams of a round play the game that its first team did.
                let next = match self.ends_round(rules) {
                    true => Play::new(&self.plan.game, rules.turns, seed),
                    false => Play::new(&self.current.game(), self.current.turns(), seed),
                };
                self.earlier.push(std::mem::replace(&mut self.current, next));
                Phase::Playing
            }
            Phase::Debrief(page) if page + 1 < self.games().len() => Phase::Debrief(page + 1),
            Phase::Debrief(_) => refuse!("This is the end of the debrief."),
        })
    }

    fn go_back(&mut self, rules: &Rules) -> Result<Phase> {
        Ok(match self.phase {
            Phase::Playing if self.current.undo()? => Phase::Playing,
            Phase::Playing => {
                let Some(before) = self.earlier.pop() else { refuse!("There is no move to take back.") };
                self.current = before;
                if self.ends_round(rules) { Phase::Standings } else { Phase::Revealed(None) }
            }
            Phase::Revealed(_) => Phase::Playing,
            Phase::Standings => Phase::Revealed(None),
            Phase::Debrief(0) => Phase::Standings,
            Phase::Debrief(page) => Phase::Debrief(page - 1),
        })
    }

    pub fn show(&self) -> Result<Show> {
        check_version(self.version)?;
        let rules = self.plan.rules()?;
        let team = |game: usize| &rules.teams[team_of(game, rules.teams.len())];
        let (play, number, round) = (&self.current, self.earlier.len(), self.round(&rules));
        let moves = play.moves.clone();
        let mut show = match self.phase {
            Phase::Playing => {
                let back = if moves.is_empty() && !play.is_over()? {
                    (number > 0).then_some("Back")
                } else {
                    Some("Undo")
                };
                let slide = Slide::Game { board: Box::new(play.in_play()?), moves };
                let show = Show::new(team(number), slide, back, play.is_over()?.then_some("Reveal OPT"));
                Show { progress: vec![play.progress()?], ..show }
            }
            Phase::Revealed(step) => {
                let next = match self.ends_round(&rules) {
                    true => "Scoreboard".to_owned(),
                    false => format!("Next: {}", team(number + 1)),
                };
                let slide = Slide::Review { board: Box::new(play.revealed(step)?), moves };
                Show::new(team(number), slide, Some("Back"), Some(&next))
            }
            Phase::Standings => {
                let standings = Standings::of(&rules.teams, &self.plays().collect::<Vec<_>>())?;
                let is_final = round >= rules.rounds;
                let next = if is_final { "Debrief".to_owned() } else { format!("Round {}", round + 1) };
                Show::new(
                    &standings.headline(is_final),
                    Slide::Standings(standings),
                    Some("Back"),
                    Some(&next),
                )
            }
            Phase::Debrief(page) => return self.debrief(page, &rules),
        };
        if rules.rounds.max(round) > 1 {
            show.progress.insert(0, format!("Round {round} of {}", rules.rounds.max(round)));
        }
        if rules.teams.len() > 1 && round > 1 && self.phase != Phase::Standings {
            let standings = Standings::of(&rules.teams, &self.earlier.iter().collect::<Vec<_>>())?;
            show.points = standings.teams.into_iter().map(|team| (team.name, team.points)).collect();
        }
        Ok(show)
    }

    fn debrief(&self, page: usize, rules: &Rules) -> Result<Show> {
        let games = self.games();
        let Some(game) = games.get(page) else { refuse!("The debrief has no page {}.", page + 1) };
        let played = self.plays().enumerate().filter(|(_, play)| play.game() == *game);
        let named =
            played.map(|(number, play)| (rules.teams[team_of(number, rules.teams.len())].as_str(), play));
        let slide = Slide::Debrief(Debrief::of_teams(&named.collect::<Vec<_>>())?);
        Ok(Show::new("Debrief", slide, Some("Back"), (page + 1 < games.len()).then_some("Next game")))
    }

    /// Counted from 1.
    fn round(&self, rules: &Rules) -> usize {
        self.earlier.len() / rules.teams.len() + 1
    }

    fn ends_round(&self, rules: &Rules) -> bool {
        (self.earlier.len() + 1).is_multiple_of(rules.teams.len())
    }

    /// The different games that were played, in order.
    fn games(&self) -> Vec<Scenario> {
        let mut games = Vec::new();
        for game in self.plays().map(Play::game) {
            if !games.contains(&game) {
                games.push(game);
            }
        }
        games
    }

    pub(super) fn plays(&self) -> impl Iterator<Item = &Play> {
        self.earlier.iter().chain([&self.current])
    }

    pub(super) fn current(&self) -> &Play {
        &self.current
    }

    /// Whether OPT's result in the current game has been shown.
    pub(super) fn is_revealed(&self) -> bool {
        self.phase != Phase::Playing
    }
}
