//! The torus of a Borel subalgebra in a twisted form over GF(q).
//!
//! The descent through pairs of root vectors ends in a Levi subalgebra whose simple factors all have larger centroids.
//! Over the least field GF(q^m) that has a further pair, the pair lies in a factor whose `m` conjugates differ. The
//! normalisers of all the conjugate pairs then meet in a smaller Levi subalgebra that is defined over GF(q).

use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::Finite;
use crate::linalg::extension::{Galois, over_extension};
use crate::linalg::{Matrix, Subspace};
use crate::structure;
use crate::torus::finite::maximal::maximal_torus;
use crate::torus::finite::root_pair::{self, DescentEnd};

/// The descent over the ground field.
pub fn first_descent<F: Finite>(algebra: &Algebra<F>, rng: &mut Random) -> DescentEnd<F> {
    monitor::stage(c"searching for a quasi-split torus");
    root_pair::descend(algebra, structure::whole(algebra), rng)
}

/// A basis of such a torus, with good probability, if the algebra is reductive. `splitting` is its splitting degree.
#[inline(never)]
pub fn quasi_split_torus<F: Finite>(
    algebra: &Algebra<F>,
    DescentEnd { subalgebra: mut levi, mut seems_abelian }: DescentEnd<F>,
    splitting: Option<usize>,
    rng: &mut Random,
) -> Option<Matrix<F>> {
    // An algebra of which nothing is known may have no pair over any field, so a long search for one would be in vain.
    let is_possible = |&degree: &usize| splitting.map_or(degree <= 3, |e| e.is_multiple_of(degree));
    for degree in (2..=algebra.dimension()).filter(is_possible) {
        // Each conjugate factor has two root vectors and a dimension of the torus.
        if seems_abelian || 3 * degree > levi.dimension() {
            break;
        }
        let (rows, is_abelian) = over_extension!(algebra.field(), degree, rng, extension => {
            let extended = Subspace::new(extension.up(levi.basis()), levi.pivots().to_vec());
            let end = descend(&extension.extended(algebra), extended, &extension.galois, rng);
            (extension.down(end.subalgebra.basis().row_space().basis())?, end.seems_abelian)
        });
        (levi, seems_abelian) = (rows.row_space(), is_abelian);
    }
    match seems_abelian {
        true => Some(levi.into_basis()),
        false => maximal_torus(algebra, &levi, rng).ok().map(Subspace::into_basis),
    }
}

fn descend<E: Finite>(
    algebra: &Algebra<E>,
    mut levi: Subspace<E>,
    galois: &Galois<E>,
    rng: &mut Random,
) -> DescentEnd<E> {
    loop {
        let smaller = match root_pair::step(algebra, &levi, rng) {
            Ok(smaller) => smaller,
            Err(seems_abelian) => return DescentEnd { subalgebra: levi, seems_abelian },
        };
        let equations = smaller.annihilator().into_basis();
        let all = (1..galois.degree).fold(equations.clone(), |all, k| all.stacked(&galois.conjugate(&equations, k)));
        levi = all.row_space().annihilator();
    }
}
