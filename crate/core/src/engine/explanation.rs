//! What goes under a tab: an argument, and the charts or figures that bear it out.

use super::{Chart, ProofLine, Table};

/// The content of a tab. A scene sends it under its released name, `exhibit`.
#[apply(view!)]
#[derive(Default)]
pub struct Explanation {
    pub text: String,
    /// The steps of a proof, with this input's figures.
    pub lines: Vec<ProofLine>,
    pub table: Option<Table>,
    pub charts: Vec<Chart>,
    /// How many bars of the first chart can be dragged.
    pub bars: usize,
}

impl Explanation {
    pub fn new(text: String, charts: Vec<Chart>) -> Self {
        Self { text, charts, ..Self::default() }
    }
}
