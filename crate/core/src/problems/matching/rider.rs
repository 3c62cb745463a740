//! A rider's drivers, as they are typed and written.

use crate::engine::{Doubt, Form};
use crate::error::quoted;
use crate::number::{read_whole, split_groups};
use crate::{Result, refuse};

pub const MOST_DRIVERS: usize = 1000;
const NONE: &str = "none";

/// Drivers from 0, in order.
pub type Rider = Vec<usize>;

/// Riders have letters, as spreadsheets' columns do, so that they are not taken for drivers.
pub fn name(time: usize) -> String {
    let letter = char::from(b'A' + (time % 26) as u8);
    if time < 26 { letter.to_string() } else { format!("{}{letter}", name(time / 26 - 1)) }
}

/// A word for each rider.
pub fn split(form: &mut Form, text: &str) -> Vec<String> {
    let text = text.replace(" - ", "-").replace(" to ", "-");
    let groups = split_groups(&text);
    if matches!(&groups[..], [group] if group.len() > 4) && !text.contains([',', '[', '(', '{']) {
        form.doubts.push(Doubt::new(format!(
            "{} was read as one rider. Put a semicolon between riders.",
            quoted(text.trim())
        )));
    }
    groups.iter().map(|group| if group.is_empty() { NONE.to_owned() } else { group.join(",") }).collect()
}

pub fn read(word: &str, drivers: usize) -> Result<Rider> {
    if word.eq_ignore_ascii_case(NONE) || word == "-" {
        return Ok(Vec::new());
    }
    let mut accepts = vec![false; drivers];
    for part in word.split(',') {
        let (first, last) = part
            .split_once(['-', '–'])
            .or(part.split_once(".."))
            .filter(|(first, _)| !first.is_empty())
            .unwrap_or((part, part));
        let first = read_whole(first, "A driver", 1..=drivers)?;
        for driver in first..=read_whole(last, "The end of a range of drivers", first..=drivers)? {
            if std::mem::replace(&mut accepts[driver - 1], true) {
                refuse!("Driver {driver} is named twice. Put a semicolon between riders.");
            }
        }
    }
    Ok((0..drivers).filter(|&driver| accepts[driver]).collect())
}

/// `1,3-5`. `dash` and `comma` stand for those two marks.
pub fn spelt(rider: &[usize], dash: &str, comma: &str) -> String {
    let run = |run: &[usize]| match run {
        [first, _, .., last] => format!("{}{dash}{}", first + 1, last + 1),
        _ => run.iter().map(|driver| (driver + 1).to_string()).collect::<Vec<_>>().join(comma),
    };
    if rider.is_empty() {
        NONE.to_owned()
    } else {
        rider.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(comma)
    }
}

pub fn write(rider: &[usize]) -> String {
    spelt(rider, "-", ",")
}

/// A script's lists of drivers, as text that [`split`] reads back.
pub fn write_all(riders: &[Vec<String>]) -> Result<String> {
    let written = |texts: &Vec<String>| {
        let mut accepts = vec![false; MOST_DRIVERS];
        for text in texts {
            accepts[read_whole(text, "A driver", 1..=MOST_DRIVERS)? - 1] = true;
        }
        Ok(format!("({})", write(&(0..MOST_DRIVERS).filter(|&driver| accepts[driver]).collect::<Rider>())))
    };
    Ok(riders.iter().map(written).collect::<Result<Vec<_>>>()?.concat())
}
