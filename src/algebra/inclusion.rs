//! How an algebra lies in a space of matrices or in a larger algebra.

use crate::base::{Buffer, Result, ensure, refuse};
use crate::field::{Field, all_zero};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};

pub struct Inclusion<F: Field> {
    /// A row for each basis vector.
    vectors: RightFactor<'static, F>,
    /// A vector's entries at `pivots`, times `back`, are its coordinates.
    pivots: Vec<usize>,
    back: NearIdentity<F>,
    /// The coordinates of a basis of the elements that are plainly diagonal in the larger space.
    diagonal: Matrix<F>,
    is_in_matrices: bool,
    is_section: bool,
}

/// A right-hand factor that often differs from the identity in few rows: here, in those of the generators.
struct NearIdentity<F: Field> {
    matrix: Matrix<F>,
    /// The rows that differ, if the matrix is square.
    rows: Option<Vec<usize>>,
    /// Those rows of the difference, or else the whole matrix.
    factor: RightFactor<'static, F>,
}

impl<F: Field> NearIdentity<F> {
    fn new(matrix: Matrix<F>) -> Self {
        if matrix.rows() != matrix.cols() {
            return Self { rows: None, factor: RightFactor::owning(matrix.clone()), matrix };
        }
        let difference = matrix.shifted(&matrix.field().one());
        let rows: Vec<usize> = (0..matrix.rows()).filter(|&i| !all_zero(difference.row(i))).collect();
        let factor = RightFactor::owning(difference.select_rows(rows.iter().copied()));
        Self { matrix, rows: Some(rows), factor }
    }

    fn after(&self, left: Matrix<F>) -> Matrix<F> {
        let Some(rows) = &self.rows else { return self.factor.after(&left) };
        let change = self.factor.after(&left.select_cols(rows));
        left.plus_scaled(&self.matrix.field().one(), &change)
    }
}

impl<F: Field> Inclusion<F> {
    fn of_parts(vectors: Matrix<F>, pivots: Vec<usize>, back: Matrix<F>, diagonal: Matrix<F>) -> Self {
        Self {
            vectors: RightFactor::owning(vectors),
            pivots,
            back: NearIdentity::new(back),
            diagonal,
            is_in_matrices: false,
            is_section: false,
        }
    }
}

impl<F: LinearAlgebra> Inclusion<F> {
    /// The columns of `vectors` at `pivots` must be independent, and as many as its rows.
    pub(super) fn new(vectors: Matrix<F>, pivots: Vec<usize>) -> Self {
        let back = vectors.select_cols(&pivots).inverse().expect("the columns are independent");
        let diagonal = Matrix::zero(vectors.field(), 0, vectors.rows());
        Self::of_parts(vectors, pivots, back, diagonal)
    }

    /// As for [`super::Algebra::section`].
    pub(super) fn of_section(vectors: Matrix<F>, projection: &Matrix<F>) -> Self {
        let pivots: Vec<usize> = (0..projection.rows()).filter(|&i| !all_zero(projection.row(i))).collect();
        let back = projection.select_rows(pivots.iter().copied());
        let diagonal = Matrix::zero(vectors.field(), 0, vectors.rows());
        Self { is_section: true, ..Self::of_parts(vectors, pivots, back, diagonal) }
    }

    /// Whether the vectors may be closed under the bracket only modulo an ideal, which reading coordinates kills.
    pub(super) fn is_section(&self) -> bool {
        self.is_section
    }

    /// Records the intersection with the span of some independent diagonal elements of the larger space.
    pub(super) fn with_diagonal(self, elements: &Matrix<F>) -> Self {
        let coordinates = self.read(elements);
        let outside = elements.clone().minus(&self.embed(&coordinates));
        let diagonal = outside.kernel().times(&coordinates).tidied();
        Self { diagonal, ..self }
    }

    /// The same for all diagonal `size x size` matrices. Such an element vanishes at the pivots off the diagonal.
    pub(super) fn with_diagonal_matrices(self, size: usize) -> Self {
        let is_on_diagonal = |place: usize| place.is_multiple_of(size + 1);
        let candidates =
            self.back.matrix.select_rows((0..self.pivots.len()).filter(|&i| is_on_diagonal(self.pivots[i])));
        let off_diagonal: Buffer<usize> = (0..size * size).filter(|&place| !is_on_diagonal(place)).collect();
        let diagonal = self.embed(&candidates).select_cols(&off_diagonal).kernel().times(&candidates).tidied();
        Self { diagonal, is_in_matrices: true, ..self }
    }

    /// Whether the larger space is that of the caller's matrices.
    pub fn is_in_matrices(&self) -> bool {
        self.is_in_matrices
    }

    pub fn vectors(&self) -> &Matrix<F> {
        self.vectors.matrix()
    }

    pub fn diagonal(&self) -> &Matrix<F> {
        &self.diagonal
    }

    pub(super) fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// Row `i` holds the coordinates of the element that is 1 at pivot `i`, and 0 at the others.
    pub(super) fn coordinates_of_pivots(&self) -> &Matrix<F> {
        &self.back.matrix
    }

    /// The elements with these coordinates, in the larger space.
    pub fn embed(&self, coordinates: &Matrix<F>) -> Matrix<F> {
        self.vectors.after(coordinates)
    }

    /// The coordinates of elements with these entries at the pivots.
    pub(super) fn read_pivots(&self, entries: Matrix<F>) -> Matrix<F> {
        self.back.after(entries)
    }

    /// The coordinates of rows that are known to lie in the algebra.
    pub fn read(&self, rows: &Matrix<F>) -> Matrix<F> {
        self.read_pivots(rows.select_cols(&self.pivots))
    }

    /// The coordinates of the caller's rows.
    #[inline(never)]
    pub fn coordinates(&self, rows: &Matrix<F>) -> Result<Matrix<F>> {
        let (cols, wanted) = (rows.cols(), self.vectors().cols());
        ensure!(cols == wanted, InvalidArgument, "the rows have {cols} entries, but the generators had {wanted}");
        if cols == 0 {
            return Ok(rows.clone());
        }
        let coordinates = self.read(rows);
        let rebuilt = self.embed(&coordinates);
        match rebuilt.each_row().zip(rows.each_row()).position(|(ours, theirs)| ours != theirs) {
            Some(i) => refuse!(InvalidArgument, "row {i} does not lie in the algebra"),
            None => Ok(coordinates),
        }
    }

    /// The inclusion of a subalgebra of this algebra in the larger space.
    pub(super) fn after(&self, inner: &Self) -> Self {
        let back = inner.read(&self.back.matrix);
        let parts = Self::of_parts(self.embed(inner.vectors()), self.pivots.clone(), back, inner.diagonal.clone());
        Self { is_section: self.is_section || inner.is_section, ..parts }
    }

    pub(super) fn in_basis(&self, basis: &Matrix<F>, inverse: &Matrix<F>) -> Self {
        let back = self.back.matrix.times(inverse);
        let diagonal = self.diagonal.times(inverse).tidied();
        Self {
            is_in_matrices: self.is_in_matrices,
            is_section: self.is_section,
            ..Self::of_parts(self.embed(basis), self.pivots.clone(), back, diagonal)
        }
    }

    pub(super) fn mapped<G: Field>(&self, field: &G, image: &mut impl FnMut(&F::Elem) -> G::Elem) -> Inclusion<G> {
        let vectors = self.vectors().mapped(field, &mut *image);
        let back = self.back.matrix.mapped(field, &mut *image);
        let diagonal = self.diagonal.mapped(field, image);
        Inclusion {
            is_in_matrices: self.is_in_matrices,
            is_section: self.is_section,
            ..Inclusion::of_parts(vectors, self.pivots.clone(), back, diagonal)
        }
    }
}
