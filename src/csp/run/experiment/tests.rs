use super::*;
use crate::csp::run::Run;
use crate::csp::solver::Status;
use crate::declare::{Declared, FieldKind};
use crate::timeline::experiment::{Format, Outcome, Summary, View, work};

const EVERYTHING: View = View { measures: &[], pooled: false, most: usize::MAX };
const ASSIGNMENTS: View = View { measures: &[counter("assignments")], ..EVERYTHING };

fn design() -> Design {
    Design { runs: 4, shuffle: true, seed: 10, budgets: [("assignments".into(), 1000), ("repairs".into(), 50)].into() }
}

fn parse(text: &str) -> Problem {
    Problem::parse(text).unwrap().remove(0)
}

fn experiment(design: Design, titles: &[&str], algorithms: &[&str]) -> Experiment<Solver> {
    let mut experiment = Experiment::new(design);
    for &title in titles {
        experiment.add_problem(Problem { title: Some(title.into()), ..parse("queens 6") });
    }
    for &words in algorithms {
        experiment.add_algorithm(words.into(), Options::from_words(words).unwrap());
    }
    experiment
}

/// Records runs with these endings, in which every measure has the given value.
fn record(experiment: &mut Experiment<Solver>, runs: &[(Status, u64)]) {
    for (index, &(status, value)) in runs.iter().enumerate() {
        let values = Solver::METRICS.iter().map(|metric| (metric.name.into(), value)).collect();
        experiment.record(index, &Outcome { status: status.name().into(), values });
    }
}

/// Gives the budget of the pass, if it was raised.
fn make_pass(experiment: &mut Experiment<Solver>) -> Option<String> {
    let (trials, budget) = experiment.next_pass();
    for index in trials {
        let mut solver = <Solver as Contestant>::start(experiment.problem(index), &experiment.next_options(index));
        while !work(&mut solver, 7) {}
        experiment.record(index, &Outcome::of(&solver, 0));
    }
    budget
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
    let mut experiment = experiment(design(), &["Q"], &["inference=fc variable=first", "algorithm=min-conflicts"]);
    make_pass(&mut experiment);
    for index in 0..experiment.len() {
        let (trial, options) = (experiment.trial(index), experiment.options(index));
        assert_eq!((options.seed, options.limit), (10 + trial.run as u64, Some([1000, 50][trial.algorithm])));
        let mut run = Run::new(experiment.problem(index), &options);
        run.finish();
        for (name, count) in run.stats().named() {
            assert_eq!(experiment.value(index, &counter(name)).unwrap_or(0.0), count as f64);
        }
    }
}

#[test]
fn going_on_ends_with_the_figures_of_an_ample_budget_and_leaves_other_limits_alone() {
    let algorithms = ["inference=none variable=first", "algorithm=splitting", "algorithm=min-conflicts", "limit=1"];
    let with_budget = |assignments| {
        let budgets = [("assignments".into(), assignments), ("repairs".into(), 1)].into();
        experiment(Design { budgets, ..design() }, &["Q"], &algorithms)
    };
    let (mut raised, mut ample) = (with_budget(1), with_budget(1_000_000));
    make_pass(&mut ample);
    let budgets = [(); 3].map(|()| make_pass(&mut raised));
    assert_eq!(budgets, [None, Some("10 assignments".into()), Some("100 assignments".into())]);
    assert_eq!(raised.unfinished().count(), 0);
    assert_eq!(raised.write(Format::Text, EVERYTHING), ample.write(Format::Text, EVERYTHING));
    assert!(raised.write(Format::Text, EVERYTHING).contains("(1 repair or 1 assignment)"));
}

#[test]
fn several_problems_can_be_one_puzzle() {
    let mut experiment = experiment(Design { runs: 2, ..design() }, &["Q"], &["inference=fc", "algorithm=ac3"]);
    experiment.add_puzzle("Small".into(), None, ["queens 3", "queens 4"].map(parse).into());
    make_pass(&mut experiment);
    let trials = (3..experiment.len()).map(|index| experiment.trial(index)).map(|it| [it.puzzle, it.algorithm, it.run]);
    assert_eq!(trials.collect::<Vec<_>>(), [[1, 0, 0], [1, 0, 1], [1, 1, 0], [1, 0, 2], [1, 0, 3], [1, 1, 1]]);
    let rows = experiment.table(ASSIGNMENTS).rows;
    assert_eq!((&*rows[3][0], &*rows[5][2]), ("Small", "2 solved, 2 unsatisfiable"));
}

#[test]
fn every_option_has_a_name_that_links_can_hold() {
    for base in ["", "inference=fc"].map(|words| Options::from_words(words).unwrap()) {
        for field in base.fields().iter().filter(|field| field.applies && field.kind != FieldKind::Whole) {
            for choice in &field.choices {
                let mut options = base;
                options.set(&field.name, choice.name).unwrap();
                let named = Named::of(&options).unwrap();
                assert_eq!((&Named::read(&named.name).unwrap(), named.title.clone()), (&named, options.title()));
            }
        }
    }
    let name = |name| Named::read(name).map_or_else(|error| error.to_string(), |named| named.name);
    assert_eq!(["fc.mrv.ascending", "mac.first.lcv"].map(name), ["fc-mrv", "mac.first.lcv"]);
    assert_eq!(name("noise:0.5/algorithm:min-conflicts/queue:lifo"), "algorithm:min-conflicts/noise:0.5");
    assert!(name("backjump:true").starts_with("backjump needs inference none or fc"));
}

#[test]
fn only_what_depends_on_chance_is_repeated() {
    let algorithms = ["inference=fc", "value=random", "algorithm=ac3", "algorithm=min-conflicts"];
    assert_eq!(experiment(design(), &["Q"], &algorithms).len(), 4 + 4 + 1 + 4);
    assert_eq!(experiment(Design { shuffle: false, ..design() }, &["Q"], &algorithms).len(), 1 + 4 + 1 + 4);
    let once = experiment(Design { runs: 1, ..design() }, &["Q"], &algorithms);
    assert!(!once.options(0).shuffle);
}

#[test]
fn a_few_runs_over_budget_leave_a_median_and_a_bound_on_the_mean() {
    let mut experiment = experiment(design(), &["Q"], &["inference=fc"]);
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
    let mut experiment = experiment(design(), &["Q"], &["inference=fc"]);
    record(&mut experiment, &[&[(Status::Solved, 40)], &[(Status::GaveUp, 1000); 3][..]].concat());
    let view = View { measures: &[counter("assignments"), counter("checks")], ..EVERYTHING };
    let table = experiment.table(view);
    let rows: Vec<_> = table.rows.iter().map(|row| &row[3..]).collect();
    assert_eq!(rows, [["mean", "> 760", "≥ 760"], ["median", "> 1,000", "≥ 1,000"]]);
    assert!(!table.notes.concat().contains('†'));
    assert!(experiment.write(Format::Csv, ASSIGNMENTS).ends_with(",4,1,3,,,,760,1000,,\n"));
    assert!(experiment.write(Format::Markdown, view).contains(r"median | \> 1,000 | ≥ 1,000"));
}

#[test]
fn a_counter_that_cannot_move_is_exact_over_budget_too() {
    let mut experiment = experiment(Design { runs: 1, ..design() }, &["p"], &["inference=none", "inference=fc"]);
    record(&mut experiment, &[(Status::GaveUp, 0), (Status::GaveUp, 0)]);
    let means: Vec<_> =
        experiment.samples(false, 1).iter().map(|sample| sample.summary(&counter("prunings")).mean).collect();
    assert_eq!(means, [Some(0.0), None]);
}

#[test]
fn a_table_tells_the_colors_of_a_graph_and_that_it_has_no_solution() {
    let mut experiment = experiment(Design { runs: 1, ..design() }, &["No solution", "Q"], &["inference=fc"]);
    experiment.add_problem(parse("p edge 2 1\ne 1 2"));
    record(&mut experiment, &[(Status::Unsatisfiable, 1), (Status::Unsatisfiable, 2), (Status::Unsatisfiable, 3)]);
    let titles = |view| experiment.table(view).rows.into_iter().map(|mut row| row.remove(0)).collect::<Vec<_>>();
    assert_eq!(titles(ASSIGNMENTS), ["No solution", "Q (no solution)", "Puzzle (3 colors, no solution)"]);
    assert_eq!(titles(View { pooled: true, ..ASSIGNMENTS })[0], "All 3 puzzles");
}

#[test]
fn min_conflicts_has_a_success_rate_over_pooled_puzzles() {
    let mut experiment = experiment(Design { runs: 150, ..design() }, &["P", "Q"], &["algorithm=min-conflicts"]);
    record(&mut experiment, &[&[(Status::GaveUp, 50)], &[(Status::Solved, 3); 299][..]].concat());
    let table = experiment.table(View { pooled: true, ..EVERYTHING });
    assert_eq!(table.header, ["puzzle", "algorithm", "result", "statistic", "repairs", "time (ms)"]);
    assert_eq!(table.rows[0][0], "All 2 puzzles");
    assert_eq!(table.rows[0][2..], ["299 solved (99%), 1 over budget", "mean", "> 3.1", "≥ 0.003"]);
}

#[test]
fn titles_stay_text_in_every_format() {
    let mut experiment =
        experiment(Design { runs: 1, ..design() }, &["=A1,\"x\"\n<b>|\\input{a}_5%"], &["inference=fc"]);
    record(&mut experiment, &[(Status::Solved, 1200)]);
    let row = |format, line| experiment.write(format, ASSIGNMENTS).lines().nth(line).unwrap().to_owned();
    assert_eq!(row(Format::Csv, 1), r#""'=A1,""x"" <b>|\input{a}_5%","inference=fc",1,1,0,1200,,1200,,,,"#);
    assert!(row(Format::Runs, 1).starts_with(r#""'=A1,""x"" <b>|\input{a}_5%","inference=fc",0,solved,1200,"#));
    assert_eq!(row(Format::Markdown, 2), r#"| =A1,"x" &lt;b\>\|\\input{a}\_5% | 1,200 |"#);
    assert_eq!(row(Format::Latex, 4), r#"=A1,"x" $<$b$>$$|$\textbackslash{}input\{a\}\_5\% & 1,200 \\"#);
}
