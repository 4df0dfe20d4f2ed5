//! Spinning: the least subspace that holds some vectors and that some operators keep, in any characteristic.
//!
//! The operators are applied to each vector that enlarges the span, a batch at a time, until none does. That costs
//! one product of d x d matrices for each operator. A [`Spinner`] applies them, and keeps what it needs of the basis.

use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// What a batch of rows adds to a span.
pub struct Growth<F: LinearAlgebra> {
    /// The rows, reduced modulo the span.
    reduced: Matrix<F>,
    /// A complement of the old span in the new one.
    new: Subspace<F>,
}

impl<F: LinearAlgebra> Growth<F> {
    pub fn dimension(&self) -> usize {
        self.new.dimension()
    }

    /// The numbers of the rows that are independent of the span and of the rows before them.
    pub fn new_rows(&self) -> Vec<usize> {
        self.new.coordinates(&self.reduced).independent_rows()
    }
}

pub trait Spinner<F: LinearAlgebra> {
    /// Some seeds or images that were not offered yet, or `None` if all were.
    fn next_batch(&mut self) -> Option<Matrix<F>>;

    /// Learns what the last batch has added, if it has added anything.
    fn keep(&mut self, growth: &Growth<F>);
}

/// Adds the spinner's batches to the span, until they end or the span is the whole space.
#[inline(never)]
pub fn spin<F: LinearAlgebra>(mut span: Subspace<F>, spinner: &mut dyn Spinner<F>) -> Subspace<F> {
    while span.dimension() < span.basis().cols()
        && let Some(batch) = spinner.next_batch()
    {
        let reduced = span.reduce(batch);
        if reduced.is_zero() {
            continue;
        }
        let growth = Growth { new: reduced.row_space(), reduced };
        spinner.keep(&growth);
        span = span.merged(&growth.new);
    }
    span
}

/// It needs only the span, so it applies the operators to an echelon basis of what is new.
struct SpanOnly<'a, F: LinearAlgebra> {
    operators: &'a [Matrix<F>],
    seeds: Option<Matrix<F>>,
    newest: Option<Matrix<F>>,
}

impl<F: LinearAlgebra> Spinner<F> for SpanOnly<'_, F> {
    fn next_batch(&mut self) -> Option<Matrix<F>> {
        if self.seeds.is_some() {
            return self.seeds.take();
        }
        let newest = self.newest.take()?;
        self.operators.iter().map(|operator| newest.times(operator)).reduce(|above, below| above.stacked(&below))
    }

    fn keep(&mut self, growth: &Growth<F>) {
        self.newest = Some(growth.new.basis().clone());
    }
}

/// The least subspace that holds the rows and that the operators keep.
pub fn submodule<F: LinearAlgebra>(rows: &Matrix<F>, operators: &[Matrix<F>]) -> Subspace<F> {
    submodule_above(Subspace::zero(rows.field(), rows.cols()), rows, operators)
}

/// The same, added to a subspace that the operators keep already.
pub fn submodule_above<F: LinearAlgebra>(kept: Subspace<F>, rows: &Matrix<F>, operators: &[Matrix<F>]) -> Subspace<F> {
    spin(kept, &mut SpanOnly { operators, seeds: Some(rows.clone()), newest: None })
}
