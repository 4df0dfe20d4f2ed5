//! The simple root lines of a frame, with their coroots scaled as (CB3) demands.

use super::frame::{Frame, Multiple};
use super::{Anomaly, Generators, Shortcuts};
use crate::field::{Element, all_zero};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::{Component, Series};

pub struct SimpleRoots<F: LinearAlgebra> {
    /// `X_a` for each simple root.
    pub positive: Vec<Multiple<F::Elem>>,
    /// `X_-a` for each simple root.
    pub negative: Vec<Multiple<F::Elem>>,
    pub generators: Generators<F>,
}

impl<F: Shortcuts> SimpleRoots<F> {
    #[inline(never)]
    pub fn new(frame: &Frame<F>, lines: Vec<usize>, components: Vec<Component>) -> Result<Self, Anomaly> {
        let field = frame.field();

        // 1. Find the multiple of each bracket [v_-a, v_a] that is the coroot.
        let mut scales = Vec::new();
        let mut is_forced = Vec::new();
        for component in &components {
            for i in 0..component.kind.rank {
                scales.push(coroot_scale(frame, component, &lines, i).ok_or(Anomaly::IdleCoroot)?);
                is_forced.push(component.kind.rank > 1 || field.characteristic() != 2);
            }
        }
        let coroots = |scales: &[F::Elem]| {
            let rows = lines.iter().zip(scales).map(|(&line, scale)| field.scaled(frame.coroots.row(line), scale));
            Matrix::from_rows(field, frame.rank(), rows)
        };
        if is_forced.contains(&false) {
            align(coroots(&scales).kernel().basis(), is_forced, &mut scales);
        }

        // 2. The roots must take the Cartan integers on those coroots.
        let generators =
            Generators::new(components, frame.weights.select_rows(lines.iter().copied()), coroots(&scales));
        if !generators.have_their_cartan_matrix() {
            return Err(Anomaly::WrongCartanIntegers);
        }

        // 3. Share each scale between X_a and X_-a.
        let (mut positive, mut negative) = (Vec::new(), Vec::new());
        for (&line, scale) in lines.iter().zip(&scales) {
            let constants = frame.products(line).iter().map(|product| &product.value);
            let excess = F::common_factor(constants).unwrap_or(field.one());
            positive.push(Multiple { line, factor: field.inv(&excess) });
            negative.push(Multiple { line: frame.opposites[line], factor: field.mul(scale, &excess) });
        }
        Ok(Self { positive, negative, generators })
    }
}

/// Rescales the coroots that are not `fixed` so that the relations among the coroots have equal coefficients, as
/// relations over GF(2) do. This matters where a factor A1 is glued to others, as in `so(4)`.
///
/// A relation that involves a fixed coroot fixes the others that it involves, so those relations go first.
#[inline(never)]
fn align<F: LinearAlgebra>(relations: &Matrix<F>, mut fixed: Vec<bool>, scales: &mut [F::Elem]) {
    let field = relations.field();
    let mut changes = vec![field.one(); fixed.len()];
    let mut pending: Vec<&[F::Elem]> = relations.each_row().collect();
    while !pending.is_empty() {
        let anchor = |relation: &[F::Elem]| (0..fixed.len()).find(|&i| fixed[i] && !relation[i].is_zero());
        let anchored = pending.iter().position(|relation| anchor(relation).is_some());
        let relation = pending.swap_remove(anchored.unwrap_or(0));
        let support: Vec<usize> = (0..relation.len()).filter(|&i| !relation[i].is_zero()).collect();
        let first = anchor(relation).unwrap_or(support[0]);
        let common = field.div(&relation[first], &changes[first]);
        for i in support {
            if !fixed[i] {
                fixed[i] = true;
                changes[i] = field.div(&relation[i], &common);
                scales[i] = field.mul(&scales[i], &changes[i]);
            }
        }
    }
}

/// A coroot is scaled by its Cartan integer with some root. In characteristic 2 all of those vanish for A1, where
/// any scale will do, and for the short root `a` of B_n, where `a^v = (b + 2a)^v - b^v` for its neighbour `b`.
#[inline(never)]
fn coroot_scale<F: LinearAlgebra>(
    frame: &Frame<F>,
    component: &Component,
    lines: &[usize],
    i: usize,
) -> Option<F::Elem> {
    let (field, kind) = (frame.field(), component.kind);
    let line = |node: usize| lines[component.nodes[node]];
    // The scale that makes a root take the given value on a coroot.
    let to_reach = |value: i64, root: usize, coroot: usize| {
        let found = field.dot(frame.weights.row(root), frame.coroots.row(coroot));
        (!found.is_zero()).then(|| field.div(&field.int(value), &found))
    };
    if let Some(j) = (0..kind.rank).find(|&j| !field.int(kind.cartan(j, i)).is_zero()) {
        return to_reach(kind.cartan(j, i), line(j), line(i));
    }
    if kind.series != Series::B || all_zero(frame.coroots.row(line(i))) {
        return Some(field.one());
    }
    let (a, b) = (line(i), line(i - 1));
    let far = frame.step(frame.step(b, a)?, a)?;
    let mut coroot = field.scaled(frame.coroots.row(far), &to_reach(1, a, far)?);
    field.add_scaled(&mut coroot, &to_reach(1, a, b)?, frame.coroots.row(b));
    field.ratio(&coroot, frame.coroots.row(a)).filter(|scale| !scale.is_zero())
}
