//! The traces of Twitter's cache clusters: `0,q:a81a2b0b8c12,14,640,2,get,0`.

use super::{Layout, Record, always, delimiter, is_time, whole};
use crate::trace::Format;
use crate::trace::text::cells::unquoted;
use crate::trace::text::sample::is_among;

const OPERATIONS: &str = "get gets set add replace cas append prepend delete incr decr";

pub const TWITTER: Layout = Layout {
    format: Format::Twitter,
    meaning: "each operation is a request for its key",
    line_shape: "a time, a key, two sizes, a client, an operation and a time to live",
    columns: "time,key,key size,value size,client,operation,time to live",
    column: 1,
    headings: "key",
    page_size: None,
    is_untidy: false,
    record,
    is_certain: always,
};

/// Cells are counted from both ends, since nothing quotes a comma in a key.
fn record(line: &str) -> Option<Record<'_>> {
    let delimiter = char::from(delimiter(line));
    let (time, rest) = line.trim_end_matches(delimiter).split_once(delimiter)?;
    let mut cells = rest.rsplitn(6, delimiter).map(unquoted);
    let mut next = || cells.next().filter(|cell| !cell.is_empty());
    let [time_to_live, operation, _client, value_size, key_size, key] =
        [next()?, next()?, next()?, next()?, next()?, next()?];
    let has_numbers = [time_to_live, value_size, key_size].into_iter().all(|cell| whole(cell).is_some());
    (is_time(unquoted(time)) && has_numbers && is_among(operation, OPERATIONS)).then_some(Record::Key(key))
}
