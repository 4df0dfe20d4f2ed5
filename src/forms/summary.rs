//! The dimensions and names that describe an algebra, and how they follow from the name of a reductive one.

use crate::base::Sort;
use crate::chevalley::Generators;
use crate::datum::{G2, PSL4};
use crate::field::{Finite, NumberField};
use crate::linalg::Matrix;
use crate::linalg::lifting::Lifts;
use crate::roots::real::RealForm;
use crate::roots::{Cycle, Form, Kind, Series};
use crate::torus::char0::reductive::Reductive;

pub struct Summary {
    pub dimension: usize,
    pub radical: usize,
    pub nilradical: usize,
    pub centre: usize,
    pub derived: usize,
    /// Whether the quotient by the radical is a direct sum of simple algebras.
    pub has_direct_quotient: bool,
    /// Whether there is a Levi subalgebra, if that was decided.
    pub has_levi_subalgebra: Option<bool>,
    /// The composition factors that are not abelian.
    pub factors: Vec<FactorName>,
    /// Over Q, that of a reductive algebra or else of a Levi subalgebra, unless it is open.
    pub real_form: Option<RealForm>,
}

/// A simple algebra.
pub struct FactorName {
    pub kind: FactorKind,
    pub dimension: usize,
    pub centroid_degree: usize,
    /// In characteristic 0, the centroid as a field over Q, if its degree is above 1.
    pub centroid: Option<NumberField>,
    /// Over a finite field.
    pub twist: usize,
}

pub enum FactorKind {
    Chevalley(Kind),
    Other,
    Undecided,
}

impl FactorName {
    /// In characteristic 0.
    pub fn new(kind: Kind, centroid_degree: usize, centroid: Option<NumberField>) -> Self {
        let dimension = centroid_degree * (kind.root_count() + kind.rank);
        Self { kind: FactorKind::Chevalley(kind), dimension, centroid_degree, centroid, twist: 1 }
    }
}

/// The factors of a split algebra, or of one in which no type is repeated. Conjugate factors would have one type.
pub fn absolutely_simple_factors<F: Lifts>(found: &Reductive<F>) -> Option<Vec<FactorName>> {
    let mut kinds: Vec<Kind> = found.datum.system().components().iter().map(|component| component.kind).collect();
    kinds.order();
    let has_no_conjugates = found.is_plainly_split() || kinds.windows(2).all(|pair| pair[0] != pair[1]);
    has_no_conjugates.then(|| kinds.into_iter().map(|kind| FactorName::new(kind, 1, None)).collect())
}

impl Summary {
    /// Of these simple algebras and a centre.
    #[inline(never)]
    pub fn of_direct_sum(dimension: usize, factors: Vec<FactorName>) -> Self {
        let derived = factors.iter().map(|factor| factor.dimension).sum();
        let centre = dimension - derived;
        Self {
            dimension,
            radical: centre,
            nilradical: centre,
            centre,
            derived,
            has_direct_quotient: true,
            has_levi_subalgebra: Some(true),
            factors,
            real_form: None,
        }
    }

    /// Over a finite field. `None` if `p` is 2 for A1, or the ratio of two squared root lengths.
    ///
    /// Otherwise an ideal that is not central holds all root vectors of a component, and those generate a perfect algebra.
    /// So the radical is the centre `Z`, which the roots cut out of `H`. The derived algebra `D` is spanned by the root
    /// vectors and the coroots, and its image modulo `Z` is the sum of the simple factors. A complement of `Z` that is a
    /// subalgebra holds `D`, so there is one exactly when `Z` meets `D` in zero.
    #[inline(never)]
    pub fn of_form<F: Finite>(field: &F, form: &Form) -> Option<Self> {
        let (datum, p) = (&form.datum, field.characteristic());
        let is_special = |kind: Kind| match kind.series {
            Series::A => p == 2 && kind.rank == 1,
            Series::B | Series::C | Series::F => p == 2,
            Series::G => p == 3,
            Series::D | Series::E => false,
        };
        if datum.system().components().iter().any(|component| is_special(component.kind)) {
            return None;
        }
        let Generators { roots, coroots, .. } = Generators::of_simple_roots(field, datum);
        let centre = datum.rank() - roots.rank();
        let derived = datum.system().count() + coroots.rank();
        let factors: Vec<FactorName> = form.cycles.iter().filter_map(|cycle| simple_factor(field, cycle)).collect();
        let simple: usize = factors.iter().map(|factor| factor.dimension).sum();
        Some(Self {
            radical: centre,
            nilradical: centre,
            centre,
            derived,
            has_direct_quotient: simple + centre == datum.dimension(),
            has_levi_subalgebra: Some(simple == derived),
            ..Self::of_direct_sum(datum.dimension(), factors)
        })
    }
}

/// The simple factor of a cycle. `torus/finite/frobenius.rs` says which quotients lose their twist.
#[inline(never)]
fn simple_factor<F: Finite>(field: &F, cycle: &Cycle) -> Option<FactorName> {
    let (mut kind, p) = (cycle.factor.kind()?, field.characteristic());
    if p == 2 && Some(kind) == PSL4.kind() {
        kind = G2.kind()?;
    }
    let is_never_twisted = match kind.series {
        Series::A => p == 3 && kind.rank == 2,
        Series::D => p == 2,
        series => series == Series::G,
    };
    let cartan_matrix = Matrix::from_fn(field, kind.rank, kind.rank, |i, j| field.int(kind.cartan(i, j)));
    Some(FactorName {
        dimension: cycle.length * (kind.root_count() + cartan_matrix.rank()),
        twist: if is_never_twisted { 1 } else { cycle.twist },
        ..FactorName::new(kind, cycle.length, None)
    })
}
