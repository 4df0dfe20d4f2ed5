//! IdentifyRoots, Section 4 of the paper, in one method for all types and characteristics.
//!
//! Reduction modulo `p` hides some brackets, but never the *sign* of a Cartan integer: the bracket of roots at an
//! obtuse angle survives. Signs are enough to order the roots lexicographically, and so to find the simple ones.
//! G2 in characteristic 2 is `psl4`, and comes out as A3.

use crate::base::{Result, refuse};
use crate::field::leading;
use crate::linalg::LinearAlgebra;
use crate::roots::{Component, classify};

use super::frame::Frame;

/// The simple lines, and the components in terms of them. The components are sorted by type, the lines of each
/// follow each other in Bourbaki's order, and C2 appears as B2.
pub fn simple_lines<F: LinearAlgebra>(frame: &Frame<F>) -> Result<(Vec<usize>, Vec<Component>)> {
    // Taking the lines as they come keeps a standard table as it is, and makes upper triangular matrices positive.
    let place: Vec<_> = (0..frame.count()).map(|a| (leading(frame.vectors().row(a)), a)).collect();
    let mut positive: Vec<bool> = (0..frame.count()).map(|a| place[a] < place[frame.opposites[a]]).collect();
    if !is_closed(frame, &positive) {
        positive = lexicographic(frame);
    }
    // A positive root that is not simple has an acute angle with a simple root, which lowers it.
    let lowers = |a: usize| frame.products(a).iter().any(|product| !positive[product.other] && positive[product.sum]);
    let mut simple: Vec<usize> = (0..frame.count()).filter(|&a| positive[a] && !lowers(a)).collect();
    simple.sort_unstable_by_key(|&a| place[a]);

    let string =
        |b: usize, a: usize| std::iter::successors(frame.step(b, a), |&b| frame.step(b, a)).take(4).count() as i64;
    let cartan = |i: usize, j: usize| match frame.product(simple[i], simple[j]) {
        Some(_) => -string(simple[i], simple[j]),
        None => 2 * i64::from(i == j),
    };
    let complete =
        |components: &Vec<Component>| components.iter().map(|c| c.kind.root_count()).sum::<usize>() == frame.count();
    let Some(components) = classify(simple.len(), cartan).filter(complete) else {
        return refuse!(
            NotRecognised,
            "the brackets of its {} weight lines form no root system, as in an algebra of Witt type",
            frame.count()
        );
    };
    let mut components: Vec<Component> = components.iter().map(Component::normalised).collect();
    components.sort_by_key(|component| component.kind);
    let mut lines = Vec::new();
    for node in components.iter_mut().flat_map(|component| &mut component.nodes) {
        lines.push(simple[std::mem::replace(node, lines.len())]);
    }
    Ok((lines, components))
}

/// Of the three brackets among `a + b + c = 0` one always survives, so this sees every relation.
fn is_closed<F: LinearAlgebra>(frame: &Frame<F>, positive: &[bool]) -> bool {
    (0..frame.count())
        .all(|a| frame.products(a).iter().all(|p| positive[a] != positive[p.other] || positive[a] == positive[p.sum]))
}

/// A root is positive if its first nonzero Cartan integer is.
fn lexicographic<F: LinearAlgebra>(frame: &Frame<F>) -> Vec<bool> {
    let mut signs = vec![None; frame.count()];
    let chain =
        |b: usize, a: usize| std::iter::successors(Some(b), |&b| Some(frame.product(a, b)?.sum)).take(5).count();
    for (a, &minus_a) in frame.opposites.iter().enumerate() {
        signs[a].get_or_insert(true);
        signs[minus_a].get_or_insert(false);
        for b in frame.products(a).iter().chain(frame.products(minus_a)).map(|product| product.other) {
            if signs[b].is_none() {
                let (down, up) = (chain(b, minus_a), chain(b, a));
                signs[b] = (down != up).then_some(down > up);
            }
        }
    }
    signs.into_iter().map(|sign| sign == Some(true)).collect()
}
