//! A reductive algebra is described from its name. The other calls compute the same facts from its table.

use crate::common::*;

/// A label of [`simple_factors`], such as `A2:16 centroid 2 twist 2`, as a description writes it.
fn as_described(label: &str) -> String {
    let mut words = label.split([':', ' ']);
    let (kind, dimension) = (words.next().unwrap(), words.next().unwrap());
    let after = |word: &str| label.split_once(word).map(|(_, rest)| rest.split(' ').next().unwrap());
    let field = after("centroid ").map_or(String::new(), |degree| format!("(q^{degree})"));
    format!("{}{kind}{field} of dimension {dimension}", after("twist ").unwrap_or(""))
}

fn assert_agrees_with_the_other_calls(field: &chevbas_field, algebra: &chevbas_algebra, case: &str) {
    let description = describe(algebra);
    let says = |words: &str| assert!(description.contains(words), "{case}: no {words:?} in {description}");
    let [radical, nilradical, centre, derived] =
        [chevbas_radical, chevbas_nilradical, chevbas_centre, chevbas_derived_algebra]
            .map(|call: SubspaceCall| rows(&subspace(call, algebra)).len());
    says(&format!("centre of dimension {centre}, derived algebra of dimension {derived}"));
    let factors = simple_factors(field, algebra);
    if factors.is_empty() {
        return;
    }

    let labels: Vec<String> = factors.split(", ").map(as_described).collect();
    for label in &labels {
        match labels.iter().filter(|other| *other == label).count() {
            1 => says(&format!(" {label}")),
            count => says(&format!(" {count} x {label}")),
        }
    }
    let simple: usize = labels.iter().map(|label| label.rsplit(' ').next().unwrap().parse::<usize>().unwrap()).sum();
    if radical == 0 {
        let is_simple = |summand: &usize| labels.iter().any(|label| label.ends_with(&format!(" {summand}")));
        let is_direct = simple == dimension(algebra) && summands(field, algebra).iter().all(is_simple);
        says(if is_direct { "simple, " } else { "no direct sum" });
        return;
    }
    says(&format!("radical of dimension {radical}, nilradical {nilradical}"));
    says(if levi(field, algebra).is_ok() { ": Levi subalgebra" } else { ": no Levi subalgebra" });
}

#[test]
fn split_algebras_in_every_small_characteristic() {
    let sums = ["GL3", "GL4", "A4ad+A4", "G2+T1", "A3(2)+A2ad+T2", "D5(1)", "D5ad", "E6", "E6ad", "A7(2)", "A8(3)"];
    for (seed, name) in (0..).zip(simple_data(4).into_iter().chain(sums.map(String::from))) {
        for field_name in ["2", "3", "5"] {
            let case = plant(&name, field_name, seed);
            assert_agrees_with_the_other_calls(&case.field, &case.algebra, &format!("{name} over {field_name}"));
        }
    }
}

#[test]
fn twisted_algebras() {
    let names =
        ["2A2", "2A2ad", "2GL3", "2A3", "2A3(2)", "2A4", "2D4", "3D4ad", "2D5(1)", "2A2(q^2)+G2+T1", "G2(q^2)+T1"];
    for (seed, name) in (0..).zip(names) {
        for field_name in ["2", "3", "5"] {
            let field = field(field_name);
            let algebra = disguised(&field, &twisted_algebra(&field, name).unwrap(), seed);
            assert_agrees_with_the_other_calls(&field, &algebra, &format!("{name} over {field_name}"));
        }
    }
}

#[test]
fn an_algebra_that_is_reductive_only_modulo_the_first_primes_is_not_called_so() {
    let q = field("Q");
    let product: i64 = [101, 103, 107, 109, 113].iter().product();
    // so(3), and [x, y] = n y.
    let entries = [([0, 1, 2], 1), ([1, 2, 0], 1), ([2, 0, 1], 1), ([3, 4, 4], product)];
    let algebra = in_basis(&sparse(&q, 5, &entries).unwrap(), &unimodular(&q, 5, 30, 1));
    assert!(describe(&algebra).contains("Levi subalgebra A1, radical of dimension 2, nilradical 1"));
    assert_refused(absolute_type(&algebra), CHEVBAS_NOT_RECOGNISED, "Killing form");

    // so(3) for a form that is degenerate modulo those primes.
    let entries = [([0, 1, 2], 1), ([1, 2, 0], product), ([2, 0, 1], product)];
    assert!(describe(&sparse(&q, 3, &entries).unwrap()).contains("the real form is su(2)"));
}

#[test]
fn large_algebras_of_matrices_get_no_table() {
    let (q, size) = (field("Q"), 24);
    let change = unimodular(&q, size, 4 * size, 1);
    let conjugated = |generator: &Vec<i64>| {
        let square = matrix(&q, size, &generator.chunks(size).map(<[i64]>::to_vec).collect::<Vec<_>>());
        rows(&product(&product(&inverse(&change), &square), &change)).concat()
    };
    for (negative, with_scalars, name) in [(0, false, "so(24)"), (5, false, "so(19,5)"), (2, true, "so(22,2)")] {
        let sign = |i: usize| if i < negative { -1 } else { 1 };
        let rotation = |i: usize| elementary(size, &[(i, i + 1, sign(i + 1)), (i + 1, i, -sign(i))]);
        let scalar = elementary(size, &(0..size).map(|i| (i, i, 1)).collect::<Vec<_>>());
        let generators: Vec<Vec<i64>> = (0..size - 1).map(rotation).chain(with_scalars.then_some(scalar)).collect();
        let dense = matrix(&q, size * size, &generators.iter().map(conjugated).collect::<Vec<_>>());
        for generators in [matrix(&q, size * size, &generators), dense] {
            let algebra = make(|out| chevbas_algebra_new_from_matrices(Some(&generators), size, None, out)).unwrap();
            // A table would take 336 MB.
            let mut options = seeded(0);
            check(chevbas_options_set_memory_limit(Some(&mut options), 200 << 20)).unwrap();
            let description = string(|out| chevbas_describe(Some(&algebra), Some(&options), out));
            assert!(description.contains("D12") && description.ends_with(&format!(" is {name}")), "{description}");
            let real_form = string(|out| chevbas_real_form(Some(&algebra), Some(&options), out));
            assert_eq!(real_form, if with_scalars { format!("{name}+R") } else { name.to_string() });
        }
    }
}

#[test]
fn a_repeated_type_is_compact_only_where_every_factor_is() {
    let q = field("Q");
    for (form, name) in [([1, 1, 1, 2], "su(2)+su(2)"), ([1, 1, 1, -2], "sl(2,C)"), ([1, 1, -1, -2], "sl(2,R)+sl(2,R)")]
    {
        let algebra = disguised(&q, &of_matrices(&q, 4, &diagonal_so(&form)), 1);
        assert_eq!(string(|out| chevbas_real_form(Some(&algebra), None, out)), name);
        assert!(describe(&algebra).contains("simple, A1(Q[x]/") && describe(&algebra).ends_with(name));
    }
}
