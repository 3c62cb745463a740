//! The block traces of Microsoft Research Cambridge: `128166385295514663,hm,0,Write,9056014336,2048,2833`.

use super::{Layout, Record, always, cells, is_time, whole};
use crate::trace::Format;
use crate::trace::text::sample::is_among;

pub const MSR: Layout = Layout {
    format: Format::Msr,
    meaning: "a line requests every page that its bytes touch",
    line_shape: "a time, a host, a disk, Read or Write, an offset, a size and a response time",
    columns: "time,host,disk,type,offset,size,response time",
    column: 4,
    headings: "offset",
    page_size: Some(4096),
    is_untidy: false,
    record,
    is_certain: always,
};

fn record(line: &str) -> Option<Record<'_>> {
    let ([time, host, disk, kind, offset, size, response], false) = cells(line)? else { return None };
    let (offset, size) = (whole(offset)?, whole(size)?);
    (is_time(time) && is_time(response) && whole(disk).is_some() && is_among(kind, "read write")).then_some(
        if size == 0 { Record::Blank } else { Record::Bytes { volume: [host, disk], offset, size } },
    )
}
