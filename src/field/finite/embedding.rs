//! The inclusion of one finite field in another.

use dashu_base::DivRem;
use dashu_int::UBig;

use super::{Finite, factor};
use crate::base::{Buffer, Random, Result, ensure};
use crate::field::poly;

/// The images of all elements are kept if there are at most this many.
const FEW: u64 = 4096;
/// A larger code is cut into pieces with at most this many values, since the embedding is additive.
const PIECE: u64 = 256;

pub struct Embedding<S: Finite, T: Finite> {
    source: S,
    target: T,
    /// The image of `x`.
    generator: T::Elem,
    /// For each piece of a code, from the lowest, the images of its values. Empty if `p` or the code is too long.
    images: Vec<Buffer<T::Elem>>,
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
        let images = pieces(source, target, &generator);
        Ok(Self { source: source.clone(), target: target.clone(), generator, images })
    }

    pub fn image(&self, element: &S::Elem) -> T::Elem {
        let code = S::code(element);
        let (Ok(mut rest), [lowest, higher @ ..]) = (u64::try_from(&code), &self.images[..]) else {
            return evaluated(&self.target, code, &self.source.p(), &self.generator);
        };
        let base = lowest.len() as u64;
        let mut sum = lowest[(rest % base) as usize].clone();
        for images in higher {
            rest /= base;
            sum = self.target.add(&sum, &images[(rest % base) as usize]);
        }
        sum
    }
}

fn pieces<S: Finite, T: Finite>(source: &S, target: &T, generator: &T::Elem) -> Vec<Buffer<T::Elem>> {
    let (p, k) = (source.characteristic(), source.degree());
    let digits = match source.small_size() {
        ..=FEW => k,
        u64::MAX => 0,
        _ => PIECE.ilog(p) as usize,
    };
    if digits == 0 {
        return Vec::new();
    }
    let lowest = (0..p.pow(digits as u32)).map(|code| evaluated(target, code.into(), &source.p(), generator)).collect();
    let shift = target.power(generator, &digits.into());
    let mut pieces: Vec<Buffer<T::Elem>> = vec![lowest];
    while pieces.len() * digits < k {
        let next = pieces[pieces.len() - 1].iter().map(|image| target.mul(image, &shift)).collect();
        pieces.push(next);
    }
    pieces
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
