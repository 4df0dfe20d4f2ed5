//! Tries a candidate for `H`, and tells its faults from those of the algebra.

use super::search::TorusSearch;
use super::verdict::{CartanFault, Doubt, Evidence, Irrationality, TwistedTorus, Verdict};
use crate::algebra::Algebra;
use crate::algebra::graded::WeightBasis;
use crate::base::Random;
use crate::chevalley::{Analysis, Finding, find_root_spaces};
use crate::field::all_zero;
use crate::linalg::{Matrix, Obstruction};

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

/// As [`analyse`], for the caller's `H`. The verdict does not depend on which fault a random element met first.
pub fn analyse_given<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Result<Analysis<F>, Verdict> {
    let irrationality = match analyse(algebra, cartan, rng) {
        Ok(analysis) => return Ok(analysis),
        Err(Setback::Final(verdict)) => return Err(verdict),
        Err(Setback::NotMaximal { dimension, centraliser }) => {
            return Err(Verdict::NotCartan(CartanFault::LargerTorus { dimension, centraliser }));
        }
        Err(Setback::IrrationalLines { degree }) => Irrationality::RootLine { degree },
        Err(Setback::NoTorus | Setback::IrrationalEigenvalue) => examine_rows(algebra, cartan, rng)?,
    };
    // An extension of the field helps only if the algebra is reductive.
    let absolute = match F::absolute_type(algebra, rng) {
        Ok(datum) => Some(datum),
        Err(Verdict::NotSplit(_)) => None,
        Err(Verdict::Undecided(_)) => match irrationality {
            Irrationality::Eigenvalue { .. } | Irrationality::EigenvalueModulo { .. } => None,
            Irrationality::RootLine { .. } => return Err(Doubt::RootLines.into()),
        },
        Err(verdict) => return Err(verdict),
    };
    Err(Verdict::TwistedTorus(Box::new(TwistedTorus { irrationality, dimension: cartan.rank(), absolute })))
}

/// Finds the gravest fault of rows that span no split torus. If they span a torus, it is an irrational eigenvalue.
fn examine_rows<F: TorusSearch>(
    algebra: &Algebra<F>,
    cartan: &Matrix<F>,
    rng: &mut Random,
) -> Result<Irrationality, Verdict> {
    let acting = algebra.acting_rows(cartan);
    let numbers: Vec<usize> = cartan.independent_rows().into_iter().filter(|row| acting.contains(row)).collect();
    let rows = cartan.select_rows(numbers.iter().copied());

    // 1. The rows commute.
    for (&row, brackets) in numbers.iter().zip(algebra.brackets_with(&rows, &rows)) {
        if let Some(other) = brackets.each_row().position(|bracket| !all_zero(bracket)) {
            return Err(Verdict::NotCartan(CartanFault::Noncommuting { rows: [row, numbers[other]] }));
        }
    }

    // 2. Each is semisimple. Then so are their combinations.
    for (&row, adjoint) in numbers.iter().zip(algebra.adjoints(&rows)) {
        if F::has_nilpotent_part(&adjoint, rng) {
            return Err(Verdict::NotCartan(CartanFault::NilpotentPart { row }));
        }
    }

    // 3. If each were diagonal over the field, their combinations would be.
    for (&row, adjoint) in numbers.iter().zip(algebra.adjoints(&rows)) {
        match adjoint.eigenspaces(rng) {
            Ok(_) => {}
            Err(Obstruction::NotSemisimple) => return Err(Verdict::NotCartan(CartanFault::NilpotentPart { row })),
            Err(Obstruction::Irrational { factor, degree }) => {
                return Ok(Irrationality::Eigenvalue { row, factor, degree });
            }
            Err(Obstruction::IrrationalModulo { prime }) => return Ok(Irrationality::EigenvalueModulo { row, prime }),
        }
    }
    Err(Verdict::Inconsistent("the rows of H are diagonal and commute, but their combinations are not"))
}
