//! What may stand before a statement: a heading, a bullet, a list number or a label.

use super::cursor::Cursor;
use super::token::{EQUAL, Kind, Token};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Heading {
    Variables,
    Domains,
    Constraints,
}

fn heading_word(word: Token) -> Option<Heading> {
    let words: [(&[&str], _); 3] = [
        (&["variables", "variable", "vars"], Heading::Variables),
        (&["domains", "domain", "values"], Heading::Domains),
        (&["constraints", "constraint"], Heading::Constraints),
    ];
    words.into_iter().find_map(|(words, heading)| word.is_any(words).then_some(heading))
}

/// The heading that these tokens start with, and how many of them it takes.
pub fn heading_at(tokens: &[Token]) -> Option<(Heading, usize)> {
    let token = |at: usize| tokens.get(at).copied().unwrap_or(Token::new(Kind::End, ""));
    let past = |at: usize, kind: Kind| at + usize::from(token(at).kind == kind);
    // Markdown puts `**` round what is bold.
    let first = past(0, Kind::Power);
    let past_colon = |at: usize| past(past(past(at, Kind::Power), Kind::Colon), Kind::Power);
    for phrase in [&["such", "that"][..], &["subject", "to"], &["s", ".", "t"]] {
        if phrase.iter().zip(first..).all(|(word, at)| token(at).text.eq_ignore_ascii_case(word)) {
            return Some((Heading::Constraints, past_colon(past(first + phrase.len(), Kind::Period))));
        }
    }

    let mut words = (first..first + 5).take_while(|&at| matches!(token(at).kind, Kind::Word | Kind::Minus));
    let (place, heading) = words.find_map(|at| Some((at, heading_word(token(at))?)))?;
    // `Constraints (binary):` has a remark, but `Domain(A):` declares A.
    let has_remark = [1, 3, 4].map(|ahead| token(place + ahead).kind) == [Kind::Open, Kind::Close, Kind::Colon]
        && (heading != Heading::Domains || token(place + 2).is_any(&["all", "each"]));
    let sign = past(place + if has_remark { 4 } else { 1 }, Kind::Power);
    let has_colon = token(sign).kind == Kind::Colon;
    if place > first + usize::from(token(first).is_any(&["unary", "binary", "the", "initial", "decision"])) {
        // Any words may lead up to the colon, as in "Higher-order constraints:".
        return (has_colon && heading != Heading::Domains && !token(first).is("var"))
            .then_some((heading, past_colon(sign)));
    }
    // The top of a table.
    let column = past(sign, Kind::Bar);
    if heading_word(token(column)) == Some(Heading::Domains) && token(column + 1).kind.ends_statement() {
        return Some((Heading::Domains, column + 1));
    }
    let length = match token(sign).operator {
        Kind::Colon => past_colon(sign),
        EQUAL if token(sign + 1).kind.opens_set() || token(sign + 2).kind == Kind::Dots => sign + 1,
        Kind::Word if heading != Heading::Domains => sign,
        kind if kind == Kind::OpenSet || kind.ends_statement() => sign,
        _ => return None,
    };
    Some((heading, length))
}

/// How many tokens a bullet, a list number (`1.`, `a)`, `(2)`), a label (`C1:`) or a ruled line takes at the cursor.
pub fn marker_length(cursor: &Cursor) -> Option<usize> {
    let [first, second, third, fourth] = [0, 1, 2, 3].map(|ahead| cursor.token(cursor.at + ahead));
    match (first.operator, second.kind) {
        (Kind::Bullet | Kind::Times, _) => Some(1),
        // As in "A < B, and B < C". A variable may be called AND.
        (Kind::And, _) if !first.is_name() => Some(1),
        (Kind::Word, Kind::Word) if first.is_any(&["let", "where", "the"]) && second.operator == Kind::Word => Some(1),
        (Kind::Word, Kind::Colon | Kind::Close) => Some(2),
        (Kind::Word, Kind::Number) if first.is("constraint") && third.kind == Kind::Colon => Some(3),
        // `2.A` may be meant as a product.
        (Kind::Number | Kind::Word, Kind::Period | Kind::Close | Kind::Colon) => (!second.touches(third)).then_some(2),
        (Kind::Open, Kind::Number | Kind::Word) if third.kind == Kind::Close => {
            matches!(fourth.operator, Kind::Word | Kind::Number | Kind::Open | Kind::Bar | Kind::Not).then_some(3)
        }
        (Kind::Minus | EQUAL, Kind::Minus | EQUAL) => {
            let end = cursor.find(cursor.at, |token| token.kind != first.kind);
            cursor.token(end).kind.ends_statement().then_some(end - cursor.at)
        }
        _ => None,
    }
}

/// Whether a line starts here with a dash and a space.
pub fn is_dash(cursor: &Cursor, at: usize) -> bool {
    cursor.token(at).kind == Kind::Minus && cursor.begins_line(at) && !cursor.token(at).touches(cursor.token(at + 1))
}
