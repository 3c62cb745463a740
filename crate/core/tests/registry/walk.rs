//! Seeded random play, with whatever a board offers.

use hindsight_core::activities::games::{act, hint};
use hindsight_core::dice::{Dice, Seeded, Stream};
use hindsight_core::engine::{Action, Board, Control, Field, Problem, Role, Scenario, Turn};
use hindsight_core::registry::PROBLEMS;

const TEXTS: [&str; 14] =
    ["1", "2", "7", "0.001", "0.37", "12,50", "99", "1000", "1e9", "1e12", "1e15", "0.000001", "0", "never"];

/// One action that was taken.
pub struct Visit<'a> {
    pub problem: &'static Problem,
    pub role: Role,
    pub before: &'a Turn,
    pub action: &'a Action,
    pub after: &'a Turn,
}

/// Plays `games` games of every problem in every role, against each strategy in turn.
///
/// A move, a command, a hint, undo, restart or a seek that is refused fails the test. A setting or typed
/// text may be refused, but only with a sentence.
pub fn walk(games: u32, actions: usize, visit: &mut dyn FnMut(Visit)) {
    for (&problem, role) in PROBLEMS
        .iter()
        .flat_map(|problem| [Role::Adversary, Role::Onlooker, Role::Algorithm].map(|role| (problem, role)))
    {
        for seed in 0..games {
            let mut dice = Seeded::new(seed, Stream::Sampling);
            let start =
                Scenario { seed, ..Scenario::new(problem.name) }.with("mode", problem.roles.item(role).value);
            let mut turn = act(&start, &Action::Seek(usize::MAX)).unwrap();
            let opening =
                first_menu(&turn.board).map(|(name, values)| set(name, values[seed as usize % values.len()]));
            for index in 0..actions {
                let (action, must_be_taken) = match &opening {
                    Some(action) if index == 0 => (action.clone(), true),
                    _ => pick(&turn, &mut dice),
                };
                match act(&turn.scenario, &action) {
                    Ok(after) => {
                        visit(Visit { problem, role, before: &turn, action: &action, after: &after });
                        turn = after;
                    }
                    Err(error) => assert!(
                        !must_be_taken && error.message.ends_with('.'),
                        "{action:?} on {:?}: {error}",
                        turn.scenario
                    ),
                }
            }
        }
    }
}

/// The name and the values of the menu of strategies or inputs.
pub fn first_menu(board: &Board) -> Option<(&'static str, Vec<&'static str>)> {
    board.fields.iter().find_map(|field| match &field.control {
        Control::Menu { items } => Some((field.name, items.iter().map(|item| item.value).collect())),
        _ => None,
    })
}

fn set(name: &str, value: &str) -> Action {
    Action::Set(name.into(), value.into())
}

/// An action, and whether the board has promised to take it.
fn pick(Turn { scenario, board }: &Turn, dice: &mut Seeded) -> (Action, bool) {
    let fields: Vec<&Field> = board.fields.iter().filter(|field| field.name != "mode").collect();
    match dice.roll(16) {
        0..5 if !board.choices.is_empty() => {
            (Action::Move(board.choices[dice.roll(board.choices.len())].value.clone()), true)
        }
        // Hints drive a game toward its bound, which random moves seldom come near.
        5..9 if board.has_hint => (Action::Move(hint(scenario).unwrap().value), true),
        9 if board.entry.is_some() => (Action::Move(TEXTS[dice.roll(TEXTS.len())].into()), false),
        10 if !board.commands.is_empty() => {
            (Action::Command(board.commands[dice.roll(board.commands.len())].name.into()), true)
        }
        11 => (
            [Action::Undo, Action::Undo, Action::Restart(dice.roll(1000) as u32)][dice.roll(3)].clone(),
            true,
        ),
        12 | 13 => (Action::Seek(dice.roll(board.steps + 1)), true),
        _ => {
            let field = fields[dice.roll(fields.len())];
            let value = match &field.control {
                Control::Menu { items } | Control::Switch { items } | Control::Ticks { items } => {
                    items[dice.roll(items.len())].value.to_owned()
                }
                Control::Whole { min, .. } => (min + dice.roll(6)).to_string(),
                _ => TEXTS[dice.roll(TEXTS.len())].to_owned(),
            };
            (set(field.name, &value), false)
        }
    }
}
