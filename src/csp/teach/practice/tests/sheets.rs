//! Which questions a worksheet gets.

use super::run;
use crate::csp::model::{Problem, Random};
use crate::csp::puzzles::example;
use crate::csp::run::Run;
use crate::csp::teach::practice::{Question, Sheet, Skill};
use crate::csp::words::Words;
use crate::{Options, Status};

fn sheet(puzzle: &str, options: &str, seed: &str) -> Vec<(Problem, Question)> {
    Sheet::new(&run(puzzle, options), &|_| true, seed).take(7).collect()
}

#[test]
fn no_figure_is_a_later_state_of_another_and_every_answer_is_right() {
    for (puzzle, options) in [
        ("schedule", "inference=fc"),
        ("schedule", "algorithm=ac3"),
        ("schedule", "inference=fc backjump=true"),
        ("australia", "inference=none variable=mrv"),
        ("8-queens", ""),
        ("8-queens", "algorithm=min-conflicts"),
        ("6x6", "inference=fc"),
    ] {
        for seed in ["Ada", "Bo", "17"] {
            let mut figures = Vec::new();
            for (problem, question) in sheet(puzzle, options, seed) {
                assert!(question.mark(Words(&problem), question.answer()).0);
                let mut run = Run::new(&problem, question.options());
                run.seek(question.position());
                figures.push(run.domains());
            }
            assert_eq!(figures.len(), 7, "{puzzle} {options} {seed}");
            for (a, b) in (0..7).flat_map(|a| (0..7).map(move |b| (a, b))).filter(|(a, b)| a != b) {
                let mut domains = figures[a].iter().zip(&figures[b]);
                let follows = domains.all(|(first, later)| later.iter().all(|value| first.contains(value)));
                assert!(!follows || options.contains("conflicts") && figures[a] != figures[b], "{puzzle} {options}");
            }
        }
    }
}

#[test]
fn no_question_states_the_revision_that_another_asks_for() {
    let exam = "var A, B, C, D in 1..4; A < B; B != C; C = D + 1; abs(A - D) >= 2; B <= C";
    let mut compared = 0;
    for seed in 0..20 {
        let questions = sheet(exam, "algorithm=ac3", &seed.to_string());
        let texts: Vec<_> = questions.iter().map(|(problem, it)| it.ask(Words(problem), &[]).text).collect();
        for ((problem, question), text) in questions.iter().zip(&texts).filter(|(it, _)| it.1.skill == Skill::Revise) {
            let arc = &text[text.find('(').unwrap()..=text.find(')').unwrap()];
            let stated = texts.iter().filter_map(|text| text.strip_prefix(&format!("Revising {arc} removed ")));
            for removed in stated.map(|rest| rest.split(" from").next().unwrap()) {
                let due = question.choices(Words(problem)).into_iter().filter(|choice| choice.due);
                let due: String = due.map(|choice| choice.label).collect();
                assert_ne!(due, removed.replace(|it: char| !it.is_ascii_digit(), ""), "{seed}: {texts:?}");
                compared += 1;
            }
        }
    }
    assert!(compared > 3, "{compared}");
}

#[test]
fn a_seed_means_the_same_sheet_in_every_release() {
    let outline = |(puzzle, options)| {
        let questions = sheet(puzzle, options, "Ada");
        assert!(questions.iter().map(|(_, question)| question.skill).take(3).eq(Skill::ALL.into_iter().take(3)));
        questions.iter().map(|(_, question)| question.position()).collect::<Vec<_>>()
    };
    let pinned = [
        [18944, 25839, 11190, 893, 17023, 22584, 19419],
        [25, 26, 22, 132, 70, 95, 22],
        [1244, 1264, 1374, 850, 1509, 1831, 1502],
    ];
    assert_eq!([("evil", ""), ("schedule", "inference=fc"), ("8-queens", "")].map(outline), pinned);
}

#[test]
fn a_tiny_problem_runs_out_of_questions_and_repeats_none() {
    let count = sheet("var A, B in 1..2\nA < B", "algorithm=ac3", "1").len();
    assert!((1..4).contains(&count), "{count}");
}

#[test]
fn a_variant_of_a_sudoku_is_as_proper_as_the_sudoku() {
    for name in ["6x6", "evil"] {
        let (problem, mut random) = (example(name).unwrap(), Random::new(1, 0));
        let variant = problem.variant(&mut random);
        assert_ne!(variant.sudoku(), problem.sudoku());
        let mut run = Run::new(&variant, &Options::default());
        run.finish();
        assert_eq!(run.status(), Status::Solved);
        run.next_solution();
        run.finish();
        assert_eq!(run.status(), Status::NoMoreSolutions);
    }
}
