//! Over Q, picks the answer with integer entries where there is one.
//!
//! Root lines come with their primitive integer vectors, and `H` with a basis of its integer vectors. If the
//! caller's basis spans a Chevalley lattice, the simple root vectors are then right up to sign. What remains is to
//! pick the symmetry of the diagram, and the central part of each `h_j`, that respect the lattice.

use super::Shortcuts;
use super::frame::{Frame, regular};
use super::matching::{Matcher, Matching};
use crate::algebra::Algebra;
use crate::base::{Random, monitor};
use crate::field::rational::common_denominator;
use crate::field::{Element, Rational, Rationals};
use crate::linalg::{Matrix, lattice};
use crate::roots::{Component, Subgroup};

type Integers = Matrix<Rationals>;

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
        let denominator = common_denominator(constants.clone());
        let numerator = constants.fold(Rational::default(), |gcd, x| gcd.gcd(&x.cleared_by(&denominator)));
        (!numerator.is_zero()).then(|| numerator.over(&denominator))
    }

    fn good_matching(matcher: &Matcher<Self>) -> Option<Matching<Self>> {
        let (wanted, found) = (matcher.wanted, matcher.found);
        let is_small = |matrix: &Integers| matrix.entries().iter().all(|x| x.to_i64().is_some());
        (is_small(&found.roots) && is_small(&found.coroots)).then_some(())?;
        let same_lattices = |component: &Component, partners: &[usize]| {
            let subgroup = |kind, matrix: &Integers, nodes: &[usize]| {
                Subgroup::generated(kind, matrix.cols(), |j, i| Rational::to_i64(&matrix[(nodes[i], j)]).unwrap_or(0))
            };
            let (kind, nodes) = (component.kind, &component.nodes);
            subgroup(kind, &wanted.coroots, nodes) == subgroup(kind, &found.coroots, partners)
                && subgroup(kind.dual(), &wanted.roots, nodes) == subgroup(kind.dual(), &found.roots, partners)
        };
        matcher.search(&same_lattices, &|partners| integral_cartan(matcher, partners))
    }
}

fn integral_cartan(matcher: &Matcher<Rationals>, partners: &[usize]) -> Option<Integers> {
    let (any, roots) = (matcher.cartan(partners)?, matcher.found.reordered(partners).0);
    let (field, l, n) = (roots.field(), roots.rows(), roots.cols());
    // A basis of Y whose first l vectors span the coroots over Q. Their images are forced.
    let source = lattice::transformation(&matcher.wanted.coroots.transposed()).0.inverse()?.transposed();
    let mut images = source.select_rows(0..l).times(&any);
    // A basis of the integer vectors of H whose last n - l vectors are central.
    let target = lattice::transformation(&roots.transposed()).0;
    let (active, centre) = (target.select_rows(0..l), lattice::shortened(&target.select_rows(l..n)));
    let values = source.select_rows(l..n).times(&matcher.wanted.roots.transposed());
    let particular = active.times(&roots.transposed()).solve_left(&values)?.times(&active);
    for row in particular.each_row() {
        let mut row = row.to_vec();
        centre.each_row().for_each(|by| lattice::shorten(field, &mut row, by));
        let (row, span) = (Matrix::from_row(field, &row), images.row_space());
        let shifted =
            centre.each_row().map(|z| row.clone().plus_scaled(&Rational::Small(1), &Matrix::from_row(field, z)));
        images = images.stacked(&[row.clone()].into_iter().chain(shifted).find(|candidate| !span.contains(candidate))?);
    }
    source.solve_right(&images).filter(lattice::is_integral)
}
