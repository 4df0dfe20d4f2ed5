//! Solves a small system of polynomial equations over a finite field of characteristic `p`, as far as it can.
//!
//! The answer is a list of substitutions after which the equations vanish identically, so that the variables which
//! are left are free. These steps lose no solution, and are taken first:
//!
//! 1. An equation of degree 1 gives a variable. So does one in which a variable occurs that is in no higher term.
//! 2. An equation that is a `p`-th power is replaced by its root.
//! 3. If some variables occur only in `p`-th powers, the others are replaced by their `p`-th powers, which permutes
//!    the field. All equations are then `p`-th powers.
//! 4. With no more variables than equations, multiples of those may give one of degree 1, or in one variable.
//!
//! Otherwise we guess. The solutions are often a cone, whose vertex is the best of them, and all derivatives vanish
//! there. The last resort is a random value for one variable. After a guess, a contradiction proves nothing.

use super::consequences::{Consequence, consequence};
use super::polynomials::{Monomial, Polynomials, Substitution, Terms, Variable};
use crate::base::Random;
use crate::field::Finite;
use crate::field::finite::factor;
use crate::linalg::Matrix;

/// The times that guessing starts afresh.
const RESTARTS: usize = 16;

pub enum Solvability<F: Finite> {
    Solved {
        /// In the order in which they are made.
        steps: Vec<Substitution<F>>,
        /// Whether they give every solution.
        is_complete: bool,
    },
    /// Proved.
    Unsolvable,
    Unknown,
}

/// With `wants_vertex`, the vertex is tried before step 4, which costs the most.
#[inline(never)]
pub fn solve<F: Finite>(equations: &Polynomials<F>, wants_vertex: bool, rng: &mut Random) -> Solvability<F> {
    let mut forced = Elimination { equations: equations.clone(), steps: Vec::new() };
    if wants_vertex
        && matches!(forced.simplify(), Deduced::Stuck)
        && let Some(steps) = forced.clone().guess(true, rng)
    {
        return Solvability::Solved { steps, is_complete: false };
    }
    match forced.deduce(rng) {
        Deduced::Solved => return Solvability::Solved { steps: forced.steps, is_complete: true },
        Deduced::Contradiction => return Solvability::Unsolvable,
        Deduced::Stuck | Deduced::OneOf(_) => {}
    }
    for _ in 0..RESTARTS {
        if let Some(steps) = forced.clone().guess(false, rng) {
            return Solvability::Solved { steps, is_complete: false };
        }
    }
    Solvability::Unknown
}

/// Where the steps that lose no solution end.
enum Deduced<F: Finite> {
    Solved,
    Contradiction,
    /// Each solution has one of these values, of which there are several.
    OneOf(Vec<Substitution<F>>),
    Stuck,
}

#[derive(Clone)]
struct Elimination<F: Finite> {
    equations: Polynomials<F>,
    steps: Vec<Substitution<F>>,
}

impl<F: Finite> Elimination<F> {
    #[inline(never)]
    fn guess(mut self, wants_vertex: bool, rng: &mut Random) -> Option<Vec<Substitution<F>>> {
        let field = self.equations.field().clone();
        while wants_vertex && let Some(nearer) = self.towards_vertex() {
            self = nearer;
        }
        loop {
            match self.deduce(rng) {
                Deduced::Solved => return Some(self.steps),
                Deduced::Contradiction => return None,
                Deduced::OneOf(mut values) => {
                    self.substitute(values.swap_remove(rng.below(values.len() as u64) as usize))
                }
                Deduced::Stuck => {
                    let variables = self.equations.variables();
                    let variable = variables[rng.below(variables.len() as u64) as usize];
                    self.substitute(Substitution::constant(&field, variable, &field.random(rng)));
                }
            }
        }
    }

    /// Adds the derivatives of the equations of least degree, unless that is seen to leave no solution. No equation
    /// is a `p`-th power, so the least degree falls.
    fn towards_vertex(&self) -> Option<Self> {
        let mut by_degree = (2..=self.equations.degree()).map(|degree| self.equations.up_to_degree(degree));
        let lowest = by_degree.find(|equations| equations.count() > 0)?;
        let mut nearer = Self { equations: self.equations.joined(&lowest.derivatives()), steps: self.steps.clone() };
        (!matches!(nearer.simplify(), Deduced::Contradiction)).then_some(nearer)
    }

    /// Steps 1 to 3.
    #[inline(never)]
    fn simplify(&mut self) -> Deduced<F> {
        loop {
            let (constants, rest, _) = self.equations.parted(&|monomial| monomial.degree() > 0);
            if constants.count() > 0 {
                return Deduced::Contradiction;
            }
            self.equations = rest;
            if self.equations.count() == 0 {
                return Deduced::Solved;
            }
            if !(self.solve_linear() || self.solve_isolated() || self.take_roots() || self.make_powers()) {
                return Deduced::Stuck;
            }
        }
    }

    /// Steps 1 to 4.
    #[inline(never)]
    fn deduce(&mut self, rng: &mut Random) -> Deduced<F> {
        let field = self.equations.field().clone();
        loop {
            match self.simplify() {
                Deduced::Stuck => {}
                end => return end,
            }
            let is_determined = self.equations.variables().len() <= self.equations.count();
            match is_determined.then(|| consequence(&self.equations)).flatten() {
                None => return Deduced::Stuck,
                Some(Consequence::Linear(linear)) => self.equations = self.equations.joined(&linear),
                Some(Consequence::Univariate(variable, polynomial)) => {
                    let roots = factor::roots(&field, &polynomial, rng);
                    let mut values: Vec<_> =
                        roots.iter().map(|root| Substitution::constant(&field, variable, root)).collect();
                    match values.len() {
                        0 => return Deduced::Contradiction,
                        1 => self.substitute(values.remove(0)),
                        _ => return Deduced::OneOf(values),
                    }
                }
            }
        }
    }

    /// The degree does not rise, since a value is linear or its variable is in no higher term.
    fn substitute(&mut self, step: Substitution<F>) {
        self.equations = self.equations.substituted(&step, usize::MAX).expect("there is no limit");
        self.steps.push(step);
    }

    /// Solves these equations for as many of the chosen variables as it can. Those must occur in no higher term.
    fn solve_for(&mut self, equations: &Polynomials<F>, is_chosen: &dyn Fn(Variable) -> bool) -> bool {
        let field = equations.field();
        let (_, solved, own) = equations.parted(&|monomial| matches!(*monomial.factors(), [x] if is_chosen(x)));
        for (i, variable) in own.iter().enumerate() {
            // The equation is `x + rest = 0`, so `x` minus the equation is the value of `x`.
            let mut value = Terms::new(field, 1);
            value.add(variable.clone(), 0, &field.one(), &[field.one()]);
            solved.terms().for_each(|(monomial, row)| value.add(monomial.clone(), 0, &field.int(-1), &row[i..=i]));
            self.substitute(Substitution { variable: variable.factors()[0], value: value.total() });
        }
        !own.is_empty()
    }

    fn solve_linear(&mut self) -> bool {
        self.solve_for(&self.equations.up_to_degree(1), &|_| true)
    }

    fn solve_isolated(&mut self) -> bool {
        let in_higher_terms = self.variables_with(&|monomial, _| monomial.degree() > 1);
        self.solve_for(&self.equations.clone(), &|variable| !in_higher_terms.contains(&variable))
    }

    /// The variables that have this property in some monomial in which they occur.
    fn variables_with(&self, property: &dyn Fn(&Monomial, Variable) -> bool) -> Vec<Variable> {
        let has_it = |&variable: &Variable| {
            let mut monomials = self.equations.monomials().iter();
            monomials.any(|monomial| monomial.factors().contains(&variable) && property(monomial, variable))
        };
        self.equations.variables().into_iter().filter(has_it).collect()
    }

    /// The characteristic, or a number above every exponent.
    fn p(&self) -> usize {
        self.equations.field().characteristic().try_into().unwrap_or(usize::MAX)
    }

    fn take_roots(&mut self) -> bool {
        let p = self.p();
        let is_power = |monomial: &Monomial| monomial.factors().iter().all(|&x| monomial.exponent(x).is_multiple_of(p));
        let (powers, rest, _) = self.equations.parted(&|monomial| !is_power(monomial));
        if powers.count() > 0 {
            self.equations = rest.joined(&self.roots(&powers, &|_| true));
        }
        powers.count() > 0
    }

    fn make_powers(&mut self) -> bool {
        let (field, p) = (self.equations.field().clone(), self.p());
        let others = self.variables_with(&|monomial, variable| !monomial.exponent(variable).is_multiple_of(p));
        if others.len() == self.equations.variables().len() {
            return false;
        }
        // Raising the others to the power `p` and taking the root leaves their exponents as they are.
        self.equations = self.roots(&self.equations, &|variable| !others.contains(&variable));
        let power = |variable| Polynomials::new(&[Monomial::power(variable, p)], &Matrix::identity(&field, 1));
        self.steps.extend(others.into_iter().map(|variable| Substitution { variable, value: power(variable) }));
        true
    }

    /// Takes the `p`-th root of each coefficient, and of the power of each chosen variable.
    fn roots(&self, polynomials: &Polynomials<F>, is_chosen: &dyn Fn(Variable) -> bool) -> Polynomials<F> {
        let field = polynomials.field();
        let exponent = field.size() / field.p();
        let monomials: Vec<_> = polynomials.monomials().iter().map(|own| own.root_in(self.p(), is_chosen)).collect();
        let old = polynomials.coefficients();
        let new = Matrix::from_fn(field, old.rows(), old.cols(), |i, j| field.power(&old[(i, j)], &exponent));
        Polynomials::new(&monomials, &new)
    }
}
