use crate::support::{play, seeded};
use crate::{assert_keeps_bound, assert_totals, joined, open, totals};
use hindsight_core::activities::games::decode;
use hindsight_core::problems::sorting::SortingScene;
use proptest::prelude::*;

#[test]
fn falling_keys_cost_insertion_sort_all_it_can_pay() {
    for n in [1.0, 2.0, 8.0, 100.0] {
        assert_totals(&format!("sorting?size={n}&input=falling"), [n * (n + 1.0) / 2.0, n]);
        assert_eq!(open(&format!("sorting?size={n}&input=falling")).score.ratio, Some((n + 1.0) / 2.0));
    }
}

#[test]
fn gaps_takes_the_middle_and_then_shifts_as_few_as_it_can() {
    let slots = |keys: &str| {
        let board = open(&format!("sorting?strategy=gaps&size=5&keys={keys}"));
        board.scene.get::<SortingScene>().unwrap().alg.keys.iter().map(|key| key.slot).collect::<Vec<_>>()
    };
    assert_eq!(
        [slots("50"), slots("50 20 30"), slots("50 20 30 25"), slots("50 20 10 5")],
        [vec![4], vec![1, 2, 4], vec![1, 2, 3, 4], vec![0, 1, 2, 4]]
    );
}

#[test]
fn spreading_stays_within_the_square_of_the_logarithm_where_gaps_does_not() {
    for input in ["falling", "rising", "middle", "cruel"] {
        let ratio = |strategy: &str, n: usize| {
            totals(&format!("sorting?strategy={strategy}&size={n}&input={input}"))[0] / n as f64
        };
        assert!([64, 512].iter().all(|&n| ratio("spread", n) < (n as f64).log2().powi(2) / 2.0), "{input}");
        assert!(ratio("gaps", 512) > 2.0 * ratio("spread", 512), "{input}");
    }
}

#[test]
fn a_user_chooses_a_slot_or_a_side_to_shift() {
    let turn = play(decode("sorting?mode=store&keys=5 7 6").unwrap(), "2 3");
    assert_eq!(
        turn.board.choices.iter().map(|choice| &*choice.label).collect::<Vec<_>>(),
        ["1 key to the left", "1 key to the right"]
    );
    assert_eq!(play(turn.scenario, "1").board.score.alg.value, Some(4.0));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn keys_stay_in_order_and_each_that_changes_its_slot_is_paid_for(keys in (1..20i32).prop_flat_map(|n| Just((-3..n - 3).collect::<Vec<_>>()).prop_shuffle())) {
        for strategy in ["insertion", "gaps", "spread"] {
            let link = format!("sorting?strategy={strategy}&keys={}", joined(&keys, "+"));
            let mut writes = 0;
            for step in 1..=keys.len() {
                let array = open(&format!("{link}&step={step}")).scene.get::<SortingScene>().unwrap().alg.clone();
                prop_assert!(array.keys.len() == step && array.keys[step - 1].slot < array.size);
                prop_assert!(array.keys.windows(2).all(|pair| pair[0].slot < pair[1].slot && pair[0].height < pair[1].height));
                writes += array.keys.iter().filter(|key| key.from != Some(key.slot)).count();
            }
            prop_assert_eq!(totals(&link), [writes as f64, keys.len() as f64]);
            assert_keeps_bound(&link);
        }
    }
}
