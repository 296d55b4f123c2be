//! The words and numbers of a line. Brackets, commas and quotes only keep them apart.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Word(&'a str),
    Number(i64),
    /// `=`, `:=` or an arrow.
    Becomes,
    Colon,
    /// A comparison, which no step has.
    Compare,
}

impl Token<'_> {
    /// Whether it is one of these words, in any case.
    pub fn is(self, words: &[&str]) -> bool {
        matches!(self, Self::Word(word) if words.iter().any(|other| word.eq_ignore_ascii_case(other)))
    }
}

/// Longer signs first.
const SIGNS: [(&str, Token); 15] = [
    (":=", Token::Becomes),
    ("<-", Token::Becomes),
    ("->", Token::Becomes),
    ("=>", Token::Becomes),
    ("==", Token::Compare),
    ("!=", Token::Compare),
    ("=", Token::Becomes),
    (":", Token::Colon),
    ("←", Token::Becomes),
    ("→", Token::Becomes),
    ("<", Token::Compare),
    (">", Token::Compare),
    ("≠", Token::Compare),
    ("≤", Token::Compare),
    ("≥", Token::Compare),
];

fn is_letter(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_' || !character.is_ascii() && !"←→≠≤≥∅•".contains(character)
}

/// The tokens before any `#`.
pub fn tokens(line: &str) -> Vec<Token<'_>> {
    let (mut tokens, mut rest, mut previous) = (Vec::with_capacity(8), line, ' ');
    while let Some(first) = rest.chars().next().filter(|&first| first != '#') {
        // In `0-2`, a dash only keeps two numbers apart.
        let is_minus = first == '-' && !is_letter(previous);
        let minus = usize::from(is_minus && rest[1..].starts_with(|next: char| next.is_ascii_digit()));
        let mut length = first.len_utf8();
        if is_letter(first) || minus == 1 {
            // After a name, a single quote is a prime unless one has opened it.
            let has_primes = previous != '\'' && first.is_alphabetic();
            let ends = |next| !(is_letter(next) || next == '\'' && has_primes);
            length = rest[minus..].find(ends).map_or(rest.len(), |end| end + minus);
            tokens.push(rest[..length].parse().map_or(Token::Word(&rest[..length]), Token::Number));
        } else if let Some(&(sign, token)) =
            SIGNS.iter().find(|(sign, _)| !matches!(first, ' ' | ',' | '(' | ')') && rest.starts_with(sign))
        {
            length = sign.len();
            tokens.push(token);
        }
        previous = if minus == 1 { '0' } else { first };
        rest = &rest[length..];
    }
    tokens
}
