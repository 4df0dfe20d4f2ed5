//! Random cases for every call. `make soak` runs this with `CHEVBAS_SOAK` planted algebras, and four times as many others.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;

use rand::RngExt;
use rand::seq::IndexedRandom;

use crate::common::*;

const COMMON_FIELDS: [&str; 12] = ["2", "2", "2", "2^2", "2^2", "2^3", "2^6", "3", "3", "3^2", "5", "7"];
const RARE_FIELDS: [&str; 12] =
    ["2^8", "3^3", "17", "251", "257", "2^10", "5^4", "65537", "2305843009213693951", "2^33", "Q", "Q"];
const SLOW_FIELDS: [&str; 6] = ["Q: 1 0 1", "Q: -1 -1 1", "Q: -2 0 0 1", "2^64", "3^41", "18446744073709551629"];

pub fn cases() -> u64 {
    std::env::var("CHEVBAS_SOAK").map_or(600, |count| count.parse().unwrap())
}

/// How often each value comes out of the seeds below `count`, on all cores. No call may go deeper into the stack than
/// is allowed.
fn tally<T: Ord + Send>(count: u64, case: impl Fn(u64) -> T + Sync) -> BTreeMap<T, u64> {
    let (next, counts) = (AtomicU64::new(0), Mutex::new(BTreeMap::new()));
    let deepest = Mutex::new((0, 0));
    let work = || {
        for seed in std::iter::repeat_with(|| next.fetch_add(1, Relaxed)).take_while(|&seed| seed < count) {
            let (value, depth) = with_deepest_call(|| case(seed));
            let mut deepest = deepest.lock().unwrap();
            *deepest = (depth, seed).max(*deepest);
            *counts.lock().unwrap().entry(value).or_insert(0) += 1;
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().map_or(1, usize::from) {
            scope.spawn(work);
        }
    });
    let (depth, seed) = deepest.into_inner().unwrap();
    println!("the deepest call used {depth} bytes of stack, at seed {seed}");
    assert!(depth > 0, "no call was measured");
    // The promise is for an optimised build.
    assert!(depth <= ALLOWED_STACK || cfg!(debug_assertions), "a call at seed {seed} used {depth} bytes of stack");
    counts.into_inner().unwrap()
}

/// What kind of case it was, and how it ended.
fn run(seed: u64, by_rank: &[Vec<String>]) -> (&'static str, &'static str, Outcome<Answer>) {
    let mut rng = generator(seed);
    let field = *if rng.random_ratio(1, 8) { RARE_FIELDS } else { COMMON_FIELDS }.choose(&mut rng).unwrap();
    let field = if rng.random_ratio(1, 64) { SLOW_FIELDS.choose(&mut rng).unwrap() } else { field };
    let (rank, summands) = match rng.random_range(0..400) {
        _ if SLOW_FIELDS.contains(&field) => (2, 1),
        0..3 if COMMON_FIELDS.contains(&field) => (8, 1),
        3..8 if COMMON_FIELDS.contains(&field) => (6, 1),
        8..140 => (4, 1),
        140..200 => (2, rng.random_range(2..=3)),
        _ => (3, 1),
    };
    let name: Vec<&str> = (0..summands).map(|_| by_rank[rank].choose(&mut rng).unwrap().as_str()).collect();
    let (case, with_cartan, with_datum) =
        (plant(&name.join("+"), field, seed), rng.random::<bool>(), rng.random::<bool>());
    let outcome = solve_with(
        &case.algebra,
        with_cartan.then_some(&*case.cartan),
        with_datum.then_some(&*case.datum),
        Some(&seeded(seed)),
    );
    if let Err(refusal) = &outcome {
        println!("{}: {refusal:?}", case.label);
    }
    let mode =
        [["table alone", "datum given"], ["H given", "both given"]][usize::from(with_cartan)][usize::from(with_datum)];
    (if field.starts_with('Q') { "characteristic 0" } else { "finite" }, mode, outcome)
}

#[test]
fn disguised_algebras_are_always_solved() {
    let reductive = |rank: usize| (1..=rank + 1).map(|n| format!("GL{n}"));
    let by_rank: Vec<Vec<String>> =
        (0..=8).map(|rank| simple_data(rank).into_iter().chain(reductive(rank)).collect()).collect();
    let counts = tally(cases(), |seed| {
        let (field, mode, outcome) = run(seed, &by_rank);
        (field, mode, status_of(&outcome))
    });
    counts.iter().for_each(|((field, mode, status), count)| println!("{field}, {mode}, status {status}: {count}"));
    let may_give_up = |field: &str, mode: &str| field != "finite" && ["table alone", "datum given"].contains(&mode);
    assert!(counts.keys().all(|&(field, mode, status)| status == CHEVBAS_OK || status == CHEVBAS_GAVE_UP && may_give_up(field, mode)));
}

#[test]
fn every_call_keeps_its_promises() {
    let shares: Vec<_> =
        EXERCISES.iter().flat_map(|&(name, run, share)| (0..share).map(move |_| (name, run))).collect();
    // A broken promise has no status.
    let counts = tally(4 * cases(), |seed| {
        let ((name, run), bytes) = (shares[seed as usize % shares.len()], generator(seed).random::<[u8; 64]>());
        (name, std::panic::catch_unwind(|| run(&bytes)).inspect_err(|_| println!("{name} fails at seed {seed}")).ok())
    });
    counts.iter().for_each(|((name, status), count)| println!("{name}, status {status:?}: {count}"));
    assert!(counts.keys().all(|(_, status)| status.is_some()));
    for (name, ..) in EXERCISES {
        let statuses = counts.keys().filter(|key| key.0 == name).count();
        assert!(statuses > 1 && counts.contains_key(&(name, Some(CHEVBAS_OK))), "{name} has too little variety");
    }
}

/// Whether the search solves a split algebra in a hard disguise. It may only give up.
fn is_found(label: &str, algebra: &chevbas_algebra, seed: u64) -> bool {
    let Err(refusal) = solve_with(algebra, None, None, Some(&seeded(seed))) else { return true };
    println!("{label}, seed {seed}: {refusal:?}");
    assert_eq!(refusal.status, CHEVBAS_GAVE_UP);
    false
}

#[test]
fn the_search_over_q_seldom_gives_up() {
    let (small, large) = (simple_data(2), simple_data(4));
    let is_missed = |seed: u64| {
        let mut rng = generator(seed);
        if seed % 4 == 3 {
            let n = rng.random_range(3..=if seed < 40 { 5 } else { 7 });
            return !is_found(&format!("so{n} twisted by primes"), &prime_twist(n, seed), seed);
        }
        let name = if seed % 40 == 38 { &large } else { &small }.choose(&mut rng).unwrap();
        let change = *DenseChange::ALL.choose(&mut rng).unwrap();
        !is_found(&format!("{name}, {change:?}"), &change.plant(name, seed).algebra, seed)
    };
    let count = cases() / 20;
    let missed = tally(count, is_missed).remove(&true).unwrap_or(0);
    println!("over Q up to dimension 52: {missed} of {count} missed");
    assert!(100 * missed <= count, "{missed} of {count} were missed up to dimension 52");
}

#[test]
#[ignore = "one case takes as long as thousands of the others; `make soak` runs it"]
fn the_search_over_q_seldom_gives_up_on_e6() {
    let count = cases().div_ceil(5000);
    let is_missed = |seed: u64| !is_found("E6", &DenseChange::ALL[seed as usize % 3].plant("E6", seed).algebra, seed);
    let missed = tally(count, is_missed).remove(&true).unwrap_or(0);
    println!("E6 over Q: {missed} of {count} missed");
    assert!(10 * missed <= count, "{missed} of {count} were missed in E6");
}
