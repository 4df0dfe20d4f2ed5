//! Gives a table that is in a Chevalley basis exactly that basis back. This is a format: words refer to a basis.
//!
//! The solver alone cannot promise it. Where the frame is not unique, as for G2 in characteristic 2, only the order of
//! the caller's basis tells which of its vectors belong to which roots.

use super::realise::Solution;
use crate::algebra::{Algebra, Signs};
use crate::chevalley::passes_certificate;
use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::{RootDatum, RootSystem};

/// The table's own basis in place of the one that was found, if it is a Chevalley basis for the same `H` and datum.
#[inline(never)]
pub fn preferred<F: LinearAlgebra>(algebra: &Algebra<F>, found: Solution<F>, signs: Signs) -> Solution<F> {
    let (count, d) = (found.datum.system().count(), algebra.dimension());
    let is_cartan_last = found.basis.select_rows(count..d).col_range(0..count).is_zero();
    if !is_cartan_last {
        return found;
    }
    let Some(basis) = proposal(algebra, &found.datum, signs) else { return found };
    if basis == found.basis || !passes_certificate(algebra, &found.datum, &basis) {
        return found;
    }
    // That test is a random one, and an answer must be exact.
    if !differs_by_automorphism(&found, &basis) {
        return found;
    }
    Solution { basis, ..found }
}

/// Whether the table's own basis is a Chevalley basis for the datum, except with probability below 2^-40.
pub fn is_likely<F: LinearAlgebra>(algebra: &Algebra<F>, datum: &RootDatum, signs: Signs) -> bool {
    proposal(algebra, datum, signs).is_some_and(|basis| passes_certificate(algebra, datum, &basis))
}

/// The basis vectors in their order, as a basis with the paper's signs. The vectors of the simple roots and of their
/// negatives are kept, and the others take the sign that the datum's structure constants demand. `None` if a bracket
/// shows that no sign will do.
#[inline(never)]
fn proposal<F: LinearAlgebra>(algebra: &Algebra<F>, datum: &RootDatum, signs: Signs) -> Option<Matrix<F>> {
    let (field, system, d) = (algebra.field(), datum.system(), algebra.dimension());
    let mut basis = Matrix::identity(field, d);
    for h in system.count()..d {
        basis[(h, h)] = field.int(signs.factor());
    }

    // Two simple roots take a root to different sums, so the adjoint of their sum shows the brackets of each.
    let [raising, lowering] = [0, system.count() / 2].map(|first| {
        let simple = first..first + system.rank();
        let sum: Vec<F::Elem> = (0..d).map(|i| field.int(simple.contains(&i).into())).collect();
        algebra.adjoint(&sum)
    });
    for root in system.rank()..system.count() / 2 {
        let (simple, lower) = system.extraspecial_pair(root);
        // Where p divides the constant upwards, the one back down gives the sign. In characteristic 2 both may vanish.
        let upwards = field.int(constant(system, simple, lower));
        let (found, wanted) = match upwards.is_zero() {
            false => (&raising[(lower, root)], upwards),
            true => (&lowering[(root, lower)], field.int(constant(system, system.negative(simple), root))),
        };
        let mut sign = basis[(lower, lower)].clone();
        if *found != wanted {
            if *found != field.neg(&wanted) {
                return None;
            }
            sign = field.neg(&sign);
        }
        let opposite = system.negative(root);
        basis[(opposite, opposite)] = sign.clone();
        basis[(root, root)] = sign;
    }
    Some(basis)
}

fn constant(system: &RootSystem, a: usize, b: usize) -> i64 {
    system.constant(a, b).expect("the sum is a root").value()
}

/// Whether the standard table looks the same in the other basis. Both bases are for one `H`, so the change is sparse.
fn differs_by_automorphism<F: LinearAlgebra>(found: &Solution<F>, other: &Matrix<F>) -> bool {
    let standard = Algebra::standard(other.field(), &found.datum, Signs::Paper);
    let change = found.basis.solve_left(other).expect("a Chevalley basis is a basis");
    standard.in_basis(&change).is_ok_and(|changed| changed.entries().eq(standard.entries()))
}
