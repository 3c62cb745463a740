//! The cat's goal, which is that of paging with k = m − 1, and the verdict.

use super::chase::Chase;
use crate::engine::{Goal, ProofLine, Rules};
use crate::number::{counted, short};
use crate::problems::paging::game::{Lane, Lesson, Streak, Target};

impl Chase {
    /// None against a mouse that cannot be beaten.
    pub fn streak(&self, step: usize) -> Option<(Target, Streak)> {
        let target = Target::of(&self.sides()[0])?;
        let steps: Vec<usize> = (0..=step).collect();
        let expected = self.oblivious.then(|| self.expected_moves(&steps)).flatten();
        let moves = expected.unwrap_or_else(|| steps.iter().map(|&step| self.moves(step)).collect());
        let opt = Lane::alg(&self.sides()[1]);
        // OPT's free choice of a start begins a round, as each of its moves does.
        let starts = (0..step).filter(|&time| time == 0 || opt.outcomes[time].is_fault());
        Some((target, target.judge(&moves, &starts.collect::<Vec<_>>())))
    }
}

pub fn goal(chase: &Chase, step: usize) -> Option<Goal> {
    let (target, streak) = chase.streak(step)?;
    let (each, rounds) = (short(target.per_round), target.rounds);
    let task = match target.lesson {
        Lesson::Harmonic => format!(
            "Force {each} expected moves for each of OPT’s, {rounds} times running, and waste no probe."
        ),
        Lesson::Approached => format!("Force {each} expected moves while OPT sits in one spot."),
        _ => {
            format!("Make the mouse run {each} times for each hiding place of OPT’s, {rounds} times running.")
        }
    };
    let (done, needed) = (short(streak.faults), short(target.faults()));
    let standing = match streak.has_just_broken {
        true if streak.times.is_empty() => {
            "A probe was wasted. The count starts again when OPT next moves.".to_owned()
        }
        true => format!("{done} of {needed}. OPT had to move too, so the count starts again."),
        false => format!("{done} of {needed} moves."),
    };
    let goal = Goal::new(task, [streak.faults, target.faults()], target.parts(), standing);
    Some(match streak.is_reached {
        true => goal.reached_with(verdict(chase, target, &streak), reasons(chase, target, &streak), None),
        false => goal,
    })
}

fn hideouts(chase: &Chase, streak: &Streak) -> String {
    let moves = chase.opt(streak.times.end) - chase.opt(streak.times.start + 1);
    counted(moves as usize + 1, "hiding place")
}

fn verdict(chase: &Chase, target: Target, streak: &Streak) -> String {
    let (k, each) = (target.k, short(target.per_round));
    let why = match target.lesson {
        Lesson::Tight => format!("No cat can keep up more: this mouse is proven to stay within {k} times OPT in the long run."),
        Lesson::Harmonic => format!("No cat can keep up more: the coins hold you to {each} to 1, where a mouse in view suffers {k} to 1."),
        Lesson::Approached => format!("Going on brings that closer to {k} to 1, but no cat can keep up more."),
        _ => "That much can be done to any mouse in view. One that forgets where you have been allows still more.".to_owned(),
    };
    format!(
        "In probes {} to {} you forced {}{} moves, while OPT needed {}. {why}",
        streak.times.start + 1,
        streak.times.end,
        short(streak.faults),
        if chase.oblivious { " expected" } else { "" },
        hideouts(chase, streak)
    )
}

fn reasons(chase: &Chase, target: Target, streak: &Streak) -> Vec<ProofLine> {
    let k = target.k;
    let on_opt = format!(
        "OPT hides where you will come last, so it stays put until you have probed the {k} other spots."
    );
    let on_mouse = match target.lesson {
        Lesson::Tight => format!(
            "In that time this mouse never runs to a spot in which you have just found it, so you find it at most {k} times."
        ),
        Lesson::Harmonic => format!(
            "The mouse is equally likely to be in any unmarked spot. So after the find that clears its marks, your chances are 1 in {k}, then better and better down to 1 in 2: {} in all.",
            short(target.per_round)
        ),
        Lesson::Approached => format!(
            "Each run has a chance of 1 in {k} of ending in that same spot. That takes {k} runs on average, and then they stop."
        ),
        _ => format!("A mouse in view is found with every probe, so at least {k} times in that time."),
    };
    vec![
        ProofLine::new(on_opt, hideouts(chase, streak)),
        ProofLine::new(on_mouse, format!("{} moves", short(streak.faults))),
    ]
}
