//! Holds a value over any of the supported fields. A new kind of field adds one line to each list in this file.

use dashu_int::UBig;

use crate::algebra::{Algebra, Stored};
use crate::base::{Result, refuse};
use crate::field::finite::Definition;
use crate::field::{Codec, Field, Gf, LargeGf, NumberField, Rationals};
use crate::forms::SimpleTypes;
use crate::kernels::Level;
use crate::linalg::Matrix;

/// A kind of value that exists over every field.
pub trait Family {
    type Of<F: Field>;

    fn field<F: SimpleTypes>(value: &Self::Of<F>) -> &F;
}

pub enum Fields {}
pub enum Matrices {}
pub enum Algebras {}

impl Family for Fields {
    type Of<F: Field> = F;

    fn field<F: SimpleTypes>(value: &F) -> &F {
        value
    }
}

impl Family for Matrices {
    type Of<F: Field> = Stored<F>;

    fn field<F: SimpleTypes>(value: &Stored<F>) -> &F {
        value.field()
    }
}

impl Family for Algebras {
    type Of<F: Field> = Algebra<F>;

    fn field<F: SimpleTypes>(value: &Algebra<F>) -> &F {
        value.field()
    }
}

pub enum Any<K: Family> {
    Byte(K::Of<Gf<u8>>),
    Word(K::Of<Gf<u32>>),
    Wide(K::Of<Gf<u64>>),
    Large(K::Of<LargeGf>),
    Rational(K::Of<Rationals>),
    Number(K::Of<NumberField>),
}

pub type AnyField = Any<Fields>;
pub type AnyMatrix = Any<Matrices>;
pub type AnyAlgebra = Any<Algebras>;

/// Evaluates `$body` with `$value` bound to the contents. `else` gives the result in characteristic 0.
macro_rules! each {
    ($any:expr, $value:ident => $body:expr) => {
        each!($any, $value => $body, else $value => $body)
    };
    ($any:expr, $value:ident => $body:expr, else $other:pat => $otherwise:expr) => {
        match $any {
            $crate::api::any::Any::Byte($value) => $body,
            $crate::api::any::Any::Word($value) => $body,
            $crate::api::any::Any::Wide($value) => $body,
            $crate::api::any::Any::Large($value) => $body,
            $crate::api::any::Any::Rational($other) => $otherwise,
            $crate::api::any::Any::Number($other) => $otherwise,
        }
    };
}
pub(super) use each;

pub trait Supported: SimpleTypes + Codec {
    fn wrap<K: Family>(value: K::Of<Self>) -> Any<K>;
    fn unwrap<K: Family>(any: &Any<K>) -> Option<&K::Of<Self>>;
}

macro_rules! supported {
    ($($variant:ident: $field:ty),*) => {$(
        impl Supported for $field {
            fn wrap<K: Family>(value: K::Of<Self>) -> Any<K> {
                Any::$variant(value)
            }

            fn unwrap<K: Family>(any: &Any<K>) -> Option<&K::Of<Self>> {
                if let Any::$variant(value) = any { Some(value) } else { None }
            }
        }
    )*};
}
supported!(Byte: Gf<u8>, Word: Gf<u32>, Wide: Gf<u64>, Large: LargeGf, Rational: Rationals, Number: NumberField);

impl AnyMatrix {
    pub(super) fn new<F: Supported>(matrix: impl Into<Stored<F>>) -> Self {
        F::wrap::<Matrices>(matrix.into())
    }

    /// The matrix, if it is over the given field.
    pub(super) fn matrix<F: Supported>(&self, field: &F, what: &str) -> Result<&Matrix<F>> {
        Ok(self.over(field, what)?)
    }

    pub(super) fn field(&self) -> AnyField {
        each!(self, matrix => AnyField::new(matrix.field()))
    }

    /// A copy that shares the entries.
    pub fn share(&self) -> Self {
        each!(self, matrix => Self::new(matrix.clone()))
    }
}

impl AnyAlgebra {
    pub(super) fn new<F: Supported>(algebra: Algebra<F>) -> Self {
        F::wrap::<Algebras>(algebra)
    }
}

impl AnyField {
    fn new<F: Supported>(field: &F) -> Self {
        F::wrap::<Fields>(field.clone())
    }

    /// For an order that has passed [`LargeGf::check_order`].
    #[inline(never)]
    pub(super) fn finite(p: &UBig, k: usize, modulus: Option<&[UBig]>) -> Result<Self> {
        let level = Level::chosen();
        let Some(order) = Definition::small_order(p, k) else {
            return LargeGf::new(p, k, modulus, level).map(Self::Large);
        };
        let word = |n: &UBig| u64::try_from(n).expect("the caller gave a word, or a residue modulo one");
        let modulus: Option<Vec<u64>> = modulus.map(|coefficients| coefficients.iter().map(word).collect());
        let definition = Definition::new(word(p), k, modulus.as_deref())?;
        Ok(match order - 1 {
            ..=0xff => Self::Byte(Gf::new(definition, level)),
            0x100..=0xffff_ffff => Self::Word(Gf::new(definition, level)),
            _ => Self::Wide(Gf::new(definition, level)),
        })
    }
}

impl<K: Family> Any<K> {
    /// The contents, if they are over the given field.
    pub(super) fn over<F: Supported>(&self, field: &F, what: &str) -> Result<&K::Of<F>> {
        if let Some(value) = F::unwrap(self).filter(|value| K::field(value) == field) {
            return Ok(value);
        }
        let own = each!(self, value => K::field(value).to_string());
        let modulus = if own == field.to_string() { " with another modulus" } else { "" };
        refuse!(
            InvalidArgument,
            "mixed fields: {what} is over {own}{modulus}, but the other arguments are over {field}"
        )
    }
}
