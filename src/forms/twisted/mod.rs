//! Maps a twisted form over a finite field onto the standard one, or onto another form, over the ground field.
//!
//! Each algebra is solved over its splitting field, for a quasi-split torus, and its basis is pinned. The map between
//! two pinned bases commutes with Frobenius. It is certified over the ground field, so no step before needs a proof.

mod compare;
mod descent;
mod pinning;
mod quasi_split;
mod standard;
mod summands;
#[cfg(test)]
mod tests;
mod traces;

pub(super) use compare::isomorphism;
pub use standard::standard_algebra;

use super::naming::Comparison;
use crate::algebra::{Algebra, Signs};
use crate::base::{Random, Sort, monitor};
use crate::chevalley::is_isomorphism;
use crate::datum::realise;
use crate::field::Finite;
use crate::linalg::Matrix;
use crate::linalg::extension::over_extension;
use crate::roots::{Cycle, DirectFactor, Form, Isogeny, Series};
use crate::torus::TorusSearch;
use crate::torus::finite::maximal::check_plausible;
use crate::torus::finite::root_pair::DescentEnd;
use crate::torus::finite::{
    DirectSum, Expected, LOW_DEGREE, absolute_form, direct_sum, eigenvalue_degree, split_torus, sum_of_high_degree,
};
use crate::verdict::{Doubt, Verdict};
use compare::{TORI, pinned};
use pinning::{Pinning, orbit};
use quasi_split::first_descent;
use traces::Traces;

/// The type of a pinned algebra. `None` for a central product.
#[inline(never)]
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

/// One try, over the extension of the given degree, or else of a low one that the torus suggests.
#[inline(never)]
fn try_basis<F: Finite>(
    algebra: &Algebra<F>,
    end: DescentEnd<F>,
    degree: Option<usize>,
    signs: Signs,
    rng: &mut Random,
) -> Option<(Form, Matrix<F>)> {
    let field = algebra.field();
    let torus = quasi_split::quasi_split_torus(algebra, end, degree, rng)?;
    let degree = degree.or_else(|| eigenvalue_degree(algebra, &torus, rng).filter(|&degree| degree <= LOW_DEGREE))?;
    over_extension!(field, degree, rng, extension => {
        let extended = extension.extended(algebra);
        let found = pinned(&extension.galois, &extended, &extension.up(&torus), Expected::Reductive, rng)?;
        let name = type_of(&found).filter(|name| name.degree() == degree)?;
        let standard = standard::standard(&extension, &name, &Traces::of_whole_field(field, degree), signs).ok()?;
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
#[inline(never)]
pub fn twisted_basis<F: Finite>(
    algebra: &Algebra<F>,
    signs: Signs,
    rng: &mut Random,
) -> Result<(Form, Matrix<F>), Verdict> {
    // 1. A sum that needs a large field.
    let end = first_descent(algebra, rng);
    if let Some(sum) = sum_of_high_degree(algebra, &end, rng)?
        && let Some(found) = basis_of_sum(algebra, &sum, signs, rng)?
    {
        return Ok(found);
    }

    // 2. A torus or two refuse most algebras that are not reductive. For the others, a first try names most forms.
    if !end.seems_abelian {
        split_torus(algebra, &end, 1, rng)?;
    }
    if end.subalgebra.dimension() == algebra.dimension() && !end.seems_abelian {
        check_plausible(algebra, Expected::Reductive, rng)?;
    }
    let is_binary = algebra.field().characteristic() == 2;
    let is_the_name = |name: &Form| !is_binary || name.cycles.iter().all(has_no_extra_symmetry);
    if let Some(found) = try_basis(algebra, end, None, signs, rng).filter(|(name, _)| is_the_name(name)) {
        return Ok(found);
    }

    // 3. The form, and then as many tries as it takes.
    let form = absolute_form(algebra, rng)?;
    if form.datum.direct_factors().is_none() {
        return Err(Verdict::NoStandardForm(form.brief_name()));
    }
    if form.degree() == 1 {
        let basis = realise::for_datum(algebra, &F::search(algebra, rng)?, &form.datum)?.basis;
        return Ok((form, basis.scaled(&algebra.field().int(signs.factor()))));
    }
    if goes_by_summands(algebra.field(), &form)
        && let Some(sum) = direct_sum(algebra, rng)
        && let Some(found) = basis_of_sum(algebra, &sum, signs, rng)?
    {
        return Ok(found);
    }
    let found =
        (0..TORI).find_map(|_| try_basis(algebra, first_descent(algebra, rng), Some(form.degree()), signs, rng));
    found.ok_or_else(|| Doubt::Pinning(form.brief_name()).into())
}

/// `None` proves nothing. A split algebra is left to the solver.
#[inline(never)]
fn basis_of_sum<F: Finite>(
    algebra: &Algebra<F>,
    sum: &DirectSum<F>,
    signs: Signs,
    rng: &mut Random,
) -> Result<Option<(Form, Matrix<F>)>, Verdict> {
    let Some(Form { mut cycles, .. }) = sum.form(rng).filter(|form| form.degree() > 1) else { return Ok(None) };
    cycles.order();
    let name = Form::direct(cycles)?;
    let standard = standard_algebra(algebra.field(), &name, signs, rng)?;
    Ok(summands::isomorphism([&standard, algebra], sum, rng).map(|basis| (name, basis)))
}

fn goes_by_summands<F: Finite>(field: &F, form: &Form) -> bool {
    form.cycles.len() > 1 && (field.characteristic() == 2 || form.degree() > LOW_DEGREE)
}

/// As [`isomorphism`], for two reductive algebras of this form.
#[inline(never)]
pub(super) fn reductive_isomorphism<F: Finite>(
    algebras: [&Algebra<F>; 2],
    form: &Form,
    rng: &mut Random,
) -> Result<Comparison<F>, Verdict> {
    if goes_by_summands(algebras[0].field(), form)
        && let Some(sum) = direct_sum(algebras[1], rng)
        && let Some(map) = summands::isomorphism(algebras, &sum, rng)
    {
        return Ok(Comparison::Isomorphic(map));
    }
    isomorphism(algebras, &form.brief_name(), form.degree(), Expected::Reductive, rng)
}
