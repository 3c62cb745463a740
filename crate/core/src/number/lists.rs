//! Lists of numbers, and of groups of numbers, as people type them.

use super::Quantity;

const BRACKETS: [char; 6] = ['[', ']', '{', '}', '(', ')'];

/// Splits `51 50 50`, `51,50,50`, `[12.5, 7]` or `12,50; 7,25`. Commas part the numbers only where nothing else does.
pub fn split_numbers(text: &str, kind: Quantity) -> Vec<&str> {
    let is_gap =
        |letter: char| matches!(letter, ' ' | ';' | '\t' | '\n' | '\r') || BRACKETS.contains(&letter);
    let is_unit = |word: &str| kind.units.iter().any(|unit| word.eq_ignore_ascii_case(unit));
    let words = text.split(is_gap).map(|word| word.trim_matches(','));
    let words: Vec<&str> = words.filter(|word| !word.is_empty() && !is_unit(word)).collect();
    let has_leading_zero = |part: &str| part.starts_with('0') && part.len() > 1 && !part.starts_with("0.");
    // Where 0 is allowed, `0,3` is as likely to be two numbers as one.
    let is_fraction = |word: &str| word.starts_with("0,") && kind.range[0] > 0.0;
    let is_list = |word: &str| match words.len() {
        1 => !is_fraction(word) && !word.split(',').any(has_leading_zero),
        _ => word.matches(',').count() > 1 && kind.read(word).is_err(),
    };
    let mut numbers = Vec::new();
    for &word in &words {
        if is_list(word) { numbers.extend(word.split(',')) } else { numbers.push(word) }
    }
    numbers
}

/// Splits `(1, 2) (3, 4)`, `[[1, 2], [3]]`, `1 2; 3`, a group to a line, or `1,2 3,4`. In `1 2` and `1, 2`
/// there is one group. Only brackets can hold an empty one.
pub fn split_groups(text: &str) -> Vec<Vec<&str>> {
    let is_break = |letter: char| matches!(letter, ';' | '|' | '\n' | '\r');
    let has_tight_comma =
        || text.split(',').skip(1).any(|after| after.starts_with(|next: char| !next.is_whitespace()));
    if text.contains(BRACKETS) {
        bracketed(text)
    } else if text.trim().contains(is_break) {
        text.split(is_break).map(members).filter(|group| !group.is_empty()).collect()
    } else if has_tight_comma() {
        text.split(|letter: char| letter.is_whitespace() || is_break(letter))
            .map(members)
            .filter(|group| !group.is_empty())
            .collect()
    } else {
        vec![members(text)]
    }
}

fn members(group: &str) -> Vec<&str> {
    let is_gap = |letter: char| letter.is_whitespace() || matches!(letter, ',' | ';' | '|');
    group.split(is_gap).filter(|word| !word.is_empty()).collect()
}

/// The innermost brackets are the groups. A word outside those is a group of its own.
fn bracketed(text: &str) -> Vec<Vec<&str>> {
    let (mut groups, mut start, mut is_open) = (Vec::new(), 0, false);
    for (at, bracket) in text.match_indices(BRACKETS).chain([(text.len(), "")]) {
        let words = members(&text[start..at]);
        match is_open && matches!(bracket, "]" | "}" | ")") {
            true => groups.push(words),
            false => groups.extend(words.into_iter().map(|word| vec![word])),
        }
        (start, is_open) = (at + bracket.len(), matches!(bracket, "[" | "{" | "("));
    }
    groups
}
