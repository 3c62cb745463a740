//! The keys so far, and the array that holds them.

use super::array::{Array, RULES, Rule};
use super::{KEY, MOST_KEYS, PROBLEM, attack, scene, words};
use crate::dice::Seeded;
use crate::engine::stepwise::{Cast, Optimum, Played, Sight, Stepwise, Target};
use crate::engine::{Bound, Choice, Explanation, Form, Hint, Offer, ProofLine, Scene};
use crate::number::{counted, exact, read_whole, running_sums};
use crate::{Result, refuse};

const USUAL_KEYS: usize = 8;
/// Of more gaps or free slots, an even selection gets a button.
const MOST_BUTTONS: usize = 16;

pub struct Keys {
    pub n: usize,
    /// None if the user stores the keys.
    pub rule: Option<Rule>,
    /// In order of arrival, with one that is still open, and the same in order of size.
    pub keys: Vec<f64>,
    pub sorted: Vec<f64>,
    pub array: Array,
    pub stores: Vec<Store>,
}

/// What became of one key.
#[derive(Clone, Copy)]
pub struct Store {
    pub gap: usize,
    /// The free slot that a user chose.
    pub chosen: Option<usize>,
    pub writes: usize,
}

/// At most [`MOST_BUTTONS`] of `0..count`, with the first and the last.
pub fn selection(count: usize) -> impl Iterator<Item = usize> {
    let shown = count.min(MOST_BUTTONS);
    (0..shown).map(move |index| index * (count - 1) / (shown - 1).max(1))
}

impl Keys {
    pub fn start(form: &mut Form, cast: Cast) -> Result<Self> {
        let usual = if cast.typed.is_empty() { USUAL_KEYS } else { cast.typed.len().min(MOST_KEYS) };
        let (n, rule) = (
            form.whole("size", "Number of keys", usual, 1..=MOST_KEYS)?,
            cast.strategy.map(|index| RULES[index]),
        );
        Ok(Self {
            n,
            rule,
            keys: Vec::new(),
            sorted: Vec::new(),
            array: Array::new(rule, n),
            stores: Vec::new(),
        })
    }

    pub fn rank_of(&self, key: f64) -> usize {
        self.sorted.partition_point(|&other| other < key)
    }

    pub fn open_gap(&self) -> usize {
        self.rank_of(self.keys[self.stores.len()])
    }

    /// Stores the key of a time once more.
    pub fn repeat(&self, array: &mut Array, time: usize) {
        let Store { gap, chosen, .. } = self.stores[time];
        match chosen {
            Some(free) => array.use_up(gap, free),
            None => array.store(self.rule.unwrap_or(Rule::Gaps), gap),
        };
    }

    pub fn array_at(&self, step: usize) -> Array {
        let mut array = Array::new(self.rule, self.n);
        (0..step).for_each(|time| self.repeat(&mut array, time));
        array
    }

    /// The free slots that the open key may use up.
    pub fn open_slots(&self) -> Vec<usize> {
        let run = self.array.free_run(self.open_gap());
        if run.is_empty() {
            self.array.free_beside(self.open_gap()).into_iter().flatten().collect()
        } else {
            run.collect()
        }
    }
}

impl Stepwise for Keys {
    fn arrive(&mut self, word: &str) -> Result<String> {
        let key = KEY.read(word)?;
        if self.is_full() {
            refuse!("The array is made for {}. Raise that number for more.", counted(self.n, "key"));
        } else if self.sorted.get(self.rank_of(key)) == Some(&key) {
            refuse!("{} has come already. All keys must differ.", exact(key));
        }
        self.sorted.insert(self.rank_of(key), key);
        self.keys.push(key);
        Ok(exact(key))
    }

    fn serve(&mut self, decision: Option<&str>) -> Result<()> {
        let gap = self.open_gap();
        let chosen = decision
            .map(|text| read_whole(text, "A slot", 1..=self.array.size).map(|slot| slot - 1))
            .transpose()?;
        let writes = match chosen {
            Some(free) if self.open_slots().contains(&free) => self.array.use_up(gap, free),
            Some(_) => refuse!(
                "Choose a free slot between the key’s neighbours or, if there is none, the nearest on either side."
            ),
            None => self.array.store(self.rule.unwrap_or(Rule::Gaps), gap),
        };
        self.stores.push(Store { gap, chosen, writes });
        Ok(())
    }

    fn generate(&self, source: &str, dice: &mut Seeded) -> Option<String> {
        attack::generate(self, source, dice).map(exact)
    }

    fn is_full(&self) -> bool {
        self.keys.len() == self.n
    }

    fn requests(&self) -> Offer {
        let keys =
            selection(self.sorted.len() + 1).filter_map(|gap| attack::key_for(&self.sorted, gap)).map(exact);
        Offer::new("Next key", keys.map(|key| Choice::keyless(&key, &key)).collect()).or_typed("Send", "any")
    }

    fn decisions(&self) -> Offer {
        let (slots, run) = (self.open_slots(), self.array.free_run(self.open_gap()));
        let choice = |free: usize| {
            let (number, moved) =
                ((free + 1).to_string(), counted(self.array.cost_of(self.open_gap(), free) - 1, "key"));
            let side = if free < run.start { "left" } else { "right" };
            Choice::keyless(
                &number,
                &if run.is_empty() { format!("{moved} to the {side}") } else { number.clone() },
            )
        };
        Offer::new(
            if run.is_empty() { "Shift" } else { "Slot" },
            selection(slots.len()).map(|index| choice(slots[index])).collect(),
        )
    }

    fn attack(&self) -> Hint {
        attack::hint(self)
    }

    fn advice(&self) -> Hint {
        let (gap, slot) = (self.open_gap(), self.array.free_slot(Rule::Gaps, self.open_gap()) + 1);
        let text = match self.array.free_run(gap).is_empty() {
            true => "There is no room here. Shift toward the nearer free slot.".to_owned(),
            false => format!("Take slot {slot}, in the middle, which leaves room on both sides."),
        };
        Hint::new(slot.to_string(), text)
    }

    fn totals(&self) -> Vec<f64> {
        running_sums(self.stores.iter().map(|store| store.writes as f64))
    }

    fn optima(&self) -> Vec<Optimum> {
        (0..=self.stores.len()).map(|step| Optimum::exactly(step as f64)).collect()
    }

    fn bound(&self) -> Option<Bound> {
        self.rule.map(|rule| rule.bound(self.n))
    }

    fn target(&self, _: &dyn Fn(usize) -> Played) -> Option<Target> {
        attack::target(self)
    }

    fn obstacle(&self, step: usize, _: f64, _: f64) -> Option<&'static str> {
        (step < self.n).then_some("It counts once all keys have come.")
    }

    fn moves_to_decide(&self) -> Option<usize> {
        Some(self.n - self.keys.len())
    }

    fn verdict(&self, _: usize) -> (String, Vec<ProofLine>) {
        words::verdict(self)
    }

    fn premise(&self) -> String {
        format!(
            "{} must stand in order. Each key that is stored or moved costs a write.",
            counted(self.n, "key")
        )
    }

    fn theorem(&self) -> String {
        words::THEOREM.to_owned()
    }

    fn deed(&self, time: usize) -> String {
        format!("{} moved", counted(self.stores[time].writes - 1, "key"))
    }

    fn tell(&self, sight: Sight) -> String {
        words::tell(self, sight)
    }

    fn ask(&self) -> String {
        let room = if self.array.free_run(self.open_gap()).is_empty() {
            "There is no room for it. Which keys move?"
        } else {
            "Which slot does it get?"
        };
        format!("Now comes {}. {room}", exact(self.keys[self.stores.len()]))
    }

    fn scene(&self, sight: Sight, explanation: Explanation) -> Scene {
        Scene::new(PROBLEM.name, scene::scene(self, sight, explanation))
    }
}
