//! A solver with less in it, for checkpoints. A long search changes only the top of its stacks.

use super::Solver;

/// A solver without what it has in common with its anchor: an earlier state of the same run.
#[derive(Clone, Debug)]
pub struct Folded {
    rest: Solver,
    /// How many of each are the anchor's.
    frames: usize,
    branches: usize,
    removals: usize,
}

impl Solver {
    pub fn fold(&self, anchor: &Self) -> Folded {
        // What was pushed by the anchor's time and is still there is the anchor's too, but its top frame may have moved.
        let old = |position| position <= anchor.position();
        let frames = self.frames().partition_point(|frame| old(frame.position)).saturating_sub(1);
        let branches = self.state.search.branches.partition_point(|branch| old(branch.position));
        let removals = self.trail().partition_point(|removal| old(removal.position));
        let mut rest = self.clone();
        let search = &mut rest.state.search;
        let places = frames * search.width..search.frames.len() * search.width;
        search.orders = search.orders[places.clone()].to_vec();
        search.costs = search.costs.get(places).unwrap_or_default().to_vec();
        search.frames.drop_bottom(frames);
        search.branches.drop_bottom(branches);
        rest.state.trail.live.drop_bottom(removals);
        rest.state.queue.drop_marks();
        Folded { rest, frames, branches, removals }
    }
}

impl Folded {
    pub fn unfold(&self, anchor: &Solver) -> Solver {
        let mut solver = self.rest.clone();
        let (search, earlier) = (&mut solver.state.search, &anchor.state.search);
        search.orders = overlay(&earlier.orders, self.frames * search.width, &search.orders);
        search.costs = overlay(&earlier.costs, self.frames * search.width, &search.costs);
        search.frames.restore_bottom(&earlier.frames[..self.frames]);
        search.branches.restore_bottom(&earlier.branches[..self.branches]);
        solver.state.trail.live.restore_bottom(&anchor.trail()[..self.removals]);
        solver.state.queue.restore_marks(&anchor.state.queue);
        solver
    }

    /// The solver, good for all but its stacks and its queue.
    pub fn outline(&self) -> &Solver {
        &self.rest
    }

    pub fn bytes(&self) -> usize {
        self.rest.bytes()
    }
}

fn overlay<T: Copy>(under: &[T], start: usize, over: &[T]) -> Vec<T> {
    let mut all = under.to_vec();
    if !over.is_empty() {
        all[start..][..over.len()].copy_from_slice(over);
    }
    all
}
