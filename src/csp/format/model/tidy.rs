//! Takes the layout of a slide off its tokens: angle brackets, braces round a list, and lines that run on.

use super::token::{EQUAL, Kind, Token, tokens};
use crate::input::{ParseError, error_at, quoted};

/// The tokens of a model, with balanced brackets and [`Kind::End`] at the end.
pub fn tidy_tokens(text: &str) -> Result<Vec<Token<'_>>, ParseError> {
    let mut all: Vec<Token> = tokens(text).chain([Token::new(Kind::End, &text[text.len()..])]).collect();
    mark_angle_brackets(&mut all);
    drop_list_braces(&mut all);
    let (mut kept, mut open) = (Vec::<Token>::new(), Vec::new());
    for mut token in all {
        match token.kind {
            kind if kind.opens() => open.push(token),
            kind if kind.closes() => _ = open.pop(),
            Kind::LineEnd if !open.is_empty() || kept.last().is_some_and(runs_on) => continue,
            // The full stop of a sentence.
            Kind::LineEnd | Kind::End => _ = kept.pop_if(|last| last.kind == Kind::Period),
            // Where a comma is the decimal sign, sets are written `{1; 2}`.
            Kind::Semicolon if !open.is_empty() => token = Token::new(Kind::Comma, token.text),
            Kind::Word if token.text == "then" => _ = kept.pop_if(|last| last.kind == Kind::Comma),
            _ => {}
        }
        kept.push(token);
    }
    match open.first() {
        Some(bracket) => Err(error_at(text, bracket.text, format!("this {} is never closed", quoted(bracket.text)))),
        None => Ok(kept),
    }
}

/// Whether a line that ends in this token goes on in the next.
fn runs_on(last: &Token) -> bool {
    matches!(last.kind, Kind::And | Kind::Or | Kind::Plus) || matches!(last.text, "and" | "or")
}

/// `<1, 2>` is a tuple, since neither sign has anything to compare on its outer side.
fn mark_angle_brackets(tokens: &mut [Token]) {
    let parts = |kind: Kind| kind.ends_statement() || matches!(kind, Kind::Comma | Kind::Colon | Kind::Bullet | EQUAL);
    let mut open = Vec::new();
    for at in 0..tokens.len() {
        let text = tokens[at].text;
        if text == "<" && tokens[..at].last().is_none_or(|before| before.kind.opens() || parts(before.kind)) {
            open.push(at);
        } else if text == ">"
            && (tokens[at + 1].kind.closes() || parts(tokens[at + 1].kind))
            && let Some(start) = open.pop()
        {
            (tokens[start], tokens[at]) = (Token::new(Kind::Open, tokens[start].text), Token::new(Kind::Close, text));
        }
    }
}

/// Braces round constraints or domains, as in `C = {A < B, B < C}`, only part statements, and so does their name.
fn drop_list_braces(tokens: &mut [Token]) {
    let (mut start, mut depth, mut has_statement) = (0, 0_usize, false);
    for at in 0..tokens.len() {
        let token = tokens[at];
        if depth == 0 {
            (start, has_statement) = (at, false);
        }
        depth = (depth + usize::from(token.kind.opens())).saturating_sub(token.kind.closes().into());
        let is_call = token.kind == Kind::Open && at > start && tokens[at - 1].kind == Kind::Word;
        let is_entry = token.kind.opens() && at > start && tokens[at - 1].kind == Kind::Colon;
        has_statement |= is_call || is_entry || token.kind.relates();
        if depth > 0 || !has_statement || !tokens[start].kind.opens_set() {
            continue;
        }
        let first = match tokens[..start] {
            [.., name, sign] if name.kind == Kind::Word && sign.text == "=" => start - 2,
            // After `C1(A, B) =` or `in`, they belong to one constraint.
            [.., scope, sign] if scope.kind == Kind::Close && matches!(sign.kind, Kind::Colon | EQUAL) => continue,
            [.., before] if matches!(before.operator, Kind::In | Kind::NotIn | Kind::Word) => continue,
            _ => start,
        };
        for number in (first..=start).chain([at]) {
            tokens[number] = Token::new(Kind::Semicolon, tokens[number].text);
        }
    }
}
