//! `arcstep check`, as a marker's script uses it.

mod support;

use serde_json::{Value, json};
use support::arcstep;

const FORWARD: &str = "--inference fc --variable first --value ascending";

/// Writes a file, and gives its path from the package's root.
fn file(name: &str, text: &str) -> String {
    std::fs::create_dir_all("target/logs").unwrap();
    std::fs::write(format!("target/logs/{name}"), text).unwrap();
    format!("target/logs/{name}")
}

fn lines(stdout: &str) -> Vec<Value> {
    stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn each_log_gets_a_line_and_a_bad_one_hides_no_other() {
    let (right, wrong) = (file("right.log", "Q1 = 1\nQ2 = 4\n"), file("wrong.log", "hello\nQ1 = 2\nQ2 = 1\n"));
    let output = arcstep(&format!("check - {right} {wrong} {FORWARD} --json"), "queens 4");
    let verdict = |line: &Value| json!([line["log"], line["verdict"], line["line"], line["fault"]]);
    let verdicts: Vec<_> = lines(&output.stdout).iter().map(verdict).collect();
    assert_eq!(verdicts, [json!([right, "right", null, null]), json!([wrong, "wrong", 2, "order"])]);
    assert_eq!(output.code, 0);

    let output = arcstep(&format!("check - {} {wrong} {FORWARD}", file("empty.log", "")), "queens 4");
    assert!(output.stderr.contains("empty.log: the log is empty"), "{}", output.stderr);
    assert!(output.stdout.contains("Line 2 assigns Q1 = 2") && output.stdout.contains("skipped line 1: hello"));
    assert_eq!(output.code, 2);
}

#[test]
fn it_finds_the_algorithm_of_a_log_and_of_a_number() {
    let output = arcstep("check chain - --identify --json", "revise A B: 4\n");
    assert_eq!(lines(&output.stdout)[0]["fits"], json!([{"title": "AC-3 only", "options": {"algorithm": "ac3"}}]));

    let output = arcstep("check - --number 876", "queens 8");
    let plain =
        "Backtracking: values tried, those in conflict too (--inference none --variable first --value ascending)";
    assert!(output.stdout.contains(plain) && output.stderr.contains("by chance"), "{}", output.stdout);
}
