//! Matches the simple roots of a root datum with those of a frame, and finds `h_1, ..., h_n`.
//!
//! A matching is an isomorphism of Dynkin diagrams that respects the linear relations among roots and among
//! coroots. It takes each *cluster*, a least set of components that no relation leaves, to a cluster. To match is an
//! equivalence relation on clusters, so the first partner that fits is as good as any, and the search backtracks
//! only inside a cluster. There the problem is the equivalence of linear codes, for which no fast method is known.

use super::backtrack::{self, Judge, Placement};
use super::generators::renumbered;
use super::{Defect, Generators, Mismatch, Shortcuts};
use crate::base::Sort;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::roots::{Component, Kind};

pub struct Matching<F: LinearAlgebra> {
    /// For each node of the datum, a node of the frame.
    pub partners: Vec<usize>,
    /// Row `j` is `h_j` in the frame's basis of `H`.
    pub cartan: Matrix<F>,
}

#[inline(never)]
pub fn find<F: Shortcuts>(wanted: &Generators<F>, found: &Generators<F>) -> Result<Matching<F>, Mismatch> {
    let kinds = |generators: &Generators<F>| sorted(generators.components.iter().map(|component| component.kind));
    if wanted.rank() != found.rank() {
        return Err(Mismatch::Rank);
    }
    if kinds(wanted) != kinds(found) {
        return Err(Mismatch::RootSystem);
    }
    if wanted.components == found.components && wanted.roots == found.roots && wanted.coroots == found.coroots {
        let partners = (0..wanted.node_count()).collect();
        return Ok(Matching { partners, cartan: Matrix::identity(wanted.field(), wanted.rank()) });
    }
    let partners = match_clusters(wanted, found)?;
    if let Some(matching) = F::good_matching(wanted, found) {
        return Ok(matching);
    }
    let cartan = cartan(wanted, found, &partners).expect("generators with equal relations differ by a basis of H");
    Ok(Matching { partners, cartan })
}

fn sorted<T: Ord>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.collect();
    items.order();
    items
}

#[inline(never)]
fn match_clusters<F: LinearAlgebra>(wanted: &Generators<F>, found: &Generators<F>) -> Result<Vec<usize>, Mismatch> {
    let mut free = Cluster::all_of(found);
    let mut partners = vec![0; wanted.node_count()];
    for source in Cluster::all_of(wanted) {
        let mut outcome = Err(Mismatch::Relations);
        for (i, target) in free.iter().enumerate() {
            match source.onto(target) {
                Ok(images) => {
                    outcome = Ok((i, images));
                    break;
                }
                Err(Mismatch::Undecided) => outcome = Err(Mismatch::Undecided),
                Err(_) => {}
            }
        }
        let (i, images) = outcome?;
        let target = free.remove(i);
        for (&node, image) in source.nodes.iter().zip(images) {
            partners[node] = target.nodes[image];
        }
    }
    Ok(partners)
}

/// A cluster, with its own numbering of the nodes.
struct Cluster<F: LinearAlgebra> {
    components: Vec<Component>,
    /// The number that each node has among all the generators.
    nodes: Vec<usize>,
    /// For each component, the relations that it has alone.
    defects: Vec<Defect>,
    /// What a matching keeps, whatever it does with the nodes.
    signature: (Vec<(Kind, Defect)>, [usize; 2]),
    /// The relations among the roots and among the coroots.
    relations: [Subspace<F>; 2],
    /// Their annihilators.
    equations: [Subspace<F>; 2],
}

impl<F: LinearAlgebra> Cluster<F> {
    fn all_of(generators: &Generators<F>) -> Vec<Self> {
        generators.linked_components().iter().map(|linked| Self::new(generators, linked)).collect()
    }

    fn new(generators: &Generators<F>, linked: &[Component]) -> Self {
        let (components, nodes) = renumbered(linked);
        let defects: Vec<Defect> = linked.iter().map(|component| generators.defect(component)).collect();
        let on_nodes = |all: &Subspace<F>| all.basis().select_cols(&nodes).row_space();
        let relations = [on_nodes(&generators.root_relations), on_nodes(&generators.coroot_relations)];
        let kinds = linked.iter().map(|component| component.kind);
        let labels = sorted(kinds.zip(defects.iter().copied()));
        let signature = (labels, relations.each_ref().map(Subspace::dimension));
        let equations = relations.each_ref().map(Subspace::annihilator);
        Self { components, nodes, defects, signature, relations, equations }
    }

    /// Whether our relations become those of `target`, which has as many, when node `i` goes to `images[i]`.
    fn is_carried_to(&self, target: &Self, images: &[usize]) -> bool {
        let mut pairs = self.relations.iter().zip(&target.relations);
        pairs.all(|(ours, theirs)| ours.contains(&theirs.basis().select_cols(images)))
    }

    /// The image of each node under some matching.
    fn onto(&self, target: &Self) -> Result<Vec<usize>, Mismatch> {
        if self.signature != target.signature {
            return Err(Mismatch::Relations);
        }
        // A datum that was built from the frame has its nodes in the frame's order.
        let unmoved: Vec<usize> = (0..self.nodes.len()).collect();
        if self.components == target.components && self.is_carried_to(target, &unmoved) {
            return Ok(unmoved);
        }
        backtrack::search(&self.components, &target.components, &mut SameRelations { source: self, target })
    }
}

struct SameRelations<'a, F: LinearAlgebra> {
    source: &'a Cluster<F>,
    target: &'a Cluster<F>,
}

impl<F: LinearAlgebra> Judge for SameRelations<'_, F> {
    /// On the nodes so far, the relations must look alike on both sides, and so must their annihilators.
    #[inline(never)]
    fn accepts(&mut self, index: usize, placement: &Placement, partners: &[usize]) -> bool {
        let Self { source, target } = self;
        if source.defects[index] != target.defects[placement.component] {
            return false;
        }
        let ours = source.relations.iter().chain(&source.equations);
        let theirs = target.relations.iter().chain(&target.equations);
        ours.zip(theirs).all(|(ours, theirs)| {
            let on_placed = ours.basis().col_range(0..partners.len());
            let on_partners = theirs.basis().select_cols(partners);
            on_placed.row_space() == on_partners.row_space()
        })
    }

    /// They are alike if a symmetry of the target takes one to the other and moves no further component.
    fn are_alike(&self, one: &Placement, other: &Placement) -> bool {
        let mut images: Vec<usize> = (0..self.target.nodes.len()).collect();
        for (&from, &to) in one.nodes.iter().zip(&other.nodes) {
            images[from] = to;
            if one.component != other.component {
                images[to] = from;
            }
        }
        self.target.is_carried_to(self.target, &images)
    }
}

/// A basis of `H` that satisfies (CB2) and (CB3), in the frame's basis of `H`.
#[inline(never)]
pub fn cartan<F: LinearAlgebra>(
    wanted: &Generators<F>,
    found: &Generators<F>,
    partners: &[usize],
) -> Option<Matrix<F>> {
    let (roots, coroots) = found.reordered(partners);
    // 1. Coroots go to coroots, and the rest of the centre to the rest of the centre.
    let independent = wanted.coroots.independent_rows();
    let coroots_and_centre = |roots: &Matrix<F>, coroots: &Matrix<F>| {
        let centre = roots.row_space().annihilator().into_basis().tidied();
        let spanning = coroots.select_rows(independent.iter().copied()).stacked(&centre);
        spanning.select_rows(spanning.independent_rows())
    };
    let source = coroots_and_centre(&wanted.roots, &wanted.coroots);
    let target = coroots_and_centre(&roots, &coroots);
    if source.rows() != target.rows() {
        return None;
    }
    // 2. A complement of those goes to elements on which the roots take the same values.
    let rest = Matrix::unit_rows(wanted.field(), wanted.rank(), source.row_space().free_columns().into_iter());
    let values = wanted.roots.times(&rest.transposed());
    let images = roots.solve_right(&values)?.transposed();
    source.stacked(&rest).solve_right(&target.stacked(&images))
}
