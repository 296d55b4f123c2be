//! Text that pdflatex can set with no package, and about how wide it comes out.

use crate::table::printable;

/// A longer word may be broken anywhere.
pub const LONGEST_WORD: usize = 18;

const GREEK: [&str; 25] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
    "circ", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
];

/// The letters of Latin-1 and Latin Extended-A that the default fonts lack.
const MISSING: &str = "ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ";

pub fn escape(text: &str) -> String {
    let (mut escaped, mut word) = (String::new(), 0);
    for symbol in text.chars().map(printable) {
        word = if symbol == ' ' { 0 } else { word + 1 };
        if word > LONGEST_WORD {
            escaped += "\\hspace{0pt}";
            word = 1;
        }
        escaped += &written(symbol).unwrap_or_else(|| {
            // XeTeX and LuaTeX take any character. Where pdflatex would stop, it gives the number.
            format!("{{\\ifdefined\\Umathchar {symbol}\\else\\hspace{{0pt}}U+{:04X}\\fi}}", u32::from(symbol))
        });
    }
    escaped
}

fn written(symbol: char) -> Option<String> {
    let math = |name: &str| format!("${name}$");
    Some(match symbol {
        '&' | '%' | '$' | '#' | '_' | '{' | '}' => format!("\\{symbol}"),
        '\\' => "\\textbackslash{}".into(),
        '~' => "\\textasciitilde{}".into(),
        '^' => "\\textasciicircum{}".into(),
        // At the start of a row, these two would be taken for arguments of the line break before it.
        '[' | '*' => format!("{{{symbol}}}"),
        '<' | '>' | '|' => format!("${symbol}$"),
        '–' => "--".into(),
        '−' => math("-"),
        '≠' => math("\\neq"),
        '≤' => math("\\leq"),
        '≥' => math("\\geq"),
        '±' => math("\\pm"),
        '×' => math("\\times"),
        '÷' => math("\\div"),
        '·' => math("\\cdot"),
        '∈' => math("\\in"),
        '∅' => math("\\emptyset"),
        '∞' => math("\\infty"),
        '→' => math("\\to"),
        '²' => math("^2"),
        '³' => math("^3"),
        '†' => math("^\\dagger"),
        'ο' => math("o"),
        'α'..='ω' => format!("$\\{}$", GREEK[symbol as usize - 'α' as usize]),
        ' '..='~' | '—' | '‘' | '’' | '“' | '”' | '…' => symbol.into(),
        'À'..='ſ' if !MISSING.contains(symbol) => symbol.into(),
        _ => return None,
    })
}

/// In ems of Computer Modern, and rather too much than too little.
pub fn width(text: &str) -> f32 {
    let of = |symbol| match symbol {
        ',' | '.' | ':' | ';' | 'i' | 'l' | '\'' | '!' | '[' | ']' | '|' => 0.28,
        ' ' | 'f' | 'j' | '-' => 0.34,
        '(' | ')' | 'r' | 's' | 't' | 'I' => 0.4,
        '0'..='9' | 'a' | 'c' | 'e' | 'g' | 'o' | 'z' | '–' => 0.5,
        'm' | '%' => 0.84,
        'M' | 'W' => 1.03,
        'w' | 'A'..='Z' => 0.79,
        'a'..='z' => 0.56,
        _ if symbol.is_ascii() => 0.79,
        _ if written(symbol).is_some() => 0.9,
        _ => 4.5,
    };
    text.chars().map(of).sum()
}
