//! The requests so far, for a game whose scene shows only the last of them.

/// More would not fit on a line.
const MOST: usize = 40;

/// The latest requests.
#[apply(view!)]
pub struct History {
    /// How many came before the first that is listed.
    pub skipped: usize,
    pub requests: Vec<PastRequest>,
}

/// A request, and who had to pay for it. A side that is a secret is shown as paying for none.
#[apply(view!)]
pub struct PastRequest {
    pub name: String,
    pub alg_paid: bool,
    pub opt_paid: bool,
}

impl History {
    /// `at` describes the request of a time before `step`.
    pub fn up_to(step: usize, at: impl Fn(usize) -> PastRequest) -> Self {
        let skipped = step.saturating_sub(MOST);
        Self { skipped, requests: (skipped..step).map(at).collect() }
    }
}
