//! Imports run one way, and a problem is named only in its own folder and the registry.

use hindsight_core::registry::PROBLEMS;
use std::fs;
use std::path::Path;

/// The text of every source file in a folder of the core, without its comments.
fn sources(folder: &Path) -> Vec<(String, String)> {
    let read = |entry: std::io::Result<fs::DirEntry>| match entry.unwrap().path() {
        path if path.is_dir() => sources(&path),
        path => {
            let text = fs::read_to_string(&path).unwrap();
            let code: Vec<&str> = text.lines().filter(|line| !line.trim_start().starts_with("//")).collect();
            vec![(path.display().to_string(), code.join("\n"))]
        }
    };
    fs::read_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder))
        .unwrap()
        .flat_map(read)
        .collect()
}

fn assert_lacks(folder: &str, forbidden: &[String]) {
    for (path, code) in sources(Path::new(folder)) {
        forbidden.iter().for_each(|text| assert!(!code.contains(text), "{path} has {text}"));
    }
}

#[test]
fn no_layer_imports_one_above_it() {
    for (folder, above) in [
        ("number", "engine solver trace problems registry activities"),
        ("engine", "solver trace problems registry activities"),
        ("solver", "trace problems registry activities"),
        ("trace", "problems registry activities"),
        ("problems", "registry activities"),
        ("activities", "problems"),
    ] {
        assert_lacks(folder, &above.split(' ').map(|layer| format!("{layer}::")).collect::<Vec<_>>());
    }
}

#[test]
fn a_problem_imports_only_those_before_it_and_no_shared_code_names_one() {
    for (index, problem) in PROBLEMS.iter().enumerate() {
        let later: Vec<String> =
            PROBLEMS[index + 1..].iter().map(|other| format!("problems::{}", other.name)).collect();
        assert_lacks(&format!("problems/{}", problem.name), &later);
        ["engine", "solver", "activities"]
            .iter()
            .for_each(|folder| assert_lacks(folder, &[format!("\"{}\"", problem.name)]));
    }
}
