//! Polynomials that vanish wherever some given ones do, found by linear algebra on their multiples, after Macaulay.

use super::polynomials::{Monomial, Polynomials, Terms, Variable};
use crate::field::poly::Poly;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The most monomials among which multiples are formed. Five quadrics in five variables need 792.
const MONOMIALS: usize = 800;

impl<F: LinearAlgebra> Polynomials<F> {
    /// A basis of their span: first of the combinations in which no `unwanted` monomial occurs, and then of the rest.
    /// Each of the rest has an unwanted monomial of its own, with the coefficient 1, and these are returned too.
    #[inline(never)]
    pub(super) fn parted(&self, unwanted: &dyn Fn(&Monomial) -> bool) -> (Self, Self, Vec<Monomial>) {
        let (mut order, wanted): (Vec<usize>, Vec<usize>) =
            (0..self.monomials().len()).partition(|&i| unwanted(&self.monomials()[i]));
        let unwanted_count = order.len();
        order.extend(wanted);
        let monomials: Vec<Monomial> = order.iter().map(|&i| self.monomials()[i].clone()).collect();
        let echelon = self.coefficients().select_rows(order).transposed().row_space();
        let rest = echelon.pivots().partition_point(|&pivot| pivot < unwanted_count);
        let part = |rows| Self::new(&monomials, &echelon.basis().select_rows(rows).transposed());
        let own = echelon.pivots()[..rest].iter().map(|&pivot| monomials[pivot].clone()).collect();
        (part(rest..echelon.dimension()), part(0..rest), own)
    }

    /// A basis of the combinations that have at most this degree.
    pub(super) fn up_to_degree(&self, degree: usize) -> Self {
        self.parted(&|monomial| monomial.degree() > degree).0
    }

    /// The derivative of each by each variable.
    pub(super) fn derivatives(&self) -> Self {
        let (field, variables) = (self.field(), self.variables());
        let mut sum = Terms::new(field, variables.len() * self.count());
        for (monomial, row) in self.terms() {
            for run in monomial.factors().chunk_by(PartialEq::eq) {
                let first = variables.partition_point(|&variable| variable < run[0]) * self.count();
                sum.add(monomial.without(run[0], 1), first, &field.int(run.len() as i64), row);
            }
        }
        sum.total()
    }
}

pub(super) enum Consequence<F: LinearAlgebra> {
    /// Polynomials of degree at most 1.
    Linear(Polynomials<F>),
    /// A monic polynomial in one variable.
    Univariate(Variable, Poly<F>),
}

/// `None` if there is none among the multiples that have few monomials. Some variable must occur in the equations.
#[inline(never)]
pub(super) fn consequence<F: LinearAlgebra>(equations: &Polynomials<F>) -> Option<Consequence<F>> {
    let variables = equations.variables();
    let mut ideal = equations.clone();
    let mut degree = equations.degree();
    // Macaulay's bound: this degree is enough if the solutions are finitely many, with none at infinity.
    let enough = variables.len() * (degree - 1) + 1;
    while degree <= enough && monomial_count(variables.len(), degree) <= MONOMIALS {
        // 1. Multiply by the variables, within the degree, until nothing is new.
        loop {
            let lower = ideal.up_to_degree(degree - 1);
            let linear = lower.up_to_degree(1);
            if linear.count() > 0 {
                return Some(Consequence::Linear(linear));
            }
            for &variable in &variables {
                let factor = Monomial::power(variable, 1);
                let monomials: Vec<Monomial> = lower.monomials().iter().map(|own| own.times(&factor)).collect();
                ideal = ideal.joined(&Polynomials::new(&monomials, lower.coefficients()));
            }
            ideal = ideal.up_to_degree(degree);
            if ideal.up_to_degree(degree - 1).count() == lower.count() {
                break;
            }
        }

        // 2. If the solutions are few, the powers of a variable soon depend on each other.
        if let Some(polynomial) = relation_of_powers(&ideal, &variables, degree) {
            return Some(Consequence::Univariate(variables[0], polynomial));
        }
        degree += 1;
    }
    None
}

/// The number of monomials of at most this degree, or any number above the limit.
fn monomial_count(variables: usize, degree: usize) -> usize {
    (1..=degree).try_fold(1, |count, i| (count <= MONOMIALS).then(|| count * (variables + i) / i)).unwrap_or(usize::MAX)
}

/// The monomials of at most this degree, with those of the highest first.
#[inline(never)]
fn all_monomials(variables: &[Variable], degree: usize) -> Vec<Monomial> {
    let mut monomials = vec![Monomial::default()];
    let mut next = 0;
    while monomials[next].degree() < degree {
        let last = monomials[next].factors().last().copied().unwrap_or(0);
        for &variable in variables.iter().filter(|&&variable| variable >= last) {
            monomials.push(monomials[next].times(&Monomial::power(variable, 1)));
        }
        next += 1;
    }
    monomials.reverse();
    monomials
}

/// A polynomial in the first variable that the `ideal` generates. Each power is reduced modulo the span of the ideal,
/// and then multiplied by the variable, which needs its degree to have fallen below `degree`.
#[inline(never)]
fn relation_of_powers<F: LinearAlgebra>(
    ideal: &Polynomials<F>,
    variables: &[Variable],
    degree: usize,
) -> Option<Poly<F>> {
    let (field, monomials) = (ideal.field(), all_monomials(variables, degree));
    let column = |monomial: &Monomial| monomials.iter().position(|other| other == monomial);
    let columns: Vec<usize> = ideal.monomials().iter().filter_map(column).collect();
    let spread = Matrix::unit_rows(field, monomials.len(), columns.into_iter());
    let span = ideal.coefficients().transposed().times(&spread).row_space();

    let lower = monomials.partition_point(|monomial| monomial.degree() == degree);
    let factor = Monomial::power(variables[0], 1);
    let products: Vec<usize> = monomials[lower..].iter().filter_map(|own| column(&own.times(&factor))).collect();
    let multiplication = Matrix::unit_rows(field, monomials.len(), products.into_iter());

    let mut power = Matrix::unit_rows(field, monomials.len(), [monomials.len() - 1].into_iter());
    let mut earlier = power.select_rows(0..0);
    let mut their_span = Subspace::zero(field, monomials.len());
    while !their_span.contains(&power) {
        if !power.col_range(0..lower).is_zero() {
            return None;
        }
        let new = their_span.complement_in(&power);
        their_span = their_span.merged(&new);
        earlier = earlier.stacked(&power);
        power = span.reduce(power.col_range(lower..monomials.len()).times(&multiplication));
    }
    let combination = earlier.solve_left(&power)?;
    Some(combination.entries().iter().map(|c| field.neg(c)).chain([field.one()]).collect())
}
