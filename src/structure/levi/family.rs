//! Lifts all complements of a solvable ideal `I` at once, over a finite field, with the choices as variables.
//!
//! `I` acts as zero on the layers of its lower central series. So the linear equations of a layer have the same left
//! side for every complement, and only the defect depends on the choices in the layers above, as a polynomial. That
//! it has a primitive is a system of polynomial equations. Their solution is put into the lifts, and the cocycles of
//! the layer give new variables. If the series stops above zero, the variables get values, and its last term is the
//! next `I`.
//!
//! Coboundaries get variables too: in characteristic `p`, `exp(ad x)` need not exist, so that `1 + ad x` may take a
//! complement that lifts to one that does not. A failure is a proof if no solution was set aside on the way.

use super::lifting::{Corrections, Lifting};
use crate::base::Random;
use crate::field::Finite;
use crate::linalg::multivariate::{Monomial, Polynomials, Solvability, Substitution, Terms, Variable, solve};
use crate::linalg::{Matrix, RightFactor, Subspace};
use crate::module::{Cochains, Primitives, Section};
use crate::structure::interface::LeviOutcome;
use crate::structure::subalgebra::{bracket, derived_algebra};

/// How one attempt makes its choices.
#[derive(Clone, Copy)]
pub struct Strategy {
    /// The most products of two monomials that a defect may take. Beyond that, variables get random values.
    pub products: usize,
    /// As for [`solve`].
    pub wants_vertex: bool,
}

#[inline(never)]
pub fn attempt<F: Finite>(lifting: &Lifting<F>, strategy: Strategy, rng: &mut Random) -> LeviOutcome<F> {
    let mut family = Complements {
        lifting,
        strategy,
        lifts: lifting.lifts.clone(),
        layers: Vec::new(),
        corrections: Vec::new(),
        is_coboundary: Vec::new(),
        is_complete: true,
    };
    match family.lift(rng) {
        Some(()) => LeviOutcome::Found(family.lifts.row_space()),
        None if family.is_complete => LeviOutcome::Obstructed { term: None },
        None => LeviOutcome::Undecided,
    }
}

/// Complements that are subalgebras modulo a term of the series, whatever values the variables have.
struct Complements<'a, F: Finite> {
    lifting: &'a Lifting<'a, F>,
    strategy: Strategy,
    /// The lifts of the words, before the corrections.
    lifts: Matrix<F>,
    /// The layers above that term. Layer `i` has the depth `i + 1`, and a bracket adds the depths.
    layers: Vec<Section<F>>,
    /// For each of them, the coordinates of the correction of each word in turn.
    corrections: Vec<Polynomials<F>>,
    /// For each variable.
    is_coboundary: Vec<bool>,
    /// Whether each Levi subalgebra is one of them, modulo that term.
    is_complete: bool,
}

impl<F: Finite> Complements<'_, F> {
    /// `None`, here and below, if none of the complements lifts or none was found to.
    #[inline(never)]
    fn lift(&mut self, rng: &mut Random) -> Option<()> {
        let algebra = self.lifting.algebra;
        let mut term = self.lifting.series[0].clone();
        while term.dimension() > 0 {
            let (ideal, mut next) = self.narrow(term, rng)?;
            term = ideal.clone();
            while next.dimension() < term.dimension() {
                self.descend(Section::new(&next, term.basis()), rng)?;
                term = next;
                next = bracket(algebra, &ideal, &term, rng);
            }
            self.settle(rng);
        }
        Some(())
    }

    /// Makes the ideal smaller with no choice, and returns it with its derived algebra. Modulo `[I, I]`, any two
    /// complements differ by a cocycle. So all lie in the sum of one, the values of the cocycles, and `[I, I]`.
    #[inline(never)]
    fn narrow(&mut self, mut ideal: Subspace<F>, rng: &mut Random) -> Option<(Subspace<F>, Subspace<F>)> {
        let (field, s) = (self.lifting.algebra.field(), self.lifts.rows());
        while ideal.dimension() > 0 {
            let derived = derived_algebra(self.lifting.algebra, &ideal, rng);
            let layer = Section::new(&derived, ideal.basis());
            let k = layer.dimension();
            let Corrections { particular, differences } = self.lifting.corrections(&self.lifts, &layer, rng)?;
            self.lifts = particular.reshaped(s, k).times(layer.basis()).plus_scaled(&field.one(), &self.lifts);
            let count = differences.rows() * s;
            let values = differences.reshaped(count, k).row_space();
            if values.dimension() == k {
                return Some((ideal, derived));
            }
            ideal = derived.into_basis().stacked(&values.times(layer.basis())).row_space();
        }
        Some((ideal.clone(), ideal))
    }

    /// Makes the complements subalgebras modulo the bottom of the next layer.
    #[inline(never)]
    fn descend(&mut self, layer: Section<F>, rng: &mut Random) -> Option<()> {
        let Lifting { algebra, quotient, .. } = self.lifting;
        while self.products() > self.strategy.products {
            self.fix_a_variable(rng);
        }

        // 1. The coefficients of the defect span few dimensions, however many monomials it has.
        let defect = self.defect(&layer);
        let span = defect.coefficients().row_space();
        let coordinates = span.coordinates(defect.coefficients());
        let generators = self.lifting.generators(&self.lifts);
        let cochains = Cochains::new(quotient, algebra.adjoints(&generators).map(|ad| layer.induced(&ad)).collect());
        let Primitives { solvable, particular, cocycles } = cochains.primitives(span.basis(), rng);

        // 2. The correction is a primitive, wherever there is one, plus a new variable times each cocycle.
        let coboundaries = cochains.coboundaries();
        let classes = coboundaries.complement_in(&cocycles);
        let mut monomials = defect.monomials().to_vec();
        for i in 0..cocycles.rows() {
            monomials.push(Monomial::power(self.is_coboundary.len(), 1));
            self.is_coboundary.push(i < coboundaries.dimension());
        }
        let primitive = solvable.coordinates(&coordinates).times(&particular);
        let correction = primitive.stacked(coboundaries.basis()).stacked(classes.basis());
        self.corrections.push(Polynomials::new(&monomials, &correction));
        self.layers.push(layer);

        // 3. There is one where the defect vanishes modulo those that have one.
        let equations = Polynomials::new(defect.monomials(), &solvable.reduce(coordinates));
        match solve(&equations, self.strategy.wants_vertex, rng) {
            Solvability::Solved { steps, is_complete } => {
                self.is_complete &= is_complete;
                self.substitute(&steps, rng);
                Some(())
            }
            Solvability::Unsolvable => None,
            Solvability::Unknown => {
                self.is_complete = false;
                None
            }
        }
    }

    /// The products of two monomials of the corrections that the defect in the next layer takes.
    fn products(&self) -> usize {
        let sizes: Vec<usize> = self.corrections.iter().map(|correction| correction.monomials().len()).collect();
        (0..sizes.len()).map(|i| sizes[i] * sizes[..sizes.len() - i].iter().sum::<usize>()).sum()
    }

    /// The coboundaries are the least likely to matter. Among equals, the oldest variable is in the most monomials.
    #[inline(never)]
    fn fix_a_variable(&mut self, rng: &mut Random) {
        let field = self.lifting.algebra.field();
        let variables = self.corrections.iter().flat_map(Polynomials::variables);
        let variable: Option<Variable> = variables.min_by_key(|&variable| (!self.is_coboundary[variable], variable));
        match variable {
            Some(variable) => {
                self.is_complete = false;
                self.substitute(&[Substitution::constant(field, variable, &field.random(rng))], rng);
            }
            // The series is so long that even constants take more products.
            None => self.strategy.products = self.products(),
        }
    }

    /// The defect in the next layer: `[x, w]` minus the lift of that bracket, for each generator and each word.
    #[inline(never)]
    fn defect(&self, layer: &Section<F>) -> Polynomials<F> {
        let Lifting { algebra, quotient, .. } = self.lifting;
        let (field, d, s, k) = (algebra.field(), algebra.dimension(), self.lifts.rows(), layer.dimension());

        // 1. For each depth from 0, its monomials, and for each of those in turn a vector for each word.
        let one = [Monomial::default()];
        let mut parts = vec![(&one[..], self.lifts.clone())];
        for (correction, above) in self.corrections.iter().zip(&self.layers) {
            let count = correction.monomials().len() * s;
            let vectors = correction.coefficients().clone().reshaped(count, above.dimension()).times(above.basis());
            parts.push((correction.monomials(), vectors));
        }

        // 2. Two parts whose depths add up to more than that of the layer have their brackets below it.
        let projection = RightFactor::new(layer.projection());
        let mut sum = Terms::new(field, quotient.relations.len() * s * k);
        for (depth, (monomials, vectors)) in parts.iter().enumerate() {
            let projected = projection.after(vectors);
            for (generator, (&seed, relation)) in quotient.basis.seeds.iter().zip(&quotient.relations).enumerate() {
                let first = generator * s * k;
                let of_generator = Matrix::from_rows(field, d, (0..monomials.len()).map(|i| vectors.row(i * s + seed)));
                for (i, adjoint) in algebra.adjoints(&of_generator).enumerate() {
                    let lifted = relation.times(&projected.select_rows(i * s..(i + 1) * s));
                    sum.add(monomials[i].clone(), first, &field.int(-1), lifted.entries());
                    let into_layer = projection.after(&adjoint);
                    for (others, their_vectors) in parts.iter().take(parts.len() + 1 - depth) {
                        let brackets = their_vectors.times(&into_layer).reshaped(others.len(), s * k);
                        for (other, row) in others.iter().zip(brackets.each_row()) {
                            sum.add(monomials[i].times(other), first, &field.one(), row);
                        }
                    }
                }
            }
        }
        sum.total()
    }

    /// If the corrections would grow too long, all variables get values.
    #[inline(never)]
    fn substitute(&mut self, steps: &[Substitution<F>], rng: &mut Random) {
        let limit = self.strategy.products;
        let after_steps = |correction: &Polynomials<F>| {
            steps.iter().try_fold(correction.clone(), |so_far, step| so_far.substituted(step, limit))
        };
        self.corrections = self.corrections.iter().map(after_steps).collect::<Option<_>>().unwrap_or_else(|| {
            self.is_complete = false;
            let point = self.point(steps, rng);
            let value = |correction: &Polynomials<F>| {
                Polynomials::constant(correction.field(), correction.at(&point).entries())
            };
            self.corrections.iter().map(value).collect()
        });
    }

    /// The values of the variables before the steps, where they have random ones after them.
    fn point(&self, steps: &[Substitution<F>], rng: &mut Random) -> Vec<F::Elem> {
        let field = self.lifting.algebra.field();
        let mut point: Vec<F::Elem> = self.is_coboundary.iter().map(|_| field.random(rng)).collect();
        for step in steps.iter().rev() {
            point[step.variable] = step.value.at(&point).entries()[0].clone();
        }
        point
    }

    /// Takes a random one of the complements.
    fn settle(&mut self, rng: &mut Random) {
        let (field, s) = (self.lifting.algebra.field(), self.lifts.rows());
        let point = self.point(&[], rng);
        for (correction, layer) in self.corrections.drain(..).zip(self.layers.drain(..)) {
            self.is_complete &= correction.degree() == 0;
            let vectors = correction.at(&point).reshaped(s, layer.dimension()).times(layer.basis());
            self.lifts = vectors.plus_scaled(&field.one(), &self.lifts);
        }
        self.is_coboundary.clear();
    }
}
