//! Random central products, and deformations of Chevalley algebras by cocycles.

use std::collections::BTreeMap;

use rand::RngExt;

use super::*;

/// A random solution of the equations modulo a prime.
fn random_solution(mut equations: Vec<Vec<i64>>, unknowns: usize, p: i64, rng: &mut impl RngExt) -> Vec<i64> {
    let mut solved = Vec::new();
    while let Some(mut equation) = equations.pop() {
        let Some(pivot) = equation.iter().position(|x| x % p != 0) else { continue };
        let inverse = (1..p).find(|x| (x * equation[pivot]).rem_euclid(p) == 1).unwrap();
        equation.iter_mut().for_each(|x| *x = (*x * inverse).rem_euclid(p));
        for other in equations.iter_mut().filter(|other| other[pivot] % p != 0) {
            let multiple = other[pivot];
            other.iter_mut().zip(&equation).for_each(|(x, y)| *x = (*x - multiple * y) % p);
        }
        solved.push((pivot, equation));
    }
    let mut solution: Vec<i64> = (0..unknowns).map(|_| rng.random_range(0..p)).collect();
    for (pivot, equation) in solved.into_iter().rev() {
        solution[pivot] = (solution[pivot] - dot(&equation, &solution)).rem_euclid(p);
    }
    solution
}

fn dot(x: &[i64], y: &[i64]) -> i64 {
    x.iter().zip(y).map(|(x, y)| x * y).sum()
}

/// The simple roots and coroots of a datum, while its group is divided by central elements.
pub struct Quotient {
    roots: Vec<Vec<i64>>,
    coroots: Vec<Vec<i64>>,
    rank: usize,
}

impl Quotient {
    pub fn of(name: &str) -> Self {
        let cover = datum(name);
        let (l, rank) = (get(|out| chevbas_root_datum_semisimple_rank(Some(&cover), out)).unwrap(), rank(&cover));
        let simple = |all: Vec<i64>| all.chunks(rank).take(l).map(Vec::from).collect();
        Self { roots: simple(roots(&cover)), coroots: simple(coroots(&cover)), rank }
    }

    /// Puts `v / p` into Y, in place of a basis vector at which `v` has the entry 1.
    pub fn by(mut self, v: &[i64], p: i64) -> Self {
        let Some(pivot) = v.iter().position(|&x| x == 1) else { return self };
        for root in &mut self.roots {
            assert_eq!(dot(root, v) % p, 0);
            root[pivot] = dot(root, v) / p;
        }
        for coroot in &mut self.coroots {
            let multiple = coroot[pivot];
            coroot.iter_mut().zip(v).for_each(|(x, y)| *x -= multiple * y);
            coroot[pivot] = multiple * p;
        }
        self
    }

    pub fn by_random_elements(mut self, p: i64, count: usize, rng: &mut impl RngExt) -> Self {
        for _ in 0..count {
            let central = random_solution(self.roots.clone(), self.rank, p, rng);
            self = self.by(&central, p);
        }
        self
    }

    pub fn datum(&self) -> Box<chevbas_root_datum> {
        datum_from(self.rank, &self.roots.concat(), &self.coroots.concat()).unwrap()
    }
}

type Table = BTreeMap<[usize; 3], i64>;

/// The standard table plus a random cocycle whose weight is a multiple of `p`, if the sum is a Lie algebra.
pub fn deformation(datum_name: &str, p: i64, seed: u64) -> Option<Box<chevbas_algebra>> {
    let (field, datum, mut rng) = (field(&p.to_string()), datum(datum_name), generator(seed));
    let (n, d) = (rank(&datum), root_count(&datum) + rank(&datum));
    let mut table: Table =
        entries(&standard(&field, &datum)).into_iter().map(|(at, x)| (at, x.parse().unwrap())).collect();
    let weights: Vec<Vec<i64>> = [roots(&datum), vec![0; n * n]].concat().chunks(n).map(Vec::from).collect();
    let weight =
        |[i, j, k]: [usize; 3]| (0..n).map(|t| weights[k][t] - weights[i][t] - weights[j][t]).collect::<Vec<_>>();
    let places: Vec<[usize; 3]> =
        (0..d).flat_map(|j| (0..j).flat_map(move |i| (0..d).map(move |k| [i, j, k]))).collect();
    let eligible: Vec<_> = places.iter().map(|&at| weight(at)).filter(|w| w.iter().all(|x| x % p == 0)).collect();
    let mut distinct = eligible;
    distinct.sort();
    distinct.dedup();
    let chosen = &distinct[rng.random_range(0..distinct.len())];
    let unknowns: Vec<[usize; 3]> = places.into_iter().filter(|&at| weight(at) == *chosen).collect();

    // The coefficient at b_m in the cyclic sum of c([x, y], z) + [c(x, y), z], for each triple.
    let mut equations: BTreeMap<([usize; 3], usize), Vec<i64>> = BTreeMap::new();
    let mut add = |x: usize, y: usize, z: usize, m: usize, unknown: usize, value: i64| {
        let mut triple = [x, y, z];
        triple.sort_unstable();
        let is_cyclic = [[x, y, z], [y, z, x], [z, x, y]].contains(&triple);
        if is_cyclic && triple[0] < triple[1] && triple[1] < triple[2] {
            equations.entry((triple, m)).or_insert_with(|| vec![0; unknowns.len()])[unknown] += value;
        }
    };
    for (unknown, &[i, j, k]) in unknowns.iter().enumerate() {
        for (first, second, sign) in [(i, j, 1), (j, i, -1)] {
            for (&[a, b, c], &value) in &table {
                if c == first {
                    add(a, b, second, k, unknown, sign * value);
                }
                if a == k {
                    add(first, second, b, c, unknown, sign * value);
                }
            }
        }
    }
    let cocycle = random_solution(equations.into_values().collect(), unknowns.len(), p, &mut rng);
    if cocycle.iter().all(|&x| x == 0) {
        return None;
    }
    table.retain(|at, _| at[0] < at[1]);
    unknowns.into_iter().zip(cocycle).for_each(|(at, x)| *table.entry(at).or_insert(0) += x);
    let algebra = sparse(&field, d, &Vec::from_iter(table)).unwrap();
    check(chevbas_algebra_check_jacobi(Some(&algebra), None)).is_ok().then_some(algebra)
}

pub fn direct_sum(field: &chevbas_field, summands: &[&chevbas_algebra]) -> Box<chevbas_algebra> {
    let (mut table, mut start) = (Vec::new(), 0);
    for summand in summands {
        table.extend(entries(summand).into_iter().map(|(at, x)| (at.map(|i| start + i), x)));
        start += dimension(summand);
    }
    sparse(field, start, &table).unwrap()
}
