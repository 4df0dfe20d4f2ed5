//! The questions whose methods depend on the characteristic, and the shapes of their answers.

use crate::algebra::{Algebra, Generate};
use crate::base::{Random, Result, monitor};
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The ideals that every description starts from.
pub struct Outline<F: Structure> {
    pub radical: Subspace<F>,
    pub nilradical: Subspace<F>,
    /// Whether the quotient by the radical is a direct sum of simple algebras, as it always is in characteristic 0.
    pub has_direct_quotient: bool,
    /// Over a finite field, a chief series from the bottom.
    pub(super) chief_series: Vec<ChiefFactor<F>>,
}

impl<F: Structure> Outline<F> {
    /// Over a finite field.
    pub fn is_simple(&self) -> bool {
        self.chief_series.len() == 1 && self.radical.dimension() == 0
    }
}

pub(super) struct ChiefFactor<F: LinearAlgebra> {
    /// The vectors that it adds to the term below.
    pub basis: Matrix<F>,
    /// The coordinates on those modulo that term, unless the factor is abelian.
    pub projection: Option<Matrix<F>>,
}

/// The linear maps that kill the derived algebra and have their images in the centre, or those of them that kill a
/// larger subspace and have their images in a smaller one.
pub struct CentralMaps<F: LinearAlgebra> {
    pub derived: Subspace<F>,
    pub centre: Subspace<F>,
}

/// Matrices that are made one at a time, as often as they are asked for.
pub type Batches<'a, F> = &'a dyn Fn() -> Box<dyn Iterator<Item = Matrix<F>> + 'a>;

/// A factor of a composition series.
pub struct CompositionFactor<F: Structure> {
    /// The vectors that it adds to the term below.
    pub basis: Matrix<F>,
    /// The factor in that basis, unless it is abelian. It is then simple.
    pub simple: Option<Algebra<F>>,
}

pub enum LeviOutcome<F: LinearAlgebra> {
    Found(Subspace<F>),
    /// Proved: there is none. Where linear equations show it, there is none even modulo this term of the derived
    /// series of the radical, counted from 0.
    Obstructed {
        term: Option<usize>,
    },
    Undecided,
}

/// How a centroid cuts its algebra.
pub enum Decomposition<F: Structure> {
    Indecomposable,
    /// Two or more direct summands, which may have summands of their own.
    Summands(Vec<Subspace<F>>),
    /// A polynomial was too hard to factor.
    Undecided,
}

/// The questions whose methods depend on the characteristic.
pub trait Structure: Generate {
    /// Elements of a subspace that generate it as an algebra, if they keep it. They are few if it is nearly perfect.
    fn generators(algebra: &Algebra<Self>, subspace: &Subspace<Self>, rng: &mut Random) -> Matrix<Self>;

    /// The span of the rows of all the batches, which lie within a subspace.
    fn span(within: &Subspace<Self>, batches: Batches<Self>) -> Subspace<Self>;

    fn outline(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Outline<Self>>;

    fn radical(algebra: &Algebra<Self>, rng: &mut Random) -> Result<Subspace<Self>> {
        Ok(Self::outline(algebra, rng)?.radical)
    }

    /// A subalgebra that is a complement of the radical.
    fn levi(algebra: &Algebra<Self>, radical: &Subspace<Self>, rng: &mut Random) -> Result<LeviOutcome<Self>> {
        monitor::stage(c"lifting a Levi subalgebra");
        if radical.dimension() == 0 || radical.dimension() == algebra.dimension() {
            return Ok(LeviOutcome::Found(radical.annihilator()));
        }
        Self::proper_levi(algebra, radical, rng)
    }

    /// The same, where the radical is neither zero nor the whole algebra.
    fn proper_levi(algebra: &Algebra<Self>, radical: &Subspace<Self>, rng: &mut Random) -> Result<LeviOutcome<Self>>;

    /// From the bottom. `None` if a polynomial was too hard to factor.
    fn composition_series(
        algebra: &Algebra<Self>,
        outline: &Outline<Self>,
        rng: &mut Random,
    ) -> Result<Option<Vec<CompositionFactor<Self>>>>;

    /// A basis of the maps that commute with all adjoints, each as a row.
    fn centroid(algebra: &Algebra<Self>, rng: &mut Random) -> Matrix<Self> {
        let (field, d) = (algebra.field(), algebra.dimension());
        let none = CentralMaps { derived: Subspace::whole(field, d), centre: Subspace::zero(field, d) };
        Self::centroid_modulo(algebra, &none, rng)
    }

    /// A basis of a complement of some central maps in the centroid.
    fn centroid_modulo(algebra: &Algebra<Self>, left_out: &CentralMaps<Self>, rng: &mut Random) -> Matrix<Self>;

    /// For an algebra whose centre lies in its derived algebra.
    fn cut(centroid: &Matrix<Self>, centre: &Subspace<Self>, rng: &mut Random) -> Decomposition<Self>;
}

/// The factors of an abelian section: a line for each row.
pub(super) fn lines<F: Structure>(rows: &Matrix<F>) -> impl Iterator<Item = CompositionFactor<F>> {
    (0..rows.rows()).map(|i| CompositionFactor { basis: rows.select_rows([i]), simple: None })
}
