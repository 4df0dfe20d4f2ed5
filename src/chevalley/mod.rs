//! Algorithm 1 of the paper: from an algebra and a split Cartan subalgebra to a certified Chevalley basis.
//!
//! The first three stages need no root datum, and end in an [`Analysis`]. Only the last, which scales the frame,
//! is told which datum to realise.

mod certify;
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

pub use certify::is_isomorphism;
pub use generators::{Defect, Generators};
pub use root_spaces::find_root_spaces;
pub use simple_roots::SimpleRoots;
pub use verify::verify;

use crate::algebra::Algebra;
use crate::algebra::graded::{Graded, WeightBasis};
use crate::base::{Random, Result, ensure, monitor};
use crate::field::{Code, Gf};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::RootDatum;
use frame::Frame;
use matching::{Matcher, Matching};

/// What a field may add to make answers easier to read or quicker to find. Correctness never depends on it.
pub trait Shortcuts: LinearAlgebra {
    /// A good basis for the span of the rows.
    fn good_basis(rows: &Matrix<Self>) -> Matrix<Self> {
        rows.row_space().into_basis()
    }

    /// The frame for the `H` that the rows span, by a method that need not cover every case.
    fn quick_frame(_: &Algebra<Self>, _spanning: &Matrix<Self>, _: &mut Random) -> Option<Frame<Self>> {
        None
    }

    /// A factor that is worth dividing out of a root vector with these structure constants.
    fn common_factor<'a>(_: impl Iterator<Item = &'a Self::Elem> + Clone) -> Option<Self::Elem> {
        None
    }

    /// A matching that is better than just any.
    fn good_matching(_: &Matcher<Self>) -> Option<Matching<Self>> {
        None
    }
}

impl<T: Code> Shortcuts for Gf<T> {}

/// The root lines of an algebra, with a choice of simple ones.
pub struct Analysis<F: LinearAlgebra> {
    pub frame: Frame<F>,
    pub base: SimpleRoots<F>,
}

impl<F: Shortcuts> Analysis<F> {
    /// FindFrame and IdentifyRoots.
    pub fn new(algebra: &Algebra<F>, spaces: &WeightBasis<F>, rng: &mut Random) -> Result<Self> {
        frame::check_multiplicities(spaces)?;
        Self::of_frame(Frame::find(&Graded::new(algebra, spaces)?, rng)?)
    }

    /// IdentifyRoots.
    pub fn of_frame(frame: Frame<F>) -> Result<Self> {
        monitor::stage(c"identifying the roots");
        Ok(Self { base: SimpleRoots::new(&frame, identify::simple_lines(&frame)?)?, frame })
    }

    /// ScaleToBasis, and the certificate.
    pub fn realise(&self, algebra: &Algebra<F>, datum: &RootDatum) -> Result<Matrix<F>> {
        monitor::stage(c"scaling the frame");
        let (rank, wanted) = (self.frame.rank(), datum.rank());
        ensure!(rank == wanted, WrongRootDatum, "its Cartan subalgebra has dimension {rank}, not {wanted}");
        let (generators, seeds) = Generators::of_datum(algebra.field(), datum);
        let matching = Matcher::new(&generators, &self.base.generators).solve()?;
        let seeds = seeds.iter().zip(&matching.partners).map(|(&root, &node)| (root, node));
        let scaled = scale::scale(&self.frame, &self.base, datum.system(), seeds)?;
        monitor::stage(c"certifying");
        certify::on_frame(&self.frame, datum, &scaled, &matching.cartan)?;
        let basis = self.frame.basis(&scaled, &matching.cartan);
        certify::on_table(algebra, datum, &basis)?;
        Ok(basis)
    }
}
