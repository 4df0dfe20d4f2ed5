//! The table in a basis of weight vectors, where it falls into small blocks.
//!
//! Let `x` be the sum of one basis vector from each weight space. In the eigenbasis, the part of `ad x` from weight
//! `v` to weight `w` can only come from the summand of weight `w - v`. So one adjoint holds those of all its
//! summands, separated, and `m` such sums give the whole table if no weight has more than `m` root vectors.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Algebra;
use crate::base::{Buffer, Result, keep_headroom, monitor, refuse};
use crate::field::{Element, Field, all_zero, zeros};
use crate::linalg::{LinearAlgebra, Matrix, RightFactor};

/// A basis of an algebra by weight spaces. The last space has weight zero, and ends with a basis of `H`.
pub struct WeightBasis<F: Field> {
    pub vectors: Matrix<F>,
    /// Where the rows of each space begin, and the number of rows.
    pub starts: Vec<usize>,
    /// A row for each space: `[x, h_j] = weight[j] x`.
    pub weights: Matrix<F>,
}

impl<F: Field> WeightBasis<F> {
    pub fn rank(&self) -> usize {
        self.weights.cols()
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

    /// The number of basis vectors outside `H`.
    #[inline]
    pub fn multiplicity(&self, space: usize) -> usize {
        self.size(space) - if space == self.zero() { self.rank() } else { 0 }
    }
}

/// The brackets of spaces `left <= right`: entry `(i, j, k)` is at `offset + (i * size(right) + j) * size(sum) + k`.
#[derive(Clone, Copy)]
pub struct Block {
    pub left: usize,
    pub right: usize,
    pub sum: usize,
    offset: usize,
}

pub struct Graded<'a, F: Field> {
    pub basis: &'a WeightBasis<F>,
    spaces: FxHashMap<&'a [F::Elem], usize>,
    index: FxHashMap<(u16, u16), u32>,
    blocks: Buffer<Block>,
    entries: Buffer<F::Elem>,
}

impl<'a, F: LinearAlgebra> Graded<'a, F> {
    /// Trusts the Jacobi identity: for another table the result may be wrong, which the certificate then shows.
    pub fn new(algebra: &Algebra<F>, basis: &'a WeightBasis<F>) -> Result<Self> {
        monitor::stage(c"grading the table");
        let (field, d) = (algebra.field(), algebra.dimension());
        let spaces = basis.weights.each_row().zip(0..).collect();
        let mut graded =
            Self { basis, spaces, index: FxHashMap::default(), blocks: Buffer::default(), entries: Buffer::default() };
        let Some(inverse) = basis.vectors.inverse() else { return not_graded() };
        let (back, rounds) =
            (RightFactor::new(&inverse), (0..basis.spaces()).map(|u| basis.multiplicity(u)).max().unwrap_or(0));
        let taking_part = |round: usize| (0..basis.spaces()).filter(move |&u| basis.multiplicity(u) > round);
        let mut sums = Matrix::zero(field, rounds, d);
        for (round, u) in (0..rounds).flat_map(|round| taking_part(round).map(move |u| (round, u))) {
            field.add_scaled(sums.row_mut(round), &field.one(), basis.vectors.row(basis.starts[u] + round));
        }
        let owners: Vec<usize> = (0..basis.spaces()).flat_map(|u| basis.rows(u).map(move |_| u)).collect();
        for (round, adjoint) in algebra.adjoints(&sums).enumerate() {
            // A smaller space has had all its rounds, and by antisymmetry those gave its brackets with this one.
            let rows = taking_part(round).flat_map(|v| basis.rows(v).take(basis.multiplicity(v)));
            let images = back.after(&basis.vectors.select_rows(rows).times(&adjoint));
            let mut top = 0;
            for v in taking_part(round) {
                graded.read(round, v, &images.entries()[top * d..(top + basis.multiplicity(v)) * d], &owners)?;
                top += basis.multiplicity(v);
            }
        }
        let zero = basis.zero();
        for u in 0..zero {
            let block = graded.block_or_new(u, zero, u);
            for (i, (j, value)) in
                (0..basis.size(u)).flat_map(|i| basis.weights.row(u).iter().enumerate().map(move |j| (i, j)))
            {
                graded.entries
                    [block.offset + (i * basis.size(zero) + basis.multiplicity(zero) + j) * basis.size(u) + i] =
                    value.clone();
            }
        }
        Ok(graded)
    }

    /// Enters the brackets of the summands of a round with the vectors of space `v`, which are the rows of `images`.
    fn read(&mut self, round: usize, v: usize, images: &[F::Elem], owners: &[usize]) -> Result<()> {
        let (basis, field, d) = (self.basis, self.basis.vectors.field(), owners.len());
        monitor::work(4 * images.len());
        let (negated, mut difference) = (field.scaled(basis.weights.row(v), &field.int(-1)), zeros(basis.rank()));
        let mut occupied = vec![false; d];
        images.chunks_exact(d).for_each(|row| occupied.iter_mut().zip(row).for_each(|(any, x)| *any |= !x.is_zero()));
        let mut column = 0;
        while let Some(skipped) = occupied[column..].iter().position(|&any| any) {
            let w = owners[column + skipped];
            column = basis.starts[w + 1];
            for ((out, a), b) in difference.iter_mut().zip(basis.weights.row(w)).zip(&negated) {
                *out = field.add(a, b);
            }
            let Some(u) = self.space(&difference).filter(|&u| basis.multiplicity(u) > round) else {
                return not_graded();
            };
            if (basis.multiplicity(u), u) > (basis.multiplicity(v), v) {
                continue;
            }
            let (block, width) = (self.block_or_new(u.min(v), u.max(v), w), basis.size(w));
            for (j, image) in images.chunks_exact(d).map(|row| &row[basis.rows(w)]).enumerate() {
                let pair = if u <= v { round * basis.size(v) + j } else { j * basis.size(u) + round };
                for (entry, x) in self.entries[block.offset + pair * width..].iter_mut().zip(image) {
                    *entry = if u <= v { x.clone() } else { field.neg(x) };
                }
            }
        }
        Ok(())
    }

    fn block_or_new(&mut self, left: usize, right: usize, sum: usize) -> Block {
        let number = *self.index.entry((left as u16, right as u16)).or_insert(self.blocks.len() as u32) as usize;
        if number == self.blocks.len() {
            keep_headroom(32);
            let (offset, size) = (self.entries.len(), |space| self.basis.size(space));
            self.entries.resize(offset + size(left) * size(right) * size(sum), F::Elem::default());
            self.blocks.push(Block { left, right, sum, offset });
        }
        self.blocks[number]
    }

    pub fn field(&self) -> &'a F {
        self.basis.vectors.field()
    }

    pub fn space(&self, weight: &[F::Elem]) -> Option<usize> {
        self.spaces.get(weight).copied()
    }

    /// The space of the negative weight.
    pub fn opposite(&self, space: usize) -> Option<usize> {
        self.space(&self.field().scaled(self.basis.weights.row(space), &self.field().int(-1)))
    }

    /// The blocks that may be nonzero.
    pub fn blocks(&self) -> &[Block] {
        &self.blocks
    }

    pub fn entries(&self, block: &Block) -> &[F::Elem] {
        let size = |space| self.basis.size(space);
        &self.entries[block.offset..][..size(block.left) * size(block.right) * size(block.sum)]
    }

    /// The matrix of `y -> [x, y]` from space `v` to the space returned, for `x` in space `u`. `None` if it is zero.
    pub fn action(&self, u: usize, x: &[F::Elem], v: usize) -> Option<(usize, Matrix<F>)> {
        let block = &self.blocks[*self.index.get(&(u.min(v) as u16, u.max(v) as u16))? as usize];
        let (field, entries, width) = (self.field(), self.entries(block), self.basis.size(block.sum));
        let mut action = Matrix::zero(field, self.basis.size(v), width);
        if u <= v {
            let slices = entries.chunks_exact(action.entries().len());
            x.iter().zip(slices).for_each(|(c, slice)| field.add_scaled(action.entries_mut(), c, slice));
        } else {
            for (j, slice) in entries.chunks_exact(x.len() * width).enumerate() {
                x.iter()
                    .zip(slice.chunks_exact(width))
                    .for_each(|(c, row)| field.add_scaled(action.row_mut(j), &field.neg(c), row));
            }
        }
        (!all_zero(action.entries())).then_some((block.sum, action))
    }
}

fn not_graded<T>() -> Result<T> {
    refuse!(Internal, "the weight spaces do not grade the table")
}
