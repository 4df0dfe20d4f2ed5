//! `include/chevbas.h` is what cbindgen makes of the source now, and documents every call.

use std::fs;

const GENERATED: &str = include_str!(concat!(env!("OUT_DIR"), "/chevbas.h"));
const PATH: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/include/chevbas.h");

#[test]
fn the_committed_header_is_current() {
    if std::env::var_os("CHEVBAS_UPDATE_HEADER").is_some() {
        fs::write(PATH, GENERATED).unwrap();
    }
    assert!(fs::read_to_string(PATH).unwrap() == GENERATED, "include/chevbas.h is stale: run `make header`");
}

#[test]
fn every_declaration_has_a_comment() {
    let lines: Vec<&str> = GENERATED.lines().collect();
    let starts = ["chevbas_status chevbas_", "void chevbas_", "const char *chevbas_", "typedef", "#define CHEVBAS_"];
    let declares = |line: &str| starts.iter().any(|start| line.starts_with(start)) && line != "#define CHEVBAS_H";
    let declarations: Vec<_> = lines.windows(2).filter(|pair| declares(pair[1])).collect();
    assert!(declarations.len() > 80);
    for pair in declarations {
        assert_eq!(pair[0], " */", "no comment on {}", pair[1]);
    }
}
