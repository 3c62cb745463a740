//! The proof of a policy's ratio, on one input.

use super::automaton::GONE;
use super::graph::{Graph, Node};
use super::marking::Marks;
use super::of_code::{check_pages, check_transparent, on_pages};
use super::ratio::{Searched, search};
use super::{MAX_BUDGET, Question};
use crate::engine::memo::recall;
use crate::problems::paging::policies::opt::OPT;
use crate::problems::paging::{Input, Page, Run, Setup};
use crate::solver::{Account, Ledger, Savings, Solved};
use crate::trace::Trace;
use crate::{Result, refuse};

const LEGEND: &str = "A state has a dot for each page that the policy knows, in its own order. A filled dot or a + is a page that OPT holds.";

/// The graph from one start, with every move in it.
struct Proof {
    key: String,
    searched: Searched,
}

fn distinct(input: Input) -> usize {
    let mut is_used = vec![false; input.pages];
    input.initial.iter().chain(input.requests).for_each(|&page| is_used[page as usize] = true);
    is_used.into_iter().filter(|&is_used| is_used).count()
}

/// The potential along a trace from the cache 1..k. Code is solved on those pages and the trace's.
pub fn potential_from_full(question: &Question, trace: &Trace) -> Result<Account> {
    let k = question.setup.k;
    let mut named = trace.clone();
    let initial = (1..=k).map(|page| named.intern(&page.to_string())).collect::<Result<Vec<_>>>()?;
    // The graph with every move in it is larger than the one that a ratio needs.
    let mut question = Question { budget: (4 * question.budget).min(MAX_BUDGET), ..question.clone() };
    if let Some(program) = question.setup.program().cloned() {
        let pages = if question.pages == usize::MAX { k + 1 } else { question.pages };
        let pages = check_pages(pages.max(named.distinct()))?;
        (k + 1..=pages).try_for_each(|page| match named.distinct() < pages {
            true => named.intern(&page.to_string()).map(drop),
            false => Ok(()),
        })?;
        question = on_pages(&question, &program, pages.min(question.pages), &|page| named.name(page));
        check_transparent(&question)?;
    }
    let input = Input { pages: named.distinct(), ..Input::new(&initial, trace.requests()) };
    let account = potential(&question, input, &|page| named.name(page));
    question.setup.check().and(account).map(|(account, _)| account)
}

/// OPT's part is played by Belady's rule.
pub fn potential(
    question: &Question,
    input: Input,
    name: &dyn Fn(Page) -> String,
) -> Result<(Account, Savings)> {
    question.check()?;
    if distinct(input) > question.pages {
        refuse!(
            "This input has more than {} pages, so the proof for that many does not cover it.",
            question.pages
        );
    }
    if question.policy.is_randomized() {
        let marks = Marks::new(question);
        let (start, steps) = marks.follow(input);
        let steps = input
            .requests
            .iter()
            .zip(steps)
            .map(|(&page, (state, costs))| (name(page), state, costs))
            .collect();
        return Solved::of(&marks, MAX_BUDGET, &mut |_| {}).borrow().account(&marks, &start, steps);
    }
    let Question { policy, setup, h, pages, budget, .. } = question;
    let (ours, mut opt) = (Run::new(policy, setup, input).machine, Run::new(&OPT, &Setup::new(*h), input));
    let (mut known, mut state) = (ours.shape().pages, 0);
    let start = node(0, &known, opt.machine.pages());
    let key = format!(
        "{} {} {} {h} {pages} {budget} {}",
        policy.name,
        setup.design.text(),
        setup.k,
        input.initial.len()
    );
    let prove = || {
        let mut graph = Graph::new(ours.fork(), *h, *pages, false);
        graph.has_every_move = true;
        Proof { key: key.clone(), searched: search(graph, start, *budget, &mut |_| {}) }
    };
    let proof = recall(usize::MAX, |old: &Proof| old.key == key && setup.program().is_none(), prove);
    let Searched { graph, best, .. } = &proof.borrow().searched;
    let mut ledger = Ledger::new(graph, best, 1.0, Some(0))?;
    for &page in input.requests {
        let request = known.iter().position(|&other| other == page).unwrap_or(known.len());
        let transition = graph.automaton.transition(state, request);
        let mut next = vec![page; graph.automaton.known(transition.to)];
        for (&old, &position) in
            known.iter().zip(transition.positions).filter(|(_, position)| **position != GONE)
        {
            next[usize::from(position)] = old;
        }
        (known, state) = (next, transition.to);
        let opt_faults = opt.next().is_some_and(|outcome| outcome.is_fault());
        let costs = [transition.cost, opt_faults.into()].map(f64::from);
        ledger.add(name(page), graph.id_of(node(state, &known, opt.machine.pages())), costs)?;
    }
    let label = |id: usize| {
        let Node { state, held, outside } = graph.nodes[id];
        let dots = (0..graph.automaton.known(state))
            .map(|position| if held >> position & 1 == 1 { "●" } else { "○" });
        dots.collect::<String>() + &"+".repeat(outside.into())
    };
    Ok(ledger.close(graph, &label, LEGEND))
}

fn node(state: u32, known: &[Page], of_opt: &[Page]) -> Node {
    let held: u64 = (0..known.len())
        .filter(|&position| of_opt.contains(&known[position]))
        .map(|position| 1 << position)
        .sum();
    Node { state, held, outside: (of_opt.len() - held.count_ones() as usize) as u8 }
}
