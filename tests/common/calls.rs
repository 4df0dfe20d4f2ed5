//! The C interface as functions that return a value or a [`Refusal`]. Dropping a box frees the handle.

use std::ffi::{CStr, CString, c_char};
use std::mem::MaybeUninit;
use std::ptr::null;

use chevbas::*;

use super::measured;

#[derive(Debug)]
pub struct Refusal {
    pub status: chevbas_status,
    pub message: String,
}

pub type Outcome<T> = Result<T, Refusal>;

pub fn check(status: chevbas_status) -> Outcome<()> {
    let message = || unsafe { CStr::from_ptr(chevbas_last_error_message()) }.to_string_lossy().into_owned();
    if status == CHEVBAS_OK { Ok(()) } else { Err(Refusal { status, message: message() }) }
}

pub fn get<T>(call: impl FnOnce(Option<&mut MaybeUninit<T>>) -> chevbas_status) -> Outcome<T> {
    let mut out = MaybeUninit::uninit();
    check(measured(|| call(Some(&mut out)))).map(|()| unsafe { out.assume_init() })
}

pub fn make<T>(call: impl FnOnce(Option<&mut MaybeUninit<*mut T>>) -> chevbas_status) -> Outcome<Box<T>> {
    get(call).map(|handle| unsafe { Box::from_raw(handle) })
}

pub fn string(call: impl FnOnce(Option<&mut MaybeUninit<*mut c_char>>) -> chevbas_status) -> String {
    let pointer = get(call).unwrap();
    let text = unsafe { CStr::from_ptr(pointer) }.to_str().unwrap().to_owned();
    unsafe { chevbas_string_free(pointer) };
    text
}

pub fn array<T: Clone + Default>(count: usize, call: impl FnOnce(*mut T, usize) -> chevbas_status) -> Vec<T> {
    let mut out = vec![T::default(); count];
    check(measured(|| call(out.as_mut_ptr(), count))).unwrap();
    out
}

/// Asserts a refusal with this status, whose message holds these words.
#[track_caller]
pub fn assert_refused<T>(outcome: Outcome<T>, status: chevbas_status, words: &str) {
    let Err(refusal) = outcome else { panic!("success, where status {status} and {words:?} were expected") };
    assert!(refusal.status == status && refusal.message.contains(words), "{refusal:?}, not {status} and {words:?}");
}

pub fn field_from(p: &str, k: usize, modulus: Option<&str>) -> Outcome<Box<chevbas_field>> {
    let (p, modulus) = (CString::new(p).unwrap(), modulus.map(|text| CString::new(text).unwrap()));
    let modulus = modulus.as_ref().map_or(null(), |text| text.as_ptr());
    make(|out| unsafe { chevbas_field_new_text(p.as_ptr(), k, modulus, None, out) })
}

/// `Q`, `17`, `2^6`, or a number field by the coefficients of its modulus, as in `Q: 1 0 1`.
pub fn field(name: &str) -> Box<chevbas_field> {
    if let Some(modulus) = name.strip_prefix("Q: ") {
        return field_from("0", modulus.split(' ').count() - 1, Some(modulus)).unwrap();
    }
    let (p, k) = name.split_once('^').unwrap_or((name, "1"));
    match (p, p.parse()) {
        ("Q", _) => make(|out| chevbas_field_new_rationals(out)),
        (_, Ok(p)) => make(|out| unsafe { chevbas_field_new_finite(p, k.parse().unwrap(), null(), out) }),
        _ => field_from(p, k.parse().unwrap(), None),
    }
    .unwrap()
}

/// The degree over Q, or 0 for a finite field.
pub fn rational_degree(field: &chevbas_field) -> usize {
    match get(|out| chevbas_field_characteristic(Some(field), out)) {
        Ok(0) => get(|out| chevbas_field_degree(Some(field), out)).unwrap(),
        _ => 0,
    }
}

/// Whether an entry, as the library writes it, is zero.
pub fn is_zero(word: &str) -> bool {
    word.chars().all(|c| "[0,]".contains(c))
}

pub fn seeded(seed: u64) -> Box<chevbas_options> {
    let mut options = make(|out| chevbas_options_new(out)).unwrap();
    check(chevbas_options_set_seed(Some(&mut options), seed)).unwrap();
    options
}

pub fn read(field: &chevbas_field, rows: usize, cols: usize, text: &str) -> Outcome<Box<chevbas_matrix>> {
    make(|out| unsafe { chevbas_matrix_new_text(Some(field), rows, cols, CString::new(text).unwrap().as_ptr(), out) })
}

/// Over a number field, an entry such as `0,1` or `5` may leave out its last coefficients.
pub fn matrix<T: ToString>(field: &chevbas_field, cols: usize, rows: &[Vec<T>]) -> Box<chevbas_matrix> {
    let n = rational_degree(field);
    let padded = |word: String| if n > 1 { word.clone() + &",0".repeat(n - word.split(',').count()) } else { word };
    let words: Vec<String> = rows.iter().flatten().map(T::to_string).map(padded).collect();
    read(field, rows.len(), cols, &words.join(" ")).unwrap()
}

pub fn text(matrix: &chevbas_matrix) -> String {
    string(|out| chevbas_matrix_to_text(Some(matrix), out))
}

pub fn rows(matrix: &chevbas_matrix) -> Vec<Vec<String>> {
    text(matrix).lines().map(|line| line.split(' ').map(String::from).collect()).collect()
}

pub fn product(left: &chevbas_matrix, right: &chevbas_matrix) -> Box<chevbas_matrix> {
    make(|out| chevbas_matrix_product(Some(left), Some(right), None, out)).unwrap()
}

pub fn inverse(matrix: &chevbas_matrix) -> Box<chevbas_matrix> {
    make(|out| chevbas_matrix_inverse(Some(matrix), None, out)).unwrap()
}

pub fn random_basis(field: &chevbas_field, size: usize, seed: u64) -> Box<chevbas_matrix> {
    make(|out| chevbas_matrix_new_random_basis(Some(field), size, Some(&seeded(seed)), out)).unwrap()
}

pub fn try_datum(name: &str) -> Outcome<Box<chevbas_root_datum>> {
    make(|out| unsafe { chevbas_root_datum_new(CString::new(name).unwrap().as_ptr(), out) })
}

pub fn datum(name: &str) -> Box<chevbas_root_datum> {
    try_datum(name).unwrap()
}

pub fn datum_from(n: usize, a: &[i64], b: &[i64]) -> Outcome<Box<chevbas_root_datum>> {
    make(|out| unsafe { chevbas_root_datum_new_from_matrices(a.len() / n, n, a.as_ptr(), b.as_ptr(), out) })
}

pub fn name(datum: &chevbas_root_datum) -> String {
    string(|out| chevbas_root_datum_name(Some(datum), out))
}

pub fn rank(datum: &chevbas_root_datum) -> usize {
    get(|out| chevbas_root_datum_rank(Some(datum), out)).unwrap()
}

pub fn root_count(datum: &chevbas_root_datum) -> usize {
    get(|out| chevbas_root_datum_root_count(Some(datum), out)).unwrap()
}

pub fn roots(datum: &chevbas_root_datum) -> Vec<i64> {
    array(root_count(datum) * rank(datum), |out, count| unsafe { chevbas_root_datum_roots(Some(datum), out, count) })
}

pub fn coroots(datum: &chevbas_root_datum) -> Vec<i64> {
    array(root_count(datum) * rank(datum), |out, count| unsafe { chevbas_root_datum_coroots(Some(datum), out, count) })
}

pub fn constant(datum: &chevbas_root_datum, a: usize, b: usize) -> i32 {
    get(|out| chevbas_root_datum_structure_constant(Some(datum), a, b, out)).unwrap()
}

pub fn standard(field: &chevbas_field, datum: &chevbas_root_datum) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_new_chevalley(Some(field), Some(datum), None, out)).unwrap()
}

pub fn dense(table: &chevbas_matrix) -> Outcome<Box<chevbas_algebra>> {
    make(|out| chevbas_algebra_new_dense(Some(table), out))
}

pub fn sparse<T: ToString>(
    field: &chevbas_field,
    d: usize,
    entries: &[([usize; 3], T)],
) -> Outcome<Box<chevbas_algebra>> {
    let indices: Vec<usize> = entries.iter().flat_map(|entry| entry.0).collect();
    let values = matrix(field, entries.len(), &[entries.iter().map(|entry| entry.1.to_string()).collect()]);
    make(|out| unsafe { chevbas_algebra_new_sparse(d, entries.len(), indices.as_ptr(), Some(&values), out) })
}

pub fn entries(algebra: &chevbas_algebra) -> Vec<([usize; 3], String)> {
    let values = text(&make(|out| chevbas_algebra_sparse_values(Some(algebra), out)).unwrap());
    let values: Vec<String> = values.split_whitespace().map(String::from).collect();
    let indices =
        array(3 * values.len(), |out, count| unsafe { chevbas_algebra_sparse_indices(Some(algebra), out, count) });
    indices.as_chunks().0.iter().copied().zip(values).collect()
}

pub fn table(algebra: &chevbas_algebra) -> Box<chevbas_matrix> {
    make(|out| chevbas_algebra_table(Some(algebra), out)).unwrap()
}

pub fn dimension(algebra: &chevbas_algebra) -> usize {
    get(|out| chevbas_algebra_dimension(Some(algebra), out)).unwrap()
}

pub fn in_basis(algebra: &chevbas_algebra, basis: &chevbas_matrix) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_change_basis(Some(algebra), Some(basis), None, out)).unwrap()
}

pub fn of_matrices(field: &chevbas_field, size: usize, generators: &[Vec<i64>]) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_new_from_matrices(Some(&matrix(field, size * size, generators)), size, None, out))
        .unwrap()
}

pub fn subalgebra(algebra: &chevbas_algebra, generators: &chevbas_matrix) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_subalgebra(Some(algebra), Some(generators), None, out)).unwrap()
}

pub fn coordinates(algebra: &chevbas_algebra, elements: &chevbas_matrix) -> Outcome<Box<chevbas_matrix>> {
    make(|out| chevbas_algebra_coordinates(Some(algebra), Some(elements), None, out))
}

pub fn verify(algebra: &chevbas_algebra, basis: &chevbas_matrix, datum: &chevbas_root_datum) -> Outcome<()> {
    check(measured(|| chevbas_verify_basis(Some(algebra), Some(basis), Some(datum), None)))
}

pub fn check_jacobi(algebra: &chevbas_algebra) -> Outcome<()> {
    check(measured(|| chevbas_algebra_check_jacobi(Some(algebra), None)))
}

pub fn absolute_type(algebra: &chevbas_algebra) -> Outcome<String> {
    make(|out| chevbas_absolute_type(Some(algebra), None, out)).map(|datum| name(&datum))
}

pub fn extended(algebra: &chevbas_algebra, field: &chevbas_field) -> Box<chevbas_algebra> {
    make(|out| chevbas_algebra_extend_scalars(Some(algebra), Some(field), out)).unwrap()
}

pub fn extended_matrix(matrix: &chevbas_matrix, field: &chevbas_field) -> Box<chevbas_matrix> {
    make(|out| chevbas_matrix_extend_scalars(Some(matrix), Some(field), out)).unwrap()
}

pub fn splitting_degree(algebra: &chevbas_algebra) -> Outcome<usize> {
    get(|out| chevbas_splitting_degree(Some(algebra), None, out))
}

/// With no Cartan subalgebras given. It panics if the map is no isomorphism.
pub fn isomorphism_between(first: &chevbas_algebra, second: &chevbas_algebra) -> Outcome<()> {
    let map = make(|out| chevbas_isomorphism(Some(first), None, Some(second), None, None, out))?;
    assert!(entries(&in_basis(second, &map)) == entries(first), "a wrong isomorphism");
    Ok(())
}

pub struct Answer {
    pub result: Box<chevbas_result>,
    pub basis: Box<chevbas_matrix>,
    pub datum: Box<chevbas_root_datum>,
}

impl Answer {
    pub fn of(result: Box<chevbas_result>) -> Self {
        let basis = make(|out| chevbas_result_basis(Some(&result), out)).unwrap();
        Self { basis, datum: make(|out| chevbas_result_root_datum(Some(&result), out)).unwrap(), result }
    }
}

pub fn given_result(
    algebra: &chevbas_algebra,
    basis: &chevbas_matrix,
    datum: &chevbas_root_datum,
    options: Option<&chevbas_options>,
) -> Outcome<Answer> {
    make(|out| chevbas_result_new(Some(algebra), Some(basis), Some(datum), options, out)).map(Answer::of)
}

/// Solves, and panics if an answer fails the deterministic check.
pub fn solve_with(
    algebra: &chevbas_algebra,
    cartan: Option<&chevbas_matrix>,
    datum: Option<&chevbas_root_datum>,
    options: Option<&chevbas_options>,
) -> Outcome<Answer> {
    let answer = Answer::of(make(|out| chevbas_chevalley_basis(Some(algebra), cartan, datum, options, out))?);
    check(measured(|| chevbas_verify_basis(Some(algebra), Some(&answer.basis), Some(&answer.datum), options)))
        .expect("a wrong answer");
    Ok(answer)
}

pub fn solve(
    algebra: &chevbas_algebra,
    cartan: Option<&chevbas_matrix>,
    datum: Option<&chevbas_root_datum>,
) -> Outcome<Answer> {
    solve_with(algebra, cartan, datum, None)
}

/// The name that is recognised.
pub fn recognised(algebra: &chevbas_algebra, cartan: Option<&chevbas_matrix>) -> Outcome<String> {
    solve(algebra, cartan, None).map(|answer| name(&answer.datum))
}
