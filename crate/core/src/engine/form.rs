//! Reading a setting also declares its field, so a control and its validation cannot drift apart.

use super::Scenario;
use crate::error::quoted;
use crate::number::read_whole;
use crate::{Error, Result};
use std::ops::RangeInclusive;

/// Where a field goes on screen.
#[apply(view!)]
#[derive(Copy)]
pub enum Place {
    /// Beside the headline.
    Main,
    /// On a line of their own above the scene.
    Input,
    /// Folded away.
    More,
    /// The tabs below the scene.
    Tabs,
    /// Inside the open tab.
    Panel,
}

/// The kind of control that edits a field.
#[apply(view!)]
#[serde(tag = "kind")]
pub enum Control {
    Menu {
        items: Vec<Item>,
    },
    /// Side by side; one is on.
    Switch {
        items: Vec<Item>,
    },
    /// Any number are on. The value lists them, with spaces between.
    Ticks {
        items: Vec<Item>,
    },
    Whole {
        min: usize,
        max: usize,
    },
    Slider {
        min: f64,
        max: f64,
        step: f64,
    },
    /// A short text, such as a price.
    Text {
        placeholder: String,
    },
    /// A long text, which may be pasted.
    Area {
        placeholder: String,
    },
}

/// One option of a menu.
#[apply(view!)]
pub struct Item {
    pub value: &'static str,
    pub label: &'static str,
    /// The heading that it stands under, if any.
    pub group: &'static str,
}

impl Item {
    pub const fn new(value: &'static str, label: &'static str) -> Self {
        Self { value, label, group: "" }
    }

    pub const fn under(self, group: &'static str) -> Self {
        Self { group, ..self }
    }
}

/// A setting as it is shown.
#[apply(view!)]
pub struct Field {
    pub name: &'static str,
    pub label: &'static str,
    pub value: String,
    pub control: Control,
    pub place: Place,
    /// A remark under the control.
    pub note: String,
}

/// Reads a scenario's settings, and collects their fields in the order of reading.
pub struct Form<'a> {
    pub scenario: &'a Scenario,
    pub fields: Vec<Field>,
    /// Where the next fields go.
    pub place: Place,
}

impl<'a> Form<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self { scenario, fields: Vec::new(), place: Place::Main }
    }

    pub fn at(&mut self, place: Place) -> &mut Self {
        self.place = place;
        self
    }

    /// Declares a field whose value the caller has read.
    pub fn show(&mut self, name: &'static str, label: &'static str, value: &str, control: Control) {
        let (value, place) = (value.to_owned(), self.place);
        self.fields.push(Field { name, label, value, control, place, note: String::new() });
    }

    /// Puts a remark under the last field.
    pub fn note(&mut self, note: &str) {
        if let Some(field) = self.fields.last_mut() {
            field.note = note.to_owned();
        }
    }

    pub fn text(
        &mut self,
        name: &'static str,
        label: &'static str,
        default: &'a str,
        placeholder: &str,
    ) -> &'a str {
        let value = self.scenario.get(name).unwrap_or(default);
        self.show(name, label, value, Control::Text { placeholder: placeholder.to_owned() });
        value
    }

    pub fn whole(
        &mut self,
        name: &'static str,
        label: &'static str,
        default: usize,
        range: RangeInclusive<usize>,
    ) -> Result<usize> {
        let control = Control::Whole { min: *range.start(), max: *range.end() };
        let value = match self.scenario.get(name) {
            Some(text) => read_whole(text, label, range).map_err(|error| error.at(name))?,
            None => default,
        };
        self.show(name, label, &value.to_string(), control);
        Ok(value)
    }

    /// A whole number on a slider.
    pub fn slider(
        &mut self,
        name: &'static str,
        label: &'static str,
        default: usize,
        range: RangeInclusive<usize>,
    ) -> Result<usize> {
        let control = Control::Slider { min: *range.start() as f64, max: *range.end() as f64, step: 1.0 };
        let value = self.whole(name, label, default, range)?;
        self.fields.last_mut().expect("just declared").control = control;
        Ok(value)
    }

    pub fn menu(
        &mut self,
        name: &'static str,
        label: &'static str,
        default: &str,
        items: Vec<Item>,
    ) -> Result<&'static str> {
        let value = self.pick(name, default, &items)?;
        self.show(name, label, value, Control::Menu { items });
        Ok(value)
    }

    /// The first item is the default.
    pub fn switch(
        &mut self,
        name: &'static str,
        label: &'static str,
        items: &[Item],
    ) -> Result<&'static str> {
        let value = self.pick(name, items[0].value, items)?;
        self.show(name, label, value, Control::Switch { items: items.to_vec() });
        Ok(value)
    }

    pub fn ticks(
        &mut self,
        name: &'static str,
        label: &'static str,
        default: &str,
        items: Vec<Item>,
    ) -> Result<Vec<&'static str>> {
        let mut chosen = Vec::new();
        for word in
            self.scenario.get(name).unwrap_or(default).split([' ', ',']).filter(|word| !word.is_empty())
        {
            let value = find(name, word, &items)?;
            if !chosen.contains(&value) {
                chosen.push(value);
            }
        }
        self.show(name, label, &chosen.join(" "), Control::Ticks { items });
        Ok(chosen)
    }

    /// Declares the seed's field, for games that toss coins.
    pub fn seed(&mut self) -> u32 {
        let seed = self.scenario.seed;
        self.show("seed", "Seed", &seed.to_string(), Control::Whole { min: 0, max: u32::MAX as usize });
        seed
    }

    /// Reads one of several values without declaring a field.
    pub fn pick(&self, name: &'static str, default: &str, items: &[Item]) -> Result<&'static str> {
        find(name, self.scenario.get(name).unwrap_or(default), items)
    }
}

/// The item that `text` names, by value or label, in any letter case.
pub(crate) fn find(name: &'static str, text: &str, items: &[Item]) -> Result<&'static str> {
    let fold = |text: &str| text.trim().to_ascii_lowercase().replace(['_', ' '], "-");
    let wanted = fold(text);
    let by_value = items.iter().find(|item| item.value == wanted);
    by_value
        .or_else(|| items.iter().find(|item| fold(item.label) == wanted))
        .map(|item| item.value)
        .ok_or_else(|| {
            let values: Vec<_> = items.iter().map(|item| item.value).collect();
            Error::new(format!("There is no {name} {}. Choose from {}.", quoted(text), values.join(", ")))
                .at(name)
        })
}
