//! The images of a Chevalley basis in a simple factor of a Chevalley algebra, and why a failure proves that it is none.
//!
//! Over the closure, such a factor is the simply connected Chevalley algebra of some type modulo its centre: the ideal
//! of the short roots, in characteristic 2 or 3, has a simply laced type of its own. So it has a frame, which the
//! reductive search finds, and the images of a Chevalley basis certify the name.
//!
//! The type "other" says that the search met evidence against a reductive algebra. Here is why it meets none in a
//! sum `S = L / Z` of such factors, for a simply connected `L` with the centre `Z`.
//!
//! 1. *Tori.* `Z` lies in every maximal torus of `L`, so a central nilpotent element is zero. If `x` is semisimple in `S`,
//!    its nilpotent part in `L` is central, so `x` is semisimple in `L`. If `[x, y]` lies in `Z` for such an `x`, then
//!    `(ad x)^2 y = 0`, and so `[x, y] = 0`. Hence the tori of `S`, their centralisers and the Engel subalgebras are the
//!    images of those of `L`. The facts (T) and (C) of `verdict/mod.rs` follow, with each subalgebra taken modulo `Z`.
//! 2. *Evidence about subalgebras.* Being abelian, of class 2 or closed under `p`-th powers passes to a quotient by `Z`. The
//!    roots vanish on `Z`, so the weight spaces are those of `L`, and none has the weight zero: that happens only in
//!    type C for `p = 2`, where `L / Z` is not simple. `S` has no radical, and `Z` is zero if `p` exceeds the dimension.
//! 3. *The frame.* Of `H` its methods read only the values of weights on coroots, which `Z` does not change, and which
//!    coroots of one weight space are proportional. That differs from `L` in three cases.
//!    - A2 for `p = 3`. All three coroots agree. `SL3` in G2 is transitive on the pairs of dual bases, up to scalars.
//!    - Dn for `p = 2` and `n` other than 4, with A3 as D3. The weight spaces, their brackets and their cells are those of
//!      the reductive `so(2n)`.
//!    - D4 for `p = 2`. There are three cells of dimension 8, on which `Spin8` in F4 acts by its three quadratic modules.
//!      The first is cut into four hyperbolic pairs. By Witt's theorem these are the weight vectors of a maximal torus
//!      of `Spin8`, and they cut the other two into the weight lines of that torus.
//!
//!    So the lines are those of a Chevalley basis, up to an automorphism, and the later stages check relations of `L`.
//! 4. *The rank.* `RootCount`, `NoLattice` and `SmallCartan` compare the torus with the rank, and fail for `S`. The first
//!    is not sought in a simple algebra. The others are sought by [`images`] only if the torus has room for the rank,
//!    which means that `Z` is zero, or that the factors are `psl4` for `p = 2`, which is G2.

use super::realise::{self, Solution};
use super::recognise::direct_factors;
use crate::algebra::Algebra;
use crate::chevalley::{Analysis, Shortcuts};
use crate::roots::{DirectFactor, Isogeny, RootDatum};
use crate::verdict::Verdict;

/// A certified homomorphism from a simply connected Chevalley algebra onto an algebra with this frame, which must be
/// a sum of simple ones.
pub fn images<F: Shortcuts>(algebra: &Algebra<F>, analysis: &Analysis<F>) -> Result<Solution<F>, Verdict> {
    // That covers psl4 in characteristic 2, which is called G2.
    if direct_factors(analysis.generators()).is_some() {
        return realise::for_own_datum(algebra, analysis);
    }
    let simply_connected = |kind| DirectFactor::Simple(kind, Isogeny::SimplyConnected);
    let factors: Vec<DirectFactor> =
        analysis.generators().components.iter().map(|c| simply_connected(c.kind)).collect();
    realise::certified(algebra, analysis, RootDatum::product(&factors)?, &analysis.covering())
}
