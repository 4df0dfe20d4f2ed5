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

use super::pencil::Fault;
use super::zero_weight::{self, symplectic_basis};
use super::{Lines, cells, explain};
use crate::algebra::graded::Graded;
use crate::base::{Random, Result, monitor};
use crate::field::{Element, all_zero, leading};
use crate::linalg::{LinearAlgebra, Matrix};

/// At least a third of the planes in a cell of dimension 4 are hyperbolic.
const PLANES: usize = 128;

struct Splitter<'a, F: LinearAlgebra> {
    graded: &'a Graded<'a, F>,
    /// For each nonzero weight, its current pieces. Each is a sum of root lines.
    pieces: Vec<Vec<Matrix<F>>>,
}

pub fn lines<F: LinearAlgebra>(graded: &Graded<F>, rng: &mut Random) -> Result<Lines<F>> {
    let (field, basis, zero) = (graded.field(), graded.basis, graded.basis.zero());
    let mut splitter = Splitter { graded, pieces: Vec::new() };
    for u in 0..zero {
        splitter.pieces.push(match basis.size(u) {
            ..=2 => vec![Matrix::identity(field, basis.size(u))],
            _ => cells(graded, u, u, rng)?.into_iter().map(|cell| cell.left).collect(),
        });
    }
    let long = zero_weight::root_vectors(graded, rng)?;
    for i in (0..long.rows()).step_by(2) {
        splitter.refine(zero, long.row(i), long.row(i + 1));
    }
    for u in 0..zero {
        while let Some(pair) = splitter.new_pair(u, rng)? {
            splitter.refine(u, pair.row(0), pair.row(1));
        }
    }
    // What is left has a central coroot: short roots of B_n, which a long pair splits, and factors of type A1.
    for u in 0..zero {
        for pair in if splitter.is_done() { Vec::new() } else { splitter.known_pairs(u) } {
            splitter.refine(u, pair.row(0), pair.row(1));
        }
    }
    let mut lines: Lines<F> = (0..zero).map(|u| Some(splitter.finish(u))).collect();
    let cartan = Matrix::unit_rows(field, basis.size(zero), long.rows()..basis.size(zero));
    lines.push((long.rows() > 0).then(|| long.stacked(&cartan)));
    Ok(lines)
}

impl<F: LinearAlgebra> Splitter<'_, F> {
    fn is_done(&self) -> bool {
        self.pieces.iter().flatten().all(|piece| piece.rows() == 1)
    }

    /// The first nonzero bracket of two pieces of space `u`, in `H`, and the form that gives its multiples.
    fn pairing(&self, u: usize, left: &Matrix<F>, right: &Matrix<F>) -> Option<(Vec<F::Elem>, Matrix<F>)> {
        let (field, basis) = (self.graded.field(), self.graded.basis);
        let (width, first) = (basis.size(basis.zero()), basis.multiplicity(basis.zero()));
        let with_right = |x| {
            self.graded
                .action(u, x, u)
                .map_or_else(|| Matrix::zero(field, right.rows(), width), |(_, ad)| right.times(&ad))
        };
        let brackets = left
            .each_row()
            .fold(Matrix::zero(field, 0, width), |all, x| all.stacked(&with_right(x)))
            .col_range(first..width);
        let coroot = brackets.each_row().find(|bracket| !all_zero(bracket))?.to_vec();
        let form = brackets.select_cols(&[leading(&coroot)?]).reshaped(left.rows(), right.rows());
        Some((coroot, form))
    }

    /// `y -> [second, [first, y]]` on space `v`, for two vectors of space `u`. `None` if it is zero.
    fn there_and_back(&self, u: usize, first: &[F::Elem], second: &[F::Elem], v: usize) -> Option<Matrix<F>> {
        let (w, there) = self.graded.action(u, first, v)?;
        Some(there.times(&self.graded.action(u, second, w)?.1))
    }

    /// Takes two opposite root vectors with a coroot that is not central out of the pieces of space `u`.
    fn new_pair(&mut self, u: usize, rng: &mut Random) -> Result<Option<Matrix<F>>> {
        let (field, weights, pieces) = (self.graded.field(), &self.graded.basis.weights, &self.pieces[u]);
        let open = || (0..pieces.len()).filter(|&i| pieces[i].rows() > 1);
        let found = open().flat_map(|i| open().filter(move |&j| j >= i).map(move |j| (i, j))).find_map(|(i, j)| {
            let (coroot, form) = self.pairing(u, &pieces[i], &pieces[j])?;
            Some((i, j, form, weights.each_row().position(|weight| !field.dot(weight, &coroot).is_zero())?))
        });
        let Some((i, j, form, witness)) = found else { return Ok(None) };
        let (pair, rest) = if i == j {
            let pair = self.singular_pair(u, &pieces[i], &form, witness, rng).or_else(explain)?;
            (pair.times(&pieces[i]), vec![form.times(&pair.transposed()).kernel().basis().times(&pieces[i])])
        } else {
            // Pieces that are not their own opposites are totally singular.
            let place = leading(form.entries()).expect("the form is not zero");
            let (a, b) = (place / form.cols(), place % form.cols());
            let rest = [(form.select_cols(&[b]), i), (form.select_rows([a]).transposed(), j)];
            let rest = rest.map(|(functional, piece)| functional.kernel().basis().times(&pieces[piece]));
            (pieces[i].select_rows([a]).stacked(&pieces[j].select_rows([b])), rest.into())
        };
        let untouched =
            std::mem::take(&mut self.pieces[u]).into_iter().enumerate().filter(|(k, _)| ![i, j].contains(k));
        let new = rest.into_iter().filter(|piece| piece.rows() > 0).chain([0, 1].map(|k| pair.select_rows([k])));
        self.pieces[u] = untouched.map(|(_, piece)| piece).chain(new).collect();
        Ok(Some(pair))
    }

    /// A hyperbolic pair, in the coordinates of the piece. `(ad x)^2` is the scalar `Q(x)` on the space `witness`.
    fn singular_pair(
        &self,
        u: usize,
        piece: &Matrix<F>,
        form: &Matrix<F>,
        witness: usize,
        rng: &mut Random,
    ) -> Result<Matrix<F>, Fault> {
        let field = self.graded.field();
        let square = |x: &[F::Elem]| {
            self.there_and_back(u, x, x, witness).map(|square| square[(0, 0)].clone()).unwrap_or_default()
        };
        let mut fault = Fault::Malformed;
        for attempt in 0..if piece.rows() == 2 { 1 } else { PLANES } {
            let plane = if attempt == 0 {
                symplectic_basis(form).select_rows(0..2)
            } else {
                Matrix::random(field, 2, piece.rows(), rng)
            };
            if plane.times(form).times(&plane.transposed()).is_zero() {
                continue;
            }
            let vectors = plane.times(piece);
            let (x, y) = (square(vectors.row(0)), square(vectors.row(1)));
            let polar = field.add(&square(&vectors.applied_to(&[field.one(), field.one()])), &field.add(&x, &y));
            // The eigenvectors (a, b) of this matrix are the solutions of a^2 Q(x) + ab polar + b^2 Q(y) = 0.
            match Matrix::from_rows(field, 2, [[polar, x], [y, F::Elem::default()]]).eigenspaces(rng) {
                Ok(lines) if lines.len() == 2 => {
                    return Ok(lines[0].1.basis().clone().stacked(lines[1].1.basis()).times(&plane));
                }
                Ok(_) => {}
                Err(obstruction) => fault = obstruction.into(),
            }
        }
        Err(fault)
    }

    /// The lines of space `u` that bracket into `H`, in pairs.
    fn known_pairs(&self, u: usize) -> Vec<Matrix<F>> {
        let lines: Vec<_> = self.pieces[u].iter().filter(|piece| piece.rows() == 1).collect();
        let pairs = (0..lines.len()).flat_map(|i| (0..i).map(move |j| (i, j)));
        pairs
            .filter(|&(i, j)| self.pairing(u, lines[i], lines[j]).is_some())
            .map(|(i, j)| lines[i].clone().stacked(lines[j]))
            .collect()
    }

    /// Splits every piece into the image and the kernel of `ad f ad e`, and then of `ad e ad f`.
    fn refine(&mut self, u: usize, e: &[F::Elem], f: &[F::Elem]) {
        monitor::work(200 * self.pieces.len());
        for (v, (first, second)) in (0..self.pieces.len()).filter(|&v| v != u).flat_map(|v| [(v, (e, f)), (v, (f, e))])
        {
            if self.pieces[v].len() == self.graded.basis.size(v) {
                continue;
            }
            let Some(operator) = self.there_and_back(u, first, second, v) else { continue };
            for piece in std::mem::take(&mut self.pieces[v]) {
                let images = piece.times(&operator);
                let image = (piece.rows() > 1 && !images.is_zero()).then(|| images.row_space());
                match image.filter(|image| image.dimension() < piece.rows()) {
                    Some(image) => self.pieces[v].extend([image.into_basis(), images.kernel().basis().times(&piece)]),
                    None => self.pieces[v].push(piece),
                }
            }
        }
    }

    /// In a factor of type A1 every basis is a frame. Two such factors can share a piece, as in `so(4)`.
    fn finish(&self, u: usize) -> Matrix<F> {
        let mut lines = Matrix::zero(self.graded.field(), 0, self.graded.basis.size(u));
        for piece in &self.pieces[u] {
            let pairs = (piece.rows() > 2)
                .then(|| self.pairing(u, piece, piece))
                .flatten()
                .map(|(_, form)| symplectic_basis(&form));
            lines = lines.stacked(&pairs.map_or_else(|| piece.clone(), |pairs| pairs.times(piece)));
        }
        lines
    }
}
