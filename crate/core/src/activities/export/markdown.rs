//! A pipe table, as GitHub, mdBook and MkDocs read it.

pub fn write(caption: &str, lines: &[Vec<&str>]) -> String {
    let row = |cells: Vec<String>| format!("| {} |\n", cells.join(" | "));
    let mut out = if caption.is_empty() { String::new() } else { escape(caption) + "\n\n" };
    for (index, line) in lines.iter().enumerate() {
        out += &row(line.iter().map(|text| escape(text)).collect());
        if index == 0 {
            out +=
                &row((0..line.len()).map(|column| if column == 0 { ":--" } else { ":-:" }.into()).collect());
        }
    }
    out
}

fn escape(text: &str) -> String {
    let mut out = String::new();
    for letter in text.chars() {
        match letter {
            '`' | '*' | '_' | '[' | ']' | '{' | '}' | '|' | '#' => out.extend(['\\', letter]),
            // Python-Markdown takes no backslash before these, and parsers disagree on `\\|`.
            '<' => out += "&lt;",
            '>' => out += "&gt;",
            '&' => out += "&amp;",
            '~' | '$' | '^' | '\\' => out += &format!("&#{};", u32::from(letter)),
            _ if letter.is_control() => out.push(' '),
            _ => out.push(letter),
        }
    }
    out
}
