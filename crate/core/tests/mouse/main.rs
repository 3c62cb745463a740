//! Cat and mouse.

#[path = "../support/mod.rs"]
mod support;

use hindsight_core::activities::games::{act, board, hint, table};
use hindsight_core::engine::{Action, Board, Scenario};
use hindsight_core::number::harmonic;
use hindsight_core::problems::mouse::{self, Spot, Strategy as Mouse, Whereabouts};
use proptest::prelude::*;
use support::{assert_close, play, seeded};

fn chase(mouse: &str) -> Scenario {
    Scenario::new("mouse").with("mouse", mouse)
}

fn watch(mouse: &str, cat: &str, spots: usize, length: usize) -> Scenario {
    chase(mouse)
        .with("mode", "watch")
        .with("cat", cat)
        .with("spots", &spots.to_string())
        .with("length", &length.to_string())
}

fn costs(board: &Board) -> [f64; 2] {
    [board.score.alg.value.unwrap(), board.score.opt.value.unwrap()]
}

fn expected_moves(strategy: Mouse, spots: usize, probes: impl IntoIterator<Item = Spot>) -> f64 {
    let mut whereabouts = Whereabouts::new(strategy, spots).unwrap();
    probes.into_iter().for_each(|probe| whereabouts.probe(probe));
    whereabouts.moves
}

/// The fewest moves from each spot, working back from the last probe.
fn brute_force(spots: usize, probes: &[Spot]) -> usize {
    let mut from = vec![0; spots];
    for &probe in probes.iter().rev() {
        from[probe as usize] =
            1 + (0..spots).filter(|&spot| spot != probe as usize).map(|spot| from[spot]).min().unwrap();
    }
    from.into_iter().min().unwrap()
}

#[test]
fn the_optimal_mouse_chooses_its_start() {
    assert_eq!(mouse::opt(4, &[0, 1, 2, 3, 0, 1, 2, 3]), 2);
    assert_eq!(mouse::opt(4, &[0, 1, 0, 0, 2, 3, 0, 1]), 1);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn opt_is_the_optimum_at_every_step((spots, probes) in (2..6usize).prop_flat_map(|spots| (Just(spots), prop::collection::vec(0..spots as Spot, 0..25))), step in 0..25usize) {
        prop_assert_eq!(mouse::opt(spots, &probes), brute_force(spots, &probes));
        let moves = probes.iter().map(|probe| (probe + 1).to_string()).collect();
        let board = board(&Scenario { moves, step: Some(step), ..chase("optimal").with("spots", &spots.to_string()) }).unwrap();
        prop_assert_eq!(costs(&board), [brute_force(spots, &probes[..board.step]) as f64; 2]);
    }
}

#[test]
fn the_cruel_cat_forces_a_deterministic_mouse_to_m_minus_1_times_opt() {
    for (mouse, spots) in [("fifo", 4), ("lru", 4), ("lru", 7), ("deterministic", 2)] {
        let [alg, opt] = costs(&board(&watch(mouse, "cruel", spots, 60)).unwrap());
        assert_eq!(alg, 60.0);
        assert!(alg >= (spots - 1) as f64 * opt);
    }
}

#[test]
fn the_methodical_cat_finds_the_random_mouse_m_minus_1_times() {
    for spots in [2, 4, 9] {
        assert_close(
            expected_moves(Mouse::Random, spots, (0..spots as Spot - 1).cycle().take(3000)),
            (spots - 1) as f64,
            1e-9,
        );
        assert_eq!(costs(&board(&watch("random", "methodical", spots, 50)).unwrap())[1], 0.0);
    }
}

#[test]
fn the_marking_mouse_pays_h_of_m_minus_1_a_phase() {
    for spots in [2, 4, 9] {
        let after = |phases: usize| {
            expected_moves(Mouse::Marking, spots, (0..spots as Spot).cycle().take(phases * (spots - 1)))
        };
        assert_close(after(1), harmonic(spots) - 1.0, 1e-9);
        assert_close(after(6) - after(1), 5.0 * harmonic(spots - 1), 1e-9);
    }
}

#[test]
fn the_random_cat_holds_every_mouse_to_that() {
    for mouse in ["fifo", "lru", "random", "marking"] {
        let [alg, opt] = costs(&board(&watch(mouse, "random", 5, 30_000)).unwrap());
        assert_close(alg / opt, harmonic(4), 0.08);
    }
}

#[test]
fn seeded_mice_average_out_to_the_exact_figure() {
    let probes: [Spot; 9] = [0, 1, 0, 2, 3, 1, 0, 2, 3];
    for (name, strategy) in [("random", Mouse::Random), ("marking", Mouse::Marking)] {
        let scenario =
            Scenario { moves: probes.map(|probe| (probe + 1).to_string()).to_vec(), ..chase(name) }
                .with("sight", "adaptive");
        let total: f64 =
            (0..1500).map(|seed| costs(&board(&Scenario { seed, ..scenario.clone() }).unwrap())[0]).sum();
        assert_close(total / 1500.0, expected_moves(strategy, 4, probes), 0.1);
    }
}

#[test]
fn a_hidden_mouse_gives_the_same_board_for_every_coin() {
    for (mouse, show) in [("random", "chase"), ("marking", "chase"), ("marking", "cache")] {
        let seen = |seed| {
            let mut turn = play(Scenario { seed, ..chase(mouse) }.with("show", show), "1 2 3 4 1 3");
            turn.board.fields.retain(|field| field.name != "seed");
            (turn.board, hint(&turn.scenario).unwrap(), table(&turn.scenario).unwrap())
        };
        assert!((2..10).all(|seed| seen(seed) == seen(1)));
    }
}

#[test]
fn the_mouse_is_the_absent_page() {
    let board = play(chase("lru").with("show", "cache"), "1 3 2 4").board;
    let scene = board.scene.get::<hindsight_core::problems::mouse::MouseScene>().unwrap();
    let mut spots = scene.caches.clone().unwrap()[0].frames.clone();
    spots.push((scene.alg.at.unwrap() + 1).to_string());
    spots.sort();
    assert_eq!(spots, ["1", "2", "3", "4"]);
}

#[test]
fn a_user_can_be_the_mouse() {
    let scenario = Scenario::new("mouse").with("mode", "hide").with("probes", "1 2 1 1 3 4 1 2");
    let cornered = play(scenario.clone(), "4");
    assert_eq!(
        cornered.board.sentence,
        "The cat probed 3, and found nothing. Now it has found you in spot 4. Where do you run?"
    );
    assert_eq!(cornered.board.score.opt.value, None);
    for bad in ["4", "5", "x"] {
        assert!(act(&cornered.scenario, &Action::Move(bad.into())).is_err());
    }
    let end = play(scenario, "4 3").board;
    assert!(end.over);
    assert_eq!(costs(&end), [1.0, 1.0]);
}
