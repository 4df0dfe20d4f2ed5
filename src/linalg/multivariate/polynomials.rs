//! A list of polynomials as a matrix of coefficients. It is also one polynomial whose coefficients are vectors.

use rustc_hash::FxHashMap;

use crate::base::{Buffer, Charge, monitor};
use crate::field::{Element, all_zero};
use crate::linalg::{LinearAlgebra, Matrix};

pub type Variable = usize;

/// Its variables in rising order, each as often as its exponent says.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Monomial(Vec<Variable>);

impl Monomial {
    pub fn power(variable: Variable, exponent: usize) -> Self {
        Self(vec![variable; exponent])
    }

    pub fn degree(&self) -> usize {
        self.0.len()
    }

    pub fn factors(&self) -> &[Variable] {
        &self.0
    }

    pub fn exponent(&self, variable: Variable) -> usize {
        self.0.iter().filter(|&&factor| factor == variable).count()
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut factors = Vec::with_capacity(self.degree() + other.degree());
        factors.extend(&self.0);
        for &factor in &other.0 {
            factors.insert(factors.partition_point(|&earlier| earlier <= factor), factor);
        }
        Self(factors)
    }

    /// The quotient by a power of a variable, which must divide it.
    pub fn without(&self, variable: Variable, exponent: usize) -> Self {
        let start = self.0.partition_point(|&factor| factor < variable);
        Self([&self.0[..start], &self.0[start + exponent..]].concat())
    }

    /// Divides by `p` the exponents of the chosen variables, which it must divide.
    pub fn root_in(&self, p: usize, is_chosen: &dyn Fn(Variable) -> bool) -> Self {
        let shortened = |run: &[Variable]| vec![run[0]; if is_chosen(run[0]) { run.len() / p } else { run.len() }];
        Self(self.0.chunk_by(PartialEq::eq).flat_map(shortened).collect())
    }
}

#[derive(Clone)]
pub struct Polynomials<F: LinearAlgebra> {
    /// They are distinct.
    monomials: Buffer<Monomial>,
    /// A row for each monomial, which is not zero, and a column for each polynomial.
    coefficients: Matrix<F>,
}

/// One polynomial, to be put in the place of a variable. It may hold that variable again.
#[derive(Clone)]
pub struct Substitution<F: LinearAlgebra> {
    pub variable: Variable,
    pub value: Polynomials<F>,
}

impl<F: LinearAlgebra> Substitution<F> {
    pub fn constant(field: &F, variable: Variable, value: &F::Elem) -> Self {
        Self { variable, value: Polynomials::constant(field, std::slice::from_ref(value)) }
    }
}

impl<F: LinearAlgebra> Polynomials<F> {
    /// From distinct monomials, with a row of coefficients for each.
    pub fn new(monomials: &[Monomial], coefficients: &Matrix<F>) -> Self {
        let occurring: Vec<usize> = (0..monomials.len()).filter(|&i| !all_zero(coefficients.row(i))).collect();
        let monomials = occurring.iter().map(|&i| monomials[i].clone()).collect();
        Self { monomials, coefficients: coefficients.select_rows(occurring) }
    }

    pub fn constant(field: &F, values: &[F::Elem]) -> Self {
        Self::new(&[Monomial::default()], &Matrix::from_row(field, values))
    }

    pub fn field(&self) -> &F {
        self.coefficients.field()
    }

    pub fn count(&self) -> usize {
        self.coefficients.cols()
    }

    pub fn monomials(&self) -> &[Monomial] {
        &self.monomials
    }

    pub fn coefficients(&self) -> &Matrix<F> {
        &self.coefficients
    }

    pub fn terms(&self) -> impl Iterator<Item = (&Monomial, &[F::Elem])> {
        self.monomials.iter().zip(self.coefficients.each_row())
    }

    pub fn degree(&self) -> usize {
        self.monomials.iter().map(Monomial::degree).max().unwrap_or(0)
    }

    /// Those that occur, in rising order.
    pub fn variables(&self) -> Vec<Variable> {
        let factors = || self.monomials.iter().flat_map(Monomial::factors);
        let mut occurs = vec![false; factors().max().map_or(0, |last| last + 1)];
        factors().for_each(|&variable| occurs[variable] = true);
        (0..occurs.len()).filter(|&variable| occurs[variable]).collect()
    }

    /// These polynomials, and after them the others.
    pub fn joined(&self, others: &Self) -> Self {
        let field = self.field();
        let mut sum = Terms::new(field, self.count() + others.count());
        for (first, part) in [(0, self), (self.count(), others)] {
            part.terms().for_each(|(monomial, row)| sum.add(monomial.clone(), first, &field.one(), row));
        }
        sum.total()
    }

    /// By Horner's rule. `None` if there are more than `limit` monomials on the way.
    #[inline(never)]
    pub fn substituted(&self, Substitution { variable, value }: &Substitution<F>, limit: usize) -> Option<Self> {
        let field = self.field();
        let exponents: Vec<usize> = self.monomials.iter().map(|monomial| monomial.exponent(*variable)).collect();
        let highest = exponents.iter().copied().max().unwrap_or(0);
        if highest == 0 {
            return Some(self.clone());
        }
        let mut so_far = Terms::new(field, self.count()).total();
        for exponent in (0..=highest).rev() {
            let mut sum = Terms::new(field, self.count());
            for (monomial, row) in so_far.terms() {
                value.terms().for_each(|(other, factor)| sum.add(monomial.times(other), 0, &factor[0], row));
                if sum.monomials.len() > limit {
                    return None;
                }
            }
            for ((monomial, row), _) in self.terms().zip(&exponents).filter(|(_, own)| **own == exponent) {
                sum.add(monomial.without(*variable, exponent), 0, &field.one(), row);
            }
            so_far = sum.total();
        }
        Some(so_far)
    }

    /// The values, as a row, where each variable `i` is `point[i]`.
    pub fn at(&self, point: &[F::Elem]) -> Matrix<F> {
        let field = self.field();
        let value = |monomial: &Monomial| monomial.0.iter().fold(field.one(), |value, &i| field.mul(&value, &point[i]));
        Matrix::from_fn(field, 1, self.monomials.len(), |_, i| value(&self.monomials[i])).times(&self.coefficients)
    }
}

/// A sum of terms that is being gathered.
pub struct Terms<F: LinearAlgebra> {
    rows: FxHashMap<Monomial, usize>,
    monomials: Buffer<Monomial>,
    coefficients: Matrix<F>,
    charges: Vec<Charge>,
}

impl<F: LinearAlgebra> Terms<F> {
    /// The monomials that one charge pays for, and the bytes for each: its place in the map, and two lists of factors.
    const CHARGED: (usize, usize) = (16, 192);

    /// For this many polynomials.
    pub fn new(field: &F, count: usize) -> Self {
        let coefficients = Matrix::zero(field, 0, count);
        Self { rows: FxHashMap::default(), monomials: Buffer::default(), coefficients, charges: Vec::new() }
    }

    /// Adds `factor * monomial * row` to the polynomials from the `first` on.
    pub fn add(&mut self, monomial: Monomial, first: usize, factor: &F::Elem, row: &[F::Elem]) {
        let field = self.coefficients.field().clone();
        monitor::work(100 + row.len() * field.cost());
        if factor.is_zero() || all_zero(row) {
            return;
        }
        let place = self.rows.get(&monomial).copied().unwrap_or_else(|| self.admit(monomial));
        field.add_scaled(&mut self.coefficients.row_mut(place)[first..][..row.len()], factor, row);
    }

    fn admit(&mut self, monomial: Monomial) -> usize {
        let (place, (count, bytes)) = (self.monomials.len(), Self::CHARGED);
        if place % count == 0 {
            self.charges.push(Charge::new(count * bytes));
        }
        self.monomials.push(monomial.clone());
        self.coefficients.push_row(&vec![F::Elem::default(); self.coefficients.cols()]);
        self.rows.insert(monomial, place);
        place
    }

    pub fn total(self) -> Polynomials<F> {
        Polynomials::new(&self.monomials, &self.coefficients)
    }
}
