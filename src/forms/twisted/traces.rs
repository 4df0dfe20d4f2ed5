//! The scalars in the standard basis of a twisted form, each in the least field that its factor needs.
//!
//! The basis sums the `e` conjugates of `y^j b`, for a generator `y` of GF(q^e). If the symmetry has the order `m` on the
//! factor of `b`, that is a sum of `m` conjugates of `t_j b`, where `t_j` is the trace of `y^j` to GF(q^m). So GF(q^e)
//! is needed only as a vector space over GF(q), in which Frobenius is a matrix.

use dashu_base::{DivRem, SquareRoot};

use crate::base::{Random, monitor};
use crate::field::Finite;
use crate::field::finite::factor;
use crate::field::poly::{self, Poly};
use crate::linalg::{Matrix, RightFactor};

/// Those `t_j` that are independent of the ones before. They are a basis of GF(q^m).
pub struct Traces<F: Finite> {
    /// The minimal polynomial of a generator of GF(q^m).
    pub modulus: Poly<F>,
    /// Each row is a `t_j`, in terms of the powers of that generator.
    pub rows: Matrix<F>,
}

/// The minimal polynomial of `y`: the first irreducible one whose lower coefficients are the digits of a multiple of about
/// `q^e sqrt 2`.
///
/// The step is prime to `p`, so every polynomial has its turn. Small codes would not do: they can all lie in a subfield.
#[inline(never)]
fn modulus<F: Finite>(field: &F, degree: usize) -> Poly<F> {
    let q = field.size();
    let count = q.pow(degree);
    let root = (count.sqr() * 2u8).sqrt();
    let step = if (&root % field.p()).is_zero() { root + 1u8 } else { root };
    let candidate = |n: u64| {
        let mut number = &step * n % &count;
        let next_digit = |_| {
            let digit;
            (number, digit) = (&number).div_rem(&q);
            field.element(digit)
        };
        (0..degree).map(next_digit).chain([field.one()]).collect::<Poly<F>>()
    };
    (1..).map(candidate).find(|f| factor::lowest_degree_part(field, f).0 == degree).expect("one of them is irreducible")
}

/// The first powers of an element modulo `f`, as rows.
fn powers<F: Finite>(field: &F, element: &[F::Elem], count: usize, f: &[F::Elem]) -> Matrix<F> {
    let mut rows = Matrix::zero(field, count, f.len() - 1);
    let mut power = vec![field.one()];
    for i in 0..count {
        rows.row_mut(i)[..power.len()].clone_from_slice(&power);
        power = poly::mul_mod(field, element, &power, f);
    }
    rows
}

/// The trace form `Tr(x^i x^j)` on the residues modulo a monic `f`. The traces of the powers obey Newton's identities.
#[inline(never)]
fn trace_form<F: Finite>(field: &F, f: &[F::Elem]) -> Matrix<F> {
    let n = f.len() - 1;
    let mut sums = vec![field.int(n as i64)];
    for k in 1..2 * n - 1 {
        monitor::work(n * field.cost());
        let terms = n.min(k - 1);
        let mut sum = field.dot(&f[n - terms..n], &sums[k - terms..k]);
        if k <= n {
            field.add_product(&mut sum, &field.int(k as i64), &f[n - k]);
        }
        sums.push(field.neg(&sum));
    }
    Matrix::from_rows(field, n, sums.windows(n))
}

impl<F: Finite> Traces<F> {
    /// For `m = e`, where they are the powers of `y`.
    pub fn of_whole_field(field: &F, degree: usize) -> Self {
        Self { modulus: modulus(field, degree), rows: Matrix::identity(field, degree) }
    }

    /// One for each of the periods `m`, which divide the degree `e`.
    #[inline(never)]
    pub fn of_subfields(field: &F, degree: usize, periods: &[usize], rng: &mut Random) -> Vec<Self> {
        if periods == [degree] {
            return vec![Self::of_whole_field(field, degree)];
        }
        let f = modulus(field, degree);
        let image_of_y = field.pow_mod(&poly::x(field), &field.size(), &f);
        let frobenius = RightFactor::owning(powers(field, &image_of_y, degree, &f));
        let form = trace_form(field, &f);
        let of_subfield = |&m: &usize| {
            // For z in the subfield, the trace of t_j z there is that of y^j z in the whole field.
            let (powers, modulus) = generator_of_subfield(&f, &frobenius, m, rng);
            let pairings = powers.times(&form).transposed();
            let independent = pairings.select_rows(pairings.independent_rows());
            let rows = trace_form(field, &modulus).solve_left(&independent).expect("a trace form is not degenerate");
            Self { modulus, rows }
        };
        periods.iter().map(of_subfield).collect()
    }
}

/// The first `m` powers of a generator of GF(q^m) among the residues modulo `f`, and its minimal polynomial. The trace of
/// a random residue is one at least half the time.
#[inline(never)]
fn generator_of_subfield<F: Finite>(
    f: &[F::Elem],
    frobenius: &RightFactor<F>,
    m: usize,
    rng: &mut Random,
) -> (Matrix<F>, Poly<F>) {
    let (field, degree) = (frobenius.matrix().field(), f.len() - 1);
    loop {
        let mut conjugate = Matrix::random(field, 1, degree, rng);
        let mut trace = conjugate.clone();
        for _ in 1..degree / m {
            conjugate = (0..m).fold(conjugate, |x, _| frobenius.after(&x));
            trace = trace.plus_scaled(&field.one(), &conjugate);
        }
        let powers = powers(field, trace.entries(), m + 1, f);
        let relations = powers.kernel();
        if relations.pivots() == [m] {
            return (powers.select_rows(0..m), relations.basis().row(0).to_vec());
        }
    }
}
