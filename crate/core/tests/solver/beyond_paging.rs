//! The worst case of list update and of k servers.

use crate::sequences;
use hindsight_core::activities::games::{board, decode, solver};
use hindsight_core::engine::Scenario;
use hindsight_core::number::fraction;
use hindsight_core::solver::RatioReport;

/// What so many more rounds cost ALG and OPT in the game itself.
fn cost_of_rounds(game: &Scenario, prefix: &[String], round: &[String], rounds: usize) -> [f64; 2] {
    let [few, more] = [rounds, 2 * rounds].map(|rounds| {
        let requests = format!("{} {}", prefix.join(" "), format!("{} ", round.join(" ")).repeat(rounds));
        let watched = game.clone().with("mode", "watch").with("input", "typed").with("requests", &requests);
        let score = board(&watched).unwrap().score;
        [score.alg.value.unwrap(), score.opt.value.unwrap()]
    });
    [more[0] - few[0], more[1] - few[1]]
}

/// Solves, and replays the witness.
fn solved(link: &str) -> RatioReport {
    let game = decode(link).unwrap();
    let found = (solver(&game).unwrap().search)(&game, false, &mut |_| {}).unwrap();
    let report = found.report;
    assert!(report.exact && board(&found.scenario).is_ok(), "{link}");
    assert_eq!(
        cost_of_rounds(&game, &report.prefix, &report.round, 12),
        [12.0 * report.alg, 12.0 * report.opt],
        "{link}"
    );
    report
}

fn list(strategy: &str, n: usize, costs: &str) -> String {
    format!("list?strategy={strategy}&costs={costs}&items={}", ["A", "B", "C", "D", "E", "F"][..n].join("+"))
}

#[test]
fn rediscovers_the_ratios_of_list_update() {
    for n in 2..=6 {
        let ratio = |strategy, costs| solved(&list(strategy, n, costs)).ratio;
        assert_eq!(ratio("mtf", "standard"), fraction(2 * n as u64, n as u64 + 1));
        assert_eq!(
            [ratio("mtf", "partial"), ratio("static", "standard"), ratio("static", "partial")],
            ["2", &n.to_string(), "unbounded"]
        );
        assert_eq!(ratio("transpose", "standard"), fraction(2 * n as u64, 3));
        assert_eq!(ratio("mtf", "paid"), fraction(4 * n as u64 - 2, n as u64 + 1));
    }
}

#[test]
fn rediscovers_the_ratios_of_k_servers() {
    for (k, starts) in [(1, "0"), (2, "0+6"), (3, "0+3+6")] {
        let link = |strategy| format!("servers?strategy={strategy}&servers={starts}&points=0+1+2+3+4+5+6");
        assert_eq!(solved(&link("double-coverage")).ratio, k.to_string());
        assert_eq!(solved(&link("greedy")).ratio, if k == 1 { "1" } else { "unbounded" });
    }
    assert_eq!(solved("servers?strategy=double-coverage&servers=-1+0.5&points=-1+0.5+2.25").ratio, "2");
    assert_eq!(solved("servers?space=circle&servers=0+6&points=0+1+6+11").ratio, "unbounded");
}

#[test]
fn one_circle_does_not_get_the_answer_of_another() {
    // With these points, each circle is 7 of its own units round.
    for starts in ["0", "0+2"] {
        for round in [7, 14] {
            solved(&format!("servers?space=circle&circumference={round}&servers={starts}&points=0+2+4"));
        }
    }
}

#[test]
fn the_worst_short_loop_by_brute_force_has_the_solvers_ratio() {
    let lists = ["mtf", "transpose", "static"]
        .into_iter()
        .flat_map(|name| ["standard", "paid"].map(|costs| (list(name, 3, costs), ["A", "B", "C"])));
    let servers = ("servers?strategy=double-coverage&servers=0+3&points=0+1+3".to_owned(), ["0", "1", "3"]);
    for (link, names) in lists.chain([servers]) {
        let (game, found) = (decode(&link).unwrap(), solved(&link));
        let of_loop = |round: Vec<u32>| {
            let round: Vec<String> = round.iter().map(|&index| names[index as usize].to_owned()).collect();
            let [alg, opt] = cost_of_rounds(&game, &found.prefix, &round, 6);
            alg / opt
        };
        let worst = (1..=4).flat_map(|length| sequences(3, length)).map(of_loop).fold(0.0, f64::max);
        assert!((worst - found.alg / found.opt).abs() < 1e-9, "{link}: {worst}, not {}", found.ratio);
    }
}

#[test]
fn too_many_states_give_a_labelled_lower_bound() {
    let points: Vec<String> = (0..16).map(|point| point.to_string()).collect();
    let game =
        decode(&format!("servers?strategy=double-coverage&servers=0+1+2+3+4+5&points={}", points.join("+")))
            .unwrap();
    let found = (solver(&game).unwrap().search)(&game, false, &mut |_| {}).unwrap();
    assert!(found.headline.ends_with("is at least 6.") && !found.is_proven, "{}", found.headline);
}

#[test]
fn says_what_it_does_not_take() {
    for (link, why) in [
        ("list?strategy=timestamp", "remembers more"),
        ("list?items=A+B+C+D+E+F+G+H", "2 to 7 items"),
        ("servers?strategy=work-function", "remembers all"),
        ("servers?servers=0+6&points=0+6", "more points than servers"),
        ("servers?servers=0+6&points=0+0.0000001+6", "too many decimals"),
    ] {
        let game = decode(link).unwrap();
        let brief = (solver(&game).unwrap().brief)(&game).unwrap();
        assert!(!brief.solvable && brief.text.contains(why), "{link}: {}", brief.text);
    }
}
