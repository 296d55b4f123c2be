//! Which questions an exercise gets.

use super::{questions, run};
use crate::csp::puzzles::EXAMPLES;
use crate::csp::run::Run;
use crate::csp::scene::{View, scene};
use crate::csp::teach::practice::{Sign, Skill, exercise};
use crate::csp::words::Words;

const METHODS: [&str; 5] =
    ["", "inference=fc", "inference=none variable=first value=ascending", "algorithm=ac3", "algorithm=min-conflicts"];

fn outline(run: &Run, seed: &str) -> Vec<(Skill, u64)> {
    exercise(run, &|_| true, 7, Some(seed)).iter().map(|question| (question.skill, question.position())).collect()
}

#[test]
fn a_seed_means_the_same_questions_in_every_release() {
    let text = |options| {
        let outline = outline(&run("evil", options), "ada");
        outline.iter().map(|(skill, position)| format!("{} {position}", skill.name())).collect::<Vec<_>>().join(", ")
    };
    let pinned = [
        "requeue 1310, revise 19885, variable 20361, forward-check 20396, backtrack 27036, restore 29233, value 29672",
        "backtrack 4171, restore 4311, revise 4617, variable 4656, forward-check 4708, variable 5099, value 5715",
        "value 721, value 1895, backtrack 2433, backtrack 8485, value 24108, backtrack 47072, value 49506",
        "requeue 1310, requeue 1877, revise 3233, requeue 4527, revise 5203, revise 8097, revise 11141",
        "value 111, value 154, variable 190, value 291, variable 335, variable 904, variable 907",
    ];
    assert_eq!(METHODS.map(text), pinned);
}

#[test]
fn students_get_different_questions_of_the_same_kinds() {
    let (run, mut seen) = (run("evil", ""), Vec::new());
    for student in 0..30 {
        let mut outline = outline(&run, &student.to_string());
        assert!(outline.is_sorted_by_key(|&(_, position)| position) && !seen.contains(&outline));
        seen.push(outline.clone());
        outline.sort();
        assert!(outline.iter().map(|&(skill, _)| skill).eq(Skill::ALL));
    }
}

#[test]
fn no_two_questions_are_about_one_selection_where_there_are_enough() {
    let run = run("evil", "inference=fc");
    for student in 0..10 {
        let questions = exercise(&run, &|_| true, 5, Some(&student.to_string()));
        let frames = questions.iter().filter_map(|question| question.solver.frames().last());
        let selections: Vec<_> = frames.map(|frame| frame.position).collect();
        assert!((1..selections.len()).all(|k| !selections[..k].contains(&selections[k])), "{selections:?}");
    }
}

#[test]
fn with_no_seed_the_questions_start_where_the_run_stands() {
    let mut run = run("evil", "");
    let later = questions(&run, Skill::Revise, 5)[4].position();
    run.seek(later);
    assert_eq!(questions(&run, Skill::Revise, 1)[0].position(), later);
}

#[test]
fn a_run_with_nothing_to_ask_gives_no_questions_however_long_it_is() {
    assert!(outline(&run("var A in 1..3", ""), "1").is_empty());
    assert!(outline(&run("11..............", ""), "1").is_empty());
    // Plain backtracking would take years to seat 20 pigeons in 19 holes.
    let pigeons = "var A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T in 1..19\n\
                   alldiff(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T)";
    assert!(questions(&run(pigeons, "inference=none variable=mrv"), Skill::Variable, 5).is_empty());
}

#[test]
fn every_example_can_be_asked_answered_and_drawn() {
    for (example, options) in EXAMPLES.iter().flat_map(|example| METHODS.map(|options| (example, options))) {
        let mut run = run(example.name, options);
        for question in exercise(&run, &|_| true, 7, Some("1")) {
            run.seek(question.position());
            let words = Words(run.problem());
            let (right, note) = question.mark(words, question.answer());
            assert!(right, "{} {options}", example.name);
            let draw = |cues| scene(run.problem(), run.solver(), &View { cues: Some(cues), ..View::default() }).shapes;
            let asked = question.ask(words, &[]).cues;
            // The arc of a wide constraint is drawn with joins.
            let is_wide = run.solver().csp().wide_constraints().next().is_some();
            let tells =
                |sign| matches!(sign, Sign::Tie | Sign::Check | Sign::Conflict) || sign == Sign::Join && !is_wide;
            assert!(!asked.iter().any(|cue| tells(cue.0)), "{} {options}", example.name);
            let shows = example.sudoku && example.name != "16x16" && !question.answer().is_empty();
            assert!(!shows || draw(asked) != draw(note.cues), "{} {options}: {}", example.name, note.text);
        }
    }
}

#[test]
fn a_sign_is_found_by_its_number() {
    assert!(Sign::ALL.iter().enumerate().all(|(number, &sign)| sign as usize == number));
}
