//! The simple roots and coroots over the field: all that a Chevalley algebra remembers of its root datum.
//!
//! Up to a change of basis in `H`, they are determined by the dimension of `H` and by the linear relations among
//! the roots and among the coroots. Two root data give one Lie algebra exactly when these agree under a symmetry
//! of the diagram.

use crate::field::Element;
use crate::linalg::{LinearAlgebra, Matrix, Subspace};
use crate::roots::{Component, Kind, RootDatum, Series};

pub struct Generators<F: LinearAlgebra> {
    /// Their nodes follow each other.
    pub components: Vec<Component>,
    /// A row for each node: the values on a basis of `H`.
    pub roots: Matrix<F>,
    /// A row for each node: the coordinates in that basis.
    pub coroots: Matrix<F>,
    pub root_relations: Subspace<F>,
    pub coroot_relations: Subspace<F>,
}

/// The numbers of independent relations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Defect {
    pub roots: usize,
    pub coroots: usize,
}

/// The components of a datum as a frame shows them, with roots as their nodes. In characteristic 2, G2 is `psl4`,
/// and gets the three generators of A3.
#[inline(never)]
pub fn visible_components(datum: &RootDatum, characteristic: u64) -> Vec<Component> {
    let system = datum.system();
    let visible = |component: &Component| {
        if component.kind.series != Series::G || characteristic != 2 {
            return component.normalised();
        }
        let (short, long) = (component.nodes[0], component.nodes[1]);
        let add_short = |root: usize| system.constant(short, root).expect("the string has length 4").sum();
        let middle = add_short(long);
        let nodes = vec![add_short(add_short(middle)), long, system.negative(middle)];
        Component { kind: Kind::new(Series::A, 3), nodes }
    };
    system.components().iter().map(visible).collect()
}

/// The components with new nodes 0, 1, 2, ..., and the old node that each new one stands for.
pub fn renumbered(components: &[Component]) -> (Vec<Component>, Vec<usize>) {
    let mut new_components = Vec::new();
    let mut old_nodes = Vec::new();
    for component in components {
        let first = old_nodes.len();
        old_nodes.extend(&component.nodes);
        new_components.push(Component { kind: component.kind, nodes: (first..old_nodes.len()).collect() });
    }
    (new_components, old_nodes)
}

impl<F: LinearAlgebra> Generators<F> {
    pub fn new(components: Vec<Component>, roots: Matrix<F>, coroots: Matrix<F>) -> Self {
        Self { root_relations: roots.kernel(), coroot_relations: coroots.kernel(), components, roots, coroots }
    }

    /// The nodes are those of [`visible_components`], in order.
    pub fn of_datum(field: &F, datum: &RootDatum) -> Self {
        let (components, nodes) = renumbered(&visible_components(datum, field.characteristic()));
        let roots = Matrix::from_fn(field, nodes.len(), datum.rank(), |i, j| field.int(datum.root(nodes[i])[j]));
        let coroots = Matrix::from_fn(field, nodes.len(), datum.rank(), |i, j| field.int(datum.coroot(nodes[i])[j]));
        Self::new(components, roots, coroots)
    }

    /// The nodes are the simple roots of the datum, in every characteristic.
    pub fn of_simple_roots(field: &F, datum: &RootDatum) -> Self {
        let (l, n) = (datum.system().rank(), datum.rank());
        let roots = Matrix::from_fn(field, l, n, |i, j| field.int(datum.root(i)[j]));
        let coroots = Matrix::from_fn(field, l, n, |i, j| field.int(datum.coroot(i)[j]));
        Self::new(datum.system().components().to_vec(), roots, coroots)
    }

    /// Whether some of our nodes and as many of the other's have the same relations among their roots and coroots.
    pub fn look_alike(&self, ours: &[usize], other: &Self, theirs: &[usize]) -> bool {
        let relations =
            |(roots, coroots): (Matrix<F>, Matrix<F>)| [roots, coroots].map(|rows| rows.transposed().row_space());
        !self.has_relations() && !other.has_relations()
            || relations(self.reordered(ours)) == relations(other.reordered(theirs))
    }

    /// The generators of some of the components, on the same `H`.
    pub fn restricted(&self, components: &[Component]) -> Self {
        let (components, nodes) = renumbered(components);
        let (roots, coroots) = self.reordered(&nodes);
        Self::new(components, roots, coroots)
    }

    pub fn field(&self) -> &F {
        self.roots.field()
    }

    /// The dimension of `H`.
    pub fn rank(&self) -> usize {
        self.roots.cols()
    }

    pub fn node_count(&self) -> usize {
        self.roots.rows()
    }

    #[inline(never)]
    pub fn have_their_cartan_matrix(&self) -> bool {
        let field = self.field();
        let mut cartan = Matrix::zero(field, self.node_count(), self.node_count());
        for Component { kind, nodes } in &self.components {
            for i in 0..kind.rank {
                for j in 0..kind.rank {
                    cartan[(nodes[i], nodes[j])] = field.int(kind.cartan(i, j));
                }
            }
        }
        self.roots.times(&self.coroots.transposed()) == cartan
    }

    pub fn has_relations(&self) -> bool {
        self.root_relations.dimension() + self.coroot_relations.dimension() > 0
    }

    /// The relations that involve this component alone.
    pub fn defect(&self, component: &Component) -> Defect {
        if !self.has_relations() {
            return Defect { roots: 0, coroots: 0 };
        }
        let (roots, coroots) = self.reordered(&component.nodes);
        Defect { roots: roots.rows() - roots.rank(), coroots: coroots.rows() - coroots.rank() }
    }

    /// The finest partition of the components for which the relations are sums of relations within the parts.
    ///
    /// A basis that is the identity on some columns respects every such partition. So it is enough to join the
    /// components that one of its rows involves.
    #[inline(never)]
    pub fn linked_components(&self) -> Vec<Vec<Component>> {
        let owners: Vec<usize> =
            self.components.iter().enumerate().flat_map(|(i, component)| vec![i; component.kind.rank]).collect();
        // Each component carries the number of the first one that it is known to be linked with.
        let mut labels: Vec<usize> = (0..self.components.len()).collect();
        for relation in self.root_relations.basis().each_row().chain(self.coroot_relations.basis().each_row()) {
            let mut involved = vec![false; labels.len()];
            for (node, _) in relation.iter().enumerate().filter(|(_, x)| !x.is_zero()) {
                involved[labels[owners[node]]] = true;
            }
            let first = involved.iter().position(|&is| is).expect("a relation is not zero");
            labels.iter_mut().filter(|label| involved[**label]).for_each(|label| *label = first);
        }
        let mut parts = vec![Vec::new(); labels.len()];
        for (component, label) in self.components.iter().zip(labels) {
            parts[label].push(component.clone());
        }
        parts.retain(|part| !part.is_empty());
        parts
    }

    /// The root system, such as `A2+G2`.
    pub fn root_system(&self) -> String {
        let kinds: Vec<String> = self.components.iter().map(|component| component.kind.to_string()).collect();
        if kinds.is_empty() { "no roots".into() } else { kinds.join("+") }
    }

    /// The roots and the coroots, with node `i` taken from node `nodes[i]`.
    pub fn reordered(&self, nodes: &[usize]) -> (Matrix<F>, Matrix<F>) {
        (self.roots.select_rows(nodes.iter().copied()), self.coroots.select_rows(nodes.iter().copied()))
    }
}
