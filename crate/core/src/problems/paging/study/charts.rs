//! The two charts, and Belady's anomaly.

use super::Study;
use super::question::Question;
use crate::engine::{Chart, Mark, Series, Side, Stroke};
use crate::number::{counted, grouped};
use crate::problems::paging::PolicyInfo;
use crate::problems::paging::policies::opt::OPT;
use std::ops::Range;

/// Two neighbouring points of a curve, of which the larger cache has more faults.
struct Anomaly {
    policy: &'static PolicyInfo,
    smaller: (usize, usize),
    larger: (usize, usize),
}

impl Study {
    fn lines(&self, question: &Question, points: &dyn Fn(&PolicyInfo) -> Vec<[f64; 2]>) -> Vec<Series> {
        let line = |(index, policy): (usize, &&PolicyInfo)| {
            let role = match policy.name {
                _ if index == 0 => Side::Alg,
                "opt" => Side::Opt,
                _ => Side::Other,
            };
            Series::new(policy.label, role, Stroke::Solid, points(policy))
        };
        question.policies.iter().enumerate().map(line).collect()
    }

    /// A randomized policy's curve also rises by chance, which is no anomaly.
    fn anomalies(&self, question: &Question) -> Vec<Anomaly> {
        let mut anomalies = Vec::new();
        for &policy in question.policies.iter().filter(|policy| !policy.is_randomized()) {
            let curve = self.curve(policy);
            let rises = curve.windows(2).filter(|pair| pair[1].1 > pair[0].1);
            anomalies.extend(rises.map(|pair| Anomaly { policy, smaller: pair[0], larger: pair[1] }));
        }
        anomalies.sort_by_key(|anomaly| std::cmp::Reverse(anomaly.larger.1 - anomaly.smaller.1));
        anomalies
    }

    /// The chart against cache size, and a sentence on its anomalies.
    pub(super) fn size_chart(&self, question: &Question) -> (Chart, String) {
        let length = self.trace.requests().len() as f64;
        let optimum = self.curve(&OPT);
        let point = |(k, faults): (usize, usize)| {
            let least = || optimum.iter().find(|&&(size, _)| size == k);
            let whole = if question.is_relative { least()?.1 as f64 } else { length / 100.0 };
            Some([k as f64, faults as f64 / whole])
        };
        let series =
            self.lines(question, &|policy| self.curve(policy).into_iter().map_while(point).collect());
        let (title, y_label) =
            if question.is_relative { ("Faults, times OPT’s", "ratio") } else { ("Miss ratio, %", "%") };
        let mut chart = Chart::new(title, "frames", y_label, series);
        chart.x_range = [1.0, self.sizes[self.sizes.len() - 1] as f64];
        chart.log_x = chart.x_range[1] >= 20.0;
        chart.y_range[0] = if question.is_relative { 0.9 } else { 0.0 };
        chart.cursor = Some(question.k as f64);
        let anomalies = self.anomalies(question);
        for [x, y] in anomalies.iter().filter_map(|anomaly| point(anomaly.larger)) {
            let label = if chart.marks.is_empty() { "Belady’s anomaly" } else { "" };
            chart.marks.push(Mark { x, y, label: label.to_owned() });
        }
        (chart, anomalies.first().map_or(String::new(), |largest| largest.sentence(anomalies.len())))
    }

    pub(super) fn time_chart(&self, question: &Question, stretch: &Range<usize>) -> Chart {
        let series = self.lines(question, &|policy| {
            let faults = self.over_time(policy, question.k).unwrap_or(&[]);
            self.stops.iter().zip(faults).map(|(&stop, &faults)| [stop as f64, faults as f64]).collect()
        });
        let mut chart = Chart::new("Faults so far", "requests", "faults", series);
        chart.x_range[1] = self.trace.requests().len() as f64;
        chart.bands = vec![[stretch.start as f64, stretch.end as f64]];
        (chart.cursor, chart.seekable) = (Some(stretch.start as f64), true);
        chart
    }
}

impl Anomaly {
    fn sentence(&self, count: usize) -> String {
        let Self { policy, smaller, larger } = self;
        format!(
            "{} Belady’s anomaly, where more frames bring more faults: {} has {} with {}, but {} with {}.",
            if count == 1 { "The dot marks" } else { "Dots mark" },
            policy.label,
            counted(smaller.1, "fault"),
            counted(smaller.0, "frame"),
            grouped(larger.1),
            grouped(larger.0)
        )
    }
}
