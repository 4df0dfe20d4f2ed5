//! The folders of `src/` depend in one direction, and code for one processor stays in its own files.

use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 11] =
    ["kernels", "base", "field", "linalg", "roots", "algebra", "structure", "chevalley", "recognise", "group", "ffi"];

fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths
        .flat_map(
            |path| if path.is_dir() { sources(&path) } else { vec![(path.clone(), fs::read_to_string(path).unwrap())] },
        )
        .collect()
}

#[test]
fn each_layer_uses_only_those_before_it() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    assert_eq!(fs::read_dir(&root).unwrap().count(), LAYERS.len() + 1, "a new folder needs its place in the order");
    for (i, layer) in LAYERS.iter().enumerate() {
        for (path, text) in sources(&root.join(layer)) {
            for used in text.split("crate::").skip(1) {
                assert!(
                    LAYERS[..=i].iter().any(|earlier| used.starts_with(earlier)),
                    "{path:?} uses {:?}",
                    used.lines().next()
                );
            }
        }
    }
}

#[test]
fn intrinsics_appear_only_in_the_files_of_their_level() {
    let sources = sources(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"));
    let is_specific =
        |text: &str| ["std::arch", "target_feature", "feature_detected"].iter().any(|word| text.contains(word));
    let mut specific: Vec<_> =
        sources.iter().filter(|(_, text)| is_specific(text)).map(|(path, _)| path.file_name().unwrap()).collect();
    specific.sort_unstable();
    assert_eq!(specific, ["avx2.rs", "avx512.rs", "clmul.rs"]);
}
