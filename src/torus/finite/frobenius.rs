//! Names the form of an algebra from the action of Frobenius on a Chevalley basis over an extension field.
//!
//! The frame belongs to a torus that is defined over the ground field, so Frobenius permutes its root lines. Modulo
//! the Weyl group that permutation is a symmetry of the Dynkin diagram, which does not depend on the torus. The
//! algebra is split exactly when the symmetry is trivial, and its order is the splitting degree.
//!
//! The exception is `so(2n)` in characteristic 2, for `n >= 2`, on which the symplectic group acts. Its frame is not
//! unique, and the symmetry of its diagram lies in that connected group, so it twists nothing. For `n = 2` that
//! symmetry swaps two components, which therefore count as one factor. The same goes for the simple quotients of type
//! D in characteristic 2 and of type A2 in characteristic 3, on which groups of type C, F4 and G2 act.

use dashu_int::UBig;

use crate::base::Sort;
use crate::chevalley::Generators;
use crate::datum::Solution;
use crate::datum::{G2, PSL4, direct_factor, direct_factors};
use crate::field::{Finite, leading};
use crate::roots::{Component, Cycle, DirectFactor, Form, Isogeny, Kind, RootSystem, Series};

/// A component, or the two of an `so(4)`.
struct FrameFactor {
    components: Vec<usize>,
    /// As the frame shows it, so G2 in characteristic 2 is A3.
    kind: Kind,
    /// The group that has the factor's own relations.
    group: Option<DirectFactor>,
}

/// A cycle of factors, known by its first.
struct FrameCycle<'a> {
    factor: &'a FrameFactor,
    length: usize,
    twist: usize,
}

/// `q` is the order of the ground field.
#[inline(never)]
pub fn form<F: Finite>(solution: Solution<F>, q: &UBig) -> Option<Form> {
    let Solution { datum, basis } = solution;
    let (field, system) = (basis.field(), datum.system());
    let generators = Generators::of_datum(field, &datum);
    let factors = factors(&generators);

    // 1. The image of each root. Where the frame is not unique this is no permutation, but it still tells the factor.
    let conjugates = basis.select_rows(0..system.count()).mapped(field, |x| field.power(x, q));
    let coordinates = basis.solve_left(&conjugates)?.col_range(0..system.count());
    let images: Vec<usize> = coordinates.each_row().map(leading).collect::<Option<_>>()?;
    let component_of = |factor: &FrameFactor| &system.components()[factor.components[0]];
    let factor_of = |root: usize| {
        let node = system.coefficients(root).position(|coefficient| coefficient != 0)?;
        let component = system.components().iter().position(|component| component.nodes.contains(&node))?;
        factors.iter().position(|factor| factor.components.contains(&component))
    };

    let is_quotient = basis.rows() > basis.cols();
    let is_exceptional_quotient = |factor: &FrameFactor| match field.characteristic() {
        2 => is_quotient && factor.kind.series == Series::D,
        3 => is_quotient && factor.kind == Kind::new(Series::A, 2),
        _ => false,
    };

    // 2. The cycles of factors, and the symmetry that each leaves after one turn.
    let mut cycles = Vec::new();
    let mut seen = vec![false; factors.len()];
    for (first, factor) in factors.iter().enumerate() {
        let mut length = 0;
        let mut current = first;
        while !seen[current] {
            seen[current] = true;
            length += 1;
            current = factor_of(images[component_of(&factors[current]).nodes[0]])?;
        }
        if length > 0 {
            let component = component_of(factor);
            let after_one_turn = |&node: &usize| (0..length).fold(node, |root, _| images[root]);
            let base = component.nodes.iter().map(after_one_turn).collect();
            let twist = if has_outer_forms(factor) && !is_exceptional_quotient(factor) {
                symmetry_order(system, component, base)?
            } else {
                1
            };
            cycles.push(FrameCycle { factor, length, twist });
        }
    }

    let is_direct = direct_factors(&generators).is_some();
    let cycles = named(cycles, is_direct, datum.rank());
    Some(Form { datum, cycles, is_direct })
}

/// The cycles that [`form`] gives for the direct sum of these and a torus.
pub fn of_direct_sum(cycles: &[Cycle], torus: usize, characteristic: u64) -> Vec<Cycle> {
    let as_in_frame = |cycle: &Cycle| {
        let group = if cycle.factor == G2 && characteristic == 2 { PSL4 } else { cycle.factor };
        FrameFactor { components: vec![0], kind: group.kind().expect("it is no torus"), group: Some(group) }
    };
    let factors: Vec<FrameFactor> = cycles.iter().map(as_in_frame).collect();
    let in_frame =
        cycles.iter().zip(&factors).map(|(&Cycle { length, twist, .. }, factor)| FrameCycle { factor, length, twist });
    let rank: usize = cycles.iter().map(|cycle| cycle.length * cycle.factor.rank()).sum();
    named(in_frame.collect(), true, rank + torus)
}

#[inline(never)]
fn factors<F: Finite>(generators: &Generators<F>) -> Vec<FrameFactor> {
    let Generators { components, roots, coroots, .. } = generators;
    let is_so4 = |one: &Component, other: &Component| {
        let (i, j) = (one.nodes[0], other.nodes[0]);
        one.kind.rank == 1 && other.kind.rank == 1 && roots.row(i) == roots.row(j) && coroots.row(i) == coroots.row(j)
    };
    let mut factors: Vec<FrameFactor> = Vec::new();
    for (number, component) in components.iter().enumerate() {
        match factors.iter_mut().find(|factor| is_so4(&components[factor.components[0]], component)) {
            Some(factor) => factor.components.push(number),
            None => {
                let group = direct_factor(generators, component);
                factors.push(FrameFactor { components: vec![number], kind: component.kind, group });
            }
        }
    }
    factors
}

/// The recognised datum has an intermediate type only where `p` divides its index, so these occur only for `p = 2`.
fn has_outer_forms(factor: &FrameFactor) -> bool {
    let orthogonal = DirectFactor::Simple(factor.kind, Isogeny::Intermediate(1));
    let is_orthogonal =
        factor.group == Some(PSL4) || factor.kind.series == Series::D && factor.group == Some(orthogonal);
    factor.kind.symmetries().len() > 1 && !is_orthogonal
}

/// The order of the symmetry that is left once reflections have taken the image of the base back to the base.
#[inline(never)]
fn symmetry_order(system: &RootSystem, component: &Component, mut base: Vec<usize>) -> Option<usize> {
    // Each reflection in a negative root shortens the element of the Weyl group. The type is simply laced.
    for _ in 0..system.count() {
        let Some(mirror) = base.iter().copied().find(|&root| root >= system.count() / 2) else { break };
        for root in &mut base {
            *root = match system.constant(mirror, *root) {
                _ if *root == mirror => system.negative(mirror),
                Some(constant) => constant.sum(),
                None => *root,
            };
        }
    }
    let gives_base = |symmetry: &Vec<usize>| symmetry.iter().map(|&i| component.nodes[i]).eq(base.iter().copied());
    let symmetry = component.kind.symmetries().into_iter().find(gives_base)?;
    let power = |node: usize, exponent: usize| (0..exponent).fold(node, |node, _| symmetry[node]);
    (1..=3).find(|&exponent| (0..symmetry.len()).all(|node| power(node, exponent) == node))
}

/// The cycles in order, with their direct factors or else with simply connected ones, and the torus that they leave in this
/// rank.
#[inline(never)]
fn named(mut cycles: Vec<FrameCycle>, is_direct: bool, rank: usize) -> Vec<Cycle> {
    cycles.order_by(|cycle| (cycle.factor.kind, cycle.factor.group, cycle.length, cycle.twist));
    // A psl4 is counted as G2 at first.
    let least_rank = |factor: &FrameFactor| match factor.group {
        Some(PSL4) => G2.rank(),
        Some(group) if is_direct => group.rank(),
        _ => factor.kind.rank * factor.components.len(),
    };
    let mut torus = rank - cycles.iter().map(|cycle| cycle.length * least_rank(cycle.factor)).sum::<usize>();
    let mut named = Vec::new();
    for FrameCycle { factor, length, twist } in cycles {
        let group = match factor.group {
            // It is A3 only if the centre has room for the whole cycle.
            Some(PSL4) if !is_direct || torus < length => G2,
            _ if factor.components.len() > 1 => DirectFactor::Simple(Kind::new(Series::D, 2), Isogeny::Intermediate(1)),
            Some(group) if is_direct => group,
            _ => DirectFactor::Simple(factor.kind, Isogeny::SimplyConnected),
        };
        if group == PSL4 {
            torus -= length;
        }
        named.push(Cycle { factor: group, length, twist });
    }
    if torus > 0 {
        named.push(Cycle::split(DirectFactor::Torus(torus)));
    }
    named
}
