//! Whole turns on a grid, in one loop that asks no option and counts its events at the end.
//!
//! It serves `astar` and `ucs` with any `heuristic`, `moves`, `reverse` and `limit`, and every other option at its default.

use super::FastPath;
use crate::search::model::{Cost, Direction, Shape, Space, State};
use crate::search::solver::best_first::Record;
use crate::search::solver::order::Entry;
use crate::search::solver::tree::{NONE, Node};
use crate::search::solver::{Algorithm, Kind, Options, Solver, Standing};

/// The most that a turn adds: its taking, four successors and its end; and room for those.
const EVENTS_PER_TURN: u64 = 6;
const BYTES_PER_TURN: u64 = 256;

pub fn serves(space: &Space, options: &Options) -> bool {
    let Options { algorithm, heuristic, moves, reverse, limit, .. } = *options;
    matches!(space.problem.shape(), Shape::Grid(_))
        && matches!(algorithm, Algorithm::AStar | Algorithm::UniformCost)
        && *options == Options { algorithm, heuristic, moves, reverse, limit, ..Options::default() }
}

impl Solver {
    /// Before a path is taken: passes over the turns that come before the pause, a goal or a shortage.
    pub(in crate::search::solver) fn skip_turns(&mut self, Record { tree, reached, frontier }: &mut Record) {
        let (Some(FastPath::Grid), Shape::Grid(grid)) = (&self.fast, self.space.problem.shape()) else { return };
        let Some(closed) = reached.by_number().filter(|_| self.turns == tree.turn_count()) else { return };
        let turns = (self.clock.unwatched() / EVENTS_PER_TURN)
            .min(self.room().saturating_sub(self.memory()) / BYTES_PER_TURN)
            .min(self.options.limit.map_or(u64::MAX, |limit| limit - self.stats.expanded));
        let offset = |way: Direction| way.beside(grid.columns, grid.columns) as isize - grid.columns as isize;
        let mut ways = self.space.moves.map(|way| (1 << way as u8, offset(way)));
        if self.space.reverse {
            ways.reverse();
        }
        let by_age = |one: Entry, other| one.precedes_by_age(other);
        let (mut events, mut expanded, mut newest) = (0, 0, self.newest.id);
        for _ in 0..turns {
            let is_no_goal = |id| grid.goals.binary_search(&(tree.node(id).mark as usize)).is_err();
            let Some(id) = frontier.pop_if(by_age, is_no_goal) else { break };
            let Node { mark, g, .. } = *tree.node(id);
            let cell = mark as usize;
            if closed[cell] != NONE {
                tree.give_turn(id, State::at(cell), Standing::Discarded);
                events += 1;
                continue;
            }
            tree.give_turn(id, State::at(cell), Standing::Expanded);
            (closed[cell], expanded, events) = (id, expanded + 1, events + 2);
            // No processor can predict a maze, so the successors are picked without a branch.
            let (mut kept, mut count) = ([0; 4], 0);
            for &(bit, offset) in &ways {
                let is_open = grid.exits(cell) & bit != 0;
                let next = cell.wrapping_add_signed(offset * isize::from(is_open));
                kept[count % 4] = next;
                count += usize::from(closed[next] == NONE);
                events += u64::from(is_open);
            }
            for &next in &kept[..count] {
                let (g, h) = (g + Cost::whole(grid.costs[next].into()), self.estimate(State::at(next)));
                newest += 1;
                tree.push(Node { mark: next as u32, g, h, parent: id, turn: NONE });
                frontier.push(Entry::new(g + h, newest), by_age);
            }
            self.widest = self.widest.max(newest + 1 - tree.turn_count());
        }
        if events > 0 {
            self.clock.skip(events, Kind::Expanded);
            self.stats.expanded += expanded;
            self.stats.generated = newest.into();
            self.ordered.0 += expanded;
            self.turns = tree.turn_count();
            (self.current, self.newest) = (tree.taken(self.turns - 1), tree.path(newest));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::random::Random;
    use crate::search::solver::Solver;
    use crate::search::solver::tests::{moment, run};
    use crate::search::{Options, Run};
    use crate::timeline::{Machine, Timeline};

    #[test]
    fn every_pause_is_that_of_the_plain_solver() {
        let random = &mut Random::new(1, 0);
        for round in 0..120 {
            let mut cells: Vec<_> = (0..900).map(|_| b"......##29"[random.below(10)]).collect();
            (cells[random.below(300)], cells[600 + random.below(300)], cells[599]) = (b'S', b'G', b'G');
            let text = String::from_utf8(cells.chunks(30).collect::<Vec<_>>().join(&b'\n')).unwrap();
            let words = ["", "algorithm=ucs", "heuristic=euclidean moves=DLUR reverse", "limit=77"][round % 4];
            let (problem, options) = (run(&text, "").problem().clone(), Options::from_words(words).unwrap());
            // Some runs fill their memory.
            let budget = if round % 3 == 0 { 20_000 } else { 1 << 20 };
            let mut fast = Run::within(&problem, &options, budget).unwrap();
            let mut solver = Solver::new(&problem, &options, budget).unwrap();
            assert!(solver.fast.take().is_some());
            let mut plain = Run { timeline: Timeline::new(solver) };
            while !plain.solver().has_finished() {
                let position = (fast.current_position() + random.below(500) as u64).saturating_sub(100);
                fast.seek(position);
                plain.seek(position);
                assert!(moment(&fast) == moment(&plain), "{text}\n{words} at {position}");
                assert_eq!(fast.solver().memory(), plain.solver().memory());
            }
        }
    }
}
