//! The step from a maximal order to a Chevalley order, at one prime `p > 3`.
//!
//! In an algebra that is split at `p`, an order that its Killing form does not enlarge is expected to belong to a
//! point of the building. It is then spanned by a split torus and root vectors `e_a`, whose structure constants have
//! valuation 0 or 1. The `p^(n_a) e_a` span a Chevalley order if `n_(a+b) = n_a + n_b + v(N_ab)` and
//! `n_a + n_-a = -v(B(e_a, e_-a))`. The nearest such order has all `n_a` from -1 to 1, so it is known modulo `p^2`.
//!
//! Nothing here is proved. Wherever the algebra is not as expected, the step fails.

use dashu_int::{IBig, UBig};

use super::order::Order;
use crate::algebra::Algebra;
use crate::base::{Buffer, Random, Sort, monitor};
use crate::chevalley::find_root_spaces;
use crate::datum::realise;
use crate::field::{Element, Field, Finite, Gf, LargeGf, Rational, Rationals, all_zero};
use crate::linalg::{Matrix, Subspace, lattice};
use crate::module::{EngelDescent, Section};
use crate::torus::TorusSearch;

type Integers = Matrix<Rationals>;

/// The nilpotent elements in a row that end the attempt to cut a torus out of a solvable algebra.
const TRIALS: usize = 40;

/// A short basis of a multiple of the lattice that is a Chevalley order at each prime where the step succeeds, and the
/// given order elsewhere. `None` if it succeeds nowhere.
#[inline(never)]
pub fn chevalley_lattice(order: &Order, primes: &[UBig], rng: &mut Random) -> Option<Integers> {
    let (field, d) = (order.algebra.field(), order.algebra.dimension());
    let mut sum = Matrix::zero(field, d, d);
    for p in primes {
        monitor::stage(c"moving to a Chevalley order");
        let generators = match u64::try_from(p) {
            Ok(..5) => None,
            Ok(p @ ..0x100) => step(order, &Gf::<u8>::prime(p, field.level()), rng),
            Ok(p @ ..0x1_0000_0000) => step(order, &Gf::<u32>::prime(p, field.level()), rng),
            Ok(p) if p >> 63 == 0 => step(order, &Gf::<u64>::prime(p, field.level()), rng),
            _ => LargeGf::new(p, 1, None, field.level()).ok().and_then(|residues| step(order, &residues, rng)),
        };
        // Modulo the integers, a sum of fractions with coprime denominators generates each of them.
        if let Some(generators) = generators {
            sum = sum.plus_scaled(&field.one(), &generators);
        }
    }
    if sum.is_zero() {
        return None;
    }
    let mut basis = lattice::enlarged_by(&sum);
    field.tidy(basis.entries_mut());
    Some(lattice::shortened(&lattice::hermite(basis)))
}

/// The image of an integer.
fn residue<F: Finite>(field: &F, p: &UBig, x: &Rational) -> F::Elem {
    let size = field.element(x.magnitude() % p);
    if x.is_negative() { field.neg(&size) } else { size }
}

fn lifted<F: Finite>(rationals: &Rationals, matrix: &Matrix<F>) -> Integers {
    matrix.mapped(rationals, |x| IBig::from(F::code(x)).into())
}

/// `d` rows that generate, with the order, `1 / p` times a Chevalley order at `p`.
#[inline(never)]
fn step<F: Finite>(order: &Order, field: &F, rng: &mut Random) -> Option<Integers> {
    let (rationals, d, p) = (order.algebra.field(), order.algebra.dimension(), field.p());
    let algebra = order.algebra.mapped(field, |x| residue(field, &p, x));
    let form = order.killing.form.mapped(field, |x| residue(field, &p, x));

    // 1. A torus, its root vectors and their exponents, all modulo p.
    let torus = split_torus(&algebra, &form.kernel(), rng)?;
    let spaces = find_root_spaces(&algebra, &torus, rng).ok()?;
    let count = d - torus.rows();
    if spaces.zero() != count {
        return None;
    }
    let vectors = spaces.vectors.select_rows(0..count);
    let mut roots = Matrix::zero(field, count, torus.rows());
    for (i, adjoint) in algebra.adjoints(&torus).enumerate() {
        for (a, image) in vectors.times(&adjoint).each_row().enumerate() {
            roots[(a, i)] = field.ratio(image, vectors.row(a))?;
        }
    }
    let exponents = exponents(&algebra, &form, &vectors, &Pairings::of(&roots)?)?;

    // 2. One step of Newton's method, for the components of e_a along e_b with n_a = -1 and n_b = 1. The others do not
    // change the lattice, and nor does the lift of the torus.
    let basis = vectors.stacked(&torus);
    let inverse = basis.inverse()?;
    let lifts = lifted(rationals, &basis);
    let values = lifted(rationals, &roots);
    let prime = Rational::from(IBig::from(p.clone()));
    let mut corrections = Matrix::zero(field, d, d);
    for (i, adjoint) in order.algebra.adjoints(&lifts.select_rows(count..d)).enumerate() {
        let images = lifts.times(&adjoint);
        let error = |a: usize, k: usize| images[(a, k)].plus(&values[(a, i)].times(&lifts[(a, k)]).negated());
        let errors = Matrix::from_fn(field, count, d, |a, k| residue(field, &p, &error(a, k).over(&prime)));
        let errors = errors.times(&inverse);
        for a in (0..count).filter(|&a| exponents[a] < 0) {
            for b in (0..count).filter(|&b| exponents[b] > 0 && roots[(b, i)] != roots[(a, i)]) {
                corrections[(a, b)] = field.div(&errors[(a, b)], &field.sub(&roots[(a, i)], &roots[(b, i)]));
            }
        }
    }

    // 3. Row a is p^(n_a - 1) e_a.
    let mut rows = lifts.plus_scaled(&prime, &lifted(rationals, &corrections.times(&basis)));
    for a in 0..d {
        let factor = match exponents.get(a) {
            Some(1) => rationals.int(0),
            Some(-1) => rationals.inv(&prime.times(&prime)),
            _ => rationals.inv(&prime),
        };
        rationals.scale(rows.row_mut(a), &factor);
    }
    Some(rows)
}

/// A Cartan subalgebra above a split one of the quotient by the radical.
#[inline(never)]
fn split_torus<F: Finite>(algebra: &Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Option<Matrix<F>> {
    let field = algebra.field();
    if radical.dimension() == 0 || radical.dimension() == algebra.dimension() {
        return None;
    }
    let top = Section::new(radical, &Matrix::identity(field, algebra.dimension()));
    let quotient = top.algebra(algebra).ok()?;
    let analysis = TorusSearch::search(&quotient, rng).ok()?;
    let cartan = realise::for_own_datum(&quotient, &analysis).ok()?.cartan();
    let above = cartan.times(top.basis()).stacked(radical.basis()).row_space();
    let engel =
        EngelDescent { adjoint: &|x| algebra.adjoint(x), trials: TRIALS, least: cartan.rows() }.within(&above, rng);
    (engel.dimension() == cartan.rows()).then(|| engel.into_basis())
}

/// The integers `<a, b^v>`. Row `a` is linear in the root and determines it, so the order of the rows is one of roots.
struct Pairings {
    count: usize,
    entries: Buffer<i8>,
}

impl Pairings {
    /// From the roots modulo `p`, by the form that is dual to the sum of their squares.
    #[inline(never)]
    fn of<F: Finite>(roots: &Matrix<F>) -> Option<Self> {
        let (field, count) = (roots.field(), roots.rows());
        let products = roots.times(&roots.transposed().times(roots).inverse()?).times(&roots.transposed());
        let mut entries = Buffer::with_capacity(count * count);
        for row in products.each_row() {
            monitor::work(8 * count * field.cost());
            for (b, product) in row.iter().enumerate() {
                let twice = field.add(product, product);
                let fits = |&n: &i8| field.mul(&field.int(n.into()), &products[(b, b)]) == twice;
                entries.push([0, 1, -1, 2, -2, 3, -3].into_iter().find(fits)?);
            }
        }
        Some(Self { count, entries })
    }

    fn row(&self, a: usize) -> &[i8] {
        &self.entries[a * self.count..(a + 1) * self.count]
    }
}

/// The `n_a` of a nearest Chevalley order.
#[inline(never)]
fn exponents<F: Finite>(
    algebra: &Algebra<F>,
    form: &Matrix<F>,
    vectors: &Matrix<F>,
    pairings: &Pairings,
) -> Option<Vec<i64>> {
    let count = vectors.rows();
    let mut sorted: Vec<usize> = (0..count).collect();
    sorted.order_by(|&a| pairings.row(a));
    let positive = &sorted[count / 2..];
    let mut n = vec![0; count];

    // 1. The simple roots have exponent 0. A sum comes after its summands, so theirs are known when it is met.
    let mut is_sum = vec![false; count];
    let positive_vectors = vectors.select_rows(positive.iter().copied());
    for (i, adjoint) in algebra.adjoints(&positive_vectors).enumerate() {
        monitor::work(count * count);
        let brackets = positive_vectors.times(&adjoint);
        for j in 0..i {
            let (a, b) = (positive[i], positive[j]);
            let sum: Vec<i8> = pairings.row(a).iter().zip(pairings.row(b)).map(|(x, y)| x + y).collect();
            let Ok(place) = positive.binary_search_by_key(&&sum[..], |&c| pairings.row(c)) else { continue };
            let c = positive[place];
            let exponent = n[a] + n[b] + i64::from(all_zero(brackets.row(j)));
            if is_sum[c] && n[c] != exponent {
                return None;
            }
            (n[c], is_sum[c]) = (exponent, true);
        }
    }

    // 2. Negation reverses the order.
    let gram = vectors.times(form).times(&vectors.transposed());
    for (&a, &negative) in positive.iter().rev().zip(&sorted) {
        n[negative] = -n[a] - i64::from(gram[(a, negative)].is_zero());
    }

    // 3. A translation by a coroot gives another Chevalley order. It is nearer if that root's exponent is beyond 1.
    for _ in 0..count * count {
        monitor::work(4 * count);
        let Some(b) = (0..count).find(|&b| n[b].abs() > 1) else { return Some(n) };
        let direction = n[b].signum();
        for (a, exponent) in n.iter_mut().enumerate() {
            *exponent -= direction * i64::from(pairings.row(a)[b]);
        }
    }
    None
}
