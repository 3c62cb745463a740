//! Any text as LaTeX that compiles with no package, and a guess at how wide it sets.

/// In em. A wider word may break anywhere.
const WIDEST_WORD: f64 = 14.0;

/// Accented letters that pdfLaTeX's default font encoding lacks.
const LACKING: &str = "ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų";

enum Spelling {
    Itself,
    Command(&'static str),
    /// Only XeLaTeX and LuaLaTeX can be given it.
    Foreign,
}

fn spelling(letter: char) -> Spelling {
    Spelling::Command(match letter {
        '\\' => r"\textbackslash{}",
        '{' => r"\{",
        '}' => r"\}",
        '#' => r"\#",
        '$' => r"\$",
        '%' => r"\%",
        '&' => r"\&",
        '_' => r"\_",
        '~' => r"\textasciitilde{}",
        '^' => r"\textasciicircum{}",
        '<' => r"\textless{}",
        '>' => r"\textgreater{}",
        '|' => r"\textbar{}",
        '"' => r"\texttt{\char34}",
        // At the start of a row, the `\\` before would take these as its own.
        '[' => "{[}",
        '*' => "{*}",
        // These would join their neighbours in a ligature.
        '-' => "-{}",
        '`' => "{}`{}",
        '\'' | '’' => "'{}",
        '‘' => "{}`{}",
        '“' => "``",
        '”' => "''",
        '–' => "--{}",
        '—' => "---{}",
        '…' => r"\dots{}",
        '−' => "$-$",
        '×' => r"$\times$",
        '÷' => r"$\div$",
        '·' => r"$\cdot$",
        '±' => r"$\pm$",
        '≈' => r"$\approx$",
        '≤' => r"$\le$",
        '≥' => r"$\ge$",
        '∞' => r"$\infty$",
        '→' => r"$\to$",
        '✓' => r"$\surd$",
        'ℓ' => r"$\ell$",
        'α' => r"$\alpha$",
        'β' => r"$\beta$",
        'γ' => r"$\gamma$",
        'δ' => r"$\delta$",
        'ε' => r"$\varepsilon$",
        'λ' => r"$\lambda$",
        _ if letter.is_control() || letter.is_whitespace() => " ",
        _ if letter.is_ascii() || (('À'..='ž').contains(&letter) && !LACKING.contains(letter)) => {
            return Spelling::Itself;
        }
        _ => return Spelling::Foreign,
    })
}

pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for word in text.split_inclusive(' ') {
        let is_long = width(word) > WIDEST_WORD;
        for letter in word.chars() {
            match spelling(letter) {
                Spelling::Itself => out.push(letter),
                Spelling::Command(command) => out += command,
                Spelling::Foreign => {
                    out += &format!(
                        r"\ifdefined\Umathcode {letter}\else{{[U+{:04X}]}}\fi{{}}",
                        u32::from(letter)
                    )
                }
            }
            // The line ends too, since TeX reads lines of a limited length.
            if is_long {
                out += "\\allowbreak%\n{}";
            }
        }
    }
    out
}

/// In em of Computer Modern, erring on the wide side.
pub fn width(text: &str) -> f64 {
    let of = |letter: char| match letter {
        'i' | 'j' | 'l' | 'f' | 't' | 'r' | ' ' | '.' | ',' => 0.4,
        '0'..='9' => 0.5,
        'm' | 'w' => 0.85,
        'a'..='z' => 0.56,
        'M' | 'W' => 1.05,
        _ if letter.is_ascii() => 0.84,
        _ if matches!(spelling(letter), Spelling::Foreign) => 5.5,
        _ => 1.2,
    };
    text.chars().map(of).sum()
}
