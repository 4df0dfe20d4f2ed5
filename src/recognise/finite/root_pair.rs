//! Finds two opposite root vectors that are defined over a finite field, inside a Levi subalgebra `M`.
//!
//! A random `x` in `M` lies in a torus on which Frobenius acts as a random element of the Weyl group. That fixes a
//! root with a probability that does not fall with the rank, and then `ad x` has a small eigenspace for an
//! eigenvalue in the field. The pencil of brackets cuts it into root spaces. Every pair is tested before it is used.

use super::torus::{generalised_kernel, random_elements};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::frame::pencil;
use crate::field::finite::factor;
use crate::field::{Code, Field, Gf, leading};
use crate::linalg::{Matrix, Subspace};

/// The elements tried in one subalgebra before it is taken to have no pair.
const TRIALS: usize = 120;
/// The eigenspaces examined for one element.
const SPACES: usize = 32;
/// A space counts as a weight space once commuting elements with this many random bits have not split it.
const SETTLED: f64 = 10.0;
/// The largest root space, apart from that of the long roots in adjoint C_n, which is not needed.
const LARGEST: usize = 8;

type Space<T> = Subspace<Gf<T>>;
/// Two root vectors, each as a row and with its adjoint.
type Pair<T> = [(Matrix<Gf<T>>, Matrix<Gf<T>>); 2];

/// The Levi subalgebra in which the descent ends.
pub fn descend<T: Code>(algebra: &Algebra<Gf<T>>, rng: &mut Random) -> Space<T> {
    let (mut levi, mut failures) = (Subspace::whole(algebra.field(), algebra.dimension()), 0);
    while failures < TRIALS {
        let adjoint = levi.restrict(&algebra.adjoint(random_elements(&levi, 1, rng).entries()));
        // Central elements are good evidence that nothing is left to do.
        failures += if adjoint.is_zero() { TRIALS / 8 } else { 1 };
        if let Some(smaller) = (Finder { algebra, levi: &levi }).smaller_levi(&adjoint, rng) {
            (levi, failures) = (smaller, 0);
        }
    }
    levi
}

struct Finder<'a, T: Code> {
    algebra: &'a Algebra<Gf<T>>,
    levi: &'a Space<T>,
}

/// Some eigenvalues that lie in the field; nearly all, if the field is large.
fn eigenvalues<T: Code>(matrix: &Matrix<Gf<T>>, rng: &mut Random) -> Vec<T> {
    let field = matrix.field();
    match field.order() {
        q @ ..=3 => (0..q).map(T::new).collect(),
        _ => factor::roots(field, &matrix.annihilator_of(&Matrix::random(field, 1, matrix.rows(), rng)), rng),
    }
}

impl<T: Code> Finder<'_, T> {
    /// `adjoint` is that of an element of `M`, on `M`.
    fn smaller_levi(&self, adjoint: &Matrix<Gf<T>>, rng: &mut Random) -> Option<Space<T>> {
        let field = adjoint.field();
        let values =
            eigenvalues(adjoint, rng).into_iter().filter(|value| !value.is_zero() && *value <= field.neg(value));
        let (mut budget, binary) = (SPACES, field.characteristic() == 2);
        // In simply connected C_n in characteristic 2, nearly every element has a nilpotent part on each root space.
        let kernel = if binary { generalised_kernel } else { Matrix::kernel };
        for value in values {
            let found = opposite_eigenspaces([self.levi; 2], [adjoint; 2], &value, kernel);
            let mut pending = Vec::from_iter(found.map(|spaces| (spaces, None, 0.0)));
            // Each pair of spaces is kept by the centraliser of the elements that cut it out.
            while let Some((spaces, centraliser, tested)) = pending.pop() {
                budget = budget.checked_sub(1)?;
                // In characteristic 2, two roots can share a coroot but not a weight. A pair that mixes them would
                // pass the tests below, so a space with more than two roots must first resist being split.
                let settled = tested >= SETTLED || spaces[0].dimension() <= 2;
                if let Some(forms) = (settled || !binary).then(|| self.forms(&spaces)).flatten() {
                    let cells = pencil::split(forms, spaces[0].dimension(), binary, rng);
                    if let Some(smaller) =
                        cells.iter().flatten().find_map(|cell| self.normaliser(&self.pair(cell, &spaces)?))
                    {
                        return Some(smaller);
                    }
                } else if !settled {
                    let centraliser = centraliser.unwrap_or_else(|| self.levi.with_coordinates(&kernel(adjoint)));
                    let other = self.algebra.adjoint(random_elements(&centraliser, 1, rng).entries());
                    let smaller = centraliser.with_coordinates(&kernel(&centraliser.restrict(&other)));
                    let [left, right] = [0, 1].map(|side| spaces[side].restrict(&other));
                    for value in eigenvalues(&left, rng) {
                        let parts =
                            opposite_eigenspaces(spaces.each_ref(), [&left, &right], &value, generalised_kernel);
                        let resisted = parts.as_ref().is_some_and(|parts| parts[0].dimension() == left.rows());
                        pending.extend(parts.map(|parts| {
                            (parts, Some(smaller.clone()), if resisted { tested + field.random_bits() } else { 0.0 })
                        }));
                    }
                }
            }
        }
        None
    }

    /// The coordinates of the bracket as forms on two spaces, if they are small and no vector is in every radical.
    fn forms(&self, [left, right]: &[Space<T>; 2]) -> Option<Matrix<Gf<T>>> {
        let (size, d) = (Some(left.dimension()).filter(|&size| size <= LARGEST)?, self.algebra.dimension());
        let brackets = self.algebra.brackets_with(left.basis(), right.basis());
        let brackets = brackets.fold(Matrix::zero(self.algebra.field(), 0, d), |all, more| all.stacked(&more));
        (brackets.clone().reshaped(size, size * d).rank() == size).then(|| brackets.transposed())
    }

    fn pair(&self, cell: &pencil::Cell<Gf<T>>, spaces: &[Space<T>; 2]) -> Option<Pair<T>> {
        let (field, place, size) = (self.algebra.field(), leading(cell.form.entries())?, cell.form.cols());
        let chosen = [cell.left.select_rows([place / size]), cell.right.select_rows([place % size])];
        let pair =
            [0, 1].map(|side| chosen[side].times(spaces[side].basis())).map(|x| (self.algebra.adjoint(x.entries()), x));
        let [(first, e), (second, f)] = pair;
        if field.characteristic() != 2 {
            // A long root vector is extremal: the image of (ad e)^2 is its own line.
            let extremal = |x: &Matrix<Gf<T>>, adjoint: &Matrix<Gf<T>>| {
                x.row_space().contains(&self.levi.basis().times(adjoint).times(adjoint))
            };
            let hyperbolic = !f.times(&first).times(&first).is_zero();
            return (hyperbolic && extremal(&e, &first) && extremal(&f, &second)).then_some([(e, first), (f, second)]);
        }
        // The cell spans an sl2 with its coroot h, and adding a multiple of h makes any of its vectors nilpotent.
        let (h, coroot) = (f.times(&first), first.commutator(&second));
        let square = |adjoint: &Matrix<Gf<T>>| field.ratio(adjoint.times(adjoint).entries(), coroot.entries());
        let scale = square(&coroot).filter(|scale| !scale.is_zero())?;
        let nilpotent = |x: Matrix<Gf<T>>, adjoint: Matrix<Gf<T>>| {
            let shift = field.square_root(&field.div(&square(&adjoint)?, &scale));
            h.times(&adjoint).is_zero().then(|| (x.plus_scaled(&shift, &h), adjoint.plus_scaled(&shift, &coroot)))
        };
        Some([nilpotent(e, first)?, nilpotent(f, second)?])
    }

    fn normaliser(&self, pair: &Pair<T>) -> Option<Space<T>> {
        let [first, second] =
            pair.each_ref().map(|(x, adjoint)| x.row_space().reduce(self.levi.basis().times(adjoint)));
        Some(self.levi.with_coordinates(&first.beside(&second).kernel()))
            .filter(|smaller| smaller.dimension() < self.levi.dimension())
    }
}

/// The eigenspace of the first matrix for `value` and of the second for its negative, if they match in size.
fn opposite_eigenspaces<T: Code>(
    spaces: [&Space<T>; 2],
    matrices: [&Matrix<Gf<T>>; 2],
    value: &T,
    kernel: fn(&Matrix<Gf<T>>) -> Space<T>,
) -> Option<[Space<T>; 2]> {
    let field = matrices[0].field();
    let eigenspace = |side: usize, value: &T| spaces[side].with_coordinates(&kernel(&matrices[side].shifted(value)));
    let left = Some(eigenspace(0, value)).filter(|left| left.dimension() > 0)?;
    let right = if field.characteristic() == 2 { left.clone() } else { eigenspace(1, &field.neg(value)) };
    (left.dimension() == right.dimension()).then_some([left, right])
}
