//! A place among the tokens of a model, and the errors that point at one.

use std::ops::Range;

use super::token::{Comparison, Kind, Token, tokens};
use super::{ParseError, Result, error_at, quoted};

/// Some tokens, by their numbers.
pub type Span = Range<usize>;

pub struct Cursor<'a> {
    text: &'a str,
    /// Ends with [`Kind::End`].
    tokens: Vec<Token<'a>>,
    pub at: usize,
}

impl<'a> Cursor<'a> {
    /// Drops the line ends inside brackets, so that a long set may take several lines.
    pub fn new(text: &'a str) -> Result<Self> {
        let (mut kept, mut open) = (Vec::new(), Vec::new());
        for token in tokens(text) {
            match token.kind {
                Kind::Open | Kind::OpenSet => open.push(token),
                Kind::Close | Kind::CloseSet => _ = open.pop(),
                Kind::LineEnd if !open.is_empty() => continue,
                _ => {}
            }
            kept.push(token);
        }
        if let Some(bracket) = open.first() {
            return Err(error_at(text, bracket.text, format!("this {} is never closed", quoted(bracket.text))));
        }
        kept.push(Token::new(Kind::End, &text[text.len()..]));
        Ok(Self { text, tokens: kept, at: 0 })
    }

    pub fn token(&self, number: usize) -> Token<'a> {
        self.tokens[number.min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token<'a> {
        self.token(self.at)
    }

    pub fn peek_second(&self) -> Token<'a> {
        self.token(self.at + 1)
    }

    /// Steps over the next token if it is this sign or operator.
    pub fn eat(&mut self, kind: Kind) -> bool {
        let found = self.peek().operator == kind;
        self.at += usize::from(found);
        found
    }

    pub fn expect(&mut self, kind: Kind, what: &str) -> Result<()> {
        if self.eat(kind) { Ok(()) } else { Err(self.expected(what)) }
    }

    pub fn at_statement_end(&self) -> bool {
        matches!(self.peek().kind, Kind::LineEnd | Kind::Semicolon | Kind::End)
    }

    /// Moves to the start of the next statement, if there is one.
    pub fn next_statement(&mut self) -> bool {
        while self.eat(Kind::LineEnd) || self.eat(Kind::Semicolon) || self.eat(Kind::Bullet) {}
        self.peek().kind != Kind::End
    }

    pub fn skip_statement(&mut self) {
        while !self.at_statement_end() {
            self.at += 1;
        }
    }

    /// A whole number, with its sign if it has one.
    pub fn number(&mut self) -> Result<i64> {
        let sign = if self.eat(Kind::Minus) { -1 } else { 1 };
        let token = self.peek();
        if token.kind != Kind::Number {
            return Err(self.expected("a number"));
        }
        let digits = token.plain();
        let number: i64 = digits.parse().map_err(|_| {
            let fault = if digits.bytes().all(|c| c.is_ascii_digit()) {
                "overflows: numbers must fit in 64 bits"
            } else if digits.contains('.') {
                "is not a whole number, and a model has no others"
            } else {
                "is neither a number nor a name: names start with a letter, and a product is written 2 * A"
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
            "->" | "→" | "⇒" | "⟹" => ": write \"if P then Q\" as \"not P or Q\"",
            "=>" => ": write >= for \"at least\", and \"if P then Q\" as \"not P or Q\"",
            "=<" => ": write <=",
            "//" | "%" => ": comments start with #",
            "[" => ": write a range as 1..4 and a set as {1, 2, 4}",
            "\"" | "'" | "“" | "‘" => ": names need no quotes",
            _ if token.kind == Kind::Dots
                && matches!(self.token(self.at.saturating_sub(1)).operator, Kind::Word | Kind::Comma) =>
            {
                ": list every name, as in X1, X2, X3"
            }
            "&" => ": write \"and\"",
            _ => "",
        };
        self.error(self.at, format!("expected {what}, but {found}{advice}"))
    }

    /// Steps over the next token if it is this sign, which the language has no other use for.
    pub fn skip_stray(&mut self, sign: &str) {
        self.at += usize::from(self.peek().text == sign);
    }

    /// The user's wording, on one line and with the comparisons as a textbook prints them.
    pub fn wording(&self, span: Span) -> String {
        let mut text = String::new();
        for number in span.clone() {
            let token = self.token(number);
            if number > span.start && !self.token(number - 1).touches(token) {
                text.push(' ');
            }
            match token.kind {
                Kind::Compare(Comparison::Equal) => text.push('='),
                Kind::Compare(Comparison::NotEqual) => text.push('≠'),
                Kind::Compare(Comparison::AtMost) => text.push('≤'),
                Kind::Compare(Comparison::AtLeast) => text.push('≥'),
                Kind::Word | Kind::Number => text.push_str(&token.plain()),
                _ => text.push_str(token.text),
            }
        }
        text
    }
}
