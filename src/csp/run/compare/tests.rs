use super::*;
use crate::csp::run::Run;
use crate::csp::solver::Status;

const DESIGN: Design = Design { runs: 4, shuffle: true, seed: 10, assignments: 1000, repairs: 50 };
const EVERYTHING: View = View { measures: &[], pooled: false, most: usize::MAX };
const ASSIGNMENTS: View = View { measures: &[Metric::Assignments], ..EVERYTHING };

fn experiment(design: Design, titles: &[&str], algorithms: &[&str]) -> Experiment {
    let mut experiment = Experiment::new(design);
    for &title in titles {
        experiment.add_puzzle(Problem { title: Some(title.into()), ..Problem::parse("queens 6").unwrap().remove(0) });
    }
    for &words in algorithms {
        experiment.add_algorithm(words.into(), Options::from_words(words).unwrap());
    }
    experiment
}

/// Records runs with these endings, in which every measure has the given value.
fn record(experiment: &mut Experiment, runs: &[(Status, u64)]) {
    for (index, &(status, value)) in runs.iter().enumerate() {
        experiment.record(index, Outcome { status, values: [value; Metric::ALL.len()] });
    }
}

#[test]
fn a_summary_has_the_sample_deviation_and_the_middle_of_an_even_count() {
    let summary = Summary::of(vec![9, 2, 4, 4, 5, 4, 7, 5], Vec::new(), 1.0);
    let (mean, median, sd) = (Some(5.0), Some(4.5), Some((32.0_f64 / 7.0).sqrt()));
    assert_eq!(summary, Summary { mean, median, sd, ..Summary::default() });
    let one = Summary { mean: Some(1.5), median: Some(1.5), ..Summary::default() };
    assert_eq!(Summary::of(vec![1500], Vec::new(), 1000.0), one);
    assert_eq!(Summary::of(Vec::new(), Vec::new(), 1.0), Summary::default());
}

#[test]
fn a_median_is_known_only_if_the_stopped_runs_had_passed_it() {
    let median = |finished: &[u64], stopped: &[u64]| {
        let summary = Summary::of(finished.to_vec(), stopped.to_vec(), 1.0);
        (summary.median, summary.median_at_least)
    };
    assert_eq!(median(&[1, 2, 3], &[10, 10]), (Some(3.0), None));
    assert_eq!(median(&[1, 2], &[10, 10]), (None, Some(6.0)));
    assert_eq!(median(&[1, 2], &[10, 10, 10]), (None, Some(10.0)));
    // Of a measure that the budget does not count, a stopped run may have spent less than a finished one.
    assert_eq!(median(&[1, 5, 9], &[7, 8]), (None, Some(7.0)));
}

#[test]
fn a_trial_is_the_run_that_its_options_give() {
    let experiment = experiment(DESIGN, &["Q"], &["inference=fc variable=first", "algorithm=min-conflicts"]);
    for trial in (0..experiment.len()).map(|index| experiment.trial(index)) {
        let (problem, options) = (experiment.problem(trial), experiment.options(trial));
        assert_eq!((options.seed, options.limit), (10 + trial.run as u64, Some([1000, 50][trial.algorithm])));
        let (mut attempt, mut run) = (Attempt::new(problem.csp(), &options), Run::new(problem, &options));
        while !attempt.work(7) {}
        assert_eq!(attempt.outcome(0).status, run.finish());
        for (name, count) in run.stats().named() {
            assert_eq!(attempt.outcome(0).value(name.parse().unwrap()), count as f64);
        }
    }
}

#[test]
fn only_what_depends_on_chance_is_repeated() {
    let algorithms = ["inference=fc", "value=random", "algorithm=ac3", "algorithm=min-conflicts"];
    assert_eq!(experiment(DESIGN, &["Q"], &algorithms).len(), 4 + 4 + 1 + 4);
    assert_eq!(experiment(Design { shuffle: false, ..DESIGN }, &["Q"], &algorithms).len(), 1 + 4 + 1 + 4);
    let once = experiment(Design { runs: 1, ..DESIGN }, &["Q"], &algorithms);
    assert!(!once.options(once.trial(0)).shuffle);
}

#[test]
fn a_few_runs_over_budget_leave_a_median_and_a_bound_on_the_mean() {
    let mut experiment = experiment(DESIGN, &["Q"], &["inference=fc"]);
    record(&mut experiment, &[(Status::Solved, 10), (Status::GaveUp, 1000), (Status::Solved, 21)]);
    let table = experiment.table(ASSIGNMENTS);
    let rows: Vec<_> = table.rows.iter().map(|row| row[1..].join(": ")).collect();
    let result = "runs: 2 solved, 1 over budget, 1 not run";
    assert_eq!(rows, ["mean ± sd: > 343.6", "median: 21", "mean ± sd†: 15.5 ± 7.8", result]);
    assert!(table.notes[2].starts_with("Runs that hit the budget (1,000 assignments)"));
    assert!(table.notes[3].starts_with("† The finished runs alone"));
    assert!(experiment.write(Format::Csv, ASSIGNMENTS).ends_with(",3,2,1,,,21,343.667,,15.5,7.778\n"));
}

#[test]
fn a_minority_that_finished_gives_no_figure_of_its_own() {
    let mut experiment = experiment(DESIGN, &["Q"], &["inference=fc"]);
    record(&mut experiment, &[(Status::GaveUp, 1000); 4]);
    record(&mut experiment, &[(Status::Solved, 40)]);
    let view = View { measures: &[Metric::Assignments, Metric::Checks], ..EVERYTHING };
    let table = experiment.table(view);
    let rows: Vec<_> = table.rows.iter().map(|row| &row[3..]).collect();
    assert_eq!(rows, [["mean", "> 760", "≥ 760"], ["median", "> 1,000", "≥ 1,000"]]);
    assert!(!table.notes.concat().contains('†'));
    assert!(experiment.write(Format::Csv, ASSIGNMENTS).ends_with(",4,1,3,,,,760,1000,,\n"));
    assert!(experiment.write(Format::Latex, view).contains(r"median & $>$ 1,000 & $\geq$ 1,000"));
}

#[test]
fn a_counter_that_cannot_move_is_exact_over_budget_too() {
    let mut experiment = experiment(Design { runs: 1, ..DESIGN }, &["p"], &["inference=none", "inference=fc"]);
    record(&mut experiment, &[(Status::GaveUp, 0), (Status::GaveUp, 0)]);
    let means: Vec<_> =
        experiment.samples(false, 1).iter().map(|sample| sample.summary(Metric::Prunings).mean).collect();
    assert_eq!(means, [Some(0.0), None]);
}

#[test]
fn a_table_tells_the_colors_of_a_graph_and_that_it_has_no_solution() {
    let mut experiment = experiment(Design { runs: 1, ..DESIGN }, &["No solution", "Q"], &["inference=fc"]);
    experiment.add_puzzle(Problem::parse("p edge 2 1\ne 1 2").unwrap().remove(0));
    record(&mut experiment, &[(Status::Unsatisfiable, 1), (Status::Unsatisfiable, 2), (Status::Unsatisfiable, 3)]);
    let titles = |view| experiment.table(view).rows.into_iter().map(|mut row| row.remove(0)).collect::<Vec<_>>();
    assert_eq!(titles(ASSIGNMENTS), ["No solution", "Q (no solution)", "Puzzle 3 (3 colors, no solution)"]);
    assert_eq!(titles(View { pooled: true, ..ASSIGNMENTS })[0], "All 3 puzzles");
}

#[test]
fn min_conflicts_has_a_success_rate_over_pooled_puzzles() {
    let mut experiment = experiment(Design { runs: 150, ..DESIGN }, &["P", "Q"], &["algorithm=min-conflicts"]);
    record(&mut experiment, &[(Status::Solved, 3); 300]);
    record(&mut experiment, &[(Status::GaveUp, 50)]);
    let table = experiment.table(View { pooled: true, ..EVERYTHING });
    assert_eq!(table.header, ["puzzle", "algorithm", "result", "statistic", "repairs", "time (ms)"]);
    assert_eq!(table.rows[0][0], "All 2 puzzles");
    assert_eq!(table.rows[0][2..], ["299 solved (99%), 1 over budget", "mean", "> 3.1", "≥ 0.003"]);
}

#[test]
fn titles_stay_text_in_every_format() {
    let mut experiment = experiment(Design { runs: 1, ..DESIGN }, &["=A1,\"x\"\n<b>|\\input{a}_5%"], &["inference=fc"]);
    record(&mut experiment, &[(Status::Solved, 1200)]);
    let row = |format, line| experiment.write(format, ASSIGNMENTS).lines().nth(line).unwrap().to_owned();
    assert_eq!(row(Format::Csv, 1), r#""'=A1,""x"" <b>|\input{a}_5%","inference=fc",1,1,0,1200,,1200,,,,"#);
    assert!(row(Format::Runs, 1).starts_with(r#""'=A1,""x"" <b>|\input{a}_5%","inference=fc",0,solved,1200,"#));
    assert_eq!(row(Format::Markdown, 2), r#"| =A1,"x" \<b\>\|\\input{a}\_5% | 1,200 |"#);
    assert_eq!(row(Format::Latex, 4), r#"=A1,"x" $<$b$>$$|$\textbackslash{}input\{a\}\_5\% & 1,200 \\"#);
}
