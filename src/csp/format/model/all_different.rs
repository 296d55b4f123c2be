//! The spellings of all-different: `alldiff(A, B, C)`, `All different: A, B, C`, `A, B, C must be distinct`.

use super::cursor::Cursor;
use super::token::Kind;

/// How many tokens the words before the variables take, if they start here.
pub fn prefix_length(cursor: &Cursor, at: usize) -> Option<usize> {
    const JOINED: [&str; 5] = ["all_diff", "alldif", "alldistinct", "all_distinct", "alldifferentconstraint"];
    let length = match [0, 1, 2].map(|ahead| cursor.token(at + ahead)) {
        [word, ..] if word.is_any(&["alldiff", "alldifferent", "all_different"]) => return Some(1),
        [word, ..] if word.is_any(&JOINED) => 1,
        [word, bracket, _] if word.is_any(&["distinct", "different"]) && bracket.kind == Kind::Open => 1,
        [all, word, _] if all.is("all") && word.is_any(&["diff", "different", "distinct"]) => 2,
        [all, dash, word] if all.is("all") && dash.text == "-" && word.is_any(&["diff", "different", "distinct"]) => 3,
        _ => return None,
    };
    // Elsewhere these words may be variables.
    let next = cursor.token(at + length).operator;
    (next.opens() || next.ends_statement() || matches!(next, Kind::Word | Kind::Colon)).then_some(length)
}

/// Steps over "are all different" or "must be distinct".
pub fn eat_suffix(cursor: &mut Cursor) -> bool {
    while cursor.eat_word(&["are", "must", "be", "all", "pairwise"]) {}
    cursor.eat(Kind::Minus);
    cursor.eat_word(&["different", "distinct", "differ", "diff", "alldiff", "alldifferent"])
        && cursor.at_statement_end()
}
