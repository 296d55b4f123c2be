use proptest::prelude::*;

use super::*;
use crate::csp::puzzles::example;
use crate::csp::run::Run;
use crate::csp::solver::tests::cases::{ALL, any_cases, any_options, seeded};
use crate::csp::solver::{Options, PRESETS};
use crate::timeline::Skip;

/// The stops of the first minute: when each comes, its kind, and how it is shown.
fn first_minute(name: &str, options: &str) -> Vec<(u32, Kind, Beat)> {
    let mut run = Run::new(&example(name).unwrap(), &Options::from_words(options).unwrap());
    let (mut stops, mut time) = (Vec::new(), 0);
    while time < 60_000 && run.timeline.skip_forward(Pace::Auto, u64::MAX) == Skip::Found {
        let beat = beat(run.problem(), run.solver());
        stops.push((time, run.solver().last(), beat));
        time += beat.dwell;
    }
    stops
}

fn read(stops: &[(u32, Kind, Beat)]) -> Vec<Kind> {
    stops.iter().filter(|(.., beat)| beat.dwell >= READING_TIME.0).map(|&(_, kind, _)| kind).collect()
}

#[test]
fn the_opening_run_shows_each_idea_in_time() {
    use Kind::*;
    let stops = first_minute("evil", "");
    let ideas = [Arc, Prune, Prune, Prune, Requeue, Propagated, Select, Select, Assign, Wipeout, Undo];
    assert_eq!(read(&stops)[..ideas.len()], ideas);
    // With a little to spare for frames that come late.
    for (idea, mark) in [(Prune, 7000), (Select, 28_000), (Undo, 43_000)] {
        let &(time, ..) = stops.iter().find(|&&(_, kind, _)| kind == idea).unwrap();
        assert!(time < mark, "{idea:?} comes after {time} ms");
    }
    // The panel changes once.
    let searching = stops.iter().position(|&(_, kind, _)| kind == Select).unwrap();
    assert!(stops.iter().enumerate().all(|(index, (.., beat))| beat.inferring == (index < searching)));
}

#[test]
fn each_algorithm_has_its_own_idea_read() {
    for (name, options, idea) in [
        ("australia", "", Kind::Prune),
        ("australia", "", Kind::Keep),
        ("evil", "inference=fc", Kind::Prune),
        ("evil", "inference=none variable=first", Kind::Reject),
        ("evil", "inference=none variable=first backjump", Kind::Jump),
        ("evil", "worklist=variables", Kind::Dequeue),
        ("evil", "alldiff=whole", Kind::Prune),
        ("evil", "algorithm=splitting", Kind::Assign),
        ("evil", "algorithm=ac3", Kind::Finish),
        ("8-queens", "algorithm=min-conflicts", Kind::Repair),
    ] {
        assert!(read(&first_minute(name, options)).contains(&idea), "{name} {options}: {idea:?}");
    }
    // None stays slow.
    for preset in PRESETS {
        assert!(read(&first_minute("evil", preset.options)).len() < 17, "{}", preset.name);
    }
}

/// The sentences that introduce an idea, in a whole run.
fn ideas(name: &str, options: &str) -> Vec<String> {
    let mut run = Run::new(&example(name).unwrap(), &Options::from_words(options).unwrap());
    let mut ideas = Vec::new();
    while run.timeline.skip_forward(Pace::Auto, u64::MAX) == Skip::Found {
        let told = Pace::Auto.tell(run.problem(), run.solver());
        let usual = Pace::Every(Pace::Auto.size(run.solver())).tell(run.problem(), run.solver());
        if told != usual {
            assert_eq!(told.detail, usual.text);
            ideas.push(told.text);
        }
    }
    ideas
}

#[test]
fn each_idea_is_introduced_once_and_only_where_it_holds() {
    assert_eq!(
        ideas("evil", ""),
        [
            "An arc asks if each value of r1c1 has support: a value of r1c2 that it can go with.",
            "AC-3 does this for one arc after another: 1,614 more wait in its queue.",
            "r1c3 shrank, so its neighbors may have lost support. Their arcs are revised again.",
            "AC-3 goes on until every value that is left has support in every neighbor.",
            "The search begins: MRV picks r7c9, with the fewest values left (1).",
            "Now it has to guess: MRV picks r3c8, with the fewest values left (2).",
            "AC-3 follows the guess to a dead end: r9c6 has no value left.",
        ]
    );
    for name in ["chain", "australia", "8-queens"] {
        assert_eq!(ideas(name, "").iter().filter(|idea| idea.starts_with("An arc asks")).count(), 1, "{name}");
    }
    for options in ["inference=fc", "inference=singleton", "inference=none"] {
        assert!(!ideas("evil", options).concat().contains("AC-3"), "{options}");
    }
    assert!(!ideas("evil", "preprocess=givens").concat().contains("AC-3 goes on"));
}

#[test]
fn a_wide_constraint_has_its_first_prunings_read() {
    for (name, options) in [("evil", "alldiff=whole"), ("two-two-four", "")] {
        let mut run = Run::new(&example(name).unwrap(), &Options::from_words(options).unwrap());
        let mut wide = 0;
        while run.timeline.skip_forward(Pace::Auto, u64::MAX) == Skip::Found {
            let solver = run.solver();
            wide += usize::from(solver.last() == Kind::Prune && solver.arc().unwrap().head().is_none());
        }
        assert!((2..=FEW).contains(&wide), "{name}: {wide}");
    }
}

#[test]
fn a_small_problem_shows_every_revision() {
    let mut run = Run::new(&example("chain").unwrap(), &Options::from_words("algorithm=ac3").unwrap());
    while run.timeline.skip_forward(Pace::Auto, u64::MAX) == Skip::Found {
        let mut before = run.clone();
        before.back(StepSize::Arc);
        assert!(before.current_position() == 0 || Pace::Auto.is_at(before.solver()));
    }
    assert_eq!(run.stats().revisions, 5);
}

#[test]
fn ac3_alone_skips_no_revision_of_an_exercise() {
    let mut run = Run::new(&example("schedule").unwrap(), &Options::from_words("algorithm=ac3").unwrap());
    let mut shown = 0;
    while run.timeline.skip_forward(Pace::Auto, u64::MAX) == Skip::Found {
        shown += u64::from(matches!(run.solver().last(), Kind::Keep | Kind::Prune));
    }
    assert!(shown > 18 && shown == run.stats().revisions, "{shown}");
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn back_retraces_the_stops_of_any_run(case in any_cases(), options in any_options(ALL)) {
        let (mut run, mut stops) = (Run::new(&case.problem, &options), vec![0]);
        while stops.len() < 40 && run.timeline.skip_forward(Pace::Auto, u64::MAX) == Skip::Found {
            prop_assert!(beat(run.problem(), run.solver()).dwell > 0);
            stops.push(run.current_position());
        }
        prop_assert!(stops.len() == 40 || run.solver().last() == Kind::Finish);
        for &stop in stops.iter().rev().skip(1) {
            run.timeline.skip_back(Pace::Auto, u64::MAX);
            prop_assert_eq!(run.current_position(), stop);
        }
    }
}
