//! One file a policy. Each header states its tie rules.

use super::PolicyInfo;

/// Declares each policy's module, and lists its entries in the order of the menus.
macro_rules! register {
    ($($module:ident: $($info:ident),+;)+) => {
        $(pub mod $module;)+
        pub const POLICIES: &[&PolicyInfo] = &[$($(&$module::$info,)+)+];
    };
}

register! {
    lru: LRU;
    fifo: FIFO;
    lifo: LIFO;
    mru: MRU;
    lfu: LFU;
    lfu_ever: LFU_EVER;
    lfu_fifo: LFU_FIFO, MFU;
    flush: FLUSH;
    clock: CLOCK, CLOCK_CLEAR;
    mark: MARK;
    sieve: SIEVE;
    arc: ARC;
    s3fifo: S3FIFO;
    custom: CUSTOM;
    random: RANDOM;
    random_mark: RANDOM_MARK;
    lookahead: LOOKAHEAD;
    predicted: PREDICTED;
    opt: OPT;
}
