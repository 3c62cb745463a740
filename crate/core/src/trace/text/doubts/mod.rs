//! Signs that an input was misread. No list of layouts is complete, so a guess that looks wrong is shown.

mod list;
mod pages;

pub use list::{ListOpening, header};
pub use pages::{closing_mark, only_bits, seldom_repeated, unknown_marks};

use crate::engine::Doubt;
use crate::number::{counted, grouped};
use crate::trace::sink::Incidents;

/// A doubt about the first of some incidents, if there were any. `what` goes on from "“x” on line 3 ".
pub fn about(incidents: &Incidents, what: &str) -> Option<Doubt> {
    let Incidents { count, line, text } = incidents;
    let more = match count.checked_sub(1)? {
        0 => String::new(),
        more => format!(
            " There {} like it.",
            if more == 1 { "is 1 more".to_owned() } else { format!("are {} more", grouped(more)) }
        ),
    };
    Some(Doubt::new(format!("{text} on line {} {what}.{more}", grouped(*line))))
}

/// Columns count from 0.
pub fn chosen_by_variety(chosen: usize, rival: usize) -> Doubt {
    let (chosen, rival) = ((chosen + 1).to_string(), (rival + 1).to_string());
    let mut doubt = Doubt::new(format!(
        "No heading says which column is the page. Column {chosen} was taken only because it varies most."
    ));
    doubt.offer(&format!("Keep column {chosen}"), &[("column", &chosen)]);
    doubt.offer(&format!("Use column {rival}"), &[("column", &rival)]);
    doubt
}

/// A table of a disk's requests that has no well-known layout.
pub fn byte_offsets() -> Doubt {
    let text = "Each offset was taken as one page, though a request may be for several, and offsets may be in bytes.";
    let mut doubt = Doubt::new(text.to_owned());
    doubt.offer("Use pages of 4,096 bytes", &[("page-size", "4096")]);
    doubt
}

/// `read` is how many requests there were before any was left out.
pub fn no_requests(read: usize) -> Doubt {
    if read == 0 {
        return Doubt::new("There is a header, a title or a comment, but no request below it.".to_owned());
    }
    let mut doubt = Doubt::new(format!("The input has {}, and all are left out.", counted(read, "request")));
    doubt.offer("Leave none out", &[("skip", ""), ("closing", "")]);
    doubt
}
