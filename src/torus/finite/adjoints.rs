//! The adjoints of a small subspace, kept so that those of its elements need no pass over the whole table.

use crate::algebra::Algebra;
use crate::field::Finite;
use crate::linalg::{Matrix, RightFactor, Subspace};

/// The most bytes that are kept.
const BYTES: usize = 32 << 20;

pub struct Adjoints<'a, F: Finite> {
    algebra: &'a Algebra<F>,
    kept: Option<Kept<F>>,
}

struct Kept<F: Finite> {
    subspace: Subspace<F>,
    /// The adjoint of each basis vector, as a row.
    adjoints: RightFactor<'static, F>,
}

impl<'a, F: Finite> Adjoints<'a, F> {
    pub fn new(algebra: &'a Algebra<F>) -> Self {
        Self { algebra, kept: None }
    }

    /// The adjoints that one pass over a table gives at about the price of one.
    pub fn batch(&self) -> usize {
        match self.algebra.field().small_size() {
            2 => 8,
            4 => 4,
            _ => 2,
        }
    }

    /// Says that all further elements lie in this subspace. Its adjoints are kept if that costs fewer passes than the
    /// rest of a descent would.
    #[inline(never)]
    pub fn narrow(&mut self, subspace: &Subspace<F>) {
        let (d, m) = (self.algebra.dimension(), subspace.dimension());
        let is_worthwhile = match &self.kept {
            Some(kept) => 2 * m <= kept.subspace.dimension() && m > 8 * self.batch(),
            None => !self.algebra.is_sparse() && 3 * m <= d && m <= 18 * self.batch(),
        };
        if is_worthwhile && m * d * d * size_of::<F::Elem>() <= BYTES {
            let mut adjoints = Matrix::zero(self.algebra.field(), m, d * d);
            for (i, adjoint) in self.of(subspace.basis()).enumerate() {
                adjoints.row_mut(i).clone_from_slice(adjoint.entries());
            }
            self.kept = Some(Kept { subspace: subspace.clone(), adjoints: RightFactor::owning(adjoints) });
        }
    }

    /// As [`Algebra::adjoints`].
    pub fn of<'b>(&'b self, vectors: &'b Matrix<F>) -> Box<dyn Iterator<Item = Matrix<F>> + 'b> {
        let Some(kept) = self.kept.as_ref().filter(|kept| kept.subspace.contains(vectors)) else {
            return Box::new(self.algebra.adjoints(vectors));
        };
        let d = self.algebra.dimension();
        let all = kept.adjoints.after(&kept.subspace.coordinates(vectors));
        Box::new((0..vectors.rows()).map(move |i| all.select_rows([i]).reshaped(d, d)))
    }

    pub fn of_one(&self, vector: &Matrix<F>) -> Matrix<F> {
        self.of(vector).next().expect("one vector has one adjoint")
    }
}
