//! Root, Weyl, torus and diagram elements of the Chevalley group, on the basis of the standard algebra.
//!
//! The root element `x_a(t) = exp(t ad X_a)` has integer polynomials in `t` as its entries, so it exists over any field.
//! It has about as many entries off the diagonal as there are roots that add to `a`, and each is one row operation.

use std::cell::OnceCell;

use crate::base::{Buffer, monitor};
use crate::field::{Element, Field, Rational, Rationals, all_zero, zeros};
use crate::linalg::{Matrix, lattice};
use crate::roots::{RootDatum, RootSystem};

/// The root element `x_root(scalar)`, for the paper's signs.
#[derive(Clone, Debug, PartialEq)]
pub struct Letter<E> {
    pub root: usize,
    pub scalar: E,
}

/// Basis vector `from` gains `coefficient * t^power` times basis vector `to`.
struct Term {
    from: u16,
    to: u16,
    power: u8,
    coefficient: i64,
}

pub struct RootElements<'a, F: Field> {
    pub field: &'a F,
    pub datum: &'a RootDatum,
    /// For each root that has been used, its terms. A vector is the source of a term only before it is a target.
    terms: Vec<OnceCell<Buffer<Term>>>,
}

/// The value of a root on a coroot.
pub fn pairing(datum: &RootDatum, root: usize, coroot: usize) -> i64 {
    datum.root(root).iter().zip(datum.coroot(coroot)).map(|(a, b)| a * b).sum()
}

#[inline(never)]
fn terms(datum: &RootDatum, a: usize) -> Buffer<Term> {
    let system = datum.system();
    let (count, opposite) = (system.count(), system.negative(a));
    let mut terms = Buffer::default();
    let mut enter = |from: usize, to: usize, power: u8, coefficient: i64| {
        if coefficient != 0 {
            terms.push(Term { from: from as u16, to: to as u16, power, coefficient });
        }
    };
    // 1. X_-a goes to X_-a - t a^v - t^2 X_a, and h to h + t a(h) X_a.
    enter(opposite, a, 2, -1);
    for (i, &coordinate) in datum.coroot(a).iter().enumerate() {
        enter(opposite, count + i, 1, -coordinate);
    }
    for (i, &value) in datum.root(a).iter().enumerate() {
        enter(count + i, a, 1, value);
    }

    // 2. Along each other string of roots, from its start. The product of k constants is a multiple of k!.
    for start in system.constants(a) {
        let goes_on_below = system.constant(opposite, start.other()).is_some();
        if goes_on_below {
            continue;
        }
        let mut first = Some(*start);
        while let Some(step) = first {
            let (mut next, mut coefficient, mut power) = (Some(step), 1, 0);
            while let Some(up) = next {
                power += 1;
                coefficient = coefficient * up.value() / i64::from(power);
                enter(step.other(), up.sum(), power, coefficient);
                next = system.constant(a, up.sum());
            }
            first = system.constant(a, step.sum());
        }
    }
    terms
}

impl<'a, F: Field> RootElements<'a, F> {
    pub fn new(field: &'a F, datum: &'a RootDatum) -> Self {
        Self { field, datum, terms: (0..datum.system().count()).map(|_| OnceCell::new()).collect() }
    }

    fn terms_of(&self, root: usize) -> &[Term] {
        self.terms[root].get_or_init(|| terms(self.datum, root))
    }

    /// The terms of a letter, with their entries.
    fn entries(&self, letter: &Letter<F::Elem>) -> impl DoubleEndedIterator<Item = (usize, usize, F::Elem)> {
        let field = self.field;
        let square = field.mul(&letter.scalar, &letter.scalar);
        let powers = [letter.scalar.clone(), square.clone(), field.mul(&square, &letter.scalar)];
        self.terms_of(letter.root).iter().map(move |term| {
            let entry = field.mul(&field.int(term.coefficient), &powers[usize::from(term.power) - 1]);
            (term.from.into(), term.to.into(), entry)
        })
    }

    /// Multiplies a matrix from the left by the product of the letters.
    pub fn multiply(&self, letters: &[Letter<F::Elem>], matrix: &mut Matrix<F>) {
        for letter in letters.iter().rev() {
            self.entries(letter).for_each(|(from, to, entry)| matrix.add_row(from, &entry, to));
            monitor::work(64 * matrix.cols() * self.field.cost());
        }
    }

    /// Applies the letters in turn to the vectors that are the columns of a matrix.
    #[inline(never)]
    pub fn apply(&self, letters: &[Letter<F::Elem>], columns: &mut Matrix<F>) {
        let mut rest = letters;
        while let Some(letter) = rest.first() {
            monitor::work(64 * columns.cols() * self.field.cost());
            if let Some(sign) = self.sign_of_reflection(rest) {
                self.reflect(letter.root, sign, columns);
                rest = &rest[3..];
            } else {
                self.entries(letter).rev().for_each(|(from, to, entry)| columns.add_row(to, &entry, from));
                rest = &rest[1..];
            }
        }
    }

    /// The `t` of 1 or -1 for which the letters start with `x_a(t) x_-a(-t) x_a(t)`. Most of a normal form is such triples.
    fn sign_of_reflection(&self, letters: &[Letter<F::Elem>]) -> Option<i64> {
        let [first, middle, last] = letters.first_chunk()?;
        let is_triple = first == last && middle.root == self.datum.system().negative(first.root);
        let has_sign = |&sign: &i64| first.scalar == self.field.int(sign) && middle.scalar == self.field.int(-sign);
        [1, -1].into_iter().find(|sign| is_triple && has_sign(sign))
    }

    /// Applies such a triple, which permutes the root vectors up to sign and reflects `H`.
    #[inline(never)]
    fn reflect(&self, a: usize, sign: i64, columns: &mut Matrix<F>) {
        let (field, system) = (self.field, self.datum.system());
        let count = system.count();

        // 1. Over the integers, the image of the vector with the entry b + 1 at each root b shows where each one goes.
        let mut labels: Vec<i64> = (1..=count as i64).collect();
        labels.resize(columns.rows(), 0);
        for (root, scalar) in [(a, sign), (system.negative(a), -sign), (a, sign)] {
            for term in self.terms_of(root).iter().rev() {
                let entry = term.coefficient * scalar.pow(term.power.into());
                labels[usize::from(term.to)] += entry * labels[usize::from(term.from)];
            }
        }

        // 2. The reflection has order 2, so it swaps rows.
        for (root, label) in labels[..count].iter().enumerate() {
            let source = label.unsigned_abs() as usize - 1;
            if source > root {
                columns.swap_rows(root, source);
            }
            if *label < 0 {
                columns.row_mut(root).iter_mut().for_each(|x| *x = field.neg(x));
            }
        }

        // 3. Each h goes to h - a(h) a^v.
        let nonzero = |vector: &'a [i64]| (count..).zip(vector).filter(|(_, c)| **c != 0);
        let mut values = zeros(columns.cols());
        for (row, &c) in nonzero(self.datum.root(a)) {
            field.add_scaled(&mut values, &field.int(c), columns.row(row));
        }
        for (row, &c) in nonzero(self.datum.coroot(a)) {
            field.add_scaled(columns.row_mut(row), &field.int(-c), &values);
        }
    }

    /// In characteristic 2, the action of `(x^2 - x^[2]) / 2` up to an inner derivation.
    ///
    /// That is the coefficient of `t^2` in the product of the `x_a(c_a t)` and the torus elements `h_i(1 + c_i t)`, for
    /// the coordinates `c` of `x`.
    #[inline(never)]
    pub fn divided_square(&self, x: &[F::Elem]) -> Matrix<F> {
        let (field, count, d) = (self.field, self.datum.system().count(), x.len());
        // The coefficients of t and of t^2 in the product so far.
        let (mut linear, mut quadratic) = (Matrix::zero(field, d, d), Matrix::zero(field, d, d));

        // 1. The torus elements, which are diagonal.
        for root in 0..count {
            for (c, &value) in x[count..].iter().zip(self.datum.root(root)) {
                let first = field.mul(c, &field.int(value));
                let second = field.mul(&field.mul(c, c), &field.int(value * (value - 1) / 2));
                let gain = field.add(&second, &field.mul(&first, &linear[(root, root)]));
                quadratic[(root, root)] = field.add(&quadratic[(root, root)], &gain);
                linear[(root, root)] = field.add(&linear[(root, root)], &first);
            }
        }

        // 2. Each root element in turn, from the left.
        for (root, c) in x[..count].iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            let terms = terms(self.datum, root);
            let of_power = |power: u8, scalar: F::Elem| {
                let entry = move |term: &Term| field.mul(&field.int(term.coefficient), &scalar);
                let chosen = terms.iter().filter(move |term| term.power == power);
                chosen.map(move |term| (usize::from(term.from), usize::from(term.to), entry(term)))
            };
            for (from, to, entry) in of_power(1, c.clone()) {
                field.add_scaled(quadratic.row_mut(from), &entry, linear.row(to));
            }
            for (matrix, power, scalar) in [(&mut linear, 1, c.clone()), (&mut quadratic, 2, field.mul(c, c))] {
                for (from, to, entry) in of_power(power, scalar) {
                    matrix[(from, to)] = field.add(&matrix[(from, to)], &entry);
                }
            }
            monitor::work(64 * d * field.cost());
        }
        quadratic
    }

    /// The Weyl element `x_a(1) x_-a(-1) x_a(1)`, which takes each `X_b` to the vector of its reflection, up to sign.
    pub fn weyl(&self, root: usize) -> [Letter<F::Elem>; 3] {
        let letter = |root: usize, scalar: i64| Letter { root, scalar: self.field.int(scalar) };
        [letter(root, 1), letter(self.datum.system().negative(root), -1), letter(root, 1)]
    }
}

/// The factor of each root vector, if those of the simple roots and of their negatives are scaled as given.
#[inline(never)]
pub fn root_scalars<F: Field>(field: &F, system: &RootSystem, simple: [&[F::Elem]; 2]) -> Vec<F::Elem> {
    let half = system.count() / 2;
    let mut scalars = Vec::new();
    for given in simple {
        let start = scalars.len();
        scalars.extend_from_slice(given);
        for root in system.rank()..half {
            let (a, b) = system.extraspecial_pair(root);
            scalars.push(field.mul(&scalars[start + a], &scalars[start + b]));
        }
    }
    scalars
}

/// The images of the root vectors, each a root and a sign, under the isomorphism that sends `X_i` and `X_-i` to those
/// of node `nodes[i]`. That must be an isomorphism of the diagrams.
pub fn root_images(source: &RootSystem, target: &RootSystem, nodes: &[usize]) -> Vec<(usize, i64)> {
    let mut images: Vec<(usize, i64)> = nodes.iter().map(|&node| (node, 1)).collect();
    for root in source.rank()..source.count() / 2 {
        let (a, b) = source.extraspecial_pair(root);
        let before = source.constant(a, b).expect("the pair has the root as its sum");
        let after = target.constant(images[a].0, images[b].0).expect("the map keeps sums");
        images.push((after.sum(), images[b].1 * after.value() / before.value()));
    }
    let negatives: Vec<_> = images.iter().map(|&(root, sign)| (target.negative(root), sign)).collect();
    [images, negatives].concat()
}

/// The maps on `Y` over Q that permute the simple coroots, and are 1 or -1 on the centre.
pub fn cartan_symmetries(rationals: &Rationals, datum: &RootDatum, nodes: &[usize]) -> [Matrix<Rationals>; 2] {
    let (l, n) = (nodes.len(), datum.rank());
    let roots = Matrix::from_fn(rationals, l, n, |i, j| Rational::Small(datum.root(i)[j]));
    let coroots = Matrix::from_fn(rationals, l, n, |i, j| Rational::Small(datum.coroot(i)[j]));
    let centre = roots.row_space().annihilator().into_basis();
    [1, -1].map(|sign| {
        let images = coroots.select_rows(nodes.iter().copied()).stacked(&centre.scaled(&rationals.int(sign)));
        coroots.clone().stacked(&centre).solve_right(&images).expect("the coroots and the centre span Y over Q")
    })
}

/// The first of those that keeps `Y`, if one does.
pub fn lattice_symmetry(rationals: &Rationals, datum: &RootDatum, nodes: &[usize]) -> Option<Matrix<Rationals>> {
    cartan_symmetries(rationals, datum, nodes).into_iter().find(lattice::is_integral)
}

/// A rational matrix over a field, unless the characteristic divides a denominator.
#[inline(never)]
pub fn over_field<F: Field>(field: &F, matrix: &Matrix<Rationals>) -> Option<Matrix<F>> {
    let mut entries = Buffer::with_capacity(matrix.entries().len());
    for x in matrix.entries() {
        let numerator = i64::try_from(&*x.numerator()).ok()?;
        let denominator = i64::try_from(x.big().denominator()).ok()?;
        let divisor = field.int(denominator);
        if divisor.is_zero() {
            return None;
        }
        entries.push(field.div(&field.int(numerator), &divisor));
    }
    Some(Matrix::new(field, matrix.rows(), matrix.cols(), entries))
}

/// The matrix that sends each root vector to a multiple of another, and acts on `H` as given.
pub fn monomial<F: Field>(images: &[(usize, F::Elem)], on_cartan: &Matrix<F>) -> Matrix<F> {
    let (count, d) = (images.len(), images.len() + on_cartan.rows());
    let mut matrix = Matrix::zero(on_cartan.field(), d, d);
    for (root, (image, factor)) in images.iter().enumerate() {
        matrix[(root, *image)] = factor.clone();
    }
    for (i, row) in on_cartan.each_row().enumerate().filter(|(_, row)| !all_zero(row)) {
        matrix.row_mut(count + i)[count..].clone_from_slice(row);
    }
    matrix
}
