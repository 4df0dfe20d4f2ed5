//! The questions about the structure of any Lie algebra, each answered after a test of the Jacobi identity.

use super::any::{AnyAlgebra, AnyMatrix, Supported, each};
use super::choices::Choices;
use super::parts::PartList;
use crate::algebra::Algebra;
use crate::base::{Random, Result, monitor};
use crate::forms::factors::named_factors;
use crate::forms::simple::{Effort, SimpleType};
use crate::linalg::{Matrix, Subspace};
use crate::structure::{self, LeviOutcome};
use crate::verdict::{Doubt, no_levi_subalgebra, refusal};

/// The ideals that have a name.
#[derive(Clone, Copy)]
pub enum Ideal {
    Radical,
    Nilradical,
    Centre,
    Derived,
}

fn gave_up<F: Supported, T>(algebra: &Algebra<F>, doubt: Doubt) -> Result<T> {
    Err(refusal(algebra, None, doubt.into()))
}

/// A Lie algebra with the same table, in the form in which its structure costs least.
fn prepared<F: Supported>(algebra: &Algebra<F>) -> Result<Algebra<F>> {
    algebra.certify_jacobi()?;
    Ok(monitor::interlude(c"forming the multiplication table", || algebra.sparsest()))
}

/// The echelon basis, with coprime integers in each row over Q.
fn rows<F: Supported>(subspace: &Subspace<F>) -> Matrix<F> {
    subspace.basis().row_space().into_basis().tidied()
}

#[inline(never)]
pub fn ideal(algebra: &AnyAlgebra, which: Ideal, choices: Choices) -> Result<AnyMatrix> {
    fn over<F: Supported>(algebra: &Algebra<F>, which: Ideal, rng: &mut Random) -> Result<AnyMatrix> {
        let algebra = &prepared(algebra)?;
        let whole = structure::whole(algebra);
        let ideal = match which {
            Ideal::Radical => F::outline(algebra, rng)?.radical,
            Ideal::Nilradical => F::outline(algebra, rng)?.nilradical,
            Ideal::Centre => structure::centre(algebra, &whole),
            Ideal::Derived => structure::derived_algebra(algebra, &whole, rng),
        };
        Ok(AnyMatrix::new(rows(&ideal)))
    }
    each!(algebra, algebra => over(algebra, which, &mut choices.random()))
}

/// The quotient, and the projection onto it.
pub fn quotient(algebra: &AnyAlgebra, ideal: &AnyMatrix) -> Result<(AnyAlgebra, AnyMatrix)> {
    each!(algebra, algebra => {
        let ideal = ideal.matrix(algebra.field(), "`ideal`")?;
        algebra.check_vectors(ideal, "the ideal")?;
        let algebra = &prepared(algebra)?;
        let (quotient, projection) = structure::quotient(algebra, ideal)?;
        Ok((AnyAlgebra::new(quotient), AnyMatrix::new(projection)))
    })
}

#[inline(never)]
pub fn levi_subalgebra(algebra: &AnyAlgebra, choices: Choices) -> Result<AnyMatrix> {
    fn over<F: Supported>(algebra: &Algebra<F>, rng: &mut Random) -> Result<AnyMatrix> {
        let algebra = &prepared(algebra)?;
        let radical = F::radical(algebra, rng)?;
        match F::levi(algebra, &radical, rng)? {
            LeviOutcome::Found(subalgebra) => Ok(AnyMatrix::new(rows(&subalgebra))),
            LeviOutcome::Obstructed { term } => Err(no_levi_subalgebra(radical.dimension(), term)),
            LeviOutcome::Undecided => gave_up(algebra, Doubt::Levi),
        }
    }
    each!(algebra, algebra => over(algebra, &mut choices.random()))
}

pub fn direct_summands(algebra: &AnyAlgebra, choices: Choices) -> Result<PartList> {
    each!(algebra, algebra => {
        let algebra = &prepared(algebra)?;
        match structure::direct_summands(algebra, &mut choices.random())? {
            Some(summands) => Ok(PartList::of_summands(summands.iter().map(rows).collect())),
            None => gave_up(algebra, Doubt::Factoring),
        }
    })
}

/// No type in the answer is undecided.
#[inline(never)]
pub fn composition_series(algebra: &AnyAlgebra, choices: Choices) -> Result<PartList> {
    #[inline(never)]
    fn over<F: Supported>(algebra: &Algebra<F>, choices: Choices) -> Result<PartList> {
        let algebra = &prepared(algebra)?;
        let rng = &mut choices.random();
        let outline = F::outline(algebra, rng)?;
        let mut factors = named_factors(algebra, &outline, Effort::Images, rng)?;
        for factor in &mut factors {
            let undecided = factor.simple.take_if(|simple| matches!(simple, SimpleType::Undecided(_)));
            if let Some(SimpleType::Undecided(doubt)) = undecided {
                return gave_up(algebra, doubt);
            }
        }
        Ok(PartList::of_factors(algebra, factors, choices.signs))
    }
    each!(algebra, algebra => over(algebra, choices))
}
