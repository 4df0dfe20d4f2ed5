//! Checks (CB1)-(CB4) with arithmetic that shares nothing with the library. It is slow, and meant for small ranks.

use dashu_ratio::RBig;

use super::*;

/// GF(p)[x]/(modulus), or Q for `p = 0`. An element is its list of coefficients.
struct Plain {
    p: u64,
    modulus: Vec<u64>,
}

type Element = Vec<RBig>;

impl Plain {
    fn element(&self, word: &str) -> Element {
        let digit = |i: u32| RBig::from(word.parse::<u64>().unwrap() / self.p.pow(i) % self.p);
        if self.p == 0 { vec![word.parse().unwrap()] } else { (0..self.modulus.len() as u32 - 1).map(digit).collect() }
    }

    /// `sum += a * b`, with no reduction.
    fn add_product(sum: &mut Element, a: &Element, b: &Element) {
        sum.resize(sum.len().max(a.len() + b.len()), RBig::ZERO);
        for (i, a) in a.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
            sum[i..].iter_mut().zip(b).for_each(|(sum, b)| *sum += a * b);
        }
    }

    fn is_zero(&self, mut x: Element) -> bool {
        while x.len() >= self.modulus.len() {
            let (top, start) = (x.pop().unwrap(), x.len() + 1 - self.modulus.len());
            x[start..].iter_mut().zip(&self.modulus).for_each(|(x, &f)| *x -= &top * RBig::from(f));
        }
        x.iter().all(|c| if self.p == 0 { c.is_zero() } else { c.numerator() % i128::from(self.p) == 0 })
    }
}

/// Whether the rows satisfy the relations with the paper's signs, for `sign = 1`, or with the opposite ones.
pub fn relations_hold(
    field: &chevbas_field,
    algebra: &chevbas_algebra,
    basis: &chevbas_matrix,
    datum: &chevbas_root_datum,
    sign: i64,
) -> bool {
    let (p, k) = (
        get(|out| chevbas_field_characteristic(Some(field), out)).unwrap(),
        get(|out| chevbas_field_degree(Some(field), out)).unwrap(),
    );
    let modulus = if p == 0 {
        vec![0, 1]
    } else {
        array(k + 1, |out, count| unsafe { chevbas_field_modulus(Some(field), out, count) })
    };
    let plain = Plain { p, modulus };
    let basis: Vec<Vec<Element>> =
        rows(basis).iter().map(|row| row.iter().map(|word| plain.element(word)).collect()).collect();
    let table: Vec<_> = entries(algebra).into_iter().map(|(place, word)| (place, plain.element(&word))).collect();
    let (n, count, d, roots, coroots) = (rank(datum), root_count(datum), basis.len(), roots(datum), coroots(datum));
    let root = |a: usize| &roots[a * n..(a + 1) * n];
    let expected = |a: usize, b: usize| -> Vec<(usize, i64)> {
        if b >= count {
            return if a < count { vec![(a, root(a)[b - count])] } else { vec![] };
        }
        let sum: Vec<i64> = root(a).iter().zip(root(b)).map(|(x, y)| x + y).collect();
        match (0..count).find(|&c| root(c) == sum) {
            Some(c) => vec![(c, constant(datum, a, b).into())],
            None if sum.iter().all(|&x| x == 0) => (0..n).map(|i| (count + i, coroots[b * n + i])).collect(),
            None => vec![],
        }
    };
    (0..d).all(|a| {
        let mut adjoint = vec![Element::new(); d * d];
        table.iter().for_each(|([i, j, k], value)| Plain::add_product(&mut adjoint[j * d + k], &basis[a][*i], value));
        (a + 1..d).map(|b| (b, expected(a, b))).all(|(b, terms)| {
            (0..d).all(|k| {
                let mut defect = Element::new();
                (0..d).for_each(|j| Plain::add_product(&mut defect, &basis[b][j], &adjoint[j * d + k]));
                terms.iter().for_each(|&(c, factor)| {
                    Plain::add_product(&mut defect, &vec![RBig::from(-sign * factor)], &basis[c][k])
                });
                plain.is_zero(defect)
            })
        })
    })
}
