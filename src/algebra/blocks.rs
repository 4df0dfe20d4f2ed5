//! The ideals that a sparse table shows by the places of its entries alone. Each costs one pass over the entries.
//!
//! A *block* is a list of basis vectors in rising order. A table that is not sparse is taken as one block.

use super::{Algebra, Table};
use crate::base::{Buffer, Sort, monitor};
use crate::linalg::{LinearAlgebra, SparseRows};

impl<F: LinearAlgebra> Algebra<F> {
    /// The smallest blocks that span direct summands.
    pub fn summand_blocks(&self) -> Vec<Vec<usize>> {
        let Table::Sparse(table) = &*self.table else { return self.one_block() };
        // The table is alternating, so only the steps to a bracket need their reverses.
        let mut steps: Buffer<[u16; 2]> = Buffer::with_capacity(3 * table.entries().len());
        for [i, j, k] in table.entries().iter().map(|entry| entry.place) {
            steps.extend_from_slice(&[[i, j], [i, k], [k, i]]);
        }
        strong_components(self.dimension, steps)
    }

    /// The smallest blocks of which each spans an ideal together with those before it.
    pub fn ideal_blocks(&self) -> Vec<Vec<usize>> {
        let Table::Sparse(table) = &*self.table else { return self.one_block() };
        strong_components(
            self.dimension,
            table.entries().iter().map(|entry| [entry.place[0], entry.place[2]]).collect(),
        )
    }

    fn one_block(&self) -> Vec<Vec<usize>> {
        (self.dimension > 0).then(|| (0..self.dimension).collect()).into_iter().collect()
    }

    /// For one of the [`Self::ideal_blocks`] of a sparse table, linear forms that vanish on `x` exactly when it acts as
    /// zero on that block, modulo those before it.
    #[inline(never)]
    pub fn forms_on_block(&self, block: &[usize]) -> Option<SparseRows<F>> {
        let Table::Sparse(table) = &*self.table else { return None };
        let mut forms = SparseRows::new(&self.field, self.dimension);
        for &i in block {
            monitor::work(40 * table.row(i).len());
            let mut within: Buffer<_> =
                table.row(i).iter().filter(|entry| block.binary_search(&entry.k()).is_ok()).collect();
            within.order_by_number(|entry| entry.k() as u32);
            for form in within.chunk_by(|one, other| one.k() == other.k()) {
                forms.push(&mut form.iter().map(|entry| (entry.j(), entry.value.clone())));
            }
        }
        Some(forms)
    }
}

/// The classes of vertices that reach each other by these steps, after Tarjan. No step leads to a later class.
#[inline(never)]
fn strong_components(count: usize, mut steps: Buffer<[u16; 2]>) -> Vec<Vec<usize>> {
    const UNSEEN: usize = usize::MAX;
    const PLACED: usize = usize::MAX - 1;
    monitor::work(30 * steps.len());
    steps.order_by_number(|[from, _]| u32::from(*from));
    // For each vertex, the next of its steps, and the lowest place on the stack that it is known to reach.
    let mut next: Vec<usize> = (0..count).map(|v| steps.partition_point(|[from, _]| usize::from(*from) < v)).collect();
    let mut lowest = vec![UNSEEN; count];
    let (mut classes, mut stack) = (Vec::new(), Vec::new());
    for root in 0..count {
        // The vertices from the root to the present one, with their places on the stack.
        let mut path = Vec::from_iter((lowest[root] == UNSEEN).then_some((root, 0)));
        while let Some(&(vertex, place)) = path.last() {
            monitor::work(5);
            if lowest[vertex] == UNSEEN {
                lowest[vertex] = place;
                stack.push(vertex);
            }
            match steps.get(next[vertex]).map(|step| step.map(usize::from)) {
                // A step to a new vertex is looked at again when that is done.
                Some([from, to]) if from == vertex && lowest[to] == UNSEEN => path.push((to, stack.len())),
                Some([from, to]) if from == vertex => {
                    lowest[vertex] = lowest[vertex].min(lowest[to]);
                    next[vertex] += 1;
                }
                _ => {
                    path.pop();
                    if lowest[vertex] == place {
                        let mut class = stack.split_off(place);
                        class.iter().for_each(|&member| lowest[member] = PLACED);
                        class.order();
                        classes.push(class);
                    }
                }
            }
        }
    }
    classes
}
