//! The standard algebra of a twisted type over GF(q). Its basis is a format, which `docs/conventions.md` states.
//!
//! It is the part of the Chevalley algebra over the splitting field that is fixed by Frobenius times a diagram symmetry.

use super::pinning::Pinning;
use super::traces::Traces;
use crate::algebra::{Algebra, Entry, Signs};
use crate::base::{Buffer, Random, Result, Sort, ensure, limits, monitor, refuse};
use crate::chevalley::Generators;
use crate::chevalley::elements::{lattice_symmetry, monomial, over_field, root_images};
use crate::field::finite::factor;
use crate::field::{Finite, Rationals};
use crate::linalg::Matrix;
use crate::linalg::extension::{Extension, Galois, over_extension};
use crate::roots::{Cycle, Form, RootDatum};

pub struct Standard<F: Finite, E: Finite> {
    pub algebra: Algebra<F>,
    /// In the coordinates of the Chevalley algebra over the extension, as are the rows of `fixed`.
    pub pinning: Pinning<E>,
    /// The basis of `algebra`.
    pub fixed: Matrix<E>,
    /// For each of those rows, the vector of the Chevalley basis whose conjugates it sums.
    origins: Vec<usize>,
}

/// The factors on which the symmetry has one order are built together, over the extension of that degree.
#[inline(never)]
pub fn standard_algebra<F: Finite>(field: &F, name: &Form, signs: Signs, rng: &mut Random) -> Result<Algebra<F>> {
    let (degree, most) = (name.degree(), limits::ORDER_BITS);
    ensure!(degree <= most, LimitExceeded, "the standard basis of {name} needs a field whose order is beyond 2^{most}");
    monitor::stage(c"building the standard algebra");
    let mut periods: Vec<usize> = name.cycles.iter().map(period).collect();
    periods.order();
    periods.dedup();

    // 1. Each part, with the vector of the whole Chevalley basis that each of its own vectors comes from.
    let mut parts = Vec::new();
    for (&m, traces) in periods.iter().zip(Traces::of_subfields(field, degree, &periods, rng)) {
        let part = Form::direct(name.cycles.iter().copied().filter(|cycle| period(cycle) == m).collect())?;
        let (algebra, origins) = over_extension!(field, m, rng, extension => {
            let Standard { algebra, origins, .. } = standard(&extension, &part, &traces, signs)?;
            (algebra, origins)
        });
        if periods.len() == 1 {
            return Ok(algebra);
        }
        let places = places_of_period(name, m);
        parts.push((algebra, origins.iter().map(|&origin| places[origin]).collect::<Vec<usize>>()));
    }

    // 2. The basis is ordered by those vectors.
    let mut all_origins: Vec<usize> = parts.iter().flat_map(|(_, origins)| origins.clone()).collect();
    all_origins.order();
    let before = |sorted: &[usize], origin: usize| sorted.partition_point(|&other| other < origin);
    let mut entries = Buffer::default();
    for (algebra, origins) in &parts {
        let place = |i: usize| before(&all_origins, origins[i]) + i - before(origins, origins[i]);
        let places: Vec<usize> = (0..origins.len()).map(place).collect();
        for entry in algebra.entries() {
            entries.push(Entry::new([entry.i(), entry.j(), entry.k()].map(|i| places[i]), entry.value));
        }
    }
    Algebra::from_entries(field, all_origins.len(), entries)
}

/// The order of the symmetry on a cycle.
fn period(cycle: &Cycle) -> usize {
    cycle.length * cycle.twist
}

/// The places in the Chevalley basis that belong to the cycles of one period. The basis of their own sum has that order.
fn places_of_period(name: &Form, m: usize) -> Vec<usize> {
    let system = name.datum.system();
    let (mut has_node, mut has_column) = (Vec::new(), Vec::new());
    for cycle in &name.cycles {
        has_node.extend(vec![period(cycle) == m; cycle.length * cycle.factor.semisimple_rank()]);
        has_column.extend(vec![period(cycle) == m; cycle.length * cycle.factor.rank()]);
    }
    let has_root = |root: usize| system.coefficients(root).zip(&has_node).any(|(c, &has)| has && c != 0);
    let is_included = (0..system.count()).map(has_root).chain(has_column);
    is_included.enumerate().filter(|(_, has)| *has).map(|(place, _)| place).collect()
}

/// The extension has the degree of the form, which comes from [`Form::direct`]. The traces are a basis of it.
pub fn standard<F: Finite, E: Finite>(
    extension: &Extension<F, E>,
    name: &Form,
    traces: &Traces<F>,
    signs: Signs,
) -> Result<Standard<F, E>> {
    let field = &extension.galois.field;
    let pinning = pinning(&extension.galois, name)?;
    // Another root gives conjugate scalars, and so the same table.
    let modulus = extension.up(&Matrix::from_row(traces.rows.field(), &traces.modulus));
    let generator = factor::roots(field, modulus.entries(), &mut Random::seeded(0)).swap_remove(0);
    let powers = Matrix::from_fn(field, extension.galois.degree, 1, |j, _| field.power(&generator, &j.into()));
    let scalars = extension.up(&traces.rows).times(&powers).transposed();
    let (fixed, origins) = fixed_basis(&extension.galois, &pinning, &scalars);
    let table = Algebra::standard(field, &pinning.datum, signs).in_basis(&fixed)?;
    Ok(Standard { algebra: extension.restricted(&table), pinning, fixed, origins })
}

#[inline(never)]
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

/// For a row of scalars `t_j`, the traces of `t_j b_i` that are independent of those before, by `i` and then `j`. Each
/// comes with its `i`.
#[inline(never)]
fn fixed_basis<E: Finite>(galois: &Galois<E>, pinning: &Pinning<E>, scalars: &Matrix<E>) -> (Matrix<E>, Vec<usize>) {
    let (field, system) = (&galois.field, pinning.datum.system());
    let signed = |(root, sign): (usize, i64)| (root, field.int(sign));
    let images: Vec<_> = root_images(system, system, &pinning.symmetry).into_iter().map(signed).collect();
    let symmetry = monomial(&images, &pinning.on_cartan);

    // Row j holds the conjugates of t_j.
    let (e, d) = (galois.degree, symmetry.rows());
    let mut by_exponent = Matrix::zero(field, 0, e);
    for k in 0..e {
        by_exponent = by_exponent.stacked(&galois.conjugate(scalars, k));
    }
    let conjugates = by_exponent.transposed();

    let mut candidates = Matrix::zero(field, 0, d);
    let mut origins = Vec::new();
    for i in 0..d {
        // Row k is the image of b_i under the k-th power of the symmetry.
        let mut orbit = Matrix::unit_rows(field, d, i..i + 1);
        for k in 1..e {
            let image = orbit.select_rows([k - 1]).times(&symmetry);
            orbit = orbit.stacked(&image);
        }
        let traces = conjugates.times(&orbit);
        candidates = candidates.stacked(&traces.select_rows(traces.independent_rows()));
        origins.resize(candidates.rows(), i);
    }
    let chosen = candidates.independent_rows();
    (candidates.select_rows(chosen.iter().copied()), chosen.iter().map(|&row| origins[row]).collect())
}
