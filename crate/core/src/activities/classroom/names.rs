//! The names of players and teams.

use crate::error::quoted;
use crate::{Result, refuse};

const MAX_LETTERS: usize = 24;
const MAX_TEAMS: usize = 6;

/// A name on one line, without the invisible characters that would reorder the text around it.
pub fn read_name(text: &str) -> Result<String> {
    let is_invisible = |letter: char| {
        letter.is_control()
            || matches!(letter, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}')
            || matches!(letter, '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}')
    };
    let words = text.split_whitespace().map(|word| word.replace(is_invisible, ""));
    let name = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ");
    match name.chars().count() {
        0 => refuse!("The name is empty."),
        1..=MAX_LETTERS => Ok(name),
        _ => refuse!("A name has at most {MAX_LETTERS} characters, and {} has more.", quoted(&name)),
    }
}

/// Names with commas or line breaks between them. With none, the class is one team.
pub fn read_teams(text: &str) -> Result<Vec<String>> {
    let mut teams: Vec<String> = Vec::new();
    for part in text.split([',', ';', '\n', '\t']).filter(|part| !part.trim().is_empty()) {
        let name = read_name(part)?;
        if teams.iter().any(|team| team.to_lowercase() == name.to_lowercase()) {
            refuse!("Two teams are called {}.", quoted(&name));
        }
        if teams.len() == MAX_TEAMS {
            refuse!("The scoreboard holds at most {MAX_TEAMS} teams.");
        }
        teams.push(name);
    }
    if teams.is_empty() {
        teams.push("The class".to_owned());
    }
    Ok(teams)
}
