//! All that the screen shows.

use super::question::Question;
use super::{Stretch, Study};
use crate::Result;
use crate::engine::{Bound, Chart, Field, Form, Scenario};
use crate::number::{counted, fixed, grouped, short};
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Guarantee, Opponent, PolicyInfo, Setup, bound};

/// The results so far.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "TraceReport"))]
pub struct Report {
    /// "36,196 requests for 78 pages".
    pub size: String,
    pub fields: Vec<Field>,
    /// Empty until the chosen policy and OPT have run.
    pub sentence: String,
    /// The chosen policy first, and OPT last.
    pub standings: Vec<Standing>,
    pub by_size: Chart,
    /// Empty if the curves show none.
    pub anomaly: String,
    pub over_time: Chart,
    pub stretch: Stretch,
    /// The share of the runs that are done.
    pub progress: f64,
}

/// A policy's place between OPT and its worst case. Figures are empty until they are known.
#[apply(view!)]
#[cfg_attr(test, ts(rename = "TraceStanding"))]
pub struct Standing {
    pub label: String,
    pub faults: String,
    /// The same as a number.
    pub count: Option<usize>,
    pub miss_ratio: String,
    pub hit_ratio: String,
    /// Its faults over OPT's.
    pub ratio: String,
    /// Its competitive ratio.
    pub worst: String,
    /// Where its ratio lies, from 0 at OPT to 1 at its worst case, if it has one.
    pub share: Option<f64>,
}

impl Study {
    pub fn report(&self, settings: &Scenario) -> Result<Report> {
        let mut form = Form::new(settings);
        let question = self.question(&mut form)?;
        let stretch = self.chosen_stretch(&mut form, &question)?;
        let tasks = self.tasks(&question);
        let (by_size, anomaly) = self.size_chart(&question);
        let (requests, pages) = (self.trace.requests().len(), self.trace.distinct());
        Ok(Report {
            size: format!("{} for {}", counted(requests, "request"), counted(pages, "page")),
            fields: form.fields,
            sentence: self.sentence(&question).unwrap_or_default(),
            standings: question.policies.iter().map(|policy| self.standing(policy, question.k)).collect(),
            by_size,
            anomaly,
            over_time: self.time_chart(&question, &stretch),
            stretch: self.describe_stretch(&stretch, &question),
            progress: tasks.iter().filter(|task| self.is_done(task)).count() as f64 / tasks.len() as f64,
        })
    }

    fn ratio(&self, policy: &PolicyInfo, k: usize) -> Option<f64> {
        Some(self.faults(policy, k)? as f64 / self.faults(&OPT, k)? as f64)
    }

    fn standing(&self, policy: &PolicyInfo, k: usize) -> Standing {
        let (faults, ratio, worst) = (self.faults(policy, k), self.ratio(policy, k), worst_case(policy, k));
        let percent = |requests: usize| {
            let share = 100.0 * requests as f64 / self.trace.requests().len() as f64;
            fixed(share, if share < 0.1 { 4 } else { 2 }) + "%"
        };
        Standing {
            label: format!("{}{}", policy.label, if policy.is_randomized() { ", one run" } else { "" }),
            faults: faults.map(grouped).unwrap_or_default(),
            count: faults,
            miss_ratio: faults.map(percent).unwrap_or_default(),
            hit_ratio: faults.map(|faults| percent(self.trace.requests().len() - faults)).unwrap_or_default(),
            ratio: ratio.map(|ratio| fixed(ratio, 2)).unwrap_or_default(),
            worst: format!(
                "{}{}",
                if policy.guarantee == Guarantee::AtMostFourK { "≤ " } else { "" },
                worst.figure()
            ),
            share: ratio.zip(worst.ratio()).map(|(ratio, worst)| {
                if worst > 1.0 { ((ratio - 1.0) / (worst - 1.0)).min(1.0) } else { 0.0 }
            }),
        }
    }

    fn sentence(&self, question: &Question) -> Option<String> {
        let (policy, k) = (question.alg(), question.k);
        let (label, frames, ratio) = (policy.label, counted(k, "frame"), self.ratio(policy, k)?);
        let here = match short(ratio) {
            _ if k >= self.trace.distinct() => {
                return Some(format!("With {frames} every page fits, so each policy faults once a page."));
            }
            _ if ratio == 1.0 => "exactly".to_owned(),
            _ if ratio < 1.005 => "about".to_owned(),
            text => text + " times",
        };
        let worst = match worst_case(policy, k) {
            Bound::Proven { ratio: 1.0, .. } => "No input could make it worse.".to_owned(),
            bound @ Bound::Proven { .. } => {
                format!("The bound on its worst case is {} times.", bound.figure())
            }
            Bound::Unbounded => "An adversary could make that ratio as large as it liked.".to_owned(),
            Bound::Growing | Bound::Unknown => "No textbook gives its worst case.".to_owned(),
        };
        Some(format!("With {frames}, {label} faults {here} as often as OPT here. {worst}"))
    }
}

/// Against any input, and not only those with this trace's pages.
fn worst_case(policy: &PolicyInfo, k: usize) -> Bound {
    bound(policy, &Setup::new(k), Opponent { frames: k, pages: usize::MAX, adaptive: false })
}
