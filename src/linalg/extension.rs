//! An extension of a finite field, in the narrowest representation that holds it, with the way back.

use dashu_base::DivRem;
use dashu_int::UBig;
use rustc_hash::FxHashMap;

use super::Matrix;
use crate::base::{Charge, Random};
use crate::field::finite::{Definition, Embedding};
use crate::field::{Finite, Gf, LargeGf, tower};

/// The elements of a field of at most this order are looked up.
const FEW: u64 = 4096;

/// A field `E` as an extension of its subfield of order `q`.
pub struct Galois<E: Finite> {
    pub field: E,
    pub degree: usize,
    pub q: UBig,
}

impl<E: Finite> Galois<E> {
    /// The entries to the power `q^times`.
    pub fn conjugate(&self, matrix: &Matrix<E>, times: usize) -> Matrix<E> {
        let exponent = self.q.pow(times % self.degree);
        let is_fixed = |x: &E::Elem| exponent.is_one() || *x == E::Elem::default();
        matrix.mapped(&self.field, |x| if is_fixed(x) { x.clone() } else { self.field.power(x, &exponent) })
    }
}

type Map<A, B> = Box<dyn Fn(&A) -> B>;

pub struct Extension<F: Finite, E: Finite> {
    base: F,
    pub galois: Galois<E>,
    up: Map<F::Elem, E::Elem>,
    /// It inverts `up`, and gives anything for an element outside the base.
    down: Map<E::Elem, F::Elem>,
}

pub enum AnyExtension<F: Finite> {
    Byte(Extension<F, Gf<u8>>),
    Wide(Extension<F, Gf<u64>>),
    Large(Extension<F, LargeGf>),
}

/// Evaluates `$body` with `$extension` bound to the extension of a degree.
macro_rules! over_extension {
    ($field:expr, $degree:expr, $rng:expr, $extension:ident => $body:expr) => {
        match $crate::linalg::extension::AnyExtension::new($field, $degree, $rng) {
            $crate::linalg::extension::AnyExtension::Byte($extension) => $body,
            $crate::linalg::extension::AnyExtension::Wide($extension) => $body,
            $crate::linalg::extension::AnyExtension::Large($extension) => $body,
        }
    };
}
pub(crate) use over_extension;

/// Whether the codes of the extension of this degree fit a word.
pub fn is_small<F: Finite>(field: &F, degree: usize) -> bool {
    Definition::small_order(&field.p(), field.degree().saturating_mul(degree)).is_some()
}

impl<F: Finite> AnyExtension<F> {
    #[inline(never)]
    pub fn new(base: &F, degree: usize, rng: &mut Random) -> Self {
        if !is_small(base, degree) {
            let (small, large) = (base.clone(), tower(base, degree, rng));
            let galois = Galois { field: large.clone(), degree, q: base.size() };
            let down = Box::new(move |x: &_| small.element(LargeGf::code(x) % small.size()));
            return Self::Large(Extension {
                base: base.clone(),
                galois,
                up: Box::new(move |x| large.element(F::code(x))),
                down,
            });
        }
        let definition =
            Definition::new(base.characteristic(), base.degree() * degree, None).expect("no modulus is given");
        match definition.order() {
            ..=256 => Self::Byte(Extension::embedded(base, Gf::new(definition, base.level()), degree)),
            _ => Self::Wide(Extension::embedded(base, Gf::new(definition, base.level()), degree)),
        }
    }
}

/// The digits of a code, as a row over GF(p).
fn digits(prime_field: &Gf<u64>, mut code: UBig, count: usize) -> Matrix<Gf<u64>> {
    Matrix::from_fn(prime_field, 1, count, |_, _| {
        let digit;
        (code, digit) = (&code).div_rem(prime_field.order());
        digit
    })
}

impl<F: Finite, E: Finite> Extension<F, E> {
    #[inline(never)]
    fn embedded(base: &F, field: E, degree: usize) -> Self {
        let embedding = Embedding::new(base, &field, None).expect("the base is a subfield");
        let (small, k, p) = (base.clone(), base.degree(), base.characteristic());
        let down: Map<E::Elem, F::Elem> = if k == 1 {
            Box::new(move |x| small.element((E::code(x) % p).into()))
        } else if base.small_size() <= FEW {
            let charge = Charge::of::<(E::Elem, F::Elem)>(4 * base.small_size() as usize);
            let preimages: FxHashMap<_, _> = base.elements().map(|x| (embedding.image(&x), x)).collect();
            Box::new(move |x| {
                let _kept = &charge;
                preimages.get(x).cloned().unwrap_or_default()
            })
        } else {
            // The embedding is linear over GF(p).
            let prime_field = Gf::<u64>::prime(p, base.level());
            let image = |i: usize| E::code(&embedding.image(&base.element(base.p().pow(i))));
            let rows = (0..k).map(|i| digits(&prime_field, image(i), k * degree).entries().to_vec());
            let images = Matrix::from_rows(&prime_field, k * degree, rows);
            let back = images.solve_right(&Matrix::identity(&prime_field, k)).expect("an embedding is injective");
            Box::new(move |x| {
                let found = digits(&prime_field, E::code(x), k * degree).times(&back);
                small.element(found.entries().iter().rev().fold(UBig::ZERO, |code, &digit| code * p + digit))
            })
        };
        Self {
            base: base.clone(),
            galois: Galois { field, degree, q: base.size() },
            up: Box::new(move |x| embedding.image(x)),
            down,
        }
    }

    pub fn up(&self, matrix: &Matrix<F>) -> Matrix<E> {
        matrix.mapped(&self.galois.field, &*self.up)
    }

    /// `None` unless the entries lie in the base.
    pub fn down(&self, matrix: &Matrix<E>) -> Option<Matrix<F>> {
        Some(matrix.mapped(&self.base, &*self.down)).filter(|lower| self.up(lower) == *matrix)
    }

    /// The inclusion of the base, on elements.
    pub fn inclusion(&self) -> &dyn Fn(&F::Elem) -> E::Elem {
        &*self.up
    }

    /// The base, with a map that inverts the inclusion.
    pub fn retraction(&self) -> (&F, &Map<E::Elem, F::Elem>) {
        (&self.base, &self.down)
    }
}
