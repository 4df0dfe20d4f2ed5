//! The part of the centroid that keeps the weights of a sparse table, in any characteristic. It is often the scalars,
//! and it decides whether the algebra is a direct sum.
//!
//! Give the basis vectors weights modulo a prime `l > d`, so that each entry of the table adds them. The centroid `C`
//! is then graded. A homogeneous element of nonzero degree is nilpotent, since some multiple of its degree leads from
//! any weight to one that does not occur. If `C_0` has no idempotent but 0 and 1, then each of its singular elements
//! is nilpotent too. So the singular homogeneous elements span a nilpotent ideal, by Levitzki's theorem, and the
//! quotient of `C` by that is one of `C_0`. Hence `C` has no other idempotent either.

use crate::algebra::{Algebra, Entry};
use crate::base::{Buffer, Random, Sort, limits, monitor};
use crate::field::{Element, Field, Gf};
use crate::linalg::{LinearAlgebra, Matrix, Ragged, SparseRows};

/// The prime `l`. Any would do that is above the dimension, and weights that agree by chance only cost time.
const MODULUS: u64 = 16_777_213;
const _: () = assert!(MODULUS > limits::DIMENSION as u64);
/// The most unknowns for each dimension of the algebra.
const UNKNOWNS: usize = 3;
/// How many times as many terms may be looked at as may be stored.
const UNSTORED: usize = 8;

/// The basis vectors of each weight, for a random grading.
#[inline(never)]
fn weight_spaces<F: LinearAlgebra>(algebra: &Algebra<F>, rng: &mut Random) -> Vec<Vec<usize>> {
    let weights = Gf::<u32>::prime(MODULUS, algebra.field().level());
    let mut conditions = SparseRows::new(&weights, algebra.dimension());
    for entry in algebra.entries().filter(|entry| entry.i() < entry.j()) {
        let terms = [(entry.i(), 1), (entry.j(), 1), (entry.k(), -1)];
        conditions.push(&mut terms.into_iter().map(|(vector, sign)| (vector, weights.int(sign))));
    }
    let grading = conditions.row_space().annihilator().random_elements(1, rng);
    let mut order: Vec<usize> = (0..algebra.dimension()).collect();
    order.order_by_number(|&i| grading[(0, i)]);
    order.chunk_by(|&i, &j| grading[(0, i)] == grading[(0, j)]).map(<[usize]>::to_vec).collect()
}

/// Its terms, each an unknown with its coefficient.
type Equation<E> = [(usize, E)];

/// The entries of a matrix that may not be zero. They are the unknowns.
struct Support {
    /// A row and a column for each.
    places: Buffer<[usize; 2]>,
    /// The unknowns in each row, and in each column.
    in_row: Ragged<usize>,
    in_column: Ragged<usize>,
}

impl Support {
    #[inline(never)]
    fn new(places: Buffer<[usize; 2]>, d: usize) -> Self {
        monitor::work(100 * places.len());
        let [in_row, in_column] = [0, 1].map(|side| {
            let mut unknowns: Buffer<usize> = (0..places.len()).collect();
            unknowns.order_by_number(|&unknown| places[unknown][side] as u32);
            let start = |line: usize| unknowns.partition_point(|&unknown| places[unknown][side] < line);
            let mut lines = Ragged::default();
            (0..d).for_each(|line| lines.push_row(unknowns[start(line)..start(line + 1)].iter().copied()));
            lines
        });
        Self { places, in_row, in_column }
    }

    /// Visits the terms of each entry of each `ad(b_i) c - c ad(b_i)`. Those of one entry have distinct unknowns.
    #[inline(never)]
    fn for_each_equation<F: LinearAlgebra>(&self, algebra: &Algebra<F>, visit: &mut dyn FnMut(&Equation<F::Elem>)) {
        let field = algebra.field();
        let mut terms: Buffer<Entry<(usize, F::Elem)>> = Buffer::default();
        let mut equation: Vec<(usize, F::Elem)> = Vec::new();
        let mut entries = algebra.entries().peekable();
        while let Some(entry) = entries.next() {
            let (i, j, k) = (entry.i(), entry.j(), entry.k());
            let (after, before) = (self.in_row.row(k), self.in_column.row(j));
            monitor::work(80 * (after.len() + before.len()));
            terms.extend(after.iter().map(|&u| Entry::new([i, j, self.places[u][1]], (u, entry.value.clone()))));
            terms.extend(before.iter().map(|&u| Entry::new([i, self.places[u][0], k], (u, field.neg(&entry.value)))));
            if entries.peek().is_some_and(|next| next.i() == i) {
                continue;
            }
            terms.order_by_number(Entry::key_in_row);
            for of_entry in terms.chunk_by(|one, other| one.key_in_row() == other.key_in_row()) {
                for (unknown, value) in of_entry.iter().map(|term| &term.value) {
                    match equation.iter_mut().find(|(earlier, _)| earlier == unknown) {
                        Some((_, sum)) => *sum = field.add(sum, value),
                        None => equation.push((*unknown, value.clone())),
                    }
                }
                equation.retain(|(_, value)| !value.is_zero());
                visit(&equation);
                equation.clear();
            }
            terms.clear();
        }
    }

    /// Drops each unknown that is the only one in an equation.
    fn narrowed<F: LinearAlgebra>(&self, algebra: &Algebra<F>) -> Self {
        let mut is_zero = Buffer::filled(self.places.len(), false);
        self.for_each_equation(algebra, &mut |equation| {
            if let [(unknown, _)] = equation {
                is_zero[*unknown] = true;
            }
        });
        let places = (0..self.places.len()).filter(|&unknown| !is_zero[unknown]).map(|unknown| self.places[unknown]);
        Self::new(places.collect(), algebra.dimension())
    }

    /// The terms of all the equations.
    fn term_count<F: LinearAlgebra>(&self, algebra: &Algebra<F>) -> usize {
        algebra.entries().map(|entry| self.in_row.row(entry.k()).len() + self.in_column.row(entry.j()).len()).sum()
    }
}

/// A basis of `C_0`, with a `d x d` matrix in each row. `None` unless the table is sparse and few unknowns are left.
#[inline(never)]
pub fn centroid_of_degree_zero<F: LinearAlgebra>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Matrix<F>> {
    let (field, d, limit) = (algebra.field(), algebra.dimension(), algebra.term_limit()?);

    // 1. The unknowns are the entries c(j, k) for j and k of one weight. Most of them are plainly zero.
    let spaces = weight_spaces(algebra, rng);
    let pairs = spaces.iter().flat_map(|space| space.iter().flat_map(move |&j| space.iter().map(move |&k| [j, k])));
    let mut support = Support::new(pairs.collect(), d);
    if support.term_count(algebra) > UNSTORED * limit {
        return None;
    }
    while support.places.len() > d {
        let before = support.places.len();
        support = support.narrowed(algebra);
        if 8 * support.places.len() > 7 * before {
            break;
        }
    }
    if support.places.len() > UNKNOWNS * d || support.term_count(algebra) > limit {
        return None;
    }

    // 2. The solutions of the equations on the rest, as matrices.
    let mut equations = SparseRows::new(field, support.places.len());
    support.for_each_equation(algebra, &mut |equation| equations.push(&mut equation.iter().cloned()));
    let solutions = equations.row_space().annihilator().into_basis().tidied();
    let mut maps = Matrix::zero(field, solutions.rows(), d * d);
    for (row, solution) in solutions.each_row().enumerate() {
        support.places.iter().zip(solution).for_each(|([j, k], value)| maps[(row, j * d + k)] = value.clone());
    }
    Some(maps)
}
