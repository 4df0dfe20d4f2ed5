//! The eigenspaces of a matrix `M`, from Krylov sequences.
//!
//! If `f = (x - a_1) ... (x - a_e)` annihilates `v`, then `v (f / (x - a_i))(M)` is an eigenvector for `a_i`. So
//! the `e` products `V, VM, VM^2, ...` of a block `V` yield vectors in every eigenspace at once. The cost is d^3
//! times the ratio of the largest multiplicity to the mean one, however many eigenvalues there are.

use rustc_hash::FxHashMap;

use super::{LinearAlgebra, Matrix, RightFactor, Subspace};
use crate::base::Random;
use crate::field::finite::factor;
use crate::field::poly::{self, Poly};
use crate::field::{Field, Finite, all_zero};

pub type Eigenspaces<F> = Vec<(<F as Field>::Elem, Subspace<F>)>;

/// Why a matrix is not diagonal in any basis.
#[derive(Debug)]
pub enum Obstruction {
    NotSemisimple,
    /// A factor of the minimal polynomial with no root in the field. `degree` is given if it is irreducible.
    Irrational {
        factor: String,
        degree: Option<usize>,
    },
    /// Over a number field, an eigenvalue modulo a place of degree 1 above this prime lies outside GF(p).
    IrrationalModulo {
        prime: u64,
    },
}

impl<F: LinearAlgebra> Matrix<F> {
    #[inline(never)]
    pub fn eigenspaces(&self, rng: &mut Random) -> Result<Eigenspaces<F>, Obstruction> {
        if !self.is_diagonal() {
            return F::diagonalise(self, rng);
        }
        // The positions of each value on the diagonal, with the values in the order in which they first appear.
        let mut groups: Vec<(&F::Elem, Vec<usize>)> = Vec::new();
        let mut group_of_value = FxHashMap::default();
        for i in 0..self.rows() {
            let value = &self[(i, i)];
            let group = *group_of_value.entry(value).or_insert(groups.len());
            if group == groups.len() {
                groups.push((value, Vec::new()));
            }
            let (_, positions) = &mut groups[group];
            positions.push(i);
        }
        let span = |positions| Subspace::spanned_by_units(self.field(), self.rows(), positions);
        Ok(groups.into_iter().map(|(value, positions)| (value.clone(), span(positions))).collect())
    }

    /// The monic `f` of least degree with `vector * f(self) = 0`.
    pub fn annihilator_of(&self, vector: &Self) -> Poly<F> {
        annihilator(&RightFactor::new(self), vector)
    }
}

#[inline(never)]
fn annihilator<F: LinearAlgebra>(matrix: &RightFactor<F>, vector: &Matrix<F>) -> Poly<F> {
    let field = vector.field();
    let mut sequence = vector.clone();
    let mut last = vector.clone();
    // A matrix with its eigenvalues in the field has no more of them than the field has elements.
    let elements = field.random_bits().exp2().round() as usize;
    loop {
        let most = if sequence.rows() <= elements { elements.min(vector.cols()) } else { vector.cols() };
        let highest_power = most.min(4 * sequence.rows());
        while sequence.rows() <= highest_power {
            last = matrix.after(&last);
            sequence.push_row(last.entries());
        }
        // The independent powers come first, and the next column of the echelon form expresses the next power.
        let echelon = sequence.transposed().row_space();
        let degree = echelon.dimension();
        if degree < sequence.rows() {
            let lower_terms = echelon.basis().each_row().map(|row| field.neg(&row[degree]));
            return lower_terms.chain([field.one()]).collect();
        }
    }
}

/// The roots of `f`, if it has as many as its degree.
#[inline(never)]
fn simple_roots<F: Finite>(field: &F, f: &[F::Elem], rng: &mut Random) -> Result<Vec<F::Elem>, Obstruction> {
    let roots = factor::roots(field, f, rng);
    if roots.len() + 1 == f.len() {
        return Ok(roots);
    }
    // The minimal polynomial is a multiple of f, so it shares a repeated or a nonlinear factor.
    if !poly::is_squarefree(field, f) {
        return Err(Obstruction::NotSemisimple);
    }
    let rootless = roots.iter().fold(f.to_vec(), |f, root| poly::without_root(field, &f, root));
    let (_, lowest_factors) = factor::lowest_degree_part(field, &rootless);
    let irreducible = &factor::factors(field, &lowest_factors, rng)[0];
    Err(Obstruction::Irrational { factor: poly::show(irreducible), degree: Some(irreducible.len() - 1) })
}

#[inline(never)]
pub(super) fn by_krylov<F: Finite>(matrix: &Matrix<F>, rng: &mut Random) -> Result<Eigenspaces<F>, Obstruction> {
    let field = matrix.field();
    let packed = RightFactor::new(matrix);
    // Over GF(2) and GF(3) nearly every element is an eigenvalue, and guessing so, with x^q - x, saves a sequence.
    let mut f = if field.small_size() <= 3 {
        let mut x_to_the_q = vec![F::Elem::default(); field.small_size() as usize];
        x_to_the_q.push(field.one());
        poly::sub(field, &x_to_the_q, &poly::x(field))
    } else {
        annihilator(&packed, &Matrix::random(field, 1, matrix.rows(), rng))
    };
    loop {
        let roots = simple_roots(field, &f, rng)?;
        match fill(matrix, &packed, &f, &roots, rng) {
            Ok(spaces) => return Ok(spaces),
            Err(survivor) => f = poly::mul(field, &f, &annihilator(&packed, &survivor)),
        }
    }
}

/// Fills the eigenspaces for the roots of `f`, or finds a nonzero vector in the image of `f(M)`.
#[inline(never)]
pub(super) fn fill<F: LinearAlgebra>(
    matrix: &Matrix<F>,
    packed: &RightFactor<F>,
    f: &[F::Elem],
    roots: &[F::Elem],
    rng: &mut Random,
) -> Result<Eigenspaces<F>, Matrix<F>> {
    let field = matrix.field();
    let size = matrix.rows();
    let count = roots.len();
    // A row for each f / (x - a_i), and a last one for f.
    let quotient = |root| [poly::without_root(field, f, root), vec![F::Elem::default()]].concat();
    let polynomials = Matrix::from_rows(field, count + 1, roots.iter().map(quotient).chain([f.to_vec()]));
    let mut spaces = vec![Subspace::zero(field, size); count];
    let missing = |spaces: &[Subspace<F>]| size - spaces.iter().map(Subspace::dimension).sum::<usize>();
    let mean_multiplicity = size / count.max(1);
    let mut height = (mean_multiplicity * 5 / 4 + 3).min(size);
    while missing(&spaces) > 0 {
        // 1. The products V, VM, VM^2, ... of a random block V, each as one long row.
        let mut block = Matrix::random(field, height, size, rng);
        let mut powers = Matrix::from_row(field, block.entries());
        for _ in 0..count {
            block = packed.after(&block);
            powers.push_row(block.entries());
        }

        // 2. The blocks V g(M) for all the polynomials g. The last, V f(M), must be zero.
        let images = polynomials.times(&powers).reshaped((count + 1) * height, size);
        let mut last_block = images.each_row().skip(count * height);
        if let Some(survivor) = last_block.find(|row| !all_zero(row)) {
            return Err(Matrix::from_row(field, survivor));
        }

        // 3. Then block i lies in eigenspace i. A space that gains all its rows may well be larger still.
        let mut growing = Vec::new();
        for (i, space) in spaces.iter_mut().enumerate() {
            let eigenvectors = images.select_rows(i * height..(i + 1) * height);
            let new = space.reduce(eigenvectors).row_space();
            if new.dimension() == height {
                growing.push(i);
            }
            let old = std::mem::replace(space, Subspace::zero(field, size));
            *space = old.merged(&new);
        }

        // 4. One or two large eigenspaces are cheaper as kernels than by more sequences.
        if growing.len() <= 2 && missing(&spaces) > 2 * height {
            for i in growing {
                spaces[i] = matrix.shifted(&roots[i]).kernel();
            }
        }
        height = height.min(missing(&spaces) + 2);
    }
    let pairs = roots.iter().cloned().zip(spaces);
    Ok(pairs.filter(|(_, space)| space.dimension() > 0).collect())
}

impl<F: Finite> Matrix<F> {
    /// The minimal polynomial, exactly: the annihilator of a random vector, enlarged until it kills the matrix.
    #[inline(never)]
    pub fn minimal_polynomial(&self, rng: &mut Random) -> Poly<F> {
        let field = self.field();
        let size = self.rows();
        let packed = RightFactor::new(self);
        let mut f = vec![field.one()];
        let mut span = Subspace::zero(field, size);
        // `span` is stable under the matrix and killed by f. Each new vector adds its Krylov sequence.
        while span.dimension() < size {
            let mut vector = Matrix::random(field, 1, size, rng);
            let g = annihilator(&packed, &vector);
            let mut sequence = Matrix::zero(field, 0, size);
            for _ in 1..g.len() {
                sequence.push_row(vector.entries());
                vector = packed.after(&vector);
            }
            let new = span.complement_in(&sequence);
            span = span.merged(&new);
            // The least common multiple of f and g.
            let (new_factor, _) = poly::div_rem(field, &g, &poly::gcd(field, &f, &g));
            f = poly::mul(field, &f, &new_factor);
        }
        f
    }

    /// Whether the matrix is diagonal over some extension field.
    pub fn is_semisimple(&self, rng: &mut Random) -> bool {
        poly::is_squarefree(self.field(), &self.minimal_polynomial(rng))
    }
}
