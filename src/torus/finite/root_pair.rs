//! Finds two opposite root vectors that are defined over a finite field, inside a Levi subalgebra `M`.
//!
//! A random `x` in `M` lies in a torus on which Frobenius acts as a random element of the Weyl group. That fixes a
//! root with a probability that does not fall with the rank, and then `ad x` has a small eigenspace for an
//! eigenvalue in the field. The pencil of brackets cuts it into root spaces. Every pair is tested before it is used.

use super::adjoints::Adjoints;
use crate::algebra::Algebra;
use crate::base::Random;
use crate::chevalley::frame::pencil::{self, Cell};
use crate::chevalley::{Anomaly, Finding};
use crate::field::finite::factor;
use crate::field::{Element as _, Finite, leading};
use crate::linalg::{Matrix, Subspace};
use crate::verdict::Verdict;

/// The elements tried in one subalgebra before it is taken to have no pair.
const TRIALS: usize = 120;
/// After so many of them, it is worth asking whether the algebra is reductive at all.
const DOUBTFUL: usize = 12;
/// The trials that an element counts for if it is central, or if it and all before it are nilpotent.
const TELLING: usize = TRIALS / 8;
/// The eigenspaces examined for one element.
const SPACES: usize = 32;
/// A space counts as a weight space once commuting elements with this many random bits have not split it.
const SETTLED: f64 = 10.0;
/// The random rows on which an identity between adjoints is tested.
const PROBES: usize = 16;
/// The largest root space, apart from that of the long roots in adjoint C_n, which is not needed.
const LARGEST: usize = 8;

type Space<F> = Subspace<F>;
type Kernel<F> = fn(&Matrix<F>) -> Space<F>;

/// A vector as a row, with its adjoint.
struct Element<F: Finite> {
    vector: Matrix<F>,
    adjoint: Matrix<F>,
}

/// Two joint eigenspaces with opposite eigenvalues.
struct Opposites<F: Finite> {
    left: Space<F>,
    right: Space<F>,
}

/// Two such spaces, while they are being cut down to weight spaces.
struct Candidate<F: Finite> {
    spaces: Opposites<F>,
    /// The centraliser of the elements that cut them out, which keeps them. `None` for the first element alone.
    centraliser: Option<Space<F>>,
    /// The random bits of the elements that have failed to split them.
    resisted: f64,
}

/// Where a descent ends.
pub struct DescentEnd<F: Finite> {
    pub subalgebra: Space<F>,
    /// Whether all the elements that were tried in it are central in it.
    pub seems_abelian: bool,
}

pub fn descend<F: Finite>(algebra: &Algebra<F>, levi: Space<F>, rng: &mut Random) -> DescentEnd<F> {
    descend_warily(algebra, levi, &|_| Ok(()), rng).expect("the check never fails")
}

/// The same, with a check that runs once if pairs prove hard to find.
#[inline(never)]
pub fn descend_warily<F: Finite>(
    algebra: &Algebra<F>,
    mut levi: Space<F>,
    check: &dyn Fn(&mut Random) -> Result<(), Verdict>,
    rng: &mut Random,
) -> Result<DescentEnd<F>, Verdict> {
    let mut adjoints = Adjoints::new(algebra);
    let mut is_checked = false;
    loop {
        let finder = Finder { adjoints: &adjoints, levi: &levi };
        let mut tally = Tally::new();
        let mut step = finder.step(&mut tally, DOUBTFUL, rng);
        if let Step::End { seems_abelian } = step {
            if !seems_abelian && !std::mem::replace(&mut is_checked, true) {
                check(rng)?;
            }
            step = finder.step(&mut tally, TRIALS, rng);
        }
        match step {
            Step::Smaller(smaller) => levi = smaller,
            Step::End { seems_abelian } => return Ok(DescentEnd { subalgebra: levi, seems_abelian }),
        }
        adjoints.narrow(&levi);
    }
}

/// What the elements that gave no pair in one subalgebra have shown.
struct Tally {
    failures: usize,
    all_central: bool,
    all_nilpotent: bool,
}

impl Tally {
    fn new() -> Self {
        Self { failures: 0, all_central: true, all_nilpotent: true }
    }
}

/// One step of a descent. If there is none, whether the subalgebra seems abelian.
pub fn step<F: Finite>(algebra: &Algebra<F>, levi: &Space<F>, rng: &mut Random) -> Result<Space<F>, bool> {
    let mut adjoints = Adjoints::new(algebra);
    adjoints.narrow(levi);
    match (Finder { adjoints: &adjoints, levi }).step(&mut Tally::new(), TRIALS, rng) {
        Step::Smaller(smaller) => Ok(smaller),
        Step::End { seems_abelian } => Err(seems_abelian),
    }
}

enum Step<F: Finite> {
    Smaller(Space<F>),
    End { seems_abelian: bool },
}

struct Finder<'a, F: Finite> {
    adjoints: &'a Adjoints<'a, F>,
    levi: &'a Space<F>,
}

/// Some eigenvalues that lie in the field; nearly all, if the field is large.
pub fn eigenvalues<F: Finite>(matrix: &Matrix<F>, rng: &mut Random) -> Vec<F::Elem> {
    let field = matrix.field();
    if field.small_size() <= 3 {
        return field.elements().collect();
    }
    let polynomial = matrix.annihilator_of(&Matrix::random(field, 1, matrix.rows(), rng));
    factor::roots(field, &polynomial, rng)
}

/// The eigenspaces over the field, and what they leave. A twisted form can have rational and irrational root lines in
/// one weight space, as `su3` has in characteristic 3.
#[inline(never)]
fn rational_eigenspaces<F: Finite>(matrix: &Matrix<F>, rng: &mut Random) -> Result<Vec<Space<F>>, Finding> {
    let mut spaces = Vec::new();
    let mut rest = Matrix::identity(matrix.field(), matrix.rows());
    for value in factor::roots(matrix.field(), &matrix.minimal_polynomial(rng), rng) {
        let singular = matrix.shifted(&value);
        spaces.push(singular.kernel());
        rest = rest.times(&singular);
    }
    let rest = rest.row_space();
    let sum = spaces.iter().fold(rest.basis().clone(), |sum, space| sum.stacked(space.basis()));
    if spaces.is_empty() || sum.rank() < matrix.rows() {
        return Err(Anomaly::NoRootLines.into());
    }
    spaces.extend((rest.dimension() > 0).then_some(rest));
    Ok(spaces)
}

impl<F: Finite> Finder<'_, F> {
    fn field(&self) -> &F {
        self.levi.basis().field()
    }

    fn is_binary(&self) -> bool {
        self.field().characteristic() == 2
    }

    /// In simply connected C_n in characteristic 2, nearly every element has a nilpotent part on each root space.
    fn kernel(&self) -> Kernel<F> {
        if self.is_binary() { Matrix::generalised_kernel } else { Matrix::kernel }
    }

    /// Tries random elements until one leads to a pair, and so to a smaller Levi subalgebra.
    #[inline(never)]
    fn step(&self, tally: &mut Tally, trials: usize, rng: &mut Random) -> Step<F> {
        while tally.failures < trials {
            for adjoint in self.adjoints.of(&self.levi.random_elements(self.adjoints.batch(), rng)) {
                let restricted = self.levi.restrict(&adjoint);
                if restricted.is_zero() {
                    tally.failures += TELLING;
                    continue;
                }
                if let Some(smaller) = self.smaller_levi(&restricted, rng) {
                    return Step::Smaller(smaller);
                }
                tally.all_central = false;
                tally.all_nilpotent = tally.all_nilpotent && restricted.is_nilpotent();
                tally.failures += if tally.all_nilpotent { TELLING } else { 1 };
            }
        }
        Step::End { seems_abelian: tally.all_central }
    }

    /// `adjoint` is that of an element of `M`, on `M`.
    #[inline(never)]
    fn smaller_levi(&self, adjoint: &Matrix<F>, rng: &mut Random) -> Option<Space<F>> {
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
                let is_worth_trying = (is_settled || !self.is_binary()) && spaces.left.dimension() <= LARGEST;
                let acting = is_worth_trying.then(|| Acting::new(self.adjoints, spaces));
                if let Some(acting) = acting
                    && let Some(forms) = acting.forms(spaces)
                {
                    let cells =
                        pencil::split(forms, spaces.left.dimension(), self.is_binary(), rational_eigenspaces, rng);
                    for cell in cells.iter().flatten() {
                        let smaller = self.pair(cell, spaces, &acting, rng).and_then(|pair| self.normaliser(&pair));
                        if smaller.is_some() {
                            return smaller;
                        }
                    }
                } else if !is_settled {
                    pending.extend(self.cut(candidate, adjoint, rng));
                }
            }
        }
        None
    }

    /// Splits a candidate by a random element that commutes with those before. `first` is the first of those.
    #[inline(never)]
    fn cut(&self, candidate: Candidate<F>, first: &Matrix<F>, rng: &mut Random) -> Vec<Candidate<F>> {
        let Candidate { spaces: Opposites { left, right }, centraliser, resisted } = candidate;
        let kernel = self.kernel();
        let centraliser = centraliser.unwrap_or_else(|| self.levi.with_coordinates(&kernel(first)));
        let adjoint = self.adjoints.of_one(&centraliser.random_elements(1, rng));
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

    /// Two vectors of the cell that pass the tests for opposite root vectors.
    #[inline(never)]
    fn pair(
        &self,
        cell: &Cell<F>,
        spaces: &Opposites<F>,
        acting: &Acting<F>,
        rng: &mut Random,
    ) -> Option<[Element<F>; 2]> {
        let place = leading(cell.form.entries())?;
        let size = cell.form.cols();
        let element = |coordinates: Matrix<F>, space: &Space<F>| {
            let vector = coordinates.times(space.basis());
            Element { adjoint: acting.adjoint(&vector).unwrap_or_else(|| self.adjoints.of_one(&vector)), vector }
        };
        let e = element(cell.left.select_rows([place / size]), &spaces.left);
        let f = element(cell.right.select_rows([place % size]), &spaces.right);
        if self.is_binary() {
            return self.made_nilpotent(e, f, rng);
        }
        // A long root vector is extremal: the image of (ad e)^2 is its own line.
        let probes = self.levi.random_elements(PROBES, rng);
        let is_extremal = |x: &Element<F>| x.vector.row_space().contains(&x.twice(&probes));
        let is_hyperbolic = !e.twice(&f.vector).is_zero();
        (is_hyperbolic && is_extremal(&e) && is_extremal(&f)).then_some([e, f])
    }

    /// In characteristic 2, a cell spans an `sl2` with its coroot `h`, and adding a multiple of `h` makes any of its
    /// vectors nilpotent. The tests look at the whole algebra, since `h` may be central in `M`.
    #[inline(never)]
    fn made_nilpotent(&self, e: Element<F>, f: Element<F>, rng: &mut Random) -> Option<[Element<F>; 2]> {
        let field = self.field();
        let coroot = f.vector.times(&e.adjoint);
        if !coroot.times(&e.adjoint).is_zero() || !coroot.times(&f.adjoint).is_zero() {
            return None;
        }
        let probes = Matrix::random(field, PROBES, coroot.cols(), rng);
        let on_probes = |first: &Element<F>, second: &Element<F>| probes.times(&first.adjoint).times(&second.adjoint);
        let once = on_probes(&e, &f).minus(&on_probes(&f, &e));
        // The square of an adjoint, as a multiple of ad h.
        let square = |x: &Element<F>| field.ratio(x.twice(&probes).entries(), once.entries());
        let (square_of_e, square_of_f) = (square(&e)?, square(&f)?);
        let h = Element { adjoint: self.adjoints.of_one(&coroot), vector: coroot };
        let scale = square(&h).filter(|scale| !scale.is_zero())?;
        let shifted = |x: Element<F>, square: F::Elem| {
            let shift = field.square_root(&field.div(&square, &scale));
            Element {
                vector: x.vector.plus_scaled(&shift, &h.vector),
                adjoint: x.adjoint.plus_scaled(&shift, &h.adjoint),
            }
        };
        Some([shifted(e, square_of_e), shifted(f, square_of_f)])
    }

    /// The normaliser of the two lines in `M`, if it is smaller.
    #[inline(never)]
    fn normaliser(&self, [e, f]: &[Element<F>; 2]) -> Option<Space<F>> {
        let modulo_line = |x: &Element<F>| x.vector.row_space().reduce(self.levi.times(&x.adjoint));
        // The images lie in M, so its pivots show them.
        let [of_e, of_f] = [e, f].map(|x| self.levi.coordinates(&modulo_line(x)));
        let normaliser = self.levi.with_coordinates(&of_e.beside(&of_f).kernel());
        (normaliser.dimension() < self.levi.dimension()).then_some(normaliser)
    }
}

impl<F: Finite> Element<F> {
    /// The rows under the square of the adjoint.
    fn twice(&self, rows: &Matrix<F>) -> Matrix<F> {
        rows.times(&self.adjoint).times(&self.adjoint)
    }
}

/// The adjoints of a basis of the left space, and of the right one too if that is a line, from one pass.
struct Acting<F: Finite> {
    vectors: Matrix<F>,
    adjoints: Vec<Matrix<F>>,
}

impl<F: Finite> Acting<F> {
    fn new(source: &Adjoints<F>, Opposites { left, right }: &Opposites<F>) -> Self {
        let mut vectors = left.basis().clone();
        if right.dimension() == 1 && right != left {
            vectors = vectors.stacked(right.basis());
        }
        let adjoints = source.of(&vectors).collect();
        Self { vectors, adjoints }
    }

    /// `None` for a vector outside their span.
    fn adjoint(&self, vector: &Matrix<F>) -> Option<Matrix<F>> {
        let coefficients = self.vectors.solve_left(vector)?;
        let zero = Matrix::zero(vector.field(), vector.cols(), vector.cols());
        let terms = coefficients.entries().iter().zip(&self.adjoints);
        Some(terms.fold(zero, |sum, (coefficient, adjoint)| sum.plus_scaled(coefficient, adjoint)))
    }

    /// The coordinates of the bracket as forms on the two spaces, if no vector is in every radical.
    fn forms(&self, Opposites { left, right }: &Opposites<F>) -> Option<Matrix<F>> {
        let (size, d) = (left.dimension(), self.vectors.cols());
        let mut brackets = Matrix::zero(self.vectors.field(), 0, d);
        for adjoint in &self.adjoints[..size] {
            brackets = brackets.stacked(&right.basis().times(adjoint));
        }
        let is_nondegenerate = brackets.clone().reshaped(size, size * d).rank() == size;
        is_nondegenerate.then(|| brackets.transposed())
    }
}

/// The eigenspace of the first matrix for `value` and of the second for its negative, if they match in size.
#[inline(never)]
fn opposite_eigenspaces<F: Finite>(
    [left, right]: [&Space<F>; 2],
    [on_left, on_right]: [&Matrix<F>; 2],
    value: &F::Elem,
    kernel: Kernel<F>,
) -> Option<Opposites<F>> {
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
