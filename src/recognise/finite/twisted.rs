//! Names the form of an algebra from the action of Frobenius on a frame over an extension field.
//!
//! The frame belongs to a torus that is defined over the ground field, so Frobenius permutes its root lines. Modulo
//! the Weyl group that permutation is a symmetry of the Dynkin diagram, which does not depend on the torus. The
//! algebra is split exactly when the symmetry is trivial, and its order is the splitting degree.

use dashu_base::Gcd;

use super::torus::maximal_torus;
use crate::algebra::Algebra;
use crate::base::{Random, Result, Status, ensure, monitor};
use crate::field::finite::{Definition, Embedding, factor};
use crate::field::{Code, Field, Gf, leading};
use crate::linalg::{Matrix, Subspace};
use crate::recognise::cartan;
use crate::recognise::killing::Killing;
use crate::recognise::solve::{Solution, certified};
use crate::roots::{Component, Isogeny, Letter, RootDatum};

/// The tori among which the one with the least splitting field is chosen.
const SAMPLES: usize = 40;

pub struct Twisted {
    /// Over the closure.
    pub datum: RootDatum,
    /// Such as `2A2+G2(q^3)`.
    pub name: String,
    pub degree: usize,
    pub permutes_factors: bool,
}

impl Twisted {
    pub fn trivially(datum: RootDatum) -> Self {
        Self { name: datum.to_string(), datum, degree: 1, permutes_factors: false }
    }
}

fn lcm(a: usize, b: usize) -> usize {
    (a / a.gcd(b)).saturating_mul(b)
}

/// The degree of the field that the eigenvalues generate, if all elements are semisimple.
fn eigenvalue_degree<T: Code>(algebra: &Algebra<Gf<T>>, torus: &Subspace<Gf<T>>, rng: &mut Random) -> Option<usize> {
    let field = algebra.field();
    algebra.adjoints(torus.basis()).try_fold(1, |degree, adjoint| {
        let minimal = adjoint.annihilator_of(&Matrix::random(field, 1, adjoint.rows(), rng));
        Some(factor::degrees(field, &minimal)?.into_iter().fold(degree, lcm))
    })
}

/// The form of the algebra, from a torus of the subalgebra in which a descent ended. `None` if that was undecided.
pub fn examine<T: Code>(algebra: &Algebra<Gf<T>>, levi: &Subspace<Gf<T>>, rng: &mut Random) -> Result<Option<Twisted>> {
    monitor::stage(c"looking for a twist");
    let (field, mut best) = (algebra.field(), None::<(usize, Subspace<Gf<T>>)>);
    let fits = |degree: usize| {
        Definition::checked_order(field.characteristic(), field.degree().saturating_mul(degree)).is_ok()
    };
    for sample in 1..=SAMPLES {
        let Ok(torus) = maximal_torus(algebra, levi.clone(), rng) else { return Ok(None) };
        let (Some(degree), only) = (eigenvalue_degree(algebra, &torus, rng), torus.dimension() == levi.dimension())
        else {
            return Ok(None);
        };
        if !fits(degree) && field.characteristic() > algebra.dimension().max(3) as u64 && (only || sample == SAMPLES) {
            Killing::of_reductive(algebra)?;
            // The centraliser of a split torus holds a maximal split torus, and here that is not all of it.
            ensure!(
                !only,
                NotSplit,
                "the algebra is a twisted form with splitting degree {degree}; that field has 2^64 elements or more, too many to name the form"
            );
        }
        best = best.filter(|best| best.0 <= degree).or(Some((degree, torus)));
        // The longer the search, the larger the field that is good enough.
        if only || best.as_ref().is_some_and(|best| best.0 <= 1 + sample && fits(best.0)) {
            break;
        }
    }
    let Some((degree, torus)) = best else { return Ok(None) };
    // Root lines can need a larger field than eigenvalues do.
    for degree in (degree.max(2)..).step_by(degree).take_while(|&degree| fits(degree)) {
        let larger =
            Gf::<u64>::new(Definition::new(field.characteristic(), field.degree() * degree, None)?, field.level());
        let embedding = Embedding::new(field, &larger)?;
        let extended = algebra.mapped(&larger, |x| embedding.image(x));
        match cartan::analyse(&extended, &torus.basis().mapped(&larger, |x| embedding.image(x)), rng) {
            Ok(analysis) => return Ok(read_twist(certified(&extended, &analysis)?, field.order())),
            Err(error) if error.status == Status::NotSplit => {}
            Err(error) if error.status == Status::NotCartan => break,
            Err(error) => return Err(error),
        }
    }
    Ok(None)
}

fn read_twist(Solution { datum, basis }: Solution<Gf<u64>>, q: u64) -> Option<Twisted> {
    let (field, system) = (basis.field(), datum.system());
    let conjugates = basis.select_rows(0..system.count()).mapped(field, |x| field.pow(x, q));
    let coordinates = basis.solve_left(&conjugates)?.col_range(0..system.count());
    // Where the frame is not unique this is no permutation, but it still tells the component.
    let images: Vec<usize> = coordinates.each_row().map(leading).collect::<Option<_>>()?;
    let components = system.components();
    let owner = |root: usize| {
        components
            .iter()
            .position(|c| system.coefficients(root).enumerate().any(|(i, x)| x != 0 && c.nodes.contains(&i)))
    };
    let (mut seen, mut names, mut degree, mut permutes_factors) = (vec![false; components.len()], Vec::new(), 1, false);
    for (first, component) in components.iter().enumerate() {
        let (mut length, mut next) = (0, first);
        while !std::mem::replace(&mut seen[next], true) {
            (length, next) = (length + 1, owner(images[components[next].nodes[0]])?);
        }
        if length > 0 {
            let returned = component.nodes.iter().map(|&node| (0..length).fold(node, |root, _| images[root])).collect();
            let order = if has_outer_forms(&datum, component, field.characteristic()) {
                order(&datum, component, returned)?
            } else {
                1
            };
            let prefix = if order > 1 { order.to_string() } else { String::new() };
            let suffix = if length > 1 { format!("(q^{length})") } else { String::new() };
            names.push(((component.kind, length, order), format!("{prefix}{}{suffix}", component.kind)));
            (degree, permutes_factors) = (lcm(degree, length * order), permutes_factors || length > 1);
        }
    }
    names.sort_unstable();
    let names: Vec<String> = names.into_iter().map(|name| name.1).collect();
    Some(Twisted { datum, name: names.join("+"), degree, permutes_factors })
}

/// In characteristic 2 the symmetry of `so(2n)` lies in the symplectic group that acts on it, so it twists nothing.
fn has_outer_forms(datum: &RootDatum, component: &Component, p: u64) -> bool {
    let isogeny = datum.projections(component)[0].isogeny;
    let orthogonal = matches!(
        (component.kind.letter, component.kind.rank, isogeny),
        (Letter::D, _, Isogeny::Intermediate(1)) | (Letter::A, 3, Isogeny::Intermediate(2))
    );
    component.kind.symmetries().len() > 1 && !(p == 2 && orthogonal)
}

/// The order of the symmetry that is left once reflections have taken the image of the base back to the base.
fn order(datum: &RootDatum, component: &Component, mut base: Vec<usize>) -> Option<usize> {
    let system = datum.system();
    // Each reflection in a negative root shortens the element of the Weyl group.
    for _ in 0..system.count() {
        let Some(mirror) = base.iter().copied().find(|&root| root >= system.count() / 2) else { break };
        for root in &mut base {
            *root = if *root == mirror {
                system.negative(mirror)
            } else {
                system.constant(mirror, *root).map_or(*root, |n| n.sum())
            };
        }
    }
    let is_it = |symmetry: &Vec<usize>| symmetry.iter().map(|&i| component.nodes[i]).eq(base.iter().copied());
    let symmetry = component.kind.symmetries().into_iter().find(is_it)?;
    (1..=3).find(|&power| (0..symmetry.len()).all(|i| (0..power).fold(i, |node, _| symmetry[node]) == i))
}
