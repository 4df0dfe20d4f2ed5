//! A few readable lines about any Lie algebra. Each states only what the other calls prove.

use std::cmp::Reverse;

use super::any::{AnyAlgebra, each};
use super::choices::Choices;
use crate::base::{Result, Sort};
use crate::field::Field;
use crate::forms::factors::summary;
use crate::forms::summary::{FactorKind, FactorName, Summary};
use crate::roots::cycle_name;

pub fn describe(algebra: &AnyAlgebra, choices: Choices) -> Result<String> {
    each!(algebra, algebra => {
        algebra.certify_jacobi()?;
        let (field, summary) = (algebra.field(), summary(algebra, &mut choices.random())?);
        Ok(in_words(&summary, &field.to_string(), field.characteristic() == 0))
    })
}

#[inline(never)]
fn in_words(summary: &Summary, field: &str, has_characteristic_0: bool) -> String {
    let &Summary { dimension: d, radical, nilradical, centre, derived, has_direct_quotient, .. } = summary;
    let label = |factor: &FactorName| (Reverse(factor.dimension), name(factor, has_characteristic_0));
    let mut labels: Vec<(Reverse<usize>, String)> = summary.factors.iter().map(label).collect();
    let mut names: Vec<&str> = labels.iter().map(|(_, name)| name.as_str()).collect();
    names.order();

    let top = if has_direct_quotient { names.join("+") } else { format!("of dimension {}", d - radical) };
    let radicals = format!("radical of dimension {radical}, nilradical {nilradical}");
    let headline = match summary.has_levi_subalgebra {
        _ if derived == 0 => "abelian".to_string(),
        _ if nilradical == d => "nilpotent".to_string(),
        _ if radical == d => format!("solvable, nilradical of dimension {nilradical}"),
        _ if summary.factors.iter().any(|factor| factor.dimension == d) => format!("simple, {top}"),
        _ if radical == 0 && has_direct_quotient => format!("semisimple, {top}"),
        _ if radical == 0 => "radical 0, but no direct sum of simple algebras".to_string(),
        Some(true) => format!("Levi subalgebra {top}, {radicals}"),
        Some(false) => format!("no Levi subalgebra, semisimple quotient {top}, {radicals}"),
        None => format!("semisimple quotient {top}, {radicals}; a Levi subalgebra may or may not exist"),
    };
    let mut lines = vec![
        format!("dimension {d} over {field}: {headline}"),
        format!("centre of dimension {centre}, derived algebra of dimension {derived}"),
    ];
    if summary.factors.is_empty() {
        return lines.join("\n");
    }

    let abelian = d - summary.factors.iter().map(|factor| factor.dimension).sum::<usize>();
    labels.resize(labels.len() + abelian, (Reverse(1), "abelian".to_string()));
    lines.push(format!("composition factors: {}", listed(labels)));
    if has_characteristic_0 {
        let owner = if radical > 0 { " of the Levi subalgebra" } else { "" };
        let real_form =
            summary.real_form.as_ref().map(|form| format!("; the real form{owner} is {}", form.without_centre()));
        lines.push(format!("types are those over the algebraic closure{}", real_form.unwrap_or_default()));
    }
    lines.join("\n")
}

/// The name of a simple factor, as `docs/conventions.md` writes twisted forms.
#[inline(never)]
fn name(factor: &FactorName, has_characteristic_0: bool) -> String {
    let word = match factor.kind {
        FactorKind::Chevalley(kind) => kind.to_string(),
        FactorKind::Other => "other".into(),
        FactorKind::Undecided => "undecided".into(),
    };
    match &factor.centroid {
        Some(centroid) => format!("{word}({centroid})"),
        None if has_characteristic_0 => word,
        None => cycle_name(word, factor.centroid_degree, factor.twist),
    }
}

/// Such as `2 x A2 of dimension 7, 3 x abelian of dimension 1`, with the largest first.
fn listed(mut labels: Vec<(Reverse<usize>, String)>) -> String {
    labels.order();
    let entry = |equal: &[(Reverse<usize>, String)]| {
        let (Reverse(dimension), label) = &equal[0];
        let count = if equal.len() > 1 { format!("{} x ", equal.len()) } else { String::new() };
        format!("{count}{label} of dimension {dimension}")
    };
    labels.chunk_by(PartialEq::eq).map(entry).collect::<Vec<_>>().join(", ")
}
