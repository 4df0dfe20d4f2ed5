//! Sorting that is compiled once. The standard library's takes some 10 kB of code for each type and each key.

use std::cmp::Ordering;

use super::Buffer;

/// Both methods are stable.
pub trait Sort<T> {
    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K);

    fn order(&mut self)
    where
        T: Ord;

    /// Faster, for long lists.
    fn order_by_number(&mut self, key: impl Fn(&T) -> u32);
}

impl<T> Sort<T> for [T] {
    fn order_by<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let mut sources = sources(self.len(), &|i, j| key(&self[i]).cmp(&key(&self[j])));
        permute(&mut sources, &mut |i, j| self.swap(i, j));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        let mut sources = sources(self.len(), &|i, j| self[i].cmp(&self[j]));
        permute(&mut sources, &mut |i, j| self.swap(i, j));
    }

    fn order_by_number(&mut self, key: impl Fn(&T) -> u32) {
        if self.is_sorted_by_key(&key) {
            return;
        }
        let mut places = Buffer::with_capacity(self.len());
        places.extend(self.iter().enumerate().map(|(i, item)| (key(item) as usize) << 32 | i));
        sources_of_numbers(&mut places);
        permute(&mut places, &mut |i, j| self.swap(i, j));
    }
}

/// For each place in the sorted list, the place that its item has now.
fn sources(length: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Buffer<usize> {
    let mut sources: Buffer<usize> = (0..length).collect();
    sources.sort_unstable_by(|&i, &j| compare(i, j).then(i.cmp(&j)));
    sources
}

/// The same, from words that hold a key in their upper half and a place in their lower half.
fn sources_of_numbers(words: &mut [usize]) {
    assert!(words.len() <= u32::MAX as usize);
    words.sort_unstable();
    for word in words {
        *word &= u32::MAX as usize;
    }
}

/// Brings the item at `sources[i]` to place `i`, one cycle after another.
fn permute(sources: &mut [usize], swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start {
                break;
            }
            swap(place, source);
            place = source;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Random;

    #[test]
    fn each_method_agrees_with_the_standard_stable_sort() {
        let mut rng = Random::seeded(1);
        for length in [0, 1, 2, 3, 20, 500] {
            let items: Vec<(u32, u64)> = (0..length).map(|_| (rng.below(9) as u32, rng.below(1000))).collect();
            let [mut ours, mut by_number, mut expected] = [items.clone(), items.clone(), items];
            ours.order_by(|item| item.0);
            by_number.order_by_number(|item| item.0);
            expected.sort_by_key(|item| item.0);
            assert_eq!((&ours, &by_number), (&expected, &expected));
            ours.order();
            expected.sort();
            assert_eq!(ours, expected);
        }
    }
}
