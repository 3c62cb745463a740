//! The pages inside the binary.

use axum::body::Bytes;

macro_rules! built {
    ($name:literal) => {
        include_str!(concat!(env!("OUT_DIR"), "/", $name))
    };
}

const APP: &str = built!("index.html");
pub const PHONE: &str = built!("join.html");

const SCRIPT: &str = "text/javascript; charset=utf-8";
const TEXT: &str = "text/plain; charset=utf-8";

/// What course notes on any site may load: each file's path, type and text.
pub const PUBLIC_FILES: [(&str, &str, &str); 5] = [
    ("/hindsight.js", SCRIPT, built!("hindsight.js")),
    ("/hindsight.mjs", SCRIPT, built!("hindsight.mjs")),
    ("/hindsight-widget.mjs", SCRIPT, built!("hindsight-widget.mjs")),
    ("/hindsight_widget.py", TEXT, built!("hindsight_widget.py")),
    ("/THIRD-PARTY.txt", TEXT, built!("THIRD-PARTY.txt")),
];

pub fn check() -> Result<(), &'static str> {
    if [APP, PHONE].contains(&"") || PUBLIC_FILES.iter().any(|(.., text)| text.is_empty()) {
        return Err("This binary was built without the site. Build it with `npm run class`.");
    }
    Ok(())
}

/// The app, with the mark by which it knows that it can open rooms.
pub fn app(needs_password: bool) -> Bytes {
    let door = if needs_password { "password" } else { "open" };
    APP.replacen("<title>", &format!(r#"<meta name="hindsight-class" content="{door}" /><title>"#), 1).into()
}
