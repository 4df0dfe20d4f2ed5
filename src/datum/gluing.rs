//! A root datum of least rank with given relations modulo `p` among its simple roots and among its simple coroots.
//!
//! Work over the `p`-adic integers. Take bases of the root and coroot lattices in which some vectors, the *marked*
//! ones, span the relations modulo `p`. Gaussian elimination makes the Cartan matrix diagonal and keeps that
//! property, since a pivot can always be found that adds an unmarked vector to a marked one only `p` times over.
//! So the problem falls into *pieces*: a root vector `q` and a coroot vector `c` with the pairing `p^a`.
//!
//! A vector is marked exactly when it is divisible by `p`, in `X` or in `Y`. For `a > 0` there are four kinds:
//!
//! | Marked | As in | Adjoined to the simply connected `Y` |
//! |---|---|---|
//! | `q` | `sl_n` | nothing |
//! | `c` | `pgl_n` | `c / p^a` |
//! | both | `psl_n` | `c / p`; this needs `a >= 2` |
//! | neither | `gl_n` | `(c + z) / p^a`, for a new central `z` |
//!
//! A piece `(q', c')` of the third kind with `a' >= a + 2` can stand in for `z`: then `c / p^a + c' / p^(a+1)` serves
//! both. So `psl8 + gl2` in characteristic 2 belongs to a semisimple group. We make as many such pairs as there can be.
//!
//! **No datum has a smaller rank.** By Hall's theorem there is a `j` for which the number of new `z` is `g - s`, where
//! `g` counts the fourth kind with `a >= j` and `s` the third with `a - 2 >= j`. In any datum of rank `n`, divide the
//! marked vectors by `p`, and call a piece *high* if its pairing is still a multiple of `p^j`. Map `X`, modulo `p^j`, by
//! its pairings with each `c` that is low or unmarked. The image needs a generator for each of those, and each high
//! unmarked `q` is a basis vector of `X` that goes to zero. So `n` is at least the number of pieces plus `g - s`.
//!
//! The cost is l^3 at most, and far less for the sparse relations that occur.

use crate::base::{Buffer, Result, Sort, monitor};
use crate::chevalley::Generators;
use crate::field::{Field, Rational, Rationals};
use crate::kernels::Level;
use crate::linalg::{LinearAlgebra, Matrix, Subspace, lattice};
use crate::roots::{Component, DirectFactor, RootDatum};

/// A coroot vector `c` with its exponent `a`.
struct Piece {
    /// In terms of the simple coroots.
    coroot: Buffer<i32>,
    exponent: u32,
    root_is_marked: bool,
    coroot_is_marked: bool,
}

/// The sum of some `c / p^k`, each given as a piece and `k`.
struct Generator {
    terms: Vec<(usize, u32)>,
    /// Whether the first `c` comes with a new central `z`.
    needs_torus: bool,
}

pub struct Gluing {
    p: i64,
    pieces: Vec<Piece>,
    generators: Vec<Generator>,
}

impl Gluing {
    /// `None` if no lattice has these relations. The characteristic must divide the determinant of some component.
    #[inline(never)]
    pub fn new<F: LinearAlgebra>(found: &Generators<F>) -> Option<Self> {
        let pieces = Elimination::new(found)?.pieces();
        let of_kind = |root: bool, coroot: bool| -> Vec<usize> {
            let is_of_kind = |piece: &Piece| (piece.root_is_marked, piece.coroot_is_marked) == (root, coroot);
            let mut numbers: Vec<usize> = (0..pieces.len()).filter(|&i| is_of_kind(&pieces[i])).collect();
            numbers.order_by(|&i| pieces[i].exponent);
            numbers
        };
        let exponent = |i: usize| pieces[i].exponent;
        let mut special = of_kind(true, true);
        if special.iter().any(|&i| exponent(i) < 2) {
            return None;
        }
        let mut generators = Vec::new();
        for i in of_kind(false, true) {
            generators.push(Generator { terms: vec![(i, exponent(i))], needs_torus: false });
        }
        // The largest exponents are the hardest to serve, and the largest serve best.
        for i in of_kind(false, false).into_iter().rev() {
            let a = exponent(i);
            generators.push(match special.pop_if(|partner| exponent(*partner) >= a + 2) {
                Some(partner) => Generator { terms: vec![(i, a), (partner, a + 1)], needs_torus: false },
                None => Generator { terms: vec![(i, a)], needs_torus: true },
            });
        }
        for i in special {
            generators.push(Generator { terms: vec![(i, 1)], needs_torus: false });
        }
        Some(Self { p: found.field().characteristic() as i64, pieces, generators })
    }

    /// The least dimension of the central torus.
    pub fn torus_rank(&self) -> usize {
        self.generators.iter().filter(|generator| generator.needs_torus).count()
    }

    /// The quotient of a product whose first factors are our components, simply connected, and whose last is a torus
    /// of at least [`Gluing::torus_rank`].
    #[inline(never)]
    pub fn quotient_of(&self, factors: &[DirectFactor]) -> Result<RootDatum> {
        let cover = RootDatum::product(factors)?;
        let (l, n) = (cover.system().rank(), cover.rank());
        let rationals = Rationals::new(Level::chosen());

        // 1. The new vectors of Y. The simple coroots are the first unit vectors, and the torus has the rest.
        let mut adjoined = Matrix::zero(&rationals, self.generators.len(), n);
        let mut next_central = l;
        for (row, generator) in self.generators.iter().enumerate() {
            let fraction = |k: u32| rationals.inv(&Rational::Small(self.p.pow(k)));
            for &(piece, k) in &generator.terms {
                for (node, &c) in self.pieces[piece].coroot.iter().enumerate() {
                    let numerator = Rational::Small(i64::from(c) % self.p.pow(k));
                    rationals.add_product(&mut adjoined[(row, node)], &numerator, &fraction(k));
                }
            }
            if generator.needs_torus {
                let (_, k) = generator.terms[0];
                adjoined[(row, next_central)] = fraction(k);
                next_central += 1;
            }
        }

        // 2. The roots and coroots in a short basis of the new Y.
        let basis = lattice::shortened(&lattice::enlarged_by(&adjoined));
        let old_roots = Matrix::from_fn(&rationals, l, n, |i, j| Rational::Small(cover.root(i)[j]));
        let roots = old_roots.times(&basis.transposed());
        let coroots = basis.inverse().expect("a basis is invertible").select_rows(0..l);
        let integers = |matrix: &Matrix<Rationals>| -> Buffer<i64> {
            matrix.entries().iter().map(|x| x.to_i64().expect("the new vectors are coweights")).collect()
        };
        RootDatum::from_matrices(l, n, &integers(&roots), &integers(&coroots))
    }
}

/// A basis of the root or coroot lattice, in terms of the simple ones.
struct MarkedBasis {
    vectors: Vec<Buffer<i32>>,
    marked: Vec<bool>,
}

impl MarkedBasis {
    /// `None` unless the relations are defined over the prime field, as those of a lattice are.
    #[inline(never)]
    fn new<F: LinearAlgebra>(relations: &Subspace<F>) -> Option<Self> {
        let (field, l) = (relations.basis().field(), relations.basis().cols());
        let residues: Vec<F::Elem> = (0..field.characteristic() as i64).map(|n| field.int(n)).collect();
        let lifted = |x: &F::Elem| residues.iter().position(|residue| residue == x).map(|n| n as i32);
        let unit = |i: usize| (0..l).map(|j| i32::from(i == j)).collect();
        let mut basis = Self { vectors: (0..l).map(unit).collect(), marked: vec![false; l] };
        for (relation, &pivot) in relations.basis().each_row().zip(relations.pivots()) {
            basis.vectors[pivot] = relation.iter().map(lifted).collect::<Option<_>>()?;
            basis.marked[pivot] = true;
        }
        Some(basis)
    }
}

/// The Cartan matrix while its columns, which are coroot vectors, are combined.
struct Elimination {
    p: i32,
    /// A power of `p` above the determinant of any component, and so above any pivot.
    modulus: i32,
    marked_roots: Vec<bool>,
    coroots: MarkedBasis,
    /// For each coroot vector, its pairings with the root vectors.
    pairings: Vec<Buffer<i32>>,
}

impl Elimination {
    #[inline(never)]
    fn new<F: LinearAlgebra>(found: &Generators<F>) -> Option<Self> {
        let p = found.field().characteristic() as i32;
        let largest = found.components.iter().map(|component| component.kind.determinant()).max().unwrap_or(1);
        let modulus = p.pow((largest as i32).ilog(p) + 1);
        let roots = MarkedBasis::new(&found.root_relations)?;
        let coroots = MarkedBasis::new(&found.coroot_relations)?;
        let mut pairings = Vec::new();
        for coroot in &coroots.vectors {
            monitor::work(coroot.len() * found.root_relations.dimension());
            let values = on_simple_roots(&found.components, coroot);
            let pairing = |i: usize| match roots.marked[i] {
                true => roots.vectors[i].iter().zip(&values).map(|(&r, value)| i64::from(r) * value).sum(),
                false => values[i],
            };
            pairings.push((0..values.len()).map(|i| pairing(i).rem_euclid(modulus.into()) as i32).collect());
        }
        Some(Self { p, modulus, marked_roots: roots.marked, coroots, pairings })
    }

    /// The power of `p` in a nonzero entry.
    fn valuation(&self, entry: i32) -> u32 {
        (1..).take_while(|&k| entry % self.p.pow(k) == 0).count() as u32
    }

    /// Pivots are taken by increasing level. Of two entries in a row or column, the one of lesser level divides the
    /// other, and the quotient is a multiple of `p` if only the other is marked.
    fn level(&self, row: usize, column: usize) -> Option<u32> {
        let entry = self.pairings[column][row];
        let unmarked = u32::from(!self.marked_roots[row]) + u32::from(!self.coroots.marked[column]);
        (entry != 0).then(|| 2 * self.valuation(entry) + unmarked)
    }

    /// The pieces with `a > 0`.
    #[inline(never)]
    fn pieces(mut self) -> Vec<Piece> {
        let l = self.pairings.len();
        let mut pieces = Vec::new();
        let mut open = vec![true; l];
        // Clearing a row brings no entry down to the current level, so one pass finds all pivots of a level.
        for level in 0..=2 * self.modulus.ilog(self.p) {
            for column in 0..l {
                if !open[column] {
                    continue;
                }
                let Some(row) = (0..l).find(|&row| self.level(row, column) == Some(level)) else { continue };
                open[column] = false;
                self.clear_row(row, column, &open);
                let exponent = self.valuation(self.pairings[column][row]);
                if exponent > 0 {
                    pieces.push(Piece {
                        coroot: self.coroots.vectors[column].clone(),
                        exponent,
                        root_is_marked: self.marked_roots[row],
                        coroot_is_marked: self.coroots.marked[column],
                    });
                }
            }
        }
        pieces
    }

    /// Subtracts multiples of the pivot's column from the open ones. The row operations that would then clear that
    /// column change nothing else, so they are left out.
    #[inline(never)]
    fn clear_row(&mut self, row: usize, column: usize, open: &[bool]) {
        let modulus = i64::from(self.modulus);
        let power = self.p.pow(self.valuation(self.pairings[column][row]));
        let unit = i64::from(self.pairings[column][row] / power);
        let inverse = (1..modulus).find(|x| x * unit % modulus == 1).expect("the unit is prime to p");
        let (pivot_pairings, pivot_vector) = (self.pairings[column].clone(), self.coroots.vectors[column].clone());
        for other in (0..open.len()).filter(|&other| open[other]) {
            let multiple = i64::from(self.pairings[other][row] / power) * inverse % modulus;
            if multiple == 0 {
                continue;
            }
            monitor::work(8 * open.len());
            let subtract = |target: &mut [i32], source: &[i32]| {
                for (x, &y) in target.iter_mut().zip(source).filter(|(_, y)| **y != 0) {
                    *x = (i64::from(*x) - multiple * i64::from(y)).rem_euclid(modulus) as i32;
                }
            };
            subtract(&mut self.pairings[other], &pivot_pairings);
            subtract(&mut self.coroots.vectors[other], &pivot_vector);
        }
    }
}

/// The values of the simple roots on a combination of the simple coroots.
fn on_simple_roots(components: &[Component], coroot: &[i32]) -> Vec<i64> {
    let mut values = vec![0; coroot.len()];
    for Component { kind, nodes } in components {
        for j in (0..kind.rank).filter(|&j| coroot[nodes[j]] != 0) {
            for i in 0..kind.rank {
                values[nodes[i]] += kind.cartan(i, j) * i64::from(coroot[nodes[j]]);
            }
        }
    }
    values
}
