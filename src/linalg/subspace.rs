//! Subspaces, and what follows from elimination: kernels, inverses and solutions.

use super::{LinearAlgebra, Matrix};
use crate::base::{Random, Sort};
use crate::field::Field;

/// A basis whose columns at `pivots` form the identity. So a vector's coordinates are its entries there.
#[derive(Clone, Debug, PartialEq)]
pub struct Subspace<F: Field> {
    basis: Matrix<F>,
    pivots: Vec<usize>,
}

impl<F: LinearAlgebra> Subspace<F> {
    #[inline(never)]
    pub fn new(basis: Matrix<F>, pivots: Vec<usize>) -> Self {
        assert_eq!(basis.rows(), pivots.len());
        Self { basis, pivots }
    }

    pub fn zero(field: &F, length: usize) -> Self {
        Self::spanned_by_units(field, length, Vec::new())
    }

    #[inline(never)]
    pub fn whole(field: &F, length: usize) -> Self {
        Self::spanned_by_units(field, length, (0..length).collect())
    }

    pub fn spanned_by_units(field: &F, length: usize, positions: Vec<usize>) -> Self {
        Self::new(Matrix::unit_rows(field, length, positions.iter().copied()), positions)
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    pub fn basis(&self) -> &Matrix<F> {
        &self.basis
    }

    pub fn into_basis(self) -> Matrix<F> {
        self.basis
    }

    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The columns that are not pivots. Their unit vectors span a complement.
    pub fn free_columns(&self) -> Vec<usize> {
        let mut free = vec![true; self.basis.cols()];
        for &pivot in &self.pivots {
            free[pivot] = false;
        }
        (0..free.len()).filter(|&j| free[j]).collect()
    }

    /// A row for each element.
    pub fn random_elements(&self, count: usize, rng: &mut Random) -> Matrix<F> {
        Matrix::random(self.basis.field(), count, self.dimension(), rng).times(&self.basis)
    }

    /// The coordinates of rows that lie in the subspace.
    pub fn coordinates(&self, rows: &Matrix<F>) -> Matrix<F> {
        rows.select_cols(&self.pivots)
    }

    /// The matrix of a map on this subspace, which it must keep.
    pub fn restrict(&self, map: &Matrix<F>) -> Matrix<F> {
        if self.dimension() == map.rows() && self.pivots.is_sorted() {
            return map.clone();
        }
        self.coordinates(&self.times(map))
    }

    /// The rows modulo the subspace, as the representatives that vanish at the pivots.
    #[inline(never)]
    pub fn reduce(&self, rows: Matrix<F>) -> Matrix<F> {
        let projections = self.coordinates(&rows).times(&self.basis);
        rows.minus(&projections)
    }

    #[inline(never)]
    pub fn contains(&self, rows: &Matrix<F>) -> bool {
        self.coordinates(rows).times(&self.basis) == *rows
    }

    /// The sum with a subspace that vanishes at our pivots.
    pub fn merged(self, other: &Self) -> Self {
        if other.dimension() == 0 {
            return self;
        }
        let basis = other.reduce(self.basis).stacked(&other.basis);
        let pivots = [&self.pivots[..], &other.pivots].concat();
        Self::new(basis, pivots).sorted()
    }

    /// A complement of this subspace in its sum with the span of the rows.
    #[inline(never)]
    pub fn complement_in(&self, rows: &Matrix<F>) -> Self {
        self.reduce(rows.clone()).row_space()
    }

    /// The basis times a matrix. The pivot columns only copy rows, which saves most of the work for a large subspace.
    pub fn times(&self, right: &Matrix<F>) -> Matrix<F> {
        let free = self.free_columns();
        if free.len() > self.dimension() {
            return self.basis.times(right);
        }
        let rest = self.basis.select_cols(&free).times(&right.select_rows(free));
        right.select_rows(self.pivots.iter().copied()).plus_scaled(&self.basis.field().one(), &rest)
    }

    /// The subspace that has the given coordinates in this one.
    #[inline(never)]
    pub fn with_coordinates(&self, coordinates: &Self) -> Self {
        let basis = coordinates.times(&self.basis);
        let pivots = coordinates.pivots.iter().map(|&i| self.pivots[i]).collect();
        Self::new(basis, pivots)
    }

    /// The same vectors with their entries in these columns, which rise, among more columns of zeros.
    pub fn spread(&self, columns: &[usize], length: usize) -> Self {
        if columns.len() == length {
            return self.clone();
        }
        let mut basis = Matrix::zero(self.basis.field(), self.dimension(), length);
        for (i, row) in self.basis.each_row().enumerate() {
            columns.iter().zip(row).for_each(|(&j, entry)| basis[(i, j)] = entry.clone());
        }
        Self::new(basis, self.pivots.iter().map(|&pivot| columns[pivot]).collect())
    }

    /// Columns whose kernel is the subspace. Over a finite field, they give the free entries of [`Self::reduce`].
    pub fn equations(&self) -> Matrix<F> {
        self.annihilator().into_basis().tidied().transposed()
    }

    /// The vectors whose dot product with the whole subspace is zero.
    pub fn annihilator(&self) -> Self {
        let field = self.basis.field();
        let mut annihilator = Self::spanned_by_units(field, self.basis.cols(), self.free_columns());
        for (k, &j) in annihilator.pivots.iter().enumerate() {
            let row = annihilator.basis.row_mut(k);
            for (i, &pivot) in self.pivots.iter().enumerate() {
                row[pivot] = field.neg(&self.basis[(i, j)]);
            }
        }
        annihilator
    }

    pub(super) fn sorted(self) -> Self {
        if self.pivots.is_sorted() {
            return self;
        }
        let mut order: Vec<usize> = (0..self.dimension()).collect();
        order.order_by(|&i| self.pivots[i]);
        let pivots = order.iter().map(|&i| self.pivots[i]).collect();
        Self::new(self.basis.select_rows(order), pivots)
    }
}

impl<F: LinearAlgebra> Matrix<F> {
    pub fn row_space(&self) -> Subspace<F> {
        F::row_space(self)
    }

    #[inline(never)]
    pub fn rank(&self) -> usize {
        self.row_space().dimension()
    }

    /// The rows that are independent of those before them.
    pub fn independent_rows(&self) -> Vec<usize> {
        self.transposed().row_space().pivots
    }

    /// The `x` with `x * self = 0`.
    #[inline(never)]
    pub fn kernel(&self) -> Subspace<F> {
        self.transposed().row_space().annihilator()
    }

    /// Some `x` with `self * x = right`.
    #[inline(never)]
    pub fn solve_right(&self, right: &Self) -> Option<Self> {
        let n = self.cols();
        let echelon = self.beside(right).row_space();
        let mut solution = Self::zero(self.field(), n, right.cols());
        for (row, &pivot) in echelon.basis.each_row().zip(&echelon.pivots) {
            if pivot >= n {
                // This row is the equation 0 = 1.
                return None;
            }
            solution.row_mut(pivot).clone_from_slice(&row[n..]);
        }
        Some(solution)
    }

    /// Some `x` with `x * self = right`.
    #[inline(never)]
    pub fn solve_left(&self, right: &Self) -> Option<Self> {
        let solution = self.transposed().solve_right(&right.transposed())?;
        Some(solution.transposed())
    }

    #[inline(never)]
    pub fn inverse(&self) -> Option<Self> {
        if self.rows() != self.cols() {
            return None;
        }
        self.solve_right(&Self::identity(self.field(), self.rows()))
    }

    pub fn random_invertible(field: &F, n: usize, rng: &mut Random) -> Self {
        loop {
            let matrix = Self::random(field, n, n, rng);
            if matrix.rank() == n {
                return matrix;
            }
        }
    }
}
