//! Marks that say whether a request reads or writes. They are no part of a page's name.

use super::sample::is_among;
use crate::trace::spelling::{after_hex_prefix, digits, is_plain};

const WORDS: &str = "r w rw rd wr read write load store";
/// After a page, or before it, these say that it is written.
const STARS: [char; 4] = ['*', '∗', '†', 'ʷ'];
const JOINTS: [char; 10] = [':', '/', '-', '_', '.', '^', '(', '[', '@', '='];

/// Which marks a list has.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Marks {
    /// `W:2`, `2w`, `w(2)` or `2*`.
    attached: bool,
    /// `W2`, which could also be a letter with an index.
    prefixed: bool,
    /// `W 2` or `(2, w)`.
    apart: bool,
}

pub fn is_mark(word: &str) -> bool {
    is_among(word.strip_suffix(':').unwrap_or(word), WORDS)
}

fn is_number(name: &str) -> bool {
    after_hex_prefix(name).map_or(digits(name, 10), |hex| digits(hex, 16)).is_some()
}

/// The page of a name with a mark attached.
pub fn unmarked(name: &str) -> Option<&str> {
    let name = name.strip_suffix('.').unwrap_or(name);
    let inside = name.trim_end_matches([')', ']']);
    let starred = name.trim_matches(STARS);
    // Alone, these two are too often pages.
    let is_mark = |word| is_mark(word) || is_among(word, "l s");
    let page = match inside.split_once(JOINTS) {
        _ if starred.len() < name.len() => starred,
        _ if matches!(name.as_bytes(), [b'A'..=b'Z', b'r' | b'w']) => &name[..1],
        _ if matches!(name.as_bytes(), [b'r' | b'w', b'A'..=b'Z']) => &name[1..],
        // Of `W:R` the mark is the first, and `r_1` is a letter with an index.
        Some((mark, page)) if is_mark(mark) && !is_plain(name) => page,
        _ => match inside.rsplit_once(JOINTS) {
            Some((page, mark)) if is_mark(mark) => page,
            _ => Some(name.strip_suffix(['r', 'w', 'R', 'W'])?)
                .filter(|page| page.ends_with(char::is_numeric) || is_number(page))?,
        },
    };
    is_plain(page).then_some(page)
}

fn unprefixed(name: &str) -> Option<&str> {
    name.strip_prefix(['r', 'w', 'R', 'W']).filter(|page| is_number(page))
}

impl Marks {
    /// Marks are taken off only if nothing but numbers and letters would be left.
    pub fn of(names: &[&str]) -> Self {
        let count = |test: &dyn Fn(&str) -> bool| names.iter().filter(|name| test(name)).count();
        let (numbers, lone, prefixed) =
            (count(&is_number), count(&is_mark), count(&|name| unprefixed(name).is_some()));
        let others = names.len() - lone;
        let has_prefix = |mark| count(&|name| unprefixed(name).is_some() && is_among(&name[..1], mark)) > 0;
        let alternates = |from| names.iter().skip(from).step_by(2).all(|name| is_mark(name));
        let pages = count(&|name| !is_mark(name) && (is_plain(name) || unmarked(name).is_some()));
        Self {
            attached: pages == others,
            prefixed: numbers + prefixed == names.len()
                && has_prefix("w")
                && (numbers > 0 || has_prefix("r")),
            apart: lone > 0
                && (numbers == others && lone <= numbers
                    || pages == others && lone == others && lone > 2 && (alternates(0) || alternates(1))),
        }
    }

    /// The page that a word of the list names; none if it is only a mark.
    pub fn page(self, word: &str) -> Option<&str> {
        if word.bytes().all(|byte| byte.is_ascii_digit()) {
            return Some(word);
        } else if self.apart && is_mark(word) {
            return None;
        }
        let page = unprefixed(word).filter(|_| self.prefixed);
        page.or_else(|| self.attached.then(|| unmarked(word))?).or(Some(word))
    }

    pub fn pages(self, words: &[&str]) -> Vec<String> {
        words.iter().filter_map(|word| self.page(word)).map(str::to_owned).collect()
    }
}

/// Whether some opening of this list of numbers and letters could be taken to have marks.
pub fn may_read_as_marked(names: &[String]) -> bool {
    let opening: Vec<_> = names.iter().take(6).map(String::as_str).collect();
    let could_be_marked = |name: &&String| is_number(name) || is_mark(name) || unprefixed(name).is_some();
    Marks::of(&opening).apart
        || names.iter().take_while(could_be_marked).any(|name| !is_number(name))
            && names.iter().any(|name| !is_mark(name))
}
