//! The closure over a finite field: the least subspace that holds the generators and is stable under their adjoints.
//!
//! Among `N x N` matrices, only a new basis element `[x, y]` is multiplied out. Whether it is new is decided on its
//! *fingerprint* `V [x, y] = (V x) y - (V y) x`, for a few random rows `V`. Many generators are replaced by a few
//! random combinations. Either shortcut can miss an element, so both grow until the certificate holds.

use std::ops::Range;

use super::escaping_brackets;
use crate::algebra::Algebra;
use crate::algebra::ambient::{Ambient, side_by_side, square};
use crate::base::{Random, Result, limits};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor, Subspace};
use crate::module::{Growth, Spinner, spin};

/// The rows of `V` at first.
const PROBES: usize = 8;
/// The generators, or combinations of them, that act at first.
const OPERATORS: usize = 4;
/// The basis elements whose brackets are examined together.
const BATCH: usize = 512;

#[inline(never)]
pub fn closure<F: LinearAlgebra>(ambient: &Ambient<F>, given: &Subspace<F>) -> Result<Subspace<F>> {
    let field = given.basis().field();
    let rng = &mut Random::seeded(0);
    let mut basis = given.basis().clone();
    let mut growth = 1;
    loop {
        let operators = match given.dimension() <= OPERATORS * growth {
            true => given.basis().clone(),
            false => Matrix::random(field, OPERATORS * growth, basis.rows(), rng).times(&basis),
        };
        basis = match ambient {
            Ambient::Algebra(algebra) => with_brackets(&InAlgebra::new(algebra, &operators), basis)?,
            Ambient::Matrices(size) => with_brackets(&InMatrices::new(&operators, *size, PROBES * growth, rng), basis)?,
        };
        let new = basis.select_rows(given.dimension()..basis.rows());
        drop(basis);
        let added = given.reduce(new).row_space();
        let escaping = escaping_brackets(ambient, given, &added)?;
        if escaping.is_zero() {
            return Ok(added);
        }
        basis = given.basis().clone().stacked(added.basis()).stacked(escaping.row_space().basis());
        growth *= 4;
    }
}

/// How some operators act on the elements of the ambient space.
trait Bracketing<F: LinearAlgebra> {
    fn operator_count(&self) -> usize;

    fn fingerprints(&self, elements: &Matrix<F>) -> Matrix<F>;

    /// Row `j k + i` is the fingerprint of the bracket of operator `i` with element `j`, for `k` operators.
    fn fingerprints_of_brackets(&self, elements: &Matrix<F>) -> Matrix<F>;

    /// The bracket of an operator with an element, given its fingerprint.
    fn bracket(&self, operator: usize, element: &[F::Elem], fingerprint: &[F::Elem]) -> Matrix<F>;
}

/// Appends brackets to independent rows until none has a new fingerprint.
fn with_brackets<F: LinearAlgebra>(action: &dyn Bracketing<F>, basis: Matrix<F>) -> Result<Matrix<F>> {
    let known = action.fingerprints(&basis).row_space();
    let fingerprints = known.basis().select_rows(0..0);
    let mut spinner = BracketSpinner { action, basis, batch: 0..0, fingerprints, room: Ok(()) };
    spin(known, &mut spinner);
    spinner.room.map(|()| spinner.basis)
}

/// It spins fingerprints, and keeps the elements that have them.
struct BracketSpinner<'a, F: LinearAlgebra> {
    action: &'a dyn Bracketing<F>,
    basis: Matrix<F>,
    /// The elements whose brackets were offered last, and the fingerprints of those.
    batch: Range<usize>,
    fingerprints: Matrix<F>,
    /// The refusal, once the dimension is beyond the limit.
    room: Result<()>,
}

impl<F: LinearAlgebra> Spinner<F> for BracketSpinner<'_, F> {
    fn next_batch(&mut self) -> Option<Matrix<F>> {
        self.batch = self.batch.end..self.basis.rows().min(self.batch.end + BATCH);
        if self.batch.is_empty() || self.room.is_err() {
            return None;
        }
        self.fingerprints = self.action.fingerprints_of_brackets(&self.basis.select_rows(self.batch.clone()));
        Some(self.fingerprints.clone())
    }

    #[inline(never)]
    fn keep(&mut self, growth: &Growth<F>) {
        self.room = limits::dimension(self.basis.rows() + growth.dimension());
        if self.room.is_err() {
            return;
        }
        let count = self.action.operator_count();
        for row in growth.new_rows() {
            let element = self.basis.row(self.batch.start + row / count);
            let bracket = self.action.bracket(row % count, element, self.fingerprints.row(row));
            self.basis.push_row(bracket.entries());
        }
    }
}

/// In an algebra, an element is its own fingerprint.
struct InAlgebra<F: LinearAlgebra> {
    count: usize,
    /// The adjoints of the operators, side by side.
    adjoints: RightFactor<'static, F>,
}

impl<F: LinearAlgebra> InAlgebra<F> {
    fn new(algebra: &Algebra<F>, operators: &Matrix<F>) -> Self {
        let d = algebra.dimension();
        let mut adjoints = Matrix::zero(algebra.field(), 0, d * d);
        algebra.adjoints(operators).for_each(|adjoint| adjoints.push_row(adjoint.entries()));
        Self { count: operators.rows(), adjoints: RightFactor::owning(side_by_side(&adjoints, d)) }
    }
}

impl<F: LinearAlgebra> Bracketing<F> for InAlgebra<F> {
    fn operator_count(&self) -> usize {
        self.count
    }

    fn fingerprints(&self, elements: &Matrix<F>) -> Matrix<F> {
        elements.clone()
    }

    fn fingerprints_of_brackets(&self, elements: &Matrix<F>) -> Matrix<F> {
        self.adjoints.after(elements).reshaped(elements.rows() * self.count, elements.cols())
    }

    fn bracket(&self, _: usize, _: &[F::Elem], fingerprint: &[F::Elem]) -> Matrix<F> {
        Matrix::from_row(self.adjoints.matrix().field(), fingerprint)
    }
}

struct InMatrices<F: LinearAlgebra> {
    size: usize,
    operators: Vec<Matrix<F>>,
    /// `V`. It is the identity if it would have more than half as many rows.
    probes: Matrix<F>,
    /// `V`, and below it `V x` for each operator.
    tall: Matrix<F>,
    /// The operators, side by side.
    wide: RightFactor<'static, F>,
}

impl<F: LinearAlgebra> InMatrices<F> {
    fn new(operators: &Matrix<F>, size: usize, probes: usize, rng: &mut Random) -> Self {
        let field = operators.field();
        let wide = RightFactor::owning(side_by_side(operators, size));
        let operators: Vec<Matrix<F>> = operators.each_row().map(|x| square(field, x, size)).collect();
        let probes =
            if 2 * probes >= size { Matrix::identity(field, size) } else { Matrix::random(field, probes, size, rng) };
        let tall = operators.iter().fold(probes.clone(), |tall, x| tall.stacked(&probes.times(x)));
        Self { size, operators, probes, tall, wide }
    }

    fn square(&self, element: &[F::Elem]) -> Matrix<F> {
        square(self.probes.field(), element, self.size)
    }
}

impl<F: LinearAlgebra> Bracketing<F> for InMatrices<F> {
    fn operator_count(&self) -> usize {
        self.operators.len()
    }

    fn fingerprints(&self, elements: &Matrix<F>) -> Matrix<F> {
        let mut fingerprints = Matrix::zero(elements.field(), elements.rows(), self.probes.entries().len());
        for (j, y) in elements.each_row().enumerate() {
            fingerprints.row_mut(j).clone_from_slice(self.probes.times(&self.square(y)).entries());
        }
        fingerprints
    }

    #[inline(never)]
    fn fingerprints_of_brackets(&self, elements: &Matrix<F>) -> Matrix<F> {
        let (count, t) = (self.operators.len(), self.probes.rows());
        let length = t * self.size;
        let mut fingerprints = Matrix::zero(elements.field(), elements.rows(), count * length);
        for (j, y) in elements.each_row().enumerate() {
            let products = self.tall.times(&self.square(y));
            let before = products.select_rows(t..products.rows());
            // The V y x_i, first side by side and then one below the other.
            let beside = self.wide.after(&products.select_rows(0..t));
            let after = beside.transposed_in_runs(self.size).reshaped(count * t, self.size);
            fingerprints.row_mut(j).clone_from_slice(before.minus(&after).entries());
        }
        fingerprints.reshaped(elements.rows() * count, length)
    }

    fn bracket(&self, operator: usize, element: &[F::Elem], fingerprint: &[F::Elem]) -> Matrix<F> {
        if self.probes.rows() == self.size {
            return self.square(fingerprint);
        }
        self.operators[operator].commutator(&self.square(element))
    }
}
