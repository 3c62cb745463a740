//! A scenario, read and played out on the paging core.

use super::{Cat, Spot, Strategy, read_probes, read_spot};
use crate::dice::Scripted;
use crate::engine::{Control, Form, Item, MAX_MOVES, Place, Scenario};
use crate::number::grouped;
use crate::problems::paging::game::{Game, Mode};
use crate::problems::paging::{Change, Input, Run, Setup};
use crate::trace::{Trace, read_typed};
use crate::{Result, refuse};

const MOST_SPOTS: usize = 12;

/// Who the user is.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Cat,
    Mouse,
    Onlooker,
}

impl Part {
    const ITEMS: [Item; 3] =
        [Item::new("play", "Be the cat"), Item::new("hide", "Be the mouse"), Item::new("watch", "Watch")];

    pub fn of(scenario: &Scenario) -> Result<Self> {
        Ok(match Form::new(scenario).pick("mode", "play", &Self::ITEMS)? {
            "play" => Self::Cat,
            "hide" => Self::Mouse,
            _ => Self::Onlooker,
        })
    }
}

/// A whole chase.
pub struct Chase {
    pub part: Part,
    pub spots: usize,
    pub strategy: Strategy,
    pub cat: Cat,
    pub seed: u32,
    /// Whether the user is a cat who cannot see a randomized mouse.
    pub oblivious: bool,
    pub revealed: bool,
    pub probes: Vec<Spot>,
    /// None until the user's mouse has chosen.
    pub start: Option<Spot>,
    /// The frames that the user's mouse has emptied.
    victims: Vec<usize>,
    /// The spot in which the user's mouse has just been found.
    pub cornered: Option<Spot>,
}

impl Chase {
    pub fn read(form: &mut Form) -> Result<Self> {
        let scenario = form.scenario;
        let part = Part::of(scenario)?;
        let strategy = if part == Part::Mouse { Strategy::Player } else { read_strategy(form)? };
        let spots = form.whole("spots", "Spots m", 4, 2..=MOST_SPOTS)?;
        form.switch("mode", "Mode", &Part::ITEMS)?;
        form.at(Place::Input);
        let oblivious = part == Part::Cat && strategy.policy().is_randomized() && {
            let sights = [
                Item::new("oblivious", "Oblivious: mouse hidden"),
                Item::new("adaptive", "Adaptive: mouse in view"),
            ];
            form.switch("sight", "Your view", &sights)? == "oblivious"
        };
        let cat = if part == Part::Cat { own_probes(scenario, spots)? } else { read_cat(form, spots)? };
        let length = match cat {
            Cat::Given(_) => 0,
            _ => form.whole("length", "Probes", 16, 1..=MAX_MOVES)?,
        };
        let mut chase = Self {
            part,
            spots,
            strategy,
            cat,
            seed: scenario.seed,
            oblivious,
            revealed: scenario.is("revealed", "yes"),
            probes: Vec::new(),
            start: None,
            victims: Vec::new(),
            cornered: None,
        };
        if chase.tosses_coins() {
            form.at(Place::More).seed();
        }
        let runs = scenario.get("runs").filter(|_| part == Part::Mouse).unwrap_or("").split_whitespace();
        chase.play_out(length, &runs.map(|text| read_spot(text, spots)).collect::<Result<Vec<_>>>()?)?;
        Ok(chase)
    }

    fn play_out(&mut self, length: usize, runs: &[Spot]) -> Result<()> {
        // An optimal mouse cannot read a future that depends on it, so the cruel cat is aimed at LRU.
        let hunted = if self.strategy == Strategy::Optimal { Strategy::Lru } else { self.strategy };
        let mut runs = runs.iter().copied();
        let start = if hunted == Strategy::Player {
            runs.next()
        } else {
            Some(hunted.start(self.spots, &[], self.seed))
        };
        let Some(mut mouse) = start else { return Ok(()) };
        let initial = self.all_but(mouse);
        let mut run = Run::new(hunted.policy(), &self.setup(), Input::new(&initial, &[]));
        let mut hunt = self.cat.hunt(self.spots, length, self.seed);
        while let Some(probe) = hunt(mouse) {
            if hunted == Strategy::Player && probe == mouse {
                let Some(refuge) = runs.next() else {
                    self.cornered = Some(probe);
                    break;
                };
                let Some(frame) = run.machine.pages().iter().position(|&spot| spot == refuge) else {
                    refuse!("The cat is at spot {}. Run to another one.", probe + 1);
                };
                run.dice = Box::new(Scripted(vec![frame].into_iter()));
                self.victims.push(frame);
            }
            if let Change::Replace(refuge) = run.serve_unforeseen(probe).change {
                mouse = refuge;
            }
            self.probes.push(probe);
        }
        self.start = if hunted == self.strategy { start } else { Some(self.optimal_start()) };
        Ok(())
    }

    fn optimal_start(&self) -> Spot {
        Strategy::Optimal.start(self.spots, &self.probes, self.seed)
    }

    fn setup(&self) -> Setup {
        Setup { seed: self.seed, unmarked_start: true, ..Setup::new(self.spots - 1) }
    }

    /// The cache of a mouse that hides in this spot.
    fn all_but(&self, spot: Spot) -> Vec<Spot> {
        (1..self.spots as Spot).map(|offset| (spot + offset) % self.spots as Spot).collect()
    }

    /// The mouse's side and OPT's, as paging games. They start from different caches.
    pub fn as_paging(&self) -> Result<[Game; 2]> {
        let mut trace =
            Trace::from_names(&(1..=self.spots).map(|spot| spot.to_string()).collect::<Vec<_>>())?;
        trace.truncate(0);
        self.probes.iter().for_each(|&probe| trace.push(probe));
        let game = |strategy: Strategy, start: Spot, victims: &[usize]| Game {
            mode: Mode::Watch,
            policy: strategy.policy(),
            setup: self.setup(),
            h: self.spots - 1,
            counts_evictions: false,
            trace: trace.clone(),
            initial: self.all_but(start),
            palette: Vec::new(),
            adaptive: self.is_adaptive(),
            oblivious: self.oblivious,
            revealed: self.revealed,
            victims: victims.to_vec(),
            pending: None,
            about_input: "",
        };
        Ok([
            game(self.strategy, self.start.unwrap_or(0), &self.victims),
            game(Strategy::Optimal, self.optimal_start(), &[]),
        ])
    }

    /// Whether the probes were chosen with the mouse in view.
    pub fn is_adaptive(&self) -> bool {
        self.cat == Cat::Cruel || (self.part == Part::Cat && !self.oblivious)
    }

    pub fn tosses_coins(&self) -> bool {
        self.strategy.policy().is_randomized() || self.cat == Cat::Random
    }

    pub fn hides_mouse(&self) -> bool {
        self.oblivious && !self.revealed
    }

    pub fn hides_opt(&self) -> bool {
        self.part == Part::Mouse && !self.is_over()
    }

    pub fn is_over(&self) -> bool {
        match self.part {
            Part::Mouse => self.start.is_some() && self.cornered.is_none(),
            _ => self.oblivious && self.revealed,
        }
    }
}

fn read_strategy(form: &mut Form) -> Result<Strategy> {
    // "deterministic" is what a lecturer would write for the default.
    let items = Strategy::ALL.map(Strategy::item).to_vec();
    let name = if form.scenario.is("mouse", "deterministic") {
        items[0].value
    } else {
        form.pick("mouse", items[0].value, &items)?
    };
    form.show("mouse", "Mouse", name, Control::Menu { items });
    Ok(Strategy::ALL.into_iter().find(|strategy| strategy.item().value == name).unwrap_or(Strategy::Fifo))
}

fn own_probes(scenario: &Scenario, spots: usize) -> Result<Cat> {
    match read_probes(&Trace::from_names(&scenario.moves)?, spots) {
        Ok(probes) => Ok(Cat::Given(probes)),
        Err(error) => refuse!("The probes so far do not fit {spots} spots. {error} Restart to change that."),
    }
}

fn read_cat(form: &mut Form, spots: usize) -> Result<Cat> {
    let items =
        [("random", "Random"), ("methodical", "Methodical"), ("cruel", "Cruel"), ("typed", "Your list")];
    let default = if form.scenario.get("probes").is_some() { "typed" } else { "random" };
    Ok(
        match form.menu(
            "cat",
            "Cat",
            default,
            items.map(|(value, label)| Item::new(value, label)).to_vec(),
        )? {
            "random" => Cat::Random,
            "methodical" => Cat::Methodical,
            "cruel" => Cat::Cruel,
            _ => {
                let played = form.scenario.moves.join(" ");
                let text = form.scenario.get("probes").unwrap_or(&played);
                form.show(
                    "probes",
                    "Probes",
                    text,
                    Control::Area { placeholder: "1 2 1 1 3 4 1 2".to_owned() },
                );
                let probes = read_typed(text)
                    .and_then(|trace| read_probes(&trace, spots))
                    .map_err(|error| error.at("probes"))?;
                if probes.len() > MAX_MOVES {
                    refuse!("A chase holds at most {} probes.", grouped(MAX_MOVES));
                }
                Cat::Given(probes)
            }
        },
    )
}
