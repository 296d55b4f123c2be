//! Every mistake in a typed model is named, at its line and column.

use super::*;

const DECLARED: &str = "var A, B, C, D in 0..3\nvar Left, Right in {red, green}\n";

#[track_caller]
fn constraint_refused(constraint: &str, column: usize, words: &str) {
    refused(&format!("{DECLARED}{constraint}\nA < B"), (3, column), words);
}

#[test]
fn a_constraint_needs_from_one_to_sixteen_variables() {
    let sum = |count| format!("var X1, ..., X17 in 0..1\nsum(X1, ..., X{count}) = 1");
    assert_eq!(problem(&sum(16)).csp().arcs().len(), 16);
    refused(&sum(17), (2, 1), "up to 16 variables");
    let table = |rows| (0..rows).map(|row| format!("({row}, 0, 0)")).collect::<Vec<_>>().join(", ");
    assert_eq!(solve(&format!("var A, B, C in 0..1\n(A, B, C) in {{{}}}", table(10_000))), ["0 0 0", "1 0 0"]);
    assert!(error(&format!("{DECLARED}(A, B, C) in {{{}}}", table(10_001))).contains("up to 10000 rows"));
    constraint_refused("1 < 2", 1, "mentions no variable");
}

#[test]
fn an_unknown_name_suggests_a_near_one_only() {
    constraint_refused("Left ≠ Rihgt", 8, "did you mean \"Right\"?");
    constraint_refused("Left in {gren}", 10, "did you mean \"green\"?");
    constraint_refused("a < B", 1, "did you mean \"A\"?");
    constraint_refused("A < E", 5, "no line declares it");
    constraint_refused("aldiff(A, B)", 1, "did you mean \"alldiff\"?");
    constraint_refused("sqrt(A) = B", 1, "unknown function \"sqrt\"");
}

#[test]
fn duplicates_are_refused() {
    constraint_refused("var E, A in 1..2", 8, "already declared as a variable");
    constraint_refused("var E in {1..3, 2}", 17, "2 is listed twice");
    constraint_refused("var E in {x, x}", 14, "x is listed twice");
    constraint_refused("alldiff(A, B, A)", 15, "listed twice");
}

#[test]
fn types_do_not_mix() {
    constraint_refused("A = red", 5, "\"A\" is a number and \"red\" is a named value");
    refused("A: {x, y}\nB: {y, x}\nA < B", (3, 1), "no order");
    constraint_refused("A = Left + 1", 5, "no arithmetic");
    constraint_refused("A + B", 1, "compare it with something");
    constraint_refused("A = 1 or 2", 10, "a condition is needed");
    constraint_refused("(A < B) + 1 = 2", 2, "is a condition");
    constraint_refused("Left in 1..2", 9, "compared with a named value");
    constraint_refused("(A, Left) in {(red, 1)}", 16, "compared with a number");
    constraint_refused("A in {B}", 7, "not variables");
    constraint_refused("alldiff(A, Left)", 12, "do not mix");
    constraint_refused("var E in {1, red}", 14, "not both");
}

#[test]
fn faults_in_arithmetic_name_the_values() {
    constraint_refused("1 < A / (B - 2)", 5, "division by zero in \"A / (B - 2)\" when A = 0 and B = 2");
    constraint_refused("3 % C = 0", 1, "when C = 0");
    constraint_refused("C * 9223372036854775807 > 0", 1, "overflow in \"C * 9223372036854775807\" when C = 2");
    constraint_refused("C ^ 4294967296 > 0", 1, "overflow");
    constraint_refused("2 ^ (C - 1) > 0", 1, "negative exponent");
    constraint_refused("C < 9223372036854775808", 5, "overflows");
}

#[test]
fn slips_of_syntax_say_what_was_expected() {
    constraint_refused("A <", 4, "the line ends");
    constraint_refused("abs(A - B > 1", 4, "never closed");
    constraint_refused("A < B)", 6, "the end of the constraint");
    constraint_refused("|A - B > 1", 8, "closing");
    constraint_refused("A < 1.5", 5, "not a whole number");
    constraint_refused("A < B // why", 10, "comments start with #");
    constraint_refused("not alldiff(A, B)", 5, "a line of its own");
    constraint_refused("var E in 4..1", 10, "smaller number first");
    constraint_refused("var E in {}", 10, "empty");
    constraint_refused("var E in {1, 3, ..., 9}", 17, "steps of 1");
    constraint_refused("var in in 1..2", 5, "the name of a variable");
}

#[test]
fn a_dash_that_may_be_a_bullet_is_not_taken_for_a_minus() {
    for line in ["- A < B", "– A < B", "  −\tA < B", "- var E in 1..2"] {
        constraint_refused(line, 1 + line.len() - line.trim_start().len(), "a bullet or a minus");
    }
    assert_eq!(solve("var A in 0..2\n-A < 0\n• - A > -2"), ["1"]);
}

#[test]
fn what_may_be_arithmetic_is_no_label() {
    constraint_refused("A: B = 2", 1, "cannot be a label");
    constraint_refused("2.A = B", 2, "found \".\"");
}

#[test]
fn sizes_past_the_limits_are_refused() {
    constraint_refused("var E in 0..64", 10, "up to 64");
    constraint_refused("var E in -999999999999..999999999999", 10, "up to 64");
    constraint_refused("var E in {1000000000000000}", 11, "15 digits");
    constraint_refused(&format!("var {} in 1..2", "x".repeat(41)), 5, "40 characters");
    let declarations = |count| (0..count).map(|i| format!("var v{i} in 1..64\n")).collect::<Vec<_>>().concat();
    assert_eq!(problem(&declarations(1024)).variable_count(), 1024);
    refused(&declarations(1025), (1025, 5), "1024 variables");
    refused(&format!("{DECLARED}{}", "A != B\n".repeat(10_001)), (10_003, 1), "10000 constraints");
    refused(&format!("{}{}0 > v1", declarations(2), "v0 + ".repeat(10_000)), (3, 1), "too large");
    assert!(error(&format!("{DECLARED}{}", "#".repeat(1 << 20))).contains("1 MiB"));
}

#[test]
fn nesting_stops_at_its_limit() {
    for (open, close) in [("(", ")"), ("abs(", ")"), ("-", ""), ("| ", " |"), ("1^", ""), ("not ", "")] {
        let nested = |depth| format!("{DECLARED}{}A{} = 1", open.repeat(depth), close.repeat(depth));
        problem(&nested(32));
        for depth in [33, 50_000] {
            assert!(error(&nested(depth)).contains("the limit is 32 levels"), "{open}");
        }
    }
}

#[test]
fn a_half_typed_model_is_never_taken_for_a_sudoku() {
    let cause = |text| crate::csp::format::read_typed(text).errors.pop().map(|error| error.cause);
    assert_eq!([cause("var A in 1..2"), cause("queens 4"), cause("p edge 1 0")], [None, None, None]);
    assert!(["", "# nothing yet"].into_iter().all(|text| cause(text).unwrap().contains("var A, B in 1..4")));
    assert!(cause("va").unwrap().contains("unknown name"));
    assert!(cause("1..4..1..3..4..3").is_some());
}
