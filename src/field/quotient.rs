//! The ring `B[x] / (f)` for a monic `f` of degree `n` over any field `B`. Number fields and large finite fields
//! both compute in it. An element is its list of coefficients, constant first.
//!
//! A matrix product is one product over `B`. If `R = sum of x^j R_j`, then `L R = sum of (x^j L) R_j`. So the planes
//! `R_j` are stacked, and each entry `a` of `L` becomes the coefficients of all `x^j a`. That costs `n^2` terms over
//! `B` for each term, and less where the entries have a low degree.

use super::poly::{self, Poly};
use super::{Element, Field, zeros};
use crate::base::{Buffer, monitor};

/// The left-hand rows of one product over `B` have about this many entries there, and their answers as many.
const BLOCK: usize = 1 << 18;

#[derive(Clone, Debug)]
pub struct Quotient<B: Field> {
    base: B,
    modulus: Poly<B>,
    /// The remainder of `x^n`, which for the usual moduli is much shorter than they are.
    overflow: Poly<B>,
}

/// A right-hand factor, as the stacked planes of its coefficients.
pub struct Planes<B: Field> {
    pub count: usize,
    pub cols: usize,
    /// Empty if `B` multiplies by the packed form alone.
    pub entries: Buffer<B::Elem>,
    pub packed: B::Packed,
}

impl<B: Field> Planes<B> {
    /// `read` writes the at most `count` coefficients of an entry into a list of zeros.
    pub fn new<E>(base: &B, right: &[E], cols: usize, count: usize, read: impl Fn(&E, &mut [B::Elem])) -> Self {
        let mut entries = Buffer::filled(count * right.len(), B::Elem::default());
        let mut coefficients = zeros(count);
        for (place, entry) in right.iter().enumerate() {
            monitor::work(4 * count);
            read(entry, &mut coefficients);
            for (j, coefficient) in coefficients.iter_mut().enumerate() {
                entries[j * right.len() + place] = std::mem::take(coefficient);
            }
        }
        Self { count, cols, packed: base.pack_compactly(&entries, cols), entries }
    }
}

impl<B: Field> Quotient<B> {
    pub fn new(base: &B, modulus: Poly<B>) -> Self {
        let overflow = poly::trimmed(base.scaled(&modulus[..modulus.len() - 1], &base.int(-1)));
        Self { base: base.clone(), modulus, overflow }
    }

    pub fn base(&self) -> &B {
        &self.base
    }

    pub fn modulus(&self) -> &[B::Elem] {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// `sum += a * b`, with no reduction. The sum must be long enough.
    pub fn add_product(&self, sum: &mut [B::Elem], a: &[B::Elem], b: &[B::Elem]) {
        monitor::work(a.len() * b.len() * self.base.cost());
        for (i, coefficient) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            self.base.add_scaled(&mut sum[i..i + b.len()], coefficient, b);
        }
    }

    /// Leaves the remainder in the first `n` places, and zeros after them.
    pub fn reduce(&self, f: &mut [B::Elem]) {
        let n = self.degree();
        for i in (n..f.len()).rev() {
            let carry = std::mem::take(&mut f[i]);
            if !carry.is_zero() {
                self.base.add_scaled(&mut f[i - n..][..self.overflow.len()], &carry, &self.overflow);
            }
        }
    }

    /// Multiplies a list of `n` coefficients by `x`.
    pub fn shift(&self, a: &mut [B::Elem]) {
        a.rotate_right(1);
        let carry = std::mem::take(&mut a[0]);
        if !carry.is_zero() {
            self.base.add_scaled(&mut a[..self.overflow.len()], &carry, &self.overflow);
        }
    }

    /// The product of a `rows x depth` matrix, whose entries have at most `length` coefficients, with the planes.
    /// `read` writes the coefficients of the entry in a row and column into a list of zeros, and `write` receives those
    /// of an entry of the product.
    pub fn multiply(
        &self,
        [rows, depth, length]: [usize; 3],
        right: &Planes<B>,
        read: impl Fn(usize, usize, &mut [B::Elem]),
        mut write: impl FnMut(usize, usize, &mut [B::Elem]),
    ) {
        let (n, cols) = (self.degree(), right.cols);
        let width = right.count * depth;
        let planes = n.min(length + right.count - 1);
        // A pass over a table should serve several rows, however long they are.
        let height = (BLOCK / (planes * width.max(cols))).max(16 / planes).max(1);
        let mut coefficients = zeros(n);
        for top in (0..rows).step_by(height) {
            let block = top..rows.min(top + height);

            // 1. Row (i, c) and column (j, k) hold coefficient c of x^j times the entry (i, k).
            let mut left = Buffer::filled(block.len() * planes * width, B::Elem::default());
            for (i, expanded) in block.clone().zip(left.chunks_exact_mut(planes * width)) {
                monitor::work(4 * expanded.len() * self.base.cost());
                for k in 0..depth {
                    read(i, k, &mut coefficients);
                    for j in 0..right.count {
                        if j > 0 {
                            self.shift(&mut coefficients);
                        }
                        for c in 0..planes {
                            expanded[c * width + j * depth + k].clone_from(&coefficients[c]);
                        }
                    }
                    coefficients[..planes].fill(B::Elem::default());
                }
            }

            // 2. Row (i, c) of the product holds coefficient c of row i.
            let mut product = Buffer::filled(block.len() * planes * cols, B::Elem::default());
            self.base.multiply(&left, &right.entries, cols, Some(&right.packed), &mut product);
            for (i, sums) in block.zip(product.chunks_exact_mut(planes * cols)) {
                monitor::work(4 * sums.len());
                for k in 0..cols {
                    for c in 0..planes {
                        coefficients[c] = std::mem::take(&mut sums[c * cols + k]);
                    }
                    write(i, k, &mut coefficients[..planes]);
                }
            }
            coefficients.fill(B::Elem::default());
        }
    }
}
