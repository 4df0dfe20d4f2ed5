//! The folders of `src/` depend in one direction, and so do the files in each. Verdicts are worded in one place, and code
//! for one processor stays in its own files.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

const LAYERS: [&str; 17] = [
    "kernels",
    "base",
    "field",
    "linalg",
    "roots",
    "module",
    "algebra",
    "structure",
    "chevalley",
    "verdict",
    "datum",
    "torus",
    "forms",
    "isomorphism",
    "group",
    "api",
    "ffi",
];

/// A module, as the names that lead to it from the crate.
type Module = Vec<String>;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn sources(folder: &Path) -> Vec<(PathBuf, String)> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let read = |path: PathBuf| (path.clone(), fs::read_to_string(path).unwrap());
    paths.flat_map(|path| if path.is_dir() { sources(&path) } else { vec![read(path)] }).collect()
}

/// Each module with its code, less its unit tests.
fn modules() -> BTreeMap<Module, String> {
    let mut modules = BTreeMap::new();
    for (path, text) in sources(&root()) {
        let stem = path.strip_prefix(root()).unwrap().with_extension("");
        let names = stem.iter().map(|name| name.to_str().unwrap().to_string());
        let module: Module = names.filter(|name| name != "mod" && name != "lib").collect();
        if module.last().is_none_or(|name| name != "tests") {
            modules.insert(module, text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_string());
        }
    }
    modules
}

/// The paths in a tree such as `a::{b, c::{self, D}}`. Each comes with the name that it brings into scope.
fn leaves(tree: &str) -> Vec<(Module, String)> {
    let (mut found, mut prefixes) = (Vec::new(), vec![String::new()]);
    for piece in tree.split_inclusive(['{', '}', ',']) {
        let text = prefixes.last().unwrap().clone() + piece.trim_end_matches(['{', '}', ',']).trim();
        if piece.ends_with('{') {
            prefixes.push(text);
            continue;
        }
        if text != *prefixes.last().unwrap() {
            let (path, alias) = text.split_once(" as ").map_or((&*text, None), |(path, alias)| (path, Some(alias)));
            let path: Module = path.split("::").filter(|name| *name != "self").map(String::from).collect();
            let name = alias.map_or(path.last().unwrap().clone(), String::from);
            found.push((path, name));
        }
        if piece.ends_with('}') {
            prefixes.pop();
        }
    }
    found
}

/// What a module imports, by paths from the crate.
fn imports(module: &Module, text: &str) -> Vec<(Module, String)> {
    let starts = text.match_indices("use ").filter(|(at, _)| {
        let before = text[..*at].rsplit('\n').next().unwrap().trim();
        ["", "pub", "pub(crate)", "pub(super)"].contains(&before)
    });
    let trees = starts.map(|(at, _)| text[at + 4..].split(';').next().unwrap());
    let absolute = |(path, name): (Module, String)| {
        let mut whole = module.clone();
        for step in path {
            match &*step {
                "crate" => whole.clear(),
                "super" => drop(whole.pop()),
                _ => whole.push(step),
            }
        }
        (whole, name)
    };
    trees.flat_map(leaves).map(absolute).collect()
}

/// The module that defines an item, through whatever exports it again.
fn home(modules: &BTreeMap<Module, String>, path: &[String]) -> Module {
    let length = (0..=path.len()).rfind(|&length| modules.contains_key(&path[..length])).unwrap();
    let module = path[..length].to_vec();
    let exported = imports(&module, &modules[&module]).into_iter().find(|(_, name)| Some(name) == path.get(length));
    match exported {
        Some((further, _)) if further[..] != path[..=length] => home(modules, &further),
        _ => module,
    }
}

/// For each file or folder, those beside it that it uses.
fn neighbours() -> BTreeMap<Module, BTreeSet<Module>> {
    let modules = modules();
    let mut used: BTreeMap<Module, BTreeSet<Module>> = BTreeMap::new();
    for (module, text) in &modules {
        for (path, _) in imports(module, text) {
            let target = home(&modules, &path);
            if let Some(fork) = module.iter().zip(&target).position(|(ours, theirs)| ours != theirs) {
                used.entry(module[..=fork].to_vec()).or_default().insert(target[..=fork].to_vec());
            }
        }
    }
    used
}

#[test]
fn each_layer_uses_only_those_before_it() {
    assert_eq!(fs::read_dir(root()).unwrap().count(), LAYERS.len() + 1, "a new folder needs its place in the order");
    for (i, layer) in LAYERS.iter().enumerate() {
        for (path, text) in sources(&root().join(layer)) {
            for used in text.split("crate::").skip(1) {
                let is_earlier = LAYERS[..=i].iter().any(|earlier| used.starts_with(earlier));
                assert!(is_earlier, "{path:?} uses {:?}", used.lines().next());
            }
        }
    }
}

/// What a folder's `mod.rs` defines is shared by all its files, and is not counted.
#[test]
fn no_files_of_a_folder_use_each_other_in_a_circle() {
    let used = neighbours();
    let path = |name: &str| name.split('/').map(String::from).collect::<Module>();
    assert!(used[&path("roots/datum")].contains(&path("roots/system")), "an import through mod.rs is followed");

    let mut edges = Vec::new();
    for (start, targets) in &used {
        for target in targets {
            let mut reached = BTreeSet::from([target]);
            let mut pending = vec![target];
            while let Some(next) = pending.pop() {
                pending.extend(used.get(next).into_iter().flatten().filter(|&further| reached.insert(further)));
            }
            if reached.contains(start) {
                edges.push(format!("{} uses {}", start.join("/"), target.join("/")));
            }
        }
    }
    assert!(edges.is_empty(), "these lie on circles: {edges:#?}");
}

#[test]
fn only_the_verdicts_make_claims_about_a_lie_algebra() {
    let claims = [
        "NotCartan",
        "NotSplit",
        "WrongRootDatum",
        "NotRecognised",
        "NotIsomorphic",
        "NotChevalleyBasis",
        "NoLeviSubalgebra",
        "OutsideGroup",
    ];
    for (module, text) in modules() {
        let is_allowed = module.first().is_some_and(|layer| layer == "verdict") || module == ["ffi", "status"];
        let squeezed: String = text.split_whitespace().collect();
        for claim in claims {
            let forms = [format!("Status::{claim}"), format!("({claim},\""), format!(",{claim},\"")];
            assert!(is_allowed || !forms.iter().any(|form| squeezed.contains(form)), "{module:?} claims {claim}");
        }
    }
}

#[test]
fn intrinsics_appear_only_in_the_files_of_their_level() {
    let sources = sources(&root());
    let is_specific =
        |text: &str| ["std::arch", "target_feature", "feature_detected"].iter().any(|word| text.contains(word));
    let mut specific: Vec<_> =
        sources.iter().filter(|(_, text)| is_specific(text)).map(|(path, _)| path.file_name().unwrap()).collect();
    specific.sort_unstable();
    assert_eq!(specific, ["avx2.rs", "avx512.rs", "clmul.rs"]);
}
