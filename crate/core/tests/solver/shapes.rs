//! The solver is right only if two states of one shape behave alike.

use crate::{designed, designs, named, searchable};
use hindsight_core::dice::{Dice, Seeded, Stream};
use hindsight_core::problems::paging::{Input, Machine, Page, PolicyInfo, Request, Run, Setup, first_pages};
use std::collections::HashMap;

/// The pages by position, then the rest.
fn parts(machine: &dyn Machine, pages: usize) -> Vec<Page> {
    let mut known = machine.shape().pages;
    assert!(machine.pages().iter().all(|page| known.contains(page)), "a shape lists every cached page");
    let unknown: Vec<Page> = (0..pages as Page).filter(|page| !known.contains(page)).collect();
    known.extend(unknown);
    assert_eq!(known.len(), pages, "a shape lists no page twice");
    known
}

/// Whether each request faults, and which parts are cached after it.
fn behaviour(machine: &dyn Machine, pages: usize, requests: &[usize]) -> Vec<(bool, u32)> {
    let (parts, mut machine) = (parts(machine, pages), machine.fork());
    let mut dice = Seeded::new(1, Stream::Algorithm);
    let serve = |&part: &usize| {
        let is_fault = machine.serve(Request::online(parts[part], 0), &[], &mut dice).is_fault();
        (
            is_fault,
            machine
                .pages()
                .iter()
                .map(|page| 1 << parts.iter().position(|other| other == page).unwrap())
                .sum(),
        )
    };
    requests.iter().map(serve).collect()
}

fn check(policy: &PolicyInfo, setup: &Setup, walks: usize) {
    let (k, mut dice) = (setup.k, Seeded::new(1, Stream::Input));
    let pages = 2 * k + 1;
    let mut first_met: HashMap<Vec<u64>, Box<dyn Machine>> = HashMap::new();
    let mut pairs = 0;
    for _ in 0..walks {
        let initial = first_pages(dice.roll(k + 1));
        let (mut run, in_use) =
            (Run::new(policy, setup, Input::new(&initial, &[])), k + 1 + dice.roll(k + 1));
        for _ in 0..20 {
            run.serve_unforeseen(dice.roll(in_use) as Page);
            let words = run.machine.shape().words;
            let Some(twin) = first_met.get(&words) else {
                first_met.insert(words, run.machine.fork());
                continue;
            };
            let requests: Vec<usize> = (0..10).map(|_| dice.roll(in_use)).collect();
            assert_eq!(
                behaviour(&**twin, pages, &requests),
                behaviour(&*run.machine, pages, &requests),
                "{} {setup:?}",
                policy.name
            );
            pairs += 1;
        }
    }
    assert!(pairs >= walks / 2, "{} was hardly tested", policy.name);
}

#[test]
fn equal_shapes_behave_alike() {
    for policy in searchable() {
        (2..=4).for_each(|k| check(policy, &Setup::new(k), 25));
    }
}

#[test]
fn equal_shapes_of_a_design_behave_alike() {
    designs().iter().for_each(|design| check(named("custom"), &designed(4, design), 6));
}
