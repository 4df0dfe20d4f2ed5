//! One suite of laws for every field, and every fast path against its plain twin, at each level.

use dashu_int::{IBig, UBig};

use super::factoring::{Factoring, nonlinear_factor};
use super::finite::{Definition, factor, power, primes};
use super::*;
use crate::kernels::Level;

pub fn gf<T: Code>(p: u64, k: usize, level: Level) -> Gf<T> {
    Gf::new(Definition::new(p, k, None).unwrap(), level)
}

/// Calls a generic function on a field for each arithmetic and product scheme, at each level.
macro_rules! for_finite_fields {
    ($test:ident) => {
        for level in $crate::kernels::Level::available() {
            use $crate::field::tests::gf;
            [
                (2, 1),
                (2, 2),
                (2, 3),
                (2, 6),
                (2, 8),
                (3, 1),
                (3, 2),
                (3, 3),
                (3, 4),
                (5, 2),
                (3, 5),
                (5, 3),
                (7, 2),
                (11, 2),
                (13, 2),
                (251, 1),
            ]
            .into_iter()
            .for_each(|(p, k)| $test(&gf::<u8>(p, k, level)));
            [
                (17, 1),
                (257, 1),
                (2, 10),
                (2, 17),
                (3, 11),
                (251, 2),
                (3, 7),
                (131, 3),
                (1009, 2),
                (2, 32),
                (33_554_467, 1),
                (4_294_967_291, 1),
            ]
            .into_iter()
            .for_each(|(p, k)| $test(&gf::<u32>(p, k, level)));
            [
                (2, 2),
                (2, 63),
                (2, 33),
                (3, 40),
                (7, 12),
                (251, 8),
                (563, 7),
                (33_554_393, 2),
                (268_435_399, 2),
                (4_294_967_291, 2),
                ((1 << 63) - 25, 1),
            ]
            .into_iter()
            .for_each(|(p, k)| $test(&gf::<u64>(p, k, level)));
        }
    };
}
pub(crate) use for_finite_fields;

fn laws<F: Field>(field: &F, mut element: impl FnMut() -> F::Elem) {
    for _ in 0..200 {
        let (a, b, c) = (element(), element(), element());
        assert_eq!(field.mul(&a, &field.add(&b, &c)), field.add(&field.mul(&b, &a), &field.mul(&c, &a)), "{field}");
        assert_eq!(field.mul(&field.mul(&a, &b), &c), field.mul(&a, &field.mul(&b, &c)), "{field}");
        assert_eq!(field.sub(&field.add(&a, &b), &b), a, "{field}");
        assert!(a.is_zero() || field.mul(&a, &field.inv(&a)) == field.one(), "{field}");
    }
    assert_eq!(field.add(&field.int(i64::MIN), &field.int(i64::MAX)), field.neg(&field.one()));
}

fn fast_paths<F: Field>(field: &F, shapes: &[(usize, usize, usize)], mut element: impl FnMut() -> F::Elem) {
    for &(rows, depth, cols) in shapes {
        let mut entries = |count: usize| (0..count).map(|_| element()).collect::<Vec<_>>();
        let (left, right) = (entries(rows * depth), entries(depth * cols));
        let (mut plain, mut by_rows) = (zeros(rows * cols), zeros(rows * cols));
        for (i, k) in (0..rows).flat_map(|i| (0..depth).map(move |k| (i, k))) {
            add_scaled_plainly(field, &mut plain[i * cols..][..cols], &left[i * depth + k], &right[k * cols..][..cols]);
            field.add_scaled(&mut by_rows[i * cols..][..cols], &left[i * depth + k], &right[k * cols..][..cols]);
        }
        assert!(by_rows == plain, "{field:?}");
        let mut negated = field.scaled(&right, &field.int(-1));
        assert!(field.are_opposite(&right, &negated), "{field:?}");
        negated[depth * cols / 2] = field.add(&negated[depth * cols / 2], &field.one());
        assert!(!field.are_opposite(&right, &negated), "{field:?}");
        for packed in [None, Some(field.pack(&right, cols)), Some(field.pack_compactly(&right, cols))] {
            let mut product = zeros(rows * cols);
            field.multiply(&left, &right, cols, packed.as_ref(), &mut product);
            assert!(product == plain, "{field:?}, {rows} x {depth} x {cols}");
        }
    }
}

const SHAPES: [(usize, usize, usize); 6] = [(1, 1, 1), (2, 5, 63), (3, 7, 64), (9, 4, 65), (50, 3, 20), (1, 9, 1200)];

#[test]
fn finite_fields_obey_the_laws_and_their_definitions() {
    fn test<T: Code>(field: &Gf<T>) {
        let rng = &mut Random::seeded(1);
        laws(field, || field.random(rng));
        let (a, b) = (field.random(rng), field.last());
        assert_eq!(field.mul(&a, &b).code(), field.definition().mul(a.code(), b.code()));
        for _ in 0..50 {
            let (c, plain) = (field.random(rng), field.definition());
            for b in [field.random(rng), field.neg(&c), T::new(0), T::new(1), b] {
                assert_eq!(field.mul(&b, &c).code(), plain.mul(b.code(), c.code()), "{field:?}");
                assert_eq!(field.add(&b, &c).code(), plain.add(b.code(), c.code()), "{field:?}");
                assert_eq!(field.neg(&b).code(), plain.neg(b.code()), "{field:?}");
            }
        }
        assert_eq!(field.pow(&a, field.order()), a);
        let modulus: Vec<T> = field.definition().modulus().iter().map(|&c| T::new(c)).collect();
        assert!(field.degree() == 1 || poly::evaluate(field, &modulus, &T::new(field.characteristic())).is_zero());
    }
    for_finite_fields!(test);
}

#[test]
fn finite_products_match_the_plain_sum() {
    fn test<T: Code>(field: &Gf<T>) {
        let rng = &mut Random::seeded(2);
        fast_paths(field, &SHAPES, || field.random(rng));
        // The largest codes, at a depth that takes several calls of the kernel.
        let deep = 4 * 4096 / field.degree() + 1;
        fast_paths(field, &[(1, deep, 2)], || field.last());
        // Digits that are as far apart as they can be, and a left-hand row that is cut into several pieces.
        let p = field.characteristic();
        let uneven = (0..field.degree() as u32).step_by(2).map(|i| (p - 1) * p.pow(i)).sum();
        fast_paths(field, &[(1, deep, 2)], || T::new(uneven));
        fast_paths(field, &[(2, 301, 33), (5, 2, 17), (1, 2, 1600)], || field.random(rng));
    }
    for_finite_fields!(test);
}

fn random_integer(bits: u64, rng: &mut Random) -> IBig {
    let size = (0..bits).fold(IBig::ZERO, |size, _| size * 2 + rng.below(2));
    if rng.below(2) == 0 { size } else { -size }
}

#[test]
fn rational_products_match_the_plain_sum() {
    let rng = &mut Random::seeded(3);
    for (field, bits) in Level::available()
        .into_iter()
        .flat_map(|level| [3, 8, 25, 26, 63, 64, 150].map(|bits| (Rationals::new(level), bits)))
    {
        laws(&field, || Rational::fraction(random_integer(bits, rng), UBig::from(1 + rng.below(3))));
        fast_paths(&field, &SHAPES, || random_integer(rng.below(bits + 1), rng).into());
        // Strips of bytes between strips of longer entries.
        fast_paths(&field, &SHAPES, || random_integer(if rng.below(600) == 0 { bits } else { 7 }, rng).into());
        fast_paths(&field, &SHAPES[..4], || {
            Rational::fraction(random_integer(bits, rng), UBig::from(1 + rng.below(9)))
        });
        fast_paths(&field, &[(2, 9000, 2)], || (IBig::ONE - (IBig::ONE << bits as usize)).into());
    }
}

/// The largest numbers of one sign fill the sums. Each depth is at an end of the range that its bound covers.
#[test]
fn rational_products_hold_the_largest_numbers_of_each_size() {
    let largest = |bits: usize| (IBig::ONE << bits) - IBig::ONE;
    for (level, depth) in Level::available().into_iter().flat_map(|level| [1, 2, 256, 257, 4096].map(|d| (level, d))) {
        for (left_bits, right_bits) in [1, 8, 9, 15, 16, 31, 32, 45, 46, 64, 200]
            .into_iter()
            .flat_map(|left| [0, 1, 7, 8, 9, 11, 12, 14, 15, 16, 31, 32].map(|right| (left, right)))
        {
            let (a, b) = (largest(left_bits), largest(right_bits));
            let right =
                [b.clone(), -&b].map(Rational::from).iter().cycle().take(2 * depth).cloned().collect::<Vec<_>>();
            let (field, sum) = (Rationals::new(level), &a * b * depth);
            for packed in [field.pack(&right, 2), field.pack_compactly(&right, 2)] {
                let mut product = zeros(2);
                field.multiply(&vec![a.clone().into(); depth], &right, 2, Some(&packed), &mut product);
                assert_eq!(
                    product,
                    [sum.clone(), -&sum].map(Rational::from),
                    "{level:?} {depth} {left_bits} {right_bits}"
                );
            }
        }
    }
}

#[test]
fn long_fractions_times_short_integers_match_the_plain_sum() {
    let rng = &mut Random::seeded(6);
    for (level, bits) in Level::available().into_iter().flat_map(|level| [10, 20, 50, 150].map(|bits| (level, bits))) {
        for (rows, depth, cols) in SHAPES {
            let mut drawn = 0;
            fast_paths(&Rationals::new(level), &[(rows, depth, cols)], || {
                drawn += 1;
                match drawn <= rows * depth {
                    true => Rational::fraction(random_integer(bits, rng), UBig::from(1 + rng.below(3))),
                    false => random_integer(12, rng).into(),
                }
            });
        }
    }
}

#[test]
fn reducing_many_rationals_matches_reducing_each() {
    fn test<T: Code>(field: &Gf<T>) {
        let (rng, p) = (&mut Random::seeded(7), field.characteristic() as i64);
        let mut numbers = [0, p, -p, p - 1, 1 - p, i32::MAX.into(), i32::MIN.into()].map(Rational::Small).to_vec();
        numbers.extend((0..600).map(|_| Rational::Small(rng.below(2 * p as u64 - 1) as i64 + 1 - p)));
        numbers.extend((0..600).map(|_| random_integer(rng.below(32), rng).into()));
        numbers.extend([Rational::Small(1 << 31), Rational::fraction(random_integer(90, rng), UBig::from(7u8))]);
        let mut images = zeros(numbers.len());
        assert!(rational::reduce(&numbers, field, &mut images).is_some());
        assert!(numbers.iter().zip(&images).all(|(number, &image)| number.reduced(field) == Some(image)), "{field:?}");
        numbers[300] = Rational::Small(1).over(&Rational::Small(2 * p));
        assert!(rational::reduce(&numbers, field, &mut images).is_none());
    }
    for level in Level::available() {
        test(&gf::<u8>(251, 1, level));
        [5, 33_554_393, (1 << 31) - 1].into_iter().for_each(|p| test(&gf::<u32>(p, 1, level)));
    }
}

#[test]
fn powers_with_delayed_reduction_match_the_plain_ones() {
    let rng = &mut Random::seeded(8);
    for (level, p) in Level::available().into_iter().flat_map(|level| [2, 257, 33_554_393].map(|p| (level, p))) {
        let field = gf::<u32>(p, 1, level);
        for (degree, length) in [(0, 0), (0, 2), (1, 0), (1, 2), (2, 1), (9, 2), (33, 33), (70, 100)] {
            let mut random = |length| (0..length).map(|_| field.random(rng)).collect::<Vec<_>>();
            let (modulus, f) = ([random(degree), vec![1]].concat(), poly::trimmed(random(length)));
            for exponent in [0, 1, p / 2, u64::MAX] {
                let plain = poly::pow_mod(&field, &f, &exponent.into(), &modulus);
                assert_eq!(power::pow_mod(&field, &f, exponent, &modulus), plain, "{field:?}");
            }
        }
    }
}

#[test]
fn planted_roots_and_factors_are_found() {
    fn test<T: Code>(field: &Gf<T>) {
        let rng = &mut Random::seeded(4);
        let mut roots: Vec<T> = (0..3).map(|_| field.random(rng)).collect();
        roots.sort_unstable();
        roots.dedup();
        let mut monic = || vec![field.random(rng), field.random(rng), field.one()];
        let quadratic =
            std::iter::repeat_with(&mut monic).find(|f| factor::lowest_degree_part(field, f).0 == 2).unwrap();
        let f = roots.iter().fold(quadratic.clone(), |f, root| poly::mul(field, &f, &[field.neg(root), field.one()]));
        assert_eq!(factor::roots(field, &f, rng), roots);
        // The annihilator of a random vector that happens to be zero.
        assert_eq!(factor::roots(field, &[field.one()], rng), []);
        assert_eq!(factor::factors(field, &f, rng)[roots.len()..], [quadratic]);
    }
    for_finite_fields!(test);
}

#[test]
fn an_integer_factor_is_found_although_it_splits_modulo_every_prime() {
    let (field, rng) = (Rationals::new(Level::chosen()), &mut Random::seeded(5));
    let product = |factors: &[&[i64]]| {
        factors
            .iter()
            .fold(vec![field.one()], |f, g| poly::mul(&field, &f, &g.iter().map(|&c| field.int(c)).collect::<Vec<_>>()))
    };
    let mut factoring = |factors: &[&[i64]]| nonlinear_factor(&field, &product(factors), &IBig::from(1000), rng);
    // The minimal polynomial of sqrt 2 + sqrt 3 + sqrt 5.
    let octic: &[i64] = &[576, 0, -960, 0, 352, 0, -40, 0, 1];
    assert!(matches!(factoring(&[&[-7, 1], octic, &[900, 1]]), Factoring::Irreducible(f) if f == product(&[octic])));
    let quartics: [&[i64]; 2] = [&[1, 0, -10, 0, 1], &[9, 0, -14, 0, 1]];
    assert!(matches!(factoring(&quartics), Factoring::Irreducible(f) if quartics.iter().any(|g| f == product(&[g]))));
    assert!(matches!(factoring(&[&[-7, 1], &[0, 1], &[900, 1]]), Factoring::Linear));
    assert!(matches!(factoring(&[octic, &[3, 1], &[3, 1]]), Factoring::Repeated));
}

#[test]
fn primality_agrees_with_trial_division_and_sees_through_pseudoprimes() {
    assert!((0..5000u64).all(|n| primes::is_prime(n) == (n > 1 && (2..n).all(|d| n % d != 0))));
    assert!(!primes::is_prime(3_825_123_056_546_413_051) && primes::is_prime(u64::MAX - 58));
}

#[test]
fn short_integers_are_decoded_and_packed_like_rationals() {
    let rng = &mut Random::seeded(9);
    for field in Level::available().into_iter().map(Rationals::new) {
        for (size, (rows, depth, cols)) in [1, 127, 128, 32767].into_iter().flat_map(|n| SHAPES.map(|s| (n, s))) {
            let mut integer = |size: i64| if rng.below(300) == 0 { size } else { rng.below(3) as i64 - 1 };
            let integers: Vec<i64> =
                (0..depth * cols).map(|i| integer(if i % 2 == 0 { size } else { -size })).collect();
            let bytes: Vec<u8> = integers.iter().flat_map(|n| n.to_ne_bytes()).collect();
            let (shorts, right) = (field.decode_short(&bytes, 8).unwrap(), field.decode(&bytes, 8).unwrap());
            let left: Vec<Rational> = (0..rows * depth).map(|_| random_integer(40, rng).into()).collect();
            let (mut found, mut expected) = (zeros(rows * cols), zeros(rows * cols));
            field.multiply(&left, &[], cols, Some(&field.pack_short(&shorts, cols).unwrap()), &mut found);
            field.multiply(&left, &right, cols, None, &mut expected);
            assert!(found == expected, "{field:?}, {rows} x {depth} x {cols}");
        }
        for long in [32768, -32768, 1 << 16, 1 << 32, i64::MAX, i64::MIN] {
            let bytes: Vec<u8> = [0; 1500].into_iter().chain([long]).flat_map(i64::to_ne_bytes).collect();
            assert!(field.decode_short(&bytes, 8).is_none(), "{long}");
        }
        assert_eq!(field.decode_short(&[0x80, 0x7f], 1).unwrap()[..], [-128, 127]);
        assert_eq!(field.decode_short(&(-32767i32).to_ne_bytes(), 4).unwrap()[..], [-32767]);
        assert!(field.decode_short(&i16::MIN.to_ne_bytes(), 2).is_none());
        assert!(field.pack_short(&[32767; 257], 1).is_none());
    }
}

fn large(p: &str, k: usize, level: Level) -> LargeGf {
    LargeGf::new(&p.parse().unwrap(), k, None, level).unwrap()
}

#[test]
fn large_fields_agree_with_small_ones_of_the_same_order() {
    let rng = &mut Random::seeded(10);
    for (p, k) in [(2, 17), (2, 63), (3, 40), (251, 8), (563, 7), (4_294_967_291, 2)] {
        let (small, large) = (gf::<u64>(p, k, Level::chosen()), large(&p.to_string(), k, Level::chosen()));
        assert_eq!(small.modulus_codes(), large.modulus_codes());
        let long = |x: u64| large.element(x.into());
        for _ in 0..50 {
            let (a, b) = (small.random(rng), small.random(rng).max(1));
            assert_eq!(large.div(&long(a), &long(b)), long(small.div(&a, &b)), "{large}");
            assert_eq!(large.sub(&long(a), &long(b)), long(small.sub(&a, &b)), "{large}");
        }
    }
}

#[test]
fn large_fields_and_towers_obey_the_laws_and_match_the_plain_sum() {
    let rng = &mut Random::seeded(11);
    let mersenne = |bits: usize| ((UBig::ONE << bits) - UBig::ONE).to_string();
    for level in Level::available() {
        let mut fields = vec![large("2", 64, level), large("2", 200, level), large("3", 41, level)];
        fields.extend([large("65537", 5, level), large(&mersenne(89), 2, level), large(&mersenne(607), 1, level)]);
        fields.extend([
            super::tower(&gf::<u64>(2, 33, level), 2, rng),
            super::tower(&gf::<u8>(3, 2, level), 21, rng),
            super::tower(&fields[0], 3, rng),
        ]);
        for field in fields {
            laws(&field, || field.random(rng));
            fast_paths(&field, &[(1, 1, 1), (3, 7, 65), (20, 3, 2)], || field.random(rng));
            let a = field.random(rng);
            assert_eq!(field.power(&a, &field.size()), a, "{field}");
            let modulus = vec![field.random(rng), field.random(rng), field.random(rng), field.one()];
            let (f, exponent) = ([a, field.one()], UBig::from(1001u16));
            assert_eq!(field.pow_mod(&f, &exponent, &modulus), poly::pow_mod(&field, &f, &exponent, &modulus));
        }
    }
}

#[test]
fn number_fields_obey_the_laws_and_match_the_plain_sum() {
    let rng = &mut Random::seeded(12);
    let moduli: [&[i64]; 4] = [&[3, 2], &[1, 0, 1], &[1, 0, -3, 5], &[1, 1, 0, 0, 0, 0, 0, 0, 0, 1]];
    for (level, modulus) in Level::available().into_iter().flat_map(|level| moduli.map(|modulus| (level, modulus))) {
        let rationals = Rationals::new(level);
        let field =
            NumberField::new(&rationals, &modulus.iter().map(|&c| rationals.int(c)).collect::<Vec<_>>()).unwrap();
        let n = field.degree();
        for (bits, denominators, length) in [(3, 1, 1), (3, 1, n), (31, 1, n), (70, 3, n)] {
            let mut element = || {
                let length = 1 + rng.below(length as u64);
                let coefficient =
                    |_| Rational::fraction(random_integer(bits, rng), (1 + rng.below(denominators)).into());
                Algebraic::new(&(0..length).map(coefficient).collect::<Vec<_>>())
            };
            if bits < 31 || n < 9 {
                laws(&field, &mut element);
            }
            fast_paths(&field, &[(1, 1, 1), (3, 7, 65), (20, 3, 2)], &mut element);
            let (a, b) = (element(), element());
            let plain = poly::mul_mod(&rationals, &a.coefficients(), &b.coefficients(), field.modulus());
            assert_eq!(poly::trimmed(field.mul(&a, &b).coefficients().to_vec()), plain, "{field}");
        }
    }
}
