//! FindRootSpaces: the joint eigenspaces of `H`, in any characteristic.
//!
//! Each of a random basis of `H` in turn splits the spaces found so far. Over a large field the first leaves nothing
//! for the others to split. The cost is at most two products of size d^3 for each, and little once the spaces are small.

use super::{Finding, Shortcuts};
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::{Buffer, Random, monitor};
use crate::field::all_zero;
use crate::linalg::{LinearAlgebra, Matrix, Obstruction, Subspace};

/// This many random elements separate the weights of the largest algebra over the smallest field.
const MIXED: usize = 32;

/// A joint eigenspace, with its weight on the elements used so far.
struct Piece<F: LinearAlgebra> {
    weight: Buffer<F::Elem>,
    space: Subspace<F>,
}

/// The rows that span `H` may be dependent.
#[inline(never)]
pub fn find_root_spaces<F: Shortcuts>(
    algebra: &Algebra<F>,
    spanning: &Matrix<F>,
    rng: &mut Random,
) -> Result<WeightBasis<F>, Finding> {
    monitor::stage(c"finding the root spaces");
    let field = algebra.field();
    let cartan = F::good_basis(spanning);
    let acting_rows = algebra.acting_rows(&cartan);
    let count = acting_rows.len();

    // 1. Add random multiples of the later rows to each of the first few. Over Q, large ones would cost more in every
    //    product than the rare collision of two weights does.
    let is_rational = field.characteristic() == 0;
    let mut mixing = Matrix::identity(field, count);
    for i in 0..if is_rational { 1 } else { MIXED } {
        for j in i + 1..count {
            mixing[(i, j)] = if is_rational { field.int(rng.below(64) as i64 - 32) } else { field.random(rng) };
        }
    }

    // 2. Split by those elements.
    let elements = mixing.times(&cartan.select_rows(acting_rows.iter().copied()));
    let mut eigenspaces = JointEigenspaces::new(algebra, &cartan);
    eigenspaces.split_by(&elements, rng)?;
    let spaces = eigenspaces.into_basis()?;

    // 3. Undo the mixing in the weights.
    let unmixing = mixing.inverse().expect("the matrix is unitriangular");
    let unmixed = spaces.weights.times(&unmixing.transposed());
    let mut weights = Matrix::zero(field, spaces.spaces(), cartan.rows());
    for (u, values) in unmixed.each_row().enumerate() {
        for (&j, value) in acting_rows.iter().zip(values) {
            weights[(u, j)] = value.clone();
        }
    }
    Ok(WeightBasis { weights, ..spaces })
}

/// The joint eigenspaces of some elements of `H`.
pub(super) struct JointEigenspaces<'a, F: LinearAlgebra> {
    algebra: &'a Algebra<F>,
    /// A basis of `H`.
    cartan: &'a Matrix<F>,
    pieces: Vec<Piece<F>>,
}

impl<'a, F: LinearAlgebra> JointEigenspaces<'a, F> {
    /// Those of no element: the whole algebra.
    pub fn new(algebra: &'a Algebra<F>, cartan: &'a Matrix<F>) -> Self {
        let space = Subspace::whole(algebra.field(), algebra.dimension());
        Self { algebra, cartan, pieces: vec![Piece { weight: Buffer::default(), space }] }
    }

    /// The elements must commute with all of `H`.
    pub fn split_by(&mut self, elements: &Matrix<F>, rng: &mut Random) -> Result<(), Finding> {
        let acting = self.algebra.acting(self.cartan);
        for adjoint in self.algebra.adjoints(elements) {
            if !acting.times(&adjoint).is_zero() {
                return Err(Finding::NotAbelian);
            }
            self.pieces = split(std::mem::take(&mut self.pieces), &adjoint, rng).map_err(Finding::NotDiagonal)?;
        }
        Ok(())
    }

    /// The dimensions of the spaces, without `H`.
    pub fn multiplicities(&self) -> impl Iterator<Item = usize> {
        self.pieces.iter().map(|piece| {
            let of_cartan = if all_zero(&piece.weight) { self.cartan.rows() } else { 0 };
            piece.space.dimension().saturating_sub(of_cartan)
        })
    }

    /// The weights are the values on the elements, so the caller must replace them by those on the basis of `H`.
    #[inline(never)]
    pub fn into_basis(self) -> Result<WeightBasis<F>, Finding> {
        let Self { algebra, cartan, mut pieces } = self;
        let (field, d) = (algebra.field(), algebra.dimension());
        let element_count = pieces.first().map_or(0, |piece| piece.weight.len());

        // The space of weight zero comes last, and ends with H.
        let centraliser = match pieces.iter().position(|piece| all_zero(&piece.weight)) {
            Some(zero) => pieces.swap_remove(zero).space,
            None => Subspace::zero(field, d),
        };
        let extra = cartan.row_space().complement_in(centraliser.basis()).into_basis().tidied();
        if extra.rows() + cartan.rows() != centraliser.dimension() {
            return Err(Finding::Inconsistent("H lies outside its own weight space"));
        }
        let mut vectors = Matrix::zero(field, 0, d);
        let mut starts = vec![0];
        let mut weights = Matrix::zero(field, pieces.len() + 1, element_count);
        for (u, piece) in pieces.iter().enumerate() {
            vectors = vectors.stacked(piece.space.basis());
            starts.push(vectors.rows());
            weights.row_mut(u).clone_from_slice(&piece.weight);
        }
        starts.push(d);
        let vectors = vectors.tidied().stacked(&extra).stacked(cartan);
        Ok(WeightBasis { vectors, starts, weights, rank: cartan.rows() })
    }
}

/// The pieces are stable under the adjoint if the Jacobi identity holds, so their coordinates can be read off.
#[inline(never)]
fn split<F: LinearAlgebra>(
    pieces: Vec<Piece<F>>,
    adjoint: &Matrix<F>,
    rng: &mut Random,
) -> Result<Vec<Piece<F>>, Obstruction> {
    let (field, d) = (adjoint.field(), adjoint.rows());
    // A small piece needs so few coordinates of its images that a product would cost more than single sums do.
    // A diagonal adjoint needs neither, since the basis of a piece is the identity at its pivots.
    let is_diagonal = adjoint.is_diagonal();
    let is_small =
        |space: &Subspace<F>| space.dimension() == 1 || space.dimension() * 8 * field.product_advantage() <= d;
    let large = pieces.iter().filter(|piece| !is_diagonal && !is_small(&piece.space));
    let images = Matrix::from_rows(field, d, large.flat_map(|piece| piece.space.basis().each_row())).times(adjoint);
    let needs_columns = !is_diagonal && pieces.iter().any(|piece| is_small(&piece.space));
    let columns = needs_columns.then(|| adjoint.transposed());
    let mut finer = Vec::new();
    // The adjoint is y -> [h, y], and a weight is defined by [y, h].
    let mut keep = |mut weight: Buffer<F::Elem>, eigenvalue: &F::Elem, space: Subspace<F>| {
        weight.push(field.neg(eigenvalue));
        finer.push(Piece { weight, space });
    };
    let mut top = 0;
    for Piece { weight, space } in pieces {
        let size = space.dimension();
        let block = match columns.as_ref().filter(|_| is_small(&space)) {
            Some(columns) => Matrix::from_fn(field, size, size, |i, j| {
                field.dot(space.basis().row(i), columns.row(space.pivots()[j]))
            }),
            None if is_diagonal => adjoint.select_rows(space.pivots().iter().copied()).select_cols(space.pivots()),
            None => {
                top += size;
                images.select(top - size..top, space.pivots())
            }
        };
        let is_scalar = block.is_diagonal() && (1..block.rows()).all(|i| block[(i, i)] == block[(0, 0)]);
        if is_scalar {
            keep(weight, &block[(0, 0)], space);
            continue;
        }
        for (eigenvalue, eigenspace) in block.eigenspaces(rng)? {
            keep(weight.clone(), &eigenvalue, space.with_coordinates(&eigenspace));
        }
    }
    Ok(finer)
}
