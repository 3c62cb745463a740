//! A scenario, read and played out on the paging core.

use super::{Cat, Spot, Strategy, read_probes, read_probes_field, read_spot};
use crate::dice::Scripted;
use crate::engine::{Form, Item, MAX_MOVES, Place, Record, Role};
use crate::number::grouped;
use crate::problems::paging::game::{Lane, Memo, PagingGame, read_is_oblivious};
use crate::problems::paging::{Change, Input, Run, Setup};
use crate::trace::Trace;
use crate::{Result, refuse};
use std::cell::OnceCell;

const MOST_SPOTS: usize = 12;

/// A whole chase.
pub struct Chase {
    pub role: Role,
    pub spots: usize,
    pub strategy: Strategy,
    pub cat: Cat,
    pub seed: u32,
    /// Whether the user is a cat who cannot see a randomized mouse.
    pub oblivious: bool,
    pub revealed: bool,
    pub is_drawn_as_cache: bool,
    pub probes: Vec<Spot>,
    /// None until the user's mouse has chosen.
    pub start: Option<Spot>,
    /// The frames that the user's mouse has emptied.
    victims: Vec<usize>,
    /// The spot in which the user's mouse has just been found.
    pub cornered: Option<Spot>,
    sides: OnceCell<[PagingGame; 2]>,
}

impl Chase {
    pub fn play(form: &mut Form, record: &Record) -> Result<Self> {
        let role = record.role;
        let strategy =
            if role == Role::Algorithm { Strategy::Player } else { Strategy::read(form, &Strategy::ALL)? };
        let spots = form.whole("spots", "Spots m", 4, 2..=MOST_SPOTS)?;
        form.at(Place::Input);
        let sights = ["Oblivious: mouse hidden", "Adaptive: mouse in view"];
        let oblivious =
            role == Role::Adversary && strategy.policy().is_randomized() && read_is_oblivious(form, sights)?;
        let cat =
            if role == Role::Adversary { own_probes(&record.moves, spots)? } else { read_cat(form, spots)? };
        let length = match cat {
            Cat::Given(_) => 0,
            _ => form.whole("length", "Probes", 16, 1..=MAX_MOVES)?,
        };
        let mut chase = Self {
            role,
            spots,
            strategy,
            cat,
            seed: form.scenario.seed,
            oblivious,
            revealed: record.is_revealed,
            is_drawn_as_cache: read_is_cache(&mut form.unseen())?,
            probes: Vec::new(),
            start: None,
            victims: Vec::new(),
            cornered: None,
            sides: OnceCell::new(),
        };
        if chase.tosses_coins() {
            form.at(Place::More).seed();
        }
        let runs = record.moves.iter().filter(|_| role == Role::Algorithm);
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
    pub fn sides(&self) -> &[PagingGame; 2] {
        self.sides.get_or_init(|| self.as_paging())
    }

    fn as_paging(&self) -> [PagingGame; 2] {
        let names: Vec<String> = (1..=self.spots).map(|spot| spot.to_string()).collect();
        let mut trace = Trace::from_names(&names).expect("numbers are names");
        trace.truncate(0);
        self.probes.iter().for_each(|&probe| trace.push(probe));
        let game = |strategy: Strategy, start: Spot, victims: &[usize]| PagingGame {
            role: Role::Onlooker,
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
            is_concealed: false,
            victims: victims.to_vec(),
            pending: None,
            about_input: "",
            memo: Memo::default(),
        };
        [
            game(self.strategy, self.start.unwrap_or(0), &self.victims),
            game(Strategy::Optimal, self.optimal_start(), &[]),
        ]
    }

    /// Whether the probes were chosen with the mouse in view.
    pub fn is_adaptive(&self) -> bool {
        self.cat == Cat::Cruel || (self.role == Role::Adversary && !self.oblivious)
    }

    pub fn label(&self) -> &'static str {
        if self.role == Role::Algorithm { "You" } else { "Mouse" }
    }

    /// How often the mouse has moved in this run.
    pub fn moves(&self, step: usize) -> f64 {
        Lane::alg(&self.sides()[0]).totals[step].faults as f64
    }

    pub fn tosses_coins(&self) -> bool {
        self.strategy.policy().is_randomized() || self.cat == Cat::Random
    }

    pub fn hides_mouse(&self) -> bool {
        self.oblivious && !self.revealed
    }
}

fn own_probes(moves: &[&str], spots: usize) -> Result<Cat> {
    match read_probes(&Trace::from_names(moves)?, spots) {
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
                let text = form.area("probes", "Probes", &form.scenario.moves.join(" "), "1 2 1 1 3 4 1 2");
                let probes = read_probes_field(form, &text, spots)?;
                if probes.len() > MAX_MOVES {
                    refuse!("A chase holds at most {} probes.", grouped(MAX_MOVES));
                }
                Cat::Given(probes)
            }
        },
    )
}

/// Whether the game is drawn as a cache.
pub fn read_is_cache(form: &mut Form) -> Result<bool> {
    let views = [Item::new("chase", "As a chase"), Item::new("cache", "As a cache")];
    Ok(form.at(Place::Tabs).switch("show", "Show the game", &views)? == "cache")
}
