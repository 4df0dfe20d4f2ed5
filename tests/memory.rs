//! The memory limit bounds the true peak of a call, as an allocator that sees every block measures it. And a call that
//! runs out of address space returns a status.

mod common;

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use common::*;

const KIB: usize = 1 << 10;
const MIB: usize = 1 << 20;

/// What docs/statuses.md allows beyond the limit, for an algebra of dimension `d` or a matrix with sides up to `d`.
fn allowance(d: usize) -> usize {
    32 * KIB + 256 * d
}

static HELD: AtomicUsize = AtomicUsize::new(0);
static PEAK: AtomicUsize = AtomicUsize::new(0);

/// It keeps the default `realloc`, which is the worst case: the old block lives until the new one is filled.
struct Counting;

unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let block = unsafe { System.alloc(layout) };
        if !block.is_null() {
            PEAK.fetch_max(HELD.fetch_add(layout.size(), Relaxed) + layout.size(), Relaxed);
        }
        block
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        HELD.fetch_sub(layout.size(), Relaxed);
        unsafe { System.dealloc(block, layout) };
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The counters see all threads, so the tests take turns.
fn take_turn() -> MutexGuard<'static, ()> {
    static TURN: Mutex<()> = Mutex::new(());
    TURN.lock().unwrap_or_else(PoisonError::into_inner)
}

/// What a call returns.
enum Output {
    Nothing,
    Number(usize),
    Matrix(Box<chevbas_matrix>),
    Algebra(Box<chevbas_algebra>),
    Datum(Box<chevbas_root_datum>),
    Basis(Box<chevbas_result>),
    Word(Box<chevbas_word>),
}

/// The whole of an outcome, for comparing.
fn spelled_out(outcome: Outcome<Output>) -> String {
    match outcome {
        Err(refusal) => format!("status {}", refusal.status),
        Ok(Output::Nothing) => String::new(),
        Ok(Output::Number(number)) => number.to_string(),
        Ok(Output::Matrix(matrix)) => text(&matrix),
        Ok(Output::Algebra(algebra)) => text(&make(|out| chevbas_algebra_sparse_values(Some(&algebra), out)).unwrap()),
        Ok(Output::Datum(datum)) => name(&datum),
        Ok(Output::Word(word)) => format!("{:?}", record(&word)),
        Ok(Output::Basis(result)) => text(&Answer::of(result).basis),
    }
}

fn is_out_of_memory(outcome: &Outcome<Output>) -> bool {
    outcome.as_ref().is_err_and(|refusal| refusal.status == CHEVBAS_OUT_OF_MEMORY)
}

type Call<'a> = &'a dyn Fn(Option<&chevbas_options>) -> Outcome<Output>;

/// Runs calls under many limits. It fails at its end, so that one run shows every fault.
struct Sweep {
    threads: usize,
    faults: Vec<String>,
    _turn: MutexGuard<'static, ()>,
}

fn sweep(threads: usize, calls: impl FnOnce(&mut Sweep)) {
    let mut sweep = Sweep { threads, faults: Vec::new(), _turn: take_turn() };
    calls(&mut sweep);
    assert!(sweep.faults.is_empty(), "{}", sweep.faults.join("\n"));
}

fn options(threads: usize, limit: usize) -> Box<chevbas_options> {
    let mut options = seeded(2009);
    check(chevbas_options_set_threads(Some(&mut options), threads)).unwrap();
    check(chevbas_options_set_memory_limit(Some(&mut options), limit)).unwrap();
    options
}

impl Sweep {
    /// The outcome, and the most bytes that the call held at once.
    fn measure(&self, limit: usize, call: Call) -> (Outcome<Output>, usize) {
        let options = options(self.threads, limit);
        let before = HELD.load(Relaxed);
        PEAK.store(before, Relaxed);
        let outcome = call(Some(&options));
        (outcome, PEAK.load(Relaxed) - before)
    }

    /// Without a limit, the call gives `status`.
    fn call(&mut self, label: &str, d: usize, status: chevbas_status, call: Call) {
        let (outcome, need) = self.measure(0, call);
        assert_eq!(outcome.as_ref().map_or_else(|refusal| refusal.status, |_| CHEVBAS_OK), status, "{label}");
        let expected = spelled_out(outcome);
        // This limit is overrun unless all but the allowance is counted at the moment of the peak.
        let just_too_small = need.saturating_sub(allowance(d) + 1).max(1);
        // This one is enough unless something is counted twice or never refunded. Each thread may peak at once.
        let ample = self.threads * (need + need / 2 + 128 * KIB);
        let mut limits = vec![1, just_too_small, ample];
        limits.extend([1, 2, 4, 8, 12, 16, 24].map(|part| 1 + need * part / 32));
        let mut worst = (0, 0);
        for limit in limits {
            let (outcome, peak) = self.measure(limit, call);
            worst = worst.max((peak.saturating_sub(limit), limit));
            if is_out_of_memory(&outcome) {
                if limit == ample {
                    self.faults.push(format!("{label}: needs {need} bytes, but is refused with {limit}"));
                }
            } else if spelled_out(outcome) != expected {
                self.faults.push(format!("{label}: the limit {limit} changes the answer"));
            }
        }
        let (excess, limit) = worst;
        println!("{label}: d = {d}, peak {need}, at most {excess} beyond a limit");
        if excess > allowance(d) {
            self.faults.push(format!("{label}: {excess} bytes beyond the limit {limit}, with d = {d}"));
        }
    }

    fn solve(&mut self, label: &str, algebra: &chevbas_algebra, status: chevbas_status) {
        self.call(label, dimension(algebra), status, &|options| search(algebra, options));
    }

    /// The standard table, which is sparse: making it, and solving it with H and the datum and with neither.
    fn standard(&mut self, datum_name: &str, field_name: &str) {
        let (field, datum) = (field(field_name), datum(datum_name));
        let algebra = standard(&field, &datum);
        let d = dimension(&algebra);
        let cartan = matrix(&field, d, &(root_count(&datum)..d).map(|i| unit(d, i)).collect::<Vec<_>>());
        let label = format!("{datum_name:.20} over {field_name}");
        self.call(&format!("{label}, table"), d, CHEVBAS_OK, &|options| {
            make(|out| chevbas_algebra_new_chevalley(Some(&field), Some(&datum), options, out)).map(Output::Algebra)
        });
        self.call(&format!("{label}, with hints"), d, CHEVBAS_OK, &|options| {
            make(|out| chevbas_chevalley_basis(Some(&algebra), Some(&cartan), Some(&datum), options, out))
                .map(Output::Basis)
        });
        self.solve(&format!("{label}, without hints"), &algebra, CHEVBAS_OK);
    }

    /// Every call that takes options and a table or a square matrix.
    fn every_call(&mut self, planted: &Planted) {
        let d = dimension(&planted.algebra);
        let plain = standard(&planted.field, &planted.datum);
        let (field, datum) = (Some(&*planted.field), Some(&*planted.datum));
        let (algebra, cartan, basis) = (Some(&*planted.algebra), Some(&*planted.cartan), Some(&*planted.planted));
        let mut run = |what: &str, call: Call| self.call(&format!("{}, {what}", planted.label), d, CHEVBAS_OK, call);
        run("random basis", &|o| make(|out| chevbas_matrix_new_random_basis(field, d, o, out)).map(Output::Matrix));
        run("product", &|o| make(|out| chevbas_matrix_product(basis, basis, o, out)).map(Output::Matrix));
        run("inverse", &|o| make(|out| chevbas_matrix_inverse(basis, o, out)).map(Output::Matrix));
        run("bracket", &|o| make(|out| chevbas_algebra_bracket(algebra, basis, basis, o, out)).map(Output::Matrix));
        run("new basis", &|o| make(|out| chevbas_algebra_change_basis(algebra, basis, o, out)).map(Output::Algebra));
        run("subalgebra", &|o| make(|out| chevbas_algebra_subalgebra(algebra, basis, o, out)).map(Output::Algebra));
        run("Jacobi", &|o| check(chevbas_algebra_check_jacobi(algebra, o)).map(|()| Output::Nothing));
        run("verify", &|o| check(chevbas_verify_basis(algebra, basis, datum, o)).map(|()| Output::Nothing));
        run("solve", &|o| make(|out| chevbas_chevalley_basis(algebra, cartan, datum, o, out)).map(Output::Basis));
        run("recognise", &|o| make(|out| chevbas_chevalley_basis(algebra, cartan, None, o, out)).map(Output::Basis));
        run("absolute type", &|o| make(|out| chevbas_absolute_type(algebra, o, out)).map(Output::Datum));
        run("isomorphism", &|o| {
            make(|out| chevbas_isomorphism(algebra, cartan, Some(&plain), None, o, out)).map(Output::Matrix)
        });
    }

    /// The calls that look for H.
    fn searches(&mut self, planted: &Planted) {
        self.solve(&format!("{}, search", planted.label), &planted.algebra, CHEVBAS_OK);
        self.call(&format!("{}, H", planted.label), dimension(&planted.algebra), CHEVBAS_OK, &|options| {
            make(|out| chevbas_split_cartan_subalgebra(Some(&planted.algebra), options, out)).map(Output::Matrix)
        });
    }

    /// The product of an `n x depth` and a `depth x n` matrix, whose entries are made by `entry`.
    fn product(&mut self, field_name: &str, n: usize, depth: usize, entry: impl Fn(usize) -> String) {
        let entries = [(0..n * depth).map(entry).collect::<Vec<_>>().join(" ")];
        let left = read(&field(field_name), n, depth, &entries[0]).unwrap();
        let right = read(&field(field_name), depth, n, &entries[0]).unwrap();
        // Far less than the sides would allow: nothing in a product may go uncounted.
        self.call(&format!("{n} x {depth} x {n} over {field_name}"), 0, CHEVBAS_OK, &|options| {
            make(|out| chevbas_matrix_product(Some(&left), Some(&right), options, out)).map(Output::Matrix)
        });
    }
}

fn search(algebra: &chevbas_algebra, options: Option<&chevbas_options>) -> Outcome<Output> {
    make(|out| chevbas_chevalley_basis(Some(algebra), None, None, options, out)).map(Output::Basis)
}

fn copies(name: &str, count: usize) -> String {
    vec![name; count].join("+")
}

/// An algebra over Q in a basis whose entries have this many digits.
fn with_long_entries(datum_name: &str, digits: usize) -> Planted {
    let (rationals, datum) = (field("Q"), datum(datum_name));
    let d = root_count(&datum) + rank(&datum);
    let entry = |i: usize, j: usize| if i == j { format!("1{:0digits$}", 2 * i + 1) } else { "0".into() };
    let scaling = matrix(&rationals, d, &(0..d).map(|i| (0..d).map(|j| entry(i, j)).collect()).collect::<Vec<_>>());
    plant_in(datum, "Q", &product(&scaling, &disguise(&rationals, d, 1)), 1)
}

#[test]
fn products_over_every_kind_of_field() {
    sweep(1, |sweep| {
        for field_name in
            ["2", "2^8", "2^63", "7", "3^2", "3^5", "3^20", "65537", "2305843009213693951", "257^4", "Q", "2^20", "3^7"]
        {
            sweep.product(field_name, 50, 200, |i| (i % 3 % 2).to_string());
        }
        sweep.product("2", 2000, 1, |i| (i % 2).to_string());
        sweep.product("Q", 4, 5000, |i| (i * i).to_string());
        sweep.product("Q", 40, 4, |i| format!("{i}{:0200}/{}", 1, i % 7 + 1));
    });
}

#[test]
fn helper_threads_share_the_limit() {
    sweep(4, |sweep| {
        sweep.product("2305843009213693951", 100, 400, |i| i.to_string());
        sweep.product("2^63", 100, 60, |i| i.to_string());
        sweep.product("Q", 100, 60, |i| format!("{i}{:070}", 1));
        sweep.solve("B4 over a large field", &plant("B4", "2305843009213693951", 1).algebra, CHEVBAS_OK);
    });
}

#[test]
fn dense_tables_over_finite_fields() {
    sweep(1, |sweep| {
        for (datum_name, field_name) in
            [("F4", "2"), ("B4ad", "3^2"), ("A3+G2", "65537"), ("A1", "2^40"), ("G2", "3^9")]
        {
            let planted = plant(datum_name, field_name, 1);
            sweep.every_call(&planted);
            sweep.searches(&planted);
        }
        sweep.searches(&plant("E6", "5", 1));
    });
}

#[test]
fn dense_tables_over_the_rationals() {
    sweep(1, |sweep| {
        let planted = plant("B3+T1", "Q", 1);
        sweep.every_call(&planted);
        sweep.searches(&planted);
        sweep.every_call(&with_long_entries("A2", 25));
    });
}

#[test]
fn orders_over_the_rationals() {
    sweep(1, |sweep| {
        sweep.solve("G2 after a two-sided change", &DenseChange::TwoSided.plant("G2", 1).algebra, CHEVBAS_OK);
        sweep.solve("so5 twisted by primes", &prime_twist(5, 1), CHEVBAS_OK);
    });
}

#[test]
fn number_fields_and_large_finite_fields() {
    sweep(1, |sweep| {
        for (datum_name, field_name) in
            [("B2", "Q: 1 0 1"), ("A1+T1", "Q: -1 -1 0 0 0 1"), ("A2", "2^70"), ("A1", "3^41")]
        {
            let planted = plant(datum_name, field_name, 1);
            // A number field remembers the primes that its first calls find.
            planted.solve(false, false);
            sweep.every_call(&planted);
            sweep.searches(&planted);
        }
        sweep.product("Q: 2 0 0 0 0 1", 20, 30, |i| format!("{i} 1 0 {i}{:030} 1/7", 1));
        sweep.product("170141183460469231731687303715884105727", 30, 30, |i| format!("-{i}"));
        sweep.product("3^100", 10, 30, |i| format!("{i}{:040}", 1));
    });
}

#[test]
fn sparse_tables() {
    sweep(1, |sweep| {
        sweep.standard("E8", "2");
        sweep.standard("E7", "Q");
    });
}

#[test]
fn high_rank() {
    sweep(1, |sweep| {
        sweep.standard("A20", "3");
        sweep.standard("C12", "2");
    });
}

#[test]
fn large_centres() {
    sweep(1, |sweep| {
        sweep.standard("A1+T500", "2");
        sweep.standard("A2+T100", "Q");
        sweep.standard("T200", "7");
    });
}

#[test]
fn many_factors() {
    sweep(1, |sweep| {
        sweep.standard(&copies("A1", 60), "5");
        sweep.standard(&copies("A1", 30), "2");
        sweep.standard(&copies("A2", 12), "Q");
    });
}

#[test]
fn algebras_of_matrices() {
    sweep(1, |sweep| {
        for (field_name, size, generators) in [("3", 12, sl(12)), ("Q", 8, sp(8))] {
            let generators = matrix(&field(field_name), size * size, &generators);
            let close = |options: Option<&chevbas_options>| {
                make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, options, out))
            };
            let algebra = close(None).unwrap();
            let label = format!("matrices of size {size} over {field_name}");
            sweep.call(&format!("{label}, closure"), size * size, CHEVBAS_OK, &|o| close(o).map(Output::Algebra));
            sweep.call(&format!("{label}, coordinates"), size * size, CHEVBAS_OK, &|o| {
                make(|out| chevbas_algebra_coordinates(Some(&algebra), Some(&generators), o, out)).map(Output::Matrix)
            });
            sweep.solve(&label, &algebra, CHEVBAS_OK);
        }
    });
}

#[test]
fn twisted_forms() {
    sweep(1, |sweep| {
        // Naming these takes extension fields, with tables of products or of logarithms.
        for (datum_name, nodes, p, e) in [("A4", &[3, 2, 1, 0][..], 13, 2), ("D4", &[2, 1, 3, 0], 37, 3)] {
            let algebra = twisted(datum_name, nodes, p, e);
            sweep.solve(&format!("twisted {datum_name}"), &algebra, CHEVBAS_NOT_SPLIT);
            sweep.call(&format!("twisted {datum_name}, degree"), dimension(&algebra), CHEVBAS_OK, &|options| {
                get(|out| chevbas_splitting_degree(Some(&algebra), options, out)).map(Output::Number)
            });
        }
    });
}

#[test]
fn words_and_standard_twisted_algebras() {
    sweep(1, |sweep| {
        for (datum_name, field_name) in [("E6", "2"), ("B2+T60", "5"), ("B3", "Q")] {
            let planted = plant(datum_name, field_name, 1);
            let (answer, d) = (planted.solve(true, true), dimension(&planted.algebra));
            let letters = random_letters(&planted.field, root_count(&planted.datum), 20, 1);
            let element = word(&answer, &planted.field, &letters, None, None).unwrap();
            let (map, result) = (value(&element), Some(&*answer.result));
            let moved = product(&planted.cartan, &map);
            let mut run = |what: &str, call: Call| sweep.call(&format!("{datum_name}, {what}"), d, CHEVBAS_OK, call);
            let (algebra, basis, datum) = (Some(&*planted.algebra), Some(&*answer.basis), Some(&*planted.datum));
            run("given basis", &|o| make(|out| chevbas_result_new(algebra, basis, datum, o, out)).map(Output::Basis));
            run("value", &|o| make(|out| chevbas_word_value(Some(&element), o, out)).map(Output::Matrix));
            run("word", &|o| make(|out| chevbas_automorphism_word(result, Some(&map), o, out)).map(Output::Word));
            run("conjugacy", &|o| make(|out| chevbas_conjugating_word(result, Some(&moved), o, out)).map(Output::Word));
        }
        let five = field("5");
        let answer = solve(&of_matrices(&five, 8, &gl(8)), None, None).unwrap();
        let element = word(&answer, &five, &[], Some(&units(&five, 7, 1)), None).unwrap();
        sweep.call("matrix of a word", 64, CHEVBAS_OK, &|o| {
            make(|out| chevbas_word_matrix(Some(&element), o, out)).map(Output::Matrix)
        });
        for name in [c"2E6", c"A2(q^5)"] {
            let build = |o: Option<&chevbas_options>| {
                make(|out| unsafe { chevbas_algebra_new_twisted(Some(&five), name.as_ptr(), o, out) })
            };
            let algebra = disguised(&five, &build(None).unwrap(), 1);
            let mut run = |call: Call| sweep.call(&format!("{name:?}"), dimension(&algebra), CHEVBAS_OK, call);
            run(&|o| build(o).map(Output::Algebra));
            let other = disguised(&five, &algebra, 2);
            run(&|o| {
                make(|out| chevbas_isomorphism(Some(&algebra), None, Some(&other), None, o, out)).map(Output::Matrix)
            });
            run(&|o| {
                let mut found = std::mem::MaybeUninit::uninit();
                let basis = make(|out| chevbas_twisted_basis(Some(&algebra), o, Some(&mut found), out))?;
                unsafe { chevbas_string_free(found.assume_init()) };
                Ok(Output::Matrix(basis))
            });
        }
    });
}

#[test]
fn the_structure_of_any_algebra() {
    sweep(1, |sweep| {
        for (datum_name, nodes, field_name) in
            [("E6", &[0, 2, 3, 4][..], "2"), ("F4", &[1, 2], "7"), ("B3", &[1, 2], "Q")]
        {
            let field = field(field_name);
            let algebra = disguised(&field, &parabolic(&field, datum_name, nodes), 1);
            let (d, algebra) = (dimension(&algebra), Some(&*algebra));
            let mut run = |what: &str, call: Call| sweep.call(&format!("in {datum_name}, {what}"), d, CHEVBAS_OK, call);
            let count =
                |parts: Box<chevbas_parts>| Output::Number(get(|out| chevbas_parts_count(Some(&parts), out)).unwrap());
            run("nilradical", &|o| make(|out| chevbas_nilradical(algebra, o, out)).map(Output::Matrix));
            run("Levi", &|o| make(|out| chevbas_levi_subalgebra(algebra, o, out)).map(Output::Matrix));
            run("summands", &|o| make(|out| chevbas_direct_summands(algebra, o, out)).map(count));
            run("factors", &|o| make(|out| chevbas_composition_series(algebra, o, out)).map(count));
        }
        let abelian = sparse::<i64>(&field("3"), 300, &[]).unwrap();
        sweep.call("abelian, factors", 300, CHEVBAS_OK, &|o| {
            make(|out| chevbas_composition_series(Some(&abelian), o, out)).map(|_| Output::Nothing)
        });
    });
}

#[test]
fn refusals() {
    sweep(1, |sweep| {
        sweep.solve("Witt", &witt(5, 2), CHEVBAS_NOT_RECOGNISED);
        sweep.solve("compact so7", &of_matrices(&field("Q"), 7, &diagonal_so(&[1; 7])), CHEVBAS_NOT_SPLIT);
        let mut table = entries(&standard(&field("7"), &datum("E6")));
        table.retain(|(place, _)| place[2] != 0);
        sweep.solve("a broken table", &sparse(&field("7"), 78, &table).unwrap(), CHEVBAS_NOT_LIE_ALGEBRA);
        let (planted, other) = (plant("B4", "5", 1), datum("C4"));
        sweep.call("a wrong datum", 36, CHEVBAS_WRONG_ROOT_DATUM, &|options| {
            make(|out| chevbas_chevalley_basis(Some(&planted.algebra), None, Some(&other), options, out))
                .map(Output::Basis)
        });
    });
}

/// Freeing the answer of another call must not make room in this one.
#[test]
fn a_callback_cannot_raise_the_limit() {
    unsafe extern "C" fn free(data: *mut std::ffi::c_void, _: *const std::ffi::c_char, _: u64) -> i32 {
        unsafe { &mut *data.cast::<Vec<Box<chevbas_matrix>>>() }.pop();
        0
    }
    let _turn = take_turn();
    let planted = plant("E6", "7", 1);
    let needed = |spare: &mut Vec<Box<chevbas_matrix>>| {
        let mut limit = 16 * KIB;
        loop {
            spare.resize_with(10, || table(&standard(&planted.field, &planted.datum)));
            let mut options = options(1, limit);
            check(unsafe { chevbas_options_set_callback(Some(&mut options), Some(free), (&raw mut *spare).cast()) })
                .unwrap();
            if search(&planted.algebra, Some(&options)).is_ok() {
                return limit;
            }
            limit += limit / 16;
        }
    };
    let mut spare = Vec::new();
    let limit = needed(&mut spare);
    assert!(spare.len() < 10);
    assert!(is_out_of_memory(&search(&planted.algebra, Some(&options(1, limit - limit / 16)))));
    assert!(search(&planted.algebra, Some(&options(1, limit))).is_ok());
}

/// Runs the call in a child that may map `room` more bytes. Returns whether it had enough.
#[cfg(target_os = "linux")]
fn fits_in(room: usize, label: &str, expected: &str, call: Call) -> bool {
    const RIGHT: i32 = 0;
    const NO_ROOM: i32 = 10;
    const WRONG: i32 = 11;
    let options = options(4, 0);
    let sizes = std::fs::read_to_string("/proc/self/statm").unwrap();
    let pages: usize = sizes.split(' ').next().unwrap().parse().unwrap();
    let mut ending = 0;
    unsafe {
        let child = libc::fork();
        if child == 0 {
            let mut usual = std::mem::zeroed();
            libc::getrlimit(libc::RLIMIT_AS, &mut usual);
            let bytes = pages * libc::sysconf(libc::_SC_PAGESIZE) as usize + room;
            libc::setrlimit(libc::RLIMIT_AS, &libc::rlimit { rlim_cur: bytes as _, ..usual });
            let outcome = call(Some(&options));
            libc::setrlimit(libc::RLIMIT_AS, &usual);
            if is_out_of_memory(&outcome) {
                libc::_exit(NO_ROOM);
            }
            libc::_exit(if spelled_out(outcome) == expected { RIGHT } else { WRONG });
        }
        assert!(child > 0 && libc::waitpid(child, &mut ending, 0) == child);
    }
    assert!(libc::WIFEXITED(ending), "{label}: signal {} with room for {room} bytes", libc::WTERMSIG(ending));
    assert!([RIGHT, NO_ROOM].contains(&libc::WEXITSTATUS(ending)), "{label}: wrong with room for {room} bytes");
    libc::WEXITSTATUS(ending) == RIGHT
}

/// Gives the call more and more address space, from none until it is enough.
#[cfg(target_os = "linux")]
fn never_aborts(label: &str, call: Call) {
    let expected = spelled_out(call(Some(&options(4, 0))));
    let enough = (0..100).map(|step| step * 16 * MIB).find(|&room| fits_in(room, label, &expected, call));
    assert!(enough.is_some_and(|room| room > 0), "{label}: {enough:?}");
}

#[test]
#[cfg(target_os = "linux")]
fn products_survive_a_lack_of_address_space() {
    let _turn = take_turn();
    // Nearly all of this product is in the digits of its entries, which are small blocks.
    let entries = (0..700).map(|i| format!("{i}{:020}", 1)).collect::<Vec<_>>().join(" ");
    let column = read(&field("Q"), 700, 1, &entries).unwrap();
    let row = read(&field("Q"), 1, 700, &entries).unwrap();
    never_aborts("long numbers", &|options| {
        let product = make(|out| chevbas_matrix_product(Some(&column), Some(&row), options, out))?;
        make(|out| chevbas_matrix_product(Some(&row), Some(&product), options, out)).map(Output::Matrix)
    });
}

#[test]
#[cfg(target_os = "linux")]
fn solving_survives_a_lack_of_address_space() {
    let _turn = take_turn();
    for (datum_name, field_name) in [("A1+T500", "2"), (&copies("A1", 100), "5"), ("E8", "Q")] {
        let algebra = standard(&field(field_name), &datum(datum_name));
        never_aborts(datum_name, &|options| search(&algebra, options));
    }
}
