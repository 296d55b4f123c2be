//! The checker against the solver, with which it shares no rule.

use proptest::prelude::*;

use super::{judge, problem, read};
use crate::csp::check::judge::{Fault, Rules};
use crate::csp::check::{Hints, Identification, Replay};
use crate::csp::model::{Domain, Problem, Random};
use crate::csp::scene::{View, scene};
use crate::csp::solver::tests::cases::{any_cases, any_options, cases, seeded};
use crate::csp::solver::{Choice, Kind, Options, Solver, Status, Until, ValueOrder, VariableOrder};
use crate::csp::words::Words;
use crate::timeline::{Machine, Timeline};

const LOGGED: &[&str] = &["backtracking", "backtracking", "backtracking", "ac3"];

/// Within the rules of Russell and Norvig.
fn options(algorithms: &'static [&'static str]) -> impl Strategy<Value = Options> {
    any_options(algorithms).prop_filter("in the book", |it| !it.waits_for_singletons()).prop_map(|it| {
        let Options { alldiff, worklist, requeue, preprocess, degree, backjump, .. } = Options::default();
        Options { alldiff, worklist, requeue, preprocess, degree, backjump, ..it }
    })
}

/// A line, and the solver just before its event.
type Line = (String, Solver);

/// Another variable and value that are as good as the ones that the solver is about to select.
fn another_tie(solver: &Solver, random: &mut Random) -> Option<Choice> {
    let mut selected = solver.clone();
    selected.advance(Until::position(solver.position() + 1));
    if selected.last() != Kind::Select || !solver.csp().setup().decisions.is_empty() {
        return None;
    }
    let finalists = solver.selection().finalists;
    let variable = finalists[random.below(finalists.len())];
    let heuristic = solver.options().value.heuristic();
    let scores = heuristic.scoring.map(|scoring| scoring.scores(solver, variable));
    let rank = |slot: usize| scores.map_or(if heuristic.shuffles { 0 } else { slot }, |scores| scores[slot]);
    let domain = solver.domains()[variable];
    let best: Vec<_> = domain.iter().filter(|&slot| domain.iter().all(|other| rank(slot) <= rank(other))).collect();
    Some(Choice::Assign { variable, slot: best[random.below(best.len())] })
}

/// What a program prints that runs as our solver does, with its ties broken at random if there is a `random`.
fn run(problem: &Problem, options: &Options, mut random: Option<&mut Random>) -> (Vec<Line>, Solver) {
    let (words, mut solver, mut lines) = (Words(problem), Solver::new(problem.csp(), options), Vec::new());
    while !solver.has_finished() {
        let before = solver.clone();
        if !random.as_deref_mut().and_then(|random| another_tie(&solver, random)).is_some_and(|tie| solver.choose(tie))
        {
            solver.advance(Until::position(solver.position() + 1));
        }
        let name = || words.name(solver.variable().unwrap());
        let line = match (solver.last(), solver.status()) {
            (Kind::Assign, _) => {
                format!("assign {}", words.binding(solver.variable().unwrap(), solver.value().unwrap()))
            }
            (Kind::Undo, _) => format!("undo {}", name()),
            (Kind::Prune | Kind::Keep, _) if !options.searches() => {
                let (arc, removed) = (solver.arc().unwrap(), solver.revision().unwrap().unsupported);
                let others: Vec<_> = solver.csp().others(arc).map(|other| words.name(other)).collect();
                format!("revise {} {}: {}", words.name(arc.tail()), others.join(" "), words.set(arc.tail(), removed))
            }
            (_, Status::Solved) => "solved".into(),
            (_, Status::Unsatisfiable) => "failed".into(),
            (_, Status::ArcConsistent) => "done".into(),
            _ => continue,
        };
        lines.push((line, before));
    }
    (lines, solver)
}

fn text(lines: &[Line]) -> String {
    lines.iter().map(|(line, _)| format!("{line}\n")).collect()
}

/// Leaves out what a program may: failed assignments, undos, or revisions that remove nothing.
fn terse(lines: &[Line], failures: bool, undos: bool) -> Vec<Line> {
    let has_failed = |index: usize| {
        lines.get(index).is_some_and(|(line, before)| line.starts_with("undo") && before.last() == Kind::Wipeout)
    };
    let is_left_out = |index: usize, line: &str| {
        failures && (has_failed(index) || has_failed(index + 1) || line.ends_with("{}"))
            || undos && line.starts_with("undo")
    };
    lines
        .iter()
        .enumerate()
        .filter(|(index, (line, _))| !is_left_out(*index, line))
        .map(|(_, line)| line.clone())
        .collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn any_run_of_ours_is_right_or_refused_by_name(case in any_cases(), options in any_options(LOGGED), seed: u64) {
        let random = &mut Random::new(seed, 0);
        let options = Options { limit: None, backjump: options.backjump && random.chance(0.1), ..options };
        let (lines, _) = run(&case.problem, &options, Some(random));
        let log = text(&terse(&lines, random.chance(0.5), random.chance(0.5)));
        match judge(&case.problem, &options, &log) {
            Ok(verdict) => prop_assert_eq!(verdict.line, None, "{}\n{}", verdict.message, log),
            Err(error) => {
                let (error, has_rules) = (error.to_string(), Rules::new(&options).is_ok());
                let cause = if has_rules { "depends on the order of the arcs" } else { "has no rules for" };
                prop_assert!(error.contains(cause), "{}\n{}", error, log);
            }
        }
    }

    #[test]
    fn a_log_counts_as_the_solver_does(case in cases(), options in options(&["backtracking"]), quiet: bool) {
        let options = Options { limit: None, value: ValueOrder::Ascending, ..options };
        prop_assume!(Rules::new(&options).is_ok());
        // Where a whole variable goes unseen, only a fixed order tells which it was.
        let options = Options { variable: VariableOrder::First, shuffle: false, ..options };
        let (lines, solver) = run(&case.problem, &options, None);
        let counts = judge(&case.problem, &options, &text(&terse(&lines, quiet, quiet))).unwrap().counts.unwrap();
        for (name, ours) in solver.counters() {
            prop_assert!(counts.iter().all(|count| count.name != name || count.value == ours), "{name} {ours} {counts:?}");
        }
    }

    #[test]
    fn one_fault_is_found_at_its_line(case in cases(), options in options(LOGGED), seed: u64) {
        let (random, words) = (&mut Random::new(seed, 0), Words(&case.problem));
        let options = Options { limit: None, shuffle: false, ..options };
        prop_assume!(Rules::new(&options).is_ok());
        let (mut lines, _) = run(&case.problem, &options, None);
        let index = random.below(lines.len());
        let Some((line, fault)) = wrong_line(words, &lines[index], random) else { return Ok(()) };
        lines[index].0 = line;
        let verdict = judge(&case.problem, &options, &text(&lines)).unwrap();
        prop_assert_eq!((verdict.line, verdict.fault), (Some(index as u32 + 1), Some(fault)), "{}", text(&lines));
    }

    #[test]
    fn no_text_panics(picks in prop::collection::vec(any::<usize>(), 0..120), noise: String, options in any_options(LOGGED)) {
        let pieces = [
            "\nassign ", "\nundo ", "\nrevise ", "\n", "\nsolved\n", "\nfailed\n", "\ndone\n", "r1c1 ", "r1c2 ", "r0c9 ",
            "A ", "B ", "C ", "Q1 ", "Q2 ", "1 ", "2 ", "0 ", "-9223372036854775808 ", "9223372036854775807 ", "= ", ": ",
            "é", "'", "-", "#", &noise,
        ];
        let log: String = picks.iter().map(|pick| pieces[pick % pieces.len()]).collect();
        let problem = problem(["1..4..1..3..4..3", "queens 4", "var A, B, C in 0..2\nA + B = C\nA < B"][picks.len() % 3]);
        let Ok(log) = read(&problem, &log, Hints::default()) else { return Ok(()) };
        if let Ok(mut replay) = Replay::start(log, &options) {
            while !replay.work(1) {
                replay.tell();
            }
            replay.verdict().unwrap();
            scene(&problem, &replay.pose(), &View { cues: Some(replay.tell().cues), ..View::default() });
        }
    }
}

/// A line in the place of a right one, with the fault that the solver's own state shows it to have.
fn wrong_line(words: Words, (line, solver): &Line, random: &mut Random) -> Option<(String, Fault)> {
    let mut pick = |items: Vec<usize>| items.get(random.below(items.len().max(1))).copied();
    let (csp, choice) = (solver.csp(), pick((0..4).collect())?);
    let assign = |variable, slot| format!("assign {}", words.binding(variable, slot));
    if line.starts_with("revise") {
        let mut after = solver.clone();
        after.advance(Until::position(solver.position() + 1));
        let (arc, revision) = (after.arc()?, after.revision()?);
        let (tail, slot) = (arc.tail(), pick(revision.before.iter().collect())?);
        let apart = pick(csp.variables().filter(|&other| !csp.are_neighbors(tail, other)).collect())?;
        let removed = Domain(revision.unsupported.0 ^ Domain::only(slot).0);
        let (head, fault) = match revision.unsupported.contains(slot) {
            _ if choice == 0 => (apart, Fault::Arc),
            true => (arc.head()?, Fault::RemovedTooLittle),
            false => (arc.head()?, Fault::RemovedTooMuch),
        };
        return Some((format!("revise {}: {}", words.pair(tail, head), words.set(tail, removed)), fault));
    }
    if line.starts_with("undo") && solver.last() == Kind::Wipeout {
        return Some((assign(pick(solver.unassigned().collect())?, 0), Fault::DeadEnd));
    }
    let frame = solver.frames().last().filter(|_| line.starts_with("assign"))?;
    let variable = frame.variable();
    let mut after = solver.clone();
    after.advance(Until::position(solver.position() + 1));
    let slot = after.value()?;
    let mut inferred = after.clone();
    inferred.advance(Until::next(crate::csp::solver::Kinds::through(Kind::Finish)));
    let survives = inferred.last() != Kind::Wipeout;
    match choice {
        0 => Some((
            assign(variable, pick((Domain::full(words.0.slots(variable)) - frame.remaining).iter().collect())?),
            Fault::Value,
        )),
        1 => {
            let finalists = solver.selection().finalists;
            Some((
                assign(pick(solver.unassigned().filter(|other| !finalists.contains(other)).collect())?, 0),
                Fault::Variable,
            ))
        }
        2 if survives && solver.options().value != ValueOrder::Random => {
            let scores = solver.options().value.heuristic().scoring.map(|scoring| scoring.scores(solver, variable));
            let rank = |slot: usize| scores.map_or(slot, |scores| scores[slot]);
            Some((
                assign(variable, pick(frame.remaining.iter().filter(|&other| rank(other) > rank(slot)).collect())?),
                Fault::Order,
            ))
        }
        // Another variable of the same standing could have failed out of sight.
        3 if survives
            && (solver.selection().finalists.len() == 1 || frame.tried().len() > 1)
            && !solver.options().tests_values() =>
        {
            Some(("failed".into(), Fault::GaveUpEarly))
        }
        _ => Some(("solved".into(), Fault::Ending)),
    }
}

#[test]
fn going_back_in_a_log_shows_what_going_forward_did() {
    let (problem, options) = (problem("queens 8"), Options::from_words("inference=fc variable=first").unwrap());
    let log = read(&problem, &text(&run(&problem, &options, None).0), Hints::default()).unwrap();
    let mut timeline = Timeline::with_checkpoints(Replay::start(log, &options).unwrap(), 4, 1 << 14);
    let moment = |timeline: &mut Timeline<Replay>, position| {
        timeline.seek(position);
        let told = timeline.machine().tell();
        (told.text, told.cues, timeline.machine().pose().domains().to_vec())
    };
    let forward: Vec<_> = (0..60).map(|position| moment(&mut timeline, position)).collect();
    assert_eq!(forward[1].0, "Line 1 assigns Q1 = 1.");
    (0..60).rev().for_each(|position| assert_eq!(moment(&mut timeline, position), forward[position as usize]));
}

#[test]
fn the_algorithm_of_a_log_is_told_from_the_others() {
    let problem = problem("queens 8");
    let fits = |log: &str| {
        let mut identification = Identification::new(read(&problem, log, Hints::default()).unwrap()).unwrap();
        while !identification.work(100) {}
        identification.fits().into_iter().map(|fit| (fit.options, fit.line)).collect::<Vec<_>>()
    };
    let words = "inference=fc variable=first value=ascending";
    let mut lines = run(&problem, &Options::from_words(words).unwrap(), None).0;
    // Every queen has the same degree, so a search with no inference may happen to select the one that has no row.
    let by_degree = words.replace("first", "degree");
    let alike = [words.to_owned(), by_degree.replace("fc", "none"), by_degree];
    assert_eq!(fits(&text(&lines)), alike.clone().map(|words| (words, None)));
    lines[99].0 = "solved".into();
    assert_eq!(fits(&text(&lines))[..3], alike.map(|words| (words, Some(100))));
}
