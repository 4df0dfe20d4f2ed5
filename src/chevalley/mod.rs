//! Algorithm 1 of the paper: from an algebra and a split Cartan subalgebra to a certified Chevalley basis.
//!
//! The first three stages need no root datum, and end in an [`Analysis`]. Only the last, which scales the frame,
//! is told which datum to realise. A stage that cannot go on returns a [`Finding`].

pub mod backtrack;
mod certify;
pub mod elements;
mod finding;
pub mod frame;
mod generators;
mod identify;
mod integral;
mod matching;
mod root_spaces;
mod scale;
mod simple_roots;
#[cfg(test)]
mod tests;
mod verify;

pub use certify::{is_isomorphism, on_table as passes_certificate};
pub use finding::{Anomaly, Finding, Mismatch};
pub use generators::{Defect, Generators};
pub use matching::{Matching, cartan, find as matching};
pub use root_spaces::find_root_spaces;
pub use verify::{BasisFault, check_given, verify};

use crate::algebra::Algebra;
use crate::algebra::graded::{Graded, WeightBasis};
use crate::base::{Random, monitor};
use crate::field::{Algebraic, Element, Finite, NumberField};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::RootDatum;
use frame::Frame;
use simple_roots::SimpleRoots;

/// What a field may add to make answers easier to read or quicker to find. Correctness never depends on it.
pub trait Shortcuts: LinearAlgebra {
    /// A good basis for the span of the rows.
    fn good_basis(rows: &Matrix<Self>) -> Matrix<Self> {
        rows.row_space().into_basis()
    }

    /// The frame for the `H` that the rows span, by a method that need not cover every case.
    fn quick_frame(algebra: &Algebra<Self>, spanning: &Matrix<Self>, rng: &mut Random) -> Option<Frame<Self>>;

    /// A factor that is worth dividing out of a root vector with these structure constants.
    fn common_factor<'a>(_: impl Iterator<Item = &'a Self::Elem> + Clone) -> Option<Self::Elem> {
        None
    }

    /// A matching that is better than just any, for generators that are known to match.
    fn good_matching(_wanted: &Generators<Self>, _found: &Generators<Self>) -> Option<Matching<Self>> {
        None
    }
}

impl<F: Finite> Shortcuts for F {
    fn quick_frame(algebra: &Algebra<Self>, spanning: &Matrix<Self>, rng: &mut Random) -> Option<Frame<Self>> {
        frame::sampled::frame(algebra, spanning, rng)
    }
}

impl Shortcuts for NumberField {
    /// An echelon basis would have norms as its denominators.
    fn good_basis(rows: &Matrix<Self>) -> Matrix<Self> {
        rows.select_rows(rows.independent_rows()).tidied()
    }

    fn quick_frame(algebra: &Algebra<Self>, spanning: &Matrix<Self>, rng: &mut Random) -> Option<Frame<Self>> {
        monitor::stage(c"finding the root spaces");
        frame::regular::frame(algebra, &Self::good_basis(spanning), rng)
    }

    fn common_factor<'a>(constants: impl Iterator<Item = &'a Algebraic> + Clone) -> Option<Algebraic> {
        Some(Algebraic::Rational(Self::content(constants))).filter(|content| !content.is_zero())
    }
}

/// The root lines of an algebra, with a choice of simple ones.
///
/// Its `H` is a maximal torus: the frame shows that the centraliser of `H` is nilpotent, with `H` as its centre.
pub struct Analysis<F: LinearAlgebra> {
    frame: Frame<F>,
    simple: SimpleRoots<F>,
}

impl<F: Shortcuts> Analysis<F> {
    /// FindFrame and IdentifyRoots.
    pub fn new(algebra: &Algebra<F>, spaces: &WeightBasis<F>, rng: &mut Random) -> Result<Self, Finding> {
        frame::check_multiplicities(spaces)?;
        let graded = Graded::new(algebra, spaces);
        let graded = graded.ok_or(Finding::Inconsistent("the weight spaces do not grade the table"))?;
        let frame = Frame::find(&graded, rng)?;
        drop(graded);
        Ok(Self::of_frame(frame)?)
    }

    /// IdentifyRoots.
    pub fn of_frame(frame: Frame<F>) -> Result<Self, Anomaly> {
        monitor::stage(c"identifying the roots");
        let (lines, components) = identify::simple_lines(&frame)?;
        let simple = SimpleRoots::new(&frame, lines, components)?;
        Ok(Self { frame, simple })
    }

    pub fn generators(&self) -> &Generators<F> {
        &self.simple.generators
    }

    /// Pairs the simple roots of the datum with those of the frame.
    pub fn matching(&self, datum: &RootDatum) -> Result<Matching<F>, Mismatch> {
        monitor::stage(c"scaling the frame");
        matching::find(&Generators::of_datum(self.frame.field(), datum), self.generators())
    }

    /// The matching with the simply connected datum of the frame's own components, which sends each `h_i` to a coroot.
    /// It need not give a basis.
    pub fn covering(&self) -> Matching<F> {
        let generators = self.generators();
        Matching { partners: (0..generators.node_count()).collect(), cartan: generators.coroots.clone() }
    }

    /// ScaleToBasis, and the certificate.
    pub fn realise(
        &self,
        algebra: &Algebra<F>,
        datum: &RootDatum,
        matching: &Matching<F>,
    ) -> Result<Matrix<F>, Finding> {
        let scaled = scale::scale(&self.frame, &self.simple, datum, &matching.partners)?;
        monitor::stage(c"certifying");
        certify::on_frame(&self.frame, datum, &scaled, &matching.cartan)?;
        let basis = self.frame.basis(&scaled, &matching.cartan);
        if !certify::on_table(algebra, datum, &basis) {
            return Err(Finding::Inconsistent("the basis that was found fails its certificate"));
        }
        Ok(basis)
    }
}
