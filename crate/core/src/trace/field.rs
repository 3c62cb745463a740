//! Requests in a text field.

use super::spelling::{is_plain, prefixed_binary};
use super::text::may_read_as_marked;
use super::{Capacity, Format, ReadOptions, Trace, read_text};
use crate::Result;
use crate::engine::{Control, Doubt, Form, MAX_MOVES, Remedy, Replay};

/// Reads a typed or pasted list with the reader's own guesses.
pub fn read_typed(text: &str) -> Result<Trace> {
    Ok(read_text(text, &typed(ReadOptions::default()))?.0)
}

/// An ellipsis in a field is written out again for every board, so it gets no more room than a game has.
fn typed(options: ReadOptions) -> ReadOptions {
    ReadOptions { most_requests: Some(MAX_MOVES), ..options }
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

/// Declares the `requests` field with this text, and reads it. It says what the reader guessed and what
/// it doubts, and declares the fields of [`ReadOptions::NAMES`] that overrule it.
pub fn requests_field(form: &mut Form, text: &str) -> Result<Trace> {
    let options =
        typed(ReadOptions::from_texts(ReadOptions::NAMES.map(|name| form.scenario.get(name).unwrap_or("")))?);
    let (trace, reading) = read_text(text, &options).map_err(|error| error.at("requests"))?;
    form.show("requests", "Requests", text, Control::Area { placeholder: "7 0 1 2 0 3".to_owned() });
    form.note(&reading.notes.join(" "));
    if !(reading.notes.is_empty() && reading.doubts.is_empty()) || options.format != Format::Auto {
        let mut items = Format::items();
        items.retain(|item| *item != Format::OracleGeneral.item());
        form.show("format", "Read as", options.format.item().value, Control::Menu { items });
    }
    if reading.column.is_some() || options.column.is_some() {
        form.text("column", "Column", "", &reading.column.unwrap_or(1).to_string());
    }
    form.text("page-size", "Page size", "", &reading.page_size.unwrap_or(1).to_string());
    form.text("skip", "Skip", "", "0");
    if options.closing.is_some() {
        form.text("closing", "Closing mark", "", "none");
    }
    form.doubts.extend(reading.doubts);
    Ok(trace)
}

/// Reads the text of the field `name`, which has no options beside it. A remedy rewrites the text.
pub fn read_list_field(form: &mut Form, name: &'static str, text: &str, capacity: Capacity) -> Result<Trace> {
    let rewrite = |remedy: &mut Remedy, _, names: Vec<String>| {
        remedy.settings.push((name.to_owned(), write_typed(&names)))
    };
    let (trace, doubts) = read_with_remedies(text, capacity, &rewrite).map_err(|error| error.at(name))?;
    form.doubts.extend(doubts);
    Ok(trace)
}

/// The doubts about a list that has been played as moves. A remedy plays it again.
pub fn doubts_about_moves(text: &str) -> Vec<Doubt> {
    let replay = |remedy: &mut Remedy, take_back, moves| remedy.replay = Some(Replay { take_back, moves });
    read_with_remedies(text, Capacity::default(), &replay).map_or(Vec::new(), |(_, doubts)| doubts)
}

/// Each remedy is tried. `complete` puts its requests in the place of its options, and is told how many
/// there were without it. A remedy that would only have silenced its doubt is dropped.
fn read_with_remedies(
    text: &str,
    capacity: Capacity,
    complete: &dyn Fn(&mut Remedy, usize, Vec<String>),
) -> Result<(Trace, Vec<Doubt>)> {
    let (trace, mut reading) = read_text(text, &typed(ReadOptions { capacity, ..ReadOptions::default() }))?;
    let mend = |remedy: &mut Remedy| {
        let given =
            |name| remedy.settings.iter().find(|(other, _)| other == name).map_or("", |(_, value)| value);
        let (mended, _) =
            read_text(text, &typed(ReadOptions::from_texts(ReadOptions::NAMES.map(given)).ok()?)).ok()?;
        let names = Some(mended.request_names()).filter(|names| *names != trace.request_names())?;
        remedy.settings.retain(|(name, _)| name == capacity.setting);
        complete(remedy, trace.requests().len(), names);
        Some(())
    };
    for doubt in &mut reading.doubts {
        doubt.remedies.retain_mut(|remedy| mend(remedy).is_some());
    }
    Ok((trace, reading.doubts))
}
