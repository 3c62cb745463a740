//! Paging's levels, in order.

use super::policies::{clock, fifo, flush, lfu, lifo, lru, mark, random_mark, sieve};
use super::puzzle::{Goal, PagingPuzzle};
use crate::engine::teaching::Level;

/// What most levels share.
const USUAL: PagingPuzzle = PagingPuzzle {
    policy: &lru::LRU,
    k: 3,
    pages: 4,
    starts_empty: false,
    is_hidden: false,
    goal: Goal::Lead,
};

pub static LEVELS: [Level; 12] = [
    Level {
        id: "every-time",
        title: "Every single time",
        task: "Make FIFO fault on every request.",
        lesson: "With one page more than there are frames, some page is always absent. Any deterministic policy can be made to fault every time.",
        turns: 8,
        slack: [2.0, 1.0],
        puzzle: &PagingPuzzle { policy: &fifo::FIFO, goal: Goal::Faults, ..USUAL },
    },
    Level {
        id: "outrun",
        title: "Outrun OPT",
        task: "Make LRU fault more often than OPT.",
        lesson: "OPT evicts the page that is needed last, so on k + 1 pages it faults once in k requests. That is where the ratio k comes from.",
        turns: 9,
        slack: [2.0, 1.0],
        puzzle: &USUAL,
    },
    Level {
        id: "spoilt",
        title: "Spoilt for choice",
        task: "Many pages make Flush fault. Find those that OPT has.",
        lesson: "A page that is new to both costs both a fault, and gains nothing. A good adversary uses as few pages as it can.",
        turns: 12,
        slack: [2.0, 1.0],
        puzzle: &PagingPuzzle { policy: &flush::FLUSH, pages: 7, ..USUAL },
    },
    Level {
        id: "hidden",
        title: "In the dark",
        task: "Make Marking fault every time, without seeing its cache.",
        lesson: "Hiding a deterministic cache protects nothing: the adversary can run the policy in their head. Only coins keep a secret.",
        turns: 10,
        slack: [2.0, 1.0],
        puzzle: &PagingPuzzle {
            policy: &mark::MARK,
            k: 4,
            pages: 5,
            is_hidden: true,
            goal: Goal::Faults,
            ..USUAL
        },
    },
    Level {
        id: "lifo",
        title: "Break LIFO",
        task: "Keep LIFO faulting while OPT rests.",
        lesson: "LIFO only ever changes one frame. Two pages that take turns in it cost OPT one fault, and LIFO one for every request.",
        turns: 10,
        slack: [3.0, 1.0],
        puzzle: &PagingPuzzle { policy: &lifo::LIFO, pages: 6, ..USUAL },
    },
    Level {
        id: "lfu",
        title: "Break LFU",
        task: "Get ahead of OPT. A hit can be an investment.",
        lesson: "A page with a high count stays for ever, even if nobody asks for it again. The other pages then fight over the frames that are left.",
        turns: 18,
        slack: [2.0, 1.0],
        puzzle: &PagingPuzzle { policy: &lfu::LFU, ..USUAL },
    },
    Level {
        id: "second-chance",
        title: "On a budget",
        task: "Make Clock (clear) fault often. OPT may fault only twice.",
        lesson: "A set bit buys a useless page one more turn of the hand. When pages load with a clear bit, that lifts Clock’s ratio from 3 to 5.",
        turns: 16,
        slack: [2.0, 1.0],
        puzzle: &PagingPuzzle { policy: &clock::CLOCK_CLEAR, goal: Goal::Allowance(2), ..USUAL },
    },
    Level {
        id: "sieve",
        title: "Break SIEVE",
        task: "Get ahead of OPT. Watch where the hand never goes.",
        lesson: "While new pages keep leaving, SIEVE’s hand never comes back to the old ones. A page stranded behind it wastes a frame for ever.",
        turns: 18,
        slack: [2.0, 1.0],
        puzzle: &PagingPuzzle { policy: &sieve::SIEVE, ..USUAL },
    },
    Level {
        id: "lru-wins",
        title: "LRU beats FIFO",
        task: "Make FIFO fault more often than LRU.",
        lesson: "FIFO ignores hits, so it evicts a popular page as readily as any other. LRU keeps it.",
        slack: [3.0, 1.0],
        turns: 12,
        puzzle: &PagingPuzzle { policy: &fifo::FIFO, goal: Goal::Duel { rival: &lru::LRU, k: 3 }, ..USUAL },
    },
    Level {
        id: "fifo-wins",
        title: "FIFO beats LRU",
        task: "Make LRU fault more often than FIFO.",
        lesson: "A hit reorders LRU’s queue and not FIFO’s. Once their caches differ, request what only FIFO has. Neither policy is better on every input.",
        slack: [5.0, 2.0],
        turns: 12,
        puzzle: &PagingPuzzle { goal: Goal::Duel { rival: &fifo::FIFO, k: 3 }, ..USUAL },
    },
    Level {
        id: "belady",
        title: "Belady’s anomaly",
        task: "Make FIFO fault more with four frames than with three.",
        lesson: "FIFO’s larger cache need not hold all that its smaller one does, so more memory can mean more faults. With LRU that cannot happen.",
        turns: 14,
        slack: [0.0, 0.0],
        puzzle: &PagingPuzzle {
            policy: &fifo::FIFO,
            k: 4,
            pages: 5,
            starts_empty: true,
            goal: Goal::Duel { rival: &fifo::FIFO, k: 3 },
            ..USUAL
        },
    },
    Level {
        id: "oblivious",
        title: "Against the coins",
        task: "Get random marking’s expected faults ahead of OPT.",
        lesson: "You cannot know which page is absent, only which is likeliest to be. That holds the ratio to 2H(k) − 1, about 2 ln k, where no deterministic policy beats k.",
        slack: [1.5, 0.5],
        turns: 12,
        puzzle: &PagingPuzzle {
            policy: &random_mark::RANDOM_MARK,
            pages: 5,
            is_hidden: true,
            goal: Goal::ExpectedLead,
            ..USUAL
        },
    },
];
