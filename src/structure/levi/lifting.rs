//! Lifts a complement of a solvable ideal `R` along the derived series of `R`, in any characteristic.
//!
//! Let the complement be a subalgebra modulo an ideal `I`, and let `M = I / J` be an abelian layer. The brackets of
//! the lifts of the quotient's words miss the lifts of their brackets by a 2-cochain with values in `M`, the *defect*.
//! The corrections that make the complement a subalgebra modulo `J` are its primitives. It is enough that generators
//! keep the span, so a layer of dimension `k` has about `3k` unknowns.
//!
//! In characteristic 0 there always is a primitive. Otherwise a failure is a proof only if no earlier layer left a
//! choice.

use crate::algebra::Algebra;
use crate::base::Random;
use crate::field::Finite;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::module::{Cochains, Presentation, Primitives, Section, SpunBasis};
use crate::structure::ideals::derived_series_of_ideal;
use crate::structure::interface::LeviOutcome;
use crate::structure::subalgebra::whole;

/// Whether the algebra is the direct sum of two subspaces.
pub fn are_complements<F: LinearAlgebra>(first: &Subspace<F>, second: &Subspace<F>) -> bool {
    let d = first.basis().cols();
    let together = first.basis().clone().stacked(second.basis());
    together.rows() == d && together.rank() == d
}

/// An algebra as an extension of a quotient, which is not zero, by a solvable ideal.
pub struct Lifting<'a, F: LinearAlgebra> {
    pub(super) algebra: &'a Algebra<F>,
    /// The derived series of the ideal, down to zero.
    pub(super) series: Vec<Subspace<F>>,
    /// The quotient, from its generators.
    pub(super) quotient: Presentation<F>,
    /// A lift of each word of the quotient.
    pub(super) lifts: Matrix<F>,
}

/// The corrections in one layer that make the complement a subalgebra modulo the next term. Each is a row, which
/// holds the coordinates of a vector of the layer for each word.
pub(super) struct Corrections<F: LinearAlgebra> {
    pub particular: Matrix<F>,
    pub differences: Matrix<F>,
}

/// The outcome with no random choice.
pub struct Canonical<F: LinearAlgebra> {
    pub outcome: LeviOutcome<F>,
    /// The pivots of all the subspaces on the way. Modulo almost all primes they are those over Q.
    pub shape: Vec<usize>,
}

impl<'a, F: Finite> Lifting<'a, F> {
    /// `None` if the ideal is not solvable.
    #[inline(never)]
    pub fn new(algebra: &'a Algebra<F>, ideal: &Subspace<F>, rng: &mut Random) -> Option<Self> {
        let series = derived_series_of_ideal(algebra, ideal, None, rng);
        if series[series.len() - 1].dimension() > 0 {
            return None;
        }
        let top = Section::new(ideal, whole(algebra).basis());
        let adjoints =
            |seeds: &Matrix<F>| algebra.adjoints(&seeds.times(top.basis())).map(|ad| top.induced(&ad)).collect();
        let basis = SpunBasis::of_algebra(Subspace::zero(algebra.field(), top.dimension()), &adjoints, rng);
        let lifts = basis.words.times(top.basis());
        Some(Self { algebra, series, quotient: Presentation::new(basis), lifts })
    }

    /// Takes in each layer the solution whose coordinates vanish at the pivots of the differences. The words are
    /// random, so the coordinates are those of the lifts of the quotient's own basis.
    #[inline(never)]
    pub fn canonical(&self, rng: &mut Random) -> Canonical<F> {
        let (field, s) = (self.algebra.field(), self.quotient.dimension());
        let (mut lifts, mut shape) = (self.lifts.clone(), Vec::new());
        let mut had_choice = false;
        for (term, pair) in self.series.windows(2).enumerate() {
            let layer = Section::new(&pair[1], pair[0].basis());
            let k = layer.dimension();
            let Some(Corrections { particular, differences }) = self.corrections(&lifts, &layer, rng) else {
                let proof = LeviOutcome::Obstructed { term: Some(term + 1) };
                return Canonical { outcome: if had_choice { LeviOutcome::Undecided } else { proof }, shape };
            };
            let on_basis =
                |rows: &Matrix<F>| self.quotient.to_words.times(&rows.transposed_in_runs(k)).transposed_in_runs(k);
            let differences = on_basis(&differences).row_space();
            had_choice |= differences.dimension() > 0;
            shape.extend([k, differences.dimension()]);
            shape.extend(differences.pivots());

            let present = on_basis(&lifts.times(layer.projection()).reshaped(1, s * k));
            let corrected = differences.reduce(on_basis(&particular).plus_scaled(&field.one(), &present));
            let correction = self.quotient.basis.words.times(&corrected.minus(&present).reshaped(s, k));
            lifts = lifts.plus_scaled(&field.one(), &correction.times(layer.basis()));
        }
        Canonical { outcome: LeviOutcome::Found(lifts.row_space()), shape }
    }

    /// The rows of the generators, from a row for each word.
    pub(super) fn generators(&self, lifts: &Matrix<F>) -> Matrix<F> {
        lifts.select_rows(self.quotient.basis.seeds.iter().copied())
    }

    /// For lifts whose span is a subalgebra modulo the top of an abelian layer. `None` if there is no correction.
    #[inline(never)]
    pub(super) fn corrections(
        &self,
        lifts: &Matrix<F>,
        layer: &Section<F>,
        rng: &mut Random,
    ) -> Option<Corrections<F>> {
        let mut actions = Vec::new();
        let mut defect = Matrix::zero(self.algebra.field(), 0, layer.dimension());
        for (adjoint, relation) in self.algebra.adjoints(&self.generators(lifts)).zip(&self.quotient.relations) {
            actions.push(layer.induced(&adjoint));
            defect = defect.stacked(&lifts.times(&adjoint).minus(&relation.times(lifts)).times(layer.projection()));
        }
        let length = defect.entries().len();
        let Primitives { particular, cocycles, .. } =
            Cochains::new(&self.quotient, actions).primitives(&defect.reshaped(1, length), rng);
        (particular.rows() == 1).then_some(Corrections { particular, differences: cocycles })
    }
}
