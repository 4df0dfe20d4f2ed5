//! The table in a basis of weight vectors, where it falls into small blocks.
//!
//! Let `x` be the sum of one basis vector from each weight space. In the eigenbasis, the part of `ad x` from weight
//! `v` to weight `w` can only come from the summand of weight `w - v`. So one adjoint holds those of all its
//! summands, separated, and `m` such sums give the whole table if no weight has more than `m` root vectors.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Algebra;
use crate::base::{Buffer, monitor};
use crate::field::{Element, Field, all_zero, zeros};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};

/// A basis of an algebra by weight spaces. The last space has weight zero, and ends with a basis of `H`.
pub struct WeightBasis<F: Field> {
    pub vectors: Matrix<F>,
    /// Where the rows of each space begin, and the number of rows.
    pub starts: Vec<usize>,
    /// A row for each space: `[x, h_j] = weight[j] x`.
    pub weights: Matrix<F>,
    /// The dimension of `H`.
    pub rank: usize,
}

impl<F: Field> WeightBasis<F> {
    pub fn rank(&self) -> usize {
        self.rank
    }

    pub fn spaces(&self) -> usize {
        self.weights.rows()
    }

    /// The index of the space of weight zero.
    pub fn zero(&self) -> usize {
        self.spaces() - 1
    }

    pub fn rows(&self, space: usize) -> Range<usize> {
        self.starts[space]..self.starts[space + 1]
    }

    #[inline]
    pub fn size(&self, space: usize) -> usize {
        self.starts[space + 1] - self.starts[space]
    }

    /// The rows of a space that lie outside `H`.
    fn rows_outside_cartan(&self, space: usize) -> Range<usize> {
        self.starts[space]..self.starts[space] + self.multiplicity(space)
    }

    /// The spaces that have a summand in this round.
    pub fn taking_part(&self, round: usize) -> impl Iterator<Item = usize> {
        (0..self.spaces()).filter(move |&u| self.multiplicity(u) > round)
    }

    pub fn rounds(&self) -> usize {
        (0..self.spaces()).map(|u| self.multiplicity(u)).max().unwrap_or(0)
    }

    /// Sum number `round` takes basis vector number `round` from each space that has so many.
    pub fn sums(&self) -> Matrix<F> {
        let field = self.vectors.field();
        let mut sums = Matrix::zero(field, self.rounds(), self.vectors.cols());
        for round in 0..sums.rows() {
            for u in self.taking_part(round) {
                field.add_scaled(sums.row_mut(round), &field.one(), self.vectors.row(self.starts[u] + round));
            }
        }
        sums
    }

    /// The number of basis vectors outside `H`.
    #[inline]
    pub fn multiplicity(&self, space: usize) -> usize {
        self.size(space) - if space == self.zero() { self.rank() } else { 0 }
    }
}

/// The brackets of two spaces `left <= right`, which lie in the space `sum`.
#[derive(Clone, Copy)]
pub struct Block {
    pub left: usize,
    pub right: usize,
    pub sum: usize,
    /// The basis vectors of `left` and of `right` that take part, and the dimension of `sum`. `H` commutes with the
    /// space of weight zero, so it is left out of the block of that space with itself, which would have n^3 entries.
    pub shape: [usize; 3],
    offset: usize,
}

impl Block {
    /// Where the bracket of vector `i` of `left` with vector `j` of `right` begins.
    fn place(&self, i: usize, j: usize) -> usize {
        let [_, right_count, width] = self.shape;
        self.offset + (i * right_count + j) * width
    }

    fn length(&self) -> usize {
        self.shape.iter().product()
    }
}

pub struct Graded<'a, F: Field> {
    pub basis: &'a WeightBasis<F>,
    spaces: FxHashMap<&'a [F::Elem], usize>,
    /// For each space `left`, its blocks as `(right, number)`, sorted.
    index: Vec<Buffer<(u16, u32)>>,
    blocks: Buffer<Block>,
    entries: Buffer<F::Elem>,
}

impl<'a, F: LinearAlgebra> Graded<'a, F> {
    /// `None` if the spaces do not grade the table, which is then no Lie algebra. For such a table the result may
    /// also be wrong, which the certificate then shows.
    pub fn new(algebra: &Algebra<F>, basis: &'a WeightBasis<F>) -> Option<Self> {
        monitor::stage(c"grading the table");
        let to_eigenbasis = RightFactor::owning(basis.vectors.inverse()?);
        Self::from_adjoints(basis, &to_eigenbasis, algebra.adjoints(&basis.sums()))
    }

    /// The same, from the inverse of the basis and the adjoints of its sums.
    #[inline(never)]
    pub fn from_adjoints(
        basis: &'a WeightBasis<F>,
        to_eigenbasis: &RightFactor<F>,
        adjoints: impl Iterator<Item = Matrix<F>>,
    ) -> Option<Self> {
        let d = basis.vectors.cols();
        let mut graded = Self {
            basis,
            spaces: basis.weights.each_row().zip(0..).collect(),
            index: vec![Buffer::default(); basis.spaces()],
            blocks: Buffer::default(),
            entries: Buffer::default(),
        };

        // 1. Read the blocks off the adjoints of the sums.
        let owners: Vec<usize> = (0..basis.spaces()).flat_map(|u| basis.rows(u).map(move |_| u)).collect();
        for (round, adjoint) in adjoints.enumerate() {
            // A smaller space has had all its rounds, and by antisymmetry those gave its brackets with this one.
            let rows = basis.taking_part(round).flat_map(|v| basis.rows_outside_cartan(v));
            let images = to_eigenbasis.after(&basis.vectors.select_rows(rows).times(&adjoint));
            let mut unread = images.entries();
            for v in basis.taking_part(round) {
                let (own, rest) = unread.split_at(basis.multiplicity(v) * d);
                graded.read(round, v, own, &owners)?;
                unread = rest;
            }
        }

        // 2. H acts by the weights.
        let zero = basis.zero();
        for u in 0..zero {
            let block = graded.block_or_new(u, zero, u);
            for i in 0..basis.size(u) {
                for (j, value) in basis.weights.row(u).iter().enumerate() {
                    graded.entries[block.place(i, basis.multiplicity(zero) + j) + i] = value.clone();
                }
            }
        }
        Some(graded)
    }

    /// Enters the brackets of the summands of a round with the vectors of space `v`, which are the rows of `images`.
    #[inline(never)]
    fn read(&mut self, round: usize, v: usize, images: &[F::Elem], owners: &[usize]) -> Option<()> {
        monitor::work(4 * images.len());
        let (basis, field) = (self.basis, self.field());
        let d = owners.len();
        let mut occupied = vec![false; d];
        for image in images.chunks_exact(d) {
            occupied.iter_mut().zip(image).for_each(|(any, x)| *any |= !x.is_zero());
        }
        let minus_v = field.scaled(basis.weights.row(v), &field.int(-1));
        let mut difference = zeros(basis.rank());
        let mut column = 0;
        while let Some(skipped) = occupied[column..].iter().position(|&any| any) {
            // The part of the images in space w comes from the summand in space u = w - v.
            let w = owners[column + skipped];
            column = basis.starts[w + 1];
            for ((out, a), b) in difference.iter_mut().zip(basis.weights.row(w)).zip(&minus_v) {
                *out = field.add(a, b);
            }
            let u = self.space(&difference).filter(|&u| basis.multiplicity(u) > round)?;
            if (basis.multiplicity(u), u) > (basis.multiplicity(v), v) {
                continue;
            }
            let block = self.block_or_new(u.min(v), u.max(v), w);
            for (j, image) in images.chunks_exact(d).enumerate() {
                let place = if u <= v { block.place(round, j) } else { block.place(j, round) };
                for (entry, x) in self.entries[place..].iter_mut().zip(&image[basis.rows(w)]) {
                    *entry = if u <= v { x.clone() } else { field.neg(x) };
                }
            }
        }
        Some(())
    }

    /// The place of a block in the index of `left`, or the place that it would have.
    fn locate(&self, left: usize, right: usize) -> Result<usize, usize> {
        self.index[left].binary_search_by_key(&right, |&(other, _)| other.into())
    }

    fn block_at(&self, left: usize, place: usize) -> Block {
        let (_, number) = self.index[left][place];
        self.blocks[number as usize]
    }

    #[inline(never)]
    fn block_or_new(&mut self, left: usize, right: usize, sum: usize) -> Block {
        let place = match self.locate(left, right) {
            Ok(place) => return self.block_at(left, place),
            Err(place) => place,
        };
        let basis = self.basis;
        let count = |space| if left == basis.zero() { basis.multiplicity(space) } else { basis.size(space) };
        let shape = [count(left), count(right), basis.size(sum)];
        let block = Block { left, right, sum, shape, offset: self.entries.len() };
        self.entries.resize(block.offset + block.length(), F::Elem::default());
        self.index[left].push((right as u16, self.blocks.len() as u32));
        self.index[left][place..].rotate_right(1);
        self.blocks.push(block);
        block
    }

    pub fn field(&self) -> &'a F {
        self.basis.vectors.field()
    }

    pub fn space(&self, weight: &[F::Elem]) -> Option<usize> {
        self.spaces.get(weight).copied()
    }

    /// The space of the negative weight.
    pub fn opposite(&self, space: usize) -> Option<usize> {
        let field = self.field();
        self.space(&field.scaled(self.basis.weights.row(space), &field.int(-1)))
    }

    /// The blocks that may be nonzero.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    /// The brackets of a block, one after another, with the vector of `right` running fastest.
    pub fn entries(&self, block: &Block) -> &[F::Elem] {
        &self.entries[block.offset..][..block.length()]
    }

    /// The matrix of `y -> [x, y]` from space `v` to the space returned, for `x` in space `u`. `None` if it is zero.
    /// From weight zero to weight zero, it has no rows for `H`.
    #[inline(never)]
    pub fn action(&self, u: usize, x: &[F::Elem], v: usize) -> Option<(usize, Matrix<F>)> {
        let field = self.field();
        let block = self.block_at(u.min(v), self.locate(u.min(v), u.max(v)).ok()?);
        let [left_count, right_count, width] = block.shape;
        let slices = self.entries(&block).chunks_exact(right_count * width);
        let mut action = Matrix::zero(field, if u <= v { right_count } else { left_count }, width);
        if u <= v {
            for (coefficient, slice) in x.iter().zip(slices) {
                field.add_scaled(action.entries_mut(), coefficient, slice);
            }
        } else {
            for (i, coefficient) in x.iter().enumerate().take(right_count).filter(|(_, c)| !c.is_zero()) {
                let factor = field.neg(coefficient);
                for (j, slice) in slices.clone().enumerate() {
                    let bracket = &slice[i * width..][..width];
                    if !all_zero(bracket) {
                        field.add_scaled(action.row_mut(j), &factor, bracket);
                    }
                }
            }
        }
        (!all_zero(action.entries())).then_some((block.sum, action))
    }
}
