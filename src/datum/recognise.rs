//! Reads the root datum off the simple roots and coroots. Section 5 of the paper, without trying candidates.
//!
//! The Cartan matrix of a component has a corank `c` over the field, which is 0 unless `p` divides its determinant.
//! In a simple group, the relations among the roots and among the coroots share `c` between them, and how they share
//! it tells the isogeny type. Where several data give one algebra, the choice is the one in `docs/conventions.md`.
//! An algebra that is no direct sum of such factors, `gl_n` and a centre gets its datum from [`Gluing`].

use super::gluing::Gluing;
use crate::base::Sort;
use crate::chevalley::{Defect, Generators};
use crate::linalg::LinearAlgebra;
use crate::roots::{Component, DirectFactor, Isogeny, Kind, RootDatum, Series};
use crate::verdict::{Evidence, Verdict};

pub const PSL4: DirectFactor = DirectFactor::Simple(Kind::new(Series::A, 3), Isogeny::Intermediate(2));
pub const G2: DirectFactor = DirectFactor::Simple(Kind::new(Series::G, 2), Isogeny::SimplyConnected);

pub fn recognise<F: LinearAlgebra>(found: &Generators<F>) -> Result<RootDatum, Verdict> {
    if found.has_relations() {
        gluing(found)?;
    }
    match direct_factors(found) {
        Some(factors) => Ok(RootDatum::product(&factors)?),
        None => central_product(found),
    }
}

fn gluing<F: LinearAlgebra>(found: &Generators<F>) -> Result<Gluing, Evidence> {
    Gluing::new(found).ok_or_else(|| Evidence::NoLattice { root_system: found.root_system() })
}

/// The factors of a direct product with these generators, sorted, if there is one.
#[inline(never)]
pub fn direct_factors<F: LinearAlgebra>(found: &Generators<F>) -> Option<Vec<DirectFactor>> {
    if found.linked_components().len() < found.components.len() {
        return None;
    }
    let mut factors: Vec<DirectFactor> =
        found.components.iter().map(|component| direct_factor(found, component)).collect::<Option<_>>()?;
    let mut rank: usize = factors.iter().map(|factor| factor.rank()).sum();
    // In characteristic 2, A3(2) is G2 plus a centre. It is chosen while H has room for that centre.
    for factor in &mut factors {
        if *factor == PSL4 && rank > found.rank() {
            *factor = G2;
            rank -= 1;
        }
    }
    let torus = found.rank().checked_sub(rank)?;
    if torus > 0 {
        factors.push(DirectFactor::Torus(torus));
    }
    factors.order();
    Some(factors)
}

/// The group that has the relations which involve this component alone, if it is simple or `GL_n`.
#[inline(never)]
pub fn direct_factor<F: LinearAlgebra>(found: &Generators<F>, component: &Component) -> Option<DirectFactor> {
    let Component { kind, nodes } = component;
    let p = found.field().characteristic() as usize;
    let has_klein_centre = kind.series == Series::D && kind.rank % 2 == 0;
    let corank = if kind.determinant().is_multiple_of(p) { 1 + usize::from(has_klein_centre) } else { 0 };
    let Defect { roots, coroots } = found.defect(component);
    let isogeny = match (roots, coroots) {
        (_, 0) if roots == corank => Isogeny::SimplyConnected,
        (0, _) if coroots == corank => Isogeny::Adjoint,
        (0, 0) if kind.series == Series::A => return Some(DirectFactor::GeneralLinear(kind.rank + 1)),
        (1, 1) if has_klein_centre => {
            // The relation is twice a weight in X: the vector weight if it involves both spin nodes.
            let relation = found.roots.select_rows(nodes.iter().copied()).kernel().into_basis();
            let is_vector = relation[(0, kind.rank - 1)] == relation[(0, kind.rank - 2)];
            Isogeny::Intermediate(if is_vector || kind.rank == 4 { 1 } else { kind.rank })
        }
        (1, 1) => Isogeny::Intermediate(if kind.series == Series::A { p } else { 1 }),
        _ => return None,
    };
    Some(DirectFactor::Simple(*kind, isogeny))
}

#[inline(never)]
fn central_product<F: LinearAlgebra>(found: &Generators<F>) -> Result<RootDatum, Verdict> {
    // 1. The least rank, if each psl4 is read as A3.
    let mut least_rank = found.node_count() + gluing(found)?.torus_rank();

    // 2. A psl4 is a direct summand, since its roots and coroots are dual. Reading it as G2 saves one dimension.
    let mut glued = Vec::new();
    for component in &found.components {
        if least_rank > found.rank() && direct_factor(found, component) == Some(PSL4) {
            least_rank -= 1;
        } else {
            glued.push(component.clone());
        }
    }
    if least_rank > found.rank() {
        let root_system = found.root_system();
        return Err(Evidence::SmallCartan { root_system, least_rank, dimension: found.rank() }.into());
    }

    // 3. The simply connected cover, with all the centre that H has room for.
    let mut cover: Vec<DirectFactor> =
        glued.iter().map(|component| DirectFactor::Simple(component.kind, Isogeny::SimplyConnected)).collect();
    cover.resize(found.components.len(), G2);
    let semisimple_rank: usize = cover.iter().map(|factor| factor.rank()).sum();
    cover.push(DirectFactor::Torus(found.rank() - semisimple_rank));
    Ok(gluing(&found.restricted(&glued))?.quotient_of(&cover)?)
}
