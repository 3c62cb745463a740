//! Job 2's order so far, and the walk that answered it.

use super::odds::Odds;
use super::optimum::Hindsight;
use super::walk::{Progress, RULES, Rule};
use super::{MOST_MACHINES, PROBLEM, attack, scene, words};
use crate::dice::{Dice, Seeded, Stream};
use crate::engine::stepwise::{Cast, Expectation, Optimum, Played, Sight, Stepwise, Target};
use crate::engine::{Bound, Choice, Explanation, Form, Hint, Offer, ProofLine, Scene, no_such_move};
use crate::number::read_whole;
use crate::{Result, refuse};

const USUAL_MACHINES: usize = 8;

pub struct Visits {
    pub m: usize,
    /// None if the user decides.
    pub rule: Option<Rule>,
    /// Machines from 0, with one that is still open.
    pub order: Vec<usize>,
    pub is_visited: Vec<bool>,
    /// At each step.
    pub walk: Vec<Progress>,
    coins: Seeded,
}

impl Visits {
    pub fn start(form: &mut Form, cast: Cast) -> Result<Self> {
        let usual = if cast.typed.is_empty() { USUAL_MACHINES } else { cast.typed.len().min(MOST_MACHINES) };
        let m = form.whole("machines", "Machines", usual, 1..=MOST_MACHINES)?;
        let (rule, coins) =
            (cast.strategy.map(|index| RULES[index]), Seeded::new(form.scenario.seed, Stream::Algorithm));
        Ok(Self {
            m,
            rule,
            order: Vec::new(),
            is_visited: vec![false; m],
            walk: vec![Progress::default()],
            coins,
        })
    }

    pub fn now(&self) -> Progress {
        self.walk[self.walk.len() - 1]
    }

    pub fn served(&self) -> &[usize] {
        &self.order[..self.now().second]
    }

    pub fn unvisited(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.m).filter(|&machine| !self.is_visited[machine])
    }

    pub fn hindsight(&self) -> Hindsight {
        Hindsight::of(self.m, self.served())
    }

    pub fn odds_at(&self, step: usize) -> Odds {
        let mut odds = Odds::new(self.m);
        self.order[..step].iter().for_each(|&machine| odds.visit(machine));
        odds
    }

    /// The job that waited at the visit of a time, if there was a clash.
    pub fn waiter(&self, time: usize) -> Option<usize> {
        self.walk[time]
            .clashes_at(self.order[time])
            .then(|| if self.walk[time + 1].first > self.walk[time].first { 2 } else { 1 })
    }
}

impl Stepwise for Visits {
    fn arrive(&mut self, word: &str) -> Result<String> {
        let machine = read_whole(word, "A machine", 1..=self.m)?;
        if std::mem::replace(&mut self.is_visited[machine - 1], true) {
            refuse!("Machine {machine} is repeated. Job 2 visits each machine once.");
        }
        self.order.push(machine - 1);
        Ok(machine.to_string())
    }

    fn serve(&mut self, decision: Option<&str>) -> Result<()> {
        let now = self.now();
        let first_goes = match (decision, self.rule) {
            (Some(job @ ("1" | "2")), _) => job == "1",
            (Some(text), _) => return Err(no_such_move(text, "1 or 2")),
            (_, Some(Rule::Behind)) => now.is_first_behind(),
            (_, Some(Rule::Random)) => self.coins.roll(2) == 0,
            _ => true,
        };
        self.walk.push(now.after(self.order[now.second], first_goes));
        Ok(())
    }

    fn generate(&self, source: &str, dice: &mut Seeded) -> Option<String> {
        let machine = if source == "random" {
            self.unvisited().nth(dice.roll(self.m - self.order.len()))?
        } else {
            attack::cruel(self).0
        };
        Some((machine + 1).to_string())
    }

    fn is_full(&self) -> bool {
        self.order.len() == self.m
    }

    fn requests(&self) -> Offer {
        Offer::new(
            "Job 2 goes to",
            self.unvisited().map(|machine| Choice::tile(&(machine + 1).to_string())).collect(),
        )
    }

    fn decisions(&self) -> Offer {
        let is_clash = self.now().clashes_at(self.order[self.now().second]);
        let choices = [Choice::new("1", "Job 1", '1'), Choice::new("2", "Job 2", '2')];
        Offer::new("First goes", choices.into_iter().filter(|_| is_clash).collect())
    }

    fn attack(&self) -> Hint {
        let (machine, why) = attack::cruel(self);
        Hint::new((machine + 1).to_string(), format!("Send job 2 to machine {}. {why}", machine + 1))
    }

    fn advice(&self) -> Hint {
        let job = if self.now().is_first_behind() { "1" } else { "2" };
        Hint::new(
            job,
            format!("Let job {job} go. Only the longer of the two waits counts, so share them out."),
        )
    }

    fn totals(&self) -> Vec<f64> {
        self.walk.iter().map(|progress| (self.m + progress.delay()) as f64).collect()
    }

    fn expectation(&self) -> Option<Expectation> {
        let totals =
            || self.odds_at(self.served().len()).delays.iter().map(|delay| self.m as f64 + delay).collect();
        (self.rule == Some(Rule::Random)).then(|| Expectation { totals: totals(), samples: None })
    }

    fn optima(&self) -> Vec<Optimum> {
        let hindsight = self.hindsight();
        (0..self.walk.len()).map(|step| Optimum::exactly((self.m + hindsight.delay(step)) as f64)).collect()
    }

    fn bound(&self) -> Option<Bound> {
        self.rule.map(|rule| rule.bound(self.m))
    }

    fn target(&self, rehearse: &dyn Fn(usize) -> Played) -> Option<Target> {
        let on_average = if self.rule == Some(Rule::Random) { " on average" } else { "" };
        Target::like_ratio_of(&rehearse(self.m), |[alg, opt]| {
            format!("Find an order that takes {alg}{on_average}, where OPT takes {opt}.")
        })
    }

    fn obstacle(&self, step: usize, _: f64, _: f64) -> Option<&'static str> {
        (step < self.m).then_some("It counts once job 2 has visited every machine.")
    }

    fn moves_to_decide(&self) -> Option<usize> {
        Some(self.m - self.order.len())
    }

    fn verdict(&self, _: usize) -> (String, Vec<ProofLine>) {
        words::verdict(self)
    }

    fn premise(&self) -> String {
        format!(
            "Two jobs each visit all {} machines; job 1 goes in order. If both want the same one, one must wait.",
            self.m
        )
    }

    fn theorem(&self) -> String {
        words::THEOREM.to_owned()
    }

    fn deed(&self, time: usize) -> String {
        self.waiter(time).map_or("no clash".to_owned(), |job| format!("job {job} waits"))
    }

    fn tell(&self, sight: Sight) -> String {
        words::tell(self, sight)
    }

    fn ask(&self) -> String {
        format!("Now both jobs want machine {}. Which goes first?", self.now().first + 1)
    }

    fn scene(&self, sight: Sight, explanation: Explanation) -> Scene {
        Scene::new(PROBLEM.name, scene::scene(self, sight, explanation))
    }
}
