//! What typed models mean.

use super::*;
use crate::csp::model::Rule;

fn pairs(constraint: &str) -> Vec<String> {
    solve(&format!("var A, B in 1..3\n{constraint}"))
}

#[test]
fn the_example_in_the_manual_is_read() {
    let manual = include_str!("../../../../../docs/models.md");
    let text = manual.split("```text\n").nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(solve(text).len(), 6);
    assert_eq!(problem(text).model().unwrap().source, text);
}

#[test]
fn numbers_ascend_and_names_keep_their_order() {
    assert_eq!(solve("var A in {3, -2..-1, 0,}"), ["-2", "-1", "0", "3"]);
    assert_eq!(solve("var A in {red, green, blue}"), ["red", "green", "blue"]);
    assert_eq!(solve("var A in {-1, 0, …, 2}"), solve("var A in -1..2"));
}

#[test]
fn values_compare_by_what_they_are_and_not_by_their_place() {
    let names = "var A in {red, green}\nvar B in {green, blue}\n";
    assert_eq!(solve(&format!("{names}A = B")), ["green green"]);
    assert_eq!(solve(&format!("{names}A != B")), ["red green", "red blue", "green blue"]);
    assert_eq!(solve(&format!("{names}(A, B) in {{(red, blue), (blue, red)}}")), ["red blue"]);
    assert_eq!(solve("var A in 1..2\nvar B in 2..3\nalldiff(A, B)"), ["1 2", "1 3", "2 3"]);
}

#[test]
fn not_equal_takes_the_fast_path_between_equal_lists_of_values() {
    let fast = |text| problem(text).csp().is_all_not_equal();
    assert!(fast("var A, B in 1..3\nvar C in {3, 2, 1}\nA != 2\n(A ≠ B)\nalldiff(A, B, C)"));
    assert!(!fast("var A in {x, y}\nvar B in {y, x}\nA != B"));
}

#[test]
fn division_rounds_down_and_the_remainder_has_the_sign_of_the_divisor() {
    let sums = [("7 / 2", 3), ("-7 / 2", -4), ("7 / -2", -4), ("-7 % 3", 2), ("7 mod -3", -2), ("-6 / -2", 3)];
    let precedence = [("1 + 2 * 3", 7), ("8 - 2 - 1", 5), ("-2^2", -4), ("2^1^3", 2), ("max(1, min(5, 4), 2)", 4)];
    for (sum, value) in sums.into_iter().chain(precedence) {
        assert_eq!(solve(&format!("var A in -9..9\nA = {sum}")), [value.to_string()], "{sum}");
    }
}

#[test]
fn a_chain_of_comparisons_constrains_each_link() {
    let problem = problem("var A, B, C in 1..3\nA < (B) <= C - 1");
    let model = problem.model().unwrap();
    assert_eq!(solutions(&problem), ["1 2 3"]);
    assert_eq!([model.constraint(0, 1), model.constraint(2, 1)], ["A < (B)", "(B) ≤ C - 1"]);
    assert_eq!(model.csp.find_arc(0, 2), None);
}

#[test]
fn signs_from_slides_mean_the_same_as_typed_ones() {
    for (pasted, typed) in [
        ("A\u{a0}≠\u{202f}B", "A <> B"),
        ("A =\u{338} B", "A != B"),
        ("A ≤ B ∧ ¬(B ≥ 3)", "A <= B && !(B >= 3)"),
        ("|A − B| = 2 ∨ A – 1 = B", "abs(A - B) == 2 || A - 1 = B"),
        ("||A - 3| - |B|| = 1", "abs(abs(A - 3) - B) = 1"),
        ("A × 2 > B ÷ 1", "A * 2 > B / 1"),
        ("A ∈ {1, 3} AND B ∉ 1..2", "A in {1, 3} and B not in {1, 2}"),
        ("𝐴² > 𝐵", "A ** 2 > B"),
        ("•\tA \u{f0b9} B\x0b• B \u{f0a3} 2", "A != B\nB <= 2"),
        ("A < B, B < 3", "A < B; B < 3"),
        ("(A, B) ∈ {(1, 2), # first\n  (3, 1)}", "A = 1 and B = 2 or A = 3 and B = 1"),
        ("(A = 1) = (B = 2)", "A = 1 and B = 2 or A != 1 and B != 2"),
        ("Alldiff(A, B)", "not A = B"),
    ] {
        assert_eq!(pairs(pasted), pairs(typed), "{pasted}");
        assert!((1..9).contains(&pairs(typed).len()), "{typed}");
    }
}

#[test]
fn names_may_be_in_any_script_and_declared_after_use() {
    assert_eq!(solve("OR < IN OR IN < OR\nvar OR, IN in 1..2"), ["1 2", "2 1"]);
    assert_eq!(solve("var X₁, X', 東京 in {grün}\nX₁ = X' = 東京"), ["grün grün grün"]);
}

#[test]
fn rules_keep_the_wording_with_tidy_comparisons() {
    let problem = problem("var A, B in 1..3\nA!=B   # why\nabs( A - B )  >=  1\nalldiff(A, B)\nB == 2 or B <= 1");
    let model = problem.model().unwrap();
    assert_eq!(model.constraint(0, 1), "A≠B, abs( A - B ) ≥ 1, A ≠ B");
    assert!(matches!(&model.rules[3], Rule::Stated { text, scope } if text == "B = 2 or B ≤ 1" && *scope == [1]));
    assert_eq!(model.csp.domains()[1].len(), 2);
}

#[test]
fn mentioning_two_variables_makes_them_neighbors() {
    for constraint in ["A + B > 0", "A > 1 and B > 1"] {
        let csp = problem(&format!("var A, B in 1..3\n{constraint}")).csp();
        assert_eq!((csp.arcs().len(), csp.domains()[0].len()), (2, 3));
    }
}

#[test]
fn a_unary_constraint_may_empty_a_domain() {
    assert_eq!(problem("var A, B in 1..3\nA != A\nA < B").csp().empty_domains(), [0]);
}

#[test]
fn a_guard_prevents_a_division_by_zero_wherever_it_stands() {
    for guarded in ["B != 0 and A / B = 2", "A / B = 2 and B != 0", "A / B = 2\nB != 0", "A / B = 2\nA * B > 0"] {
        assert_eq!(solve(&format!("var A, B in 0..2\n{guarded}")), ["2 1"], "{guarded}");
    }
    assert_eq!(solve("var B in 0..2\nB = 0 or 2 / B = 1"), ["0", "2"]);
    assert_eq!(solve("var B in 0..2\n2 / B = 1\nB > 0"), ["2"]);
}

#[test]
fn one_line_may_declare_every_variable() {
    let names: Vec<String> = (0..1024).map(|number| format!("v{number}")).collect();
    let problem = problem(&format!("var {0} in 1..64\nalldiff({0})", names.join(", ")));
    assert_eq!(problem.csp().arcs().len(), 1024 * 1023);
    refused(&format!("var {} in 1..2\n???", names.join(", ")), (2, 1), "a variable or a value");
}

#[test]
fn long_chains_cost_no_stack() {
    for (link, end) in [("A+", "0>A"), ("A=1 or ", "A=1"), ("A=1 and ", "A=1"), ("A<=", "1"), ("A*", "1=1")] {
        assert_eq!(solve(&format!("var A in {{1}}\n{}{end}", link.repeat(50_000))), ["1"]);
    }
}

#[test]
fn a_wide_constraint_stays_whole_and_forbids_what_faults() {
    let problem = problem("var A, B, C, D in 0..2\nA < B and D / C = A\nalldiff(B, C, D)");
    let csp = problem.csp();
    let wide: Vec<_> =
        csp.wide_constraints().map(|id| csp.wide(id).unwrap()).map(|wide| (&*wide.text, &*wide.scope)).collect();
    assert_eq!(wide, [("D / C = A", &[0, 2, 3][..])]);
    assert_eq!(solutions(&problem), ["0 1 2 0", "0 2 1 0"]);
    assert_eq!(csp.with_whole_all_different().unwrap().wide_constraints().len(), 2);
    assert_eq!(solve("var A, C in {1}\nvar B in 0..2\nB = 0 or A / B = C"), ["1 1 0", "1 1 1"]);
}

#[test]
fn an_exercise_is_set_up_in_its_text() {
    let problem =
        problem("var A, B, C in {x, y}\nA != B\norder C, B\ngiven A = y\ndecide B = y, C = x\nqueue A -> B, B -> A");
    let csp = problem.csp();
    assert_eq!([0, 1, 2].map(|variable| problem.name(variable)), ["C", "B", "A"]);
    assert_eq!([0, 1, 2].map(|variable| csp.given(variable)), [None, None, Some(1)]);
    assert_eq!((&*csp.setup().decisions, &*csp.setup().first_arcs), (&[(1, 1), (0, 0)][..], &[(2, 1), (1, 2)][..]));
}

#[test]
fn labels_list_numbers_and_the_brackets_of_alldiff_are_passed_over() {
    let text = "1. var A, B, C in 1..3\nConstraints:\nC1: A<B\n2) B != 3\nc) A > 0\n4. alldiff([A, B, C])";
    assert_eq!(solve(text), ["1 2 3"]);
}
