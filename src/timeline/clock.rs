//! Counting a machine's events, and pausing it at the right one.

use std::fmt::Debug;
use std::marker::PhantomData;

/// The kind of an event: one of at most 32.
pub trait Kind: Copy + Debug + Eq {
    /// No event yet.
    const START: Self;
    const FINISH: Self;

    fn number(self) -> u32;
}

/// A set of kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kinds<K>(u32, PhantomData<K>);

impl<K: Kind> Kinds<K> {
    pub const NONE: Self = Self(0, PhantomData);

    pub fn of(kinds: &[K]) -> Self {
        kinds.iter().copied().fold(Self::NONE, Self::with)
    }

    /// The kinds numbered up to `last`. Where they run from coarse to fine, that is a size of step.
    pub fn through(last: K) -> Self {
        Self(u32::MAX >> (31 - last.number()), PhantomData)
    }

    pub fn with(self, kind: K) -> Self {
        Self(self.0 | 1 << kind.number(), PhantomData)
    }

    pub fn contains(self, kind: K) -> bool {
        self.0 >> kind.number() & 1 == 1
    }
}

/// Where a machine must pause: at a position, or sooner after an event that is watched.
#[derive(Clone, Copy, Debug)]
pub struct Until<K> {
    pub position: u64,
    pub watched: Kinds<K>,
}

impl<K: Kind> Until<K> {
    pub fn position(position: u64) -> Self {
        Self { position, watched: Kinds::NONE }
    }

    pub fn next(watched: Kinds<K>) -> Self {
        Self { position: u64::MAX, watched }
    }
}

/// The machine must stop here. With `?` this unwinds its loops, which keep their places in its state.
#[derive(Debug)]
pub struct Pause;

/// What a part of an algorithm gives if it ran through with no pause.
pub type Progress<T = ()> = Result<T, Pause>;

/// How many events a machine has made, and which was the latest.
#[derive(Clone, Debug)]
pub struct Clock<K> {
    position: u64,
    last: K,
    until: Until<K>,
}

impl<K: Kind> Default for Clock<K> {
    fn default() -> Self {
        Self { position: 0, last: K::START, until: Until::position(0) }
    }
}

impl<K: Kind> Clock<K> {
    pub fn position(&self) -> u64 {
        self.position
    }

    pub fn last(&self) -> K {
        self.last
    }

    /// Sets where to pause next, which may be right here.
    pub fn wind(&mut self, until: Until<K>) -> Progress {
        self.until = Until { watched: until.watched.with(K::FINISH), ..until };
        if self.position >= until.position || self.last == K::FINISH { Err(Pause) } else { Ok(()) }
    }

    /// Counts an event. The machine's state must be that of just after it.
    #[inline]
    pub fn emit(&mut self, kind: K) -> Progress {
        self.emit_many(kind, 1)
    }

    /// How many events of one kind can come in a row. The last of them may be the one to pause at.
    #[inline]
    pub fn room(&self, kind: K) -> usize {
        let left = self.until.position.saturating_sub(self.position);
        if self.until.watched.contains(kind) { 1 } else { left.clamp(1, u32::MAX.into()) as usize }
    }

    /// Counts so many, as far as there is [`Self::room`]. An inner loop is quicker if it tells of them once.
    #[inline]
    pub fn emit_many(&mut self, kind: K, events: usize) -> Progress {
        if events == 0 {
            return Ok(());
        }
        self.position += events as u64;
        self.last = kind;
        if self.position >= self.until.position || self.until.watched.contains(kind) { Err(Pause) } else { Ok(()) }
    }

    /// How many events can pass before the one that it pauses at, if none is watched.
    pub fn unwatched(&self) -> u64 {
        let idle = self.until.watched == Kinds::of(&[K::FINISH]);
        if idle { self.until.position.saturating_sub(self.position + 1) } else { 0 }
    }

    /// Counts at most [`Self::unwatched`] events at once.
    pub fn skip(&mut self, events: u64, last: K) {
        debug_assert!(events <= self.unwatched());
        self.position += events;
        self.last = last;
    }
}
