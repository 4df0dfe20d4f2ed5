//! Names a form one direct summand at a time.
//!
//! The splitting degree of a sum is the least common multiple of those of its summands, which can be far beyond each. By
//! Krull and Schmidt the summands are unique up to isomorphism, so their names give that of the sum.

use super::expected::Expected;
use super::frobenius;
use crate::algebra::{Algebra, Signs};
use crate::base::Random;
use crate::datum::realise;
use crate::field::Finite;
use crate::linalg::{Matrix, Subspace};
use crate::roots::{Cycle, DirectFactor, Form, Isogeny, Kind, Series};
use crate::structure::{Structure, direct_summands};
use crate::torus::candidate;
use crate::verdict::Verdict;

/// Finds the form of an algebra that is no direct sum.
pub type Naming<F> = fn(&Algebra<F>, Expected, &mut Random) -> Result<Form, Verdict>;

/// An indecomposable ideal that is not abelian.
pub struct Summand<F: Finite> {
    pub rows: Matrix<F>,
    pub algebra: Algebra<F>,
    /// One that is not reductive by itself is a simple quotient, such as the `psl8` in A7(2) in characteristic 2.
    pub expected: Expected,
    /// `None` for a central product.
    pub cycle: Option<Cycle>,
    pub splitting_degree: usize,
}

pub struct DirectSum<F: Finite> {
    pub summands: Vec<Summand<F>>,
    /// A basis of the abelian summand.
    pub centre: Matrix<F>,
}

/// The group whose Lie algebra is the simple quotient of this type plus a central line, if there is one.
fn with_central_line(kind: Kind, p: usize) -> Option<DirectFactor> {
    let index = match kind.series {
        Series::A if (kind.rank + 1).is_multiple_of(p.saturating_mul(p)) => p,
        Series::D if p == 2 && !kind.rank.is_multiple_of(2) => 1,
        _ => return None,
    };
    Some(DirectFactor::Simple(kind, Isogeny::Intermediate(index)))
}

impl<F: Finite> Summand<F> {
    #[inline(never)]
    fn new(whole: &Algebra<F>, rows: Matrix<F>, naming: Naming<F>, rng: &mut Random) -> Option<Self> {
        let algebra = whole.on_basis(&rows, rng).ok()?;
        if let Ok(form) = naming(&algebra, Expected::Reductive, rng) {
            let cycle = form.is_direct.then_some(form.cycles[0]);
            return Some(Self { rows, algebra, expected: Expected::Reductive, cycle, splitting_degree: form.degree() });
        }
        if !F::outline(&algebra, rng).ok()?.is_simple() {
            return None;
        }
        let form = naming(&algebra, Expected::Simple, rng).ok()?;
        let factor =
            with_central_line(form.datum.system().components()[0].kind, whole.field().characteristic() as usize)?;
        let cycle = Some(Cycle { factor, ..form.cycles[0] });
        Some(Self { rows, algebra, expected: Expected::Simple, cycle, splitting_degree: form.degree() })
    }
}

impl<F: Finite> DirectSum<F> {
    /// `None` if the algebra is indecomposable, or if a summand has no name, as can happen in a central product.
    #[inline(never)]
    pub fn new(algebra: &Algebra<F>, naming: Naming<F>, rng: &mut Random) -> Option<Self> {
        let ideals: Vec<Subspace<F>> = direct_summands(algebra, rng).ok()?.filter(|ideals| ideals.len() > 1)?;
        let mut centre = Matrix::zero(algebra.field(), 0, algebra.dimension());
        let mut summands = Vec::new();
        for ideal in ideals {
            match ideal.dimension() {
                1 => centre = centre.stacked(ideal.basis()),
                _ => summands.push(Summand::new(algebra, ideal.into_basis(), naming, rng)?),
            }
        }
        Some(Self { summands, centre })
    }

    /// The form that a frame of the whole algebra would show. `None` if it has a central product, or is not reductive.
    #[inline(never)]
    pub fn form(&self, rng: &mut Random) -> Option<Form> {
        // 1. The group of a simple quotient takes one central line for each factor.
        let field = self.centre.field();
        let cycles: Vec<Cycle> = self.summands.iter().map(|summand| summand.cycle).collect::<Option<_>>()?;
        let quotients = self.summands.iter().zip(&cycles).filter(|(summand, _)| summand.expected == Expected::Simple);
        let torus = self.centre.rows().checked_sub(quotients.map(|(_, cycle)| cycle.length).sum())?;
        let form = Form::direct(frobenius::of_direct_sum(&cycles, torus, field.characteristic())).ok()?;

        // 2. Over the closure a factor can have another name, which the split algebra shows.
        let split = Algebra::standard(field, &form.datum, Signs::Paper);
        let cartan = Matrix::unit_rows(field, split.dimension(), form.datum.system().count()..split.dimension());
        let analysis = candidate::analyse(&split, &cartan, rng).ok()?;
        Some(Form { datum: realise::for_own_datum(&split, &analysis).ok()?.datum, ..form })
    }
}
