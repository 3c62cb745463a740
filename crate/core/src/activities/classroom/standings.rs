//! The scoreboard of a contest.

use super::outcome::{Outcome, places};
use super::play::Play;
use super::subject::Subject;
use crate::Result;
use std::cmp::{Ordering, Reverse};

/// The teams, best first.
#[apply(view!)]
pub struct Standings {
    pub teams: Vec<TeamStanding>,
    /// Whether there is more than one team, and so places and points.
    pub has_points: bool,
    pub rule: String,
}

/// One line of the scoreboard.
#[apply(view!)]
pub struct TeamStanding {
    pub place: usize,
    pub name: String,
    /// For each round, the figure that ranks it and the two costs.
    pub rounds: Vec<(String, String)>,
    pub points: usize,
}

/// Which team plays the game of this number. Going last is an advantage, so the order rotates.
pub fn team_of(game: usize, teams: usize) -> usize {
    (game / teams + game % teams) % teams
}

impl Standings {
    /// Counts the complete rounds among `plays`.
    pub(super) fn of(names: &[String], plays: &[&Play]) -> Result<Self> {
        let blank =
            |name: &String| TeamStanding { place: 1, name: name.clone(), rounds: Vec::new(), points: 0 };
        let mut teams: Vec<_> = names.iter().map(blank).collect();
        let mut rules = Vec::new();
        for (round, plays) in plays.chunks_exact(names.len()).enumerate() {
            let outcomes: Vec<&Outcome> = plays.iter().map(|play| play.outcome()).collect::<Result<_>>()?;
            for (turn, outcome) in outcomes.iter().enumerate() {
                let team = &mut teams[team_of(round * names.len() + turn, names.len())];
                let rivals = outcomes.iter().enumerate().filter(|(other, _)| *other != turn);
                team.points +=
                    rivals.map(|(_, rival)| points(outcome.merit.cmp(&rival.merit))).sum::<usize>();
                team.rounds.push((outcome.text.clone(), outcome.costs()));
            }
            let rule = Subject::of(&plays[0].game())?.ranking_rule();
            if !rules.contains(&rule) {
                rules.push(rule);
            }
        }
        teams.sort_by_key(|team| Reverse(team.points));
        let totals: Vec<_> = teams.iter().map(|team| team.points).collect();
        teams.iter_mut().zip(places(&totals)).for_each(|(team, place)| team.place = place);
        let has_points = names.len() > 1;
        rules.push("Each round gives 2 points for every team beaten, and 1 for every tie.");
        Ok(Self { teams, has_points, rule: if has_points { rules.join(" ") } else { String::new() } })
    }

    /// Who has won, or is ahead.
    pub(super) fn headline(&self, is_final: bool) -> String {
        let first: Vec<_> =
            self.teams.iter().filter(|team| team.place == 1).map(|team| &*team.name).collect();
        match (&first[..], is_final) {
            _ if !self.has_points => "Scoreboard".to_owned(),
            ([name], true) => format!("Winner: {name}"),
            ([name], false) => format!("In the lead: {name}"),
            (_, true) => "A tie for first place".to_owned(),
            (_, false) => "Level at the top".to_owned(),
        }
    }
}

fn points(against_rival: Ordering) -> usize {
    match against_rival {
        Ordering::Greater => 2,
        Ordering::Equal => 1,
        Ordering::Less => 0,
    }
}
