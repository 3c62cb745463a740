//! The class votes on each move of a contest. A player has one vote a turn, and may change it.

use super::{ClassPlan, Contest, Cue, Moment, PlayerId};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::{Form, Item};
use crate::number::counted;
use crate::{Result, refuse};
use serde::{Deserialize, Serialize};

/// What settles a tie for the most votes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum TieRule {
    Lot,
    First,
}

impl TieRule {
    pub fn read(form: &mut Form) -> Result<Self> {
        let items = vec![Item::new("lot", "Drawn by lot"), Item::new("first", "Won by the first choice")];
        Ok(if form.menu("tie", "A tie is", "lot", items)? == "lot" { Self::Lot } else { Self::First })
    }

    fn text(self) -> &'static str {
        match self {
            Self::Lot => "A tie is drawn by lot.",
            Self::First => "A tie goes to the first of the tied choices.",
        }
    }
}

/// The vote that is open.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "ClassPoll"))]
pub struct Poll {
    /// In the order of the choices. Empty while the tally is hidden.
    pub counts: Vec<usize>,
    /// How many have voted.
    pub cast: usize,
    pub tie_rule: &'static str,
    /// When the vote closes, in the server's milliseconds.
    pub deadline: Option<f64>,
    pub has_timer: bool,
    pub paused: bool,
}

/// Each player's vote, by their id, as a position among the choices.
type Votes = Vec<Option<u8>>;

/// A vote that has closed.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Ballot {
    choices: Vec<String>,
    votes: Votes,
    verdict: String,
    /// The question that it answered. Rooms of the first release have none.
    #[serde(default)]
    question: Option<usize>,
    /// The choices' labels.
    #[serde(default)]
    labels: Vec<String>,
}

impl Ballot {
    pub fn vote_of(&self, player: PlayerId) -> Option<&str> {
        Some(self.choices.get(usize::from((*self.votes.get(player)?)?))?)
    }
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Vote {
    pub contest: Contest,
    /// One for each move of the contest, in order.
    pub ballots: Vec<Ballot>,
    /// Rises with every new question, so that a late vote is never counted for the next.
    pub question: usize,
    votes: Votes,
    deadline: Option<f64>,
    paused: bool,
    #[serde(default)]
    pub hides_tally: bool,
}

impl Vote {
    pub fn start(plan: ClassPlan, moment: Moment) -> Result<Self> {
        let contest = Contest::start(plan, moment.seed)?;
        let mut vote = Self {
            hides_tally: contest.plan().rules()?.hides_tally,
            contest,
            ballots: Vec::new(),
            question: 0,
            votes: Vec::new(),
            deadline: None,
            paused: false,
        };
        vote.wind_clock(moment.now)?;
        Ok(vote)
    }

    pub fn cast(&mut self, player: PlayerId, choice: &str, now: f64) -> Result<()> {
        let position = self.contest.current().position_of(choice)?;
        self.votes.resize(self.votes.len().max(player + 1), None);
        self.votes[player] = Some(position as u8);
        if self.deadline.is_none() {
            self.wind_clock(now)?;
        }
        Ok(())
    }

    pub fn withdraw(&mut self, player: PlayerId) {
        if let Some(vote) = self.votes.get_mut(player) {
            *vote = None;
        }
    }

    pub fn vote_of(&self, player: PlayerId) -> Option<usize> {
        self.votes.get(player).copied().flatten().map(usize::from)
    }

    /// Going on closes an open vote, and a move overrules it.
    pub fn cue(&mut self, cue: &Cue, moment: Moment) -> Result<()> {
        let play = self.contest.current();
        let choices = play.card()?.choices.clone();
        let decision = match cue {
            Cue::Next if !choices.is_empty() => Some(self.count(moment.seed)?),
            Cue::Move(choice) => {
                let position = play.position_of(choice)?;
                Some((position, format!("The lecturer chose {}.", choices[position].label)))
            }
            _ => None,
        };
        if let Some((position, verdict)) = decision {
            self.contest.cue(&Cue::Move(choices[position].value.clone()), moment.seed)?;
            let (choices, labels) = choices.into_iter().map(|choice| (choice.value, choice.label)).unzip();
            let (votes, question) = (self.votes.clone(), Some(self.question));
            self.ballots.push(Ballot { choices, votes, verdict, question, labels });
        } else {
            self.contest.cue(cue, moment.seed)?;
            if let Cue::Replan(plan) = cue {
                self.hides_tally = plan.rules()?.hides_tally;
            }
            self.ballots.truncate(self.contest.plays().map(|play| play.moves.len()).sum());
        }
        self.votes.clear();
        self.question += 1;
        self.wind_clock(moment.now)
    }

    /// Whether a vote that has closed holds this choice of this player.
    pub fn has_counted(&self, question: usize, player: PlayerId, choice: &str) -> bool {
        self.ballots
            .iter()
            .any(|ballot| ballot.question == Some(question) && ballot.vote_of(player) == Some(choice))
    }

    /// The winning choice, and how it won.
    fn count(&self, seed: u32) -> Result<(usize, String)> {
        let (counts, choices) = (self.counts()?, &self.contest.current().card()?.choices);
        let most = counts.iter().copied().max().unwrap_or(0);
        if most == 0 {
            refuse!("Nobody has voted yet. Wait, or press a choice yourself.");
        }
        let leaders: Vec<usize> = (0..counts.len()).filter(|&position| counts[position] == most).collect();
        let label = |position: usize| choices[position].label.as_str();
        if let [winner] = leaders[..] {
            let cast = counted(counts.iter().sum(), "vote");
            return Ok((winner, format!("{} won with {most} of {cast}.", label(winner))));
        }
        let (winner, how) = match self.contest.plan().rules()?.tie {
            TieRule::Lot => {
                (leaders[Seeded::new(seed, Stream::Sampling).roll(leaders.len())], "the lot fell on")
            }
            TieRule::First => (leaders[0], "the first is"),
        };
        let tied = leaders.iter().map(|&position| label(position)).collect::<Vec<_>>().join(", ");
        Ok((winner, format!("{tied} tied on {}: {how} {}.", counted(most, "vote"), label(winner))))
    }

    fn counts(&self) -> Result<Vec<usize>> {
        Ok(tally(&self.votes, self.contest.current().card()?.choices.len()))
    }

    /// Gives the open vote its full time.
    pub fn wind_clock(&mut self, now: f64) -> Result<()> {
        let seconds = self.contest.plan().rules()?.seconds;
        let runs = seconds > 0 && !self.paused && !self.contest.current().is_over()?;
        self.deadline = runs.then_some(now + 1000.0 * seconds as f64);
        Ok(())
    }

    pub fn pause(&mut self, paused: bool, now: f64) -> Result<()> {
        self.paused = paused;
        self.wind_clock(now)
    }

    /// Closes a vote whose time is up. With no votes, the clock stops until the first. True if either happened.
    pub fn tick(&mut self, moment: Moment) -> bool {
        let is_due = self.deadline.is_some_and(|deadline| deadline <= moment.now);
        if is_due && self.cue(&Cue::Next, moment).is_err() {
            self.deadline = None;
        }
        is_due
    }

    pub fn poll(&self) -> Result<Option<Poll>> {
        let (counts, rules) = (self.counts()?, self.contest.plan().rules()?);
        Ok((!counts.is_empty()).then(|| Poll {
            cast: counts.iter().sum(),
            counts: if self.hides_tally { Vec::new() } else { counts },
            tie_rule: rules.tie.text(),
            deadline: self.deadline,
            has_timer: rules.seconds > 0,
            paused: self.paused,
        }))
    }

    /// The vote on the last move of the game in progress.
    fn last_ballot(&self) -> Option<&Ballot> {
        let is_of_this_game = !self.contest.current().moves.is_empty() && !self.contest.is_revealed();
        self.ballots.last().filter(|_| is_of_this_game)
    }

    /// How the last move was decided.
    pub fn verdict(&self) -> &str {
        self.last_ballot().map_or("", |ballot| &ballot.verdict)
    }

    /// Each choice of the last vote with its count, if that was hidden while the vote was open.
    pub fn disclosed_tally(&self) -> Vec<(String, usize)> {
        let Some(Ballot { labels, votes, .. }) = self.last_ballot().filter(|_| self.hides_tally) else {
            return Vec::new();
        };
        labels.iter().cloned().zip(tally(votes, labels.len())).collect()
    }
}

fn tally(votes: &Votes, choices: usize) -> Vec<usize> {
    (0..choices).map(|position| votes.iter().filter(|&&vote| vote == Some(position as u8)).count()).collect()
}
