//! The calls about the structure of any Lie algebra, each with a check of its answer.

use std::mem::MaybeUninit;

use super::*;

pub type SubspaceCall = extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_options>,
    Option<&mut MaybeUninit<*mut chevbas_matrix>>,
) -> chevbas_status;

pub fn subspace(call: SubspaceCall, algebra: &chevbas_algebra) -> Box<chevbas_matrix> {
    make(|out| call(Some(algebra), None, out)).unwrap()
}

pub fn describe(algebra: &chevbas_algebra) -> String {
    string(|out| chevbas_describe(Some(algebra), None, out))
}

/// The quotient and the projection.
pub fn quotient(
    algebra: &chevbas_algebra,
    ideal: &chevbas_matrix,
) -> Outcome<(Box<chevbas_algebra>, Box<chevbas_matrix>)> {
    let mut projection = MaybeUninit::uninit();
    let quotient = make(|out| chevbas_algebra_quotient(Some(algebra), Some(ideal), None, Some(&mut projection), out))?;
    Ok((quotient, unsafe { Box::from_raw(projection.assume_init()) }))
}

/// The dimension of the span of some rows.
pub fn span_dimension(field: &chevbas_field, d: usize, rows: &[Vec<String>]) -> usize {
    dimension(&subalgebra(&sparse::<i64>(field, d, &[]).unwrap(), &matrix(field, d, rows)))
}

pub fn same_span(field: &chevbas_field, d: usize, first: &[Vec<String>], second: &[Vec<String>]) -> bool {
    let both = span_dimension(field, d, &[first, second].concat());
    both == span_dimension(field, d, first) && both == span_dimension(field, d, second)
}

#[track_caller]
pub fn assert_homomorphism(field: &chevbas_field, from: &chevbas_algebra, map: &chevbas_matrix, to: &chevbas_algebra) {
    let bracket = |algebra: &chevbas_algebra, x: &chevbas_matrix, y: &chevbas_matrix| {
        make(|out| chevbas_algebra_bracket(Some(algebra), Some(x), Some(y), None, out)).unwrap()
    };
    for seed in [1, 3, 5] {
        let [x, y] = [seed, seed + 1].map(|seed| disguise(field, dimension(from), seed));
        assert!(
            text(&product(&bracket(from, &x, &y), map)) == text(&bracket(to, &product(&x, map), &product(&y, map)))
        );
    }
}

/// Its dimension. It panics unless the answer is a subalgebra and a complement of the radical.
pub fn levi(field: &chevbas_field, algebra: &chevbas_algebra) -> Outcome<usize> {
    levi_with(field, algebra, None)
}

pub fn levi_with(
    field: &chevbas_field,
    algebra: &chevbas_algebra,
    options: Option<&chevbas_options>,
) -> Outcome<usize> {
    let levi = make(|out| chevbas_levi_subalgebra(Some(algebra), options, out))?;
    let (d, s) = (dimension(algebra), rows(&levi).len());
    let together = [rows(&levi), rows(&subspace(chevbas_radical, algebra))].concat();
    assert!(together.len() == d && span_dimension(field, d, &together) == d);
    assert_eq!(dimension(&subalgebra(algebra, &levi)), s);
    Ok(s)
}

fn bases(parts: &chevbas_parts) -> Vec<Vec<Vec<String>>> {
    let count = get(|out| chevbas_parts_count(Some(parts), out)).unwrap();
    (0..count).map(|i| rows(&make(|out| chevbas_parts_basis(Some(parts), i, out)).unwrap())).collect()
}

/// Their dimensions, in order of size. It panics unless they are ideals whose direct sum is the algebra.
pub fn summands(field: &chevbas_field, algebra: &chevbas_algebra) -> Vec<usize> {
    let (bases, d) =
        (bases(&make(|out| chevbas_direct_summands(Some(algebra), None, out)).unwrap()), dimension(algebra));
    assert!(bases.concat().len() == d && span_dimension(field, d, &bases.concat()) == d);
    bases.iter().for_each(|basis| drop(quotient(algebra, &matrix(field, d, basis)).unwrap()));
    let mut dimensions: Vec<usize> = bases.iter().map(Vec::len).collect();
    dimensions.sort_unstable();
    dimensions
}

/// The factors that are not abelian, sorted, such as `A2:7 A2:8 twist 2, other:25 centroid 5`. It panics unless each
/// term is an ideal of the next, and the images of each split factor are those of a homomorphism onto it.
pub fn simple_factors(field: &chevbas_field, algebra: &chevbas_algebra) -> String {
    let parts = make(|out| chevbas_composition_series(Some(algebra), None, out)).unwrap();
    let (d, mut below, mut labels) = (dimension(algebra), Vec::new(), Vec::new());
    for (i, basis) in bases(&parts).into_iter().enumerate() {
        let count = below.len();
        below.extend(basis.iter().cloned());
        let term = subalgebra(algebra, &matrix(field, d, &below));
        assert_eq!(dimension(&term), below.len());
        let lower: Vec<_> = (0..count).map(|j| unit(below.len(), j)).collect();
        let (factor, projection) = quotient(&term, &matrix(field, below.len(), &lower)).unwrap();
        let kind = string(|out| chevbas_parts_type(Some(&parts), i, out));
        assert!((kind == "abelian") == (basis.len() == 1));
        let centroid = get(|out| chevbas_parts_centroid_degree(Some(&parts), i, out)).unwrap();
        let twist = get(|out| chevbas_parts_twist(Some(&parts), i, out)).unwrap();
        let mut label = format!("{kind}:{}", basis.len());
        match make(|out| chevbas_parts_images(Some(&parts), i, out)).map(Answer::of) {
            Ok(images) => {
                let map = product(&coordinates(&term, &images.basis).unwrap(), &projection);
                assert_homomorphism(field, &standard(field, &images.datum), &map, &factor);
                assert_eq!(span_dimension(field, basis.len(), &rows(&map)), basis.len());
                assert!(name(&images.datum).starts_with(&kind) && (centroid, twist) == (1, 1));
            }
            Err(_) if centroid > 1 || twist > 1 => {
                label += &if centroid > 1 { format!(" centroid {centroid}") } else { String::new() };
                label += &if twist > 1 { format!(" twist {twist}") } else { String::new() };
            }
            Err(refusal) if refusal.status == CHEVBAS_INVALID_ARGUMENT => {
                assert!(["abelian", "other"].contains(&&*kind))
            }
            Err(refusal) if refusal.status == CHEVBAS_NOT_SPLIT => label += " not split",
            Err(refusal) => panic!("{refusal:?}"),
        }
        labels.extend((kind != "abelian").then_some(label));
    }
    assert_eq!(below.len(), d);
    labels.sort();
    labels.join(", ")
}

/// The parabolic subalgebra whose Levi subalgebra has these simple roots, counted from 0.
pub fn parabolic(field: &chevbas_field, datum_name: &str, nodes: &[usize]) -> Box<chevbas_algebra> {
    let datum = datum(datum_name);
    let (count, d) = (root_count(&datum), root_count(&datum) + rank(&datum));
    let places = (0..count / 2).chain(nodes.iter().map(|node| count / 2 + node)).chain(count..d);
    subalgebra(&standard(field, &datum), &matrix(field, d, &places.map(|i| unit(d, i)).collect::<Vec<_>>()))
}

/// `S (x) F[x] / (x^n)`, where vector `i n + s` is `b_i x^s`. Then come the derivations `x^a d/dx` for `a` below
/// `derivations`, which need the characteristic to divide `n`.
pub fn current(field: &chevbas_field, simple: &chevbas_algebra, n: usize, derivations: usize) -> Box<chevbas_algebra> {
    let start = n * dimension(simple);
    let mut table = Vec::new();
    for ([i, j, k], value) in entries(simple) {
        let powers = (0..n).flat_map(|s| (0..n - s).map(move |t| (s, t)));
        table.extend(powers.map(|(s, t)| ([i * n + s, j * n + t, k * n + s + t], value.clone())));
    }
    for a in 0..derivations {
        let moved = (0..start).filter(|i| i % n > 0 && i % n + a <= n);
        table.extend(moved.map(|i| ([start + a, i, i + a - 1], (i % n).to_string())));
        let later = (a + 1..derivations).filter(|b| a + b <= n);
        table.extend(later.map(|b| ([start + a, start + b, start + a + b - 1], (b - a).to_string())));
    }
    sparse(field, start + derivations, &table).unwrap()
}
