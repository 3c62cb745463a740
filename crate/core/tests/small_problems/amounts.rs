use crate::scenario;
use crate::support::seeded;
use hindsight_core::activities::games::act;
use hindsight_core::engine::{Action, Form, Scenario};
use hindsight_core::number::{Quantity, amount, money};
use hindsight_core::problems::knapsack::split_weights;
use hindsight_core::problems::ski::Prices;
use proptest::prelude::*;

fn rent(text: &str) -> hindsight_core::Result<f64> {
    Prices::read(&mut Form::new(&Scenario::new("ski").with("rent", text))).map(|prices| prices.rent)
}

#[test]
fn prices_are_read_as_people_mean_them() {
    let cases: [(f64, &[&str]); 7] = [
        (12.5, &["12,50", "12.50", "12,5", "€12,50", "12,50 €", "12.5 EUR", "1.25e1"]),
        (50.0, &["$50", " $ 50 ", "50$", "£50.00", "+50", "50.", "50,-", "US$50", "050"]),
        (1234.5, &["1,234.50", "1.234,50", "1 234,50", "1\u{202f}234,50\u{a0}€", "CHF 1'234.50"]),
        (1234.0, &["1,234", "$1,234", "1 234"]),
        (1234567.0, &["1,234,567", "1.234.567", "12,34,567", "1.234567e+6"]),
        (0.125, &["0,125", ".125", "0.125", "125e-3"]),
        (1.234, &["1.234", "$1.234"]),
    ];
    for (value, texts) in cases {
        texts.iter().for_each(|text| assert_eq!(rent(text), Ok(value), "{text}"));
    }
}

#[test]
fn a_mark_that_could_mean_two_things_is_explained() {
    assert!(rent("1.200").unwrap_err().message.contains("could mean 1200 or 1.2."));
    assert!(rent("1.299 €").unwrap_err().message.contains("could mean 1299 or 1.299."));
    // Below a thousand there is only one reading.
    let growth = Quantity::new("growth", "Growth", [1.0, 100.0]);
    assert_eq!([growth.read("3,591"), growth.read("1.500")], [Ok(3.591), Ok(1.5)]);
}

#[test]
fn bad_values_are_refused_at_their_field() {
    let fields = [
        ("ski", "rent"),
        ("ski", "buy"),
        ("ski?strategy=buy-on", "day"),
        ("ski?strategy=coin", "alpha"),
        ("ski?strategy=predicted", "trust"),
        ("elevator", "elevator"),
        ("elevator", "stairs"),
        ("cow", "growth"),
        ("cow?mode=watch", "gate"),
        ("knapsack", "capacity"),
        ("knapsack", "epsilon"),
        ("knapsack?mode=watch", "weights"),
    ];
    for (fragment, field) in fields {
        for text in [
            "0",
            "-0.5",
            "",
            " ",
            "1e99",
            "1e-99",
            &"9".repeat(400),
            "ten",
            "NaN",
            "1.2.3",
            "5k",
            "5 min",
            "$",
            "1e",
        ] {
            let error =
                act(&scenario(fragment), &Action::Set(field.into(), text.into())).map(drop).unwrap_err();
            assert_eq!(error.field, Some(field), "{text}");
            assert!(error.message.to_lowercase().contains(field) || field == "alpha", "{}", error.message);
        }
    }
}

#[test]
fn lists_of_weights_are_split_as_people_mean_them() {
    for text in
        ["51 50 50", "51,50,50", "51, 50, 50,", "[51, 50, 50]", "51;50;50", "51\r\n50\t50\n", "51,50,50 kg"]
    {
        assert_eq!(split_weights(text), ["51", "50", "50"], "{text}");
    }
    assert_eq!(split_weights("12,50; 7,25"), ["12,50", "7,25"]);
    assert_eq!(split_weights("1,000, 2,500,000"), ["1,000", "2,500,000"]);
    assert_eq!(split_weights("100,200,0.5"), ["100", "200", "0.5"]);
    assert_eq!([split_weights("1,000"), split_weights("0,5")], [["1,000"], ["0,5"]]);
}

#[test]
fn amounts_are_written_as_on_a_bill() {
    assert_eq!(
        [12.5, 950.0, 1234567.891, 0.1 + 0.2, 0.005].map(money),
        ["12.50", "950", "1,234,567.891", "0.30", "0.005"]
    );
    assert_eq!([200.0 / 3.0, 8.001, 2e20, f64::INFINITY].map(amount), ["66.67", "8.001", "2e20", "∞"]);
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn what_is_written_is_read_back(cents in 1u64..10_000_000_000_000) {
        let value = cents as f64 / 100.0;
        prop_assert_eq!(rent(&money(value)), Ok(value));
        prop_assert_eq!(rent(&format!("{},{:02} €", cents / 100, cents % 100)), Ok(value));
    }

    #[test]
    fn any_text_is_a_price_in_range_or_an_error(text in "[0-9.,e$€ '’_+−-]{0,12}") {
        prop_assert!(rent(&text).ok().is_none_or(|value| (1e-6..=1e15).contains(&value)));
    }
}
