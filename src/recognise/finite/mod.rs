//! Finds a split Cartan subalgebra over a finite field, or names the twisted form.
//!
//! Two opposite root vectors that are defined over the field determine a cocharacter. The normaliser of their lines
//! is its centraliser: a Levi subalgebra, which is split if the algebra is. So we descend through such pairs until
//! none is left, and take a maximal torus of what remains. This needs no regular element, and it cannot fall for a
//! torus that merely has its eigenvalues in the field, since only a frame counts as success.

mod root_pair;
mod torus;
mod twisted;

pub use twisted::Twisted;

use super::{Search, cartan, solve};
use crate::algebra::Algebra;
use crate::base::{Random, Result, Status, monitor, refuse};
use crate::chevalley::Analysis;
use crate::field::{Code, Gf};
use crate::linalg::Subspace;
use crate::roots::RootDatum;

/// The tori tried at the end of a descent. In characteristic 2, a factor B_n can spoil half of them.
const TORI: usize = 8;

enum Form<T: Code> {
    Split(Box<Analysis<Gf<T>>>),
    Twisted(Twisted),
}

/// What the failed descents have shown about the algebra.
#[derive(Clone, Copy, PartialEq)]
enum Known {
    Nothing,
    CentralProduct,
    Split,
}

impl Known {
    /// The descents before giving up.
    fn descents(self) -> usize {
        match self {
            Self::Nothing => 12,
            Self::CentralProduct => 48,
            Self::Split => 400,
        }
    }
}

fn classify<T: Code>(algebra: &Algebra<Gf<T>>, rng: &mut Random) -> Result<Form<T>> {
    if let Some(analysis) = cartan::in_plain_sight(algebra, rng) {
        return Ok(Form::Split(analysis.into()));
    }
    let (mut descents, mut known) = (0, Known::Nothing);
    while descents < known.descents() {
        monitor::stage(c"searching for a split Cartan subalgebra");
        let levi = root_pair::descend(algebra, rng);
        if let Some(analysis) = split_torus(algebra, &levi, rng)? {
            return Ok(Form::Split(analysis.into()));
        }
        if descents == 0 {
            algebra.check_jacobi(rng)?;
            torus::check_plausible(algebra, rng)?;
        }
        if known == Known::Nothing {
            known = match twisted::examine(algebra, &levi, rng) {
                Ok(Some(form)) if form.degree > 1 => return Ok(Form::Twisted(form)),
                Ok(Some(_)) => Known::Split,
                Ok(None) => Known::Nothing,
                // A central product has no name, but the caller may have its datum, so the search goes on.
                Err(error) if error.status == Status::Unsupported => Known::CentralProduct,
                Err(error) => return Err(error),
            };
        }
        descents += 1;
    }
    let outlook = match known {
        Known::Split => "although the algebra is split",
        Known::CentralProduct => "and the algebra is a central product, whose twisted forms are not recognised",
        Known::Nothing => "and no torus that was tried splits over a field below 2^64 elements",
    };
    refuse!(GaveUp, "no split Cartan subalgebra was found, {outlook}; pass H, or try another seed")
}

fn split_torus<T: Code>(
    algebra: &Algebra<Gf<T>>,
    levi: &Subspace<Gf<T>>,
    rng: &mut Random,
) -> Result<Option<Analysis<Gf<T>>>> {
    for _ in 0..TORI {
        // A bad pair can leave a subalgebra that holds no maximal torus, so its faults prove nothing.
        let Ok(torus) = torus::maximal_torus(algebra, levi.clone(), rng) else { break };
        match cartan::analyse(algebra, torus.basis(), rng) {
            Ok(analysis) => return Ok(Some(analysis)),
            Err(error) if error.status == Status::NotSplit && torus.dimension() < levi.dimension() => {}
            Err(error) if matches!(error.status, Status::NotSplit | Status::NotCartan) => break,
            Err(error) => return Err(error),
        }
    }
    Ok(None)
}

/// The datum over the closure, and the degree of the least field that splits the algebra.
pub fn absolute_form<T: Code>(algebra: &Algebra<Gf<T>>, rng: &mut Random) -> Result<Twisted> {
    match classify(algebra, rng)? {
        Form::Split(analysis) => {
            solve::certified(algebra, &analysis).map(|solution| Twisted::trivially(solution.datum))
        }
        Form::Twisted(form) => Ok(form),
    }
}

impl<T: Code> Search for Gf<T> {
    fn search(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Analysis<Self>> {
        match classify(algebra, rng)? {
            Form::Split(analysis) => Ok(*analysis),
            Form::Twisted(Twisted { datum, name, degree, .. }) => refuse!(
                NotSplit,
                "the algebra is the twisted form {name} of {datum}, with splitting degree {degree}: extend the scalars from {} to its extension of degree {degree}",
                algebra.field()
            ),
        }
    }

    fn absolute_type(algebra: &Algebra<Self>, rng: &mut Random) -> Result<RootDatum> {
        absolute_form(algebra, rng).map(|form| form.datum)
    }

    fn lies_in_larger_torus(
        algebra: &Algebra<Self>,
        torus: &Subspace<Self>,
        centraliser: Subspace<Self>,
        rng: &mut Random,
    ) -> Result<bool> {
        let extra = torus.complement_in(torus::maximal_torus(algebra, centraliser, rng)?.basis());
        Ok(algebra.adjoints(extra.basis()).any(|adjoint| adjoint.is_semisimple(rng)))
    }
}
