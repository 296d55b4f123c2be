//! `arcstep trace --table`, against tables worked out on paper.
#![cfg(feature = "cli")]

mod support;

use support::arcstep;

#[test]
fn ac3_has_a_row_for_each_revision_with_the_queue_after_it() {
    let table = arcstep("trace - --algorithm ac3 --table markdown", "var A, B, C in 1..3\nA < B\nB < C").stdout;
    let expected = "\
| step | arc | A | B | C | queue |
| --- | --- | --- | --- | --- | --- |
|  | start | 1, 2, 3 | 1, 2, 3 | 1, 2, 3 | (A, B), (B, A), (B, C), (C, B) |
| 1 | (A, B) | 1, 2, ~~3~~ | 1, 2, 3 | 1, 2, 3 | (B, A), (B, C), (C, B) |
| 2 | (B, A) | 1, 2 | ~~1~~, 2, 3 | 1, 2, 3 | (B, C), (C, B) |
| 3 | (B, C) | 1, 2 | 2, ~~3~~ | 1, 2, 3 | (C, B), **(A, B)** |
| 4 | (C, B) | 1, 2 | 2 | ~~1~~, ~~2~~, 3 | (A, B) |
| 5 | (A, B) | 1, ~~2~~ | 2 | 3 |  |
|  | solved | 1 | 2 | 3 |  |
";
    assert_eq!(table, expected);
}

#[test]
fn a_search_has_a_row_for_each_assignment_and_a_blank_table_only_the_first() {
    let flags = "trace - --inference fc --variable first --value ascending --table csv";
    let table = |more| arcstep(&format!("{flags}{more}"), "var A, B in 1..2\nA > B").stdout;
    let start = "step,assignment,A,B\n,\"start\",\"1, 2\",\"1, 2\"\n";
    let rows = [r#"1,"A = 1","1","[1], [2], ∅""#, r#"2,"A = 2","2","1, [2]""#, r#"3,"B = 1","2","1""#];
    assert_eq!(table(""), format!("{start}{}\n,\"solved\",\"2\",\"1\"\n", rows.join("\n")));
    assert_eq!(table(" --blank"), format!("{start}{}", ",,,\n".repeat(4)));
}

#[test]
fn bad_arguments_name_the_cause() {
    for (arguments, cause) in [
        ("--table xlsx", "csv, markdown, latex"),
        ("--blank", "--table"),
        ("--table csv --json", "--json"),
        ("--table csv", "takes one problem, and the input has 2"),
    ] {
        let output = arcstep(&format!("trace - {arguments}"), "1.........2.....\n.1........2.....\n");
        assert!(output.code != 0 && output.stderr.contains(cause), "{arguments}: {}", output.stderr);
    }
}
