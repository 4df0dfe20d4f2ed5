//! Generates `chevbas.h` from `src/ffi` into `OUT_DIR`, and gives the shared library its SONAME.
//! `make header` copies the result to `include/`, and `tests/header.rs` fails while that copy is stale.

use std::env;
use std::path::Path;

fn main() {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let config = cbindgen::Config::from_file("cbindgen.toml").expect("cbindgen.toml is readable");
    let header = cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate();
    let out = env::var_os("OUT_DIR").expect("cargo sets OUT_DIR");
    header.expect("src/ffi parses").write_to_file(Path::new(&out).join("chevbas.h"));
    if env::var("CARGO_CFG_TARGET_OS").is_ok_and(|os| os == "linux") {
        println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libchevbas.so.0");
    }
}
