//! Proves an algebra in characteristic 0 reductive, with its absolute type, at one place and with no Killing form.
//!
//! Let the reduction of `L` be a sum `S` of simple Chevalley algebras and a centre of dimension `z`, for `p > 3`. The radical
//! of `L` reduces to a solvable ideal, so it has dimension at most `z`. If the centre of `L` has that dimension, `L` is
//! reductive. The centre must be checked: `[x, y] = p y` reduces to an abelian algebra. By Hensel's lemma a split Cartan
//! subalgebra of `S` lifts with its root lines, and the strings of roots show the same root system in both.

use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::datum::realise;
use crate::field::places::Place;
use crate::field::{Field, source};
use crate::linalg::Matrix;
use crate::linalg::lifting::Lifts;
use crate::roots::RootDatum;
use crate::torus::finite::form_at_first_try;
use crate::torus::{TorusSearch, candidate};

/// The places that are tried, before the Killing form decides.
const TRIES: usize = 3;

pub struct Reductive<F: Lifts> {
    /// Over the closure.
    pub datum: RootDatum,
    /// Known only if the algebra is not plainly split.
    pub centre: Option<Matrix<F>>,
}

impl<F: Lifts> Reductive<F> {
    pub fn is_plainly_split(&self) -> bool {
        self.centre.is_none()
    }
}

/// For an algebra that has passed the test of the Jacobi identity. `None` proves nothing.
pub fn at_first_try<F: Lifts + TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Reductive<F>> {
    let sparse = algebra.of_sparse_matrices();
    let fastest = sparse.as_ref().unwrap_or(algebra);
    if fastest.has_table()
        && let Some(analysis) = candidate::in_plain_sight(fastest, rng)
    {
        return Some(Reductive { datum: realise::for_own_datum(fastest, &analysis).ok()?.datum, centre: None });
    }
    by_one_place(algebra, fastest, rng)
}

/// The two algebras have one table. Matrices give the search at a place a head start, and `fastest` gives adjoints.
#[inline(never)]
pub fn by_one_place<F: Lifts>(algebra: &Algebra<F>, fastest: &Algebra<F>, rng: &mut Random) -> Option<Reductive<F>> {
    let reductions = source::moderate_first_tries(algebra.field()).filter_map(|place| {
        monitor::stage(c"reducing modulo a prime");
        Some((place.field().characteristic() as usize, algebra.at(&place)?))
    });
    let datum = reductions.take(TRIES).find_map(|(p, reduced)| {
        let datum = form_at_first_try(&reduced, rng)?.datum;
        let is_sum = datum.system().components().iter().all(|component| component.kind.determinant() % p != 0);
        is_sum.then_some(datum)
    })?;
    let centre = centre(fastest, datum.rank() - datum.system().rank(), rng)?;
    Some(Reductive { datum, centre: Some(centre) })
}

/// So many independent central elements. Two random elements of a reductive algebra have no others as their centraliser.
#[inline(never)]
fn centre<F: Lifts>(algebra: &Algebra<F>, dimension: usize, rng: &mut Random) -> Option<Matrix<F>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    if dimension == 0 {
        return Some(Matrix::zero(field, 0, d));
    }
    monitor::stage(c"finding the centre");
    let pair = Matrix::random(field, 2, d, rng);
    let both = algebra.adjoints(&pair).reduce(|first, second| first.beside(&second))?;
    let centraliser = both.kernel().into_basis().tidied();
    let is_central = algebra.adjoints(&algebra.acting(&centraliser)).all(|adjoint| adjoint.is_zero());
    (is_central && centraliser.rows() == dimension).then_some(centraliser)
}
