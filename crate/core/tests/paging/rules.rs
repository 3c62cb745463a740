//! The fast policies against the slow, literal reading of their rules.

use crate::games;
use crate::support::seeded;
use hindsight_core::problems::paging::{Change, Input, POLICIES, Page, Run, Setup, policy, run};
use proptest::prelude::*;

#[derive(Clone, Copy)]
struct Resident {
    page: Page,
    loaded: usize,
    used: usize,
    count: usize,
    bit: bool,
}

/// Each request's victim, by scanning all the frames.
fn literal_victims(name: &str, k: usize, initial: &[Page], requests: &[Page]) -> Vec<Option<Page>> {
    let given = |(age, &page)| Resident { page, loaded: age, used: age, count: 0, bit: name == "mark" };
    let mut frames: Vec<Resident> = initial.iter().enumerate().map(given).collect();
    // For clock the hand is a frame; for sieve it is a load time.
    let mut hand = 0;
    let serve = |(time, &page): (usize, &Page)| {
        let now = k + time;
        if let Some(resident) = frames.iter_mut().find(|resident| resident.page == page) {
            (resident.used, resident.count, resident.bit) = (now, resident.count + 1, true);
            return None;
        }
        let newcomer =
            Resident { page, loaded: now, used: now, count: 1, bit: matches!(name, "clock" | "mark") };
        if frames.len() < k {
            frames.push(newcomer);
            return None;
        }
        let wait = |resident: &Resident, reach: usize| {
            requests[time + 1..]
                .iter()
                .take(reach)
                .position(|&later| later == resident.page)
                .unwrap_or(usize::MAX)
        };
        let rank = |resident: &Resident| match name {
            "fifo" => (0, resident.loaded),
            "lifo" => (0, now - resident.loaded),
            "mru" => (0, now - resident.used),
            "lfu" => (resident.count, resident.used),
            "lfu-fifo" => (resident.count, resident.loaded),
            "mfu" => (usize::MAX - resident.count, resident.loaded),
            "lfu-ever" => {
                (requests[..time].iter().filter(|&&past| past == resident.page).count(), resident.used)
            }
            "lookahead" => (usize::MAX - wait(resident, 2), resident.used),
            "opt" | "predicted" => (usize::MAX - wait(resident, usize::MAX), resident.used),
            _ => (0, resident.used),
        };
        let frame = match name {
            "mark" => frames.iter().position(|resident| !resident.bit).unwrap_or_else(|| {
                frames.iter_mut().for_each(|resident| resident.bit = false);
                0
            }),
            "clock" | "clock-clear" => loop {
                let frame = hand % k;
                hand += 1;
                if !std::mem::take(&mut frames[frame].bit) {
                    break frame;
                }
            },
            "sieve" => loop {
                let frame =
                    (0..k).min_by_key(|&frame| (frames[frame].loaded < hand, frames[frame].loaded)).unwrap();
                let is_newest = frames.iter().all(|other| other.loaded <= frames[frame].loaded);
                hand = if is_newest { 0 } else { frames[frame].loaded + 1 };
                if !std::mem::take(&mut frames[frame].bit) {
                    break frame;
                }
            },
            _ => (0..k).min_by_key(|&frame| rank(&frames[frame])).unwrap(),
        };
        Some(std::mem::replace(&mut frames[frame], newcomer).page)
    };
    requests.iter().enumerate().map(serve).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn policies_evict_what_their_rules_say((k, initial, requests) in games(5, 60)) {
        for name in ["lru", "fifo", "lifo", "mru", "lfu", "lfu-ever", "lfu-fifo", "mfu", "mark", "clock", "clock-clear", "sieve", "lookahead", "predicted", "opt"] {
            let run = Run::new(policy(name).unwrap(), &Setup::new(k), Input::new(&initial, &requests));
            let victims: Vec<_> = run.map(|outcome| if let Change::Replace(page) = outcome.change { Some(page) } else { None }).collect();
            prop_assert_eq!(victims, literal_victims(name, k, &initial, &requests), "{}", name);
        }
    }

    #[test]
    fn stepping_and_bulk_replay_agree((k, initial, requests) in games(5, 60)) {
        let (setup, input) = (Setup { noise: 3, ..Setup::new(k) }, Input::new(&initial, &requests));
        for policy in POLICIES {
            let mut stepped = Run::new(policy, &setup, input);
            for &page in &requests {
                let was_cached = stepped.machine.pages().contains(&page);
                let outcome = stepped.next().unwrap();
                prop_assert_eq!(outcome.is_fault(), !was_cached);
                prop_assert_eq!(stepped.machine.pages()[outcome.frame], page);
                prop_assert!(stepped.machine.pages().len() <= k);
            }
            prop_assert_eq!(stepped.machine.totals(), run(policy, &setup, input), "{}", policy.name);
        }
    }
}
