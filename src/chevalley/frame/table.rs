//! The multiplication table of a frame: a bracket of two root lines is zero, lies in a third line, or lies in `H`.

use super::Lines;
use crate::algebra::Algebra;
use crate::algebra::graded::{Block, Graded};
use crate::base::{Buffer, Sort, monitor};
use crate::chevalley::Anomaly;
use crate::field::{Element, Field, all_zero, leading};
use crate::linalg::{LinearAlgebra, Matrix};

/// A multiple of the frame's vector on a line.
#[derive(Clone)]
pub struct Multiple<E> {
    pub line: usize,
    pub factor: E,
}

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

/// The brackets of one block, while their three bases are changed one after another.
#[derive(Default)]
struct Brackets<E> {
    entries: Buffer<E>,
    scratch: Buffer<E>,
}

impl<E: Element> Brackets<E> {
    /// Reads the entries as matrices with `count` rows of length `inner`, and multiplies each from the left by the
    /// top left corner of `change`.
    #[inline(never)]
    fn change_basis<F: Field<Elem = E>>(&mut self, change: Option<&Matrix<F>>, count: usize, inner: usize) {
        let Some(change) = change else { return };
        self.scratch.clear();
        self.scratch.resize(self.entries.len(), E::default());
        let size = count * inner;
        for (old, new) in self.entries.chunks_exact(size).zip(self.scratch.chunks_exact_mut(size)) {
            let sources = old.chunks_exact(inner).enumerate().filter(|(_, source)| !all_zero(source));
            for (i, source) in sources {
                for (a, target) in new.chunks_exact_mut(inner).enumerate() {
                    match (target, source) {
                        ([sum], [entry]) => change.field().add_product(sum, &change[(a, i)], entry),
                        (target, _) => change.field().add_scaled(target, &change[(a, i)], source),
                    }
                }
            }
        }
        std::mem::swap(&mut self.entries, &mut self.scratch);
    }
}

impl<F: LinearAlgebra> Frame<F> {
    /// To be filled by [`Frame::enter`], and closed by [`Frame::sort_products`]. Until a bracket says otherwise, each
    /// line counts as its own opposite.
    pub(super) fn without_brackets(vectors: Matrix<F>, weights: Matrix<F>) -> Self {
        let count = weights.rows();
        let coroots = Matrix::zero(weights.field(), count, weights.cols());
        Self { vectors, weights, coroots, opposites: (0..count).collect(), products: vec![Buffer::default(); count] }
    }

    #[inline(never)]
    pub(super) fn tabulate(graded: &Graded<F>, lines: &Lines<F>) -> Result<Self, Anomaly> {
        let basis = graded.basis;

        // 1. The lines in the caller's coordinates, and the dual basis of each space.
        let mut vectors = basis.vectors.clone();
        let mut duals = vec![None; lines.len()];
        for (u, lines) in lines.iter().enumerate() {
            let Some(lines) = lines else { continue };
            duals[u] = Some(lines.inverse().ok_or(Anomaly::NoRootLines)?.transposed());
            let new = lines.times(&basis.vectors.select_rows(basis.rows(u)));
            for (row, vector) in basis.rows(u).zip(new.each_row()) {
                vectors.row_mut(row).clone_from_slice(vector);
            }
        }
        let owners: Vec<usize> = (0..basis.spaces()).flat_map(|u| vec![u; basis.multiplicity(u)]).collect();
        let mut frame = Self::without_brackets(vectors, basis.weights.select_rows(owners.iter().copied()));

        // 2. The brackets of the lines.
        let mut brackets = Brackets::default();
        for block in graded.blocks().iter().filter(|block| basis.multiplicity(block.right) > 0) {
            let [left_count, right_count, width] = block.shape;
            brackets.entries.clear();
            brackets.entries.extend_from_slice(graded.entries(block));
            monitor::work(brackets.entries.len() * (right_count + width) * graded.field().cost());
            brackets.change_basis(lines[block.left].as_ref(), left_count, right_count * width);
            brackets.change_basis(lines[block.right].as_ref(), right_count, width);
            brackets.change_basis(duals[block.sum].as_ref(), width, 1);
            frame.enter_block(graded, block, &brackets.entries)?;
        }
        frame.sort_products();

        // 3. In characteristic 2 a coroot can vanish. Such a root shares its weight with its negative alone.
        for (a, &u) in owners.iter().enumerate() {
            if frame.opposites[a] == a {
                let is_plane = graded.field().characteristic() == 2 && basis.size(u) == 2 && u != basis.zero();
                if !is_plane {
                    return Err(Anomaly::NoOpposite);
                }
                frame.opposites[a] = 2 * basis.starts[u] + 1 - a;
            }
        }
        Ok(frame)
    }

    #[inline(never)]
    fn enter_block(&mut self, graded: &Graded<F>, block: &Block, brackets: &[F::Elem]) -> Result<(), Anomaly> {
        let basis = graded.basis;
        let [_, right_count, width] = block.shape;
        for (pair, bracket) in brackets.chunks_exact(width).enumerate() {
            let a = basis.starts[block.left] + pair / right_count;
            let b = basis.starts[block.right] + pair % right_count;
            // The roots that vanish on H are long roots of type C, and no two of those add up to a root.
            if block.left == basis.zero() && !all_zero(&bracket[..right_count]) {
                return Err(Anomaly::StrangeCentraliser);
            }
            if a < b && b < self.count() {
                self.enter(a, b, basis.starts[block.sum], bracket)?;
            }
        }
        Ok(())
    }

    /// Records `[v_a, v_b]`, whose coordinates from `start` on are `bracket`.
    #[inline(never)]
    pub(super) fn enter(&mut self, a: usize, b: usize, start: usize, bracket: &[F::Elem]) -> Result<(), Anomaly> {
        let Some(k) = leading(bracket) else { return Ok(()) };
        let field = self.vectors.field();
        let sum = start + k;
        if sum < self.count() {
            if !all_zero(&bracket[k + 1..]) {
                return Err(Anomaly::MixedBracket);
            }
            self.products[a].push(Product { other: b, sum, value: bracket[k].clone() });
            self.products[b].push(Product { other: a, sum, value: field.neg(&bracket[k]) });
        } else {
            if self.opposites[a] != a || self.opposites[b] != b {
                return Err(Anomaly::TwoOpposites);
            }
            let coroot = &bracket[self.count() - start..];
            self.opposites.swap(a, b);
            self.coroots.row_mut(b).clone_from_slice(coroot);
            field.add_scaled(self.coroots.row_mut(a), &field.int(-1), coroot);
        }
        Ok(())
    }

    pub(super) fn sort_products(&mut self) {
        self.products.iter_mut().for_each(|row| row.order_by_number(|product| product.other as u32));
    }

    /// For a frame on whose lines `H` is known to act by scalars. By the Jacobi identity each coroot then commutes with
    /// `H`, so only a complement of the coroots is in doubt, and a single vector commutes with itself.
    pub(super) fn has_abelian_cartan(&self, algebra: &Algebra<F>) -> bool {
        let complement = self.coroots.row_space().free_columns().into_iter().map(|j| self.count() + j);
        let rest = algebra.acting(&self.vectors.select_rows(complement));
        rest.rows() <= 1 || algebra.brackets_with(&rest, &rest).all(|brackets| brackets.is_zero())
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
        let place = row.binary_search_by_key(&b, |product| product.other).ok()?;
        Some(&row[place])
    }

    /// The bracket of line `a` that lies in line `sum`.
    pub fn product_onto(&self, a: usize, sum: usize) -> Option<&Product<F::Elem>> {
        self.products(a).iter().find(|product| product.sum == sum)
    }

    /// The line of the root `b + a`. Where the bracket upwards vanishes modulo `p`, the one back down does not.
    pub fn step(&self, b: usize, a: usize) -> Option<usize> {
        match self.product(a, b) {
            Some(up) => Some(up.sum),
            None => self.product_onto(self.opposites[a], b).map(|down| down.other),
        }
    }

    /// In the caller's coordinates: the given multiples of lines, then the given combinations of the basis of `H`.
    pub fn basis(&self, multiples: &[Multiple<F::Elem>], cartan: &Matrix<F>) -> Matrix<F> {
        let (field, d) = (self.field(), self.vectors.rows());
        let mut basis = Matrix::zero(field, multiples.len(), d);
        for (i, Multiple { line, factor }) in multiples.iter().enumerate() {
            field.add_scaled(basis.row_mut(i), factor, self.vectors.row(*line));
        }
        basis.stacked(&cartan.times(&self.vectors.select_rows(self.count()..d)))
    }
}
