//! Text that users type. It is refused as such, or what is written back reads as itself.

use std::ffi::CString;

use super::*;

const REFUSALS: [chevbas_status; 2] = [CHEVBAS_INVALID_ARGUMENT, CHEVBAS_LIMIT_EXCEEDED];

/// The first byte says whether the others are the text, or choose pieces, of which far more texts are valid.
fn typed(bytes: &[u8], pieces: &[&str]) -> CString {
    let text = match bytes {
        [first, count, rest @ ..] if first % 4 != 3 => {
            let piece = |&byte: &u8| pieces[usize::from(byte) % pieces.len()].bytes();
            rest.iter().take(usize::from(1 + count % 6)).flat_map(piece).collect()
        }
        _ => bytes.iter().skip(1).copied().take_while(|&byte| byte != 0).collect::<Vec<_>>(),
    };
    CString::new(text).unwrap()
}

const OF_NUMBERS: [&str; 20] = [
    "1",
    "0",
    "3",
    "-",
    "+",
    "/",
    " ",
    " ",
    " ",
    ",",
    ";",
    "\"",
    ".",
    "e",
    "[",
    "]",
    ")",
    "\\\n",
    "\u{feff}",
    "99999999999",
];

pub fn datum_name(bytes: &[u8]) -> chevbas_status {
    let typed = typed(bytes, &["A3", "d4", "GL2", "T1", "+B2", "+g2", "A", "4", "(1)", "(", "ad", "+", "_", " ", "é"]);
    let outcome = make(|out| unsafe { chevbas_root_datum_new(typed.as_ptr(), out) });
    if let Ok(read) = &outcome {
        assert!(roots(&datum(&name(read))) == roots(read));
    }
    among(&outcome, &REFUSALS)
}

pub fn twisted_name(bytes: &[u8]) -> chevbas_status {
    let typed =
        typed(bytes, &["2", "3", "²", "^", "A2", "2a3", "D4", "+GL2", "+2A2", "(q", "(q^2)", "(2)", "ad", "+", ")"]);
    // The limit keeps large algebras short.
    let mut options = seeded(0);
    check(chevbas_options_set_memory_limit(Some(&mut options), 1 << 21)).unwrap();
    let outcome =
        make(|out| unsafe { chevbas_algebra_new_twisted(Some(&field("3")), typed.as_ptr(), Some(&options), out) });
    if let Ok(algebra) = &outcome {
        check(chevbas_algebra_check_jacobi(Some(algebra), None)).unwrap();
    }
    among(&outcome, &[CHEVBAS_INVALID_ARGUMENT, CHEVBAS_LIMIT_EXCEEDED, CHEVBAS_OUT_OF_MEMORY])
}

pub fn matrix_text(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let field = field(choices.one_of(&["Q", "Q", "7", "2^2", "2305843009213693951", "Q: 1 0 1", "2^64"]));
    let count = choices.below(4);
    let typed = typed(choices.0.as_slice(), &OF_NUMBERS);
    let outcome = make(|out| unsafe { chevbas_matrix_new_text(Some(&field), 1, count, typed.as_ptr(), out) });
    if let Ok(matrix) = &outcome {
        assert_eq!(text(&read(&field, 1, count, &text(matrix)).unwrap()), text(matrix));
    }
    among(&outcome, &REFUSALS)
}

/// The text is a characteristic, a modulus, or the primes of the options.
pub fn field_text(bytes: &[u8]) -> chevbas_status {
    let mut choices = Choices(bytes.iter());
    let (given, k) = (choices.one_of(&[None, Some(c"0"), Some(c"0"), Some(c"2"), Some(c"7")]), choices.below(5));
    let typed = typed(choices.0.as_slice(), &["1 ", "1 ", "0 ", "2 ", "-3 ", "1/2 ", "7", "1", ",", "[", "]", "e"]);
    among(&check(unsafe { chevbas_options_set_primes(Some(&mut seeded(0)), typed.as_ptr()) }), &REFUSALS);
    let (p, modulus) = given.map_or((typed.as_ptr(), std::ptr::null()), |p| (p.as_ptr(), typed.as_ptr()));
    let outcome = make(|out| unsafe { chevbas_field_new_text(p, k, modulus, None, out) });
    if let Ok(field) = &outcome {
        let written = |field: &chevbas_field| string(|out| chevbas_field_to_text(Some(field), out));
        let first = written(field);
        let (p, modulus) = first.split_once('\n').unwrap();
        assert_eq!(written(&field_from(p, k, Some(modulus)).unwrap()), first);
    }
    among(&outcome, &REFUSALS)
}
