//! Gathers the site that goes inside the binary. `npm run class` puts it in www/generated/class.

use std::path::PathBuf;
use std::{env, fs, io};

const FILES: [&str; 7] = [
    "index.html",
    "join.html",
    "hindsight.js",
    "hindsight.mjs",
    "hindsight-widget.mjs",
    "hindsight_widget.py",
    "THIRD-PARTY.txt",
];

fn main() -> io::Result<()> {
    let folder = |name: &str| PathBuf::from(env::var_os(name).expect("cargo sets this"));
    let site = folder("CARGO_MANIFEST_DIR").join("../../www/generated/class");
    // A path that does not exist would count as changed on every build.
    fs::create_dir_all(&site)?;
    println!("cargo::rerun-if-changed={}", site.display());
    for name in FILES {
        // Lints and unit tests run before there is a site. The binary then refuses to start.
        fs::write(folder("OUT_DIR").join(name), fs::read(site.join(name)).unwrap_or_default())?;
    }
    Ok(())
}
