//! From the root lines of a maximal torus to a certified basis, for a datum that is given or recognised.

use super::recognise::recognise;
use crate::algebra::{Algebra, Signs};
use crate::chevalley::{Analysis, Finding, Matching, Mismatch, Shortcuts};
use crate::field::Field;
use crate::linalg::Matrix;
use crate::roots::RootDatum;
use crate::verdict::{Doubt, Evidence, Verdict};

pub struct Solution<F: Field> {
    pub datum: RootDatum,
    /// With the paper's signs.
    pub basis: Matrix<F>,
}

impl<F: Field> Solution<F> {
    /// The basis of `H`.
    pub fn cartan(&self) -> Matrix<F> {
        self.basis.select_rows(self.datum.system().count()..self.basis.rows())
    }

    /// The basis in a sign convention. The negated basis is one for GAP's; negating the roots of odd height again is an
    /// automorphism, and keeps the simple root vectors as they are.
    pub fn basis_with(self, signs: Signs) -> Matrix<F> {
        if signs == Signs::Paper {
            return self.basis;
        }
        let system = self.datum.system();
        let has_odd_height = |row: usize| row < system.count() && system.coefficients(row).sum::<i64>() % 2 != 0;
        let negated: Vec<usize> = (0..self.basis.rows()).filter(|&row| !has_odd_height(row)).collect();
        self.basis.with_rows_negated(&negated)
    }
}

/// For the datum that is given, or else for the one that is recognised.
pub fn for_any_datum<F: Shortcuts>(
    algebra: &Algebra<F>,
    analysis: &Analysis<F>,
    given: Option<&RootDatum>,
) -> Result<Solution<F>, Verdict> {
    match given {
        Some(datum) => for_datum(algebra, analysis, datum),
        None => for_own_datum(algebra, analysis),
    }
}

pub fn for_own_datum<F: Shortcuts>(algebra: &Algebra<F>, analysis: &Analysis<F>) -> Result<Solution<F>, Verdict> {
    let datum = recognise(analysis.generators())?;
    match analysis.matching(&datum) {
        Ok(matching) => certified(algebra, analysis, datum, &matching),
        Err(_) => Err(Verdict::Inconsistent("the datum that was recognised has other relations than the algebra")),
    }
}

pub fn for_datum<F: Shortcuts>(
    algebra: &Algebra<F>,
    analysis: &Analysis<F>,
    datum: &RootDatum,
) -> Result<Solution<F>, Verdict> {
    let mismatch = match analysis.matching(datum) {
        Ok(matching) => return certified(algebra, analysis, datum.clone(), &matching),
        Err(mismatch) => mismatch,
    };
    let actual = for_own_datum(algebra, analysis)?.datum;
    Err(match mismatch {
        Mismatch::Undecided => Doubt::Matching { root_system: analysis.generators().root_system() }.into(),
        _ => Verdict::WrongDatum { actual, mismatch },
    })
}

/// The generators determine the algebra of a datum. So relations that fail for one datum with these generators fail
/// for all.
pub fn certified<F: Shortcuts>(
    algebra: &Algebra<F>,
    analysis: &Analysis<F>,
    datum: RootDatum,
    matching: &Matching<F>,
) -> Result<Solution<F>, Verdict> {
    match analysis.realise(algebra, &datum, matching) {
        Ok(basis) => Ok(Solution { datum, basis }),
        Err(Finding::Anomaly(anomaly)) => Err(Evidence::Frame(anomaly).into()),
        Err(Finding::Inconsistent(what)) => Err(Verdict::Inconsistent(what)),
        Err(finding) => unreachable!("scaling a frame finds nothing about H, but found {finding:?}"),
    }
}
