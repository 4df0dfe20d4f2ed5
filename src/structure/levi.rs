//! A subalgebra that is a complement of the radical `R`, lifted along the derived series of `R`, in any characteristic.
//!
//! Let `S` be a complement that is a subalgebra modulo a term `I` of the series, and `M = I / [I, I]` the next layer.
//! Only a few generators of `S` are corrected by unknown vectors of `M`. Each further basis vector is a bracket of a
//! generator with an earlier one, and since `M` is abelian, its correction is linear in the unknowns. A span that the
//! generators keep is a subalgebra, which gives the equations. A layer of dimension `k` has about `3k` unknowns.
//!
//! In characteristic 0 the equations can always be solved. Otherwise a failure is a proof only if no earlier layer
//! left a choice.

use super::ideals::derived_series_of_ideal;
use super::section::Section;
use super::subalgebra::whole;
use super::words::{Word, Words, generating_adjoints, regrouped};
use crate::algebra::Algebra;
use crate::base::Random;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};

/// The random combinations of the relations of each generator that are tried before all of them.
const COMBINATIONS: usize = 8;

pub enum Levi<F: LinearAlgebra> {
    Found(Subspace<F>),
    /// Proved: there is none even modulo this term of the derived series of the radical, counted from 0.
    Obstructed {
        term: usize,
    },
    Undecided,
}

/// Whether the algebra is the direct sum of two subspaces.
pub fn are_complements<F: LinearAlgebra>(first: &Subspace<F>, second: &Subspace<F>) -> bool {
    let d = first.basis().cols();
    let together = first.basis().clone().stacked(second.basis());
    together.rows() == d && together.rank() == d
}

/// The search, with what all its layers share.
pub struct Lifting<'a, F: LinearAlgebra> {
    algebra: &'a Algebra<F>,
    /// The quotient by the radical.
    top: Section<F>,
    layers: Vec<Section<F>>,
    /// A basis of the quotient, from its generators.
    words: Words<F>,
    to_words: Matrix<F>,
    /// For each generator, its adjoint in that basis.
    relations: Vec<Matrix<F>>,
}

/// The corrections in one layer that make the complement a subalgebra modulo the next term. Each row holds the
/// coordinates of a correction for each basis vector of the quotient.
struct Solutions<F: LinearAlgebra> {
    particular: Matrix<F>,
    differences: Subspace<F>,
}

/// The outcome with no random choice.
pub struct Canonical<F: LinearAlgebra> {
    pub levi: Levi<F>,
    /// The pivots of all the subspaces on the way. Modulo almost all primes they are those over Q.
    pub shape: Vec<usize>,
}

impl<'a, F: LinearAlgebra> Lifting<'a, F> {
    /// `None` if the ideal is not solvable.
    pub fn new(algebra: &'a Algebra<F>, radical: &Subspace<F>, rng: &mut Random) -> Option<Self> {
        let series = derived_series_of_ideal(algebra, radical, &generating_adjoints(algebra, rng), rng);
        if series[series.len() - 1].dimension() > 0 {
            return None;
        }
        let layers = series.windows(2).map(|terms| Section::new(&terms[1], terms[0].basis())).collect();
        let top = Section::new(radical, whole(algebra).basis());
        let adjoints =
            |seeds: &Matrix<F>| algebra.adjoints(&seeds.times(top.basis())).map(|ad| top.induced(&ad)).collect();
        let words = Words::of_algebra(Subspace::zero(algebra.field(), top.dimension()), adjoints, rng);
        let to_words = words.basis.inverse().expect("the words are a basis");
        let relations = words.operators_on_words(&to_words);
        Some(Self { algebra, top, layers, words, to_words, relations })
    }

    /// Takes in each layer the solution whose coordinates vanish at the pivots of the differences.
    pub fn canonical(&self, rng: &mut Random) -> Canonical<F> {
        let mut shape = Vec::new();
        let levi = self.run(rng, |layer, complement, solutions, _| {
            shape.extend([layer.dimension(), solutions.differences.dimension()]);
            shape.extend(solutions.differences.pivots());
            let length = solutions.particular.cols();
            let present = complement.times(layer.projection()).reshaped(1, length);
            let corrected = solutions.particular.clone().plus_scaled(&self.algebra.field().one(), &present);
            solutions.differences.reduce(corrected).minus(&present)
        });
        Canonical { levi, shape }
    }

    /// The canonical choice, and then some random ones.
    pub fn search(&self, attempts: usize, rng: &mut Random) -> Levi<F> {
        let mut levi = self.canonical(rng).levi;
        for _ in 0..attempts {
            if !matches!(levi, Levi::Undecided) {
                break;
            }
            levi = self.run(rng, |_, _, solutions, rng| {
                let difference = super::random_elements(&solutions.differences, 1, rng);
                difference.plus_scaled(&self.algebra.field().one(), &solutions.particular)
            });
        }
        levi
    }

    /// `choose` picks the correction in each layer, given the complement so far.
    fn run(
        &self,
        rng: &mut Random,
        mut choose: impl FnMut(&Section<F>, &Matrix<F>, &Solutions<F>, &mut Random) -> Matrix<F>,
    ) -> Levi<F> {
        // Row i is a lift of basis vector i of the quotient.
        let mut complement = self.top.basis().clone();
        let mut had_choice = false;
        let layers = if self.top.dimension() == 0 { &[][..] } else { &self.layers };
        for (term, layer) in layers.iter().enumerate() {
            let Some(solutions) = self.solve(layer, &complement, rng) else {
                return if had_choice { Levi::Undecided } else { Levi::Obstructed { term: term + 1 } };
            };
            had_choice |= solutions.differences.dimension() > 0;
            let correction = choose(layer, &complement, &solutions, rng).reshaped(complement.rows(), layer.dimension());
            complement = complement.plus_scaled(&self.algebra.field().one(), &correction.times(layer.basis()));
        }
        Levi::Found(complement.row_space())
    }

    fn solve(&self, layer: &Section<F>, complement: &Matrix<F>, rng: &mut Random) -> Option<Solutions<F>> {
        let system = System::new(self, layer, complement);
        let (field, s) = (self.algebra.field(), self.top.dimension());

        // 1. A few combinations of the relations usually imply the others. The rest then cost little.
        let mut unknowns = Subspace::whole(field, system.unknowns + 1);
        for combinations in [Matrix::random(field, COMBINATIONS.min(s), s, rng), Matrix::identity(field, s)] {
            for generator in 0..self.relations.len() {
                let residues = unknowns.times(&system.equations(generator, &self.relations[generator], &combinations));
                if !residues.is_zero() {
                    unknowns = unknowns.with_coordinates(&residues.kernel());
                }
            }
        }

        // 2. The first unknown stands for the constant 1.
        let unknowns = unknowns.basis().row_space();
        if unknowns.pivots().first() != Some(&0) {
            return None;
        }

        // 3. From the corrections of the words to those of the basis.
        let k = layer.dimension();
        let on_basis = regrouped(&self.to_words.times(&system.corrections), k);
        let solutions = unknowns.times(&on_basis);
        let differences = solutions.select_rows(1..solutions.rows()).row_space();
        Some(Solutions { particular: solutions.select_rows([0]), differences })
    }
}

/// The vectors of one layer that depend on the unknowns. Each is a row: `k` coordinates for the constant 1, and then
/// `k` for each coordinate of the correction of each generator.
struct System<F: LinearAlgebra> {
    k: usize,
    unknowns: usize,
    /// For each word, what must be added to its lift in the complement so far.
    corrections: Matrix<F>,
    /// For each generator, its action on the layer.
    actions: Vec<Matrix<F>>,
    /// For each generator and word, by how much the bracket of their lifts misses the complement.
    defects: Vec<Matrix<F>>,
    /// For each word, its brackets with the basis of the layer, one after another.
    brackets: Matrix<F>,
}

impl<F: LinearAlgebra> System<F> {
    fn new(lifting: &Lifting<F>, layer: &Section<F>, complement: &Matrix<F>) -> Self {
        let Lifting { algebra, words, relations, .. } = lifting;
        let (field, s, k) = (algebra.field(), complement.rows(), layer.dimension());
        let lifts = words.basis.times(complement);
        let (mut actions, mut defects) = (Vec::new(), Vec::new());
        for (adjoint, relation) in algebra.adjoints(&lifts.select_rows(words.seeds.iter().copied())).zip(relations) {
            actions.push(layer.induced(&adjoint));
            defects.push(lifts.times(&adjoint).minus(&relation.times(&lifts)).times(layer.projection()));
        }
        // The layer is a module for the quotient, so the action of a word is a commutator of earlier ones.
        let mut brackets = Matrix::zero(field, 0, k * k);
        for word in &words.words {
            let negated_action = match *word {
                Word::Seed(generator) => Matrix::zero(field, k, k).minus(&actions[generator]),
                Word::Image { operator, of } => {
                    brackets.select_rows([of]).reshaped(k, k).commutator(&actions[operator])
                }
            };
            brackets.push_row(negated_action.entries());
        }
        let unknowns = actions.len() * k;
        let corrections = Matrix::zero(field, 0, (unknowns + 1) * k);
        let mut system = Self { k, unknowns, corrections, actions, defects, brackets };
        for word in &words.words {
            let correction = match *word {
                Word::Seed(generator) => {
                    let mut row = Matrix::zero(field, 1, (unknowns + 1) * k);
                    row.entries_mut()[system.block(generator)].clone_from_slice(Matrix::identity(field, k).entries());
                    row
                }
                Word::Image { operator, of } => {
                    let unit = Matrix::unit_rows(field, s, [of].into_iter());
                    system.bracket(operator, &unit, system.corrections.select_rows([of]))
                }
            };
            system.corrections.push_row(correction.entries());
        }
        system
    }

    /// The entries of a row that belong to the unknowns of one generator.
    fn block(&self, generator: usize) -> std::ops::Range<usize> {
        let start = (1 + generator * self.k) * self.k;
        start..start + self.k * self.k
    }

    /// For a generator `x + u` and some combinations `w + v` of words, where `v` is given, the part of their bracket
    /// outside the complement: the defect of `[x, w]`, plus `[u, w] + [x, v]`.
    fn bracket(&self, generator: usize, combinations: &Matrix<F>, corrections: Matrix<F>) -> Matrix<F> {
        let (field, count) = (combinations.field(), combinations.rows());
        let each_unknown = corrections.reshaped(count * (self.unknowns + 1), self.k);
        let mut sum = each_unknown.times(&self.actions[generator]).reshaped(count, (self.unknowns + 1) * self.k);
        let defects = combinations.times(&self.defects[generator]);
        let brackets = combinations.times(&self.brackets);
        for i in 0..count {
            field.add_scaled(&mut sum.row_mut(i)[..self.k], &field.one(), defects.row(i));
            field.add_scaled(&mut sum.row_mut(i)[self.block(generator)], &field.one(), brackets.row(i));
        }
        sum
    }

    /// That the generator takes these combinations of words into the corrected complement. A row for each unknown.
    fn equations(&self, generator: usize, relation: &Matrix<F>, combinations: &Matrix<F>) -> Matrix<F> {
        let found = self.bracket(generator, combinations, combinations.times(&self.corrections));
        let wanted = combinations.times(relation).times(&self.corrections);
        regrouped(&found.minus(&wanted), self.k)
    }
}
