//! A chief series over a finite field, with the kernel of the action on its factors.
//!
//! The series refines the blocks that a sparse table shows. A block is a chief factor if it is a line, or if a few
//! random elements act on it irreducibly. The Meat-axe cuts the other blocks, with elements that generate the algebra
//! modulo its kernel on them. So a large nilpotent ideal or torus adds no generators.
//!
//! What an ideal kills in a chief factor is a submodule. So the kernel of the action on a factor is the largest ideal
//! that kills any one of its vectors, which takes a single adjoint.

use std::ops::Range;

use crate::algebra::Algebra;
use crate::base::{Random, Result, ensure, monitor};
use crate::field::Finite;
use crate::linalg::{Matrix, SparseRows, Subspace};
use crate::module::{composition_series, submodule};
use crate::structure::ideals::adjoints_modulo;
use crate::structure::interface::ChiefFactor;
use crate::structure::subalgebra::{kernel_on_blocks, whole};

/// The random elements that may show a block to be irreducible.
const WITNESSES: usize = 4;

/// Linear forms on the algebra, as rows.
enum KernelForms<F: Finite> {
    /// They vanish on `x` when it kills the factor.
    All(SparseRows<F>),
    /// They vanish on `x` when it kills the factor's first vector.
    OfOneVector(Matrix<F>),
}

pub struct ChiefSeries<F: Finite> {
    /// It runs through the series from the bottom.
    pub basis: Matrix<F>,
    coordinates: Matrix<F>,
    /// The rows of the basis that each factor has.
    pub rows: Vec<Range<usize>>,
    forms: Vec<KernelForms<F>>,
    /// Of the generators. For a table that is not sparse they generate the algebra together with its centre.
    pub adjoints: Vec<Matrix<F>>,
    transposes: Vec<Matrix<F>>,
}

impl<F: Finite> ChiefSeries<F> {
    #[inline(never)]
    pub fn new(algebra: &Algebra<F>, rng: &mut Random) -> Result<Self> {
        monitor::stage(c"finding a chief series");
        let (field, d) = (algebra.field(), algebra.dimension());
        let blocks = algebra.ideal_blocks();
        let cut = |adjoints: &[Matrix<F>], block: &[usize], rng: &mut Random| {
            let on_block = |ad: &Matrix<F>| ad.select_rows(block.iter().copied()).select_cols(block);
            composition_series(field, block.len(), adjoints.iter().map(on_block).collect(), rng)
        };

        // 1. The blocks that are chief factors.
        let has_witnesses = (2..d).contains(&blocks.len());
        let elements = whole(algebra).random_elements(if has_witnesses { WITNESSES } else { 0 }, rng);
        let witnesses: Vec<Matrix<F>> = algebra.adjoints(&elements).collect();
        let mut forms_if_chief = |block: &Vec<usize>| {
            let is_chief = block.len() == 1 || has_witnesses && cut(&witnesses, block, rng).len() == 1;
            is_chief.then(|| algebra.forms_on_block(block)).flatten()
        };
        let known: Vec<Option<SparseRows<F>>> = blocks.iter().map(&mut forms_if_chief).collect();
        drop(witnesses);

        // 2. The factors of the others.
        let others: Vec<_> =
            blocks.iter().zip(&known).filter(|(_, known)| known.is_none()).map(|(b, _)| b.clone()).collect();
        let adjoints = adjoints_modulo(algebra, kernel_on_blocks(algebra, &others), rng);
        let (mut basis, mut rows, mut all_forms) = (Matrix::zero(field, 0, d), Vec::new(), Vec::new());
        for (block, mut forms) in blocks.iter().zip(known) {
            let parts =
                if forms.is_some() { vec![Matrix::identity(field, block.len())] } else { cut(&adjoints, block, rng) };
            for part in parts {
                rows.push(basis.rows()..basis.rows() + part.rows());
                basis = basis.stacked(part.row_space().spread(block, d).basis());
                all_forms.push(forms.take());
            }
        }
        let coordinates = basis.inverse().expect("the factors fill the algebra");

        // 3. The forms that are still missing.
        let firsts =
            basis.select_rows(rows.iter().zip(&all_forms).filter(|(_, all)| all.is_none()).map(|(own, _)| own.start));
        let mut of_firsts = algebra.adjoints(&firsts);
        let completed = |(own, all): (&Range<usize>, Option<SparseRows<F>>)| match all {
            Some(all) => KernelForms::All(all),
            None => {
                let adjoint = of_firsts.next().expect("each such factor has a first vector");
                KernelForms::OfOneVector(adjoint.times(&coordinates.col_range(own.clone())).transposed())
            }
        };
        let forms = rows.iter().zip(all_forms).map(completed).collect();

        // 4. The check: each generator keeps each term.
        for adjoint in &adjoints {
            let images = basis.times(adjoint).times(&coordinates);
            let keeps = |own: &Range<usize>| images.select_rows(own.clone()).col_range(own.end..d).is_zero();
            ensure!(rows.iter().all(keeps), Internal, "a term of the chief series is no ideal");
        }
        let transposes = adjoints.iter().map(Matrix::transposed).collect();
        Ok(Self { basis, coordinates, rows, forms, adjoints, transposes })
    }

    /// The linear forms that vanish on the common kernel of the actions on these factors.
    #[inline(never)]
    pub fn forms_on(&self, factors: &[usize]) -> Subspace<F> {
        let (field, d) = (self.basis.field(), self.basis.cols());
        let (mut all, mut seeds) = (SparseRows::new(field, d), Matrix::zero(field, 0, d));
        for &factor in factors {
            match &self.forms[factor] {
                KernelForms::All(forms) => all.append(forms),
                KernelForms::OfOneVector(forms) => seeds = seeds.stacked(forms),
            }
        }
        // The forms that vanish on an ideal are a submodule of the dual.
        let spun = submodule(&seeds, &self.transposes);
        let more = spun.complement_in(all.row_space().basis());
        spun.merged(&more)
    }

    /// The centre of a chief factor is an ideal, so one vector shows whether it is abelian.
    fn is_abelian(&self, factor: usize, basis: &Matrix<F>) -> bool {
        match &self.forms[factor] {
            KernelForms::All(forms) => {
                let block = basis.row_space();
                forms.each_row().flatten().all(|(column, _)| block.pivots().binary_search(column).is_err())
            }
            KernelForms::OfOneVector(forms) => forms.times(&basis.transposed()).is_zero(),
        }
    }

    /// From the bottom.
    pub fn factors(&self) -> Vec<ChiefFactor<F>> {
        let factor = |(i, rows): (usize, &Range<usize>)| {
            let basis = self.basis.select_rows(rows.clone());
            let is_abelian = rows.len() == 1 || self.is_abelian(i, &basis);
            ChiefFactor { basis, projection: (!is_abelian).then(|| self.coordinates.col_range(rows.clone())) }
        };
        self.rows.iter().enumerate().map(factor).collect()
    }
}
