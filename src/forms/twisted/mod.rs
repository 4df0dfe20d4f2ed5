//! Maps a twisted form over a finite field onto the standard one, or onto another form, over the ground field.
//!
//! Each algebra is solved over its splitting field, for a quasi-split torus, and its basis is pinned. The map between
//! two pinned bases commutes with Frobenius. It is certified over the ground field, so no step before needs a proof.

mod descent;
mod pinning;
mod quasi_split;
mod standard;
mod summands;

use super::naming::Comparison;
use crate::algebra::{Algebra, Signs};
use crate::base::{Random, Result, Sort, monitor};
use crate::chevalley::{Mismatch, is_isomorphism};
use crate::datum::{self, realise};
use crate::field::Finite;
use crate::field::finite::factor;
use crate::linalg::Matrix;
use crate::linalg::extension::{Galois, over_extension};
use crate::roots::{Cycle, DirectFactor, Form, Isogeny, Series, lcm};
use crate::torus::TorusSearch;
use crate::torus::candidate;
use crate::torus::finite::{Expected, absolute_form};
use crate::verdict::{Doubt, Verdict};
use pinning::{Pinning, orbit};
use summands::DirectSum;

/// The tori that are tried in an algebra that is known to be reductive. In characteristic 2, a factor B_n can spoil half.
const TORI: usize = 1000;
/// The pairs of pinnings that are compared.
const PAIRS: usize = 60;

pub fn standard_algebra<F: Finite>(field: &F, name: &Form, signs: Signs, rng: &mut Random) -> Result<Algebra<F>> {
    over_extension!(field, name.degree(), rng, extension => {
        Ok(standard::standard(field, &extension, name, signs)?.algebra)
    })
}

/// The algebra and the torus are extended from the ground field.
fn pinned<E: Finite>(
    galois: &Galois<E>,
    algebra: &Algebra<E>,
    torus: &Matrix<E>,
    expected: Expected,
    rng: &mut Random,
) -> Option<Pinning<E>> {
    let analysis = candidate::analyse(algebra, torus, rng).ok()?;
    monitor::stage(c"pinning the basis");
    match expected {
        Expected::Reductive => Pinning::new(galois, realise::for_own_datum(algebra, &analysis).ok()?, torus, rng),
        Expected::Simple => Pinning::of_images(galois, algebra, datum::images(algebra, &analysis).ok()?, rng),
    }
}

/// The type of a pinned algebra. `None` for a central product.
fn type_of<E: Finite>(pinning: &Pinning<E>) -> Option<Form> {
    let components = pinning.datum.system().components();
    let factors = pinning.datum.direct_factors()?;
    let mut cycles = Vec::new();
    for (component, factor) in components.iter().zip(factors) {
        // A cycle is named at its first component.
        let first = component.nodes[0];
        let is_earlier = |node: &usize| *node < first && !component.nodes.contains(node);
        if orbit(&pinning.symmetry, first).iter().any(is_earlier) {
            continue;
        }
        let (mut twist, mut period) = (1, 1);
        for &node in &component.nodes {
            let conjugates = orbit(&pinning.symmetry, node);
            let inside = conjugates.iter().filter(|other| component.nodes.contains(other));
            twist = twist.max(inside.count());
            period = period.max(conjugates.len());
        }
        cycles.push(Cycle { factor: *factor, length: period / twist, twist });
    }
    cycles.order();
    cycles.extend(factors.iter().filter(|factor| factor.kind().is_none()).map(|&torus| Cycle::split(torus)));
    Form::direct(cycles).ok()
}

/// The degree of the field of the eigenvalues of a few random elements of a torus.
fn eigenvalue_degree<F: Finite>(algebra: &Algebra<F>, torus: &Matrix<F>, rng: &mut Random) -> Option<usize> {
    let field = algebra.field();
    let count = (8.0 / field.random_bits()).ceil() as usize;
    let elements = Matrix::random(field, count, torus.rows(), rng).times(torus);
    let mut degree = 1;
    for adjoint in algebra.adjoints(&elements) {
        let f = adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng));
        degree = factor::degrees(field, &f)?.into_iter().fold(degree, lcm);
    }
    Some(degree)
}

/// One try, over the extension of the given degree, or else of that which the torus suggests.
fn try_basis<F: Finite>(
    algebra: &Algebra<F>,
    degree: Option<usize>,
    signs: Signs,
    rng: &mut Random,
) -> Option<(Form, Matrix<F>)> {
    let field = algebra.field();
    let torus = quasi_split::quasi_split_torus(algebra, degree, rng)?;
    let degree = degree.or_else(|| eigenvalue_degree(algebra, &torus, rng))?;
    over_extension!(field, degree, rng, extension => {
        let extended = extension.extended(algebra);
        let found = pinned(&extension.galois, &extended, &extension.up(&torus), Expected::Reductive, rng)?;
        let name = type_of(&found).filter(|name| name.degree() == degree)?;
        let standard = standard::standard(field, &extension, &name, signs).ok()?;
        let map = descent::isomorphism(&extension.galois, &standard.pinning, &found, rng).ok()?;
        let images = extension.down(&standard.fixed.times(&map))?;
        let basis = images.scaled(&field.int(signs.factor()));
        monitor::stage(c"certifying");
        is_isomorphism(&standard.algebra, algebra, &basis).then_some((name, basis))
    })
}

/// In characteristic 2 the other factors can have more automorphisms than their group, so that a torus suggests a twist
/// that twists nothing.
fn has_no_extra_symmetry(cycle: &Cycle) -> bool {
    match cycle.factor {
        DirectFactor::Simple(kind, Isogeny::Intermediate(_)) => kind.series == Series::A && kind.rank > 3,
        DirectFactor::Simple(kind, _) => matches!(kind.series, Series::A | Series::D | Series::E) && kind.rank > 1,
        DirectFactor::GeneralLinear(n) => n > 2,
        DirectFactor::Torus(_) => true,
    }
}

/// The type of a reductive algebra, and the images of the basis of its standard algebra.
pub fn twisted_basis<F: Finite>(
    algebra: &Algebra<F>,
    signs: Signs,
    rng: &mut Random,
) -> Result<(Form, Matrix<F>), Verdict> {
    let is_binary = algebra.field().characteristic() == 2;
    let is_the_name = |name: &Form| !is_binary || name.cycles.iter().all(has_no_extra_symmetry);
    if let Some(found) = try_basis(algebra, None, signs, rng).filter(|(name, _)| is_the_name(name)) {
        return Ok(found);
    }
    let form = absolute_form(algebra, rng)?;
    if form.datum.direct_factors().is_none() {
        return Err(Verdict::NoStandardForm(form.brief_name()));
    }
    if form.degree() == 1 {
        let basis = realise::for_datum(algebra, &F::search(algebra, rng)?, &form.datum)?.basis;
        return Ok((form, basis.scaled(&algebra.field().int(signs.factor()))));
    }
    let found = match is_binary {
        true => basis_by_summands(algebra, signs, rng),
        false => (0..TORI).find_map(|_| try_basis(algebra, Some(form.degree()), signs, rng)),
    };
    found.ok_or_else(|| Doubt::Pinning(form.brief_name()).into())
}

#[inline(never)]
fn basis_by_summands<F: Finite>(algebra: &Algebra<F>, signs: Signs, rng: &mut Random) -> Option<(Form, Matrix<F>)> {
    let sum = DirectSum::new(algebra, rng)?;
    let name = sum.name()?;
    let standard = standard_algebra(algebra.field(), &name, signs, rng).ok()?;
    let basis = DirectSum::new(&standard, rng)?.onto(&sum, rng)?;
    Some((name, basis))
}

#[inline(never)]
fn isomorphism_by_summands<F: Finite>([first, second]: [&Algebra<F>; 2], rng: &mut Random) -> Option<Matrix<F>> {
    DirectSum::new(first, rng)?.onto(&DirectSum::new(second, rng)?, rng)
}

/// As [`isomorphism`], for two reductive algebras of this form.
pub(super) fn reductive_isomorphism<F: Finite>(
    algebras: [&Algebra<F>; 2],
    form: &Form,
    rng: &mut Random,
) -> Result<Comparison<F>, Verdict> {
    let is_one_cycle = form.cycles.len() == 1;
    if algebras[0].field().characteristic() == 2
        && !is_one_cycle
        && let Some(map) = isomorphism_by_summands(algebras, rng)
    {
        return Ok(Comparison::Isomorphic(map));
    }
    isomorphism(algebras, &form.brief_name(), form.degree(), Expected::Reductive, rng)
}

/// For two algebras whose form has this name and splitting degree.
pub(super) fn isomorphism<F: Finite>(
    algebras: [&Algebra<F>; 2],
    name: &str,
    degree: usize,
    expected: Expected,
    rng: &mut Random,
) -> Result<Comparison<F>, Verdict> {
    let field = algebras[0].field();
    over_extension!(field, degree, rng, extension => {
        let extended = algebras.map(|algebra| extension.extended(algebra));
        for _ in 0..PAIRS {
            let mut pinning = |side: usize| (0..TORI).find_map(|_| {
                let torus = quasi_split::quasi_split_torus(algebras[side], Some(degree), rng)?;
                pinned(&extension.galois, &extended[side], &extension.up(&torus), expected, rng)
            });
            let (Some(source), Some(target)) = (pinning(0), pinning(1)) else { break };
            match descent::isomorphism(&extension.galois, &source, &target, rng) {
                Ok(map) => {
                    let Some(map) = extension.down(&map) else { continue };
                    if is_isomorphism(algebras[0], algebras[1], &map) {
                        return Ok(Comparison::Isomorphic(map));
                    }
                }
                // In odd characteristic a torus determines its root lines, and any two pinnings are conjugate. So an
                // isomorphism would give a matching.
                Err(Mismatch::Relations) if field.characteristic() != 2 => return Ok(Comparison::Different),
                Err(_) => {}
            }
        }
    });
    Err(Doubt::Pinning(name.into()).into())
}
