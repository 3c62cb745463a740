//! RFC 4180. The caption is left out, so that every line is data.

/// What a spreadsheet takes for the start of a formula. East Asian ones take the wide forms too.
const FORMULA_SIGNS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

pub(super) fn write(lines: &[Vec<&str>]) -> String {
    lines.iter().map(|cells| line(cells.iter().map(|text| cell(text)))).collect()
}

pub fn line(cells: impl Iterator<Item = String>) -> String {
    cells.collect::<Vec<_>>().join(",") + "\r\n"
}

/// A cell that may hold a negative number.
pub fn cell(text: &str) -> String {
    match text.strip_prefix(['-', '−']).filter(|rest| is_number(rest)) {
        Some(digits) => format!("-{digits}"),
        None => text_cell(text),
    }
}

/// A cell that a spreadsheet must not work out, whatever it holds.
pub fn text_cell(text: &str) -> String {
    let is_formula = text.trim_start().starts_with(FORMULA_SIGNS) || text.starts_with(['\t', '\r']);
    let text = if is_formula { format!("'{text}") } else { text.to_owned() };
    match text.contains([',', ';', '"', '\t', '\r', '\n']) || text.trim() != text {
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text,
    }
}

fn is_number(text: &str) -> bool {
    text.splitn(2, '.').all(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()))
}
