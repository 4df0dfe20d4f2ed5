//! GF(p^k) of any size. An element is its code, as a long integer, and all arithmetic is classical: a product costs
//! about (log q)^2, and sums of products are reduced once.

mod binary;
mod definition;
mod prime;
mod tower;

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

pub use tower::tower;

use super::Finite;
use crate::base::{Apart, Random, monitor};
use crate::field::poly::{self, Poly};
use crate::field::{Element, Field, Rational};
use crate::kernels::Level;

/// A random element counts for no more bits than this, so that no probability is rounded to zero.
const RANDOM_BITS: f64 = 128.0;

/// A code. It is kept as a rational integer, which counts against the memory limit.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct LongCode(Rational);

impl LongCode {
    fn new(code: UBig) -> Self {
        Self(IBig::from(code).into())
    }

    fn value(&self) -> UBig {
        self.0.magnitude()
    }
}

impl Element for LongCode {
    #[inline]
    fn is_zero(&self) -> bool {
        self.0.is_zero()
    }
}

impl Ord for LongCode {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.numerator().cmp(&other.0.numerator())
    }
}

impl PartialOrd for LongCode {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for LongCode {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(out)
    }
}

/// Writes the product of a left-hand factor with a matrix that was prepared.
type Multiplier = Box<dyn Fn(&[LongCode], &mut [LongCode]) + Send + Sync>;

type Terms<'a, 'b> = &'b mut dyn Iterator<Item = (&'a LongCode, &'a LongCode)>;

/// A finite commutative ring on codes. It is a field once its modulus is known to be irreducible.
trait Ring: Send + Sync {
    fn add(&self, a: &LongCode, b: &LongCode) -> LongCode;
    fn neg(&self, a: &LongCode) -> LongCode;
    fn sum_of_products(&self, terms: Terms) -> LongCode;
    /// `None` for a zero divisor.
    fn inverse(&self, a: &LongCode) -> Option<LongCode>;
    /// `None` if no kernel beats single sums.
    fn prepare(&self, right: &[LongCode], cols: usize) -> Option<Multiplier>;
}

#[derive(Clone)]
pub struct LargeGf(Apart<Arc<Shared>>);

struct Shared {
    p: UBig,
    degree: usize,
    order: UBig,
    /// The codes of the coefficients of the modulus. They lie in GF(p), unless the field is a tower.
    modulus: Vec<LongCode>,
    ring: Box<dyn Ring>,
    level: Level,
}

impl LargeGf {
    fn of_ring(p: UBig, degree: usize, modulus: Vec<LongCode>, ring: impl Ring + 'static, level: Level) -> Self {
        Self(Apart::new(Arc::new(Shared { order: p.pow(degree), p, degree, modulus, ring: Box::new(ring), level })))
    }

    /// `f g` modulo a monic polynomial. Each coefficient is one sum of products.
    fn mul_mod(&self, f: &[LongCode], g: &[LongCode], negated_modulus: &[LongCode]) -> Poly<Self> {
        let n = negated_modulus.len() - 1;
        // From the top, place i holds a coefficient of the quotient if i >= n, and one of the remainder otherwise.
        let mut places = vec![LongCode::default(); (f.len() + g.len()).saturating_sub(1)];
        for i in (0..places.len()).rev() {
            let of_product = (i.saturating_sub(g.len() - 1)..f.len().min(i + 1)).map(|j| (&f[j], &g[i - j]));
            let higher = (i + 1).max(n)..places.len().min(i + n + 1);
            let of_quotient = higher.map(|j| (&places[j], &negated_modulus[i + n - j]));
            places[i] = self.sum_of_products(of_product.chain(of_quotient));
        }
        places.truncate(n);
        poly::trimmed(places)
    }
}

impl Field for LargeGf {
    type Elem = LongCode;
    type Packed = Option<Multiplier>;

    fn characteristic(&self) -> u64 {
        (&self.0.p).try_into().unwrap_or(u64::MAX)
    }

    fn degree(&self) -> usize {
        self.0.degree
    }

    fn level(&self) -> Level {
        self.0.level
    }

    fn int(&self, n: i64) -> LongCode {
        let size = LongCode::new(UBig::from(n.unsigned_abs()) % &self.0.p);
        if n < 0 { self.neg(&size) } else { size }
    }

    fn add(&self, a: &LongCode, b: &LongCode) -> LongCode {
        match (a.is_zero(), b.is_zero()) {
            (true, _) => b.clone(),
            (_, true) => a.clone(),
            _ => self.0.ring.add(a, b),
        }
    }

    fn neg(&self, a: &LongCode) -> LongCode {
        if a.is_zero() { a.clone() } else { self.0.ring.neg(a) }
    }

    fn mul(&self, a: &LongCode, b: &LongCode) -> LongCode {
        self.sum_of_products(std::iter::once((a, b)))
    }

    fn add_product(&self, sum: &mut LongCode, a: &LongCode, b: &LongCode) {
        if !a.is_zero() && !b.is_zero() {
            let one = LongCode(Rational::Small(1));
            *sum = self.sum_of_products([(a, b), (&one, &*sum)].into_iter());
        }
    }

    fn sum_of_products<'a>(&self, terms: impl Iterator<Item = (&'a LongCode, &'a LongCode)>) -> LongCode {
        let cost = self.cost();
        let mut terms = terms.filter(|(a, b)| !a.is_zero() && !b.is_zero()).inspect(|_| monitor::work(cost)).peekable();
        if terms.peek().is_none() { LongCode::default() } else { self.0.ring.sum_of_products(&mut terms) }
    }

    fn inv(&self, a: &LongCode) -> LongCode {
        self.0.ring.inverse(a).expect("a nonzero element has an inverse")
    }

    fn random(&self, rng: &mut Random) -> LongCode {
        let bits = self.0.order.bit_len();
        loop {
            let halves = bits.div_ceil(32);
            let bytes: Vec<u8> = (0..halves).flat_map(|_| (rng.below(1 << 32) as u32).to_le_bytes()).collect();
            let code = UBig::from_le_bytes(&bytes) >> (32 * halves - bits);
            if code < self.0.order {
                return LongCode::new(code);
            }
        }
    }

    fn random_bits(&self) -> f64 {
        RANDOM_BITS.min((self.0.order.bit_len() - 1) as f64)
    }

    fn cost(&self) -> usize {
        let words = self.0.order.bit_len() / 64 + 1;
        100 + 4 * words * words
    }

    fn product_advantage(&self) -> usize {
        8
    }

    fn pack(&self, right: &[LongCode], cols: usize) -> Option<Multiplier> {
        self.0.ring.prepare(right, cols)
    }

    fn multiply(
        &self,
        left: &[LongCode],
        right: &[LongCode],
        cols: usize,
        packed: Option<&Option<Multiplier>>,
        out: &mut [LongCode],
    ) {
        let own = if packed.is_none() { self.pack(right, cols) } else { None };
        if let Some(multiplier) = packed.unwrap_or(&own) {
            return multiplier(left, out);
        }
        for (row, out) in left.chunks_exact(right.len() / cols).zip(out.chunks_exact_mut(cols)) {
            for (j, out) in out.iter_mut().enumerate() {
                *out = self.sum_of_products(row.iter().zip(right[j..].iter().step_by(cols)));
            }
        }
    }

    fn square_root(&self, a: &LongCode) -> LongCode {
        self.power(a, &(self.size() >> 1))
    }
}

impl Finite for LargeGf {
    fn p(&self) -> UBig {
        self.0.p.clone()
    }

    fn size(&self) -> UBig {
        self.0.order.clone()
    }

    fn small_size(&self) -> u64 {
        (&self.0.order).try_into().unwrap_or(u64::MAX)
    }

    fn modulus_codes(&self) -> Vec<UBig> {
        self.0.modulus.iter().map(LongCode::value).collect()
    }

    fn element(&self, code: UBig) -> LongCode {
        LongCode::new(code)
    }

    fn code(element: &LongCode) -> UBig {
        element.value()
    }

    fn pow_mod(&self, f: &[LongCode], exponent: &UBig, modulus: &[LongCode]) -> Poly<Self> {
        let (_, base) = poly::div_rem(self, f, modulus);
        let negated = self.scaled(modulus, &self.int(-1));
        let mut power = vec![self.one()];
        for bit in (0..exponent.bit_len()).rev() {
            if power.is_empty() || base.is_empty() {
                return Vec::new();
            }
            power = self.mul_mod(&power, &power, &negated);
            if exponent.bit(bit) && !power.is_empty() {
                power = self.mul_mod(&power, &base, &negated);
            }
        }
        power
    }
}

/// Equal fields give codes the same meaning. For GF(p) the modulus plays no part in that.
impl PartialEq for LargeGf {
    fn eq(&self, other: &Self) -> bool {
        self.0.order == other.0.order && (self.0.degree == 1 || self.0.modulus == other.0.modulus)
    }
}

/// A long prime is cut short, as in `GF(179769...137859)`.
impl fmt::Display for LargeGf {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let p = definition::shortened(&self.0.p);
        match self.0.degree {
            1 => write!(out, "GF({p})"),
            k => write!(out, "GF({p}^{k})"),
        }
    }
}

impl fmt::Debug for LargeGf {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} on {:?}", self.0.level)
    }
}
