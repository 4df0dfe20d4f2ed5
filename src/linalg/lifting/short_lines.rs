//! The eigenlines of `lines.rs` over a number field of small degree, if they hold short integral vectors.
//!
//! The lines are lifted to a few digits at one place. Let `u` be a lift with the entry 1. The `c` for which `c u` is
//! short show as short vectors `(c, c u_i, c u_j)` of a lattice, for a few places `i, j`. Rounding gives the other
//! entries. So no denominator ever appears, and each vector is about the shortest on its line.

use dashu_int::IBig;

use super::Rounding;
use super::hensel::Hensel;
use super::lines::{self, Eigenlines};
use crate::base::Random;
use crate::field::rational::Residues;
use crate::field::source;
use crate::field::{Element, Field, Global, NumberField, Rational};
use crate::linalg::{Matrix, RightFactor, lattice};

/// Beyond this degree, reducing a lattice for each line costs more than Chinese remaindering does.
const DEGREE: usize = 4;
/// The same where only a few lines are wanted.
const DEGREE_FOR_FEW: usize = 8;
/// The entries that enter the lattice at first, and at most.
const PROBES: usize = 3;
const MOST_PROBES: usize = 6;
/// A rounded entry is taken to be right if it has this many bits fewer than a wrong one would have.
const MARGIN: usize = 5;

/// Picks distinct rows among all eigenlines at a place.
pub type Choice<'a> = &'a dyn Fn(&Matrix<Residues>) -> Vec<usize>;

#[inline(never)]
pub fn eigenlines(
    matrix: &Matrix<NumberField>,
    kernel: &Matrix<NumberField>,
    rng: &mut Random,
) -> Option<Eigenlines<NumberField>> {
    let (field, n) = (matrix.field(), matrix.field().degree());
    let count = matrix.rows() - kernel.rows();
    let packed = RightFactor::new(matrix);
    if n > DEGREE || count == 0 || !count.is_multiple_of(2) || !packed.after(kernel).is_zero() {
        return None;
    }
    let mut integral = matrix.clone();
    field.tidy(integral.entries_mut());
    let place = source::first_try(field)?;
    let (values, vectors) = lines::modular(&integral.at(&place)?, count / 2, rng)?;
    let spaces = lines::spaces(values, &vectors, &kernel.at(&place)?);

    for digits in [n, 3 * n] {
        let rounding = Rounding::new(field, &place, digits);
        let integers = integral.mapped(field.rationals(), |x| rounding.image(x).into());
        let lifted = Hensel::with_digits(&integers, &spaces, spaces.len(), digits)?;
        let short = lifted.vectors.each_row().take(count).map(|line| short_vector(field, &rounding, line));
        if let Some(rows) = short.collect::<Option<Vec<_>>>() {
            let vectors = Matrix::from_rows(field, matrix.cols(), rows.iter().map(Matrix::entries));
            // A vector that vanishes at the place could have the eigenvalue of another.
            let are_distinct = |Eigenlines { values, .. }: &Eigenlines<NumberField>| {
                (0..count).all(|i| !values[i].is_zero() && !values[..i].contains(&values[i]))
            };
            if let Some(lines) = lines::proved(&packed, vectors).filter(are_distinct) {
                return Some(lines);
            }
        }
    }
    None
}

/// A few of the lines, however long, over Q too. The rows of `kernel` may be dependent. `None` proves nothing.
#[inline(never)]
pub fn chosen_lines<F: Global>(
    matrix: &Matrix<F>,
    kernel: &Matrix<F>,
    choose: Choice,
    rng: &mut Random,
) -> Option<Matrix<F>> {
    let (field, n) = (matrix.field(), matrix.field().degree());
    if n > DEGREE_FOR_FEW {
        return None;
    }
    let mut integral = matrix.clone();
    field.tidy(integral.entries_mut());

    // 1. All lines at one place, with the chosen ones first.
    let place = source::one_random(field, kernel.entries(), rng);
    let kernel = kernel.at(&place)?;
    let pairs = Some((matrix.rows() - kernel.rank()) / 2).filter(|&pairs| pairs > 0)?;
    let (values, vectors) = lines::modular(&integral.at(&place)?, pairs, rng)?;
    let chosen = choose(&vectors);
    let order: Vec<usize> = chosen.iter().copied().chain((0..2 * pairs).filter(|i| !chosen.contains(i))).collect();
    let spaces = lines::spaces(order.iter().map(|&i| values[i]).collect(), &vectors.select_rows(order), &kernel);

    // 2. A root vector is seldom longer than the matrix's entries, and shows at about one and a half times its length.
    let bits =
        integral.entries().iter().map(|x| F::coefficients(x).iter().map(Rational::bits).max().unwrap_or(0)).max()?;
    let most_digits = n * (bits / 4 + 8);
    let packed = RightFactor::new(&integral);
    // Random combinations of the entries come first and so are the probes. They show nearly the whole denominator.
    let mixing = Matrix::random(field.rationals(), matrix.cols(), PROBES - 1, rng);
    let mut digits = 2 * n;
    while digits <= most_digits {
        let rounding = Rounding::new(field, &place, digits);
        let integers = integral
            .mapped(field.rationals(), |x| if x.is_zero() { Rational::default() } else { rounding.image(x).into() });
        let lifted = Hensel::with_digits(&integers, &spaces, chosen.len(), digits)?;
        let lines = lifted.vectors.times(&mixing).beside(&lifted.vectors);
        let short = lines.each_row().map(|line| short_vector(field, &rounding, line));
        if let Some(rows) = short.collect::<Option<Vec<_>>>()
            && let Some(lines) = lines::proved(
                &packed,
                Matrix::from_rows(field, matrix.cols(), rows.iter().map(|row| &row.entries()[mixing.cols()..])),
            )
        {
            return Some(lines.vectors);
        }
        digits *= 2;
    }
    None
}

/// A guess at a short vector, as a column, from the image of its line. Some entry of that is 1.
#[inline(never)]
fn short_vector<F: Global>(field: &F, rounding: &Rounding<F>, line: &[Rational]) -> Option<Matrix<F>> {
    let n = field.degree();
    let most_bits = (Rational::from(rounding.modulus().clone()).bits() / n).saturating_sub(MARGIN);
    let pivot = line.iter().position(|x| *x == Rational::Small(1))?;
    let others = (0..line.len()).filter(|&j| j != pivot && !line[j].is_zero());
    let mut probes: Vec<usize> = others.take(PROBES - 1).collect();
    while probes.len() < MOST_PROBES {
        let scale = rounding.image(&multiplier(field, rounding, line, &probes));
        let images: Vec<IBig> = line.iter().map(|x| &*x.numerator() * &scale).collect();
        let coefficients = rounding.coefficients(&images);
        // If the probes share a factor that the whole vector does not, some entry comes out as a fraction.
        match coefficients.entries().iter().position(|c| c.bits() > most_bits) {
            None => return Some(Matrix::unflattened(field, &coefficients)),
            Some(place) if place / n == pivot || probes.contains(&(place / n)) => return None,
            Some(place) => probes.push(place / n),
        }
    }
    None
}

/// The `c` of a shortest vector `(c, c u_i, c u_j, ...)`.
#[inline(never)]
fn multiplier<F: Global>(field: &F, rounding: &Rounding<F>, line: &[Rational], probes: &[usize]) -> F::Elem {
    let n = field.degree();
    let size = n * (probes.len() + 1);
    let mut basis = Matrix::identity(field.rationals(), size);
    for (block, &probe) in (1..).zip(probes) {
        let images: Vec<IBig> = rounding.powers().iter().map(|power| power * &*line[probe].numerator()).collect();
        let multiples = rounding.coefficients(&images);
        for j in 0..n {
            basis.row_mut(j)[block * n..][..n].clone_from_slice(multiples.row(j));
            basis.row_mut(block * n + j)[block * n..][..n].clone_from_slice(rounding.basis().row(j));
        }
    }
    F::with_coefficients(&lattice::shortened(&basis).row(0)[..n])
}
