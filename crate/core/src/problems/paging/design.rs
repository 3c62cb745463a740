//! A user's own policy: one queue, and three choices about it.
//!
//! It is stored as words, such as `enter-front hit-count evict-chance top-1 start-1`. A word that
//! is left out takes its default, and a preset's name stands for all of its words.

use crate::engine::{Control, Form, Item, Scenario, find};
use crate::error::quoted;
use crate::{Result, refuse};

/// Where a new page enters the queue.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Enter {
    Front,
    Middle,
    Back,
}

/// What a hit does to its page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum OnHit {
    Stay,
    Up,
    Front,
    Count,
}

/// Which page leaves.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Evict {
    Back,
    Front,
    SecondChance,
    Lowest,
}

/// One choice of a design. Its items are in the order of its enum.
struct Part {
    word: &'static str,
    field: &'static str,
    label: &'static str,
    items: &'static [Item],
}

const ENTER: usize = 0;
const HIT: usize = 1;
const EVICT: usize = 2;
const TOP: usize = 3;
const START: usize = 4;

const DIGITS: [Item; 4] =
    [Item::new("0", "0"), Item::new("1", "1"), Item::new("2", "2"), Item::new("3", "3")];
const PARTS: [Part; 5] = [
    Part {
        word: "enter",
        field: "design-enter",
        label: "New page",
        items: &[
            Item::new("front", "At the front"),
            Item::new("middle", "In the middle"),
            Item::new("back", "At the back"),
        ],
    },
    Part {
        word: "hit",
        field: "design-hit",
        label: "On a hit",
        items: &[
            Item::new("stay", "Stay"),
            Item::new("up", "Move up one"),
            Item::new("front", "Go to the front"),
            Item::new("count", "Raise a counter"),
        ],
    },
    Part {
        word: "evict",
        field: "design-evict",
        label: "Victim",
        items: &[
            Item::new("back", "The back page"),
            Item::new("front", "The front page"),
            Item::new("chance", "Second chance"),
            Item::new("lowest", "Lowest counter"),
        ],
    },
    Part { word: "top", field: "design-top", label: "Counts to", items: DIGITS.split_at(1).1 },
    Part { word: "start", field: "design-start", label: "Starts at", items: &DIGITS },
];

const PRESET_FIELD: &str = "design-preset";
const OWN: Item = Item::new("own", "Your own");
const PRESETS: [(Item, &str); 7] = [
    (Item::new("lru", "LRU"), "hit-front"),
    (Item::new("fifo", "FIFO"), "hit-stay"),
    (Item::new("clock", "Clock"), "hit-count evict-chance start-1"),
    (Item::new("clock-clear", "Clock (clear)"), "hit-count evict-chance"),
    (Item::new("lifo", "LIFO"), "hit-stay evict-front"),
    (Item::new("mru", "MRU"), "hit-front evict-front"),
    (Item::new("climb", "Climb"), "enter-back hit-up"),
];

/// The rules of a user's own policy.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Design {
    /// For each part, the index of the chosen item.
    choices: [u8; 5],
}

/// Half-way between FIFO and LRU: a hit moves its page up one place.
impl Default for Design {
    fn default() -> Self {
        Self { choices: [0, 1, 0, 0, 0] }
    }
}

impl Design {
    pub fn enter(&self) -> Enter {
        [Enter::Front, Enter::Middle, Enter::Back][usize::from(self.choices[ENTER])]
    }

    pub fn on_hit(&self) -> OnHit {
        [OnHit::Stay, OnHit::Up, OnHit::Front, OnHit::Count][usize::from(self.choices[HIT])]
    }

    pub fn evict(&self) -> Evict {
        [Evict::Back, Evict::Front, Evict::SecondChance, Evict::Lowest][usize::from(self.choices[EVICT])]
    }

    /// The most that a counter holds.
    pub fn top(&self) -> u8 {
        self.choices[TOP] + 1
    }

    /// A new page's counter.
    pub fn start(&self) -> u8 {
        self.choices[START]
    }

    /// Whether the choice of victim looks at counters.
    pub fn reads_counters(&self) -> bool {
        matches!(self.evict(), Evict::SecondChance | Evict::Lowest)
    }

    /// Whether counters come into it at all.
    pub fn has_counters(&self) -> bool {
        self.reads_counters() || self.on_hit() == OnHit::Count
    }

    /// Reads the `design` setting's text.
    pub fn parse(text: &str) -> Result<Self> {
        let mut design = Self::default();
        for word in
            text.to_ascii_lowercase().split([' ', ',', ';', '\t', '\n']).filter(|word| !word.is_empty())
        {
            design.take(word).map_err(|error| error.at("design"))?;
        }
        if design.start() > design.top() {
            refuse!(
                "In this design a counter starts at {}, but counts only to {}.",
                design.start(),
                design.top()
            );
        }
        Ok(design)
    }

    fn take(&mut self, word: &str) -> Result<()> {
        if let Some((_, words)) = PRESETS.iter().find(|(item, _)| item.value == word) {
            *self = Self::parse(words)?;
            return Ok(());
        }
        let (name, value) = word.split_once(['-', '=', ':']).unwrap_or((word, ""));
        match PARTS.iter().position(|part| part.word == name) {
            Some(part) => self.choose(part, value),
            None => refuse!(
                "A design has no word {}. Write it like “enter-front hit-count evict-chance top-1 start-1”, or name a preset such as “lru”.",
                quoted(word)
            ),
        }
    }

    fn choose(&mut self, part: usize, text: &str) -> Result<()> {
        let Part { field, items, .. } = PARTS[part];
        let value = find(field, text, items)?;
        self.choices[part] = items.iter().take_while(|item| item.value != value).count() as u8;
        Ok(())
    }

    /// The parts that matter, each with its chosen value.
    fn parts(&self) -> impl Iterator<Item = (&'static Part, &'static str)> {
        let in_use = if self.has_counters() { PARTS.len() } else { TOP };
        PARTS
            .iter()
            .zip(self.choices)
            .take(in_use)
            .map(|(part, choice)| (part, part.items[usize::from(choice)].value))
    }

    /// As it is stored.
    pub fn text(&self) -> String {
        self.parts().map(|(part, value)| format!("{}-{value}", part.word)).collect::<Vec<_>>().join(" ")
    }

    /// Reads the design from a scenario, and declares its fields.
    pub fn read(form: &mut Form) -> Result<Self> {
        let design = Self::parse(form.scenario.get("design").unwrap_or(""))?;
        let is_this = |words: &str| Self::parse(words).is_ok_and(|preset| preset.text() == design.text());
        let preset = PRESETS.iter().find(|(_, words)| is_this(words)).map(|(item, _)| item.value);
        let mut items: Vec<Item> = PRESETS.iter().map(|(item, _)| item.clone()).collect();
        items.extend(preset.is_none().then_some(OWN));
        form.show(PRESET_FIELD, "Preset", preset.unwrap_or(OWN.value), Control::Menu { items });
        for (part, value) in design.parts() {
            let offered = if part.word == "start" { usize::from(design.top()) + 1 } else { part.items.len() };
            form.show(part.field, part.label, value, Control::Menu { items: part.items[..offered].to_vec() });
            match (part.word, design.on_hit() == OnHit::Count, design.reads_counters()) {
                ("evict", true, false) => form.note("This ignores the counters."),
                ("hit", false, true) => form.note("No hit raises a counter."),
                _ => {}
            }
        }
        Ok(design)
    }

    /// Takes a change to a field whose name starts with `design`, storing it in the `design` setting.
    pub fn set(scenario: &mut Scenario, name: &str, value: &str) -> Result<()> {
        let current = || Self::parse(scenario.get("design").unwrap_or(""));
        let design = match (name, PARTS.iter().position(|part| part.field == name)) {
            (_, Some(part)) => {
                let mut design = current()?;
                design.choose(part, value)?;
                design.choices[START] = design.start().min(design.top());
                design
            }
            (PRESET_FIELD, _) if value == OWN.value => current()?,
            (PRESET_FIELD | "design", _) => Self::parse(value)?,
            _ => refuse!("There is no setting {}.", quoted(name)),
        };
        scenario.set("design", &design.text());
        Ok(())
    }

    /// The rule, in a sentence.
    pub fn rule(&self) -> String {
        let enter = ["at the front", "in the middle", "at the back"][usize::from(self.choices[ENTER])];
        let counter =
            if self.has_counters() { format!(" with counter {}", self.start()) } else { String::new() };
        let hit = match self.on_hit() {
            OnHit::Stay => "changes nothing".to_owned(),
            OnHit::Up => "moves it up one place".to_owned(),
            OnHit::Front => "sends it to the front".to_owned(),
            OnHit::Count => format!("raises that, up to {}", self.top()),
        };
        let evict = match self.evict() {
            Evict::Back => "The back page leaves",
            Evict::Front => "The front page leaves",
            Evict::SecondChance => {
                "The back page leaves if its counter is 0; if not, it pays 1 and goes to the front"
            }
            Evict::Lowest => "The page with the lowest counter leaves; of equals, the one furthest back",
        };
        format!("A new page joins the queue {enter}{counter}, and a hit {hit}. {evict}.")
    }
}
