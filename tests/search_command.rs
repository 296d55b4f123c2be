//! `arcstep search`, and the figures that courses and books have published.

mod support;

use serde_json::Value;
use support::arcstep;

#[test]
fn the_published_orders_paths_and_counts_are_reproduced() {
    let cases = include_str!("search/published.jsonl").lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    for case in cases {
        let flags = case["options"].as_object().unwrap().iter().map(|(name, value)| match value.as_str() {
            Some(value) => format!(" --{name} {value}"),
            None => format!(" --{name}"),
        });
        let output = arcstep(&format!("search - --json{}", flags.collect::<String>()), case["input"].as_str().unwrap());
        let (line, name): (Value, _) = (serde_json::from_str(&output.stdout).unwrap(), &case["name"]);
        for (key, expected) in case["expected"].as_object().unwrap() {
            match expected {
                Value::Object(counters) => {
                    counters.iter().for_each(|(counter, count)| assert_eq!(&line[key][counter], count, "{name}"))
                }
                Value::Number(cost) => assert_eq!(line[key].as_f64(), cost.as_f64(), "{name}"),
                _ => assert_eq!(&line[key], expected, "{name}"),
            }
        }
    }
}

#[test]
fn a_run_that_gives_up_says_why() {
    let output = arcstep("search --problem romania --limit 1 --order --json", "");
    let line = r#"{"status":"gave-up","reason":"limit","stats":{"expanded":1,"generated":3},"order":["Arad","Sibiu"]}"#;
    assert_eq!((output.code, output.stdout.trim()), (0, line));
}

#[test]
fn a_refusal_says_what_to_do() {
    for (arguments, input, says) in [
        ("search -", "A B 3\nB C 4\n", "or give --start and --goal"),
        ("search -", "A 10 20\nB 30 5\nC 7 7\n", "Is this a tour or a graph? Answer with --kind tour or --kind graph."),
        ("search - --start A", "2\nA 0 0\nB 1 1\n", "a tour takes no start and no goal"),
        ("search romania", "", "for the built-in problem, write --problem romania"),
        ("search --problem maze --heuristic mst", "", "--heuristic for a grid must be one of"),
    ] {
        let output = arcstep(arguments, input);
        assert!(output.code == 2 && output.stdout.is_empty() && output.stderr.contains(says), "{}", output.stderr);
    }
}

#[test]
fn a_run_is_told_tabulated_and_explained() {
    for (arguments, says) in [
        ("search --problem romania --trace expand", "Expand Pitesti: its f = 317 + 100 = 417 is the lowest"),
        ("search --problem romania --trace take --json", r#"{"position":1,"kind":"take","path":{"state":"Arad""#),
        ("search --problem small --table csv", "step,\"taken (f)\",\"frontier (f)\""),
        ("search --problem inconsistent --explain", "A cheaper path was missed, at 8 against 10: S–A–C–G."),
        ("search-compare cities --largest 6 --measure generated", "spanning tree"),
    ] {
        let output = arcstep(arguments, "");
        assert!(output.code == 0 && output.stdout.contains(says), "{}{}", output.stdout, output.stderr);
    }
}
