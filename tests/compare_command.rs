//! `arcstep compare`, run as a script would run it.
#![cfg(feature = "cli")]

mod support;

use serde_json::Value;
use support::arcstep;

fn lines(arguments: &str, input: &str) -> Vec<Value> {
    let output = arcstep(&format!("{arguments} --json"), input);
    assert_eq!(output.code, 0, "{}", output.stderr);
    output.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

#[test]
fn with_no_arguments_it_gives_the_published_figures() {
    let table = arcstep("compare --measure tried --with bt --format markdown", "").stdout;
    let rows = "| Easy | 22,725 |\n| Medium | 4,141 |\n| Difficult | 118,339 |\n| Evil | 116,529 |\n";
    assert!(table.starts_with(&format!("| puzzle | Backtracking |\n| --- | ---: |\n{rows}")), "{table}");
}

#[test]
fn what_a_budget_leaves_known_agrees_with_the_whole_runs() {
    let solve = |seed| {
        let flags = format!("solve - --inference fc --variable first --value ascending --shuffle --seed {seed}");
        lines(&flags, "queens 10").remove(0)
    };
    let whole: Vec<_> = (5..25).map(solve).collect();
    let (mut exact, mut bounded) = (0, 0);
    for budget in [20, 60, 150, 100_000] {
        let line = lines(&format!("compare - --with fc --runs 20 --seed 5 --budget {budget}"), "queens 10").remove(0);
        let within = |run: &&Value| run["stats"]["assignments"].as_u64().unwrap() <= budget;
        let finished = whole.iter().filter(within).count();
        assert_eq!((&line["runs"], &line["over_budget"]), (&20.into(), &(20 - finished).into()));
        assert_eq!(line["measures"]["assignments"]["median"].is_number(), finished > 10);
        for measure in ["assignments", "backtracks", "guesses", "checks", "prunings"] {
            let (summary, value) = (&line["measures"][measure], |run: &Value| run["stats"][measure].as_f64().unwrap());
            let mut values: Vec<f64> = whole.iter().map(value).collect();
            values.sort_by(f64::total_cmp);
            for (name, truth) in
                [("mean", values.iter().sum::<f64>() / 20.0), ("median", (values[9] + values[10]) / 2.0)]
            {
                if let Some(figure) = summary[name].as_f64() {
                    assert!((figure - truth).abs() < 1e-9, "{name} of {measure} within {budget}");
                    exact += usize::from(finished < 20);
                } else {
                    assert!(summary[format!("{name}_at_least")].as_f64().unwrap() <= truth);
                    bounded += 1;
                }
            }
            let survivors = whole.iter().filter(within).map(value).sum::<f64>() / finished as f64;
            let close = summary["finished_mean"].as_f64().map(|mean| (mean - survivors).abs() < 1e-9);
            assert_eq!(close, (11..20).contains(&finished).then_some(true));
        }
    }
    assert!(exact > 0 && bounded > 0, "some runs must finish and some not");
}

#[test]
fn the_number_of_cores_changes_nothing_but_the_time() {
    let table = |jobs| arcstep(&format!("compare --runs 9 --budget 3000 --measure checks --jobs {jobs}"), "").stdout;
    assert!(table(1).contains('±'));
    assert_eq!(table(1), table(7));
}

#[test]
fn the_ready_made_experiments_show_what_they_claim() {
    let run = |name| lines(&format!("compare --experiment {name} --budget 20000"), "");
    let mean = |line: &Value, measure: &str| line["measures"][measure]["mean"].as_f64().unwrap_or(f64::INFINITY);
    for lines in run("heuristics").chunks(3) {
        assert!(lines.is_sorted_by(|a, b| mean(a, "assignments") > mean(b, "assignments")));
    }
    for lines in run("loses").chunks(3) {
        assert!(mean(&lines[1], "assignments") > mean(&lines[0], "assignments"));
    }
    let lcv_loses = |lines: &[_]| mean(&lines[1], "assignments") > mean(&lines[0], "assignments");
    assert_eq!(run("lcv").chunks(2).map(lcv_loses).collect::<Vec<_>>(), [true, true, false, true, false]);
    let ac3: Vec<_> = run("ac3").into_iter().skip(1).step_by(2).collect();
    assert!(ac3.iter().all(|line| 10.0 * mean(line, "checks") < mean(line, "bound")));
    assert_eq!((mean(&ac3[2], "open"), mean(&ac3[3], "open"), mean(&ac3[3], "bound")), (0.0, 53.0, 1620.0 * 729.0));
    for lines in run("methods").chunks(5) {
        assert!(lines.iter().all(|line| mean(line, "assignments") >= mean(&lines[3], "assignments")));
        assert!((3.5..4.6).contains(&(mean(&lines[3], "checks") / mean(&lines[2], "checks"))));
        assert!(lines[4]["runs"] == 20 && lines[4]["solved"] == 0);
    }
    assert!(run("shuffles").iter().all(|line| line["runs"] == 50));
}

#[test]
fn going_on_until_every_run_finishes_gives_exact_figures() {
    let flags = "compare --puzzle 8-queens --with bt,cbj,splitting --runs 8 --measure checks";
    let raised = arcstep(&format!("{flags} --budget 2 --until-finished"), "");
    assert!(raised.stderr.contains("going on with 24 runs, up to 20 assignments"), "{}", raised.stderr);
    assert_eq!(raised.stdout, arcstep(flags, "").stdout);
}

#[test]
fn a_saved_csv_has_the_byte_order_mark_and_standard_output_has_none() {
    let file = std::env::temp_dir().join(format!("arcstep-{}.csv", std::process::id()));
    for flags in ["compare --puzzle 4x4 --measure checks --format csv", "trace --puzzle 4x4 --table csv"] {
        assert_eq!(arcstep(&format!("{flags} --output {}", file.display()), "").stdout, "");
        assert_eq!(std::fs::read_to_string(&file).unwrap(), format!("\u{feff}{}", arcstep(flags, "").stdout));
    }
    std::fs::remove_file(file).unwrap();
}

#[test]
fn bad_arguments_name_the_cause() {
    for (arguments, cause) in [
        ("--with fcc", "--with takes bt, bt-mrv"),
        ("--with inference=ac", "inference must be one of mac, fc, none"),
        ("--with backjump=true", "backjump needs inference none or fc"),
        ("--output missing/table.csv", "cannot write missing/table.csv"),
        ("--runs 0", "--runs"),
        ("--runs 1000000", "that makes 12,000,000 runs"),
        ("--puzzle hard", "easy"),
        ("missing.txt", "cannot read missing.txt"),
    ] {
        let output = arcstep(&format!("compare {arguments}"), "");
        assert!(output.code == 2 && output.stderr.contains(cause), "{arguments}: {}", output.stderr);
    }
}
