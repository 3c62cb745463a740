//! Who handed in which link, from a pasted list or a course site's export.

use super::links::{self, Link};
use super::rows::{self, Row};
use crate::Result;
use crate::error::quoted;

// Headings, in lower case and without spaces or punctuation.
const FULL_NAME: [&str; 8] = [
    "fullname",
    "student",
    "studentname",
    "learner",
    "participant",
    "vollständigername",
    "nomcomplet",
    "nombrecompleto",
];
const NAME: [&str; 11] = [
    "name",
    "names",
    "lastname",
    "surname",
    "familyname",
    "nachname",
    "nom",
    "nomdefamille",
    "apellidos",
    "cognome",
    "achternaam",
];
const GIVEN_NAME: [&str; 8] =
    ["firstname", "givenname", "forename", "vorname", "prénom", "nombre", "nome", "voornaam"];
/// In the order of preference.
const ID: [&str; 14] = [
    "idnumber",
    "studentid",
    "studentnumber",
    "matrikelnummer",
    "id",
    "sisuserid",
    "sisid",
    "username",
    "login",
    "emailaddress",
    "email",
    "emailadresse",
    "identifier",
    "benutzername",
];
const LINK: [&str; 9] =
    ["link", "links", "url", "address", "answer", "response", "submission", "onlinetext", "lien"];
/// Rows that Canvas and Moodle add to their exports.
const NOT_STUDENTS: [&str; 2] = ["pointspossible", "overallaverage"];

/// One line of the list.
#[derive(Debug, Clone, Default)]
pub struct Entry {
    pub line: usize,
    pub name: String,
    pub id: String,
    pub links: Vec<Link>,
    /// Whether it has an address that is none of Hindsight's links.
    pub has_other_address: bool,
}

pub struct Roster {
    pub entries: Vec<Entry>,
    /// How the list was read, in a sentence or two.
    pub reading: String,
}

/// A row whose links have been taken out of its cells.
struct Line {
    number: usize,
    cells: Vec<String>,
    links: Vec<Link>,
}

/// The columns that a header names.
struct Header {
    headings: Vec<String>,
    name: Vec<usize>,
    id: Option<usize>,
}

impl Roster {
    pub fn read(text: &str) -> Result<Self> {
        let (lifted, links) = links::lift(text.trim_start_matches('\u{feff}'));
        let (rows, separator) = rows::read(&lifted)?;
        let mut lines: Vec<Line> = rows.into_iter().map(|row| Line::of(row, &links)).collect();
        // A Markdown table rules its header off.
        lines.retain(|line| {
            !line.links.is_empty() || line.cells.iter().any(|cell| cell.contains(char::is_alphanumeric))
        });
        let candidates =
            lines.iter().position(|line| !line.links.is_empty()).map_or(lines.len(), |first| first + 1);
        let found =
            lines[..candidates].iter().enumerate().find_map(|(index, line)| Some((index, Header::of(line)?)));

        let Some((index, header)) = found else {
            let entries = lines.into_iter().map(|line| line.entry(None, separator)).collect();
            return Ok(Self::without_header(entries));
        };
        let reading = header.reading(lines[index].number, index);
        let entries = lines.drain(index + 1..).map(|line| line.entry(Some(&header), separator));
        Ok(Self {
            entries: entries.filter(|entry| !NOT_STUDENTS.contains(&&*folded(&entry.name))).collect(),
            reading,
        })
    }

    fn without_header(entries: Vec<Entry>) -> Self {
        let is_pair = |pair: &[Entry], name: usize| match pair {
            [_, _] => pair[name].links.is_empty() && pair[1 - name].name.is_empty(),
            _ => false,
        };
        let Some(name) = (0..2).find(|&name| entries.chunks(2).all(|pair| is_pair(pair, name))) else {
            let reading = "No header was found, so a name is all of its line but the link.".to_owned();
            return Self { entries, reading };
        };
        let joined = |pair: &[Entry]| Entry { name: pair[name].name.clone(), ..pair[1 - name].clone() };
        let reading = format!("Each name was taken from the line {} its link.", ["above", "below"][name]);
        Self { entries: entries.chunks(2).map(joined).collect(), reading }
    }
}

impl Line {
    fn of(Row { line, cells }: Row, all_links: &[Link]) -> Self {
        let (cells, numbers): (Vec<String>, Vec<Vec<usize>>) =
            cells.iter().map(|cell| links::take_tokens(cell)).unzip();
        let found: Vec<&Link> = numbers.iter().flatten().map(|&number| &all_links[number]).collect();
        Self { number: line, cells: cells.iter().map(|cell| plain(cell)).collect(), links: distinct(&found) }
    }

    fn entry(self, header: Option<&Header>, separator: char) -> Entry {
        let has_other_address = self.cells.iter().any(|cell| links::has_address(cell));
        let without_address = |cell: &str| {
            cell.split(' ').filter(|word| !links::has_address(word)).collect::<Vec<_>>().join(" ")
        };
        let cell = |column: usize| self.cells.get(column).map_or(String::new(), |cell| without_address(cell));
        let joined = |columns: &[usize], glue| {
            columns
                .iter()
                .map(|&column| cell(column))
                .filter(|text| !text.is_empty())
                .collect::<Vec<_>>()
                .join(glue)
        };
        // A row with more cells than the header has a separator in a name, so its columns have moved.
        let header = header.filter(|header| self.cells.len() <= header.headings.len());
        let mut name = header.map_or(String::new(), |header| joined(&header.name, " "));
        let id = header.and_then(|header| header.id).map_or(String::new(), cell);
        if name.is_empty() {
            let all: Vec<usize> = (0..self.cells.len()).collect();
            name = if id.is_empty() {
                joined(&all, if separator == ',' { ", " } else { " " })
            } else {
                id.clone()
            };
        }
        Entry { line: self.number, name, id, links: self.links, has_other_address }
    }
}

impl Header {
    fn of(line: &Line) -> Option<Self> {
        let folded: Vec<String> = line.cells.iter().map(|cell| folded(cell)).collect();
        let column =
            |words: &[&str]| words.iter().find_map(|word| folded.iter().position(|cell| cell == word));
        let name: Vec<usize> = match (column(&FULL_NAME), column(&GIVEN_NAME), column(&NAME)) {
            (Some(full), None, None) => vec![full],
            (full, given, family) => given.into_iter().chain(family.or(full)).collect(),
        };
        let id = column(&ID);
        let known = name.len() + id.iter().chain(&column(&LINK)).count();
        // A quiz's export may have the question, and so the link that was set, in its header.
        let needed = if line.links.is_empty() { 1 } else { 2 };
        let is_worded = matches!(&line.cells[..], [only] if only.split_once(' ').is_some_and(|(one, other)| is_name_and_link(one, other)));
        (known >= needed || is_worded).then(|| Self { headings: line.cells.clone(), name, id })
    }

    fn reading(&self, line: usize, skipped: usize) -> String {
        let heading = |&column: &usize| quoted(&self.headings[column]);
        let mut text = format!(
            "Line {line} is the header{}.",
            if skipped > 0 { ", and what is above it was left out" } else { "" }
        );
        if !self.name.is_empty() {
            text += &format!(
                " Names are from {}.",
                self.name.iter().map(heading).collect::<Vec<_>>().join(" and ")
            );
        }
        text + &self.id.map_or(String::new(), |column| format!(" IDs are from {}.", heading(&column)))
    }
}

/// The header of a list that has only spaces between its columns.
fn is_name_and_link(one: &str, other: &str) -> bool {
    let is_pair = |name, link| {
        NAME.iter().chain(&FULL_NAME).any(|word| *word == folded(name)) && LINK.contains(&&*folded(link))
    };
    is_pair(one, other) || is_pair(other, one)
}

fn folded(heading: &str) -> String {
    heading.to_lowercase().chars().filter(|letter| letter.is_alphanumeric()).collect()
}

/// A cell on one line, without the markup and the punctuation that stood around its link.
fn plain(cell: &str) -> String {
    const WRAPPERS: [&str; 8] = ["<p>", "</p>", "<br>", "<br />", "</a>", "< >", "[ ]", "( )"];
    let mut text = WRAPPERS.iter().fold(cell.to_owned(), |text, tag| text.replace(tag, " "));
    while let Some((before, (_, after))) =
        text.split_once("<a ").and_then(|(before, tag)| Some((before, tag.split_once('>')?)))
    {
        text = format!("{before} {after}");
    }
    let words: Vec<&str> =
        text.split_whitespace().filter(|word| !word.trim_matches('.').is_empty()).collect();
    words
        .join(" ")
        .trim_end_matches([':', '-', '–', ',', ';', ' '])
        .trim_start_matches([':', ',', ';', ' '])
        .trim_start_matches("- ")
        .to_owned()
}

/// HTML has a link twice, the second time perhaps cut short. A quiz's export also has the link that was set.
fn distinct(found: &[&Link]) -> Vec<Link> {
    let has_moves = |link: &Link| link.fragment.contains("moves=");
    let any_has_moves = found.iter().any(|link| has_moves(link));
    let mut kept: Vec<Link> = Vec::new();
    for &link in found.iter().filter(|link| has_moves(link) || !any_has_moves) {
        let start = link.fragment.trim_end_matches(['.', '…']);
        let repeats = |earlier: &Link| {
            earlier.fragment == link.fragment
                || (earlier.fragment.starts_with(start) && link.fragment.contains("?v="))
        };
        if !kept.last().is_some_and(repeats) {
            kept.push(link.clone());
        }
    }
    kept
}
