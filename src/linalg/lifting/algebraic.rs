//! Eigenspaces over a number field.
//!
//! After clearing denominators the eigenvalues are algebraic integers. They are lifted at one place of degree 1, as
//! over Q, and recovered by rounding. Once they are known, the eigenspaces at all places match up, and Chinese
//! remaindering lifts those.
//!
//! An eigenvalue outside the field shows at about every second place or more, by Chebotarev's theorem. So more digits
//! and more places decide every matrix, with no bound on either.

use dashu_int::IBig;

use super::hensel::Hensel;
use super::remainders::try_to_solve;
use super::{Modular, Residual, Rounding};
use crate::base::Random;
use crate::field::factoring::balanced;
use crate::field::finite::factor;
use crate::field::places::{Place, SimplePlace};
use crate::field::rational::common_denominator;
use crate::field::source;
use crate::field::{Algebraic, Field, Global, NumberField, poly};
use crate::linalg::eigen::fill;
use crate::linalg::{Eigenspaces, Matrix, Obstruction, RightFactor, Subspace};

/// The places that test the matrix, and the guesses at its eigenvalues, for each attempt at lifting.
const WITNESSES: usize = 2;
/// The primes in a row that must contradict a guess which the witnesses let pass, at first. They are a fixed list, which
/// may merge true eigenvalues, so the number doubles each time.
const PATIENCE: usize = 4;

/// The eigenvalues of a random vector at a place.
struct Witness {
    place: SimplePlace,
    values: Vec<u32>,
}

#[inline(never)]
pub fn algebraic_eigenspaces(
    matrix: &Matrix<NumberField>,
    rng: &mut Random,
) -> Result<Eigenspaces<NumberField>, Obstruction> {
    let field = matrix.field();
    // For the denominator D of the modulus, D x is an algebraic integer, and so D^(n-1) Z[x] holds only such.
    let of_powers = common_denominator(field.modulus().iter()).numerator().pow(field.degree() - 1);
    let of_powers = Algebraic::Rational(of_powers.into());
    let scale = field.mul(&Algebraic::Rational(matrix.denominator()), &of_powers);
    let integral = matrix.scaled(&scale);
    // This multiple of any algebraic integer has integer coefficients.
    let conductor = field.mul(&of_powers, &Algebraic::new(&poly::derivative(field.rationals(), field.modulus())));

    let (mut digits, mut patience) = (1, PATIENCE);
    loop {
        let witnesses: Vec<Witness> = (0..WITNESSES).map(|_| witness(&integral, rng)).collect::<Result<_, _>>()?;
        for guess in guesses(&integral, &conductor, digits, rng) {
            if !witnesses.iter().all(|witness| witness.agrees_with(&guess)) {
                continue;
            }
            if let Some(spaces) = try_to_solve(field, Spaces { matrix: &integral, values: &guess, rng }, patience) {
                return Ok(guess.iter().map(|value| field.div(value, &scale)).zip(spaces).collect());
            }
            patience = patience.saturating_mul(2);
        }
        digits += (digits / 2).max(field.degree().div_ceil(4));
    }
}

/// Fails if the place proves that the matrix is diagonal in no basis.
#[inline(never)]
fn witness(matrix: &Matrix<NumberField>, rng: &mut Random) -> Result<Witness, Obstruction> {
    let (field, size) = (matrix.field(), matrix.rows());
    let place = source::one_random(field, matrix.entries(), rng);
    let reduced = matrix.at(&place).expect("the coefficients are integers");
    let f = reduced.annihilator_of(&Matrix::random(place.field(), 1, size, rng));
    let is_squarefree = poly::is_squarefree(place.field(), &f);
    if !is_squarefree && !poly::is_squarefree(field, &matrix.annihilator_of(&Matrix::random(field, 1, size, rng))) {
        return Err(Obstruction::NotSemisimple);
    }
    let values = factor::roots(place.field(), &f, rng);
    if is_squarefree && values.len() + 1 < f.len() {
        return Err(Obstruction::IrrationalModulo { prime: place.field().order() });
    }
    Ok(Witness { place, values })
}

impl Witness {
    fn agrees_with(&self, guess: &[Algebraic]) -> bool {
        let images: Vec<u32> = guess.iter().filter_map(|value| self.place.image::<NumberField>(value)).collect();
        self.values.iter().all(|value| images.contains(value))
    }
}

/// Lists that may be the eigenvalues, from this many digits at a new place.
#[inline(never)]
fn guesses(
    matrix: &Matrix<NumberField>,
    conductor: &Algebraic,
    digits: usize,
    rng: &mut Random,
) -> Vec<Vec<Algebraic>> {
    let field = matrix.field();
    let place = source::one_random(field, matrix.entries(), rng);
    let Some(Ok(modular)) = matrix.at(&place).map(|reduced| reduced.eigenspaces(rng)) else { return Vec::new() };
    let rounding = Rounding::new(field, &place, digits);
    let integers = matrix.mapped(field.rationals(), |x| rounding.image(x).into());
    let Some(lifted) = Hensel::with_digits(&integers, &modular, modular.len(), digits) else { return Vec::new() };
    let images: Vec<IBig> = lifted.values.iter().map(|value| value.numerator().into_owned()).collect();

    // Rational integers need the fewest digits, and elements outside Z[x] the most.
    let rational = images.iter().map(|image| Algebraic::Rational(balanced(image, rounding.modulus()).into())).collect();
    let integral = rounding.elements(&images).entries().to_vec();
    let factor = rounding.image(conductor);
    let multiples: Vec<IBig> = images.iter().map(|image| image * &factor).collect();
    let general = rounding.elements(&multiples).scaled(&field.inv(conductor)).entries().to_vec();
    vec![rational, integral, general]
}

/// The eigenspaces for some values that should be all the eigenvalues.
struct Spaces<'a> {
    matrix: &'a Matrix<NumberField>,
    values: &'a [Algebraic],
    rng: &'a mut Random,
}

impl Modular<NumberField> for Spaces<'_> {
    type Answer = Vec<Subspace<NumberField>>;

    fn is_rational(&self) -> bool {
        self.matrix.is_rational() && self.values.iter().all(NumberField::is_rational)
    }

    /// The echelon bases of the spaces, one below another. The shape ends with their dimensions.
    #[inline(never)]
    fn solve_at<P: Place>(&mut self, place: &P) -> Option<Residual<P::Field>> {
        let (field, size) = (place.field(), self.matrix.rows());
        let matrix = self.matrix.at(place)?;
        let roots: Vec<_> = self.values.iter().map(|value| place.image::<NumberField>(value)).collect::<Option<_>>()?;
        if (1..roots.len()).any(|i| roots[..i].contains(&roots[i])) {
            return None;
        }
        let f = poly::with_roots(field, &roots);
        let spaces = fill(&matrix, &RightFactor::new(&matrix), &f, &roots, self.rng).ok()?;
        let echelons: Vec<_> = spaces.iter().map(|(_, space)| space.basis().row_space()).collect();
        let rows = Matrix::from_rows(field, size, echelons.iter().flat_map(|space| space.basis().each_row()));
        let pivots = echelons.iter().flat_map(|space| space.pivots().iter().copied());
        let shape = pivots.chain(echelons.iter().map(Subspace::dimension)).collect();
        (spaces.len() == roots.len()).then_some(Residual { rows, shape })
    }

    /// Eigenvectors for different values are independent, so these fill the space.
    #[inline(never)]
    fn accept(&mut self, Residual { rows, shape }: Residual<NumberField>) -> Option<Self::Answer> {
        let (pivots, dimensions) = shape.split_at(rows.rows());
        let integral = rows.clone().tidied();
        let images = integral.times(self.matrix);
        let mut spaces = Vec::new();
        let mut start = 0;
        for (value, dimension) in self.values.iter().zip(dimensions) {
            let own = start..start + dimension;
            if images.select_rows(own.clone()) != integral.select_rows(own.clone()).scaled(value) {
                return None;
            }
            start = own.end;
            spaces.push(Subspace::new(rows.select_rows(own.clone()), pivots[own].to_vec()));
        }
        Some(spaces)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::places::Primes;
    use crate::field::{Rational, Rationals};
    use crate::kernels::Level;

    #[test]
    fn eigenvalues_may_merge_at_many_of_the_first_primes() {
        let field = NumberField::unchecked(&Rationals::new(Level::chosen()), [1, 0, 1].map(Rational::Small).to_vec());
        let unlucky = field.primes().take(3 * PATIENCE).map(|prime| field.int(prime.residues().order() as i64));
        let n = unlucky.fold(field.one(), |product, prime| field.mul(&product, &prime));
        // Modulo those primes this is a Jordan block.
        let matrix =
            Matrix::from_rows(&field, 2, [[field.int(0), field.one()], [field.neg(&field.mul(&n, &n)), field.int(0)]]);
        let spaces = algebraic_eigenspaces(&matrix, &mut Random::seeded(1)).unwrap();
        assert_eq!(spaces.len(), 2);
        assert!(spaces.iter().all(|(value, line)| line.basis().times(&matrix) == line.basis().clone().scaled(value)));
    }
}
