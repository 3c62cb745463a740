//! Finds Hindsight's links in any text. They hold commas, so they are taken out before a list is cut into cells.

use super::mark::LEVEL_SET;
use crate::activities::games;
use percent_encoding::percent_decode_str;

/// Stand around a link's number, in the place of the link.
const OPEN: char = '\u{e000}';
const CLOSE: char = '\u{e001}';
const SCHEMES: [&str; 3] = ["https://", "http://", "file://"];
/// What the address of an iframe has before its game.
const FRAMING: [&str; 4] = ["embed/", "compact/", "light/", "dark/"];

/// A link as it was handed in.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Link {
    pub text: String,
    /// The game's part of it.
    pub fragment: String,
}

/// The text with a token for each link, and the links.
pub fn lift(text: &str) -> (String, Vec<Link>) {
    // A course site's editor hands in HTML.
    let text = text.replace([OPEN, CLOSE], "").replace("&amp;", "&").replace("&nbsp;", " ");
    let (mut lifted, mut links) = (String::new(), Vec::new());
    for piece in text.split_inclusive(ends_link) {
        let piece = unwrapped(piece);
        let mut rest = piece.as_str();
        while let Some((start, game, end)) = find(rest) {
            lifted += &format!("{}{OPEN}{}{CLOSE}", &rest[..start], links.len());
            links.push(Link { text: rest[start..end].to_owned(), fragment: rest[game..end].to_owned() });
            rest = &rest[end..];
        }
        lifted += rest;
    }
    (lifted, links)
}

/// A cell without its tokens, and the numbers of the links that they stood for.
pub fn take_tokens(cell: &str) -> (String, Vec<usize>) {
    let mut pieces = cell.split(OPEN);
    let (mut text, mut numbers) = (pieces.next().unwrap_or("").to_owned(), Vec::new());
    for (number, after) in pieces.filter_map(|piece| piece.split_once(CLOSE)) {
        numbers.extend(number.parse::<usize>());
        text += &format!(" {after}");
    }
    (text, numbers)
}

/// Whether it has an address, be it Hindsight's or not.
pub fn has_address(text: &str) -> bool {
    SCHEMES.iter().any(|scheme| text.contains(scheme))
}

fn ends_link(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, '"' | '<' | '>' | ';' | '|' | '“' | '”')
}

/// Mail programs wrap a link in one of their own, with all of it escaped.
fn unwrapped(piece: &str) -> String {
    let wrapped =
        piece.split_once("?url=").filter(|(_, inner)| !piece.contains('#') && inner.contains("%23"));
    let Some((outer, inner)) = wrapped else { return piece.to_owned() };
    let (inner, after) = inner.split_at(
        inner.find(|letter| matches!(letter, '&' | ',') || ends_link(letter)).unwrap_or(inner.len()),
    );
    let after = after.trim_start_matches(|letter| letter != ',' && !ends_link(letter));
    format!("{}{}{after}", &outer[..address_start(outer)], percent_decode_str(inner).decode_utf8_lossy())
}

/// Where the first link starts, where its game's name does, and where it ends.
fn find(piece: &str) -> Option<(usize, usize, usize)> {
    let marks = piece.match_indices(['#', ',', ':', '(', '[']).map(|(place, _)| place + 1);
    [0].into_iter().chain(marks).find_map(|place| {
        let follows_hash = piece[..place].ends_with('#');
        let game = FRAMING.iter().fold(&piece[place..], |rest, word| rest.strip_prefix(word).unwrap_or(rest));
        let name = &game[..game.find(|letter: char| !letter.is_ascii_lowercase()).unwrap_or(game.len())];
        let has_query = game[name.len()..].starts_with('?');
        let is_known = || name == LEVEL_SET || games::named(name).is_ok();
        if !((follows_hash || has_query) && is_known()
            || follows_hash && game[name.len()..].starts_with("?v="))
        {
            return None;
        }
        let start = if follows_hash { address_start(&piece[..place - 1]) } else { place };
        let length = if has_query { query_end(game) } else { name.len() };
        Some((start, piece.len() - game.len(), piece.len() - game.len() + length))
    })
}

/// Where the address begins that runs to the end of `before`.
fn address_start(before: &str) -> usize {
    let after_mark = || before.rfind([',', ':', '(', '[']).map_or(0, |place| place + 1);
    let cell = before.rfind(',').map_or(0, |place| place + 1);
    SCHEMES
        .iter()
        .filter_map(|scheme| before[cell..].find(scheme))
        .min()
        .map_or_else(after_mark, |place| cell + place)
}

/// A whole link ends in `&end`. Any other runs to a comma that is not in one of its lists.
fn query_end(game: &str) -> usize {
    let game = game.trim_end_matches(ends_link);
    let mut is_list = false;
    for (place, mark) in game.match_indices(['?', '&', ',', '#']) {
        let after = &game[place + 1..];
        match mark {
            "&" if after.strip_prefix("end").is_some_and(|rest| !rest.starts_with(char::is_alphanumeric)) => {
                return place + "&end".len();
            }
            "," if is_list && !SCHEMES.iter().any(|scheme| after.starts_with(scheme)) => {}
            "," | "#" => return place,
            _ => is_list = after.starts_with("moves=") || after.starts_with("levels="),
        }
    }
    game.trim_end_matches([',', '.', ')', ']']).len()
}
