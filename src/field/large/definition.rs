//! Checks the characteristic and the modulus of a large field, and finds the default modulus by the rule for small ones.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::binary::Binary;
use super::prime::Prime;
use super::{LargeGf, LongCode};
use crate::base::{Charge, Result, ensure, limits, monitor, refuse};
use crate::field::finite::{Finite, Gf, is_long_prime, modulus};
use crate::field::{Field, Rationals, poly};
use crate::kernels::Level;

/// The digits of a number, or the first and last few of a long one.
pub fn shortened(number: &UBig) -> String {
    let digits = number.to_string();
    if digits.len() <= 80 { digits } else { format!("{}...{}", &digits[..6], &digits[digits.len() - 6..]) }
}

/// GF(p) in the form that suits it as the base of an extension.
enum PrimeField {
    Two,
    Byte(Gf<u8>),
    Word(Gf<u64>),
    Large(LargeGf),
}

impl PrimeField {
    fn new(p: &UBig, level: Level) -> Self {
        match u64::try_from(p) {
            Ok(2) => Self::Two,
            Ok(p @ ..256) => Self::Byte(Gf::prime(p, level)),
            Ok(p) if p >> 63 == 0 => Self::Word(Gf::prime(p, level)),
            _ => Self::Large(LargeGf::of_prime(p, level)),
        }
    }

    fn quotient(&self, modulus: &[UBig], level: Level) -> LargeGf {
        fn over<B: Finite>(base: &B, modulus: &[UBig]) -> LargeGf {
            LargeGf::over(base, modulus.iter().map(|c| base.element(c.clone())).collect())
        }
        let codes = || modulus.iter().map(|c| LongCode::new(c.clone())).collect();
        match self {
            Self::Two => {
                let mut bits = UBig::ZERO;
                (0..modulus.len()).filter(|&i| modulus[i].is_one()).for_each(|i| bits.set_bit(i));
                LargeGf::of_ring(2u8.into(), modulus.len() - 1, codes(), Binary::new(bits), level)
            }
            Self::Byte(base) => over(base, modulus),
            Self::Word(base) => over(base, modulus),
            Self::Large(base) if modulus.len() > 2 => over(base, modulus),
            Self::Large(base) => {
                LargeGf::of_ring(base.p(), 1, codes(), Prime::new(base.p(), Rationals::new(level)), level)
            }
        }
    }
}

impl LargeGf {
    /// GF(p) for a prime of any size.
    pub fn of_prime(p: &UBig, level: Level) -> Self {
        let ring = Prime::new(p.clone(), Rationals::new(level));
        let x = [0u8, 1].map(|c| LongCode::new(c.into())).to_vec();
        Self::of_ring(p.clone(), 1, x, ring, level)
    }

    /// Refuses what is no prime power within the limits.
    pub fn check_order(p: &UBig, k: usize) -> Result<()> {
        let shown = shortened(p);
        let too_large = || {
            refuse!(
                LimitExceeded,
                "GF({shown}^{k}) is too large: p may have {} bits, and p^k {} bits",
                limits::PRIME_BITS,
                limits::ORDER_BITS
            )
        };
        if p.bit_len() > limits::PRIME_BITS {
            return too_large();
        }
        ensure!(
            is_long_prime(p)?,
            InvalidArgument,
            "the characteristic {shown} is not a prime; pass GF(p^k) as p and k"
        );
        ensure!(k > 0, InvalidArgument, "the degree k of GF(p^k) must be at least 1");
        // The first test keeps the power small.
        if k > limits::ORDER_BITS / (p.bit_len() - 1) || (p.pow(k) - UBig::ONE).bit_len() > limits::ORDER_BITS {
            return too_large();
        }
        Ok(())
    }

    /// For an order that has passed [`LargeGf::check_order`].
    pub fn new(p: &UBig, k: usize, modulus: Option<&[UBig]>, level: Level) -> Result<Self> {
        monitor::stage(c"testing the modulus");
        // The modulus in its three forms, and the sums of one product.
        let _scratch = Charge::of::<UBig>(6 * k);
        let prime_field = PrimeField::new(p, level);
        let field_of = |f: &[UBig]| Some(prime_field.quotient(f, level)).filter(|ring| ring.is_field(p));
        let Some(modulus) = modulus else {
            let long = |f: Vec<u64>| f.into_iter().map(UBig::from).collect::<Vec<_>>();
            // Beyond degree 1, a polynomial with no constant term has the factor x.
            let mut candidates = modulus::by_largest_coefficient(k).filter(|f| k == 1 || f[0] != 0);
            return Ok(candidates.find_map(|f| field_of(&long(f))).expect("some polynomial is irreducible"));
        };
        modulus::check_shape(modulus, p, &UBig::ONE)?;
        field_of(modulus).map_or_else(
            || {
                let codes: Vec<LongCode> = modulus.iter().map(|c| LongCode::new(c.clone())).collect();
                refuse!(InvalidArgument, "the modulus {} is reducible over GF({})", poly::show(&codes), shortened(p))
            },
            Ok,
        )
    }

    /// Whether the modulus is irreducible over its base of order `q`, by Ben-Or's test: it must be prime to each
    /// `x^(q^i) - x` for `i` up to half its degree. Their product is tested whenever `i` has doubled.
    pub(super) fn is_field(&self, q: &UBig) -> bool {
        let half = (self.0.modulus.len() - 1) / 2;
        let x = LongCode::new(q.clone());
        let (mut frobenius, mut product) = (x.clone(), self.one());
        (1..=half).all(|i| {
            frobenius = self.power(&frobenius, q);
            product = self.mul(&product, &self.sub(&frobenius, &x));
            let is_due = i.is_power_of_two() || i == half;
            !is_due || self.0.ring.inverse(&product).is_some()
        })
    }
}
