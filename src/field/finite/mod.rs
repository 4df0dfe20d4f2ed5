//! GF(p^k) for every order below 2^64, and [`Finite`], which it shares with the larger fields of `large/`.
//!
//! An element is its code `c_0 + c_1 p + ... + c_(k-1) p^(k-1)`, held in the narrowest of `u8`, `u32` and `u64`.
//! Fields of bytes look sums and products up; the others ask [`Arithmetic`].

mod arithmetic;
mod code;
mod definition;
mod embedding;
pub mod factor;
mod interface;
pub(super) mod modulus;
mod polynomials;
pub mod power;
pub mod primes;
mod product;
mod schemes;

use std::fmt;
use std::sync::Arc;

use arithmetic::Arithmetic;
pub use code::Code;
pub use definition::Definition;
pub use embedding::Embedding;
pub use interface::Finite;
pub use primes::is_long_prime;

use super::Field;
use crate::base::{Apart, Buffer, Charge, Random};
use crate::kernels::{Carryless, Level, Lookups};

#[derive(Clone)]
pub struct Gf<T> {
    shared: Apart<Arc<Shared>>,
    /// The largest code.
    last: T,
}

struct Shared {
    definition: Definition,
    level: Level,
    arithmetic: Arithmetic,
    tables: Tables,
    /// In characteristic 2 beyond bytes, if the level has the instruction.
    carryless: Option<Carryless>,
    /// In characteristic above 256, [`Definition::high_powers`].
    high_powers: Buffer<u32>,
}

/// Filled for fields of bytes only. The binary operations are indexed by `256 a + b`.
#[derive(Default)]
struct Tables {
    sums: Buffer<u8>,
    products: Buffer<u8>,
    negatives: Buffer<u8>,
    inverses: Buffer<u8>,
    /// In characteristic 2, multiplication by each byte as the kernels want it.
    maps: Buffer<u64>,
    /// In the smallest extensions of odd characteristic, the digits of all products.
    lookups: Option<Box<Lookups>>,
    lookups_charge: Charge,
    /// In the other extensions of odd characteristic, the matrix over GF(p) of multiplication by each element.
    regular: Buffer<schemes::RegularRow>,
}

impl<T: Code> Gf<T> {
    /// The codes of the field must fit `T`.
    pub fn new(definition: Definition, level: Level) -> Self {
        let last = T::new(definition.order() - 1);
        assert_eq!(last.code(), definition.order() - 1);
        let is_binary = definition.p() == 2;
        let carryless = if is_binary && !T::IS_BYTE { Carryless::new(level, definition.modulus_bits()) } else { None };
        let high_powers = if definition.p() < 256 { Buffer::default() } else { definition.high_powers() };
        let arithmetic = Arithmetic::new(&definition, carryless);
        let tables = if T::IS_BYTE { Tables::new(&definition, &arithmetic, level) } else { Tables::default() };
        let shared = Arc::new(Shared { definition, level, arithmetic, tables, carryless, high_powers });
        Self { shared: Apart::new(shared), last }
    }

    /// GF(p), for a `p` that is known to be prime.
    pub fn prime(p: u64, level: Level) -> Self {
        Self::new(Definition::prime(p), level)
    }

    pub fn definition(&self) -> &Definition {
        &self.shared.definition
    }

    pub fn order(&self) -> u64 {
        self.last.code() + 1
    }

    #[inline(always)]
    pub fn last(&self) -> T {
        self.last
    }

    pub fn pow(&self, a: &T, exponent: u64) -> T {
        T::new(primes::power(a.code(), exponent, |a, b| self.mul(&T::new(a), &T::new(b)).code()))
    }
}

impl Tables {
    fn new(definition: &Definition, arithmetic: &Arithmetic, level: Level) -> Self {
        let q = definition.order();
        fn table(q: u64, operation: impl Fn(u64, u64) -> u64) -> Buffer<u8> {
            let mut table = Buffer::filled(256 * q as usize, 0);
            for (a, row) in (0..q).zip(table.chunks_exact_mut(256)) {
                (0..q).zip(row).for_each(|(b, entry)| *entry = operation(a, b) as u8);
            }
            table
        }
        // Each field Q makes these tables for 251, so a prime field spares the divisions.
        let (divide, prime) = (u32::divider(q), definition.degree() == 1);
        let reduced = |n: u64| divide(n as u32).1.into();
        let mut tables = Self {
            sums: if prime { table(q, |a, b| reduced(a + b)) } else { table(q, |a, b| arithmetic.add(a, b)) },
            products: if prime { table(q, |a, b| reduced(a * b)) } else { table(q, |a, b| arithmetic.mul(a, b)) },
            negatives: (0..q).map(|a| arithmetic.neg(a) as u8).collect(),
            inverses: (0..q).map(|a| if a == 0 { 0 } else { arithmetic.inv(a, q) as u8 }).collect(),
            lookups: schemes::digit_lookups(definition),
            ..Self::default()
        };
        if definition.p() == 2 {
            tables.maps = schemes::byte_maps(definition, level);
        } else if tables.lookups.is_some() {
            tables.lookups_charge = Charge::of::<Lookups>(1);
        } else if !prime {
            tables.regular = schemes::regular_rows(definition);
        }
        tables
    }
}

impl<T: Code> Field for Gf<T> {
    type Elem = T;
    type Packed = product::Packed<T>;

    fn characteristic(&self) -> u64 {
        self.definition().p()
    }

    fn degree(&self) -> usize {
        self.definition().degree()
    }

    fn level(&self) -> Level {
        self.shared.level
    }

    #[inline]
    fn int(&self, n: i64) -> T {
        let p = self.characteristic();
        let size = T::new(if n.unsigned_abs() < p { n.unsigned_abs() } else { n.unsigned_abs() % p });
        if n < 0 { self.neg(&size) } else { size }
    }

    #[inline(always)]
    fn add(&self, a: &T, b: &T) -> T {
        T::new(match T::IS_BYTE {
            true => self.shared.tables.sums[(a.code() << 8 | b.code()) as usize].into(),
            false => self.shared.arithmetic.add(a.code(), b.code()),
        })
    }

    #[inline(always)]
    fn neg(&self, a: &T) -> T {
        T::new(match T::IS_BYTE {
            true => self.shared.tables.negatives[a.code() as usize].into(),
            false => self.shared.arithmetic.neg(a.code()),
        })
    }

    #[inline(always)]
    fn mul(&self, a: &T, b: &T) -> T {
        T::new(match T::IS_BYTE {
            true => self.shared.tables.products[(a.code() << 8 | b.code()) as usize].into(),
            false => self.shared.arithmetic.mul(a.code(), b.code()),
        })
    }

    fn inv(&self, a: &T) -> T {
        assert!(a.code() != 0, "division by zero");
        T::new(match T::IS_BYTE {
            true => self.shared.tables.inverses[a.code() as usize].into(),
            false => self.shared.arithmetic.inv(a.code(), self.order()),
        })
    }

    fn random(&self, rng: &mut Random) -> T {
        T::new(rng.below(self.order()))
    }

    fn random_bits(&self) -> f64 {
        (self.order() as f64).log2()
    }

    fn cost(&self) -> usize {
        self.shared.arithmetic.cost()
    }

    fn product_advantage(&self) -> usize {
        if T::IS_BYTE { 16 } else { 6 }
    }

    fn pack(&self, right: &[T], cols: usize) -> product::Packed<T> {
        product::pack(self, right, cols)
    }

    fn pack_compactly(&self, right: &[T], cols: usize) -> product::Packed<T> {
        product::pack_compactly(self, right, cols)
    }

    fn multiply(&self, left: &[T], right: &[T], cols: usize, packed: Option<&product::Packed<T>>, out: &mut [T]) {
        product::multiply(self, left, right, cols, packed, out);
    }

    fn square_root(&self, a: &T) -> T {
        self.pow(a, self.order() / 2)
    }

    fn are_opposite(&self, a: &[T], b: &[T]) -> bool {
        let (pairs, negatives) = (a.iter().zip(b), &self.shared.tables.negatives[..]);
        match (self.characteristic(), self.degree()) {
            (2, _) => a == b,
            (p, 1) => self.level().vectorised(
                #[inline(always)]
                || {
                    pairs.fold(true, |all, (&a, &b)| {
                        all & (a == if b == T::default() { b } else { T::new(p - b.code()) })
                    })
                },
            ),
            _ if T::IS_BYTE => pairs.fold(0, |any, (a, b)| any | a.code() as u8 ^ negatives[b.code() as usize]) == 0,
            _ => pairs.fold(true, |all, (a, b)| all & (*a == self.neg(b))),
        }
    }

    #[inline]
    fn add_scaled(&self, target: &mut [T], factor: &T, source: &[T]) {
        match (factor.code(), source.len()) {
            (0, _) => {}
            (_, ..12) => target.iter_mut().zip(source).for_each(|(t, s)| self.add_product(t, factor, s)),
            _ => T::add_scaled(self, target, *factor, source),
        }
    }
}

impl<T> PartialEq for Gf<T> {
    fn eq(&self, other: &Self) -> bool {
        self.shared.definition == other.shared.definition
    }
}

impl<T> fmt::Display for Gf<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.shared.definition.fmt(out)
    }
}

impl<T> fmt::Debug for Gf<T> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{self} on {:?}", self.shared.level)
    }
}
