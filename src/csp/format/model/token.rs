//! Words, numbers and signs, however a keyboard, a slide or LaTeX spells them.

use Comparison::{AtLeast, AtMost, Equal, Greater, Less, NotEqual};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Has a letter in it, or is a time of day: `X1`, `9am`, `9:30`.
    Word,
    Quoted,
    /// `1.5` is one token too, so that a message can name it.
    Number,
    Compare(Comparison),
    Plus,
    Minus,
    Times,
    Divide,
    /// `//`, which says that rounding is meant.
    DivideDown,
    Remainder,
    Power,
    /// A raised digit, as in `X²`.
    Exponent(u8),
    And,
    Or,
    Xor,
    Not,
    /// Also the arrow of an arc.
    Implies,
    Iff,
    In,
    NotIn,
    Bar,
    Open,
    Close,
    OpenSet,
    CloseSet,
    OpenList,
    CloseList,
    Comma,
    Colon,
    Period,
    Dots,
    Semicolon,
    LineEnd,
    /// The mark of a list item on a slide.
    Bullet,
    /// No part of the language.
    Stray,
    End,
}

pub const EQUAL: Kind = Kind::Compare(Equal);

impl Kind {
    /// The bracket that closes this one.
    pub fn closer(self) -> Option<Self> {
        match self {
            Self::Open => Some(Self::Close),
            Self::OpenSet => Some(Self::CloseSet),
            Self::OpenList => Some(Self::CloseList),
            _ => None,
        }
    }

    pub fn opens(self) -> bool {
        self.closer().is_some()
    }

    pub fn opens_set(self) -> bool {
        matches!(self, Self::OpenSet | Self::OpenList)
    }

    /// Whether it makes a condition of what stands round it.
    pub fn relates(self) -> bool {
        matches!(self, Self::Compare(_) | Self::In | Self::NotIn | Self::Or | Self::Xor | Self::Implies | Self::Iff)
    }

    pub fn closes(self) -> bool {
        matches!(self, Self::Close | Self::CloseSet | Self::CloseList)
    }

    pub fn ends_statement(self) -> bool {
        matches!(self, Self::LineEnd | Self::Semicolon | Self::End)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    /// Its kind where an operator may stand. Elsewhere `OR` and `IN` are free to be Oregon and Indiana.
    pub operator: Kind,
    /// A slice of the input, which also tells where the token stands.
    pub text: &'a str,
}

const RESERVED: [&str; 5] = ["var", "in", "and", "or", "not"];

const OPERATOR_WORDS: [(&str, Kind); 12] = [
    ("and", Kind::And),
    ("or", Kind::Or),
    ("xor", Kind::Xor),
    ("not", Kind::Not),
    ("implies", Kind::Implies),
    ("iff", Kind::Iff),
    ("mod", Kind::Remainder),
    ("div", Kind::DivideDown),
    ("in", Kind::In),
    // What people type for ∈.
    ("ϵ", Kind::In),
    ("ε", Kind::In),
    ("є", Kind::In),
];

/// Of two spellings that start alike, the longer comes first. The codes from U+F020 are those of the Symbol font.
const SIGNS: &[(Kind, &[&str])] = &[
    (Kind::Dots, &["...", "..", "…", "⋯", "\\dots", "\\ldots", "\\cdots"]),
    (
        Kind::Iff,
        &["<==>", "<=>", "<->", "⇔", "↔", "⟺", "⟷", "≡", "\u{f0db}", "\\iff", "\\Leftrightarrow", "\\leftrightarrow"],
    ),
    (
        Kind::Implies,
        &[
            "==>",
            "-->",
            "=>",
            "->",
            "⇒",
            "→",
            "⟹",
            "⟶",
            "\u{f0de}",
            "\\implies",
            "\\Rightarrow",
            "\\rightarrow",
            "\\to",
        ],
    ),
    // A PDF may draw ≠ as = with a stroke laid over it.
    (
        Kind::Compare(NotEqual),
        &[
            "!=", "<>", "=/=", "=\\=", "\\=", "/=", "~=", "≠", "\u{338}=", "=\u{338}", "\u{f0b9}", "\\neq", "\\ne",
            "\\not=",
        ],
    ),
    (Kind::Stray, &["=<"]),
    (Kind::Compare(AtMost), &["<=", "≤", "⩽", "≦", "\u{f0a3}", "\\leq", "\\le"]),
    (Kind::Compare(AtLeast), &[">=", "≥", "⩾", "≧", "\u{f0b3}", "\\geq", "\\ge"]),
    (Kind::Compare(Equal), &["==", "="]),
    (Kind::Compare(Less), &["<", "\\lt"]),
    (Kind::Compare(Greater), &[">", "\\gt"]),
    (Kind::Comma, &[","]),
    (Kind::Open, &["(", "⟨", "〈", "\u{2329}", "\\langle"]),
    (Kind::Close, &[")", "⟩", "〉", "\u{232a}", "\\rangle"]),
    (Kind::OpenSet, &["{", "\\{"]),
    (Kind::CloseSet, &["}", "\\}"]),
    (Kind::OpenList, &["["]),
    (Kind::CloseList, &["]"]),
    (Kind::LineEnd, &["\n"]),
    (Kind::And, &["&&", "&", "/\\", "∧", "\u{f0d9}", "\\land", "\\wedge"]),
    (Kind::Or, &["\\/", "∨", "\u{f0da}", "\\lor", "\\vee"]),
    (Kind::Xor, &["⊕", "⊻", "\\oplus"]),
    (Kind::Not, &["!", "~", "¬", "\u{f0d8}", "\\neg", "\\lnot"]),
    (Kind::In, &["∈", "∊", "\u{f0ce}", "\\in"]),
    (Kind::NotIn, &["∉", "\\notin"]),
    (Kind::Plus, &["+"]),
    (Kind::Minus, &["-"]),
    (Kind::Power, &["**", "^"]),
    (Kind::Times, &["*", "×", "·", "⋅", "∗", "\\times", "\\cdot"]),
    (Kind::DivideDown, &["//"]),
    (Kind::Divide, &["/", "÷", "∕"]),
    (Kind::Remainder, &["%"]),
    (Kind::Exponent(2), &["²"]),
    (Kind::Exponent(3), &["³"]),
    (Kind::Bar, &["|", "∣"]),
    (Kind::Colon, &["::", ":=", ":", "∶"]),
    (Kind::Period, &["."]),
    (Kind::Semicolon, &[";", "\\\\"]),
    (Kind::Bullet, &["•", "◦", "▪", "●", "○", "■", "‣", "▶", "➢", "\u{f0b7}", "\u{f0a7}", "\\item"]),
];

impl<'a> Token<'a> {
    pub fn new(kind: Kind, text: &'a str) -> Self {
        let token = Self { kind, operator: kind, text };
        OPERATOR_WORDS
            .iter()
            .find(|(word, _)| token.is(word))
            .map_or(token, |&(_, operator)| Self { operator, ..token })
    }

    /// Whether it is this word, in any case.
    pub fn is(self, word: &str) -> bool {
        self.kind == Kind::Word && self.text.chars().map(|c| plain(c).to_ascii_lowercase()).eq(word.chars())
    }

    pub fn is_any(self, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(word))
    }

    /// Whether it may name a variable or a value.
    pub fn is_name(self) -> bool {
        match self.kind {
            Kind::Word => !RESERVED.contains(&self.text),
            kind => kind == Kind::Quoted && self.text.len() > 2,
        }
    }

    /// The name or number that it stands for.
    pub fn name(self) -> String {
        match self.kind {
            Kind::Quoted => self.text[1..self.text.len() - 1].into(),
            _ => self.text.chars().filter(|c| !matches!(c, '{' | '}')).map(plain).collect(),
        }
    }

    /// Whether `next` follows with no space between.
    pub fn touches(self, next: Token) -> bool {
        self.text.as_bytes().as_ptr_range().end == next.text.as_ptr()
    }
}

/// The character in a word that a typographic one stands for.
fn plain(character: char) -> char {
    match character {
        '′' => '\'',
        // Equation editors write their letters in alphabets of their own, whose italic h stands apart.
        'ℎ' => 'h',
        '\u{1d400}'..='\u{1d6a3}' => match ((character as u32 - 0x1d400) % 52) as u8 {
            capital @ 0..26 => char::from(b'A' + capital),
            small => char::from(b'a' + small - 26),
        },
        _ => character,
    }
}

/// Spaces, the invisible operators of equation editors, and the marks that LaTeX and Markdown put around formulas.
fn is_space(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{2061}'..='\u{2064}' | '$' | '`')
}

/// The text after its spaces, and after what LaTeX uses to space and delimit formulas.
fn after_spaces(mut text: &str) -> &str {
    const LATEX: [&str; 10] = ["\\quad", "\\qquad", "\\,", "\\;", "\\(", "\\)", "\\[", "\\]", "\\left", "\\right"];
    loop {
        text = text.trim_start_matches(is_space);
        match LATEX.iter().find(|command| starts_with_sign(text, command)) {
            Some(command) => text = &text[command.len()..],
            None => return text,
        }
    }
}

/// The word in LaTeX's `\text{word}`, and what follows the brace.
fn in_font(text: &str) -> Option<(&str, &str)> {
    let fonts = ["\\text{", "\\textit{", "\\mathrm{", "\\mathit{", "\\mathsf{", "\\operatorname{"];
    let inner = fonts.iter().find_map(|font| text.strip_prefix(font))?.trim_start_matches(' ');
    let (word, rest) = inner.split_at(word(inner).filter(|&(kind, _)| kind == Kind::Word)?.1);
    Some((word, rest.trim_start_matches(' ').strip_prefix('}')?))
}

/// Letters of any script with their combining marks, and subscripts. U+0338 is the stroke of a ≠.
fn is_letter(character: char) -> bool {
    match character {
        '×' | '÷' | '\u{338}' => false,
        '_' | '\u{300}'..='\u{1fff}' | '₀'..='ₜ' | '\u{3040}'..='\u{d7ff}' => true,
        _ => character.is_alphabetic(),
    }
}

/// The tokens of `text`, without its comments. It never fails: what it does not know is [`Kind::Stray`].
pub fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    let (mut begins_line, mut depth) = (true, 0_usize);
    std::iter::from_fn(move || {
        rest = after_spaces(rest);
        if let Some((word, after)) = in_font(rest) {
            (rest, begins_line) = (after, false);
            return Some(Token::new(Kind::Word, word));
        }
        if rest.starts_with('#') || begins_line && depth == 0 && (rest.starts_with('%') || rest.starts_with("//")) {
            rest = rest.trim_start_matches(|c| c != '\n');
        }
        let (kind, length) = word(rest).or_else(|| quoted(rest)).or_else(|| sign(rest))?;
        begins_line = kind == Kind::LineEnd;
        depth = (depth + usize::from(kind.opens())).saturating_sub(kind.closes().into());
        let text;
        (text, rest) = rest.split_at(length);
        Some(Token::new(kind, text))
    })
}

/// The word or number that starts `text`, and its length.
fn word(text: &str) -> Option<(Kind, usize)> {
    let in_word = |c: char| c.is_ascii_digit() || is_letter(c);
    let starts_with_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
    let mut rest = text.strip_prefix(in_word)?.trim_start_matches(|c| in_word(c) || plain(c) == '\'');
    let stem = &text[..text.len() - rest.len()];
    if stem.bytes().all(|byte| byte.is_ascii_digit()) {
        let minutes = rest.strip_prefix(':').filter(|rest| rest.bytes().take_while(u8::is_ascii_digit).count() == 2);
        if let Some(more) = minutes.or(rest.strip_prefix('.')).filter(|more| starts_with_digit(more)) {
            rest = more.trim_start_matches(in_word);
        } else if let Some(more) = rest.strip_prefix('-') {
            // The words of a crossword.
            let (direction, after) = more.split_at(more.len() - more.trim_start_matches(in_word).len());
            if ["across", "down"].iter().any(|known| direction.eq_ignore_ascii_case(known)) {
                rest = after;
            }
        }
    } else if let Some(subscript) = rest.strip_prefix('{').filter(|_| stem.ends_with('_')) {
        rest = subscript.trim_start_matches(|c| in_word(c) || c == ',').strip_prefix('}').unwrap_or(rest);
    }
    let word = &text[..text.len() - rest.len()];
    let is_number = word.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    Some((if is_number { Kind::Number } else { Kind::Word }, word.len()))
}

fn quoted(text: &str) -> Option<(Kind, usize)> {
    let quote = text.chars().next().filter(|first| matches!(first, '"' | '\''))?;
    let end = 1 + text[1..].find([quote, '\n'])?;
    text[end..].starts_with(quote).then_some((Kind::Quoted, end + 1))
}

fn sign(text: &str) -> Option<(Kind, usize)> {
    let first = text.chars().next()?;
    let length = |spellings: &[&str]| spellings.iter().find(|sign| starts_with_sign(text, sign)).map(|sign| sign.len());
    let known = SIGNS.iter().find_map(|&(kind, spellings)| Some((kind, length(spellings)?)));
    Some(known.unwrap_or((Kind::Stray, first.len_utf8())))
}

/// `\ne` does not start `\neg`.
fn starts_with_sign(text: &str, sign: &str) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    text.strip_prefix(sign).is_some_and(|rest| !(sign.ends_with(is_letter) && rest.starts_with(is_letter)))
}
