//! What texts are taken for.
//!
//! In the files beside this one, each text stands under `=== what it reads as | words of a note or an error`. A model
//! has its numbers of variables and solutions there, a graph those of vertices and edges, and a board its cells.

mod kinds;

use super::{ParseOptions, ProblemKind, Reading, read};
use crate::csp::model::{Family, Problem};

const TEXTS: [&str; 3] = [include_str!("models.txt"), include_str!("graphs.txt"), include_str!("boards.txt")];

fn reading(input: impl AsRef<[u8]>) -> Reading {
    read(input.as_ref(), &ParseOptions::default())
}

fn describe(problem: &Problem, counts: bool) -> String {
    let variables = problem.variable_count();
    match (problem.sudoku(), problem.model()) {
        (Some(sudoku), _) => {
            format!("sudoku {}", sudoku.cells.iter().map(u8::to_string).collect::<String>().replace('0', "."))
        }
        (_, Some(model)) if model.family == Family::Coloring => {
            format!("graph {variables} {}", model.csp.constraints().len())
        }
        _ if counts => format!("model {variables} {}", problem.count_solutions(1000)),
        _ => format!("model {variables} -"),
    }
}

#[test]
fn each_text_reads_as_its_heading_says_however_it_was_saved() {
    for case in TEXTS.concat().split("=== ").skip(1) {
        let (heading, text) = case.split_once('\n').unwrap();
        let (expected, words) = heading.split_once(" | ").unwrap_or((heading, ""));
        let counts = !expected.ends_with('-');
        for saved in [
            text.as_bytes().to_vec(),
            text.trim_end().replace('\n', "\r").into_bytes(),
            text.replace(' ', "\u{a0}").replace('\n', " \n").into_bytes(),
            format!("\u{feff}{}", text.replace('\n', "\r\n")).encode_utf16().flat_map(u16::to_le_bytes).collect(),
        ] {
            let Reading { problems, errors, notes, .. } = reading(saved);
            let said = errors.iter().map(ToString::to_string).chain(notes).collect::<Vec<_>>().join("\n");
            let found: Vec<_> = problems.iter().map(|problem| describe(problem, counts)).collect();
            assert_eq!(if found.is_empty() { "refused".into() } else { found.join(", ") }, expected, "{text}{said}");
            assert!(said.contains(words), "{text}{said}");
            for problem in problems {
                let stored = Problem::parse(problem.source()).unwrap().remove(0);
                assert_eq!((describe(&stored, counts), stored.name(1)), (expected.into(), problem.name(1)), "{text}");
            }
        }
    }
}

#[test]
fn the_user_may_choose_another_reading_and_it_is_stored() {
    let matrix = "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0";
    for (text, kind, expected) in [
        (matrix, ProblemKind::Sudoku, "sudoku .11.1.1.11.1..1."),
        ("Sudoku X\n1..4..1..3..4..3", ProblemKind::Sudoku, "sudoku 1..4..1..3..4..3"),
        ("0 1 0 0\n0 0 0 0\n0 0 0 1\n0 0 0 0", ProblemKind::Graph, "graph 4 2"),
        ("A: {B, C}\nB: {A}\nC: {A}", ProblemKind::Model, "model 3 2"),
    ] {
        assert_ne!(reading(text).kind, Some(kind), "{text}");
        let problem =
            Problem::parse_with(text, &ParseOptions { kind: Some(kind), ..ParseOptions::default() }).unwrap().remove(0);
        assert_eq!(describe(&problem, true), expected);
        assert_eq!(describe(&Problem::parse(problem.source()).unwrap()[0], true), expected);
    }
}
