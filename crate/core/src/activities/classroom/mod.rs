//! A whole class as the adversary.
//!
//! A [`Contest`] is Present mode: teams take turns at one game. A [`Room`] adds phones, which vote on
//! a contest's moves or race each other. The caller brings the time and the seeds.

mod card;
mod contest;
mod debrief;
mod exhibit;
mod names;
mod outcome;
mod plan;
mod play;
mod prepared;
pub mod protocol;
mod race;
mod results;
mod review;
mod room;
mod show;
mod standings;
mod subject;
mod vote;

pub use card::Card;
pub use contest::{Contest, Cue};
pub use debrief::Debrief;
pub use plan::{ClassPlan, Format, Setup, Takeover};
pub use results::{COLUMNS, ResultRow, csv_header, csv_lines};
pub use room::{MAX_PLAYERS, Moment, Order, PlayerId, Room};
pub use show::{Show, Slide};

use crate::{Result, refuse};

/// The format of saved contests and rooms.
pub const VERSION: u32 = 1;

/// Refuses a saved contest or room from a later release.
pub fn check_version(version: u32) -> Result<()> {
    if version != VERSION {
        refuse!("This class game was saved in format {version}, and this Hindsight reads format {VERSION}.");
    }
    Ok(())
}
