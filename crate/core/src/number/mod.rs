//! Numbers as people read and type them.

mod lists;
mod quantity;
mod whole;
mod write;

pub use lists::{split_groups, split_numbers};
pub use quantity::{Decimal, Quantity};
pub use whole::read_whole;
pub use write::{
    Notation, amount, counted, decimal, exact, fixed, fraction, grouped, money, percent, plain, ratio, short,
};

/// H(n) = 1 + 1/2 + … + 1/n.
pub fn harmonic(n: usize) -> f64 {
    (1..=n).map(|term| 1.0 / term as f64).sum()
}

/// 0, and then the sum after each term.
pub fn running_sums(terms: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut sums = vec![0.0];
    terms.for_each(|term| sums.push(tidy(sums[sums.len() - 1] + term)));
    sums
}

/// Smallest first, and equals in their order. It is for short lists: the library's sorts add kilobytes to
/// the wasm for each use.
pub fn sort_by_figure<T: Copy>(items: &mut Vec<T>, figure: &dyn Fn(T) -> f64) {
    let mut figures: Vec<f64> = Vec::new();
    for item in std::mem::take(items) {
        let own = figure(item);
        let place = figures.partition_point(|&other| other <= own);
        figures.insert(place, own);
        items.insert(place, item);
    }
}

pub fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The whole number that `value` misses only by rounding, as 0.3 / 0.1 misses 3; otherwise `value`.
pub fn snap(value: f64) -> f64 {
    if (value - value.round()).abs() <= value.abs() * 1e-15 { value.round() } else { value }
}

/// Takes the rounding error off a sum of decimals, so that 3 × 0.1 is 0.3.
pub fn tidy(value: f64) -> f64 {
    let millionths = snap(value * 1e6);
    if millionths.abs() < 1e14 && millionths.fract() == 0.0 { millionths / 1e6 } else { value }
}

/// The largest of 1, 2 or 5 times a power of ten that is at most `size`.
pub fn round_size(size: f64) -> f64 {
    let power = 10f64.powi((size.log10() + 1e-9).floor() as i32);
    tidy(power * [5.0, 2.0].into_iter().find(|first| first * power <= size * (1.0 + 1e-9)).unwrap_or(1.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prints_numbers_as_on_a_slide() {
        assert_eq!([7.0 / 3.0, 2.0, 1.999, 0.05, -0.001].map(short), ["2.33", "2", "2", "0.05", "0"]);
        assert_eq!(grouped(50_000_007), "50,000,007");
        assert_eq!([fraction(6, 4), fraction(6, 2)], ["3/2", "3"]);
    }

    #[test]
    fn never_rounds_a_doubt_into_a_certainty() {
        let tenths =
            [0.0, 1e-20, 0.000_116, 0.0006, 0.5, 0.9994, 0.999_96, 1.0].map(|chance| percent(chance, 1));
        assert_eq!(tenths, ["0%", "<0.1%", "<0.1%", "0.1%", "50%", "99.9%", ">99.9%", "100%"]);
        assert_eq!([0.004, 1.0 / 3.0, 0.996].map(|chance| percent(chance, 0)), ["<1%", "33%", ">99%"]);
    }

    #[test]
    fn reads_whole_numbers_and_refuses_the_rest() {
        for text in ["1000", " 1,000 ", "1 000", "1000.0", "+1000"] {
            assert_eq!(read_whole(text, "k", 1..=5000), Ok(1000), "{text}");
        }
        for text in ["", "0", "-3", "2.5", "1,5", "1.000", "three", "5001", "1e99", "99999999999999999999"] {
            assert!(read_whole(text, "k", 1..=5000).unwrap_err().message.contains("1 to 5,000"), "{text}");
        }
    }
}
