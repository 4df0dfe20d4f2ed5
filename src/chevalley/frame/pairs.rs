//! The frame in characteristic 2, where `a` and `-a` always share a weight.
//!
//! For root vectors `e` and `f` of opposite roots, `ad e ad f` is diagonal on the frame, and tells the roots at an
//! acute angle from those at an obtuse one. So each such pair splits its neighbours, and about `n` pairs split
//! everything. A pair is found in a cell of the pencil as two singular vectors of the quadratic form
//! `x -> (ad x)^2`, which is the paper's method \[A2\].
//!
//! A cell of dimension 4 is a tensor product of two planes, as in `so(2n)` and G2. Its singular vectors are the
//! pure tensors, and any hyperbolic pair of them lies in a frame, because the symplectic group acts. So no
//! derivations are needed.

use super::zero_weight::{self, symplectic_basis};
use super::{Lines, cells, pencil};
use crate::algebra::graded::Graded;
use crate::base::{Random, monitor};
use crate::chevalley::{Anomaly, Finding};
use crate::field::{Element, all_zero, leading};
use crate::linalg::{LinearAlgebra, Matrix};

/// At least a third of the planes in a cell of dimension 4 are hyperbolic, so this many miss with a chance of 2^-74.
const PLANES: usize = 128;

struct Splitter<'a, F: LinearAlgebra> {
    graded: &'a Graded<'a, F>,
    /// For each nonzero weight, its current pieces. Each is a sum of root lines.
    pieces: Vec<Vec<Matrix<F>>>,
}

/// The brackets of two pieces of one weight, which are multiples of one element of `H`.
struct Pairing<F: LinearAlgebra> {
    coroot: Vec<F::Elem>,
    /// The multiples, up to a common factor.
    form: Matrix<F>,
}

/// Two pieces of one weight whose coroot is not central.
struct Opening<F: LinearAlgebra> {
    first: usize,
    second: usize,
    form: Matrix<F>,
    /// A space whose weight does not vanish on the coroot.
    witness: usize,
}

#[inline(never)]
pub fn lines<F: LinearAlgebra>(graded: &Graded<F>, rng: &mut Random) -> Result<Lines<F>, Finding> {
    let (field, basis) = (graded.field(), graded.basis);
    let zero = basis.zero();

    // 1. The cells of the pencil.
    let mut splitter = Splitter { graded, pieces: Vec::new() };
    for u in 0..zero {
        splitter.pieces.push(match basis.size(u) {
            ..=2 => vec![Matrix::identity(field, basis.size(u))],
            _ => cells(graded, u, u, rng)?.into_iter().map(|cell| cell.left).collect(),
        });
    }

    // 2. The pairs of weight zero.
    let long = zero_weight::root_vectors(graded, rng)?;
    for i in (0..long.rows()).step_by(2) {
        splitter.refine(zero, long.row(i), long.row(i + 1));
    }

    // 3. The pairs whose coroot is not central.
    for u in 0..zero {
        while let Some(opening) = splitter.opening(u) {
            let pair = splitter.take_pair(u, opening, rng)?;
            splitter.refine(u, pair.row(0), pair.row(1));
        }
    }

    // 4. What is left has a central coroot: short roots of B_n, which a long pair splits, and factors of type A1.
    for u in 0..zero {
        if splitter.is_done() {
            break;
        }
        for pair in splitter.known_pairs(u) {
            splitter.refine(u, pair.row(0), pair.row(1));
        }
    }

    let mut lines: Lines<F> = (0..zero).map(|u| Some(splitter.finish(u))).collect();
    let with_cartan = |long: Matrix<F>| {
        let cartan = Matrix::unit_rows(field, basis.size(zero), long.rows()..basis.size(zero));
        long.stacked(&cartan)
    };
    lines.push((long.rows() > 0).then(|| with_cartan(long)));
    Ok(lines)
}

impl<F: LinearAlgebra> Splitter<'_, F> {
    fn is_done(&self) -> bool {
        self.pieces.iter().flatten().all(|piece| piece.rows() == 1)
    }

    /// `None` if the two pieces of space `u` have no bracket in `H`.
    #[inline(never)]
    fn pairing(&self, u: usize, left: &Matrix<F>, right: &Matrix<F>) -> Option<Pairing<F>> {
        let (field, basis) = (self.graded.field(), self.graded.basis);
        let width = basis.size(basis.zero());
        let mut brackets = Matrix::zero(field, 0, width);
        for x in left.each_row() {
            brackets = brackets.stacked(&match self.graded.action(u, x, u) {
                Some((_, action)) => right.times(&action),
                None => Matrix::zero(field, right.rows(), width),
            });
        }
        let in_cartan = brackets.col_range(basis.multiplicity(basis.zero())..width);
        let coroot = in_cartan.each_row().find(|bracket| !all_zero(bracket))?.to_vec();
        let form = in_cartan.select_cols(&[leading(&coroot)?]).reshaped(left.rows(), right.rows());
        Some(Pairing { coroot, form })
    }

    /// `y -> [second, [first, y]]` on space `v`, for two vectors of space `u`. `None` if it is zero.
    fn there_and_back(&self, u: usize, first: &[F::Elem], second: &[F::Elem], v: usize) -> Option<Matrix<F>> {
        let (w, there) = self.graded.action(u, first, v)?;
        let (_, back) = self.graded.action(u, second, w)?;
        Some(there.times(&back))
    }

    /// Two pieces of space `u`, not yet lines, from which a pair can be taken. They may be one piece.
    #[inline(never)]
    fn opening(&self, u: usize) -> Option<Opening<F>> {
        let (field, pieces) = (self.graded.field(), &self.pieces[u]);
        let open: Vec<usize> = (0..pieces.len()).filter(|&i| pieces[i].rows() > 1).collect();
        for (i, &first) in open.iter().enumerate() {
            for &second in &open[i..] {
                let Some(Pairing { coroot, form }) = self.pairing(u, &pieces[first], &pieces[second]) else { continue };
                let mut weights = self.graded.basis.weights.each_row();
                if let Some(witness) = weights.position(|weight| !field.dot(weight, &coroot).is_zero()) {
                    return Some(Opening { first, second, form, witness });
                }
            }
        }
        None
    }

    /// Takes two opposite root vectors out of the pieces of space `u`, and leaves what is orthogonal to them.
    #[inline(never)]
    fn take_pair(&mut self, u: usize, opening: Opening<F>, rng: &mut Random) -> Result<Matrix<F>, Finding> {
        let Opening { first, second, form, witness } = opening;
        let pieces = &mut self.pieces[u];
        let kernel_in = |piece: &Matrix<F>, functionals: Matrix<F>| functionals.kernel().basis().times(piece);
        // The second piece does not come before the first, so taking it out leaves the first in its place.
        let right = pieces.remove(second);
        let (pair, rests) = if first == second {
            let coordinates = self.singular_pair(u, &right, &form, witness, rng)?;
            (coordinates.times(&right), vec![kernel_in(&right, form.times(&coordinates.transposed()))])
        } else {
            // Pieces that are not their own opposites are totally singular.
            let left = pieces.remove(first);
            let place = leading(form.entries()).expect("the form is not zero");
            let (a, b) = (place / form.cols(), place % form.cols());
            let left_rest = kernel_in(&left, form.select_cols(&[b]));
            let right_rest = kernel_in(&right, form.select_rows([a]).transposed());
            (left.select_rows([a]).stacked(&right.select_rows([b])), vec![left_rest, right_rest])
        };
        self.pieces[u].extend(rests.into_iter().filter(|rest| rest.rows() > 0));
        self.pieces[u].extend([pair.select_rows([0]), pair.select_rows([1])]);
        Ok(pair)
    }

    /// A hyperbolic pair, in the coordinates of the piece. `(ad x)^2` is the scalar `Q(x)` on the space `witness`.
    #[inline(never)]
    fn singular_pair(
        &self,
        u: usize,
        piece: &Matrix<F>,
        form: &Matrix<F>,
        witness: usize,
        rng: &mut Random,
    ) -> Result<Matrix<F>, Finding> {
        let field = self.graded.field();
        let quadratic = |x: &[F::Elem]| match self.there_and_back(u, x, x, witness) {
            Some(square) => square[(0, 0)].clone(),
            None => F::Elem::default(),
        };
        let mut finding = Anomaly::NoRootLines.into();
        let attempts = if piece.rows() == 2 { 1 } else { PLANES };
        for attempt in 0..attempts {
            let plane = match attempt {
                0 => symplectic_basis(form).select_rows(0..2),
                _ => Matrix::random(field, 2, piece.rows(), rng),
            };
            if plane.times(form).times(&plane.transposed()).is_zero() {
                continue;
            }
            let vectors = plane.times(piece);
            let on_x = quadratic(vectors.row(0));
            let on_y = quadratic(vectors.row(1));
            let on_sum = quadratic(&vectors.applied_to(&[field.one(), field.one()]));
            let polar = field.add(&on_sum, &field.add(&on_x, &on_y));
            // The eigenvectors (a, b) of this matrix are the solutions of a^2 Q(x) + ab polar + b^2 Q(y) = 0.
            let companion = Matrix::from_rows(field, 2, [[polar, on_x], [on_y, F::Elem::default()]]);
            match companion.eigenspaces(rng) {
                Ok(lines) if lines.len() == 2 => {
                    let solutions = lines.iter().map(|(_, line)| line.basis().row(0));
                    return Ok(Matrix::from_rows(field, 2, solutions).times(&plane));
                }
                Ok(_) => {}
                Err(obstruction) => finding = pencil::finding(obstruction),
            }
        }
        Err(finding)
    }

    /// The lines of space `u` that bracket into `H`, in pairs.
    fn known_pairs(&self, u: usize) -> Vec<Matrix<F>> {
        let lines: Vec<&Matrix<F>> = self.pieces[u].iter().filter(|piece| piece.rows() == 1).collect();
        let mut pairs = Vec::new();
        for (i, &line) in lines.iter().enumerate() {
            let opposites = lines[..i].iter().filter(|other| self.pairing(u, line, other).is_some());
            pairs.extend(opposites.map(|other| line.clone().stacked(other)));
        }
        pairs
    }

    /// Splits the pieces of all other spaces by `ad f ad e`, and then by `ad e ad f`, for `e` and `f` in space `u`.
    fn refine(&mut self, u: usize, e: &[F::Elem], f: &[F::Elem]) {
        monitor::work(200 * self.pieces.len());
        for v in 0..self.pieces.len() {
            for (first, second) in [(e, f), (f, e)] {
                let is_open = v != u && self.pieces[v].len() < self.graded.basis.size(v);
                if is_open && let Some(operator) = self.there_and_back(u, first, second, v) {
                    self.split(v, &operator);
                }
            }
        }
    }

    /// Splits each piece of space `v` into the image and the kernel of an operator.
    #[inline(never)]
    fn split(&mut self, v: usize, operator: &Matrix<F>) {
        for piece in std::mem::take(&mut self.pieces[v]) {
            let images = piece.times(operator);
            if piece.rows() > 1 && !images.is_zero() {
                let image = images.row_space();
                if image.dimension() < piece.rows() {
                    self.pieces[v].extend([image.into_basis(), images.kernel().basis().times(&piece)]);
                    continue;
                }
            }
            self.pieces[v].push(piece);
        }
    }

    /// In a factor of type A1 every basis is a frame. Two such factors can share a piece, as in `so(4)`.
    fn finish(&self, u: usize) -> Matrix<F> {
        let mut lines = Matrix::zero(self.graded.field(), 0, self.graded.basis.size(u));
        for piece in &self.pieces[u] {
            let pairing = if piece.rows() > 2 { self.pairing(u, piece, piece) } else { None };
            lines = match pairing {
                Some(Pairing { form, .. }) => lines.stacked(&symplectic_basis(&form).times(piece)),
                None => lines.stacked(piece),
            };
        }
        lines
    }
}
