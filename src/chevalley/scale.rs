//! ScaleToBasis: spreads the simple root vectors and their opposites over the whole frame.
//!
//! For a simple root `s` or its negative, `X_(c+s)` follows from `X_c` by `[X_s, X_c] = N X_(c+s)`. Where `p`
//! divides that `N`, it follows from `[X_-s, X_(c+s)] = N' X_c` instead, which is linear too. So no square root is
//! needed. The certificate checks all the relations that were not used.

use super::SimpleRoots;
use super::frame::Frame;
use crate::base::{Result, refuse};
use crate::field::Element;
use crate::linalg::LinearAlgebra;
use crate::roots::RootSystem;

/// For each root, its line and the multiple of the frame's vector that is `X_a`. `seeds` pairs roots with nodes.
pub fn scale<F: LinearAlgebra>(
    frame: &Frame<F>,
    base: &SimpleRoots<F>,
    system: &RootSystem,
    seeds: impl Iterator<Item = (usize, usize)>,
) -> Result<Vec<(usize, F::Elem)>> {
    let field = frame.field();
    let mut known = vec![None; system.count()];
    for (root, node) in seeds {
        known[root] = Some((base.lines[node], base.factors[node][0].clone()));
        known[system.negative(root)] = Some((frame.opposites[base.lines[node]], base.factors[node][1].clone()));
    }
    let seeds = known.clone();
    let mut pending: Vec<usize> = (0..system.count()).filter(|&root| known[root].is_some()).collect();
    while let Some(c) = pending.pop() {
        for up in system.constants(c) {
            let (s, target) = (up.other(), up.sum());
            let (Some((line, factor)), Some(seed), None) = (&known[c], &seeds[s], &known[target]) else { continue };
            let constant = field.int(up.value());
            let forwards = || {
                let product = frame.product(*line, seed.0)?;
                Some((product.sum, field.div(&field.mul(&field.mul(factor, &seed.1), &product.value), &constant)))
            };
            let backwards = || {
                let (minus_s, seed) = (system.negative(s), seeds[system.negative(s)].as_ref()?);
                let (constant, product) =
                    (field.int(system.constant(minus_s, target)?.value()), frame.product_onto(seed.0, *line)?);
                (!constant.is_zero()).then(|| {
                    (product.other, field.div(&field.mul(&constant, factor), &field.mul(&seed.1, &product.value)))
                })
            };
            known[target] = if constant.is_zero() { backwards() } else { forwards() };
            pending.extend(known[target].is_some().then_some(target));
        }
    }
    match known.into_iter().collect() {
        Some(all) => Ok(all),
        None => refuse!(NotRecognised, "a bracket of root vectors vanishes although its structure constant does not"),
    }
}
