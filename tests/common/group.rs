//! Words in the Chevalley group, and twisted forms with their bases.

use std::ffi::CString;
use std::mem::MaybeUninit;
use std::ptr::null;

use rand::RngExt;

use super::*;

/// The letters, the torus element and the diagram symmetry.
pub type Record = (Vec<(usize, String)>, Vec<String>, Vec<usize>);

pub fn word(
    answer: &Answer,
    field: &chevbas_field,
    letters: &[(usize, String)],
    torus: Option<&[String]>,
    diagram: Option<&[usize]>,
) -> Outcome<Box<chevbas_word>> {
    let (roots, scalars): (Vec<usize>, Vec<String>) = letters.iter().cloned().unzip();
    let (scalars, torus) =
        (matrix(field, roots.len(), &[scalars]), torus.map(|torus| matrix(field, torus.len(), &[torus.to_vec()])));
    let (result, diagram) = (Some(&*answer.result), diagram.map_or(null(), <[usize]>::as_ptr));
    make(|out| unsafe {
        chevbas_word_new(result, roots.len(), roots.as_ptr(), Some(&scalars), torus.as_deref(), diagram, out)
    })
}

pub fn record(word: &chevbas_word) -> Record {
    let words = |matrix: Box<chevbas_matrix>| text(&matrix).split_whitespace().map(String::from).collect::<Vec<_>>();
    let length = get(|out| chevbas_word_length(Some(word), out)).unwrap();
    let roots = array(length, |out, count| unsafe { chevbas_word_roots(Some(word), out, count) });
    let scalars = words(make(|out| chevbas_word_scalars(Some(word), out)).unwrap());
    let torus = words(make(|out| chevbas_word_torus(Some(word), out)).unwrap());
    let diagram = array(torus.len(), |out, count| unsafe { chevbas_word_diagram(Some(word), out, count) });
    (roots.into_iter().zip(scalars).collect(), torus, diagram)
}

pub fn value(word: &chevbas_word) -> Box<chevbas_matrix> {
    make(|out| chevbas_word_value(Some(word), None, out)).unwrap()
}

pub fn automorphism_word(answer: &Answer, map: &chevbas_matrix) -> Outcome<Box<chevbas_word>> {
    make(|out| chevbas_automorphism_word(Some(&answer.result), Some(map), None, out))
}

/// Some nonzero elements. In characteristic 0 they are small.
pub fn units(field: &chevbas_field, count: usize, seed: u64) -> Vec<String> {
    let mut rng = generator(seed);
    let unit = |_| match rational_degree(field) {
        0 => text(&random_basis(field, 1, rng.random())).trim().into(),
        n => ["1", "-1", "2", if n > 1 { "0,1" } else { "1/2" }][rng.random_range(0..4)].into(),
    };
    (0..count).map(unit).collect()
}

pub fn random_letters(field: &chevbas_field, roots: usize, length: usize, seed: u64) -> Vec<(usize, String)> {
    let mut rng = generator(seed);
    units(field, if roots > 0 { length } else { 0 }, seed)
        .into_iter()
        .map(|t| (rng.random_range(0..roots), t))
        .collect()
}

/// It panics unless the word consists of letters alone, and takes the first H to the second.
pub fn conjugating_word(answer: &Answer, field: &chevbas_field, cartan: &chevbas_matrix) -> Outcome<Box<chevbas_word>> {
    let found = make(|out| chevbas_conjugating_word(Some(&answer.result), Some(cartan), None, out))?;
    let (count, d) = (root_count(&answer.datum), root_count(&answer.datum) + rank(&answer.datum));
    let letters_alone = word(answer, field, &record(&found).0, None, None).unwrap();
    assert!(same_span(field, d, &rows(&product(&answer.basis, &value(&letters_alone)))[count..], &rows(cartan)));
    Ok(found)
}

pub fn twisted_algebra(field: &chevbas_field, name: &str) -> Outcome<Box<chevbas_algebra>> {
    make(|out| unsafe { chevbas_algebra_new_twisted(Some(field), CString::new(name).unwrap().as_ptr(), None, out) })
}

/// The name. It panics unless the basis has the table of the standard algebra of that name.
pub fn twisted_basis(field: &chevbas_field, algebra: &chevbas_algebra, seed: u64) -> Outcome<String> {
    let mut name = MaybeUninit::uninit();
    let basis = make(|out| chevbas_twisted_basis(Some(algebra), Some(&seeded(seed)), Some(&mut name), out))?;
    let name = string(|out| {
        out.unwrap().write(unsafe { name.assume_init() });
        CHEVBAS_OK
    });
    assert!(
        entries(&in_basis(algebra, &basis)) == entries(&twisted_algebra(field, &name).unwrap()),
        "a wrong basis of {name}"
    );
    Ok(name)
}

/// It panics unless the word takes each matrix `y` of the algebra to `g^-1 y g`.
pub fn assert_conjugates(field: &chevbas_field, algebra: &chevbas_algebra, word: &chevbas_word, g: &chevbas_matrix) {
    let (size, back) = (rows(g).len(), inverse(g));
    let basis = make(|out| chevbas_algebra_embedding(Some(algebra), out)).unwrap();
    for (y, image) in rows(&basis).iter().zip(rows(&product(&value(word), &basis))) {
        let y = read(field, size, size, &y.join(" ")).unwrap();
        assert_eq!(rows(&product(&product(&back, &y), g)).concat(), image);
    }
}
