use crate::support::{assert_close, seeded};
use crate::{games, pages};
use hindsight_core::dice::Dice;
use hindsight_core::number::harmonic;
use hindsight_core::problems::paging::expected::{Effort, Outlook, expected, spread};
use hindsight_core::problems::paging::{
    Input, Machine, Page, Request, Run, Setup, Workload, first_pages, policy,
};
use proptest::prelude::*;

/// Shows a given face, and notes how many there were.
struct Spy {
    face: usize,
    sides: usize,
}

impl Dice for Spy {
    fn roll(&mut self, sides: usize) -> usize {
        self.sides = sides;
        self.face
    }
}

/// Visits the end of every sequence of coin tosses, with its chance.
fn every_toss(
    machine: &dyn Machine,
    requests: &[Page],
    chance: f64,
    visit: &mut dyn FnMut(&dyn Machine, f64),
) {
    let Some((&page, rest)) = requests.split_first() else { return visit(machine, chance) };
    let mut spy = Spy { face: 0, sides: 1 };
    while spy.face < spy.sides {
        let mut next = machine.fork();
        next.serve(Request::online(page, 0), &[], &mut spy);
        every_toss(&*next, rest, chance / spy.sides as f64, visit);
        spy.face += 1;
    }
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn exact_figures_agree_with_every_coin_toss((k, initial, requests) in games(3, 9)) {
        let (setup, input, end) = (Setup::new(k), Input::new(&initial, &requests), requests.len());
        for policy in ["random", "random-mark"].map(|name| policy(name).unwrap()) {
            let (mut faults, mut evictions, mut chances) = (0.0, 0.0, vec![0.0; input.pages]);
            every_toss(&*Run::new(policy, &setup, input).machine, &requests, 1.0, &mut |machine, chance| {
                faults += chance * machine.totals().faults as f64;
                evictions += chance * machine.totals().evictions as f64;
                machine.pages().iter().for_each(|&page| chances[page as usize] += chance);
            });
            let answer = expected(policy, &setup, input, Effort::THOROUGH);
            prop_assert!(answer.exact && answer.margin == 0.0);
            assert_close(answer.faults, faults, 1e-9);
            assert_close(answer.evictions, evictions, 1e-9);
            for (actual, wanted) in (Outlook { policy, setup: &setup, input, stops: &[end], focus: end, effort: Effort::THOROUGH }).forecast().chances.into_iter().zip(chances) {
                assert_close(actual, wanted, 1e-9);
            }
        }
    }
}

fn marking_faults(k: usize, initial: &[Page], requests: &[Page]) -> f64 {
    let answer =
        expected(policy("random-mark").unwrap(), &Setup::new(k), Input::new(initial, requests), Effort::LIVE);
    assert!(answer.exact);
    answer.faults
}

#[test]
fn random_marking_matches_the_lecture() {
    assert_close(marking_faults(3, &[], &pages(&"1 2 3 4 ".repeat(4))), 34.0 / 3.0, 1e-12);
    assert_close(marking_faults(3, &pages("X Y Z"), &pages("A B C D B A B C D A B")), 23.0 / 3.0, 1e-12);
}

#[test]
fn random_marking_pays_h_k_a_phase_on_k_plus_one_pages_at_any_size() {
    for k in [1, 4, 2000] {
        let requests: Vec<Page> = (0..=k as Page).cycle().skip(k).take(10 * k).collect();
        assert_close(marking_faults(k, &first_pages(k), &requests), 10.0 * harmonic(k), 1e-7);
    }
}

#[test]
fn past_its_budget_random_is_sampled_and_says_so() {
    let requests: Vec<Page> =
        Workload::Zipf.generate(9, 150, 3).into_iter().map(|page| page as Page).collect();
    let (random, setup, input) = (policy("random").unwrap(), Setup::new(4), Input::new(&[], &requests));
    let exact = expected(random, &setup, input, Effort::THOROUGH);
    let sampled = expected(random, &setup, input, Effort { exact: 1000, ..Effort::LIVE });
    assert!(exact.exact && !sampled.exact && sampled.margin > 0.0 && sampled.margin < 2.0);
    assert_close(sampled.faults, exact.faults, sampled.margin);
    let runs = spread(Outlook {
        policy: random,
        setup: &setup,
        input,
        stops: &[150],
        focus: 150,
        effort: Effort::LIVE,
    });
    assert!((runs.fewest[0] as f64) < exact.faults && exact.faults < runs.most[0] as f64);
}

#[test]
fn work_that_is_kept_between_moves_changes_no_board() {
    use hindsight_core::activities::games::{act, board, decode};
    use hindsight_core::engine::Action;

    for link in
        ["paging?policy=random", "paging?policy=random-mark&start=full", "paging?policy=random&k=12&pages=30"]
    {
        let mut scenario = decode(link).unwrap();
        for time in 0..60 {
            let page = char::from(b'A' + (time * time % 17) as u8).to_string();
            let action = if time % 7 == 6 { Action::Undo } else { Action::Move(page) };
            let turn = act(&scenario, &action).unwrap();
            scenario = turn.scenario.clone();
            // Another thread has kept nothing, and a step before the end is never kept.
            assert!(std::thread::spawn(move || board(&turn.scenario).unwrap()).join().unwrap() == turn.board);
        }
        let (score, steps) = (board(&scenario).unwrap().score, scenario.moves.len());
        let longer = act(&scenario, &Action::Move(scenario.moves[steps - 1].clone())).unwrap().scenario;
        assert_eq!(act(&longer, &Action::Seek(steps)).unwrap().board.score.alg, score.alg, "{link}");
    }
}
