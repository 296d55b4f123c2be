//! A place among the tokens of a model, and the errors that point at one.

use std::ops::Range;

use super::tidy::tidy_tokens;
use super::token::{Comparison, Kind, Token};
use crate::input::{ParseError, error_at, quoted};

pub type Result<T> = std::result::Result<T, ParseError>;

/// Some tokens, by their numbers.
pub type Span = Range<usize>;

pub struct Cursor<'a> {
    text: &'a str,
    /// Ends with [`Kind::End`].
    tokens: Vec<Token<'a>>,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Result<Self> {
        Ok(Self { text, tokens: tidy_tokens(text)?, at: 0 })
    }

    pub fn token(&self, number: usize) -> Token<'a> {
        self.tokens[number.min(self.tokens.len() - 1)]
    }

    pub fn tokens(&self, span: &Span) -> &[Token<'a>] {
        &self.tokens[span.clone()]
    }

    /// The tokens from the next one on.
    pub fn rest(&self) -> &[Token<'a>] {
        &self.tokens[self.at.min(self.tokens.len())..]
    }

    pub fn peek(&self) -> Token<'a> {
        self.token(self.at)
    }

    pub fn peek_second(&self) -> Token<'a> {
        self.token(self.at + 1)
    }

    pub fn begins_line(&self, token: usize) -> bool {
        token == 0 || self.token(token - 1).kind == Kind::LineEnd
    }

    /// Steps over the next token if it is this sign or operator.
    pub fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek().operator == kind;
        self.at += usize::from(found);
        found
    }

    /// Steps over the next token if it is one of these words.
    pub fn eat_word(&mut self, words: &[&str]) -> bool {
        let found = self.peek().is_any(words);
        self.at += usize::from(found);
        found
    }

    /// Steps over an opening bracket, and gives the one that closes it.
    pub fn eat_bracket(&mut self) -> Option<Kind> {
        let closer = self.peek().kind.closer()?;
        self.at += 1;
        Some(closer)
    }

    pub fn expect(&mut self, kind: Kind, what: &str) -> Result<()> {
        if self.eat(kind) { Ok(()) } else { Err(self.expected(what)) }
    }

    pub fn at_statement_end(&self) -> bool {
        self.peek().kind.ends_statement()
    }

    /// The token after this one, or after the bracket that closes it.
    pub fn after(&self, mut token: usize) -> usize {
        let mut depth = 0_usize;
        loop {
            let kind = self.token(token).kind;
            depth = (depth + usize::from(kind.opens())).saturating_sub(kind.closes().into());
            token += 1;
            if depth == 0 || kind == Kind::End {
                return token;
            }
        }
    }

    /// The first token from `start` on, outside brackets, that ends the statement or passes the test.
    pub fn find(&self, mut start: usize, test: impl Fn(Token) -> bool) -> usize {
        while !self.token(start).kind.ends_statement() && !test(self.token(start)) {
            start = self.after(start);
        }
        start
    }

    pub fn statement_end(&self) -> usize {
        self.find(self.at, |_| false)
    }

    /// A whole number, with its sign if it has one.
    pub fn number(&mut self) -> Result<i64> {
        let sign = if !self.eat(Kind::Plus) && self.eat(Kind::Minus) { -1 } else { 1 };
        let token = self.peek();
        if token.kind != Kind::Number {
            return Err(self.expected("a number"));
        }
        let number: i64 = token.text.parse().map_err(|_| {
            let fault = match token.text.contains('.') {
                true => "is not a whole number, and a model has no others",
                false => "overflows: numbers must fit in 64 bits",
            };
            self.error(self.at, format!("{} {fault}", quoted(token.text)))
        })?;
        self.at += 1;
        Ok(sign * number)
    }

    pub fn error(&self, token: usize, cause: impl Into<String>) -> ParseError {
        error_at(self.text, self.token(token).text, cause)
    }

    /// The error for a next token that is not `what`.
    pub fn expected(&self, what: &str) -> ParseError {
        let token = self.peek();
        let found = match token.kind {
            Kind::LineEnd | Kind::End => "the line ends".into(),
            _ => format!("found {}", quoted(token.text)),
        };
        let advice = match token.text {
            "=<" => ": write <=",
            "%" => ": comments start with #",
            "±" => ": write |A - B| = 1",
            "{" if self.at >= 2 && self.token(self.at - 2).kind == Kind::Number => {
                ": the name of a variable needs a letter, as in X1: {1, 2}"
            }
            _ if self.at >= 2 && self.token(self.at - 2).text == "//" => ": // divides, and comments start with #",
            "\"" | "'" => ": this quote is never closed",
            "∀" | "∑" | "Σ" | "∃" => {
                ": write out each constraint, or use alldiff(X1, ..., X4) or sum(X1, ..., X4)"
            }
            _ => "",
        };
        self.error(self.at, format!("expected {what}, but {found}{advice}"))
    }

    /// The user's wording, on one line and with the signs as a textbook prints them.
    pub fn wording(&self, span: &Span) -> String {
        let mut text = String::new();
        for number in span.clone() {
            let token = self.token(number);
            if number > span.start && !self.token(number - 1).touches(token) {
                text.push(' ');
            }
            let (is_latex, name) = (token.text.starts_with('\\'), token.name());
            text += match token.kind {
                Kind::Word => &name,
                Kind::Compare(Comparison::Equal) => "=",
                Kind::Compare(Comparison::NotEqual) => "≠",
                Kind::Compare(Comparison::AtMost) => "≤",
                Kind::Compare(Comparison::AtLeast) => "≥",
                Kind::Implies => "⇒",
                Kind::Iff => "⇔",
                Kind::In => "∈",
                Kind::OpenSet => "{",
                Kind::CloseSet => "}",
                Kind::And if is_latex => "∧",
                Kind::Or if is_latex => "∨",
                Kind::Not if is_latex => "¬",
                Kind::Times if is_latex => "×",
                _ => token.text,
            };
        }
        text
    }

    /// The very characters of some tokens.
    pub fn as_written(&self, span: &Span) -> &'a str {
        let offset = |token: Token| token.text.as_ptr().addr() - self.text.as_ptr().addr();
        let last = self.token(span.end - 1);
        &self.text[offset(self.token(span.start))..offset(last) + last.text.len()]
    }

    pub fn quote(&self, span: &Span) -> String {
        quoted(&self.wording(span))
    }
}
