//! IdentifyRoots, Section 4 of the paper, in one method for all types and characteristics.
//!
//! Reduction modulo `p` hides some brackets, but never the *sign* of a Cartan integer: the bracket of roots at an
//! obtuse angle survives. Signs are enough to order the roots lexicographically, and so to find the simple ones.
//! G2 in characteristic 2 is `psl4`, and comes out as A3.

use super::Anomaly;
use super::frame::{Frame, Product};
use super::generators::renumbered;
use crate::base::Sort;
use crate::field::leading;
use crate::linalg::LinearAlgebra;
use crate::roots::{Component, Series, classify};

/// The simple lines, and the components in terms of them. The components are sorted by type, the lines of each
/// follow each other in Bourbaki's order, and C2 appears as B2.
#[inline(never)]
pub fn simple_lines<F: LinearAlgebra>(frame: &Frame<F>) -> Result<(Vec<usize>, Vec<Component>), Anomaly> {
    let lines = 0..frame.count();

    // 1. The positive lines. Taking the lines as they come keeps a standard table as it is, and makes upper
    //    triangular matrices positive.
    let place: Vec<_> = lines.clone().map(|a| (leading(frame.vectors().row(a)), a)).collect();
    let mut positive: Vec<bool> = lines.clone().map(|a| place[a] < place[frame.opposites[a]]).collect();
    if !is_closed(frame, &positive) {
        positive = lexicographic(frame);
    }

    // 2. The simple lines. A positive root that is not simple has an acute angle with a simple root, which lowers it.
    let lowers = |product: &Product<F::Elem>| !positive[product.other] && positive[product.sum];
    let mut simple: Vec<usize> = lines.filter(|&a| positive[a] && !frame.products(a).iter().any(lowers)).collect();
    simple.order_by(|&a| place[a]);

    // 3. The diagram, from the lengths of the strings b + a, b + 2a, ...
    let string = |b: usize, a: usize| std::iter::successors(frame.step(b, a), |&c| frame.step(c, a)).take(4).count();
    let cartan = |i: usize, j: usize| match frame.product(simple[i], simple[j]) {
        Some(_) => -(string(simple[i], simple[j]) as i64),
        None => 2 * i64::from(i == j),
    };
    let no_root_system = Anomaly::NoRootSystem { lines: frame.count() };
    let components = classify(simple.len(), cartan).ok_or(no_root_system)?;
    if components.iter().map(|component| component.kind.root_count()).sum::<usize>() != frame.count() {
        return Err(no_root_system);
    }
    if frame.field().characteristic() == 2 && components.iter().any(|component| component.kind.series == Series::G) {
        return Err(Anomaly::UnreducedG2);
    }

    let mut components: Vec<Component> = components.iter().map(Component::normalised).collect();
    components.order_by(|component| component.kind);
    let (components, nodes) = renumbered(&components);
    Ok((nodes.into_iter().map(|node| simple[node]).collect(), components))
}

/// Whether the sum of two lines of one sign has that sign. Of the three brackets among `a + b + c = 0` one always
/// survives, so this sees every relation.
fn is_closed<F: LinearAlgebra>(frame: &Frame<F>, positive: &[bool]) -> bool {
    (0..frame.count()).all(|a| {
        let mut of_one_sign = frame.products(a).iter().filter(|product| positive[product.other] == positive[a]);
        of_one_sign.all(|product| positive[product.sum] == positive[a])
    })
}

/// A root is positive if its first nonzero Cartan integer is.
#[inline(never)]
fn lexicographic<F: LinearAlgebra>(frame: &Frame<F>) -> Vec<bool> {
    let mut signs = vec![None; frame.count()];
    let chain = |b: usize, a: usize| {
        let next = |&c: &usize| frame.product(a, c).map(|product| product.sum);
        std::iter::successors(Some(b), next).take(5).count()
    };
    for (a, &minus_a) in frame.opposites.iter().enumerate() {
        signs[a].get_or_insert(true);
        signs[minus_a].get_or_insert(false);
        let neighbours = frame.products(a).iter().chain(frame.products(minus_a)).map(|product| product.other);
        for b in neighbours {
            if signs[b].is_none() {
                let down = chain(b, minus_a);
                let up = chain(b, a);
                signs[b] = (down != up).then_some(down > up);
            }
        }
    }
    signs.into_iter().map(|sign| sign == Some(true)).collect()
}
