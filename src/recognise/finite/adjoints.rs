//! The adjoints of a small subspace, kept so that those of its elements need no pass over the whole table.

use crate::algebra::Algebra;
use crate::field::{Code, Gf};
use crate::linalg::{Matrix, RightFactor, Subspace};

/// The most bytes that are kept.
const BYTES: usize = 32 << 20;

pub struct Adjoints<'a, T: Code> {
    algebra: &'a Algebra<Gf<T>>,
    kept: Option<Kept<T>>,
}

struct Kept<T: Code> {
    subspace: Subspace<Gf<T>>,
    /// The adjoint of each basis vector, as a row.
    adjoints: RightFactor<'static, Gf<T>>,
}

impl<'a, T: Code> Adjoints<'a, T> {
    pub fn new(algebra: &'a Algebra<Gf<T>>) -> Self {
        Self { algebra, kept: None }
    }

    /// The adjoints that one pass over a table gives at about the price of one.
    pub fn batch(&self) -> usize {
        match self.algebra.field().order() {
            2 => 8,
            4 => 4,
            _ => 2,
        }
    }

    /// Says that all further elements lie in this subspace. Its adjoints are kept if that costs fewer passes than the
    /// rest of a descent would.
    pub fn narrow(&mut self, subspace: &Subspace<Gf<T>>) {
        let (d, m) = (self.algebra.dimension(), subspace.dimension());
        let is_worthwhile = match &self.kept {
            Some(kept) => 2 * m <= kept.subspace.dimension() && m > 8 * self.batch(),
            None => !self.algebra.is_sparse() && 3 * m <= d && m <= 18 * self.batch(),
        };
        if is_worthwhile && m * d * d * size_of::<T>() <= BYTES {
            let mut adjoints = Matrix::zero(self.algebra.field(), m, d * d);
            for (i, adjoint) in self.of(subspace.basis()).enumerate() {
                adjoints.row_mut(i).copy_from_slice(adjoint.entries());
            }
            self.kept = Some(Kept { subspace: subspace.clone(), adjoints: RightFactor::owning(adjoints) });
        }
    }

    /// As [`Algebra::adjoints`].
    pub fn of<'b>(&'b self, vectors: &'b Matrix<Gf<T>>) -> Box<dyn Iterator<Item = Matrix<Gf<T>>> + 'b> {
        let Some(kept) = self.kept.as_ref().filter(|kept| kept.subspace.contains(vectors)) else {
            return Box::new(self.algebra.adjoints(vectors));
        };
        let d = self.algebra.dimension();
        let all = kept.adjoints.after(&kept.subspace.coordinates(vectors));
        Box::new((0..vectors.rows()).map(move |i| all.select_rows([i]).reshaped(d, d)))
    }

    pub fn of_one(&self, vector: &Matrix<Gf<T>>) -> Matrix<Gf<T>> {
        self.of(vector).next().expect("one vector has one adjoint")
    }
}
