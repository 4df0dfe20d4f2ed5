//! The inclusion of one finite field in another.

use dashu_base::DivRem;
use dashu_int::UBig;

use super::{Finite, factor};
use crate::base::{Buffer, Random, Result, ensure};
use crate::field::poly;

/// The images of all elements are kept if there are at most this many.
const FEW: u64 = 4096;

pub struct Embedding<S: Finite, T: Finite> {
    source: S,
    target: T,
    /// The image of `x`.
    generator: T::Elem,
    images: Buffer<T::Elem>,
}

impl<S: Finite, T: Finite> Embedding<S, T> {
    /// `image` is that of `x`, which must be a root of its modulus. The default is the root that suits both fields: the
    /// norm of the larger field's `x` if that is one, as it is for Conway polynomials, and otherwise the least.
    pub fn new(source: &S, target: &T, image: Option<&T::Elem>) -> Result<Self> {
        let included = source.p() == target.p() && target.degree().is_multiple_of(source.degree());
        ensure!(included, InvalidArgument, "{source} is not a subfield of {target}");
        let generator = match source.degree() {
            1 => T::Elem::default(),
            _ => root_of_modulus(target, source.modulus_codes(), source.size(), image)?,
        };
        let mut embedding =
            Self { source: source.clone(), target: target.clone(), generator, images: Buffer::default() };
        if source.small_size() <= FEW {
            embedding.images = source.elements().map(|element| embedding.image(&element)).collect();
        }
        Ok(embedding)
    }

    pub fn image(&self, element: &S::Elem) -> T::Elem {
        let code = S::code(element);
        match usize::try_from(&code).ok().and_then(|code| self.images.get(code)) {
            Some(image) => image.clone(),
            None => evaluated(&self.target, code, &self.source.p(), &self.generator),
        }
    }
}

fn root_of_modulus<T: Finite>(target: &T, codes: Vec<UBig>, order: UBig, given: Option<&T::Elem>) -> Result<T::Elem> {
    let modulus: Vec<T::Elem> = codes.into_iter().map(|code| target.element(code)).collect();
    let is_root = |x: &T::Elem| poly::evaluate(target, &modulus, x) == T::Elem::default();
    if let Some(image) = given {
        ensure!(is_root(image), InvalidArgument, "the image {image} of x is no root of {}", poly::show(&modulus));
        return Ok(image.clone());
    }
    let norm = target.power(&target.element(target.p()), &((target.size() - UBig::ONE) / (order - UBig::ONE)));
    Ok(if is_root(&norm) { norm } else { factor::roots(target, &modulus, &mut Random::seeded(0)).swap_remove(0) })
}

/// The value of the polynomial whose coefficients are the digits of a code in base `p`.
fn evaluated<T: Finite>(target: &T, mut code: UBig, p: &UBig, at: &T::Elem) -> T::Elem {
    if code < *p {
        return target.element(code);
    }
    let mut coefficients = Vec::new();
    while !code.is_zero() {
        let (higher, digit) = code.div_rem(p);
        coefficients.push(target.element(digit));
        code = higher;
    }
    poly::evaluate(target, &coefficients, at)
}
