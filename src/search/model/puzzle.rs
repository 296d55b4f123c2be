use std::cmp::Ordering;

use super::problem::spelled;
use super::{Cost, Direction, Heuristic, State};

const BITS: usize = 5;

/// A sliding puzzle. A state holds the tile on each square, row by row, with 0 for the blank.
#[derive(Debug, PartialEq)]
pub struct Puzzle {
    pub side: usize,
    pub start: State,
    pub goal: State,
    /// For each tile and square, the rows plus columns from there to the tile's place; 0 for the blank.
    distances: Vec<[u8; 25]>,
}

impl Puzzle {
    pub const SIDES: std::ops::RangeInclusive<usize> = 2..=5;

    /// Each board has every number below `side`² once.
    pub fn new(side: usize, start: &[u8], goal: &[u8]) -> Self {
        let mut distances = vec![[0; 25]; side * side];
        for (home, &tile) in goal.iter().enumerate().filter(|&(_, &tile)| tile != 0) {
            let apart = |square: usize| (square / side).abs_diff(home / side) + (square % side).abs_diff(home % side);
            distances[usize::from(tile)] = std::array::from_fn(|square| apart(square) as u8);
        }
        Self { side, start: Self::pack(start), goal: Self::pack(goal), distances }
    }

    /// The goal unless another is given.
    pub fn blank_last(side: usize) -> Vec<u8> {
        (1..(side * side) as u8).chain([0]).collect()
    }

    pub fn blank_first(side: usize) -> Vec<u8> {
        (0..(side * side) as u8).collect()
    }

    pub fn pack(tiles: &[u8]) -> State {
        State(tiles.iter().rfold(0, |rest, &tile| rest << BITS | u128::from(tile)))
    }

    pub fn tiles(&self, state: State) -> impl Iterator<Item = u8> + use<> {
        (0..self.side * self.side).scan(state.0, |rest, _| {
            let tile = *rest as u8 & 31;
            *rest >>= BITS;
            Some(tile)
        })
    }

    pub fn tile(state: State, square: usize) -> u8 {
        (state.0 >> (BITS * square)) as u8 & 31
    }

    /// The square of the blank.
    pub fn blank(&self, state: State) -> usize {
        self.tiles(state).take_while(|&tile| tile != 0).count()
    }

    /// The state after the blank has moved.
    pub fn slide(&self, state: State, direction: Direction) -> Option<State> {
        let from = self.blank(state);
        let to = direction.within(from, self.side, self.side)?;
        Some(Self::moved(state, to, from))
    }

    /// The state after the tile on a square has moved into the blank.
    pub fn moved(state: State, square: usize, blank: usize) -> State {
        let tile = u128::from(Self::tile(state, square));
        State(state.0 ^ tile << (BITS * square) ^ tile << (BITS * blank))
    }

    /// The way that the blank moves between two states.
    pub fn direction(&self, from: State, to: State) -> Option<Direction> {
        Direction::ALL.into_iter().find(|&direction| self.slide(from, direction) == Some(to))
    }

    pub fn name(&self, state: State) -> String {
        self.tiles(state).map(|tile| tile.to_string()).collect::<Vec<_>>().join(",")
    }

    pub(super) fn compare_names(&self, one: State, other: State) -> Ordering {
        let differing = self.tiles(one).zip(self.tiles(other)).find(|(one, other)| one != other);
        differing.map_or(Ordering::Equal, |(one, other)| spelled(one.into(), b',').cmp(&spelled(other.into(), b',')))
    }

    /// What a tile on a square adds to an estimate.
    pub fn share(&self, tile: u8, square: usize, heuristic: Heuristic) -> u8 {
        let distance = self.distances[usize::from(tile)][square];
        match heuristic {
            Heuristic::Manhattan => distance,
            Heuristic::Misplaced => distance.min(1),
            _ => 0,
        }
    }

    pub(super) fn estimate(&self, state: State, heuristic: Heuristic) -> Cost {
        let shares = self.tiles(state).enumerate().map(|(square, tile)| self.share(tile, square, heuristic));
        Cost::whole(shares.map(u64::from).sum())
    }

    /// The pairs of tiles that are in the wrong order, read row by row without the blank.
    pub fn inversions(&self, state: State) -> usize {
        let tiles: Vec<_> = self.tiles(state).filter(|&tile| tile != 0).collect();
        (0..tiles.len()).map(|first| tiles[first..].iter().filter(|&&later| later < tiles[first]).count()).sum()
    }

    /// No move changes whether this is odd: the inversions, plus the blank's row (from 1) if the side is even.
    pub fn parity_count(&self, state: State) -> usize {
        self.inversions(state) + if self.side.is_multiple_of(2) { self.blank(state) / self.side + 1 } else { 0 }
    }

    pub fn can_reach(&self, goal: State) -> bool {
        self.parity_count(self.start) % 2 == self.parity_count(goal) % 2
    }
}
