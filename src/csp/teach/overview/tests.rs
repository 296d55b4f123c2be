use proptest::prelude::*;

use super::{Bar, Survey};
use crate::csp::model::Problem;
use crate::csp::puzzles::example;
use crate::csp::run::{Run, StepSize};
use crate::csp::solver::tests::cases::{SYSTEMATIC, any_cases, any_options, seeded};
use crate::csp::solver::{Choice, Kind, Options};
use crate::csp::teach::tree::{Fate, tree};

const PLAIN: &str = "inference=none variable=first value=ascending";

fn start(name: &str, options: &str) -> Run {
    Run::new(&example(name).unwrap(), &Options::from_words(options).unwrap())
}

/// Each guess up to the run's position, from its events: its position, depth, start and size.
fn guesses(run: &Run) -> Vec<(u64, usize, u64, u64)> {
    let (mut replay, mut found, mut open) = (run.clone(), Vec::new(), Vec::<usize>::new());
    replay.seek(0);
    while replay.step(StepSize::Search).is_some_and(|event| event.position <= run.current_position()) {
        let solver = replay.solver();
        let is_guess = solver.frames().last().is_some_and(|frame| frame.is_guess());
        if solver.last() == Kind::Assign && is_guess {
            open.push(found.len());
            found.push((solver.position(), open.len(), solver.stats().assignments - 1, 0));
        }
        open.iter().filter(|_| solver.last() == Kind::Assign).for_each(|&guess| found[guess].3 += 1);
        open.pop_if(|_| solver.last() == Kind::Undo && is_guess);
    }
    found
}

fn facts(bar: &Bar) -> (u64, usize, u64, u64) {
    (bar.position, bar.depth, bar.start, bar.size)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_short_search_has_a_bar_for_every_guess(case in any_cases(), options in any_options(SYSTEMATIC)) {
        let (mut run, mut survey) = (Run::new(&case.problem, &options), Survey::default());
        run.timeline.want_solutions(4);
        run.finish();
        let end = run.current_position();
        for position in [end / 2, end, end / 3] {
            run.seek(position);
            let bars = survey.overview(&run).bars;
            prop_assert_eq!(bars[0].size, run.stats().assignments);
            prop_assert_eq!(bars[1..].iter().map(facts).collect::<Vec<_>>(), guesses(&run));
        }
    }
}

#[test]
fn a_long_search_is_sampled_truly_and_the_same_however_it_was_reached() {
    let (mut run, mut survey) = (start("evil", PLAIN), Survey::default());
    for position in [300_000, 500_000, 400_000, u64::MAX] {
        run.seek(position);
        let (overview, all) = (survey.overview(&run), guesses(&run));
        assert_eq!(overview, Survey::default().overview(&run));
        for bar in &overview.bars[1..] {
            let (position, depth, start, size) = *all.iter().find(|guess| guess.0 == bar.position).unwrap();
            assert_eq!(facts(bar), (position, depth, start, if bar.exact { size } else { bar.size }));
            assert!((size..size + run.stats().assignments / 100).contains(&bar.size));
        }
        let mut wide = all.iter().filter(|guess| guess.3 > run.stats().assignments / 40);
        assert!(wide.all(|guess| overview.bars.iter().any(|bar| bar.position == guess.0)));
        let path = run.solver().frames().iter().filter(|frame| frame.live && frame.is_guess());
        assert_eq!(overview.bars[1..].iter().filter(|bar| bar.fate != Fate::Dead).count(), path.count());
    }
}

#[test]
fn a_choice_of_the_students_renews_the_survey() {
    let (mut run, mut survey) = (start("8-queens", PLAIN), Survey::default());
    run.finish();
    survey.overview(&run);
    run.timeline.set_choices(vec![(0, Choice::Assign { variable: 3, slot: 2 })]);
    run.finish();
    assert_eq!(survey.overview(&run).bars[1].label, "Q4=3");
}

#[test]
fn the_boxes_show_a_jump_and_what_it_passes_over_then_and_afterwards() {
    let problem = Problem::parse("var A, B, C, D in 1..3; B != C; D < A").unwrap().remove(0);
    let mut run = Run::new(&problem, &Options::from_words(&format!("{PLAIN} backjump")).unwrap());
    while run.solver().last() != Kind::Jump {
        run.step(StepSize::Search);
    }
    while run.solver().value() != Some(1) || run.solver().variable() != Some(0) {
        let nodes = tree(&run, 100);
        let jumps: Vec<_> = nodes.iter().filter_map(|node| Some((&*node.label, &*nodes[node.jump?].label))).collect();
        let skipped: Vec<_> = nodes.iter().filter(|node| node.fate == Fate::Skipped).map(|node| &node.label).collect();
        assert_eq!(jumps, [("C=2", "A=1")]);
        assert_eq!(skipped, ["C=3", "B=2,3"]);
        run.step(StepSize::Search);
    }
}
