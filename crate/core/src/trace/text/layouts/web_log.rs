//! A web server's log in the common or the combined format:
//! `192.0.2.1 - - [03/Mar/2024:11:00:07 +0000] "GET /b.css HTTP/1.1" 200 341`.

use super::{Layout, Record, always, is_time};
use crate::trace::Format;

pub const WEB_LOG: Layout = Layout {
    format: Format::WebLog,
    meaning: "the page is the path, with its query",
    line_shape: "a client, a time in brackets, a request in quotes and a status",
    columns: "",
    column: 0,
    headings: "",
    page_size: None,
    is_untidy: true,
    record,
    is_certain: always,
};

fn record(line: &str) -> Option<Record<'_>> {
    let (before, rest) = line.split_once("] \"")?;
    before.rsplit_once(" [").filter(|(_, time)| is_time(time))?;
    // Old servers did not escape a quote inside the request, so its end is known by the status.
    let is_status = |after: &str| is_time(after) || after.starts_with('-');
    let (end, _) = rest.match_indices("\" ").find(|&(end, _)| is_status(&rest[end + 2..]))?;
    let (method, target) = rest[..end].split_once(' ').unwrap_or_default();
    let path = target.rsplit_once(" HTTP/").map_or(target, |(path, _)| path).trim();
    let is_request = method.bytes().all(|byte| byte.is_ascii_uppercase() || byte == b'-')
        && !path.is_empty()
        && !path.contains(char::is_control);
    Some(if is_request { Record::Key(path) } else { Record::Blank })
}
