//! The root datum handle.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{UNWATCHED, array, call, fill, get, given, handle, held, make, new_string, string};
use super::status::chevbas_status;
use crate::base::{Result, ensure, limits};
use crate::roots::RootDatum;

/// A root datum of rank n and semisimple rank l, with an order on its roots and signs for its structure constants.
/// The positive roots come first: by height, so that the l simple ones lead, and within a height by decreasing
/// coefficient vector. Their negatives follow in the same order.
pub struct chevbas_root_datum(RootDatum);
handle!(chevbas_root_datum, RootDatum);

/// The datum with a name such as "E8", "B4ad", "B4sc", "A5(3)", "D6(1)", "D6(5)", "D6(6)", "GL4" or "A2sc+G2+T1".
/// No suffix means simply connected. In type A the number is the index of the root lattice in X; in type D it is the
/// node whose fundamental weight lies in X. Nodes are Bourbaki's. Letter case, spaces and "_" do not matter.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_new(
    name: *const c_char,
    out: Option<&mut MaybeUninit<*mut chevbas_root_datum>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        // SAFETY: the caller promises a C string.
        let name = unsafe { string(name, limits::NAME, "name") }?;
        RootDatum::named(&String::from_utf8_lossy(name))
    })
}

/// The datum whose simple roots are the rows of the l x n matrix `a`, and whose simple coroots are the rows of `b`,
/// in any dual bases of X and Y and any order of the nodes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_new_from_matrices(
    l: usize,
    n: usize,
    a: *const i64,
    b: *const i64,
    out: Option<&mut MaybeUninit<*mut chevbas_root_datum>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        RootDatum::check_shape(l, n)?;
        // SAFETY: the caller promises l * n entries in each.
        let (a, b) = unsafe { (array(a, l * n, "a")?, array(b, l * n, "b")?) };
        RootDatum::from_matrices(l, n, a, b)
    })
}

/// The same datum with other structure constants: N has the sign `signs[i]`, 1 or -1, on extraspecial pair i. There
/// is one pair for each positive root that is not simple. By default every sign is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_with_signs(
    datum: Option<&chevbas_root_datum>,
    signs: *const i32,
    count: usize,
    out: Option<&mut MaybeUninit<*mut chevbas_root_datum>>,
) -> chevbas_status {
    make(UNWATCHED, out, || {
        let datum = held(datum, "datum")?;
        // SAFETY: the caller promises `count` signs.
        let signs = unsafe { array(signs, count, "signs") }?;
        datum.with_signs(signs)
    })
}

/// The name, in the form that chevbas_root_datum_new reads. A datum from matrices that is no direct product of simple
/// factors and a torus has no such name, and gets its types joined by dots, as in "A3.T1". Free it with
/// chevbas_string_free.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_name(
    datum: Option<&chevbas_root_datum>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> chevbas_status {
    get(out, || new_string(held(datum, "datum")?.to_string().as_bytes()))
}

/// The rank n, which is the dimension of H.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_rank(
    datum: Option<&chevbas_root_datum>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(datum, "datum")?.rank()))
}

/// The number l of simple roots.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_semisimple_rank(
    datum: Option<&chevbas_root_datum>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(datum, "datum")?.system().rank()))
}

/// The number of roots, positive and negative.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_root_count(
    datum: Option<&chevbas_root_datum>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(datum, "datum")?.system().count()))
}

/// Writes a row of `width` entries for each root.
///
/// # Safety
/// `out` has room for `count` entries.
unsafe fn for_roots<I: Iterator<Item = i64>>(
    datum: &RootDatum,
    width: usize,
    out: *mut i64,
    count: usize,
    row: impl Fn(usize) -> I,
) -> Result<()> {
    let roots = datum.system().count();
    // SAFETY: passed on to the caller.
    unsafe { fill(out, count, roots * width, (0..roots).flat_map(row)) }
}

/// A row of n coordinates in X for each root.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_roots(
    datum: Option<&chevbas_root_datum>,
    out: *mut i64,
    count: usize,
) -> chevbas_status {
    call(|| {
        let datum = held(datum, "datum")?;
        let row = |a| datum.root(a).iter().copied();
        // SAFETY: the caller promises room for `count` entries.
        unsafe { for_roots(datum, datum.rank(), out, count, row) }
    })
}

/// A row of n coordinates in Y for each coroot, in the order of the roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_coroots(
    datum: Option<&chevbas_root_datum>,
    out: *mut i64,
    count: usize,
) -> chevbas_status {
    call(|| {
        let datum = held(datum, "datum")?;
        let row = |a| datum.coroot(a).iter().copied();
        // SAFETY: the caller promises room for `count` entries.
        unsafe { for_roots(datum, datum.rank(), out, count, row) }
    })
}

/// A row of l entries for each root: its coefficients on the simple roots.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_root_coefficients(
    datum: Option<&chevbas_root_datum>,
    out: *mut i64,
    count: usize,
) -> chevbas_status {
    call(|| {
        let datum = held(datum, "datum")?;
        let row = |a| datum.system().coefficients(a);
        // SAFETY: the caller promises room for `count` entries.
        unsafe { for_roots(datum, datum.system().rank(), out, count, row) }
    })
}

/// The index of the root with these coefficients on the simple roots. `count` must be l. Coefficients that are those of
/// no root give CHEVBAS_INVALID_ARGUMENT.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_root_index(
    datum: Option<&chevbas_root_datum>,
    coefficients: *const i64,
    count: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || {
        let datum = held(datum, "datum")?;
        let l = datum.system().rank();
        ensure!(count == l, InvalidArgument, "a root of {datum} has {l} coefficients, not {count}");
        // SAFETY: the caller promises `count` coefficients.
        datum.root_with(unsafe { array(coefficients, count, "coefficients") }?)
    })
}

/// N(a, b) of (CB4) over the integers, for the roots with these indices. It is 0 if their sum is no root.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_structure_constant(
    datum: Option<&chevbas_root_datum>,
    a: usize,
    b: usize,
    out: Option<&mut MaybeUninit<i32>>,
) -> chevbas_status {
    get(out, || {
        let system = held(datum, "datum")?.system();
        ensure!(
            a.max(b) < system.count(),
            InvalidArgument,
            "there is no root {}: there are {}",
            a.max(b),
            system.count()
        );
        Ok(system.constant(a, b).map_or(0, |constant| constant.value() as i32))
    })
}

/// Two indices for each positive root that is not simple, in order: the positive roots with that sum of which the
/// first has the least index. That first root is always simple.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_extraspecial_pairs(
    datum: Option<&chevbas_root_datum>,
    out: *mut usize,
    count: usize,
) -> chevbas_status {
    call(|| {
        let system = held(datum, "datum")?.system();
        let sums = system.rank()..system.count() / 2;
        let needed = 2 * sums.len();
        let pairs = sums.flat_map(|root| <[usize; 2]>::from(system.extraspecial_pair(root)));
        // SAFETY: the caller promises room for `count` entries.
        unsafe { fill(out, count, needed, pairs) }
    })
}

/// The number of irreducible components of the root system.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_component_count(
    datum: Option<&chevbas_root_datum>,
    out: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    get(out, || Ok(held(datum, "datum")?.system().components().len()))
}

/// The type of a component: a letter from 'A' to 'G', and a rank. D3 is reported as A3.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_component(
    datum: Option<&chevbas_root_datum>,
    index: usize,
    letter: Option<&mut MaybeUninit<c_char>>,
    rank: Option<&mut MaybeUninit<usize>>,
) -> chevbas_status {
    call(|| {
        let components = held(datum, "datum")?.system().components();
        let letter = given(letter, "letter")?;
        let rank = given(rank, "rank")?;
        ensure!(
            index < components.len(),
            InvalidArgument,
            "there is no component {index}: there are {}",
            components.len()
        );
        letter.write((b'A' + components[index].kind.series as u8) as c_char);
        rank.write(components[index].kind.rank);
        Ok(())
    })
}

/// The indices of the l simple roots, component after component, and within each in Bourbaki's order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn chevbas_root_datum_nodes(
    datum: Option<&chevbas_root_datum>,
    out: *mut usize,
    count: usize,
) -> chevbas_status {
    call(|| {
        let system = held(datum, "datum")?.system();
        let nodes = system.components().iter().flat_map(|component| component.nodes.iter().copied());
        // SAFETY: the caller promises room for `count` entries.
        unsafe { fill(out, count, system.rank(), nodes) }
    })
}

/// Frees a root datum.
#[unsafe(no_mangle)]
pub extern "C" fn chevbas_root_datum_free(datum: Option<Box<chevbas_root_datum>>) {
    drop(datum);
}
