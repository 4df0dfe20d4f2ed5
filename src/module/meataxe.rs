//! A composition series over a finite field, by the Meat-axe of Holt and Rees, with the remedy of Ivanyos and Lux for
//! its one slow case.
//!
//! Take a random `A` in the associative algebra that the operators generate, and an irreducible factor `f` of its
//! minimal polynomial. A vector that `f(A)` kills may lie in a proper submodule. If the kernel has the degree of `f`
//! as its dimension, Norton's test decides: a proper submodule either holds that kernel, or its annihilator holds the
//! kernel of the transpose. A step costs a few d^3.

use super::section::Section;
use super::spin::submodule;
use crate::base::Random;
use crate::field::Finite;
use crate::field::finite::factor;
use crate::linalg::{Matrix, Subspace};

/// The products that are kept beside the operators, to draw random elements from.
const PRODUCTS: usize = 6;
/// The irreducible factors that are tried for one element.
const FACTORS: usize = 3;

/// A section of the module.
struct Subquotient<F: Finite> {
    /// Those that are not zero.
    operators: Vec<Matrix<F>>,
    /// Its basis, as vectors of the module.
    lifts: Matrix<F>,
}

/// From the bottom, the rows that each term adds.
#[inline(never)]
pub fn composition_series<F: Finite>(
    field: &F,
    dimension: usize,
    operators: Vec<Matrix<F>>,
    rng: &mut Random,
) -> Vec<Matrix<F>> {
    let mut series = Vec::new();
    let mut pending = vec![Subquotient { operators, lifts: Matrix::identity(field, dimension) }];
    while let Some(module) = pending.pop() {
        let size = module.lifts.rows();
        if size <= 1 || module.operators.is_empty() {
            series.extend((0..size).map(|i| module.lifts.select_rows([i])));
            continue;
        }
        match module.proper_submodule(rng) {
            Some(submodule) => {
                let quotient = Section::new(&submodule, &Matrix::identity(field, size));
                pending.push(module.induced(quotient.basis(), |operator| quotient.induced(operator)));
                pending.push(module.induced(submodule.basis(), |operator| submodule.restrict(operator)));
            }
            None => series.push(module.lifts),
        }
    }
    series
}

fn combination<F: Finite>(matrices: &[Matrix<F>], rng: &mut Random) -> Matrix<F> {
    let field = matrices[0].field();
    let zero = Matrix::zero(field, matrices[0].rows(), matrices[0].cols());
    matrices.iter().fold(zero, |sum, matrix| sum.plus_scaled(&field.random(rng), matrix))
}

impl<F: Finite> Subquotient<F> {
    fn induced(&self, basis: &Matrix<F>, induce: impl Fn(&Matrix<F>) -> Matrix<F>) -> Self {
        let lifts = basis.times(&self.lifts);
        // A line needs no operators to be irreducible.
        let operators = self.operators.iter().filter(|_| basis.rows() > 1).map(induce);
        Self { operators: operators.filter(|operator| !operator.is_zero()).collect(), lifts }
    }

    /// The submodule that a vector generates, if it is proper.
    fn generated_by(&self, vector: &Matrix<F>) -> Option<Subspace<F>> {
        let span = submodule(vector, &self.operators);
        (1..self.lifts.rows()).contains(&span.dimension()).then_some(span)
    }

    /// A proper submodule, or `None` once it is proved that there is none.
    #[inline(never)]
    fn proper_submodule(&self, rng: &mut Random) -> Option<Subspace<F>> {
        let (field, size) = (self.lifts.field(), self.lifts.rows());
        let mut pool = self.operators.clone();
        for attempt in 0.. {
            // 1. A random element, which the first time is a combination of the operators.
            let element = combination(&pool, rng);
            let polynomial = element.annihilator_of(&Matrix::random(field, 1, size, rng));

            // 2. Its irreducible factors of least degree, unless they are costly and it is early.
            let (degree, product) = factor::lowest_degree_part(field, &polynomial);
            if degree == size {
                return None;
            }
            let is_affordable = (1..=2 + attempt).contains(&degree);
            let factors = if is_affordable { factor::factors(field, &product, rng) } else { Vec::new() };
            for f in factors.iter().take(FACTORS) {
                let singular = element.evaluated(f);
                let kernel = singular.kernel();
                let random = kernel.random_elements(1, rng);
                let vector = if random.is_zero() { kernel.basis().select_rows([0]) } else { random };
                if let Some(submodule) = self.generated_by(&vector) {
                    return Some(submodule);
                }
                if kernel.dimension() == degree {
                    return self.norton(&singular);
                }
                if attempt >= PRODUCTS
                    && let Some(submodule) =
                        self.generated_by(&in_radical(&element, &singular, &combination(&pool, rng), rng))
                {
                    return Some(submodule);
                }
            }

            // 3. A new product joins the pool, or replaces an earlier one.
            let product = combination(&pool, rng).times(&combination(&pool, rng));
            match pool.get_mut(self.operators.len() + attempt % PRODUCTS) {
                Some(old) => *old = product,
                None => pool.push(product),
            }
        }
        unreachable!("the attempts do not end")
    }

    /// The second half of Norton's test, in the dual module.
    fn norton(&self, singular: &Matrix<F>) -> Option<Subspace<F>> {
        let transposes: Vec<Matrix<F>> = self.operators.iter().map(Matrix::transposed).collect();
        let span = submodule(&singular.transposed().kernel().basis().select_rows([0]), &transposes);
        (span.dimension() < self.lifts.rows()).then(|| span.annihilator())
    }
}

/// A vector `u [A, e B e]`, where `e` projects onto the generalised kernel of `singular = f(A)`. If `f` occurs once
/// in each composition factor, that commutator lies in the radical of the associative algebra.
fn in_radical<F: Finite>(a: &Matrix<F>, singular: &Matrix<F>, b: &Matrix<F>, rng: &mut Random) -> Matrix<F> {
    let space = singular.generalised_kernel();
    let dual = singular.transposed().generalised_kernel().basis().transposed();
    let inverse = space.times(&dual).inverse().expect("the two kernels are dual to each other");
    let projected = |vector: Matrix<F>| vector.times(&dual).times(&inverse).times(space.basis());
    let u = space.random_elements(1, rng);
    projected(u.times(a).times(b)).minus(&projected(u.times(b)).times(a))
}
