//! Lines, and the words and numbers in them.

use crate::input::ParseError;
use crate::search::model::{Cost, NumberError, nanos};

#[derive(Clone, Copy, Debug)]
pub struct Line<'a> {
    /// From 1.
    pub number: usize,
    pub text: &'a str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Word(&'a str),
    Quoted(&'a str),
    OneWay,
    BothWays,
    Equals,
    Comma,
    Colon,
}

/// One that begins another comes after it.
const SIGNS: [(&str, Token); 12] = [
    ("<-->", Token::BothWays),
    ("<->", Token::BothWays),
    ("-->", Token::OneWay),
    ("⟶", Token::OneWay),
    ("->", Token::OneWay),
    ("→", Token::OneWay),
    ("--", Token::BothWays),
    ("↔", Token::BothWays),
    ("=", Token::Equals),
    (",", Token::Comma),
    (": ", Token::Colon),
    (":\t", Token::Colon),
];

impl<'a> Token<'a> {
    pub fn text(self) -> Option<&'a str> {
        if let Self::Word(text) | Self::Quoted(text) = self { Some(text) } else { None }
    }
}

impl<'a> Line<'a> {
    pub fn all(text: &'a str) -> Vec<Self> {
        let lines: Vec<_> = text.lines().zip(1..).map(|(text, number)| Self { number, text }).collect();
        Self::trimmed(&lines).to_vec()
    }

    /// Without the blank lines before and after.
    pub fn trimmed(lines: &[Self]) -> &[Self] {
        let first = lines.iter().position(|line| !line.is_blank()).unwrap_or(0);
        &lines[first..lines.iter().rposition(|line| !line.is_blank()).map_or(0, |last| last + 1)]
    }

    /// The lines that hold more than a comment.
    pub fn spoken(lines: &[Self]) -> impl Iterator<Item = Self> + Clone {
        lines.iter().copied().filter(|line| !line.code().is_empty())
    }

    pub fn is_blank(self) -> bool {
        self.text.trim().is_empty()
    }

    /// What comes before a `#`.
    pub fn code(self) -> &'a str {
        self.text.split('#').next().unwrap_or_default().trim()
    }

    pub fn words(self) -> std::str::SplitWhitespace<'a> {
        self.code().split_whitespace()
    }

    pub fn begins_with(self, keyword: &str) -> bool {
        self.words().next().is_some_and(|word| word.trim_end_matches(':').eq_ignore_ascii_case(keyword))
    }

    pub fn has_edge(self) -> bool {
        self.tokens().is_ok_and(|all| all.contains(&Token::OneWay) || all.contains(&Token::BothWays))
    }

    /// Whether it is a statement of this kind, and no edge from a node of that name.
    pub fn states(self, keyword: &str) -> bool {
        self.begins_with(keyword) && !self.has_edge()
    }

    /// The tokens after its first word, and after any `:` or `=` that follows that.
    pub fn arguments(self) -> Result<Vec<Token<'a>>, ParseError> {
        let tokens = self.tokens()?;
        let is_marked = matches!(tokens.get(1), Some(Token::Colon | Token::Equals));
        Ok(tokens.into_iter().skip(1 + usize::from(is_marked)).collect())
    }

    /// Whether it names the start or goals.
    pub fn is_end(self) -> bool {
        self.begins_with("start") || self.begins_with("goal")
    }

    pub fn error(self, cause: impl Into<String>) -> ParseError {
        ParseError::on_line(self.number, cause)
    }

    /// `column` counts characters from 0.
    pub fn error_at(self, column: usize, cause: impl Into<String>) -> ParseError {
        ParseError::at(self.number, column + 1, cause)
    }

    pub fn tokens(self) -> Result<Vec<Token<'a>>, ParseError> {
        let sign_at = |text: &str| SIGNS.into_iter().find(|(sign, _)| text.starts_with(sign));
        let (mut tokens, mut rest) = (Vec::new(), self.text.trim());
        while !rest.is_empty() && !rest.starts_with('#') {
            let (token, after) = if let Some((sign, token)) = sign_at(rest) {
                (token, &rest[sign.len()..])
            } else if let Some(quoted) = rest.strip_prefix('"') {
                match quoted.split_once('"') {
                    None => return Err(self.error("a quote is not closed")),
                    Some((name, _)) if name.trim().is_empty() => return Err(self.error("a name is empty")),
                    Some((name, after)) => (Token::Quoted(name), after),
                }
            } else {
                let ends = |&(at, c): &(usize, char)| {
                    !c.is_ascii_alphanumeric()
                        && (c.is_whitespace() || "#\"".contains(c) || sign_at(&rest[at..]).is_some())
                };
                let (word, after) = rest.split_at(rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at));
                (Token::Word(word), after)
            };
            tokens.push(token);
            rest = after.trim_start();
        }
        Ok(tokens)
    }

    /// A number that may be negative, in multiples of 10⁻⁹. `what` is such as `a cost`.
    pub fn nanos(self, word: &str, what: &str) -> Result<i64, ParseError> {
        nanos(word).map_err(|error| match error {
            NumberError::Malformed => {
                self.error(format!("{what} must be a number such as 3 or 2.5, not {}", quote(word)))
            }
            NumberError::TooLarge => self.error(format!("{what} can be at most 1,000,000,000, not {}", quote(word))),
        })
    }

    pub fn cost(self, word: &str, what: &str) -> Result<Cost, ParseError> {
        let refuse = |_| self.error(format!("{what} cannot be negative, and {} is", quote(word)));
        u64::try_from(self.nanos(word, what)?).map(Cost).map_err(refuse)
    }

    pub fn coordinate(self, word: &str) -> Result<f64, ParseError> {
        self.nanos(word, "a coordinate").map(|nanos| nanos as f64 / 1e9)
    }
}

/// What stands in `(…)`.
pub fn bracketed(word: &str) -> Option<&str> {
    word.strip_prefix('(')?.strip_suffix(')')
}

pub fn is_number(word: &str) -> bool {
    nanos(word) != Err(NumberError::Malformed)
}

/// Whether a name can be written without quotes. Marks that join letters count as letters.
pub fn is_plain_name(name: &str) -> bool {
    name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '\u{300}'..='\u{1FFF}' | '\u{3099}' | '\u{309A}'))
}

/// The user's text in a message, cut short.
pub fn quote(text: &str) -> String {
    let short: String = text.chars().take(40).collect();
    format!("\"{short}{}\"", if short.len() < text.len() { "…" } else { "" })
}
