//! A depth-first search through the isomorphisms between two Dynkin diagrams. It keeps its own stack, so that the
//! number of components does not bear on the caller's.

use super::Mismatch;
use crate::base::{Buffer, monitor};
use crate::roots::Component;

/// The partial isomorphisms that one search may look at.
const BUDGET: usize = 200_000;

/// One way to lay a component onto a component of the target.
pub struct Placement {
    /// The number of the target's component.
    pub component: usize,
    /// The images of the nodes, in Bourbaki's order.
    pub nodes: Vec<usize>,
}

/// What a search asks of the isomorphism.
pub trait Judge {
    /// Whether the source's component `index` may go to `placement`. `partners` holds the images of all nodes so
    /// far, this component's included.
    fn accepts(&mut self, index: usize, placement: &Placement, partners: &[usize]) -> bool;

    /// Whether one free placement is sure to lead nowhere if the other does.
    fn are_alike(&self, one: &Placement, other: &Placement) -> bool;
}

/// The state of the search at one component of the source.
#[derive(Default)]
struct Level {
    /// The placements before this one have been tried.
    next: usize,
    /// The placements that were accepted here. All but the current one led nowhere.
    entered: Buffer<u32>,
}

/// The image of each node of `source`, component after component, under the first isomorphism that the judge
/// accepts. Both diagrams have the same number of components.
#[inline(never)]
pub fn search(source: &[Component], target: &[Component], judge: &mut dyn Judge) -> Result<Vec<usize>, Mismatch> {
    let mut placements = Vec::new();
    for (component, Component { kind, nodes }) in target.iter().enumerate() {
        for symmetry in kind.symmetries() {
            placements.push(Placement { component, nodes: symmetry.iter().map(|&i| nodes[i]).collect() });
        }
    }
    let mut taken = vec![false; target.len()];
    let mut partners = Vec::new();
    let mut levels = vec![Level::default()];
    let mut budget = BUDGET;
    while levels.len() <= source.len() {
        let index = levels.len() - 1;
        let level = &mut levels[index];
        let Some(placement) = placements.get(level.next) else {
            // Nothing is left at this level, so take back the placement of the one before.
            levels.pop();
            let before = levels.last().ok_or(Mismatch::Relations)?;
            let undone = &placements[before.next - 1];
            taken[undone.component] = false;
            partners.truncate(partners.len() - undone.nodes.len());
            continue;
        };
        level.next += 1;
        if taken[placement.component] || target[placement.component].kind != source[index].kind {
            continue;
        }
        budget = budget.checked_sub(1).ok_or(Mismatch::Undecided)?;
        monitor::work(1000);
        if level.entered.iter().any(|&failed| judge.are_alike(&placements[failed as usize], placement)) {
            continue;
        }
        partners.extend(&placement.nodes);
        if judge.accepts(index, placement, &partners) {
            taken[placement.component] = true;
            level.entered.push(level.next as u32 - 1);
            levels.push(Level::default());
        } else {
            partners.truncate(partners.len() - placement.nodes.len());
        }
    }
    Ok(partners)
}
