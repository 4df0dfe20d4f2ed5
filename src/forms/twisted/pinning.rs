//! A Chevalley basis over the splitting field that Frobenius permutes as a diagram symmetry does.
//!
//! Start from the basis for a quasi-split torus. In the first factor of each cycle, reflections lead to a positive system
//! that one turn of the cycle keeps, and Hilbert's theorem 90 scales its simple root vectors. The other factors get the
//! conjugates of those. A step that fails shows that the torus or the frame was unlucky.

use crate::algebra::{Algebra, Signs};
use crate::base::Random;
use crate::chevalley::Generators;
use crate::chevalley::elements::{RootElements, pairing, root_images, root_scalars};
use crate::datum::Solution;
use crate::field::{Finite, leading};
use crate::linalg::Matrix;
use crate::linalg::extension::Galois;
use crate::roots::{Component, RootDatum};

/// The random scalars that are tried in Hilbert's theorem 90. Each fails with probability at most 1/2.
const SCALARS: usize = 64;

pub struct Pinning<E: Finite> {
    pub datum: RootDatum,
    /// The root vectors, then any basis of `H`.
    pub basis: Matrix<E>,
    /// The simple roots and coroots in terms of that basis of `H`, by the nodes of the datum.
    pub generators: Generators<E>,
    /// How Frobenius permutes the simple root vectors.
    pub symmetry: Vec<usize>,
    /// Row `j` is the image under Frobenius of vector `j` of `H`.
    pub on_cartan: Matrix<E>,
}

/// A basis while it is being pinned.
struct Pinner<'a, E: Finite> {
    galois: &'a Galois<E>,
    datum: &'a RootDatum,
    basis: Matrix<E>,
}

impl<E: Finite> Pinning<E> {
    /// `torus` is a basis over the ground field of the `H` of the solution.
    pub fn new(galois: &Galois<E>, solution: Solution<E>, torus: &Matrix<E>, rng: &mut Random) -> Option<Self> {
        let (vectors, symmetry) = root_vectors(galois, &solution, rng)?;
        let (datum, basis) = (solution.datum, vectors.stacked(torus));
        let generators = generators(&datum, &solution.basis.solve_left(&basis)?)?;
        Some(Self { on_cartan: Matrix::identity(&galois.field, datum.rank()), datum, basis, generators, symmetry })
    }

    /// For the images of a simply connected basis in a quotient. The vectors of `H` are the coroots, and may be dependent.
    pub fn of_images(galois: &Galois<E>, quotient: &Algebra<E>, images: Solution<E>, rng: &mut Random) -> Option<Self> {
        let (vectors, symmetry) = root_vectors(galois, &images, rng)?;
        let (field, datum) = (&galois.field, images.datum);
        let (l, half) = (symmetry.len(), vectors.rows() / 2);
        let coroots = quotient.brackets(&vectors.select_rows(half..half + l), &vectors.select_rows(0..l));
        let on_cartan = Matrix::unit_rows(field, l, symmetry.iter().copied());
        let generators = Generators::of_simple_roots(field, &datum);
        Some(Self { datum, basis: vectors.stacked(&coroots), generators, symmetry, on_cartan })
    }
}

/// The pinned root vectors, and how Frobenius permutes the simple ones.
#[inline(never)]
fn root_vectors<E: Finite>(
    galois: &Galois<E>,
    Solution { datum, basis }: &Solution<E>,
    rng: &mut Random,
) -> Option<(Matrix<E>, Vec<usize>)> {
    let (field, system) = (&galois.field, datum.system());
    let (components, l, count) = (system.components(), system.rank(), system.count());

    // 1. How Frobenius permutes the components.
    let firsts = basis.select_rows(components.iter().map(|component| component.nodes[0]));
    let component_of = |coordinates: &[E::Elem]| {
        let node = system.coefficients(leading(&coordinates[..count])?).position(|c| c != 0)?;
        components.iter().position(|component| component.nodes.contains(&node))
    };
    let conjugates = basis.solve_left(&galois.conjugate(&firsts, 1))?;
    let next: Vec<usize> = conjugates.each_row().map(component_of).collect::<Option<_>>()?;
    let is_permutation = (0..next.len()).all(|c| next.contains(&c));
    if !is_permutation {
        return None;
    }

    // 2. The first factor of each cycle.
    let mut pinner = Pinner { galois, datum, basis: basis.clone() };
    let mut symmetry: Vec<Option<usize>> = vec![None; l];
    let mut cycles = Vec::new();
    for (first, component) in components.iter().enumerate() {
        if symmetry[component.nodes[0]].is_some() {
            continue;
        }
        let cycle: Vec<&Component> = orbit(&next, first).into_iter().map(|c| &components[c]).collect();
        if !galois.degree.is_multiple_of(cycle.len()) || cycle.iter().any(|other| other.kind != component.kind) {
            return None;
        }
        pinner.make_positive(component, cycle.len(), rng)?;
        let turn = pinner.scale(component, cycle.len(), rng)?;
        for (k, factor) in cycle.iter().enumerate() {
            for (j, &node) in factor.nodes.iter().enumerate() {
                let image = match cycle.get(k + 1) {
                    Some(later) => later.nodes[j],
                    None => component.nodes[turn[j]],
                };
                symmetry[node] = Some(image);
            }
        }
        cycles.push(cycle);
    }

    // 3. The other factors.
    let symmetry: Vec<usize> = symmetry.into_iter().collect::<Option<_>>()?;
    let images = root_images(system, system, &symmetry);
    let mut basis = pinner.basis.select_rows(0..count);
    for factor in cycles.iter().flat_map(|cycle| &cycle[..cycle.len() - 1]) {
        for root in roots_of(datum, factor) {
            let (image, sign) = images[root];
            let conjugate = galois.conjugate(&basis.select_rows([root]), 1).scaled(&field.int(sign));
            basis.row_mut(image).clone_from_slice(conjugate.entries());
        }
    }
    Some((basis, symmetry))
}

/// The cycle of a permutation that starts at `first`.
pub fn orbit(permutation: &[usize], first: usize) -> Vec<usize> {
    let mut orbit = vec![first];
    let mut image = permutation[first];
    while image != first {
        orbit.push(image);
        image = permutation[image];
    }
    orbit
}

/// `x + f(x) + f(f(x)) + ...`, with `count` terms.
pub fn sum_of_iterates<E: Finite>(x: Matrix<E>, count: usize, f: impl Fn(&Matrix<E>) -> Matrix<E>) -> Matrix<E> {
    let one = x.field().one();
    let mut sum = x.clone();
    let mut term = x;
    for _ in 1..count {
        term = f(&term);
        sum = sum.plus_scaled(&one, &term);
    }
    sum
}

/// The roots of a component, positive and negative.
fn roots_of(datum: &RootDatum, component: &Component) -> Vec<usize> {
    let system = datum.system();
    let is_inside = |&root: &usize| {
        system.coefficients(root).position(|c| c != 0).is_some_and(|node| component.nodes.contains(&node))
    };
    (0..system.count()).filter(is_inside).collect()
}

/// The generators of a basis that is given in the coordinates of the standard algebra.
#[inline(never)]
fn generators<E: Finite>(datum: &RootDatum, basis: &Matrix<E>) -> Option<Generators<E>> {
    let (field, system) = (basis.field(), datum.system());
    let (l, count) = (system.rank(), system.count());
    let standard = Algebra::standard(field, datum, Signs::Paper);
    let cartan = basis.select_rows(count..basis.rows());
    let (positive, negative) = (basis.select_rows(0..l), basis.select_rows(count / 2..count / 2 + l));
    let mut roots = Matrix::zero(field, l, datum.rank());
    for (i, brackets) in standard.brackets_with(&positive, &cartan).enumerate() {
        for (j, bracket) in brackets.each_row().enumerate() {
            roots[(i, j)] = field.ratio(bracket, positive.row(i))?;
        }
    }
    let coroots = cartan.solve_left(&standard.brackets(&negative, &positive))?;
    Some(Generators::new(system.components().to_vec(), roots, coroots))
}

impl<E: Finite> Pinner<'_, E> {
    /// The first of some roots on whose line the conjugate of the vector of `root` lies.
    fn turned(&self, root: usize, times: usize, among: &[usize]) -> Option<usize> {
        let conjugate = self.galois.conjugate(&self.basis.select_rows([root]), times);
        let is_its_line =
            |&other: &usize| self.galois.field.ratio(conjugate.entries(), self.basis.row(other)).is_some();
        among.iter().copied().find(is_its_line)
    }

    /// Reflects until one turn of the cycle keeps the positive roots of a component.
    ///
    /// The sum of a random linear form over the images of a root is kept by the turn. If it vanishes on no root, the
    /// roots where it is positive are such a system.
    #[inline(never)]
    fn make_positive(&mut self, component: &Component, length: usize, rng: &mut Random) -> Option<()> {
        let (system, nodes) = (self.datum.system(), &component.nodes);
        let roots = roots_of(self.datum, component);
        let weights: Vec<i64> = (0..system.rank()).map(|_| 1 + rng.below(1 << 24) as i64).collect();
        let form = |root: usize| system.coefficients(root).zip(&weights).map(|(c, weight)| c * weight).sum::<i64>();
        let mut values = vec![0; nodes.len()];
        for (value, &node) in values.iter_mut().zip(nodes) {
            for turns in 0..self.galois.degree / length {
                *value += form(self.turned(node, turns * length, &roots)?);
            }
        }
        let elements = RootElements::new(&self.galois.field, self.datum);
        while let Some(i) = values.iter().position(|&value| value < 0) {
            elements.multiply(&elements.weyl(nodes[i]), &mut self.basis);
            let mirror = values[i];
            for (value, &node) in values.iter_mut().zip(nodes) {
                *value -= pairing(self.datum, node, nodes[i]) * mirror;
            }
        }
        values.iter().all(|&value| value > 0).then_some(())
    }

    /// Scales the vectors of a component so that one turn permutes its simple ones, and returns that permutation.
    #[inline(never)]
    fn scale(&mut self, component: &Component, length: usize, rng: &mut Random) -> Option<Vec<usize>> {
        let (field, system, nodes) = (&self.galois.field, self.datum.system(), &component.nodes);
        let place = |node: usize| nodes.iter().position(|&other| other == node);
        let turn: Vec<usize> =
            nodes.iter().map(|&node| place(self.turned(node, length, nodes)?)).collect::<Option<_>>()?;
        if !component.kind.symmetries().contains(&turn) {
            return None;
        }
        let mut of_positive = vec![field.one(); system.rank()];
        let mut of_negative = of_positive.clone();
        for first in 0..nodes.len() {
            let orbit: Vec<usize> = orbit(&turn, first).into_iter().map(|j| nodes[j]).collect();
            if orbit.iter().any(|&node| node < nodes[first]) {
                continue;
            }
            let opposite: Vec<usize> = orbit.iter().map(|&node| system.negative(node)).collect();
            let above = self.orbit_factors(&orbit, length, &field.one(), rng)?;
            // The inverse keeps the coroot. Only where no root sees the coroot can it fail to be permuted too.
            let below = self.orbit_factors(&opposite, length, &field.inv(&above[0]), rng)?;
            for (k, &node) in orbit.iter().enumerate() {
                of_positive[node] = above[k].clone();
                of_negative[node] = below[k].clone();
            }
        }
        for (root, factor) in root_scalars(field, system, [&of_positive, &of_negative]).iter().enumerate() {
            field.scale(self.basis.row_mut(root), factor);
        }
        Some(turn)
    }

    /// Factors for the vectors of an orbit of roots after which one turn permutes them. The first is the preferred one,
    /// if that will do.
    #[inline(never)]
    fn orbit_factors(
        &self,
        orbit: &[usize],
        length: usize,
        preferred: &E::Elem,
        rng: &mut Random,
    ) -> Option<Vec<E::Elem>> {
        let Self { galois, basis, .. } = self;
        let (field, period) = (&galois.field, length * orbit.len());
        let line = basis.select_rows([orbit[0]]);
        let terms = galois.degree.div_ceil(period);
        let trace = |vector: Matrix<E>| sum_of_iterates(vector, terms, |term| galois.conjugate(term, period));
        let traces = (0..SCALARS).map(|_| trace(line.scaled(&field.random(rng))));
        let mut candidates = [line.scaled(preferred)].into_iter().chain(traces);
        let fixed = candidates.find(|vector| !vector.is_zero() && galois.conjugate(vector, period) == *vector)?;
        let mut factors = Vec::new();
        for (k, &root) in orbit.iter().enumerate() {
            let image = galois.conjugate(&fixed, k * length);
            // The image is not zero, so neither is the ratio.
            factors.push(field.ratio(image.entries(), basis.row(root))?);
        }
        Some(factors)
    }
}
