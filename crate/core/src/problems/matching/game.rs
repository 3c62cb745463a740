//! The drivers, the riders so far, and who took whom.

use super::odds::Odds;
use super::optimum::Hindsight;
use super::pick::{Matcher, RULES, Rule};
use super::rider::{self, MOST_DRIVERS, Rider};
use super::{PROBLEM, attack, proof, scene, words};
use crate::dice::{Seeded, Stream};
use crate::engine::stepwise::{Cast, Expectation, Optimum, Played, Sight, Stepwise, Target};
use crate::engine::{Bound, Choice, Explanation, Form, Hint, Offer, ProofLine, Scene};
use crate::number::{read_whole, running_sums};
use crate::{Result, refuse};
use std::cell::RefCell;
use std::rc::Rc;

const USUAL_DRIVERS: usize = 4;

pub struct Rides {
    pub drivers: usize,
    /// None if the user matches.
    pub rule: Option<Rule>,
    /// With one who is still waiting.
    pub riders: Vec<Rider>,
    /// The driver of each rider who has been served.
    pub taken: Vec<Option<usize>>,
    pub matcher: Matcher,
    coins: Seeded,
}

impl Rides {
    pub fn start(form: &mut Form, cast: Cast) -> Result<Self> {
        let last_named = cast
            .typed
            .iter()
            .filter_map(|word| {
                rider::read(word, MOST_DRIVERS).map_or(Some(MOST_DRIVERS - 1), |mut rider| rider.pop())
            })
            .max();
        let drivers = form.whole(
            "drivers",
            "Drivers",
            last_named.map_or(USUAL_DRIVERS, |last| last + 1),
            1..=MOST_DRIVERS,
        )?;
        let (rule, mut coins) =
            (cast.strategy.map(|index| RULES[index]), Seeded::new(form.scenario.seed, Stream::Algorithm));
        let matcher = Matcher::new(rule.unwrap_or(Rule::Greedy), drivers, &mut coins);
        Ok(Self { drivers, rule, riders: Vec::new(), taken: Vec::new(), matcher, coins })
    }

    pub fn served(&self) -> &[Rider] {
        &self.riders[..self.taken.len()]
    }

    pub fn hindsight(&self) -> Rc<RefCell<Hindsight>> {
        Hindsight::of(self.drivers, self.served())
    }

    /// None for a strategy that tosses no coins.
    pub fn with_odds<T>(&self, read: impl FnOnce(&Odds) -> T) -> Option<T> {
        Some(read(&Odds::of(self.rule.filter(|&rule| rule != Rule::Greedy)?, self.served()).borrow()))
    }

    /// The free drivers that the waiting rider accepts.
    fn candidates(&self) -> Vec<usize> {
        self.riders[self.taken.len()]
            .iter()
            .copied()
            .filter(|&driver| !self.matcher.is_taken[driver])
            .collect()
    }
}

impl Stepwise for Rides {
    fn arrive(&mut self, word: &str) -> Result<String> {
        self.riders.push(rider::read(word, self.drivers)?);
        Ok(rider::write(&self.riders[self.riders.len() - 1]))
    }

    fn serve(&mut self, decision: Option<&str>) -> Result<()> {
        let rider = &self.riders[self.taken.len()];
        let driver = match decision.map(|text| read_whole(text, "A driver", 1..=self.drivers)).transpose()? {
            Some(number) if self.matcher.is_taken[number - 1] => refuse!("Driver {number} is taken."),
            Some(number) if !rider.contains(&(number - 1)) => {
                refuse!("This rider does not accept driver {number}.")
            }
            Some(number) => Some(number - 1),
            None => self.matcher.pick(rider, &mut self.coins).map(|place| rider[place]),
        };
        driver.into_iter().for_each(|driver| self.matcher.is_taken[driver] = true);
        self.taken.push(driver);
        Ok(())
    }

    fn generate(&self, source: &str, dice: &mut Seeded) -> Option<String> {
        (self.riders.len() < self.drivers).then(|| rider::write(&attack::generate(self, source, dice)))
    }

    fn requests(&self) -> Offer {
        let choice = |rider: Rider| match rider::write(&rider) {
            value if rider.len() == 1 => Choice::tile(&value),
            value => Choice::keyless(&value, &rider::spelt(&rider, "–", ", ")),
        };
        Offer::new("Rider accepts", attack::buttons(self).into_iter().map(choice).collect())
            .or_typed("Send", "2 4")
    }

    fn decisions(&self) -> Offer {
        Offer::new(
            "Driver",
            self.candidates().iter().map(|driver| Choice::tile(&(driver + 1).to_string())).collect(),
        )
    }

    fn attack(&self) -> Hint {
        attack::hint(self)
    }

    fn advice(&self) -> Hint {
        let driver = self.candidates().first().map_or(0, |driver| driver + 1);
        Hint::new(
            driver.to_string(),
            format!(
                "Take any of them, such as {driver}. Nothing tells you whom later riders will want, and any choice keeps you at half of OPT."
            ),
        )
    }

    fn totals(&self) -> Vec<f64> {
        running_sums(self.taken.iter().map(|driver| f64::from(u8::from(driver.is_some()))))
    }

    fn expectation(&self) -> Option<Expectation> {
        self.with_odds(|odds| Expectation {
            totals: running_sums(odds.chances.iter().map(|chances| chances.iter().sum())),
            samples: odds.samples,
        })
    }

    fn optima(&self) -> Vec<Optimum> {
        running_sums(self.hindsight().borrow().paths.iter().map(|path| path.len().min(1) as f64))
            .into_iter()
            .map(Optimum::exactly)
            .collect()
    }

    fn bound(&self) -> Option<Bound> {
        Some(self.rule.unwrap_or(Rule::Greedy).bound())
    }

    fn target(&self, _: &dyn Fn(usize) -> Played) -> Option<Target> {
        attack::target(self)
    }

    fn obstacle(&self, _: usize, alg: f64, opt: f64) -> Option<&'static str> {
        attack::obstacle(self, alg, opt)
    }

    fn moves_to_decide(&self) -> Option<usize> {
        Some(self.drivers)
    }

    fn verdict(&self, step: usize) -> (String, Vec<ProofLine>) {
        words::verdict(self, step)
    }

    fn is_strategy_of_proof(&self) -> bool {
        self.rule == Some(Rule::Greedy)
    }

    fn premise(&self) -> String {
        "Each rider accepts some drivers, and gets a free one now or never.".to_owned()
    }

    fn theorem(&self) -> String {
        words::theorem(self.rule).to_owned()
    }

    fn deed(&self, time: usize) -> String {
        self.taken[time].map_or("no ride".to_owned(), |driver| format!("driver {}", driver + 1))
    }

    fn tell(&self, sight: Sight) -> String {
        words::tell(self, sight)
    }

    fn ask(&self) -> String {
        let time = self.taken.len();
        format!(
            "Now rider {} accepts {}. Who takes them?",
            rider::name(time),
            rider::spelt(&self.riders[time], " to ", ", ")
        )
    }

    fn explain(&self, _: &str, step: usize) -> Explanation {
        proof::explanation(self, step)
    }

    fn scene(&self, sight: Sight, explanation: Explanation) -> Scene {
        Scene::new(PROBLEM.name, scene::scene(self, sight, explanation))
    }
}
