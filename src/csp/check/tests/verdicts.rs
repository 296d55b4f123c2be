use super::{check, problem};
use crate::csp::check::NumberSearch;
use crate::csp::check::judge::{Fault, checkable};
use crate::csp::solver::{ValueOrder, VariableOrder};
use crate::csp::words::Mistake;

const FORWARD: &str = "inference=fc variable=first value=ascending";
const AC3: &str = "algorithm=ac3";
const CHAIN: &str = "var A, B, C in 1..4\nA < B\nB < C";

#[test]
fn each_fault_is_told_with_its_reason() {
    let wide = "var X, Y, Z in 1..3\nX = Y + Z";
    let cases = [
        (
            "queens 4",
            FORWARD,
            "# mine;Q1 = 1;Q1 = 1",
            "Line 3 goes back to Q1, but nothing has failed: Q2 could come next, with row 4 to try.",
        ),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 3;undo Q1", "Line 3 takes back Q1, but Q2 has yet to try row 4."),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 3;Q3 = 1", "Line 3 goes on, but Q3 has no row left."),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 3;undo Q2;Q3 = 2", "Line 4 turns to Q3, but it is Q2 that was just undone."),
        ("queens 4", FORWARD, "Q1 = 1;assign Q5 1", "Line 2 names a queen that this problem does not have."),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 4;Q2 = 3", "Line 3 assigns Q2 = 3, which has already had its turn here."),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 2", "Line 2 assigns Q2 = 2, which conflicts with Q1 = 1 (same diagonal)."),
        ("queens 4", FORWARD, "Q1 = 2", "Line 1 assigns Q1 = 2, but row 1 comes first and is untried."),
        ("queens 4\ndecide Q3 = 2", FORWARD, "Q1 = 1", "Line 1 selects Q1, but the problem says to decide Q3 here."),
        ("1..4..1..3..4..3", AC3, "revise r1c2 r1c4:", "Line 1 keeps 4 in r1c2, but r1c4 can only be 4."),
        (CHAIN, AC3, "revise A B: 3 4", "Line 1 removes 3 from A, but B = 4 supports it."),
        (CHAIN, AC3, "revise A C:", "Line 1 revises (A, C), but these two share no constraint."),
        (CHAIN, AC3, "revise A B: 4;failed", "Line 2 says failed, but no domain is empty."),
        (
            wide,
            AC3,
            "revise X Y Z: 1;revise Y X:",
            "Line 2 keeps 3 in Y, but no values of X and Z satisfy X = Y + Z with it.",
        ),
    ];
    for (text, options, log, sentence) in cases {
        let message = check(text, options, log).unwrap().message;
        assert!(message.starts_with(sentence), "{message}");
    }
}

#[test]
fn a_shuffled_order_may_be_any_but_must_stay() {
    let fault = |log| check("queens 4", &format!("{FORWARD} shuffle"), log).unwrap().fault;
    assert_eq!(fault("Q4 = 1;Q3 = 4;Q4 = 2;Q3 = 4"), None);
    assert_eq!(fault("Q4 = 1;Q3 = 4;Q4 = 2;Q1 = 3"), Some(Fault::Variable));
}

#[test]
fn known_mistakes_are_named() {
    use Mistake::*;
    let sizes = "var A in 1..2\nvar B in 1..3\nvar C in 1..4\nA != B\nB != C";
    let lcv = "inference=fc variable=first";
    let cases = [
        (sizes, "inference=fc variable=mrv", "C = 4;B = 3;A = 1;solved", Some(ReversedMrv)),
        (sizes, "inference=fc variable=degree", "A = 1;B = 2;C = 1;solved", Some(ReversedDegree)),
        ("var A, B in 1..3\nA >= B", lcv, "A = 1;B = 1;solved", Some(FlatLcv)),
        ("var A, B in 1..3\nA <= B", lcv, "A = 3;B = 3;solved", Some(ReversedLcv)),
        ("var A, B in 1..3\nA <= B", lcv, "A = 2;B = 3;solved", None),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 3;Q3 = 1", Some(MissedWipeout)),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 3;Q2 = 4;Q3 = 2;Q1 = 2;failed", Some(NotRestored)),
        ("queens 4", FORWARD, "Q1 = 2;Q2 = 4;Q3 = 1;Q4 = 3;solved", Some(PastNeighbors)),
        (CHAIN, AC3, "revise A B: 4;revise B A: 1;revise B C: 4;revise C B: 1 2;done", Some(NoRequeue)),
        (CHAIN, AC3, "revise A B: 4;revise B A: 1;revise B C: 4;revise C B: 1 2;revise B A:;done", Some(ReversedArc)),
        (CHAIN, AC3, "revise B C: 4;revise A B: 3 4;done", Some(MissingArc)),
        (CHAIN, AC3, "revise A B: 1", Some(PrunedHead)),
        ("1..4..1..3..4..3", AC3, "revise r1c2 r1c1:;revise r1c1 r1c2: 1", Some(PrunedHead)),
        ("1..4..1..3..4..3", AC3, "revise r1c2 r1c1:", None),
        ("queens 5", "inference=none variable=first value=ascending", "Q1 = 1;Q2 = 3;Q3 = 5;undo Q3", None),
        ("queens 4", FORWARD, "Q1 = 1;Q2 = 3;undo Q2;undo Q1", Some(Backjump)),
        (CHAIN, AC3, "revise B C: 4;revise A B: 3", Some(RemovedInLoop)),
    ];
    for (text, options, log, mistake) in cases {
        let verdict = check(text, options, log).unwrap();
        assert_eq!((verdict.verdict, verdict.mistake.map(|it| it.name)), ("wrong", mistake), "{log}");
    }
}

#[test]
fn what_has_no_rules_is_refused_by_name() {
    let refusal = |options: &str| check("queens 4", options, "Q1 = 2").err().map(|error| error.to_string());
    assert!(refusal("inference=fc backjump").unwrap().starts_with("the checker has no rules for backjump;"));
    assert!(refusal("algorithm=splitting").unwrap().contains("algorithm splitting, only for backtracking, ac3"));
    assert!(refusal("algorithm=min-conflicts").unwrap().contains("algorithm min-conflicts"));
    assert!(refusal("preprocess=givens queue=lifo").unwrap().contains("preprocess givens"));
    for (option, names) in [("variable", VariableOrder::NAMES), ("value", ValueOrder::NAMES)] {
        for name in names {
            let named =
                refusal(&format!("{option}={name}")).is_some_and(|it| it.contains(&format!("{option} {name},")));
            assert_eq!(named, !checkable(option).unwrap().contains(name));
        }
    }
}

#[test]
fn a_number_is_traced_to_its_counter() {
    let mut search = NumberSearch::new(&problem(&".".repeat(81)), 392);
    while search.matches.is_empty() {
        assert!(!search.work(500));
    }
    let found = &search.matches[0];
    assert_eq!((&*found.title, found.meaning), ("Backtracking", "assignments plus the root"));

    let mut search = NumberSearch::new(&problem("queens 4"), 1_000_000);
    while !search.work(500) {}
    assert_eq!((search.matches.len(), search.finished), (0, search.total));
}
