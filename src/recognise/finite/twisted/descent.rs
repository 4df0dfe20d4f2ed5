//! An isomorphism between two pinned algebras that commutes with Frobenius, and so is defined over the ground field.
//!
//! Root vectors go to root vectors, by a matching of the diagrams that respects Frobenius and the relations among the
//! roots and the coroots. The maps on `H` that fit it form an affine space, and an average of conjugates is fixed.

use super::pinning::Pinning;
use crate::base::Random;
use crate::chevalley::backtrack::{self, Judge, Placement};
use crate::chevalley::elements::root_images;
use crate::chevalley::{self, Mismatch};
use crate::field::{Element, Finite};
use crate::linalg::Matrix;
use crate::recognise::finite::extension::Galois;

/// The random maps on `H` that are averaged. At least a quarter of all square matrices over a field are invertible.
const AVERAGES: usize = 400;

struct SameForm<'a, E: Finite> {
    source: &'a Pinning<E>,
    target: &'a Pinning<E>,
    /// The nodes of the source, component after component.
    order: Vec<usize>,
}

impl<E: Finite> Judge for SameForm<'_, E> {
    fn accepts(&mut self, _: usize, placement: &Placement, partners: &[usize]) -> bool {
        let (source, target, placed) = (self.source, self.target, &self.order[..partners.len()]);
        // Along the orbit of a new node, the nodes that are placed must have their partners along that of its partner.
        let follows_frobenius = |new: usize| {
            let step = |&(ours, theirs): &(usize, usize)| Some((source.symmetry[ours], target.symmetry[theirs]));
            let mut orbit = std::iter::successors(Some((placed[new], partners[new])), step).take(self.order.len() + 1);
            orbit.all(|(ours, theirs)| {
                placed.iter().position(|&node| node == ours) == partners.iter().position(|&node| node == theirs)
            })
        };
        let is_equivariant = (partners.len() - placement.nodes.len()..partners.len()).all(follows_frobenius);
        is_equivariant && source.generators.look_alike(placed, &target.generators, partners)
    }

    fn are_alike(&self, _: &Placement, _: &Placement) -> bool {
        false
    }
}

/// The matrix of the isomorphism, in the coordinates of the two bases' algebras. The root systems are isomorphic.
pub fn isomorphism<E: Finite>(
    galois: &Galois<E>,
    source: &Pinning<E>,
    target: &Pinning<E>,
    rng: &mut Random,
) -> Result<Matrix<E>, Mismatch> {
    let (ours, theirs) = (source.datum.system(), target.datum.system());
    let order: Vec<usize> = ours.components().iter().flat_map(|component| component.nodes.clone()).collect();
    let mut nodes = vec![0; order.len()];
    let partners = backtrack::search(
        ours.components(),
        theirs.components(),
        &mut SameForm { source, target, order: order.clone() },
    )?;
    order.iter().zip(partners).for_each(|(&node, partner)| nodes[node] = partner);

    let field = &galois.field;
    let on_cartan = map_on_cartan(galois, source, target, &nodes, rng).ok_or(Mismatch::Undecided)?;
    let image = |(root, sign): (usize, i64)| field.scaled(target.basis.row(root), &field.int(sign));
    let of_roots =
        Matrix::from_rows(field, target.basis.cols(), root_images(ours, theirs, &nodes).into_iter().map(image));
    let of_cartan = on_cartan.times(&target.basis.select_rows(theirs.count()..target.basis.rows()));
    source.basis.solve_right(&of_roots.stacked(&of_cartan)).ok_or(Mismatch::Undecided)
}

fn map_on_cartan<E: Finite>(
    galois: &Galois<E>,
    source: &Pinning<E>,
    target: &Pinning<E>,
    nodes: &[usize],
    rng: &mut Random,
) -> Option<Matrix<E>> {
    let field = &galois.field;
    let particular = chevalley::cartan(&source.generators, &target.generators, nodes)?;
    // Any other differs by a map that kills the coroots, and has its values in the centre.
    let killing_coroots = source.generators.coroots.row_space().annihilator().into_basis().transposed();
    let centre = target.generators.roots.row_space().annihilator().into_basis();
    let back = source.on_cartan.inverse()?;
    let conjugate = |map: &Matrix<E>| back.times(&galois.conjugate(map, 1)).times(&target.on_cartan);
    let sum_of = |first: Matrix<E>, step: &dyn Fn(&Matrix<E>) -> Matrix<E>| {
        let terms = std::iter::successors(Some(first), |term| Some(step(term))).take(galois.degree);
        terms.reduce(|sum, term| sum.plus_scaled(&field.one(), &term))
    };
    (0..AVERAGES).find_map(|_| {
        let weight = Matrix::random(field, 1, 1, rng);
        let trace = sum_of(weight.clone(), &|x| galois.conjugate(x, 1))?[(0, 0)].clone();
        let change =
            killing_coroots.times(&Matrix::random(field, killing_coroots.cols(), centre.rows(), rng)).times(&centre);
        let weighted = particular.clone().plus_scaled(&field.one(), &change).scaled(&weight[(0, 0)]);
        let average = sum_of(weighted, &conjugate)?.scaled(&field.inv(&Some(trace).filter(|trace| !trace.is_zero())?));
        (average.rank() == average.rows()).then_some(average)
    })
}
