//! ScaleToBasis: spreads the simple root vectors and their opposites over the whole frame.
//!
//! For a simple root `s` or its negative, `X_(c+s)` follows from `X_c` by `[X_s, X_c] = N X_(c+s)`. Where `p`
//! divides that `N`, it follows from `[X_-s, X_(c+s)] = N' X_c` instead, which is linear too. So no square root is
//! needed. The certificate checks all the relations that were not used.

use super::frame::{Frame, Multiple};
use super::generators::visible_components;
use super::{Anomaly, SimpleRoots};
use crate::field::Element;
use crate::linalg::LinearAlgebra;
use crate::roots::RootDatum;

/// `X_a` for each root. `partners` gives the frame's node for each node of the datum.
#[inline(never)]
pub fn scale<F: LinearAlgebra>(
    frame: &Frame<F>,
    simple: &SimpleRoots<F>,
    datum: &RootDatum,
    partners: &[usize],
) -> Result<Vec<Multiple<F::Elem>>, Anomaly> {
    let (field, system) = (frame.field(), datum.system());
    let mut seeds = vec![None; system.count()];
    let roots = visible_components(datum, field.characteristic()).into_iter().flat_map(|component| component.nodes);
    for (root, &node) in roots.zip(partners) {
        seeds[root] = Some(simple.positive[node].clone());
        seeds[system.negative(root)] = Some(simple.negative[node].clone());
    }
    let mut known = seeds.clone();
    let mut pending: Vec<usize> = (0..system.count()).filter(|&root| known[root].is_some()).collect();
    while let Some(c) = pending.pop() {
        for up in system.constants(c) {
            let (s, target) = (up.other(), up.sum());
            let (Some(start), Some(seed), None) = (&known[c], &seeds[s], &known[target]) else { continue };
            let constant = field.int(up.value());
            known[target] = if constant.is_zero() {
                let minus_s = system.negative(s);
                let down = system.constant(minus_s, target).expect("the difference is the root c");
                let opposite_seed = seeds[minus_s].as_ref().expect("seeds come in pairs");
                backwards(frame, start, opposite_seed, &field.int(down.value()))
            } else {
                forwards(frame, start, seed, &constant)
            };
            if known[target].is_some() {
                pending.push(target);
            }
        }
    }
    known.into_iter().collect::<Option<_>>().ok_or(Anomaly::VanishingBracket)
}

/// The `x` with `[start, seed] = constant * x`, for a nonzero constant.
fn forwards<F: LinearAlgebra>(
    frame: &Frame<F>,
    start: &Multiple<F::Elem>,
    seed: &Multiple<F::Elem>,
    constant: &F::Elem,
) -> Option<Multiple<F::Elem>> {
    let field = frame.field();
    let product = frame.product(start.line, seed.line)?;
    let bracket = field.mul(&field.mul(&start.factor, &seed.factor), &product.value);
    Some(Multiple { line: product.sum, factor: field.div(&bracket, constant) })
}

/// The `x` with `[seed, x] = constant * start`, unless the constant is zero.
fn backwards<F: LinearAlgebra>(
    frame: &Frame<F>,
    start: &Multiple<F::Elem>,
    seed: &Multiple<F::Elem>,
    constant: &F::Elem,
) -> Option<Multiple<F::Elem>> {
    if constant.is_zero() {
        return None;
    }
    let field = frame.field();
    let product = frame.product_onto(seed.line, start.line)?;
    let factor = field.div(&field.mul(constant, &start.factor), &field.mul(&seed.factor, &product.value));
    Some(Multiple { line: product.other, factor })
}
