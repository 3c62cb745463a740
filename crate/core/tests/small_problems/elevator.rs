use crate::support::{assert_close, play, seeded};
use crate::{across_seeds, all_equal, played, scenario, score};
use hindsight_core::activities::games::act;
use hindsight_core::engine::Action;
use hindsight_core::engine::Form;
use hindsight_core::problems::elevator::{self, Patience, Times};
use proptest::prelude::*;
use std::f64::consts::E;

fn ratio(settings: &str) -> f64 {
    elevator::ratio(&mut Form::new(&scenario(&format!("elevator?{settings}")))).unwrap()
}

fn taken(Times { ride, stairs }: Times, wait: f64, arrival: f64) -> f64 {
    if arrival <= wait { arrival + ride } else { wait + stairs }
}

/// Over arrivals on, and just after, every half second.
fn brute_ratio(times: Times, wait: f64) -> f64 {
    let arrivals = (0..300).flat_map(|half| [0.0, 1e-10].map(|late| f64::from(half) / 2.0 + late));
    arrivals.map(|x| taken(times, wait, x) / (x + times.ride).min(times.stairs)).fold(0.0, f64::max)
}

#[test]
fn figures() {
    assert_eq!(score(&played("elevator?elevator=15&stairs=45&arrival=30.01", "")), ["75", "45", "1.67"]);
    assert_eq!(score(&played("elevator?arrival=30", "")), ["45", "45", "1"]);
    assert_eq!(score(&played("elevator?elevator=0.1&stairs=0.3&arrival=0.2", "")), ["0.3", "0.3", "1"]);
    assert_eq!(score(&played("elevator?elevator=100&stairs=100.1&arrival=0.1", ""))[2], "1");
    assert_close(ratio("elevator=15&stairs=45"), 2.0 - 15.0 / 45.0, 1e-15);
    assert_close(ratio("strategy=optimal-random"), E / (E - 1.0 + 15.0 / 45.0), 1e-15);
    assert_eq!([ratio("strategy=stairs"), ratio("strategy=never")], [3.0, f64::INFINITY]);
    for strategy in ["break-even", "optimal-random"] {
        for stairs in ["15", "10"] {
            let settings = format!("strategy={strategy}&stairs={stairs}");
            assert_eq!(ratio(&settings), 1.0);
            assert_eq!(score(&played(&format!("elevator?{settings}&arrival=0"), "")), [stairs, stairs, "1"]);
        }
    }
}

#[test]
fn both_roles_are_played_in_continuous_time() {
    assert_eq!(score(&played("elevator", "wait-5 wait-2.5 now")), ["22.5", "22.5", "1"]);
    assert_eq!(score(&played("elevator", "never")), ["75", "45", "1.67"]);
    assert_eq!(score(&played("elevator?strategy=never", "never")), ["∞", "45", "∞"]);
    assert_eq!(score(&played("elevator?mode=wait&timing=cruel", "12,5")), ["57.5", "27.6", "2.08"]);
    let late = act(&play(scenario("elevator"), "wait-5").scenario, &Action::Move("3".into()));
    assert!(late.unwrap_err().message.contains("already says 5 s"));
}

#[test]
fn neither_the_draw_nor_a_hidden_arrival_is_on_the_board() {
    assert!(all_equal(&across_seeds("elevator?strategy=optimal-random", "wait-5 17")));
    assert!(all_equal(&across_seeds("elevator?mode=wait", "wait-0.5")));
    assert!(!all_equal(&across_seeds("elevator?mode=wait", "now")));
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn fixed_waits_match_brute_force(ride in 1..40u32, stairs in 1..60u32, halves in 0..120u32) {
        let (times, wait) = (Times { ride: ride.into(), stairs: stairs.into() }, f64::from(halves) / 2.0);
        let given = format!("elevator={ride}&stairs={stairs}");
        assert_close(ratio(&format!("{given}&strategy=wait-for&wait={wait}")), brute_ratio(times, wait), 1e-7);
        let best = (0..60).map(|wait| brute_ratio(times, wait.into())).fold(f64::INFINITY, f64::min);
        assert_close(ratio(&given), if stairs > ride { best } else { 1.0 }, 1e-7);
    }

    #[test]
    fn the_random_wait_averages_to_its_closed_form(ride in 1.0..40.0, saving in 0.5..60.0, arrival in 0.0..70.0) {
        let times = Times { ride, stairs: ride + saving };
        let draws = (0..10_000).map(|toss| Patience::Equalizing.draw(times, (f64::from(toss) + 0.5) / 1e4));
        let waits: Vec<f64> = draws.map(|draw| draw.limit().unwrap()).collect();
        let average = waits.iter().map(|&wait| taken(times, wait, arrival)).sum::<f64>() / 1e4;
        assert_close(Patience::Equalizing.cost(times, arrival), average, 0.005);
        assert_close(average / times.opt(arrival), E / (E - 1.0 + ride / times.stairs), 0.002);
        let gone = waits.iter().filter(|&&wait| wait < arrival).count() as f64 / 1e4;
        assert_close(Patience::Equalizing.gone_by(times, arrival), gone, 1e-4);
    }
}
