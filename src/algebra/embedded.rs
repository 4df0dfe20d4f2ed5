//! An algebra with no table of its own, whose brackets are taken in matrices or in a larger algebra.
//!
//! An element is known by its entries at the d pivots. Let those lie in `t` rows of the `N x N` matrices. The same
//! rows of `xy - yx` need only those rows of `x` and of `y`, so an adjoint costs `2 t N^2 d`. For a dense adjoint
//! representation `t` is 2, and for `gl_N` the cost is 2 d^2.5, far below the d^3 entries of a table.

use std::sync::{Arc, OnceLock};

use super::ambient::{Ambient, side_by_side, square};
use super::{Algebra, Inclusion};
use crate::field::Field;
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};

pub struct Embedded<F: Field> {
    inclusion: Arc<Inclusion<F>>,
    outer: Outer<F>,
}

enum Outer<F: Field> {
    /// Their size, and what the first adjoint prepares.
    Matrices(usize, OnceLock<PivotRows<F>>),
    /// It has a table, so embeddings never nest.
    Algebra(Algebra<F>),
}

/// What is needed to bracket one matrix with the whole basis, in the rows that hold a pivot.
struct PivotRows<F: Field> {
    size: usize,
    rows: Vec<usize>,
    /// The basis, side by side.
    wide: RightFactor<'static, F>,
    /// Those rows of each basis matrix in turn.
    tall: Matrix<F>,
    /// For each pivot, its place among the `rows`, and its column.
    places: Vec<(usize, usize)>,
}

fn rows_with_pivots<F: LinearAlgebra>(inclusion: &Inclusion<F>, size: usize) -> Vec<usize> {
    let mut has_pivot = vec![false; size];
    for pivot in inclusion.pivots() {
        has_pivot[pivot / size] = true;
    }
    (0..size).filter(|&row| has_pivot[row]).collect()
}

impl<F: LinearAlgebra> PivotRows<F> {
    fn new(inclusion: &Inclusion<F>, size: usize) -> Self {
        let vectors = inclusion.vectors();
        let rows = rows_with_pivots(inclusion, size);
        let place = |pivot: &usize| (rows.partition_point(|&row| row < pivot / size), pivot % size);
        let places = inclusion.pivots().iter().map(place).collect();
        let t = rows.len();
        let pieces = (0..vectors.rows() * t).map(|piece| &vectors.row(piece / t)[rows[piece % t] * size..][..size]);
        let tall = Matrix::from_rows(vectors.field(), size, pieces);
        Self { size, wide: RightFactor::owning(side_by_side(vectors, size)), tall, rows, places }
    }

    /// For each matrix `x`, the entries of `[x, b_j]` at the pivots, with a row for each `j`.
    fn brackets<'a>(&'a self, matrices: &'a Matrix<F>, d: usize) -> impl Iterator<Item = Matrix<F>> + 'a {
        let (field, size, t) = (matrices.field(), self.size, self.rows.len());
        // One pass over the basis serves all the matrices.
        let pieces = matrices.each_row().flat_map(|x| self.rows.iter().map(move |row| &x[row * size..][..size]));
        let all_before = self.wide.after(&Matrix::from_rows(field, size, pieces));
        let places: Vec<usize> = self.places.iter().map(|(row, column)| row * size + column).collect();
        matrices.each_row().enumerate().map(move |(i, x)| {
            // Both have the chosen rows of a product with b_j in their row j.
            let pieces = (0..d * t).map(|piece| &all_before.row(i * t + piece % t)[piece / t * size..][..size]);
            let before = Matrix::from_rows(field, size, pieces);
            let after = self.tall.times(&square(field, x, size));
            before.minus(&after).reshaped(d, t * size).select_cols(&places)
        })
    }
}

impl<F: LinearAlgebra> Embedded<F> {
    /// The span of the inclusion must be closed under the bracket.
    pub fn new(ambient: &Ambient<F>, inclusion: Arc<Inclusion<F>>) -> Self {
        let outer = match ambient {
            Ambient::Matrices(size) => Outer::Matrices(*size, OnceLock::new()),
            Ambient::Algebra(algebra) => match algebra.embedded() {
                Some(embedded) => return Self::new(&embedded.ambient(), embedded.inclusion.after(&inclusion).into()),
                None => Outer::Algebra(algebra.without_inclusion()),
            },
        };
        Self { inclusion, outer }
    }

    pub fn inclusion(&self) -> &Arc<Inclusion<F>> {
        &self.inclusion
    }

    pub fn ambient(&self) -> Ambient<F> {
        match &self.outer {
            Outer::Matrices(size, _) => Ambient::Matrices(*size),
            Outer::Algebra(algebra) => Ambient::Algebra(algebra.clone()),
        }
    }

    /// The entries that one adjoint needs while it is computed.
    pub fn adjoint_entries(&self) -> usize {
        let d = self.inclusion.vectors().rows();
        match &self.outer {
            Outer::Matrices(size, _) => size * (size + 4 * d * rows_with_pivots(&self.inclusion, *size).len()),
            Outer::Algebra(_) => d * d,
        }
    }

    /// One adjoint in each row.
    #[inline(never)]
    pub fn adjoints(&self, vectors: &Matrix<F>) -> Matrix<F> {
        let (inclusion, d) = (&self.inclusion, vectors.cols());
        let elements = inclusion.embed(vectors);
        let at_pivots: Box<dyn Iterator<Item = Matrix<F>>> = match &self.outer {
            Outer::Matrices(size, prepared) => {
                // They are made outside the lock, since that may run the host's callback.
                let rows = prepared.get().unwrap_or_else(|| {
                    let rows = PivotRows::new(inclusion, *size);
                    prepared.get_or_init(|| rows)
                });
                Box::new(rows.brackets(&elements, d))
            }
            Outer::Algebra(algebra) => {
                let restricted =
                    |adjoint: Matrix<F>| inclusion.vectors().times(&adjoint.select_cols(inclusion.pivots()));
                Box::new(algebra.adjoints(&elements).map(restricted))
            }
        };
        let mut adjoints = at_pivots.map(|entries| inclusion.read_pivots(entries).reshaped(1, d * d));
        let first = adjoints.next().unwrap_or_else(|| Matrix::zero(vectors.field(), 0, d * d));
        adjoints.fold(first, |all, adjoint| all.stacked(&adjoint))
    }

    /// Row for row.
    pub fn brackets(&self, left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
        let inclusion = &self.inclusion;
        inclusion.read(&self.ambient().brackets(&inclusion.embed(left), &inclusion.embed(right)))
    }
}
