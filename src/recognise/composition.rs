//! The questions about the structure of any Lie algebra, each answered after a test of the Jacobi identity.

use super::refusal::{no_levi_subalgebra, refusal};
use super::search::{Effort, TorusSearch};
use super::simple::SimpleType;
use super::verdict::{Doubt, Verdict};
use crate::algebra::Algebra;
use crate::base::{Random, Result};
use crate::field::NumberField;
use crate::linalg::{Matrix, Subspace};
use crate::structure::{self, CompositionFactor, Levi, Outline};

/// The ideals that have a name.
#[derive(Clone, Copy)]
pub enum Ideal {
    Radical,
    Nilradical,
    Centre,
    Derived,
}

/// A composition factor with its name.
pub struct Factor<F: TorusSearch> {
    /// The vectors that it adds to the term below.
    pub basis: Matrix<F>,
    /// `None` for an abelian factor. Images are in the coordinates of the whole algebra.
    pub simple: Option<SimpleType<F>>,
    pub centroid_degree: usize,
    /// In characteristic 0, the centroid as a field over Q, if its degree is above 1.
    pub centroid: Option<NumberField>,
}

pub(super) fn check_jacobi<F: TorusSearch>(algebra: &Algebra<F>) -> Result<()> {
    algebra.check_jacobi(&mut Random::unpredictable()?)
}

fn gave_up<F: TorusSearch, T>(algebra: &Algebra<F>, doubt: Doubt) -> Result<T> {
    Err(refusal(algebra, None, Verdict::Undecided(doubt)))
}

/// The echelon basis, with coprime integers in each row over Q.
fn rows<F: TorusSearch>(subspace: &Subspace<F>) -> Matrix<F> {
    subspace.basis().row_space().into_basis().tidied()
}

pub fn ideal<F: TorusSearch>(algebra: &Algebra<F>, which: Ideal, rng: &mut Random) -> Result<Matrix<F>> {
    check_jacobi(algebra)?;
    let whole = structure::whole(algebra);
    Ok(rows(&match which {
        Ideal::Radical => F::outline(algebra, rng)?.radical,
        Ideal::Nilradical => F::outline(algebra, rng)?.nilradical,
        Ideal::Centre => structure::centre(algebra, &whole),
        Ideal::Derived => structure::derived_algebra(algebra, &whole, rng),
    }))
}

pub fn quotient<F: TorusSearch>(algebra: &Algebra<F>, ideal: &Matrix<F>) -> Result<(Algebra<F>, Matrix<F>)> {
    algebra.check_vectors(ideal, "the ideal")?;
    check_jacobi(algebra)?;
    structure::quotient(algebra, ideal)
}

pub fn levi_subalgebra<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Matrix<F>> {
    check_jacobi(algebra)?;
    let radical = F::radical(algebra, rng)?;
    match F::levi(algebra, &radical, rng)? {
        Levi::Found(subalgebra) => Ok(rows(&subalgebra)),
        Levi::Obstructed { term } => Err(no_levi_subalgebra(radical.dimension(), term)),
        Levi::Undecided => gave_up(algebra, Doubt::Levi),
    }
}

pub fn direct_summands<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Vec<Matrix<F>>> {
    check_jacobi(algebra)?;
    match structure::direct_summands(algebra, rng)? {
        Some(summands) => Ok(summands.iter().map(rows).collect()),
        None => gave_up(algebra, Doubt::Factoring),
    }
}

/// From the bottom. No type in the answer is undecided.
pub fn composition_series<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Result<Vec<Factor<F>>> {
    check_jacobi(algebra)?;
    let outline = F::outline(algebra, rng)?;
    let mut factors = named_factors(algebra, &outline, Effort::Images, rng)?;
    for factor in &mut factors {
        if let Some(SimpleType::Undecided(doubt)) =
            factor.simple.take_if(|simple| matches!(simple, SimpleType::Undecided(_)))
        {
            return gave_up(algebra, doubt);
        }
    }
    Ok(factors)
}

pub(super) fn named_factors<F: TorusSearch>(
    algebra: &Algebra<F>,
    outline: &Outline<F>,
    effort: Effort,
    rng: &mut Random,
) -> Result<Vec<Factor<F>>> {
    let Some(series) = F::composition_series(algebra, outline, rng)? else { return gave_up(algebra, Doubt::Factoring) };
    let mut factors = Vec::new();
    for CompositionFactor { basis, simple } in series {
        let Some(simple) = simple else {
            factors.push(Factor { basis, simple: None, centroid_degree: 1, centroid: None });
            continue;
        };
        let mut found = F::simple_type(&simple, effort, rng).map_err(|verdict| refusal(&simple, None, verdict))?;
        let centroid_degree = match &mut found {
            SimpleType::Named(named) => {
                if let Some(images) = &mut named.images {
                    images.basis = images.basis.times(&basis);
                }
                named.centroid_degree
            }
            _ => F::centroid(&simple, rng).rows(),
        };
        let centroid = if centroid_degree > 1 { F::centroid_field(&simple, rng) } else { None };
        factors.push(Factor { basis, simple: Some(found), centroid_degree, centroid });
    }
    Ok(factors)
}
