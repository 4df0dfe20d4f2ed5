//! The multiplication table of a frame: a bracket of two root lines is zero, lies in a third line, or lies in `H`.

use super::pencil::Fault;
use super::{Lines, explain};
use crate::algebra::graded::Graded;
use crate::base::{Buffer, Result, ensure, monitor, refuse};
use crate::field::{Field, all_zero, leading};
use crate::linalg::{LinearAlgebra, Matrix};

/// `[v_a, v_other] = value * v_sum`, in the row of a line `a`.
#[derive(Clone)]
pub struct Product<E> {
    pub other: usize,
    pub sum: usize,
    pub value: E,
}

pub struct Frame<F: Field> {
    /// In the caller's coordinates: a vector `v_a` on each line, then the basis of `H`.
    vectors: Matrix<F>,
    /// Row `a` is the weight of `v_a`.
    pub weights: Matrix<F>,
    /// Row `a` is `[v_-a, v_a]`, in the basis of `H`.
    pub coroots: Matrix<F>,
    pub opposites: Vec<usize>,
    products: Vec<Buffer<Product<F::Elem>>>,
}

/// Reads `data` as matrices with rows of length `inner`, and multiplies each by `matrix` from the left.
fn mix<F: Field>(matrix: &Matrix<F>, inner: usize, data: &mut Vec<F::Elem>, scratch: &mut Vec<F::Elem>) {
    let (field, chunk) = (matrix.field(), matrix.rows() * inner);
    scratch.clear();
    scratch.resize(data.len(), F::Elem::default());
    for (from, to) in data.chunks_exact(chunk).zip(scratch.chunks_exact_mut(chunk)) {
        for (i, source) in from.chunks_exact(inner).enumerate().filter(|(_, source)| !all_zero(source)) {
            to.chunks_exact_mut(inner)
                .enumerate()
                .for_each(|(a, target)| field.add_scaled(target, &matrix[(a, i)], source));
        }
    }
    std::mem::swap(data, scratch);
}

impl<F: LinearAlgebra> Frame<F> {
    /// To be filled by [`Frame::enter`], and closed by [`Frame::sort_products`]. Until a bracket says otherwise, each
    /// line counts as its own opposite.
    pub(super) fn without_brackets(vectors: Matrix<F>, weights: Matrix<F>) -> Self {
        let (count, coroots) = (weights.rows(), Matrix::zero(weights.field(), weights.rows(), weights.cols()));
        Self { vectors, weights, coroots, opposites: (0..count).collect(), products: vec![Buffer::default(); count] }
    }

    pub(super) fn tabulate(graded: &Graded<F>, lines: &Lines<F>) -> Result<Self> {
        let (field, basis) = (graded.field(), graded.basis);
        let (n, d) = (basis.rank(), basis.vectors.rows());
        let mut vectors = basis.vectors.clone();
        let mut duals = vec![None; lines.len()];
        for (u, lines) in lines.iter().enumerate().filter_map(|(u, lines)| Some((u, lines.as_ref()?))) {
            duals[u] = Some(lines.inverse().ok_or(Fault::Malformed).or_else(explain)?.transposed());
            let new = lines.times(&basis.vectors.select_rows(basis.rows(u)));
            vectors.entries_mut()[basis.starts[u] * d..basis.starts[u + 1] * d].clone_from_slice(new.entries());
        }
        let owners: Vec<usize> = (0..basis.spaces()).flat_map(|u| vec![u; basis.multiplicity(u)]).collect();
        let mut frame = Self::without_brackets(vectors, basis.weights.select_rows(owners.iter().copied()));

        let (mut data, mut scratch) = (Vec::new(), Vec::new());
        for block in graded.blocks().iter().filter(|block| basis.multiplicity(block.right) > 0) {
            let (right, width) = (basis.size(block.right), basis.size(block.sum));
            data.clear();
            data.extend_from_slice(graded.entries(block));
            monitor::work(data.len() * (right + width) * field.cost());
            for (matrix, inner) in
                [(&lines[block.left], right * width), (&lines[block.right], width), (&duals[block.sum], 1)]
            {
                matrix.iter().for_each(|matrix| mix(matrix, inner, &mut data, &mut scratch));
            }
            for (pair, bracket) in data.chunks_exact(width).enumerate() {
                let (a, b) = (basis.starts[block.left] + pair / right, basis.starts[block.right] + pair % right);
                if a < b && b < d - n {
                    frame.enter(a, b, basis.starts[block.sum], bracket)?;
                }
            }
        }
        frame.sort_products();

        // In characteristic 2 a coroot can vanish. Such a root shares its weight with its negative alone.
        for (a, &u) in owners.iter().enumerate() {
            let alone = field.characteristic() == 2 && basis.size(u) == 2 && u != basis.zero();
            match frame.opposites[a] == a {
                true if alone => frame.opposites[a] = 2 * basis.starts[u] + 1 - a,
                true => {
                    return refuse!(
                        NotRecognised,
                        "a weight vector commutes with those of the opposite weight, which no root vector does; it has a radical or is of Cartan type"
                    );
                }
                false => {}
            }
        }
        Ok(frame)
    }

    /// Records `[v_a, v_b]`, whose coordinates from `start` on are `bracket`.
    pub(super) fn enter(&mut self, a: usize, b: usize, start: usize, bracket: &[F::Elem]) -> Result<()> {
        let Some(k) = leading(bracket) else { return Ok(()) };
        let (field, count) = (self.vectors.field(), self.count());
        if start + k < count {
            ensure!(all_zero(&bracket[k + 1..]), NotRecognised, "the bracket of two root lines is no root line");
            self.products[a].push(Product { other: b, sum: start + k, value: bracket[k].clone() });
            self.products[b].push(Product { other: a, sum: start + k, value: field.neg(&bracket[k]) });
        } else {
            ensure!(self.opposites[a] == a && self.opposites[b] == b, NotRecognised, "a root line has two opposites");
            self.opposites.swap(a, b);
            self.coroots.row_mut(b).clone_from_slice(&bracket[count - start..]);
            field.add_scaled(self.coroots.row_mut(a), &field.int(-1), &bracket[count - start..]);
        }
        Ok(())
    }

    pub(super) fn sort_products(&mut self) {
        self.products.iter_mut().for_each(|row| row.sort_unstable_by_key(|product| product.other));
    }

    pub fn field(&self) -> &F {
        self.vectors.field()
    }

    /// The number of lines.
    pub fn count(&self) -> usize {
        self.opposites.len()
    }

    pub fn rank(&self) -> usize {
        self.weights.cols()
    }

    /// A vector on each line, then the basis of `H`.
    pub fn vectors(&self) -> &Matrix<F> {
        &self.vectors
    }

    /// The brackets of line `a` that lie in a line, by the other factor.
    pub fn products(&self, a: usize) -> &[Product<F::Elem>] {
        &self.products[a]
    }

    pub fn product(&self, a: usize, b: usize) -> Option<&Product<F::Elem>> {
        let row = self.products(a);
        Some(&row[row.binary_search_by_key(&b, |product| product.other).ok()?])
    }

    /// The bracket of line `a` that lies in line `sum`.
    pub fn product_onto(&self, a: usize, sum: usize) -> Option<&Product<F::Elem>> {
        self.products(a).iter().find(|product| product.sum == sum)
    }

    /// The line of the root `b + a`. Where the bracket upwards vanishes modulo `p`, the one back down does not.
    pub fn step(&self, b: usize, a: usize) -> Option<usize> {
        self.product(a, b).map(|up| up.sum).or_else(|| Some(self.product_onto(self.opposites[a], b)?.other))
    }

    /// In the caller's coordinates: the given multiples of lines, then the given combinations of the basis of `H`.
    pub fn basis(&self, multiples: &[(usize, F::Elem)], cartan: &Matrix<F>) -> Matrix<F> {
        let (field, d) = (self.field(), self.vectors.rows());
        let mut basis = Matrix::zero(field, multiples.len(), d);
        for (i, (line, factor)) in multiples.iter().enumerate() {
            field.add_scaled(basis.row_mut(i), factor, self.vectors.row(*line));
        }
        basis.stacked(&cartan.times(&self.vectors.select_rows(self.count()..d)))
    }
}
