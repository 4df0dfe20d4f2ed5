//! A maximal torus over a finite field, split or not, as the centre of a nilpotent Fitting component.
//!
//! In the Lie algebra of a reductive group, the generalised kernel of `ad x` is the centraliser of the semisimple
//! part of `x`. Passing to it repeatedly ends in the centraliser `N` of a maximal torus. `N` is that torus, plus in
//! characteristic 2 the roots that vanish on it, so `[N, [N, N]] = 0` and the torus is the centre of `N`.

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, refuse};
use crate::field::{Code, Gf};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::roots::Kind;

/// Unless the algebra is nilpotent, about half of its elements or more have an adjoint that is not.
const TRIALS: usize = 16;
const ROUNDS: usize = 8;

pub fn random_elements<F: LinearAlgebra>(subspace: &Subspace<F>, count: usize, rng: &mut Random) -> Matrix<F> {
    Matrix::random(subspace.basis().field(), count, subspace.dimension(), rng).times(subspace.basis())
}

pub fn generalised_kernel<F: LinearAlgebra>(matrix: &Matrix<F>) -> Subspace<F> {
    let (mut kernel, mut matrix) = (matrix.kernel(), matrix.clone());
    while (1..matrix.rows()).contains(&kernel.dimension()) {
        matrix = matrix.times(&matrix);
        let next = matrix.kernel();
        if next.dimension() == kernel.dimension() {
            break;
        }
        kernel = next;
    }
    kernel
}

/// The elements of `within` that commute with the rows of `others`.
fn centraliser<F: LinearAlgebra>(algebra: &Algebra<F>, others: &Matrix<F>, within: Subspace<F>) -> Subspace<F> {
    algebra.adjoints(others).fold(within, |left, adjoint| match left.basis().times(&adjoint) {
        images if images.is_zero() => left,
        images => left.with_coordinates(&images.kernel()),
    })
}

/// The number of nonzero terms in the lower central series of a subalgebra, if that ends in zero.
fn nilpotency_class<F: LinearAlgebra>(algebra: &Algebra<F>, subalgebra: &Subspace<F>) -> Option<usize> {
    let (mut term, mut class) = (subalgebra.clone(), 0);
    while term.dimension() > 0 {
        let add = |sum: Subspace<F>, adjoint: Matrix<F>| {
            let new = sum.complement_in(&term.basis().times(&adjoint));
            sum.merged(&new)
        };
        let next = algebra.adjoints(subalgebra.basis()).fold(Subspace::zero(algebra.field(), algebra.dimension()), add);
        (term, class) = ((next.dimension() < term.dimension()).then_some(next)?, class + 1);
    }
    Some(class)
}

/// A maximal torus inside the centraliser of a torus, if the algebra belongs to a reductive group. Whether the
/// result consists of semisimple elements is left to the caller.
pub fn maximal_torus<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    mut current: Subspace<F>,
    rng: &mut Random,
) -> Result<Subspace<F>> {
    for _ in 0..ROUNDS {
        let mut failures = 0;
        while failures < TRIALS {
            let adjoint = current.restrict(&algebra.adjoint(random_elements(&current, 1, rng).entries()));
            // A central element is good evidence that nothing is left to do.
            failures += if adjoint.is_zero() { TRIALS / 2 } else { 1 };
            let kernel = generalised_kernel(&adjoint);
            if kernel.dimension() < current.dimension() {
                (current, failures) = (current.with_coordinates(&kernel), 0);
            }
        }
        if let Some(class) = nilpotency_class(algebra, &current) {
            let allowed = if algebra.field().characteristic() == 2 { 2 } else { 1 };
            ensure!(
                class <= allowed,
                NotRecognised,
                "the centraliser of a maximal torus is nilpotent of class {class}; it has a radical or is of Cartan type"
            );
            return Ok(if class <= 1 { current } else { centraliser(algebra, &current.basis().clone(), current) });
        }
    }
    refuse!(GaveUp, "every element tried in a subalgebra that is not nilpotent was nilpotent; try another seed")
}

/// Refuses an algebra whose maximal tori, split or not, show that it belongs to no reductive group.
pub fn check_plausible<T: Code>(algebra: &Algebra<Gf<T>>, rng: &mut Random) -> Result<()> {
    let d = algebra.dimension();
    let torus = maximal_torus(algebra, Subspace::whole(algebra.field(), d), rng)?;
    ensure!(
        algebra.adjoints(torus.basis()).all(|adjoint| adjoint.is_semisimple(rng)),
        NotRecognised,
        "the centre of a nilpotent Fitting component has an element that is not semisimple; it has a radical or is of Cartan type"
    );
    // least[r] is the least rank of a root system with r roots.
    let (n, roots) = (torus.dimension(), d - torus.dimension());
    let mut least = vec![usize::MAX; roots + 1];
    least[0] = 0;
    for kind in (1..=n.min(roots.isqrt() + 1)).flat_map(Kind::all_of_rank) {
        (kind.root_count()..=roots)
            .for_each(|r| least[r] = least[r].min(least[r - kind.root_count()].saturating_add(kind.rank)));
    }
    ensure!(
        least[roots] <= n,
        NotRecognised,
        "a maximal torus has dimension {n}, but no root system of rank at most {n} has {roots} roots; it has a radical, or is \
         of Cartan type or a bare psl_n"
    );
    Ok(())
}
