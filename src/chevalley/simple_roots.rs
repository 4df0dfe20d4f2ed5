//! The simple root lines of a frame, with their coroots scaled as (CB3) demands.

use super::frame::Frame;
use super::{Generators, Shortcuts};
use crate::base::{Result, ensure, refuse};
use crate::field::{Element, all_zero};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::{Component, Letter};

pub struct SimpleRoots<F: LinearAlgebra> {
    pub lines: Vec<usize>,
    /// For each simple root, `X_a` and `X_-a` as multiples of the frame's vectors.
    pub factors: Vec<[F::Elem; 2]>,
    pub generators: Generators<F>,
}

impl<F: Shortcuts> SimpleRoots<F> {
    pub fn new(frame: &Frame<F>, (lines, components): (Vec<usize>, Vec<Component>)) -> Result<Self> {
        let field = frame.field();
        let factor = |component: &Component, i: usize| negative_factor(frame, component, &lines, i);
        let factors =
            components.iter().flat_map(|component| (0..component.kind.rank).map(move |i| factor(component, i)));
        let Some(mut negative_factors) = factors.collect::<Option<Vec<_>>>() else {
            return refuse!(
                NotRecognised,
                "two opposite weight vectors generate a nilpotent algebra where a root needs sl2; it has a radical"
            );
        };
        let coroots = |factors: &[F::Elem]| {
            let rows = lines.iter().zip(factors).map(|(&line, factor)| field.scaled(frame.coroots.row(line), factor));
            Matrix::from_rows(field, frame.rank(), rows)
        };
        if field.characteristic() == 2 && components.iter().any(|component| component.kind.rank == 1) {
            let fixed = components.iter().flat_map(|component| vec![component.kind.rank > 1; component.kind.rank]);
            align(coroots(&negative_factors).kernel().basis(), fixed.collect(), &mut negative_factors);
        }
        let coroots = coroots(&negative_factors);
        let generators = Generators { components, roots: frame.weights.select_rows(lines.iter().copied()), coroots };
        ensure!(
            generators.have_their_cartan_matrix(),
            NotRecognised,
            "its weights take other values on its coroots than its root system demands, as in algebras of Cartan type"
        );
        let balanced = |(&line, negative): (&usize, &F::Elem)| {
            let excess =
                F::common_factor(frame.products(line).iter().map(|product| &product.value)).unwrap_or(field.one());
            [field.inv(&excess), field.mul(negative, &excess)]
        };
        Ok(Self { factors: lines.iter().zip(&negative_factors).map(balanced).collect(), lines, generators })
    }
}

/// Rescales the coroots that are not `fixed` so that the relations among the coroots have equal coefficients, as
/// relations over GF(2) do. This matters where a factor A1 is glued to others, as in `so(4)`.
fn align<F: LinearAlgebra>(relations: &Matrix<F>, mut fixed: Vec<bool>, factors: &mut [F::Elem]) {
    let (field, mut scales) = (relations.field(), vec![relations.field().one(); fixed.len()]);
    let mut pending: Vec<&[F::Elem]> = relations.each_row().collect();
    while !pending.is_empty() {
        let anchor = |relation: &[F::Elem]| (0..fixed.len()).find(|&i| fixed[i] && !relation[i].is_zero());
        let relation = pending.swap_remove(pending.iter().position(|relation| anchor(relation).is_some()).unwrap_or(0));
        let support = || (0..relation.len()).filter(|&i| !relation[i].is_zero());
        let first = anchor(relation).or(support().next()).expect("a relation is not zero");
        let common = field.div(&relation[first], &scales[first]);
        for i in support() {
            if !std::mem::replace(&mut fixed[i], true) {
                scales[i] = field.div(&relation[i], &common);
                factors[i] = field.mul(&factors[i], &scales[i]);
            }
        }
    }
}

/// A coroot is scaled by its Cartan integer with some root. In characteristic 2 all of those vanish for A1, where
/// any scale will do, and for the short root `a` of B_n, where `a^v = (b + 2a)^v - b^v` for its neighbour `b`.
fn negative_factor<F: LinearAlgebra>(
    frame: &Frame<F>,
    component: &Component,
    lines: &[usize],
    i: usize,
) -> Option<F::Elem> {
    let (field, kind) = (frame.field(), component.kind);
    let line = |node: usize| lines[component.nodes[node]];
    let to_reach = |value: i64, root: usize, coroot: usize| {
        let found = field.dot(frame.weights.row(root), frame.coroots.row(coroot));
        (!found.is_zero()).then(|| field.div(&field.int(value), &found))
    };
    if let Some(j) = (0..kind.rank).find(|&j| !field.int(kind.cartan(j, i)).is_zero()) {
        return to_reach(kind.cartan(j, i), line(j), line(i));
    }
    if kind.letter != Letter::B || all_zero(frame.coroots.row(line(i))) {
        return Some(field.one());
    }
    let (a, b) = (line(i), line(i - 1));
    let far = frame.step(frame.step(b, a)?, a)?;
    let mut coroot = field.scaled(frame.coroots.row(far), &to_reach(1, a, far)?);
    field.add_scaled(&mut coroot, &to_reach(1, a, b)?, frame.coroots.row(b));
    field.ratio(&coroot, frame.coroots.row(a)).filter(|factor| !factor.is_zero())
}
