//! Solves an algebra over the splitting field of one of its tori, to learn its form.

use super::torus::maximal_torus;
use super::{Expected, frobenius};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::finite::{Definition, Embedding, factor};
use crate::field::{Code, Field, Gf};
use crate::linalg::{Matrix, Subspace};
use crate::recognise::cartan::{self, Setback};
use crate::recognise::form::{Form, lcm};
use crate::recognise::killing::Killing;
use crate::recognise::verdict::{Twist, Verdict};
use crate::recognise::{realise, simple};

/// The tori among which the one with the least splitting field is chosen.
const SAMPLES: usize = 40;

/// A torus with the degree of the field that its eigenvalues generate.
struct Sample<T: Code> {
    torus: Subspace<Gf<T>>,
    degree: usize,
}

/// Whether the extension of this degree is within the limits.
fn has_extension<T: Code>(field: &Gf<T>, degree: usize) -> bool {
    Definition::checked_order(field.characteristic(), field.degree().saturating_mul(degree)).is_ok()
}

/// The form of the algebra, from a torus of the subalgebra in which a descent ended. `None` if that was undecided.
pub fn examine<T: Code>(
    algebra: &Algebra<Gf<T>>,
    levi: &Subspace<Gf<T>>,
    expected: Expected,
    rng: &mut Random,
) -> Result<Option<Form>, Verdict> {
    monitor::stage(c"looking for a twist");
    let field = algebra.field();
    let Some(Sample { torus, degree }) = best_torus(algebra, levi, rng) else { return Ok(None) };

    let has_killing_test = field.characteristic() > algebra.dimension().max(3) as u64;
    if !has_extension(field, degree) && has_killing_test {
        Killing::of_reductive(algebra)?;
        if torus.dimension() == levi.dimension() {
            return Err(Twist::Unnamed { degree }.into());
        }
    }

    // Root lines can need a larger field than eigenvalues do.
    let multiples = (degree.max(2)..).step_by(degree);
    for degree in multiples.take_while(|&degree| has_extension(field, degree)) {
        let definition = Definition::new(field.characteristic(), field.degree() * degree, None)?;
        let larger = Gf::<u64>::new(definition, field.level());
        let embedding = Embedding::new(field, &larger)?;
        let extended = algebra.mapped(&larger, |x| embedding.image(x));
        let cartan = torus.basis().mapped(&larger, |x| embedding.image(x));
        match cartan::analyse(&extended, &cartan, rng) {
            Ok(analysis) => {
                let solution = match expected {
                    Expected::Reductive => realise::for_own_datum(&extended, &analysis)?,
                    Expected::Simple => simple::images(&extended, &analysis)?,
                };
                return Ok(frobenius::form(solution, field.order()));
            }
            Err(Setback::IrrationalEigenvalue | Setback::IrrationalLines { .. }) => {}
            Err(Setback::NoTorus | Setback::NotMaximal { .. }) => break,
            Err(Setback::Final(verdict)) => return Err(verdict),
        }
    }
    Ok(None)
}

/// `None` if the subalgebra gives something that is no torus.
fn best_torus<T: Code>(algebra: &Algebra<Gf<T>>, levi: &Subspace<Gf<T>>, rng: &mut Random) -> Option<Sample<T>> {
    let mut best = sample(algebra, levi, rng)?;
    let is_the_only_one = best.torus.dimension() == levi.dimension();
    for tried in 1..SAMPLES {
        // The longer the search, the larger the field that is good enough.
        let is_good_enough = best.degree <= 1 + tried && has_extension(algebra.field(), best.degree);
        if is_the_only_one || is_good_enough {
            break;
        }
        let other = sample(algebra, levi, rng)?;
        if other.degree < best.degree {
            best = other;
        }
    }
    Some(best)
}

fn sample<T: Code>(algebra: &Algebra<Gf<T>>, levi: &Subspace<Gf<T>>, rng: &mut Random) -> Option<Sample<T>> {
    let field = algebra.field();
    let torus = maximal_torus(algebra, levi, rng).ok()?;
    // The degree of the only torus may be reported, so it must be exact. For the others it only guides the choice.
    let is_the_only_one = torus.dimension() == levi.dimension();
    let mut degree = 1;
    for adjoint in algebra.adjoints(&algebra.acting(torus.basis())) {
        let polynomial = match is_the_only_one {
            true => adjoint.minimal_polynomial(rng),
            false => adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng)),
        };
        degree = factor::degrees(field, &polynomial)?.into_iter().fold(degree, lcm);
    }
    Some(Sample { torus, degree })
}
