//! The simple roots and coroots over the field: all that a Chevalley algebra remembers of its root datum.
//!
//! Up to a change of basis in `H`, they are determined by the dimension of `H` and by the linear relations among
//! the roots and among the coroots. Two root data give one Lie algebra exactly when these agree under a symmetry
//! of the diagram.

use crate::linalg::{LinearAlgebra, Matrix};
use crate::roots::{Component, Kind, Letter, RootDatum};

pub struct Generators<F: LinearAlgebra> {
    pub components: Vec<Component>,
    /// A row for each node: the values on a basis of `H`.
    pub roots: Matrix<F>,
    /// A row for each node: the coordinates in that basis.
    pub coroots: Matrix<F>,
}

/// The numbers of independent relations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Defect {
    pub roots: usize,
    pub coroots: usize,
}

impl<F: LinearAlgebra> Generators<F> {
    /// With the index of each node's root. In characteristic 2, G2 is given the three generators of `psl4`.
    pub fn of_datum(field: &F, datum: &RootDatum) -> (Self, Vec<usize>) {
        let system = datum.system();
        let (mut components, mut seeds) = (Vec::new(), Vec::new());
        for Component { mut kind, mut nodes } in system.components().iter().map(Component::normalised) {
            if kind.letter == Letter::G && field.characteristic() == 2 {
                let add_short = |root: usize| system.constant(nodes[0], root).expect("the string has length 4").sum();
                let middle = add_short(nodes[1]);
                (kind, nodes) =
                    (Kind::new(Letter::A, 3), vec![add_short(add_short(middle)), nodes[1], system.negative(middle)]);
            }
            components.push(Component { kind, nodes: (seeds.len()..seeds.len() + kind.rank).collect() });
            seeds.extend(nodes);
        }
        let reduced = |rows: fn(&RootDatum, usize) -> &[i64]| {
            Matrix::from_fn(field, seeds.len(), datum.rank(), |i, j| field.int(rows(datum, seeds[i])[j]))
        };
        (Self { components, roots: reduced(RootDatum::root), coroots: reduced(RootDatum::coroot) }, seeds)
    }

    pub fn have_their_cartan_matrix(&self) -> bool {
        let (field, l) = (self.roots.field(), self.roots.rows());
        let mut cartan = Matrix::zero(field, l, l);
        for Component { kind, nodes } in &self.components {
            for (i, j) in (0..kind.rank).flat_map(|i| (0..kind.rank).map(move |j| (i, j))) {
                cartan[(nodes[i], nodes[j])] = field.int(kind.cartan(i, j));
            }
        }
        self.roots.times(&self.coroots.transposed()) == cartan
    }

    pub fn defect(&self, nodes: &[usize]) -> Defect {
        let defect = |matrix: &Matrix<F>| nodes.len() - matrix.select_rows(nodes.iter().copied()).rank();
        Defect { roots: defect(&self.roots), coroots: defect(&self.coroots) }
    }

    pub fn defects(&self) -> Vec<Defect> {
        self.components.iter().map(|component| self.defect(&component.nodes)).collect()
    }

    /// Whether no relation involves two components, given the defects of the components.
    pub fn is_direct_sum(&self, defects: &[Defect]) -> bool {
        let sum =
            Defect { roots: defects.iter().map(|d| d.roots).sum(), coroots: defects.iter().map(|d| d.coroots).sum() };
        defects.len() <= 1 || sum == self.defect(&(0..self.roots.rows()).collect::<Vec<_>>())
    }

    /// The root system, such as `A2+G2`.
    pub fn root_system(&self) -> String {
        let kinds: Vec<String> = self.components.iter().map(|component| component.kind.to_string()).collect();
        if kinds.is_empty() { "no roots".into() } else { kinds.join("+") }
    }

    /// The generators with node `i` taken from node `nodes[i]`.
    pub fn reordered(&self, nodes: &[usize]) -> (Matrix<F>, Matrix<F>) {
        (self.roots.select_rows(nodes.iter().copied()), self.coroots.select_rows(nodes.iter().copied()))
    }
}
