//! The closure over Q: modulo primes, and then lifted. Its echelon basis is far smaller than nested brackets are.
//!
//! The closure modulo a prime has at most the dimension of the true one. So a lift that holds the generators and is
//! closed under the bracket is right.

use super::{Generate, escaping_brackets, spin};
use crate::algebra::ambient::Ambient;
use crate::base::Result;
use crate::field::Rationals;
use crate::field::rational::Residues;
use crate::linalg::{Subspace, lifting};

impl Generate for Rationals {
    fn closure(ambient: &Ambient<Self>, given: &Subspace<Self>) -> Result<Subspace<Self>> {
        let mut lift = lifting::Lift::default();
        for residues in given.basis().field().residue_fields() {
            let Some((reduced_ambient, reduced)) = reduction(ambient, given, &residues) else { continue };
            let Some(added) = lift.absorb(given.basis().field(), &spin::closure(&reduced_ambient, &reduced)?) else {
                continue;
            };
            if escaping_brackets(ambient, given, &added)?.is_zero() {
                return Ok(added);
            }
        }
        lifting::out_of_primes()
    }
}

/// `None` if the prime divides a denominator.
fn reduction(
    ambient: &Ambient<Rationals>,
    given: &Subspace<Rationals>,
    residues: &Residues,
) -> Option<(Ambient<Residues>, Subspace<Residues>)> {
    let generators = Subspace::new(given.basis().reduced(residues)?, given.pivots().to_vec());
    let ambient = match ambient {
        Ambient::Matrices(size) => Ambient::Matrices(*size),
        Ambient::Algebra(algebra) => Ambient::Algebra(algebra.reduced(residues)?),
    };
    Some((ambient, generators))
}
