//! Forms over Q that need not be split: their names, their splitting fields, and the proofs that they are not split.

use crate::common::*;

fn real_name(algebra: &chevbas_algebra) -> String {
    string(|out| chevbas_real_form(Some(algebra), None, out))
}

fn hidden(algebra: &chevbas_algebra) -> Box<chevbas_algebra> {
    disguised(&field("Q"), algebra, 1)
}

fn so(form: &[i64]) -> Box<chevbas_algebra> {
    of_matrices(&field("Q"), form.len(), &diagonal_so(form))
}

/// A row, a column, a factor and a block.
type Term<'a> = (usize, usize, i64, &'a [i64]);

/// Matrices over the algebra of `size x size` integer blocks.
fn of_blocks(count: usize, size: usize, elements: &[Vec<Term>]) -> Box<chevbas_algebra> {
    let matrix = |terms: &Vec<Term>| {
        let entries = |&(i, j, c, block): &Term| {
            (0..size * size).map(|t| (i * size + t / size, j * size + t % size, c * block[t])).collect::<Vec<_>>()
        };
        elementary(count * size, &terms.iter().flat_map(entries).collect::<Vec<_>>())
    };
    of_matrices(&field("Q"), count * size, &elements.iter().map(matrix).collect::<Vec<_>>())
}

/// 1, i, j and k of the quaternion algebra (a, b), acting on it.
fn quaternions(a: i64, b: i64) -> [Vec<i64>; 4] {
    [
        elementary(4, &[(0, 0, 1), (1, 1, 1), (2, 2, 1), (3, 3, 1)]),
        elementary(4, &[(1, 0, 1), (0, 1, a), (3, 2, 1), (2, 3, a)]),
        elementary(4, &[(2, 0, 1), (3, 1, -1), (0, 2, b), (1, 3, -b)]),
        elementary(4, &[(3, 0, 1), (2, 1, -a), (1, 2, b), (0, 3, -a * b)]),
    ]
}

/// The form of type C that keeps a diagonal hermitian form over the quaternions.
fn quaternion_sp(a: i64, b: i64, form: &[i64]) -> Box<chevbas_algebra> {
    let units = quaternions(a, b);
    let mut elements = Vec::new();
    for (i, j) in (0..form.len()).flat_map(|i| (i..form.len()).map(move |j| (i, j))) {
        for (t, unit) in units.iter().enumerate().filter(|&(t, _)| t > 0 || i < j) {
            elements.push(vec![(i, j, form[j], &unit[..]), (j, i, if t == 0 { -form[i] } else { form[i] }, &unit[..])]);
        }
    }
    of_blocks(form.len(), 4, &elements)
}

/// `sl_n` over the algebra that some blocks generate, the first of which is the identity.
fn sl_over(n: usize, blocks: &[Vec<i64>]) -> Box<chevbas_algebra> {
    let neighbours = (1..n).flat_map(|i| [(i - 1, i), (i, i - 1)]);
    let elements: Vec<_> = neighbours.flat_map(|(i, j)| blocks.iter().map(move |b| vec![(i, j, 1, &b[..])])).collect();
    of_blocks(n, blocks[0].len().isqrt(), &elements)
}

/// `sl_2` over the field of a monic polynomial with these lower coefficients.
fn sl2_over(modulus: &[i64]) -> Box<chevbas_algebra> {
    let n = modulus.len();
    let companion: Vec<_> = (1..n).map(|i| (i - 1, i, 1)).chain((0..n).map(|j| (n - 1, j, -modulus[j]))).collect();
    sl_over(2, &[elementary(n, &(0..n).map(|i| (i, i, 1)).collect::<Vec<_>>()), elementary(n, &companion)])
}

#[test]
fn every_kind_of_real_form_is_named() {
    let forms: [(&str, &[usize], &str); 17] = [
        ("A1sc", &[], "su(2)"),
        ("A1sc", &[0], "sl(2,R)"),
        ("A4sc", &[1], "su(3,2)"),
        ("A3sc", &[1], "su(2,2)"),
        ("B3sc", &[0], "so(5,2)"),
        ("B4sc", &[], "so(9)"),
        ("C3sc", &[0], "sp(2,1)"),
        ("C3sc", &[2], "sp(3,R)"),
        ("D5sc", &[4], "so*(10)"),
        ("D4sc", &[3], "so(6,2)"),
        ("G2", &[], "G2(-14)"),
        ("G2", &[1], "G2(2)"),
        ("F4", &[3], "F4(-20)"),
        ("E6sc", &[0], "E6(-14)"),
        ("E6sc", &[1], "E6(2)"),
        ("A1sc+A2sc+A1sc+T2", &[0], "sl(2,R)+su(2)+su(3)+R^2"),
        ("T1", &[], "R"),
    ];
    for (planted, noncompact, expected) in forms {
        assert_eq!(real_name(&hidden(&real_form(planted, noncompact))), expected);
    }
    assert_eq!(real_name(&real_form("E8", &[7])), "E8(-24)");
    assert_eq!(real_name(&standard(&field("Q"), &datum("A3+E7"))), "sl(4,R)+E7(7)");
    assert_eq!(real_name(&hidden(&so(&[1, 1, 1, 1, 1, -1]))), "su*(4)");
    assert_eq!(real_name(&hidden(&so(&[1, 1, 1, 1, 1, -1, -1, -1]))), "so(5,3)");
    let name = |algebra: &chevbas_algebra| get(|out| chevbas_real_form(Some(algebra), None, out));
    assert_refused(name(&parabolic(&field("Q"), "A2", &[0])), CHEVBAS_NOT_RECOGNISED, "Killing form");
    assert_refused(name(&standard(&field("7"), &datum("A1"))), CHEVBAS_UNSUPPORTED, "over Q only");
}

#[test]
fn forms_of_one_signature_are_told_apart() {
    assert_eq!(real_name(&real_form("D9sc", &[2])), "so(12,6)");
    assert_eq!(real_name(&real_form("D9sc", &[8])), "so*(18)");
    assert_eq!(real_name(&real_form("A13sc", &[4])), "su(9,5)");
    assert_eq!(real_name(&sl_over(7, &quaternions(-1, -1))), "su*(14)");
}

#[test]
fn a_centroid_is_a_number_field_with_a_form_at_each_place() {
    let centroid = |algebra: &chevbas_algebra| {
        let parts = make(|out| chevbas_composition_series(Some(algebra), None, out)).unwrap();
        let field = make(|out| chevbas_parts_centroid(Some(&parts), 0, out)).unwrap();
        string(|out| chevbas_field_to_text(Some(&field), out))
    };
    let cases = [
        (so(&[1, 1, 1, -1]), "sl(2,C)", "0\n1 0 1\n"),
        (sl2_over(&[-8, -1]), "sl(2,R)+sl(2,R)", "0\n-33 0 1\n"),
        (so(&[1, 1, 1, 3]), "su(2)+su(2)", "0\n-3 0 1\n"),
        (so(&[1, 1, 1]), "su(2)", "0\n0 1\n"),
    ];
    for (algebra, name, modulus) in cases {
        let algebra = in_basis(&algebra, &random_basis(&field("Q"), dimension(&algebra), 1));
        assert_eq!((real_name(&algebra), centroid(&algebra)), (name.into(), modulus.into()));
    }
    assert_eq!(real_name(&hidden(&sl2_over(&[-2, 0, 0]))), "sl(2,C)+sl(2,R)");
    assert_eq!(centroid(&restricted(&standard(&field("5"), &datum("A1")), 5, 2)), "5\n2 4 1\n");

    // so(1, 1, sqrt 2) is compact at one place only.
    let (one, root) = (vec![1, 0, 0, 1], vec![0, 2, 1, 0]);
    let rotation = vec![(0, 1, 1, &one[..]), (1, 0, -1, &one[..])];
    let mixed = of_blocks(3, 2, &[rotation, vec![(0, 2, 1, &root[..]), (2, 0, -1, &one[..])]]);
    assert_eq!(real_name(&hidden(&mixed)), "sl(2,R)+su(2)");
    assert!(describe(&mixed).contains("simple, A1(Q[x]/(x^2 - 2))") && describe(&mixed).contains("is sl(2,R)+su(2)"));
    assert_refused(
        recognised(&mixed, None),
        CHEVBAS_NOT_SPLIT,
        "sl(2,R)+su(2), and a simple factor has the centroid Q[x]/(x^2 - 2)",
    );
}

#[test]
fn a_splitting_field_splits() {
    let cases = [
        (hidden(&standard(&field("Q"), &datum("G2"))), 1),
        (so(&[1; 7]), 2),
        (so(&[1, 1, 1, -1]), 2),
        (so(&[1, 1, 1, 1, 1, -1, -1, -1]), 2),
        (real_form("A4sc+T1", &[1]), 2),
        (real_form("F4", &[]), 2),
        (real_form("E6sc", &[0]), 2),
        (quaternion_sp(-1, -1, &[1, 1, -1]), 2),
        (hidden(&real_form("G2", &[])), 2),
        (in_basis(&so(&[1; 5]), &random_basis(&field("Q"), 10, 1)), 2),
        (hidden(&so(&[2, 3, -6])), 2),
        (hidden(&sl2_over(&[-8, -1])), 2),
        (so(&[1, 1, 1, 3]), 4),
        (sl2_over(&[-1, -2, 1]), 3),
        (hidden(&sl2_over(&[-2, 0, 0])), 6),
        (so(&[1, 2, 3, 5, 7, 11]), 8),
    ];
    for (number, (algebra, most)) in cases.into_iter().enumerate() {
        let field = make(|out| chevbas_splitting_field(Some(&algebra), None, out)).unwrap();
        assert!(rational_degree(&field) <= most, "case {number} has the degree {}", rational_degree(&field));
        assert_eq!(recognised(&extended(&algebra, &field), None).unwrap(), absolute_type(&algebra).unwrap());
    }
    // The Galois group is S_5, so a field that splits this holds one of degree 120.
    let generic = sl2_over(&[-1, -1, 0, 0, 0]);
    match make(|out| chevbas_splitting_field(Some(&generic), None, out)) {
        Ok(field) => assert!(rational_degree(&field).is_multiple_of(120)),
        refused => assert_refused(refused, CHEVBAS_GAVE_UP, "degree up to 24"),
    }
}

#[test]
fn a_prime_proves_forms_not_split_that_are_split_over_the_reals() {
    let cases = [
        (so(&[2, 3, -6]), "prime 3:"),
        (so(&[1, 1, -1_000_003]), "prime 1000003:"),
        (so(&[1, 1, 1, -7, -1]), "prime 7:"),
        (so(&[1, 1, -3, 1, -1, 1, -1]), "prime 3:"),
        (quaternion_sp(2, 3, &[1, 1]), "prime 3:"),
        (quaternion_sp(2, 5, &[1, 1, 1]), "prime 5:"),
        (quaternion_sp(-1, 3, &[1, 1, 2, 1]), "prime 3:"),
        (sl_over(2, &quaternions(2, 3)), "prime 3:"),
        (sl_over(3, &quaternions(-1, 7)), "prime 7:"),
    ];
    for (algebra, words) in cases {
        assert_refused(recognised(&hidden(&algebra), None), CHEVBAS_NOT_SPLIT, words);
    }
    assert_refused(recognised(&hidden(&real_form("G2", &[])), None), CHEVBAS_NOT_SPLIT, "its real form is G2(-14)");
}

/// Legendre's conditions, for squarefree numbers: `a x^2 + b y^2 = z^2` has a solution if it has a small one.
#[test]
fn quaternion_forms_are_split_exactly_when_their_conic_has_a_point() {
    for (a, b) in [-1i64, 2, 3, -5, 7].into_iter().flat_map(|a| [3, 5, 7, 11, 14].map(|b| (a, b))) {
        let is_square = |n: i64| n >= 0 && n.isqrt().pow(2) == n;
        let has_point = (0..30).any(|x| (1..30).any(|y| is_square(a * x * x + b * y * y)));
        for algebra in [so(&[a, b, -1]), so(&[a, b, -1, 1, -1]), quaternion_sp(a, b, &[1, 1, 1])] {
            let status = recognised(&algebra, None).map_or_else(|refusal| refusal.status, |_| CHEVBAS_OK);
            assert_eq!(
                status,
                if has_point { CHEVBAS_OK } else { CHEVBAS_NOT_SPLIT },
                "({a}, {b}), {}",
                dimension(&algebra)
            );
        }
    }
}

#[test]
fn a_cubic_division_algebra_is_never_called_split() {
    // The cyclic algebra (K, 2) for the cubic field of conductor 7, in which 2 is inert, as 3 x 3 matrices over K.
    let (one, root) = (vec![1, 0, 0, 0, 1, 0, 0, 0, 1], vec![0, 1, 0, 0, 0, 1, 1, 2, -1]);
    let (second, third) = (vec![-2, 0, 1, 1, 0, -1, -1, -1, 1], vec![1, -1, -1, -1, -1, 0, 0, -1, -1]);
    let diagonal = [(0, 0, 1, &root[..]), (1, 1, 1, &second[..]), (2, 2, 1, &third[..])];
    let with_trace_zero = [
        diagonal.iter().map(|&(i, j, _, x)| (i, j, 3, x)).collect::<Vec<_>>(),
        (0..3).map(|i| (i, i, 1, &one[..])).collect(),
    ]
    .concat();
    let cycle = vec![(0, 1, 1, &one[..]), (1, 2, 1, &one[..]), (2, 0, 2, &one[..])];
    let algebra = of_blocks(3, 3, &[with_trace_zero, cycle]);
    let refusal = recognised(&algebra, None).unwrap_err();
    assert!([CHEVBAS_NOT_SPLIT, CHEVBAS_GAVE_UP].contains(&refusal.status) && refusal.message.contains("A2sc"));
    assert_eq!(real_name(&algebra), "sl(3,R)");
    assert!(rational_degree(&make(|out| chevbas_splitting_field(Some(&algebra), None, out)).unwrap()) <= 6);
}

#[test]
fn forms_that_differ_are_not_isomorphic() {
    let (q, five) = (field("Q"), field("5"));
    let split = |name: &str| standard(&q, &datum(name));
    let cases = [
        (so(&[1, 1, 1]), split("A2"), "of dimension 3, and the second is of dimension 8"),
        (real_form("B3sc", &[]), split("C3"), "absolute type B3sc, and the second is of the absolute type C3sc"),
        (split("A1"), so(&[1, 1, 1]), "reals sl(2,R), and the second is over the reals su(2)"),
        (so(&[1; 5]), so(&[1, 1, 1, 1, -1]), "so(5), and the second is over the reals so(4,1)"),
        (split("A1"), so(&[2, 3, -6]), "is split, and the second is not split"),
        (parabolic(&q, "A2", &[0]), split("A1"), "dimension 6"),
        (twisted("A2sc", &[1, 0], 5, 2), standard(&five, &datum("A2")), "twisted form 2A2, and the second is split"),
    ];
    for (first, second, words) in cases {
        assert_refused(isomorphism_between(&first, &second), CHEVBAS_NOT_ISOMORPHIC, words);
    }
}
