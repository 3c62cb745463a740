//! A class can play every problem, against every strategy, in every format.

use crate::walk::first_menu;
use hindsight_core::activities::challenge::levels;
use hindsight_core::activities::classroom::{ClassPlan, Contest, Cue, Format, Moment, Order, Room, Slide};
use hindsight_core::activities::games::{board, decode};
use hindsight_core::engine::{Control, Role, Scenario};
use hindsight_core::registry::{PROBLEMS, TEACHINGS};

const NOW: Moment = Moment { now: 0.0, seed: 7 };

fn games() -> impl Iterator<Item = Scenario> {
    PROBLEMS.iter().flat_map(|problem| {
        let usual = Scenario::new(problem.name);
        let (name, values) = first_menu(&board(&usual).unwrap()).unwrap();
        values.into_iter().map(move |value| usual.clone().with(name, value))
    })
}

/// Two phones press different buttons until the game ends, and the lecturer goes on to the debrief.
fn play_to_the_debrief(format: Format, game: &Scenario) -> Room {
    let mut room = Room::open(ClassPlan { format, game: game.clone(), options: Default::default() }).unwrap();
    let players = ["Ada", "Bo"].map(|name| room.join(name).unwrap());
    room.order(&Order::Cue(Cue::Next), NOW).unwrap();
    for turn in 0.. {
        let phones = room.phones(&players).unwrap();
        let offers = players.iter().zip(&phones).filter_map(|(&player, phone)| {
            let choices = &phone.card.as_ref()?.choices;
            Some((player, &phone.question, &choices.get((player * turn) % choices.len().max(1))?.value))
        });
        if offers
            .map(|(player, question, choice)| room.choose(player, question, choice, 0.0).unwrap())
            .count()
            == 0
        {
            break;
        }
        if format == Format::Vote {
            room.order(&Order::Cue(Cue::Next), NOW).unwrap();
        }
    }
    while !matches!(room.projector().unwrap().show.slide, Slide::Debrief(_)) {
        room.order(&Order::Cue(Cue::Next), NOW).unwrap();
    }
    room
}

#[test]
fn present_takes_up_the_problem_on_screen() {
    for game in games() {
        assert_eq!(ClassPlan::around(&game).unwrap().plan.game, game);
    }
}

#[test]
fn votes_and_races_reach_a_debrief_with_results() {
    let races =
        games().chain(levels().map(|listed| Scenario::new("challenge").with("level", listed.level.id)));
    for (format, game) in
        games().map(|game| (Format::Vote, game)).chain(races.map(|game| (Format::Race, game)))
    {
        let room = play_to_the_debrief(format, &game);
        let Slide::Debrief(debrief) = room.projector().unwrap().show.slide else { panic!("{game:?}") };
        assert!(debrief.bars.iter().all(|bar| (0.0..=1.0).contains(&bar.length)), "{game:?}");
        assert!(debrief.theorem.len() > 40 && !debrief.verdict.is_empty(), "{game:?}");
        let has_bound =
            game.problem == "challenge" || board(&game).unwrap().score.guarantee.unwrap().ratio().is_some();
        assert_eq!(debrief.bars.iter().any(|bar| bar.is_bound), has_bound, "{game:?}");
        assert_eq!(room.results().unwrap().len(), if format == Format::Vote { 3 } else { 2 });
    }
}

#[test]
fn every_debrief_goes_on_to_exhibits_of_the_linked_game() {
    for game in games() {
        let mut room = play_to_the_debrief(Format::Race, &game);
        let totals = |link: Option<String>| {
            let score = board(&decode(&link.unwrap()).unwrap()).unwrap().score;
            [score.alg.text, score.opt.text]
        };
        let (best, mut exhibits) = (totals(room.projector().unwrap().show.link), 0);
        while room.order(&Order::Cue(Cue::Next), NOW).is_ok() {
            let show = room.projector().unwrap().show;
            assert!(matches!(show.slide, Slide::Exhibit { .. }), "{game:?}");
            assert_eq!(totals(show.link), best, "{game:?}");
            exhibits += 1;
        }
        assert!(exhibits > 0, "{game:?}");
    }
}

#[test]
fn a_watched_input_comes_along_and_replays_against_every_strategy() {
    for teaching in TEACHINGS {
        let problem = teaching.problem;
        let has_strategies = |game: &Scenario| {
            game.problem == problem.name
                && board(game).unwrap().fields.iter().any(|field| field.name == teaching.class.strategy)
        };
        let game =
            games().find(has_strategies).unwrap_or_else(|| panic!("{} has no strategies", problem.name));
        let watched = game.with("mode", problem.roles.item(Role::Onlooker).value);
        let takeover = ClassPlan::around(&watched).unwrap();
        assert_eq!(takeover.remark, "", "{}", problem.name);
        let mut contest = Contest::start(takeover.plan, watched.seed).unwrap();
        let strategy = loop {
            contest.cue(&Cue::Next, 1).unwrap();
            if let Slide::Review { board: shown, strategy, .. } = contest.show().unwrap().slide {
                let score = board(&watched).unwrap().score;
                assert_eq!(
                    [shown.score.alg.text, shown.score.opt.text],
                    [score.alg.text, score.opt.text],
                    "{}",
                    problem.name
                );
                break strategy
                    .unwrap_or_else(|| panic!("{} has no menu {}", problem.name, teaching.class.strategy));
            }
        };
        let Control::Menu { items } = strategy.control else { panic!() };
        for item in items {
            contest.cue(&Cue::Against(item.value.into()), 1).unwrap();
            let Slide::Review { strategy, moves, .. } = contest.show().unwrap().slide else { panic!() };
            assert!(strategy.unwrap().value == item.value && !moves.is_empty(), "{}", item.value);
        }
    }
}
