//! A machine that is no constraint solver, and whose memory only grows.

use std::convert::Infallible;

use super::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Event {
    Start,
    Finish,
    Prime,
    Composite,
}

impl Kind for Event {
    const START: Self = Self::Start;
    const FINISH: Self = Self::Finish;

    fn number(self) -> u32 {
        self as u32
    }
}

/// Tests the numbers from 2 to 1,000, one in each event.
#[derive(Clone, Debug, Default)]
struct Sieve {
    clock: Clock<Event>,
    primes: Vec<u64>,
}

impl Sieve {
    fn run(&mut self, until: Until<Event>) -> Progress {
        self.clock.wind(until)?;
        for number in self.position() + 2..=1000 {
            let prime = self.primes.iter().all(|prime| number % prime != 0);
            self.primes.extend(prime.then_some(number));
            self.clock.emit(if prime { Event::Prime } else { Event::Composite })?;
        }
        self.clock.emit(Event::Finish)
    }
}

impl Machine for Sieve {
    type Kind = Event;
    type Choice = Infallible;
    type Difference = Self;

    fn clock(&self) -> &Clock<Event> {
        &self.clock
    }

    fn advance(&mut self, until: Until<Event>) {
        let _ = self.run(until);
    }

    fn counters(&self) -> Vec<(&'static str, u64)> {
        vec![("primes", self.primes.len() as u64)]
    }

    fn level(&self) -> usize {
        self.primes.len()
    }

    fn pace(&self) -> u64 {
        4
    }

    fn bytes(&self) -> usize {
        size_of::<Self>() + size_of_val(&*self.primes)
    }

    fn difference(&self, anchor: &Self) -> (Self, usize) {
        let later = Self { clock: self.clock.clone(), primes: self.primes[anchor.primes.len()..].to_vec() };
        let bytes = later.bytes();
        (later, bytes)
    }

    fn apply(&self, later: &Self) -> Self {
        Self { clock: later.clock.clone(), primes: [&self.primes[..], &later.primes].concat() }
    }
}

#[derive(Clone, Copy)]
struct Primes;

impl Measure<Sieve> for Primes {
    fn counts(self, _: &Sieve) -> bool {
        true
    }

    fn work(self, sieve: &Sieve) -> u64 {
        sieve.primes.len() as u64
    }

    fn units(self) -> Kinds<Event> {
        Kinds::of(&[Event::Prime])
    }
}

#[test]
fn any_machine_can_be_stepped_sought_and_raced_within_a_budget_of_memory() {
    let mut timeline = Timeline::with_checkpoints(Sieve::default(), 4, 6000);
    let latest = |timeline: &Timeline<Sieve>| timeline.machine().primes.last().copied();
    timeline.seek(u64::MAX);
    assert_eq!((timeline.extent(), timeline.machine().counters()), ((1000, true), vec![("primes", 168)]));
    assert!((1500..=6000).contains(&timeline.checkpoints.bytes()));
    timeline.seek(99);
    assert_eq!(latest(&timeline), Some(97));
    assert!(timeline.step(Primes.units()));
    assert_eq!(latest(&timeline), Some(101));
    assert_eq!(timeline.skip_back(Primes.units(), u64::MAX), Skip::Found);
    assert_eq!(timeline.position(), 96);
    assert!(timeline.reach(Primes, 100, u64::MAX));
    assert_eq!((latest(&timeline), timeline.position()), (Some(541), 540));
}
