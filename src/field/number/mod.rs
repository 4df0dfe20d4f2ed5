//! Number fields `Q[x] / (f)`. An element is its list of rational coefficients. Products of matrices run on the
//! kernels of Q, and `linalg::lifting` does elimination modulo primes.

mod element;
mod embedding;

use std::fmt;
use std::sync::{Arc, OnceLock};

pub use element::Algebraic;
pub use embedding::NumberEmbedding;

use super::factoring::{self, Factoring};
use super::global::Coefficients;
use super::places::{Prime, Primes};
use super::poly::{self, Poly};
use super::quotient::{Planes, Quotient};
use super::rational::{common_denominator, content};
use super::{Element, Field, Global, Rational, Rationals, leading};
use crate::base::{Apart, Buffer, Random, Result, ensure, limits, monitor, refuse};
use crate::kernels::Level;

/// The primes that a field remembers, once a call has found them.
const REMEMBERED: usize = 256;

#[derive(Clone)]
pub struct NumberField(Apart<Arc<Shared>>);

struct Shared {
    quotient: Quotient<Rationals>,
    primes: Buffer<OnceLock<Prime>>,
}

impl NumberField {
    /// For a monic polynomial that is known to be irreducible.
    pub fn unchecked(rationals: &Rationals, modulus: Poly<Rationals>) -> Self {
        let primes = (0..REMEMBERED).map(|_| OnceLock::new()).collect();
        Self(Apart::new(Arc::new(Shared { quotient: Quotient::new(rationals, modulus), primes })))
    }

    pub fn check_degree(degree: usize) -> Result<()> {
        ensure!(degree > 0, InvalidArgument, "the degree of a number field must be at least 1");
        let most = limits::DEGREE;
        ensure!(degree <= most, LimitExceeded, "the degree {degree} of the number field is beyond the limit of {most}");
        Ok(())
    }

    /// The polynomial need not be monic.
    pub fn new(rationals: &Rationals, f: &[Rational]) -> Result<Self> {
        let n = f.len() - 1;
        ensure!(!f[n].is_zero(), InvalidArgument, "the last coefficient of the modulus, of x^{n}, is zero");
        monitor::stage(c"testing the modulus");
        let monic = rationals.scaled(f, &rationals.inv(&f[n]));
        let shown = || poly::show(f);
        match factoring::nonlinear_factor_of_any(rationals, &monic, &mut Random::seeded(0)) {
            _ if n == 1 => {}
            Factoring::Irreducible(factor) if factor.len() == f.len() => {}
            Factoring::Irreducible(factor) => {
                let factor = poly::show(&factor);
                return refuse!(InvalidArgument, "the modulus {} is reducible: it has the factor {factor}", shown());
            }
            Factoring::Linear => {
                return refuse!(InvalidArgument, "the modulus {} is reducible: its roots are rational", shown());
            }
            Factoring::Repeated => {
                return refuse!(InvalidArgument, "the modulus {} is reducible: it has a repeated factor", shown());
            }
            Factoring::Rootless(factor) if factor.len() < f.len() => {
                return refuse!(InvalidArgument, "the modulus {} is reducible: it has a rational root", shown());
            }
            Factoring::Rootless(_) => {
                return refuse!(
                    GaveUp,
                    "the modulus has too many factors modulo each prime that was tried to be proved irreducible"
                );
            }
        }
        Ok(Self::unchecked(rationals, monic))
    }

    /// The least common multiple of the denominators of all coefficients.
    fn denominator(elements: &[Algebraic]) -> Rational {
        common_denominator(elements.iter().flat_map(Algebraic::long_coefficients))
    }

    /// The positive rational by which the coefficients must be divided to be coprime integers, or zero.
    pub fn content<'a>(elements: impl Iterator<Item = &'a Algebraic>) -> Rational {
        let mut coefficients = Buffer::default();
        elements.filter(|x| !x.is_zero()).for_each(|x| coefficients.extend_from_slice(&x.coefficients()));
        content(coefficients.iter())
    }

    /// The product of two elements that are not rational. Fractions are cancelled once, at the end.
    fn product(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        let [above, below] = [a, b].map(|x| Self::denominator(std::slice::from_ref(x)));
        let one = Rational::Small(1);
        if above != one || below != one {
            let left = a.mapped(|c| c.cleared_by(&above));
            let right = b.mapped(|c| c.cleared_by(&below));
            let integral = self.mul(&left, &right);
            let denominator = above.times(&below);
            return integral.mapped(|c| c.over(&denominator));
        }
        let (a, b) = (a.coefficients(), b.coefficients());
        Algebraic::filled(a.len() + b.len() - 1, |sum| {
            self.0.quotient.add_product(sum, &a, &b);
            self.0.quotient.reduce(sum);
        })
    }
}

/// The most coefficients of any of the elements.
fn length(elements: &[Algebraic]) -> usize {
    elements.iter().map(|x| x.coefficients().len()).max().unwrap_or(1)
}

impl Field for NumberField {
    type Elem = Algebraic;
    type Packed = Planes<Rationals>;

    fn characteristic(&self) -> u64 {
        0
    }

    fn degree(&self) -> usize {
        self.0.quotient.degree()
    }

    fn level(&self) -> Level {
        self.rationals().level()
    }

    #[inline]
    fn int(&self, n: i64) -> Algebraic {
        Algebraic::Rational(Rational::Small(n))
    }

    fn add(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        if let (Algebraic::Rational(a), Algebraic::Rational(b)) = (a, b) {
            return Algebraic::Rational(a.plus(b));
        }
        if a.is_zero() {
            return b.clone();
        }
        let (a, b) = (a.coefficients(), b.coefficients());
        Algebraic::filled(a.len().max(b.len()), |sum| {
            sum[..a.len()].clone_from_slice(&a);
            sum.iter_mut().zip(&*b).for_each(|(sum, c)| *sum = sum.plus(c));
        })
    }

    fn neg(&self, a: &Algebraic) -> Algebraic {
        a.mapped(Rational::negated)
    }

    fn mul(&self, a: &Algebraic, b: &Algebraic) -> Algebraic {
        match (a, b) {
            (Algebraic::Rational(factor), other) | (other, Algebraic::Rational(factor)) => {
                other.mapped(|c| c.times(factor))
            }
            _ => self.product(a, b),
        }
    }

    /// Euclid's algorithm without fractions. A row holds `r` beside `s`, with `r = s a` modulo `f`.
    fn inv(&self, a: &Algebraic) -> Algebraic {
        let (rationals, width) = (self.rationals(), self.degree() + 1);
        if let Algebraic::Rational(number) = a {
            return Algebraic::Rational(rationals.inv(number));
        }
        let row = |r: &[Rational], s: i64| {
            let mut row = Buffer::filled(2 * width, Rational::default());
            row[..r.len()].clone_from_slice(r);
            row[width] = Rational::Small(s);
            rationals.tidy(&mut row);
            row
        };
        let degree = |row: &[Rational]| row[..width].iter().rposition(|c| !c.is_zero()).expect("f is irreducible");
        let (mut old, mut new) = (row(self.modulus(), 0), row(&a.coefficients(), 1));
        while degree(&new) > 0 {
            while degree(&old) >= degree(&new) {
                let shift = degree(&old) - degree(&new);
                let factor = old[degree(&old)].negated();
                rationals.scale(&mut old, &new[degree(&new)]);
                // The degree of s stays below that of f, so neither half runs into the next.
                rationals.add_scaled(&mut old[shift..], &factor, &new[..2 * width - shift]);
            }
            rationals.tidy(&mut old);
            std::mem::swap(&mut old, &mut new);
        }
        Algebraic::new(&new[width..]).mapped(|c| c.over(&new[0]))
    }

    /// A rational integer. No nonzero polynomial over the field vanishes at many of those.
    fn random(&self, rng: &mut Random) -> Algebraic {
        Algebraic::Rational(self.rationals().random(rng))
    }

    fn random_bits(&self) -> f64 {
        self.rationals().random_bits()
    }

    fn cost(&self) -> usize {
        8 * self.degree()
    }

    fn product_advantage(&self) -> usize {
        48
    }

    fn pack(&self, right: &[Algebraic], cols: usize) -> Planes<Rationals> {
        let read = |x: &Algebraic, out: &mut [Rational]| {
            out.iter_mut().zip(&*x.coefficients()).for_each(|(out, c)| out.clone_from(c));
        };
        Planes { entries: Buffer::default(), ..Planes::new(self.rationals(), right, cols, length(right), read) }
    }

    fn pack_short(&self, right: &[i16], cols: usize) -> Option<Planes<Rationals>> {
        let packed = self.rationals().pack_short(right, cols)?;
        Some(Planes { count: 1, cols, entries: Buffer::default(), packed })
    }

    fn multiply(
        &self,
        left: &[Algebraic],
        right: &[Algebraic],
        cols: usize,
        packed: Option<&Planes<Rationals>>,
        out: &mut [Algebraic],
    ) {
        let Some(planes) = packed else { return self.multiply(left, right, cols, Some(&self.pack(right, cols)), out) };
        let rows = out.len() / cols;
        let depth = left.len() / rows;
        let denominators: Buffer<Rational> = left.chunks_exact(depth).map(Self::denominator).collect();
        let read = |i: usize, k: usize, out: &mut [Rational]| {
            let coefficients = left[i * depth + k].coefficients();
            out.iter_mut().zip(&*coefficients).for_each(|(out, c)| *out = c.cleared_by(&denominators[i]));
        };
        let write = |i: usize, k: usize, sums: &mut [Rational]| {
            if denominators[i] != Rational::Small(1) {
                sums.iter_mut().for_each(|sum| *sum = sum.over(&denominators[i]));
            }
            out[i * cols + k] = Algebraic::new(sums);
        };
        self.0.quotient.multiply([rows, depth, length(left)], planes, read, write);
    }

    /// Coprime integer coefficients, of which the first entry's last is positive.
    fn tidy(&self, vector: &mut [Algebraic]) {
        let Some(pivot) = leading(vector) else { return };
        let is_negative = vector[pivot].coefficients().last().is_some_and(Rational::is_negative);
        let denominator = Self::denominator(vector);
        if denominator != Rational::Small(1) {
            vector.iter_mut().for_each(|x| *x = x.mapped(|c| c.cleared_by(&denominator)));
        }
        let mut gcd = Rational::default();
        for x in vector.iter() {
            gcd = x.coefficients().iter().fold(gcd, |gcd, c| gcd.gcd(c));
        }
        let divisor = if is_negative { gcd.negated() } else { gcd };
        if divisor != Rational::Small(1) {
            vector.iter_mut().filter(|x| !x.is_zero()).for_each(|x| *x = x.mapped(|c| c.over(&divisor)));
        }
    }
}

impl Global for NumberField {
    fn rationals(&self) -> &Rationals {
        self.0.quotient.base()
    }

    fn modulus(&self) -> &[Rational] {
        self.0.quotient.modulus()
    }

    #[inline]
    fn coefficients(element: &Algebraic) -> Coefficients<'_> {
        element.coefficients()
    }

    #[inline]
    fn with_coefficients(coefficients: &[Rational]) -> Algebraic {
        Algebraic::new(coefficients)
    }
}

impl Primes for NumberField {
    fn primes(&self) -> impl Iterator<Item = Prime> {
        let mut previous: Option<Prime> = None;
        (0..).map_while(move |index| {
            let slot = self.0.primes.get(index);
            // A prime is found outside the lock, since that may run the host's callback.
            let prime = slot.and_then(OnceLock::get).cloned().or_else(|| Prime::after(self, previous.as_ref()))?;
            previous = Some(slot.map_or(prime.clone(), |slot| slot.get_or_init(|| prime).clone()));
            previous.clone()
        })
    }
}

impl PartialEq for NumberField {
    fn eq(&self, other: &Self) -> bool {
        self.modulus() == other.modulus()
    }
}

/// Such as `Q[x]/(x^2 + 1)`. A long modulus is left out.
impl fmt::Display for NumberField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match poly::show(self.modulus()) {
            modulus if modulus.len() <= 80 => write!(out, "Q[x]/({modulus})"),
            _ => write!(out, "a number field of degree {}", self.degree()),
        }
    }
}

impl fmt::Debug for NumberField {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} on {:?}", self.level())
    }
}
