//! An isomorphism between two pinned algebras that commutes with Frobenius, and so is defined over the ground field.
//!
//! Root vectors go to root vectors, by a matching of the diagrams that respects Frobenius and the relations among the
//! roots and the coroots. The maps on `H` that fit it form an affine space, and an average of conjugates is fixed.

use super::pinning::{Pinning, sum_of_iterates};
use crate::base::Random;
use crate::chevalley::backtrack::{self, Judge, Placement};
use crate::chevalley::elements::root_images;
use crate::chevalley::{self, Mismatch};
use crate::field::Finite;
use crate::linalg::Matrix;
use crate::linalg::extension::Galois;

/// The random maps on `H` that are averaged. At least a quarter of all square matrices over a field are invertible.
const AVERAGES: usize = 400;

struct SameForm<'a, E: Finite> {
    source: &'a Pinning<E>,
    target: &'a Pinning<E>,
    /// The nodes of the source, component after component.
    order: Vec<usize>,
}

impl<E: Finite> Judge for SameForm<'_, E> {
    #[inline(never)]
    fn accepts(&mut self, _: usize, placement: &Placement, partners: &[usize]) -> bool {
        let (source, target, placed) = (self.source, self.target, &self.order[..partners.len()]);
        // Along the orbit of a new node, the nodes that are placed must have their partners along that of its partner.
        let follows_frobenius = |new: usize| {
            let (mut ours, mut theirs) = (placed[new], partners[new]);
            for _ in 0..=self.order.len() {
                let our_place = placed.iter().position(|&node| node == ours);
                let their_place = partners.iter().position(|&node| node == theirs);
                if our_place != their_place {
                    return false;
                }
                ours = source.symmetry[ours];
                theirs = target.symmetry[theirs];
            }
            true
        };
        let is_equivariant = (partners.len() - placement.nodes.len()..partners.len()).all(follows_frobenius);
        is_equivariant && source.generators.look_alike(placed, &target.generators, partners)
    }

    fn are_alike(&self, _: &Placement, _: &Placement) -> bool {
        false
    }
}

/// The matrix of the isomorphism, in the coordinates of the two bases' algebras. The root systems are isomorphic.
#[inline(never)]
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
    for (&node, partner) in order.iter().zip(partners) {
        nodes[node] = partner;
    }

    let field = &galois.field;
    let on_cartan = map_on_cartan(galois, source, target, &nodes, rng).ok_or(Mismatch::Undecided)?;
    let image = |(root, sign): (usize, i64)| field.scaled(target.basis.row(root), &field.int(sign));
    let of_roots =
        Matrix::from_rows(field, target.basis.cols(), root_images(ours, theirs, &nodes).into_iter().map(image));
    let of_cartan = on_cartan.times(&target.basis.select_rows(theirs.count()..target.basis.rows()));
    source.basis.solve_right(&of_roots.stacked(&of_cartan)).ok_or(Mismatch::Undecided)
}

#[inline(never)]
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
    for _ in 0..AVERAGES {
        // The conjugates of w f add up to a map that Frobenius fixes. Divided by the trace of w, it still fits.
        let weight = Matrix::random(field, 1, 1, rng);
        let trace = sum_of_iterates(weight.clone(), galois.degree, |x| galois.conjugate(x, 1));
        let coefficients = Matrix::random(field, killing_coroots.cols(), centre.rows(), rng);
        if trace.is_zero() {
            continue;
        }
        let change = killing_coroots.times(&coefficients).times(&centre);
        let map = particular.clone().plus_scaled(&field.one(), &change);
        let sum = sum_of_iterates(map.scaled(&weight[(0, 0)]), galois.degree, conjugate);
        let average = sum.scaled(&field.inv(&trace[(0, 0)]));
        if average.rank() == average.rows() {
            return Some(average);
        }
    }
    None
}
