//! The structure of sparse tables and of algebras of matrices, which must not take the memory of a dense table.

use crate::common::*;

type Terms = Vec<([usize; 3], i64)>;

/// A table of about `3n` dimensions, with those of its radical, nilradical, centre and derived algebra and its number
/// of summands.
fn families(n: usize) -> Vec<(usize, Terms, [usize; 5])> {
    let each = |terms: &dyn Fn(usize) -> Terms| (0..n).flat_map(terms).collect::<Terms>();
    let sl2 = |at: usize| vec![([at, at + 1, at + 2], 1), ([at + 2, at, at], 2), ([at + 2, at + 1, at + 1], -2)];
    let heisenberg = each(&|i| vec![([i, n + i, 2 * n], 1)]);
    let filiform = (1..3 * n - 1).map(|i| ([0, i, i + 1], 1)).collect();
    let planes = each(&|i| vec![([2 * i, 2 * i + 1, 2 * i + 1], 1)]);
    let tied_planes = each(&|i| vec![([i, n + i, n + i], 1), ([i, 2 * n, 2 * n], 1)]);
    let rotations = each(&|i| vec![([3 * i, 3 * i + 1, 3 * i + 2], 1), ([3 * i, 3 * i + 2, 3 * i + 1], -1)]);
    let doublets = each(&|i| {
        let (x, y) = (3 + 2 * i, 4 + 2 * i);
        vec![([0, y, x], 1), ([1, x, y], 1), ([2, x, x], 1), ([2, y, y], -1), ([x, y, 2 * n + 3], 1)]
    });
    vec![
        (2 * n + 1, heisenberg, [2 * n + 1, 2 * n + 1, 1, 1, 1]),
        (3 * n, filiform, [3 * n, 3 * n, 1, 3 * n - 2, 1]),
        (2 * n, planes, [2 * n, n, 0, n, n]),
        (2 * n + 1, tied_planes, [2 * n + 1, n + 1, 0, n + 1, 1]),
        (3 * n, rotations, [3 * n, 2 * n, 0, 2 * n, n]),
        (3 * n, each(&|i| sl2(3 * i)), [0, 0, 0, 3 * n, n]),
        (2 * n + 4, [sl2(0), doublets].concat(), [2 * n + 1, 2 * n + 1, 1, 2 * n + 4, 1]),
    ]
}

/// As in [`families`]. The Levi subalgebra must have the dimension that is left.
fn invariants(algebra: &chevbas_algebra, memory_limit: usize) -> [usize; 5] {
    let mut options = seeded(0);
    check(chevbas_options_set_memory_limit(Some(&mut options), memory_limit)).unwrap();
    let calls: [SubspaceCall; 5] =
        [chevbas_radical, chevbas_nilradical, chevbas_centre, chevbas_derived_algebra, chevbas_levi_subalgebra];
    let [radical, nilradical, centre, derived, levi] = calls.map(|call| {
        let basis = make(|out| call(Some(algebra), Some(&options), out)).unwrap();
        get(|out| chevbas_matrix_rows(Some(&basis), out)).unwrap()
    });
    assert_eq!(radical + levi, dimension(algebra));
    let parts = make(|out| chevbas_direct_summands(Some(algebra), Some(&options), out)).unwrap();
    [radical, nilradical, centre, derived, get(|out| chevbas_parts_count(Some(&parts), out)).unwrap()]
}

#[test]
fn large_sparse_tables_take_less_than_a_dense_one() {
    for (field_name, n, entry_bytes) in [("7", 200, 1), ("Q", 80, 16)] {
        let field = field(field_name);
        for (d, terms, expected) in families(n) {
            let algebra = sparse(&field, d, &terms).unwrap();
            assert_eq!(invariants(&algebra, d * d * d * entry_bytes / 3), expected, "over {field_name}");
        }
    }
}

#[test]
fn a_sparse_table_has_the_structure_of_its_disguises() {
    for field in ["3", "65537", "Q"].map(field) {
        for (d, terms, expected) in families(5) {
            let plain = sparse(&field, d, &terms).unwrap();
            let mixed = in_basis(&plain, &unimodular(&field, d, 4, 1));
            for algebra in [&plain, &mixed, &disguised(&field, &plain, 1)] {
                assert_eq!(invariants(algebra, 0), expected);
                assert_eq!(summands(&field, algebra).len(), expected[4]);
                assert_eq!(levi(&field, algebra).unwrap(), d - expected[0]);
            }
        }
    }
}

/// The quotient by the radical is large enough to get no table.
#[test]
fn a_large_simple_factor_of_dense_matrices_is_named() {
    for field_name in ["7", "Q"] {
        let field = field(field_name);
        let plain = of_matrices(&field, 12, &gl(12)[..132]);
        let hidden = in_basis(&plain, &unimodular(&field, 132, 400, 1));
        assert_eq!(describe(&hidden), describe(&plain));
        assert!(describe(&hidden).contains("Levi subalgebra A10, radical of dimension 12, nilradical 11"));
    }
}
