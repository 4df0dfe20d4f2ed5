//! Algebras that are built without a root datum, or that have none.

use super::*;

/// The sum of `c E_ij` over the given terms, as a row of `size * size` entries.
pub fn elementary(size: usize, terms: &[(usize, usize, i64)]) -> Vec<i64> {
    let mut row = vec![0; size * size];
    terms.iter().for_each(|&(i, j, c)| row[i * size + j] += c);
    row
}

fn pairs(size: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..size).flat_map(move |i| (0..size).map(move |j| (i, j)))
}

pub fn gl(size: usize) -> Vec<Vec<i64>> {
    pairs(size).map(|(i, j)| elementary(size, &[(i, j, 1)])).collect()
}

/// Only generators.
pub fn sl(size: usize) -> Vec<Vec<i64>> {
    pairs(size).filter(|(i, j)| i.abs_diff(*j) == 1).map(|(i, j)| elementary(size, &[(i, j, 1)])).collect()
}

/// For the form with ones on the antidiagonal. It spans, with repetitions.
pub fn split_so(size: usize) -> Vec<Vec<i64>> {
    pairs(size).map(|(i, j)| elementary(size, &[(i, j, 1), (size - 1 - j, size - 1 - i, -1)])).collect()
}

/// For the diagonal form with these coefficients.
pub fn diagonal_so(form: &[i64]) -> Vec<Vec<i64>> {
    pairs(form.len())
        .filter(|(i, j)| i < j)
        .map(|(i, j)| elementary(form.len(), &[(i, j, form[j]), (j, i, -form[i])]))
        .collect()
}

pub fn sp(size: usize) -> Vec<Vec<i64>> {
    let mirrored = |(i, j): (usize, usize)| match (size - 1 - j, size - 1 - i) {
        same if same == (i, j) => elementary(size, &[(i, j, 1)]),
        (k, l) => elementary(size, &[(i, j, 1), (k, l, if (2 * i < size) == (2 * j < size) { -1 } else { 1 })]),
    };
    pairs(size).map(mirrored).collect()
}

/// The diagonal matrices among the given ones, in the coordinates of their algebra.
pub fn diagonal_part(
    field: &chevbas_field,
    algebra: &chevbas_algebra,
    size: usize,
    spanning: &[Vec<i64>],
) -> Box<chevbas_matrix> {
    let is_diagonal = |row: &&Vec<i64>| row.iter().enumerate().all(|(place, &x)| x == 0 || place % (size + 1) == 0);
    coordinates(algebra, &matrix(field, size * size, &spanning.iter().filter(is_diagonal).cloned().collect::<Vec<_>>()))
        .unwrap()
}

/// The derivations `x^a d/dx_i` of the polynomials in `m` variables with `x_i^p = 0`.
pub fn witt(p: usize, m: u32) -> Box<chevbas_algebra> {
    let size = p.pow(m);
    let derivation = |(a, i): (usize, u32)| {
        let image = |b: usize| {
            let lowered = b.checked_sub(p.pow(i)).filter(|_| !(b / p.pow(i)).is_multiple_of(p))?;
            (0..m).all(|j| a / p.pow(j) % p + lowered / p.pow(j) % p < p).then_some((
                a + lowered,
                b,
                (b / p.pow(i) % p) as i64,
            ))
        };
        elementary(size, &(0..size).filter_map(image).collect::<Vec<_>>())
    };
    of_matrices(
        &field(&p.to_string()),
        size,
        &(0..size).flat_map(|a| (0..m).map(move |i| (a, i))).map(derivation).collect::<Vec<_>>(),
    )
}

/// The derived algebra of `pgl_n`, which is `psl_n`.
pub fn psl(size: usize, field: &chevbas_field) -> Box<chevbas_algebra> {
    let (count, d) = (size * (size - 1), size * size - 1);
    subalgebra(
        &standard(field, &datum(&format!("A{}ad", size - 1))),
        &matrix(field, d, &(0..count).map(|a| unit(d, a)).collect::<Vec<_>>()),
    )
}

/// GF(p^e), with its elements as codes.
struct Extension {
    field: Box<chevbas_field>,
    p: u64,
    e: usize,
}

impl Extension {
    fn new(p: u64, e: usize) -> Self {
        Self { field: field(&format!("{p}^{e}")), p, e }
    }

    fn times(&self, a: u64, b: u64) -> u64 {
        let [a, b] = [a, b].map(|x| matrix(&self.field, 1, &[vec![x]]));
        text(&product(&a, &b)).trim().parse().unwrap()
    }

    fn power(&self, a: u64, n: u64) -> u64 {
        let step = |x: u64, bit: u32| self.times(self.times(x, x), if n >> bit & 1 == 1 { a } else { 1 });
        (0..64 - n.leading_zeros()).rev().fold(1, step)
    }

    fn digits(&self, code: u64) -> impl Iterator<Item = (usize, u64)> {
        (0..self.e).map(move |s| (s, code / self.p.pow(s as u32) % self.p))
    }
}

/// An algebra over GF(p), extended to GF(p^e) and read as an algebra over GF(p) again. Vector `i e + s` is `x^s b_i`.
pub fn restricted(algebra: &chevbas_algebra, p: u64, e: usize) -> Box<chevbas_algebra> {
    let large = Extension::new(p, e);
    let monomials: Vec<u64> = (0..2 * e as u64).map(|s| large.power(p, s)).collect();
    let mut table = Vec::new();
    for ([i, j, k], value) in entries(algebra) {
        for (s, t) in pairs(e) {
            for (r, digit) in large.digits(monomials[s + t]) {
                table.push(([i * e + s, j * e + t, k * e + r], u128::from(digit) * value.parse::<u128>().unwrap()));
            }
        }
    }
    sparse(&field(&p.to_string()), e * dimension(algebra), &table).unwrap()
}

/// The form over GF(p) of a simply laced datum, simply connected or adjoint, in which Frobenius permutes the nodes.
/// It is the fixed subalgebra of the standard algebra over GF(p^e), read as an algebra over GF(p).
pub fn twisted(datum_name: &str, nodes: &[usize], p: u64, e: usize) -> Box<chevbas_algebra> {
    let (prime, large, datum) = (field(&p.to_string()), Extension::new(p, e), datum(datum_name));
    let (count, d) = (root_count(&datum), e * (root_count(&datum) + rank(&datum)));
    let mut generators = Vec::new();
    for (offset, start, s) in
        [0, count / 2, count].into_iter().flat_map(|offset| (0..nodes.len() * e).map(move |i| (offset, i / e, i % e)))
    {
        let (mut row, mut node, mut scalar) = (vec![0; d], start, large.power(p, s as u64));
        for _ in 0..e {
            large.digits(scalar).for_each(|(r, digit)| row[(offset + node) * e + r] += digit);
            (node, scalar) = (nodes[node], large.power(scalar, p));
        }
        generators.push(row);
    }
    subalgebra(&restricted(&standard(&prime, &datum), p, e), &matrix(&prime, d, &generators))
}

/// The real form in its usual basis, in which the root vectors of a simple root are compact unless its number is given.
/// The vectors are `X_a - X_-a` and `i (X_a + X_-a)`, both times `i` for a root that is not compact, and `i h_j`.
pub fn real_form(datum_name: &str, noncompact: &[usize]) -> Box<chevbas_algebra> {
    let (gaussian, datum) = (field("Q: 1 0 1"), datum(datum_name));
    let (count, l) = (root_count(&datum), rank(&datum));
    let nodes = get(|out| chevbas_root_datum_semisimple_rank(Some(&datum), out)).unwrap();
    let coefficients = array(count * l, |out, n| unsafe { chevbas_root_datum_root_coefficients(Some(&datum), out, n) });
    let mut basis = vec![vec!["0"; count + l]; count + l];
    for a in 0..count / 2 {
        let is_compact = noncompact.iter().map(|node| coefficients[a * nodes + node]).sum::<i64>() % 2 == 0;
        let entries = if is_compact { ["1", "-1", "0,1", "0,1"] } else { ["0,1", "0,-1", "1", "1"] };
        let b = a + count / 2;
        [basis[a][a], basis[a][b], basis[b][a], basis[b][b]] = entries;
    }
    (count..count + l).for_each(|j| basis[j][j] = "0,1");
    let complex = in_basis(&standard(&gaussian, &datum), &matrix(&gaussian, count + l, &basis));
    let real = |(place, word): ([usize; 3], String)| (place, word[1..].strip_suffix(",0]").unwrap().to_string());
    sparse(&field("Q"), count + l, &entries(&complex).into_iter().map(real).collect::<Vec<_>>()).unwrap()
}

/// Primes of 12 digits. Each is 1 modulo 36, and a square modulo each other one.
pub const FRIENDLY_PRIMES: [i128; 5] =
    [842_700_631_933, 332_982_354_097, 369_838_884_889, 278_669_412_829, 506_743_716_709];

/// The table of so of a diagonal form over Q, after a dense change of basis.
pub fn disguised_so(form: &[i128], seed: u64) -> Box<chevbas_algebra> {
    let n = form.len();
    let generator = |(i, j): (usize, usize)| {
        let mut entries = vec![0; n * n];
        (entries[i * n + j], entries[j * n + i]) = (form[j], -form[i]);
        entries
    };
    disguised_table(n, &pairs(n).filter(|(i, j)| i < j).map(generator).collect::<Vec<_>>(), seed)
}

/// The table of the Lie algebra over Q that matrices generate, after a dense change of basis.
pub fn disguised_table(size: usize, generators: &[Vec<i128>], seed: u64) -> Box<chevbas_algebra> {
    let generators = matrix(&field("Q"), size * size, generators);
    let algebra = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, None, out)).unwrap();
    dense(&table(&in_basis(&algebra, &DenseChange::Integral.matrix(dimension(&algebra), seed)))).unwrap()
}

/// so of a split form of dimension 3 to 7, which starts with the norm form of the split quaternions `(p, q)`.
pub fn prime_twist(n: usize, seed: u64) -> Box<chevbas_algebra> {
    let [p, q, r, s] = [0, 1, 2, 3].map(|i| FRIENDLY_PRIMES[(seed as usize + i) % FRIENDLY_PRIMES.len()]);
    let form = if n == 7 { [1, -p, -q, p * q, r, -r * s, -r * p] } else { [1, -p, -q, p * q, r, -r, 0] };
    disguised_so(&form[..n], seed)
}
