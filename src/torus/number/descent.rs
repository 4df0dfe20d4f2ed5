//! Descends through the centralisers of tori that are defined over a subfield `F` and split over the field `K`.
//!
//! An element whose adjoint is diagonal over `K` lies in a split torus, so its centraliser is split if the algebra is.
//! The real forms in their usual bases have enough such elements in plain sight. Where those run out, the search of
//! `char0/` takes over, and then short elements are tried. Splitting is only tested modulo primes here, since the
//! torus at the end is proved in any case.

use crate::algebra::{Algebra, Generate};
use crate::base::{Random, Sort, monitor};
use crate::chevalley::Shortcuts;
use crate::field::Element;
use crate::field::finite::factor;
use crate::field::places::{Place, SimplePlace};
use crate::linalg::lifting::Lifts;
use crate::linalg::{Matrix, Subspace};
use crate::torus::char0::closure;
use crate::torus::char0::small_basis::SmallBasis;
use crate::torus::char0::triples::{self, Centraliser};
use crate::torus::killing::Killing;

/// The largest dimension over Q in which lattices are reduced.
const LATTICES: usize = 640;
/// In a usual basis, an adjoint has at most this many entries for each row.
const USUAL: usize = 4;

/// Whether the table is as sparse as in a basis from a textbook. The algebra is not zero.
pub fn has_usual_basis<F: Lifts>(algebra: &Algebra<F>) -> bool {
    let d = algebra.dimension();
    let sample = Matrix::identity(algebra.field(), d).select_rows([0, d / 2, d - 1]);
    algebra.is_sparse() || algebra.adjoints(&sample).all(|ad| ad.is_as_sparse_as(USUAL * d))
}

pub struct Descender<'a> {
    /// Places of `F` that lie below places of `K` of degree 1. Each rules out half or more of the polynomials that do
    /// not split over `K`.
    pub places: &'a [SimplePlace],
}

impl Descender<'_> {
    /// The centraliser in `within` of an element of it, if the element is not central there and seems to split.
    #[inline(never)]
    fn centraliser<F: Lifts>(
        &self,
        algebra: &Algebra<F>,
        within: &Subspace<F>,
        x: &[F::Elem],
        rng: &mut Random,
    ) -> Option<Subspace<F>> {
        let adjoint = within.restrict(&algebra.adjoint(x));
        let mut splits = |place: &SimplePlace| {
            let residues = place.field();
            adjoint.at(place).is_none_or(|reduced| {
                let f = reduced.annihilator_of(&Matrix::random(residues, 1, reduced.rows(), rng));
                factor::has_distinct_roots_only(residues, &f)
            })
        };
        if adjoint.is_zero() || !self.places.iter().all(&mut splits) {
            return None;
        }
        Some(within.with_coordinates(&adjoint.kernel()))
    }

    /// The descent through echelon vectors, the sparsest first, if the table is in a usual basis.
    #[inline(never)]
    fn in_plain_sight<F: Lifts>(&self, algebra: &Algebra<F>, rng: &mut Random) -> Matrix<F> {
        let (field, d) = (algebra.field(), algebra.dimension());
        let mut levi = Subspace::whole(field, d);
        let is_usual = has_usual_basis(algebra);
        loop {
            let rows = levi.basis().clone().tidied();
            let mut candidates: Vec<&[F::Elem]> = rows.each_row().filter(|_| is_usual).collect();
            candidates.order_by(|row| row.iter().filter(|x| !x.is_zero()).count());
            match candidates.iter().find_map(|x| self.centraliser(algebra, &levi, x, rng)) {
                Some(smaller) => levi = smaller,
                None => return rows,
            }
        }
    }

    /// For a reductive algebra that is not zero and has a table.
    pub fn descend<F: Lifts + Generate + Shortcuts>(&self, algebra: &Algebra<F>, rng: &mut Random) -> Centraliser<F> {
        monitor::stage(c"searching for a split Cartan subalgebra");
        let mut current = Centraliser { rows: self.in_plain_sight(algebra, rng), is_abelian: false };
        while !current.is_abelian
            && let Some(next) = self.step(algebra, &current.rows, rng)
        {
            let rows = next.rows.select_rows(next.rows.independent_rows()).times(&current.rows);
            current = Centraliser { rows, ..next };
        }
        current
    }

    /// A smaller centraliser in the one with these independent rows, in their coordinates.
    #[inline(never)]
    fn step<F: Lifts + Generate + Shortcuts>(
        &self,
        algebra: &Algebra<F>,
        rows: &Matrix<F>,
        rng: &mut Random,
    ) -> Option<Centraliser<F>> {
        let (field, d) = (algebra.field(), rows.rows());
        let levi = algebra.on_basis(rows, rng).ok()?;
        let killing = Killing::of_reductive(&levi).ok()?;
        if killing.centre.dimension() == d {
            return Some(Centraliser { rows: Matrix::identity(field, d), is_abelian: true });
        }
        if field.degree() > 1 && d * field.degree() > LATTICES {
            return None;
        }

        // 1. A torus that is split over F already.
        let small = SmallBasis::find(&levi, closure::lattice(&levi, rng), &killing.centre, rng);
        let grown = triples::centraliser_of_split_torus(&levi, &killing, &small, rng).ok()?;
        if grown.is_abelian {
            return Some(grown);
        }

        // 2. One more element, which is split over K.
        let within = grown.rows.row_space();
        let mut candidates = triples::short_elements(&grown.rows, rng).take(4 * triples::effort(&levi));
        let smaller = candidates.find_map(|x| self.centraliser(&levi, &within, x.entries(), rng));
        let rows = smaller.map_or(grown.rows.clone(), |smaller| small.shortened(smaller.basis()));
        (rows.rank() < d).then_some(Centraliser { rows, is_abelian: false })
    }
}
