//! Over Q, picks the answer with integer entries where there is one.
//!
//! Root lines come with their primitive integer vectors, and `H` with a basis of its integer vectors. If the
//! caller's basis spans a Chevalley lattice, the simple root vectors are then right up to sign. What remains is to
//! pick the symmetry of the diagram, and the central part of each `h_j`, that respect the lattice.

use super::backtrack::{self, Judge, Placement};
use super::frame::{Frame, regular};
use super::matching::{self, Matching};
use super::{Generators, Shortcuts};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::rational::content;
use crate::field::{Element, Field, Rational, Rationals, all_zero};
use crate::linalg::{Matrix, lattice};
use crate::roots::{Kind, Subgroup};

type Integers = Matrix<Rationals>;

/// The complete matchings for which an integral basis of `H` is sought.
const ATTEMPTS: usize = 1000;

impl Shortcuts for Rationals {
    fn good_basis(rows: &Integers) -> Integers {
        lattice::saturation(rows)
    }

    fn quick_frame(algebra: &Algebra<Self>, spanning: &Integers, rng: &mut Random) -> Option<Frame<Self>> {
        monitor::stage(c"finding the root spaces");
        regular::frame(algebra, &Self::good_basis(spanning), rng)
    }

    /// In any other lattice, a factor that is left in the simple root vectors grows with the height of the root.
    fn common_factor<'a>(constants: impl Iterator<Item = &'a Rational> + Clone) -> Option<Rational> {
        Some(content(constants)).filter(|content| !content.is_zero())
    }

    #[inline(never)]
    fn good_matching(wanted: &Generators<Self>, found: &Generators<Self>) -> Option<Matching<Self>> {
        let is_small = |matrix: &Integers| matrix.entries().iter().all(|x| x.to_i64().is_some());
        if !is_small(&found.roots) || !is_small(&found.coroots) {
            return None;
        }
        let mut judge = SameLattices { wanted, found, attempts: ATTEMPTS, cartan: None };
        if wanted.components.is_empty() {
            return Some(Matching { partners: Vec::new(), cartan: integral_cartan(wanted, found, &[])? });
        }
        let partners = backtrack::search(&wanted.components, &found.components, &mut judge).ok()?;
        Some(Matching { partners, cartan: judge.cartan? })
    }
}

struct SameLattices<'a> {
    wanted: &'a Generators<Rationals>,
    found: &'a Generators<Rationals>,
    /// How many of the [`ATTEMPTS`] are left.
    attempts: usize,
    cartan: Option<Integers>,
}

/// The images of `X` and `Y` among the weights and coweights of a component with these nodes.
fn projections(generators: &Generators<Rationals>, kind: Kind, nodes: &[usize]) -> [Subgroup; 2] {
    let subgroup = |kind: Kind, matrix: &Integers| {
        Subgroup::generated(kind, matrix.cols(), |j, i| matrix[(nodes[i], j)].to_i64().unwrap_or(0))
    };
    [subgroup(kind, &generators.coroots), subgroup(kind.dual(), &generators.roots)]
}

impl Judge for SameLattices<'_> {
    #[inline(never)]
    fn accepts(&mut self, index: usize, placement: &Placement, partners: &[usize]) -> bool {
        let component = &self.wanted.components[index];
        let ours = projections(self.wanted, component.kind, &component.nodes);
        if self.attempts == 0 || ours != projections(self.found, component.kind, &placement.nodes) {
            return false;
        }
        if partners.len() < self.wanted.node_count() {
            return true;
        }
        self.attempts -= 1;
        self.cartan = integral_cartan(self.wanted, self.found, partners);
        self.cartan.is_some()
    }

    /// To have equal projections is an equivalence relation. So if the first descent ends before it is complete,
    /// every other one does.
    fn are_alike(&self, _: &Placement, _: &Placement) -> bool {
        self.attempts == ATTEMPTS || self.attempts == 0
    }
}

#[inline(never)]
fn integral_cartan(
    wanted: &Generators<Rationals>,
    found: &Generators<Rationals>,
    partners: &[usize],
) -> Option<Integers> {
    let field = wanted.field();
    let (l, n) = (wanted.node_count(), wanted.rank());
    let (roots, _) = found.reordered(partners);

    // 1. A basis of Y whose first l vectors span the coroots over Q. Their images are forced.
    let (dual, _) = lattice::transformation(&wanted.coroots.transposed());
    let source = dual.inverse()?.transposed();
    let forced = source.select_rows(0..l).times(&matching::cartan(wanted, found, partners)?);

    // 2. A basis of the integer vectors of H whose last n - l vectors are central.
    let (target, _) = lattice::transformation(&roots.transposed());
    let active = target.select_rows(0..l);
    let centre = lattice::shortened(&target.select_rows(l..n));

    // 3. The roots fix the images of the other vectors up to the centre. Take short ones.
    let values = source.select_rows(l..n).times(&wanted.roots.transposed());
    let mut free = active.times(&roots.transposed()).solve_left(&values)?.times(&active);
    for i in 0..free.rows() {
        if !all_zero(free.row(i)) {
            centre.each_row().for_each(|central| lattice::shorten(field, free.row_mut(i), central));
        }
    }

    // 4. Add a new central vector to each image that depends on those before it.
    let independent = forced.clone().stacked(&free).stacked(&centre).independent_rows();
    let dependent = (l..n).filter(|i| independent.binary_search(i).is_err());
    let unused = independent.iter().filter(|&&i| i >= n);
    for (i, &j) in dependent.zip(unused) {
        field.add_scaled(free.row_mut(i - l), &field.one(), centre.row(j - n));
    }
    source.solve_right(&forced.stacked(&free)).filter(lattice::is_integral)
}
