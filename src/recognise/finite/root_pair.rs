//! Finds two opposite root vectors that are defined over a finite field, inside a Levi subalgebra `M`.
//!
//! A random `x` in `M` lies in a torus on which Frobenius acts as a random element of the Weyl group. That fixes a
//! root with a probability that does not fall with the rank, and then `ad x` has a small eigenspace for an
//! eigenvalue in the field. The pencil of brackets cuts it into root spaces. Every pair is tested before it is used.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::frame::pencil::{self, Cell};
use crate::field::finite::factor;
use crate::field::{Code, Field, Gf, leading};
use crate::linalg::{Matrix, Subspace};
use crate::structure::random_elements;

/// The elements tried in one subalgebra before it is taken to have no pair.
const TRIALS: usize = 120;
/// The trials that an element counts for if it is central, or if it and all before it are nilpotent.
const TELLING: usize = TRIALS / 8;
/// The eigenspaces examined for one element.
const SPACES: usize = 32;
/// A space counts as a weight space once commuting elements with this many random bits have not split it.
const SETTLED: f64 = 10.0;
/// The largest root space, apart from that of the long roots in adjoint C_n, which is not needed.
const LARGEST: usize = 8;

type Space<T> = Subspace<Gf<T>>;
type Kernel<T> = fn(&Matrix<Gf<T>>) -> Space<T>;

/// A vector as a row, with its adjoint.
struct Element<T: Code> {
    vector: Matrix<Gf<T>>,
    adjoint: Matrix<Gf<T>>,
}

/// Two joint eigenspaces with opposite eigenvalues.
struct Opposites<T: Code> {
    left: Space<T>,
    right: Space<T>,
}

/// Two such spaces, while they are being cut down to weight spaces.
struct Candidate<T: Code> {
    spaces: Opposites<T>,
    /// The centraliser of the elements that cut them out, which keeps them. `None` for the first element alone.
    centraliser: Option<Space<T>>,
    /// The random bits of the elements that have failed to split them.
    resisted: f64,
}

/// The Levi subalgebra in which the descent ends.
pub fn descend<T: Code>(algebra: &Algebra<Gf<T>>, rng: &mut Random) -> Space<T> {
    let mut levi = Subspace::whole(algebra.field(), algebra.dimension());
    while let Some(smaller) = (Finder { algebra, levi: &levi }).step(rng) {
        levi = smaller;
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
    if field.order() <= 3 {
        return (0..field.order()).map(T::new).collect();
    }
    let polynomial = matrix.annihilator_of(&Matrix::random(field, 1, matrix.rows(), rng));
    factor::roots(field, &polynomial, rng)
}

impl<T: Code> Finder<'_, T> {
    fn is_binary(&self) -> bool {
        self.algebra.field().characteristic() == 2
    }

    /// In simply connected C_n in characteristic 2, nearly every element has a nilpotent part on each root space.
    fn kernel(&self) -> Kernel<T> {
        if self.is_binary() { Matrix::generalised_kernel } else { Matrix::kernel }
    }

    fn random_adjoint(&self, within: &Space<T>, rng: &mut Random) -> Matrix<Gf<T>> {
        self.algebra.adjoint(random_elements(within, 1, rng).entries())
    }

    /// A smaller Levi subalgebra, if random elements lead to a pair.
    fn step(&self, rng: &mut Random) -> Option<Space<T>> {
        let mut failures = 0;
        let mut all_nilpotent = true;
        while failures < TRIALS {
            let adjoint = self.levi.restrict(&self.random_adjoint(self.levi, rng));
            if adjoint.is_zero() {
                failures += TELLING;
                continue;
            }
            if let Some(smaller) = self.smaller_levi(&adjoint, rng) {
                return Some(smaller);
            }
            all_nilpotent = all_nilpotent && adjoint.is_nilpotent();
            failures += if all_nilpotent { TELLING } else { 1 };
        }
        None
    }

    /// `adjoint` is that of an element of `M`, on `M`.
    fn smaller_levi(&self, adjoint: &Matrix<Gf<T>>, rng: &mut Random) -> Option<Space<T>> {
        let field = adjoint.field();
        let mut values = eigenvalues(adjoint, rng);
        values.retain(|value| !value.is_zero() && *value <= field.neg(value));
        let mut budget = SPACES;
        for value in values {
            let Some(spaces) = opposite_eigenspaces([self.levi; 2], [adjoint; 2], &value, self.kernel()) else {
                continue;
            };
            let mut pending = vec![Candidate { spaces, centraliser: None, resisted: 0.0 }];
            while let Some(candidate) = pending.pop() {
                budget = budget.checked_sub(1)?;
                let spaces = &candidate.spaces;
                // In characteristic 2, two roots can share a coroot but not a weight. A pair that mixes them would
                // pass the tests below, so a space with more than two roots must first resist being split.
                let is_settled = candidate.resisted >= SETTLED || spaces.left.dimension() <= 2;
                let forms = if is_settled || !self.is_binary() { self.forms(spaces) } else { None };
                if let Some(forms) = forms {
                    let cells = pencil::split(forms, spaces.left.dimension(), self.is_binary(), rng);
                    let smaller = cells.iter().flatten().find_map(|cell| self.normaliser(&self.pair(cell, spaces)?));
                    if smaller.is_some() {
                        return smaller;
                    }
                } else if !is_settled {
                    pending.extend(self.cut(candidate, adjoint, rng));
                }
            }
        }
        None
    }

    /// Splits a candidate by a random element that commutes with those before. `first` is the first of those.
    fn cut(&self, candidate: Candidate<T>, first: &Matrix<Gf<T>>, rng: &mut Random) -> Vec<Candidate<T>> {
        let Candidate { spaces: Opposites { left, right }, centraliser, resisted } = candidate;
        let kernel = self.kernel();
        let centraliser = centraliser.unwrap_or_else(|| self.levi.with_coordinates(&kernel(first)));
        let adjoint = self.random_adjoint(&centraliser, rng);
        let smaller = centraliser.with_coordinates(&kernel(&centraliser.restrict(&adjoint)));
        let (on_left, on_right) = (left.restrict(&adjoint), right.restrict(&adjoint));
        let mut candidates = Vec::new();
        for value in eigenvalues(&on_left, rng) {
            let found =
                opposite_eigenspaces([&left, &right], [&on_left, &on_right], &value, Matrix::generalised_kernel);
            let Some(spaces) = found else { continue };
            let is_unsplit = spaces.left.dimension() == left.dimension();
            let resisted = if is_unsplit { resisted + first.field().random_bits() } else { 0.0 };
            candidates.push(Candidate { spaces, centraliser: Some(smaller.clone()), resisted });
        }
        candidates
    }

    /// The coordinates of the bracket as forms on two spaces, if they are small and no vector is in every radical.
    fn forms(&self, Opposites { left, right }: &Opposites<T>) -> Option<Matrix<Gf<T>>> {
        let (size, d) = (left.dimension(), self.algebra.dimension());
        if size > LARGEST {
            return None;
        }
        let mut brackets = Matrix::zero(self.algebra.field(), 0, d);
        for more in self.algebra.brackets_with(left.basis(), right.basis()) {
            brackets = brackets.stacked(&more);
        }
        let is_nondegenerate = brackets.clone().reshaped(size, size * d).rank() == size;
        is_nondegenerate.then(|| brackets.transposed())
    }

    /// Two vectors of the cell that pass the tests for opposite root vectors.
    fn pair(&self, cell: &Cell<Gf<T>>, spaces: &Opposites<T>) -> Option<[Element<T>; 2]> {
        let place = leading(cell.form.entries())?;
        let size = cell.form.cols();
        let element = |coordinates: Matrix<Gf<T>>, space: &Space<T>| {
            let vector = coordinates.times(space.basis());
            Element { adjoint: self.algebra.adjoint(vector.entries()), vector }
        };
        let e = element(cell.left.select_rows([place / size]), &spaces.left);
        let f = element(cell.right.select_rows([place % size]), &spaces.right);
        if self.is_binary() {
            return made_nilpotent(e, f);
        }
        // A long root vector is extremal: the image of (ad e)^2 is its own line.
        let twice = |x: &Element<T>, rows: &Matrix<Gf<T>>| rows.times(&x.adjoint).times(&x.adjoint);
        let is_extremal = |x: &Element<T>| x.vector.row_space().contains(&twice(x, self.levi.basis()));
        let is_hyperbolic = !twice(&e, &f.vector).is_zero();
        (is_hyperbolic && is_extremal(&e) && is_extremal(&f)).then_some([e, f])
    }

    /// The normaliser of the two lines in `M`, if it is smaller.
    fn normaliser(&self, [e, f]: &[Element<T>; 2]) -> Option<Space<T>> {
        let modulo_line = |x: &Element<T>| x.vector.row_space().reduce(self.levi.basis().times(&x.adjoint));
        let normaliser = self.levi.with_coordinates(&modulo_line(e).beside(&modulo_line(f)).kernel());
        (normaliser.dimension() < self.levi.dimension()).then_some(normaliser)
    }
}

/// In characteristic 2, a cell spans an `sl2` with its coroot `h`, and adding a multiple of `h` makes any of its
/// vectors nilpotent.
fn made_nilpotent<T: Code>(e: Element<T>, f: Element<T>) -> Option<[Element<T>; 2]> {
    let field = e.vector.field().clone();
    let h = Element { vector: f.vector.times(&e.adjoint), adjoint: e.adjoint.commutator(&f.adjoint) };
    // The square of an adjoint, as a multiple of ad h.
    let square = |x: &Element<T>| field.ratio(x.adjoint.times(&x.adjoint).entries(), h.adjoint.entries());
    let scale = square(&h).filter(|scale| !scale.is_zero())?;
    let shifted = |x: Element<T>| {
        let shift = field.square_root(&field.div(&square(&x)?, &scale));
        let commutes_with_h = h.vector.times(&x.adjoint).is_zero();
        commutes_with_h.then(|| Element {
            vector: x.vector.plus_scaled(&shift, &h.vector),
            adjoint: x.adjoint.plus_scaled(&shift, &h.adjoint),
        })
    };
    Some([shifted(e)?, shifted(f)?])
}

/// The eigenspace of the first matrix for `value` and of the second for its negative, if they match in size.
fn opposite_eigenspaces<T: Code>(
    [left, right]: [&Space<T>; 2],
    [on_left, on_right]: [&Matrix<Gf<T>>; 2],
    value: &T,
    kernel: Kernel<T>,
) -> Option<Opposites<T>> {
    let field = on_left.field();
    let left = left.with_coordinates(&kernel(&on_left.shifted(value)));
    if left.dimension() == 0 {
        return None;
    }
    let right = match field.characteristic() {
        2 => left.clone(),
        _ => right.with_coordinates(&kernel(&on_right.shifted(&field.neg(value)))),
    };
    (left.dimension() == right.dimension()).then_some(Opposites { left, right })
}
