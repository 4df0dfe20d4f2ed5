//! Reads the root datum off the simple roots and coroots. Section 5 of the paper, without trying candidates.
//!
//! The Cartan matrix of a component has a corank `c` over the field, which is 0 unless `p` divides its determinant.
//! In a simple group, the relations among the roots and among the coroots share `c` between them, and how they share
//! it tells the isogeny type. Where several data give one algebra, the choice is the one in `docs/conventions.md`.

use crate::base::{Result, ensure, refuse};
use crate::chevalley::{Defect, Generators};
use crate::linalg::{Linear, Subspace};
use crate::roots::{Component, Factor, Isogeny, Kind, Letter, RootDatum};

const PSL4: Factor = Factor::Simple(Kind::new(Letter::A, 3), Isogeny::Intermediate(2));

pub fn recognise<F: Linear>(found: &Generators<F>) -> Result<RootDatum> {
    let (defects, n) = (found.defects(), found.roots.cols());
    let factors = found.components.iter().zip(&defects).map(|(component, &defect)| factor(found, component, defect));
    let mut factors = factors.collect::<Result<Vec<_>>>()?;
    // In characteristic 2, A3(2) is G2 plus a centre. It is chosen while H has room for that centre.
    let rank = |factors: &[Factor]| factors.iter().map(|factor| factor.rank()).sum::<usize>();
    while let Some(i) = factors.iter().position(|&factor| factor == PSL4).filter(|_| rank(&factors) > n) {
        factors[i] = Factor::Simple(Kind::new(Letter::G, 2), Isogeny::SimplyConnected);
    }
    let semisimple_rank: usize = factors.iter().map(|factor| factor.semisimple_rank()).sum();
    ensure!(
        semisimple_rank <= n,
        NotRecognised,
        "its root system {} has rank {semisimple_rank}, but its Cartan subalgebra has only dimension {n}, as in a bare psl_n",
        found.root_system()
    );
    if !found.is_direct_sum(&defects) || rank(&factors) > n {
        return glued(found);
    }
    factors.extend((rank(&factors) < n).then(|| Factor::Torus(n - rank(&factors))));
    factors.sort_unstable();
    RootDatum::product(&factors)
}

fn factor<F: Linear>(found: &Generators<F>, Component { kind, nodes }: &Component, defect: Defect) -> Result<Factor> {
    let (p, size) = (found.roots.field().characteristic() as usize, kind.determinant());
    let klein = kind.letter == Letter::D && kind.rank % 2 == 0;
    let corank = if size.is_multiple_of(p) { 1 + usize::from(klein) } else { 0 };
    let isogeny = match (defect.roots, defect.coroots) {
        (roots, 0) if roots == corank => Isogeny::SimplyConnected,
        (0, coroots) if coroots == corank => Isogeny::Adjoint,
        (0, 0) if kind.letter == Letter::A => return Ok(Factor::GeneralLinear(size)),
        (roots, coroots) if roots + coroots < corank => return glued(found),
        (1, 1) if klein => {
            // The relations are twice a weight in X and twice a coweight in Y, and those must pair integrally.
            // Each is the vector weight if it involves both spin nodes, and otherwise a spin weight.
            let [root, coroot] =
                [&found.roots, &found.coroots].map(|rows| rows.select_rows(nodes.iter().copied()).kernel());
            let is_vector =
                |relation: &Subspace<F>| relation.basis()[(0, kind.rank - 1)] == relation.basis()[(0, kind.rank - 2)];
            let vector = is_vector(&root);
            if vector != is_vector(&coroot) || !vector && (root == coroot) != (kind.rank % 4 == 0) {
                return centreless(*kind, p);
            }
            Isogeny::Intermediate(if vector || kind.rank == 4 { 1 } else { kind.rank })
        }
        (1, 1) if size.is_multiple_of(p * p) => Isogeny::Intermediate(if kind.letter == Letter::A { p } else { 1 }),
        _ => return centreless(*kind, p),
    };
    Ok(Factor::Simple(*kind, isogeny))
}

fn centreless<T>(kind: Kind, p: usize) -> Result<T> {
    refuse!(
        NotRecognised,
        "a factor of type {kind} has lost both its centre and its outer torus, like psl_n, and in characteristic {p} no \
         lattice between the roots and weights of {kind} does that"
    )
}

fn glued<F: Linear, T>(found: &Generators<F>) -> Result<T> {
    refuse!(
        Unsupported,
        "the algebra has the root system {}, but it is no direct sum of simple factors, gl_n and a centre; pass its root datum",
        found.root_system()
    )
}
