//! Each named mistake, made on purpose.

use super::{questions, run};
use crate::csp::teach::practice::{Sign, Skill};
use crate::csp::words::{Mistake, Words};

/// Answers a run's first question of a skill. Picks are as on the screen, with a value as `row:label`.
fn mark(problem: &str, options: &str, skill: Skill, answer: &[&str]) -> (Option<Mistake>, String, Vec<Sign>) {
    let run = run(problem, options);
    let (words, question) = (Words(run.problem()), questions(&run, skill, 1).remove(0));
    let (choices, prompt) = (question.choices(words), question.ask(words, &[]).text);
    let find = |text: &&str| {
        let choice = choices.iter().find(|c| c.label == *text || format!("{}:{}", c.row, c.label) == *text);
        choice.unwrap_or_else(|| panic!("{text} is no choice in: {prompt}")).pick
    };
    let (right, note) = question.mark(words, &answer.iter().map(find).collect::<Vec<_>>());
    assert!(!right, "{prompt}");
    assert_eq!(note.mistake.is_none(), note.lesson.is_empty());
    (note.mistake, note.text, note.cues.iter().map(|cue| cue.0).collect())
}

const FORWARD: &str = "inference=fc variable=first value=ascending";
const SIZES: &str = "var A in 1..2\nvar B in 1..3\nvar C in 1..4\nA != B\nB != C";
const DOOMED: &str = "var A, B, C in 1..2\nB < A\nB != C";

#[test]
fn ac3_that_never_requeues() {
    let (mistake, text, _) = mark("revisit", "algorithm=ac3", Skill::Requeue, &[]);
    assert_eq!(mistake, Some(Mistake::NoRequeue));
    assert_eq!(text, "(A, B) is missing: a value of A may have relied on what B lost.");
}

#[test]
fn requeuing_the_reversed_arc() {
    let (mistake, text, _) = mark("revisit", "algorithm=ac3", Skill::Requeue, &["(B, A)"]);
    assert_eq!(mistake, Some(Mistake::ReversedArc));
    assert_eq!(text, "(B, A) has nothing new to find: A has lost no value.");
    assert_eq!(mark("revisit", "algorithm=ac3", Skill::Requeue, &["(A, B)", "(C, B)"]).0, None);
}

#[test]
fn pruning_the_head() {
    assert_eq!(mark("chain", "algorithm=ac3", Skill::Revise, &["B:1"]).0, Some(Mistake::PrunedHead));
    assert_eq!(mark("chain", "algorithm=ac3", Skill::Revise, &["A:4", "B:1"]).0, Some(Mistake::PrunedHead));
    let (mistake, text, signs) = mark("chain", "algorithm=ac3", Skill::Revise, &["A:3", "A:4"]);
    assert_eq!((mistake, text.as_str()), (None, "A = 3 stays: B = 4 supports it."));
    assert!(signs.ends_with(&[Sign::Check, Sign::Check]));
}

#[test]
fn forward_checking_that_never_looks_for_an_empty_domain() {
    let (mistake, text, signs) = mark(DOOMED, FORWARD, Skill::ForwardCheck, &["B:1", "B:2"]);
    assert_eq!((mistake, text.as_str()), (Some(Mistake::MissedWipeout), "B has nothing left, so this is a dead end."));
    assert!(signs.contains(&Sign::Wipe));
    assert_eq!(mark(DOOMED, FORWARD, Skill::ForwardCheck, &["B:2", "Dead end"]).0, None);
}

#[test]
fn forward_checking_past_the_neighbors() {
    let (mistake, text, _) = mark("chain", FORWARD, Skill::ForwardCheck, &["B:1", "C:1"]);
    assert_eq!((mistake, text.as_str()), (Some(Mistake::PastNeighbors), "C = 1 stays: C is not a neighbor of A."));
}

#[test]
fn reversed_mrv() {
    let (mistake, text, _) = mark(SIZES, "variable=mrv", Skill::Variable, &["C"]);
    assert_eq!(mistake, Some(Mistake::ReversedMrv));
    assert_eq!(text, "C has 4 values left, {1, 2, 3, 4}. Another variable has fewer.");
    assert_eq!(mark(SIZES, "variable=mrv", Skill::Variable, &["B"]).0, None);
}

#[test]
fn reversed_degree_alone_and_as_the_tie_breaker() {
    for options in ["variable=degree", "variable=mrv-degree"] {
        let run = run("australia", options);
        let (words, all) = (Words(run.problem()), questions(&run, Skill::Variable, 9));
        assert_eq!(all[0].mark(words, &[(6, 0)]).1.mistake, Some(Mistake::ReversedDegree), "Tasmania");
        let (right, note) = all[0].mark(words, &[(1, 0)]);
        assert_eq!((right, note.mistake), (false, None));
        assert!(note.text.contains("The degree of NT is 3"));
        assert_eq!(note.cues.iter().filter(|cue| cue.0 == Sign::Join).count(), 3);
    }
}

#[test]
fn reversed_lcv() {
    let (mistake, text, signs) = mark("chain", "inference=fc variable=first", Skill::Value, &["4"]);
    assert_eq!(mistake, Some(Mistake::ReversedLcv));
    assert!(text.starts_with("A = 4 rules out 4 values"), "{text}");
    assert_eq!(signs.iter().filter(|&&sign| sign == Sign::Strike).count(), 4);
    assert_eq!(mark("chain", "inference=fc variable=first", Skill::Value, &["2"]).0, None);
}

#[test]
fn lcv_that_counts_assigned_neighbors() {
    // B = 1 leaves C more than B = 2 does, but would have ruled out more of what A had.
    let model = "var A in 1..3\nvar B in 1..2\nvar C in 1..3\nA == 1 or B == 2\nB == 1 or C != 1";
    let run = run(model, "inference=fc variable=first");
    let question = questions(&run, Skill::Value, 9).into_iter().find(|question| question.key.subject == 1).unwrap();
    let (right, note) = question.mark(Words(run.problem()), &[(1, 1)]);
    assert_eq!((right, note.mistake), (false, Some(Mistake::LcvCountsAssigned)));
}

#[test]
fn domains_not_restored() {
    assert_eq!(mark(DOOMED, FORWARD, Skill::Restore, &[]).0, Some(Mistake::NotRestored));
    let (mistake, text, _) = mark("4-queens", FORWARD, Skill::Restore, &["1", "2", "4"]);
    assert_eq!((mistake, text.as_str()), (None, "Q3 lost row 1 before Q2 = 3, for a reason that still stands."));
}

#[test]
fn jumping_back_to_the_cause() {
    let model = "var A, B, C in 1..2\nC < A";
    let plain = "inference=none variable=first value=ascending";
    assert_eq!(mark(model, plain, Skill::Backtrack, &["A"]).0, Some(Mistake::Backjump));
    assert_eq!(mark(model, plain, Skill::Backtrack, &["C"]).0, None);
}
