//! Reduces a field `Q[x] / (f)` modulo a prime `p`.
//!
//! If `f` has no repeated factor modulo `p`, each irreducible factor `g` gives a *place*: a homomorphism onto
//! `GF(p)[x] / (g)`, defined where `p` divides no denominator. One place is enough for a test. The images at all of
//! them give an element's coefficients modulo `p`, by the Chinese remainder theorem.

use std::sync::Arc;

use dashu_base::DivRem;
use dashu_int::UBig;

use super::LargeGf;
use super::finite::factor;
use super::finite::primes::{self, LIMB};
use super::rational::{self, Residues};
use super::{Field, Finite, Gf, Global, Rational, Rationals, poly};
use crate::base::{Buffer, Charge, Random, monitor};

/// A field with primes to lift from.
pub trait Primes: Global {
    /// Primes of one limb of the integer kernel, largest first, each with all its places.
    fn primes(&self) -> impl Iterator<Item = Prime>;
}

impl Primes for Rationals {
    fn primes(&self) -> impl Iterator<Item = Prime> {
        self.residue_fields().map(|residues| Prime::of_rationals(SimplePlace::new(residues, 0)))
    }
}

pub trait Place: Sized {
    type Field: Finite;

    fn field(&self) -> &Self::Field;

    /// `None` if the prime divides a denominator.
    fn image<F: Global>(&self, element: &F::Elem) -> Option<<Self::Field as Field>::Elem>;

    /// Writes the images of many elements.
    fn reduce<F: Global>(&self, elements: &[F::Elem], out: &mut [<Self::Field as Field>::Elem]) -> Option<()> {
        reduce_each::<F, Self>(self, elements, out)
    }

    /// Writes the coefficients of an image, which are as many as the degree of its field.
    fn spread(&self, image: &<Self::Field as Field>::Elem, out: &mut [u32]);
}

fn reduce_each<F: Global, P: Place>(
    place: &P,
    elements: &[F::Elem],
    out: &mut [<P::Field as Field>::Elem],
) -> Option<()> {
    for (elements, out) in elements.chunks(1024).zip(out.chunks_mut(1024)) {
        monitor::work(8 * elements.len());
        for (element, out) in elements.iter().zip(out) {
            *out = place.image::<F>(element)?;
        }
    }
    Some(())
}

/// A place of degree 1: `x` goes to a simple root of `f` in GF(p). By Hensel's lemma the field then lies in `Q_p`.
#[derive(Clone)]
pub struct SimplePlace {
    residues: Residues,
    root: u32,
}

fn reduced(residues: &Residues, numbers: &[Rational]) -> Option<Vec<u32>> {
    numbers.iter().map(|c| c.reduced(residues)).collect()
}

impl SimplePlace {
    pub(super) fn new(residues: Residues, root: u32) -> Self {
        Self { residues, root }
    }

    /// All above this prime. `source.rs` chooses the primes.
    pub(super) fn all_above<F: Global>(field: &F, p: u64) -> Vec<Self> {
        monitor::work(100 * field.degree().pow(2));
        let residues = Gf::prime(p, field.level());
        let Some(f) = reduced(&residues, field.modulus()) else { return Vec::new() };
        let roots = match f[..] {
            [constant, _] => vec![residues.neg(&constant)],
            _ => factor::roots(&residues, &f, &mut Random::seeded(0)),
        };
        let slope = poly::derivative(&residues, &f);
        let simple_roots = roots.into_iter().filter(|root| poly::evaluate(&residues, &slope, root) != 0);
        simple_roots.map(|root| Self::new(residues.clone(), root)).collect()
    }

    pub fn root(&self) -> u32 {
        self.root
    }

    /// The place below this one, of a subfield whose `x` has the given image.
    pub fn restricted<F: Global>(&self, generator: &F::Elem) -> Option<Self> {
        Some(Self::new(self.residues.clone(), self.image::<F>(generator)?))
    }
}

impl Place for SimplePlace {
    type Field = Residues;

    fn field(&self) -> &Residues {
        &self.residues
    }

    #[inline]
    fn image<F: Global>(&self, element: &F::Elem) -> Option<u32> {
        let coefficients = F::coefficients(element);
        let (last, lower) = coefficients.split_last()?;
        let mut value = last.reduced(&self.residues)?;
        for coefficient in lower.iter().rev() {
            value = self.residues.add(&self.residues.mul(&value, &self.root), &coefficient.reduced(&self.residues)?);
        }
        Some(value)
    }

    fn reduce<F: Global>(&self, elements: &[F::Elem], out: &mut [u32]) -> Option<()> {
        match F::as_rationals(elements) {
            Some(numbers) => rational::reduce(numbers, &self.residues, out),
            None => reduce_each::<F, Self>(self, elements, out),
        }
    }

    fn spread(&self, image: &u32, out: &mut [u32]) {
        out[0] = *image;
    }
}

/// A place of any degree.
pub struct WidePlace {
    field: LargeGf,
    residues: Residues,
    factor: Vec<u32>,
}

impl Place for WidePlace {
    type Field = LargeGf;

    fn field(&self) -> &LargeGf {
        &self.field
    }

    fn image<F: Global>(&self, element: &F::Elem) -> Option<<LargeGf as Field>::Elem> {
        let p = self.residues.order();
        let coefficients = reduced(&self.residues, &F::coefficients(element))?;
        let (_, remainder) = poly::div_rem(&self.residues, &coefficients, &self.factor);
        Some(self.field.element(remainder.iter().rev().fold(UBig::ZERO, |code, &digit| code * p + digit)))
    }

    fn spread(&self, image: &<LargeGf as Field>::Elem, out: &mut [u32]) {
        let mut code = LargeGf::code(image);
        for digit in out {
            (code, *digit) = code.div_rem(self.residues.order() as u32);
        }
    }
}

pub enum Places {
    /// All have degree 1, so the fast kernels serve.
    Simple(Vec<SimplePlace>),
    Wide(Vec<WidePlace>),
}

/// All the places above a prime. A clone shares them.
#[derive(Clone)]
pub struct Prime(Arc<Decomposition>);

struct Decomposition {
    residues: Residues,
    places: Places,
    /// The square matrix that takes the coefficients of all images, side by side, to those of the element.
    interpolation: Buffer<u32>,
    _charge: Charge,
}

impl Prime {
    pub(super) fn of_rationals(place: SimplePlace) -> Self {
        let residues = place.residues.clone();
        let places = Places::Simple(vec![place]);
        Self(Arc::new(Decomposition {
            residues,
            places,
            interpolation: Buffer::filled(1, 1),
            _charge: Charge::default(),
        }))
    }

    /// The next prime to use. It is one that splits into places of degree 1, if that is soon. One prime in the order
    /// of the Galois group does, so after one failure we stop looking.
    pub(super) fn after<F: Global>(field: &F, previous: Option<&Self>) -> Option<Self> {
        let n = field.degree();
        let bound = previous.map_or(LIMB, |prime| prime.residues().order());
        let candidates = || {
            let reduction = |residues: Residues| Some((reduced(&residues, field.modulus())?, residues));
            primes::below(bound).map(|p| Gf::prime(p, field.level())).filter_map(reduction)
        };
        let splits = |(f, residues): &(Vec<u32>, Residues)| factor::has_distinct_roots_only(residues, f);
        let patience = match previous.map(Self::places) {
            Some(Places::Wide(_)) => 0,
            _ => ((1 << 21) / (n * n)).min(1500).max(12 * n),
        };
        let split = candidates().take(patience).find(splits);
        let (f, residues) = split.or_else(|| candidates().find(|(f, residues)| poly::is_squarefree(residues, f)))?;
        Some(Self::new(residues, &f))
    }

    fn new(residues: Residues, f: &[u32]) -> Self {
        let n = f.len() - 1;
        // A residue field keeps its modulus three times, and takes some hundred bytes besides.
        let _charge = Charge::new(600 * n);
        let factors = factor::factors(&residues, f, &mut Random::seeded(0));

        // The idempotent of a factor g is 1 modulo g and 0 modulo the others. Its multiples by x^t are the rows.
        let mut interpolation = Buffer::with_capacity(n * n);
        for g in &factors {
            let (cofactor, _) = poly::div_rem(&residues, f, g);
            let inverse = poly::inv_mod(&residues, &cofactor, g).expect("no factor is repeated");
            let mut row = poly::mul(&residues, &cofactor, &inverse);
            for _ in 1..g.len() {
                interpolation.extend((0..n).map(|j| row.get(j).copied().unwrap_or(0)));
                row = poly::mul_mod(&residues, &poly::x(&residues), &row, f);
            }
        }

        let places = if factors.len() == n {
            Places::Simple(factors.iter().map(|g| SimplePlace::new(residues.clone(), residues.neg(&g[0]))).collect())
        } else {
            let base = Gf::<u64>::prime(residues.order(), residues.level());
            let place = |factor: Vec<u32>| {
                let field = LargeGf::over(&base, factor.iter().map(|&c| c.into()).collect());
                WidePlace { field, residues: residues.clone(), factor }
            };
            Places::Wide(factors.into_iter().map(place).collect())
        };
        Self(Arc::new(Decomposition { residues, places, interpolation, _charge }))
    }

    pub fn residues(&self) -> &Residues {
        &self.0.residues
    }

    pub fn places(&self) -> &Places {
        &self.0.places
    }

    pub fn interpolation(&self) -> &[u32] {
        &self.0.interpolation
    }
}
