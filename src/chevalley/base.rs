//! The simple root lines of a frame, with their coroots scaled as (CB3) demands.

use super::Generators;
use super::frame::Frame;
use crate::base::{Result, refuse};
use crate::field::{Element, all_zero};
use crate::linalg::{Linear, Matrix};
use crate::roots::{Component, Letter};

pub struct Base<F: Linear> {
    pub lines: Vec<usize>,
    /// If `X_a` is the frame's vector on a simple line, `X_-a` is this multiple of the one on the opposite line.
    pub negative_factors: Vec<F::Elem>,
    pub generators: Generators<F>,
}

impl<F: Linear> Base<F> {
    pub fn new(frame: &Frame<F>, (lines, components): (Vec<usize>, Vec<Component>)) -> Result<Self> {
        let field = frame.field();
        let factor = |component: &Component, i: usize| negative_factor(frame, component, &lines, i);
        let factors =
            components.iter().flat_map(|component| (0..component.kind.rank).map(move |i| factor(component, i)));
        let Some(negative_factors) = factors.collect::<Option<Vec<_>>>() else {
            return refuse!(
                NotRecognised,
                "two opposite weight vectors generate a nilpotent algebra where a root needs sl2; it has a radical"
            );
        };
        let coroots =
            lines.iter().zip(&negative_factors).map(|(&line, factor)| field.scaled(frame.coroots.row(line), factor));
        let coroots = Matrix::from_rows(field, frame.rank(), coroots);
        let generators = Generators { components, roots: frame.weights.select_rows(lines.iter().copied()), coroots };
        Ok(Self { lines, negative_factors, generators })
    }
}

/// A coroot is scaled by its Cartan integer with some root. In characteristic 2 all of those vanish for A1, where
/// any scale will do, and for the short root `a` of B_n, where `a^v = (b + 2a)^v - b^v` for its neighbour `b`.
fn negative_factor<F: Linear>(frame: &Frame<F>, component: &Component, lines: &[usize], i: usize) -> Option<F::Elem> {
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
