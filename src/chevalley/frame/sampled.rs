//! FindRootSpaces and FindFrame over a finite field, from fewer adjoints than `H` has dimensions.
//!
//! About `log_q d^2` random elements of `H` separate the weights. The adjoints that grade the table then show how the
//! rest of `H` acts: if that commutes with the random elements, it keeps each of their eigenspaces.
//!
//! Given the Jacobi identity, a frame from here is exact. Any other outcome is left to the general stages, which
//! name its cause.

use super::Frame;
use crate::algebra::Algebra;
use crate::algebra::graded::{Graded, WeightBasis};
use crate::base::{Random, monitor};
use crate::chevalley::root_spaces::JointEigenspaces;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};

/// The adjoints that grade the table are kept for two uses if they have no more entries than this.
const KEPT: usize = 16 << 20;
/// The further elements that are drawn, one at a time, while two weights seem to share a space.
const SPARES: usize = 3;
/// So many adjoints cost more than copying a few columns out of the table does.
const LONELY: usize = 6;

#[inline(never)]
pub fn frame<F: LinearAlgebra>(algebra: &Algebra<F>, spanning: &Matrix<F>, rng: &mut Random) -> Option<Frame<F>> {
    let (field, d) = (algebra.field(), algebra.dimension());
    // Fewer than d^2 / 2 differences of weights must not vanish, and many of them are proportional.
    let count = (((d * d / 2).max(2).ilog2() + 1) as f64 / field.random_bits()).ceil() as usize;
    if algebra.is_sparse() || count + 1 >= spanning.rows() {
        return None;
    }
    monitor::stage(c"finding the root spaces");
    let cartan = spanning.row_space().into_basis();
    let mut spaces = eigenspaces(algebra, &cartan, count, rng)?;

    monitor::stage(c"grading the table");
    if spaces.rounds() * d * d > KEPT {
        return None;
    }
    let to_eigenbasis = RightFactor::owning(spaces.vectors.inverse()?);
    let adjoints = adjoints_of_sums(algebra, &spaces);
    spaces.weights = weights(&spaces, &cartan, &adjoints, &to_eigenbasis)?;
    super::check_multiplicities(&spaces).ok()?;
    let graded = Graded::from_adjoints(&spaces, &to_eigenbasis, adjoints.into_iter())?;
    let frame = Frame::find(&graded, rng).ok()?;
    frame.has_abelian_cartan(algebra).then_some(frame)
}

/// Matrices that agree with the adjoint of each sum on `H`, and on the spaces that take part in its round.
///
/// In types B and C in characteristic 2, one space is far larger than the others, and has the late rounds to itself. Its
/// brackets with itself and with `H` lie in it and in the space of weight zero, so a few columns of the table give them.
#[inline(never)]
fn adjoints_of_sums<F: LinearAlgebra>(algebra: &Algebra<F>, spaces: &WeightBasis<F>) -> Vec<Matrix<F>> {
    let (sums, rounds) = (spaces.sums(), spaces.rounds());
    let shared = (0..rounds).take_while(|&round| spaces.taking_part(round).count() > 1).count();
    let is_worthwhile = algebra.field().characteristic() == 2 && rounds - shared >= LONELY;
    let Some(largest) = spaces.taking_part(shared).next().filter(|_| is_worthwhile) else {
        return algebra.adjoints(&sums).collect();
    };
    let mut adjoints: Vec<Matrix<F>> = algebra.adjoints(&sums.select_rows(0..shared)).collect();
    let target = spaces.vectors.select_rows(spaces.rows(largest).chain(spaces.rows(spaces.zero()))).row_space();
    let basis = RightFactor::new(target.basis());
    for columns in algebra.adjoint_columns(&sums.select_rows(shared..rounds), target.pivots()) {
        adjoints.push(basis.after(&columns));
    }
    adjoints
}

/// The joint eigenspaces of at least `count` random elements of `H`.
#[inline(never)]
fn eigenspaces<F: LinearAlgebra>(
    algebra: &Algebra<F>,
    cartan: &Matrix<F>,
    count: usize,
    rng: &mut Random,
) -> Option<WeightBasis<F>> {
    let field = algebra.field();
    let elements = |count: usize, rng: &mut Random| Matrix::random(field, count, cartan.rows(), rng).times(cartan);
    // The multiplicities that the roots of a reductive algebra can have. In characteristic 2 they say too little.
    let is_possible = |multiplicity: usize| match field.characteristic() {
        2 => true,
        3 => multiplicity <= 1 || multiplicity == 3,
        _ => multiplicity <= 1,
    };
    let mut spaces = JointEigenspaces::new(algebra, cartan);
    spaces.split_by(&elements(count, rng), rng).ok()?;
    for _ in 0..SPARES {
        if spaces.multiplicities().all(is_possible) {
            break;
        }
        spaces.split_by(&elements(1, rng), rng).ok()?;
    }
    spaces.into_basis().ok()
}

/// The weight of each space on all of `H`, unless `H` fails to act on one of them by scalars.
#[inline(never)]
fn weights<F: LinearAlgebra>(
    spaces: &WeightBasis<F>,
    cartan: &Matrix<F>,
    adjoints: &[Matrix<F>],
    to_eigenbasis: &RightFactor<F>,
) -> Option<Matrix<F>> {
    let field = cartan.field();
    let mut weights = Matrix::zero(field, spaces.spaces(), cartan.rows());
    for (round, adjoint) in adjoints.iter().enumerate() {
        // Row j is [x, h_j], for the sum x of this round.
        let found = to_eigenbasis.after(&cartan.times(adjoint));
        let mut expected = Matrix::zero(field, found.rows(), found.cols());
        for u in spaces.taking_part(round).filter(|&u| u != spaces.zero()) {
            let summand = spaces.starts[u] + round;
            for j in 0..cartan.rows() {
                if round == 0 {
                    weights[(u, j)] = found[(j, summand)].clone();
                }
                expected[(j, summand)] = weights[(u, j)].clone();
            }
        }
        if found != expected {
            return None;
        }
    }
    Some(weights)
}
