//! Matches the simple roots of a root datum with those of a frame, and finds `h_1, ..., h_n`.
//!
//! A matching is an isomorphism of Dynkin diagrams that respects the linear relations among roots and among
//! coroots. For a direct sum the components can be matched one by one. Otherwise the search backtracks.

use std::cell::Cell;

use super::{Defect, Generators, Shortcuts};
use crate::base::{Result, ensure, monitor, refuse};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::{Component, Kind};

/// The partial matchings that one search may look at.
const BUDGET: usize = 200_000;

pub struct Matching<F: LinearAlgebra> {
    /// For each node of the datum, a node of the frame.
    pub partners: Vec<usize>,
    /// Row `j` is `h_j` in the frame's basis of `H`.
    pub cartan: Matrix<F>,
}

pub struct Matcher<'a, F: LinearAlgebra> {
    pub wanted: &'a Generators<F>,
    pub found: &'a Generators<F>,
    /// Of `wanted` and of `found`: the type and defect of each component, and whether it is a direct sum.
    labels: [Vec<(Kind, Defect)>; 2],
    direct: [bool; 2],
    /// Pairs of matrices whose columns, one for each node, must satisfy the same relations.
    tests: Vec<[Matrix<F>; 2]>,
    budget: Cell<usize>,
}

/// Decides whether a component of the datum may go to the given nodes of the frame.
pub type Filter<'a> = &'a dyn Fn(&Component, &[usize]) -> bool;
/// Turns a complete list of partners into a matching, or rejects it.
pub type Finish<'a, F> = &'a dyn Fn(&[usize]) -> Option<Matrix<F>>;

impl<'a, F: Shortcuts> Matcher<'a, F> {
    pub fn new(wanted: &'a Generators<F>, found: &'a Generators<F>) -> Self {
        let (sides, defects) = ([wanted, found], [wanted.defects(), found.defects()]);
        let labels =
            [0, 1].map(|s| sides[s].components.iter().map(|c| c.kind).zip(defects[s].iter().copied()).collect());
        let mut tests = Vec::new();
        for pair in [sides.map(|side| &side.roots), sides.map(|side| &side.coroots)] {
            let relations = pair.map(|matrix| matrix.kernel().into_basis());
            if relations.iter().any(|relations| relations.rows() > 0) {
                tests.extend([relations, pair.map(Matrix::transposed)]);
            }
        }
        Self {
            wanted,
            found,
            labels,
            direct: [0, 1].map(|s| sides[s].is_direct_sum(&defects[s])),
            tests,
            budget: Cell::new(0),
        }
    }

    pub fn solve(&self) -> Result<Matching<F>> {
        let [wanted, found] = self.labels.clone().map(|mut labels| {
            labels.sort_unstable();
            labels
        });
        let same_roots = wanted.iter().map(|label| label.0).eq(found.iter().map(|label| label.0));
        ensure!(same_roots, WrongRootDatum, "its root system is {}", self.found.root_system());
        if wanted == found && self.direct[0] == self.direct[1] {
            let any = || self.search(&|_, _| true, &|partners| self.cartan(partners));
            if let Some(matching) = F::good_matching(self).or_else(any) {
                return Ok(matching);
            }
            ensure!(
                self.budget.get() > 0,
                GaveUp,
                "too many ways to match the factors {} were left untried",
                self.found.root_system()
            );
        }
        refuse!(WrongRootDatum, "it has the same root system, but another isogeny type")
    }

    pub fn search(&self, filter: Filter, finish: Finish<F>) -> Option<Matching<F>> {
        self.budget.set(BUDGET);
        self.extend(0, &mut Vec::new(), filter, finish)
    }

    /// The nodes of the datum's components follow each other, so `partners` grows by one component at a time.
    fn extend(
        &self,
        index: usize,
        partners: &mut Vec<usize>,
        filter: Filter,
        finish: Finish<F>,
    ) -> Option<Matching<F>> {
        let Some(component) = self.wanted.components.get(index) else {
            self.budget.set(self.budget.get().saturating_sub(BUDGET / 1000));
            return Some(Matching { cartan: finish(partners)?, partners: partners.clone() });
        };
        let start = partners.len();
        for (target, _) in
            self.found.components.iter().zip(&self.labels[1]).filter(|(_, label)| **label == self.labels[0][index])
        {
            for symmetry in if partners.contains(&target.nodes[0]) { Vec::new() } else { component.kind.symmetries() } {
                self.budget.set(self.budget.get().checked_sub(1)?);
                monitor::work(1000);
                partners.extend(symmetry.iter().map(|&i| target.nodes[i]));
                let nodes: Vec<usize> = (if self.direct[0] { start } else { 0 }..partners.len()).collect();
                let agree = |[wanted, found]: &[Matrix<F>; 2]| {
                    wanted.select_cols(&nodes).row_space() == found.select_cols(&partners[nodes[0]..]).row_space()
                };
                if filter(component, &partners[start..])
                    && self.tests.iter().all(agree)
                    && let Some(matching) = self.extend(index + 1, partners, filter, finish)
                {
                    return Some(matching);
                }
                partners.truncate(start);
            }
        }
        None
    }

    /// A basis of `H` that satisfies (CB2) and (CB3). It sends coroots to coroots, the rest of the centre to the
    /// rest of the centre, and a complement of those to elements on which the roots take the same values.
    pub fn cartan(&self, partners: &[usize]) -> Option<Matrix<F>> {
        let (roots, coroots) = self.found.reordered(partners);
        let independent = self.wanted.coroots.independent_rows();
        let adapted = |roots: &Matrix<F>, coroots: &Matrix<F>| {
            let all = coroots
                .select_rows(independent.iter().copied())
                .stacked(&roots.row_space().annihilator().into_basis().tidied());
            all.select_rows(all.independent_rows())
        };
        let (source, target) = (adapted(&self.wanted.roots, &self.wanted.coroots), adapted(&roots, &coroots));
        let rest = Matrix::unit_rows(roots.field(), roots.cols(), source.row_space().free_columns().into_iter());
        let images = roots.solve_right(&self.wanted.roots.times(&rest.transposed()))?.transposed();
        (source.rows() == target.rows()).then(|| source.stacked(&rest).solve_right(&target.stacked(&images)))?
    }
}
