//! What stands before a list: titles, a heading, or a label.

use super::marks::is_mark;
use super::sample::{Row, is_among, is_wordy};
use crate::trace::spelling::{is_blank, is_plain};

pub const MOST_TITLES: usize = 12;
const TITLE_WORDS: &str = "page pages request requests reference references ref refs string sequence trace input \
    access accesses key keys id ids url urls address addresses block blocks lbn lba name item object number the";

pub fn is_title_word(word: &str) -> bool {
    word.split(['_', ' ']).all(|part| is_among(part, TITLE_WORDS))
}

/// Where the requests begin, if something stands before them.
pub fn end_of_title(rows: &[Row]) -> Option<usize> {
    if rows.first()?.text.starts_with('[') {
        return None;
    }
    let names: Vec<_> = rows.iter().map(Row::pages).collect();
    let is_prose = |index: usize| {
        let text = rows[index].text;
        text.split(is_blank).any(is_wordy) && names[index].iter().any(|name| !is_plain(name))
            || label_length(text).is_some()
            || text.starts_with("sep=")
    };
    let prose = (0..rows.len().min(MOST_TITLES)).take_while(|&index| is_prose(index)).count();
    let is_heading = |index: usize| {
        let is_known = !names[index].is_empty() && names[index].iter().all(|name| is_title_word(name));
        is_known && !names[index + 1..].contains(&names[index])
    };

    // The last line of prose may carry the first requests, after its label.
    for index in (0..prose).rev() {
        let row = rows[index];
        let Some(length) = label_length(row.text) else { continue };
        let after = Row { text: &row.text[length..], start: row.start + length };
        let is_a_setting = after.pages().len() <= 1 || after.pages().iter().any(|name| is_wordy(name));
        let is_last = index + 1 == rows.len();
        if is_last || !is_a_setting {
            let hides_requests =
                |earlier: &Vec<String>| earlier.iter().filter(|name| is_plain(name)).count() > 3;
            let is_list = |earlier: &Row| {
                let text = &earlier.text[label_length(earlier.text).unwrap_or(0)..];
                hides_requests(&Row { text, start: 0 }.names())
            };
            // Of two labelled lists neither is dropped: the second label will be refused.
            if !rows[..index].iter().any(is_list) {
                return Some(after.start);
            }
        }
    }
    let below = || names[prose..].iter().flatten();
    let words_below = below().filter(|name| !is_plain(name)).count();
    let recurs =
        below().any(|name| !is_plain(name) && names[..prose].iter().flatten().any(|above| above == name));
    if prose > 0 && prose < rows.len() && words_below * 10 <= below().count() && !recurs {
        return Some(rows[prose].start);
    }
    // Above keys that are words too, a title is known by its wording, or by being the only phrase.
    let phrases = names.iter().take(prose).take_while(|names| names.len() > 2).count();
    if rows.len() > phrases + 1 && phrases < prose && is_heading(phrases) {
        return Some(rows[phrases + 1].start);
    } else if phrases > 0
        && rows.len() >= phrases + 5
        && names[phrases..].iter().all(|names| names.len() == 1)
    {
        return rows[..phrases]
            .iter()
            .all(|row| row.text.contains(' ') && !row.text.contains(','))
            .then_some(rows[phrases].start);
    }
    let first = rows.first()?;
    let length = label_length(first.text).or_else(|| bare_label_length(first.text, &names[0]))?;
    Some(first.start + length)
}

/// The length of `Reference string:`, `σ =` or the `array` of `array([…`.
fn label_length(line: &str) -> Option<usize> {
    let line = &line[..line.floor_char_boundary(300)];
    let is_sign = |letter| matches!(letter, ':' | '=' | '：');
    let Some((at, sign)) =
        line.char_indices().rev().find(|&(at, letter)| is_sign(letter) && !joins_mark(line, at))
    else {
        return call_length(line);
    };
    let (label, after) = (&line[..at], &line[at + sign.len_utf8()..]);
    let words = || label.split(|letter| is_blank(letter) || is_sign(letter)).filter(|word| !word.is_empty());
    let opens_with_letter = label
        .trim_start_matches(|letter| is_blank(letter) || "$\\".contains(letter))
        .starts_with(char::is_alphabetic);
    let reads_as_label =
        words().count() == 1 || 2 * words().filter(|word| is_wordy(word)).count() >= words().count();
    // `user:1 user:2` and `http://a` are keys.
    let is_apart =
        after.is_empty() || after.starts_with(|letter| is_blank(letter) || "[({⟨<\"'".contains(letter));
    let is_tight_label = || {
        let names = Row { text: after, start: 0 }.pages();
        let is_known = words().all(is_title_word) || words().all(|word| word == "σ");
        !label.contains(is_sign)
            && (names.len() > 2 || is_known && after.len() > 3)
            && names.iter().all(|name| is_plain(name))
    };
    let length = at + sign.len_utf8();
    (opens_with_letter && reads_as_label && (is_apart || is_tight_label()))
        .then(|| length + call_length(after).unwrap_or(0))
}

/// Whether the sign at this place joins a page to its mark. The `R:` that opens `R: 7 0 1` is a label.
fn joins_mark(line: &str, at: usize) -> bool {
    let (before, Some(after)) = (&line[..at], line[at..].strip_prefix(':')) else { return false };
    let is_break = |letter: char| !letter.is_alphanumeric();
    let last_word = before.rsplit(is_break).next().unwrap_or("");
    let opens_list = before.trim_matches(is_blank) == last_word
        && after.starts_with(is_break)
        && !after.contains(':')
        && (after.trim_matches(is_blank).is_empty()
            || Row { text: after, start: 0 }.names().len() > 1
            || last_word == "R" && after.len() > 6 && !after.contains("0x"));
    is_mark(last_word) && !opens_list
        || is_plain(last_word) && after.split(is_break).next().is_some_and(is_mark)
}

fn call_length(line: &str) -> Option<usize> {
    let (name, arguments) = line.split_at(line.find(['(', '['])?);
    let first = arguments.trim_start_matches(['(', '[']).split([',', ' ']).next()?;
    let name = name.trim_start();
    let is_name = name.starts_with(char::is_alphabetic)
        && name.chars().all(|c| c.is_alphanumeric() || "._!".contains(c));
    (is_name && (is_plain(first) || first.starts_with(['"', '\''])) && !first.contains([')', ']']))
        .then_some(line.len() - arguments.len())
}

/// The length of a label with no colon, as at the left of a spreadsheet's row.
fn bare_label_length(line: &str, names: &[String]) -> Option<usize> {
    let words = names.iter().take_while(|name| is_title_word(name)).count();
    let requests = &names[words..];
    if words == 0 || requests.len() < 2 || !requests.iter().all(|name| is_plain(name)) {
        return None;
    }
    let end = names[..words]
        .iter()
        .try_fold(0, |from, word| Some(from + line[from..].find(word.as_str())? + word.len()))?;
    Some(end + usize::from(line[end..].starts_with('"')))
}
