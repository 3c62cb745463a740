//! A sign that an input was misread, and what would put it right.

use serde::Deserialize;

/// It changes nothing by itself: the input stands as it was read.
#[apply(view!)]
pub struct Doubt {
    pub text: String,
    /// The likeliest first.
    pub remedies: Vec<Remedy>,
}

/// What a button beside a doubt does.
#[apply(view!)]
#[derive(Deserialize)]
pub struct Remedy {
    pub label: String,
    /// Names and values, in the order in which to set them.
    pub settings: Vec<(String, String)>,
    /// For a doubt about a list that was typed as a move.
    pub replay: Option<Replay>,
}

/// Moves to take back, and the list to play in their place.
#[apply(view!)]
#[derive(Deserialize)]
pub struct Replay {
    pub take_back: usize,
    pub moves: Vec<String>,
}

impl Doubt {
    pub fn new(text: String) -> Self {
        Self { text, remedies: Vec::new() }
    }

    pub fn offer(&mut self, label: &str, settings: &[(&str, &str)]) {
        let settings = settings.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect();
        self.remedies.push(Remedy { label: label.to_owned(), settings, replay: None });
    }
}
