//! What the projector and the phones see of a room.

use super::{Activity, PlayerId, Room};
use crate::Result;
use crate::activities::classroom::protocol::{PhoneView, ProjectorView, Seat};
use crate::activities::classroom::subject::title;
use crate::activities::classroom::{Show, Slide};
use crate::activities::games::board;

impl Room {
    pub fn projector(&self) -> Result<ProjectorView> {
        let (plan, mut show, vote) = match &self.activity {
            Activity::Lobby(plan) => {
                let opening = board(&plan.game)?;
                let slide = Slide::Lobby {
                    game: title(&plan.game)?,
                    headline: format!("{} {}", opening.headline, opening.role),
                };
                (plan, Show::new("Join with your phone", slide, None, Some("Start")), None)
            }
            Activity::Vote(vote) => (vote.contest.plan(), vote.contest.show()?, Some(vote)),
            Activity::Race(plan, race) => {
                (plan, race.show(self.present().count(), &|player| self.shown_name(player))?, None)
            }
        };
        let poll = vote.map(|vote| vote.poll()).transpose()?.flatten();
        if poll.is_some() {
            show.next = Some("Close the vote".to_owned());
        }
        let seat = |(id, _)| Seat {
            id,
            name: self.shown_name(id),
            voted: vote.is_some_and(|vote| vote.vote_of(id).is_some()),
        };
        Ok(ProjectorView {
            locked: self.locked,
            hides_names: self.hides_names,
            players: self.present().map(seat).collect(),
            plan: plan.clone(),
            show,
            poll,
            verdict: vote.map_or("", |vote| vote.verdict()).to_owned(),
            last_tally: vote.map_or(Vec::new(), |vote| vote.disclosed_tally()),
        })
    }

    /// The view of each of `players`. What they share is worked out once.
    pub fn phones(&self, players: &[PlayerId]) -> Result<Vec<PhoneView>> {
        let blank = |player: PlayerId| PhoneView {
            name: self.players[player].name.clone(),
            alias: self.hides_names.then(|| self.shown_name(player)),
            question: self.question(player),
            ..PhoneView::default()
        };
        match &self.activity {
            Activity::Lobby(_) => {
                let status = "You are in. The game starts soon.";
                Ok(players
                    .iter()
                    .map(|&player| PhoneView { status: status.to_owned(), ..blank(player) })
                    .collect())
            }
            Activity::Vote(vote) => {
                let (play, poll) = (vote.contest.current(), vote.poll()?);
                let (card, progress) = (play.card()?, play.progress()?);
                let status = match vote.contest.is_revealed() {
                    true => {
                        play.outcome().map(|outcome| format!("{}: {}.", outcome.costs(), outcome.text))?
                    }
                    false if poll.is_none() => "Look up: OPT is about to be revealed.".to_owned(),
                    false => String::new(),
                };
                let view = |&player: &PlayerId| PhoneView {
                    card: Some(card.clone()),
                    progress: progress.clone(),
                    status: status.clone(),
                    verdict: vote.verdict().to_owned(),
                    poll: poll.clone(),
                    vote: vote.vote_of(player),
                    ..blank(player)
                };
                Ok(players.iter().map(view).collect())
            }
            Activity::Race(_, race) => {
                let ranking = race.ranking()?;
                let placed = ranking.iter().filter(|rank| rank.place.is_some()).count();
                let view = |&player: &PlayerId| {
                    let play = race.play_of(player);
                    let (mut card, mut progress) = (play.card()?.clone(), play.progress()?);
                    if !race.is_running() {
                        card.choices.clear();
                        progress = "The race has ended".to_owned();
                    }
                    let rank = ranking.iter().find(|rank| rank.player == player);
                    let status = rank.and_then(|rank| {
                        let (costs, text) = (rank.outcome.costs(), &rank.outcome.text);
                        let so_far = if race.is_running() { " so far" } else { "" };
                        Some(format!("{costs}: {text}. Place {} of {placed}{so_far}.", rank.place?))
                    });
                    Ok(PhoneView {
                        card: Some(card),
                        progress,
                        status: status.unwrap_or_default(),
                        ..blank(player)
                    })
                };
                players.iter().map(view).collect()
            }
        }
    }

    /// Hidden names are not sent to the projector at all.
    fn shown_name(&self, player: PlayerId) -> String {
        if self.hides_names { format!("Player {}", player + 1) } else { self.players[player].name.clone() }
    }
}
