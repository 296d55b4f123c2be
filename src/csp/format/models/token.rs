//! Words, numbers and signs, however a keyboard or a slide spells them.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// Starts with a digit. `1.5` and `2A` are one token too, so that a message can name them.
    Number,
    Compare(Comparison),
    Plus,
    Minus,
    Times,
    Divide,
    Remainder,
    Power,
    /// A raised digit, as in `X²`.
    Exponent(u8),
    And,
    Or,
    Not,
    In,
    NotIn,
    Bar,
    Open,
    Close,
    OpenSet,
    CloseSet,
    Comma,
    Dots,
    Semicolon,
    LineEnd,
    /// The mark of a list item on a slide.
    Bullet,
    /// No part of the language.
    Stray,
    End,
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

impl<'a> Token<'a> {
    pub fn new(kind: Kind, text: &'a str) -> Self {
        use Kind::{And, In, Not, Or, Remainder};
        let token = Self { kind, operator: kind, text };
        let words = [("and", And), ("or", Or), ("not", Not), ("in", In), ("mod", Remainder)];
        words.iter().find(|(word, _)| token.is(word)).map_or(token, |&(_, operator)| Self { operator, ..token })
    }

    /// Whether it is this word, in any case.
    pub fn is(self, word: &str) -> bool {
        self.kind == Kind::Word && self.text.chars().map(|c| plain(c).to_ascii_lowercase()).eq(word.chars())
    }

    pub fn is_alldiff(self) -> bool {
        ["alldiff", "alldifferent", "all_different"].iter().any(|word| self.is(word))
    }

    pub fn plain(self) -> String {
        self.text.chars().map(plain).collect()
    }

    /// Whether `next` follows with no space between.
    pub fn touches(self, next: Token) -> bool {
        self.text.as_bytes().as_ptr_range().end == next.text.as_ptr()
    }
}

/// The character that a typographic one stands for.
fn plain(character: char) -> char {
    let code = character as u32;
    match character {
        '\0'..='\x7f' => character,
        '\u{2010}'..='\u{2015}' | '−' => '-',
        '×' | '·' | '⋅' | '∗' => '*',
        '÷' | '∕' => '/',
        '∣' => '|',
        '’' | '′' => '\'',
        '⩽' | '≦' => '≤',
        '⩾' | '≧' => '≥',
        // Older slides set these in the Symbol font, which has codes of its own.
        '\u{f0b9}' => '≠',
        '\u{f0a3}' => '≤',
        '\u{f0b3}' => '≥',
        '∊' => '∈',
        '⋯' => '…',
        // Equation editors write their letters in alphabets of their own, whose italic h stands apart.
        'ℎ' => 'h',
        '\u{1d400}'..='\u{1d6a3}' => match ((code - 0x1d400) % 52) as u8 {
            capital @ 0..26 => char::from(b'A' + capital),
            small => char::from(b'a' + small - 26),
        },
        '\u{ff01}'..='\u{ff5e}' => char::from((code - 0xfee0) as u8),
        _ => character,
    }
}

/// Spaces of every width, and the invisible marks that editors leave behind.
pub fn is_space(character: char) -> bool {
    character.is_whitespace()
        || matches!(character, '\x1a' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

/// A soft line break on a slide is a vertical tab.
pub fn is_line_end(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\x0b' | '\u{2028}' | '\u{2029}')
}

/// Letters of any script, and subscripts. Told by block, because Unicode's own tables are large.
fn is_letter(character: char) -> bool {
    matches!(character, 'a'..='z' | 'A'..='Z' | '_' | 'À'..='\u{337}' | '\u{339}'..='\u{167f}' | '\u{1681}'..='\u{1fff}')
        || matches!(character, '₀'..='ₜ' | '\u{3040}'..='\u{d7ff}')
}

/// The tokens of `text`, without its comments. It never fails: what it does not know is [`Kind::Stray`].
pub fn tokens(mut rest: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(|c| is_space(c) && !is_line_end(c));
        if rest.starts_with('#') {
            rest = rest.trim_start_matches(|c| !is_line_end(c));
        }
        let (kind, length) = classify(rest)?;
        let text;
        (text, rest) = rest.split_at(rest.char_indices().nth(length).map_or(rest.len(), |(end, _)| end));
        Some(Token::new(kind, text))
    })
}

/// The kind of the token that starts `text`, and its length in characters.
fn classify(text: &str) -> Option<(Kind, usize)> {
    use Comparison::*;
    let mut rest = text.chars().map(plain);
    let first = rest.next()?;
    if first.is_ascii_digit() || is_letter(first) {
        let in_word = |c: &char| c.is_ascii_digit() || is_letter(*c) || *c == '\'';
        let length = 1 + rest.clone().take_while(in_word).count();
        if is_letter(first) {
            return Some((Kind::Word, length));
        }
        let mut after = rest.skip(length - 1);
        let decimals = if after.next() == Some('.') { after.take_while(char::is_ascii_digit).count() } else { 0 };
        return Some((Kind::Number, length + decimals + decimals.min(1)));
    }
    let pair = match (first, rest.next().unwrap_or(' ')) {
        ('.', '.') if rest.next() == Some('.') => return Some((Kind::Dots, 3)),
        ('.', '.') => Kind::Dots,
        ('=', '=') => Kind::Compare(Equal),
        // A PDF may draw ≠ as = with a stroke laid over it.
        ('!' | '\u{338}', '=') | ('<', '>') | ('=', '\u{338}') => Kind::Compare(NotEqual),
        ('<', '=') => Kind::Compare(AtMost),
        ('>', '=') => Kind::Compare(AtLeast),
        ('*', '*') => Kind::Power,
        ('&', '&') => Kind::And,
        ('-' | '=', '>') | ('=', '<') | ('/', '/') => Kind::Stray,
        _ => return Some((sign(first), 1)),
    };
    Some((pair, 2))
}

fn sign(character: char) -> Kind {
    use Comparison::*;
    match character {
        '=' => Kind::Compare(Equal),
        '≠' => Kind::Compare(NotEqual),
        '<' => Kind::Compare(Less),
        '≤' => Kind::Compare(AtMost),
        '>' => Kind::Compare(Greater),
        '≥' => Kind::Compare(AtLeast),
        '+' => Kind::Plus,
        '-' => Kind::Minus,
        '*' => Kind::Times,
        '/' => Kind::Divide,
        '%' => Kind::Remainder,
        '^' => Kind::Power,
        '²' => Kind::Exponent(2),
        '³' => Kind::Exponent(3),
        '∧' => Kind::And,
        '∨' => Kind::Or,
        '¬' | '!' => Kind::Not,
        '∈' => Kind::In,
        '∉' => Kind::NotIn,
        '|' => Kind::Bar,
        '(' => Kind::Open,
        ')' => Kind::Close,
        '{' => Kind::OpenSet,
        '}' => Kind::CloseSet,
        ',' => Kind::Comma,
        '…' => Kind::Dots,
        ';' => Kind::Semicolon,
        '•' | '◦' | '▪' | '●' | '‣' | '\u{f0b7}' => Kind::Bullet,
        _ if is_line_end(character) => Kind::LineEnd,
        _ => Kind::Stray,
    }
}
