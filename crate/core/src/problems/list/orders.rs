//! All orders of a short list, numbered in dictionary order.
//!
//! An order's number has a digit for each place, which counts the later items that are smaller. A swap
//! of neighbours changes only their two digits.

pub struct Orders {
    n: usize,
    /// What a digit is worth in each place.
    weights: Vec<usize>,
    /// For each item, its place in each order.
    places: Vec<Vec<u8>>,
    /// For each place, the pairs of orders that differ by a swap with the next.
    swaps: Vec<Vec<[u16; 2]>>,
}

impl Orders {
    /// `n` is at most 8.
    pub fn new(n: usize) -> Self {
        let weights: Vec<usize> = (0..n).map(|place| (1..n - place).product()).collect();
        let count = n * weights[0];
        let mut orders = Self { n, weights, places: vec![vec![0; count]; n], swaps: vec![Vec::new(); n - 1] };
        for number in 0..count {
            for (place, item) in orders.items(number).into_iter().enumerate() {
                orders.places[item][number] = place as u8;
            }
            for place in 0..n - 1 {
                let other = orders.swapped(number, place);
                orders.swaps[place].extend((number < other).then_some([number as u16, other as u16]));
            }
        }
        orders
    }

    pub fn count(&self) -> usize {
        self.places[0].len()
    }

    pub fn places_of(&self, item: usize) -> &[u8] {
        &self.places[item]
    }

    fn digit(&self, number: usize, place: usize) -> usize {
        number / self.weights[place] % (self.n - place)
    }

    pub fn items(&self, number: usize) -> Vec<usize> {
        let mut left: Vec<usize> = (0..self.n).collect();
        (0..self.n).map(|place| left.remove(self.digit(number, place))).collect()
    }

    fn swapped(&self, number: usize, place: usize) -> usize {
        let (first, second) = (self.digit(number, place), self.digit(number, place + 1));
        let value = |first, second| first * self.weights[place] + second * self.weights[place + 1];
        let swapped = if first <= second { value(second + 1, first) } else { value(second, first - 1) };
        number - value(first, second) + swapped
    }

    /// The orders that are one swap away.
    pub fn neighbours(&self, number: usize) -> impl Iterator<Item = usize> {
        (0..self.n - 1).map(move |place| self.swapped(number, place))
    }

    /// How many pairs of items two orders disagree on, which is the fewest swaps between them.
    pub fn distance(&self, one: usize, other: usize) -> usize {
        let is_crossed = |a: &Vec<u8>, b: &Vec<u8>| a[one] < b[one] && a[other] > b[other];
        self.places.iter().map(|a| self.places.iter().filter(|b| is_crossed(a, b)).count()).sum()
    }

    /// Lowers each order's cost to the least with which it is reached from any, at 1 a swap.
    ///
    /// Bubble sort's passes hold a shortest way between any two orders, so one sweep of them is enough.
    pub fn spread(&self, costs: &mut [u8]) {
        for swaps in (1..self.n).rev().flat_map(|length| &self.swaps[..length]) {
            for &[one, other] in swaps {
                let (one, other) = (usize::from(one), usize::from(other));
                let (a, b) = (costs[one], costs[other]);
                (costs[one], costs[other]) = (if b < a { b + 1 } else { a }, if a < b { a + 1 } else { b });
            }
        }
    }
}
