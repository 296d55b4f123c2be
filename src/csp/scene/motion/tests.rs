use proptest::prelude::*;

use super::*;
use crate::csp::model::Domain;
use crate::csp::puzzles::example;
use crate::csp::run::Run;
use crate::csp::scene::scene;
use crate::csp::solver::Options;
use crate::csp::solver::tests::cases::{ALL, any_cases, any_options, seeded};

/// The default run on the default puzzle at the first step of a kind, and where the step before it stood.
fn arrive(kind: Kind, step: StepSize) -> (Run, u64) {
    let mut run = Run::new(&example("evil").unwrap(), &Options::default());
    loop {
        let since = run.current_position();
        run.step(step).unwrap();
        if run.solver().last() == kind {
            return (run, since);
        }
    }
}

fn view(run: &Run, step: StepSize, since: u64, share: f32) -> View {
    let elapsed = duration(run.solver(), step, since, LONGEST) * share;
    View { step, motion: Some(Motion { since, room: LONGEST, elapsed }), ..View::default() }
}

fn frame(run: &Run, step: StepSize, since: u64, share: f32) -> (Marks, f32) {
    marks(run.problem(), run.solver(), &view(run, step, since, share))
}

#[test]
fn the_arrow_arrives_before_its_value_is_struck() {
    let (run, since) = arrive(Kind::Prune, StepSize::Prune);
    let (mut reached, mut struck) = (0.0, false);
    for tenth in 0..10 {
        let (marks, progress) = frame(&run, StepSize::Prune, since, tenth as f32 / 10.0);
        assert!(marks.arc == Some((0, 1)) && progress >= reached);
        (reached, struck) = (progress, !marks.variables[0].struck.is_empty());
        assert_eq!(marks.variables[0].domain.len(), if struck { 8 } else { 9 });
        assert!(!struck || reached == 1.0);
        assert!(tenth > 0 || reached == 0.0);
    }
    assert!(struck);
    // An arrow that is there already does not travel again.
    let (run, since) = arrive(Kind::Prune, StepSize::Arc);
    assert_eq!(duration(run.solver(), StepSize::Arc, since, LONGEST), 0.0);
}

#[test]
fn each_picture_of_a_wave_has_the_domains_of_a_real_moment_and_they_come_in_order() {
    let (run, _) = arrive(Kind::Propagated, StepSize::Search);
    let mut replay = Run::new(run.problem(), run.solver().options());
    replay.seek(500);
    for tenth in 0..10 {
        let (marks, _) = frame(&run, StepSize::Search, 500, tenth as f32 / 10.0);
        let shown: Vec<Domain> = marks.variables.iter().map(|mark| mark.domain).collect();
        let before = replay.current_position();
        while replay.solver().domains() != shown {
            replay.step(StepSize::Prune);
            assert!(replay.current_position() < run.current_position());
        }
        assert_eq!(replay.current_position() > before, tenth > 0);
    }
}

#[test]
fn an_undo_lifts_its_value_and_then_gives_the_others_back() {
    let (run, since) = arrive(Kind::Undo, StepSize::Search);
    let at = |share| {
        let (marks, lift) = frame(&run, StepSize::Search, since, share);
        (marks.variables.iter().map(|mark| mark.restored.len()).sum::<usize>(), lift)
    };
    let [early, late, last] = [0.3, 0.7, 1.0].map(at);
    assert!(early.0 == 0 && 0 < late.0 && late.0 < last.0);
    assert!(0.0 < early.1 && early.1 < 1.0 && late.1 == 1.0);
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_motion_is_short_and_ends_in_the_paused_picture(case in any_cases(), options in any_options(ALL)) {
        for step in [StepSize::Search, StepSize::Arc] {
            let mut run = Run::new(&case.problem, &options);
            for _ in 0..12 {
                let since = run.current_position();
                run.step(step);
                let shapes = |view: &View| scene(run.problem(), run.solver(), view).shapes;
                prop_assert!(duration(run.solver(), step, since, 300.0) <= 300.01);
                prop_assert!(!shapes(&view(&run, step, since, 0.4)).is_empty());
                prop_assert_eq!(shapes(&view(&run, step, since, 1.0)), shapes(&View { step, ..View::default() }));
            }
        }
    }
}
