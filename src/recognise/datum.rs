//! Reads the root datum off the simple roots and coroots. Section 5 of the paper, without trying candidates.
//!
//! The Cartan matrix of a component has a corank `c` over the field, which is 0 unless `p` divides its determinant.
//! In a simple group, the relations among the roots and among the coroots share `c` between them, and how they share
//! it tells the isogeny type. Where several data give one algebra, the choice is the one in `docs/conventions.md`.

use crate::base::{Result, ensure, monitor, refuse};
use crate::chevalley::{Defect, Generators};
use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::{Component, DirectFactor, Isogeny, Kind, Letter, RootDatum};

const PSL4: DirectFactor = DirectFactor::Simple(Kind::new(Letter::A, 3), Isogeny::Intermediate(2));

pub fn recognise<F: LinearAlgebra>(found: &Generators<F>) -> Result<RootDatum> {
    check_lattices(found)?;
    let (defects, n) = (found.defects(), found.roots.cols());
    let factors = found.components.iter().zip(&defects).map(|(component, &defect)| factor(found, component, defect));
    let mut factors = factors.collect::<Result<Vec<_>>>()?;
    // In characteristic 2, A3(2) is G2 plus a centre. It is chosen while H has room for that centre.
    let rank = |factors: &[DirectFactor]| factors.iter().map(|factor| factor.rank()).sum::<usize>();
    while let Some(i) = factors.iter().position(|&factor| factor == PSL4).filter(|_| rank(&factors) > n) {
        factors[i] = DirectFactor::Simple(Kind::new(Letter::G, 2), Isogeny::SimplyConnected);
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
    factors.extend((rank(&factors) < n).then(|| DirectFactor::Torus(n - rank(&factors))));
    factors.sort_unstable();
    RootDatum::product(&factors)
}

fn factor<F: LinearAlgebra>(
    found: &Generators<F>,
    Component { kind, nodes }: &Component,
    defect: Defect,
) -> Result<DirectFactor> {
    let (p, size) = (found.roots.field().characteristic() as usize, kind.determinant());
    let klein = kind.letter == Letter::D && kind.rank % 2 == 0;
    let corank = if size.is_multiple_of(p) { 1 + usize::from(klein) } else { 0 };
    let isogeny = match (defect.roots, defect.coroots) {
        (roots, 0) if roots == corank => Isogeny::SimplyConnected,
        (0, coroots) if coroots == corank => Isogeny::Adjoint,
        (0, 0) if kind.letter == Letter::A => return Ok(DirectFactor::GeneralLinear(size)),
        (1, 1) if klein => {
            // The relation is twice a weight in X: the vector weight if it involves both spin nodes.
            let relation = found.roots.select_rows(nodes.iter().copied()).kernel().into_basis();
            let vector = relation[(0, kind.rank - 1)] == relation[(0, kind.rank - 2)];
            Isogeny::Intermediate(if vector || kind.rank == 4 { 1 } else { kind.rank })
        }
        (1, 1) => Isogeny::Intermediate(if kind.letter == Letter::A { p } else { 1 }),
        _ => return glued(found),
    };
    Ok(DirectFactor::Simple(*kind, isogeny))
}

/// A relation among the roots is `p` times a vector of `X`, and one among the coroots `p` times a vector of `Y`. So
/// they have integer coefficients, and their pairing is a multiple of `p^2`. In `psl_n` it is not, unless `p^2 | n`.
fn check_lattices<F: LinearAlgebra>(found: &Generators<F>) -> Result<()> {
    let (field, p) = (found.roots.field(), found.roots.field().characteristic() as i64);
    // There are relations only if p divides the determinant of a component, so p is small here.
    let lifted = |rows: &Matrix<F>| -> Option<Vec<Vec<i64>>> {
        rows.kernel()
            .basis()
            .each_row()
            .map(|row| row.iter().map(|x| (0..p).find(|&n| field.int(n) == *x)).collect())
            .collect()
    };
    let pairing = |root: &[i64], coroot: &[i64]| -> i64 {
        let within = |Component { kind, nodes }: &Component| {
            let pairs =
                (0..kind.rank).filter(|&i| root[nodes[i]] != 0).flat_map(|i| (0..kind.rank).map(move |j| (i, j)));
            pairs.map(|(i, j)| root[nodes[i]] * kind.cartan(i, j) * coroot[nodes[j]]).sum::<i64>()
        };
        found.components.iter().map(within).sum()
    };
    let integral = |(roots, coroots): (Vec<Vec<i64>>, Vec<Vec<i64>>)| {
        roots.iter().all(|root| {
            monitor::work(4 * coroots.len() * root.len());
            coroots.iter().all(|coroot| pairing(root, coroot) % (p * p) == 0)
        })
    };
    ensure!(
        lifted(&found.roots).zip(lifted(&found.coroots)).is_some_and(integral),
        NotRecognised,
        "it has the root system {}, but in characteristic {p} no lattice has its relations among both the roots and the \
         coroots, as in a bare psl_n",
        found.root_system()
    );
    Ok(())
}

fn glued<F: LinearAlgebra, T>(found: &Generators<F>) -> Result<T> {
    refuse!(
        Unsupported,
        "the algebra has the root system {}, but it is no direct sum of simple factors, gl_n and a centre; pass its root datum, if it has one",
        found.root_system()
    )
}
