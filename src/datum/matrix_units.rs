//! The Chevalley basis that everybody writes for `gl_N` and `sl_N`: the simple root vectors are the `E_(i,i+1)`, and `H`
//! is diagonal. It holds in every characteristic, and for any generators of those two algebras.
//!
//! The basis is exact by construction: `[E_ij, E_jk] = E_ik` gives each root vector from its extraspecial pair, and
//! those pairs determine all structure constants. It still has to pass the certificate.

use super::realise::Solution;
use super::recognise::recognise;
use crate::algebra::{Algebra, Inclusion};
use crate::chevalley::{self, Generators, Matching, Shortcuts};
use crate::field::Element;
use crate::linalg::Matrix;
use crate::roots::{DirectFactor, Isogeny, Kind, RootDatum, RootSystem, Series};

/// The matrix `sign * E_(row,column)`.
#[derive(Clone, Copy, Default)]
struct Unit {
    row: usize,
    column: usize,
    sign: i64,
}

/// `None` for any other algebra, for an `H` that is not the diagonal one, and for a datum that does not fit.
#[inline(never)]
pub fn solution<F: Shortcuts>(
    algebra: &Algebra<F>,
    cartan: Option<&Matrix<F>>,
    given: Option<&RootDatum>,
) -> Option<Solution<F>> {
    let field = algebra.field();
    let inclusion = algebra.inclusion().filter(|inclusion| inclusion.is_in_matrices())?;
    let size = inclusion.vectors().cols().isqrt();
    let group = group_of(inclusion, size)?;

    // 1. The h_i of that group, for which the paper's signs give -E_ii or E_(i+1,i+1) - E_ii.
    let mut diagonal = Matrix::zero(field, group.rank(), size * size);
    for i in 0..group.rank() {
        diagonal[(i, i * (size + 1))] = field.int(-1);
        if group.rank() < size {
            diagonal[(i, (i + 1) * (size + 1))] = field.one();
        }
    }
    let diagonal = inclusion.read(&diagonal);
    if cartan.is_some_and(|cartan| cartan.row_space() != diagonal.row_space()) {
        return None;
    }

    // 2. The h_i of the datum.
    let found = Generators::of_datum(field, &RootDatum::product(&[group]).ok()?);
    let datum = match given {
        Some(datum) => datum.clone(),
        None => recognise(&found).ok()?,
    };
    let Matching { partners, cartan } = chevalley::matching(&Generators::of_datum(field, &datum), &found).ok()?;

    // 3. The root vectors.
    let system = datum.system();
    let mut root_vectors = Matrix::zero(field, system.count(), size * size);
    for (root, Unit { row, column, sign }) in positive_units(system, &partners).into_iter().enumerate() {
        root_vectors[(root, row * size + column)] = field.int(sign);
        root_vectors[(system.negative(root), column * size + row)] = field.int(sign);
    }
    let basis = inclusion.read(&root_vectors).stacked(&cartan.times(&diagonal));
    chevalley::passes_certificate(algebra, &datum, &basis).then_some(Solution { datum, basis })
}

/// `GL_N` if these are all matrices, and `SL_N` if they are those of trace 0.
#[inline(never)]
fn group_of<F: Shortcuts>(inclusion: &Inclusion<F>, size: usize) -> Option<DirectFactor> {
    let matrices = inclusion.vectors();
    if size < 2 || matrices.rows() + 1 < size * size {
        return None;
    }
    if matrices.rows() == size * size {
        return Some(DirectFactor::GeneralLinear(size));
    }
    let identity = Matrix::identity(matrices.field(), size);
    let has_trace_zero = |matrix: &[F::Elem]| matrices.field().dot(matrix, identity.entries()).is_zero();
    let special = DirectFactor::Simple(Kind::new(Series::A, size - 1), Isogeny::SimplyConnected);
    matrices.each_row().all(has_trace_zero).then_some(special)
}

/// The vector of each positive root. Node `k` of the diagram has the row `partners[k]`.
#[inline(never)]
fn positive_units(system: &RootSystem, partners: &[usize]) -> Vec<Unit> {
    let mut units = vec![Unit::default(); system.count() / 2];
    for (&simple, &row) in system.components()[0].nodes.iter().zip(partners) {
        units[simple] = Unit { row, column: row + 1, sign: 1 };
    }
    for root in system.rank()..units.len() {
        let (a, b) = system.extraspecial_pair(root);
        let constant = system.constant(a, b).expect("the sum is a root").value();
        let (simple, lower) = (units[a], units[b]);
        units[root] = match simple.column == lower.row {
            true => Unit { row: simple.row, column: lower.column, sign: constant * lower.sign },
            false => Unit { row: lower.row, column: simple.column, sign: -constant * lower.sign },
        };
    }
    units
}
