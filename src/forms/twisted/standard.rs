//! The standard algebra of a twisted type over GF(q). Its basis is a format, which `docs/conventions.md` states.
//!
//! It is the part of the Chevalley algebra over the splitting field that is fixed by Frobenius times a diagram symmetry.

use dashu_base::SquareRoot;

use super::pinning::Pinning;
use crate::algebra::{Algebra, Signs};
use crate::base::{Random, Result, refuse};
use crate::chevalley::Generators;
use crate::chevalley::elements::{lattice_symmetry, monomial, over_field, root_images};
use crate::field::finite::factor;
use crate::field::poly::Poly;
use crate::field::{Finite, Rationals};
use crate::linalg::Matrix;
use crate::linalg::extension::{Extension, Galois};
use crate::roots::{Form, RootDatum};

pub struct Standard<F: Finite, E: Finite> {
    pub algebra: Algebra<F>,
    /// In the coordinates of the Chevalley algebra over the extension, as are the rows of `fixed`.
    pub pinning: Pinning<E>,
    /// The basis of `algebra`.
    pub fixed: Matrix<E>,
}

/// The extension has the degree of the form, which comes from [`Form::direct`].
pub fn standard<F: Finite, E: Finite>(
    field: &F,
    extension: &Extension<F, E>,
    name: &Form,
    signs: Signs,
) -> Result<Standard<F, E>> {
    let modulus = modulus(field, extension.galois.degree);
    let pinning = pinning(&extension.galois, name)?;
    let extended_modulus = extension.up(&Matrix::from_row(field, &modulus));
    let fixed = fixed_basis(&extension.galois, &pinning, extended_modulus.entries());
    let table = Algebra::standard(&extension.galois.field, &pinning.datum, signs).in_basis(&fixed)?;
    Ok(Standard { algebra: extension.restricted(&table), pinning, fixed })
}

/// The first irreducible polynomial whose lower coefficients are the digits of a multiple of about `q^e sqrt 2`.
///
/// The step is prime to `p`, so every polynomial has its turn. Small codes would not do: they can all lie in a subfield.
fn modulus<F: Finite>(field: &F, degree: usize) -> Poly<F> {
    let q = field.size();
    let count = q.pow(degree);
    let root = (count.sqr() * 2u8).sqrt();
    let step = if (&root % field.p()).is_zero() { root + 1u8 } else { root };
    let candidate = |n: u64| {
        let number = &step * n % &count;
        let digit = |i: usize| field.element(&number / q.pow(i) % &q);
        (0..degree).map(digit).chain([field.one()]).collect::<Poly<F>>()
    };
    (1..).map(candidate).find(|f| factor::lowest_degree_part(field, f).0 == degree).expect("one of them is irreducible")
}

fn pinning<E: Finite>(galois: &Galois<E>, name: &Form) -> Result<Pinning<E>> {
    let (field, datum) = (&galois.field, name.datum.clone());
    let rationals = Rationals::new(field.level());
    let mut symmetry = Vec::new();
    let mut on_cartan = Matrix::zero(field, 0, datum.rank());
    for cycle in &name.cycles {
        let (factor, turn) = (cycle.factor, cycle.symmetry().expect("the name was checked"));
        let on_lattice = lattice_symmetry(&rationals, &RootDatum::product(&[factor])?, &turn);
        let Some(on_factor) = on_lattice.and_then(|map| over_field(field, &map)) else {
            return refuse!(
                InvalidArgument,
                "the standard symmetry of order {} does not keep the lattice of {factor}",
                cycle.twist
            );
        };
        // Each factor goes to the next, and the last to the first by the symmetry.
        let (first_node, first_column, n) = (symmetry.len(), on_cartan.rows(), factor.rank());
        symmetry.extend(first_node + turn.len()..first_node + cycle.length * turn.len());
        symmetry.extend(turn.iter().map(|node| first_node + node));
        let first_factor = Matrix::unit_rows(field, datum.rank(), first_column..first_column + n);
        let later_factors = Matrix::unit_rows(field, datum.rank(), first_column + n..first_column + cycle.length * n);
        on_cartan = on_cartan.stacked(&later_factors).stacked(&on_factor.times(&first_factor));
    }
    let generators = Generators::of_simple_roots(field, &datum);
    Ok(Pinning { basis: Matrix::identity(field, datum.dimension()), datum, generators, symmetry, on_cartan })
}

/// For a root `y` of the modulus, the traces of `y^j b_i` that are independent of those before, by `i` and then `j`.
fn fixed_basis<E: Finite>(galois: &Galois<E>, pinning: &Pinning<E>, modulus: &[E::Elem]) -> Matrix<E> {
    let (field, system) = (&galois.field, pinning.datum.system());
    let y = factor::roots(field, modulus, &mut Random::seeded(0)).swap_remove(0);
    let signed = |(root, sign): (usize, i64)| (root, field.int(sign));
    let images: Vec<_> = root_images(system, system, &pinning.symmetry).into_iter().map(signed).collect();
    let symmetry = monomial(&images, &pinning.on_cartan);

    // Row j holds the conjugates of y^j.
    let (e, d) = (galois.degree, symmetry.rows());
    let powers = Matrix::from_fn(field, 1, e, |_, j| field.power(&y, &j.into()));
    let mut by_exponent = Matrix::zero(field, 0, e);
    for k in 0..e {
        by_exponent = by_exponent.stacked(&galois.conjugate(&powers, k));
    }
    let conjugates = by_exponent.transposed();

    let mut candidates = Matrix::zero(field, 0, d);
    for i in 0..d {
        // Row k is the image of b_i under the k-th power of the symmetry.
        let mut orbit = Matrix::unit_rows(field, d, i..i + 1);
        for k in 1..e {
            let image = orbit.select_rows([k - 1]).times(&symmetry);
            orbit = orbit.stacked(&image);
        }
        let traces = conjugates.times(&orbit);
        candidates = candidates.stacked(&traces.select_rows(traces.independent_rows()));
    }
    candidates.select_rows(candidates.independent_rows())
}
