//! Compares two reductive algebras in characteristic 2 one direct summand at a time.
//!
//! There a torus need not determine its root lines, and each factor has its own chance to spoil a pinning. The centre
//! can also make one factor `psl4` read as A3 and its conjugate as G2. Neither matters in a single cycle of factors over
//! its own splitting field. By Krull and Schmidt, isomorphic algebras have isomorphic summands.

use crate::algebra::Algebra;
use crate::base::{Random, Sort};
use crate::chevalley::is_isomorphism;
use crate::datum::{G2, PSL4};
use crate::field::Finite;
use crate::forms::naming::Comparison;
use crate::forms::simple::{self, SimpleType};
use crate::linalg::Matrix;
use crate::roots::{Cycle, DirectFactor, Form, Isogeny, Series};
use crate::structure::direct_summands;
use crate::torus::finite::{Expected, absolute_form};

/// An indecomposable ideal that is not abelian.
struct CycleSummand<F: Finite> {
    rows: Matrix<F>,
    algebra: Algebra<F>,
    /// One that is not reductive by itself is a simple quotient, such as the `psl8` in A7(2).
    expected: Expected,
    /// `None` for a central product.
    cycle: Option<Cycle>,
    splitting_degree: usize,
}

pub struct DirectSum<'a, F: Finite> {
    algebra: &'a Algebra<F>,
    summands: Vec<CycleSummand<F>>,
    /// A basis of the abelian summand.
    centre: Matrix<F>,
}

impl<F: Finite> CycleSummand<F> {
    fn new(whole: &Algebra<F>, rows: Matrix<F>, rng: &mut Random) -> Option<Self> {
        let algebra = whole.on_basis(&rows, rng).ok()?;
        if let Ok(form) = absolute_form(&algebra, rng) {
            let Cycle { length, twist, .. } = form.cycles[0];
            let cycle = form.datum.direct_factors().map(|factors| Cycle { factor: factors[0], length, twist });
            return Some(Self { rows, algebra, expected: Expected::Reductive, cycle, splitting_degree: form.degree() });
        }
        let Ok(SimpleType::Named(named)) = simple::over_finite_field(&algebra, rng) else { return None };
        let (length, twist) = (named.centroid_degree, named.twist?);
        let isogeny = Isogeny::Intermediate(if named.kind.series == Series::A { 2 } else { 1 });
        let cycle = Some(Cycle { factor: DirectFactor::Simple(named.kind, isogeny), length, twist });
        Some(Self { rows, algebra, expected: Expected::Simple, cycle, splitting_degree: length * twist })
    }

    /// The images of its basis in the algebra that holds the other.
    fn onto(&self, other: &Self, rng: &mut Random) -> Option<Matrix<F>> {
        let shape = |summand: &Self| (summand.rows.rows(), summand.expected, summand.cycle, summand.splitting_degree);
        if shape(self) != shape(other) {
            return None;
        }
        let algebras = [&self.algebra, &other.algebra];
        match super::isomorphism(algebras, "", self.splitting_degree, self.expected, rng) {
            Ok(Comparison::Isomorphic(map)) => Some(map.times(&other.rows)),
            _ => None,
        }
    }
}

impl<'a, F: Finite> DirectSum<'a, F> {
    /// `None` if a summand is neither reductive nor simple, as can happen in a central product.
    pub fn new(algebra: &'a Algebra<F>, rng: &mut Random) -> Option<Self> {
        let mut centre = Matrix::zero(algebra.field(), 0, algebra.dimension());
        let mut summands = Vec::new();
        for ideal in direct_summands(algebra, rng).ok()?? {
            match ideal.dimension() {
                1 => centre = centre.stacked(ideal.basis()),
                _ => summands.push(CycleSummand::new(algebra, ideal.into_basis(), rng)?),
            }
        }
        Some(Self { algebra, summands, centre })
    }

    /// `None` for a central product.
    pub fn name(&self) -> Option<Form> {
        // 1. The datum of a simple quotient holds one dimension of the centre for each factor.
        let mut cycles = Vec::new();
        let mut torus = self.centre.rows();
        for summand in &self.summands {
            let cycle = summand.cycle?;
            if summand.expected == Expected::Simple {
                torus = torus.checked_sub(cycle.length)?;
            }
            cycles.push(cycle);
        }

        // 2. G2 is read as A3(2) while the centre has room for its whole cycle.
        cycles.order();
        for cycle in &mut cycles {
            if cycle.factor == G2 && cycle.length <= torus {
                cycle.factor = PSL4;
                torus -= cycle.length;
            }
        }
        cycles.order();
        if torus > 0 {
            cycles.push(Cycle::split(DirectFactor::Torus(torus)));
        }
        Form::direct(cycles).ok()
    }

    /// A certified isomorphism. `None` proves nothing.
    pub fn onto(&self, other: &Self, rng: &mut Random) -> Option<Matrix<F>> {
        if (self.algebra.dimension(), self.centre.rows()) != (other.algebra.dimension(), other.centre.rows()) {
            return None;
        }
        let (mut basis, mut images) = (self.centre.clone(), other.centre.clone());
        let mut free: Vec<&CycleSummand<F>> = other.summands.iter().collect();
        for summand in &self.summands {
            let (place, found) = (0..free.len()).find_map(|i| Some((i, summand.onto(free[i], rng)?)))?;
            free.remove(place);
            basis = basis.stacked(&summand.rows);
            images = images.stacked(&found);
        }
        basis.solve_right(&images).filter(|map| is_isomorphism(self.algebra, other.algebra, map))
    }
}
