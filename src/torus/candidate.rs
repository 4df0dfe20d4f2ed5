//! Tries a candidate for `H`, and tells its faults from those of the algebra.

use super::search::TorusSearch;
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::Random;
use crate::chevalley::{Analysis, Finding, find_root_spaces};
use crate::linalg::{Matrix, Obstruction};
use crate::verdict::{Evidence, Verdict};

/// Why a candidate gave no frame. All but the last leave open what the algebra is.
pub enum Setback {
    /// It is not abelian, or one of its elements is not semisimple.
    NoTorus,
    /// One of its elements has an eigenvalue outside the field.
    IrrationalEigenvalue,
    /// It is a split torus in the sense of its eigenvalues, and maximal if the algebra is reductive.
    IrrationalLines {
        degree: usize,
    },
    NotMaximal {
        dimension: usize,
        centraliser: usize,
    },
    Final(Verdict),
}

#[inline(never)]
pub fn analyse<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Result<Analysis<F>, Setback> {
    if let Some(frame) = F::quick_frame(algebra, cartan, rng) {
        return Analysis::of_frame(frame).map_err(|anomaly| setback(anomaly.into()));
    }
    let spaces = find_root_spaces(algebra, cartan, rng).map_err(setback)?;
    let finding = match Analysis::new(algebra, &spaces, rng) {
        Ok(analysis) => return Ok(analysis),
        Err(finding) => finding,
    };
    check_maximal(algebra, &spaces, rng)?;
    Err(setback(finding))
}

/// An anomaly counts against the algebra, so the caller must have shown that the torus would be maximal.
fn setback(finding: Finding) -> Setback {
    match finding {
        Finding::NotAbelian | Finding::NotDiagonal(Obstruction::NotSemisimple) => Setback::NoTorus,
        Finding::NotDiagonal(Obstruction::Irrational { .. } | Obstruction::IrrationalModulo { .. }) => {
            Setback::IrrationalEigenvalue
        }
        Finding::IrrationalLines { degree } => Setback::IrrationalLines { degree },
        Finding::Anomaly(anomaly) => Setback::Final(Evidence::Frame(anomaly).into()),
        Finding::Inconsistent(what) => Setback::Final(Verdict::Inconsistent(what)),
    }
}

/// Only a centraliser larger than `H` can hold a larger torus.
#[inline(never)]
fn check_maximal<F: TorusSearch>(
    algebra: &Algebra<F>,
    spaces: &WeightBasis<F>,
    rng: &mut Random,
) -> Result<(), Setback> {
    let dimension = spaces.rank();
    let rows = spaces.rows(spaces.zero());
    if rows.len() == dimension {
        return Ok(());
    }
    let torus = spaces.vectors.select_rows(rows.end - dimension..rows.end).row_space();
    let centraliser = spaces.vectors.select_rows(rows).row_space();
    if F::lies_in_larger_torus(algebra, &torus, &centraliser, rng).map_err(Setback::Final)? {
        return Err(Setback::NotMaximal { dimension, centraliser: centraliser.dimension() });
    }
    Ok(())
}

/// The frame of an `H` that needs no search: the basis vectors whose adjoints are diagonal, or else the elements that
/// are diagonal in the matrices or the algebra that this one came from.
#[inline(never)]
pub fn in_plain_sight<F: TorusSearch>(algebra: &Algebra<F>, rng: &mut Random) -> Option<Analysis<F>> {
    let mut attempt = |cartan: &Matrix<F>| {
        // A maximal torus of dimension n has at most 2 n^2 roots, or 30 n in the exceptional types.
        let n = cartan.rows();
        if algebra.dimension() > n + n * (2 * n).max(30) {
            return None;
        }
        if let Some(frame) = F::quick_frame(algebra, cartan, rng) {
            return Analysis::of_frame(frame).ok();
        }
        let spaces = find_root_spaces(algebra, cartan, rng).ok()?;
        Analysis::new(algebra, &spaces, rng).ok()
    };
    attempt(&algebra.diagonal_vectors()).or_else(|| attempt(algebra.inclusion()?.diagonal()))
}
