use super::{check, problem, read};
use crate::csp::check::{Hints, Method, Naming};
use crate::csp::format::MAX_INPUT_BYTES;

const BOARD: &str = "1..4..1..3..4..3";
const PLAIN: &str = "inference=none variable=first value=ascending";

#[test]
fn cells_are_read_however_a_program_writes_them() {
    let logs = [
        ("assign r1c2 2;ASSIGN R1C3 = 3;r2c1 := 3", Naming::Names),
        ("assign r0c1 2;assign r0c2 3;assign r1c0 3", Naming::NamesFromZero),
        ("Assigning 'A2' to '2';A3=3;b1 <- 3", Naming::RowLetter),
        ("B1 = 2;C1 = 3;A2 = 3", Naming::ColumnLetter),
        ("assign (1, 2) 2;assign [1,3]: 3;(2, 1) = 3", Naming::RowColumn),
        (
            "board[0][1] = 2;DEBUG:root:assign row=0, col=2, value=3;3. assign (1, 0) np.int64(3)",
            Naming::RowColumnFromZero,
        ),
        ("Assigning 2 to (0, 1);Placing 3 at row 0, col 2;>> assign r=1 c=0 v=3 depth=2", Naming::RowColumnFromZero),
        ("assign '0-1' 2;12:00:01 INFO assign 0-2 3;|  |  -> set 1-0 to 3", Naming::RowColumnFromZero),
        ("assign 2 to A2;depth=1 assign value 3 to cell A3;[depth 2] B1 = 3", Naming::RowLetter),
        ("set (1, 0) 2;set (2, 0) 3;set (0, 1) 3", Naming::ColumnRowFromZero),
        ("assign 2 2;assign 3 3;Step 3: assign 5 3 (depth 2)", Naming::Index),
        ("\u{FEFF}assign 1 2\r;\x1B[32massign 2 3\x1B[0m\r;4 = 3 # forced", Naming::IndexFromZero),
    ];
    for (log, naming) in logs {
        let verdict = check(BOARD, PLAIN, log).unwrap();
        assert_eq!((verdict.line, verdict.reading.naming, verdict.reading.steps), (None, naming, 3), "{log}");
    }
}

#[test]
fn revisions_are_read_with_any_brackets() {
    let logs =
        ["revise (0, 1) (0, 0): [1];revise ((0,1),(0,2)): set()", "Revise A2 -> A1 removed {1};revise(A2, A3) []"];
    for log in logs {
        let verdict = check(BOARD, "algorithm=ac3", log).unwrap();
        assert_eq!((verdict.line, verdict.reading.steps), (None, 2), "{log}");
    }
}

#[test]
fn the_student_can_correct_the_notation() {
    let board = problem(BOARD);
    let told =
        |naming| read(&board, "(1, 2) = 2", Hints { naming, ..Hints::default() }).unwrap().reading(Method::Search);
    assert_eq!(told(None).message, "Cells are read as (row, column), from 1. 1 step read, no other line skipped.");
    assert_eq!(told(Some(Naming::RowColumnFromZero)).naming, Naming::RowColumnFromZero);
    let reading = check("queens 4", PLAIN, "assign 0 0;place queen 1 at row 2").unwrap().reading;
    assert_eq!(check("queens 4", PLAIN, "assign 0 0;place queen 1 at row 2").unwrap().line, None);
    assert!(reading.message.starts_with("Queens are read as an index, from 0, and rows from 0."), "{reading:?}");
}

#[test]
fn other_output_is_counted_and_never_taken_for_a_step() {
    let log = "Solving…;;# mine;cannot assign A 1;A != 1;A == 1;A = 1;nodes = 2;B = 2;solved;A = 1;B = 2;Done";
    let verdict = check("var A, B in 1..2\nA < B", PLAIN, log).unwrap();
    assert_eq!((verdict.line, verdict.reading.steps, verdict.reading.skipped), (None, 3, 8));
    assert_eq!(verdict.reading.examples.iter().map(|it| it.line).collect::<Vec<_>>(), [1, 4, 5]);
}

#[test]
fn a_printed_solution_is_no_step() {
    for ending in ["Solved in 0.01 s", "Solution:"] {
        let log = format!("assign A 1;assign 2 to B;{ending};A = 1;B = 2");
        assert_eq!(check("var A, B in 1..2\nA < B", PLAIN, &log).unwrap().line, None);
    }
}

#[test]
fn a_domain_before_and_after_is_not_taken_for_what_was_removed() {
    let error = check("var A, B in 1..2\nA < B", "algorithm=ac3", "revise A B: {1, 2} -> {1}").unwrap_err();
    assert!(error.to_string().starts_with("no step was understood"));
}

#[test]
fn a_models_own_names_come_before_the_readers_words() {
    let model = "var set, a, A, A', step in {none, to}\nset != a";
    let verdict = check(model, PLAIN, "set = none;assign a TO;assign 'A' none;A' = none;step = none;solved").unwrap();
    assert_eq!((verdict.line, verdict.reading.steps), (None, 6));
}

#[test]
fn a_log_that_cannot_be_checked_is_an_error_with_its_cause() {
    let error = |options, log| check(BOARD, options, log).unwrap_err().to_string();
    let example = "write one step to a line, such as \"assign r1c2 1\" or \"undo r1c2\"";
    assert_eq!(error("", ";hello;solved"), format!("no step was understood, from line 2 (\"hello\") on; {example}"));
    assert_eq!(error("", "# nothing"), format!("the log is empty; {example}"));
    assert!(error("", "revise r1c2 r1c1: 1").ends_with("the algorithm is ac3"));
    assert!(error("", "%PDF-1.7").starts_with("this is a PDF, not text; save the log"));
    let large = read(&problem(BOARD), &"\n".repeat(MAX_INPUT_BYTES + 1), Hints::default());
    assert!(large.unwrap_err().to_string().contains("64 MiB"));
}
