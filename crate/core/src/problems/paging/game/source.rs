//! Where a game's requests come from.

use super::pages::stock_name;
use super::settings::SIGHTS;
use super::{PagingGame, read_is_oblivious};
use crate::dice::Scripted;
use crate::engine::{Control, Form, Item, MAX_MOVES, Place, Role};
use crate::number::{grouped, read_whole};
use crate::problems::paging::{Adversary, Attack, EXAMPLES, Example, Input, PLAYER, Page, Run, Workload};
use crate::trace::{Trace, read_typed, requests_field, write_typed};
use crate::{Error, Result};

const DEFAULT_LENGTH: usize = 24;

/// An origin of requests.
#[derive(Clone, Copy)]
pub enum Source {
    /// The game being played.
    Moves,
    /// The game that was played, being watched.
    Played,
    Typed,
    Example(&'static Example),
    Workload(Workload),
    Adversary(Adversary),
}

impl Source {
    pub fn read(form: &mut Form, role: Role) -> Result<Self> {
        let scenario = form.scenario;
        if role == Role::Adversary {
            return Ok(Self::Moves);
        }
        let mut items = vec![Item::new("typed", "Your own"), Item::new("game", "Your game")];
        items.extend(
            EXAMPLES.iter().map(|example| Item::new(example.name, example.label).under("Worked examples")),
        );
        items.extend(Workload::ALL.map(Workload::item));
        items.extend(Adversary::ALL.map(Adversary::item));
        let default = match role {
            _ if scenario.get("requests").is_some() => "typed",
            Role::Onlooker if !scenario.moves.is_empty() => "game",
            _ => EXAMPLES[0].name,
        };
        let name = form.at(Place::Input).menu("input", "Input", default, items)?;
        let example = EXAMPLES.iter().find(|example| example.name == name).map(Self::Example);
        let generated =
            || Workload::named(name).map(Self::Workload).or(Adversary::named(name).map(Self::Adversary));
        Ok(example.or_else(generated).unwrap_or(if name == "game" { Self::Played } else { Self::Typed }))
    }

    pub fn needs_lookahead(self) -> bool {
        matches!(self, Self::Adversary(Adversary::AgainstLookahead))
    }

    pub fn is_seeded(self) -> bool {
        matches!(self, Self::Workload(_) | Self::Adversary(Adversary::Uniform))
    }

    pub fn is_adaptive(self, form: &Form) -> bool {
        match self {
            Self::Moves | Self::Played => read_is_oblivious(&mut form.unseen(), SIGHTS) == Ok(false),
            Self::Adversary(adversary) => adversary.is_adaptive(),
            _ => false,
        }
    }

    pub fn about(self) -> &'static str {
        match self {
            Self::Example(example) => example.point,
            Self::Workload(workload) => workload.rule(),
            Self::Adversary(adversary) => adversary.rule(),
            _ => "",
        }
    }

    /// The requests that are fixed before the game starts.
    pub fn given_requests(self, form: &mut Form) -> Result<Trace> {
        let scenario = form.scenario;
        form.at(Place::Input);
        let trace = match self {
            Self::Moves | Self::Played => Trace::from_names(&scenario.moves)?,
            Self::Typed => requests_field(form, scenario.get("requests").unwrap_or(""))?,
            Self::Example(example) => read_typed(example.requests)?,
            Self::Workload(workload) => {
                let (length, pages) = (read_length(form)?, form.whole("pages", "Pages", 7, 2..=1000)?);
                let requests = workload.generate(pages, length, scenario.seed);
                Trace::from_names(
                    &requests.into_iter().map(|page| stock_name(page, false)).collect::<Vec<_>>(),
                )?
            }
            Self::Adversary(_) => Trace::default(),
        };
        if trace.requests().len() > MAX_MOVES {
            let message = format!(
                "This view takes up to {} requests. Open longer inputs under “Real traces”.",
                grouped(MAX_MOVES)
            );
            return Err(Error::new(message).at("requests"));
        }
        Ok(trace)
    }

    /// Plays out whatever depends on the course of the game.
    pub fn unfold(self, form: &mut Form, game: &mut PagingGame) -> Result<()> {
        let so_far = Input { requests: &[], ..game.input() };
        let requests = match (self, game.role) {
            (Self::Adversary(adversary), Role::Algorithm) => {
                let mut attack =
                    Attack::new(adversary, &game.setup, so_far, &game.palette, read_length(form)?);
                Some(until_a_choice(game, &mut |cached| attack.next(cached)))
            }
            (Self::Adversary(adversary), _) => {
                Some(adversary.play(game.policy, &game.setup, so_far, &game.palette, read_length(form)?))
            }
            (_, Role::Algorithm) => {
                let mut given = game.trace.requests().to_vec().into_iter();
                Some(until_a_choice(game, &mut |_| given.next()))
            }
            _ => None,
        };
        if let Some(requests) = requests {
            game.trace.truncate(0);
            requests.into_iter().for_each(|page| game.trace.push(page));
        }
        // Any input can be copied or edited, unless that would show the user their future.
        if game.role == Role::Onlooker && !matches!(self, Self::Typed) {
            let control = Control::Area { placeholder: "7 0 1 2 0 3".to_owned() };
            form.at(Place::Input).show("requests", "Requests", &write_typed(&game.request_names()), control);
        }
        Ok(())
    }
}

fn read_length(form: &mut Form) -> Result<usize> {
    form.at(Place::Input).whole("length", "Length", DEFAULT_LENGTH, 1..=MAX_MOVES)
}

/// The frames that the user has emptied. The setting counts them from 1.
pub fn victims(frames: &[&str], k: usize) -> Result<Vec<usize>> {
    frames
        .iter()
        .map(|frame| {
            Ok(read_whole(frame, "A victim’s frame", 1..=k).map_err(|error| error.at("victims"))? - 1)
        })
        .collect()
}

/// The requests that can be served with the user's choices so far. The next one becomes pending.
fn until_a_choice(game: &mut PagingGame, next_request: &mut dyn FnMut(&[Page]) -> Option<Page>) -> Vec<Page> {
    let mut run = Run::new(&PLAYER, &game.setup, Input::new(&game.initial, &[]));
    run.dice = Box::new(Scripted(game.victims.clone().into_iter()));
    let mut served = Vec::new();
    while let Some(page) = next_request(run.machine.pages()) {
        let cached = run.machine.pages();
        let needs_room = cached.len() == game.setup.k && !cached.contains(&page);
        if needs_room && run.machine.totals().evictions == game.victims.len() {
            game.pending = Some(page);
            break;
        }
        run.serve_unforeseen(page);
        served.push(page);
    }
    served
}
