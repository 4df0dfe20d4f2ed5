//! The centroid: the linear maps `c` with `c [x, y] = [x, c y]`, over a finite field.
//!
//! Such a map is known by its values on a few seeds that generate the algebra as an ideal, and the equations say that
//! it commutes with the adjoints of generators. Any two seeds have `[v, c w] = [c v, w]`, and `[v, c v] = 0`. That
//! leaves few unknowns, unless centralisers are very large.
//!
//! Each map that kills the derived algebra and has its image in the centre is in the centroid. There can be d^2 / 4
//! of them, and they cut nothing, so they are left out.

use super::ideals::adjoints_modulo;
use super::interface::CentralMaps;
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};
use crate::module::{Presentation, Section, SpunBasis, homomorphisms};

/// The seeds with which each later one is paired.
const PARTNERS: usize = 5;

/// A complement of the central maps in the centroid, which no choice affects: the images of the unit vectors outside
/// the derived algebra vanish at the pivots of the centre. Each row is a `d x d` matrix. The algebra is not zero.
#[inline(never)]
pub fn centroid<F: Finite>(algebra: &Algebra<F>, left_out: &CentralMaps<F>, rng: &mut Random) -> Subspace<F> {
    monitor::stage(c"computing the centroid");
    let (field, d) = (algebra.field(), algebra.dimension());
    let CentralMaps { derived, centre } = left_out;
    let adjoints = adjoints_modulo(algebra, centre.clone(), rng);
    let module = Presentation::new(SpunBasis::of_module(field, d, adjoints, rng));
    let on_seeds = values_on_seeds(algebra, &module.basis.seed_vectors(), left_out);
    let maps = homomorphisms(&module, &module.basis.operators, &on_seeds, rng);
    if centre.dimension() == 0 {
        return maps;
    }
    let top = Section::new(derived, &Matrix::identity(field, d));
    let without_central_part = |row: &[F::Elem]| {
        let map = Matrix::from_row(field, row).reshaped(d, d);
        let central = top.projection().times(&centre.coordinates(&top.basis().times(&map))).times(centre.basis());
        map.minus(&central).entries().to_vec()
    };
    Matrix::from_rows(field, d * d, maps.basis().each_row().map(without_central_part)).row_space()
}

/// Rows that hold a value for each seed in turn. Up to a central map, each map of the centroid has a combination of
/// them as its values.
#[inline(never)]
fn values_on_seeds<F: Finite>(algebra: &Algebra<F>, seeds: &Matrix<F>, left_out: &CentralMaps<F>) -> Matrix<F> {
    let (field, d) = (algebra.field(), algebra.dimension());
    // A central map takes any values in the centre on these, which are a basis modulo the derived algebra.
    let independent = left_out.derived.reduce(seeds.clone()).independent_rows();
    let mut values = Matrix::zero(field, 0, 0);
    let mut partners: Vec<Matrix<F>> = Vec::new();
    for (i, adjoint) in algebra.adjoints(seeds).enumerate() {
        // 1. The value on this seed alone.
        let mut own = adjoint.kernel();
        if independent.contains(&i) && left_out.centre.dimension() > 0 {
            own = own.with_coordinates(&left_out.centre.coordinates(own.basis()).kernel());
        }
        let (old, new) = (values.rows(), own.dimension());
        let below = Matrix::zero(field, new, i * d).beside(own.basis());
        values = values.beside(&Matrix::zero(field, old, d)).stacked(&below);

        // 2. [v, c w] + [w, c v] = 0, for this seed w and each partner v.
        let value_on = |seed: usize| values.col_range(seed * d..(seed + 1) * d);
        let mut residues = Matrix::zero(field, old + new, 0);
        for (j, partner) in partners.iter().enumerate() {
            residues =
                residues.beside(&value_on(i).times(partner).plus_scaled(&field.one(), &value_on(j).times(&adjoint)));
        }
        if !residues.is_zero() {
            values = residues.kernel().times(&values);
        }
        if partners.len() < PARTNERS {
            partners.push(adjoint);
        }
    }
    values
}
