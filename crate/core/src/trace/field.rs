//! Requests in a text field.

use super::spelling::{is_plain, prefixed_binary};
use super::text::may_read_as_marked;
use super::{Format, ReadOptions, Trace, read_text};
use crate::Result;
use crate::engine::{Control, Form, MAX_MOVES};

/// Reads a typed or pasted list with the reader's own guesses.
pub fn read_typed(text: &str) -> Result<Trace> {
    Ok(read_text(text, &ReadOptions { most_requests: Some(MAX_MOVES), ..ReadOptions::default() })?.0)
}

/// Text that [`read_typed`] reads back as exactly these requests.
pub fn write_typed(names: &[String]) -> String {
    let is_bare = |name: &String| {
        name.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && is_plain(name)
            && prefixed_binary(name).is_none()
    };

    let reads_as_characters = matches!(names, [name] if name.len() > 1);
    if names.iter().all(is_bare) && !reads_as_characters && !may_read_as_marked(names) {
        return names.join(" ");
    }
    let quoted: Vec<_> = names.iter().map(|name| format!("\"{}\"", name.replace('"', "\"\""))).collect();
    format!("[{}]", quoted.join(", "))
}

/// Declares the `requests` field with this text, and reads it. Where the reader guessed, it says
/// so and declares the fields (`format`, `column`, `page-size`) that overrule it.
pub fn requests_field(form: &mut Form, text: &str) -> Result<Trace> {
    let given = |name| form.scenario.get(name).unwrap_or("");
    let options = ReadOptions::read(given("format"), given("column"), given("page-size"))?;
    let options =
        ReadOptions { most_requests: Some(MAX_MOVES), ..options.leaving_out(given("skip"), given("end"))? };
    let (trace, reading) = read_text(text, &options).map_err(|error| error.at("requests"))?;
    form.show("requests", "Requests", text, Control::Area { placeholder: "7 0 1 2 0 3".to_owned() });
    form.note(&reading.notes.join(" "));
    if !reading.notes.is_empty() || options.format != Format::Auto {
        let mut items = Format::items();
        items.retain(|item| *item != Format::OracleGeneral.item());
        form.show("format", "Read as", options.format.item().value, Control::Menu { items });
    }
    if reading.column.is_some() || options.column.is_some() {
        form.text("column", "Column", "", &reading.column.unwrap_or(1).to_string());
    }
    if reading.page_size.is_some() || options.page_size.is_some() {
        form.text("page-size", "Page size", "", &reading.page_size.unwrap_or(1).to_string());
    }
    Ok(trace)
}
