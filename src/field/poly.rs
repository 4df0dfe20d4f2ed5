//! Polynomials over a field, by the classical algorithms: the degree never exceeds the dimension of an algebra.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{Element, Field, zeros};
use crate::base::monitor;

/// Coefficients, constant first, with no zero at the end.
pub type Poly<F> = Vec<<F as Field>::Elem>;

pub fn trimmed<E: Element>(mut f: Vec<E>) -> Vec<E> {
    let degree = f.iter().rposition(|c| !c.is_zero());
    f.truncate(degree.map_or(0, |degree| degree + 1));
    f
}

pub fn x<F: Field>(field: &F) -> Poly<F> {
    vec![F::Elem::default(), field.one()]
}

/// `f + factor * g`.
pub fn add_scaled<F: Field>(field: &F, f: &[F::Elem], factor: &F::Elem, g: &[F::Elem]) -> Poly<F> {
    let mut sum = f.to_vec();
    sum.resize(f.len().max(g.len()), F::Elem::default());
    field.add_scaled(&mut sum[..g.len()], factor, g);
    trimmed(sum)
}

pub fn sub<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> Poly<F> {
    add_scaled(field, f, &field.int(-1), g)
}

pub fn mul<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> Poly<F> {
    monitor::work(f.len() * g.len() * field.cost());
    let mut product = zeros(f.len() + g.len());
    for (i, c) in f.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
        field.add_scaled(&mut product[i..i + g.len()], c, g);
    }
    trimmed(product)
}

/// The quotient and remainder of `f` by a nonzero `g`.
pub fn div_rem<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> (Poly<F>, Poly<F>) {
    let mut rest = f.to_vec();
    let mut quotient = zeros((f.len() + 1).saturating_sub(g.len()));
    let lead = &g[g.len() - 1];
    let inverse = if *lead == field.one() { field.one() } else { field.inv(lead) };
    monitor::work(quotient.len() * g.len() * field.cost());
    for i in (0..quotient.len()).rev() {
        quotient[i] = field.mul(&rest[i + g.len() - 1], &inverse);
        field.add_scaled(&mut rest[i..i + g.len()], &field.neg(&quotient[i]), g);
    }
    (quotient, trimmed(rest))
}

pub fn mul_mod<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem], modulus: &[F::Elem]) -> Poly<F> {
    div_rem(field, &mul(field, f, g), modulus).1
}

pub fn pow_mod<F: Field>(field: &F, f: &[F::Elem], exponent: &UBig, modulus: &[F::Elem]) -> Poly<F> {
    let mut power = vec![field.one()];
    for bit in (0..exponent.bit_len()).rev() {
        power = mul_mod(field, &power, &power, modulus);
        if exponent.bit(bit) {
            power = mul_mod(field, f, &power, modulus);
        }
    }
    power
}

/// The monic greatest common divisor.
pub fn gcd<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> Poly<F> {
    let (mut f, mut g) = (f.to_vec(), g.to_vec());
    while let Some(lead) = g.last() {
        // A row operation is vectorised, where a loop of products is not.
        let monic = add_scaled(field, &[], &field.inv(lead), &g);
        let (_, remainder) = div_rem(field, &f, &monic);
        f = monic;
        g = remainder;
    }
    f.last().map_or(Vec::new(), |lead| field.scaled(&f, &field.inv(lead)))
}

/// The inverse of `f` modulo a polynomial, unless the two have a common factor.
pub fn inv_mod<F: Field>(field: &F, f: &[F::Elem], modulus: &[F::Elem]) -> Option<Poly<F>> {
    // Euclid's algorithm. Modulo the modulus, r = s f and old_r = old_s f throughout.
    let (mut old_r, mut old_s) = (modulus.to_vec(), Vec::new());
    let (_, mut r) = div_rem(field, f, modulus);
    let mut s = vec![field.one()];
    while r.len() > 1 {
        let (quotient, next_r) = div_rem(field, &old_r, &r);
        let next_s = sub(field, &old_s, &mul(field, &quotient, &s));
        (old_r, old_s) = (r, s);
        (r, s) = (next_r, next_s);
    }
    // Now r is a constant, and zero only if the last remainder was a common factor.
    Some(field.scaled(&s, &field.inv(r.first()?)))
}

pub fn derivative<F: Field>(field: &F, f: &[F::Elem]) -> Poly<F> {
    let coefficient = |i: usize| field.mul(&field.int(i as i64), &f[i]);
    trimmed((1..f.len()).map(coefficient).collect())
}

pub fn is_squarefree<F: Field>(field: &F, f: &[F::Elem]) -> bool {
    gcd(field, f, &derivative(field, f)).len() == 1
}

pub fn evaluate<F: Field>(field: &F, f: &[F::Elem], at: &F::Elem) -> F::Elem {
    let mut value = F::Elem::default();
    for c in f.iter().rev() {
        value = field.add(&field.mul(&value, at), c);
    }
    value
}

/// The monic polynomial with these roots.
pub fn with_roots<F: Field>(field: &F, roots: &[F::Elem]) -> Poly<F> {
    let mut f = vec![field.one()];
    for root in roots {
        let factor = [field.neg(root), field.one()];
        f = mul(field, &factor, &f);
    }
    f
}

/// The monic polynomial whose roots are those of a monic `f`, times the factor.
pub fn with_roots_scaled<F: Field>(field: &F, f: &[F::Elem], factor: &F::Elem) -> Poly<F> {
    let mut scaled = f.to_vec();
    let mut power = field.one();
    for coefficient in scaled.iter_mut().rev() {
        *coefficient = field.mul(coefficient, &power);
        power = field.mul(&power, factor);
    }
    scaled
}

/// The quotient of `f` by `x - root`.
pub fn without_root<F: Field>(field: &F, f: &[F::Elem], root: &F::Elem) -> Poly<F> {
    let mut quotient = f[1..].to_vec();
    for i in (1..quotient.len()).rev() {
        let (lower, upper) = quotient.split_at_mut(i);
        field.add_product(&mut lower[i - 1], root, &upper[0]);
    }
    quotient
}

/// Such as `x^2 - 3/2*x + 1`. Coefficients in a finite field appear as their codes.
pub fn show<E: Element>(f: &[E]) -> String {
    let term = |(i, c): (usize, &E)| {
        let power = if i == 1 { "x".to_string() } else { format!("x^{i}") };
        match (i, c.to_string().as_str()) {
            (0, c) => c.to_string(),
            (_, "1") => power,
            (_, "-1") => format!("-{power}"),
            (_, c) => format!("{c}*{power}"),
        }
    };
    let terms: Vec<String> = f.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()).map(term).collect();
    terms.join(" + ").replace("+ -", "- ")
}
