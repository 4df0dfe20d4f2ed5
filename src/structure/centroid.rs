use super::ideals::generating_adjoints;
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::linalg::{LinearAlgebra, Subspace};
use crate::module::{Presentation, SpunBasis, homomorphisms};

/// Each row is a `d x d` matrix. The algebra is not zero.
pub fn centroid<F: LinearAlgebra>(algebra: &Algebra<F>, rng: &mut Random) -> Subspace<F> {
    monitor::stage(c"computing the centroid");
    let adjoints = generating_adjoints(algebra, rng);
    let module = Presentation::new(SpunBasis::of_module(algebra.field(), algebra.dimension(), adjoints, rng));
    let centralisers = algebra.adjoints(&module.basis.seed_vectors()).map(|ad| ad.kernel().into_basis()).collect();
    homomorphisms(&module, &module.basis.operators, centralisers, rng)
}
