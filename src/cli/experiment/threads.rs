use std::sync::RwLock;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use crate::cli::input::progress_bar;
use crate::timeline::experiment::{Contestant, Experiment, Outcome, work};

/// How far a trial goes between looks at whether it is cancelled, in multiples of its machine's pace.
const SLICE: u64 = 256;

/// Each thread takes the next trial as soon as it is free, since one trial can take a million times another.
pub fn carry_out<M>(experiment: &mut Experiment<M>, trials: &[usize], jobs: usize, cancelled: &AtomicBool)
where
    M: Contestant<Problem: Send + Sync, Options: Send + Sync>,
{
    let (next, bar, experiment) = (AtomicUsize::new(0), progress_bar(trials.len()), RwLock::new(experiment));
    bar.enable_steady_tick(Duration::from_secs(1));
    let start = |index| {
        let experiment = experiment.read().expect("a trial does not panic");
        M::start(experiment.problem(index), &experiment.next_options(index))
    };
    let share = || {
        while let Some(&index) = trials.get(next.fetch_add(1, Ordering::Relaxed)) {
            let Some(outcome) = time(start(index), cancelled) else { break };
            experiment.write().expect("a trial does not panic").record(index, &outcome);
            bar.inc(1);
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..jobs.min(trials.len()) {
            scope.spawn(share);
        }
    });
    bar.finish_and_clear();
}

fn time(mut machine: impl Contestant, cancelled: &AtomicBool) -> Option<Outcome> {
    let (start, slice) = (Instant::now(), SLICE * machine.pace());
    while !cancelled.load(Ordering::Relaxed) {
        if work(&mut machine, slice) {
            return Some(Outcome::of(&machine, start.elapsed().as_micros() as u64));
        }
    }
    None
}
