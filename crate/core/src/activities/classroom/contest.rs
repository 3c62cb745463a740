//! Rounds in which each team plays one game, and OPT is revealed after each.

use super::debrief::best_first;
use super::exhibit::{self, exhibit_title, exhibits};
use super::plan::Rules;
use super::play::Play;
use super::review::{replayed, review};
use super::standings::{Standings, team_of};
use super::{ClassPlan, Debrief, Show, Slide, VERSION, check_version};
use crate::engine::{Scenario, link};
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
    /// Replays a game under review against this strategy. Its result stays as it was.
    Against(String),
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
    /// A later slide of that debrief, at this step or at the last.
    Exhibit {
        game: usize,
        index: usize,
        step: Option<usize>,
    },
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
    /// The strategy that the game under review is replayed against.
    #[serde(default)]
    rival: Option<String>,
}

impl Contest {
    pub fn start(plan: ClassPlan, seed: u32) -> Result<Self> {
        let plan = plan.setup()?.plan;
        let rules = plan.rules()?;
        let current = Play::new(&plan.game, &rules.prepared, rules.turns, seed);
        Ok(Self { version: VERSION, plan, earlier: Vec::new(), current, phase: Phase::Playing, rival: None })
    }

    pub fn plan(&self) -> &ClassPlan {
        &self.plan
    }

    /// A refused cue changes nothing. `seed` is used if a new game begins.
    pub fn cue(&mut self, cue: &Cue, seed: u32) -> Result<()> {
        check_version(self.version)?;
        let rules = self.plan.rules()?;
        match (cue, self.phase) {
            (Cue::Next, _) => (self.phase, self.rival) = (self.go_on(&rules, seed)?, None),
            (Cue::Back, _) => (self.phase, self.rival) = (self.go_back(&rules)?, None),
            (Cue::Move(choice), Phase::Playing) => self.current.make(choice)?,
            (Cue::Stop, Phase::Playing) if !self.current.is_over()? => self.current.stop(),
            (Cue::Move(_) | Cue::Stop, _) => refuse!("This game has ended."),
            (Cue::Seek(step), Phase::Revealed(_)) => self.phase = Phase::Revealed(Some(*step)),
            (&Cue::Seek(step), Phase::Exhibit { game, index, .. }) => {
                self.phase = Phase::Exhibit { game, index, step: Some(step) }
            }
            (Cue::Against(rival), Phase::Revealed(_)) => {
                replayed(&self.current, Some(rival))?;
                (self.phase, self.rival) = (Phase::Revealed(None), Some(rival.clone()));
            }
            (Cue::Seek(_) | Cue::Against(_), _) => refuse!("Reveal OPT first, then replay the game."),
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
            Phase::Playing => self.current.make_waiting_move().map(|()| Phase::Playing)?,
            Phase::Revealed(_) if self.ends_round(rules) => Phase::Standings,
            Phase::Standings if self.round(rules) >= rules.rounds => Phase::Debrief(0),
            Phase::Revealed(_) | Phase::Standings => {
                // All the teams of a round play the game that its first team did.
                let next = match self.ends_round(rules) {
                    true => Play::new(&self.plan.game, &rules.prepared, rules.turns, seed),
                    false => self.current.again(seed),
                };
                self.earlier.push(std::mem::replace(&mut self.current, next));
                Phase::Playing
            }
            Phase::Debrief(game) => self.debrief_slide(game, 0)?,
            Phase::Exhibit { game, index, .. } => self.debrief_slide(game, index + 1)?,
        })
    }

    /// This exhibit of a game, or after its last one the next game's debrief.
    fn debrief_slide(&self, game: usize, index: usize) -> Result<Phase> {
        if index < exhibits(&self.game(game)?)?.len() {
            Ok(Phase::Exhibit { game, index, step: None })
        } else if game + 1 < self.games().len() {
            Ok(Phase::Debrief(game + 1))
        } else {
            refuse!("This is the end of the debrief.")
        }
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
            Phase::Debrief(game) => match exhibits(&self.game(game - 1)?)?.len().checked_sub(1) {
                Some(index) => Phase::Exhibit { game: game - 1, index, step: None },
                None => Phase::Debrief(game - 1),
            },
            Phase::Exhibit { game, index: 0, .. } => Phase::Debrief(game),
            Phase::Exhibit { game, index, .. } => Phase::Exhibit { game, index: index - 1, step: None },
        })
    }

    pub fn show(&self) -> Result<Show> {
        check_version(self.version)?;
        let rules = self.plan.rules()?;
        let team = |game: usize| &rules.teams[team_of(game, rules.teams.len())];
        let (play, number, round) = (&self.current, self.earlier.len(), self.round(&rules));
        let mut show = match self.phase {
            Phase::Playing => {
                let back = if play.can_undo() { Some("Undo") } else { (number > 0).then_some("Back") };
                let next =
                    play.is_over()?.then_some("Reveal OPT").or(play.waiting_move().map(|_| "Next move"));
                let slide = Slide::Game {
                    board: Box::new(play.in_play()?),
                    moves: play.all_moves(),
                    is_prepared: play.waiting_move().is_some(),
                };
                let show = Show::new(team(number), slide, back, next);
                Show { progress: vec![play.progress()?], link: Some(play.link_in_play()?), ..show }
            }
            Phase::Revealed(step) => {
                let next = match self.ends_round(&rules) {
                    true => "Scoreboard".to_owned(),
                    false => format!("Next: {}", team(number + 1)),
                };
                let (slide, link) = review(play, self.rival.as_deref(), step, false)?;
                Show { link: Some(link), ..Show::new(team(number), slide, Some("Back"), Some(&next)) }
            }
            Phase::Standings => {
                let standings = Standings::of(&rules.teams, &self.plays().collect::<Vec<_>>())?;
                let is_final = round >= rules.rounds;
                let next = if is_final { "Debrief".to_owned() } else { format!("Round {}", round + 1) };
                let title = standings.headline(is_final);
                let show = Show::new(&title, Slide::Standings(standings), Some("Back"), Some(&next));
                Show { link: Some(play.link_in_review()?), ..show }
            }
            Phase::Debrief(game) => return self.debrief(game, &rules),
            Phase::Exhibit { game, index, step } => {
                return exhibit::show(self.ranked(game, &rules)?[0].1, index, step, self.after_debrief(game));
            }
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

    fn debrief(&self, game: usize, rules: &Rules) -> Result<Show> {
        let ranked = self.ranked(game, rules)?;
        let (slide, best) = (Slide::Debrief(Debrief::of_teams(&ranked)?), ranked[0].1);
        let next = exhibit_title(&best.game(), 0)?.or(self.after_debrief(game));
        Ok(Show {
            link: Some(link::encode(&best.ended()?)),
            ..Show::new("Debrief", slide, Some("Back"), next)
        })
    }

    fn after_debrief(&self, game: usize) -> Option<&'static str> {
        (game + 1 < self.games().len()).then_some("Next game")
    }

    /// The plays of the nth different game, best first, with their teams.
    fn ranked<'a>(&'a self, game: usize, rules: &'a Rules) -> Result<Vec<(&'a str, &'a Play)>> {
        let game = self.game(game)?;
        let played = self.plays().enumerate().filter(|(_, play)| play.game() == game);
        best_first(played.map(|(number, play)| (&*rules.teams[team_of(number, rules.teams.len())], play)))
    }

    fn game(&self, index: usize) -> Result<Scenario> {
        let Some(game) = self.games().into_iter().nth(index) else {
            refuse!("The debrief has no page {}.", index + 1)
        };
        Ok(game)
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
